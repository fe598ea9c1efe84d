import { findKeyLikePieces } from '../../../text/secrets/rule-matches.js';
import { findSecretsInFile } from '../../../text/secrets/mask.js';
import type { Secret } from '../../../text/secrets/model.js';
import { isSecretName } from '../../../text/secrets/passwords.js';
import type { OptionKeyPath } from '../../api/kind/errors.js';

/**
 * Returns the secrets among the values that a message may quote. Because of escapes and aliases, the source line may
 * spell them differently.
 */
export function findSecretDataValues(
  path: string,
  nodes: readonly { value: unknown; location: OptionKeyPath }[],
  expected: { value: unknown } | undefined,
  {
    query = '',
    absent,
    sameAs,
  }: { query?: string; absent?: boolean; sameAs?: { file: string; query?: string } },
): Secret[] {
  const findInValue = (value: unknown, keys: string, file: string): Secret[] => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return isSecretName(keys)
      ? typeof value === 'boolean'
        ? []
        : [{ text }]
      : findSecretsInFile(text, file);
  };
  return [
    ...nodes.flatMap(({ value, location }) => [
      ...findInValue(value, location.join('.'), path),
      ...(absent && typeof value === 'string' ? findInForbiddenValue(value, path) : []),
    ]),
    ...(expected && sameAs ? findInValue(expected.value, `${query} ${sameAs.query ?? ''}`, sameAs.file) : []),
  ];
}

/**
 * Treats a forbidden value as secret. One of several words is a sentence, in which only what looks like a key is
 * secret.
 */
function findInForbiddenValue(value: string, path: string): Secret[] {
  return /\s/.test(value)
    ? findKeyLikePieces(value, '', path).map(({ text }) => ({ text }))
    : [{ text: value }];
}
