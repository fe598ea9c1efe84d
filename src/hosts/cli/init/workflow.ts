import { join } from 'node:path';
import { listFolderNames, readFromDisk } from '../../../repository/disk.js';
import { tryGit, type Git } from '../../../repository/git.js';
import { decodeFileRead } from '../../../repository/repository.js';
import { isYaml } from '../../../repository/root.js';
import { getDocsUrl, HOMEPAGE } from '../../../shared/package-info.js';
import { toYamlScalar } from './quoting.js';

const FOLDER = '.github/workflows';
export const WORKFLOW_FILE = `${FOLDER}/editionlint.yml`;

const ACTION = new URL(HOMEPAGE).pathname.slice(1);
const USUAL_BRANCHES = ['main', 'master', 'trunk'];

/** Finds a workflow that already uses the Action, or that has the name which ours would take. */
export function findExistingWorkflow(top: string): string | undefined {
  const usesAction = new RegExp(String.raw`^[^#\n]*\buses["']?: *["']?${ACTION}@`, 'im');
  return listFolderNames(join(top, FOLDER))
    .filter(isYaml)
    .map((name) => `${FOLDER}/${name}`)
    .find(
      (path) =>
        /\/editionlint\.ya?ml$/i.test(path) || usesAction.test(decodeFileRead(readFromDisk(top, path))),
    );
}

/**
 * Returns the default branch of origin, if the clone knows it. Otherwise a branch with a usual name is preferred, since
 * the current one may be a topic branch.
 */
export async function guessDefaultBranch(git: Git | undefined, current: string | undefined): Promise<string> {
  const head = git && (await tryGit(git, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']));
  if (head) return head.replace('refs/remotes/origin/', '');
  const usual = ['refs/remotes/origin', 'refs/heads'].flatMap((place) =>
    USUAL_BRANCHES.map((name) => ({ name, ref: `${place}/${name}` })),
  );
  const listed =
    git && (await tryGit(git, ['for-each-ref', '--format=%(refname)', ...usual.map(({ ref }) => ref)]));
  const found = usual.filter(({ ref }) => listed?.split('\n').includes(ref)).map(({ name }) => name);
  return found.find((name) => name === current) ?? found[0] ?? current ?? 'main';
}

/** Returns the text of the workflow. `prefix` is the root's path in the repository with a trailing slash, or "". */
export function formatWorkflow(branch: string, prefix: string): string {
  // Both values are escaped, since GitHub reads a branch as a pattern and an input as a template.
  const filter = toYamlScalar(branch.replace(/[+!]/g, '\\$&'));
  const path = JSON.stringify(prefix.slice(0, -1).replaceAll('${{', () => "${{ '${{' }}"));
  return `# This only reads. For Code Scanning, comments and releases, see ${getDocsUrl('action.md')}
name: editionlint
on:
  pull_request:
  merge_group:
  push:
    branches: [${filter}]
    # A push of more than three tags starts no workflow.
    tags: ['**']
permissions:
  contents: read
  pull-requests: read
jobs:
  editionlint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${ACTION}@main
${prefix === '' ? '' : `        with:\n          path: ${path}\n`}`;
}
