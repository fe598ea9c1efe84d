import * as v from 'valibot';
import { toArray } from '../../shared/collections.js';
import { getErrorMessage, SetupError } from '../../shared/errors.js';
import { LEVELS } from '../../shared/finding.js';
import { joinList, quote } from '../../shared/strings/phrases.js';
import type { RuleContext } from '../api/context.js';
import { CodeNotAllowedError, OptionError } from '../api/kind/errors.js';
import { defineKind } from '../api/kind/kind.js';
import { described } from '../api/option-schemas.js';
import { NEEDS, type Problem, type Problems, type Rule } from '../api/rule.js';

const line = v.pipe(v.number(), v.integer(), v.minValue(1));
const location = v.looseObject({
  path: v.pipe(v.string(), v.nonEmpty()),
  region: v.optional(v.object({ line, column: line, endLine: line, endColumn: line })),
});
const PROBLEM = v.looseObject({
  at: location,
  message: v.string(),
  help: v.string(),
  related: v.optional(v.array(v.object({ location, message: v.string() }))),
});
const HOOKS = ['check', 'checkDocument', 'checkText'] as const;
const RULE = v.looseObject({
  level: v.optional(v.picklist(LEVELS)),
  summary: v.optional(v.string()),
  description: v.optional(v.string()),
  remedy: v.optional(v.string()),
  needs: v.optional(v.array(v.string())),
});

export const script = defineKind({
  id: 'script',
  summary: 'A rule that your team has written in JavaScript has found something.',
  description:
    'A script sees all that the built-in rules see: documents, editions, citations and files. It runs only with ' +
    '--allow-code, since a pull request can edit both the config and the script.',
  remedy: 'Do what the finding says.',
  targetType: 'files',
  options: ({ file, scripts }) => ({
    module: described(
      'The JavaScript file whose default export is the rule.',
      v.pipe(
        file,
        v.transform((path) => ({ path, loaded: scripts.get(path), allowed: scripts.has(path) })),
      ),
    ),
  }),
  describe: (_, { subject, hasPaths, written, anyOf }) => ({
    subject: hasPaths ? subject : 'The repository',
    requirements: [`pass the script ${anyOf(written.paths('module'))}`],
  }),
  prepare({ module: { path, loaded, allowed } }, targets) {
    if (loaded instanceof Error) {
      throw new OptionError(`${path} could not be loaded: ${loaded.message}.`, ['module']);
    }
    const rule = allowed ? toRule(loaded, path) : undefined;
    const call = async (hook: () => Problems | undefined): Promise<Problem[]> => {
      try {
        const problems: unknown = (await hook()) ?? [];
        if (Symbol.iterator in Object(problems) || Symbol.asyncIterator in Object(problems)) {
          return await toArray(problems as Iterable<Problem>);
        }
        throw new TypeError('a hook must yield its problems, or return a list of them');
      } catch (error) {
        throw new SetupError(`The script ${path} failed: ${getErrorMessage(error).replace(/\.$/, '')}.`);
      }
    };
    // What the earlier hooks find or throw is deferred until `check`, where the settings common to all kinds apply.
    const trackOutcomes = (): Promise<Problem[]>[] => [];
    const defer = async (context: RuleContext, hook: () => Problems | undefined): Promise<Problem[]> => {
      const outcome = call(hook);
      context.cached(trackOutcomes).push(outcome);
      await Promise.allSettled([outcome]);
      return [];
    };
    const own = Object.entries(rule ?? {}).filter(
      ([key, value]) => key in RULE.entries && value !== undefined,
    );
    return {
      own: {
        ...Object.fromEntries(own),
        ...(rule?.checkDocument && {
          checkDocument: (document, context) =>
            document.evidence === 'guess'
              ? []
              : defer(context, () => rule.checkDocument?.(document, context.cached(hideGuesses))),
        }),
        ...(rule?.checkText && {
          checkText: (text, context) =>
            defer(context, () => rule.checkText?.(text, context.cached(hideGuesses))),
        }),
      },
      includesText: rule?.checkText && targets.covers,
      mayMatchNothing: !targets.paths,
      async check(_, __, context) {
        if (!rule) throw new CodeNotAllowedError();
        const problems = [
          ...(await Promise.all(context.cached(trackOutcomes))).flat(),
          ...(await call(() => rule.check?.(context.cached(hideGuesses)))),
        ];
        const [issue] = problems.flatMap((each) => v.safeParse(PROBLEM, each).issues ?? []);
        if (issue) {
          throw new SetupError(
            `The script ${path} gave a problem that is not of the form { at: { path }, message, help }: look at "${v.getDotPath(issue) ?? 'at'}".`,
          );
        }
        return problems.filter(({ at }) => (targets.covers?.(at.path) ?? true) && !targets.excepts(at.path));
      },
    };
  },
});

/** A script's findings may be errors, so it is not shown the documents that were only guessed. */
function hideGuesses(context: RuleContext): RuleContext {
  return {
    ...context,
    documents: context.documents.filter(({ evidence }) => evidence !== 'guess'),
    citations: context.citations.filter(({ document }) => document.evidence !== 'guess'),
  };
}

function toRule(loaded: unknown, path: string): Rule {
  if (!v.is(RULE, loaded) || !HOOKS.some((hook) => typeof loaded[hook] === 'function')) {
    const advice = `That is an object with a function ${joinList(HOOKS.map(quote), 'or')}.`;
    throw new OptionError(`${path} must have a rule made with defineRule as its default export. ${advice}`, [
      'module',
    ]);
  }
  const unknown = loaded.needs?.find((need) => !NEEDS.some((known) => known === need));
  if (unknown !== undefined) {
    throw new OptionError(
      `${path} needs ${quote(unknown)}, but a rule can only need ${joinList(NEEDS.map(quote), 'or')}.`,
      ['module'],
    );
  }
  return loaded as unknown as Rule;
}
