import { join } from 'node:path';
import { checkRepository } from '../check.js';
import type { Notice } from '../finding.js';
import { baseName } from '../naming/parts.js';
import { namesIn } from '../repository/disk.js';
import { pinnedPaths } from '../repository/pins.js';
import type { Opened } from '../run.js';
import type { Scope } from '../scope.js';
import { blankDraft, redraft, type Draft } from './draft.js';
import { fixedName, guardOf, type Guard } from './guard.js';
import { leftovers } from './leftovers.js';
import { planRound } from './round.js';

const MAX_RENAMINGS = 8;
const MAX_ROUNDS = 100;

/** Makes the fixes in memory, and checks again, until nothing is left that a second run would change. */
export async function planFixes(
  { repository, config, root, prefix }: Opened,
  scope: Scope,
): Promise<{ draft: Draft; notices: Notice[] }> {
  const first = await checkRepository(repository, config, scope);
  const disputed = new Set<string>();
  let pinned: ReadonlyMap<string, string> | undefined;
  const nameGuard: Guard = (path) =>
    disputed.has(path)
      ? 'the rules ask for different names'
      : (fixedName(path) ?? (pinned ??= pinnedPaths(root.folder, repository.paths)).get(path));
  const around = {
    guard: guardOf(first.catalog, config, repository),
    nameGuard,
    prefix,
    ignores: config.ignores,
    namesOnDisk: (folder: string) => namesIn(join(root.folder, folder)),
  };

  let [draft, { findings }] = [blankDraft(repository), first.result];
  let cautions: Notice[] = [];
  const pastNames = new Map<string, string[]>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { renames, texts, notices, ...made } = await planRound(findings, draft, around);
    if (renames.length + texts.size === 0) {
      return { draft, notices: [...notices, ...cautions, ...(await leftovers(draft, config.ignores))] };
    }

    const before = disputed.size;
    for (const { from, to } of renames) {
      const path = draft.firstPath(from);
      const names = [...(pastNames.get(path) ?? []), baseName(from)];
      pastNames.set(path, names);
      if (names.includes(baseName(to)) || names.length > MAX_RENAMINGS) disputed.add(path);
    }
    if (disputed.size > before) {
      // What two rules would rename back and forth keeps the name that it has.
      [draft, { findings }, cautions] = [blankDraft(repository), first.result, []];
      pastNames.clear();
    } else {
      cautions.push(...made.cautions);
      draft = redraft(repository, draft, renames, texts);
      ({ findings } = (
        await checkRepository(draft, config, { ...scope, paths: scope.paths.map(draft.presentPath) })
      ).result);
    }
  }
  return {
    draft,
    notices: [{ level: 'warning', message: `The fixes had not settled after ${MAX_ROUNDS} rounds.` }],
  };
}
