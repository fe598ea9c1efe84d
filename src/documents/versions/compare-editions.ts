import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Assessment } from '../../text/meaning/model.js';
import { findPreviousFinal, isBinding, isChangedCopy, listEditionsAtBase } from '../edition-status.js';
import type { Copy, Document, DocumentCopy } from '../model.js';
import { isRedline } from '../names.js';
import { formatInDocumentNotation } from '../phrases.js';
import type { Comparison } from './comparison-model.js';
import { compareVersions, isMostlyKept, type VersionComparison } from './comparison.js';
import type { VersionContext } from './context.js';
import { compareByLegibility, getCopyVariant, isSameWording } from './copies-at-tag.js';
import { findEditionText, findFirstWording } from './predecessor.js';
import type { VersionStore } from './store.js';
import { fingerprintVersion } from './fingerprint.js';
import { explainUnreadVersion, isSameText, type CopyRef, type Version } from './version.js';

/** The changes of meaning between a copy and the previous edition. */
export interface EditionChange extends Assessment, DocumentCopy {
  edition: Edition;
  previous: Edition;
  /** The fingerprint by which an exception refers to this exact text. */
  fingerprint: string;
}

export interface ComparedEditions {
  changes: EditionChange[];
  /** There is one comparison for each language of each new or released edition. */
  comparisons: Comparison[];
  /** This maps each checked copy of a correction to whether it is about to be published. */
  corrections: Map<Copy, boolean>;
  uncompared: UncomparedFile[];
  /** This maps the path of each compared file to the path of its earlier text. */
  sources: Map<string, string>;
}

/** A file of a correction that is about to be published but could not be compared with the text that it corrects. */
export interface UncomparedFile extends ComparisonObstacle {
  copy: CopyRef;
  scheme: Scheme;
  edition: Edition;
  version: Version;
  isReleased: boolean;
}

interface ComparisonObstacle {
  reason: string;
  remedy?: string;
}

type CopyComparison = VersionComparison & { copy: Copy; version: Version };

/** The copies of one edition in one language. */
interface CopyGroup {
  edition: Edition;
  copies: Copy[];
  /** The edition is new since the base, or is being released. */
  isNew: boolean;
}

const UNKNOWN_PREDECESSOR: ComparisonObstacle = {
  reason: 'the edition that it corrects is not known here',
  remedy: 'tag the commit that published that edition, or add its file',
};

/** Compares a document's current copies with the previous edition. */
export async function compareWithPreviousEdition(
  document: Document,
  context: VersionContext,
  withRedlines: boolean,
): Promise<ComparedEditions> {
  const { scheme } = document;
  const state: ComparedEditions = {
    changes: [],
    comparisons: [],
    corrections: new Map(),
    uncompared: [],
    sources: new Map(),
  };
  const released = context.release?.documents.includes(document) ?? false;
  const copyGroups = await groupCurrentCopies(document, context);
  for (const { edition, copies, isNew } of copyGroups) {
    const previous = findPreviousFinal(document, edition, released);
    const review = previous ? scheme.review(previous, edition) : 'everything';
    const needsRedline = isNew && withRedlines;
    const limitsReview = scheme.promisesReview && review !== 'everything';
    const scope = !limitsReview ? 'first' : isNew || review === 'nothing' ? 'all' : 'rewrites';
    const { outcomes, obstacle } =
      previous && (limitsReview || needsRedline)
        ? await compareCopies(document, copies, [previous, edition], context, scope, state.sources)
        : {
            outcomes: [],
            obstacle: scheme.isCorrection(edition) && !previous ? UNKNOWN_PREDECESSOR : undefined,
          };

    const [main] = copies;
    const isReleased = copies.some((copy) => context.release?.copies.includes(copy));
    // A repository may begin at a correction, but a release cannot claim to need no review without a predecessor.
    if (main && scheme.isCorrection(edition) && (review === 'nothing' || (isReleased && !previous))) {
      const isAboutToPublish = isReleased || (isNew && !scheme.isDraft(edition));
      for (const copy of copies) state.corrections.set(copy, isAboutToPublish);
      const version = isAboutToPublish && obstacle && (await context.versions.current(main));
      const hasSourceCopy = copyGroups.some(
        (other) =>
          other.copies !== copies &&
          scheme.equals(other.edition, edition) &&
          other.copies.some((copy) => isSourceCopy(copy, main)),
      );
      if (hasSourceCopy && outcomes.length === 0) continue;
      if (version && !isRedline(main) && !hasSourceCopy) {
        state.uncompared.push({ copy: main, scheme, edition, version, isReleased, ...obstacle });
      }
    }

    for (const { copy, assessment, version } of outcomes) {
      if (previous && limitsReview && (assessment.shifts.length > 0 || assessment.rewritten)) {
        const fingerprint = await fingerprintVersion(version, scheme, edition);
        state.changes.push({ document, copy, edition, previous, fingerprint, ...assessment });
      }
    }
    if (!isNew) continue;
    const [best] = outcomes;
    state.comparisons.push({
      document: document.name,
      scheme: scheme.name,
      path: (best?.copy ?? copies[0])?.path ?? '',
      language: main?.isTranslation ? main.language : undefined,
      from: previous && { name: formatInDocumentNotation(document, previous), edition: previous },
      to: { name: formatInDocumentNotation(document, edition), edition },
      review,
      assessment: best?.assessment,
      redline: needsRedline ? best?.redline() : undefined,
      tracked: needsRedline ? best?.tracked() : undefined,
      obstacle: best ? undefined : obstacle?.reason,
    });
  }
  return state;
}

