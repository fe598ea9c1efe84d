// This module knows the words with which a text labels its own version and date.

import type { DateKind } from '../model.js';

/** The source of an expression for "version" in the common languages. */
export const VERSION_WORD = [
  String.raw`vers(?:ion[e]?|ión?|ão|ie|io|iunea|i|jon)|ver\.?|v\.|verz(?:e|ia|ió|ija)|wersja|sürüm|phiên bản`,
  String.raw`revision|rev\.?|[eé]dition|fassung|ausgabe`,
  String.raw`верс[иі]я|έκδοση|バージョン|版本|버전`,
].join('|');

/** The source of an expression for a word that may stand before a version, as in "Final v1.1". */
export const STATUS_WORD = '(?:final|stable|approved|draft) ';

/** The source of an expression for the nouns by which a text names itself. */
export const KIND_WORD =
  'document|policy|terms|notice|agreement|statement|licen[cs]e|by-?laws|constitution|charter|rules|spec(?:ification)?|standard|protocol|format|schema';

const UPDATED = 'updated?|modified|modification|revised|revision|amended|amendment|changed?|edited|restated';
const EFFECTIVE = 'effective|in force|in effect|(?:takes?|took) effect|valid';
const ADOPTED =
  'adopted|adoption|approved|approval|ratified|ratification|published|publication|posted|issued?|released?';
const KEYWORD = `${UPDATED}|${EFFECTIVE}|${ADOPTED}|created|signed|reviewed|status|dated?|as of|version|ver\\.?|v`;
const QUALIFIER = `as|last|latest|most|recent(?:ly)?|current|first|original(?:ly)?|initial(?:ly)?|date|of|and|&|this|the|page|privacy|board|editorial|${KIND_WORD}`;
const LINK = 'date|on|as|of|at|from|since|starting|beginning|in|is|the';

/** This matches a label at the end of the words before a date, if it begins the line or follows a separator. */
const DATE_LABEL = new RegExp(
  String.raw`(?:^|[^\p{L}\s'\u2019]|\s\s)\s*((?:(?:${QUALIFIER}|${KEYWORD})[\s/]+){0,4}(?:${KEYWORD})(?: (?:by|at|for) [^.;:]{1,70}?)?(?:\s+(?:${LINK})){0,3})[\s:,*_\u2013\u2014-]*$`,
  'iu',
);

const LOOSE_LABEL = new RegExp(
  String.raw`\b(?:${UPDATED}|${EFFECTIVE}|${ADOPTED}|created|agreed|signed|enacted|passed|as of|final|draft)\b`,
  'i',
);

/** These are the same labels in the common languages. Some, as in Japanese, have no spaces around them. */
const FOREIGN_LABELS: [DateKind, RegExp][] = [
  [
    'updated',
    /\bstand\b|aktualisier|ge[äa]ndert|änderung|mises? à jour|actualiza|atualiza|aggiorna|modifica|modifié|revisión|revisão|révision|bijgewerkt|gewijzigd|uppdatera|oppdater|opdater|päivitetty|aktualiz|güncelle|diperbarui|обновлен|оновлен|редакци|cập nhật|更新|改[訂定]|修[订訂改]|수정|업데이트|개정/iu,
  ],
  [
    'effective',
    /gültig|in kraft|wirksam|en vigueur|\bvig(?:or|ore|[eê]ncia|ente)\b|ingangsdatum|obowiązuje|вступ\p{L}+ в силу|yürürlük|berlaku|hiệu lực|生效|施行|発効|시행|발효/iu,
  ],
  ['other', /\b(?:fecha|data|datum|date) (?:de|di|der) publi|veröffentlicht|制定|发布|發布/iu],
];
const MAX_FOREIGN_LABEL = 45;

/** These words show that a date or a version is that of another edition. */
const OTHER_EDITION =
  /\b(?:previous(?:ly)?|prior|older|earlier|archived?|supersed|replac|until|expir|next|former)/i;

