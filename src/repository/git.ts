import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { createCached, type Cached } from '../shared/collections.js';
import { SetupError } from '../shared/errors.js';
import { decodeFileName } from '../shared/strings/file-names.js';
import { describeDiskError, followLinks } from './disk.js';
import { findGitExecutable } from './git-executable.js';
import { HistoryError } from './repository.js';
import { isInsideBareLayout } from './git-top.js';

export class GitError extends HistoryError {}

/** Runs git in one folder and returns its output. Throws a GitError with git's own message if it fails. */
type RunGit = (args: readonly string[], input?: string | Buffer) => Promise<Buffer>;

/** A git runner. Its `cached` method stores facts that do not change during a run, as each costs a process to learn. */
export type Git = RunGit & { cached: Cached<Git> };

type GitSettings = readonly (readonly [key: string, value: string])[];

interface GitOptions {
  settings?: GitSettings;
  /** The top folder of a repository that git should use regardless of who owns it. */
  trusted?: string;
}

const NOT_INSTALLED = 'git is not installed';
const BARE_LAYOUT = 'this folder, or one above it, is laid out like a bare repository';
const TIMEOUT_MS = 5 * 60 * 1000;
/** Each process takes three file descriptors, and macOS allows only 256. */
const MAX_PROCESSES = 16;
/** Once git has run this long, it is worth looking for a named pipe that would block it for ever. */
const PIPE_CHECK_DELAY_MS = 2000;

export const GIT_DAMAGED_REASON =
  'the records that git keeps in .git are damaged, so copy your files into a fresh clone';
export const NOT_DOWNLOADED_REASON =
  'this clone holds only part of the repository, and git could not download the rest';

/** Plain explanations of git errors that would mean nothing to most users. The first match is used. */
const ERROR_EXPLANATIONS: readonly (readonly [RegExp, string])[] = [
  [/from promisor remote/, NOT_DOWNLOADED_REASON],
  [
    /\.lock': File exists/,
    'another git program is at work here, or one that was stopped has left its lock file behind',
  ],
  [
    /^fatal: not a git repository: .*[\\/](?:worktrees|modules)[\\/]/m,
    'the clone that this folder belongs to has been moved or deleted',
  ],
  [/^fatal: bad config line/m, 'a file of settings for git has a mistake in it'],
  [
    /^(?:fatal|error): (?:not a git repository|invalid gitfile|index file corrupt|inflate:|Could not read [\da-f]{40}|unable to read (?:tree|[\da-f]{40})|.*(?:index file smaller|packed-refs|object .* is (?:corrupt|empty)))/m,
    GIT_DAMAGED_REASON,
  ],
];

/**
 * Creates a git runner for a folder. Settings are passed in the environment, so that a token in them reaches no
 * argument list and no file. Every command must work with git 2.18, the oldest that actions/checkout uses.
 */
export function createGitRunner(cwd: string, { settings = [], trusted }: GitOptions = {}): Git {
  // A pull request can add a folder that looks like a bare repository, with settings that name programs to run. Git
  // itself can refuse such a folder only from 2.38 on.
  if (trusted === undefined && existsSync(cwd) && isInsideBareLayout(followLinks(cwd))) {
    return createGit(() => Promise.reject(new GitError(BARE_LAYOUT)));
  }
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
    LC_ALL: 'C',
  };
  // A hook inherits these variables, and they would make git mistake a subfolder for the top of the repository.
  delete env.GIT_DIR;
  delete env.GIT_WORK_TREE;
  // Paths are passed literally, which git refuses to combine with these variables.
  delete env.GIT_GLOB_PATHSPECS;
  delete env.GIT_ICASE_PATHSPECS;
  // Git checks who owns a repository only if it has to search for it. Some versions ignore a safe.directory setting
  // that is passed in the environment.
  if (trusted !== undefined) Object.assign(env, { GIT_DIR: join(trusted, '.git'), GIT_WORK_TREE: trusted });
  // This is how git itself passes on "-c". GIT_CONFIG_COUNT is read only from 2.31 on.
  const quoted = settings.map((pair) => `'${pair.join('=').replaceAll("'", "'\\''")}'`);
  for (const each of quoted) env.GIT_CONFIG_PARAMETERS = `${env.GIT_CONFIG_PARAMETERS ?? ''} ${each}`.trim();
  const program = findGitExecutable(process.env.PATH);
  const limit = pLimit(MAX_PROCESSES);
  return createGit((args, input = '') => limit(() => execute(program, args, input, { cwd, env })));
}

