// A kind builds its options from these schemas, which depend on where the rule is in the config.

import { posix } from 'node:path';
import * as v from 'valibot';
import {
  compileExpression,
  compileSearch,
  compileWords,
  escapeRegex,
  type SearchRegex,
} from '../../../notation/pattern/expression.js';
import {
  compilePathList,
  escapeGlob,
  normalisePathPattern,
  getLiteralPath,
  rebasePattern,
  type PathTest,
} from '../../../notation/pattern/paths.js';
import {
  compileFieldPattern,
  type Fields,
  type Pattern,
  type PatternSettings,
} from '../../../notation/pattern/pattern.js';
import { PatternError } from '../../../notation/pattern/syntax.js';
import type { Cached } from '../../../shared/collections.js';
import { buildFieldTypes, type CustomTypes } from '../custom-field-types.js';
import type { Entry } from '../files.js';
import { compiled, scalar, someOf, type Schema } from '../option-schemas.js';
import type { Rule } from '../rule.js';
import { createPathSelection, type PathSelection } from './selection.js';
import { listFieldsInPattern, fillPattern, fillText, STARTS_WITH_ROOT_FIELD } from './templates.js';
import type { RuleTimer } from './time-limit.js';

/** The context in which a kind creates a rule, which depends on where the rule is in the config. */
export interface KindContext {
  types: CustomTypes;
  /** Returns the folder, with its slash, of the nested config that sets a key, or "" for any other config. */
  folderOf: (key: string) => string;
  /** Tells whether the rule handles a path, which it does unless a nested config replaces it there. */
  answersFor: PathTest;
  /** The default export of each script, by its path. The map is empty unless code is allowed. */
  scripts: ReadonlyMap<string, unknown>;
  timer: RuleTimer;
  /** Creates a rule that is nested in this one. Throws as `Kind.make` does. */
  make(entry: Readonly<Record<string, unknown>>, within: ForEachScope): Rule;
  within?: ForEachScope;
}

/** This cache keeps what is costly to compile for as long as a configured rule lives. */
export type RuleCache = Cached<undefined>;

/** The file or folder that for-each is visiting. */
interface ForEachScope {
  entry: Entry;
  fields: Fields;
  cached: RuleCache;
  /** The change has touched the entry, or has made the outer rule apply to it. */
  isDue?: boolean;
}

/** Path patterns in which the fields of another path are still to be filled in. */
export interface PathTemplates {
  fields: string[];
  resolve(fields: Fields, exact?: boolean): PathSelection;
}

export interface OptionBuilders extends Pick<KindContext, 'types' | 'scripts' | 'timer' | 'make'> {
  /** The schema for patterns of names. */
  patterns: Schema<Pattern[]>;
  expressions: Schema<RegExp[]>;
  /** Returns the schema for a path pattern, which it makes relative to the root. */
  path: (settings: PatternSettings) => Schema<string>;
  lookup: Schema<PathTemplates>;
  /** The schema for the path of one file, which it makes relative to the root. */
  file: Schema<string>;
  /** Returns the schema for a regular expression that may match anywhere. `flags` are its default flags. */
  search: (flags: string) => Schema<SearchRegex>;
  /** The fields that an enclosing for-each rule provides. */
  given: Fields;
  ignoreCase: boolean;
}

export function createOptionBuilders(
  context: KindContext,
  folder: string,
  entry: Readonly<Record<string, unknown>>,
): OptionBuilders {
  const ignoreCase = entry.ignoreCase === true;
  const { types, within } = context;
  const given = within?.fields ?? {};
  const resolvePath = (source: string): string =>
    fillPath(STARTS_WITH_ROOT_FIELD.test(source) ? source : rebasePattern(source, folder), given);
  const validatePath = (source: string, settings: PatternSettings): string => {
    if (getLiteralPath(source) === undefined) compilePathList([source], settings);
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
        const source = written.includes('/') ? resolvePath(written) : fillPattern(written, given, escapeGlob);
        const language = { types: buildFieldTypes(types, ignoreCase), ignoreCase };
        return { ...compileFieldPattern(normalisePathPattern(source), language), source };
      }),
    ),
    expressions: someOf(
      compiled(
        (source) => compileExpression(fillPattern(source, given, escapeRegex), ignoreCase),
        'regular expression',
      ),
    ),
    path: (settings) => compiled((source) => validatePath(resolvePath(source), settings)),
    lookup: v.pipe(
      someOf(compiled((source) => validatePath(resolvePath(source), {}))),
      v.transform((sources): PathTemplates => ({
        fields: sources.flatMap(listFieldsInPattern),
        resolve: (fields, exact = true) =>
          createPathSelection(
            sources.map((source) => fillPath(source, fields)),
            { ignoreCase },
            exact,
          ),
      })),
    ),
    file: compiled((source) => {
      const path = posix.join(
        '.',
        STARTS_WITH_ROOT_FIELD.test(source) ? '' : folder,
        fillText(source, given),
      );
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

/** Fills in the fields of a path pattern. In the root, {folder} is empty, so its slash is removed too. */
function fillPath(source: string, fields: Fields): string {
  return fillPattern(fields.folder === '' ? source.replaceAll('{folder}/', '') : source, fields, escapeGlob);
}
