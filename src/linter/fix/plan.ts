import { join } from 'node:path';
import { listFolderNames, findWriteObstacle } from '../../repository/disk.js';
import { findUnlistedFiles } from '../../repository/unlisted-files.js';
import { describeNotCheckedOut, findUnmovablePaths } from '../../repository/unmovable-paths.js';
import type { RuleContext } from '../../rules/api/context.js';
import { lazy } from '../../shared/collections.js';
import type { Notice } from '../../shared/finding.js';
import type { SecretsByFile } from '../../text/secrets/model.js';
import { lint } from '../lint.js';
import type { Opened } from '../open-project.js';
import type { Scope } from '../scope.js';
import { disputeWatch } from './cycles.js';
import { blankDraft, redraft, type Draft } from './draft.js';
import { fixedName, guardOf, publishedFiles } from './guard.js';
import { dependenciesOf } from './references/published.js';
import { planRound, type Surroundings } from './round.js';

const MAX_ROUNDS = 100;

/** Makes the fixes in memory, and checks again, until nothing is left that a second run would change. */
export async function planFixes(
  opened: Opened,
  scope: Scope,
): Promise<{ draft: Draft; notices: Notice[]; caught?: SecretsByFile }> {
  const { repository, config } = opened;
  const first = await lint(repository, config, scope);
  const disputes = disputeWatch();
  const usual = surroundingsOf(opened, first.context);
  const around: Surroundings = {
    ...usual,
    nameGuard: (path) => disputes.overName(path) ?? usual.nameGuard(path),
    placeGuard: (path) => disputes.overText(path) ?? usual.placeGuard(path),
  };

  let [draft, { findings }] = [blankDraft(repository), first.result];
  let cautions: Notice[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const made = await planRound(findings, draft, around);
    if (made.renames.length + made.texts.size + made.removals.length === 0) {
      return { draft, notices: [...made.notices, ...cautions], caught: first.context.files.concealed };
    }
    if (disputes.arise(draft, made)) {
      // What the rules cannot agree on stays as it is, and the rest is worked out again without it.
      [draft, { findings }, cautions] = [blankDraft(repository), first.result, []];
    } else {
      cautions.push(...made.cautions);
      draft = redraft(repository, draft, made);
      ({ findings } = (
        await lint(draft, config, { ...scope, paths: scope.paths.map(draft.presentPath) }, first.sources)
      ).result);
    }
  }
  return {
    draft: blankDraft(repository),
    notices: [
      {
        level: 'warning',
        message: `The fixes had not settled after ${MAX_ROUNDS} rounds, so none was made.`,
      },
    ],
  };
}

/** What fixes must respect in a repository. */
export function surroundingsOf(
  { repository, config, root, prefix, git }: Opened,
  context: RuleContext,
): Surroundings {
  const pinned = lazy(() => findUnmovablePaths(root.folder, repository));
  const listed = lazy(() => new Set(repository.paths));
  return {
    guard: guardOf(context, config, repository),
    nameGuard: (path) => fixedName(path) ?? pinned().get(path),
    placeGuard: (path) =>
      findWriteObstacle(root.folder, path) ??
      (listed().has(path) ? describeNotCheckedOut(root.folder, path) : undefined),
    dependencies: lazy(() => dependenciesOf(publishedFiles(context, repository), repository, prefix)),
    unlisted: lazy(() => findUnlistedFiles(root, prefix, git, repository.paths)),
    prefix,
    excepted: new Set(config.exceptions.map(({ path }) => path)),
    maxBytes: config.maxFixSize,
    ignores: config.ignores,
    namesOnDisk: (folder) => listFolderNames(join(root.folder, folder)),
  };
}
