import type { Change, FileRead, Snapshot } from '../repository/repository.js';
import { ApiError, caller, type Call } from './client.js';
import type { PullRequest } from './event.js';

/** What stands in for git where git cannot serve. Every method throws an ApiError if it fails. */
export interface Api {
  /** Each with its commit. */
  tags(): Promise<Map<string, string>>;
  snapshot(commit: string): Snapshot;
  /** `base` is the commit to read earlier text from. */
  pullRequestChange(request: PullRequest, base: string): Promise<Change>;
  /** Since the merge base of two commits. */
  change(base: string, head: string): Promise<Change>;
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
  const call = caller(env, token);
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
    snapshot: (commit) => snapshotOf(call, commit, prefix),
    async pullRequestChange({ number, changed_files: expected }, base) {
      const tooMany = new ApiError('the pull request has more files than the API lists');
      if (expected !== undefined && expected > MAX_PULL_REQUEST_FILES) throw tooMany;
      const files = await call((octokit, repo) =>
        octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 }),
      );
      if (expected === undefined ? files.length >= MAX_PULL_REQUEST_FILES : files.length < expected) {
        throw tooMany;
      }
      return changeOf(files, base);
    },
    async change(base, head) {
      const { data } = await call((octokit, repo) =>
        octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}` }),
      );
      const { files, merge_base_commit: common } = data as Partial<typeof data>;
      if (!files || files.length >= MAX_COMPARED_FILES) {
        throw new ApiError('the change has more files than the API lists');
      }
      return changeOf(files, common?.sha ?? base);
    },
  };
}

function snapshotOf(call: Call, commit: string, prefix: string): Snapshot {
  const list = async (): Promise<string[]> => {
    const { data } = await call((octokit, repo) =>
      octokit.rest.git.getTree({ ...repo, tree_sha: commit, recursive: '1' }),
    );
    if (data.truncated) throw new ApiError('the commit has more files than the API lists');
    return data.tree.flatMap(({ type, path }) =>
      type === 'blob' && path.startsWith(prefix) ? [path.slice(prefix.length)] : [],
    );
  };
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
      const { data } = await call((octokit, repo) =>
        octokit.rest.repos.getContent({ ...repo, path: prefix + path, ref }),
      );
      if (!('content' in data) || data.encoding !== 'base64') {
        throw new ApiError(`the API did not give the text of ${path}`, 404);
      }
      yield { path, bytes: Buffer.from(data.content, 'base64') };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.status !== 404) failure = error;
      yield { path, unread: { cause: 'access', reason: error.message } };
    }
  }
}
