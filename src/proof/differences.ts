// How two copies of one edition differ in meaning. Formats break paragraphs and pages in their own ways,
// so each copy is compared as one run of words.

import type { Divergence } from '../documents/model.js';
import type { Edition } from '../edition/code.js';
import type { Region } from '../finding.js';
import { settingOf } from '../meaning/assess.js';
import { isEnglish } from '../meaning/language.js';
import { ofEdits } from '../meaning/passages.js';
import type { Prose, Word } from '../prose/model.js';
import type { Side } from '../redline/alignment.js';
import { editsBetween, wordsIn, type Edit } from '../redline/edits.js';
import { keysOf, withoutNoise } from './format-noise.js';
import { runOf, type Rendition, type Run } from './rendition.js';

/** Words around an edit that are read with it, so that "thirty (30) days" is seen whole. */
const CONTEXT = 12;

export function differences(source: Rendition, copy: Rendition, edition: Edition): Divergence['shifts'] {
  const [a, b] = [runOf(source), runOf(copy)];
  const [x, y] = [keysOf(a.words), keysOf(b.words)];
  // A translation under the same name, or a page that only leads to the text.
  if (isEnglish(x) !== isEnglish(y) || Math.min(x.length, y.length) < 0.1 * Math.max(x.length, y.length)) {
    return [];
  }

  const setting = settingOf(source.prose, copy.prose, [edition]);
  const edits = withoutNoise(editsBetween(a.words, b.words), a, b, copy.parsed.syntax === 'pdf');
  return edits.flatMap(({ removed, added }) => {
    const [was, is] = [around(a, removed), around(b, added)];
    const step = { before: was.side, after: is.side, edits: [], moved: false };
    return ofEdits(step, [{ removed: was.span, added: is.span }], setting).map(({ at, ...shift }) => ({
      ...shift,
      region: regionOf(at, copy.prose),
      origin: regionOf(
        wordsIn(a.words, { start: removed.start - Number(removed.start === removed.end), end: removed.end }),
        source.prose,
      ),
    }));
  });
}

function around({ words }: Run, { start, end }: Edit['added']): { side: Side; span: Edit['added'] } {
  const from = Math.max(0, start - CONTEXT);
  const near = words.slice(from, end + CONTEXT);
  return {
    side: { paragraphs: [{ kind: 'text', depth: 0, words: near }], words: near },
    span: { start: start - from, end: end - from },
  };
}

function regionOf(words: readonly Word[], { locate }: Prose): Region | undefined {
  const [first] = words;
  return first && locate({ start: first.start, end: Math.max(first.end, words.at(-1)?.end ?? 0) });
}
