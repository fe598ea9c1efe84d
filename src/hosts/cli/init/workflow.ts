import { join } from 'node:path';
import { listFolderNames, readFromDisk } from '../../../repository/disk.js';
import { tryGit, type Git } from '../../../repository/git.js';
import { decodeFileRead } from '../../../repository/repository.js';
import { isYaml } from '../../../repository/root.js';
import { getDocsUrl, HOMEPAGE } from '../../../shared/package-info.js';
import { yamlScalar } from './quoting.js';

const FOLDER = '.github/workflows';
export const WORKFLOW_FILE = `${FOLDER}/editionlint.yml`;

const ACTION = new URL(HOMEPAGE).pathname.slice(1);
const USUAL_BRANCHES = ['main', 'master', 'trunk'];

/** The workflow that uses the Action already, or has the name that ours would take. */
export function existingWorkflow(top: string): string | undefined {
  const usesUs = new RegExp(String.raw`^[^#\n]*\buses["']?: *["']?${ACTION}@`, 'im');
  return listFolderNames(join(top, FOLDER))
    .filter(isYaml)
    .map((name) => `${FOLDER}/${name}`)
    .find(
      (path) => /\/editionlint\.ya?ml$/i.test(path) || usesUs.test(decodeFileRead(readFromDisk(top, path))),
    );
}

/** The origin's, if the clone knows it. Else the branch in hand may be a topic's, so one of a usual name goes first. */
export async function defaultBranch(git: Git | undefined, current: string | undefined): Promise<string> {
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

/** `prefix` is the root, from the top of the repository, with its slash; or "". */
export function workflowText(branch: string, prefix: string): string {
  // GitHub reads a branch as a pattern, and an input as a template.
  const filter = yamlScalar(branch.replace(/[+!]/g, '\\$&'));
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
