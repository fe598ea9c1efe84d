import type { Gap } from '../scheme.js';
import { fromValues, numbers, type Edition } from './code.js';
import { compare, findFirstDifferingPart, next } from './order.js';
import { stringify } from './write.js';

/** Finds where editions break the rule that each number rises by one and the lower numbers then restart. */
export function* findGaps(editions: readonly Edition[]): Generator<Gap> {
  const [oldest] = editions;
  // A number is taken once a draft has it, and a gap that has been reported is not reported again.
  const accounted = new Set(
    editions.flatMap((edition) => [edition, next(edition, 'final')]).map((each) => stringify(each)),
  );
  for (const [index, edition] of editions.entries()) {
    const previous = editions[index - 1];
    if (!oldest || !previous) continue;
    const missing = listPrerequisites(edition).filter(
      (each) => compare(each, oldest) > 0 && !accounted.has(stringify(each)),
    );
    for (const each of missing) accounted.add(stringify(each));
    const gap = missing.length > 0 && explainGap(previous, edition);
    // After 2e1u2c comes 2e2u, even if 2e1u itself is unknown.
    if (gap && compare(gap.skipped, edition) !== 0) yield gap;
  }
}

/** Lists the editions that must precede one: one for the lowest number of the final text, and one for the draft. */
function listPrerequisites({ edition, update = 0, correction = 0, draft = 0 }: Edition): Edition[] {
  const final = correction
    ? [edition, update, correction - 1]
    : update
      ? [edition, update - 1]
      : [edition - 1];
  const earlier = [
    ...(final[0] ? [final] : []),
    ...(draft > 1 ? [[edition, update, correction, draft - 1]] : []),
  ];
  return earlier.map(fromValues);
}

function explainGap(previous: Edition, edition: Edition): Gap {
  const part = findFirstDifferingPart(edition, previous) ?? 'draft';
  const skipped = part === 'draft' ? next(previous, 'draft') : next(next(previous, 'final'), part);
  const expected = edition.draft ? { draft: 1, ...skipped } : skipped;
  const kept = numbers.slice(numbers.indexOf(part) + 1).find((lower) => edition[lower] !== expected[lower]);
  const notRestarted = skipped[part] === edition[part] ? kept : undefined;
  return { previous, edition, skipped, expected, notRestarted };
}
