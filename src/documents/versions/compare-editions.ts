import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Assessment } from '../../text/meaning/model.js';
import { editionsAtBase, previousOf } from '../edition-status.js';
import type { Copy, Document, DocumentCopy } from '../model.js';
import { isRedline } from '../names.js';
import type { Comparison } from './comparison-model.js';
import { compareVersions, isMostlyKept, type Compared } from './comparison.js';
import type { VersionContext } from './context.js';
import { byLegibility, isSameWording, variantOf } from './copies-at-tag.js';
import { findFirstWording, textOfEdition } from './predecessor.js';
import type { VersionStore } from './store.js';
import { fingerprintVersion, isSameText, whyUnread, type CopyRef, type Version } from './version.js';

/** How a copy differs in meaning from the edition that its readers come from. */
export interface EditionChange extends Assessment, DocumentCopy {
  edition: Edition;
  previous: Edition;
  /** Names this very text in an exception. */
  fingerprint: string;
}

export interface ComparedEditions {
  changes: EditionChange[];
  /** For each edition that is new or released, one for each of its languages. */
  comparisons: Comparison[];
  /** The copies of the corrections that were looked at, each with whether it is about to be published. */
  corrections: Map<Copy, boolean>;
  uncompared: Uncompared[];
  /** For each file that has been compared, the path of its earlier text. */
  sources: Map<string, string>;
}

/** A file of a correction that is about to be published, and that could not be compared with the text that it corrects. */
export interface Uncompared extends Obstacle {
  copy: CopyRef;
  scheme: Scheme;
  edition: Edition;
  version: Version;
  isReleased: boolean;
}

interface Obstacle {
  reason: string;
  remedy?: string;
}

type Outcome = Compared & { copy: Copy; version: Version };

/** The copies of one edition in one language. */
interface Subject {
  edition: Edition;
  copies: Copy[];
  /** It is new since the base, or being released. */
  fresh: boolean;
}

const UNKNOWN: Obstacle = {
  reason: 'the edition that it corrects is not known here',
  remedy: 'tag the commit that published that edition, or add its file',
};

/** Compares a document's current copies with the edition before theirs. Redlines are drawn if `drawing`. */
export async function compareWithPrevious(
  document: Document,
  context: VersionContext,
  drawing: boolean,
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
  const subjects = await subjectsOf(document, context);
  for (const { edition, copies, fresh } of subjects) {
    const previous = previousOf(document, edition, released);
    const asked = previous ? scheme.review(previous, edition) : 'everything';
    const drawn = fresh && drawing;
    const judged = asked !== 'everything';
    const wanted = !judged ? 'first' : fresh || asked === 'nothing' ? 'all' : 'rewrites';
    const { outcomes, obstacle } =
      previous && (judged || drawn)
        ? await compareCopies(document, copies, [previous, edition], context, wanted, state.sources)
        : { outcomes: [], obstacle: scheme.isCorrection(edition) && !previous ? UNKNOWN : undefined };

    const [main] = copies;
    const isReleased = copies.some((copy) => context.release?.copies.includes(copy));
    // A repository may begin at a correction, but no release can say that it needs no review.
    if (main && scheme.isCorrection(edition) && (asked === 'nothing' || (isReleased && !previous))) {
      const isDue = isReleased || (fresh && !scheme.isDraft(edition));
      for (const copy of copies) state.corrections.set(copy, isDue);
      const version = isDue && obstacle && (await context.versions.current(main));
      const hasTwin = subjects.some(
        (other) =>
          other.copies !== copies &&
          scheme.equals(other.edition, edition) &&
          other.copies.some((copy) => isSourceOf(copy, main)),
      );
      if (hasTwin && outcomes.length === 0) continue;
      if (version && !isRedline(main) && !hasTwin) {
        state.uncompared.push({ copy: main, scheme, edition, version, isReleased, ...obstacle });
      }
    }

    for (const { copy, assessment, version } of outcomes) {
      if (previous && judged && (assessment.shifts.length > 0 || assessment.rewritten)) {
        const fingerprint = await fingerprintVersion(version, scheme, edition);
        state.changes.push({ document, copy, edition, previous, fingerprint, ...assessment });
      }
    }
    if (!fresh) continue;
    const [best] = outcomes;
    state.comparisons.push({
      document: document.name,
      scheme: scheme.name,
      path: (best?.copy ?? copies[0])?.path ?? '',
      from: previous && { name: scheme.write(previous), edition: previous },
      to: { name: scheme.write(edition), edition },
      review: asked,
      assessment: best?.assessment,
      redline: drawn ? best?.redline() : undefined,
      obstacle: best ? undefined : obstacle?.reason,
    });
  }
  return state;
}

/** `1e1c-signed.pdf` has no earlier self, but edition-divergence holds it to `1e1c.md`, which has. */
function isSourceOf(source: Copy, copy: Copy): boolean {
  return (
    source.read &&
    copy.read &&
    variantOf(source).length < variantOf(copy).length &&
    isSameWording(source, copy)
  );
}

/**
 * Compares the copies that can be. Of an update that is not new, all that matters is whether it is a rewrite.
 * There is an obstacle unless some copy is proved to have been compared in full, and it is the first that any met.
 */
