import { resolvePointer, wrapWithLfs } from '../../repository/lfs.js';
import {
  HistoryError,
  type FileRead,
  type Repository,
  type Snapshot,
  type Tree,
} from '../../repository/repository.js';
import { batchLookUps } from '../../shared/concurrency.js';
import type { SourceCache } from '../../text/source-file.js';
import type { Document, Tag } from '../model.js';
import type { DocumentSettings } from '../settings.js';
import { fileCopies } from './copies-at-tag.js';
import type { Masker } from './masking.js';
import { createVersionOpener, type CopyRef, type OpenVersion, type Version } from './version.js';

/** Every version of every file: as it is, as it was at the base, and at each tag. */
export interface VersionStore {
  /** Opens a file that the caller has read, such as one outside the repository. */
  open: OpenVersion;
  current(copy: CopyRef): Promise<Version | undefined>;
  atBase(copy: CopyRef): Promise<Version | undefined>;
  atTag(tag: string, copy: CopyRef): Promise<Version | undefined>;
  inCommit(text: { file: FileRead; copy: CopyRef }): Promise<Version>;
  /** The copies of a document at a tag, wherever they lay then. */
  copiesAt(tag: string, document: Document): Promise<CopyRef[]>;
  pathsAt(tag: string, folder?: string): Promise<readonly string[] | undefined>;
  placeOf(tag: string): ReturnType<Snapshot['place']>;
  /** Why something could not be read: from the base, by tag, and by the path of a copy. */
  problems: { base?: string; tags: Map<string, string>; copies: Map<string, string> };
}

interface OpenTag {
  snapshot: Snapshot;
  read: (path: string) => Promise<FileRead | undefined>;
  copies?: Promise<ReturnType<typeof fileCopies>>;
}

export function openVersionStore(
  repository: Repository,
  config: DocumentSettings,
  sources: SourceCache,
  mask: Masker,
): VersionStore {
  const open = createVersionOpener(config, sources, mask);
  const problems: VersionStore['problems'] = { tags: new Map(), copies: new Map() };
  const reader = (tree: Tree): OpenTag['read'] => batchReads(wrapWithLfs(tree, repository));
  const [readNow, readBase] = [reader(repository), repository.change && reader(repository.change.before)];
  const existing = new Set([...repository.tags, repository.replacedTag]);
  const snapshotOf = batchLookUps((names) => repository.openTags(names));
  const opened = new Map<string, Promise<OpenTag | undefined>>();

  const withTag = async <Value>(
    name: string,
    use: (tag: OpenTag) => Promise<Value>,
  ): Promise<Value | undefined> => {
    if (!existing.has(name)) return undefined;
    const opening =
      opened.get(name) ??
      snapshotOf(name).then((snapshot) => snapshot && { snapshot, read: reader(snapshot) });
    opened.set(name, opening);
    try {
      const tag = await opening;
      return tag && (await use(tag));
    } catch (error) {
      if (!(error instanceof HistoryError)) throw error;
      problems.tags.set(name, error.message);
      return undefined;
    }
  };

  return {
    open,
    problems,
    async current({ path, working }) {
      const file = await readNow(path);
      // A file that cannot be opened has its own finding.
      return file && !failure(file) ? open(file, working) : undefined;
    },
    async atBase({ path, working }) {
      const file = await readBase?.(path);
      problems.base ??= file && failure(file);
      return file && !failure(file) ? open(file, working) : undefined;
    },
    atTag: (name, { path, working }) =>
      withTag(name, async ({ read }) => {
        const file = await read(path);
        const reason = file && failure(file);
        if (reason) throw new HistoryError(reason);
        return file && open(file, working, name);
      }),
    inCommit: async ({ file, copy }) => open(await resolvePointer(file, repository), copy.working),
    async copiesAt(name, document) {
      const index = await withTag(
        name,
        (tag) =>
          (tag.copies ??= tag.snapshot.paths().then((paths) => fileCopies(paths, repository.paths, config))),
      );
      return index?.(document.name) ?? [];
    },
    pathsAt: (name, folder) => withTag(name, ({ snapshot }) => snapshot.paths(folder)),
    placeOf: (name) => withTag(name, ({ snapshot }) => snapshot.place()),
  };
}

/** The text that a tag gives to its edition, in the first of a document's copies there that `fits`. */
export async function taggedText(
  versions: VersionStore,
  { name, edition }: Tag,
  document: Document,
  like: CopyRef,
  fits: (copy: CopyRef) => boolean,
): Promise<Version | undefined> {
  const { scheme } = document;
  const holding = async (copy: CopyRef): Promise<Version | undefined> => {
    if (!copy.working && !scheme.equals(copy.edition, edition)) return undefined;
    const version = await versions.atTag(name, copy);
    // A working file that declares nothing takes the edition of its tag.
    const declared = copy.working ? (await version?.readProse())?.edition : undefined;
    return !declared || scheme.equals(declared, edition) ? version : undefined;
  };
  let found = fits(like) ? await holding(like) : undefined;
  for (const copy of found ? [] : (await versions.copiesAt(name, document)).filter(fits)) {
    found ??= await holding(copy);
  }
  return found;
}

function failure(file: FileRead): string | undefined {
  return 'unread' in file && file.unread.cause === 'access' ? file.unread.reason : undefined;
}

function batchReads(tree: Tree): (path: string) => Promise<FileRead | undefined> {
  return batchLookUps(async (paths) => {
    const files = new Map<string, FileRead>();
    for await (const file of tree.read(paths)) files.set(file.path, file);
    return files;
  });
}
