// Git opens some files without checking their type, and would wait on a named pipe for ever.

import { constants } from 'node:fs';
import { open, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const READ_BY_GIT = new Set(['.gitignore', '.gitattributes', '.gitmodules', '.mailmap']);
const PAUSE_MS = 20;

/** Makes each named pipe that git may open read as an empty file, for as long as the git process in `root` runs. */
export async function releasePipes(root: string, isRunning: () => boolean): Promise<void> {
  const pipes = await findPipes(root, isRunning);
  while (pipes.length > 0 && isRunning()) {
    for (const pipe of pipes) {
      // This fails at once unless a reader is waiting.
      const handle = await open(pipe, constants.O_WRONLY | constants.O_NONBLOCK).catch(() => undefined);
      await handle?.close();
    }
    await pause(PAUSE_MS);
  }
}

/** Finds such pipes below the root, and above it as far as the top of the repository. */
async function findPipes(root: string, shouldContinue: () => boolean): Promise<string[]> {
  const pipes: string[] = [];
  const folders = [root];
  let highest = root;
  for (const folder of folders) {
    if (!shouldContinue()) break;
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    const isAbove = folder.length < root.length;
    for (const entry of entries) {
      if (entry.isFIFO() && READ_BY_GIT.has(entry.name)) pipes.push(join(folder, entry.name));
      if (entry.isDirectory() && entry.name !== '.git' && !isAbove) folders.push(join(folder, entry.name));
    }
    const isTop = entries.some(({ name }) => name === '.git') || dirname(folder) === folder;
    if (folder === highest && !isTop) folders.push((highest = dirname(folder)));
  }
  return pipes;
}
