// An edition may be several files: a folder, or the working files that share a tag. Two such sets are compared here.

import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import { getFormat, isSignature } from '../../text/formats/lookup.js';
import { isRedline, parseWorkingPath, toDocumentKey } from '../names.js';
import { findCodeInPath } from '../reviewers/paths.js';
import { getWordingKey, toCopyRef } from './copies-at-tag.js';
import { isTranslation, stripLanguageCode } from './translations.js';
import { identifyVersion } from './fingerprint.js';
import { isSameAttachment, type Version } from './version.js';

/** The files of an edition at one point in time. */
export interface EditionFileSet {
  /** The folder's path ends in a slash, or is empty for working files. */
  folder: string;
  scheme: Scheme;
  edition: Edition;
  paths: readonly string[];
  read(path: string): Promise<Version | undefined>;
}

export interface FileSetDifference {
  added: Version[];
  removed: Version[];
  /** The attachments that have changed. The words of a copy are compared elsewhere. */
  changed: Version[];
  renamed: { from: Version; to: Version }[];
  /** The new files that are translations of an earlier text. */
  translations: Version[];
}

interface FileSetEntry {
  path: string;
  /** All formats of a text have one name, which is the same in the folder of another edition. */
  name: string;
  format: string;
}

/** These files are hidden, or left behind by a program. */
const HIDDEN_FILE = /(?:^|\/)(?:\.|~\$|Thumbs\.db$|desktop\.ini$)/i;

const REDLINE_NAME = /(?<![a-z])(?:red|black)-?line[ds]?\.\w+$/i;

/** Compares two sets of files. `sources` maps each copy that is already compared to the path of its earlier text. */
export async function compareEditionFileSets(
  before: EditionFileSet,
  after: EditionFileSet,
  isCopy: (path: string) => boolean,
  sources: ReadonlyMap<string, string> = new Map(),
): Promise<FileSetDifference> {
  const [oldEntries, newEntries] = [listEntries(before), listEntries(after)];
  const oldByName = groupBy(oldEntries, ({ name }) => name);
  const comparedOldPaths = new Set(sources.values());
  const keptNames = new Set(
    [...newEntries, ...oldEntries.filter(({ path }) => comparedOldPaths.has(path))].map(({ name }) => name),
  );
  const comparedNames = new Set(newEntries.filter(({ path }) => sources.has(path)).map(({ name }) => name));

  const changed: Version[] = [];
  const addedEntries: FileSetEntry[] = [];
  for (const entry of newEntries.filter(({ name, path }) => !isCopy(path) || !comparedNames.has(name))) {
    const sameName = oldByName.get(entry.name);
    if (sameName && isCopy(entry.path)) continue;
    const former = sameName?.find(({ format }) => format === entry.format);
    if (!former) {
      addedEntries.push(entry);
      continue;
    }
    const [old, now] = [await before.read(former.path), await after.read(entry.path)];
    if (old && now && !(await isSameAttachment(old, now))) changed.push(now);
  }

  const removedFiles = await readAll(
    before,
    oldEntries.filter(({ name }) => !keptNames.has(name)),
  );
  const { added, removed, renamed } = await pairRenames(
    await readAll(after, addedEntries),
    removedFiles,
    after,
  );
  const byText = groupBy(oldEntries, ({ name }) => stripLanguageCode(name));
  const translations: Version[] = [];
  for (const { path, name } of addedEntries.filter((entry) => stripLanguageCode(entry.name) !== entry.name)) {
    const version = added.find(({ file }) => file.path === path);
    const originals = version ? await readAll(before, byText.get(stripLanguageCode(name)) ?? []) : [];
    if (version && (await isTranslation(version, originals))) translations.push(version);
  }
  return {
    added: added.filter((each) => !translations.includes(each)),
    removed,
    changed,
    renamed,
    translations,
  };
}

function listEntries({ scheme, folder, edition, paths }: EditionFileSet): FileSetEntry[] {
  return paths.flatMap((path) => {
    const relativePath = path.slice(folder.length);
    const copy = toCopyRef(relativePath);
    const isAuxiliary =
      HIDDEN_FILE.test(relativePath) ||
      getFormat(relativePath).isPageAsset === true ||
      isSignature(relativePath) ||
      isRedline(copy) ||
      REDLINE_NAME.test(relativePath);
    if (!path.startsWith(folder) || (folder !== '' && isAuxiliary)) return [];
    const codeInPath = findCodeInPath(relativePath);
    // The folder `2e/` may also contain `2e1u.md`, which belongs to another edition.
    if (codeInPath && !scheme.equals(codeInPath.edition, edition)) return [];
    const { document, format } = codeInPath ?? parseWorkingPath(relativePath);
    const isAttachment = getFormat(relativePath).kind === 'other';
    const variant = isAttachment ? format : getWordingKey({ ...copy, format });
    return [{ path, name: toDocumentKey(document + variant), format: format.toLowerCase() }];
  });
}

async function readAll(fileSet: EditionFileSet, entries: readonly FileSetEntry[]): Promise<Version[]> {
  const versions = await Promise.all(entries.map(({ path }) => fileSet.read(path)));
  return versions.filter((version) => version !== undefined);
}

async function pairRenames(
  addedFiles: readonly Version[],
  removedFiles: readonly Version[],
  { scheme, edition }: EditionFileSet,
): Promise<Pick<FileSetDifference, 'added' | 'removed' | 'renamed'>> {
  const fingerprints = new Map<Version, string>();
  for (const version of addedFiles.length > 0 && removedFiles.length > 0
    ? [...addedFiles, ...removedFiles]
    : []) {
    fingerprints.set(version, await identifyVersion(version, scheme, edition));
  }
  const candidates = groupBy(removedFiles, (version) => fingerprints.get(version));
  const renamed: FileSetDifference['renamed'] = [];
  for (const to of addedFiles) {
    const from = candidates.get(fingerprints.get(to))?.pop();
    if (from && (await isSameAttachment(from, to))) renamed.push({ from, to });
  }
  const paired = new Set(renamed.flatMap(({ from, to }) => [from, to]));
  const dropPaired = (versions: readonly Version[]): Version[] =>
    versions.filter((each) => !paired.has(each));
  return { added: dropPaired(addedFiles), removed: dropPaired(removedFiles), renamed };
}
