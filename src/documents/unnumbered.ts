// This module parses the names of texts that have no edition yet.

import { getBaseName, getFolderPrefix } from '../shared/paths.js';
import { buildDocumentName, parseWorkingPath, splitFormat } from './names.js';

const MONTH_ABBREVIATIONS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH =
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|(?:octo|novem|decem)ber|oct|nov|dec';
const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const DATES = [
  String.raw`(?:(?<day>\d\d?)[-_. ]?)?(?<![a-z])(?<month>${MONTH})[-_. ]?(?:(?<late>\d\d?),?[-_. ]+)?${YEAR}`,
  String.raw`(?<day>\d\d?)[-_.](?<month>\d\d?)[-_.]${YEAR}`,
  String.raw`(?:(?<![a-z])v)?${YEAR}(?:[-_.]?(?<month>[01]\d)(?:[-_.]?(?<day>[0-3]\d))?)?`,
].map((source) => new RegExp(String.raw`[-_. (]*(?<!\d)${source}(?!\d)\)?`, 'i'));

export interface UnnumberedPath {
  /** The name of the document that the file would start. */
  document: string;
  /** The file's endings, such as `.de.md`. */
  format: string;
  /** The date in the file's name, as a number that is higher for a later date. */
  date?: number;
}

/** Parses such a path. `privacy-2024-03-01.md` and `privacy/March 2024.md` both belong to the document `privacy`. */
export function parseUnnumberedPath(path: string): UnnumberedPath {
  const [stem, format] = splitFormat(getBaseName(path));
  const [found] = DATES.flatMap((pattern) => [pattern.exec(stem)].filter((each) => each !== null));
  if (!found) return { document: parseWorkingPath(path).document, format };
  const { year, month = '', day, late } = found.groups ?? {};
  const monthNumber = Number(month) || MONTH_ABBREVIATIONS.indexOf(month.slice(0, 3).toLowerCase()) + 1;
  return {
    document: buildDocumentName(getFolderPrefix(path), stem.replace(found[0], '').replace(/^[_.]+/, '')),
    format,
    date: Number(year) * 10_000 + monthNumber * 100 + Number(day ?? late ?? 0),
  };
}
