import { buffer } from 'node:stream/consumers';
import {
  MAX_FILE_BYTES,
  TOO_LARGE,
  type Change,
  type FileRead,
  type Snapshot,
} from '../../repository/repository.js';
import { addRetries, ApiError, createApiCaller, RETRY_BUDGET_MS, type ApiCaller } from './client.js';
import type { PullRequest } from './event.js';

/** The GitHub API as a fallback for when git cannot be used. Every method throws an ApiError if it fails. */
export interface GithubApi {
  /** Returns the commit of each tag, by tag name. */
  listTags(): Promise<Map<string, string>>;
  getDefaultBranch(): Promise<string>;
  getParents(commit: string): Promise<string[]>;
  openSnapshot(commit: string): Snapshot;
  /** Returns the change that a pull request makes. `base` is the commit to read earlier text from. */
  getPullRequestChange(request: PullRequest, base: string): Promise<Change>;
  /** Returns the change since the merge base of two commits, together with that merge base. */
  getChange(base: string, head: string): Promise<Change & { mergeBase: string }>;
  /** Returns the change since the commit itself, even if a force push has dropped it. */
  getChangeSince(commit: string, head: string): Promise<Change>;
}

interface ChangedFile {
  filename: string;
  status: string;
  previous_filename?: string;
}

const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;

/** Creates the API fallback. `prefix` is the path from the top of the repository to the project's root. */
export function createGithubApi(
  env: NodeJS.ProcessEnv,
  token: string | undefined,
  prefix: string,
): GithubApi {
  const withPermission =
    (permission: string): ApiCaller =>
    (request) =>
      addRetries(
        createApiCaller(env, token),
        Date.now() + RETRY_BUDGET_MS,
      )(request).catch((error: unknown) => {
        if (!(error instanceof ApiError && error.isDenial)) throw error;
        throw new ApiError(`${error.message}, so the job needs the permission "${permission}"`, error.status);
      });
  const call = withPermission('contents: read');
  const toChange = (files: readonly ChangedFile[], base: string): Change => ({
    files: toFileStatuses(files, prefix),
    before: { read: (paths) => readFilesFromRef(call, base, prefix, paths) },
  });

  return {
    async listTags() {
      const tags = await call((octokit, repo) =>
        octokit.paginate(octokit.rest.repos.listTags, { ...repo, per_page: 100 }),
      );
      return new Map(tags.map(({ name, commit }) => [name, commit.sha]));
    },
    getDefaultBranch: async () =>
      (await call((octokit, repo) => octokit.rest.repos.get(repo))).data.default_branch,
    getParents: (commit) =>
      call(async (octokit, repo) => {
        const { data } = await octokit.rest.git.getCommit({ ...repo, commit_sha: commit });
        return data.parents.map(({ sha }) => sha);
      }),
    openSnapshot: (commit) => createApiSnapshot(call, commit, prefix),
    async getPullRequestChange({ number, changed_files: expected }, base) {
      const tooMany = new ApiError('the pull request has more files than the API lists');
      if (expected !== undefined && expected > MAX_PULL_REQUEST_FILES) throw tooMany;
      const files = await withPermission('pull-requests: read')((octokit, repo) =>
        octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 }),
      );
      if (expected === undefined ? files.length >= MAX_PULL_REQUEST_FILES : files.length < expected) {
        throw tooMany;
      }
      return toChange(files, base);
    },
    async getChange(base, head) {
      const { mergeBase, files } = await compareCommits(call, base, head);
      return { ...toChange(files ?? (await compareTrees(call, mergeBase, head)), mergeBase), mergeBase };
    },
    async getChangeSince(commit, head) {
      const { mergeBase, files } = await compareCommits(call, commit, head);
      return toChange(files && mergeBase === commit ? files : await compareTrees(call, commit, head), commit);
    },
  };
}

