import { posix } from 'node:path';
import * as v from 'valibot';
import type { ConfigSettings } from '../../rules/api/config.js';
import { isMapping, POLICY_SETTING } from '../../rules/api/option-schemas.js';
import { RULES } from '../../rules/index.js';
import { findFreeId } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import { LIMITS } from '../../shared/limits.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { parseData, type ConfigLocationFormatter } from '../parse.js';

/** A parsed config file of the other tool. */
export interface ForeignConfigFile {
  /** The file's path, relative to the folder of the imported file. */
  path: string;
  data: unknown;
  where: ConfigLocationFormatter;
}

/** The keys that lead to a value in the imported file or, if the first element is a file, in that file. */
export type ImportKeyPath = readonly (string | number | ForeignConfigFile)[];

/** Read access to the folder of the imported file. Paths are relative to that folder. */
export interface ImportFolder {
  /** Returns the text of a file, or undefined if there is no such file. */
  read(path: string): string | undefined;
  /** Lists all files in the folder and its subfolders. */
  paths(): Promise<readonly string[]>;
}

/** The editionlint config that is being built from another tool's config. */
export interface Translation {
  presets: string[];
  /** The other top-level settings of the config. */
  settings: Pick<ConfigSettings, 'maxFixSize'>;
  ignore: string[];
  types: ConfigSettings['types'];
  rules: { id: string; settings: Record<string, unknown>; keyPath: ImportKeyPath }[];
  /** The settings that have no equivalent. `harmless` marks those that had no effect in the other tool either. */
  omissions: { keyPath: ImportKeyPath; reason: string; harmless?: boolean }[];
  /** The settings that were translated inexactly. Each text ends a sentence that begins with the setting's name. */
  remarks: { keyPath: ImportKeyPath; text: string }[];
  /** This counts the files that were extended. It is an object so that all the importers of one file share it. */
  extended: { times: number };
}

export interface Importer {
  tool: string;
  /** A pattern for the names of the tool's config files. */
  files: RegExp;
  /** The tool's key in package.json. */
  key?: string;
  /** Tells from its top-level keys whether a file with any other name is the tool's config. */
  recognises?: (keys: Record<string, unknown>) => boolean;
  translate(
    data: unknown,
    translation: Translation,
    importFolder: ImportFolder,
    name: string,
  ): void | Promise<void>;
}

/** This error means that a setting has no equivalent. Its message is a clause that says why. */
export class UntranslatableError extends Error {}

/** Runs one step of a translation, and records an omission if the step throws an UntranslatableError. */
export function tryTranslate(translation: Translation, keyPath: ImportKeyPath, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof UntranslatableError)) throw error;
    translation.omissions.push({ keyPath, reason: error.message });
  }
}

/** Adds a rule under an id made from `words`. Settings that are undefined or empty are left out. */
export function addRuleWithNewId(
  translation: Translation,
  keyPath: ImportKeyPath,
  words: string,
  settings: Record<string, unknown>,
): void {
  const stem =
    words
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'names';
  const id = findFreeId(stem, (each) => translation.rules.some((rule) => rule.id === each));
  const presentSettings = Object.entries(settings).flatMap(([key, value]): [string, unknown][] => {
    const items: unknown[] = [...new Set([value ?? []].flat())];
    return items.length === 0 ? [] : [[key, items.length === 1 ? items[0] : items]];
  });
  translation.rules.push({ id, keyPath, settings: Object.fromEntries(presentSettings) });
}

/** Adds a rule under the id that it has in the other tool, adjusted if that id is invalid here or already taken. */
export function addRuleWithOriginalId(
  translation: Translation,
  keyPath: ImportKeyPath,
  wanted: string,
  settings: Record<string, unknown>,
): void {
  const stem =
    wanted
      .replace(/[^\p{L}\p{M}\d_./-]+/gu, '-')
      .replace(/^[^\p{L}\d]+|-$/gu, '')
      .slice(0, 90) || 'rule';
  const id = findFreeId(stem, (each) => [...translation.rules, ...RULES].some((rule) => rule.id === each));
  if (id !== wanted) translation.remarks.push({ keyPath, text: `is called ${id} here` });
  translation.rules.push({ id, keyPath, settings: compactRuleSettings(settings) });
}

/** Drops undefined settings, and replaces a list of one string with that string in settings that accept either. */
export function compactRuleSettings(settings: Record<string, unknown>): Record<string, unknown> {
  const unwrapSingle = (key: string, value: unknown): unknown =>
    Array.isArray(value) &&
    value.length === 1 &&
    typeof value[0] === 'string' &&
    key !== 'run' &&
    key !== 'equals'
      ? value[0]
      : value;
  return Object.fromEntries(
    Object.entries(settings).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, unwrapSingle(key, value)]],
    ),
  );
}

