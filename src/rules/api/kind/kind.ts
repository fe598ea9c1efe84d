// A kind is a template from which the config makes rules. This file has what all kinds share.

import type * as v from 'valibot';
import { escapeGlob } from '../../../notation/pattern/paths.js';
import type { Fields, Pattern } from '../../../notation/pattern/pattern.js';
import { weaklyMemoised } from '../../../shared/collections.js';
import { getBaseName } from '../../../shared/paths.js';
import { capitalise, toOneLine } from '../../../shared/strings/phrases.js';
import { describeCondition } from '../conditions/describe.js';
import { evaluateCondition } from '../conditions/evaluate.js';
import type { RuleContext } from '../context.js';
import type { Entry, EntryView, Files } from '../files.js';
import type { ConfiguredRuleInfo, Problem, Rule } from '../rule.js';
import {
  createDescriptionContext,
  createPhrases,
  readWrittenOptions,
  type DescriptionContext,
  type KindDescription,
  type RuleDescription,
  type TextFormatter,
} from './description.js';
import {
  findUsedCustomTypes,
  parseRuleEntry,
  type CommonRuleSettings,
  type ParsedKindOptions,
  type RawRuleEntry,
} from './entry.js';
import { CodeNotAllowedError } from './errors.js';
import { createMissingProblem } from './missing.js';
import type { KindContext, OptionBuilders } from './option-builders.js';
import { createTargetFiles, type TargetFiles, type TargetType } from './target-files.js';
import { fillText } from './templates.js';
import { flatMapUntimed, toRuleTimeoutError } from './time-limit.js';

export interface Kind extends Pick<Rule, 'id' | 'summary' | 'description' | 'remedy'> {
  targetType: TargetType;
  /** Returns the schemas of the kind's own settings, without those that all kinds share. */
  options: (builders: OptionBuilders) => v.ObjectEntries;
  /** Creates a rule from its entry in the config. Throws a ValiError or an OptionError if the entry is invalid. */
  make(id: string, entry: RawRuleEntry, context: KindContext): Rule;
}

/** A problem, with the fields that the config's custom message can use. */
export interface KindProblem extends Problem {
  fields?: Fields;
  /** The path for which the rule's condition was evaluated, if the problem is in another file. */
  subject?: string;
}

type KindProblems = Iterable<KindProblem> | AsyncIterable<KindProblem> | Promise<KindProblem[]>;

interface KindChecker extends Partial<
  Pick<
    ConfiguredRuleInfo,
    'subjects' | 'freezes' | 'mayMatchNothing' | 'verify' | 'secretDetectors' | 'includesText'
  >
