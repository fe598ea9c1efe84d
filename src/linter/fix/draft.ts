import type { Change, FileRead, Repository, Tree } from '../../repository/repository.js';
import { findLastAtMost, sortedIncludes } from '../../shared/collections.js';
import type { Rename } from '../../shared/finding.js';
import { getBaseName } from '../../shared/paths.js';

/** A repository as it would be after some rounds of fixes. Nothing of it is on the disk. */
export interface Draft extends Repository {
  /** In an order in which they can be carried out. */
  renames: readonly Rename[];
  /** The new bytes of the edited files and of the new ones, by their first paths. */
  edited: ReadonlyMap<string, Uint8Array>;
  created: ReadonlyMap<string, Uint8Array>;
  /** The files and folders that are deleted, by their first paths. */
  removed: ReadonlySet<string>;
  /** Whether a present path was once that of a file or folder in the real repository. */
  isReal: (present: string) => boolean;
  /** Where a file or folder of the real repository is now, and the reverse. */
  presentPath: (first: string) => string;
  firstPath: (present: string) => string;
}

/** What one round does. Files are named as they are before it, and a text may be that of a new file. */
export interface Changes {
  renames: Rename[];
  texts: Map<string, Uint8Array>;
  removals: string[];
}

/** The paths are sorted, so a search finds a file or folder without a set that each draft would have to build. */
function hasPath({ paths }: Repository, path: string): boolean {
  const folder = `${path}/`;
  const firstInside = paths[findLastAtMost(paths, 0, (each) => Number(each >= folder)) + 1];
  return firstInside?.startsWith(folder) === true || sortedIncludes(paths, path);
}

export function blankDraft(real: Repository): Draft {
  const nothing = { renames: [], edited: new Map(), created: new Map(), removed: new Set<string>() };
  return {
    ...real,
    ...nothing,
    presentPath: String,
    firstPath: String,
    isReal: (path) => hasPath(real, path),
  };
}

export function redraft(real: Repository, draft: Draft, { renames, texts, removals }: Changes): Draft {
  const forth = mover(renames);
  const back = mover(renames.map(({ from }) => ({ from: forth(from), to: from })));
  const presentPath = (path: string): string => forth(draft.presentPath(path));
  const firstPath = (path: string): string => draft.firstPath(back(path));
  const [edited, created, removed] = [new Map(draft.edited), new Map(draft.created), new Set(draft.removed)];
  for (const [path, bytes] of texts) {
    (draft.isReal(path) ? edited : created).set(draft.firstPath(path), bytes);
  }
  for (const path of removals.map(draft.firstPath)) {
    edited.delete(path);
    if (!created.delete(path)) removed.add(path);
  }
  const bytesAt = (first: string): Uint8Array | undefined => edited.get(first) ?? created.get(first);
  const depth = ({ from }: Rename): number => from.split('/').length;

  return {
    ...real,
    // It would read the disk, which has none of this.
    prefilter: undefined,
    paths: [...real.paths.filter((path) => !removed.has(path)), ...created.keys()].map(presentPath).sort(),
    isReal: (path) => hasPath(real, firstPath(path)),
    // A new file counts as committed, or a rule about what git holds would ask for it again.
    isTracked: (path) => created.has(firstPath(path)) || real.isTracked(firstPath(path)),
    attributes(path) {
      const bytes = bytesAt(firstPath(path));
      return { ...real.attributes(firstPath(path)), ...(bytes && { size: bytes.length }) };
    },
    async *read(paths, head) {
      const firsts = paths.map(firstPath);
      for (const path of firsts) {
        const bytes = bytesAt(path);
        if (bytes) yield { path: presentPath(path), bytes };
      }
      for await (const file of real.read(
        firsts.filter((path) => !bytesAt(path)),
        head,
      )) {
        yield { ...file, path: presentPath(file.path) };
      }
    },
    change: real.change && widened(real, real.change, presentPath, { edited, created, removed }),
    // What is in a folder is renamed before the folder is.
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

/** A repository in which some files, new or not, hold these bytes. */
export function withTexts(real: Repository, texts: Changes['texts']): Draft {
  return redraft(real, blankDraft(real), { renames: [], removals: [], texts });
}

/** Gives each name on a path its new one. */
function mover(renames: readonly Rename[]): (path: string) => string {
  if (renames.length === 0) return String;
  const names = new Map(renames.map(({ from, to }) => [from, getBaseName(to)]));
  return (path) =>
    path.replace(/[^/]+/g, (name, start: number) => names.get(path.slice(0, start + name.length)) ?? name);
}

/** The change as git will see it once the draft is on the disk. */
function widened(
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
