import type { ActiveRule } from '../config/config.js';
import type { Catalog } from '../documents/model.js';
import { compareText, toArray } from '../shared/collections.js';
import { atLeast, type Finding } from '../shared/finding.js';

/** Runs the rules and gives their findings in order of file and position, each once. */
export async function runRules(
  rules: readonly ActiveRule[],
  catalog: Catalog,
  releasing: boolean,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const released = new Set(catalog.release?.copies.map(({ path }) => path));
  // Rules of policy run together and first: they share their reading, and leave file-unchecked what they could not read.
  const early = await Promise.all(
    rules.map(async ({ rule }) => (rule.configured?.isPolicy ? toArray(rule.check(catalog)) : undefined)),
  );
  for (const [index, { rule, appliesTo, definedIn, entry, ...levels }] of rules.entries()) {
    const why = rule.configured?.why;
    for await (const problem of early[index] ?? rule.check(catalog)) {
      const { at, message, help, related = [], atMost = 'error', text, fix, ofRun, places } = problem;
      if (!appliesTo(at.path)) continue;
      // A policy is about the repository that is released, and not about one text in it.
      const inRelease =
        released.has(at.path) ||
        rule.needs?.includes('release') === true ||
        (catalog.release !== undefined &&
          [rule.configured?.isPolicy, ofRun, problem.ofRelease].includes(true));
      const level = inRelease ? levels.releaseLevel : levels.level;
      const finding: Finding = {
        rule: rule.id,
        level: atLeast(level, atMost) ? atMost : level,
        message,
        help,
        location: at,
        related,
        ...(text === undefined ? {} : { exception: { rule: rule.id, path: at.path, text } }),
        ...(ofRun && { ofRun }),
        ...(places !== undefined && { places }),
        ...(problem.hideLine && { hideLine: true }),
        ...(definedIn !== undefined && { definedIn }),
        ...(why && { why }),
        ...(entry?.policy !== undefined && { policy: entry.policy }),
        ...(fix && { fix }),
        ...(releasing && !inRelease ? { outsideRelease: true } : {}),
      };
      findings.push(finding);
    }
  }
  const configured = new Set(rules.flatMap(({ rule }) => (rule.configured ? rule.id : [])));
  return withoutRepeats(findings.sort(byPlace), configured);
}

export function byPlace({ location: a }: Finding, { location: b }: Finding): number {
  return (
    compareText(a.path, b.path) ||
    (a.region?.line ?? 0) - (b.region?.line ?? 0) ||
    (a.region?.column ?? 0) - (b.region?.column ?? 0)
  );
}

/** Of findings in order. The help of a configured rule tells findings apart that have the team's own message. */
function withoutRepeats(findings: readonly Finding[], configured: ReadonlySet<string>): Finding[] {
  const kept: Finding[] = [];
  const here = new Map<string, number>();
  for (const finding of findings) {
    const last = kept.at(-1);
    if (last && byPlace(last, finding) !== 0) here.clear();
    const key = [finding.rule, finding.message, configured.has(finding.rule) && finding.help].join('\0');
    if (!here.has(key)) here.set(key, kept.length);
    kept[here.get(key) ?? kept.length] = finding;
  }
  return kept;
}
