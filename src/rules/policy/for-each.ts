// The inner rules are made anew for each path. That is cheap, because `files.startingWith` uses a binary search.

import * as v from 'valibot';
import { toArray } from '../../shared/collections.js';
import { flatMapConcurrently } from '../../shared/concurrency.js';
import { OptionError, toOptionErrors } from '../api/kind/errors.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import { describeConfigValue, described, isMapping, someOf } from '../api/option-schemas.js';

/** This many entries are checked at once, and share one read of their files. */
const CONCURRENCY = 2000;

export const forEach = defineKind({
  id: 'for-each',
  summary: 'One of several files or folders fails the rules that each of them must pass.',
  description:
    'Every form may need a changelog, and every package a README with its name in it. The rule applies rules of ' +
    'any other kind to each file or folder that its paths match, with the fields of that path filled in.',
  remedy: 'Do what the finding says.',
  targetType: 'entries',
  for: 'both',
  options: ({ make }) => ({
    rules: described(
      'The rules that each match must pass, with its fields filled in. Each needs a "kind".',
      someOf(
        v.pipe(
          v.custom<Record<string, unknown>>(
            isMapping,
            ({ input }) =>
              `Expected a rule here, such as "- kind: presence", not ${describeConfigValue(input)}.`,
          ),
          v.transform((entry) => make.bind(undefined, entry)),
        ),
      ),
    ),
  }),
  describe: (_, { code }) => ({
    requirements: [`pass the rules below, in which ${code('{path}')} is its path`],
  }),
  prepare({ rules }, targets) {
    if (!targets.paths) throw new OptionError('This rule needs "paths".');
    const { cached } = targets;
    // Each rule is built once with placeholders for the fields, so that a wrong setting stops the run before it starts.
    const fields = Object.fromEntries(targets.fieldNames.map((name) => [name, name]));
    const blanks = Object.fromEntries(targets.fieldNames.map((name) => [name, '']));
    const rethrowForRule = (index: number, error: unknown): never => {
      const [{ message, path, atKey }] = toOptionErrors(error) as [OptionError];
      throw new OptionError(message, ['rules', index, ...path], atKey);
    };
    const samples = rules.map((make, index) => {
      try {
        const sample = make({ entry: { path: 'path', isFolder: true }, fields, cached });
        if (!sample.checkDocument && !sample.checkText) return sample;
        throw new OptionError('Within for-each, a script can have only the hook "check".', ['module']);
      } catch (error) {
        return rethrowForRule(index, error);
      }
    });

    return {
      nested: samples,
      // The paths of the samples are made from placeholders, so `covers` is left out.
      secretDetectors: samples
        .flatMap(({ configured }) => configured?.secretDetectors ?? [])
        .map(({ find }) => ({ find })),
      async verify() {
        for (const [index, { configured }] of samples.entries()) {
          await configured?.verify?.().catch((error: unknown) => rethrowForRule(index, error));
        }
      },
      async *check(subjects, files, ruleContext) {
        yield* await flatMapConcurrently(subjects, CONCURRENCY, async (entry) => {
          if (targets.timer.stop) return [];
          const own = { ...blanks, ...targets.getFields(entry.path, true) };
          const isDue = files.isInScope(entry.path) || targets.listPathsToCheck([entry], files).length > 0;
          const runRule = async (make: (typeof rules)[number]): Promise<KindProblem[]> => {
            try {
              return await toArray(
                (await make({ entry, fields: own, isDue, cached }).check?.(ruleContext)) ?? [],
              );
            } catch (error) {
              const [{ message }] = toOptionErrors(error) as [OptionError];
              return [
                {
                  at: { path: entry.path },
                  message: `The rule cannot be applied to ${entry.path}. ${message}`,
                  help: 'rename it, or correct the rule',
                },
              ];
            }
          };
          return (await Promise.all(rules.map(runRule))).flat().map((problem) => {
            // A change to one file can cause a problem in another, such as a list that must name it.
            const cause =
              !entry.isFolder && problem.at.path !== entry.path
                ? [{ location: { path: entry.path }, message: 'checked for this file' }]
                : [];
            return {
              ...problem,
              subject: entry.path,
              related: [...(problem.related ?? []), ...cause],
              fields: { ...own, ...problem.fields },
            };
          });
        });
        if (targets.timer.stop) throw targets.timer.stop;
      },
    };
  },
});
