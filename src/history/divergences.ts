import { groupBy } from '../collections.js';
import { fingerprint } from '../digest.js';
import type { Copy, Divergence, Document } from '../documents/model.js';
import { isCurrent } from '../documents/standing.js';
import type { Edition } from '../edition/code.js';
import { stringify } from '../edition/write.js';
import type { Rendition } from '../proof/rendition.js';
import { fileType } from '../readers/formats.js';
import { asDocument } from '../readers/parse.js';
import { byLegibility, variantOf } from './filing.js';
import type { Inquiry } from './inquiry.js';
import { saidIn } from './version.js';

/** What a name may add without making another text of it, as a language or "summary" would. */
const SAME_TEXT = /[-_. ](?:cf|commonform|print|web|a4|letter|final|clean|signed|executed)(?![a-z\d])/gi;

/** Compares each copy of a current edition with the most legible one in its language. */
export async function findDivergences(document: Document, inquiry: Inquiry): Promise<Divergence[]> {
  const { repository, release, changedOnly } = inquiry;
  const changed = repository.change?.files;
  const readable = document.copies.filter(
    ({ path, read }) => read && (fileType(path).kind === 'prose' || fileType(path).syntax === 'json'),
  );
  const groups = groupBy(
    readable,
    (copy) => `${copy.edition ? stringify(copy.edition) : ''} ${wordingName(copy)}`,
  );

  const divergences: Divergence[] = [];
  for (const copies of groups.values()) {
    const edition =
      copies[0]?.edition ??
      (release?.reading.valid && copies.every((copy) => release.copies.includes(copy))
        ? release.reading.edition
        : undefined);
    const matters = (copy: Copy): boolean =>
      changedOnly ? changed?.has(copy.path) === true : isCurrent(document, copy, changed, release);
    if (!edition || copies.length < 2 || !copies.some(matters)) continue;
    const { differences } = await import('../proofing.js');
    let first: { copy: Copy; rendition: Rendition } | undefined;
    for (const copy of copies.toSorted(byLegibility)) {
      if (first && (areDuplicates(first.copy, copy) || !(matters(first.copy) || matters(copy)))) continue;
      const rendition = await renditionOf(copy, inquiry);
      if (!rendition) continue;
      const shifts = first ? differences(first.rendition, rendition, edition) : [];
      if (first && shifts.length > 0) {
        divergences.push({
          document,
          edition,
          copy,
          source: first.copy,
          shifts,
          fingerprint: fingerprintOf(shifts, edition),
        });
      }
      first ??= { copy, rendition };
    }
  }
  return divergences;
}

/** Whether two copies of one edition are meant to have the same words. */
export function isSameWording(a: Copy, b: Copy): boolean {
  return wordingName(a) === wordingName(b) && [a, b].every(({ path }) => fileType(path).kind === 'prose');
}

function wordingName(copy: Copy): string {
  return variantOf(copy).replace(SAME_TEXT, '');
}

/** Two files of one format and notation have their own finding. */
function areDuplicates(a: Copy, b: Copy): boolean {
  return (
    a.format === b.format &&
    a.working === b.working &&
    a.primary?.reading.notation === b.primary?.reading.notation
  );
}

async function renditionOf(copy: Copy, { shelf, config }: Inquiry): Promise<Rendition | undefined> {
  const result = await (await shelf.now(copy))?.parsed();
  const parsed = result && 'content' in result ? await asDocument(result) : undefined;
  const { prose, excess } = parsed ? saidIn(parsed, copy, config) : {};
  if (excess) shelf.problems.copies.set(copy.path, excess);
  return parsed && prose && { path: copy.path, parsed, prose };
}

/** An exception holds for these very differences. */
function fingerprintOf(shifts: Divergence['shifts'], edition: Edition): string {
  return fingerprint(
    JSON.stringify([stringify(edition), shifts.map(({ removed, added }) => [removed, added])]),
  );
}
