import { groupBy } from '../collections.js';
import type { Copy, Document, Revision } from '../documents/model.js';
import { editionsAtBase, previousOf } from '../documents/standing.js';
import type { Edition } from '../edition/code.js';
import { among, next, review, same } from '../edition/order.js';
import { stringify } from '../edition/write.js';
import { fileType } from '../readers/formats.js';
import type { Comparison } from '../redline/model.js';
import { compareVersions, isMostlyKept, type Compared } from './comparison.js';
import { byLegibility, variantOf } from './filing.js';
import type { Inquiry } from './inquiry.js';
import { textOfEdition } from './predecessor.js';
import { fingerprintOf, isSameText, whyUnread, type Version } from './version.js';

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
  const released = inquiry.release?.documents.includes(document);
  for (const { edition, copies, fresh } of await subjectsOf(document, inquiry)) {
    const previous = previousOf(document, edition, released);
    const asked = previous ? review(previous, edition) : 'everything';
    const drawn = fresh && drawing;
    const judged = asked !== 'everything';
    const wanted = !judged ? 'first' : fresh || asked === 'nothing' ? 'all' : 'rewrites';
    const { outcomes, obstacle } =
      previous && (judged || drawn)
        ? await compareCopies(document, copies, [previous, edition], inquiry, wanted)
        : {
            outcomes: [],
            obstacle:
              edition.correction && !previous ? 'the edition that it corrects is not known here' : undefined,
          };

    for (const { copy, assessment, version } of outcomes) {
      if (previous && judged && (asked === 'nothing' ? assessment.shifts.length > 0 : assessment.rewritten)) {
        const fingerprint = await fingerprintOf(version, edition);
        revised.revisions.push({ document, copy, edition, previous, fingerprint, ...assessment });
      }
    }
    if (!fresh) continue;
    const [best] = outcomes;
    revised.comparisons.push({
      document: document.name,
      path: (best?.copy ?? copies[0])?.path ?? '',
      from: previous && { name: stringify(previous), edition: previous },
      to: { name: stringify(edition), edition },
      review: asked,
      assessment: best?.assessment,
      redline: drawn ? best?.redline() : undefined,
      obstacle: best ? undefined : obstacle,
    });
  }
  return revised;
}

/**
 * Compares the copies that can be. Of an update that is not new, all that matters is whether it is a rewrite.
 * The obstacle is the first that any met.
 */
async function compareCopies(
  document: Document,
  copies: readonly Copy[],
  [previous, edition]: [Edition, Edition],
  { shelf, release }: Inquiry,
  wanted: 'first' | 'all' | 'rewrites',
): Promise<{ outcomes: (Compared & { copy: Copy; version: Version })[]; obstacle?: string }> {
  const outcomes = [];
  let obstacle: string | undefined;
  let hasOne = false;
  for (const copy of copies) {
    // Data says the same as the text that it stands beside, only in pieces.
    if (hasOne && (wanted === 'first' || fileType(copy.path).kind === 'data')) continue;
    // Texts in two formats differ in more than their authors meant, so those are compared only as a last resort.
    const options = { tagFirst: copy.working || release !== undefined, exact: hasOne };
    const before = await textOfEdition(document, previous, copy, shelf, options);
    const now = before && (await shelf.now(copy));
    if (before && now && wanted === 'rewrites' && (await isMostlyKept(before, now))) {
      hasOne = true;
      continue;
    }
    const compared = before && now && (await compareVersions(before, now, [previous, edition]));
    hasOne ||= compared !== undefined;
    if (now && compared) outcomes.push({ ...compared, copy, version: now });
    else if (before && now) {
      obstacle ??= await whyUnread((await now.says()).prose ? before : now);
    } else obstacle ??= `the text of ${stringify(previous)} was not found`;
  }
  return { outcomes, obstacle };
}

async function subjectsOf(document: Document, inquiry: Inquiry): Promise<Subject[]> {
  const { repository, release, changedOnly } = inquiry;
  const changeOf = (path: string): unknown => repository.change?.files.get(path);
  const wasThere = among(editionsAtBase(document, changeOf));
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
      return [{ copy, edition, fresh: changed && copy.edition !== undefined && !wasThere(edition) }];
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
