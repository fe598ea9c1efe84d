// This module detects the case styles in use for each file extension, in the widest folders that follow one style.

import { isAuxiliaryOrTestPath, isAuxiliaryPath } from '../../../documents/auxiliary-paths.js';
import { CASE_STYLES, type CaseName } from '../../../notation/pattern/cases.js';
import { toLiteralPathPattern } from '../../../notation/pattern/paths.js';
import { createRecogniser } from '../../../notation/pattern/recognise.js';
import { detectLanguageByExtension } from '../../../rules/api/conditions/ecosystems.js';
import { groupBy, memoised } from '../../../shared/collections.js';
import {
  findCommonFolder,
  getBaseName,
  getExtension,
  getFolderPrefix,
  toNfc,
} from '../../../shared/paths.js';
import { formatInteger } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { joinPatternChoices } from './paths.js';
import type { Suggestion } from './suggestion.js';

const STYLES: CaseName[] = ['kebab', 'snake', 'camel', 'pascal'];
/** At least this many distinct names must fit only one style. `index` fits three styles, so it is no evidence. */
const MIN_EXAMPLES = 5;
/** A style is nearly followed if this many names fit only that style for each name that breaks it. */
const EXAMPLES_PER_VIOLATION = 10;
const MAX_CONVENTIONS = 4;
/** A folder with less than this share of an extension's files is not worth a line in the config. */
const MIN_SHARE = 0.25;

interface StyledFile {
  path: string;
  /** The part of the file's name that is checked. */
  word: string;
  styles: readonly CaseName[];
}

interface CaseConvention {
  folder: string;
  extension: string;
  style: CaseName;
  size: number;
  violations: number;
}

/** Suggests a rule for each case style in use. Files with one of the `coveredExtensions` already have a rule. */
export function suggestCases(paths: readonly string[], coveredExtensions: readonly string[]): Suggestion[] {
  const tests = STYLES.map((style) => ({ style, fits: createRecogniser(CASE_STYLES[style].shape) }));
  const listStyles = memoised((word: string) =>
    tests.flatMap(({ style, fits }) => (fits(word) ? style : [])),
  );
  const files = paths
    .filter(
      (path) =>
        (detectLanguageByExtension(path) !== undefined || getFormat(path).isMarkdown) &&
        !isCustomaryUpperCase(path),
    )
    .map((path): StyledFile => {
      const word = /[^.]+/.exec(toNfc(getBaseName(path)))?.[0] ?? '';
      return { path, word, styles: listStyles(word) };
    });
  const conventions = [...groupBy(files, ({ path }) => getExtension(getBaseName(path)))]
    .filter(([extension]) => extension !== '' && !coveredExtensions.includes(extension))
    .flatMap(([extension, all]) => {
      const minFiles = all.filter(({ path }) => !isAuxiliaryPath(path)).length * MIN_SHARE;
      return findConventions(all, extension, minFiles);
    })
    .sort((a, b) => b.size - a.size);

  const followed = conventions.filter(({ violations }) => violations === 0).slice(0, MAX_CONVENTIONS);
  const nearlyFollowed = conventions.find(({ violations }) => violations > 0);
  // A convention that is nearly followed gets its own rule, so that it does not disable the others of its style.
  return [
    ...groupBy(followed, ({ style }) => style).values(),
    nearlyFollowed ? [nearlyFollowed] : [],
  ].flatMap(suggestCaseRule);
}

/** Tells whether a file is named like README.md, which is in capitals whatever the style around it. */
function isCustomaryUpperCase(path: string): boolean {
  return getFormat(path).isMarkdown === true && /^[A-Z][A-Z\d_-]*\./.test(getBaseName(path));
}

/** Finds the conventions of the widest folders that have one. `files` must be sorted by path. */
function findConventions(
  files: readonly StyledFile[],
  extension: string,
  minFiles: number,
): CaseConvention[] {
  const folder = findCommonFolder(files[0]?.path ?? '', files.at(-1)?.path ?? '');
  if (files.length < Math.max(minFiles, MIN_EXAMPLES) || isAuxiliaryOrTestPath(folder)) return [];
  const whole = detectConvention(files, folder, extension);
  if (whole?.violations === 0) return [whole];

  const deeper = files.filter(({ path }) => getFolderPrefix(path) !== folder);
  const parts = [...groupBy(deeper, ({ path }) => path.slice(0, path.indexOf('/', folder.length))).values()];
  const within = parts.flatMap((part) => findConventions(part, extension, minFiles));
  const conforming = within.reduce((sum, { size, violations }) => sum + (violations === 0 ? size : 0), 0);
  return whole && conforming * 2 < whole.size ? [whole] : within;
}

function detectConvention(
  files: readonly StyledFile[],
  folder: string,
  extension: string,
): CaseConvention | undefined {
  const unambiguous = files.filter(({ path, styles }) => styles.length === 1 && !isAuxiliaryPath(path));
  return STYLES.flatMap((style) => {
    const examples = new Set(unambiguous.flatMap(({ word, styles }) => (styles[0] === style ? word : [])))
      .size;
    const violations = files.filter(({ styles }) => !styles.includes(style)).length;
    return examples >= Math.max(MIN_EXAMPLES, violations * EXAMPLES_PER_VIOLATION)
      ? { folder, extension, style, size: files.length, violations }
      : [];
  })[0];
}

function suggestCaseRule(conventions: readonly CaseConvention[]): Suggestion | [] {
  const [first] = conventions;
  if (!first) return [];
  const { style, violations } = first;
  const size = conventions.reduce((sum, convention) => sum + convention.size, 0);
  const hasTexts = conventions.some(({ extension }) => getFormat(extension).isMarkdown);
  return {
    section: 'rules',
    id: `${style}-names`,
    reason:
      `${violations > 0 ? `${formatInteger(size - violations)} of these` : 'All these'} ${formatInteger(size)} names are in ${CASE_STYLES[style].label}` +
      (hasTexts ? ', leaving aside those in capitals, such as README.' : '.'),
    settings: {
      kind: 'name-case',
      paths: [...groupBy(conventions, ({ folder }) => folder)]
        .map(
          ([folder, here]) =>
            `${toLiteralPathPattern(folder)}**/*.${joinPatternChoices(here.map(({ extension }) => extension.slice(1)))}`,
        )
        .sort(),
      ...(hasTexts && { except: '**/{name:upper}.*' }),
      case: style,
    },
  };
}
