import { secretsOf } from '../../../text/secrets/caught.js';
import { secretsIn } from '../../../text/secrets/mask.js';
import type { Secret } from '../../../text/secrets/model.js';
import { isSecretName } from '../../../text/secrets/passwords.js';
import type { KeyPath } from '../../api/kind/errors.js';

/** The secrets among the values that a message may quote. With escapes and aliases, the line may not have them as they are. */
export function secretValues(
  path: string,
  nodes: readonly { value: unknown; location: KeyPath }[],
  model: { value: unknown } | undefined,
  {
    query = '',
    absent,
    sameAs,
  }: { query?: string; absent?: boolean; sameAs?: { file: string; query?: string } },
): Secret[] {
  const inValue = (value: unknown, keys: string, file: string): Secret[] => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return isSecretName(keys) ? (typeof value === 'boolean' ? [] : [{ text }]) : secretsIn(text, file);
  };
  return [
    ...nodes.flatMap(({ value, location }) => [
      ...inValue(value, location.join('.'), path),
      ...(absent && typeof value === 'string' ? inForbidden(value, path) : []),
    ]),
    ...(model && sameAs ? inValue(model.value, `${query} ${sameAs.query ?? ''}`, sameAs.file) : []),
  ];
}

/** A value of several words is a sentence, of which only what may be a key is secret. */
function inForbidden(value: string, path: string): Secret[] {
  return /\s/.test(value) ? secretsOf(value, '', path).map(({ text }) => ({ text })) : [{ text: value }];
}
