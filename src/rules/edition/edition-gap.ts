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
    // A skipped number is no fault unless the numbering is known to be the document's.
    const certain = documents.filter(({ evidence }) => evidence !== 'guess');
    const byFirstTag = groupBy(certain, ({ tags }) => tags[0]?.name);
    for (const document of certain) {
      const { scheme, copies, tags } = document;
      // An exhibit need not be in every edition's folder.
      const series = new Set(copies.map(getFolderSeries).filter(Boolean));
      const siblingCopies = [...series].flatMap((each) => folders.get(each) ?? []);
      const sharesTags = (byFirstTag.get(tags[0]?.name)?.length ?? 0) > 1;

      for (const gap of listGaps(document, siblingCopies, sharesTags)) {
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

function listGaps(document: Document, siblingCopies: readonly Copy[], sharesTags: boolean): Gap[] {
  const { scheme, editions, tags } = document;
  const findGaps = (some: readonly (Edition | undefined)[]): Gap[] => [
    ...scheme.findGaps(scheme.distinct(some)),
  ];
  const inFiles = listEditionsInFiles(document, siblingCopies);
  const gaps = findGaps([...editions, ...inFiles]);
  if (scheme.promisesReview || !sharesTags) return gaps;
  // Numbered documents that share their tags may each have their own number, so a tag can only close a file's gap.
  const own = [inFiles, tags.map(({ edition }) => edition)].flatMap(findGaps).map(({ edition }) => edition);
  return gaps.filter(({ edition }) => scheme.isAmong(edition, own));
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
