import { basename, join, resolve } from 'node:path';
import { listFolderNames } from '../repository/disk.js';
import { isConfigName, isOwnFile, isYaml, RULES_FOLDER, type Root } from '../repository/root.js';
import type { Config } from '../rules/api/config.js';
import type { Rule } from '../rules/api/rule.js';
import { SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { PACKAGE_NAME } from '../shared/package-info.js';
import { getBaseName } from '../shared/paths.js';
import { joinList } from '../shared/strings/phrases.js';
import { createDefaultConfig, type BaseConfigSources } from './resolve.js';

const IMPORTED_CONFIG_NAME =
  /^\.editionlint-(?:repolinter|alint|lintropy|ls-lint|felino|inflint|unique-filenames-fnc)\.yml$/;

/** The choice of config: a path relative to `cwd`, `false` for no config, or by default the root's own. */
export interface ConfigChoice {
  cwd: string;
  config?: string | false;
  allowCode?: boolean;
}

const loadReader = (): Promise<typeof import('./read.js')> =>
  import(/* webpackChunkName: "config" */ './read.js');

/** Loads the translators of other tools' configs. */
export async function loadImporters(): Promise<typeof import('./import/import.js')> {
  return (await import(/* webpackChunkName: "config" */ './import/load.js')).loadImportersChunk();
}

/** Loads a config. `listing` resolves to the repository's files, which include nested configs and single-rule files. */
export async function loadConfig(
  root: Root,
  choice: ConfigChoice,
  rules: readonly Rule[],
  listing: Promise<readonly string[]>,
  base?: BaseConfigSources,
): Promise<Config> {
  if (choice.config === false) return createDefaultConfig(rules);
  const named = choice.config === undefined ? undefined : resolve(choice.cwd, choice.config);
  const main = named ?? findMainConfig(root);
  // The reader loads while git is still listing the files.
  const [paths] = await Promise.all([listing, main !== undefined && loadReader()]);
  const ownFiles = paths.filter(isOwnFile);
  if (main === undefined && !ownFiles.some((path) => path.startsWith(`${RULES_FOLDER}/`))) {
    const config = createDefaultConfig(rules);
    return { ...config, notices: reportUnreadNestedConfigs(ownFiles, config) };
  }

  const { readConfig } = await loadReader();
  const { config, nested } = await readConfig({
    root,
    main,
    named,
    paths,
    ownFiles,
    rules,
    base,
    allowCode: choice.allowCode,
  }).catch(async (error: unknown) => {
    const tool =
      error instanceof SetupError && named && (await loadImporters()).findToolByConfigName(basename(named));
    if (!tool || basename(named).includes(PACKAGE_NAME)) throw error;
    throw new SetupError(
      ...error.problems,
      `If that is the config of ${tool}, translate it with "editionlint import".`,
    );
  });
  const notices = [
    ...config.notices,
    ...(nested === undefined ? reportUnreadNestedConfigs(ownFiles, config) : []),
    ...(named === undefined ? reportUnextendedImports(root, config) : []),
  ];
  return { ...config, notices };
}

function findMainConfig({ folder, configFiles }: Root): string | undefined {
  const [name, duplicate] = configFiles;
  if (duplicate) {
    throw new SetupError(`There is more than one config: ${joinList(configFiles)}. Keep one of them.`);
  }
  return name && join(folder, name);
}

export function findConfigsInFolders(paths: readonly string[]): string[] {
  return paths.filter(
    (path) =>
      path.includes('/.editionlint') && isOwnFile(path) && (isYaml(path) || isConfigName(getBaseName(path))),
  );
}

/** Warns about each config that `import` wrote beside the main config and that the main config does not extend. */
function reportUnextendedImports({ folder }: Root, { files }: Config): Notice[] {
  return listFolderNames(folder)
    .filter((name) => IMPORTED_CONFIG_NAME.test(name) && !files.includes(name))
    .map((name) => ({
      level: 'warning',
      message: `${name} was not read. Name it under "extends", or delete it.`,
    }));
}

/** Returns a note about unread configs in subfolders, for use when the root config does not set "nested". */
function reportUnreadNestedConfigs(ownFiles: readonly string[], { files, ignores }: Config): Notice[] {
  const [first, ...others] = findConfigsInFolders(ownFiles).filter(
    (path) => !files.includes(path) && !ignores(path),
  );
  if (first === undefined) return [];
  const subject = others.length > 0 ? `${first} and the other configs in folders were` : `${first} was`;
  return [
    {
      level: 'note',
      message: `${subject} not read. Put "nested: true" or "nested: false" in the config of the top folder.`,
    },
  ];
}
