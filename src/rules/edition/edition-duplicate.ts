import { groupBy } from '../../collections.js';
import type { Copy } from '../../documents/model.js';
import { stringify } from '../../edition/write.js';
import { declaredAt } from '../phrases.js';
import { defineRule } from '../rule.js';

export const editionDuplicate = defineRule({
  id: 'edition-duplicate',
  level: 'error',
  summary: 'Two files claim the same edition of a document.',
  description:
    'An edition names exactly one text. Copies in different formats, languages or notations may share it, ' +
    'and so may a working file and its published copy; two files that are alike in all these ways may not.',
  remedy: 'Delete one of the files, or give the newer text an edition of its own.',
  *check({ documents, changeOf }) {
    for (const { copies } of documents) {
      for (const [claim, rivals] of groupBy(copies, claimOf)) {
        // The file that was there first keeps its edition.
        const age = ({ path }: Copy): number => [undefined, 'modified', 'added'].indexOf(changeOf(path));
        const [first, ...later] = rivals.toSorted((a, b) => age(a) - age(b));
        if (claim === undefined || !first?.edition) continue;
        for (const rival of later) {
          yield {
            at: declaredAt(rival),
            message: `${rival.path} and ${first.path} both claim ${stringify(first.edition)}.`,
            help: 'delete one of them, or give the newer text an edition of its own',
            related: [{ location: declaredAt(first), message: 'also claimed here' }],
          };
        }
      }
    }
  },
});

function claimOf({ primary, declarations, edition, format, working }: Copy): string | undefined {
  // A malformed name has its own finding.
  if (!primary || !edition || (!working && primary !== declarations[0])) return undefined;
  return [stringify(edition), primary.reading.notation, format.toLowerCase(), working].join('\0');
}
