import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { decode } from '../shared/encoding.js';
import { justDeleted } from './deleted.js';
import {
  followed,
  isLink,
  isOnDisk,
  namesIn,
  nearestOnDisk,
  pathWithin,
  readFromDisk,
  readSettingsFile,
} from './disk.js';
import { leftInGit } from './sparse.js';
import { foldersUp, gitTopOf } from './top.js';

export interface Root {
  /** Absolute. */
  folder: string;
  /** The top of the git repository that holds it, if one does. */
  gitTop?: string;
  /** The names of the config files in it. */
  configFiles: string[];
}

const CONFIG_NAME = /^\.editionlint\.(?:ya?ml|json)$/i;
export const RULES_FOLDER = '.editionlint';
const OWN_FILE = /(?:^|\/)\.editionlint(?:\.(?:ya?ml|json)$|\/|$)/i;
const NEAR_MISS = /^\.?editionlint(?:rc|\.config)?(?:\.(?:ya?ml|json|toml|js))(?:\.txt)?$|^\.editionlintrc$/i;

/**
 * The nearest folder with a config, or the one whose config takes that in as nested; else one with a folder of
 * rules; else the top of the git repository, else the folder itself.
 */
function findRoot(start: string): Root {
  const gitTop = gitTopOf(start);
  const roots = foldersUp(start, gitTop).map((folder) => ({
    folder,
    gitTop,
    configFiles: configFilesIn(folder),
  }));
  const [nearest, ...above] = roots.filter(({ configFiles }) => configFiles.length > 0);
  return (
    above.findLast(readsNested) ??
    nearest ??
    roots.findLast(({ folder }) => namesIn(join(folder, RULES_FOLDER)).some(isYaml)) ?? {
      folder: gitTop ?? start,
      gitTop,
      configFiles: [],
    }
  );
}

/** Told without the parser of configs, which is not loaded before the root is known. */
function readsNested({ folder, gitTop, configFiles }: Root): boolean {
  return configFiles.some((name) => {
    const bytes = readSettingsFile(join(folder, name), [gitTop ?? folder]);
    const text = (typeof bytes === 'string' ? undefined : decode(bytes)) ?? '';
    try {
      const data = JSON.parse(text) as { nested?: unknown; editionlint?: { nested?: unknown } };
      return (name === 'package.json' ? data.editionlint : data)?.nested === true;
    } catch {
      return (isYaml(name) ? /^["']?nested["']? *: *true\b/m : /^[\s{]*"nested" *: *true\b/m).test(text);
    }
  });
}

/** The absolute path of a file or folder that a user named. A link to a file stays as it is. */
export function existingPath(cwd: string, typed: string): { path: string; folder: string } {
  const path = resolve(cwd, typed);
  if (!isOnDisk(path)) {
    const meant = typed.replaceAll('\\', '/');
    const advice = isOnDisk(resolve(cwd, meant)) ? ` Did you mean "${meant}"?` : '';
    throw new SetupError(`There is no file or folder "${typed}".${advice}`);
  }
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const folder = realpathSync.native(isFolder ? path : dirname(path));
  return { path: isFolder ? folder : join(folder, basename(path)), folder };
}

/** A path with every link on the way followed, if it leads to a file. One such as /dev/stdout may lead to a pipe. */
export function realPath(path: string): string {
  try {
    return followed(path);
  } catch {
    return path;
  }
}

/** Throws if a path seems to lie in a repository, but a link takes its folder, or what else it `leadsTo`, elsewhere. */
export function refuseLinkOut(top: string, path: string, leadsTo?: string): void {
  const within = pathWithin(top, path);
  if (within && pathWithin(top, leadsTo ?? existingPath(top, path).folder) === undefined) {
    throw new SetupError(`${within} was not checked: a symbolic link leads it out of the repository.`);
  }
}

/** As `existingPath` for one that is not on the disk, with the nearest folder above it that is. */
function absentPath(cwd: string, typed: string): { path: string; folder: string } {
  const path = resolve(cwd, typed);
  const above = nearestOnDisk(path);
  const real = existingPath(cwd, above);
  return { path: join(real.path, relative(above, path)), folder: real.folder };
}

/** The root for a run in `cwd` that is narrowed to `typed` paths, and those paths from that root. */
export async function locate(
  cwd: string,
  typed: readonly string[],
): Promise<{ root: Root; paths: string[] }> {
  const deleted = new Set(await justDeleted(cwd, typed));
  const others = typed.filter((each) => !deleted.has(each));
  const absent = new Set([...deleted, ...(await leftInGit(cwd, others))]);
  const targets = typed.map((each) => (absent.has(each) ? absentPath : existingPath)(cwd, each));
  const here = findRoot(existingPath(cwd, cwd).folder);
  for (const [at, each] of typed.entries()) {
    if (here.gitTop !== undefined) refuseLinkOut(here.gitTop, resolve(cwd, each), targets[at]?.folder);
  }
  const [first] = targets;
  const root = first && pathWithin(here.folder, first.path) === undefined ? findRoot(first.folder) : here;
  const paths = targets.map(({ path }) => {
    const within = pathWithin(root.folder, path);
    if (within === undefined) {
      throw new SetupError(`${path} lies outside ${root.folder}. Check it in a run of its own.`);
    }
    return within;
  });
  return { root, paths };
}

/** A word on each file in the root that may have been meant as its config, but is not read. */
export function misnamedConfigs({ folder, configFiles }: Root): Notice[] {
  return namesIn(folder).flatMap((name): Notice[] => {
    const unread = (level: Notice['level'], why: string): Notice[] => [
      { level, message: `${name} was not read${why}.` },
    ];
    if (name === RULES_FOLDER && isLink(join(folder, name))) {
      return unread('warning', ': it is a symbolic link');
    }
    if (configFiles.length > 0) return [];
    if (NEAR_MISS.test(name)) return unread('warning', '. The config is called .editionlint.yml');
    const manifest = name === 'package.json' && readFromDisk(folder, name, 1);
    return manifest && 'unread' in manifest ? unread('note', `: ${manifest.unread.reason}`) : [];
  });
}

export function configFilesIn(folder: string): string[] {
  const names = namesIn(folder).filter(isConfigName);
  const manifest = readFromDisk(folder, 'package.json');
  return 'bytes' in manifest && holdsConfig(manifest.bytes) ? [...names, 'package.json'] : names;
}

export function isConfigName(name: string): boolean {
  return CONFIG_NAME.test(name);
}

/** A config in any folder, or what lies in a folder of rules. */
export function isOwnFile(path: string): boolean {
  return OWN_FILE.test(path);
}

export function isYaml(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

/** Whether a package.json has our key. */
export function holdsConfig(bytes: Uint8Array | undefined): boolean {
  const manifest = new TextDecoder().decode(bytes);
  try {
    return Object.hasOwn(JSON.parse(manifest) as object, 'editionlint');
  } catch {
    return /"editionlint"\s*:\s*\{/.test(manifest);
  }
}
