// This module reads the files of a config: the main file, the single-rule files and the nested configs.

import { dirname, join, posix } from 'node:path';
import { isOnDisk, getPathWithin, readSettingsFile } from '../repository/disk.js';
import {
  hasPackageConfig,
  isConfigName,
  isOwnFile,
  isYaml,
  tryFollowLinks,
  RULES_FOLDER,
  type Root,
} from '../repository/root.js';
import type { Config } from '../rules/api/config.js';
import { isMapping } from '../rules/api/option-schemas.js';
import type { Rule } from '../rules/api/rule.js';
import { groupBy } from '../shared/collections.js';
import { getErrorMessage, SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { getBaseName, getFolderPrefix } from '../shared/paths.js';
import { joinList, quote } from '../shared/strings/phrases.js';
import { createConfigBudget } from './budget.js';
import { NO_SOURCES, resolveConfig, type BaseConfigSources } from './resolve.js';
import { configure } from './configure.js';
import { decodeConfigText, loadConfigLayers, type ConfigReader } from './extends.js';
import { parseConfig, parseRuleFile, type Layer } from './parse.js';

interface ConfigRequest {
  root: Root;
  /** The absolute path of the main config. It is absent if there are only single-rule files. */
  main?: string;
  /** The absolute path of the main config, if the user named it. */
  named?: string;
  paths: readonly string[];
  /** The entries of `paths` that are configs or are inside a rules folder. */
  ownFiles: readonly string[];
  rules: readonly Rule[];
  base?: BaseConfigSources;
  allowCode?: boolean;
}

/** Reads and merges all config files. The returned `nested` is the root config's "nested" setting, if it has one. */
export async function readConfig(request: ConfigRequest): Promise<{ config: Config; nested?: boolean }> {
  const { root, main, named, paths, ownFiles, rules, base, allowCode } = request;
  const toRelativePath = (file: string): string => getPathWithin(root.folder, file) ?? file;
  // A file that a fork's pull request controls must not be able to pull in others from the machine.
  const repositoryFolder = root.gitTop ?? root.folder;
  const isOutsideRepository = main !== undefined && getPathWithin(repositoryFolder, main) === undefined;
  const allowedFolders = [repositoryFolder, ...(isOutsideRepository ? [dirname(main)] : [])];
  // An error message must not quote from a file such as .env or .git/config either.
  const mayBeSecret = (file: string): boolean => {
    const real = tryFollowLinks(file);
    return (
      !/(?:\.(?:ya?ml|jsonc?)|editionlint[^/\\]*)$/i.test(real) &&
      isOnDisk(real) &&
      !paths.includes(toRelativePath(real))
    );
  };
  const reader: ConfigReader = {
    ruleIds: rules.map(({ id }) => id),
    toRelativePath,
    spend: createConfigBudget(),
    read(file) {
      if (file === named && (isOutsideRepository || getPathWithin(file, tryFollowLinks(file)) === '')) {
        return base?.bytes.get(toRelativePath(file)) ?? readSettingsFile(file);
      }
      return (
        base?.bytes.get(toRelativePath(file)) ??
        (mayBeSecret(file) ? 'it is not a file of YAML or JSON' : readSettingsFile(file, allowedFolders))
      );
    },
  };
  const notices: Notice[] = [];
  // Any other JSON file in the rules folder is a schema.
  const isRuleInJson = (path: string): boolean =>
    /\.json$/i.test(path) &&
    /^\s*\{\s*(?:"(?:id|level)"[^,]*,\s*)*"kind"\s*:\s*"/.test(
      decodeConfigText(path, reader.read(join(root.folder, path))),
    );

  /** Loads a folder's layers. Its config overrides its single-rule files, which override what the config extends. */
  const loadFolderLayers = async (folder: string, file: string | undefined): Promise<Layer[]> => {
    const layers = file === undefined ? [parseConfig('', '', [])] : await loadConfigLayers(file, reader);
    const ruleFilePaths = ownFiles.filter(
      (path) =>
        path.startsWith(`${folder}${RULES_FOLDER}/`) &&
        (isYaml(path) || isRuleInJson(path)) &&
        !layers.some(({ name }) => name === path),
    );
    const inherited = [...layers.slice(0, -1), ...parseRuleFiles(ruleFilePaths, root, reader, notices)];
    return [...inherited, ...layers.slice(-1)].map((layer) => ({ ...layer, folder }));
  };

  const top = await loadFolderLayers('', main);
  const { nested } = top.findLast(({ settings }) => settings.nested !== undefined)?.settings ?? {};
  const nestedLayers: Layer[] = [];
  if (nested) {
    const { ignores } = resolveConfig(top, [], NO_SOURCES);
    const candidates = paths.filter(
      (path) =>
        (isOwnFile(path) || path.endsWith('/package.json')) &&
        !ignores(path) &&
        !top.some(({ name }) => name === path),
    );
    for (const [folder, file] of findNestedConfigs(candidates, (path) =>
      reader.read(join(root.folder, path)),
    )) {
      nestedLayers.push(...(await loadFolderLayers(folder, file && join(root.folder, file))));
    }
  }
  for (const { settings, where } of nestedLayers) {
    if (settings.maxFixSize !== undefined) {
      throw new SetupError(
        `${where(['maxFixSize'], true)}: This setting belongs in the config of the top folder.`,
      );
    }
  }

  const layers = [...top, ...nestedLayers];
  const files = [...nestedLayers, ...top].flatMap(({ name, isFile }) => (isFile ? name : []));
  const scripts = base?.scripts ?? (allowCode ? await loadScripts(layers, root) : NO_SOURCES.scripts);
  return { config: configure(layers, rules, { files, scripts, notices }), nested };
}

function parseRuleFiles(
  paths: readonly string[],
  root: Root,
  reader: ConfigReader,
  notices: Notice[],
): Layer[] {
  const layers = paths.flatMap((path) => {
    const text = reader.spend(path, decodeConfigText(path, reader.read(join(root.folder, path))));
    const layer = parseRuleFile(path, text, reader.ruleIds);
    if (!layer) {
      notices.push({
        level: 'warning',
        message: `${path} was not read: it holds a whole config, not one rule. Name it under "extends".`,
      });
    }
    return layer ? { ...layer, isFile: true } : [];
  });
  for (const [id, same] of groupBy(layers, ({ settings }) => Object.keys(settings.rules).join(''))) {
    if (same.length > 1) {
      throw new SetupError(
        `${joinList(same.map(({ name }) => name))} each define the rule ${quote(id)}. Rename one, or give it an "id".`,
      );
    }
  }
  return layers;
}

/** Lists the subfolders that have a config or a rules folder, outermost first, each with its config file. */
function findNestedConfigs(
  candidates: readonly string[],
  read: (path: string) => Uint8Array | string,
): [string, string | undefined][] {
  const isConfig = (path: string): boolean => {
    if (path.includes(`/${RULES_FOLDER}/`)) return false;
    const bytes = getBaseName(path) === 'package.json' ? read(path) : undefined;
    return isConfigName(getBaseName(path)) || (typeof bytes === 'object' && hasPackageConfig(bytes));
  };
  const configs = groupBy(candidates.filter(isConfig), getFolderPrefix);
  const withRules = candidates
    .filter(isYaml)
    .map((path) => path.slice(0, path.indexOf(`/${RULES_FOLDER}/`) + 1));
  return [...new Set([...configs.keys(), ...withRules])]
    .filter((folder) => folder !== '' && !folder.startsWith(`${RULES_FOLDER}/`))
    .sort()
    .map((folder) => {
      const [file, ...duplicates] = configs.get(folder) ?? [];
      if (duplicates.length > 0) {
        throw new SetupError(
          `There is more than one config: ${joinList(configs.get(folder) ?? [])}. Keep one of them.`,
        );
      }
      return [folder, file];
    });
}

/**
 * Loads the modules that rules name. A module that fails to load is stored as an Error, which its rule reports at its
 * location in the config.
 */
async function loadScripts(layers: readonly Layer[], root: Root): Promise<Map<string, unknown>> {
  const listModules = (entry: unknown): string[] =>
    isMapping(entry)
      ? [
          ...(typeof entry.module === 'string' ? [entry.module] : []),
          ...[entry.rules].flat().flatMap(listModules),
        ]
      : [];
  const { importModule } = await import('../repository/programs.js');
  const scripts = new Map<string, unknown>();
  for (const { settings, folder } of layers) {
    for (const path of Object.values(settings.rules)
      .flatMap(listModules)
      .map((each) => posix.join('.', folder, each))) {
      scripts.set(
        path,
        await importModule(root.folder, path).catch(
          (error: unknown) => new Error(getErrorMessage(error).replace(/\.$/, '')),
        ),
      );
    }
  }
  return scripts;
}
