// The part of init that writes.

import { SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { isConfigName, findMisnamedConfigs } from '../../../repository/root.js';
import { findSparsePaths } from '../../../repository/sparse-checkout.js';
import { createFile } from '../../../repository/write.js';
import type { Opened } from '../../../linter/open-project.js';
import { CONFIG_FILE, configText, type Plan } from './config-text.js';
import { defaultBranch, WORKFLOW_FILE, workflowText } from './workflow.js';

/** Gives the notes on files that may hold a config too. Once there is one, no run mentions those again. */
export async function addConfig(plan: Plan, { root, repository }: Opened): Promise<Notice[]> {
  const notices = findMisnamedConfigs(root);
  const meant = notices.filter(({ level }) => level === 'warning');
  if (meant.length > 0) {
    throw new SetupError(...meant.map(({ message }) => `${message} Nothing was written.`));
  }
  await refuseLeftInGit(root.folder, repository.paths.filter(isConfigName));
  await createFile(root.folder, CONFIG_FILE, Buffer.from(configText(plan)));
  return notices;
}

/** Gives the branch that it watches. */
export async function addWorkflow({ root, git, repository, prefix }: Opened): Promise<string> {
  const top = root.gitTop ?? root.folder;
  if (git) await refuseLeftInGit(top, [WORKFLOW_FILE]);
  const branch = await defaultBranch(git, await repository.branch());
  await createFile(top, WORKFLOW_FILE, Buffer.from(workflowText(branch, prefix)));
  return branch;
}

/** A file that a sparse checkout leaves out would be overwritten by the next commit. */
async function refuseLeftInGit(folder: string, paths: readonly string[]): Promise<void> {
  const [path] = await findSparsePaths(folder, paths);
  if (path !== undefined) {
    throw new SetupError(
      `${path} was not written: git has it already, though this sparse checkout leaves it out.`,
    );
  }
}
