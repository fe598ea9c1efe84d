import { execFile } from 'node:child_process';
import { HistoryError } from './repository.js';

export class GitError extends HistoryError {}

/** Runs git in one folder and gives its output. Throws a GitError with git's own words if it fails. */
export type Git = (args: readonly string[], input?: string | Buffer) => Promise<Buffer>;

export type GitSettings = readonly (readonly [key: string, value: string])[];

const TIMEOUT_MS = 5 * 60 * 1000;

/** Settings travel in the environment, so that a token in them reaches no argument list and no file. */
export function gitIn(cwd: string, settings: GitSettings = []): Git {
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
    LC_ALL: 'C',
  };
  // A hook inherits these, and they would make git take a subfolder for the top.
  delete env.GIT_DIR;
  delete env.GIT_WORK_TREE;
  for (const [key, value] of settings) {
    const index = Number(env.GIT_CONFIG_COUNT ?? 0);
    env[`GIT_CONFIG_KEY_${index}`] = key;
    env[`GIT_CONFIG_VALUE_${index}`] = value;
    env.GIT_CONFIG_COUNT = String(index + 1);
  }
  return (args, input = '') =>
    new Promise((resolve, reject) => {
      const options = { cwd, env, encoding: 'buffer', maxBuffer: Infinity, timeout: TIMEOUT_MS } as const;
      const child = execFile('git', args, options, (error, stdout, stderr) => {
        if (error) reject(new GitError(complaint(stderr.toString(), error.code)));
        else resolve(stdout);
      });
      // If git exits without reading its input, its exit code already tells the story.
      child.stdin?.on('error', () => undefined).end(input);
    });
}

/** One line of git's output, or undefined where git fails. For questions whose answer may be no. */
export async function ask(git: Git, args: readonly string[]): Promise<string | undefined> {
  try {
    return (await git(args)).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

export function resolveCommit(git: Git, ref: string): Promise<string | undefined> {
  return ask(git, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

/** For each commit, the last that it shares with what is checked out, which includes an unfinished merge. */
export async function mergeBases(git: Git, commits: readonly string[]): Promise<(string | undefined)[]> {
  const merging = await resolveCommit(git, 'MERGE_HEAD');
  const here = ['HEAD', ...(merging ? [merging] : [])];
  return Promise.all(commits.map((commit) => ask(git, ['merge-base', commit, ...here])));
}

export async function mergeBase(git: Git, commit: string): Promise<string | undefined> {
  return (await mergeBases(git, [commit]))[0];
}

export async function isShallow(git: Git): Promise<boolean> {
  return (await ask(git, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export function records(output: Buffer, separator: '\0' | '\n'): string[] {
  return output.toString().split(separator).slice(0, -1);
}

function complaint(stderr: string, code: unknown): string {
  if (code === 'ENOENT') return 'git is not installed';
  const line = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0];
  // The address of a remote may hold a password.
  return line ? line.replace(/\/\/[^/\s]*@/g, '//') : 'git failed';
}