const WORD = String.raw`[\p{L}\d.&'\u2019-]+`;
/** A sentence about one of these is about a part of the text, or about something that the text governs. */
const NOT_THE_TEXT =
  /\b(?:section|clause|paragraph|article|provision|amendment|change|feature|fee|price|rate|offer|list|table|law|act|regulation|directive|decision|requirement|method|release|software|app|api|product)s?\b/i;
const SUBJECT = String.raw`(?:(?:this|these|our) (?:${WORD} ){0,9}?${WORD})(?: \([^()]{1,60}\))?`;
const ADVERB = '(?:last|most recently|officially|first|originally)';

/** This matches the words before a date in a sentence such as "These Terms were last updated on …". */
const OWN_SENTENCE = new RegExp(
  String.raw`\b(?:${SUBJECT},? (?:(?:was|were|is|are|(?:has|have) been|became|becomes?|(?:will|shall) be(?:come)?|came|comes?) )?(?:${ADVERB} )?|we ${ADVERB} |(?<=\bthis (?:document|specification) [^]{1,120}\. )it (?:was|is) (?:${ADVERB} )?|last (?=\S+ (?:this|these|our) ))((?:${UPDATED}|${EFFECTIVE}|into (?:force|effect)|adopted|approved|ratified|published|released|dated)(?: ${SUBJECT})?(?: by [^.;:]{1,70}?)?)(?: (?:${LINK})){0,3}:? (?:the )?$`,
  'iu',
);

/** Returns the kind of date that the words before it announce, or undefined if they are no label. */
export function readDateLabel(before: string): DateKind | undefined {
  const label = OTHER_EDITION.test(before) ? undefined : DATE_LABEL.exec(before.slice(-140))?.[1];
  return label === undefined ? undefined : classifyLabel(label);
}

/** Returns the kind of date that words hint at which have a label somewhere among them, and do not address the reader. */
export function readLooseLabel(before: string): DateKind | undefined {
  const foreign = findForeignLabel(before);
  if (foreign) return foreign;
  const isHint =
    LOOSE_LABEL.test(before) &&
    !OTHER_EDITION.test(before) &&
    !/\b(?:you|we|must|will|shall|may|if|after|before)\b/i.test(before);
  return isHint && !NOT_THE_TEXT.test(before) && !/\d\)? of (?:these|the)\b/i.test(before)
    ? classifyLabel(before)
    : undefined;
}

/** Returns the kind of date that a few words in another language announce. */
export function readForeignLabel(words: string): DateKind | undefined {
  return words.length > MAX_FOREIGN_LABEL ? undefined : findForeignLabel(words);
}

function findForeignLabel(words: string): DateKind | undefined {
  return FOREIGN_LABELS.find(([, label]) => label.test(words))?.[0];
}

/** Returns the kind of date that a sentence gives for its own text, or undefined if it is about something else. */
export function readOwnSentence(before: string): DateKind | undefined {
  const { 0: sentence, index, input } = OWN_SENTENCE.exec(before.replace(/\s+/g, ' ')) ?? {};
  // In "Version 1.3 of these Guidelines was published on", the date is that of a part or of another edition.
  const isOther =
    sentence === undefined ||
    OTHER_EDITION.test(sentence) ||
    NOT_THE_TEXT.test(getSubjectNoun(sentence)) ||
    /\b(?:that|which|who)\b/i.test(sentence) ||
    /\d\)? of $/.test(input?.slice(0, index) ?? '');
  return isOther ? undefined : classifyLabel(sentence);
}

/** Returns the last word before a sentence's verb or its first "of". */
function getSubjectNoun(sentence: string): string {
  return (
    /(\S+),? (?:of|was|were|is|are|has|have|bec[ao]mes?|will|shall|c[ao]mes?|t(?:ake|ook)s?|last)\b/i.exec(
      sentence,
    )?.[1] ?? ''
  );
}

export function classifyLabel(label: string): DateKind {
  if (/\b(?:first|original|initial|created)/i.test(label)) return 'original';
  if (new RegExp(String.raw`\b(?:${UPDATED}|lastmod)\b`, 'i').test(label)) return 'updated';
  return /effect|force|valid/i.test(label) ? 'effective' : /reviewed/i.test(label) ? 'reviewed' : 'other';
}
