import { DISABLE_KEYWORD } from '../../documents/parse-disable-comments.js';
import { HistoryError, type FileRead, type Repository } from '../../repository/repository.js';
import { isConfigName, isOwnFile } from '../../repository/root.js';
import type { Config } from '../../rules/api/config.js';
import type { BranchEntries, Entry, FileHead, Files } from '../../rules/api/files.js';
import { compareText, createCached, lazy, memoised, sortedIncludes } from '../../shared/collections.js';
import { batchLookUps } from '../../shared/concurrency.js';
import { decode } from '../../shared/encoding.js';
import { SetupError } from '../../shared/errors.js';
import type { Notice } from '../../shared/finding.js';
import { computeTextFingerprint, sha256 } from '../../shared/hash.js';
import { collectAncestorFolders, getBaseName } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import type { Secret } from '../../text/secrets/model.js';
import type { SourceCache } from '../../text/source-file.js';
import { isInSelectedPaths, type Scope } from '../scope.js';
import { openContents } from './contents.js';
import { readHead } from './head.js';
import { createEntryLookups } from './listing.js';

/** A log that grows as the rules use the files. */
export interface FileLog {
  notices: Notice[];
  /** The messages that explain what the rules could not check, and why. */
  omissions: Set<string>;
  /** The files that the rules have read and that may have a disable comment. */
  commented: Set<string>;
}

export function openFiles(
  repository: Repository,
  config: Config,
  scope: Scope,
  sources: SourceCache,
): FileLog & { files: Files } {
  const { paths, change, base, log } = repository;
  const { against = [] } = scope;
  const notices: Notice[] = [];
  const addNotice = (level: Notice['level'], message: string): void => {
    if (!notices.some((each) => each.message === message)) notices.push({ level, message });
  };
  const omissions = new Set<string>();
  const leaveUnchecked = (message: string): void => {
    omissions.add(message);
    addNotice('warning', message);
  };
  const listChanged = (...changeTypes: string[]): string[] =>
    [...(change?.files ?? [])].flatMap(([path, changeType]) =>
      changeTypes.includes(changeType) ? [path] : [],
    );

  // A rule would match its own patterns in the config that defines it. A package.json is more than a config, though.
  const ownFiles = new Set(config.files.filter((path) => getBaseName(path) !== 'package.json'));
  // The config is ignored because its name is fixed.
  const isIgnored = (path: string): boolean =>
    config.ignores(path) || (isOwnFile(path) && (isConfigName(path) || ownFiles.has(path)));
  const listAll = memoised((which: string) => listEntries(paths, which));
  // A user who ignores "vendor/**" means the folder too.
  const listUnignored = memoised((which: string) =>
    listAll(which).filter(({ path, isFolder }) => !isIgnored(path) && !(isFolder && isIgnored(`${path}/`))),
  );
  const folders = memoised((when: 'now' | 'before') =>
    collectAncestorFolders(
      when === 'now'
        ? paths
        : [...paths.filter((path) => !change?.files.has(path)), ...listChanged('modified', 'deleted')],
    ),
  );
  const isNew = (path: string): boolean =>
    change?.files.get(path) === 'added' ||
    (change !== undefined && folders('now').has(path) && !folders('before').has(path));

  const heads = new Map<string, FileHead | string>();
  const branches = memoised((name: string) =>
    openBranches(repository, name, against.includes(name), addNotice),
  );
  const trackedFolders = lazy(() =>
    collectAncestorFolders(paths.filter((path) => repository.isTracked(path))),
  );
  // An edit to the config can cause findings anywhere, so they are all reported to its author.
  const isNarrowed = scope.changed && !config.files.some((path) => change?.files.has(path));
  const commented = new Set<string>();
  const concealed = new Map<string, Secret[]>();
  const files: Files = {
    ...openContents(repository, sources, { marker: DISABLE_KEYWORD, seen: commented }),
    ...createEntryLookups(
      repository,
      ({ path, isFolder }) =>
        config.hides(path) ||
        ownFiles.has(path) ||
        isConfigName(path) ||
        (isFolder && config.hides(`${path}/`)),
    ),
    isTracked: (path) => repository.isTracked(path) || trackedFolders().has(path),
    attributes: (path) => repository.attributes(path),
    isInScope: (path) => isInSelectedPaths(path, scope) && (!isNarrowed || (change?.files.has(path) ?? true)),
    changed: lazy(() => listChanged('added', 'modified', 'deleted')),
    isRelease: scope.release !== undefined,
    leaveUnchecked,
    branch: lazy(() => repository.branch()),
    run: repository.run,
    async recall(consequence, query) {
      try {
        if (!log) throw new HistoryError('this folder is not in a git repository');
        return await query(log);
      } catch (error) {
        if (!(error instanceof HistoryError)) throw error;
        leaveUnchecked(`${consequence}: ${error.message}.`);
        return undefined;
      }
    },
    entries: (which, ignoredToo = false) => (ignoredToo ? listAll : listUnignored)(which),
    isIgnored,
    gone: lazy(() =>
      listEntries(listChanged('deleted'), 'both').filter(
        ({ path, isFolder }) => !isFolder || !folders('now').has(path),
      ),
    ),
    isNew,
    hasBase: base !== undefined,
    isLimitedToFiles:
      scope.paths.length > 0 &&
      scope.paths.every(
        (path) => sortedIncludes(repository.paths, path) || repository.change?.files.has(path),
      ),
    touched: () => listChanged('modified', 'deleted'),
    fingerprintEdits: (wanted) => fingerprintEdits(repository, wanted),
    textBefore: batchLookUps(async (wanted) => {
      const texts = new Map<string, string | undefined>();
      for await (const file of change?.before.read(wanted) ?? []) {
        texts.set(file.path, 'bytes' in file ? decode(file.bytes) : undefined);
      }
      return texts;
    }),
    async heads(wanted) {
      for await (const file of repository.read(wanted.filter((path) => !heads.has(path)))) {
        heads.set(file.path, await readHead(sources.open(file)));
      }
      return heads;
    },
    async byAge(wanted) {
      const old = wanted.filter((path) => !isNew(path));
      // New files have an order too: in a merge queue, those of the entries ahead came first.
      const tied = [old, base ? wanted.filter(isNew) : []].filter(({ length }) => length > 1).flat();
      const addedOrder = tied.length > 0 ? await repository.readAddedOrder?.(tied) : undefined;
      const age = (path: string): number =>
        addedOrder?.get(path) ?? (isNew(path) ? Number.MAX_SAFE_INTEGER : 0);
      return (a, b) => Number(isNew(a)) - Number(isNew(b)) || age(a) - age(b);
    },
    async elsewhere(named) {
      const found: BranchEntries[] = [];
      for (const name of new Set([base?.branch ?? [], against, named].flat())) {
        found.push(...(await branches(name)));
      }
      return found;
    },
    note(message, level = 'note') {
      addNotice(level, message);
    },
    cached: createCached(() => files),
    concealed,
    conceal(path, secrets) {
      const known = concealed.get(path) ?? [];
      for (const secret of secrets) known.push(secret);
      concealed.set(path, known);
    },
  };
  return { files, notices, omissions, commented };
}

