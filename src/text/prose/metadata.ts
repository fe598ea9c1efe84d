// Which values of front matter and data belong to the text, and which only to the running of its site.

import { compareText, groupBy } from '../../shared/collections.js';
import type { ContentField } from '../readers/content.js';
import { TEMPLATE_TAG } from '../readers/data/fields.js';

/** A site's front matter may hold anything, so only keys that are known to reach the readers count. */
const OPERATIVE = new RegExp(
  `^(?:(?:sub)?title|edition|version|terms?|defaults)$|(?:^| )(?:${[
    'effective|force|valid|expir[a-z]+|commencement|(?:start|end) date',
    'blanks?|signatures?|party|parties|law|jurisdiction|venue|forum|incorporates',
    'fees?|prices?|rates?|deadline|period|days',
  ].join('|')})(?: |$)`,
);
/** A data copy is all text, but for these. */
const HOUSEKEEPING =
  /^(?:schema|digest|hash|checksum|permalink|url|slug|layout|notes|published|created|generated(?: \w+)?|(?:last )?(?:updated|modified)(?: \w+)?)$/;

/** The fields that count, the title first and the rest by key, so that their order in the file does not. */
export function operativeFields(fields: readonly ContentField[], body: string): ContentField[] {
  const shown = new Set(body.match(TEMPLATE_TAG)?.flatMap((tag) => tag.match(/[\w-]+/g) ?? []));
  const counts = ({ origin, trail: [top = ''], value }: ContentField): boolean => {
    if (origin === 'head' || value.text === '') return false;
    return origin === 'data' ? !HOUSEKEEPING.test(plain(top)) : OPERATIVE.test(plain(top)) || shown.has(top);
  };
  const rank = (top: string): string => (top === 'title' ? '' : top);
  return [...groupBy(fields.filter(counts), ({ trail: [top = ''] }) => plain(top))]
    .sort(([a], [b]) => compareText(rank(a), rank(b)))
    .flatMap(([, group]) => inOrder(group));
}

function inOrder(group: ContentField[]): ContentField[] {
  // YAML gives a list or a set of keys as a whole too, before its values.
  const whole = ({ key, value }: ContentField): boolean =>
    key !== undefined && (group.length > 1 || /^(?:\[\s*\]|\{\s*\})$/.test(value.text));
  const values = group.filter((field) => !whole(field));
  const name = ({ trail }: ContentField): string => trail.join('\0');
  // Where keys repeat there is a list, whose order does count.
  const listed = new Set(values.map(name)).size < values.length;
  return listed ? values : values.sort((a, b) => compareText(name(a), name(b)));
}

/** `effectiveDate` and `effective_date` as "effective date". */
function plain(key: string): string {
  return key
    .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
}
