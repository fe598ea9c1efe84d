// This file has the schema of the setting "when". All keys of a condition must hold.

import * as v from 'valibot';
import { compileSearch } from '../../../notation/pattern/expression.js';
import { compilePathList } from '../../../notation/pattern/paths.js';
import { joinList } from '../../../shared/strings/phrases.js';
import { COMMAND_TIMEOUT_SECONDS, createCommandSchema } from '../kind/command-line.js';
import { describeRange, type PhraseBuilders, type WrittenOptions } from '../kind/description.js';
import { CodeNotAllowedError, NoBranchError } from '../kind/errors.js';
import type { OptionBuilders } from '../kind/option-builders.js';
import type { TimedFlatMap } from '../kind/time-limit.js';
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
  wholeNumber,
  writtenAs,
  type Schema,
} from '../option-schemas.js';
import {
  combineConditions,
  countContributors,
  createCondition,
  createContainsCondition,
  createCountCondition,
  createEvidenceCondition,
  createPathCondition,
  createUnderCondition,
  isInCountRange,
  type Condition,
  type CountRange,
} from './condition.js';
import { bracketClauses, joinClauses, type ConditionClause, type DescribedCondition } from './describe.js';
import {
  CONDITION_LANGUAGES,
  findLanguageEvidence,
  findPackageManagers,
  isManifest,
  PACKAGE_MANAGERS,
} from './ecosystems.js';
import { findLicenceEvidence, suggestLicenceId } from './licences.js';

type ValueTest = (value: string, path: string) => boolean;

/** The parsed options cannot be quoted, so a clause also gets its key's value as the config spells it. */
interface ClauseContext extends PhraseBuilders {
  texts: () => string[];
  paths: () => string[];
  nested: () => WrittenOptions[];
}

type ClauseWording = string | Omit<ConditionClause, 'key'>;

/** Each key of a condition is itself a condition, which one clause describes. */
interface ConditionPart extends Condition {
  describe(context: ClauseContext): ClauseWording;
}

const RANGE = {
  min: optional('The least number.', wholeNumber(0)),
  max: optional('The greatest number.', wholeNumber(0)),
};

export function createConditionSchema(builders: OptionBuilders): Schema<DescribedCondition> {
  return recursive('condition', () => buildConditionKeys(builders));
}