/**
 * Tells whether `source` can be compared in place of `copy`. For example, `1e1c-signed.pdf` has no earlier version, but
 * edition-divergence checks it against `1e1c.md`, which has one.
 */
function isSourceCopy(source: Copy, copy: Copy): boolean {
  return (
    source.read &&
    copy.read &&
    getCopyVariant(source).length < getCopyVariant(copy).length &&
    isSameWording(source, copy)
  );
}

/**
 * Compares copies with the previous edition. The scope 'rewrites' is for an update that is not new, where only a
 * rewrite matters. Unless some copy was compared in full, the result has the first obstacle that was met.
 */
async function compareCopies(
  document: Document,
  copies: readonly Copy[],
  [previous, edition]: [Edition, Edition],
  { versions, release }: VersionContext,
  scope: 'first' | 'all' | 'rewrites',
  sources: ComparedEditions['sources'],
): Promise<{ outcomes: CopyComparison[]; obstacle?: ComparisonObstacle }> {
  const { scheme } = document;
  const outcomes: CopyComparison[] = [];
  let obstacle: ComparisonObstacle | undefined;
  let [hasComparison, isFullyCompared] = [false, false];
  for (const copy of copies) {
    // A data file usually repeats the text beside it, so it is compared only if that text is a valid correction.
    const isValidCorrection =
      scheme.review(previous, edition) === 'nothing' &&
      outcomes.every(({ assessment }) => assessment.shifts.length === 0);
    if (
      hasComparison &&
      (scope === 'first' || (getFormat(copy.path).kind === 'data' && !isValidCorrection))
    ) {
      continue;
    }
    // Texts in two formats differ in more than their authors meant, so those are compared only as a last resort.
    const options = { tagFirst: copy.working || release !== undefined, exact: hasComparison };
    const before = await findEditionText(document, previous, copy, versions, options);
    const now = before && (await versions.current(copy));
    if (!before || !now) {
      obstacle ??= { reason: `the text of ${formatInDocumentNotation(document, previous)} was not found` };
      continue;
    }
    sources.set(copy.path, before.file.path);
    if (scope === 'rewrites' && (await isMostlyKept(before, now))) {
      hasComparison = isFullyCompared = true;
      continue;
    }
    const compared = await compareVersions(before, now, scheme.listShortForms(previous, edition));
    hasComparison ||= compared !== undefined;
    if (compared) outcomes.push({ ...compared, copy, version: now });
    const copyObstacle = compared?.assessment.shifts.length
      ? undefined
      : ((await findUnreadPart(before, now)) ??
        (await findOtherWording(document, [previous, edition], before, now, versions)));
    isFullyCompared ||= copyObstacle === undefined;
    obstacle ??= copyObstacle;
  }
  return { outcomes, obstacle: isFullyCompared ? undefined : obstacle };
}

