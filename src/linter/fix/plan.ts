import { join } from 'node:path';
import { findWriteObstacle, listFolderNames } from '../../repository/disk.js';
import { findUnlistedFiles } from '../../repository/unlisted-files.js';
import { describeNotCheckedOut, findUnmovablePaths } from '../../repository/unmovable-paths.js';
import type { RuleContext } from '../../rules/api/context.js';
import { lazy } from '../../shared/collections.js';
import type { Notice } from '../../shared/finding.js';
import type { SecretsByFile } from '../../text/secrets/model.js';
import { lint } from '../lint.js';
import type { OpenedProject } from '../open-project.js';
import type { Scope } from '../scope.js';
import { createFixCycleDetector } from './cycles.js';
import { applyChangesToDraft, createEmptyDraft, type Draft } from './draft.js';
import { createFixGuard, explainReservedName, listPublishedFiles } from './guard.js';
import { findPublishedDependencies } from './references/published.js';
import { planRound, type FixConstraints } from './round.js';

const MAX_ROUNDS = 100;

/** Applies the fixes in memory and lints again, until a further round would change nothing. */
export async function planFixes(
  opened: OpenedProject,
  scope: Scope,
): Promise<{ draft: Draft; notices: Notice[]; caught?: SecretsByFile }> {
  const { repository, config } = opened;
  const first = await lint(repository, config, scope);
  const cycles = createFixCycleDetector();
  const baseConstraints = createFixConstraints(opened, first.context);
  const constraints: FixConstraints = {
    ...baseConstraints,
    nameGuard: (path) => cycles.nameGuard(path) ?? baseConstraints.nameGuard(path),
    placeGuard: (path) => cycles.textGuard(path) ?? baseConstraints.placeGuard(path),
  };

  let [draft, { findings }] = [createEmptyDraft(repository), first.result];
  let cautions: Notice[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const planned = await planRound(findings, draft, constraints);
    if (planned.renames.length + planned.texts.size + planned.removals.length === 0) {
      return { draft, notices: [...planned.notices, ...cautions], caught: first.context.files.concealed };
    }
    if (cycles.recordRound(draft, planned)) {
      // The files on which the rules conflict are left unchanged, and the other fixes are planned again.
      [draft, { findings }, cautions] = [createEmptyDraft(repository), first.result, []];
    } else {
      cautions.push(...planned.cautions);
      draft = applyChangesToDraft(repository, draft, planned);
      ({ findings } = (
        await lint(draft, config, { ...scope, paths: scope.paths.map(draft.presentPath) }, first.sources)
      ).result);
    }
  }
  return {
    draft: createEmptyDraft(repository),
    notices: [
      {
        level: 'warning',
        message: `The fixes had not settled after ${MAX_ROUNDS} rounds, so none was made.`,
      },
    ],
  };
}

/** Collects the constraints that fixes must respect in a repository. */
export function createFixConstraints(
  { repository, config, root, prefix, git }: OpenedProject,
  context: RuleContext,
): FixConstraints {
  const unmovable = lazy(() => findUnmovablePaths(root.folder, repository));
  const listed = lazy(() => new Set(repository.paths));
  return {
    guard: createFixGuard(context, config, repository),
    nameGuard: (path) => explainReservedName(path) ?? unmovable().get(path),
    placeGuard: (path) =>
      findWriteObstacle(root.folder, path) ??
      (listed().has(path) ? describeNotCheckedOut(root.folder, path) : undefined),
    dependencies: lazy(() =>
      findPublishedDependencies(listPublishedFiles(context, repository), repository, prefix),
    ),
    unlisted: lazy(() => findUnlistedFiles(root, prefix, git, repository.paths)),
    prefix,
    excepted: new Set(config.exceptions.map(({ path }) => path)),
    maxBytes: config.maxFixSize,
    ignores: config.ignores,
    namesOnDisk: (folder) => listFolderNames(join(root.folder, folder)),
  };
}
