import { fileType, isProseText } from '../shared/formats.js';
import type { Tree } from '../repository/repository.js';
import { HEAD_BYTES, mayDeclare } from './keys.js';
import { scanFile, type Scan } from './scan.js';

export type Scans = Map<string, Scan>;

/** Scans the prose files whose heads suggest that they declare an edition, and those that cannot be opened. */
export async function scanDeclaring(tree: Tree, paths: readonly string[], scans: Scans): Promise<void> {
  const wanted: string[] = [];
  for await (const file of tree.read(paths.filter(isProseText), HEAD_BYTES)) {
    if ('unread' in file || mayDeclare(file.bytes)) wanted.push(file.path);
  }
  await scanAll(tree, wanted, scans);
}

/** Scans each of the files that has a reader and has not been scanned yet. */
export async function scanAll(
  tree: Tree,
  paths: readonly string[],
  scans: Scans,
  worthParsing?: (source: string) => boolean,
): Promise<void> {
  const readable = paths.filter((path) => fileType(path).syntax);
  await scanEach(tree, readable, scans, worthParsing);
}

/** Scans each file that has not been scanned yet. One of no known format, such as program code, is read as plain text. */
export async function scanEach(
  tree: Tree,
  paths: readonly string[],
  scans: Scans,
  worthParsing?: (source: string) => boolean,
): Promise<void> {
  const wanted = paths.filter((path) => !scans.has(path));
  for await (const file of tree.read(wanted)) scans.set(file.path, await scanFile(file, worthParsing));
}
