// Gathers the files of a config: the main one, the files of one rule each, and the nested ones.

import { dirname, join, posix } from 'node:path';
import { isOnDisk, pathWithin, readSettingsFile } from '../repository/disk.js';
import {
  holdsConfig,
  isConfigName,
  isOwnFile,
  isYaml,
  realPath,
  RULES_FOLDER,
  type Root,
} from '../repository/root.js';
import type { Config } from '../rules/api/config.js';
import { isMapping } from '../rules/api/option-schemas.js';
import type { Rule } from '../rules/api/rule.js';
import { groupBy } from '../shared/collections.js';
import { messageOf, SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { baseName, folderPrefix } from '../shared/paths.js';
import { list, quote } from '../shared/strings/phrases.js';
import { configBudget } from './budget.js';
import { NO_SOURCES, resolveConfig, type Earlier } from './config.js';
import { configure } from './configure.js';
import { configText, layersOfFile, type ConfigReader } from './extends.js';
import { parseConfig, parseRuleFile, type Layer } from './parse.js';

interface Request {
  root: Root;
  /** Absolute. Absent where there are only files of one rule. */
  main?: string;
  /** The same, if the user named it. */
  named?: string;
  paths: readonly string[];
  /** Those of them that are configs, or lie in a folder of rules. */
  own: readonly string[];
  rules: readonly Rule[];
  earlier?: Earlier;
  allowCode?: boolean;
}

/** `nested` is what the root's config says of nested ones, if it says. */
export async function readConfig(request: Request): Promise<{ config: Config; nested?: boolean }> {
  const { root, main, named, paths, own, rules, earlier, allowCode } = request;
  const nameOf = (file: string): string => pathWithin(root.folder, file) ?? file;
  // A file that a fork's pull request controls must not be able to pull in others from the machine.
  const home = root.gitTop ?? root.folder;
  const isApart = main !== undefined && pathWithin(home, main) === undefined;
  const bounds = [home, ...(isApart ? [dirname(main)] : [])];
  // Nor may an error quote from .env or .git/config.
  const mayBeSecret = (file: string): boolean => {
    const real = realPath(file);
    return (
      !/(?:\.(?:ya?ml|jsonc?)|editionlint[^/\\]*)$/i.test(real) &&
      isOnDisk(real) &&
      !paths.includes(nameOf(real))
    );
  };
  const reader: ConfigReader = {
    ruleIds: rules.map(({ id }) => id),
    nameOf,
    spend: configBudget(),
    read(file) {
      if (file === named && (isApart || pathWithin(file, realPath(file)) === '')) {
        return earlier?.bytes.get(nameOf(file)) ?? readSettingsFile(file);
      }
      return (
        earlier?.bytes.get(nameOf(file)) ??
        (mayBeSecret(file) ? 'it is not a file of YAML or JSON' : readSettingsFile(file, bounds))
      );
    },
  };
  const notices: Notice[] = [];
  // Other JSON there is a schema.
  const isRuleInJson = (path: string): boolean =>
    /\.json$/i.test(path) &&
    /^\s*\{\s*(?:"(?:id|level)"[^,]*,\s*)*"kind"\s*:\s*"/.test(
      configText(path, reader.read(join(root.folder, path))),
    );

  /** The config overrides the files of one rule, and those override what it extends. */
  const layersIn = async (folder: string, file: string | undefined): Promise<Layer[]> => {
    const layers = file === undefined ? [parseConfig('', '', [])] : await layersOfFile(file, reader);
    const singles = own.filter(
      (path) =>
        path.startsWith(`${folder}${RULES_FOLDER}/`) &&
        (isYaml(path) || isRuleInJson(path)) &&
        !layers.some(({ name }) => name === path),
    );
    const inherited = [...layers.slice(0, -1), ...ruleFiles(singles, root, reader, notices)];
    return [...inherited, ...layers.slice(-1)].map((layer) => ({ ...layer, folder }));
  };

  const top = await layersIn('', main);
  const { nested } = top.findLast(({ settings }) => settings.nested !== undefined)?.settings ?? {};
  const below: Layer[] = [];
  if (nested) {
    const { ignores } = resolveConfig(top, [], NO_SOURCES);
    const candidates = paths.filter(
      (path) =>
        (isOwnFile(path) || path.endsWith('/package.json')) &&
        !ignores(path) &&
        !top.some(({ name }) => name === path),
    );
    for (const [folder, file] of nestedConfigs(candidates, (path) => reader.read(join(root.folder, path)))) {
      below.push(...(await layersIn(folder, file && join(root.folder, file))));
    }
  }
  for (const { settings, where } of below) {
    if (settings.maxFixSize !== undefined) {
      throw new SetupError(
        `${where(['maxFixSize'], true)}: This setting belongs in the config of the top folder.`,
      );
    }
  }

  const layers = [...top, ...below];
  const files = [...below, ...top].flatMap(({ name, isFile }) => (isFile ? name : []));
  const scripts = earlier?.scripts ?? (allowCode ? await loadScripts(layers, root) : NO_SOURCES.scripts);
  return { config: configure(layers, rules, { files, scripts, notices }), nested };
}

function ruleFiles(paths: readonly string[], root: Root, reader: ConfigReader, notices: Notice[]): Layer[] {
  const layers = paths.flatMap((path) => {
    const text = reader.spend(path, configText(path, reader.read(join(root.folder, path))));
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
        `${list(same.map(({ name }) => name))} each define the rule ${quote(id)}. Rename one, or give it an "id".`,
      );
    }
  }
  return layers;
}

/** Each folder below the root that has a config or a folder of rules, the outer ones first, with its config. */
function nestedConfigs(
  candidates: readonly string[],
  read: (path: string) => Uint8Array | string,
): [string, string | undefined][] {
  const isConfig = (path: string): boolean => {
    if (path.includes(`/${RULES_FOLDER}/`)) return false;
    const bytes = baseName(path) === 'package.json' ? read(path) : undefined;
    return isConfigName(baseName(path)) || (typeof bytes === 'object' && holdsConfig(bytes));
  };
  const configs = groupBy(candidates.filter(isConfig), folderPrefix);
  const withRules = candidates
    .filter(isYaml)
    .map((path) => path.slice(0, path.indexOf(`/${RULES_FOLDER}/`) + 1));
  return [...new Set([...configs.keys(), ...withRules])]
    .filter((folder) => folder !== '' && !folder.startsWith(`${RULES_FOLDER}/`))
    .sort()
    .map((folder) => {
      const [file, ...rivals] = configs.get(folder) ?? [];
      if (rivals.length > 0) {
        throw new SetupError(
          `There is more than one config: ${list(configs.get(folder) ?? [])}. Keep one of them.`,
        );
      }
      return [folder, file];
    });
}

/** One that cannot be loaded is an Error here, which its rule reports at its place in the config. */
async function loadScripts(layers: readonly Layer[], root: Root): Promise<Map<string, unknown>> {
  const modulesIn = (entry: unknown): string[] =>
    isMapping(entry)
      ? [
          ...(typeof entry.module === 'string' ? [entry.module] : []),
          ...[entry.rules].flat().flatMap(modulesIn),
        ]
      : [];
  const { importModule } = await import('../repository/programs.js');
  const scripts = new Map<string, unknown>();
  for (const { settings, folder } of layers) {
    for (const path of Object.values(settings.rules)
      .flatMap(modulesIn)
      .map((each) => posix.join('.', folder, each))) {
      scripts.set(
        path,
        await importModule(root.folder, path).catch(
          (error: unknown) => new Error(messageOf(error).replace(/\.$/, '')),
        ),
      );
    }
  }
  return scripts;
}
