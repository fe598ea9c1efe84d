import { posix } from 'node:path';
import * as v from 'valibot';
import type { Settings } from '../../rules/api/config.js';
import { isMapping, POLICY } from '../../rules/api/option-schemas.js';
import { RULES } from '../../rules/index.js';
import { freeId } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import { LIMITS } from '../../shared/limits.js';
import { folderPrefix } from '../../shared/paths.js';
import { parseData, type Where } from '../parse.js';

/** One of the other tool's files. */
export interface OtherFile {
  /** From the folder of the one that is imported. */
  path: string;
  data: unknown;
  where: Where;
}

/** The keys that lead to a value in the imported file, or in another if that comes first. */
export type Trail = readonly (string | number | OtherFile)[];

/** The folder of the imported file. Paths are from there. */
export interface Neighbourhood {
  /** The text of a file, if there is one. */
  read(path: string): string | undefined;
  /** All the files within it. */
  paths(): Promise<readonly string[]>;
}

/** Our config for another tool's, as it is built up. */
export interface Translation {
  presets: string[];
  /** Further keys of the config. */
  settings: Pick<Settings, 'maxFixSize'>;
  ignore: string[];
  types: Settings['types'];
  rules: { id: string; settings: Record<string, unknown>; trail: Trail }[];
  /** What has no equivalent. With `harmless`, what did nothing in the other tool either. */
  leftOut: { trail: Trail; reason: string; harmless?: boolean }[];
  /** What was translated, but not exactly. Each text ends a sentence that begins with the thing's name. */
  remarks: { trail: Trail; text: string }[];
  /** This counts the files that were extended. It is an object so that all the importers of one file share it. */
  extended: { times: number };
}

export interface Importer {
  tool: string;
  /** The names of its config files. */
  files: RegExp;
  /** Its key in package.json. */
  key?: string;
  /** Whether a file of any other name is its config. */
  recognises?: (keys: Record<string, unknown>) => boolean;
  translate(data: unknown, into: Translation, around: Neighbourhood, name: string): void | Promise<void>;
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
  const id = freeId(stem, (each) => into.rules.some((rule) => rule.id === each));
  const given = Object.entries(settings).flatMap(([key, value]): [string, unknown][] => {
    const items: unknown[] = [...new Set([value ?? []].flat())];
    return items.length === 0 ? [] : [[key, items.length === 1 ? items[0] : items]];
  });
  into.rules.push({ id, trail, settings: Object.fromEntries(given) });
}

/** Adds a rule under the id that the other tool has for it, as far as that can be ours. */
export function keepRule(
  into: Translation,
  trail: Trail,
  wanted: string,
  settings: Record<string, unknown>,
): void {
  const stem =
    wanted
      .replace(/[^\p{L}\p{M}\d_./-]+/gu, '-')
      .replace(/^[^\p{L}\d]+|-$/gu, '')
      .slice(0, 90) || 'rule';
  const id = freeId(stem, (each) => [...into.rules, ...RULES].some((rule) => rule.id === each));
  if (id !== wanted) into.remarks.push({ trail, text: `is called ${id} here` });
  into.rules.push({ id, trail, settings: compact(settings) });
}

/** Without what is undefined. A list of one text is that text, in the settings where either will do. */
export function compact(settings: Record<string, unknown>): Record<string, unknown> {
  const short = (key: string, value: unknown): unknown =>
    Array.isArray(value) &&
    value.length === 1 &&
    typeof value[0] === 'string' &&
    key !== 'run' &&
    key !== 'equals'
      ? value[0]
      : value;
  return Object.fromEntries(
    Object.entries(settings).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, short(key, value)]],
    ),
  );
}

/** Throws an Untranslatable if it cannot be read. */
export function otherFile(path: string, around: Neighbourhood): OtherFile {
  const source = around.read(path);
  if (source === undefined) throw new Untranslatable(`${path} could not be read`);
  return { path, ...parseData(path, source) };
}

/** The address of a policy. One that is none is listed as left out. */
export function linkOf(value: unknown, into: Translation, trail: Trail): string | undefined {
  if (value === undefined) return undefined;
  const link = typeof value === 'string' ? value.trim().replace(/^(?=www\.)/, 'https://') : '';
  if (v.is(POLICY, link)) return link;
  into.leftOut.push({ trail, reason: 'a policy link must be a web address' });
  return undefined;
}

/** One text. */
export function textOf(value: unknown, what: string): string {
  const [first, second] = texts(value, what);
  if (first === undefined || second !== undefined) throw new Untranslatable(`it needs one text as "${what}"`);
  return first;
}

export const UNKNOWN = 'this setting is not known';

/** The keys of a mapping. Any but the `known` ones are listed as left out: as harmless, if those are all that the tool reads. */
export function keysOf(
  data: unknown,
  known: readonly string[],
  into: Translation,
  trail: Trail,
  areAll = false,
): Record<string, unknown> {
  if (!isMapping(data)) throw new Untranslatable(`keys such as "${known[0] ?? ''}" were expected here`);
  for (const key of Object.keys(data).filter((each) => !known.includes(each) && each !== '$schema')) {
    // Such a key holds YAML anchors for the others.
    const harmless = areAll || /^(?:_|x-)/.test(key);
    into.leftOut.push({ trail: [...trail, key], reason: UNKNOWN, harmless });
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
  let depth = 0;
  const flat = outside.replace(/[()|]/g, (sign) => {
    depth += Number(sign === '(') - Number(sign === ')');
    return depth > 0 ? '_' : sign;
  });
  return /^\^[^|]*\$$/s.test(flat) ? regex : `.*(?:${regex}).*`;
}

/** A file that the last of `chain` extends. Throws an Untranslatable if it cannot be had. */
export function extendedFile(
  target: string,
  chain: readonly string[],
  into: Translation,
  around: Neighbourhood,
): OtherFile {
  if (target.includes('://')) {
    throw new Untranslatable('nothing is downloaded. Save the file beside this one, and extend that');
  }
  const path = posix.join(folderPrefix(chain.at(-1) ?? ''), target);
  if (chain.includes(path)) throw new Untranslatable('the files extend each other');
  if (chain.length > LIMITS.extendsDepth) {
    throw new SetupError(`${path}: Configs extend each other more than ${LIMITS.extendsDepth} deep.`);
  }
  if (++into.extended.times > LIMITS.extendsInAll) {
    throw new SetupError(
      `${chain[0] ?? path}: This extends more than ${LIMITS.extendsInAll} configs in all.`,
    );
  }
  return otherFile(path, around);
}

/** The counts that satisfy a comparison with a number. */
export function rangeOf(operator: string, amount: number): { min?: number; max?: number } | undefined {
  if (/^==?$/.test(operator)) return { min: amount, max: amount };
  return { '<': { max: amount - 1 }, '<=': { max: amount }, '>': { min: amount + 1 }, '>=': { min: amount } }[
    operator
  ];
}
