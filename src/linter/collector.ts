import type { ActiveRule } from '../rules/api/config.js';
import type { Problem, Problems, Rule } from '../rules/api/rule.js';
import { compareText, groupBy } from '../shared/collections.js';
import { isLevelAtLeast, type Finding, type Level } from '../shared/finding.js';
import type { Run } from './run.js';

/** A collector turns the problems that rules report into findings, at the levels that the config sets. */
export interface Collector {
  add(rule: Rule, problems: Problems): Promise<void>;
  /** Returns the findings sorted by file and position, without duplicates. */
  finish(): Finding[];
}

export function createCollector(rules: readonly ActiveRule[], { context, scope }: Run): Collector {
  const released = new Set(context.release?.copies.map(({ path }) => path));
  // Nested configs give one rule several placements. Findings at one place keep the order of the rules.
  const lists = rules.map((active) => ({ active, findings: [] as Finding[] }));
  const byRule = groupBy(lists, ({ active }) => active.rule);
  const superseded = new Set<string>();

  // A policy is about the repository that is released, and not about one text in it.
  const isInRelease = ({ needs, configured }: Rule, { at, ofRun, ofRelease }: Problem): boolean =>
    released.has(at.path) ||
    needs?.includes('release') === true ||
    (context.release !== undefined && [configured?.isPolicy, ofRun, ofRelease].includes(true));

  return {
    async add(rule, problems) {
      for await (const problem of await problems) {
        for (const { active, findings } of byRule.get(rule) ?? []) {
          if (!active.appliesTo(problem.at.path)) continue;
          const inRelease = isInRelease(rule, problem);
          const level = inRelease && !problem.keepsLevel ? active.releaseLevel : active.level;
          const finding = toFinding(problem, active, level);
          findings.push(scope.release && !inRelease ? { ...finding, outsideRelease: true } : finding);
          if (problem.supersedes && !rule.configured) {
            superseded.add(`${problem.supersedes} ${problem.at.path}`);
          }
        }
      }
    },
    finish() {
      const all = lists.flatMap(({ findings }) => findings);
      const kept =
        superseded.size > 0
          ? all.filter(({ rule, location }) => !superseded.has(`${rule} ${location.path}`))
          : all;
      const configured = new Set(rules.flatMap(({ rule }) => (rule.configured ? rule.id : [])));
      return removeDuplicates(kept.sort(compareFindingsByLocation), configured);
    },
  };
}

function toFinding(problem: Problem, { rule, definedIn, entry }: ActiveRule, level: Level): Finding {
  const { at, message, help, related = [], text, fix, ofRun, places, hideLine, guessed } = problem;
  const atMost = problem.atMost === 'note' || !guessed ? (problem.atMost ?? 'error') : 'warning';
  const why = rule.configured?.why;
  return {
    rule: rule.id,
    level: isLevelAtLeast(level, atMost) ? atMost : level,
    message,
    help,
    location: at,
    related,
    ...(text === undefined ? {} : { exception: { rule: rule.id, path: at.path, text } }),
    ...(ofRun && { ofRun }),
    ...(guessed && { guessed }),
    ...(places !== undefined && { places }),
    ...(hideLine && { hideLine: true }),
    ...(definedIn !== undefined && { definedIn }),
    ...(why && { why }),
    ...(entry?.policy !== undefined && { policy: entry.policy }),
    ...(fix && { fix }),
  };
}

export function compareFindingsByLocation({ location: a }: Finding, { location: b }: Finding): number {
  return (
    compareText(a.path, b.path) ||
    (a.region?.line ?? 0) - (b.region?.line ?? 0) ||
    (a.region?.column ?? 0) - (b.region?.column ?? 0)
  );
}

/**
 * Removes duplicates from sorted findings. For a configured rule the help is compared too, since it distinguishes
 * findings that share a custom message.
 */
function removeDuplicates(findings: readonly Finding[], configured: ReadonlySet<string>): Finding[] {
  const kept: Finding[] = [];
  const indexByKey = new Map<string, number>();
  for (const finding of findings) {
    const last = kept.at(-1);
    if (last && compareFindingsByLocation(last, finding) !== 0) indexByKey.clear();
    const key = [finding.rule, finding.message, configured.has(finding.rule) && finding.help].join('\0');
    if (!indexByKey.has(key)) indexByKey.set(key, kept.length);
    kept[indexByKey.get(key) ?? kept.length] = finding;
  }
  return kept;
}
