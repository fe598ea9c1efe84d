// An .alint.yml with all that it extends, its drop-ins and its nested configs, as one.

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
  into: Translation,
  around: Neighbourhood,
): Promise<Merged> {
  const load = (own: unknown, trail: Trail, chain: readonly string[]): Merged => {
    const file = keysOf(own ?? {}, KEYS, into, trail);
    let all = merged([]);
    [file.extends ?? []].flat().forEach((entry, index) => {
      const place = [...trail, 'extends', index];
      attempt(into, place, () => {
        const { url, only, except } = isMapping(entry)
          ? entry
          : { url: entry, only: undefined, except: undefined };
        const [kept, dropped] = [texts(only, 'only'), texts(except, 'except')];
        const isKept = (id: string): boolean =>
          (kept.length === 0 || kept.includes(id)) && !dropped.includes(id);
        const target = textOf(url, 'url');
        all = merged([
          all,
          target.startsWith('alint://')
            ? bundled(target, { kept, dropped }, into, place)
            : local(target, chain, isKept),
        ]);
      });
    });
    const itemsOf = (key: string): Map<string, Item> => itemsIn(file[key], [...trail, key], into);
    const vars = isMapping(file.vars) ? file.vars : {};
    return merged([
      all,
      {
        top: file,
        ignore: texts(file.ignore, 'ignore'),
        vars,
        facts: itemsOf('facts'),
        templates: itemsOf('templates'),
        rules: itemsOf('rules'),
      },
    ]);
  };
  const local = (
    target: string,
    chain: readonly string[],
    isKept: (id: string) => boolean = () => true,
  ): Merged => {
    const file = extendedFile(target, chain, into, around);
    const loaded = load(file.data, [file], [...chain, file.path]);
    return { ...loaded, rules: new Map([...loaded.rules].filter(([id]) => isKept(id))) };
  };

  const main = load(data, [], [name]);
  let all = main;
  const paths = await around.paths();
  for (const path of paths.filter((each) => /^\.alint\.d\/[^/]+\.ya?ml$/.test(each))) {
    attempt(into, [], () => {
      const dropIn = local(path, [name]);
      all = { ...merged([all, dropIn]), top: { ...all.top, ...dropIn.top } };
    });
  }
  const ignores = ignoreTest(all.ignore);
  const nested = paths.filter(
    (path) =>
      all.top.nested_configs === true &&
      path.includes('/') &&
      CONFIG_NAME.test(baseName(path)) &&
      !ignores(path),
  );
  for (const path of nested) {
    attempt(into, ['nested_configs'], () => {
      const file = otherFile(path, around);
      const { rules } = keysOf(file.data ?? {}, ['version', 'rules'], into, [file]);
      for (const [id, item] of itemsIn(rules, [file, 'rules'], into)) {
        all.rules.set(`${path} ${id}`, { ...item, folder: folderPrefix(path) });
      }
    });
  }
  return all;
}

function ignoreTest(lines: readonly string[]): (path: string) => boolean {
  try {
    return compilePathList(lines.map(fromGitignore));
  } catch {
    // The pattern is listed as left out further on.
    return () => false;
  }
}

function itemsIn(list: unknown, trail: Trail, into: Translation): Map<string, Item> {
  const items = new Map<string, Item>();
  [list ?? []].flat().forEach((keys, index) => {
    if (isMapping(keys) && typeof keys.id === 'string') {
      items.set(keys.id, { keys: { ...items.get(keys.id)?.keys, ...keys }, trail: [...trail, index] });
    } else into.leftOut.push({ trail: [...trail, index], reason: 'it has no "id"' });
  });
  return items;
}

/** The later over the earlier. A rule or a template is overridden key by key, and a fact whole. */
function merged(all: readonly Partial<Merged>[]): Merged {
  const byKey = (key: 'rules' | 'templates'): Map<string, Item> => {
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
    templates: byKey('templates'),
    rules: byKey('rules'),
  };
}

/** To alint, every variable is text. */
export function variableOf(name: string, vars: Merged['vars']): string | undefined {
  const value = vars[name];
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}
