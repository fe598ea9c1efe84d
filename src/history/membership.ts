// A correction can also change which texts there are: in its folder, or among the working files that share its tag.

import {
  findEditionFolders,
  listContents,
  pathsIn,
  type EditionFolder,
  type FolderMember,
} from '../documents/folders.js';
import type { Document } from '../documents/model.js';
import { isRedline } from '../documents/names.js';
import { previousOf, tagOf } from '../documents/standing.js';
import { sharedTags } from '../documents/tagged.js';
import type { Edition } from '../edition/code.js';
import { compare, review } from '../edition/order.js';
import type { Shift } from '../meaning/model.js';
import { compareVersions } from './comparison.js';
import { toFiled, variantOf } from './filing.js';
import type { Inquiry } from './inquiry.js';
import { findGoneSince } from './tagged-files.js';
import type { Revised } from './revisions.js';
import { fingerprintOf, isSameText, type Version } from './version.js';

/** The files that a correction has and its predecessor lacks, and the reverse. */
interface Difference {
  edition: Edition;
  previous: Edition;
  members: readonly FolderMember[];
  added: Version[];
  removed: Version[];
}

/** Adds to the current corrections the files that they bring or drop. */
export async function noteMembership(
  revised: Revised,
  documents: readonly Document[],
  inquiry: Inquiry,
): Promise<void> {
  const folders = findEditionFolders(documents);
  const differences = [await compareWorkingFiles(inquiry)];
  for (const folder of folders) differences.push(await compareFolder(folder, folders, revised, inquiry));

  for (const difference of differences.filter((each) => each !== undefined)) {
    const { added, removed, members } = difference;
    const paths = new Set(added.map(({ file }) => file.path));
    // A file that had no earlier text to be compared with is accounted for now.
    revised.uncompared = revised.uncompared.filter(({ copy }) => !paths.has(copy.path));
    for (const version of added) {
      const { path } = version.file;
      const former = await findFormerName(version, difference);
      if (former) removed.splice(removed.indexOf(former), 1);
      else {
        const member = members.find(({ copy }) => copy.path === path);
        await note({ kind: 'document', removed: '', added: path }, member, difference, revised, inquiry);
      }
    }
    for (const { file } of removed) {
      await note(
        { kind: 'document', removed: file.path, added: '' },
        undefined,
        difference,
        revised,
        inquiry,
      );
    }
  }
}

/** The dropped file that says what an added one says. */
async function findFormerName(
  version: Version,
  { removed, edition, previous }: Difference,
): Promise<Version | undefined> {
  for (const former of removed) {
    if (await isSameText(former, version)) return former;
    if ((await compareVersions(former, version, [previous, edition]))?.assessment.shifts.length === 0) {
      return former;
    }
  }
  return undefined;
}

async function note(
  shift: Shift,
  member: FolderMember | undefined,
  { edition, previous, members: [first] }: Difference,
  { revisions, comparisons }: Revised,
  { shelf }: Inquiry,
): Promise<void> {
  const { document, copy } = member ?? first ?? {};
  const now = copy && (await shelf.now(copy));
  if (!document || !copy || !now) return;
  const assessment = { shifts: [shift], english: true };
  const fingerprint = await fingerprintOf(now, edition);
  revisions.push({ document, copy, edition, previous, fingerprint, ...assessment });
  const comparison = comparisons.find((each) => each.document === document.name);
  const { shifts = [], ...rest } = comparison?.assessment ?? {};
  if (comparison) comparison.assessment = { ...assessment, ...rest, shifts: [...shifts, shift] };
}

