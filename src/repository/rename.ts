import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../errors.js';
import type { Rename } from '../finding.js';
import { folded } from '../naming/parts.js';
import { diskProblem, isOnDisk } from './disk.js';
import { ask, type Git } from './git.js';

/** Carries out renames in order, and never over another file. If one fails, those before it are undone. */
export async function renameAll(
  root: string,
  git: Git | undefined,
  renames: readonly Rename[],
): Promise<void> {
  const caseBlind =
    git && (await ask(git, ['config', '--bool', 'core.ignorecase'])) === 'true' ? git : undefined;
  const done: Rename[] = [];
  for (const { from, to } of renames) {
    try {
      await renameOne(root, caseBlind, from, to);
      done.unshift({ from, to });
    } catch (error) {
      for (const each of done) await renameOne(root, caseBlind, each.to, each.from);
      throw new SetupError(
        `${from} could not be renamed to ${to}, so nothing was changed: ${diskProblem(error)}.`,
      );
    }
  }
}

async function renameOne(root: string, caseBlind: Git | undefined, from: string, to: string): Promise<void> {
  const onDisk = async (source: string, target: string): Promise<void> => {
    if (isOnDisk(join(root, target))) throw new Error('something has that name already');
    await rename(join(root, source), join(root, target));
  };
  if (folded(from) !== folded(to)) return onDisk(from, to);

  // To a disk that ignores case the new name is taken, and to its git nothing has changed unless it is told.
  const move = async (source: string, target: string): Promise<void> => {
    const told =
      caseBlind && (await ask(caseBlind, ['--literal-pathspecs', 'mv', '--', source, target])) !== undefined;
    if (!told) await onDisk(source, target);
  };
  const between = `${from}.${process.pid}.tmp`;
  await move(from, between);
  try {
    await move(between, to);
  } catch (error) {
    await move(between, from);
    throw error;
  }
}
