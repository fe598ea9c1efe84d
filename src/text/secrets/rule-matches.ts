// Rules forbid ordinary words and calls as well as keys, so only the part of a match that may be a key or a password is
// treated as secret.

import type { Span } from '../readers/passage.js';
import type { Secret } from './model.js';
import { isProseFile, isSecretName, PASSWORD } from './passwords.js';
import { findRandomTokens, findFirstGroups, matchStickyText } from './key-formats.js';

const WORD = /[\p{L}\p{N}]+/gu;
/** This matches three ordinary words in a row. */
const SENTENCE = /(?<![\p{L}\p{N}])\p{L}\p{Ll}{0,30}(?:,? \p{L}\p{Ll}{0,30}){2}/u;
const STRING = /(["'`])(?:\\.|(?!\1)[^\\\n]){1,5000}\1/g;
/** This matches card, account and personal numbers. A date has only eight digits, and an amount has commas. */
const LONG_NUMBER = /(\d(?:[ -]?\d){8,40})/dg;
/**
 * This matches what no word contains: an inner symbol, groups of capitals as in a licence key, a long run of capitals,
 * or a UUID.
 */
const NOT_A_WORD =
  /[\p{L}\p{N}][!#$%^&*+~]+[\p{L}\p{N}]{2}|(?:[A-Z\d]{4,8}-){2}[A-Z\d]{4}|[A-Z]{18}|[\da-f]{8}(?:-[\da-f]{4}){3}/u;
/** This matches identifiers, which occur in programs but not in sentences. */
const IDENTIFIER = /[\p{L}\p{N}]_+[\p{L}\p{N}]{2}|[a-z][A-Z]\w{0,40}[a-z][A-Z]/u;
/** A regular expression that repeats a character class at least eight times describes a key. This finds the count. */
const REPEAT_COUNT = /(?<=(?:\\[wS]|\])\{)(?:[89]|\d{2,})/g;

const SECRET_NAME = String.raw`(?:${PASSWORD}|key|token|secret)`;
const IS_PASSWORD = new RegExp(`(?:${PASSWORD})$`, 'iu');
const IS_SECRET_NAME = new RegExp(`${SECRET_NAME}$`, 'iu');
/** This matches the operator that assigns a value to the name before it. */
const ASSIGNMENT =
  /(?<=[\p{L}\p{N}_])(["'*]{0,2}[ \t]{0,20}(?:=(?![=>])|:(?![:/])\*{0,2})| is:?(?= ))[ \t]*/gu;

/**
 * Finds the secrets in a match of `pattern`, in the rest of a key that the match begins, and in the values that are
 * assigned to names in the match.
 */
export function findSecretsInMatch(
  match: RegExpExecArray,
  pattern: string,
  path: string,
): Required<Secret>[] {
  const { input, index: start } = match;
  const matched = start + match[0].length;
  const rest = /[\w-]/.test(input.charAt(matched - 1))
    ? matchStickyText(/[\w-]{0,1000}/y, input, matched)
    : '';
  const span = { start, end: matched + (rest?.length ?? 0) };
  if (matched === start) return [];

  const secrets = [
    ...findAssignedValues(input, span, pattern, path).map((value) => sliceSecret(input, value)),
    ...findKeyLikePieces(input.slice(start, span.end), pattern, path, start),
  ];
  // A message can quote the groups of a match, which may be too short to be recognised as parts of a secret.
  const parts = match.flatMap((part: string | undefined) => {
    const whole = part ? secrets.find(({ text }) => text !== part && text.includes(part)) : undefined;
    return part && whole ? { text: part, start: whole.start + whole.text.indexOf(part) } : [];
  });
  return [...secrets, ...parts];
}

/**
 * Finds the pieces of a text that may be keys, leaving out the words that the rule's `pattern` spells out. `offset` is
 * the position of the text in its file.
 */
export function findKeyLikePieces(
  text: string,
  pattern: string,
  path: string,
  offset = 0,
): Required<Secret>[] {
  const known = listPatternWords(pattern);
  const isProse = isProseFile(path);
  const minKeyLength = Math.min(...(pattern.match(REPEAT_COUNT) ?? []).map(Number));
  const pieces = splitPieces(text).flatMap(({ piece, index, isInAddress }) => {
    const { start, end } = trimKnownWords(piece, known);
    const own = piece.slice(start, end);
    const isPrefixed = (isProse ? /\w_$/ : /\w[_-]$/).test(piece.slice(0, start));
    const isKey =
      piece.length >= minKeyLength || isPrefixed || findRandomTokens(own).length > 0 || NOT_A_WORD.test(own);
    const padding = /^={1,2}$/.test(piece.slice(end)) && own.length >= 16 ? piece.length - end : 0;
    return isKey || (isProse && !isInAddress && IDENTIFIER.test(own))
      ? { start: index + start, end: index + end + padding }
      : [];
  });
  const strings = Array.from(isProse ? [] : text.matchAll(STRING)).flatMap(({ 0: string, index }) => {
    const isSpelled = string.match(WORD)?.some((word) => known.has(word.toLowerCase()));
    return isSpelled || SENTENCE.test(string) ? [] : { start: index + 1, end: index + string.length - 1 };
  });
  // A pattern such as "API key \w+" spells out the name of a secret, and matches any one word after it.
  const last = /[ \t](\S{1,1000})$/.exec(text.slice(-1001));
  const name = last ? text.slice(0, -last[0].length).slice(-20) : '';
  const named =
    last && IS_SECRET_NAME.test(name) && !/\.[*+]/.test(pattern) && !known.has(last[1]?.toLowerCase() ?? '')
      ? [{ start: text.length - last[0].length + 1, end: text.length }]
      : [];
  const numbers = findFirstGroups(text, LONG_NUMBER);
  return [...pieces, ...strings, ...named, ...numbers]
    .map((span) => ({ text: text.slice(span.start, span.end), start: offset + span.start }))
    .filter((secret) => /[\p{L}\p{N}]/u.test(secret.text) && !pattern.includes(secret.text));
}

/** Splits a text at white space. A URL is split further, so that its harmless parts stay readable. */
function splitPieces(text: string): { piece: string; index: number; isInAddress: boolean }[] {
  return Array.from(text.matchAll(/\S{1,1000}/g)).flatMap(({ 0: whole, index }) => {
    const isInAddress = whole.includes('://');
    const parts = whole.matchAll(isInAddress ? /[^/?&=#]+/g : /.+/gs);
    return Array.from(parts, (part) => ({ piece: part[0], index: index + part.index, isInAddress }));
  });
}

/** Finds the values that are assigned to the names in a match. A value may extend beyond the match. */
function findAssignedValues(input: string, match: Span, pattern: string, path: string): Span[] {
  const [isProse, known] = [isProseFile(path), listPatternWords(pattern)];
  const spans: Span[] = [];
  const searched = input.slice(match.start, match.end + 40);
  for (const { 0: whole, 1: operator = '', index } of searched.matchAll(ASSIGNMENT)) {
    const [at, afterOperator] = [match.start + index, match.start + index + whole.length];
    // The rule may have matched a value on the next line.
    const below = afterOperator + (matchStickyText(/\s{0,200}/y, input, afterOperator)?.length ?? 0);
    const start = below < match.end ? below : afterOperator;
    if (at > match.end) break;
    if (at < (spans.at(-1)?.end ?? 0)) continue;
    const before = input.slice(Math.max(0, at - 80), at);
    const name = /[\w.-]*$/.exec(before)?.[0] ?? '';
    const isWithin = start < match.end;
    const isPassword = IS_PASSWORD.test(before);
    const quoted = matchStickyText(/(["'`])(?:\\.|(?!\1)[^\\\n]){0,5000}\1/y, input, start);
    const word = matchStickyText(/\S{0,1000}[^\s.,;]/y, input, start) ?? '';
    const isAlone = matchStickyText(/[.,;]?[ \t\r]*$/my, input, start + word.length) !== undefined;
    // A colon assigns a value only to a key, and not to the "TODO" of a comment.
    const isKey = /(?:^|[\n{,])[ \t-]*["']?[\w.-]*$/.test(before);
    const isInPattern = name.match(WORD)?.some((each) => known.has(each.toLowerCase())) === true;
    const isSetting = isProse
      ? whole === '='
      : isInPattern && (operator.endsWith('=') || (operator.includes(':') && isKey));
    const isSecret = IS_SECRET_NAME.test(before) || isSecretName(name);
    const isSpelled = isSecret && isInPattern && /(?<!\(\?<?)[:=]/.test(pattern);
    const isNamed = ((isPassword || isSpelled) && isWithin) || (isSecret && isAlone);
    if (!isSetting && !(isNamed && (isWithin || !operator.startsWith(' is')))) continue;

    const line =
      matchStickyText(isProse ? /(?:[^\n.]|\.(?=\S)){0,1000}/y : /[^\n]{0,1000}/y, input, start) ?? '';
    const valueLength = isWithin
      ? Math.max(match.end - start, word.length)
      : isProse
        ? word.length
        : line.length;
    const value = quoted?.slice(1, -1) ?? line.slice(0, valueLength).trimEnd();
    const from = start + (quoted ? 1 : 0);
    // A value that the config spells out is not a secret.
    if (!pattern.includes(value)) spans.push({ start: from, end: from + value.length });
  }
  return spans;
}

/** Lists the words of a regular expression, in which "[Pp]assword" and "colou?r" each count as one. */
function listPatternWords(expression: string): Set<string> {
  const plain = expression.replace(/\\[a-z]/gi, ' ').replace(/\[(\p{L})\p{L}\]|\?/gu, '$1');
  return new Set(plain.toLowerCase().match(WORD));
}

/** Returns the span from the first to the last word of a piece that is not `known`. */
function trimKnownWords(piece: string, known: ReadonlySet<string>): Span {
  const own = Array.from(piece.matchAll(WORD)).filter(([word]) => !known.has(word.toLowerCase()));
  const [first, last] = [own[0], own.at(-1)];
  return first && last ? { start: first.index, end: last.index + last[0].length } : { start: 0, end: 0 };
}

function sliceSecret(text: string, { start, end }: Span): Required<Secret> {
  return { text: text.slice(start, end), start };
}
