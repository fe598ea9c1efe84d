// This module merges an .alint.yml with the files that it extends, its drop-ins and its nested configs.

import { compilePathList } from '../../../notation/pattern/paths.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { baseName, folderPrefix } from '../../../shared/paths.js';
import { fromGitignore } from '../globs.js';
import {
  attempt,
  extendedFile,
  keysOf,
  otherFile,
  textOf,
  texts,
  type Neighbourhood,
  type Trail,
  type Translation,
} from '../translation.js';
import { bundled } from './bundled.js';
import type { Item, Merged } from './model.js';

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
export const CONFIG_NAME = /^\.?alint\.ya?ml$/;

export async function loadAlint(
  data: unknown,
  name: string,
  translation: Translation,
  importFolder: Neighbourhood,
): Promise<Merged> {
  const load = (fileData: unknown, keyPath: Trail, chain: readonly string[]): Merged => {
    const file = keysOf(fileData ?? {}, KEYS, translation, keyPath);
    let all = mergeConfigs([]);
    [file.extends ?? []].flat().forEach((entry, index) => {
      const entryKeyPath = [...keyPath, 'extends', index];
      attempt(translation, entryKeyPath, () => {
        const { url, only, except } = isMapping(entry)
          ? entry
          : { url: entry, only: undefined, except: undefined };
        const [kept, dropped] = [texts(only, 'only'), texts(except, 'except')];
        const isKept = (id: string): boolean =>
          (kept.length === 0 || kept.includes(id)) && !dropped.includes(id);
        const target = textOf(url, 'url');
        all = mergeConfigs([
          all,
          target.startsWith('alint://')
            ? bundled(target, { kept, dropped }, translation, entryKeyPath)
            : loadLocalFile(target, chain, isKept),
        ]);
      });
    });
    const readSection = (key: string): Map<string, Item> =>
      readItems(file[key], [...keyPath, key], translation);
    const vars = isMapping(file.vars) ? file.vars : {};
    return mergeConfigs([
      all,
      {
        top: file,
        ignore: texts(file.ignore, 'ignore'),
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
  ): Merged => {
    const file = extendedFile(target, chain, translation, importFolder);
    const loaded = load(file.data, [file], [...chain, file.path]);
    return { ...loaded, rules: new Map([...loaded.rules].filter(([id]) => isKept(id))) };
  };

  const main = load(data, [], [name]);
  let all = main;
  const paths = await importFolder.paths();
  for (const path of paths.filter((each) => /^\.alint\.d\/[^/]+\.ya?ml$/.test(each))) {
    attempt(translation, [], () => {
      const dropIn = loadLocalFile(path, [name]);
      all = { ...mergeConfigs([all, dropIn]), top: { ...all.top, ...dropIn.top } };
    });
  }
  const ignores = createIgnoreTest(all.ignore);
  const nested = paths.filter(
    (path) =>
      all.top.nested_configs === true &&
      path.includes('/') &&
      CONFIG_NAME.test(baseName(path)) &&
      !ignores(path),
  );
  for (const path of nested) {
    attempt(translation, ['nested_configs'], () => {
      const file = otherFile(path, importFolder);
      const { rules } = keysOf(file.data ?? {}, ['version', 'rules'], translation, [file]);
      for (const [id, item] of readItems(rules, [file, 'rules'], translation)) {
        all.rules.set(`${path} ${id}`, { ...item, folder: folderPrefix(path) });
      }
    });
  }
  return all;
}

function createIgnoreTest(lines: readonly string[]): (path: string) => boolean {
  try {
    return compilePathList(lines.map(fromGitignore));
  } catch {
    // The invalid pattern is recorded as an omission later.
    return () => false;
  }
}

function readItems(list: unknown, keyPath: Trail, translation: Translation): Map<string, Item> {
  const items = new Map<string, Item>();
  [list ?? []].flat().forEach((keys, index) => {
    if (isMapping(keys) && typeof keys.id === 'string') {
      items.set(keys.id, { keys: { ...items.get(keys.id)?.keys, ...keys }, keyPath: [...keyPath, index] });
    } else translation.omissions.push({ keyPath: [...keyPath, index], reason: 'it has no "id"' });
  });
  return items;
}

/** Merges configs; later ones win. A rule or a template is overridden key by key, and a fact as a whole. */
function mergeConfigs(all: readonly Partial<Merged>[]): Merged {
  const mergeByKey = (key: 'rules' | 'templates'): Map<string, Item> => {
    const items = new Map<string, Item>();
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
export function variableOf(name: string, vars: Merged['vars']): string | undefined {
  const value = vars[name];
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}
