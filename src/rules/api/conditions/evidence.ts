// Any one file can meet some conditions by its contents. This file finds how a change has flipped such a condition.

import type { Files } from '../files.js';

export interface ConditionEvidence {
  /** The files that meet the condition now. */
  found: readonly string[];
  /** The files that were searched. If each subject has only a few, this avoids a search of the whole change. */
  searched?: readonly string[];
  /** Tells from its path alone whether a file could meet the condition. */
  couldMatch: (path: string) => boolean;
  /** Tells whether such a file would meet the condition if it had this text. */
  wouldMatch: (path: string, text: string) => boolean;
}

const collectChanged = (files: Files): Set<string> => new Set(files.changed());
const collectTouched = (files: Files): Set<string> => new Set(files.touched());

/** Tells whether one of the files is unchanged. The condition then held before, and the other files do not matter. */
export function hasUnchangedEvidence(files: Files, found: readonly string[]): boolean {
  return found.some((path) => !files.cached(collectChanged).has(path));
}

/**
 * Finds the file with which the change has added the first evidence or removed the last. `subject` is the path for
 * which the condition is evaluated.
 */
export async function findEvidenceCause(
  files: Files,
  subject: string,
  { found, searched, couldMatch, wouldMatch }: ConditionEvidence,
): Promise<string[]> {
  // A subject that the change has touched is in scope anyway.
  if (files.cached(collectChanged).has(subject) || hasUnchangedEvidence(files, found)) return [];
  const touched = files.cached(collectTouched);
  const candidates = searched ? [...searched, ...files.gone().map(({ path }) => path)] : [...touched];
  const possibleCauses = candidates.filter((path) => touched.has(path) && couldMatch(path));
  const texts = await Promise.all(possibleCauses.map((path) => files.textBefore(path)));
  const earlier = possibleCauses.find((path, at) => wouldMatch(path, texts[at] ?? ''));
  if (earlier === undefined) return found.slice(0, 1);
  return found.length === 0 ? [earlier] : [];
}
