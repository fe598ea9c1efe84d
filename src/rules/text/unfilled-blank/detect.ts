import { groupBy } from '../../../shared/collections.js';
import type { Location } from '../../../shared/finding.js';
import { getBaseName } from '../../../shared/paths.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import { findClosestChoice } from '../../../shared/strings/phrases.js';
import { findBlanks, collectBlankValues } from '../../../text/blanks.js';
import { isTemplate } from '../../../text/formats/lookup.js';
import type { OutlinePart } from '../../../text/outline/model.js';
import { listPartAndAncestors, findPartAtOffset } from '../../../text/outline/outline.js';
import type { Block } from '../../../text/readers/content.js';
import { listNearbySpans, overlaps, toSourceSpan, type Span } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import { isInQuotation, isCodeOrStruck } from '../parts-and-spans.js';

export interface BlankProblem {
  at: Location;
  text: string;
  /** The name of the blank that an unused value may have been meant for. */
  near?: string;
}

const CANDIDATE = new RegExp(
  [
    String.raw`(?<tag>\{\{[^{}]{1,100}\}\}|<<[^<>]{1,60}>>|\u00ab\p{L}[\w ]{0,40}_\w+\u00bb)`,
    String.raw`(?<control>Click (?:or tap )?(?:here )?to enter (?:text|a date)|Choose an item(?=\.))`,
    String.raw`\[(?<bracketed>[^[\]]{1,200})\]`,
    String.raw`<(?<bracketed2>(?:INSERT|[Ii]nsert) [^<>]{1,60}|[A-Z][A-Z _]{2,40})>`,
    String.raw`(?<![\p{L}\d/_-])(?<word>TB[ACD]|TODO|FIXME|X{3,}|XX(?= (?:days|months|years)|%)|INSERT(?: \p{Lu}+){1,4} HERE|[Ll]orem ipsum)(?![\p{L}\d/_-]|\.\p{L})`,
  ].join('|'),
  'gu',
);
/** This matches notes that a drafter left behind, which do not belong even in a form. */
const DRAFTING_NOTE =
  /^\s*(?:TB[ACD]|TODO|FIXME|to be (?:determined|confirmed|agreed|decided|completed|added)|(?:drafting )?note to (?:draft|self|client)|drafting note|NTD)\b/i;
