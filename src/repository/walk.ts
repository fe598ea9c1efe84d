import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Notice } from '../shared/finding.js';
import { exact, nameFrom } from '../shared/strings/bytes.js';
import { diskProblem, readFromDisk } from './disk.js';
import { isUnfinished } from './repository.js';

type Entry = Pick<Dirent, 'name' | 'isDirectory'>;

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/** Lists the files under a folder that git does not manage, leaving out what .gitignore files name. */
export function walk(
  root: string,
  notices: Notice[],
  shallow = false,
): { paths: string[]; bareFolders: string[] } {
  const [paths, bareFolders]: [string[], string[]] = [[], []];
  const visit = (folder: string, inherited: readonly IgnoreFile[]): void => {
    let entries: Entry[];
    try {
      entries = entriesIn(join(root, folder));
    } catch (error) {
      notices.push({
        level: 'warning',
        message: `The folder ./${folder} was not checked: ${diskProblem(error)}.`,
      });
      return;
    }
    const own = entries.some(({ name }) => name === '.gitignore') ? ignoreFile(root, folder) : [];
    const ignoreFiles = [...own, ...inherited];
    for (const entry of entries) {
      const path = folder + entry.name + (entry.isDirectory() ? '/' : '');
      if (entry.name === '.git' || isIgnored(path, ignoreFiles)) continue;
      const known = paths.length;
      if (!entry.isDirectory()) paths.push(path);
      else if (!shallow && entry.name !== 'node_modules') visit(path, ignoreFiles);
      if (paths.length === known && !isUnfinished(entry.name)) bareFolders.push(folder + entry.name);
    }
  };
  visit('', []);
  return { paths, bareFolders };
}

function entriesIn(folder: string): Entry[] {
  const entries = readdirSync(exact(folder), { withFileTypes: true });
  // Node puts U+FFFD for what is not UTF-8, and such a name leads nowhere.
  if (!entries.some(({ name }) => name.includes('\ufffd'))) return entries;
  return readdirSync(exact(folder), { withFileTypes: true, encoding: 'buffer' }).map((entry) => ({
    name: nameFrom(entry.name),
    isDirectory: () => entry.isDirectory(),
  }));
}

function ignoreFile(root: string, folder: string): IgnoreFile[] {
  const file = readFromDisk(root, `${folder}.gitignore`);
  if (!('bytes' in file)) return [];
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    new TextDecoder().decode(file.bytes),
  );
  return [{ folder, rules }];
}

/** The nearest file that speaks of a path decides. */
function isIgnored(path: string, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
