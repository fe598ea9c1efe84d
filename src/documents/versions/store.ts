import { resolvePointer, wrapWithLfs } from '../../repository/lfs.js';
import {
  HistoryError,
  type FileRead,
  type PastFile,
  type Repository,
  type Snapshot,
  type Tree,
} from '../../repository/repository.js';
import { sortedIncludes } from '../../shared/collections.js';
import { batchLookUps } from '../../shared/concurrency.js';
import type { SourceCache } from '../../text/source-file.js';
import type { Document, Tag } from '../model.js';
import type { DocumentEntry, DocumentSettings } from '../settings.js';
import { indexEarlierCopies } from './copies-at-tag.js';
import type { ProseMasker } from './masking.js';
import { createVersionOpener, type CopyRef, type ReadBeside, type Version } from './version.js';

/** The store opens any version of a file: as it is now, as it was at the base, and at each tag. */
export interface VersionStore {
  /** Opens a file that the caller has read, such as one outside the repository. */
  open(file: FileRead, working: boolean): Version;
  current(copy: CopyRef): Promise<Version | undefined>;
  atBase(copy: Pick<CopyRef, 'path' | 'working'>): Promise<Version | undefined>;
  atTag(tag: string, copy: CopyRef): Promise<Version | undefined>;
  inCommit(text: { file: PastFile; copy: Pick<CopyRef, 'working'>; entry?: DocumentEntry }): Promise<Version>;
  /** Lists the copies of a document at a tag, wherever they were then. */
  listCopiesAtTag(tag: string, document: Document): Promise<CopyRef[]>;
  listPathsAtTag(tag: string, folder?: string): Promise<readonly string[] | undefined>;
  locateTag(tag: string): ReturnType<Snapshot['place']>;
  /** The reasons why reads failed: for the base, by tag name, and by the path of a copy. */
  problems: { base?: string; tags: Map<string, string>; copies: Map<string, string> };
}

interface OpenTag {
  snapshot: Snapshot;
  read: (path: string) => Promise<FileRead | undefined>;
  copies?: Promise<ReturnType<typeof indexEarlierCopies>>;
}

