import type { Change, FileRead, Repository, Tree } from '../../repository/repository.js';
import { findLastAtMost, sortedIncludes } from '../../shared/collections.js';
import type { Rename } from '../../shared/finding.js';
import { getBaseName } from '../../shared/paths.js';

/** A repository as it would be after some rounds of fixes. It exists only in memory. */
export interface Draft extends Repository {
  /** The renames, in an order in which they can be carried out. */
  renames: readonly Rename[];
  /** The new bytes of the edited and the created files, keyed by their paths before any rename. */
  edited: ReadonlyMap<string, Uint8Array>;
  created: ReadonlyMap<string, Uint8Array>;
  /** The deleted files and folders, under their paths before any rename. */
  removed: ReadonlySet<string>;
  /** Tells whether a path in the draft belongs to a file or folder that exists in the real repository. */
  isReal: (present: string) => boolean;
  /** These two convert a path in the real repository to its path in the draft, and back. */
  presentPath: (first: string) => string;
  firstPath: (present: string) => string;
}

/** The changes of one round of fixes. Paths are those before the round, and `texts` may include new files. */
export interface RoundChanges {
  renames: Rename[];
  texts: Map<string, Uint8Array>;
  removals: string[];
}

/** Finds a file or folder by binary search in the sorted paths, so that no draft has to build a set of them. */
function hasPath({ paths }: Repository, path: string): boolean {
  const folder = `${path}/`;
  const firstInside = paths[findLastAtMost(paths, 0, (each) => Number(each >= folder)) + 1];
  return firstInside?.startsWith(folder) === true || sortedIncludes(paths, path);
}

export function createEmptyDraft(real: Repository): Draft {
  const noChanges = { renames: [], edited: new Map(), created: new Map(), removed: new Set<string>() };
  return {
    ...real,
    ...noChanges,
    presentPath: String,
    firstPath: String,
    isReal: (path) => hasPath(real, path),
  };
}

export function applyChangesToDraft(
  real: Repository,
  draft: Draft,
  { renames, texts, removals }: RoundChanges,
): Draft {
  const toNewPath = createPathRenamer(renames);
  const toOldPath = createPathRenamer(renames.map(({ from }) => ({ from: toNewPath(from), to: from })));
  const presentPath = (path: string): string => toNewPath(draft.presentPath(path));
  const firstPath = (path: string): string => draft.firstPath(toOldPath(path));
  const [edited, created, removed] = [new Map(draft.edited), new Map(draft.created), new Set(draft.removed)];
  for (const [path, bytes] of texts) {
    (draft.isReal(path) ? edited : created).set(draft.firstPath(path), bytes);
  }
  for (const path of removals.map(draft.firstPath)) {
    edited.delete(path);
    if (!created.delete(path)) removed.add(path);
  }
  const getBytes = (first: string): Uint8Array | undefined => edited.get(first) ?? created.get(first);
  const depth = ({ from }: Rename): number => from.split('/').length;

  return {
    ...real,
    // The prefilter reads the disk, which does not have the draft's changes.
    prefilter: undefined,
    paths: [...real.paths.filter((path) => !removed.has(path)), ...created.keys()].map(presentPath).sort(),
    isReal: (path) => hasPath(real, firstPath(path)),
    // A new file counts as committed, or a rule about tracked files would ask for it again.
    isTracked: (path) => created.has(firstPath(path)) || real.isTracked(firstPath(path)),
    attributes(path) {
      const bytes = getBytes(firstPath(path));
      return { ...real.attributes(firstPath(path)), ...(bytes && { size: bytes.length }) };
    },
    async *read(paths, head) {
      const firstPaths = paths.map(firstPath);
      for (const path of firstPaths) {
        const bytes = getBytes(path);
        if (bytes) yield { path: presentPath(path), bytes };
      }
      for await (const file of real.read(
        firstPaths.filter((path) => !getBytes(path)),
        head,
      )) {
        yield { ...file, path: presentPath(file.path) };
      }
    },
    change: real.change && extendChange(real, real.change, presentPath, { edited, created, removed }),
    // A folder's contents are renamed before the folder itself.
    renames: [
      ...draft.renames,
      ...renames.filter(({ from }) => draft.isReal(from)).toSorted((a, b) => depth(b) - depth(a)),
    ],
    edited,
    created,
    removed,
    presentPath,
    firstPath,
  };
}

/** Creates a draft in which some files, new or existing, have the given bytes. */
export function createDraftWithTexts(real: Repository, texts: RoundChanges['texts']): Draft {
  return applyChangesToDraft(real, createEmptyDraft(real), { renames: [], removals: [], texts });
}

/** Creates a function that applies the renames to each segment of a path. */
function createPathRenamer(renames: readonly Rename[]): (path: string) => string {
  if (renames.length === 0) return String;
  const names = new Map(renames.map(({ from, to }) => [from, getBaseName(to)]));
  return (path) =>
    path.replace(/[^/]+/g, (name, start: number) => names.get(path.slice(0, start + name.length)) ?? name);
}

/** Returns the change as git will see it once the draft is written to disk. */
function extendChange(
  real: Repository,
  change: Change,
  presentPath: Draft['presentPath'],
  { edited, created, removed }: Pick<Draft, 'edited' | 'created' | 'removed'>,
): Change {
  const files = new Map(change.files);
  const moved = real.paths.filter((path) => presentPath(path) !== path || removed.has(path));
  for (const path of edited.keys()) files.set(path, files.get(path) ?? 'modified');
  for (const path of moved) {
    if (files.get(path) === 'added') files.delete(path);
    else files.set(path, 'deleted');
  }
  for (const path of [...moved.filter((each) => !removed.has(each)), ...created.keys()].map(presentPath)) {
    files.set(path, files.has(path) ? 'modified' : 'added');
  }

  const before: Tree = {
    async *read(paths): AsyncGenerator<FileRead> {
      yield* change.before.read(paths.filter((path) => change.files.has(path)));
      yield* real.read(paths.filter((path) => !change.files.has(path) && files.get(path) !== 'added'));
    },
  };
  return { ...change, files, before };
}
