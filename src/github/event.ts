import { messageOf, SetupError } from '../errors.js';
import { readSettingsFile } from '../repository/disk.js';
import { isCommitId } from '../repository/origin.js';

export interface PullRequest {
  number: number;
  state?: string;
  changed_files?: number;
  base: { sha: string; ref: string };
  head: { sha: string };
}

/** What started the workflow, as far as it bears on the base. */
export interface GithubEvent {
  name: string;
  /** The commit that the event is about. */
  sha?: string;
  pullRequest?: PullRequest;
  /** The commit before a push or under a merge group. */
  before?: string;
  /** A push that removed a branch or tag. */
  deleted: boolean;
  /** It proposes a change, so that by default only what the change touches is reported. */
  proposal: boolean;
}

interface Payload {
  pull_request?: Partial<PullRequest>;
  merge_group?: { base_sha?: string };
  before?: string;
  deleted?: boolean;
}

export function readEvent(env: NodeJS.ProcessEnv): GithubEvent {
  const name = env.GITHUB_EVENT_NAME ?? 'workflow_dispatch';
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const { pull_request: request, merge_group: group } = payload;
  const before = name === 'push' ? payload.before : group?.base_sha;
  return {
    name,
    sha: env.GITHUB_SHA,
    pullRequest: request?.base && request.head ? (request as PullRequest) : undefined,
    // A new branch or tag has zeros here.
    before: before !== undefined && isCommitId(before) ? before : undefined,
    deleted: name === 'push' && payload.deleted === true,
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
    throw new SetupError(`The event in ${file} could not be read: ${messageOf(error)}.`);
  }
}
