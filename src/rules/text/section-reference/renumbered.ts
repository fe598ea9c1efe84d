// References that were left as they were while their sections got other numbers.

import { compareTiers } from '../../../notation/numbering/tiers.js';
import { groupBy } from '../../../shared/collections.js';
import type { Part, Tier } from '../../../text/outline/model.js';
import { areAlike, readNumber } from '../../../text/outline/tiers.js';
import { titleKey } from '../../../text/outline/title.js';
import type { SourceText } from '../../../text/source-text.js';
import { named } from '../text.js';
import { located } from './fix.js';
import { formerSelves, heirsOf } from './match-sections.js';
import type { BadReference } from './model.js';
import { resolveReferences, type Reference } from './references.js';

export function findRenumbered(
  references: readonly Reference[],
  text: SourceText,
  earlier: SourceText,
): Map<Reference, BadReference> {
  const heirs = heirsOf(earlier.outline.parts, text.outline.parts);
  const survivors = new Set(heirs.values());
  const formers = resolveReferences(earlier).references;
  const keepsItsRange = rangesKept(formers, earlier.outline.parts, heirs);

  const faults = new Map<Reference, BadReference>();
  for (const [reference, { former, certain }] of formerSelves(formers, references, heirs)) {
    const { mention, cited, found } = reference;
    const [was, rival] = former.found.best;
    if (!was || rival || mention.doubtful) continue;
    const [meant, target] = [heirs.get(was), found.best[0]];
    const changed = former.cited.number !== cited.number;
    const moved = meant && meant.number !== was.number && !found.best.includes(meant);
    // Its section is gone, and one that was there before has taken over the number.
    const replaced = !meant && target !== undefined && survivors.has(target);
    if (changed ? !(moved && target && isBetween(target, was, meant)) : !moved && !replaced) continue;

    // It may have been written for a section that was yet to come.
    const awaited =
      target?.title &&
      !survivors.has(target) &&
      titleKey(wordsAround(reference)).includes(titleKey(target.title));
    const sure =
      certain &&
      !changed &&
      !awaited &&
      !mention.besideOther &&
      !mention.borrowed &&
      isWrittenAs(former, was) &&
      keepsItsRange(former);
    faults.set(reference, {
      ...located({ ...reference, found: former.found }, text, sure ? meant : undefined),
      kind: 'renumbered',
      was: was.title ?? `${was.text.split(/\s+/, 6).join(' ')}\u2026`,
      meant: meant && named(text, meant, mention.word),
      changed,
    });
  }
  return faults;
}

/** A reference that followed one renumbering and missed the next has a number between the old and the new. */
function isBetween(target: Part, was: Part, is: Part): boolean {
  const [number = [], ...ends] = [target, was, is].map(({ path }) => path.map(({ value }) => value));
  const sides = ends.map((end) => (end.length === number.length ? compareTiers(number, end) : 0));
  return sides.includes(-1) && sides.includes(1);
}

/** "4(b)" leads to 4.2, but may have meant something else. */
function isWrittenAs({ cited }: Reference, { path, automatic }: Part): boolean {
  const matches = (tiers: readonly Tier[]): boolean =>
    path.slice(-tiers.length).every((tier, at) => areAlike(tier, tiers[at]));
  return automatic || readNumber(cited.number).some(matches);
}

function wordsAround({ mention: { block, start, end } }: Reference): string {
  return block.passage.text.slice(Math.max(0, start - 150), end + 150);
}

/** Whether a range, with both its ends mended, would hold the same of the earlier sections. True of what is no range. */
function rangesKept(
  formers: readonly Reference[],
  parts: readonly Part[],
  heirs: ReadonlyMap<Part, Part>,
): (former: Reference) => boolean {
  const targets = new Map(formers.map(({ cited, found }) => [cited, found.best[0]]));
  const siblings = groupBy(parts, ({ owner }) => owner);
  const place = (part: Part | undefined): number => part?.span.start ?? NaN;
  return ({ cited }) => {
    if (!cited.partner) return true;
    const [first, last] = [targets.get(cited), targets.get(cited.partner)].sort(
      (a, b) => place(a) - place(b),
    );
    if (!first || !last || !(place(heirs.get(first)) <= place(heirs.get(last)))) return false;
    const lies = (...[part, from, to]: (Part | undefined)[]): boolean =>
      place(from) <= place(part) && place(part) <= place(to);
    return (siblings.get(first.owner) ?? []).every(
      (part) =>
        !heirs.has(part) ||
        lies(part, first, last) === lies(...[part, first, last].map((each) => heirs.get(each))),
    );
  };
}
