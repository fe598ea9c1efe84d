// Conditions that any one file can meet by what it says, and how a change turns them.

import { weaklyMemoised } from '../../collections.js';
import type { Files } from '../../files/model.js';

export interface Signs {
  /** The files that meet it now. */
  found: readonly string[];
  /** Whether a file could, by its name. */
  couldBe: (path: string) => boolean;
  /** Whether such a file would, with some text. */
  wouldBe: (path: string, text: string) => boolean;
}

const changedIn = weaklyMemoised((files: Files) => new Set(files.changed()));
const touchedIn = weaklyMemoised((files: Files) => files.touched());

/** The file by which the change has brought the first sign, or taken the last away. `subject` is what it is asked for. */
export async function turningSign(
  files: Files,
  subject: string,
  { found, couldBe, wouldBe }: Signs,
): Promise<string[]> {
  const changed = changedIn(files);
  // What the change has touched is in its scope anyway.
  if (changed.has(subject) || found.some((path) => !changed.has(path))) return [];
  const suspects = touchedIn(files).filter(couldBe);
  const texts = await Promise.all(suspects.map((path) => files.textBefore(path)));
  const earlier = suspects.find((path, at) => wouldBe(path, texts[at] ?? ''));
  if (earlier === undefined) return found.slice(0, 1);
  return found.length === 0 ? [earlier] : [];
}
