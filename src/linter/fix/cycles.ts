// Fixes that undo each other, or that make work for themselves, would go on for ever.

import { sha256 } from '../../shared/hash.js';
import { getBaseName } from '../../shared/paths.js';
import type { Changes, Draft } from './draft.js';
import type { Guard } from './guard.js';

const MAX_RENAMINGS = 8;
const MAX_REWRITINGS = 24;
/** A new file may need a partner of its own, and that another. */
const MAX_GENERATIONS = 6;
/** A replacement that matches itself twice doubles its file in each round. */
const MAX_GROWTH = { times: 4, bytes: 256 * 1024 };

export interface DisputeWatch {
  /** Records a round, and tells whether it shows a new dispute. If so, the record starts afresh. */
  arise(draft: Draft, changes: Changes): boolean;
  overName: Guard;
  overText: Guard;
}

export function disputeWatch(): DisputeWatch {
  const [names, texts] = [new Set<string>(), new Set<string>()];
  const pastNames = new Map<string, string[]>();
  const pastTexts = new Map<string, { digests: string[]; firstSize: number }>();
  let generations = 0;
  return {
    overName: (path) => (names.has(path) ? 'the rules ask for different names' : undefined),
    overText: (path) =>
      texts.has(path) ? `the fixes to ${path} undo each other, or never come to an end` : undefined,
    arise(draft, changes) {
      const known = names.size + texts.size;
      for (const { from, to } of changes.renames) {
        const path = draft.firstPath(from);
        const past = [...(pastNames.get(path) ?? []), getBaseName(from)];
        pastNames.set(path, past);
        if (past.includes(getBaseName(to)) || past.length > MAX_RENAMINGS) names.add(path);
      }
      for (const [present, bytes] of changes.texts) {
        const [path, digest] = [draft.firstPath(present), sha256(bytes)];
        const { digests, firstSize } = pastTexts.get(path) ?? { digests: [], firstSize: bytes.length };
        const swollen = bytes.length > firstSize * MAX_GROWTH.times + MAX_GROWTH.bytes;
        if (swollen || digests.includes(digest) || digests.length >= MAX_REWRITINGS) texts.add(path);
        pastTexts.set(path, { digests: [...digests, digest], firstSize });
      }
      const isCreating = [...changes.texts.keys()].some(
        (path) => !draft.isReal(path) && !draft.created.has(draft.firstPath(path)),
      );
      if (isCreating && ++generations > MAX_GENERATIONS) {
        for (const path of draft.created.keys()) texts.add(path);
      }
      if (names.size + texts.size === known) return false;
      generations = 0;
      pastNames.clear();
      pastTexts.clear();
      return true;
    },
  };
}
