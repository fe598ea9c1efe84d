// What a team's own pattern has caught may be a key of any shape, so it is secret unless it is plainly harmless.

import { holdsSentences } from './passwords.js';
import { isRandom } from './shapes.js';

/** Parts of an expression that stand for text which the config does not spell out. */
const OPEN_ENDED = /\\[dDwWSpP]|\[\^|\[[^\]]*\w-\w|(?<!\\)\./;
const WORD = /[\p{L}\p{N}]+/gu;
/** Three ordinary words in a row, unless they are a value. */
const SENTENCE =
  /(?<![\p{L}\p{N}]|=[ \t]?["']?)\p{L}\p{Ll}{0,30}(?:,? \p{L}\p{Ll}{0,30}){2,200}(?![^\s"'`),.;:?])/gu;
/** Signs that stand around a value and are no part of it. */
const AROUND = /^[\s"'`=:([{<>,;._/-]+|(?<![\s"'`=:()[\]{}<>,;._/-])[\s"'`=:()[\]{}<>,;._/-]+$/g;
/** Those of cards, accounts and persons. A date has eight digits, and an amount has commas. */
const LONG_NUMBER = /\d(?:[ -]?\d){8,40}/g;

/** What no word of prose has: a value, a sign or several capitals within it, or very many letters. */
const NO_WORD = /=.|[\p{L}\p{N}][!#$%^&*_+~]+[\p{L}\p{N}]{2}|[a-z][A-Z]\w*[a-z][A-Z]|[A-Z]{18}|[a-z]{24}/u;

/** The secrets in a match of `pattern`, and in the value after it where the pattern matches only a name. */
export function secretsOfMatch(match: RegExpExecArray, pattern: string, path: string): string[] {
  const end = match.index + match[0].length;
  const after = /^[^\n]*/.exec(match.input.slice(end, end + 300))?.[0] ?? '';
  const given = secretsOf(valueAfter(match, after), pattern, path);
  if (!OPEN_ENDED.test(pattern)) return given;
  // A match may stop in the middle of a key.
  const rest = /\w$/.test(match[0]) ? (/^\w*/.exec(after)?.[0] ?? '') : '';
  const secrets = secretsOf(match[0] + rest, pattern, path);
  // A message can quote the match and its groups, which may be too short to be known as parts of a secret.
  const parts = match.filter((part) => part && secrets.some((secret) => secret.includes(part)));
  return [...given, ...secrets, ...parts];
}

/** With its sign. A colon gives a value only to a key, and not to the "TODO" of a comment or the "http" of an address. */
function valueAfter({ 0: text, index, input }: RegExpExecArray, after: string): string {
  const own = /[:=][ \t]*["']?$/.exec(text.slice(-20))?.[0] ?? '';
  const value = /^[\w-]*["']?[ \t]*((?:=|:(?!\/\/)).*)/.exec(own + after)?.[1] ?? '';
  const isKey = /(?:^|[\n{,])[ \t-]*["']?[\w.-]*$/.test(input.slice(Math.max(0, index - 80), index));
  return isKey || value.startsWith('=') ? value : '';
}

/** What is left of a text without the words that `spelled` has, its sentences and, in prose, its words and figures. */
export function secretsOf(text: string, spelled: string, path: string): string[] {
  const known = spelled.toLowerCase();
  const seeksPassword = /passw|passphrase|pwd/.test(known);
  const isProse = holdsSentences(path) && !seeksPassword;
  const unknown = (chunk: string): string => {
    const own = [...chunk.matchAll(WORD)].filter(([word]) => known.includes(word.toLowerCase()));
    let [start, end] = [0, chunk.length];
    for (const { 0: word, index } of own) {
      if (!/[\p{L}\p{N}]/u.test(chunk.slice(start, index))) start = index + word.length;
    }
    for (const { 0: word, index } of own.reverse()) {
      if (!/[\p{L}\p{N}]/u.test(chunk.slice(index + word.length, end))) end = index;
    }
    return chunk.slice(start, end).replace(AROUND, '');
  };
  const rest = seeksPassword || isProse ? text : text.replace(SENTENCE, ' ');
  const chunks = rest.replace(/=[ \t]+/g, '=').match(/\S{1,1000}/g) ?? [];
  return [
    ...chunks.filter((chunk) => !isProse || isOdd(chunk)).map(unknown),
    ...(text.match(LONG_NUMBER) ?? []),
  ].filter((secret) => /[\p{L}\p{N}]/u.test(secret));
}

/** Whether a piece of prose is other than a word, a figure, a date, an edition or the number of a section. */
function isOdd(chunk: string): boolean {
  const runs = chunk.match(/[a-z\d]{6,}/gi) ?? [];
  const isMixed = (run: string): boolean => /[a-z]\d|\d[a-z]{3}/i.test(run) && !/^(?:\d+[eucd])+$/.test(run);
  return NO_WORD.test(chunk) || isRandom(chunk) || runs.some(isMixed);
}
