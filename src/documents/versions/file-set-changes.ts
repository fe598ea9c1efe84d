// A correction can also change which texts there are: in its folder, or among the working files that share its tag.

import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import type { Assessment, Shift } from '../../text/meaning/model.js';
import { findEditionTag, findPreviousFinal } from '../edition-status.js';
import { findEditionFolders, findFolderTag, type EditionFolder } from '../folders.js';
import type { Document, DocumentCopy, Tag } from '../model.js';
import type { ComparedEditions } from './compare-editions.js';
import { compareVersions, type VersionComparison } from './comparison.js';
import type { VersionContext } from './context.js';
import { toCopyRef } from './copies-at-tag.js';
import { compareEditionFileSets, type EditionFileSet, type FileSetDifference } from './file-sets.js';
import { findMovedFolder, openCurrentFolder, openFolderAtBase, openFolderAtTag } from './folders.js';
import { findRemovedSinceTag, isReleasedBy } from './tagged-files.js';
import { sharesWords } from './translations.js';
import { fingerprintVersion } from './fingerprint.js';
import type { Version } from './version.js';

/** The differences between the files of a correction and those of its predecessor. */
interface CorrectionDiff extends FileSetDifference {
  scheme: Scheme;
  edition: Edition;
  previous: Edition;
  members: readonly [DocumentCopy, ...DocumentCopy[]];
  /** Tells whether a removed file was part of the predecessor. */
  wasMember: (path: string) => boolean;
}

interface WorkingFile extends DocumentCopy {
  edition: Edition;
  tag: Tag;
}

/** With more pairs than this to try, a renamed file is recognised only if its words are unchanged. */
const MAX_PAIRS = 100;

/** Records the files that the current corrections add, remove or rename. */
export async function recordFileSetChanges(
  state: ComparedEditions,
  documents: readonly Document[],
  context: VersionContext,
): Promise<void> {
  const folders = findEditionFolders(documents);
  for (const [first, ...rest] of groupWorkingFiles(state, documents, context)) {
    const diff = first && (await compareWorkingFiles([first, ...rest], state, context));
    if (diff) await recordDiff(diff, state);
  }
  for (const folder of folders) {
    const diff = await compareWithPreviousFolder(folder, folders, state, context);
    if (diff) await recordDiff(diff, state);
  }
}

async function recordDiff(diff: CorrectionDiff, state: ComparedEditions): Promise<void> {
  const { scheme, edition, previous, added, renamed, translations } = diff;
  // A file that had no earlier text to be compared with is accounted for below.
  const paths = new Set(
    [...added, ...translations, ...renamed.map(({ to }) => to)].map(({ file }) => file.path),
  );
  state.uncompared = state.uncompared.filter(({ copy }) => !paths.has(copy.path));
  for (const comparison of state.comparisons) {
    if (paths.has(comparison.path)) comparison.obstacle = undefined;
  }

  const removed = new Set(diff.removed);
  const mayPair = added.length * removed.size <= MAX_PAIRS;
  for (const { from, to } of renamed) {
    await recordRename(
      to,
      await compareVersions(from, to, scheme.listShortForms(previous, edition)),
      diff,
      state,
    );
  }
  for (const version of added) {
    const former = mayPair ? await findFormerText(version, removed, diff) : undefined;
    if (former) {
      removed.delete(former.version);
      await recordRename(version, former, diff, state);
    } else {
      await recordAddedOrRemoved(
        version,
        { kind: 'document', removed: '', added: version.file.path },
        diff,
        state,
      );
    }
  }
  for (const version of [...removed].filter(({ file }) => diff.wasMember(file.path))) {
    await recordAddedOrRemoved(
      version,
      { kind: 'document', removed: version.file.path, added: '' },
      diff,
      state,
    );
  }
}

