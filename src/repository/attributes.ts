import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { exact } from '../shared/strings/bytes.js';
import { followed, pathWithin } from './disk.js';
import type { Attributes } from './repository.js';

const TYPES: Partial<Record<string, Attributes['type']>> = { '120000': 'link', '160000': 'submodule' };

/**
 * What sort of file stands at a path. `mode` is the one that git holds for it, which counts where the disk cannot
 * tell: Windows has no executable bit, and checks a link out as a plain file.
 */
export function attributesOnDisk(root: string, path: string, mode?: string): Attributes {
  const stored = { type: TYPES[mode ?? ''] ?? 'file', executable: mode === '100755' };
  try {
    const stats = lstatSync(exact(join(root, path)));
    if (stats.isDirectory()) return { type: 'submodule', executable: false };
    if (stats.isSymbolicLink()) return { type: 'link', executable: false, target: targetOf(root, path) };
    const told =
      process.platform === 'win32'
        ? stored
        : { type: 'file' as const, executable: (stats.mode & 0o100) !== 0 };
    return { ...told, size: stats.size };
  } catch {
    return stored;
  }
}

function targetOf(root: string, path: string): string | undefined {
  try {
    return pathWithin(root, followed(join(root, path)));
  } catch {
    return undefined;
  }
}
