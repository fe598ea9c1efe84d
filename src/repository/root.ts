import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SetupError } from '../errors.js';
import type { Notice } from '../finding.js';
import { decode } from '../readers/decode.js';
import { isOnDisk, namesIn, pathWithin, readFromDisk, readSettingsFile } from './disk.js';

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
  const folders = [start];
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder)) {
    folders.push(dirname(folder));
  }
  const top = folders.findIndex((folder) => existsSync(join(folder, '.git')));
  const gitTop = folders[top];
  const roots = (top < 0 ? folders : folders.slice(0, top + 1)).map((folder) => ({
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
function readsNested({ folder, configFiles }: Root): boolean {
  return configFiles.some((name) => {
    const bytes = readSettingsFile(join(folder, name));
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
  if (!isOnDisk(path)) throw new SetupError(`There is no file or folder "${typed}".`);
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  const folder = realpathSync.native(isFolder ? path : dirname(path));
  return { path: isFolder ? folder : join(folder, basename(path)), folder };
}

/** An existing path with every link on the way followed. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}

/** The root for a run in `cwd` that is narrowed to `typed` paths, and those paths from that root. */
export function locate(cwd: string, typed: readonly string[]): { root: Root; paths: string[] } {
  const targets = typed.map((each) => existingPath(cwd, each));
  const here = findRoot(existingPath(cwd, cwd).folder);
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

/** A warning for each file in the root that was meant as its config, but is not named like one. */
export function misnamedConfigs({ folder, configFiles }: Root): Notice[] {
  const names = configFiles.length === 0 ? namesIn(folder).filter((name) => NEAR_MISS.test(name)) : [];
  return names.map((name) => ({
    level: 'warning',
    message: `${name} was not read. The config is called .editionlint.yml.`,
  }));
}

function configFilesIn(folder: string): string[] {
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
