import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Notice } from '../shared/finding.js';
import { decodeFileName, toFsPath } from '../shared/strings/file-names.js';
import { describeDiskError, readFromDisk } from './disk.js';
import { isStagingFolder } from './repository.js';

type FolderEntry = Pick<Dirent, 'name' | 'isDirectory'>;

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/** Lists the files under a folder that git does not manage, leaving out what .gitignore files name. */
export function walkFolder(
  root: string,
  notices: Notice[],
  shallow = false,
): { paths: string[]; emptyFolders: string[] } {
  const [paths, emptyFolders]: [string[], string[]] = [[], []];
  const visit = (folder: string, inherited: readonly IgnoreFile[]): void => {
    let entries: FolderEntry[];
    try {
      entries = readFolderEntries(join(root, folder));
    } catch (error) {
      notices.push({
        level: 'warning',
        message: `The folder ./${folder} was not checked: ${describeDiskError(error)}.`,
      });
      return;
    }
    const own = entries.some(({ name }) => name === '.gitignore') ? readIgnoreFile(root, folder) : [];
    const ignoreFiles = [...own, ...inherited];
    for (const entry of entries) {
      const path = folder + entry.name + (entry.isDirectory() ? '/' : '');
      if (entry.name === '.git' || isIgnored(path, ignoreFiles)) continue;
      const countBefore = paths.length;
      if (!entry.isDirectory()) paths.push(path);
      else if (!shallow && entry.name !== 'node_modules') visit(path, ignoreFiles);
      if (paths.length === countBefore && !isStagingFolder(entry.name)) {
        emptyFolders.push(folder + entry.name);
      }
    }
  };
  visit('', []);
  return { paths, emptyFolders };
}

function readFolderEntries(folder: string): FolderEntry[] {
  const entries = readdirSync(toFsPath(folder), { withFileTypes: true });
  // Node replaces bytes that are not UTF-8 with U+FFFD, and such a name cannot be opened.
  if (!entries.some(({ name }) => name.includes('\ufffd'))) return entries;
  return readdirSync(toFsPath(folder), { withFileTypes: true, encoding: 'buffer' }).map((entry) => ({
    name: decodeFileName(entry.name),
    isDirectory: () => entry.isDirectory(),
  }));
}

function readIgnoreFile(root: string, folder: string): IgnoreFile[] {
  const file = readFromDisk(root, `${folder}.gitignore`);
  if (!('bytes' in file)) return [];
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    new TextDecoder().decode(file.bytes),
  );
  return [{ folder, rules }];
}

/** Tells whether a path is ignored. The nearest .gitignore that mentions the path decides. */
function isIgnored(path: string, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
