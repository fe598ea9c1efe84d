import { groupBy } from '../collections.js';
import type { Copy, Document, Revision } from '../documents/model.js';
import { editionsAtBase, previousOf } from '../documents/standing.js';
import type { Edition } from '../edition/code.js';
import { isAmong, next, review, same } from '../edition/order.js';
import { stringify } from '../edition/write.js';
import { fileType } from '../readers/formats.js';
import type { Comparison } from '../redline/model.js';
import { compareVersions } from './comparison.js';
import { byLegibility, variantOf } from './filing.js';
import type { Inquiry } from './inquiry.js';
import { textOfEdition } from './predecessor.js';
import { fingerprintOf, isSameText } from './version.js';

export interface Revised {
  revisions: Revision[];
  /** For each edition that is new or released, one for each of its languages. */
  comparisons: Comparison[];
}

/** The copies of one edition in one language. */
interface Subject {
  edition: Edition;
  copies: Copy[];
  /** It is new since the base, or being released. */
  fresh: boolean;
}

/** Compares a document's current copies with the edition before theirs. Redlines are drawn if `drawing`. */
export async function revise(document: Document, inquiry: Inquiry, drawing: boolean): Promise<Revised> {
  const revised: Revised = { revisions: [], comparisons: [] };
  for (const { edition, copies, fresh } of await subjectsOf(document, inquiry)) {
    const previous = previousOf(document, edition);
    const asked = previous ? review(previous, edition) : 'everything';
    const comparison: Comparison = {
      document: document.name,
      path: copies[0]?.path ?? '',
      from: previous && { name: stringify(previous), edition: previous },
      to: { name: stringify(edition), edition },
      review: asked,
    };
    if (fresh) revised.comparisons.push(comparison);
    if (!previous || (asked === 'everything' && !(fresh && drawing))) continue;

    comparison.obstacle = `the text of ${stringify(previous)} was not found`;
    for (const copy of copies) {
      // Texts in two formats differ in more than their authors meant, so those are compared only as a last resort.
      const exact = comparison.assessment !== undefined;
      // Data says the same as the text that it stands beside, only in pieces.
      if (exact && fileType(copy.path).kind === 'data') continue;
      const tagFirst = copy.working || inquiry.release !== undefined;
      const before = await textOfEdition(document, previous, copy, inquiry.shelf, { tagFirst, exact });
      const now = before && (await inquiry.shelf.now(copy));
      if (!before || !now) continue;
      const compared = await compareVersions(before, now, [previous, edition]);
      if (!comparison.assessment) {
        const unread = (await now.says()).prose ? before : now;
        comparison.obstacle = compared ? undefined : `the words of ${unread.file.path} cannot be read`;
        if (compared) Object.assign(comparison, { path: copy.path, assessment: compared.assessment });
        if (compared && fresh && drawing) comparison.redline = compared.redline();
      }
      if (asked === 'everything' && compared) break;
      if (!compared) continue;
      const fingerprint = await fingerprintOf(now, edition);
      revised.revisions.push({ document, copy, edition, previous, fingerprint, ...compared.assessment });
    }
  }
  return revised;
}

async function subjectsOf(document: Document, inquiry: Inquiry): Promise<Subject[]> {
  const { repository, release, changedOnly } = inquiry;
  const changeOf = (path: string): unknown => repository.change?.files.get(path);
  const before = editionsAtBase(document, changeOf);
  const released =
    release?.reading.valid && release.documents.includes(document) ? release.reading.edition : undefined;

  const current = await Promise.all(
    document.copies.toSorted(byLegibility).map(async (copy) => {
      if (released && release?.copies.includes(copy)) {
        // A file that contradicts the tag has its own finding.
        const agrees = !copy.edition || same(next(copy.edition, 'final'), next(released, 'final'));
        return agrees ? [{ copy, edition: released, fresh: true }] : [];
      }
      const changed = changeOf(copy.path) !== undefined;
      if (changedOnly && !changed) return [];
      const edition = copy.edition ?? (await taggedCorrection(document, copy, inquiry));
      if (!edition || !(changed || same(edition, document.editions.at(-1)))) return [];
      return [{ copy, edition, fresh: changed && copy.edition !== undefined && !isAmong(edition, before) }];
    }),
  );
  const groups = groupBy(current.flat(), ({ copy, edition }) => `${stringify(edition)} ${variantOf(copy)}`);
  return [...groups.values()].flatMap((group) =>
    group[0] ? [{ ...group[0], copies: group.map(({ copy }) => copy) }] : [],
  );
}

/** A file that declares nothing holds the latest edition for as long as it has the words of that tag. */
async function taggedCorrection(
  { tags }: Document,
  copy: Copy,
  { shelf }: Inquiry,
): Promise<Edition | undefined> {
  const tag = tags.at(-1);
  if (!copy.working || !tag?.edition.correction) return undefined;
  const [tagged, now] = await Promise.all([shelf.atTag(tag.name, copy), shelf.now(copy)]);
  return tagged && now && (await isSameText(tagged, now)) ? tag.edition : undefined;
}
