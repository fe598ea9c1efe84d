// References that were left as they were while their sections got other numbers.

import { groupBy } from '../collections.js';
import type { Part } from '../outline/model.js';
import { lineage } from '../outline/outline.js';
import { keyOf } from '../outline/tiers.js';
import { titleKey } from '../outline/title.js';
import type { BadReference } from './model.js';
import { located, resolveReferences, type Reference } from './references.js';
import { named, type Text } from './text.js';

const CONTEXT = 5;
const OPENING = 12;

export function findRenumbered(
  references: readonly Reference[],
  text: Text,
  earlier: Text,
): Map<Reference, BadReference> {
  const heirs = heirsOf(earlier.outline.parts, text.outline.parts);
  const survivors = new Set(heirs.values());
  const formerOf = formerReferences(resolveReferences(earlier).references, heirs);

  const faults = new Map<Reference, BadReference>();
  for (const reference of references) {
    const { former, certain } = formerOf(reference);
    const [was, rival] = former?.found.best ?? [];
    if (!former || !was || rival || reference.mention.doubtful) continue;
    const [meant, target] = [heirs.get(was), reference.found.best[0]];
    const moved =
      meant &&
      (meant.number !== was.number || keyOf(meant.path) !== keyOf(was.path)) &&
      !reference.found.best.includes(meant);
    // Its section is gone, and one that was there before has taken over the number.
    const replaced = !meant && target !== undefined && survivors.has(target);
    if (!moved && !replaced) continue;
    faults.set(reference, {
      ...located({ ...reference, found: former.found }, text, certain ? meant : undefined),
      kind: 'renumbered',
      was: was.title ?? `${was.text.split(/\s+/, 6).join(' ')}\u2026`,
      meant: meant && named(text, meant, reference.mention.word),
    });
  }
  return faults;
}

/** Lower case, and without the numbers that may have changed. */
function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}

/** What each part has become. They are known by whatever is found once on each side, the surest sign first. */
function heirsOf(before: readonly Part[], after: readonly Part[]): Map<Part, Part> {
  const titles = (part: Part): string =>
    lineage(part)
      .map(({ title }) => titleKey(title))
      .join('/');
  const opening = ({ text }: Part): string => wordsIn(text.slice(0, 200)).slice(0, OPENING).join(' ');
  const body = ({ text, title = '' }: Part): string =>
    wordsIn(text.slice(title.length, title.length + 400)).join(' ');
  const signs: ((part: Part) => string)[] = [
    (part) => `${titles(part)} ${opening(part)}`,
    (part) => (part.title ? titles(part) : ''),
    ({ title }) => titleKey(title),
    (part) => (body(part).length > 20 ? body(part) : ''),
    (part) => (opening(part).length > 20 ? opening(part) : ''),
  ];

  const heirs = new Map<Part, Part>();
  const taken = new Set<Part>();
  const numbered = ({ number, implied }: Part): boolean => number !== '' && !implied;
  for (const sign of signs) {
    const later = groupBy(
      after.filter((part) => numbered(part) && !taken.has(part)),
      sign,
    );
    for (const [key, [part, twin]] of groupBy(
      before.filter((each) => numbered(each) && !heirs.has(each)),
      sign,
    )) {
      const [heir, other] = later.get(key) ?? [];
      if (!key || !part || twin || !heir || other) continue;
      heirs.set(part, heir);
      taken.add(heir);
    }
  }
  return heirs;
}

/** Finds the earlier self of a reference: the same number, among the same words. It is `certain` if all of them agree. */
function formerReferences(
  earlier: readonly Reference[],
  heirs: ReadonlyMap<Part, Part>,
): (reference: Reference) => { former?: Reference; certain: boolean } {
  const sides = ({ mention: { block, start, end, word }, cited }: Reference): [string, string, string] => [
    `${word} ${cited.number}`,
    wordsIn(block.passage.text.slice(Math.max(0, start - 80), start))
      .slice(-CONTEXT)
      .join(' '),
    wordsIn(block.passage.text.slice(end, end + 80))
      .slice(0, CONTEXT)
      .join(' '),
  ];
  const byWords = groupBy(earlier, (reference) => sides(reference).join('|'));
  const byPlace = groupBy(earlier, ({ from }) => from && heirs.get(from));
  return (reference) => {
    const own = sides(reference);
    const neighbours = (byPlace.get(reference.from) ?? [])
      .slice(0, 200)
      .filter((other) => sides(other)[0] === own[0]);
    const [same, twin] = byWords.get(own.join('|')) ?? [];
    const exact =
      neighbours.find((other) => sides(other).join('|') === own.join('|')) ?? (twin ? undefined : same);
    const former =
      exact ??
      neighbours.find((other) => sides(other).some((side, at) => at > 0 && side !== '' && side === own[at]));
    return { former, certain: exact !== undefined };
  };
}
