// What the parts and the references of an earlier text have become in a later one.

import { groupBy } from '../../../shared/collections.js';
import type { Part } from '../../../text/outline/model.js';
import { lineage } from '../../../text/outline/outline.js';
import { titleKey } from '../../../text/outline/title.js';
import type { Reference } from './references.js';

const CONTEXT = 5;
const OPENING = 12;

/** Lower case, and without the numbers that may have changed. */
function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}

/**
 * Pairs earlier items with later ones that show the same sign, trying the surest sign first. Where several show one
 * sign they are paired in order, but only if `inOrder` and each side has as many.
 */
function pairUp<Item>(
  before: readonly Item[],
  after: readonly Item[],
  signs: readonly ((item: Item) => string)[],
  inOrder = false,
): Map<Item, Item> {
  const heirs = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const sign of signs) {
    const later = groupBy(
      after.filter((item) => !taken.has(item)),
      sign,
    );
    for (const [key, items] of groupBy(
      before.filter((item) => !heirs.has(item)),
      sign,
    )) {
      const matches = later.get(key) ?? [];
      if (key === '' || matches.length !== items.length || (items.length > 1 && !inOrder)) continue;
      for (const [at, heir] of matches.entries()) {
        heirs.set(items[at] as Item, heir);
        taken.add(heir);
      }
    }
  }
  return heirs;
}

/** What each part has become. */
export function heirsOf(before: readonly Part[], after: readonly Part[]): Map<Part, Part> {
  const titles = (part: Part): string =>
    lineage(part)
      .map(({ title }) => titleKey(title))
      .join('/');
  const opening = ({ text }: Part): string => wordsIn(text.slice(0, 200)).slice(0, OPENING).join(' ');
  const body = ({ text, title = '' }: Part): string =>
    wordsIn(text.slice(title.length, title.length + 400)).join(' ');
  const telling = (words: string): string => (words.length > 20 ? words : '');
  const numbered = ({ number, implied }: Part): boolean => number !== '' && !implied;
  return pairUp(before.filter(numbered), after.filter(numbered), [
    (part) => `${titles(part)} ${opening(part)}`,
    (part) => (part.title ? titles(part) : ''),
    ({ title }) => titleKey(title),
    (part) => telling(body(part)),
    (part) => telling(opening(part)),
  ]);
}

/** The earlier self of each reference, found by the words around it. It is `certain` if those on both sides agree. */
export function formerSelves(
  before: readonly Reference[],
  after: readonly Reference[],
  heirs: ReadonlyMap<Part, Part>,
): Map<Reference, { former: Reference; certain: boolean }> {
  const later = new Set(after);
  const place = (reference: Reference): number | undefined => {
    const { from } = reference;
    return (from && !later.has(reference) ? heirs.get(from) : from)?.span.start;
  };
  const lead = ({ mention: { block, start, items, word }, cited }: Reference): string =>
    [
      ...wordsIn(block.passage.text.slice(Math.max(0, start - 80), start)).slice(-CONTEXT),
      word,
      items.indexOf(cited),
    ].join(' ');
  const trail = ({ mention: { block, end, items }, cited }: Reference): string =>
    [
      items.length - items.indexOf(cited),
      ...wordsIn(block.passage.text.slice(end, end + 80)).slice(0, CONTEXT),
    ].join(' ');
  const words = (reference: Reference): string => `${lead(reference)}|${trail(reference)}`;
  const placed =
    (sign: typeof words): typeof words =>
    (reference) =>
      `${place(reference) ?? ''} ${sign(reference)}`;
  const pairs = pairUp(
    before,
    after,
    [
      placed(words),
      words,
      placed(lead),
      (reference) => (/\p{L}/u.test(trail(reference)) ? placed(trail)(reference) : ''),
    ],
    true,
  );
  return new Map(
    [...pairs].map(([former, heir]) => [heir, { former, certain: words(former) === words(heir) }]),
  );
}