async function compareWorkingFiles(inquiry: Inquiry): Promise<Difference | undefined> {
  const { release, shelf } = inquiry;
  if (!release?.reading.valid || sharedTags([release.tag]).length === 0) return undefined;
  const { edition } = release.reading;
  const members = release.documents.flatMap((document) =>
    document.copies
      .filter((copy) => copy.working && release.copies.includes(copy))
      .map((copy) => ({ document, copy })),
  );
  const [first] = members;
  const previous = first && previousOf(first.document, edition, true);
  const tag = previous && review(previous, edition) === 'nothing' && tagOf(first.document, previous);
  if (!previous || !tag || !(await shelf.pathsAt(tag.name))) return undefined;

  let removed = await findGoneSince(tag, first.document.evidence === 'tags', inquiry, (copy) => copy.working);
  const added: Version[] = [];
  for (const { document, copy } of members) {
    const there = await shelf.copiesAt(tag.name, document);
    // A document that was only moved, or given another format, is still there.
    removed = removed.filter(({ file }) => !there.some(({ path }) => path === file.path));
    const now = there.length === 0 ? await shelf.now(copy) : undefined;
    if (now) added.push(now);
  }
  return { edition, previous, members, added, removed };
}

async function compareFolder(
  folder: EditionFolder,
  folders: readonly EditionFolder[],
  revised: Revised,
  { repository, config, shelf, release }: Inquiry,
): Promise<Difference | undefined> {
  const { edition, series, members } = folder;
  const subject = members.find(({ copy }) => revised.corrections.has(copy));
  if (!subject) return undefined;
  const isReleased = release?.copies.includes(subject.copy) ?? false;
  const previous = members
    .flatMap(({ document }) => previousOf(document, edition, isReleased) ?? [])
    .sort(compare)
    .at(-1);
  const earlier =
    previous && folders.find((each) => each.series === series && compare(each.edition, previous) === 0);
  if (!earlier || review(earlier.edition, edition) !== 'nothing') return undefined;

  // Documents with tags of their own go separate ways, though their folders are shared.
  const ownTags = new Set(members.flatMap(({ document }) => document.tags.map(({ name }) => name)));
  const isApart = (path: string): boolean =>
    earlier.members.some(
      ({ copy, document: { tags } }) =>
        copy.path === path && tags.length > 0 && !tags.some(({ name }) => ownTags.has(name)),
    );
  const paths = [earlier, folder]
    .flatMap((each) => pathsIn(each, repository.paths))
    .filter((path) => !config.ignores(path) && !isRedline(toFiled(path)) && !isApart(path));
  const [before, after] = [listContents(earlier, paths), listContents(folder, paths)];
  const versionsOf = async (wanted: readonly string[]): Promise<Version[]> =>
    (await Promise.all(wanted.map((path) => shelf.now(toFiled(path))))).filter((each) => each !== undefined);

  const isNew = revised.corrections.get(subject.copy);
  for (const [name, files] of isNew ? after : []) {
    if (!before.has(name) || members.some(({ copy }) => files.includes(copy.path))) continue;
    const [was, is] = [await versionsOf(before.get(name) ?? []), await versionsOf(files)];
    for (const version of is) {
      if ((await Promise.all(was.map((each) => isSameText(each, version)))).includes(true)) continue;
      revised.uncompared.push({
        copy: toFiled(version.file.path),
        edition,
        version,
        isReleased,
        reason: 'it is no longer the same file, and its words cannot be read to see what changed',
      });
    }
  }
  return {
    edition,
    previous: earlier.edition,
    members: [subject, ...members.filter((each) => each !== subject)],
    added: await versionsOf([...after].flatMap(([name, files]) => (before.has(name) ? [] : files))),
    removed: await versionsOf(
      [...before].flatMap(([name, files]) => findDropped(files, after.get(name) ?? [])),
    ),
  };
}

/** Of the files of one text: those in a language that it no longer has. A format that it lacks is no loss of words. */
function findDropped(before: readonly string[], after: readonly string[]): string[] {
  const language = (path: string): string => variantOf(toFiled(path));
  const [had, has] = [new Set(before.map(language)), new Set(after.map(language))];
  // A file that has only gained the name of its language is compared under that.
  return [...has].some((each) => !had.has(each)) ? [] : before.filter((path) => !has.has(language(path)));
}
