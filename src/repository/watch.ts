import { watch } from 'node:fs';

/**
 * Calls `onChange` with the name of each file that changes directly within a folder, until the signal aborts. It keeps
 * no process alive. Some disks cannot be watched, and the system may run out of watches, so a caller must not rely on
 * this alone.
 */
export function watchFolder(folder: string, signal: AbortSignal, onChange: (name: string) => void): void {
  try {
    const watcher = watch(folder, { persistent: false, signal }, (_, name) => {
      if (name !== null) onChange(name);
    });
    watcher.on('error', () => {
      watcher.close();
    });
  } catch {
    return;
  }
}
