import { findDates, MAY_HOLD_DATE, type WrittenDate } from '../../notation/date/find.js';
import { findWeekdayBefore } from '../../notation/date/restate.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import type { Block, Content, ContentField } from '../../text/readers/content.js';
import type { Span } from '../../text/readers/passage.js';
import type { DateKind, DeclarationPlace } from '../model.js';
import {
  classifyLabel,
  readDateLabel,
  readForeignLabel,
  readOwnSentence,
  STATUS_WORD,
  VERSION_WORD,
} from './labels.js';
import { isInLink, toLine, toStatement, type Line } from './lines.js';
import type { DateStatement, GetLanguage } from './model.js';

interface LineStatement extends DateStatement {
  isLinked: boolean;
  /** This is true if the line holds nothing but the date and a label that can only be meant for the text. */
  isLabelled: boolean;
}

const DATE_KEY =
  /^(?:(?:date|last|page)[-_ ]?){0,2}(?:effective|updated?|modified|revised|revision|rev(?=[-_]?date)|amended|adopted|edited)(?:[-_ ]?(?:date|at|on|from))?$/;
/** A site's generator sets or uses these keys, and its readers may never see them. */
const WEAK_KEY =
  /^(?:date|lastmod|(?:last[-_]?)?reviewed|pub(?:lish(?:ed)?)?[-_]?(?:date|at)?|version|subtitle)$/;
/** After its own date, a line ends or goes on to another label. In "Effective 1 May 2020, you must" it begins a rule. */
export const SENTENCE_GOES_ON =
  /^(?:\s*:|,?\s+(?!(?:at|by|and|for|until|through|version|effective|last|updated|revised)\b)\p{Ll}|,\s+(?:[\p{L}\d]+\s+){4})/u;
