// This module decides which edition mentioned in an English value, title or line is the text's own.

import { findMentions, isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import { TEMPLATE_TAG } from '../../text/readers/data/fields.js';

const LABEL = /(?:^|[^a-z])(?:edition|version|ver\.|rev\.|revision)(?: (?:no\.|number))?[\s:#]*v?$/i;
const ABOUT_ANOTHER =
  /\b(?:from|to|for|of|in|with|since|than|against|before|after|under|and|vs\.?|versus|latex|(?:replac|supersed|amend|correct)(?:es|ing|s)?|updat(?:es|ing)|formerly|previous(?:ly)?|was):?\s+(?:the\s+|version\s+|edition\s+)?v?$/i;
const OTHER_TEXT =
  /\b(?:to|for|under)\s.*\b(?:agreement|terms|service|use|conditions|contract|policy|licen[cs]e|notice|form)[\s,(:\u2013\u2014-]*(?:version\s*)?$/i;
const OTHER_THING =
  /\b(?:to|for|with)\s|\b(?:schedule|exhibit|annex|appendix|section|part|chapter|form)\s*$/i;
const COMPARED_WITH = /\b(?:from|since|than|before|after|latex)\s+(?:the\s+|version\s+)?v?$/i;
const PHRASE_ENDS = /^\s*(?:$|[)\],;:|(\u00b7\u2013\u2014]|- |at\b|\.(?:\s|$|[a-z]{2}))/;
const UNNUMBERED_DRAFT = /^[\s,;:(\u2013\u2014-]+(?:(?:working|development|final)\s+)?draft\b/i;
const PLACEHOLDER =
  /\b(?:draft|development|dev|unreleased|unpublished|working|wip|tb[acd]|todo|next|latest|current|none|null|n\/a)\b|^[~?_.x\u2013\u2014-]*$|^[[<{$%@].*/i;
const CONSTANT = /^[A-Z_ ]*(?:EDITION|VERSION|PUBLICATION|_)[A-Z_ ]*$/;
const DATE_FIRST =
  /^(?:(?:effective|published|dated|date|updated|last updated|as of)[a-z ]{0,8}:?\s*)?(?:[a-z]{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? \d{4}|(?:\d{1,2} )?[a-z]{3,9} \d{4}|\d{4}-\d\d-\d\d)\s*[,;.|\u00b7\u2022\u2013\u2014(-]\s*/i;
const LINE_LABEL = /^[\s(*_[]*((?:edition|version|revision)(?: (?:no\.|number))?[\s:#*_]*)?v?$/i;
const LINE_ENDS = /^[^\S\n]*(?:$|[^\p{L}\d\s'\u2019]|(?:effective|dated|published|as of)\b)/iu;

/** Tells whether a value stands in for an edition that is not yet decided: "Development Draft", `{{version}}`. */
export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value) || CONSTANT.test(value) || value.search(TEMPLATE_TAG) >= 0;
}

/** Finds the edition in the value of a key, as in "First Edition, January 8, 2021". */
export function findMentionInValue(value: string): Mention | undefined {
  const mentions = findMentions(value).filter((mention) => isDefinite(value, mention));
  // In "8.1.2021, First Edition" the dotted number is a date.
  return mentions.find(({ start, reading }) => start <= 1 || reading.notation !== 'dotted') ?? mentions[0];
}

/** Finds the editions that link text or a title names directly, unlike "Changes since the First Edition". */
export function findStatedMentions(text: string): Mention[] {
  return findDirectMentions(text, ABOUT_ANOTHER);
}

/** Finds the editions that may be a title's own, unlike that in "Addendum to Master Agreement, Third Edition". */
export function findTitleMentions(title: string): Mention[] {
  return findStatedMentions(title).filter(({ start, text, reading }) => {
    const before = title.slice(0, start);
    // In "Schedule 4e" and "Licence for Server v4.2.0" the number is not an edition at all.
    const isAmbiguous = reading.notation !== 'spelled' && !isDistinctive(text);
    return !OTHER_TEXT.test(before) && !(isAmbiguous && OTHER_THING.test(before));
  });
}

/** Tells whether a value is a phrase with no English word for an edition, such as "Zweite Ausgabe". */
export function isNonEnglishPhrase(value: string): boolean {
  return (
    /^[\p{L}\d.]+(?:,? [\p{L}\d.]+)+$/u.test(value) &&
    /\p{L}{4}/u.test(value) &&
    !/(?<!\p{L})(?:edit|updat|correct|version)/iu.test(value)
  );
}

/** Finds the editions that a sentence cites, including those after a preposition: "you agree to the First Edition". */
export function findCitedMentions(text: string): Mention[] {
  return findDirectMentions(text, COMPARED_WITH);
}

function findDirectMentions(text: string, disqualifying: RegExp): Mention[] {
  return findMentions(text).filter((mention) => {
    const before = text.slice(Math.max(0, mention.start - 40), mention.start);
    if (disqualifying.test(before) || !isDefinite(text, mention)) return false;
    const { reading } = mention;
    if (reading.notation === 'spelled' || isLabelled(text, mention) || isDistinctive(mention.text)) {
      return true;
    }
    // A bare `2e` or `1.2.3` in the middle of a phrase is some other number.
    const endsPhrase = PHRASE_ENDS.test(text.slice(mention.end, mention.end + 20));
    return reading.valid && endsPhrase && (reading.notation === 'dotted' || reading.edition.edition < 100);
  });
}

/** Tells whether "Version", "Edition" or a "v" introduces a mention. */
export function isLabelled(text: string, mention: Mention): boolean {
  return /^v/i.test(mention.text) || LABEL.test(text.slice(Math.max(0, mention.start - 24), mention.start));
}

/** Finds the edition that a line states by itself, perhaps with a label or a date, and not within a sentence. */
export function findMentionInLine(text: string): Mention | undefined {
  const skipped = DATE_FIRST.exec(text)?.[0].length ?? 0;
  const mention = findMentions(text.slice(0, 400)).find(({ start }) => start >= skipped);
  const lead = mention && LINE_LABEL.exec(text.slice(skipped, mention.start));
  if (!mention || !lead || !isDefinite(text, mention)) return undefined;

  const rest = text.slice(mention.end, mention.end + 80);
  const { notation, valid } = mention.reading;
  const plain = notation === 'spelled' || lead[1] !== undefined || /^v/i.test(mention.text);
  if (plain || isDistinctive(mention.text)) return endsLine(rest) ? mention : undefined;
  // Otherwise it may be the number of the first section.
  return valid && /^[^\S\n]*(?:$|\n|,)/.test(rest) ? mention : undefined;
}

function endsLine(rest: string): boolean {
  // A next line in lower case is the same sentence, wrapped.
  return /^[^\S\n]*\n(?!\s*\p{Ll})/u.test(rest) || LINE_ENDS.test(rest);
}

/** Tells whether a mention is definite. "Second Edition (Draft)" does not say which draft, so it states no edition. */
function isDefinite(text: string, { end }: Mention): boolean {
  return !UNNUMBERED_DRAFT.test(text.slice(end, end + 30));
}
