// This module matches the parts and the references of an earlier text with those of a later one.

import { groupBy } from '../../../shared/collections.js';
import type { OutlinePart } from '../../../text/outline/model.js';
import { listPartAndAncestors } from '../../../text/outline/outline.js';
import { toTitleKey } from '../../../text/outline/title.js';
import type { ResolvedReference } from './references.js';

const CONTEXT_WORDS = 5;
const LEADING_WORDS = 12;

/** Lists the words of a text in lower case, without the numbers, which may have changed. */
function listLowerCaseWords(text: string): string[] {
  return text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}

/**
 * Pairs earlier items with later ones that have the same key. `keyFunctions` has the most reliable first. Items that
 * share a key are paired in order, but only if `inOrder` is set and both sides have equally many.
 */
function pairByKeys<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyFunctions: readonly ((item: Item) => string)[],
  inOrder = false,
): Map<Item, Item> {
  const successors = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const getKey of keyFunctions) {
    const later = groupBy(
      after.filter((item) => !taken.has(item)),
      getKey,
    );
    for (const [key, items] of groupBy(
      before.filter((item) => !successors.has(item)),
      getKey,
    )) {
      const matches = later.get(key) ?? [];
      if (key === '' || matches.length !== items.length || (items.length > 1 && !inOrder)) continue;
      for (const [at, successor] of matches.entries()) {
        successors.set(items[at] as Item, successor);
        taken.add(successor);
      }
    }
  }
  return successors;
}

/** Maps each numbered part of the earlier text to the part that it has become. */
export function matchSections(
  before: readonly OutlinePart[],
  after: readonly OutlinePart[],
): Map<OutlinePart, OutlinePart> {
  const getTitlePath = (part: OutlinePart): string =>
    listPartAndAncestors(part)
      .map(({ title }) => toTitleKey(title))
      .join('/');
  const getLeadingWords = ({ text }: OutlinePart): string =>
    listLowerCaseWords(text.slice(0, 200)).slice(0, LEADING_WORDS).join(' ');
  const getBodyWords = ({ text, title = '' }: OutlinePart): string =>
    listLowerCaseWords(text.slice(title.length, title.length + 400)).join(' ');
  const keepIfDistinctive = (words: string): string => (words.length > 20 ? words : '');
  const isNumbered = ({ number, implied }: OutlinePart): boolean => number !== '' && !implied;
  return pairByKeys(before.filter(isNumbered), after.filter(isNumbered), [
    (part) => `${getTitlePath(part)} ${getLeadingWords(part)}`,
    (part) => (part.title ? getTitlePath(part) : ''),
    ({ title }) => toTitleKey(title),
    (part) => keepIfDistinctive(getBodyWords(part)),
    (part) => keepIfDistinctive(getLeadingWords(part)),
  ]);
}

/**
 * Maps each reference to its earlier version, which is found by the words around it. The match is `certain` if the
 * words on both sides agree.
 */
export function matchReferences(
  before: readonly ResolvedReference[],
  after: readonly ResolvedReference[],
  successors: ReadonlyMap<OutlinePart, OutlinePart>,
): Map<ResolvedReference, { former: ResolvedReference; certain: boolean }> {
  const later = new Set(after);
  const getPartOffset = (reference: ResolvedReference): number | undefined => {
    const { from } = reference;
    return (from && !later.has(reference) ? successors.get(from) : from)?.span.start;
  };
  const getWordsBefore = ({ mention: { block, start, items, word }, cited }: ResolvedReference): string =>
    [
      ...listLowerCaseWords(block.passage.text.slice(Math.max(0, start - 80), start)).slice(-CONTEXT_WORDS),
      word,
      items.indexOf(cited),
    ].join(' ');
  const getWordsAfter = ({ mention: { block, end, items }, cited }: ResolvedReference): string =>
    [
      items.length - items.indexOf(cited),
      ...listLowerCaseWords(block.passage.text.slice(end, end + 80)).slice(0, CONTEXT_WORDS),
    ].join(' ');
  const words = (reference: ResolvedReference): string =>
    `${getWordsBefore(reference)}|${getWordsAfter(reference)}`;
  const withPartOffset =
    (getKey: typeof words): typeof words =>
    (reference) =>
      `${getPartOffset(reference) ?? ''} ${getKey(reference)}`;
  const pairs = pairByKeys(
    before,
    after,
    [
      withPartOffset(words),
      words,
      withPartOffset(getWordsBefore),
      (reference) =>
        /\p{L}/u.test(getWordsAfter(reference)) ? withPartOffset(getWordsAfter)(reference) : '',
    ],
    true,
  );
  return new Map(
    [...pairs].map(([former, successor]) => [
      successor,
      { former, certain: words(former) === words(successor) },
    ]),
  );
}