function listEntries(paths: readonly string[], which: string): Entry[] {
  const files = which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }));
  if (which === 'files') return files;
  const folders = [...collectAncestorFolders(paths)].map((path) => ({ path, isFolder: true }));
  return [...files, ...folders].sort((a, b) => compareText(a.path, b.path));
}

/** A branch that the config names may be missing from one clone, which must not stop its other checks. */
async function openBranches(
  repository: Repository,
  name: string,
  required: boolean,
  addNotice: (level: 'warning', message: string) => void,
): Promise<BranchEntries[]> {
  const isBase = name === repository.base?.branch;
  let problem = 'there is no such branch here. Check its spelling, or fetch it first';
  try {
    const found = await repository.openBranches?.(name);
    if (found) {
      return found.map(({ name: branch, paths }) => ({
        branch,
        isBase,
        entries: listEntries(paths, 'both'),
      }));
    }
    if (isBase) return [];
    if (required && !/[*?{[]/.test(name)) {
      throw new SetupError(`Numbers cannot be compared with ${quote(name)}: ${problem}.`);
    }
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error;
    problem = error.message;
  }
  addNotice('warning', `Numbers were not compared with ${quote(name)}: ${problem}.`);
  return [];
}

async function fingerprintEdits(
  repository: Repository,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const { change } = repository;
  const [before, fingerprints] = [new Map<string, string>(), new Map<string, string>()];
  for await (const file of change?.before.read(paths) ?? []) before.set(file.path, hashFile(file));
  for (const path of paths) {
    if (change?.files.get(path) === 'deleted') {
      fingerprints.set(path, computeTextFingerprint(`deleted ${before.get(path) ?? ''}`));
    }
  }
  for await (const file of repository.read(paths.filter((path) => !fingerprints.has(path)))) {
    const digest = hashFile(file);
    if ('unread' in file || digest !== before.get(file.path)) {
      fingerprints.set(file.path, computeTextFingerprint(digest));
    }
  }
  return fingerprints;
}

function hashFile(file: FileRead): string {
  return 'unread' in file ? '' : sha256(decode(file.bytes) ?? file.bytes);
}
