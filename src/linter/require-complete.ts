// A check that found nothing may not have run. These functions stop a run whose pass would not be reliable.

import { findEditionTag, findPreviousFinal } from '../documents/edition-status.js';
import type { Document } from '../documents/model.js';
import type { VersionContext } from '../documents/versions/context.js';
import { SHALLOW_CLONE_REASON } from '../repository/repository.js';
import { SetupError } from '../shared/errors.js';
import { joinShortenedList } from '../shared/strings/phrases.js';
import type { Run } from './run.js';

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
  const dependent = context.documents.filter(
    ({ scheme, former, published, evidence }) =>
      evidence !== 'guess' &&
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

/** Throws a SetupError if a release is being checked and some rule could not finish its work. */
export function requireAllRules({ context: { release, files }, fileLog: { omissions } }: Run): void {
  const pointers = files.unchecked().flatMap(({ at, cause }) => (cause === 'pointer' ? [at.path] : []));
  if (!release?.reading.valid || omissions.size + pointers.length === 0) return;
  const advice = 'Run "git lfs pull", or set "lfs: true" in actions/checkout.';
  throw new SetupError(
    `The release ${release.tag} could not be judged, since not every rule could run.`,
    ...omissions,
    ...(pointers.length > 0
      ? [`Git LFS has not fetched ${joinShortenedList(pointers, 'more file')}. ${advice}`]
      : []),
  );
}
