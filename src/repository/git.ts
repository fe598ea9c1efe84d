import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { createCached, type Cached } from '../shared/collections.js';
import { SetupError } from '../shared/errors.js';
import { nameFrom } from '../shared/strings/bytes.js';
import { diskProblem, followed } from './disk.js';
import { gitExecutable } from './executable.js';
import { HistoryError } from './repository.js';
import { meetsBareLayout } from './top.js';

export class GitError extends HistoryError {}

/** Runs git in one folder and gives its output. Throws a GitError with git's own words if it fails. */
type RunGit = (args: readonly string[], input?: string | Buffer) => Promise<Buffer>;

/** Facts that do not change during a run are kept in `cached`, because each costs a process to learn. */
export type Git = RunGit & { cached: Cached<Git> };

type GitSettings = readonly (readonly [key: string, value: string])[];

interface GitOptions {
  settings?: GitSettings;
  /** The top of a repository to use whoever owns it. */
  trusted?: string;
}

const NOT_INSTALLED = 'git is not installed';
const BARE_LAYOUT = 'this folder, or one above it, is laid out like a bare repository';
const TIMEOUT_MS = 5 * 60 * 1000;
/** Each takes three descriptors, of which macOS gives a process 256. */
const MAX_AT_ONCE = 16;
/** After so long, it is worth looking for a named pipe that git would wait on for ever. */
const SUSPICIOUS_MS = 2000;

export const DAMAGED =
  'the records that git keeps in .git are damaged, so copy your files into a fresh clone';
export const NOT_DOWNLOADED =
  'this clone holds only part of the repository, and git could not download the rest';

/** What lies behind complaints that would tell most users nothing. The first to match counts. */
const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [/from promisor remote/, NOT_DOWNLOADED],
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
    DAMAGED,
  ],
];

/**
 * Settings travel in the environment, so that a token in them reaches no argument list and no file.
 * Every command must work with git 2.18, the oldest that actions/checkout uses.
 */
export function gitIn(cwd: string, { settings = [], trusted }: GitOptions = {}): Git {
  // A pull request can bring such a folder, with settings that name programs to run. Git can refuse it only from 2.38 on.
  if (trusted === undefined && existsSync(cwd) && meetsBareLayout(followed(cwd))) {
    return createGit(() => Promise.reject(new GitError(BARE_LAYOUT)));
  }
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
    LC_ALL: 'C',
  };
  // A hook inherits these, and they would make git take a subfolder for the top.
  delete env.GIT_DIR;
  delete env.GIT_WORK_TREE;
  // Names are passed as they are, which git refuses together with these.
  delete env.GIT_GLOB_PATHSPECS;
  delete env.GIT_ICASE_PATHSPECS;
  // Git asks who owns a repository only if it has to look for it. Some versions ignore a safe.directory given here.
  if (trusted !== undefined) Object.assign(env, { GIT_DIR: join(trusted, '.git'), GIT_WORK_TREE: trusted });
  // This is how git itself hands on "-c". GIT_CONFIG_COUNT is read only from 2.31 on.
  const quoted = settings.map((pair) => `'${pair.join('=').replaceAll("'", "'\\''")}'`);
  for (const each of quoted) env.GIT_CONFIG_PARAMETERS = `${env.GIT_CONFIG_PARAMETERS ?? ''} ${each}`.trim();
  const program = gitExecutable(process.env.PATH);
  const limit = pLimit(MAX_AT_ONCE);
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
  place: { cwd: string; env: NodeJS.ProcessEnv },
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (program === undefined) throw new GitError(NOT_INSTALLED);
    if (args.some((each) => each.includes('\0'))) throw new GitError('a name holds a null character');
    const options = { ...place, encoding: 'buffer', maxBuffer: Infinity, timeout: TIMEOUT_MS } as const;
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      clearTimeout(watch);
      if (error) reject(failure(error, stderr.toString()));
      else resolve(stdout);
    });
    const running = (): boolean => child.exitCode === null && child.signalCode === null;
    const watch = setTimeout(() => {
      void import('./pipes.js').then(({ releasePipes }) => releasePipes(place.cwd, running));
    }, SUSPICIOUS_MS);
    // If git exits without reading its input, its exit code already tells the story.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** One line of git's output, or undefined where git fails. For questions whose answer may be no. */
export async function ask(git: Git, args: readonly string[], input?: string): Promise<string | undefined> {
  try {
    return (await git(args, input)).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** The name goes in on standard input, where a leading dash cannot make it an option. */
export async function resolveCommit(git: Git, ref: string): Promise<string | undefined> {
  if (/[\0\r\n]/.test(ref)) return undefined;
  const answer = await ask(git, ['cat-file', '--batch-check'], `${ref}^{commit}\n`);
  return /^([\da-f]+) commit \d+$/.exec(answer ?? '')?.[1];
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

/** Whether one commit is another, or leads to it, as far as the clone shows. */
export async function isAncestor(git: Git, earlier: string, later: string): Promise<boolean> {
  return (await ask(git, ['merge-base', '--is-ancestor', earlier, later])) !== undefined;
}

export async function isShallow(git: Git): Promise<boolean> {
  return (await ask(git, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export function records(output: Buffer, separator: '\0' | '\n'): string[] {
  return nameFrom(output).split(separator).slice(0, -1);
}

function failure(error: ExecFileException, stderr: string): Error {
  if (error.code === 'ENOENT') return new GitError(NOT_INSTALLED);
  // Where git has not answered at all, `ask` must not take that for a no.
  if (error.code === 'EMFILE' || error.code === 'ENFILE' || error.code === 'EAGAIN') {
    return new SetupError(`git could not be started: ${diskProblem(error)}.`);
  }
  return new GitError(complaint(stderr));
}

function complaint(stderr: string): string {
  if (stderr.includes('safe.directory')) {
    return 'the repository belongs to another user. If you trust it, add it to the git setting safe.directory';
  }
  const line = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0];
  // The address of a remote may hold a password.
  const words = line?.replace(/\/\/[^/\s]*@/g, '//').replace(/\.$/, '');
  if (!words) return 'git failed';
  const [, meaning] = MEANINGS.find(([sign]) => sign.test(stderr)) ?? [];
  return meaning ? `${meaning}; git says "${words}"` : words;
}
