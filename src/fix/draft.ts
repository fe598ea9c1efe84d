import type { Rename } from '../finding.js';
import { baseName } from '../naming/parts.js';
import type { Change, FileRead, Repository, Tree } from '../repository/repository.js';

/** A repository as it would be after some rounds of fixes. Nothing of it is on the disk. */
export interface Draft extends Repository {
  /** In an order in which they can be carried out. */
  renames: readonly Rename[];
  /** The new bytes of the edited files, by their first paths. */
  edited: ReadonlyMap<string, Uint8Array>;
  /** Where a file or folder of the real repository is now, and the reverse. */
  presentPath: (first: string) => string;
  firstPath: (present: string) => string;
}

export function blankDraft(repository: Repository): Draft {
  return { ...repository, renames: [], edited: new Map(), presentPath: String, firstPath: String };
}

/** A draft after one more round. `renames` and `texts` name files as they are before it. */
export function redraft(
  real: Repository,
  draft: Draft,
  renames: readonly Rename[],
  texts: ReadonlyMap<string, Uint8Array>,
): Draft {
  const forth = mover(renames);
  const back = mover(renames.map(({ from }) => ({ from: forth(from), to: from })));
  const presentPath = (path: string): string => forth(draft.presentPath(path));
  const firstPath = (path: string): string => draft.firstPath(back(path));
  const edited = new Map([
    ...draft.edited,
    ...[...texts].map(([path, bytes]) => [draft.firstPath(path), bytes] as const),
  ]);
  const depth = ({ from }: Rename): number => from.split('/').length;

  return {
    ...real,
    paths: real.paths.map(presentPath).sort(),
    async *read(paths, head) {
      const firsts = paths.map(firstPath);
      for (const path of firsts) {
        const bytes = edited.get(path);
        if (bytes) yield { path: presentPath(path), bytes };
      }
      for await (const file of real.read(
        firsts.filter((path) => !edited.has(path)),
        head,
      )) {
        yield { ...file, path: presentPath(file.path) };
      }
    },
    change: real.change && widened(real, real.change, presentPath, edited),
    // What is in a folder is renamed before the folder is.
    renames: [...draft.renames, ...renames.toSorted((a, b) => depth(b) - depth(a))],
    edited,
    presentPath,
    firstPath,
  };
}

/** Gives each name on a path its new one. */
function mover(renames: readonly Rename[]): (path: string) => string {
  const names = new Map(renames.map(({ from, to }) => [from, baseName(to)]));
  return (path) =>
    path.replace(/[^/]+/g, (name, start: number) => names.get(path.slice(0, start + name.length)) ?? name);
}

/** The change as git will see it once the draft is on the disk. */
function widened(
  real: Repository,
  change: Change,
  presentPath: Draft['presentPath'],
  edited: Draft['edited'],
): Change {
  const files = new Map(change.files);
  const moved = real.paths.filter((path) => presentPath(path) !== path);
  for (const path of edited.keys()) files.set(path, files.get(path) ?? 'modified');
  for (const path of moved) {
    if (files.get(path) === 'added') files.delete(path);
    else files.set(path, 'deleted');
  }
  for (const path of moved.map(presentPath)) files.set(path, files.has(path) ? 'modified' : 'added');

  const before: Tree = {
    async *read(paths): AsyncGenerator<FileRead> {
      yield* change.before.read(paths.filter((path) => change.files.has(path)));
      yield* real.read(paths.filter((path) => !change.files.has(path) && files.get(path) !== 'added'));
    },
  };
  return { files, before };
}
