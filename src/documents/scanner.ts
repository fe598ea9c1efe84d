import { decodeFileRead, type Tree } from '../repository/repository.js';
import { getFormat, isProseText } from '../text/formats/lookup.js';
import type { SourceCache } from '../text/source-file.js';
import { findWordings } from './configured.js';
import { decodeHead, DISCOVERY_HEAD_BYTES } from './first-blocks.js';
import { classifyGenre, isFormal, MAX_SEARCHED, mayBeFormal, type Genre } from './plain/genre.js';
import { mayDeclare } from './reviewers/keys.js';
import { scanFile, type Scan } from './scan.js';
import type { DocumentEntry } from './settings.js';

export type ScansByPath = Map<string, Scan>;

type WorthParsing = (source: string) => boolean;

/** A scanner reads files into `scans`, each at most once. */
export interface Scanner {
  scans: ScansByPath;
  /**
   * Scans the prose files whose first bytes suggest a document of any scheme, and those that cannot be opened. Returns
   * those that were read for more than a guess.
   */
  scanDeclaring(tree: Tree, paths: readonly string[]): Promise<ReadonlySet<string>>;
  /** Scans files for a guess. */
  scanProvisionally(tree: Tree, paths: readonly string[]): Promise<void>;
  /** Scans the prose files of some genres for a guess. A genre costs far less than a parse. */
  scanByGenre(tree: Tree, paths: readonly string[], isWanted: (genre?: Genre) => boolean): Promise<void>;
  /** Drops the scans for guesses that came to nothing, so that no rule hears of those files. Undecoded ones stay, to be noted. */
  dropUnusedGuesses(copies: ReadonlySet<string>): void;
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
  const provisional = new Set<string>();
  const scanProvisionally: Scanner['scanProvisionally'] = async (tree, paths) => {
    const unread = paths.filter((path) => !scans.has(path) && getFormat(path).hasReader);
    for (const path of unread) provisional.add(path);
    await scanAny(tree, unread);
  };
  const scanByGenre: Scanner['scanByGenre'] = async (tree, paths, isWanted) => {
    const wanted: string[] = [];
    const unread = paths.filter((path) => !scans.has(path));
    for await (const file of tree.read(unread, MAX_SEARCHED)) {
      if (isWanted(classifyGenre(file.path, decodeFileRead(file)))) wanted.push(file.path);
    }
    await scanProvisionally(tree, wanted);
  };
  return {
    scans,
    scanProvisionally,
    scanByGenre,
    dropUnusedGuesses(copies) {
      for (const path of provisional) {
        if (!copies.has(path) && scans.get(path)?.unchecked?.cause !== 'encoding') scans.delete(path);
      }
    },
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
      await scanByGenre(tree, formal, isFormal);
      return new Set(wanted);
    },
  };
}
