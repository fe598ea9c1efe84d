import { isCurrent } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { compareByLegibility, getWordingKey } from '../../../documents/versions/copies-at-tag.js';
import { isSameLanguage, stripLanguageCode } from '../../../documents/versions/translations.js';
import { extractProse } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { groupBy } from '../../../shared/collections.js';
import { computeTextFingerprint } from '../../../shared/hash.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Prose } from '../../../text/prose/model.js';
import { toSectionedText } from '../../../text/readers/parse.js';
import type { CopyShift } from './differences.js';
import type { Rendition } from './flatten.js';

/** Compares each copy of a current edition with the copy in its language that can be read most reliably. */
export async function findDivergences(document: Document, context: VersionContext): Promise<Divergence[]> {
  const { scheme } = document;
  const { repository, release, changedOnly } = context;
  const changed = repository.change?.files;
  const readable = document.copies.filter(
    ({ path, read }) =>
      read && (getFormat(path).kind === 'prose' || getFormat(path).commonForm !== undefined),
  );
  const groups = groupBy(readable, (copy) => {
    const edition = copy.edition ?? findEditionOfWorkingFiles(copy, readable, document);
    return `${edition ? scheme.write(edition) : ''} ${getWordingKey(copy)}`;
  });

  const divergences: Divergence[] = [];
  for (const copies of groups.values()) {
    const edition =
      copies.find((copy) => copy.edition)?.edition ??
      (release?.reading.valid && copies.every((copy) => release.copies.includes(copy))
        ? release.reading.edition
        : undefined);
    const shouldCheck = (copy: Copy): boolean =>
      changedOnly ? changed?.has(copy.path) === true : isCurrent(document, copy, changed, release);
    // The config says that its files are copies, whatever they state.
    if ((!edition && document.evidence !== 'config') || !copies.some(shouldCheck)) continue;
    copies.push(...(await findLabelledSource(scheme, copies, readable, context)));
    if (copies.length < 2) continue;
    const { findCopyDifferences } = await import(/* webpackChunkName: "proofreading" */ './differences.js');
    const compare = (a: Rendition, b: Rendition): CopyShift[] =>
      findCopyDifferences(a, b, edition ? scheme.listShortForms(edition) : []);
    let first: { copy: Copy; rendition: Rendition } | undefined;
    for (const copy of copies.toSorted(compareByLegibility)) {
      if (
        first &&
        (areDuplicates(first.copy, copy, edition, document.scheme) ||
          !(shouldCheck(first.copy) || shouldCheck(copy)))
      ) {
        continue;
      }
      const rendition = await readRendition(copy, context);
      if (!rendition) continue;
      const shifts = first ? compare(first.rendition, rendition) : [];
      if (first && shifts.length > 0) {
        const name = edition ? scheme.write(edition) : '';
        const stored = await findStoredFingerprint([first.copy, copy], context, (a, b) =>
          fingerprintShifts(compare(a, b), name),
        );
        divergences.push({
          copy,
          source: first.copy,
          shifts,
          fingerprint: stored ?? fingerprintShifts(shifts, name),
        });
      }
      first ??= { copy, rendition };
    }
  }
  return divergences;
}

/** Returns the edition that a configured working file would state, going by its other formats. */
function findEditionOfWorkingFiles(
  copy: Copy,
  all: readonly Copy[],
  { evidence }: Document,
): Edition | undefined {
  const isAlike = (other: Copy): boolean => other.working && getWordingKey(other) === getWordingKey(copy);
  // A text that says it is a draft has moved on from the files that were made for its last edition.
  const isSilent = evidence === 'config' && copy.working && !copy.draftMark && copy.placeholder === undefined;
  return isSilent ? all.find((other) => other.edition && isAlike(other))?.edition : undefined;
}

/** Finds the source of a copy that names no language: `1e.html` may be generated from `1e.en.md`. */
async function findLabelledSource(
  scheme: Scheme,
  copies: readonly Copy[],
  all: readonly Copy[],
  { versions }: VersionContext,
): Promise<Copy[]> {
  const [best] = copies.toSorted(compareByLegibility);
  if (!best || getWordingKey(best) !== '') return [];
  const candidates = all.filter(
    (copy) =>
      (copy.edition ? scheme.equals(copy.edition, best.edition) : !best.edition) &&
      stripLanguageCode(getWordingKey(copy)) === '' &&
      compareByLegibility(copy, best) < 0,
  );
  const read = async (copy: Copy): Promise<Prose | undefined> =>
    (await (await versions.current(copy))?.readProse())?.prose;
  const prose = candidates.length > 0 ? await read(best) : undefined;
  const sources: Copy[] = [];
  for (const copy of candidates) {
    const other = await read(copy);
    if (prose && other && isSameLanguage(prose, other)) sources.push(copy);
  }
  // Several sources in one language are for different countries, and nothing shows which of them this copy comes from.
  return new Set(sources.map(getWordingKey)).size === 1
    ? sources.toSorted(compareByLegibility).slice(0, 1)
    : [];
}

/** Tells whether two copies share a format and notation, which edition-duplicate reports. */
function areDuplicates(a: Copy, b: Copy, edition: Edition | undefined, scheme: Scheme): boolean {
  const write = ({ primary }: Copy): string | undefined =>
    edition && scheme.write(edition, primary?.reading.notation);
  return a.format === b.format && a.working === b.working && write(a) === write(b);
}

async function readRendition(
  copy: Copy,
  { versions, config }: VersionContext,
): Promise<Rendition | undefined> {
  const parsed = await (await versions.current(copy))?.parseDocument();
  // These words are not masked, since stored fingerprints are made from them.
  const { prose, excess } = parsed ? extractProse(parsed, copy, config) : {};
  if (excess) versions.problems.copies.set(copy.path, excess);
  return parsed && prose && { path: copy.path, parsed, prose };
}

/** Returns the fingerprint that the first release gave the differences between two copies, if the user has stored it. */
async function findStoredFingerprint(
  copies: readonly [Copy, Copy],
  { versions }: VersionContext,
  fingerprint: (source: Rendition, copy: Rendition) => string,
): Promise<string | undefined> {
  const renditions: Rendition[] = [];
  let stored: ReadonlySet<string> | undefined;
  for (const copy of copies) {
    const legacy = await (await versions.current(copy))?.readLegacy();
    const read = await legacy?.parse();
    const parsed = read && !('cause' in read) ? await toSectionedText(read) : undefined;
    const prose = parsed && legacy?.extract(parsed).prose;
    if (parsed && prose) renditions.push({ path: copy.path, parsed, prose, legacy: true });
    stored = legacy?.stored;
  }
  const [source, copy] = renditions;
  const text = source && copy && fingerprint(source, copy);
  return text && stored?.has(text) ? text : undefined;
}

/** Fingerprints the differences, so that an exception applies to exactly these. */
function fingerprintShifts(shifts: readonly CopyShift[], editionName: string): string {
  return computeTextFingerprint(
    JSON.stringify([editionName, shifts.map(({ removed, added }) => [removed, added])]),
  );
}

/** A pair of copies of one edition, in one language, that differ in meaning. */
interface Divergence {
  /** The copy that was most likely generated from `source`. The shifts lead from `source` to this copy. */
  copy: Copy;
  source: Copy;
  shifts: CopyShift[];
  fingerprint: string;
}