/** Returns the merge base and the files changed since. The files are omitted if the API cannot list them all. */
async function compareCommits(
  call: ApiCaller,
  base: string,
  head: string,
): Promise<{ mergeBase: string; files?: ChangedFile[] }> {
  const { data } = await call((octokit, repo) =>
    octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}` }),
  );
  const { files, merge_base_commit: mergeBase } = data as Partial<typeof data>;
  return {
    mergeBase: mergeBase?.sha ?? base,
    files: files && files.length < MAX_COMPARED_FILES ? files : undefined,
  };
}

async function compareTrees(call: ApiCaller, base: string, head: string): Promise<ChangedFile[]> {
  const [before, after] = [await readTree(call, base), await readTree(call, head)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((filename) => ({
      filename,
      status: !before.has(filename) ? 'added' : after.has(filename) ? 'modified' : 'removed',
    }));
}

/** Returns the blob id of each file in a commit, by its path from the top of the repository. */
async function readTree(call: ApiCaller, commit: string): Promise<Map<string, string>> {
  const { data } = await call((octokit, repo) =>
    octokit.rest.git.getTree({ ...repo, tree_sha: commit, recursive: '1' }),
  );
  if (data.truncated) throw new ApiError('the commit has more files than the API lists');
  return new Map(data.tree.filter(({ type }) => type === 'blob').map(({ path, sha }) => [path, sha]));
}

function createApiSnapshot(call: ApiCaller, commit: string, prefix: string): Snapshot {
  const list = async (): Promise<string[]> =>
    [...(await readTree(call, commit)).keys()].flatMap((path) =>
      path.startsWith(prefix) ? [path.slice(prefix.length)] : [],
    );
  let paths: Promise<string[]> | undefined;
  return {
    paths: () => (paths ??= list()),
    async *read(wanted) {
      const existing = new Set(await (paths ??= list()));
      yield* readFilesFromRef(
        call,
        commit,
        prefix,
        wanted.filter((path) => existing.has(path)),
      );
    },
    place: () => Promise.resolve(undefined),
  };
}

function toFileStatuses(files: readonly ChangedFile[], prefix: string): Change['files'] {
  const changed = new Map<string, 'added' | 'modified' | 'deleted'>();
  const record = (path: string | undefined, changeType: 'added' | 'modified' | 'deleted'): void => {
    if (!path?.startsWith(prefix)) return;
    // One file may be renamed to where another was renamed from.
    const relative = path.slice(prefix.length);
    changed.set(relative, changed.has(relative) ? 'modified' : changeType);
  };
  for (const { filename, status, previous_filename: previous } of files) {
    if (status === 'renamed') record(previous, 'deleted');
    if (status === 'removed') record(filename, 'deleted');
    else if (status !== 'unchanged') {
      record(filename, ['added', 'renamed', 'copied'].includes(status) ? 'added' : 'modified');
    }
  }
  return changed;
}

async function* readFilesFromRef(
  call: ApiCaller,
  ref: string,
  prefix: string,
  paths: readonly string[],
): AsyncGenerator<FileRead> {
  // After a refusal or a timeout, the remaining files would fail in the same way, so they are not requested.
  let failure: ApiError | undefined;
  for (const path of paths) {
    try {
      if (failure) throw failure;
      const bytes = await fetchContent(call, { path: prefix + path, ref });
      yield bytes ? { path, bytes } : { path, unread: TOO_LARGE };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.status !== 404) failure = error;
      yield { path, unread: { cause: 'access', reason: error.message } };
    }
  }
}

/** Returns a file's bytes, or undefined if it is too large to be read. */
async function fetchContent(
  call: ApiCaller,
  file: { path: string; ref: string },
): Promise<Buffer | undefined> {
  const { data } = await call((octokit, repo) => octokit.rest.repos.getContent({ ...repo, ...file }));
  if (!('content' in data)) throw new ApiError(`the API did not give the text of ${file.path}`, 404);
  if (data.encoding === 'base64') return Buffer.from(data.content, 'base64');
  if (data.size > MAX_FILE_BYTES) return undefined;
  // A file over 1 MB is only served raw. The client would decode it as UTF-8, which corrupts other encodings.
  const raw = { mediaType: { format: 'raw' }, request: { parseSuccessResponseBody: false } };
  return call(async (octokit, repo) => {
    const { data: body } = await octokit.rest.repos.getContent({ ...repo, ...file, ...raw });
    return buffer(body as unknown as AsyncIterable<Uint8Array>);
  });
}
