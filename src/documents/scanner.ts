import { decodeFileRead, type Tree } from '../repository/repository.js';
import { normaliseLineEnds } from '../shared/encoding.js';
import { getFormat, isProseText } from '../text/formats/lookup.js';
import type { SourceCache } from '../text/source-file.js';
import { findWordings } from './configured.js';
import { decodeHead, DISCOVERY_HEAD_BYTES } from './first-blocks.js';
import { classifyGenre, mayBeFormal } from './plain/genre.js';
import { mayDeclare } from './reviewers/keys.js';
import { scanFile, type Scan } from './scan.js';
import type { DocumentEntry } from './settings.js';

export type ScansByPath = Map<string, Scan>;

type WorthParsing = (source: string) => boolean;

/** A scanner reads files into `scans`, each at most once. */
export interface Scanner {
  scans: ScansByPath;
  /** Scans the prose files whose first bytes suggest a document of any scheme, and those that cannot be opened. */
  scanDeclaring(tree: Tree, paths: readonly string[]): Promise<void>;
  /** Scans the prose files that pass a test, which costs far less than parsing them, and returns their paths. */
  scanIf(
    tree: Tree,
    paths: readonly string[],
    test: (path: string, source: string) => boolean,
  ): Promise<Set<string>>;
  /** Scans the files whose format has a reader. */
  scanReadable(tree: Tree, paths: readonly string[], worthParsing?: WorthParsing): Promise<void>;
  /** Scans files of any format. One that has no reader, such as program code, is read as plain text. */
  scanAny(tree: Tree, paths: readonly string[], worthParsing?: WorthParsing): Promise<void>;
}

export function createScanner(
  sources: SourceCache,
  entries: readonly DocumentEntry[],
  scans: ScansByPath = new Map(),
): Scanner {
  const scanAny: Scanner['scanAny'] = async (tree, paths, worthParsing) => {
    for await (const file of tree.read(paths.filter((path) => !scans.has(path)))) {
      scans.set(
        file.path,
        await scanFile(file, sources, { worthParsing, wordings: findWordings(file.path, entries) }),
      );
    }
  };
  const scanIf: Scanner['scanIf'] = async (tree, paths, test) => {
    const passed: string[] = [];
    for await (const file of tree.read(paths)) {
      if (test(file.path, normaliseLineEnds(decodeFileRead(file)))) passed.push(file.path);
    }
    await scanAny(tree, passed);
    return new Set(passed);
  };
  return {
    scans,
    scanIf,
    scanAny,
    scanReadable: (tree, paths, worthParsing) =>
      scanAny(
        tree,
        paths.filter((path) => getFormat(path).hasReader),
        worthParsing,
      ),
    async scanDeclaring(tree, paths) {
      const [wanted, formal]: [string[], string[]] = [[], []];
      for await (const file of tree.read(paths.filter(isProseText), DISCOVERY_HEAD_BYTES)) {
        const head = 'bytes' in file ? decodeHead(file.bytes) : '';
        if ('unread' in file || mayDeclare(file.bytes, head)) wanted.push(file.path);
        else if (mayBeFormal(file.path, head)) formal.push(file.path);
      }
      await scanAny(tree, wanted);
      await scanIf(
        tree,
        formal,
        (path, source) => (classifyGenre(path, source) ?? 'possible') !== 'possible',
      );
    },
  };
}