/** Returns an obstacle if either file is not fully readable, unless their bytes show that nothing has changed. */
async function findUnreadPart(before: Version, now: Version): Promise<ComparisonObstacle | undefined> {
  for (const version of [now, before]) {
    const [{ prose, partial }, parsed] = [await version.readProse(), await version.parse()];
    if (prose && !partial) continue;
    if (await isSameText(before, now)) return undefined;
    const isPointer = 'cause' in parsed && parsed.cause === 'pointer';
    const remedy = isPointer ? 'run "git lfs fetch --all" first, so that its text is here' : undefined;
    return { reason: await explainUnreadVersion(version), remedy };
  }
  return undefined;
}

/**
 * Returns an obstacle if the new text differs in meaning from the first wording of an untagged previous edition. That
 * edition may have been edited after it was merged, so it is not known which wording readers have.
 */
async function findOtherWording(
  document: Document,
  editions: [previous: Edition, edition: Edition],
  before: Version,
  now: Version,
  versions: VersionStore,
): Promise<ComparisonObstacle | undefined> {
  const { scheme } = document;
  const [previous] = editions;
  const first = await findFirstWording(document, previous, before, versions);
  const [shift] =
    (first && (await compareVersions(first, now, scheme.listShortForms(...editions)))?.assessment.shifts) ??
    [];
  const name = formatInDocumentNotation(document, previous);
  return (
    shift && {
      reason: `${name} has no tag, and its meaning was changed after it was first committed`,
      remedy: `tag the commit that published ${name}, or publish this as an update`,
    }
  );
}

async function groupCurrentCopies(document: Document, context: VersionContext): Promise<CopyGroup[]> {
  const { scheme } = document;
  const { repository, release, changedOnly } = context;
  const getChange = (path: string): unknown => repository.change?.files.get(path);
  const existedAtBase = scheme.createLookup(listEditionsAtBase(document, getChange));
  const released =
    release?.reading.valid && release.documents.includes(document) ? release.reading.edition : undefined;

  const current = await Promise.all(
    document.copies.toSorted(compareByLegibility).map(async (copy) => {
      if (released && release?.copies.includes(copy)) {
        // A file that contradicts the tag has its own finding.
        const agrees = !copy.edition || scheme.equals(scheme.toFinal(copy.edition), scheme.toFinal(released));
        return agrees ? [{ copy, edition: released, isNew: true }] : [];
      }
      const changed = isChangedCopy(copy, repository.change?.files);
      if (changedOnly && !changed) return [];
      const edition = copy.edition ?? (await findTaggedCorrection(document, copy, context));
      if (!edition || !(changed || scheme.equals(edition, document.editions.at(-1)))) return [];
      const isNew =
        changed && copy.edition !== undefined && isBinding(document, copy) && !existedAtBase(edition);
      return [{ copy, edition, isNew }];
    }),
  );
  const groups = groupBy(
    current.flat(),
    ({ copy, edition }) => `${scheme.write(edition)} ${getCopyVariant(copy)}`,
  );
  return [...groups.values()].flatMap((group) =>
    group[0] ? [{ ...group[0], copies: group.map(({ copy }) => copy) }] : [],
  );
}

/** Returns the correction of the latest tag, if a working file that declares no edition still has that tag's words. */
async function findTaggedCorrection(
  { scheme, tags }: Document,
  copy: Copy,
  { versions }: VersionContext,
): Promise<Edition | undefined> {
  const tag = tags.at(-1);
  if (!copy.working || !tag || !scheme.isCorrection(tag.edition)) return undefined;
  const [tagged, now] = await Promise.all([versions.atTag(tag.name, copy), versions.current(copy)]);
  return tagged && now && (await isSameText(tagged, now)) ? tag.edition : undefined;
}