const INSTRUCTION = /^\s*(?:insert|enter|add|specify|describe|fill in|placeholder)\b|\b(?:goes|go) here\s*$/i;
const FIELD_NAME =
  /^(?:[\p{L}'\u2019/-]+ ){0,4}(?:name|date|address|amount|number|e-?mail|state|country|city|jurisdiction|price|fee|rate|company|party|year|url|website|title|period)s?(?: (?:of|here)\b.*)?$/iu;
const FILLER = /^\s*(?:[\u2022\u25cf?]+|_+|X{1,8}|#+|\.{4,})\s*$/u;
const BLANK_LINE = /^\[\s*_+\s*\]$/;
const OWN_EDITION = /edition|version|publication|release|revision/i;
/** This matches tags that a site generator fills in: `{{ site.name }}`, `{{< ref >}}`, `{{ x | date }}`. */
const SITE_GENERATOR_TAG = /^\{\{[-\s]*(?:[<%#/>.$]|(?:site|page|content|include)\b)|\|/;
/** This matches the title or file name of a form. "Model" counts only at the start, so "AI Model License" does not. */
const FORM_TITLE =
  /(?:\b|_)(?:form|template|specimen|how to apply)(?:\b|_)|^\W*(?:sample|model|example)\b|\b(?:sample|example)\W*(?:\.\w+)?$/i;
/** A figure in square brackets is yet to be agreed: "[30] days". */
const BRACKETED_QUANTITY =
  /^\[[\d/ .,]{1,12}\] ?(?:%|(?:business |calendar |working )?(?:hour|day|week|month|year)s?\b)/i;
/**
 * A text with this many distinct fillable placeholders is a form, whatever its title. A schedule needs half as many.
 */
const MIN_FORM_PLACEHOLDERS = 8;

interface Placeholder {
  block: Block;
  span: Span;
  text: string;
  /** This is true if the placeholder may be meant for the user of a form to fill in. */
  fillable: boolean;
}

export function findPlaceholders(text: SourceText): BlankProblem[] {
  const { outline, content } = text;
  const fieldNames = new Set(content.fields.flatMap(({ trail }) => [trail.join('.'), trail.at(-1)]));
  const isTemplateFile = isTemplate(text.path) || /\{%[^%]{1,200}%\}/.test(text.source);
  const isFilled = (tag: string): boolean =>
    isTemplateFile || SITE_GENERATOR_TAG.test(tag) || fieldNames.has(tag.slice(2, -2).trim());
  const title = content.fields
    .filter(({ key, origin }) => key === 'title' && origin !== 'data')
    .map(({ value }): Block => ({ passage: value, links: [], marks: [] }));
  const found = [...title, ...outline.blocks].flatMap((block) =>
    findBlockPlaceholders(block, text, isFilled),
  );
  const isIntended = createIntendedBlankTest(found, text);
  const seenTags = new Set<string>();
  // A tag has one value, so it is reported once however often it appears.
  const isRepeat = ({ text: typed }: Placeholder): boolean =>
    typed.startsWith('{{') && seenTags.size === seenTags.add(typed).size;
  return found
    .filter((each) => !isIntended(each) && !isRepeat(each))
    .map((each) => ({ at: text.at(each.span, each.block), text: each.text }));
}

/** Creates a test of whether a placeholder belongs to a form, which may be the whole text or one of its schedules. */
function createIntendedBlankTest(
  found: readonly Placeholder[],
  { outline, path }: SourceText,
): (placeholder: Placeholder) => boolean {
  const findPart = ({ block, span }: Placeholder): OutlinePart | undefined =>
    findPartAtOffset(outline, toSourceSpan(block.passage, span).start);
  const findSchedule = (each: Placeholder): OutlinePart | undefined =>
    listPartAndAncestors(findPart(each)).find(({ kind }) => kind === 'schedule');
  const countDistinctFillable = (placeholders: readonly Placeholder[]): number =>
    new Set(placeholders.flatMap((each) => (each.fillable ? each.text : []))).size;
  const isForm =
    [outline.title ?? '', getBaseName(path)].some((name) => FORM_TITLE.test(name)) ||
    countDistinctFillable(found) >= MIN_FORM_PLACEHOLDERS;
  const formSchedules = new Set(
    [...groupBy(found, findSchedule)].flatMap(([schedule, within]) =>
      schedule &&
      (FORM_TITLE.test(schedule.title ?? '') ||
        countDistinctFillable(within) >= MIN_FORM_PLACEHOLDERS / 2 ||
        within.some((each) => BLANK_LINE.test(each.text)))
        ? [schedule]
        : [],
    ),
  );
  return (each) => {
    const [part, schedule] = [findPart(each), findSchedule(each)];
    return (
      each.fillable &&
      (isForm ||
        (schedule !== undefined && formSchedules.has(schedule)) ||
        (part?.kind === 'heading' && FORM_TITLE.test(part.title ?? '')))
    );
  };
}

function findBlockPlaceholders(
  block: Block,
  { format }: SourceText,
  isFilled: (tag: string) => boolean,
): Placeholder[] {
  const { text } = block.passage;
  return findAllMatches(text, CANDIDATE).flatMap(({ 0: whole, groups = {}, index: start }) => {
    const { tag, word, control, bracketed = groups.bracketed2 } = groups;
    const span = { start, end: start + whole.length };
    const around = text.slice(Math.max(0, start - 1), span.end + 1);
    if (
      isCodeOrStruck(block, start) ||
      /^["\u201c].*["\u201d]$/s.test(around) ||
      (!word && isInQuotation(block, span)) ||
      (word && listNearbySpans(block.links, start).some((link) => overlaps(link, span)))
    ) {
      return [];
    }
    const toPlaceholders = (fillable: boolean): Placeholder[] => [{ block, span, text: whole, fillable }];
    // In a passage in capitals, "TODO" is Spanish or Portuguese.
    if (
      word === 'TODO' &&
      /\p{Lu},? TODO[,.]? \p{Lu}+\b/u.test(text.slice(Math.max(0, start - 3), span.end + 20))
    ) {
      return [];
    }
    if (word) {
      return /^X{3}/.test(word) &&
        !/[\p{Sc}]$|\b(?:of|on|within|by|to|at|is) $/u.test(text.slice(Math.max(0, start - 8), start))
        ? []
        : toPlaceholders(false);
    }
    // Word shows these words in a field that nobody has filled in.
    if (control) return format.isTranscribed ? toPlaceholders(true) : [];
    if (OWN_EDITION.test(whole)) return [];
    if (tag) {
      return isFilled(tag) ? [] : toPlaceholders(true);
    }
    if (bracketed === undefined) return [];
    if (DRAFTING_NOTE.test(bracketed)) return toPlaceholders(false);
    // Common Form's markup writes blanks in square brackets. Elsewhere they may be a checkbox or a link.
    const isCheckbox = /^[xX]$/.test(bracketed) && text.slice(Math.max(0, start - 3), start).trim() === '';
    if (
      format.hasBracketBlanks ||
      isCheckbox ||
      /^[[(]/.test(text.charAt(span.end)) ||
      text[start - 1] === ']'
    ) {
      return [];
    }
    const isUpperSnakeCase = /^\p{Lu}{3,}(?:[ _]\p{Lu}+)*_\p{Lu}+$/u.test(bracketed);
    return INSTRUCTION.test(bracketed) ||
      FIELD_NAME.test(bracketed) ||
      FILLER.test(bracketed) ||
      isUpperSnakeCase ||
      BRACKETED_QUANTITY.test(text.slice(start, span.end + 30))
      ? toPlaceholders(true)
      : [];
  });
}

export function findUnusedBlankValues(text: SourceText): BlankProblem[] {
  const values = collectBlankValues(text.content.fields);
  const names = new Set(
    values.size > 0 ? text.outline.blocks.flatMap(findBlanks).map(({ name }) => name) : [],
  );
  const unfilledNames = [...names].filter((name) => !values.has(name)).slice(0, 300);
  return [...values].flatMap(([name, [field]]): BlankProblem[] => {
    // "defaults" is a common word, and holds values for blanks only in a text that has some.
    if (
      !field ||
      names.has(name) ||
      (field.trail[0] === 'defaults' && !text.outline.commonForm) ||
      (field.trail[0] === 'defaults' && names.size === 0)
    ) {
      return [];
    }
    const span = toSourceSpan(field.value, { start: 0, end: field.value.text.length });
    const lineStart = text.source.lastIndexOf('\n', span.start) + 1;
    const key = text.source.slice(lineStart, span.start).lastIndexOf(name);
    const at = text.at(key < 0 ? span : { start: lineStart + key, end: lineStart + key + name.length });
    return [{ at, text: name, near: findClosestChoice(name, unfilledNames) }];
  });
}
