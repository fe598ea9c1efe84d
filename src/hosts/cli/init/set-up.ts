// This module writes the files for `init`.

import type { OpenedProject } from '../../../linter/open-project.js';
import { findMisnamedConfigs, isConfigName } from '../../../repository/root.js';
import { findSparsePaths } from '../../../repository/sparse-checkout.js';
import { createFile } from '../../../repository/write.js';
import { SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { CONFIG_FILE, formatInitialConfig, type ConfigPlan } from './config-text.js';
import { formatWorkflow, guessDefaultBranch, WORKFLOW_FILE } from './workflow.js';

/**
 * Writes the config, and returns notices about misnamed files that may hold one too. Once a config exists, no run
 * mentions those files again.
 */
export async function addConfig(plan: ConfigPlan, { root, repository }: OpenedProject): Promise<Notice[]> {
  const notices = findMisnamedConfigs(root);
  const likelyConfigs = notices.filter(({ level }) => level === 'warning');
  if (likelyConfigs.length > 0) {
    throw new SetupError(...likelyConfigs.map(({ message }) => `${message} Nothing was written.`));
  }
  await rejectSparsePaths(root.folder, repository.paths.filter(isConfigName));
  await createFile(root.folder, CONFIG_FILE, Buffer.from(formatInitialConfig(plan)));
  return notices;
}

/** Writes the workflow, and returns the branch whose pushes it checks. */
export async function addWorkflow({ root, git, repository, prefix }: OpenedProject): Promise<string> {
  const top = root.gitTop ?? root.folder;
  if (git) await rejectSparsePaths(top, [WORKFLOW_FILE]);
  const branch = await guessDefaultBranch(git, await repository.branch());
  await createFile(top, WORKFLOW_FILE, Buffer.from(formatWorkflow(branch, prefix)));
  return branch;
}

/** Throws a SetupError if a sparse checkout leaves out one of the paths, since the next commit would overwrite it. */
async function rejectSparsePaths(folder: string, paths: readonly string[]): Promise<void> {
  const [path] = await findSparsePaths(folder, paths);
  if (path !== undefined) {
    throw new SetupError(
      `${path} was not written: git has it already, though this sparse checkout leaves it out.`,
    );
  }
}
