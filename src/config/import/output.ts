// A translation as the text of a config that loads.

import { Document, isScalar, visit } from 'yaml';
import type { TypeEntry } from '../../rules/api/custom-field-types.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { RULES } from '../../rules/index.js';
import { SetupError } from '../../shared/errors.js';
import { verifyConfig } from '../config.js';
import { configure } from '../configure.js';
import { parseConfig } from '../parse.js';
import { presetNamed } from '../presets/index.js';
import type { Trail, Translation } from './translation.js';

export function blankTranslation(): Translation {
  return {
    presets: [],
    settings: {},
    ignore: [],
    types: {},
    rules: [],
    leftOut: [],
    remarks: [],
    extended: { times: 0 },
  };
}

/** What our own schema would refuse is listed, so that the config that is printed always loads. */
export async function dropUnsound(into: Translation, from: number): Promise<void> {
  const sift = async <Item>(
    items: Item[],
    start: number,
    trailOf: (item: Item) => Trail,
    partOf: (item: Item) => Partial<Translation>,
  ): Promise<void> => {
    for (const item of items.splice(start)) {
      const reason = await faultOf({ ...blankTranslation(), ...partOf(item) });
      if (reason) into.leftOut.push({ trail: trailOf(item), reason });
      else items.push(item);
    }
  };
  await sift(
    into.ignore,
    0,
    () => ['ignore'],
    (entry) => ({ ignore: [entry] }),
  );
  await sift(
    into.rules,
    from,
    ({ trail }) => trail,
    (rule) => ({ presets: rule.settings.kind ? [] : into.presets, types: into.types, rules: [rule] }),
  );
}

async function faultOf(part: Translation): Promise<string | undefined> {
  const ids = RULES.map(({ id }) => id);
  try {
    const texts = [...part.presets.map((name) => presetNamed(name)?.text ?? ''), asYaml(part)];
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

export function usedTypes({ types, rules }: Translation): [string, TypeEntry][] {
  const stylesIn = (rule: Record<string, unknown>): unknown[] =>
    [rule.case, ...[rule.rules ?? []].flat().filter(isMapping).flatMap(stylesIn)].flat();
  const used = new Set(rules.flatMap((rule) => stylesIn(rule.settings)));
  return Object.entries(types).filter(([name]) => used.has(name));
}

export function asYaml(translation: Translation): string {
  const { presets, settings, ignore, rules } = translation;
  const own = usedTypes(translation);
  const document = new Document(
    {
      ...(presets.length > 0 && { extends: ['recommended', ...presets] }),
      ...settings,
      ...(ignore.length > 0 && { ignore }),
      ...(own.length > 0 && {
        types: Object.fromEntries(
          own.map(([name, entry]) => [name, Array.isArray(entry) || entry.like ? entry : entry.regex]),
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
