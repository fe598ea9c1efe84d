import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { exact } from '../shared/strings/bytes.js';
import { followed, pathWithin } from './disk.js';
import type { Attributes } from './repository.js';

const TYPES_BY_MODE: Partial<Record<string, Attributes['type']>> = {
  '120000': 'link',
  '160000': 'submodule',
};

/**
 * Reads the type, size and executable bit of a file. `mode` is the mode that git stores for it, which is used where the
 * disk cannot show them: Windows has no executable bit, and checks a link out as a plain file.
 */
export function attributesOnDisk(root: string, path: string, mode?: string): Attributes {
  const stored = { type: TYPES_BY_MODE[mode ?? ''] ?? 'file', executable: mode === '100755' };
  try {
    const stats = lstatSync(exact(join(root, path)));
    if (stats.isDirectory()) return { type: 'submodule', executable: false };
    if (stats.isSymbolicLink())
      return { type: 'link', executable: false, target: resolveLinkTarget(root, path) };
    const attributes =
      process.platform === 'win32'
        ? stored
        : { type: 'file' as const, executable: (stats.mode & 0o100) !== 0 };
    return { ...attributes, size: stats.size };
  } catch {
    return stored;
  }
}

function resolveLinkTarget(root: string, path: string): string | undefined {
  try {
    return pathWithin(root, followed(join(root, path)));
  } catch {
    return undefined;
  }
}
