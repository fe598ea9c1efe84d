import { basename, join, resolve } from 'node:path';
import { namesIn } from '../repository/disk.js';
import { isConfigName, isOwnFile, isYaml, RULES_FOLDER, type Root } from '../repository/root.js';
import type { Config } from '../rules/api/config.js';
import type { Rule } from '../rules/api/rule.js';
import { SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { NAME } from '../shared/package-info.js';
import { baseName } from '../shared/paths.js';
import { list } from '../shared/strings/phrases.js';
import { defaultConfig, type Earlier } from './config.js';

const TRANSLATION =
  /^\.editionlint-(?:repolinter|alint|lintropy|ls-lint|felino|inflint|unique-filenames-fnc)\.yml$/;

/** The config that the user named, from `cwd`; or else the root's own. `false` asks for none at all. */
export interface ConfigChoice {
  cwd: string;
  config?: string | false;
  allowCode?: boolean;
}

const loadReader = (): Promise<typeof import('./gather.js')> =>
  import(/* webpackChunkName: "config" */ './gather.js');

/** Loads the translators of other tools' configs. */
export async function loadImporters(): Promise<typeof import('./import/import.js')> {
  return (await import(/* webpackChunkName: "config" */ './import/load.js')).loadImportersChunk();
}

/** Loads a config. `listing` gives the repository's files, among which are nested configs and files of one rule. */
export async function loadConfig(
  root: Root,
  choice: ConfigChoice,
  rules: readonly Rule[],
  listing: Promise<readonly string[]>,
  earlier?: Earlier,
): Promise<Config> {
  if (choice.config === false) return defaultConfig(rules);
  const named = choice.config === undefined ? undefined : resolve(choice.cwd, choice.config);
  const main = named ?? configOf(root);
  // The reader loads while git is still listing the files.
  const [paths] = await Promise.all([listing, main !== undefined && loadReader()]);
  const own = paths.filter(isOwnFile);
  if (main === undefined && !own.some((path) => path.startsWith(`${RULES_FOLDER}/`))) {
    const config = defaultConfig(rules);
    return { ...config, notices: unread(own, config) };
  }

  const { readConfig } = await loadReader();
  const { config, nested } = await readConfig({
    root,
    main,
    named,
    paths,
    own,
    rules,
    earlier,
    allowCode: choice.allowCode,
  }).catch(async (error: unknown) => {
    const tool = error instanceof SetupError && named && (await loadImporters()).toolNamed(basename(named));
    if (!tool || basename(named).includes(NAME)) throw error;
    throw new SetupError(
      ...error.problems,
      `If that is the config of ${tool}, translate it with "editionlint import".`,
    );
  });
  const notices = [
    ...config.notices,
    ...(nested === undefined ? unread(own, config) : []),
    ...(named === undefined ? unextended(root, config) : []),
  ];
  return { ...config, notices };
}

function configOf({ folder, configFiles }: Root): string | undefined {
  const [name, rival] = configFiles;
  if (rival) throw new SetupError(`There is more than one config: ${list(configFiles)}. Keep one of them.`);
  return name && join(folder, name);
}

export function configsInFolders(paths: readonly string[]): string[] {
  return paths.filter(
    (path) =>
      path.includes('/.editionlint') && isOwnFile(path) && (isYaml(path) || isConfigName(baseName(path))),
  );
}

/** A word on the translations that `import` has left beside the config, if that does not extend them. */
function unextended({ folder }: Root, { files }: Config): Notice[] {
  return namesIn(folder)
    .filter((name) => TRANSLATION.test(name) && !files.includes(name))
    .map((name) => ({
      level: 'warning',
      message: `${name} was not read. Name it under "extends", or delete it.`,
    }));
}

/** A word on the configs further down, for a root that does not say whether it wants them. */
function unread(own: readonly string[], { files, ignores }: Config): Notice[] {
  const [first, ...others] = configsInFolders(own).filter((path) => !files.includes(path) && !ignores(path));
  if (first === undefined) return [];
  const subject = others.length > 0 ? `${first} and the other configs in folders were` : `${first} was`;
  return [
    {
      level: 'note',
      message: `${subject} not read. Put "nested: true" or "nested: false" in the config of the top folder.`,
    },
  ];
}