function buildConditionKeys(builders: OptionBuilders): Schema<DescribedCondition> {
  const { lookup, search, given, timer } = builders;
  const inner = createConditionSchema(builders);
  const key = <Value>(
    meaning: string,
    schema: Schema<Value>,
    make: (value: Value) => Condition,
    describe: (value: Value, context: ClauseContext) => ClauseWording,
  ): v.OptionalSchema<Schema<ConditionPart>, undefined> =>
    optional(
      meaning,
      v.pipe(
        schema,
        v.transform((value): ConditionPart => ({
          ...make(value),
          describe: (context) => describe(value, context),
        })),
      ),
    );

  const keys = settings('condition', {
    exists: key(
      'A file or folder matches.',
      lookup,
      (paths) => createCountCondition(paths.fields, (fields) => paths.resolve(fields), 'both', { min: 1 }),
      (_, { paths, selection }) => `something matches ${selection(paths())}`,
    ),
    count: key(
      'So many files match.',
      requireMinOrMax(
        settings('setting of "count"', { paths: described('The files to count.', lookup), ...RANGE }),
      ),
      ({ paths, ...range }) =>
        createCountCondition(paths.fields, (fields) => paths.resolve(fields, false), 'files', range),
      ({ min, max }, { nested, selection }) =>
        `the number of files that match ${selection(nested().flatMap((each) => each.paths('paths')))} is ${describeRange(min, max)}`,
    ),
    contains: key(
      'A file has a match for a regular expression.',
      settings('setting of "contains"', {
        paths: described('The files to search.', lookup),
        regex: described('What to search for.', search('m')),
      }),
      ({ paths, regex }) => createContainsCondition(paths, regex, timer.timed),
      (_, { nested, selection, anyOf }) =>
        nested()
          .map(
            (each) => `${selection(each.paths('paths'))} has text that matches ${anyOf(each.texts('regex'))}`,
          )
          .join(''),
    ),
    under: key(
      'A folder above the file, or the root, has a file of this name.',
      someOf(pattern((name) => compilePathList([name]))),
      (names) => createUnderCondition(names, timer),
      (names, { anyOf }) => `a folder above the file holds ${anyOf(names)}`,
    ),
    fields: key(
      'These fields of the path have these values.',
      mappingOf('extension', () => createValueTestSchema(timer.timed)),
      (tests) =>
        createCondition(
          Object.keys(tests).filter((name) => !Object.hasOwn(given, name)),
          (_, path, fields) =>
            Object.entries(tests).every(([name, test]) => test(fields[name] ?? given[name] ?? '', path)),
        ),
      (tests, { nested, code, anyOf }) =>
        joinList(
          Object.keys(tests).map((name) => {
            const values = nested().flatMap((each) => each.texts(name));
            const verb = values.every(isExpression) ? 'matches the regular expression' : 'is';
            return `its ${code(name)} ${verb} ${anyOf(values)}`;
          }),
        ),
    ),
    language: key(
      'The repository has code in this language.',
      someOf(createCaselessChoice('language', CONDITION_LANGUAGES)),
      (wanted) => createEvidenceCondition([], (files) => findLanguageEvidence(wanted, files)),
      (_, { texts, anyOf }) => `the repository has ${anyOf(texts())} code`,
    ),
    packageManager: key(
      'The root has its manifest or lock file.',
      someOf(createCaselessChoice('package manager', PACKAGE_MANAGERS)),
      (wanted) =>
        createPathCondition(
          (path) => wanted.some((each) => isManifest(path, each)),
          (files) => wanted.some((each) => files.cached(findPackageManagers).has(each)),
        ),
      (_, { texts, anyOf }) => `the repository uses ${anyOf(texts())}`,
    ),
    licence: key(
      'The repository has this licence: an SPDX id, or "any".',
      someOf(createLicenceIdSchema()),
      (wanted) => createEvidenceCondition([], (files) => findLicenceEvidence(wanted, files)),
      (wanted, { anyOf }) =>
        wanted.includes('any') ? 'the repository has a licence' : `the licence is ${anyOf(wanted)}`,
    ),
    branch: key(
      'This is the branch: a name, or a regular expression between slashes.',
      createValueTestSchema(timer.timed),
      (test) =>
        createCondition([], async (files, path) => {
          const branch = await files.branch();
          if (branch === undefined && files.isRelease) throw new NoBranchError();
          return test(branch ?? '', path);
        }),
      (_, { texts, anyOf }) => `the branch is ${anyOf(texts())}`,
    ),
    release: key(
      'With true, a tag is being released; with false, none is.',
      flag(),
      (wanted) => createCondition([], (files) => files.isRelease === wanted),
      (wanted) => `${wanted ? 'a' : 'no'} tag is being released`,
    ),
    contributors: key(
      'So many authors have commits.',
      requireMinOrMax(settings('setting of "contributors"', RANGE)),
      (range) => createCondition([], async (files) => isInCountRange(await countContributors(files), range)),
      ({ min, max }) => `the number of contributors is ${describeRange(min, max)}`,
    ),
    command: key(
      'A program succeeds. It runs only with --allow-code.',
      settings('setting of "command"', {
        run: described('The program and its arguments, as a list.', createCommandSchema()),
        output: optional('What it must print.', createValueTestSchema(timer.timed)),
      }),
      ({ run, output }) =>
        createCondition([], async (files, path) => {
          if (!files.run) throw new CodeNotAllowedError();
          const outcome = await files.run({ words: run, env: {}, seconds: COMMAND_TIMEOUT_SECONDS });
          if (outcome.failure?.startsWith('failed') === false) {
            files.leaveUnchecked(`The command "${run.join(' ')}" of a condition ${outcome.failure}.`);
          }
          return outcome.failure === undefined && (output?.(outcome.output.trimEnd(), path) ?? true);
        }),
      ({ run, output }, { nested, code, anyOf }) => {
        const outcome = output
          ? `prints ${anyOf(nested().flatMap((each) => each.texts('output')))}`
          : 'succeeds';
        return `${code(run.join(' '))} ${outcome}`;
      },
    ),
    not: key(
      'This condition does not hold.',
      inner,
      (other) => ({
        ...other,
        holds: async (...where) => !(await other.holds(...where)),
      }),
      (other, context) => {
        const [clauses = []] = describeInner([other], context);
        return { text: `it is not so that ${bracketClauses(clauses)}`, negated: joinClauses(clauses) };
      },
    ),
    any: key(
      'One of these conditions holds.',
      someOf(inner),
      (all) => combineConditions(all, true),
      (all, context) => joinList(describeInner(all, context).map(bracketClauses), 'or'),
    ),
    all: key(
      'All of these conditions hold.',
      someOf(inner),
      (all) => combineConditions(all, false),
      (all, context) => joinList(describeInner(all, context).map(bracketClauses)),
    ),
  });
  return v.pipe(
    keys,
    v.transform((all) => Object.entries(all)),
    v.minLength(1, 'This condition is empty.'),
    v.transform((all) => combineParts(new Map(all))),
  );
}

function combineParts(parts: ReadonlyMap<string, ConditionPart>): DescribedCondition {
  return {
    ...combineConditions([...parts.values()], false),
    describe: (written, phrases) =>
      written.keys.flatMap((key) => {
        const wording = parts.get(key)?.describe({
          ...phrases,
          texts: () => written.texts(key),
          paths: () => written.paths(key),
          nested: () => written.nested(key),
        });
        if (wording === undefined) return [];
        return typeof wording === 'string' ? { key, text: wording } : { key, ...wording };
      }),
  };
}

function describeInner(
  conditions: readonly DescribedCondition[],
  context: ClauseContext,
): ConditionClause[][] {
  return context.nested().map((written, index) => conditions[index]?.describe(written, context) ?? []);
}

function isExpression(value: string): boolean {
  return /^\/.+\/[a-z]*$/s.test(value);
}

/** Returns the schema for texts and regular expressions between slashes, of which a value must match one. */
function createValueTestSchema(timed: TimedFlatMap): Schema<ValueTest> {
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

function createLicenceIdSchema(): Schema<string> {
  return v.pipe(
    scalar(),
    v.check(
      (id) => suggestLicenceId(id) === undefined,
      ({ input }) => `This is not the SPDX id of a licence. Did you mean "${suggestLicenceId(input) ?? ''}"?`,
    ),
  );
}

function createCaselessChoice(what: string, names: string[]): Schema<string> {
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

function requireMinOrMax<Ranged extends CountRange>(schema: Schema<Ranged>): Schema<Ranged> {
  return v.pipe(
    schema,
    v.check(({ min, max }) => (min ?? max) !== undefined, 'This needs "min", "max" or both.'),
  );
}
