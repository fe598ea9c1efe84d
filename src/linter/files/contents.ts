// What rules read of files. Those that ask at the same time share one reading of each file.

import { readPointer, resolvePointer } from '../../repository/lfs.js';
import { createWordPrefilter, type Prefilter } from '../../repository/prefilter/model.js';
import type { FileRead, Repository, ReadFailure } from '../../repository/repository.js';
import type { FileContentReader, FileBatchVisitor, OpenFile } from '../../rules/api/files.js';
import { createCached, groupBy, lazy, memoised } from '../../shared/collections.js';
import {
  decodeVerbatim,
  explainNonText,
  isUnmarkedUtf16,
  normaliseLineEnds,
  UNMARKED_UTF16,
} from '../../shared/encoding.js';
import type { Unchecked } from '../../shared/finding.js';
import { getFormat, MAY_BE_PROSE } from '../../text/formats/lookup.js';
import { createLocator } from '../../text/readers/passage.js';
import type { SourceCache } from '../../text/source-file.js';

/** So much is held in memory at once. */
const BATCH = { files: 1000, bytes: 4 * 1024 * 1024 };
const HEAD_BYTES = 8192;

interface Request {
  paths: readonly string[];
  look: FileBatchVisitor;
  optional: boolean;
  sieve?: Prefilter;
  /** Set once its look has thrown, after which it is shown no more. */
  failure?: { error: unknown };
}

/** Words to look out for in every file that a rule reads, and the files that have them. */
export interface Watch {
  words: string;
  seen: Set<string>;
}

export function openContents(repository: Repository, sources: SourceCache, watch: Watch): FileContentReader {
  const unchecked = new Map<string, Unchecked>();
  const skip: FileContentReader['skip'] = (problem) => {
    if ((unchecked.get(problem.at.path)?.cause ?? 'link') === 'link') unchecked.set(problem.at.path, problem);
  };
  const read = reader(repository, sources);

  const serve = async (requests: readonly Request[]): Promise<void> => {
    const askers = await askersOf(requests, repository, watch);
    let [batch, bytes] = [[] as Opened[], 0];
    for await (const file of read([...askers.keys()])) {
      if ('unread' in file) {
        const { cause, reason, remedy } = file.unread;
        const spared =
          repository.attributes(file.path).type === 'link' &&
          askers.get(file.path)?.every(({ optional }) => optional);
        skip({
          at: { path: file.path },
          cause: spared ? 'link' : cause === 'link' ? 'access' : cause,
          reason,
          remedy,
        });
        continue;
      }
      if (readPointer(file.bytes) !== undefined && holdsText(file.path)) {
        skip({ at: { path: file.path }, cause: 'pointer', reason: 'it is a Git LFS pointer, not the text' });
        continue;
      }
      if (file.text() === undefined && isUnmarkedUtf16(file.bytes)) {
        skip({ at: { path: file.path }, ...UNMARKED_UTF16 });
        continue;
      }
      if (file.text()?.includes(watch.words)) watch.seen.add(file.path);
      bytes += file.bytes.length;
      if (batch.push(file) < BATCH.files && bytes < BATCH.bytes) continue;
      await show(batch, askers);
      sources.trim();
      [batch, bytes] = [[], 0];
    }
    await show(batch, askers);
  };

  let next: { requests: Request[]; served: Promise<void> } | undefined;
  return {
    skip,
    unchecked: () => [...unchecked.values()],
    async inspect(paths, look, optional = false, sieve) {
      if (paths.length === 0) return;
      if (!next) {
        const requests: Request[] = [];
        const served = new Promise((resolve) => setImmediate(resolve)).then(() => {
          next = undefined;
          return serve(requests);
        });
        next = { requests, served };
      }
      const request: Request = { paths, look, optional, sieve };
      next.requests.push(request);
      await next.served;
      if (request.failure) throw request.failure.error;
    },
    async open(path) {
      for await (const file of read([path], true)) {
        if ('unread' in file) return file.unread.reason;
        return file.text() === undefined && isUnmarkedUtf16(file.bytes) ? explainNonText(file.bytes) : file;
      }
      return 'there is no such file in the repository';
    },
  };
}

/** Most files in Git LFS are pictures and archives, which no rule would read. Word and PDF are left to the rule. */
function holdsText(path: string): boolean {
  const { hasReader, isTranscribed, isComparedAsTyped, isDataset = false } = getFormat(path);
  return (hasReader && !isTranscribed) || isComparedAsTyped || isDataset;
}

