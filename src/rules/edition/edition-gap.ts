import { groupBy } from '../../shared/collections.js';
import type { Catalog, Copy, Document } from '../../documents/model.js';
import { fromValues, numbers, type Edition } from '../../notation/edition/code.js';
import { compare, distinct, firstDifference, next, same } from '../../notation/edition/order.js';
import { likelyEdition } from '../../notation/edition/reading.js';
import { stringify } from '../../notation/edition/write.js';
import type { RelatedLocation } from '../../shared/finding.js';
import { declaredAt, inNotationOf } from '../../documents/phrases.js';
import { defineRule, type Problem } from '../api/rule.js';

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
  *check({ documents, changeOf }) {
    const reportedTags = new Set<string>();
    const folders = groupBy(
      documents.flatMap(({ copies }) => copies),
      folderSeries,
    );
    for (const document of documents) {
      const { copies, tags } = document;
      // An exhibit need not be in every edition's folder.
      const series = new Set(copies.map(folderSeries).filter(Boolean));
      const alongside = [...series].flatMap((each) => folders.get(each) ?? []);

      for (const gap of gapsIn(knownEditions(document, alongside))) {
        const related = causes(document, gap, changeOf);
        const copy = copies.find(({ edition }) => same(edition, gap.edition));
        const tag = tags.find(({ edition }) => same(edition, gap.edition))?.name;
        if (copy) {
          yield {
            at: declaredAt(copy),
            related,
            ...describe(document, gap, inNotationOf(document, gap.edition)),
          };
        }
        // One line of tags may serve many documents.
        else if (tag !== undefined && copies[0] && !reportedTags.has(tag)) {
          reportedTags.add(tag);
          yield { at: { path: copies[0].path }, related, ...describe(document, gap, `The tag ${tag}`) };
        }
      }
    }
  },
});

interface Gap {
  previous: Edition;
  edition: Edition;
}

/** The same for all copies in `terms/1e/`, `terms/2e/` and so on. */
function folderSeries({ declarations: [name] }: Copy): string | undefined {
  return name?.place === 'folder name' ? name.renamed?.('\0').replace(/(?<=\0[^/]*)\/.*/s, '') : undefined;
}

function knownEditions({ editions, copies, former }: Document, alongside: readonly Copy[]): Edition[] {
  // A malformed name has its own finding, and should not leave a gap as well.
  const meant = copies.map(({ declarations: [first] }) => first && likelyEdition(first.reading));
  const others = [...former.filter(({ working }) => working), ...alongside].map(({ edition }) => edition);
  return distinct([...editions, ...meant, ...others]);
}

function* gapsIn(editions: readonly Edition[]): Generator<Gap> {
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
  { previous, edition }: Gap,
  subject: string,
): Pick<Problem, 'message' | 'help'> {
  const write = (each: Edition): string => inNotationOf(document, each);
  const part = firstDifference(edition, previous) ?? 'draft';
  const step = part === 'draft' ? next(previous, 'draft') : next(next(previous, 'final'), part);
  const expected = edition.draft ? { draft: 1, ...step } : step;
  const kept = numbers.slice(numbers.indexOf(part) + 1).find((lower) => edition[lower] !== expected[lower]);
  const fault =
    step[part] === edition[part] && kept
      ? `but its ${kept} number did not restart: ${write(expected)} is missing`
      : `which skips ${write(step)}`;
  return {
    message: `${subject} follows ${write(previous)}, ${fault}.`,
    help: `number it ${write(expected)} if it is not yet published, or add what is missing`,
  };
}

/** The files by which this change opened the gap, other than the later edition's own. */
function causes(
  { copies, former }: Document,
  { previous, edition }: Gap,
  changeOf: Catalog['changeOf'],
): RelatedLocation[] {
  const deleted = former.filter(
    (copy) => copy.edition && compare(previous, copy.edition) < 0 && compare(copy.edition, edition) < 0,
  );
  const earlier = copies.filter((copy) => same(copy.edition, previous));
  const added = earlier.every(({ path }) => changeOf(path) === 'added') ? earlier.slice(0, 1) : [];
  return [
    ...deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
    ...added.map((copy) => ({ location: declaredAt(copy), message: 'the edition before the gap' })),
  ];
}
