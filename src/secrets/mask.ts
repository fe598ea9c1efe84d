// Stars take the place of a secret one for one, so that lines, columns and carets stay where they are.

import { groupBy, lazy, memoised } from '../collections.js';
import type { Finding } from '../finding.js';
import { locator, type Span } from '../readers/passage.js';
import { passwordsIn } from './passwords.js';
import { randomTokens, unmistakableKeys } from './shapes.js';

export type Mask = (text: string) => string;

/** For each file, the secrets that rules have caught in it. */
export type Caught = ReadonlyMap<string, ReadonlySet<string>>;

export interface MaskedFile {
  text: () => string;
  /** For the words of a finding in the file, which may quote the lines of its place. */
  about: (finding: Pick<Finding, 'location' | 'places' | 'exception'>) => Mask;
}

/** So many characters of a secret are known for a part of it, wherever a message has cut it. */
const PIECE = 8;
/** Anything shorter would be found in every sentence. */
const SHORTEST = 3;
/** A message quotes no more of a secret. */
const QUOTED = 1000;
const MAX_PIECES = 1_000_000;
const LETTER = /[\p{L}\p{N}]/u;

/** The places of all that looks like a secret in the text of a file. */
export function secretSpans(text: string, path: string): Span[] {
  return [...unmistakableKeys(text), ...randomTokens(text), ...passwordsIn(text, path)];
}

/** Those secrets themselves. A parser may have taken the signs off one, or the comment after it. */
export function secretsIn(text: string, path: string): string[] {
  return secretSpans(text, path).flatMap((span) => formsAt(text, span));
}

export function maskedFile(path: string, text: string, caught: Caught): MaskedFile {
  const spans = lazy(() => secretSpans(text, path));
  const findCaught = lazy(() => finderOf(caught.get(path) ?? []));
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
    const find = finderOf(here.flatMap((span) => formsAt(text, span)));
    return (said) => starred(said, [...find(said), ...findCaught()(said), ...unmistakableKeys(said)]);
  });
  return {
    text: lazy(() => starred(text, [...spans(), ...findCaught()(text)])),
    about({ location: { region }, places, exception }) {
      // A parser stops at a point, and may quote any part of the file.
      const isPoint = !places && region?.line === region?.endLine && region?.column === region?.endColumn;
      const mask = maskOf(!region ? '1-0' : isPoint ? 'all' : `${region.line}-${region.endLine}`);
      if (!exception) return mask;
      // A finding about a published text also quotes what the file no longer has.
      return (said) =>
        mask(said).replace(/(?<=")[^"]+(?=")/g, (part) => starred(part, secretSpans(part, path)));
    },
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
  let [masked, reached] = ['', 0];
  for (const { start, end } of spans
    .flatMap((span) => linesOf(text, span))
    .sort((a, b) => a.start - b.start)) {
    if (end <= reached) continue;
    masked += text.slice(reached, start) + '*'.repeat(end - Math.max(start, reached));
    reached = end;
  }
  return masked + text.slice(reached);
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
    return [line, /[\p{L}\p{N}][^\s"',;<}\]]*/u.exec(line)?.[0] ?? line];
  });
}