function createGit(run: RunGit): Git {
  const git: Git = Object.assign(run, { cached: createCached(() => git) });
  return git;
}

function execute(
  program: string | undefined,
  args: readonly string[],
  input: string | Buffer,
  spawnOptions: { cwd: string; env: NodeJS.ProcessEnv },
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (program === undefined) throw new GitError(NOT_INSTALLED);
    if (args.some((each) => each.includes('\0'))) throw new GitError('a name holds a null character');
    const options = {
      ...spawnOptions,
      encoding: 'buffer',
      maxBuffer: Infinity,
      timeout: TIMEOUT_MS,
    } as const;
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      clearTimeout(pipeTimer);
      if (error) reject(toGitFailure(error, stderr.toString()));
      else resolve(stdout);
    });
    const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
    const pipeTimer = setTimeout(() => {
      void import('./named-pipes.js').then(({ releasePipes }) => releasePipes(spawnOptions.cwd, isRunning));
    }, PIPE_CHECK_DELAY_MS);
    // If git exits without reading its input, its exit code already reports the failure.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** Returns git's output without its final newline, or undefined if git fails. Use it when failure means "no". */
export async function tryGit(git: Git, args: readonly string[], input?: string): Promise<string | undefined> {
  try {
    return (await git(args, input)).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** Resolves a ref to a commit id. The ref is sent on standard input, where a leading dash cannot make it an option. */
export async function resolveCommit(git: Git, ref: string): Promise<string | undefined> {
  if (/[\0\r\n]/.test(ref)) return undefined;
  const answer = await tryGit(git, ['cat-file', '--batch-check'], `${ref}^{commit}\n`);
  return /^([\da-f]+) commit \d+$/.exec(answer ?? '')?.[1];
}

/** Finds the merge base of each commit with what is checked out, which includes an unfinished merge. */
export async function findMergeBases(git: Git, commits: readonly string[]): Promise<(string | undefined)[]> {
  const merging = await resolveCommit(git, 'MERGE_HEAD');
  const heads = ['HEAD', ...(merging ? [merging] : [])];
  return Promise.all(commits.map((commit) => tryGit(git, ['merge-base', commit, ...heads])));
}

export async function findMergeBase(git: Git, commit: string): Promise<string | undefined> {
  return (await findMergeBases(git, [commit]))[0];
}

/** Tells whether `earlier` is `later` or one of its ancestors, as far as the clone shows. */
export async function isAncestor(git: Git, earlier: string, later: string): Promise<boolean> {
  return (await tryGit(git, ['merge-base', '--is-ancestor', earlier, later])) !== undefined;
}

export async function isShallow(git: Git): Promise<boolean> {
  return (await tryGit(git, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export function splitGitOutput(output: Buffer, separator: '\0' | '\n'): string[] {
  return decodeFileName(output).split(separator).slice(0, -1);
}

function toGitFailure(error: ExecFileException, stderr: string): Error {
  if (error.code === 'ENOENT') return new GitError(NOT_INSTALLED);
  // If git could not even start, `tryGit` must not take that for a "no".
  if (error.code === 'EMFILE' || error.code === 'ENFILE' || error.code === 'EAGAIN') {
    return new SetupError(`git could not be started: ${describeDiskError(error)}.`);
  }
  return new GitError(describeGitError(stderr));
}

function describeGitError(stderr: string): string {
  if (stderr.includes('safe.directory')) {
    return 'the repository belongs to another user. If you trust it, add it to the git setting safe.directory';
  }
  const line = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0];
  // The address of a remote may hold a password.
  const message = line?.replace(/\/\/[^/\s]*@/g, '//').replace(/\.$/, '');
  if (!message) return 'git failed';
  const [, explanation] = ERROR_EXPLANATIONS.find(([pattern]) => pattern.test(stderr)) ?? [];
  return explanation ? `${explanation}; git says "${message}"` : message;
}
