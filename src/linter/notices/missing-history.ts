import type { Comparison } from '../../documents/versions/comparison-model.js';
import { getScheme } from '../../notation/schemes.js';
import { editionUnchecked } from '../../rules/edition/edition-unchecked/index.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { joinList } from '../../shared/strings/phrases.js';
import type { Run } from '../run.js';

/** Describes what could not be compared and why, in the cases that do not stop the run. */
export function describeMissingHistory(
  { config, discovery, context: { documents, versions } }: Run,
  findings: readonly Finding[],
  comparisons: readonly Comparison[],
): Notice[] {
  const { base = discovery.baseProblem, tags } = versions.problems;
  const isReported = (path: string): boolean =>
    findings.some(({ rule, location }) => rule === editionUnchecked.id && location.path === path);
  const warnings: string[] = [];
  const rules = config.rules.filter(({ rule }) => rule.needs?.includes('base')).map(({ rule }) => rule.id);
  if (base !== undefined && rules.length > 0 && documents.length > 0) {
    warnings.push(
      `The text at the base could not be read (${base}), so ${joinList(rules)} did not run against it.`,
    );
  }
  const [first] = tags;
  if (first) {
    const names = joinList([...tags.keys()].sort().slice(0, 5));
    warnings.push(
      `The text at ${names}${tags.size > 5 ? ' and other tags' : ''} could not be read (${first[1]}), so nothing was compared with it.`,
    );
  }
  for (const [path, reason] of [...versions.problems.copies].sort()) {
    if (!isReported(path)) {
      warnings.push(`${path} was not compared with the other copies of its edition: ${reason}.`);
    }
  }
  const notes = comparisons.filter(({ path }) => !isReported(path)).flatMap(describeLimits);
  return [
    ...warnings.map((message): Notice => ({ level: 'warning', message })),
    ...notes.map((message): Notice => ({ level: 'note', message })),
  ];
}

/** Notes that a correction was not fully checked, so that the lack of a finding is not mistaken for approval. */
function describeLimits({ scheme, path, from, to, review, obstacle }: Comparison): string[] {
  if (review !== 'nothing' && !(getScheme(scheme).isCorrection(to.edition) && !from)) return [];
  return obstacle ? [`Whether ${to.name} of ${path} is only a correction was not judged: ${obstacle}.`] : [];
}
