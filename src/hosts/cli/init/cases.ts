// The case styles that are really in use, for each ending and in the widest folders that keep to one.

import { CASE_STYLES, type CaseName } from '../../../notation/pattern/cases.js';
import { createRecogniser } from '../../../notation/pattern/recognise.js';
import { detectLanguageByExtension } from '../../../rules/api/conditions/ecosystems.js';
import { groupBy, memoised } from '../../../shared/collections.js';
import {
  getBaseName,
  toNfc,
  getExtension,
  getFolderPrefix,
  findCommonFolder,
} from '../../../shared/paths.js';
import { formatInteger } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { anyOf, isAside, isAsideOrTest, patternFor } from './paths.js';
import type { Suggestion } from './suggestion.js';

const STYLES: CaseName[] = ['kebab', 'snake', 'camel', 'pascal'];
/** So many different names must fit one style alone. `index` fits three, and shows nothing. */
const FEWEST_WITNESSES = 5;
/** A style nearly holds if it has so many of those for each name that breaks it. */
const WITNESSES_PER_MISFIT = 10;
const MOST_HABITS = 4;
/** A corner that has less of an ending's files is not worth a line. */
const LEAST_SHARE = 0.25;

interface File {
  path: string;
  /** The part of its name that is judged. */
  word: string;
  styles: readonly CaseName[];
}

interface Habit {
  folder: string;
  ending: string;
  style: CaseName;
  size: number;
  misfits: number;
}

/** A rule for each style in use. Files whose endings are `judged` have a rule already. */
export function suggestCases(paths: readonly string[], judged: readonly string[]): Suggestion[] {
  const tests = STYLES.map((style) => ({ style, fits: createRecogniser(CASE_STYLES[style].shape) }));
  const stylesOf = memoised((word: string) => tests.flatMap(({ style, fits }) => (fits(word) ? style : [])));
  const files = paths
    .filter(
      (path) =>
        (detectLanguageByExtension(path) !== undefined || getFormat(path).isMarkdown) && !isCustomary(path),
    )
    .map((path): File => {
      const word = /[^.]+/.exec(toNfc(getBaseName(path)))?.[0] ?? '';
      return { path, word, styles: stylesOf(word) };
    });
  const habits = [...groupBy(files, ({ path }) => getExtension(getBaseName(path)))]
    .filter(([ending]) => ending !== '' && !judged.includes(ending))
    .flatMap(([ending, all]) => {
      const least = all.filter(({ path }) => !isAside(path)).length * LEAST_SHARE;
      return habitsOf(all, ending, least);
    })
    .sort((a, b) => b.size - a.size);

  const kept = habits.filter(({ misfits }) => misfits === 0).slice(0, MOST_HABITS);
  const near = habits.find(({ misfits }) => misfits > 0);
  // One that nearly holds stands alone, or it would take the others of its style down with it.
  return [...groupBy(kept, ({ style }) => style).values(), near ? [near] : []].flatMap(ruleFor);
}

/** README.md and its like have capitals whatever the style around them. */
function isCustomary(path: string): boolean {
  return getFormat(path).isMarkdown === true && /^[A-Z][A-Z\d_-]*\./.test(getBaseName(path));
}

/** `files` are in order of path. */
function habitsOf(files: readonly File[], ending: string, least: number): Habit[] {
  const folder = findCommonFolder(files[0]?.path ?? '', files.at(-1)?.path ?? '');
  if (files.length < Math.max(least, FEWEST_WITNESSES) || isAsideOrTest(folder)) return [];
  const whole = habitOf(files, folder, ending);
  if (whole?.misfits === 0) return [whole];

  const deeper = files.filter(({ path }) => getFolderPrefix(path) !== folder);
  const parts = [...groupBy(deeper, ({ path }) => path.slice(0, path.indexOf('/', folder.length))).values()];
  const within = parts.flatMap((part) => habitsOf(part, ending, least));
  const held = within.reduce((sum, { size, misfits }) => sum + (misfits === 0 ? size : 0), 0);
  return whole && held * 2 < whole.size ? [whole] : within;
}

function habitOf(files: readonly File[], folder: string, ending: string): Habit | undefined {
  const telling = files.filter(({ path, styles }) => styles.length === 1 && !isAside(path));
  return STYLES.flatMap((style) => {
    const witnesses = new Set(telling.flatMap(({ word, styles }) => (styles[0] === style ? word : []))).size;
    const misfits = files.filter(({ styles }) => !styles.includes(style)).length;
    return witnesses >= Math.max(FEWEST_WITNESSES, misfits * WITNESSES_PER_MISFIT)
      ? { folder, ending, style, size: files.length, misfits }
      : [];
  })[0];
}

function ruleFor(habits: readonly Habit[]): Suggestion | [] {
  const [first] = habits;
  if (!first) return [];
  const { style, misfits } = first;
  const size = habits.reduce((sum, habit) => sum + habit.size, 0);
  const hasTexts = habits.some(({ ending }) => getFormat(ending).isMarkdown);
  return {
    section: 'rules',
    id: `${style}-names`,
    reason:
      `${misfits > 0 ? `${formatInteger(size - misfits)} of these` : 'All these'} ${formatInteger(size)} names are in ${CASE_STYLES[style].label}` +
      (hasTexts ? ', leaving aside those in capitals, such as README.' : '.'),
    settings: {
      kind: 'name-case',
      paths: [...groupBy(habits, ({ folder }) => folder)]
        .map(
          ([folder, here]) => `${patternFor(folder)}**/*.${anyOf(here.map(({ ending }) => ending.slice(1)))}`,
        )
        .sort(),
      ...(hasTexts && { except: '**/{name:upper}.*' }),
      case: style,
    },
  };
}
