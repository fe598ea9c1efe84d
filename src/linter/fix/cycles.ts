// This module detects fixes that undo each other or keep causing new findings, which would otherwise never end.

import { sha256 } from '../../shared/hash.js';
import { getBaseName } from '../../shared/paths.js';
import type { Draft, RoundChanges } from './draft.js';
import type { FixGuard } from './guard.js';

const MAX_RENAMES = 8;
const MAX_REWRITES = 24;
/** This limits chains in which a created file requires another file, and that one a third. */
const MAX_GENERATIONS = 6;
/** A replacement that matches itself twice doubles its file in each round. */
const MAX_GROWTH = { times: 4, bytes: 256 * 1024 };

export interface FixCycleDetector {
  /** Records a round and tells whether it reveals a new cycle. If so, the recorded history is cleared. */
  recordRound(draft: Draft, changes: RoundChanges): boolean;
  nameGuard: FixGuard;
  textGuard: FixGuard;
}

export function createFixCycleDetector(): FixCycleDetector {
  const [cyclingNames, cyclingTexts] = [new Set<string>(), new Set<string>()];
  const pastNames = new Map<string, string[]>();
  const pastTexts = new Map<string, { digests: string[]; firstSize: number }>();
  let generations = 0;
  return {
    nameGuard: (path) => (cyclingNames.has(path) ? 'the rules ask for different names' : undefined),
    textGuard: (path) =>
      cyclingTexts.has(path) ? `the fixes to ${path} undo each other, or never come to an end` : undefined,
    recordRound(draft, changes) {
      const known = cyclingNames.size + cyclingTexts.size;
      for (const { from, to } of changes.renames) {
        const path = draft.firstPath(from);
        const past = [...(pastNames.get(path) ?? []), getBaseName(from)];
        pastNames.set(path, past);
        if (past.includes(getBaseName(to)) || past.length > MAX_RENAMES) cyclingNames.add(path);
      }
      for (const [present, bytes] of changes.texts) {
        const [path, digest] = [draft.firstPath(present), sha256(bytes)];
        const { digests, firstSize } = pastTexts.get(path) ?? { digests: [], firstSize: bytes.length };
        const hasGrownTooMuch = bytes.length > firstSize * MAX_GROWTH.times + MAX_GROWTH.bytes;
        if (hasGrownTooMuch || digests.includes(digest) || digests.length >= MAX_REWRITES) {
          cyclingTexts.add(path);
        }
        pastTexts.set(path, { digests: [...digests, digest], firstSize });
      }
      const isCreating = [...changes.texts.keys()].some(
        (path) => !draft.isReal(path) && !draft.created.has(draft.firstPath(path)),
      );
      if (isCreating && ++generations > MAX_GENERATIONS) {
        for (const path of draft.created.keys()) cyclingTexts.add(path);
      }
      if (cyclingNames.size + cyclingTexts.size === known) return false;
      generations = 0;
      pastNames.clear();
      pastTexts.clear();
      return true;
    },
  };
}
