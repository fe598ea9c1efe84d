// A kind is what the config makes rules from. Here is all that the kinds have in common.

import * as v from 'valibot';
import type { Settings } from '../config/config.js';
import { fieldTypes } from '../config/own-types.js';
import { LEVEL } from '../config/schema.js';
import {
  choice,
  compiled,
  flag,
  listOf,
  pattern,
  settings,
  someOf,
  text,
  type Schema,
} from '../config/values.js';
import type { Entry, Files } from '../files/model.js';
import { compileExpression } from '../naming/expression.js';
import { baseName } from '../naming/parts.js';
import { compileNameList, compilePathList, fromRoot, type PathTest } from '../naming/paths.js';
import { compilePattern, type Pattern } from '../naming/pattern.js';
import { PatternError } from '../naming/syntax.js';
import { capitalise } from '../text/phrases.js';
import type { Configured, Problem, Problems, Rule } from './rule.js';
import { TooSlow, withinTime, type Timed } from './time-limit.js';

/** Settings that are each valid do not go together. `path` leads to the one to blame. */
export class OptionError extends Error {
  constructor(
    message: string,
    readonly path: readonly string[] = [],
  ) {
    super(message);
  }
}

export interface Kind extends Pick<Rule, 'id' | 'summary' | 'description' | 'remedy'> {
  /** Throws a ValiError or an OptionError if the entry is wrong. */
  make(id: string, entry: Readonly<Record<string, unknown>>, types: Settings['types']): Rule;
}

/** What a kind's options are built from. */
export interface Tools {
  patterns: Schema<Pattern[]>;
  expressions: Schema<RegExp[]>;
  types: Settings['types'];
  ignoreCase: boolean;
}

/** Which files and folders a rule is about. */
export interface Reach {
  for?: 'files' | 'folders' | 'both';
  /** Absent if the rule has no `paths`. */
  covers?: PathTest;
  excepts: PathTest;
  /** Those that it covers and does not except. `otherwise` stands in for `paths` that are not given. */
  select(files: Files, otherwise?: PathTest): readonly Entry[];
  /** For work that may run the user's regular expressions. */
  timed: Timed;
}

export interface Checker extends Partial<Pick<Configured, 'subjects' | 'freezes' | 'mayBeIdle'>> {
  check(subjects: readonly Entry[], files: Files): Problems;
}

interface Definition<Entries extends v.ObjectEntries> extends Omit<Kind, 'make'> {
  /** What its rules are about unless they say. */
  for: NonNullable<Reach['for']>;
  options(tools: Tools): Entries;
  prepare(options: v.InferOutput<v.ObjectSchema<Entries, undefined>>, reach: Reach): Checker;
}

export function defineKind<const Entries extends v.ObjectEntries>(definition: Definition<Entries>): Kind {
  const { id: kind, summary, description, remedy } = definition;
  return {
    ...{ id: kind, summary, description, remedy },
    make(id, entry, types) {
      const { options, reach, message } = readEntry(definition, entry, types);
      const checker = definition.prepare(options, reach);
      const chosen = new WeakMap<Files, readonly Entry[]>();
      const subjects = (files: Files): readonly Entry[] => {
        const found = chosen.get(files) ?? checker.subjects?.(files) ?? reach.select(files);
        chosen.set(files, found);
        return found;
      };
      const used = Object.entries(typesIn(entry, types)).map(
        ([name, type]) => [`types.${name}`, type] as const,
      );
      const asked = [...Object.entries(entry), ...used].filter(
        ([key]) => key !== 'level' && key !== 'message',
      );
      return {
        ...{ id, level: 'error', summary, description, remedy, exceptions: true },
        configured: {
          kind,
          settings: Object.fromEntries(asked),
          subjects,
          freezes: checker.freezes,
          mayBeIdle: checker.mayBeIdle ?? false,
        },
        async *check({ files }) {
          try {
            for await (const problem of checker.check(subjects(files), files)) {
              yield reworded(problem, message);
            }
          } catch (error) {
            if (!(error instanceof TooSlow)) throw error;
            chosen.set(files, chosen.get(files) ?? [error.entry]);
            yield error.problem;
          }
        },
      };
    },
  };
}

function readEntry<Entries extends v.ObjectEntries>(
  definition: Definition<Entries>,
  entry: Readonly<Record<string, unknown>>,
  own: Settings['types'],
): { options: v.InferOutput<v.ObjectSchema<Entries, undefined>>; reach: Reach; message?: string } {
  const ignoreCase = entry.ignoreCase === true;
  const language = { types: fieldTypes(own, ignoreCase), ignoreCase };
  const path = pattern((source) => compilePathList([source], { ignoreCase }));
  const common = {
    kind: v.optional(text()),
    level: v.optional(LEVEL),
    paths: v.optional(someOf(path)),
    except: v.optional(listOf(path), []),
    for: v.optional(choice('value of "for"', ['files', 'folders', 'both'])),
    ignoreCase: v.optional(flag()),
    message: v.optional(v.pipe(text(), v.trim(), v.nonEmpty('The message is empty.'))),
  };
  const tools: Tools = {
    patterns: someOf(
      compiled((source) => {
        if (source.startsWith('!')) throw new PatternError('"!" takes paths out in "paths" alone');
        return { ...compilePattern(fromRoot(source), language), source };
      }),
    ),
    expressions: someOf(compiled((source) => compileExpression(source, ignoreCase), 'regular expression')),
    types: own,
    ignoreCase,
  };
  const schema = settings(`setting of ${definition.id}`, { ...common, ...definition.options(tools) });
  const parsed = v.parse(schema, entry) as v.InferOutput<v.ObjectSchema<typeof common, undefined>> &
    v.InferOutput<v.ObjectSchema<Entries, undefined>>;

  const covers = parsed.paths && compileNameList(parsed.paths, { ignoreCase });
  const excepts = compilePathList(parsed.except, { ignoreCase });
  const reach: Reach = {
    for: parsed.for,
    covers,
    excepts,
    select: (files, otherwise = () => true) =>
      files
        .entries(parsed.for ?? definition.for)
        .filter((each) => (covers ?? otherwise)(each.path) && !excepts(each.path)),
    timed: withinTime('regex' in entry || Object.keys(typesIn(entry, own)).length > 0),
  };
  return { options: parsed, reach, message: parsed.message };
}

/** The types of the config's own that an entry may be using. */
function typesIn(entry: Readonly<Record<string, unknown>>, types: Settings['types']): Settings['types'] {
  const written = JSON.stringify([entry.case, entry.pattern]);
  return Object.fromEntries(
    Object.entries(types).filter(([name]) => written.includes(JSON.stringify(name).slice(1, -1))),
  );
}

/** The team's own words come first, and what is wrong with this very name is kept for the help. */
function reworded(problem: Problem, message: string | undefined): Problem {
  if (message === undefined) return problem;
  const { path } = problem.at;
  return {
    ...problem,
    message: message.replace(/\{(?:path|name)\}/g, (field) => (field === '{path}' ? path : baseName(path))),
    help: `${problem.message} ${capitalise(problem.help)}`,
  };
}
