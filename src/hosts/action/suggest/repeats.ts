// Each suggestion begins with a hidden marker, by which later runs know it. The marker has no line numbers, since a
// push may move the line, and only hashes, so that no user's text can end it.

import { groupBy, memoised } from '../../../shared/collections.js';
import { sha256 } from '../../../shared/hash.js';
import { PACKAGE_NAME } from '../../../shared/package-info.js';
import type { FixEdit, Suggestion } from './model.js';
import { splitLines } from './replacements.js';

export const MARKER_START = `<!-- ${PACKAGE_NAME}:suggestion `;

const HASH_LENGTH = 12;

/** The marker identifies the old lines, the first line that is new, and each edit. */
export function formatMarker({ path, was, text, edits }: Suggestion): string {
  const oldLines = new Set(splitLines(was));
  const newLine = splitLines(text).find((line) => line.trim() !== '' && !oldLines.has(line)) ?? '';
  const ids = [hash(was), hash(newLine), ...edits.map((edit) => identifyEdit(path, edit))];
  return `${MARKER_START}${ids.join(' ')} -->`;
}

/**
 * Returns the suggestions that have an edit which none of the earlier comments offered. A file may need one edit in
 * several places, so each edit of a comment accounts for one: on the same line if that still needs it, and otherwise on
 * any, since the line may have been reworded.
 */
export function dropRepeats(
  suggestions: readonly Suggestion[],
  earlierBodies: readonly string[],
): Suggestion[] {
  const offered = earlierBodies.flatMap((body) => {
    const [oldLines, newLine = '', ...edits] = body
      .slice(MARKER_START.length)
      .split(' -->', 1)
      .join('')
      .split(' ');
    return edits.map((id) => ({ id, oldLines, newLine }));
  });
  const unmatched = groupBy(offered, ({ id }) => id);
  const match = (id: string, fits: (earlier: (typeof offered)[number]) => boolean): boolean => {
    const candidates = unmatched.get(id) ?? [];
    const index = candidates.findIndex(fits);
    if (index >= 0) candidates.splice(index, 1);
    return index >= 0;
  };
  const hashLines = memoised((text: string) => new Set(splitLines(text).map((line) => hash(line))));

  const fresh = suggestions
    .flatMap((suggestion) => {
      const lines = hash(suggestion.was);
      return suggestion.edits.map((edit) => ({ suggestion, lines, id: identifyEdit(suggestion.path, edit) }));
    })
    .filter(({ id, lines }) => !match(id, ({ oldLines }) => oldLines === lines))
    // A suggestion whose new line is in the file was accepted, so the same fault elsewhere is another one.
    .filter(
      ({ id, suggestion }) => !match(id, ({ newLine }) => !hashLines(suggestion.headText).has(newLine)),
    );
  return [...new Set(fresh.map(({ suggestion }) => suggestion))];
}

function identifyEdit(path: string, { fix, edit }: FixEdit): string {
  return hash(path, fix.finding.rule, edit.was, fix.setsToday ? '' : edit.text);
}

function hash(...parts: string[]): string {
  return sha256(JSON.stringify(parts)).slice(0, HASH_LENGTH);
}
