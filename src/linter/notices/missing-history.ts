import { findEditionTag, findPreviousFinal } from '../../documents/edition-status.js';
import type { Document } from '../../documents/model.js';
import type { Comparison } from '../../documents/versions/comparison-model.js';
import type { VersionContext } from '../../documents/versions/context.js';
import { getScheme } from '../../notation/schemes.js';
import { SHALLOW_CLONE_REASON } from '../../repository/repository.js';
import { editionUnchecked } from '../../rules/edition/edition-unchecked/index.js';
import { SetupError } from '../../shared/errors.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { joinList } from '../../shared/strings/phrases.js';
import type { Run } from '../run.js';

/** Throws a SetupError if checking a release or a change needs history that is partly unavailable. */
export async function requireCompleteHistory({ repository, config, discovery, context }: Run): Promise<void> {
  const { versions, release } = context;
  if (release?.reading.valid) {
    const names = [release.tag, repository.replacedTag, ...listTagNames(release.documents)];
    // A shallow clone that has not fetched its tags cannot tell whether this one is still free.
    const { tag, reading, documents } = release;
    const hasEarlierTag = documents.some((document) => {
      const previous = findPreviousFinal(document, reading.edition, true);
      return previous && findEditionTag(document, previous);
    });
    const mayBeTaken = !hasEarlierTag && !repository.tags.includes(tag) && (await repository.mayLackTags?.());
    const obstacle = findTagProblem(names, context) ?? (mayBeTaken ? SHALLOW_CLONE_REASON : undefined);
    if (obstacle) throw new SetupError(`The release ${release.tag} could not be judged: ${obstacle}.`);
  }
  if (!repository.base || !config.rules.some(({ rule }) => rule.needs?.includes('base'))) return;

  const base = versions.problems.base ?? discovery.baseProblem;
  // Only a tag shows that a draft is published. The same is true of any edition if the config says "tagged".
  const dependent = context.documents.filter(({ scheme, former, published }) =>
    former.some(({ edition }) => edition && (scheme.isDraft(edition) || published === 'tagged')),
  );
  const lacksTags =
    dependent.some(({ published, tags }) => published === 'tagged' && tags.length === 0) &&
    (await repository.mayLackTags?.());
  const obstacle =
    (base && `the text at its base could not be read (${base})`) ??
    (dependent.length > 0 ? findTagProblem(listTagNames(dependent), context) : undefined) ??
    (lacksTags ? SHALLOW_CLONE_REASON : undefined);
  if (obstacle) throw new SetupError(`The change could not be judged: ${obstacle}.`);
}

function listTagNames(documents: readonly Document[]): string[] {
  return documents.flatMap(({ tags }) => tags.map(({ name }) => name));
}

function findTagProblem(
  names: readonly (string | undefined)[],
  { repository, versions }: VersionContext,
): string | undefined {
  const [name, reason] = [...versions.problems.tags].find(([each]) => names.includes(each)) ?? [];
  if (repository.tagProblem !== undefined || name === undefined) return repository.tagProblem;
  const what = name === repository.replacedTag ? 'what it held before it was moved' : `the tag ${name}`;
  return `${what} could not be read (${reason ?? ''})`;
}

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
function describeLimits({ scheme, path, from, to, review, obstacle, assessment }: Comparison): string[] {
  if (review !== 'nothing' && !(getScheme(scheme).isCorrection(to.edition) && !from)) return [];
  if (obstacle) return [`Whether ${to.name} of ${path} is only a correction was not judged: ${obstacle}.`];
  const partly = assessment?.english === false && assessment.shifts.length === 0;
  return partly ? [`${path} is not in English, so only its numbers and sentences could be judged.`] : [];
}
