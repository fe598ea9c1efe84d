import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SetupError } from '../errors.js';
import { pathWithin, readFromDisk } from './disk.js';

export interface Root {
  /** Absolute. */
  folder: string;
  /** The top of the git repository that holds it, if one does. */
  gitTop?: string;
  /** The names of the config files in it. */
  configFiles: string[];
}

const CONFIG_NAMES = ['.editionlint.yml', '.editionlint.yaml', '.editionlint.json'];

/** The nearest folder with a config, else the top of the git repository, else the folder itself. */
export function findRoot(start: string): Root {
  const folders = [start];
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder))
    folders.push(dirname(folder));
  const top = folders.findIndex((folder) => existsSync(join(folder, '.git')));
  const gitTop = folders[top];
  for (const folder of top < 0 ? folders : folders.slice(0, top + 1)) {
    const configFiles = configFilesIn(folder);
    if (configFiles.length > 0) return { folder, gitTop, configFiles };
  }
  return { folder: gitTop ?? start, gitTop, configFiles: [] };
}

/** The absolute path of a file or folder that a user named. A link to a file stays as it is. */
export function existingPath(cwd: string, typed: string): { path: string; folder: string } {
  const path = resolve(cwd, typed);
  try {
    lstatSync(path);
  } catch {
    throw new SetupError(`There is no file or folder "${typed}".`);
  }
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const folder = realpathSync.native(isFolder ? path : dirname(path));
  return { path: isFolder ? folder : join(folder, basename(path)), folder };
}

/** The root for a run in `cwd` that is narrowed to `typed` paths, and those paths from that root. */
export function locate(cwd: string, typed: readonly string[]): { root: Root; paths: string[] } {
  const targets = typed.map((each) => existingPath(cwd, each));
  const here = findRoot(existingPath(cwd, cwd).folder);
  const [first] = targets;
  const root = first && pathWithin(here.folder, first.path) === undefined ? findRoot(first.folder) : here;
  const paths = targets.map(({ path }) => {
    const within = pathWithin(root.folder, path);
    if (within === undefined)
      throw new SetupError(`${path} lies outside ${root.folder}. Check it in a run of its own.`);
    return within;
  });
  return { root, paths };
}

function configFilesIn(folder: string): string[] {
  const names = CONFIG_NAMES.filter((name) => existsSync(join(folder, name)));
  const manifest = readFromDisk(folder, 'package.json');
  return 'bytes' in manifest && holdsConfig(new TextDecoder().decode(manifest.bytes))
    ? [...names, 'package.json']
    : names;
}

function holdsConfig(manifest: string): boolean {
  try {
    return Object.hasOwn(JSON.parse(manifest) as object, 'editionlint');
  } catch {
    return /"editionlint"\s*:\s*\{/.test(manifest);
  }
}
