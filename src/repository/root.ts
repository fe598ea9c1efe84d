import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { decode } from '../shared/encoding.js';
import { findDeletedPaths } from './deleted-paths.js';
import {
  followLinks,
  isLink,
  isOnDisk,
  listFolderNames,
  findNearestOnDisk,
  getPathWithin,
  readFromDisk,
  readSettingsFile,
} from './disk.js';
import { findSparsePaths } from './sparse-checkout.js';
import { listFoldersUpwards, findGitTop } from './git-top.js';

export interface Root {
  /** The absolute path of the root. */
  folder: string;
  /** The top folder of the git repository that contains the root, if there is one. */
  gitTop?: string;
  /** The names of the config files in the root. */
  configFiles: string[];
}

const CONFIG_FILE_NAME = /^\.editionlint\.(?:ya?ml|json)$/i;
export const RULES_FOLDER = '.editionlint';
const OWN_FILE = /(?:^|\/)\.editionlint(?:\.(?:ya?ml|json)$|\/|$)/i;
const MISNAMED_CONFIG =
  /^\.?editionlint(?:rc|\.config)?(?:\.(?:ya?ml|json|toml|js))(?:\.txt)?$|^\.editionlintrc$/i;

/**
 * Finds the root: the nearest folder with a config, or the outermost one whose config sets `nested`. Failing that, it
 * is the outermost folder with a rules folder, then the top of the git repository, then `start` itself.
 */
function findRoot(start: string): Root {
  const gitTop = findGitTop(start);
  const roots = listFoldersUpwards(start, gitTop).map((folder) => ({
    folder,
    gitTop,
    configFiles: listConfigFileNames(folder),
  }));
  const [nearest, ...above] = roots.filter(({ configFiles }) => configFiles.length > 0);
  return (
    above.findLast(hasNestedSetting) ??
    nearest ??
    roots.findLast(({ folder }) => listFolderNames(join(folder, RULES_FOLDER)).some(isYaml)) ?? {
      folder: gitTop ?? start,
      gitTop,
      configFiles: [],
    }
  );
}

/** Tells whether a config sets `nested`. It avoids the config parser, which is not loaded until the root is known. */
function hasNestedSetting({ folder, gitTop, configFiles }: Root): boolean {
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

/** Returns the absolute path of a file or folder that the user named. A link to a file is not followed. */
export function resolveExistingPath(cwd: string, typed: string): { path: string; folder: string } {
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

/** Resolves every link in a path, or returns it unchanged if it leads to no file: /dev/stdout may lead to a pipe. */
export function tryFollowLinks(path: string): string {
  try {
    return followLinks(path);
  } catch {
    return path;
  }
}

/** Throws if a path seems to lie in a repository, but a link takes its folder (or `leadsTo`, if given) outside it. */
export function rejectEscapingLink(top: string, path: string, leadsTo?: string): void {
  const within = getPathWithin(top, path);
  if (within && getPathWithin(top, leadsTo ?? resolveExistingPath(top, path).folder) === undefined) {
    throw new SetupError(`${within} was not checked: a symbolic link leads it out of the repository.`);
  }
}

/** Resolves a path that is not on the disk. The returned `folder` is its nearest ancestor that is. */
function resolveAbsentPath(cwd: string, typed: string): { path: string; folder: string } {
  const path = resolve(cwd, typed);
  const above = findNearestOnDisk(path);
  const real = resolveExistingPath(cwd, above);
  return { path: join(real.path, relative(above, path)), folder: real.folder };
}

/** Finds the root for a run in `cwd` that is limited to the `typed` paths, and makes them relative to that root. */
export async function locateRoot(
  cwd: string,
  typed: readonly string[],
): Promise<{ root: Root; paths: string[] }> {
  const deleted = new Set(await findDeletedPaths(cwd, typed));
  const others = typed.filter((each) => !deleted.has(each));
  const absent = new Set([...deleted, ...(await findSparsePaths(cwd, others))]);
  const targets = typed.map((each) =>
    (absent.has(each) ? resolveAbsentPath : resolveExistingPath)(cwd, each),
  );
  const here = findRoot(resolveExistingPath(cwd, cwd).folder);
  for (const [at, each] of typed.entries()) {
    if (here.gitTop !== undefined) rejectEscapingLink(here.gitTop, resolve(cwd, each), targets[at]?.folder);
  }
  const [first] = targets;
  const root = first && getPathWithin(here.folder, first.path) === undefined ? findRoot(first.folder) : here;
  const paths = targets.map(({ path }) => {
    const within = getPathWithin(root.folder, path);
    if (within === undefined) {
      throw new SetupError(`${path} lies outside ${root.folder}. Check it in a run of its own.`);
    }
    return within;
  });
  return { root, paths };
}

/** Returns a notice for each file in the root that may have been meant as its config, but is not read. */
export function findMisnamedConfigs({ folder, configFiles }: Root): Notice[] {
  return listFolderNames(folder).flatMap((name): Notice[] => {
    const createNotice = (level: Notice['level'], why: string): Notice[] => [
      { level, message: `${name} was not read${why}.` },
    ];
    if (name === RULES_FOLDER && isLink(join(folder, name))) {
      return createNotice('warning', ': it is a symbolic link');
    }
    if (configFiles.length > 0) return [];
    if (MISNAMED_CONFIG.test(name)) return createNotice('warning', '. The config is called .editionlint.yml');
    const manifest = name === 'package.json' && readFromDisk(folder, name, 1);
    return manifest && 'unread' in manifest ? createNotice('note', `: ${manifest.unread.reason}`) : [];
  });
}

export function listConfigFileNames(folder: string): string[] {
  const names = listFolderNames(folder).filter(isConfigName);
  const manifest = readFromDisk(folder, 'package.json');
  return 'bytes' in manifest && hasPackageConfig(manifest.bytes) ? [...names, 'package.json'] : names;
}

export function isConfigName(name: string): boolean {
  return CONFIG_FILE_NAME.test(name);
}

/** Tells whether a path is a config in any folder, a rules folder, or a file within a rules folder. */
export function isOwnFile(path: string): boolean {
  return OWN_FILE.test(path);
}

export function isYaml(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}

/** Tells whether a package.json has an "editionlint" key. */
export function hasPackageConfig(bytes: Uint8Array | undefined): boolean {
  const manifest = new TextDecoder().decode(bytes);
  try {
    return Object.hasOwn(JSON.parse(manifest) as object, 'editionlint');
  } catch {
    return /"editionlint"\s*:\s*\{/.test(manifest);
  }
}
