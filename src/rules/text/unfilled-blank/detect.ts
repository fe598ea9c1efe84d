import { groupBy } from '../../../shared/collections.js';
import type { Location } from '../../../shared/finding.js';
import { baseName } from '../../../shared/paths.js';
import { matchesIn } from '../../../shared/strings/matches.js';
import { nearest } from '../../../shared/strings/phrases.js';
import { blanksIn, valuesGiven } from '../../../text/blanks.js';
import { isTemplate } from '../../../text/formats/lookup.js';
import type { Part } from '../../../text/outline/model.js';
import { lineage, partAt } from '../../../text/outline/outline.js';
import type { Block } from '../../../text/readers/content.js';
import { nearby, overlaps, sourceSpan, type Span } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import { isInQuotation, isSetAside } from '../text.js';

export interface BlankFault {
  at: Location;
  text: string;
  /** The name of a blank that a stray value may have been meant for. */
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
/** These are left by a drafter, and have no place even in a form. */
const DRAFTING =
  /^\s*(?:TB[ACD]|TODO|FIXME|to be (?:determined|confirmed|agreed|decided|completed|added)|(?:drafting )?note to (?:draft|self|client)|drafting note|NTD)\b/i;
const INSTRUCTION = /^\s*(?:insert|enter|add|specify|describe|fill in|placeholder)\b|\b(?:goes|go) here\s*$/i;
const THING =
  /^(?:[\p{L}'\u2019/-]+ ){0,4}(?:name|date|address|amount|number|e-?mail|state|country|city|jurisdiction|price|fee|rate|company|party|year|url|website|title|period)s?(?: (?:of|here)\b.*)?$/iu;
const GAP = /^\s*(?:[\u2022\u25cf?]+|_+|X{1,8}|#+|\.{4,})\s*$/u;
const LINE = /^\[\s*_+\s*\]$/;
const OWN_EDITION = /edition|version|publication|release|revision/i;
/** What a site generator fills in: `{{ site.name }}`, `{{< ref >}}`, `{{ x | date }}`. */
const BUILT = /^\{\{[-\s]*(?:[<%#/>.$]|(?:site|page|content|include)\b)|\|/;
/** An "AI Model License" is no model. */
const FORM =
  /(?:\b|_)(?:form|template|specimen|how to apply)(?:\b|_)|^\W*(?:sample|model|example)\b|\b(?:sample|example)\W*(?:\.\w+)?$/i;
/** A figure in square brackets is yet to be agreed: "[30] days". */
const MEASURED =
  /^\[[\d/ .,]{1,12}\] ?(?:%|(?:business |calendar |working )?(?:hour|day|week|month|year)s?\b)/i;
/** A text with this many things to fill in is a form, whatever it calls itself. A schedule needs half as many. */
const MIN_FORM = 8;

interface Placeholder {
  block: Block;
  span: Span;
  text: string;
  /** It may be meant for whoever uses a form. */
  fillable: boolean;
}

export function findPlaceholders(text: SourceText): BlankFault[] {
  const { outline, content } = text;
  const given = new Set(content.fields.flatMap(({ trail }) => [trail.join('.'), trail.at(-1)]));
  const built = isTemplate(text.path) || /\{%[^%]{1,200}%\}/.test(text.source);
  const isFilled = (tag: string): boolean => built || BUILT.test(tag) || given.has(tag.slice(2, -2).trim());
  const title = content.fields
    .filter(({ key, origin }) => key === 'title' && origin !== 'data')
    .map(({ value }): Block => ({ passage: value, links: [], marks: [] }));
  const found = [...title, ...outline.blocks].flatMap((block) => placeholdersIn(block, text, isFilled));
  const isMeant = meantAsBlank(found, text);
  const shown = new Set<string>();
  // A tag has one value, however often it stands in the text.
  const isRepeat = ({ text: typed }: Placeholder): boolean =>
    typed.startsWith('{{') && shown.size === shown.add(typed).size;
  return found
    .filter((each) => !isMeant(each) && !isRepeat(each))
    .map((each) => ({ at: text.at(each.span, each.block), text: each.text }));
}

/** Whether a placeholder is for whoever uses a form, which the whole text may be, or one of its schedules. */
function meantAsBlank(
  found: readonly Placeholder[],
  { outline, path }: SourceText,
): (placeholder: Placeholder) => boolean {
  const partOf = ({ block, span }: Placeholder): Part | undefined =>
    partAt(outline, sourceSpan(block.passage, span).start);
  const scheduleOf = (each: Placeholder): Part | undefined =>
    lineage(partOf(each)).find(({ kind }) => kind === 'schedule');
  const kinds = (some: readonly Placeholder[]): number =>
    new Set(some.flatMap((each) => (each.fillable ? each.text : []))).size;
  const isForm =
    [outline.title ?? '', baseName(path)].some((name) => FORM.test(name)) || kinds(found) >= MIN_FORM;
  const forms = new Set(
    [...groupBy(found, scheduleOf)].flatMap(([schedule, within]) =>
      schedule &&
      (FORM.test(schedule.title ?? '') ||
        kinds(within) >= MIN_FORM / 2 ||
        within.some((each) => LINE.test(each.text)))
        ? [schedule]
        : [],
    ),
  );
  return (each) => {
    const [part, schedule] = [partOf(each), scheduleOf(each)];
    return (
      each.fillable &&
      (isForm ||
        (schedule !== undefined && forms.has(schedule)) ||
        (part?.kind === 'heading' && FORM.test(part.title ?? '')))
    );
  };
}

function placeholdersIn(
  block: Block,
  { format }: SourceText,
  isFilled: (tag: string) => boolean,
): Placeholder[] {
  const { text } = block.passage;
  return matchesIn(text, CANDIDATE).flatMap(({ 0: whole, groups = {}, index: start }) => {
    const { tag, word, control, bracketed = groups.bracketed2 } = groups;
    const span = { start, end: start + whole.length };
    const around = text.slice(Math.max(0, start - 1), span.end + 1);
    if (
      isSetAside(block, start) ||
      /^["\u201c].*["\u201d]$/s.test(around) ||
      (!word && isInQuotation(block, span)) ||
      (word && nearby(block.links, start).some((link) => overlaps(link, span)))
    ) {
      return [];
    }
    const found = (fillable: boolean): Placeholder[] => [{ block, span, text: whole, fillable }];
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
        : found(false);
    }
    // Word shows these words in a field that nobody has filled in.
    if (control) return format.isTranscribed ? found(true) : [];
    if (OWN_EDITION.test(whole)) return [];
    if (tag) {
      return isFilled(tag) ? [] : found(true);
    }
    if (bracketed === undefined) return [];
    if (DRAFTING.test(bracketed)) return found(false);
    // In Common Form's markup, square brackets are how a blank is written. Elsewhere they may be a box to tick, or a link.
    const box = /^[xX]$/.test(bracketed) && text.slice(Math.max(0, start - 3), start).trim() === '';
    if (format.hasBracketBlanks || box || /^[[(]/.test(text.charAt(span.end)) || text[start - 1] === ']') {
      return [];
    }
    const shouted = /^\p{Lu}{3,}(?:[ _]\p{Lu}+)*_\p{Lu}+$/u.test(bracketed);
    return INSTRUCTION.test(bracketed) ||
      THING.test(bracketed) ||
      GAP.test(bracketed) ||
      shouted ||
      MEASURED.test(text.slice(start, span.end + 30))
      ? found(true)
      : [];
  });
}

export function findStrayValues(text: SourceText): BlankFault[] {
  const values = valuesGiven(text.content.fields);
  const names = new Set(values.size > 0 ? text.outline.blocks.flatMap(blanksIn).map(({ name }) => name) : []);
  const free = [...names].filter((name) => !values.has(name)).slice(0, 300);
  return [...values].flatMap(([name, [field]]): BlankFault[] => {
    // "defaults" is a common word, and holds values for blanks only in a text that has some.
    if (
      !field ||
      names.has(name) ||
      (field.trail[0] === 'defaults' && !text.outline.commonForm) ||
      (field.trail[0] === 'defaults' && names.size === 0)
    ) {
      return [];
    }
    const span = sourceSpan(field.value, { start: 0, end: field.value.text.length });
    const lineStart = text.source.lastIndexOf('\n', span.start) + 1;
    const key = text.source.slice(lineStart, span.start).lastIndexOf(name);
    const at = text.at(key < 0 ? span : { start: lineStart + key, end: lineStart + key + name.length });
    return [{ at, text: name, near: nearest(name, free) }];
  });
}
