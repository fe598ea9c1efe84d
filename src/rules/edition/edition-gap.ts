import type { Document } from '../../documents/model.js';
import { fromValues, numbers, type Edition } from '../../edition/code.js';
import { compare, distinct, firstDifference, next, same } from '../../edition/order.js';
import { likelyEdition } from '../../edition/reading.js';
import { stringify } from '../../edition/write.js';
import type { RelatedLocation } from '../../finding.js';
import { declaredAt } from '../phrases.js';
import { defineRule, type Problem } from '../rule.js';

export const editionGap = defineRule({
  id: 'edition-gap',
  level: 'note',
  summary: 'A number is skipped, or a lower number did not restart.',
  description:
    'Readers who see a gap wonder what they missed. Each number rises by one, and the lower numbers restart ' +
    'when a higher one rises. Files, tags and what a working file declared at the base all count. ' +
    'Nothing is expected before the oldest known edition.',
  remedy: 'Renumber the edition if it is not yet published, or add the one that is missing.',
  needs: ['base'],
  *check({ documents }) {
    const reportedTags = new Set<string>();
    for (const document of documents) {
      for (const { edition, previous } of gapsIn(knownEditions(document))) {
        const copy = document.copies.find((each) => same(each.edition, edition));
        const tag = document.tags.find((each) => same(each.edition, edition))?.name;
        const [anchor] = document.copies;
        if (copy)
          yield { at: declaredAt(copy), ...describe(document, edition, previous, stringify(edition)) };
        // One line of tags may serve many documents.
        else if (tag !== undefined && anchor && !reportedTags.has(tag)) {
          reportedTags.add(tag);
          yield { at: { path: anchor.path }, ...describe(document, edition, previous, `The tag ${tag}`) };
        }
      }
    }
  },
});

function knownEditions({ editions, copies, former }: Document): Edition[] {
  // A malformed name has its own finding, and should not leave a gap as well.
  const meant = copies.flatMap(({ declarations }) =>
    declarations.slice(0, 1).map(({ reading }) => likelyEdition(reading)),
  );
  return distinct([
    ...editions,
    ...meant,
    ...former.filter(({ working }) => working).map(({ edition }) => edition),
  ]);
}

function* gapsIn(editions: readonly Edition[]): Generator<{ edition: Edition; previous: Edition }> {
  const [oldest] = editions;
  // A number is taken once a draft has it, and a gap that has been reported is not reported again.
  const accounted = new Set(
    editions.flatMap((edition) => [edition, next(edition, 'final')]).map((each) => stringify(each)),
  );
  for (const [index, edition] of editions.entries()) {
    const previous = editions[index - 1];
    if (!oldest || !previous) continue;
    const missing = prerequisites(edition).filter(
      (each) => compare(each, oldest) > 0 && !accounted.has(stringify(each)),
    );
    for (const each of missing) accounted.add(stringify(each));
    if (missing.length > 0) yield { edition, previous };
  }
}

/** The editions that must have come before: one for the lowest number of the final text, one for the draft. */
function prerequisites({ edition, update = 0, correction = 0, draft = 0 }: Edition): Edition[] {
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

function describe(
  document: Document,
  edition: Edition,
  previous: Edition,
  subject: string,
): Omit<Problem, 'at'> {
  const part = firstDifference(edition, previous) ?? 'draft';
  const step = part === 'draft' ? next(previous, 'draft') : next(next(previous, 'final'), part);
  const expected = edition.draft ? { draft: 1, ...step } : step;
  const kept = numbers.slice(numbers.indexOf(part) + 1).find((lower) => edition[lower] !== expected[lower]);
  const fault =
    step[part] === edition[part] && kept
      ? `but its ${kept} number did not restart: ${stringify(expected)} is missing`
      : `which skips ${stringify(step)}`;
  return {
    message: `${subject} follows ${stringify(previous)}, ${fault}.`,
    help: `number it ${stringify(expected)} if it is not yet published, or add what is missing`,
    related: deletedBetween(document, previous, edition),
  };
}

function deletedBetween({ former }: Document, previous: Edition, edition: Edition): RelatedLocation[] {
  return former
    .filter(
      (copy) => copy.edition && compare(previous, copy.edition) < 0 && compare(copy.edition, edition) < 0,
    )
    .map(({ path }) => ({ location: { path }, message: 'deleted by this change' }));
}
