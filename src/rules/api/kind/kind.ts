// A kind is what the config makes rules from. Here is all that the kinds have in common.

import type * as v from 'valibot';
import { escapeGlob } from '../../../notation/pattern/paths.js';
import type { Fields, Pattern } from '../../../notation/pattern/pattern.js';
import { weaklyMemoised } from '../../../shared/collections.js';
import { baseName } from '../../../shared/paths.js';
import { capitalise, oneLine } from '../../../shared/strings/phrases.js';
import { describeCondition } from '../conditions/describe.js';
import { evaluateCondition } from '../conditions/evaluate.js';
import type { RuleContext } from '../context.js';
import type { Entry, Files, View } from '../files.js';
import type { Configured, Problem, Rule } from '../rule.js';
import {
  createDescriptionContext,
  createPhrases,
  readSpelling,
  type DescriptionContext,
  type KindDescription,
  type RuleDescription,
  type TextFormatter,
} from './description.js';
import { readEntry, typesIn, type Common, type Options, type Written } from './entry.js';
import { CodeRefused } from './errors.js';
import { missing } from './missing.js';
import type { Context, OptionBuilders } from './option-builders.js';
import { createTargetFiles, type TargetFiles, type TargetType } from './target-files.js';
import { fillText } from './templates.js';
import { stopOf, untimed } from './time-limit.js';

export interface Kind extends Pick<Rule, 'id' | 'summary' | 'description' | 'remedy'> {
  cover: TargetType;
  /** Its settings beyond those that all kinds share. */
  options: (builders: OptionBuilders) => v.ObjectEntries;
  /** Throws a ValiError or an OptionError if the entry is wrong. */
  make(id: string, entry: Written, context: Context): Rule;
}

/** A problem, with what the team's own message may say of it. */
export interface KindProblem extends Problem {
  fields?: Fields;
  /** The path for which the rule's condition was judged, if the problem lies elsewhere. */
  subject?: string;
}

type KindProblems = Iterable<KindProblem> | AsyncIterable<KindProblem> | Promise<KindProblem[]>;

interface Checker extends Partial<
  Pick<Configured, 'subjects' | 'freezes' | 'mayBeIdle' | 'verify' | 'catchers'>
> {
  /** What the rule says of itself, in place of its kind. */
  own?: Partial<
    Pick<
      Rule,
      'level' | 'summary' | 'description' | 'remedy' | 'needs' | 'aboutChange' | 'checkDocument' | 'checkText'
    >
  >;
  /** A rule that holds other rules lists them, so that its description includes theirs. */
  nested?: readonly Rule[];
  check(subjects: readonly Entry[], files: Files, ruleContext: RuleContext): KindProblems;
}

interface Definition<Entries extends v.ObjectEntries> extends Omit<Kind, 'cover' | 'make'> {
  /** By default, names. */
  cover?: TargetType;
  /** What its rules are about unless they say. By default, files. */
  for?: View['which'];
  options: (builders: OptionBuilders) => Entries;
  /** Says what a rule with these options asks of a contributor. */
  describe(
    options: Options<Entries> & Pick<Common, 'for'>,
    context: DescriptionContext<keyof Entries & string>,
  ): KindDescription;
  prepare(options: Options<Entries>, targets: TargetFiles): Checker;
}

/** A rule learns these things in one run. The language server runs the same rule many times. */
interface RunState {
  subjects?: readonly Entry[];
  /** The rule's condition does not hold for these paths. */
  refused?: ReadonlySet<string>;
  heldBack?: ReturnType<Configured['heldBack']>;
}

/** Settings that change what a rule says, and not what it finds. */
const WORDING = ['level', 'message', 'description', 'policy'];

const ON_NO_BRANCH =
  'A tag is on no branch, so the rule was applied; if it is not meant for releases, add "release: false" to its "when"';
const HOW_TO_ALLOW = 'If you trust the config, pass --allow-code, or the input allow-code.';

