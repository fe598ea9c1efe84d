// This module decides which values of front matter and data belong to the text, and which only configure its site.

import { compareText, groupBy } from '../../shared/collections.js';
import type { ContentField } from '../readers/content.js';
import { TEMPLATE_TAG } from '../readers/data/fields.js';

/** A site's front matter may hold anything, so only keys that are known to reach the readers count. */
const OPERATIVE_KEY = new RegExp(
  `^(?:(?:sub)?title|edition|version|terms?|defaults)$|(?:^| )(?:${[
    'effective|force|valid|expir[a-z]+|commencement|(?:start|end) date',
    'blanks?|signatures?|party|parties|law|jurisdiction|venue|forum|incorporates',
    'fees?|prices?|rates?|deadline|period|days',
  ].join('|')})(?: |$)`,
);
/** Every field of a data copy is text, except for these. */
const HOUSEKEEPING_KEY =
  /^(?:schema|digest|hash|checksum|permalink|url|slug|layout|notes|published|created|generated(?: \w+)?|(?:last )?(?:updated|modified)(?: \w+)?)$/;

/**
 * Selects the fields that are text. The title is first and the rest are sorted by key, so file order does not matter.
 */
export function selectOperativeFields(fields: readonly ContentField[], body: string): ContentField[] {
  const templateVariables = new Set(body.match(TEMPLATE_TAG)?.flatMap((tag) => tag.match(/[\w-]+/g) ?? []));
  const isOperative = ({ origin, trail: [top = ''], value }: ContentField): boolean => {
    if (origin === 'head' || value.text === '') return false;
    return origin === 'data'
      ? !HOUSEKEEPING_KEY.test(normaliseKey(top))
      : OPERATIVE_KEY.test(normaliseKey(top)) || templateVariables.has(top);
  };
  const rank = (top: string): string => (top === 'title' ? '' : top);
  return [...groupBy(fields.filter(isOperative), ({ trail: [top = ''] }) => normaliseKey(top))]
    .sort(([a], [b]) => compareText(rank(a), rank(b)))
    .flatMap(([, group]) => sortValues(group));
}

function sortValues(group: ContentField[]): ContentField[] {
  // The YAML reader also returns a list or a mapping as a whole, before its values.
  const isContainer = ({ key, value }: ContentField): boolean =>
    key !== undefined && (group.length > 1 || /^(?:\[\s*\]|\{\s*\})$/.test(value.text));
  const values = group.filter((field) => !isContainer(field));
  const getKeyPath = ({ trail }: ContentField): string => trail.join('\0');
  // Where keys repeat there is a list, whose order does count.
  const isList = new Set(values.map(getKeyPath)).size < values.length;
  return isList ? values : values.sort((a, b) => compareText(getKeyPath(a), getKeyPath(b)));
}

/** Turns `effectiveDate` and `effective_date` into "effective date". */
function normaliseKey(key: string): string {
  return key
    .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
}
