import type { Copy } from '../../documents/model.js';
import { formatInDocumentNotation, locateDeclaration } from '../../documents/phrases.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import { defineRule } from '../api/rule.js';

export const editionDuplicate = defineRule({
  id: 'edition-duplicate',
  level: 'error',
  summary: 'Two files claim the same edition of a document.',
  description:
    'An edition names exactly one text. Copies in different formats, languages or notations may share it, ' +
    'and so may a working file and its published copy; two files that are alike in all these ways may not.',
  remedy: 'Delete one of the files, or give the newer text an edition of its own.',
  *checkDocument(document, { changeOf }) {
    const { scheme, copies, evidence } = document;
    const patternHint =
      evidence === 'config' ? '; if they are different documents, put {name} in the pattern' : '';
    for (const [claim, rivals] of groupBy(copies, (copy) => getClaimKey(copy, scheme))) {
      // The file that was there first keeps its edition.
      const getChangeRank = ({ path }: Copy): number =>
        [undefined, 'modified', 'added'].indexOf(changeOf(path));
      const [first, ...later] = rivals.toSorted((a, b) => getChangeRank(a) - getChangeRank(b));
      if (claim === undefined || !first?.edition) continue;
      for (const rival of later) {
        yield {
          at: locateDeclaration(rival),
          message: `${rival.path} and ${first.path} both claim ${formatInDocumentNotation(document, first.edition)}.`,
          help: `delete one of them, or give the newer text an edition of its own${patternHint}`,
          related: [{ location: locateDeclaration(first), message: 'also claimed here' }],
        };
      }
    }
  },
});

function getClaimKey(
  { primary, declarations, edition, format, working }: Copy,
  scheme: Scheme,
): string | undefined {
  // A malformed name has its own finding.
  if (!primary || !edition || (!working && primary !== declarations[0])) return undefined;
  // A suffix that a file manager adds to a duplicate, such as " - Copy", does not make it another format.
  const plainFormat = format.toLowerCase().replace(/^(?: - copy| copy(?: \d+)?| ?\(\d+\))+/, '');
  return [scheme.write(edition, primary.reading.notation), plainFormat, working].join('\0');
}
