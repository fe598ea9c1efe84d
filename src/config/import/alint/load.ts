// This module merges an .alint.yml with the files that it extends, its drop-ins and its nested configs.

import { compilePathList } from '../../../notation/pattern/paths.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { getBaseName, getFolderPrefix } from '../../../shared/paths.js';
import { convertGitignoreLine } from '../globs.js';
import {
  tryTranslate,
  readExtendedConfig,
  readKnownKeys,
  readForeignConfig,
  expectString,
  expectStrings,
  type ImportFolder,
  type ImportKeyPath,
  type Translation,
} from '../translation.js';
import { translateBundledRuleset } from './bundled.js';
import type { AlintItem, AlintConfig } from './model.js';

const KEYS = [
  'version',
  'extends',
  'ignore',
  'respect_gitignore',
  'vars',
  'facts',
  'templates',
  'rules',
  'fix_size_limit',
  'nested_configs',
];
export const ALINT_CONFIG_NAME = /^\.?alint\.ya?ml$/;

export async function loadAlint(
  data: unknown,
  name: string,
  translation: Translation,
  importFolder: ImportFolder,
): Promise<AlintConfig> {
  const load = (fileData: unknown, keyPath: ImportKeyPath, chain: readonly string[]): AlintConfig => {
    const file = readKnownKeys(fileData ?? {}, KEYS, translation, keyPath);
    let all = mergeConfigs([]);
    [file.extends ?? []].flat().forEach((entry, index) => {
      const entryKeyPath = [...keyPath, 'extends', index];
      tryTranslate(translation, entryKeyPath, () => {
        const { url, only, except } = isMapping(entry)
          ? entry
          : { url: entry, only: undefined, except: undefined };
        const [kept, dropped] = [expectStrings(only, 'only'), expectStrings(except, 'except')];
        const isKept = (id: string): boolean =>
          (kept.length === 0 || kept.includes(id)) && !dropped.includes(id);
        const target = expectString(url, 'url');
        all = mergeConfigs([
          all,
          target.startsWith('alint://')
            ? translateBundledRuleset(target, { kept, dropped }, translation, entryKeyPath)
            : loadLocalFile(target, chain, isKept),
        ]);
      });
    });
    const readSection = (key: string): Map<string, AlintItem> =>
      readItems(file[key], [...keyPath, key], translation);
    const vars = isMapping(file.vars) ? file.vars : {};
    return mergeConfigs([
      all,
      {
        top: file,
        ignore: expectStrings(file.ignore, 'ignore'),
        vars,
        facts: readSection('facts'),
        templates: readSection('templates'),
        rules: readSection('rules'),
      },
    ]);
  };
  const loadLocalFile = (
    target: string,
    chain: readonly string[],
    isKept: (id: string) => boolean = () => true,
  ): AlintConfig => {
    const file = readExtendedConfig(target, chain, translation, importFolder);
    const loaded = load(file.data, [file], [...chain, file.path]);
    return { ...loaded, rules: new Map([...loaded.rules].filter(([id]) => isKept(id))) };
  };

  const main = load(data, [], [name]);
  let all = main;
  const paths = await importFolder.paths();
  for (const path of paths.filter((each) => /^\.alint\.d\/[^/]+\.ya?ml$/.test(each))) {
    tryTranslate(translation, [], () => {
      const dropIn = loadLocalFile(path, [name]);
      all = { ...mergeConfigs([all, dropIn]), top: { ...all.top, ...dropIn.top } };
    });
  }
  const ignores = createIgnoreTest(all.ignore);
  const nested = paths.filter(
    (path) =>
      all.top.nested_configs === true &&
      path.includes('/') &&
      ALINT_CONFIG_NAME.test(getBaseName(path)) &&
      !ignores(path),
  );
  for (const path of nested) {
    tryTranslate(translation, ['nested_configs'], () => {
      const file = readForeignConfig(path, importFolder);
      const { rules } = readKnownKeys(file.data ?? {}, ['version', 'rules'], translation, [file]);
      for (const [id, item] of readItems(rules, [file, 'rules'], translation)) {
        all.rules.set(`${path} ${id}`, { ...item, folder: getFolderPrefix(path) });
      }
    });
  }
  return all;
}

function createIgnoreTest(lines: readonly string[]): (path: string) => boolean {
  try {
    return compilePathList(lines.map(convertGitignoreLine));
  } catch {
    // The invalid pattern is recorded as an omission later.
    return () => false;
  }
}

function readItems(list: unknown, keyPath: ImportKeyPath, translation: Translation): Map<string, AlintItem> {
  const items = new Map<string, AlintItem>();
  [list ?? []].flat().forEach((keys, index) => {
    if (isMapping(keys) && typeof keys.id === 'string') {
      items.set(keys.id, { keys: { ...items.get(keys.id)?.keys, ...keys }, keyPath: [...keyPath, index] });
    } else translation.omissions.push({ keyPath: [...keyPath, index], reason: 'it has no "id"' });
  });
  return items;
}

/** Merges configs; later ones win. A rule or a template is overridden key by key, and a fact as a whole. */
function mergeConfigs(all: readonly Partial<AlintConfig>[]): AlintConfig {
  const mergeByKey = (key: 'rules' | 'templates'): Map<string, AlintItem> => {
    const items = new Map<string, AlintItem>();
    for (const [id, item] of all.flatMap((each) => [...(each[key] ?? [])])) {
      items.set(id, { ...item, keys: { ...items.get(id)?.keys, ...item.keys } });
    }
    return items;
  };
  return {
    top: all.at(-1)?.top ?? {},
    ignore: all.flatMap(({ ignore = [] }) => ignore),
    vars: Object.fromEntries(all.flatMap(({ vars = {} }) => Object.entries(vars))),
    facts: new Map(all.flatMap(({ facts }) => [...(facts ?? [])])),
    templates: mergeByKey('templates'),
    rules: mergeByKey('rules'),
  };
}

/** Returns a variable's value as a string, which is how alint treats every variable. */
export function getAlintVariable(name: string, vars: AlintConfig['vars']): string | undefined {
  const value = vars[name];
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}
