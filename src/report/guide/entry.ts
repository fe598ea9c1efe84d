// The settings of a rule as the config has them, ready to be put into a sentence. They have passed their schema.

import { rebased } from '../../notation/pattern/paths.js';
import { list } from '../../shared/strings/phrases.js';
import { codeSpan } from '../escape.js';

export interface Entry {
  values: Readonly<Record<string, unknown>>;
  /** The folder, with its slash, from which the paths in a setting count. */
  folderOf: (key: string) => string;
}

/** A setting's one value, or those in its list. */
export function textsOf({ values }: Entry, key: string): string[] {
  return ([values[key] ?? []].flat() as (string | number | boolean)[]).map(String);
}

/** The same as paths from the root. One that begins with a field counts from there already. */
export function pathsOf(entry: Entry, key: string): string[] {
  return textsOf(entry, key).map((each) =>
    /^!?\{(?:path|folder)\}/.test(each) ? each : rebased(each, entry.folderOf(key)),
  );
}

/** The sets of keys under a setting. */
export function entriesOf({ values, folderOf }: Entry, key: string): Entry[] {
  return ([values[key] ?? []].flat() as Entry['values'][]).map((each) => ({
    values: each,
    folderOf: () => folderOf(key),
  }));
}

/** "`a`, `b` or `c`". */
export function anyOf(texts: readonly string[]): string {
  return list(texts.map(codeSpan), 'or');
}

/** "`src/**` (but not `src/generated/**`)", or "" for everything. */
export function selection(patterns: readonly string[], except: readonly string[] = []): string {
  const taken = patterns.filter((each) => !each.startsWith('!'));
  const spared = [...patterns.flatMap((each) => (each.startsWith('!') ? each.slice(1) : [])), ...except];
  return [anyOf(taken), spared.length > 0 && `(but not ${anyOf(spared)})`].filter(Boolean).join(' ');
}

/** "at least 2 and at most 5". */
export function range(least: string | undefined, most: string | undefined): string {
  if (least !== undefined && least === most) return `exactly ${least}`;
  return list([least && `at least ${least}`, most && `at most ${most}`].flatMap((each) => each ?? []));
}
