// A kind is what the config makes rules from. Here is all that the kinds have in common.

import type * as v from 'valibot';
import { escapeGlob } from '../../../notation/pattern/paths.js';
import type { Fields, Pattern } from '../../../notation/pattern/pattern.js';
import { flatMapped } from '../../../shared/collections.js';
import { baseName } from '../../../shared/paths.js';
import { capitalise, oneLine } from '../../../shared/strings/phrases.js';
import { admission } from '../conditions/evaluate.js';
import type { RuleContext } from '../context.js';
import type { Entry, Files, View } from '../files.js';
import type { Configured, Problem, Rule } from '../rule.js';
import { readEntry, typesIn, type Options, type Written } from './entry.js';
import { CodeRefused } from './errors.js';
import { missing } from './missing.js';
import type { Context, OptionBuilders } from './option-builders.js';
import { reachOf, type TargetFiles, type TargetType } from './target-files.js';
import { fillText } from './templates.js';
import { stopOf } from './time-limit.js';

export interface Kind extends Pick<Rule, 'id' | 'summary' | 'description' | 'remedy'> {
  cover: TargetType;
  /** Its settings beyond those that all kinds share. */
  options: (tools: OptionBuilders) => v.ObjectEntries;
  /** Throws a ValiError or an OptionError if the entry is wrong. */
  make(id: string, entry: Written, context: Context): Rule;
}

/** A problem, with what the team's own message may say of it. */
export interface KindProblem extends Problem {
  fields?: Fields;
  /** The path for which the rule's condition was judged, if the problem lies elsewhere. */
  subject?: string;
}

type Lapses = Iterable<KindProblem> | AsyncIterable<KindProblem> | Promise<KindProblem[]>;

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
  check(subjects: readonly Entry[], files: Files, catalog: RuleContext): Lapses;
}

interface Definition<Entries extends v.ObjectEntries> extends Omit<Kind, 'cover' | 'make'> {
  /** By default, names. */
  cover?: TargetType;
  /** What its rules are about unless they say. By default, files. */
  for?: View['which'];
  options: (tools: OptionBuilders) => Entries;
  prepare(options: Options<Entries>, reach: TargetFiles): Checker;
}

/** Settings that change what a rule says, and not what it finds. */
const WORDING = ['level', 'message', 'description', 'policy'];

const ON_NO_BRANCH =
  'A tag is on no branch, so the rule was applied; if it is not meant for releases, add "release: false" to its "when"';
const HOW_TO_ALLOW = 'If you trust the config, pass --allow-code, or the input allow-code.';

export function defineKind<const Entries extends v.ObjectEntries>(definition: Definition<Entries>): Kind {
  const { id: kind, summary, description, remedy, cover = 'names' } = definition;
  return {
    id: kind,
    summary,
    description,
    remedy,
    cover,
    options: definition.options,
    make(id, entry, context) {
      const { parsed, language } = readEntry({ ...definition, cover }, entry, context);
      const types = Object.entries(typesIn(entry, context.types, cover));
      const refused = new WeakMap<Files, ReadonlySet<string>>();
      const spared = new WeakMap<Files, 'unmet' | 'code'>();
      const reach: TargetFiles = reachOf(
        {
          cover,
          language,
          usual: definition.for ?? 'files',
          for: parsed.for,
          tracked: parsed.tracked,
          paths:
            parsed.paths ??
            (context.within && cover !== 'nothing' ? [allOf(context.within.entry)] : undefined),
          except: parsed.except ?? [],
          pattern: (parsed as { pattern?: Pattern[] }).pattern,
          timed:
            'regex' in entry || types.length > 0 || repeatsField(entry) ? context.timer.onNames : flatMapped,
          refused: (files) => refused.get(files),
          causes: (files, path) => gate?.causes(files, path) ?? [],
        },
        context,
      );
      const checker = definition.prepare(parsed, reach);
      const gate = parsed.when && admission(parsed.when, reach, cover);
      const chosen = new WeakMap<Files, readonly Entry[]>();
      const subjects = (files: Files): readonly Entry[] => {
        const found = chosen.get(files) ?? checker.subjects?.(files) ?? reach.select(files);
        chosen.set(files, found);
        return found;
      };

      async function* lapses(catalog: RuleContext): AsyncGenerator<KindProblem> {
        const { files } = catalog;
        const unmet = await gate?.refused(files);
        if (unmet === 'all' || unmet?.size) spared.set(files, 'unmet');
        if (unmet === 'all') {
          chosen.set(files, []);
          return;
        }
        if (unmet) refused.set(files, unmet);
        const withCauses = (found: KindProblem): KindProblem => {
          const lapse = gate?.isAssumed(files) ? { ...found, help: `${found.help}. ${ON_NO_BRANCH}` } : found;
          const causes = gate
            ?.causes(files, lapse.subject ?? lapse.at.path)
            .map((path) => ({ location: { path }, message: 'makes the rule apply' }));
          return causes?.length ? { ...lapse, related: [...(lapse.related ?? []), ...causes] } : lapse;
        };
        // The team's message is about a file that is there.
        if (parsed.required && subjects(files).length === 0) yield withCauses(missing(reach, files, 'files'));
        for await (const lapse of await checker.check(subjects(files), files, catalog)) {
          const { path } = lapse.at;
          if (unmet?.has(path)) continue;
          const named = cover === 'names' && !context.within && { path, name: baseName(path) };
          const said =
            parsed.message === undefined
              ? lapse
              : reworded(lapse, parsed.message, { ...reach.fieldsOf(path), ...named });
          yield withCauses(entry.fix === false ? { ...said, fix: undefined } : said);
        }
      }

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
          isPolicy: cover !== 'names',
          subjects,
          freezes: checker.freezes,
          verify: checker.verify,
          catchers: checker.catchers,
          settings: Object.fromEntries(asked.filter(([key]) => !WORDING.includes(key))),
          mayBeIdle: (checker.mayBeIdle ?? false) || parsed.required === true || parsed.tracked !== undefined,
          standing: gate?.standing,
          heldBack: (files) => spared.get(files),
        },
        async *check(catalog) {
          const { files } = catalog;
          // The files may have changed since the last check.
          if (!context.within) context.timer.stop = undefined;
          try {
            yield* lapses(catalog);
          } catch (error) {
            const stop = stopOf(error);
            if (stop) {
              context.timer.stop = stop;
              // The outermost rule says so, once.
              if (context.within) return;
              chosen.set(files, chosen.get(files) ?? [{ path: stop.problem.at.path, isFolder: false }]);
              // It is reported in any scope, since the files after that one went unchecked.
              yield { ...stop.problem, ofRun: true };
            } else if (error instanceof CodeRefused) {
              chosen.set(files, []);
              spared.set(files, 'code');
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
function reworded(lapse: KindProblem, message: string, fields: Fields): KindProblem {
  return {
    ...lapse,
    message: fillText(message, { ...fields, ...lapse.fields }, oneLine),
    help: `${lapse.message} ${capitalise(lapse.help)}`,
  };
}