> {
  /** These properties of the rule override those of its kind. */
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

interface KindDefinition<Entries extends v.ObjectEntries> extends Pick<
  Kind,
  'id' | 'summary' | 'description' | 'remedy'
> {
  /** The default is `names`. */
  targetType?: TargetType;
  /** The kind's rules cover this unless they set `for`. The default is `files`. */
  for?: EntryView['which'];
  options: (builders: OptionBuilders) => Entries;
  /** Describes what a rule with these options asks of a contributor. */
  describe(
    options: ParsedKindOptions<Entries> & Pick<CommonRuleSettings, 'for'>,
    context: DescriptionContext<keyof Entries & string>,
  ): KindDescription;
  prepare(options: ParsedKindOptions<Entries>, targets: TargetFiles): KindChecker;
}

/** The state of a rule in one run. The language server runs the same rule many times. */
interface RuleRunState {
  subjects?: readonly Entry[];
  /** The rule's condition does not hold for these paths. */
  unmetPaths?: ReadonlySet<string>;
  skipReason?: ReturnType<ConfiguredRuleInfo['getSkipReason']>;
}

/** These settings change how a rule reports, and not what it finds. */
const REPORTING_SETTINGS = ['level', 'message', 'description', 'policy'];

const ON_NO_BRANCH =
  'A tag is on no branch, so the rule was applied; if it is not meant for releases, add "release: false" to its "when"';
const HOW_TO_ALLOW = 'If you trust the config, pass --allow-code, or the input allow-code.';

export function defineKind<const Entries extends v.ObjectEntries>(definition: KindDefinition<Entries>): Kind {
  const {
    id: kind,
    summary,
    description,
    remedy,
    targetType = 'names',
    for: defaultFor = 'files',
  } = definition;
  return {
    id: kind,
    summary,
    description,
    remedy,
    targetType,
    options: definition.options,
    make(id, entry, context) {
      const { parsed, language } = parseRuleEntry({ ...definition, targetType }, entry, context);
      const types = Object.entries(findUsedCustomTypes(entry, context.types, targetType));
      // The rule owns this state, since `files.cached` would keep every rule that for-each makes until the run ends.
      const getState = weaklyMemoised<Files, RuleRunState>(() => ({}));
      const targets: TargetFiles = createTargetFiles(
        {
          targetType,
          language,
          defaultFor,
          for: parsed.for,
          tracked: parsed.tracked,
          paths:
            parsed.paths ??
            (context.within && targetType !== 'nothing' ? [toEntryGlob(context.within.entry)] : undefined),
          except: parsed.except ?? [],
          pattern: (parsed as { pattern?: Pattern[] }).pattern,
          timed:
            'regex' in entry || types.length > 0 || repeatsField(entry)
              ? context.timer.onNames
              : flatMapUntimed,
          getUnmetPaths: (files) => getState(files).unmetPaths,
          causes: (files, path) => condition?.causes(files, path) ?? [],
        },
        context,
      );
      const checker = definition.prepare(parsed, targets);
      const condition = parsed.when && evaluateCondition(parsed.when, targets, targetType);
      const subjects = (files: Files): readonly Entry[] =>
        (getState(files).subjects ??= checker.subjects?.(files) ?? targets.select(files));

      async function* findProblems(ruleContext: RuleContext): AsyncGenerator<KindProblem> {
        const { files } = ruleContext;
        const state = getState(files);
        const unmet = await condition?.findUnmetPaths(files);
        if (unmet === 'all' || unmet?.size) state.skipReason = 'unmet';
        if (unmet === 'all') {
          state.subjects = [];
          return;
        }
        if (unmet) state.unmetPaths = unmet;
        const addCauses = (found: KindProblem): KindProblem => {
          const problem = condition?.isAssumed(files)
            ? { ...found, help: `${found.help}. ${ON_NO_BRANCH}` }
            : found;
          const causes = condition
            ?.causes(files, problem.subject ?? problem.at.path)
            .map((path) => ({ location: { path }, message: 'makes the rule apply' }));
          return causes?.length ? { ...problem, related: [...(problem.related ?? []), ...causes] } : problem;
        };
        // The custom message is about a file that exists, so it is not used here.
        if (parsed.required && subjects(files).length === 0) {
          yield addCauses(createMissingProblem(targets, files, 'files'));
        }
        for await (const problem of await checker.check(subjects(files), files, ruleContext)) {
          const { path } = problem.at;
          if (unmet?.has(path)) continue;
          const named = targetType === 'names' && !context.within && { path, name: getBaseName(path) };
          const worded =
            parsed.message === undefined
              ? problem
              : applyCustomMessage(problem, parsed.message, { ...targets.getFields(path), ...named });
          yield addCauses(entry.fix === false ? { ...worded, fix: undefined } : worded);
        }
      }

      const describe = (formatter: TextFormatter): RuleDescription => {
        const [phrases, written] = [createPhrases(formatter), readWrittenOptions(entry, context.folderOf)];
        const shared = createDescriptionContext(phrases, written, {
          which: parsed.for ?? defaultFor,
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

      const allSettings = [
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
          secretDetectors: checker.secretDetectors,
          includesText: checker.includesText,
          settings: Object.fromEntries(allSettings.filter(([key]) => !REPORTING_SETTINGS.includes(key))),
          mayMatchNothing:
            (checker.mayMatchNothing ?? false) || parsed.required === true || parsed.tracked !== undefined,
          describeConditionStatus: condition?.describeStatus,
          getSkipReason: (files) => getState(files).skipReason,
        },
        async *check(ruleContext) {
          const { files } = ruleContext;
          // The files may have changed since the last check.
          if (!context.within) context.timer.stop = undefined;
          try {
            yield* findProblems(ruleContext);
          } catch (error) {
            const state = getState(files);
            const stop = toRuleTimeoutError(error);
            if (stop) {
              context.timer.stop = stop;
              // Only the outermost rule reports the timeout, so that it appears once.
              if (context.within) return;
              state.subjects ??= [{ path: stop.problem.at.path, isFolder: false }];
              // The timeout is reported in any scope, since the files after that one went unchecked.
              yield { ...stop.problem, ofRun: true };
            } else if (error instanceof CodeNotAllowedError) {
              state.subjects = [];
              state.skipReason = 'code';
              files.leaveUnchecked(`The rule ${id} was not checked, since it runs code. ${HOW_TO_ALLOW}`);
            } else throw error;
          }
        },
      };
    },
  };
}

/** Tells whether a pattern uses a field twice. That can be slow, since each possible value has to be tried. */
function repeatsField({ pattern, paths, except }: RawRuleEntry): boolean {
  return [pattern, paths, except].flat().some((each) => /\{(\w+)[:}].*\{\1[:}]/.test(String(each)));
}

function toEntryGlob({ path, isFolder }: Entry): string {
  return escapeGlob(path) + (isFolder ? '/**' : '');
}

/** Puts the config's custom message first, and moves the original message into the help. */
function applyCustomMessage(problem: KindProblem, message: string, fields: Fields): KindProblem {
  return {
    ...problem,
    message: fillText(message, { ...fields, ...problem.fields }, toOneLine),
    help: `${problem.message} ${capitalise(problem.help)}`,
  };
}
