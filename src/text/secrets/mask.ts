// Stars take the place of a secret one for one, so that lines, columns and carets stay where they are.

import { groupBy, lazy, memoised } from '../../shared/collections.js';
import type { Finding } from '../../shared/finding.js';
import { locator, replaceSpans, type Span } from '../readers/passage.js';
import type { Secret } from './model.js';
import { passwordsIn } from './passwords.js';
import { codesIn, unmistakableKeys } from './shapes.js';

export type Mask = (text: string) => string;

export interface MaskedFile {
  text: () => string;
  /** The same without the repeats of secrets, so that what is caught on one line has no effect on another. */
  inPlace: () => string;
  /** For the words of a finding, which may quote the lines of its place in the file. */
  about: (finding: Pick<Finding, 'location' | 'places'>) => Mask;
}

/** So many characters of a secret are known for a part of it, wherever a message has cut it. */
const PIECE = 8;
/** Anything shorter would be found in every sentence. */
const SHORTEST = 3;
/** A message quotes no more of a secret. */
const QUOTED = 1000;
const MAX_PIECES = 1_000_000;
/** Stars in these words would garble the message, and give away a password such as "allowed". */
const OWN_WORDS = /(" is not allowed here\.)/;
const LETTER = /[\p{L}\p{N}]/u;

/** The places of all that looks like a secret in the text of a file. */
function secretSpans(text: string, path: string): Span[] {
  return [...unmistakableKeys(text), ...passwordsIn(text, path)];
}

/** Those secrets themselves. A parser may have taken the signs off one, or the comment after it. */
export function secretsIn(text: string, path: string): Secret[] {
  return secretSpans(text, path).flatMap((span) => formsAt(text, span).map((form) => ({ text: form })));
}

/** A secret that is not at its offset is looked for, since the text may be another version of the file. */
export function maskedFile(path: string, text: string, secrets: readonly Secret[] = []): MaskedFile {
  const isPlaced = ({ text: secret, start }: Secret): boolean =>
    start !== undefined && text.startsWith(secret, start);
  const spans = lazy(() => [
    ...secretSpans(text, path),
    ...secrets.filter(isPlaced).map(({ text: { length }, start = 0 }) => ({ start, end: start + length })),
  ]);
  const findLoose = lazy(() => finderOf(secrets.filter((each) => !isPlaced(each)).map((each) => each.text)));
  const findCodes = lazy(() => codeFinderOf(secrets));
  const byLine = lazy(() => {
    const locate = lazy(() => locator(text));
    const lines = spans().flatMap((span) => linesOf(text, span));
    return groupBy(lines, (span) => locate()(span).line);
  });
  const maskOf = memoised((lines: string): Mask => {
    const [first = 0, last = 0] = lines.split('-').map(Number);
    const here =
      lines === 'all'
        ? spans()
        : Array.from({ length: last - first + 1 }, (_, at) => byLine().get(first + at) ?? []).flat();
    const finders = [finderOf(here.flatMap((span) => formsAt(text, span))), findLoose(), findCodes()];
    const mask: Mask = (said) =>
      starred(said, [...finders.flatMap((find) => find(said)), ...unmistakableKeys(said)]);
    return (said) =>
      said
        .split(OWN_WORDS)
        .map((part, index) => (index % 2 === 0 ? mask(part) : part))
        .join('');
  });
  return {
    text: lazy(() => starred(text, [...spans(), ...findLoose()(text), ...findCodes()(text)])),
    inPlace: lazy(() => starred(text, spans())),
    about({ location: { region }, places }) {
      // A parser stops at a point, and may quote any part of the file.
      const isPoint = !places && region?.line === region?.endLine && region?.column === region?.endColumn;
      return maskOf(!region ? '1-0' : isPoint ? 'all' : `${region.line}-${region.endLine}`);
    },
  };
}

/**
 * Finds the codes of some secrets, each with as much of the rest of its secret as follows it. A word that is a password
 * in one place is only a word in another.
 */
export function codeFinderOf(secrets: readonly Secret[]): (text: string) => Span[] {
  const rests = new Map<string, string>();
  for (const secret of secrets) {
    const text = secret.text.slice(0, QUOTED);
    for (const code of codesIn(text).filter((each) => !/^\d{1,8}$/.test(each))) {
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

/** Finds secrets in a text, whole or in part. A short one counts only as a word of its own. */
export function finderOf(secrets: Iterable<string>): (text: string) => Span[] {
  const [pieces, words] = [new Set<string>(), new Set<string>()];
  for (const whole of secrets) {
    const secret = whole.slice(0, pieces.size < MAX_PIECES ? QUOTED : PIECE).trim();
    for (const form of new Set([secret, secret.replace(/\s+/g, ' ')])) {
      if (form.length < PIECE) words.add(form);
      for (let at = 0; at + PIECE <= form.length; at++) pieces.add(form.slice(at, at + PIECE));
    }
    // A quotation that is cut short ends so.
    for (let length = SHORTEST; length < Math.min(PIECE, secret.length); length++) {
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
      if (pieces.has(text.slice(start, start + PIECE))) add(start, start + PIECE);
      if (LETTER.test(text.charAt(start - 1))) continue;
      for (let end = start + SHORTEST; end <= Math.min(start + PIECE, text.length); end++) {
        if (words.has(text.slice(start, end)) && !LETTER.test(text.charAt(end))) add(start, end);
      }
    }
    return spans;
  };
}

export function starred(text: string, spans: readonly Span[]): string {
  const lines = spans.flatMap((span) => linesOf(text, span));
  return replaceSpans(text, lines, ({ length }) => '*'.repeat(length));
}

/** The part of a span on each of its lines, without the white space around it. */
function linesOf(text: string, { start, end }: Span): Span[] {
  return Array.from(text.slice(start, end).matchAll(/\S(?:[^\r\n]*\S)?/g), ({ 0: line, index }) => ({
    start: start + index,
    end: start + index + line.length,
  }));
}

function formsAt(text: string, span: Span): string[] {
  return linesOf(text, span).flatMap(({ start, end }) => {
    const line = text.slice(start, Math.min(end, start + QUOTED));
    // A comparison quotes only the part of a key that differs.
    if (!/\s/.test(line)) return [line, ...(line.match(/[\p{L}\p{N}]+/gu) ?? [])];
    return [line, /[\p{L}\p{N}][^\s"',;<}\]]*/u.exec(line)?.[0] ?? line];
  });
}
