import { buffer } from 'node:stream/consumers';
import {
  MAX_FILE_BYTES,
  TOO_LARGE,
  type Change,
  type FileRead,
  type Snapshot,
} from '../../repository/repository.js';
import { ApiError, caller, PATIENCE_MS, persistent, type Call } from './client.js';
import type { PullRequest } from './event.js';

/** What stands in for git where git cannot serve. Every method throws an ApiError if it fails. */
export interface Api {
  /** Each with its commit. */
  tags(): Promise<Map<string, string>>;
  defaultBranch(): Promise<string>;
  parentsOf(commit: string): Promise<string[]>;
  snapshot(commit: string): Snapshot;
  /** `base` is the commit to read earlier text from. */
  pullRequestChange(request: PullRequest, base: string): Promise<Change>;
  /** Since the merge base of two commits, which is `common`. */
  change(base: string, head: string): Promise<Change & { common: string }>;
  /** Since a commit itself, even if a force push has dropped it. */
  changeSince(commit: string, head: string): Promise<Change>;
}

interface ChangedFile {
  filename: string;
  status: string;
  previous_filename?: string;
}

const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;

/** `prefix` leads from the top of the repository to the root. */
export function githubApi(env: NodeJS.ProcessEnv, token: string | undefined, prefix: string): Api {
  const needing =
    (permission: string): Call =>
    (request) =>
      persistent(
        caller(env, token),
        Date.now() + PATIENCE_MS,
      )(request).catch((error: unknown) => {
        if (!(error instanceof ApiError && error.isDenial)) throw error;
        throw new ApiError(`${error.message}, so the job needs the permission "${permission}"`, error.status);
      });
  const call = needing('contents: read');
  const changeOf = (files: readonly ChangedFile[], base: string): Change => ({
    files: statuses(files, prefix),
    before: { read: (paths) => readAt(call, base, prefix, paths) },
  });

  return {
    async tags() {
      const tags = await call((octokit, repo) =>
        octokit.paginate(octokit.rest.repos.listTags, { ...repo, per_page: 100 }),
      );
      return new Map(tags.map(({ name, commit }) => [name, commit.sha]));
    },
    defaultBranch: async () =>
      (await call((octokit, repo) => octokit.rest.repos.get(repo))).data.default_branch,
    parentsOf: (commit) =>
      call(async (octokit, repo) => {
        const { data } = await octokit.rest.git.getCommit({ ...repo, commit_sha: commit });
        return data.parents.map(({ sha }) => sha);
      }),
    snapshot: (commit) => snapshotOf(call, commit, prefix),
    async pullRequestChange({ number, changed_files: expected }, base) {
      const tooMany = new ApiError('the pull request has more files than the API lists');
      if (expected !== undefined && expected > MAX_PULL_REQUEST_FILES) throw tooMany;
      const files = await needing('pull-requests: read')((octokit, repo) =>
        octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 }),
      );
      if (expected === undefined ? files.length >= MAX_PULL_REQUEST_FILES : files.length < expected) {
        throw tooMany;
      }
      return changeOf(files, base);
    },
    async change(base, head) {
      const { common, files } = await compare(call, base, head);
      return { ...changeOf(files ?? (await compareTrees(call, common, head)), common), common };
    },
    async changeSince(commit, head) {
      const { common, files } = await compare(call, commit, head);
      return changeOf(files && common === commit ? files : await compareTrees(call, commit, head), commit);
    },
  };
}

/** The merge base, and the files that have changed since, unless they are more than the API lists. */
async function compare(
  call: Call,
  base: string,
  head: string,
): Promise<{ common: string; files?: ChangedFile[] }> {
  const { data } = await call((octokit, repo) =>
    octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}` }),
  );
  const { files, merge_base_commit: common } = data as Partial<typeof data>;
  return {
    common: common?.sha ?? base,
    files: files && files.length < MAX_COMPARED_FILES ? files : undefined,
  };
}

async function compareTrees(call: Call, base: string, head: string): Promise<ChangedFile[]> {
  const [before, after] = [await treeOf(call, base), await treeOf(call, head)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((filename) => ({
      filename,
      status: !before.has(filename) ? 'added' : after.has(filename) ? 'modified' : 'removed',
    }));
}

/** The files of a commit, from the top of the repository, each with the id of its content. */
async function treeOf(call: Call, commit: string): Promise<Map<string, string>> {
  const { data } = await call((octokit, repo) =>
    octokit.rest.git.getTree({ ...repo, tree_sha: commit, recursive: '1' }),
  );
  if (data.truncated) throw new ApiError('the commit has more files than the API lists');
  return new Map(data.tree.filter(({ type }) => type === 'blob').map(({ path, sha }) => [path, sha]));
}

function snapshotOf(call: Call, commit: string, prefix: string): Snapshot {
  const list = async (): Promise<string[]> =>
    [...(await treeOf(call, commit)).keys()].flatMap((path) =>
      path.startsWith(prefix) ? [path.slice(prefix.length)] : [],
    );
  let paths: Promise<string[]> | undefined;
  return {
    paths: () => (paths ??= list()),
    async *read(wanted) {
      const there = new Set(await (paths ??= list()));
      yield* readAt(
        call,
        commit,
        prefix,
        wanted.filter((path) => there.has(path)),
      );
    },
    place: () => Promise.resolve(undefined),
  };
}

function statuses(files: readonly ChangedFile[], prefix: string): Change['files'] {
  const changed = new Map<string, 'added' | 'modified' | 'deleted'>();
  const note = (path: string | undefined, how: 'added' | 'modified' | 'deleted'): void => {
    if (!path?.startsWith(prefix)) return;
    // One file may be renamed to where another was renamed from.
    const relative = path.slice(prefix.length);
    changed.set(relative, changed.has(relative) ? 'modified' : how);
  };
  for (const { filename, status, previous_filename: previous } of files) {
    if (status === 'renamed') note(previous, 'deleted');
    if (status === 'removed') note(filename, 'deleted');
    else if (status !== 'unchanged') {
      note(filename, ['added', 'renamed', 'copied'].includes(status) ? 'added' : 'modified');
    }
  }
  return changed;
}

async function* readAt(
  call: Call,
  ref: string,
  prefix: string,
  paths: readonly string[],
): AsyncGenerator<FileRead> {
  // After a refusal or a time-out, the other files would only meet the same.
  let failure: ApiError | undefined;
  for (const path of paths) {
    try {
      if (failure) throw failure;
      const bytes = await contentOf(call, { path: prefix + path, ref });
      yield bytes ? { path, bytes } : { path, unread: TOO_LARGE };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.status !== 404) failure = error;
      yield { path, unread: { cause: 'access', reason: error.message } };
    }
  }
}

/** A file's bytes, unless it is too large to be read. */
async function contentOf(call: Call, file: { path: string; ref: string }): Promise<Buffer | undefined> {
  const { data } = await call((octokit, repo) => octokit.rest.repos.getContent({ ...repo, ...file }));
  if (!('content' in data)) throw new ApiError(`the API did not give the text of ${file.path}`, 404);
  if (data.encoding === 'base64') return Buffer.from(data.content, 'base64');
  if (data.size > MAX_FILE_BYTES) return undefined;
  // A file over 1 MB comes only raw. The client would decode it as UTF-8, and so spoil any other bytes.
  const raw = { mediaType: { format: 'raw' }, request: { parseSuccessResponseBody: false } };
  return call(async (octokit, repo) => {
    const { data: body } = await octokit.rest.repos.getContent({ ...repo, ...file, ...raw });
    return buffer(body as unknown as AsyncIterable<Uint8Array>);
  });
}