async function compareCopies(
  document: Document,
  copies: readonly Copy[],
  [previous, edition]: [Edition, Edition],
  { versions, release }: VersionContext,
  wanted: 'first' | 'all' | 'rewrites',
  sources: ComparedEditions['sources'],
): Promise<{ outcomes: Outcome[]; obstacle?: Obstacle }> {
  const { scheme } = document;
  const outcomes: Outcome[] = [];
  let obstacle: Obstacle | undefined;
  let [hasOne, isProved] = [false, false];
  for (const copy of copies) {
    // Data most often says the same as the text beside it, so it is looked at only if that text is a sound correction.
    const isSound =
      scheme.review(previous, edition) === 'nothing' &&
      outcomes.every(({ assessment }) => assessment.shifts.length === 0);
    if (hasOne && (wanted === 'first' || (getFormat(copy.path).kind === 'data' && !isSound))) continue;
    // Texts in two formats differ in more than their authors meant, so those are compared only as a last resort.
    const options = { tagFirst: copy.working || release !== undefined, exact: hasOne };
    const before = await textOfEdition(document, previous, copy, versions, options);
    const now = before && (await versions.current(copy));
    if (!before || !now) {
      obstacle ??= { reason: `the text of ${scheme.write(previous)} was not found` };
      continue;
    }
    sources.set(copy.path, before.file.path);
    if (wanted === 'rewrites' && (await isMostlyKept(before, now))) {
      hasOne = isProved = true;
      continue;
    }
    const compared = await compareVersions(before, now, scheme.listShortForms(previous, edition));
    hasOne ||= compared !== undefined;
    if (compared) outcomes.push({ ...compared, copy, version: now });
    const doubt = compared?.assessment.shifts.length
      ? undefined
      : ((await findUnreadPart(before, now)) ??
        (await findOtherWording(document, [previous, edition], before, now, versions)));
    isProved ||= doubt === undefined;
    obstacle ??= doubt;
  }
  return { outcomes, obstacle: isProved ? undefined : obstacle };
}

/** Where the words of two files cannot all be read, only the same bytes show that nothing has changed. */
async function findUnreadPart(before: Version, now: Version): Promise<Obstacle | undefined> {
  for (const version of [now, before]) {
    const [{ prose, partial }, parsed] = [await version.readProse(), await version.parse()];
    if (prose && !partial) continue;
    if (await isSameText(before, now)) return undefined;
    const isPointer = 'cause' in parsed && parsed.cause === 'pointer';
    const remedy = isPointer ? 'run "git lfs fetch --all" first, so that its text is here' : undefined;
    return { reason: await whyUnread(version), remedy };
  }
  return undefined;
}

/** An edition without a tag may have been edited after it was merged, and then nothing says which wording readers have. */
async function findOtherWording(
  document: Document,
  editions: [previous: Edition, edition: Edition],
  before: Version,
  now: Version,
  versions: VersionStore,
): Promise<Obstacle | undefined> {
  const { scheme } = document;
  const [previous] = editions;
  const first = await findFirstWording(document, previous, before, versions);
  const [shift] =
    (first && (await compareVersions(first, now, scheme.listShortForms(...editions)))?.assessment.shifts) ??
    [];
  const name = scheme.write(previous);
  return (
    shift && {
      reason: `${name} has no tag, and its meaning was changed after it was first committed`,
      remedy: `tag the commit that published ${name}, or publish this as an update`,
    }
  );
}

async function subjectsOf(document: Document, context: VersionContext): Promise<Subject[]> {
  const { scheme } = document;
  const { repository, release, changedOnly } = context;
  const changeOf = (path: string): unknown => repository.change?.files.get(path);
  const wasThere = scheme.createLookup(editionsAtBase(document, changeOf));
  const released =
    release?.reading.valid && release.documents.includes(document) ? release.reading.edition : undefined;

  const current = await Promise.all(
    document.copies.toSorted(byLegibility).map(async (copy) => {
      if (released && release?.copies.includes(copy)) {
        // A file that contradicts the tag has its own finding.
        const agrees = !copy.edition || scheme.equals(scheme.toFinal(copy.edition), scheme.toFinal(released));
        return agrees ? [{ copy, edition: released, fresh: true }] : [];
      }
      const changed = changeOf(copy.path) !== undefined;
      if (changedOnly && !changed) return [];
      const edition = copy.edition ?? (await taggedCorrection(document, copy, context));
      if (!edition || !(changed || scheme.equals(edition, document.editions.at(-1)))) return [];
      return [{ copy, edition, fresh: changed && copy.edition !== undefined && !wasThere(edition) }];
    }),
  );
  const groups = groupBy(
    current.flat(),
    ({ copy, edition }) => `${scheme.write(edition)} ${variantOf(copy)}`,
  );
  return [...groups.values()].flatMap((group) =>
    group[0] ? [{ ...group[0], copies: group.map(({ copy }) => copy) }] : [],
  );
}

/** A file that declares nothing holds the latest edition for as long as it has the words of that tag. */
async function taggedCorrection(
  { scheme, tags }: Document,
  copy: Copy,
  { versions }: VersionContext,
): Promise<Edition | undefined> {
  const tag = tags.at(-1);
  if (!copy.working || !tag || !scheme.isCorrection(tag.edition)) return undefined;
  const [tagged, now] = await Promise.all([versions.atTag(tag.name, copy), versions.current(copy)]);
  return tagged && now && (await isSameText(tagged, now)) ? tag.edition : undefined;
}
