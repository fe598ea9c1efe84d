// Each character of a secret is replaced with one asterisk, so that lines, columns and carets stay where they are.

import { groupBy, lazy, memoised } from '../../shared/collections.js';
import type { Finding } from '../../shared/finding.js';
import { createLocator, replaceSpans, type Span } from '../readers/passage.js';
import type { Secret } from './model.js';
import { findPasswords } from './passwords.js';
import { findRandomTokens, findWellKnownKeys } from './key-formats.js';

export type Mask = (text: string) => string;

export interface MaskedFile {
  text: () => string;
  /**
   * Returns the text with secrets masked only where they were found, so that a match on one line has no effect on
   * another.
   */
  inPlace: () => string;
  /** Returns the mask for the messages of a finding, which may quote the lines at its location. */
  getFindingMask: (finding: Pick<Finding, 'location' | 'places'>) => Mask;
}

/** This many consecutive characters are recognised as part of a secret, wherever a message has cut it. */
const PIECE_LENGTH = 8;
/** Anything shorter would be found in every sentence. */
const MIN_SECRET_LENGTH = 3;
/** A message quotes at most this many characters of a secret. */
const MAX_QUOTED_LENGTH = 1000;
const MAX_PIECES = 1_000_000;
/** Asterisks in this fixed wording would garble the message, and reveal a password such as "allowed". */
const FIXED_WORDING = /(" is not allowed here\.)/;
const LETTER = /[\p{L}\p{N}]/u;

/** Finds the spans of everything that looks like a secret in the text of a file. */
function findSecretSpans(text: string, path: string): Span[] {
  return [...findWellKnownKeys(text), ...findPasswords(text, path)];
}

/**
 * Finds the secrets in a file, each in several forms, since a parser may strip its punctuation or a trailing comment.
 */
export function findSecretsInFile(text: string, path: string): Secret[] {
  return findSecretSpans(text, path).flatMap((span) =>
    listSecretForms(text, span).map((form) => ({ text: form })),
  );
}

/**
 * Creates the masked views of a file. A secret that is not at its offset is searched for, since the text may be another
 * version of the file.
 */
export function createMaskedFile(path: string, text: string, secrets: readonly Secret[] = []): MaskedFile {
  const isPlaced = ({ text: secret, start }: Secret): boolean =>
    start !== undefined && text.startsWith(secret, start);
  const spans = lazy(() => [
    ...findSecretSpans(text, path),
    ...secrets.filter(isPlaced).map(({ text: { length }, start = 0 }) => ({ start, end: start + length })),
  ]);
  const getUnplacedFinder = lazy(() =>
    createSecretFinder(secrets.filter((each) => !isPlaced(each)).map((each) => each.text)),
  );
  const getTokenFinder = lazy(() => createSecretTokenFinder(secrets));
  const byLine = lazy(() => {
    const locate = lazy(() => createLocator(text));
    const lines = spans().flatMap((span) => splitSpanByLine(text, span));
    return groupBy(lines, (span) => locate()(span).line);
  });
  const getMask = memoised((lines: string): Mask => {
    const [first = 0, last = 0] = lines.split('-').map(Number);
    const here =
      lines === 'all'
        ? spans()
        : Array.from({ length: last - first + 1 }, (_, at) => byLine().get(first + at) ?? []).flat();
    const finders = [
      createSecretFinder(here.flatMap((span) => listSecretForms(text, span))),
      getUnplacedFinder(),
      getTokenFinder(),
    ];
    const mask: Mask = (message) =>
      maskSpans(message, [...finders.flatMap((find) => find(message)), ...findWellKnownKeys(message)]);
    return (message) =>
      message
        .split(FIXED_WORDING)
        .map((part, index) => (index % 2 === 0 ? mask(part) : part))
        .join('');
  });
  return {
    text: lazy(() => maskSpans(text, [...spans(), ...getUnplacedFinder()(text), ...getTokenFinder()(text)])),
    inPlace: lazy(() => maskSpans(text, spans())),
    getFindingMask({ location: { region }, places }) {
      // A parse error is reported at a single point, and may quote any part of the file.
      const isPoint = !places && region?.line === region?.endLine && region?.column === region?.endColumn;
      return getMask(!region ? '1-0' : isPoint ? 'all' : `${region.line}-${region.endLine}`);
    },
  };
}

/**
 * Creates a function that finds the random-looking tokens of some secrets, each with as much of the rest of its secret
 * as follows it. Ordinary words are left out, since a password in one place is only a word in another.
 */
export function createSecretTokenFinder(secrets: readonly Secret[]): (text: string) => Span[] {
  const rests = new Map<string, string>();
  for (const secret of secrets) {
    const text = secret.text.slice(0, MAX_QUOTED_LENGTH);
    for (const code of findRandomTokens(text).filter((each) => !/^\d{1,8}$/.test(each))) {
      const rest = text.slice(text.indexOf(code) + code.length);
      if (rest.length >= (rests.get(code)?.length ?? 0)) rests.set(code, rest);
    }
  }
  return (text) => {
    const spans: Span[] = [];
    for (const { 0: run, index } of rests.size > 0 ? text.matchAll(/[a-z\d]{6,}/gi) : []) {
      const rest = rests.get(run);
      if (rest === undefined) continue;
      let length = 0;
      while (length < rest.length && text[index + run.length + length] === rest[length]) length++;
      spans.push({ start: index, end: index + run.length + length });
    }
    return spans;
  };
}

/** Creates a function that finds secrets in a text, whole or in part. A short secret counts only as a whole word. */
export function createSecretFinder(secrets: Iterable<string>): (text: string) => Span[] {
  const [pieces, words] = [new Set<string>(), new Set<string>()];
  for (const whole of secrets) {
    const secret = whole.slice(0, pieces.size < MAX_PIECES ? MAX_QUOTED_LENGTH : PIECE_LENGTH).trim();
    for (const form of new Set([secret, secret.replace(/\s+/g, ' ')])) {
      if (form.length < PIECE_LENGTH) words.add(form);
      for (let at = 0; at + PIECE_LENGTH <= form.length; at++) pieces.add(form.slice(at, at + PIECE_LENGTH));
    }
    // A truncated quotation ends with an ellipsis.
    for (let length = MIN_SECRET_LENGTH; length < Math.min(PIECE_LENGTH, secret.length); length++) {
      words.add(`${secret.slice(0, length)}…`);
    }
  }
  return (text) => {
    const spans: Span[] = [];
    const add = (start: number, end: number): void => {
      const last = spans.at(-1);
      if (last && last.end >= start) last.end = Math.max(last.end, end);
      else spans.push({ start, end });
    };
    for (let start = 0; start < text.length && pieces.size + words.size > 0; start++) {
      if (pieces.has(text.slice(start, start + PIECE_LENGTH))) add(start, start + PIECE_LENGTH);
      if (LETTER.test(text.charAt(start - 1))) continue;
      for (let end = start + MIN_SECRET_LENGTH; end <= Math.min(start + PIECE_LENGTH, text.length); end++) {
        if (words.has(text.slice(start, end)) && !LETTER.test(text.charAt(end))) add(start, end);
      }
    }
    return spans;
  };
}

export function maskSpans(text: string, spans: readonly Span[]): string {
  const lines = spans.flatMap((span) => splitSpanByLine(text, span));
  return replaceSpans(text, lines, ({ length }) => '*'.repeat(length));
}

/** Splits a span into one span for each line, without the surrounding white space. */
function splitSpanByLine(text: string, { start, end }: Span): Span[] {
  return Array.from(text.slice(start, end).matchAll(/\S(?:[^\r\n]*\S)?/g), ({ 0: line, index }) => ({
    start: start + index,
    end: start + index + line.length,
  }));
}

function listSecretForms(text: string, span: Span): string[] {
  return splitSpanByLine(text, span).flatMap(({ start, end }) => {
    const line = text.slice(start, Math.min(end, start + MAX_QUOTED_LENGTH));
    // A comparison quotes only the part of a key that differs.
    if (!/\s/.test(line)) return [line, ...(line.match(/[\p{L}\p{N}]+/gu) ?? [])];
    return [line, /[\p{L}\p{N}][^\s"',;<}\]]*/u.exec(line)?.[0] ?? line];
  });
}
