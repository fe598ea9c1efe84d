// The setting "when". All of its keys must hold.

import * as v from 'valibot';
import { compileSearch } from '../../../notation/pattern/expression.js';
import { compilePathList } from '../../../notation/pattern/paths.js';
import { COMMAND_SECONDS, commandWords } from '../kind/command-line.js';
import { CodeRefused, NoBranch } from '../kind/errors.js';
import type { OptionBuilders } from '../kind/option-builders.js';
import type { Timed } from '../kind/time-limit.js';
import {
  choice,
  compiled,
  described,
  flag,
  mappingOf,
  optional,
  pattern,
  recursive,
  scalar,
  settings,
  someOf,
  whole,
  writtenAs,
  type Schema,
} from '../option-schemas.js';
import {
  bySigns,
  combined,
  condition,
  containing,
  contributorsOf,
  counting,
  isIn,
  shownBy,
  under,
  type Condition,
  type Range,
} from './condition.js';
import { isManifest, LANGUAGES, languageSigns, PACKAGE_MANAGERS, packageManagersOf } from './ecosystems.js';
import { licenceSigns, meantLicence } from './licences.js';

type ValueTest = (value: string, path: string) => boolean;

const RANGE = {
  min: optional('The least number.', whole(0)),
  max: optional('The greatest number.', whole(0)),
};

export function conditionSchema(tools: OptionBuilders): Schema<Condition> {
  return recursive('condition', () => conditionKeys(tools));
}

function conditionKeys(tools: OptionBuilders): Schema<Condition> {
  const { lookup, search, given, timer } = tools;
  const inner = conditionSchema(tools);
  const key = <Value>(
    meaning: string,
    schema: Schema<Value>,
    make: (value: Value) => Condition,
  ): v.OptionalSchema<Schema<Condition>, undefined> => optional(meaning, v.pipe(schema, v.transform(make)));
  const anyOf = (wanted: readonly string[], found: ReadonlySet<string>): boolean =>
    wanted.some((each) => found.has(each));

  const keys = settings('condition', {
    exists: key('A file or folder matches.', lookup, (paths) =>
      counting(paths.fields, (fields) => paths.resolve(fields), 'both', { min: 1 }),
    ),
    count: key(
      'So many files match.',
      ranged(settings('setting of "count"', { paths: described('The files to count.', lookup), ...RANGE })),
      ({ paths, ...range }) =>
        counting(paths.fields, (fields) => paths.resolve(fields, false), 'files', range),
    ),
    contains: key(
      'A file has a match for a regular expression.',
      settings('setting of "contains"', {
        paths: described('The files to search.', lookup),
        regex: described('What to search for.', search('m')),
      }),
      ({ paths, regex }) => containing(paths, regex, timer.timed),
    ),
    under: key(
      'A folder above the file, or the root, has a file of this name.',
      someOf(pattern((name) => compilePathList([name]))),
      (names) => under(names, timer),
    ),
    fields: key(
      'These fields of the path have these values.',
      mappingOf('extension', () => valueTest(timer.timed)),
      (tests) =>
        condition(
          Object.keys(tests).filter((name) => !Object.hasOwn(given, name)),
          (_, path, fields) =>
            Object.entries(tests).every(([name, test]) => test(fields[name] ?? given[name] ?? '', path)),
        ),
    ),
    language: key(
      'The repository has code in this language.',
      someOf(named('language', LANGUAGES)),
      (wanted) => bySigns([], (files) => languageSigns(wanted, files)),
    ),
    packageManager: key(
      'The root has its manifest or lock file.',
      someOf(named('package manager', PACKAGE_MANAGERS)),
      (wanted) =>
        shownBy(
          (path) => wanted.some((each) => isManifest(path, each)),
          (files) => anyOf(wanted, packageManagersOf(files)),
        ),
    ),
    licence: key('The repository has this licence: an SPDX id, or "any".', someOf(licenceId()), (wanted) =>
      bySigns([], (files) => licenceSigns(wanted, files)),
    ),
    branch: key(
      'This is the branch: a name, or a regular expression between slashes.',
      valueTest(timer.timed),
      (test) =>
        condition([], async (files, path) => {
          const branch = await files.branch();
          if (branch === undefined && files.isRelease) throw new NoBranch();
          return test(branch ?? '', path);
        }),
    ),
    release: key('With true, a tag is being released; with false, none is.', flag(), (wanted) =>
      condition([], (files) => files.isRelease === wanted),
    ),
    contributors: key(
      'So many authors have commits.',
      ranged(settings('setting of "contributors"', RANGE)),
      (range) => condition([], async (files) => isIn(await contributorsOf(files), range)),
    ),
    command: key(
      'A program succeeds. It runs only with --allow-code.',
      settings('setting of "command"', {
        run: described('The program and its arguments, as a list.', commandWords()),
        output: optional('What it must print.', valueTest(timer.timed)),
      }),
      ({ run, output }) =>
        condition([], async (files, path) => {
          if (!files.run) throw new CodeRefused();
          const outcome = await files.run({ words: run, env: {}, seconds: COMMAND_SECONDS });
          if (outcome.failure?.startsWith('failed') === false) {
            files.leaveUnchecked(`The command "${run.join(' ')}" of a condition ${outcome.failure}.`);
          }
          return outcome.failure === undefined && (output?.(outcome.output.trimEnd(), path) ?? true);
        }),
    ),
    not: key('This condition does not hold.', inner, (other) => ({
      ...other,
      holds: async (...where) => !(await other.holds(...where)),
    })),
    any: key('One of these conditions holds.', someOf(inner), (all) => combined(all, true)),
    all: key('All of these conditions hold.', someOf(inner), (all) => combined(all, false)),
  });
  return v.pipe(
    keys,
    v.transform((all) => Object.values(all)),
    v.minLength(1, 'This condition is empty.'),
    v.transform((all) => combined(all, false)),
  );
}

export function isExpression(value: string): boolean {
  return /^\/.+\/[a-z]*$/s.test(value);
}

/** Texts, and regular expressions between slashes, any one of which will do. */
function valueTest(timed: Timed): Schema<ValueTest> {
  const one = compiled(
    (source) => (isExpression(source) ? compileSearch(source, '') : source),
    'regular expression',
  );
  return v.pipe(
    someOf(
      v.pipe(
        scalar(),
        v.transform((value): unknown => value),
        one,
      ),
    ),
    v.transform(
      (tests): ValueTest =>
        (value, path) =>
          tests.some((test) =>
            typeof test === 'string'
              ? test.normalize() === value.normalize()
              : timed([{ path }], () => test.test(value))[0],
          ),
    ),
  );
}

function licenceId(): Schema<string> {
  return v.pipe(
    scalar(),
    v.check(
      (id) => meantLicence(id) === undefined,
      ({ input }) => `This is not the SPDX id of a licence. Did you mean "${meantLicence(input) ?? ''}"?`,
    ),
  );
}

function named(what: string, names: string[]): Schema<string> {
  const inAnyCase = v.pipe(
    scalar(),
    v.transform((name): unknown => name.toLowerCase()),
    choice(what, names),
  );
  return writtenAs(
    () => v.union([v.picklist(names), v.pipe(v.string(), v.regex(/[A-Z]/))]),
    () => inAnyCase,
  );
}

function ranged<Ranged extends Range>(schema: Schema<Ranged>): Schema<Ranged> {
  return v.pipe(
    schema,
    v.check(({ min, max }) => (min ?? max) !== undefined, 'This needs "min", "max" or both.'),
  );
}