export function openVersionStore(
  repository: Repository,
  config: DocumentSettings,
  sources: SourceCache,
  masker: ProseMasker,
  readStored: () => Promise<ReadonlySet<string>>,
): VersionStore {
  const openVersion = createVersionOpener(config, sources, masker, readStored);
  const problems: VersionStore['problems'] = { tags: new Map(), copies: new Map() };
  const createReader = (tree: Tree): OpenTag['read'] => batchReads(wrapWithLfs(tree, repository));
  const [readNow, readBase] = [
    createReader(repository),
    repository.change && createReader(repository.change.before),
  ];
  const tagNames = new Set([...repository.tags, repository.replacedTag]);
  const openSnapshot = batchLookUps((names) => repository.openTags(names));
  const openedTags = new Map<string, Promise<OpenTag | undefined>>();

  const withTag = async <Value>(
    name: string,
    use: (tag: OpenTag) => Promise<Value>,
  ): Promise<Value | undefined> => {
    if (!tagNames.has(name)) return undefined;
    const pending =
      openedTags.get(name) ??
      openSnapshot(name).then((snapshot) => snapshot && { snapshot, read: createReader(snapshot) });
    openedTags.set(name, pending);
    try {
      const tag = await pending;
      return tag && (await use(tag));
    } catch (error) {
      if (!(error instanceof HistoryError)) throw error;
      problems.tags.set(name, error.message);
      return undefined;
    }
  };

  const { paths: currentPaths, change } = repository;
  const open: VersionStore['open'] = (file, working) =>
    openVersion(file, working, {
      readBeside: readBesideNow,
      readEarlier: () => atBase({ path: file.path, working }),
    });
  const isPresent = (path: string): boolean => sortedIncludes(currentPaths, path);
  const dropIgnored = (paths: readonly string[]): string[] => paths.filter((path) => !config.ignores(path));
  const readBesideNow: ReadBeside = async (paths) => {
    const path = dropIgnored(paths).find(isPresent);
    const file = path === undefined ? undefined : await readNow(path);
    return file && open(file, true);
  };

  const atBase = async ({
    path,
    working,
  }: Pick<CopyRef, 'path' | 'working'>): Promise<Version | undefined> => {
    // The change has only the files that differ.
    const file = await (change && !change.files.has(path) && isPresent(path) ? readNow : readBase)?.(path);
    problems.base ??= file && getAccessError(file);
    return file && !getAccessError(file)
      ? openVersion(file, working, { readBeside: readBesideAtBase })
      : undefined;
  };
  // An earlier part that cannot be read is among the problems, and must not look like a change as well.
  const readBesideAtBase: ReadBeside = async (paths) => {
    const path = dropIgnored(paths).find((each) =>
      change?.files.has(each) ? change.files.get(each) !== 'added' : isPresent(each),
    );
    return path === undefined ? undefined : ((await atBase({ path, working: true })) ?? readBesideNow(paths));
  };

  const readFirstAtTag = (
    name: string,
    paths: readonly string[],
    working: boolean,
  ): Promise<Version | undefined> =>
    withTag(name, async ({ read }) => {
      const file = await readFirst(read, paths);
      const reason = file && getAccessError(file);
      if (reason) throw new HistoryError(reason);
      const readBeside: ReadBeside = async (others) =>
        (await readFirstAtTag(name, dropIgnored(others), true)) ??
        (problems.tags.has(name) ? readBesideNow(others) : undefined);
      return file && openVersion(file, working, { tag: name, readBeside });
    });

  return {
    open,
    problems,
    async current({ path, working }) {
      const file = await readNow(path);
      // A file that cannot be opened has its own finding.
      return file && !getAccessError(file) ? open(file, working) : undefined;
    },
    atBase,
    atTag: (name, { path, working }) => readFirstAtTag(name, [path], working),
    async inCommit({ file, copy, entry }) {
      const read = file.tree && createReader(file.tree);
      const readBeside: ReadBeside = async (paths) => {
        const part = read && (await readFirst(read, dropIgnored(paths)));
        return part && openVersion(part, true, { readBeside });
      };
      return openVersion(await resolvePointer(file, repository), copy.working, { readBeside, entry });
    },
    async listCopiesAtTag(name, document) {
      const index = await withTag(
        name,
        (tag) =>
          (tag.copies ??= tag.snapshot
            .paths()
            .then((paths) => indexEarlierCopies(paths, repository.paths, config))),
      );
      return index?.(document.name) ?? [];
    },
    listPathsAtTag: (name, folder) => withTag(name, ({ snapshot }) => snapshot.paths(folder)),
    locateTag: (name) => withTag(name, ({ snapshot }) => snapshot.place()),
  };
}

/** Finds the text of a tag's edition in the first matching copy at that tag. It tries `preferred` first. */
export async function findTaggedText(
  versions: VersionStore,
  { name, edition }: Tag,
  document: Document,
  preferred: CopyRef,
  matches: (copy: CopyRef) => boolean,
): Promise<Version | undefined> {
  const { scheme } = document;
  const readIfEditionMatches = async (copy: CopyRef): Promise<Version | undefined> => {
    if (!copy.working && !scheme.equals(copy.edition, edition)) return undefined;
    const version = await versions.atTag(name, copy);
    // A working file that declares nothing takes the edition of its tag.
    const declared = copy.working ? (await version?.readProse())?.edition : undefined;
    return !declared || scheme.equals(declared, edition) ? version : undefined;
  };
  let found = matches(preferred) ? await readIfEditionMatches(preferred) : undefined;
  for (const copy of found ? [] : (await versions.listCopiesAtTag(name, document)).filter(matches)) {
    found ??= await readIfEditionMatches(copy);
  }
  return found;
}

async function readFirst(read: OpenTag['read'], paths: readonly string[]): Promise<FileRead | undefined> {
  return (await Promise.all(paths.map(read))).find((file) => file !== undefined);
}

function getAccessError(file: FileRead): string | undefined {
  return 'unread' in file && file.unread.cause === 'access' ? file.unread.reason : undefined;
}

function batchReads(tree: Tree): (path: string) => Promise<FileRead | undefined> {
  return batchLookUps(async (paths) => {
    const files = new Map<string, FileRead>();
    for await (const file of tree.read(paths)) files.set(file.path, file);
    return files;
  });
}