/** Who wants to see each file, but for the files that all their sieves clear. */
async function askersOf(
  requests: readonly Request[],
  { prefilter: sift }: Repository,
  watch: Watch,
): Promise<Map<string, Request[]>> {
  const lots = lotsOf(requests);
  const sifted = [...lots].filter(([askers]) => askers.every(({ sieve }) => sieve));
  if (sift && sifted.length > 0) {
    const left = await sift(
      sifted.map(([askers, paths]) => ({
        paths,
        prefilters: [...askers.flatMap(({ sieve }) => sieve ?? []), createWordPrefilter(watch.words)],
      })),
    );
    sifted.forEach(([askers, paths], index) =>
      lots.set(askers, keepTranscribed(paths, left[index] ?? paths)),
    );
  }
  const askersByPath = new Map<string, Request[]>();
  for (const [askers, paths] of lots) for (const path of paths) askersByPath.set(path, askers);
  return askersByPath;
}

/** The prefilter sees the bytes of a Word or PDF file and not its transcript, so it cannot clear one. */
function keepTranscribed(paths: readonly string[], left: readonly string[]): readonly string[] {
  const kept = new Set(left);
  return paths.filter((path) => (MAY_BE_PROSE.test(path) && getFormat(path).isTranscribed) || kept.has(path));
}

/** Sorts the files by the requests that name them. */
function lotsOf(requests: readonly Request[]): Map<Request[], readonly string[]> {
  const alike = [...groupBy(requests, ({ paths }) => paths)];
  if (alike.length === 1) return new Map(alike.map(([paths, askers]) => [askers, paths]));
  const askers = new Map<string, Request[]>();
  for (const [paths, further] of alike) {
    const joined = memoised((earlier: Request[] | undefined) => [...(earlier ?? []), ...further]);
    for (const path of paths) askers.set(path, joined(askers.get(path)));
  }
  return groupBy(askers.keys(), (path) => askers.get(path) ?? []);
}

async function show(batch: readonly Opened[], askers: ReadonlyMap<string, Request[]>): Promise<void> {
  const shares = new Map<Request, OpenFile[]>();
  for (const file of batch) {
    for (const request of askers.get(file.path) ?? []) {
      if (!shares.get(request)?.push(file)) shares.set(request, [file]);
    }
  }
  for (const [request, files] of shares) {
    try {
      if (!request.failure) await request.look(files);
    } catch (error) {
      request.failure = { error };
    }
  }
  for (const { releases } of batch) for (const release of releases) release();
}

type Opened = OpenFile & { releases: (() => void)[] };
type Unopened = Extract<FileRead, { unread: unknown }>;

/**
 * Reads files, and passes over submodules and links to folders. A link is followed, and a name that is `unproven`
 * is read, only to a file that the repository lists: `.git/config` and what git ignores may hold secrets.
 */
function reader(
  repository: Repository,
  sources: SourceCache,
): (paths: readonly string[], unproven?: boolean) => AsyncGenerator<Opened | Unopened> {
  const listed = lazy(() => new Set(repository.paths));
  const readOne = async (path: string, head?: number): Promise<FileRead | undefined> => {
    for await (const file of repository.read([path], head)) return file;
    return undefined;
  };
  const retry = async (file: Unopened): Promise<Opened | Unopened | undefined> => {
    const { path, unread } = file;
    if (unread.cause === 'size') {
      const head = await readOne(path, HEAD_BYTES);
      return head && 'bytes' in head && decodeVerbatim(head.bytes) === undefined
        ? opened(head, sources, unread)
        : file;
    }
    const { type, target } = repository.attributes(path);
    if (type === 'submodule') return undefined;
    if (target === undefined) return file;
    if (!listed().has(target)) {
      // A folder that stands where a file is asked about counts as a submodule.
      const isFolder = target === '' || repository.attributes(target).type === 'submodule';
      return isFolder
        ? undefined
        : {
            path,
            unread: { cause: 'link', reason: 'it is a symbolic link to a file that git does not hold' },
          };
    }
    const real = (await readOne(target)) ?? file;
    return 'bytes' in real ? opened({ ...real, path }, sources) : { ...real, path };
  };
  return async function* (paths, unproven = false) {
    for await (const file of repository.read(unproven ? paths.filter((path) => listed().has(path)) : paths)) {
      const isPointer = 'bytes' in file && readPointer(file.bytes) !== undefined;
      const whole = isPointer ? await resolvePointer(file, repository) : file;
      const result = 'bytes' in whole ? opened(whole, sources) : await retry(whole);
      if (result) yield result;
    }
  };
}

function opened(
  { path, bytes }: { path: string; bytes: Uint8Array },
  sources: SourceCache,
  cut?: ReadFailure,
): Opened {
  const saved = lazy(() => decodeVerbatim(bytes));
  const text = lazy(() => {
    const all = saved();
    return all && normaliseLineEnds(all);
  });
  const regionOf = lazy(() => createLocator(text() ?? ''));
  const releases: Opened['releases'] = [];
  const file: Opened = {
    cached: createCached<OpenFile>(() => file),
    path,
    bytes,
    cut,
    parse: (format) => sources.open(cut ? { path, unread: cut } : { path, bytes }, format).parse(),
    saved,
    text,
    releases,
    onClose: (release) => releases.push(release),
    at: (start, end) => ({ path, region: regionOf()({ start, end }) }),
  };
  return file;
}
