import type { Settings } from '../config.js';
import { isMapping } from '../values.js';

/** The keys that lead to a value in the other tool's file. */
export type Trail = readonly (string | number)[];

/** Our config for another tool's, as it is built up. */
export interface Translation {
  ignore: string[];
  types: Settings['types'];
  rules: { id: string; settings: Record<string, unknown>; trail: Trail }[];
  /** What has no equivalent. With `harmless`, what did nothing in the other tool either. */
  leftOut: { trail: Trail; reason: string; harmless?: boolean }[];
}

export interface Importer {
  tool: string;
  /** The names of its config files. */
  files: RegExp;
  /** Its key in package.json. */
  key?: string;
  /** `beside` gives the text of another file in the same folder, if there is one. */
  translate(data: unknown, into: Translation, beside: (name: string) => string | undefined): void;
}

/** Something has no equivalent. The message is a clause that says why. */
export class Untranslatable extends Error {}

/** Runs one step of a translation, and lists it as left out if it fails. */
export function attempt(into: Translation, trail: Trail, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    into.leftOut.push({ trail, reason: error.message });
  }
}

/** Adds a rule under an id made from `words`. Settings that are undefined or empty are left out. */
export function addRule(
  into: Translation,
  trail: Trail,
  words: string,
  settings: Record<string, unknown>,
): void {
  const stem =
    words
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'names';
  let id = stem;
  for (let number = 2; into.rules.some((rule) => rule.id === id); number++) id = `${stem}-${number}`;
  const given = Object.entries(settings).flatMap(([key, value]): [string, unknown][] => {
    const items: unknown[] = [...new Set([value ?? []].flat())];
    return items.length === 0 ? [] : [[key, items.length === 1 ? items[0] : items]];
  });
  into.rules.push({ id, trail, settings: Object.fromEntries(given) });
}

/** The keys of a mapping. Any but the `known` ones are listed as left out. */
export function keysOf(
  data: unknown,
  known: readonly string[],
  into: Translation,
  trail: Trail,
): Record<string, unknown> {
  if (!isMapping(data)) throw new Untranslatable(`keys such as "${known[0] ?? ''}" were expected here`);
  for (const key of Object.keys(data).filter((each) => !known.includes(each) && each !== '$schema')) {
    // Such a key holds YAML anchors for the others.
    const harmless = /^(?:_|x-)/.test(key);
    into.leftOut.push({ trail: [...trail, key], reason: 'this setting is not known', harmless });
  }
  return data;
}

/** One text, a list of them, or nothing. */
export function texts(value: unknown, what: string): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.every((item) => typeof item === 'string' || typeof item === 'number')) return items.map(String);
  throw new Untranslatable(`"${what}" is not a list of texts`);
}

/** A regular expression that may match anywhere, as one that must match the whole. */
export function anywhere(regex: string): string {
  const outside = regex.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '_');
  let flat = outside;
  while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, '_');
  return /^\^[^|]*\$$/s.test(flat) ? regex : `.*(?:${regex}).*`;
}