/** Reads and parses another of the tool's files. Throws an UntranslatableError if it cannot be read. */
export function readForeignConfig(path: string, importFolder: ImportFolder): ForeignConfigFile {
  const source = importFolder.read(path);
  if (source === undefined) throw new UntranslatableError(`${path} could not be read`);
  return { path, ...parseData(path, source) };
}

/** Returns the URL of a policy. A value that is not a URL is recorded as an omission. */
export function translatePolicyLink(
  value: unknown,
  translation: Translation,
  keyPath: ImportKeyPath,
): string | undefined {
  if (value === undefined) return undefined;
  const link = typeof value === 'string' ? value.trim().replace(/^(?=www\.)/, 'https://') : '';
  if (v.is(POLICY_SETTING, link)) return link;
  translation.omissions.push({ keyPath, reason: 'a policy link must be a web address' });
  return undefined;
}

/** Returns a value as a single string. Throws an UntranslatableError if it is not exactly one. */
export function expectString(value: unknown, what: string): string {
  const [first, second] = expectStrings(value, what);
  if (first === undefined || second !== undefined) {
    throw new UntranslatableError(`it needs one text as "${what}"`);
  }
  return first;
}

export const UNKNOWN_SETTING_REASON = 'this setting is not known';

/**
 * Returns `data` as a mapping, and records each key that is not in `known` as an omission. The omissions are harmless
 * if `isExhaustive` is set, which means that the other tool reads no other keys either.
 */
export function readKnownKeys(
  data: unknown,
  known: readonly string[],
  translation: Translation,
  keyPath: ImportKeyPath,
  isExhaustive = false,
): Record<string, unknown> {
  if (!isMapping(data)) throw new UntranslatableError(`keys such as "${known[0] ?? ''}" were expected here`);
  for (const key of Object.keys(data).filter((each) => !known.includes(each) && each !== '$schema')) {
    // A key that starts with "_" or "x-" only holds YAML anchors for the other keys.
    const harmless = isExhaustive || /^(?:_|x-)/.test(key);
    translation.omissions.push({ keyPath: [...keyPath, key], reason: UNKNOWN_SETTING_REASON, harmless });
  }
  return data;
}

/** Converts a string, a list of strings or an absent value to a list of strings. */
export function expectStrings(value: unknown, what: string): string[] {
  const items: unknown[] = [value ?? []].flat();
  if (items.every((item) => typeof item === 'string' || typeof item === 'number')) return items.map(String);
  throw new UntranslatableError(`"${what}" is not a list of texts`);
}

/** Converts a regular expression that may match anywhere in a text to one that must match the whole text. */
export function toWholeMatchRegex(regex: string): string {
  const outside = regex.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '_');
  let depth = 0;
  const flat = outside.replace(/[()|]/g, (sign) => {
    depth += Number(sign === '(') - Number(sign === ')');
    return depth > 0 ? '_' : sign;
  });
  return /^\^[^|]*\$$/s.test(flat) ? regex : `.*(?:${regex}).*`;
}

/** Reads a file that the last file in `chain` extends. Throws an UntranslatableError if it is unavailable. */
export function readExtendedConfig(
  target: string,
  chain: readonly string[],
  translation: Translation,
  importFolder: ImportFolder,
): ForeignConfigFile {
  if (target.includes('://')) {
    throw new UntranslatableError('nothing is downloaded. Save the file beside this one, and extend that');
  }
  const path = posix.join(getFolderPrefix(chain.at(-1) ?? ''), target);
  if (chain.includes(path)) throw new UntranslatableError('the files extend each other');
  if (chain.length > LIMITS.extendsDepth) {
    throw new SetupError(`${path}: Configs extend each other more than ${LIMITS.extendsDepth} deep.`);
  }
  if (++translation.extended.times > LIMITS.extendsInAll) {
    throw new SetupError(
      `${chain[0] ?? path}: This extends more than ${LIMITS.extendsInAll} configs in all.`,
    );
  }
  return readForeignConfig(path, importFolder);
}

/** Returns the range of counts that satisfy a comparison with a number. */
export function toCountRange(operator: string, amount: number): { min?: number; max?: number } | undefined {
  if (/^==?$/.test(operator)) return { min: amount, max: amount };
  return { '<': { max: amount - 1 }, '<=': { max: amount }, '>': { min: amount + 1 }, '>=': { min: amount } }[
    operator
  ];
}
