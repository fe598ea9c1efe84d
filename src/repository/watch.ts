import { watch } from 'node:fs';

/**
 * Tells the name of each file that changes right within a folder, until the signal. It keeps no process alive.
 * Some disks cannot be watched, and the system may have no watches to spare, so a caller must not rely on it alone.
 */
export function watchFolder(folder: string, signal: AbortSignal, changed: (name: string) => void): void {
  try {
    const watcher = watch(folder, { persistent: false, signal }, (_, name) => {
      if (name !== null) changed(name);
    });
    watcher.on('error', () => {
      watcher.close();
    });
  } catch {
    return;
  }
}
