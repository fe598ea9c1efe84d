// This module builds what the copies of all schemes have in common: their dates and their languages.

import { findDates } from '../notation/date/find.js';
import { readWrittenDate } from '../notation/date/read.js';
import { getBaseLanguage, isLanguageCode, isSameLanguageCode } from '../notation/language.js';
import type { Scheme } from '../notation/scheme.js';
import { compareText } from '../shared/collections.js';
import type { GroupMember } from './group.js';
import type { Copy, DateKind, StatedDate } from './model.js';
import type { Scan } from './scan.js';

/** A text with several dates goes by the latest one of the first of these kinds that it has. */
const MAIN_KINDS: DateKind[][] = [['updated', 'effective', 'other'], ['logged'], ['reviewed'], ['original']];

/** Builds a copy that declares no edition yet. */
export function buildBareCopy({ path, format, named, ...member }: GroupMember, scan: Scan | undefined): Copy {
  const language = member.language ?? findLanguageInFormat(format, scan);
  const dates = readDates(scan, language);
  return {
    path,
    format,
    working: !named,
    read: scan !== undefined && ['syntax', 'part'].includes(scan.unchecked?.cause ?? 'syntax'),
    wordless: scan?.wordless,
    declarations: [],
    dates,
    date: chooseMainDate(dates),
    language,
    placeholder: scan?.placeholder,
    draftMark: scan?.draftMark,
  };
}

/** Finds the language in a format such as `.de.md`, if the text bears it out: `.ca.md` may be English for Canada. */
function findLanguageInFormat(format: string, scan: Scan | undefined): string | undefined {
  const code = /(?:^|[-_.])([a-z]{2,3}(?:[-_]\w+)?)\.[^.]+$/i.exec(format)?.[1] ?? '';
  return isLanguageCode(code) && (scan?.foreign === true || getBaseLanguage(code) === 'en')
    ? code
    : undefined;
}

function readDates(scan: Scan | undefined, code: string | undefined): StatedDate[] {
  const { dates = [], conventions: own = {} } = scan?.plain ?? {};
  const conventions = { ...own, language: own.language ?? (code && getBaseLanguage(code)) };
  const read = ({ place, key, kind, text, at }: (typeof dates)[number]): StatedDate[] => {
    const [written] = findDates(text, conventions.language);
    return written
      ? [{ place, key, kind, text, at, conventions, ...readWrittenDate(written, conventions.order) }]
      : [];
  };
  const shown = dates.filter(({ tentative }) => !tentative).flatMap(read);
  const repeated = dates
    .filter(({ tentative }) => tentative)
    .flatMap(read)
    .filter(({ iso }) => iso && shown.some((each) => each.iso === iso));
  return [...shown, ...repeated];
}

function chooseMainDate(dates: readonly StatedDate[]): StatedDate | undefined {
  const shown = dates.filter(({ place }) => place !== 'datetime attribute');
  const configured = shown.filter(({ place }) => place === 'configured wording');
  const [ofKind = []] = [
    configured,
    ...MAIN_KINDS.map((kinds) => shown.filter(({ kind }) => kinds.includes(kind))),
  ].filter(({ length }) => length > 0);
  return ofKind.toSorted((a, b) => compareText(b.iso ?? '', a.iso ?? ''))[0];
}

/**
 * Marks the copies in another language than the source. Unless the config names it, the source is the copy whose name
 * has no language, or else the English one.
 */
export function markTranslations(
  copies: Copy[],
  former: Copy[],
  configured: string | undefined,
): [Copy[], Copy[]] {
  const all = [...copies, ...former];
  const codes = all.flatMap(({ language }) => language ?? []);
  const wanted = configured ?? 'en';
  const source =
    [wanted, `${wanted}-us`].flatMap(
      (each) => codes.find((code) => isSameLanguageCode(code, each)) ?? [],
    )[0] ?? codes.find((code) => getBaseLanguage(code) === wanted.toLowerCase());
  const hasSource = source !== undefined || codes.length < all.length;
  const mark = (copy: Copy): Copy =>
    hasSource && copy.language !== undefined && copy.language !== source
      ? { ...copy, isTranslation: true }
      : copy;
  return [copies.map(mark), former.map(mark)];
}

export function compareCopies(scheme: Scheme, a: Copy, b: Copy): number {
  const order =
    a.edition && b.edition ? scheme.compare(a.edition, b.edition) : Number(!a.edition) - Number(!b.edition);
  return order || Number(a.working) - Number(b.working) || compareText(a.path, b.path);
}