/** In "Keys must be returned, effective 1 May 2020", the date is that of one rule. */
const RULE_BEFORE = /\b(?:must|shall|should|may not)\b[^.]*[,(]\s*\p{Ll}[^.,]*$/u;
const ONLY_VERSION = new RegExp(
  String.raw`^[^\p{L}\d]*(?:(?:${STATUS_WORD})?(?:${VERSION_WORD}|v)[\s:]*v?\d[\w.-]*[^\p{L}\d]*)?$`,
  'iu',
);
const DATETIME = /\bdatetime=["']?(\d{4}-\d\d(?:-\d\d)?)/dg;
const MAX_TWIN_DISTANCE = 80;
const MAX_FOREIGN_LINE = 110;

/** Finds the dates that a text states as its own. Those that only its front matter or its history gives come last. */
export function findStatedDates(
  { fields }: Content,
  source: string,
  blocks: readonly Block[],
  lines: readonly Line[],
  getLanguage: GetLanguage,
): DateStatement[] {
  const dated = lines.filter(({ text }) => MAY_HOLD_DATE.test(text));
  const readZone = (zone: Line['zone']): LineStatement[] => {
    const found = dated.filter((line) => line.zone === zone).flatMap((line) => readLine(line, getLanguage()));
    // Linked dates lead to other editions, unless there is only one.
    return found.filter(
      ({ isLinked, kind }) => !isLinked || found.length === 1 || (zone === 'end' && kind === 'updated'),
    );
  };
  const inKeys = fields.flatMap((field) => readField(field, getLanguage));
  const sentences = blocks.flatMap((block) => readSentences(block, getLanguage));
  const [inOpening, closing] = [readZone('opening'), readZone('end')];

  const atTop = [...readZone('masthead'), ...inKeys.filter((each) => !isWeak(each))];
  const opening = atTop.length > 0 ? atTop : inOpening.filter(isExplicit).slice(0, 2);
  // A page's menus and footer may hide where its text begins and ends, but a lone labelled line is its date anywhere.
  const [stray, ...otherStrays] = [...inOpening, ...readZone('body')].filter(({ isLabelled }) => isLabelled);
  // Several closing dates of one kind are a list of amendments.
  const isList = new Set(closing.map(({ kind }) => kind)).size < closing.length;
  const lower = [...(isList ? [] : closing), ...sentences.slice(0, 2)];
  const explicit = [...opening, ...lower.filter(({ kind }) => opening.length === 0 || kind === 'updated')];
  const found = [
    explicit.filter(
      ({ span }, index) => explicit.findIndex((each) => each.span.start === span.start) === index,
    ),
    inKeys.filter(isWeak),
    closing.map((each): DateStatement => ({ ...each, kind: 'logged' })),
    stray && otherStrays.length === 0 ? [stray] : [],
  ].find(({ length }) => length > 0);
  return (found ?? [])
    .flatMap(({ place, text, span, key, kind }): DateStatement[] => {
      const statement = { place, text, span, key, kind };
      return [statement, ...findTwin(statement, source)];
    })
    .concat(
      inKeys
        .filter((each) => isWeak(each) && !found?.includes(each))
        .map((each) => ({ ...each, tentative: true })),
    );
}

export function isWeak({ key = '', kind }: DateStatement): boolean {
  return WEAK_KEY.test(key) && (kind === 'other' || kind === 'reviewed' || key === 'lastmod');
}

export function isExplicit({ kind }: DateStatement): boolean {
  return kind === 'effective' || kind === 'updated';
}

function readField(
  { trail, origin, value, ...field }: ContentField,
  getLanguage: GetLanguage,
): DateStatement[] {
  // Docusaurus has `last_update: { date }`, and other generators keep their users' keys under one of their own.
  const key =
    field.key ??
    trail
      .join('_')
      .toLowerCase()
      .replace(/^(?:extra|params|meta(?:data)?)_/, '');
  if (origin === 'head' || !(DATE_KEY.test(key) || WEAK_KEY.test(key)) || !MAY_HOLD_DATE.test(value.text)) {
    return [];
  }
  const line = toLine(value);
  return listDates(line.text, getLanguage()).flatMap(({ span, before }) => {
    const kind =
      readDateLabel(before) ??
      readForeignLabel(before) ??
      (ONLY_VERSION.test(before)
        ? classifyLabel(key.replace(/(?<=last|date)|[-_]|(?=date|at$|on$)(?<!up)/g, ' '))
        : undefined);
    return kind ? [{ ...toStatement(line, span, 'front matter'), key, kind }] : [];
  });
}

function readLine(line: Line, language: string | undefined): LineStatement[] {
  const { text, zone, block, isHistory } = line;
  const place: DeclarationPlace = zone === 'end' ? 'closing line' : 'date line';
  let lastKind: DateKind | undefined;
  return listDates(text, language).flatMap(({ span, before }) => {
    const after = text.slice(span.end);
    const foreign = language === 'en' || line.isWrapped ? undefined : readForeignLabel(before + after);
    // "Amended 1 May and 2 June" gives two dates of one kind.
    const kind =
      /^,? (?:and )?$/.test(before) && lastKind
        ? lastKind
        : (foreign ??
          readEnglishLine(line, before, after) ??
          (language === 'en' ? undefined : readForeignLine(line)));
    lastKind = kind;
    if (!kind || (block.level === undefined && isHistory && zone !== 'end')) return [];
    const isLabelled =
      !block.cell &&
      block.label === undefined &&
      !isHistory &&
      (foreign !== undefined ||
        ((kind !== 'other' || /adopted|ratified/i.test(before)) &&
          kind !== 'original' &&
          !/\p{L}/u.test(after)));
    return [
      {
        ...toStatement(line, span, place),
        kind: isHistory ? 'logged' : kind,
        isLinked: isInLink(line, span),
        isLabelled,
      },
    ];
  });
}

function readEnglishLine(
  { text, above, zone, block, isWrapped }: Line,
  before: string,
  after: string,
): DateKind | undefined {
  const isCaption =
    zone === 'masthead' && text === block.passage.text && text.length < 60 && !/[.:;]\s*$/.test(text);
  if ((SENTENCE_GOES_ON.test(after) && !isCaption) || (isWrapped && !/^\W*\p{Lu}/u.test(text))) {
    return undefined;
  }
  if (RULE_BEFORE.test(before)) return undefined;
  const isFirst = text.startsWith(before) && ONLY_VERSION.test(before);
  const labelled = readDateLabel(before) ?? (isFirst && above.length < 40 ? readDateLabel(above) : undefined);
  if (labelled) return labelled;
  const standsAlone =
    isFirst && !isWrapped && !block.cell && block.label === undefined && !/:\s*$/.test(above);
  const endsTitle = block.level !== undefined && /[(,:|\u2013\u2014-]\s*$/.test(before);
  return zone === 'masthead' && (standsAlone || endsTitle) && ONLY_VERSION.test(after) ? 'other' : undefined;
}

/** In another language the label is not understood, but a short line with a date at either end of a text is its own. */
function readForeignLine({ text, zone, block, isWrapped }: Line): DateKind | undefined {
  const isPlain = !isWrapped && !block.cell && block.label === undefined;
  return (zone === 'masthead' || zone === 'end') &&
    isPlain &&
    text.length <= (zone === 'end' ? MAX_FOREIGN_LINE / 2 : MAX_FOREIGN_LINE)
    ? 'other'
    : undefined;
}

function readSentences(block: Block, getLanguage: GetLanguage): DateStatement[] {
  const { text } = block.passage;
  if (!/(?:19|20)\d\d/.test(text) || !/\b(?:this|these|our)\s/i.test(text) || text.length > 5000) return [];
  return listDates(text, getLanguage()).flatMap(({ span }) => {
    const kind = readOwnSentence(text.slice(Math.max(0, span.start - 240), span.start));
    return kind ? [{ ...toStatement({ block, start: 0 }, span, 'sentence'), kind }] : [];
  });
}

/** Lists the dates in a text, each with its weekday and with the words since the date before it. */
export function listDates(text: string, language: string | undefined): { span: Span; before: string }[] {
  return findDates(text, language).map((date: WrittenDate, index, all) => {
    const start = findWeekdayBefore(text, date)?.start ?? date.start;
    return { span: { start, end: date.end }, before: text.slice(all[index - 1]?.end ?? 0, start) };
  });
}

/** Finds the machine-readable form of a date: `<time datetime="…">` before it, or kramdown's `{: datetime="…" }` after. */
function findTwin({ span, kind }: DateStatement, source: string): DateStatement[] {
  const from = Math.max(0, span.start - MAX_TWIN_DISTANCE);
  return findAllMatches(source.slice(from, span.end + MAX_TWIN_DISTANCE), DATETIME)
    .flatMap(({ 1: text = '', indices }): DateStatement[] => {
      const start = from + (indices?.[1]?.[0] ?? 0);
      const isTwin =
        start < span.start
          ? /^[^<>]*>[^<>\d]*$/.test(source.slice(start, span.start))
          : /^[^\d\n]*\n?[^\n{]*\{:[^{}]*$/.test(source.slice(span.end, start));
      return isTwin
        ? [{ place: 'datetime attribute', text, span: { start, end: start + text.length }, kind }]
        : [];
    })
    .slice(0, 1);
}
