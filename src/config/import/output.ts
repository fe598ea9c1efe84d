// This module turns a translation into the text of a valid config.

import { Document, isScalar, visit } from 'yaml';
import type { CustomTypeEntry } from '../../rules/api/custom-field-types.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { RULES } from '../../rules/index.js';
import { SetupError } from '../../shared/errors.js';
import { verifyConfig } from '../resolve.js';
import { configure } from '../configure.js';
import { parseConfig } from '../parse.js';
import { findPreset } from '../presets/index.js';
import type { ImportKeyPath, Translation } from './translation.js';

export function createEmptyTranslation(): Translation {
  return {
    presets: [],
    settings: {},
    ignore: [],
    types: {},
    rules: [],
    omissions: [],
    remarks: [],
    extended: { times: 0 },
  };
}

/** Moves the entries that our own schema rejects to `omissions`, so that the printed config always loads. */
export async function dropInvalidEntries(translation: Translation, from: number): Promise<void> {
  const dropInvalid = async <Item>(
    items: Item[],
    start: number,
    getKeyPath: (item: Item) => ImportKeyPath,
    toTranslation: (item: Item) => Partial<Translation>,
  ): Promise<void> => {
    for (const item of items.splice(start)) {
      const reason = await findConfigProblem({ ...createEmptyTranslation(), ...toTranslation(item) });
      if (reason) translation.omissions.push({ keyPath: getKeyPath(item), reason });
      else items.push(item);
    }
  };
  await dropInvalid(
    translation.ignore,
    0,
    () => ['ignore'],
    (entry) => ({ ignore: [entry] }),
  );
  await dropInvalid(
    translation.rules,
    from,
    ({ keyPath }) => keyPath,
    (rule) => ({
      presets: rule.settings.kind ? [] : translation.presets,
      types: translation.types,
      rules: [rule],
    }),
  );
}

async function findConfigProblem(part: Translation): Promise<string | undefined> {
  const ids = RULES.map(({ id }) => id);
  try {
    const texts = [...part.presets.map((name) => findPreset(name)?.text ?? ''), formatTranslation(part)];
    await verifyConfig(
      configure(
        texts.map((text) => parseConfig('', text, ids)),
        RULES,
      ),
    );
    return undefined;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return error.problems[0]?.replace(
      /^:\d+:\d+: (.)(.*?)\.?$/s,
      (_, first: string, rest: string) => first.toLowerCase() + rest,
    );
  }
}

export function listUsedTypes({ types, rules }: Translation): [string, CustomTypeEntry][] {
  const listStyles = (rule: Record<string, unknown>): unknown[] =>
    [rule.case, ...[rule.rules ?? []].flat().filter(isMapping).flatMap(listStyles)].flat();
  const used = new Set(rules.flatMap((rule) => listStyles(rule.settings)));
  return Object.entries(types).filter(([name]) => used.has(name));
}

export function formatTranslation(translation: Translation): string {
  const { presets, settings, ignore, rules } = translation;
  const customTypes = listUsedTypes(translation);
  const document = new Document(
    {
      ...(presets.length > 0 && { extends: ['recommended', ...presets] }),
      ...settings,
      ...(ignore.length > 0 && { ignore }),
      ...(customTypes.length > 0 && {
        types: Object.fromEntries(
          customTypes.map(([name, entry]) => [
            name,
            Array.isArray(entry) || entry.like ? entry : entry.regex,
          ]),
        ),
      }),
      rules: Object.fromEntries(rules.map((rule) => [rule.id, rule.settings])),
    },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_, node) {
      const short = node.items.map((item) => (isScalar(item) ? String(item.value) : '\n')).join('');
      node.flow = short.length < 70 && !short.includes('\n');
    },
  });
  return document.toString({ singleQuote: true, lineWidth: 0, flowCollectionPadding: false });
}