/** Finds the removed file that an added one differs from least, ignoring those that are another text altogether. */
async function findFormerText(
  version: Version,
  removed: Iterable<Version>,
  { scheme, previous, edition }: CorrectionDiff,
): Promise<(VersionComparison & { version: Version }) | undefined> {
  const candidates: (VersionComparison & { version: Version })[] = [];
  for (const former of removed) {
    const [before, after] = [await former.readProse(), await version.readProse()];
    if (
      !before.prose ||
      !after.prose ||
      before.partial ||
      after.partial ||
      !sharesWords(after.prose, before.prose)
    ) {
      continue;
    }
    const compared = await compareVersions(former, version, scheme.listShortForms(previous, edition));
    if (compared && !compared.assessment.rewritten) candidates.push({ ...compared, version: former });
  }
  return candidates.sort((a, b) => a.assessment.shifts.length - b.assessment.shifts.length)[0];
}

async function recordRename(
  version: Version,
  compared: VersionComparison | undefined,
  diff: CorrectionDiff,
  state: ComparedEditions,
): Promise<void> {
  if (!compared) return;
  const { scheme, edition, previous } = diff;
  const { assessment, redline, tracked } = compared;
  const comparison = state.comparisons.find(({ path }) => path === version.file.path);
  if (comparison) {
    const from = {
      name: scheme.writeShort(previous, scheme.read(comparison.to.name).notation),
      edition: previous,
    };
    Object.assign(comparison, {
      from,
      review: 'nothing',
      assessment,
      redline: redline(),
      tracked: tracked(),
    });
  }
  if (assessment.shifts.length > 0) {
    addChange(version, assessment, await fingerprintVersion(version, scheme, edition), diff, state);
  }
}

async function recordAddedOrRemoved(
  version: Version,
  shift: Shift,
  diff: CorrectionDiff,
  state: ComparedEditions,
): Promise<void> {
  const assessment = { shifts: [shift], english: true };
  // The fingerprint includes the path, so that an exception applies to this one file.
  const fingerprint = await fingerprintVersion(
    version,
    diff.scheme,
    diff.edition,
    shift.added === '',
    version.file.path,
  );
  const { name } = addChange(version, assessment, fingerprint, diff, state);
  const comparison = state.comparisons.find((each) => each.document === name);
  const { shifts = [], ...rest } = comparison?.assessment ?? {};
  if (comparison) comparison.assessment = { ...assessment, ...rest, shifts: [...shifts, shift] };
}

/** Records a change and returns its document. A removed file or an attachment is reported at the first copy. */
function addChange(
  { file }: Version,
  assessment: Assessment,
  fingerprint: string,
  { edition, previous, members }: CorrectionDiff,
  { changes }: ComparedEditions,
): Document {
  const member = members.find(({ copy }) => copy.path === file.path);
  const { document, copy } = member ?? members[0];
  const shifts = member
    ? assessment.shifts
    : assessment.shifts.map((shift) => ({ ...shift, region: undefined }));
  changes.push({ document, copy, edition, previous, fingerprint, ...assessment, shifts });
  return document;
}

/** Groups the working files of the corrections that are about to be published by the tag of their predecessor. */
function groupWorkingFiles(
  { corrections }: ComparedEditions,
  documents: readonly Document[],
  { release }: VersionContext,
): WorkingFile[][] {
  const released = release?.reading.valid ? release.reading.edition : undefined;
  const files = documents.flatMap((document) =>
    document.copies.flatMap((copy) => {
      if (!copy.working || !corrections.get(copy)) return [];
      const isReleased = release?.copies.includes(copy) ?? false;
      const edition = isReleased ? released : copy.edition;
      const previous = edition && findPreviousFinal(document, edition, isReleased);
      const tag = previous && findEditionTag(document, previous);
      return edition && tag ? [{ document, copy, edition, tag }] : [];
    }),
  );
  return [
    ...groupBy(
      files,
      ({ document, tag, edition }) => `${tag.name} ${document.scheme.write(edition)}`,
    ).values(),
  ];
}

