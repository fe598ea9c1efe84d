// This module knows the words with which a text labels its own version and date.

import type { DateKind } from '../model.js';

/** The source of an expression for "version" in the common languages. */
export const VERSION_WORD = [
  String.raw`vers(?:ion[e]?|i\u00f3n?|\u00e3o|ie|io|iunea|i|jon)|ver\.?|verz(?:e|ia|i\u00f3|ija)|wersja|s\u00fcr\u00fcm|phi\u00ean b\u1ea3n`,
  String.raw`revision|rev\.?|[e\u00e9]dition|fassung|ausgabe`,
  String.raw`\u0432\u0435\u0440\u0441[\u0438\u0456]\u044f|\u03ad\u03ba\u03b4\u03bf\u03c3\u03b7|\u30d0\u30fc\u30b8\u30e7\u30f3|\u7248\u672c|\ubc84\uc804`,
].join('|');

const UPDATED = 'updated?|modified|modification|revised|revision|amended|amendment|changed?|edited|restated';
const EFFECTIVE = 'effective|in force|in effect|(?:takes?|took) effect|valid';
const ADOPTED = 'adopted|adoption|approved|approval|ratified|published|publication|posted|issued?|released?';
const KEYWORD = `${UPDATED}|${EFFECTIVE}|${ADOPTED}|created|reviewed|dated?|as of|version`;
const QUALIFIER =
  'last|latest|most|recent(?:ly)?|current|first|original(?:ly)?|initial(?:ly)?|date|of|and|&|this|the|page|document|policy|terms|notice|agreement|statement|privacy|board';
const LINK = 'date|on|as|of|at|from|since|starting|beginning|in|is';

/** This matches a label at the end of the words before a date, if it begins the line or follows a separator. */
const DATE_LABEL = new RegExp(
  String.raw`(?:^|[^\p{L}\s'\u2019]|\s\s)\s*((?:(?:${QUALIFIER}|${KEYWORD})[\s/]+){0,4}(?:${KEYWORD})(?: (?:by|at) [^.;:]{1,70}?)?(?:\s+(?:${LINK})){0,3})[\s:,*_\u2013\u2014-]*$`,
  'iu',
);

/** These words show that a date or a version is that of another edition. */
const OTHER_EDITION =
  /\b(?:previous(?:ly)?|prior|older|earlier|archived?|supersed|replac|until|expir|next|former)/i;

const TEXT_NOUN =
  'terms|policy|policies|agreement|addendum|document|notice|statement|plan|version|bylaws|by-laws|charter|constitution|guidelines|rules|conditions|page|licen[cs]e|code(?: of conduct)?|specification|standard|service|use';
const SUBJECT = String.raw`(?:(?:this|these|our) (?:[\p{L}\d.&'\u2019-]+ ){0,7}?(?:${TEXT_NOUN})(?: of (?:[\p{L}\d.&'\u2019-]+ ){0,8}?[\p{L}\d.]+)?)(?: \([^()]{1,60}\))?`;
const ADVERB = '(?:last|most recently|officially|first|originally)';

/** This matches the words before a date in a sentence such as "These Terms were last updated on …". */
const OWN_SENTENCE = new RegExp(
  String.raw`\b(?:${SUBJECT},? (?:(?:was|were|is|are|(?:has|have) been|became|becomes?|(?:will|shall) be(?:come)?|came|comes?) )?(?:${ADVERB} )?|we ${ADVERB} )((?:${UPDATED}|${EFFECTIVE}|into (?:force|effect)|adopted|approved|ratified|published|dated)(?: ${SUBJECT})?(?: by [^.;:]{1,70}?)?)(?: (?:${LINK})){0,3}:? (?:the )?$`,
  'iu',
);

/** Returns the kind of date that the words before it announce, or undefined if they are no label. */
export function readDateLabel(before: string): DateKind | undefined {
  const label = OTHER_EDITION.test(before) ? undefined : DATE_LABEL.exec(before.slice(-140))?.[1];
  return label === undefined ? undefined : classifyLabel(label);
}

/** Returns the kind of date that a sentence gives for its own text, or undefined if it is about something else. */
export function readOwnSentence(before: string): DateKind | undefined {
  const sentence = OWN_SENTENCE.exec(before.replace(/\s+/g, ' '))?.[0];
  return sentence === undefined || OTHER_EDITION.test(sentence) ? undefined : classifyLabel(sentence);
}

export function classifyLabel(label: string): DateKind {
  if (/\b(?:first|original|initial|created)/i.test(label)) return 'original';
  if (new RegExp(String.raw`\b(?:${UPDATED}|lastmod)\b`, 'i').test(label)) return 'updated';
  return /effect|force|valid/i.test(label) ? 'effective' : 'other';
}
