import { getErrorMessage, SetupError } from '../../shared/errors.js';
import { readSettingsFile } from '../../repository/disk.js';
import { isCommitId } from '../../repository/origin.js';

export interface PullRequest {
  number: number;
  state?: string;
  changed_files?: number;
  merged?: boolean;
  /** The test merge commit or, after merging, the commit that brought the pull request into its base. */
  merge_commit_sha?: string | null;
  base: { sha: string; ref: string; repo?: { full_name?: string } };
  head: { sha: string; ref?: string; repo?: { full_name?: string } | null };
}

/** The event that started the workflow, reduced to what affects the run. */
export interface GithubEvent {
  name: string;
  /** The commit that the event is about. On pull_request_target, it is the tip of the default branch. */
  sha?: string;
  ref?: string;
  /** The branch that was pushed, or that a pull request comes from. */
  branch?: string;
  defaultBranch?: string;
  /** The branch that a merge queue merges into. */
  queueTarget?: string;
  pullRequest?: PullRequest;
  /** The tag that was pushed or released. */
  tag?: string;
  /** The commit or tag object that the tag pointed to before, if the push moved an existing tag. */
  movedFrom?: string;
  /** This is true if the event's release is marked as a prerelease. */
  prerelease?: boolean;
  /** This is true if the event comes from a fork or from Dependabot, so that its token can only read. */
  readOnly: boolean;
  /** The commit before a push, or the base commit of a merge group. */
  before?: string;
  /** This is true if the event removed a branch, tag or release. */
  deleted: boolean;
  /** This is true if the event proposes a change. By default, only what the change touches is then reported. */
  proposal: boolean;
}

interface Payload {
  pull_request?: Partial<PullRequest>;
  merge_group?: { base_sha?: string; base_ref?: string };
  repository?: { default_branch?: string };
  before?: string;
  deleted?: boolean;
  ref?: string;
  action?: string;
  release?: { tag_name?: string; prerelease?: boolean };
}

export function readEvent(env: NodeJS.ProcessEnv): GithubEvent {
  const name = env.GITHUB_EVENT_NAME ?? 'workflow_dispatch';
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const { pull_request: request, merge_group: group } = payload;
  const ref = env.GITHUB_REF ?? (name === 'push' ? payload.ref : undefined);
  const release = name === 'release' ? payload.release : undefined;
  const tag = name === 'push' ? /^refs\/tags\/(.+)/s.exec(ref ?? '')?.[1] : release?.tag_name;
  // When a tag is moved, the commit that it pointed to before is not a base.
  const before = name === 'push' ? (tag ? undefined : payload.before) : group?.base_sha;
  const forked = request?.head && request.head.repo?.full_name !== request.base?.repo?.full_name;
  return {
    name,
    sha: env.GITHUB_SHA,
    ref,
    branch: request?.head?.ref ?? /^refs\/heads\/(.+)/s.exec(ref ?? '')?.[1],
    defaultBranch: payload.repository?.default_branch,
    queueTarget: group?.base_ref?.replace(/^refs\/heads\//, ''),
    tag,
    movedFrom:
      name === 'push' && tag !== undefined && isCommitId(payload.before ?? '') ? payload.before : undefined,
    prerelease: release?.prerelease,
    readOnly: name !== 'pull_request_target' && (forked === true || env.GITHUB_ACTOR === 'dependabot[bot]'),
    pullRequest: request?.base && request.head ? (request as PullRequest) : undefined,
    // For a new branch, `before` is all zeros.
    before: before !== undefined && isCommitId(before) ? before : undefined,
    deleted: name === 'push' ? payload.deleted === true : name === 'release' && payload.action === 'deleted',
    proposal: name.startsWith('pull_request') || name === 'merge_group',
  };
}

function readPayload(file: string | undefined): Payload {
  if (!file) return {};
  try {
    const bytes = readSettingsFile(file);
    if (typeof bytes === 'string') throw new Error(bytes);
    return (JSON.parse(new TextDecoder().decode(bytes)) as Payload | null) ?? {};
  } catch (error) {
    throw new SetupError(`The event in ${file} could not be read: ${getErrorMessage(error)}.`);
  }
}
