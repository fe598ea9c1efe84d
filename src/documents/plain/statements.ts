import { findDates } from '../../notation/date/find.js';
import { inferDateOrder, type DateConventions } from '../../notation/date/read.js';
import { lazy } from '../../shared/collections.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { isEnglish } from '../../text/meaning/language.js';
import type { Block, Content } from '../../text/readers/content.js';
import { overlaps } from '../../text/readers/passage.js';
import type { DraftMark } from '../draft.js';
import { findDateAtTop, findDateInKeys, findDateInSentence } from './hinted-dates.js';
import { findNewestInHistory } from './history-list.js';
import { readDateLabel } from './labels.js';
import { listOwnBlocks, listShortLines, toLine, toStatement, type Line } from './lines.js';
import type { DateStatement, VersionStatement } from './model.js';
import { findNewestRevision } from './revision-table.js';
import { findStatedDates, isExplicit, isWeak } from './stated-dates.js';
import { findStatedVersions } from './stated-versions.js';
import { findByWordings, type Wordings } from './wordings.js';

/** What a text says of its own version and date. */
export interface PlainStatements {
  versions: VersionStatement[];
  dates: DateStatement[];
  conventions: DateConventions;
  /** The placeholder that stands where the date should be, and so marks a draft. */
  missingDate?: DraftMark;
}

const SAMPLE_LENGTH = 3000;
const DATE_PLACEHOLDER = /\b(?:x{2,}|tb[acd]|dd|yyyy|mmm+)\b|\[[^\]\d]{0,30}\]|_{3,}|\?\?/i;
const SWAPPABLE_DATE = /(?<![\d./-])\d\d?([-/.])\d\d?\1(?:\d{4}|(?<=\/)\d\d)(?!\d)/g;

export function findPlainStatements(content: Content, source: string, wordings?: Wordings): PlainStatements {
  const blocks = listOwnBlocks(content);
  const lines = listShortLines(blocks);
  const getLanguage = lazy(() => (isInEnglish(blocks) ? 'en' : undefined));
  const shown = findStatedVersions(content, blocks, lines, getLanguage);
  const revision = findNewestRevision(blocks, shown, getLanguage);
  const cells = new Set(revision.date && revision.cells);
  const ownLines = lines.filter(({ block }) => !cells.has(block));
  const worded = wordings ? findByWordings(content, wordings).dates : [];
  const stated = [
    ...worded.map((each): DateStatement => ({ ...each, kind: 'other' })),
    ...findStatedDates(content, source, blocks, ownLines, getLanguage).filter(
      ({ span }) => !worded.some((each) => overlaps(each.span, span)),
    ),
  ];
  const isOnlyListed = shown.length === 0 && stated.every(({ kind }) => kind === 'logged');
  const listed = isOnlyListed && !revision.cells ? findNewestInHistory(lines, getLanguage) : revision;
  const versions = listed.version ? [...shown, listed.version] : shown;
  const inKey = stated.every(isWeak) ? findDateInKeys(content, getLanguage) : undefined;
  const findHint = (): DateStatement | undefined =>
    inKey ?? findDateAtTop(ownLines, getLanguage) ?? listed.date ?? findDateInSentence(blocks, getLanguage);
  // A key that a site's generator may have set gives way only to a day of effect or of update.
  const needsHint = stated.length === 0 || (inKey !== undefined && isExplicit(inKey));
  const hint = needsHint ? findHint() : undefined;
  const dates = hint ? [hint] : stated;
  return {
    versions,
    dates,
    conventions: dates.length > 0 ? findConventions(dates, source, getLanguage()) : {},
    missingDate: findMissingDate(content, lines),
  };
}

/** Tells whether the beginning of a text is English, or too short to show another language. */
export function isInEnglish(blocks: readonly Block[]): boolean {
  let sample = '';
  for (const { passage } of blocks) {
    if (sample.length > SAMPLE_LENGTH) break;
    sample += ` ${passage.text.slice(0, SAMPLE_LENGTH)}`;
  }
  return isEnglish(
    sample.toLowerCase().match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]|\p{L}+/gu) ?? [],
  );
}

function findConventions(
  dates: readonly DateStatement[],
  source: string,
  language: string | undefined,
): DateConventions {
  const numeric = dates.filter(({ text }) => /^\d\d?[-/.] ?\d/.test(text));
  if (numeric.length === 0) return { language };
  // Only English puts the month first, and no other language that writes dates with full stops does.
  const isContinental = language !== 'en' && numeric.every(({ text }) => text.includes('.'));
  const inferOrder = (matches: readonly RegExpExecArray[]): DateConventions['order'] =>
    inferDateOrder(matches.flatMap(([text]) => findDates(text, 'en'))) ??
    (isContinental ? 'day first' : undefined);
  const all = findAllMatches(source, SWAPPABLE_DATE);
  const lasting = all.filter(
    ({ index }) =>
      !dates.some(({ kind, span }) => kind !== 'original' && span.start <= index && index < span.end),
  );
  return { language, order: inferOrder(all), keepsOrder: inferOrder(lasting) !== undefined };
}

function findMissingDate({ fields }: Content, lines: readonly Line[]): DraftMark | undefined {
  const keys = fields.filter(({ key = '' }) => /^(?:date|effective[-_]?(?:date)?)$/.test(key));
  const values = keys.map(({ value }) => toLine(value));
  for (const line of [...values, ...lines.filter(({ zone }) => zone === 'masthead')]) {
    const found = DATE_PLACEHOLDER.exec(line.text);
    const before = line.text
      .slice(0, found?.index)
      .replace(/\b[A-Z][a-z]{2,8} $/, (word) => (readDateLabel(word) ? word : ''));
    if (!found || !(values.includes(line) || (/effect|updat|revis/i.test(before) && readDateLabel(before)))) {
      continue;
    }
    const { text, span } = toStatement(line, { start: 0, end: line.text.length }, 'date line');
    return { text, span, placeholder: false };
  }
  return undefined;
}
