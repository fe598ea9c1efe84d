// This module reads file contents for rules. Rules that ask at the same time share one read of each file.

import { readPointer, resolvePointer } from '../../repository/lfs.js';
import { createWordPrefilter, type Prefilter } from '../../repository/prefilter/model.js';
import type { FileRead, ReadFailure, Repository } from '../../repository/repository.js';
import type { FileBatchVisitor, FileContentReader, OpenFile } from '../../rules/api/files.js';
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

/** These limits cap how much is kept in memory at once. */
const BATCH_LIMITS = { files: 1000, bytes: 4 * 1024 * 1024 };
const PROBE_BYTES = 8192;

interface ReadRequest {
  paths: readonly string[];
  visit: FileBatchVisitor;
  optional: boolean;
  prefilter?: Prefilter;
  /** The error that `visit` has thrown, after which the request gets no more files. */
  failure?: { error: unknown };
}

/** A marker to search for in every file that a rule reads, and the paths of the files that contain it. */
export interface MarkerSearch {
  marker: string;
  seen: Set<string>;
}

export function openContents(
  repository: Repository,
  sources: SourceCache,
  search: MarkerSearch,
): FileContentReader {
  const unchecked = new Map<string, Unchecked>();
  const skip: FileContentReader['skip'] = (problem) => {
    if ((unchecked.get(problem.at.path)?.cause ?? 'link') === 'link') unchecked.set(problem.at.path, problem);
  };
  const read = createFileReader(repository, sources);

  const serve = async (requests: readonly ReadRequest[]): Promise<void> => {
    const requesters = await mapRequestsByPath(requests, repository, search);
    let [batch, bytes] = [[] as LoadedFile[], 0];
    for await (const file of read([...requesters.keys()])) {
      if ('unread' in file) {
        const { cause, reason, remedy } = file.unread;
        const isOptionalLink =
          repository.attributes(file.path).type === 'link' &&
          requesters.get(file.path)?.every(({ optional }) => optional);
        skip({
          at: { path: file.path },
          cause: isOptionalLink ? 'link' : cause === 'link' ? 'access' : cause,
          reason,
          remedy,
        });
        continue;
      }
      if (readPointer(file.bytes) !== undefined && isTextFormat(file.path)) {
        skip({ at: { path: file.path }, cause: 'pointer', reason: 'it is a Git LFS pointer, not the text' });
        continue;
      }
      if (file.text() === undefined && isUnmarkedUtf16(file.bytes)) {
        skip({ at: { path: file.path }, ...UNMARKED_UTF16 });
        continue;
      }
      if (file.text()?.includes(search.marker)) search.seen.add(file.path);
      bytes += file.bytes.length;
      if (batch.push(file) < BATCH_LIMITS.files && bytes < BATCH_LIMITS.bytes) continue;
      await visitBatch(batch, requesters);
      sources.discard(batch.map(({ path }) => path));
      [batch, bytes] = [[], 0];
    }
    await visitBatch(batch, requesters);
  };

  let next: { requests: ReadRequest[]; served: Promise<void> } | undefined;
  return {
    skip,
    unchecked: () => [...unchecked.values()],
    async inspect(paths, visit, optional = false, prefilter) {
      if (paths.length === 0) return;
      if (!next) {
        const requests: ReadRequest[] = [];
        const served = new Promise((resolve) => setImmediate(resolve)).then(() => {
          next = undefined;
          return serve(requests);
        });
        next = { requests, served };
      }
      const request: ReadRequest = { paths, visit, optional, prefilter };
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

/**
 * Tells whether a path is in a text format. Most files in Git LFS are pictures and archives, which no rule would read.
 * Word and PDF files are left to the rule.
 */
function isTextFormat(path: string): boolean {
  const { hasReader, isTranscribed, isComparedAsTyped, isDataset = false } = getFormat(path);
  return (hasReader && !isTranscribed) || isComparedAsTyped || isDataset;
}

/** Maps each path to the requests for it, omitting the files that all of their prefilters rule out. */
async function mapRequestsByPath(
  requests: readonly ReadRequest[],
  { prefilter: runPrefilter }: Repository,
  search: MarkerSearch,
): Promise<Map<string, ReadRequest[]>> {
  const groups = groupPathsByRequests(requests);
  const filterable = [...groups].filter(([requesters]) => requesters.every(({ prefilter }) => prefilter));
  if (runPrefilter && filterable.length > 0) {
    const remaining = await runPrefilter(
      filterable.map(([requesters, paths]) => ({
        paths,
        prefilters: [
          ...requesters.flatMap(({ prefilter }) => prefilter ?? []),
          createWordPrefilter(search.marker),
        ],
      })),
    );
    filterable.forEach(([requesters, paths], index) =>
      groups.set(requesters, keepTranscribed(paths, remaining[index] ?? paths)),
    );
  }
  const requestersByPath = new Map<string, ReadRequest[]>();
  for (const [requesters, paths] of groups) for (const path of paths) requestersByPath.set(path, requesters);
  return requestersByPath;
}

/** Restores the Word and PDF files that the prefilter dropped, since it sees their bytes and not their transcripts. */
function keepTranscribed(paths: readonly string[], remaining: readonly string[]): readonly string[] {
  const kept = new Set(remaining);
  return paths.filter((path) => (MAY_BE_PROSE.test(path) && getFormat(path).isTranscribed) || kept.has(path));
}

/** Groups the paths by the requests that name them. */
function groupPathsByRequests(requests: readonly ReadRequest[]): Map<ReadRequest[], readonly string[]> {
  const byPathList = [...groupBy(requests, ({ paths }) => paths)];
  if (byPathList.length === 1) return new Map(byPathList.map(([paths, requesters]) => [requesters, paths]));
  const requesters = new Map<string, ReadRequest[]>();
  for (const [paths, further] of byPathList) {
    const joined = memoised((earlier: ReadRequest[] | undefined) => [...(earlier ?? []), ...further]);
    for (const path of paths) requesters.set(path, joined(requesters.get(path)));
  }
  return groupBy(requesters.keys(), (path) => requesters.get(path) ?? []);
}

async function visitBatch(
  batch: readonly LoadedFile[],
  requesters: ReadonlyMap<string, ReadRequest[]>,
): Promise<void> {
  const filesByRequest = new Map<ReadRequest, OpenFile[]>();
  for (const file of batch) {
    for (const request of requesters.get(file.path) ?? []) {
      if (!filesByRequest.get(request)?.push(file)) filesByRequest.set(request, [file]);
    }
  }
  for (const [request, files] of filesByRequest) {
    try {
      if (!request.failure) await request.visit(files);
    } catch (error) {
      request.failure = { error };
    }
  }
  for (const { releases } of batch) for (const release of releases) release();
}

type LoadedFile = OpenFile & { releases: (() => void)[] };
type UnreadFile = Extract<FileRead, { unread: unknown }>;

/**
 * Creates a function that reads files, skipping submodules and links to folders. A link is followed only to a file that
 * the repository lists, and `onlyListed` restricts the given paths likewise, because `.git/config` and the files that
 * git ignores may contain secrets.
 */
function createFileReader(
  repository: Repository,
  sources: SourceCache,
): (paths: readonly string[], onlyListed?: boolean) => AsyncGenerator<LoadedFile | UnreadFile> {
  const listed = lazy(() => new Set(repository.paths));
  const readOne = async (path: string, head?: number): Promise<FileRead | undefined> => {
    for await (const file of repository.read([path], head)) return file;
    return undefined;
  };
  const retry = async (file: UnreadFile): Promise<LoadedFile | UnreadFile | undefined> => {
    const { path, unread } = file;
    if (unread.cause === 'size') {
      const head = await readOne(path, PROBE_BYTES);
      return head && 'bytes' in head && decodeVerbatim(head.bytes) === undefined
        ? createLoadedFile(head, sources, unread)
        : file;
    }
    const { type, target } = repository.attributes(path);
    if (type === 'submodule') return undefined;
    if (target === undefined) return file;
    if (!listed().has(target)) {
      // The attributes of a folder report it as a submodule.
      const isFolder = target === '' || repository.attributes(target).type === 'submodule';
      return isFolder
        ? undefined
        : {
            path,
            unread: { cause: 'link', reason: 'it is a symbolic link to a file that git does not hold' },
          };
    }
    const real = (await readOne(target)) ?? file;
    return 'bytes' in real ? createLoadedFile({ ...real, path }, sources) : { ...real, path };
  };
  return async function* (paths, onlyListed = false) {
    for await (const file of repository.read(
      onlyListed ? paths.filter((path) => listed().has(path)) : paths,
    )) {
      const isPointer = 'bytes' in file && readPointer(file.bytes) !== undefined;
      const whole = isPointer ? await resolvePointer(file, repository) : file;
      const result = 'bytes' in whole ? createLoadedFile(whole, sources) : await retry(whole);
      if (result) yield result;
    }
  };
}

function createLoadedFile(
  { path, bytes }: { path: string; bytes: Uint8Array },
  sources: SourceCache,
  cut?: ReadFailure,
): LoadedFile {
  const saved = lazy(() => decodeVerbatim(bytes));
  const text = lazy(() => {
    const all = saved();
    return all && normaliseLineEnds(all);
  });
  const getLocator = lazy(() => createLocator(text() ?? ''));
  const releases: LoadedFile['releases'] = [];
  const file: LoadedFile = {
    cached: createCached<OpenFile>(() => file),
    path,
    bytes,
    cut,
    parse: (format) => sources.open(cut ? { path, unread: cut } : { path, bytes }, format).parse(),
    saved,
    text,
    releases,
    onClose: (release) => releases.push(release),
    at: (start, end) => ({ path, region: getLocator()({ start, end }) }),
  };
  return file;
}
