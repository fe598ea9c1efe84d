import type { Tree } from '../repository/repository.js';
import { getFormat, isProseText } from '../text/formats/lookup.js';
import type { SourceCache } from '../text/source-file.js';
import { DISCOVERY_HEAD_BYTES } from './first-blocks.js';
import { mayDeclare } from './reviewers/keys.js';
import { scanFile, type Scan } from './scan.js';

export type ScansByPath = Map<string, Scan>;

type WorthParsing = (source: string) => boolean;

/** A scanner reads files into `scans`, each at most once. */
export interface Scanner {
  scans: ScansByPath;
  /** Scans the prose files whose first bytes suggest that they declare an edition, and those that cannot be opened. */
  scanDeclaring(tree: Tree, paths: readonly string[]): Promise<void>;
  /** Scans the files whose format has a reader. */
  scanReadable(tree: Tree, paths: readonly string[], worthParsing?: WorthParsing): Promise<void>;
  /** Scans files of any format. One that has no reader, such as program code, is read as plain text. */
  scanAny(tree: Tree, paths: readonly string[], worthParsing?: WorthParsing): Promise<void>;
}

export function createScanner(sources: SourceCache, scans: ScansByPath = new Map()): Scanner {
  const scanAny: Scanner['scanAny'] = async (tree, paths, worthParsing) => {
    for await (const file of tree.read(paths.filter((path) => !scans.has(path)))) {
      scans.set(file.path, await scanFile(file, sources, worthParsing));
    }
  };
  return {
    scans,
    scanAny,
    scanReadable: (tree, paths, worthParsing) =>
      scanAny(
        tree,
        paths.filter((path) => getFormat(path).hasReader),
        worthParsing,
      ),
    async scanDeclaring(tree, paths) {
      const wanted: string[] = [];
      for await (const file of tree.read(paths.filter(isProseText), DISCOVERY_HEAD_BYTES)) {
        if ('unread' in file || mayDeclare(file.bytes)) wanted.push(file.path);
      }
      await scanAny(tree, wanted);
    },
  };
}
