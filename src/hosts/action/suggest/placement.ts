// This module decides where in the pull request's head each fix goes, and whether a suggestion there would give the
// text that `--fix` gives.

import { isUtf8 } from 'node:buffer';
import { groupBy } from '../../../shared/collections.js';
import { decode, hasUtf8Mark, openForEditing } from '../../../shared/encoding.js';
import { GITHUB_LIMITS } from '../../../shared/limits.js';
import { createMaskedFile, type Mask } from '../../../text/secrets/mask.js';
import type { Secret } from '../../../text/secrets/model.js';
import { createLineMapper } from '../head-lines.js';
import { formatSuggestion } from './format.js';
import type { FixEdit, LineRange, Replacement, SafeFix, Suggestion, WithheldFix } from './model.js';
import { createLineReplacer, splitLines } from './replacements.js';
import { SECRET_REASON } from './safe-fixes.js';

export interface EditedFile {
  /** The path from the top of the repository. */
  path: string;
  /** The bytes that the fixes were computed on. */
  checked?: Uint8Array;
  head?: Uint8Array;
  /** This is absent if the pull request's diff lacks the file. */
  hunks?: readonly LineRange[];
  /** The secrets that the rules found in this file. */
  secrets?: readonly Secret[];
}

/** Returns the suggestions for some edits to one file, or the edits that cannot be suggested and why. */
type FilePlacer = (
  edits: readonly FixEdit[],
) => (Suggestion | { edits: readonly FixEdit[]; reason: string })[];

const OUTSIDE_DIFF = 'GitHub takes suggestions only on or next to the lines that the pull request changes';

/**
 * Turns fixes into suggestions. A fix is offered whole or not at all. `files` has each file that they edit, by its path
 * from the root, and `mask` hides what is a secret in any file.
 */
export function placeFixes(
  fixes: readonly SafeFix[],
  files: ReadonlyMap<string, EditedFile>,
  mask: Mask,
): { suggestions: Suggestion[]; withheld: WithheldFix[] } {
  const placers = new Map(Array.from(files, ([path, file]) => [path, createFilePlacer(file, mask)]));
  const reasons = new Map<SafeFix, string>();
  const place = (some: readonly SafeFix[]): Suggestion[] => {
    const all = some.flatMap((fix) => fix.edits.map((edit) => ({ fix, edit })));
    return [...groupBy(all, ({ edit }) => edit.location.path)]
      .flatMap(([path, edits]) => placers.get(path)?.(edits) ?? [])
      .flatMap((placed) => {
        if (!('reason' in placed)) return placed.text === placed.was ? [] : placed;
        for (const { fix } of placed.edits) reasons.set(fix, placed.reason);
        return [];
      });
  };

  // Each fix is tried alone first, so that one which cannot be offered does not take its neighbours with it.
  for (const fix of fixes) place([fix]);
  for (;;) {
    const known = reasons.size;
    const suggestions = place(fixes.filter((fix) => !reasons.has(fix)));
    if (reasons.size > known) continue;
    return { suggestions, withheld: Array.from(reasons, ([{ finding }, reason]) => ({ finding, reason })) };
  }
}

function createFilePlacer({ path, checked, head, hunks, secrets }: EditedFile, mask: Mask): FilePlacer {
  const refuseAll =
    (reason: string): FilePlacer =>
    (edits) => [{ edits, reason }];
  if (!hunks) return refuseAll(OUTSIDE_DIFF);
  if (hunks.length === 0) {
    return refuseAll('GitHub shows no changed lines for this file, which may be too large');
  }
  if (!checked || !head) return refuseAll('the file could not be read from the branch of the pull request');
  const [source, target] = [checked, head].map((bytes) =>
    isUtf8(bytes) ? openForEditing(bytes)?.text : undefined,
  );
  if (source === undefined || target === undefined) return refuseAll('the file is not saved as UTF-8');
  if (hasOddLineEnds(source) || hasOddLineEnds(target)) {
    return refuseAll('the file has mixed or unusual line ends, which GitHub may not keep');
  }

  const replaceLines = createLineReplacer(source);
  // A runner may check a file out with other line ends than the commit has, so those are not compared.
  const headLines = splitLines(target);
  const headText = headLines.join('');
  const mapLine = createLineMapper(splitLines(source), headLines);
  const plain = decode(checked) ?? '';
  const [plainLines, maskedLines] = [
    splitLines(plain),
    splitLines(createMaskedFile(path, plain, secrets).text()),
  ];
  const holdsSecret = ({ first, last, was, text }: Replacement): boolean =>
    plainLines.slice(first - 1, last).join('') !== maskedLines.slice(first - 1, last).join('') ||
    [was, text].some((each) => mask(each) !== each);

  const findObstacle = (suggestion: Suggestion): string | undefined => {
    const { first, last, was, text } = suggestion;
    if (headLines.slice(first - 1, last).join('') !== was) {
      return 'the line reads differently on the branch of the pull request, which may need an update';
    }
    if (!hunks.some((hunk) => hunk.first <= first && last <= hunk.last)) return OUTSIDE_DIFF;
    // GitHub counts the mark as a part of the first line.
    if (first === 1 && hasUtf8Mark(head)) {
      return 'a suggestion could drop the byte order mark that begins the file';
    }
    if (text.includes('\r') || was.endsWith('\n') !== (text === '' || text.endsWith('\n'))) {
      return 'a suggestion cannot change how a line or the file ends';
    }
    return Buffer.byteLength(formatSuggestion(suggestion, 0)) > GITHUB_LIMITS.commentBytes
      ? 'it is too long for a comment'
      : undefined;
  };

  return (edits) =>
    replaceLines(edits).map((replacement) => {
      const first = mapLine(replacement.first);
      const suggestion = {
        ...replacement,
        path,
        headText,
        first,
        last: first + replacement.last - replacement.first,
      };
      const reason = holdsSecret(replacement) ? SECRET_REASON : findObstacle(suggestion);
      return reason === undefined ? suggestion : { edits: replacement.edits, reason };
    });
}

function hasOddLineEnds(text: string): boolean {
  return /\r(?!\n)/.test(text) || (text.includes('\r\n') && /(?<!\r)\n/.test(text));
}
