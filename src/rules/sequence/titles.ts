// This module reads the number that a member gives itself in its title.

import { parseSequenceValue, type Counting } from '../../notation/numbering/counting.js';
import { hyphenateWords, getTitleSlug } from '../../notation/numbering/members.js';
import type { Tiers } from '../../notation/numbering/tiers.js';
import { groupBy } from '../../shared/collections.js';
import type { Location, Region } from '../../shared/finding.js';
import { getBaseName, getFolderPrefix } from '../../shared/paths.js';
import { isProseText } from '../../text/formats/lookup.js';
import type { Files, LocatedText } from '../api/files.js';
import type { SequenceItem } from './gather.js';

export interface TitleNumber {
  text: string;
  value: Tiers;
  at: Location & { region: Region };
}

const LABELS =
  /^(?:adr|rfc|rfd|decision|record|no|chapter|part|section|article|exhibit|schedule|appendix|annex|lesson|step)$/;
const TITLE_PREFIX =
  /^(?<before>\s*\[?(?:(?<label>\p{L}+)(?:\.? +#?|-|#|(?=\d)))?#?)(?<text>\d+(?:\.\d+)*|[A-Z]{1,8}|[a-z]|[ivxl]+)(?<after>$|[.:)\]](?!\S)|:|\s+[-\u2013\u2014|]\s|\s|[-\u2013\u2014])/u;

/** Reads the numbers in each item's titles. A folder's titles are those of its README or index. */
export async function readTitleNumbers(
  items: readonly SequenceItem[],
  counting: Counting,
  files: Files,
): Promise<Map<SequenceItem, TitleNumber[]>> {
  const indexPages = items.some(({ isFolder }) => isFolder)
    ? groupBy(
        files
          .entries('files')
          .map(({ path }) => path)
          .filter((path) => /^(?:readme|_?index)\./i.test(getBaseName(path))),
        getFolderPrefix,
      )
    : undefined;
  const listProsePaths = ({ path, isFolder }: SequenceItem): string[] =>
    (isFolder ? (indexPages?.get(`${path}/`) ?? []) : [path]).filter(isProseText);
  const heads = await files.heads(items.flatMap(listProsePaths));
  return new Map(
    items.map((item) => [
      item,
      listProsePaths(item).flatMap((path) => {
        const head = heads.get(path) ?? '';
        if (typeof head !== 'string') {
          return head.titles.flatMap((title) => parseTitleNumber(title, item, counting) ?? []);
        }
        files.note(`The title of ${path} was not compared with its number: ${head}.`);
        return [];
      }),
    ]),
  );
}

/**
 * Parses the number in a title such as "3. Use Postgres" or "ADR 3". "3 ways to deploy" and "RFC 7807 errors" have
 * none.
 */
function parseTitleNumber(
  title: LocatedText,
  item: SequenceItem,
  counting: Counting,
): TitleNumber | undefined {
  const { before = '', label, text = '', after } = TITLE_PREFIX.exec(title.text)?.groups ?? {};
  const value =
    after !== undefined && /^\d/.test(text) === (counting === 'number') && parseSequenceValue(text, counting);
  if (!value) return undefined;

  const toSlug = (some: string): string => hyphenateWords(some.normalize().toLowerCase());
  const [own, prefixEnd] = [`${getTitleSlug(item)}-`, before.length + text.length];
  if (own.startsWith(`${toSlug(title.text.slice(0, prefixEnd))}-`)) return undefined;
  const [next = ''] = toSlug(title.text.slice(prefixEnd)).split('-');
  const numbers = label
    ? toSlug(item.lead).split('-').includes(label.toLowerCase()) || LABELS.test(label.toLowerCase())
    : /^0\d/.test(text) ||
      /[.:)\]]|\s\S\s/.test(after) ||
      (counting === 'number' && (after === '' || own.startsWith(`${next}-`)));
  // "2024: A review" and "2024 roadmap" begin with a year.
  const year = !label && /^(?:19|20)\d\d$/.test(text) && ((item.value[0] ?? 0) < 1000 || after === ' ');
  return numbers && !year ? { text, value, at: title.at(before.length, prefixEnd) } : undefined;
}
