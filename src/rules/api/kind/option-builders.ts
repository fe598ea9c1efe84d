// What the settings of a kind are built from.

import { posix } from 'node:path';
import * as v from 'valibot';
import {
  compileExpression,
  compileSearch,
  compileWords,
  escapeRegex,
  type Search,
} from '../../../notation/pattern/expression.js';
import {
  compilePathList,
  escapeGlob,
  fromRoot,
  literalPath,
  rebased,
  type PathTest,
} from '../../../notation/pattern/paths.js';
import {
  compilePattern,
  type Fields,
  type Pattern,
  type PatternSettings,
} from '../../../notation/pattern/pattern.js';
import { PatternError } from '../../../notation/pattern/syntax.js';
import type { Cached } from '../../../shared/collections.js';
import { fieldTypes, type CustomTypes } from '../custom-field-types.js';
import type { Entry } from '../files.js';
import { compiled, scalar, someOf, type Schema } from '../option-schemas.js';
import type { Rule } from '../rule.js';
import { selectionOf, type Selection } from './selection.js';
import { fieldsInPattern, fillPattern, fillText, ROOTED } from './templates.js';
import type { Timer } from './time-limit.js';

/** Where a rule stands in the config. */
export interface Context {
  types: CustomTypes;
  /** The folder, with its slash, of the nested config that gives a setting; "" for any other. */
  folderOf: (key: string) => string;
  /** The paths for which it is not replaced by a nested config. */
  answersFor: PathTest;
  /** The default export of each script, by its path. Empty unless code is allowed. */
  scripts: ReadonlyMap<string, unknown>;
  timer: Timer;
  /** Makes a rule that lies within this one. Throws as `Kind.make` does. */
  make(entry: Readonly<Record<string, unknown>>, within: Within): Rule;
  within?: Within;
}

/** This keeps what is costly to compile for as long as a rule of the config lives. */
export type RuleCache = Cached<undefined>;

/** The file or folder that for-each has come to. */
interface Within {
  entry: Entry;
  fields: Fields;
  cached: RuleCache;
  /** The change has touched it, or has made the outer rule apply to it. */
  isDue?: boolean;
}

/** Patterns of paths in which the fields of another path are still to be filled in. */
export interface Lookup {
  fields: string[];
  resolve(fields: Fields, exact?: boolean): Selection;
}

export interface OptionBuilders extends Pick<Context, 'types' | 'scripts' | 'timer' | 'make'> {
  /** For names. */
  patterns: Schema<Pattern[]>;
  expressions: Schema<RegExp[]>;
  /** A pattern of paths, as it counts from the root. */
  path: (settings: PatternSettings) => Schema<string>;
  lookup: Schema<Lookup>;
  /** The path of one file, from the root. */
  file: Schema<string>;
  /** A regular expression that may match anywhere, by default with these flags. */
  search: (flags: string) => Schema<Search>;
  /** What for-each knows. */
  given: Fields;
  ignoreCase: boolean;
}

export function toolsFor(
  context: Context,
  folder: string,
  entry: Readonly<Record<string, unknown>>,
): OptionBuilders {
  const ignoreCase = entry.ignoreCase === true;
  const { types, within } = context;
  const given = within?.fields ?? {};
  const placed = (source: string): string =>
    fillPath(ROOTED.test(source) ? source : rebased(source, folder), given);
  const checked = (source: string, settings: PatternSettings): string => {
    if (literalPath(source) === undefined) compilePathList([source], settings);
    return source;
  };
  return {
    types,
    given,
    ignoreCase,
    scripts: context.scripts,
    timer: context.timer,
    make: (rule, inner) => context.make(rule, inner),
    patterns: someOf(
      compiled((written) => {
        if (written.startsWith('!')) throw new PatternError('"!" takes paths out in "paths" alone');
        const source = written.includes('/') ? placed(written) : fillPattern(written, given, escapeGlob);
        const language = { types: fieldTypes(types, ignoreCase), ignoreCase };
        return { ...compilePattern(fromRoot(source), language), source };
      }),
    ),
    expressions: someOf(
      compiled(
        (source) => compileExpression(fillPattern(source, given, escapeRegex), ignoreCase),
        'regular expression',
      ),
    ),
    path: (settings) => compiled((source) => checked(placed(source), settings)),
    lookup: v.pipe(
      someOf(compiled((source) => checked(placed(source), {}))),
      v.transform((sources): Lookup => ({
        fields: sources.flatMap(fieldsInPattern),
        resolve: (fields, exact = true) =>
          selectionOf(
            sources.map((source) => fillPath(source, fields)),
            { ignoreCase },
            exact,
          ),
      })),
    ),
    file: compiled((source) => {
      const path = posix.join('.', ROOTED.test(source) ? '' : folder, fillText(source, given));
      if (/^\.\.?(?:\/|$)|\/$|\\/.test(path)) {
        throw new PatternError('it is not the path of a file in the repository');
      }
      return path;
    }, 'path'),
    search: (flags) =>
      v.pipe(
        scalar(),
        v.transform((source): unknown => source),
        compiled(
          (source) =>
            entry.words === true
              ? compileWords(fillText(source, given), ignoreCase)
              : compileSearch(fillPattern(source, given, escapeRegex), flags + (ignoreCase ? 'i' : '')),
          'regular expression',
        ),
      ),
  };
}

/** In the root, {folder} is empty, and its slash goes too. */
function fillPath(source: string, fields: Fields): string {
  return fillPattern(fields.folder === '' ? source.replaceAll('{folder}/', '') : source, fields, escapeGlob);
}
