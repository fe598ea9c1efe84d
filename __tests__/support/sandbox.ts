import { execFileSync, fork, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WINDOWS } from './platform.js';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'editionlint-')));

// Git would otherwise start a second process after each commit, and wait for the disk.
writeFileSync(join(scratch, '.gitconfig'), '[maintenance]\nauto = false\n[core]\nfsync = none\n');

/** Nothing of the surrounding machine's git or GitHub settings reaches a test. */
export const ENV = {
  PATH: process.env.PATH,
  HOME: scratch,
  USERPROFILE: scratch,
  // Without these, Windows finds neither its sockets nor a place for temporary files.
  ...(WINDOWS && { SystemRoot: process.env.SystemRoot, TEMP: scratch }),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function folder(files = {}) {
  const path = mkdtempSync(join(scratch, 'case-'));
  write(path, files);
  return path;
}

/** Writes files, and deletes those given as null. */
export function write(root: string, files) {
  for (const [path, content] of Object.entries<string | Uint8Array | null>(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path));
    else writeFileSync(join(root, path), content);
  }
}

/** Where an old git is on the PATH to be tested, a newer one builds the repositories. */
const SETUP_GIT = process.env.SETUP_GIT ?? 'git';

export function git(cwd: string, ...args: string[]) {
  return execFileSync(SETUP_GIT, args, { cwd, env: ENV, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commit(root: string, files = {}, message = 'change') {
  write(root, files);
  git(root, 'add', '-A');
  git(root, 'commit', '-q', '--allow-empty', '-m', message);
  return git(root, 'rev-parse', 'HEAD');
}

export function repository(files = {}, message?: string) {
  const root = folder();
  git(root, 'init', '-q', '-b', 'main');
  commit(root, files, message);
  return root;
}

export const node = (args: string[], cwd: string, env = {}) => program(process.execPath, args, cwd, env);

/** The status is the signal, if one ended it. */
function program(
  name: string,
  args: string[],
  cwd: string,
  env = {},
): Promise<{ status; stdout: string; stderr: string }> {
  return new Promise((resolve, reject) => {
    const child = spawn(name, args, { cwd, env: { ...ENV, ...env } });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    child.on('error', reject).on('close', (code, signal) => resolve({ status: code ?? signal, ...output }));
  });
}

let resident: ChildProcess | undefined;
let turn: Promise<unknown> = Promise.resolve();
afterAll(async () => {
  // Windows deletes no folder that a process is in.
  if (resident?.kill()) await once(resident, 'exit');
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

export const cli = (cwd: string, ...args: string[]) => built('cli', cwd, args);

/** The built command line or Action, in a process that a test file's runs share. */
export function built(
  entry: 'cli' | 'action',
  cwd: string,
  args: string[],
  env = {},
): ReturnType<typeof node> {
  const run = () =>
    new Promise<Awaited<ReturnType<typeof node>>>((resolve, reject) => {
      resident ??= fork(join(PROJECT, '__tests__/support/resident.js'), { env: ENV, execArgv: [] });
      const died = () => {
        resident = undefined;
        reject(new Error(`The ${entry} died on: ${args.join(' ')}`));
      };
      resident.once('exit', died).once('message', ({ status, stdout, stderr }) => {
        resident.off('exit', died);
        resolve({ status, stdout, stderr });
      });
      resident.send({ entry, cwd, args, env: { ...ENV, ...env } });
    });
  const outcome = turn.then(run);
  turn = outcome.catch(() => undefined);
  return outcome;
}

/** The command line in a process of its own. */
export const freshCli = (cwd: string, args: string[], env = {}) =>
  node([join(PROJECT, 'dist/cli.js'), ...args], cwd, env);

/** Runs a line of shell, in which `editionlint` is the command line. */
export const shell = (cwd: string, line: string) =>
  program('sh', ['-c', `editionlint() { "$NODE" "$CLI" "$@"; }; ${line}`], cwd, {
    NODE: process.execPath,
    CLI: join(PROJECT, 'dist/cli.js'),
  });

/** The findings of a run as "rule path:line", with its exit code and what else it says. */
export const found = (cwd: string, ...args: string[]) => foundWith({}, cwd, ...args);

export async function foundWith(env: object, cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await built('cli', cwd, [...args, '--format', 'json'], env);
  const { findings = [] } = JSON.parse(stdout || '{}');
  const lines = findings.map(
    ({ rule, location: { path, region } }) => `${rule} ${path}${region ? `:${region.line}` : ''}`,
  );
  return { status, stderr, findings, lines };
}
