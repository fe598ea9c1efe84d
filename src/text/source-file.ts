// All parsing in a run goes through this cache, so that equal contents share one parse.

import type { FileRead } from '../repository/repository.js';
import { createCached, lazy, type Cached } from '../shared/collections.js';
import { decode } from '../shared/encoding.js';
import { sha256 } from '../shared/hash.js';
import { getFormat } from './formats/lookup.js';
import type { FileFormat } from './formats/model.js';
import { createParseQueue } from './parse-queue.js';
import { parseFile, toSectionedText, type Parsed, type Unparsed } from './readers/parse.js';

/** A file's content at one time. Nothing is decoded or parsed until it is asked for. */
export interface SourceFile {
  file: FileRead;
  /** Returns the decoded text, with "\n" for every line end, or undefined for a binary or unreadable file. */
  text(): string | undefined;
  /** Parses the file. A format that has no reader is parsed as plain text. */
  parse(): Promise<Parsed | Unparsed>;
  /**
   * Parses the file as a text with sections. Returns undefined if it cannot be parsed, or is data other than Common
   * Form.
   */
  parseDocument(): Promise<Parsed | undefined>;
}

export interface SourceCache {
  /** Opens a file in the format that its name implies, unless another is given. */
  open(file: FileRead, format?: FileFormat): SourceFile;
  /** Drops the parses of files that are no longer in use, unless the cache is still small. */
  discard(paths: Iterable<string>): void;
  /** Drops all but the most recent parses. A cache that serves many runs is trimmed before each. */
  trim(): void;
  /** Caches a value for the life of this cache, which in the language server spans many runs. */
  cached: Cached<SourceCache>;
}

interface CacheEntry {
  parsing: Promise<Parsed | Unparsed>;
  document?: Promise<Parsed | undefined>;
  /** The estimated memory of the parsed models, in bytes. It is 0 until they are built. */
  size: number;
}

/** These limit the estimated memory of the cached parses: while their files are in use, and afterwards. */
const MAX_BYTES = 128 * 1024 * 1024;
const MAX_IDLE_BYTES = 16 * 1024 * 1024;

/** A parse takes about this many bytes for each character, with the words and the outline that are derived from it. */
const BYTES_PER_CHARACTER = 30;
const BYTES_PER_NODE = 400;

/** Texts up to this length skip the parse queue, since their models are too small to be worth a wait. */
const QUEUED_LENGTH = 5000;

/** The most characters that the files of one task may have in total, if none of them is to be parsed again. */
export const CACHED_CHARACTERS = MAX_BYTES / BYTES_PER_CHARACTER;

export function createSourceCache(): SourceCache {
  // A Map keeps its order of insertion, so the least recently used entry comes first.
  const entries = new Map<string, CacheEntry>();
  const keysByPath = new Map<string, Set<string>>();
  const waitForTurn = createParseQueue();
  let total = 0;

  // An entry that is still being built stays, since its size is yet to be counted.
  const drop = (key: string): void => {
    const size = entries.get(key)?.size ?? 0;
    if (size > 0 && entries.delete(key)) total -= size;
  };

  const evict = (limit: number, keepLatest: number): void => {
    if (total <= limit) return;
    const built = [...entries].filter(([, { size }]) => size > 0);
    for (const [key] of built.slice(0, built.length - keepLatest)) {
      if (total <= limit) return;
      drop(key);
    }
  };

  const load = (file: FileRead, format: FileFormat): CacheEntry => {
    if ('unread' in file) return { parsing: parseFile(file, { format }), size: 0 };
    const key = `${format.endings.join()} ${sha256(file.bytes)}`;
    const build = async (): Promise<Parsed | Unparsed> => {
      if (file.bytes.length > QUEUED_LENGTH || format.isTranscribed) await waitForTurn();
      // The latest parse is kept, since it is usually the text that this one is to be compared with.
      evict(MAX_BYTES - file.bytes.length * BYTES_PER_CHARACTER, 1);
      return parseFile(file, { format });
    };
    const entry: CacheEntry = entries.get(key) ?? {
      size: 0,
      parsing: build().then((parsed) => {
        total += entry.size = estimateSize(parsed);
        return parsed;
      }),
    };
    entries.delete(key);
    entries.set(key, entry);
    keysByPath.set(file.path, (keysByPath.get(file.path) ?? new Set<string>()).add(key));
    return entry;
  };

  const cache: SourceCache = {
    open(file, format = getFormat(file.path)) {
      const entry = lazy(() => load(file, format));
      return {
        file,
        text: () => ('bytes' in file ? decode(file.bytes) : undefined),
        parse: () => entry().parsing,
        parseDocument: () =>
          (entry().document ??= entry().parsing.then((parsed) =>
            'cause' in parsed ? undefined : toSectionedText(parsed),
          )),
      };
    },
    discard(paths) {
      // Parses that are dropped at once cost the garbage collector far less than those that are evicted later.
      if (total <= MAX_IDLE_BYTES) return;
      for (const path of paths) {
        for (const key of keysByPath.get(path) ?? []) drop(key);
        keysByPath.delete(path);
      }
    },
    trim() {
      evict(MAX_IDLE_BYTES, 0);
      keysByPath.clear();
    },
    cached: createCached(() => cache),
  };
  return cache;
}

function estimateSize(parsed: Parsed | Unparsed): number {
  if ('cause' in parsed) return BYTES_PER_NODE;
  const { blocks, listings, fields } = parsed.content;
  const nodes = blocks.reduce(
    (sum, { passage, marks, links }) => sum + passage.pieces.length + marks.length + links.length,
    1 + blocks.length + listings.length + fields.length,
  );
  return parsed.source.length * BYTES_PER_CHARACTER + nodes * BYTES_PER_NODE;
}