export function defineKind<const Entries extends v.ObjectEntries>(definition: Definition<Entries>): Kind {
  const {
    id: kind,
    summary,
    description,
    remedy,
    cover: targetType = 'names',
    for: usual = 'files',
  } = definition;
  return {
    id: kind,
    summary,
    description,
    remedy,
    cover: targetType,
    options: definition.options,
    make(id, entry, context) {
      const { parsed, language } = readEntry({ ...definition, targetType }, entry, context);
      const types = Object.entries(typesIn(entry, context.types, targetType));
      // The rule owns this state, since `files.cached` would keep every rule that for-each makes until the run ends.
      const getState = weaklyMemoised<Files, RunState>(() => ({}));
      const targets: TargetFiles = createTargetFiles(
        {
          targetType,
          language,
          usual,
          for: parsed.for,
          tracked: parsed.tracked,
          paths:
            parsed.paths ??
            (context.within && targetType !== 'nothing' ? [allOf(context.within.entry)] : undefined),
          except: parsed.except ?? [],
          pattern: (parsed as { pattern?: Pattern[] }).pattern,
          timed:
            'regex' in entry || types.length > 0 || repeatsField(entry) ? context.timer.onNames : untimed,
          refused: (files) => getState(files).refused,
          causes: (files, path) => gate?.causes(files, path) ?? [],
        },
        context,
      );
      const checker = definition.prepare(parsed, targets);
      const gate = parsed.when && evaluateCondition(parsed.when, targets, targetType);
      const subjects = (files: Files): readonly Entry[] =>
        (getState(files).subjects ??= checker.subjects?.(files) ?? targets.select(files));

      async function* findProblems(ruleContext: RuleContext): AsyncGenerator<KindProblem> {
        const { files } = ruleContext;
        const state = getState(files);
        const unmet = await gate?.refused(files);
        if (unmet === 'all' || unmet?.size) state.heldBack = 'unmet';
        if (unmet === 'all') {
          state.subjects = [];
          return;
        }
        if (unmet) state.refused = unmet;
        const withCauses = (found: KindProblem): KindProblem => {
          const problem = gate?.isAssumed(files)
            ? { ...found, help: `${found.help}. ${ON_NO_BRANCH}` }
            : found;
          const causes = gate
            ?.causes(files, problem.subject ?? problem.at.path)
            .map((path) => ({ location: { path }, message: 'makes the rule apply' }));
          return causes?.length ? { ...problem, related: [...(problem.related ?? []), ...causes] } : problem;
        };
        // The team's message is about a file that is there.
        if (parsed.required && subjects(files).length === 0) {
          yield withCauses(missing(targets, files, 'files'));
        }
        for await (const problem of await checker.check(subjects(files), files, ruleContext)) {
          const { path } = problem.at;
          if (unmet?.has(path)) continue;
          const named = targetType === 'names' && !context.within && { path, name: baseName(path) };
          const said =
            parsed.message === undefined
              ? problem
              : reworded(problem, parsed.message, { ...targets.fieldsOf(path), ...named });
          yield withCauses(entry.fix === false ? { ...said, fix: undefined } : said);
        }
      }

      const describe = (formatter: TextFormatter): RuleDescription => {
        const [phrases, written] = [createPhrases(formatter), readSpelling(entry, context.folderOf)];
        const shared = createDescriptionContext(phrases, written, {
          which: parsed.for ?? usual,
          tracked: parsed.tracked,
        });
        const {
          subject = shared.subject,
          requirements,
          isAboutChanges = false,
        } = definition.describe(parsed, shared);
        const clauses = written.nested('when').flatMap((when) => parsed.when?.describe(when, phrases) ?? []);
        return {
          subject,
          requirements: requirements.filter((each): each is string => Boolean(each)),
          isAboutChanges,
          requiresFile: parsed.required === true,
          conditions: describeCondition(clauses),
          rationale: parsed.description,
          message: parsed.message,
          nested: (checker.nested ?? []).flatMap(({ configured }) => configured?.describe(formatter) ?? []),
        };
      };

      const asked = [
        ...Object.entries(entry),
        ...types.map(([name, type]) => [`types.${name}`, type] as const),
      ];
      return {
        id,
        level: 'error',
        summary,
        description,
        remedy,
        exceptions: true,
        ...checker.own,
        ...(parsed.description !== undefined && { description: parsed.description }),
        configured: {
          kind,
          why: parsed.description?.replace(/\s+/g, ' '),
          isPolicy: targetType !== 'names',
          subjects,
          describe,
          freezes: checker.freezes,
          verify: checker.verify,
          catchers: checker.catchers,
          settings: Object.fromEntries(asked.filter(([key]) => !WORDING.includes(key))),
          mayBeIdle: (checker.mayBeIdle ?? false) || parsed.required === true || parsed.tracked !== undefined,
          standing: gate?.standing,
          heldBack: (files) => getState(files).heldBack,
        },
        async *check(ruleContext) {
          const { files } = ruleContext;
          // The files may have changed since the last check.
          if (!context.within) context.timer.stop = undefined;
          try {
            yield* findProblems(ruleContext);
          } catch (error) {
            const state = getState(files);
            const stop = stopOf(error);
            if (stop) {
              context.timer.stop = stop;
              // The outermost rule says so, once.
              if (context.within) return;
              state.subjects ??= [{ path: stop.problem.at.path, isFolder: false }];
              // It is reported in any scope, since the files after that one went unchecked.
              yield { ...stop.problem, ofRun: true };
            } else if (error instanceof CodeRefused) {
              state.subjects = [];
              state.heldBack = 'code';
              files.leaveUnchecked(`The rule ${id} was not checked, since it runs code. ${HOW_TO_ALLOW}`);
            } else throw error;
          }
        },
      };
    },
  };
}

/** Each text that such a field could hold has to be tried. */
function repeatsField({ pattern, paths, except }: Written): boolean {
  return [pattern, paths, except].flat().some((each) => /\{(\w+)[:}].*\{\1[:}]/.test(String(each)));
}

function allOf({ path, isFolder }: Entry): string {
  return escapeGlob(path) + (isFolder ? '/**' : '');
}

/** The team's own words come first, and what is wrong in this very place is kept for the help. */
function reworded(problem: KindProblem, message: string, fields: Fields): KindProblem {
  return {
    ...problem,
    message: fillText(message, { ...fields, ...problem.fields }, oneLine),
    help: `${problem.message} ${capitalise(problem.help)}`,
  };
}
