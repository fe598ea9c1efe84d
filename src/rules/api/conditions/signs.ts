// Conditions that any one file can meet by what it says, and how a change turns them.

import type { Files } from '../files.js';

export interface Signs {
  /** The files that meet it now. */
  found: readonly string[];
  /** The files that were looked at. Where each subject has its own few, this spares a search of the whole change. */
  searched?: readonly string[];
  /** Whether a file could, by its name. */
  couldBe: (path: string) => boolean;
  /** Whether such a file would, with some text. */
  wouldBe: (path: string, text: string) => boolean;
}

const collectChanged = (files: Files): Set<string> => new Set(files.changed());
const collectTouched = (files: Files): Set<string> => new Set(files.touched());

/** Whether signs were there before the change, so that it makes no difference which others there are. */
export function areOld(files: Files, found: readonly string[]): boolean {
  return found.some((path) => !files.cached(collectChanged).has(path));
}

/** The file by which the change has brought the first sign, or taken the last away. `subject` is what it is asked for. */
export async function turningSign(
  files: Files,
  subject: string,
  { found, searched, couldBe, wouldBe }: Signs,
): Promise<string[]> {
  // What the change has touched is in its scope anyway.
  if (files.cached(collectChanged).has(subject) || areOld(files, found)) return [];
  const touched = files.cached(collectTouched);
  const candidates = searched ? [...searched, ...files.gone().map(({ path }) => path)] : [...touched];
  const suspects = candidates.filter((path) => touched.has(path) && couldBe(path));
  const texts = await Promise.all(suspects.map((path) => files.textBefore(path)));
  const earlier = suspects.find((path, at) => wouldBe(path, texts[at] ?? ''));
  if (earlier === undefined) return found.slice(0, 1);
  return found.length === 0 ? [earlier] : [];
}
