import { rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { SetupError } from '../shared/errors.js';
import type { Rename } from '../shared/finding.js';
import { folded } from '../shared/paths.js';
import { bytesOfName, exact } from '../shared/strings/bytes.js';
import { diskProblem, isOnDisk, namesIn } from './disk.js';
import { ask, records, type Git } from './git.js';
import { isWithin } from './repository.js';
import { NotUndone } from './write.js';

/** Carries out renames in order, and never over another file. If one fails, those before it are undone. */
export async function renameAll(
  root: string,
  git: Git | undefined,
  renames: readonly Rename[],
): Promise<void> {
  const caseBlind =
    git && renames.some(onlyCase) && (await ask(git, ['config', '--bool', 'core.ignorecase'])) === 'true';
  const done: Rename[] = [];
  let doing = '';
  try {
    for (const { from, to } of renames) {
      doing = `${from} could not be renamed to ${to}`;
      await (onlyCase({ from, to }) ? recase : move)(join(root, from), join(root, to));
      done.unshift({ from: to, to: from });
    }
    doing = 'Git could not record the names that change only in their capitals';
    if (caseBlind) await tell(git, renames);
  } catch (error) {
    for (const each of done) {
      await (onlyCase(each) ? recase : move)(join(root, each.from), join(root, each.to)).catch(() => {
        throw new NotUndone(`${doing}: ${diskProblem(error)}.`, `${each.to} is still called ${each.from}.`);
      });
    }
    throw new SetupError(`${doing}: ${diskProblem(error)}.`);
  }
}

function onlyCase({ from, to }: Rename): boolean {
  return folded(from) === folded(to);
}

async function move(from: string, to: string): Promise<void> {
  if (isOnDisk(to)) throw new Error('something has that name already');
  await rename(exact(from), exact(to));
}

/** To a disk that ignores case the new name seems taken, and only the folder's list tells whether it is. */
async function recase(from: string, to: string): Promise<void> {
  const isListed = (): boolean => namesIn(dirname(to)).includes(basename(to));
  if (!isOnDisk(to) || isListed()) return move(from, to);
  await rename(exact(from), exact(to));
  if (isListed()) return;
  // Windows and macOS are done by now. Linux takes the two names on such a disk for one, and does nothing.
  const between = `${from}.${process.pid}.tmp`;
  await move(from, between);
  await move(between, to).catch(async (error: unknown) => {
    await move(between, from);
    throw error;
  });
}

/** To a git that ignores case, nothing has changed unless its index is given the new names. */
async function tell(git: Git, renames: readonly Rename[]): Promise<void> {
  const prefix = records(await git(['rev-parse', '--show-prefix']), '\n').join('\n');
  const entries = records(await git(['ls-files', '-z', '--stage']), '\0');
  const recased = renames.filter(onlyCase);
  const [gone, come]: [string[], string[]] = [[], []];
  for (const entry of entries) {
    const start = entry.indexOf('\t') + 1;
    const [details, was] = [entry.slice(0, start), entry.slice(start)];
    const is = recased.reduce(
      (path, { from, to }) => (isWithin(path, from) ? to + path.slice(from.length) : path),
      was,
    );
    if (is === was) continue;
    gone.push(`${details.replace(/^\d+/, '0')}${prefix}${was}\0`);
    come.push(`${details}${prefix}${is}\0`);
  }
  await git(['update-index', '-z', '--index-info'], bytesOfName([...gone, ...come].join('')));
}
