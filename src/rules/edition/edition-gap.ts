import { isBinding } from '../../documents/edition-status.js';
import type { Catalog, Copy, Document } from '../../documents/model.js';
import { formatInDocumentNotation, locateDeclaration } from '../../documents/phrases.js';
import type { Edition } from '../../notation/edition/code.js';
import { getLikelyEdition } from '../../notation/edition/reading.js';
import type { Gap } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import type { RelatedLocation } from '../../shared/finding.js';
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
      getFolderSeries,
    );
    const sharers = groupBy(
      documents.filter(({ tags }) => tags.length > 0),
      ({ tags }) => tags[0]?.name,
    );
    // A skipped number is no fault unless the numbering is known to be the document's.
    for (const document of documents.filter(({ evidence }) => evidence !== 'guess')) {
      const { scheme, copies, tags } = document;
      // An exhibit need not be in every edition's folder.
      const series = new Set(copies.map(getFolderSeries).filter(Boolean));
      const siblingCopies = [...series].flatMap((each) => folders.get(each) ?? []);

      // Numbered documents that share their tags may each have their own number.
      const hasOwnNumbers = !scheme.promisesReview && (sharers.get(tags[0]?.name)?.length ?? 0) > 1;
      const sequences = hasOwnNumbers
        ? [listEditionsInFiles(document, siblingCopies), tags.map(({ edition }) => edition)]
        : [[...document.editions, ...listEditionsInFiles(document, siblingCopies)]];

      for (const gap of sequences.flatMap((editions) => [...scheme.findGaps(scheme.distinct(editions))])) {
        const related = findCauses(document, gap, changeOf);
        const copy = copies.find(
          (each) => isBinding(document, each) && scheme.equals(each.edition, gap.edition),
        );
        const tag = tags.find(({ edition }) => scheme.equals(edition, gap.edition))?.name;
        if (copy) {
          yield {
            at: locateDeclaration(copy),
            related,
            ...describeGap(document, gap, formatInDocumentNotation(document, gap.edition)),
          };
        }
        // One series of tags may serve many documents.
        else if (tag !== undefined && copies[0] && !reportedTags.has(tag)) {
          reportedTags.add(tag);
          yield { at: { path: copies[0].path }, related, ...describeGap(document, gap, `The tag ${tag}`) };
        }
      }
    }
  },
});

/** Returns a key that is equal for all copies in `terms/1e/`, `terms/2e/` and so on. */
function getFolderSeries({ declarations: [name] }: Copy): string | undefined {
  return name?.place === 'folder name' ? name.renamed?.('\0').replace(/(?<=\0[^/]*)\/.*/s, '') : undefined;
}

function listEditionsInFiles(document: Document, siblingCopies: readonly Copy[]): (Edition | undefined)[] {
  const [copies, former] = [document.copies, document.former].map((all) =>
    all.filter((copy) => isBinding(document, copy)),
  ) as [Copy[], Copy[]];
  // A malformed name has its own finding, and should not leave a gap as well.
  const intended = copies.map(({ declarations: [first] }) => first && getLikelyEdition(first.reading));
  const others = [...former.filter(({ working }) => working), ...siblingCopies].map(({ edition }) => edition);
  return [...intended, ...others];
}

function describeGap(
  document: Document,
  { previous, skipped, expected, notRestarted }: Gap,
  subject: string,
): Pick<Problem, 'message' | 'help'> {
  const write = (each: Edition): string => formatInDocumentNotation(document, each);
  const detail = notRestarted
    ? `but its ${notRestarted} number did not restart: ${write(expected)} is missing`
    : `which skips ${write(skipped)}`;
  return {
    message: `${subject} follows ${write(previous)}, ${detail}.`,
    help: `number it ${write(expected)} if it is not yet published, or add what is missing`,
  };
}

/** Finds the files through which this change opened the gap, other than those of the later edition. */
function findCauses(
  { scheme, copies, former }: Document,
  { previous, edition }: Gap,
  changeOf: Catalog['changeOf'],
): RelatedLocation[] {
  const deleted = former.filter(
    (copy) =>
      copy.edition && scheme.compare(previous, copy.edition) < 0 && scheme.compare(copy.edition, edition) < 0,
  );
  const earlier = copies.filter((copy) => scheme.equals(copy.edition, previous));
  const added = earlier.every(({ path }) => changeOf(path) === 'added') ? earlier.slice(0, 1) : [];
  return [
    ...deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
    ...added.map((copy) => ({ location: locateDeclaration(copy), message: 'the edition before the gap' })),
  ];
}
