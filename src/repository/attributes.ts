import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { toFsPath } from '../shared/strings/file-names.js';
import { followLinks, getPathWithin } from './disk.js';
import type { FileAttributes } from './repository.js';

const TYPES_BY_MODE: Partial<Record<string, FileAttributes['type']>> = {
  '120000': 'link',
  '160000': 'submodule',
};

/**
 * Reads the type, size and executable bit of a file. `mode` is the mode that git stores for it, which is used where the
 * disk cannot show them: Windows has no executable bit, and checks a link out as a plain file.
 */
export function readFileAttributes(root: string, path: string, mode?: string): FileAttributes {
  const stored = { type: TYPES_BY_MODE[mode ?? ''] ?? 'file', executable: mode === '100755' };
  try {
    const stats = lstatSync(toFsPath(join(root, path)));
    if (stats.isDirectory()) return { type: 'submodule', executable: false };
    if (stats.isSymbolicLink()) {
      return { type: 'link', executable: false, target: resolveLinkTarget(root, path) };
    }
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
    return getPathWithin(root, followLinks(join(root, path)));
  } catch {
    return undefined;
  }
}