async function compareWorkingFiles(
  members: [WorkingFile, ...WorkingFile[]],
  { sources }: ComparedEditions,
  context: VersionContext,
): Promise<CorrectionDiff | undefined> {
  const { versions, config } = context;
  const [{ document, edition, tag }] = members;
  const { scheme } = document;
  const tagged = await versions.listPathsAtTag(tag.name);
  if (!tagged) return undefined;
  const paths = new Set(members.map(({ copy }) => copy.path));
  const gone = await findRemovedSinceTag(
    tag,
    scheme,
    document.evidence === 'tags',
    context,
    (copy) => copy.working,
  );
  const before: EditionFileSet = {
    folder: '',
    scheme,
    edition: tag.edition,
    paths: [...tagged.filter((path) => paths.has(path)), ...gone.map(({ file }) => file.path)],
    read: (path) => versions.atTag(tag.name, { ...toCopyRef(path), working: true }),
  };
  const after: EditionFileSet = {
    folder: '',
    scheme,
    edition,
    paths: [...paths],
    read: (path) => versions.current({ ...toCopyRef(path), working: true }),
  };
  const difference = await compareEditionFileSets(before, after, () => true, sources);
  const wasMember = (path: string): boolean => isReleasedBy(tag.name, path, config);
  return { ...difference, scheme, edition, previous: tag.edition, members, wasMember };
}

async function compareWithPreviousFolder(
  folder: EditionFolder,
  folders: readonly EditionFolder[],
  state: ComparedEditions,
  context: VersionContext,
): Promise<CorrectionDiff | undefined> {
  const { scheme, edition, members } = folder;
  // A change and its release must report at the same copy, or one exception would not serve both.
  const corrections = members.filter(({ copy }) => state.corrections.has(copy));
  const mainMember = corrections.find(({ copy }) => state.sources.has(copy.path)) ?? corrections[0];
  if (!mainMember) return undefined;
  const isReleased = context.release?.copies.includes(mainMember.copy) ?? false;
  const previous = members
    .flatMap(({ document }) => findPreviousFinal(document, edition, isReleased) ?? [])
    .sort(scheme.compare)
    .at(-1);
  if (!previous || scheme.review(previous, edition) !== 'nothing') return undefined;
  const earlier = folders.find(
    (each) => each.series === folder.series && scheme.equals(each.edition, previous),
  );
  const before = await openPreviousFolder(folder, previous, earlier, context);
  if (!before) return undefined;

  // Documents with their own tags are released separately, even though they share folders.
  const ownTags = new Set(members.flatMap(({ document }) => document.tags.map(({ name }) => name)));
  const excluded = new Set(
    earlier?.members
      .filter(({ document: { tags } }) => tags.length > 0 && !tags.some(({ name }) => ownTags.has(name)))
      .map(({ copy }) => copy.path),
  );
  const [published, copies] = [new Set(before.paths), new Set(members.map(({ copy }) => copy.path))];
  const difference = await compareEditionFileSets(
    { ...before, paths: before.paths.filter((path) => !excluded.has(path)) },
    openCurrentFolder(folder, context),
    (path) => copies.has(path),
    // A text that was put into the earlier folder after its tag is new to readers.
    new Map([...state.sources].filter(([, path]) => !path.startsWith(before.folder) || published.has(path))),
  );
  for (const version of state.corrections.get(mainMember.copy) ? difference.changed : []) {
    const reason = 'it is no longer the same file, and its words cannot be read to see what changed';
    state.uncompared.push({
      copy: toCopyRef(version.file.path),
      scheme,
      edition,
      version,
      isReleased,
      reason,
    });
  }
  const others = members.filter((each) => each !== mainMember);
  return {
    ...difference,
    scheme,
    edition,
    previous,
    members: [mainMember, ...others],
    wasMember: () => true,
  };
}

/** Opens the previous edition's folder. Its tag is preferred, since the folder may have been edited or renamed. */
async function openPreviousFolder(
  { scheme, members }: EditionFolder,
  edition: Edition,
  currentFolder: EditionFolder | undefined,
  context: VersionContext,
): Promise<EditionFileSet | undefined> {
  const former = members.flatMap(({ document }) => document.former);
  const location = findMovedFolder({ scheme, edition }, former, context) ?? currentFolder;
  const tag = findFolderTag(members, edition);
  const tagged =
    tag === undefined
      ? undefined
      : await openFolderAtTag(location ?? { scheme, edition }, members, tag, context);
  const published = tagged ?? (location && openFolderAtBase(location, context));
  return published?.paths.length ? published : currentFolder && openCurrentFolder(currentFolder, context);
}
