import { resolve } from 'node:path';
import { loadBaseConfig } from '../../../config/base-config.js';
import type { ConfigChoice } from '../../../config/load.js';
import { discoverDocuments } from '../../../documents/discovery.js';
import type { PastEdition, PastSettings } from '../../../documents/history/model.js';
import type { Copy, Document } from '../../../documents/model.js';
import { toDocumentKey } from '../../../documents/names.js';
import { isSchemeGuessed } from '../../../documents/settings.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { markIndirectChanges } from '../../../documents/versions/indirect-changes.js';
import { openProject, type OpenedProject } from '../../../linter/open-project.js';
import type { CheckOptions } from '../../../linter/options.js';
import { openMaskedVersions } from '../../../linter/run.js';
import { openCommitRange } from '../../../repository/commit-range.js';
import { getPathWithin } from '../../../repository/disk.js';
import type { Git } from '../../../repository/git.js';
import { tryFollowLinks } from '../../../repository/root.js';
import type { Config } from '../../../rules/api/config.js';
import { memoised, sortedIncludes } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { findClosestChoice, joinList, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { createSourceCache, type SourceCache } from '../../../text/source-file.js';
import { showNotices, type Terminal } from '../../terminal.js';

/** A repository's documents and the ways to look them up, for commands that use them without checking them. */
export interface DocumentLookup extends VersionContext {
  /** The config with the entries that were guessed. */
  config: Config;
  /** The config without them, now and at any commit. */
  ownSettings: PastSettings;
  root: string;
  gitTop?: string;
  /** This is absent outside a git repository. */
  git?: Git;
  sources: SourceCache;
  documents: Document[];
  /** The documents whose every copy the change has deleted. */
  deleted: Document[];
  /** Converts a path that the user typed. Returns undefined if it lies outside the root. */
  toRootPath(typed: string): string | undefined;
  /** Lists the editions that git's history holds of a document. */
  listPastEditions(document: Document): Promise<PastEdition[]>;
  /** Opens the documents as they were at the second commit, with the first as their base. */
  openRange(git: Git, commits: readonly [string, string]): Promise<DocumentLookup>;
  /** Finds the copy at a path that the user typed. */
  findCopy(typed: string): { document: Document; copy: Copy } | undefined;
  /**
   * Returns the path from the root of a prose file that the user typed, unless the file is a copy of a document.
   * With `ignoreGuesses`, a document whose scheme was only guessed does not count.
   */
  findUnnumberedText(typed: string, ignoreGuesses: boolean): string | undefined;
  /** Finds a document by its name, the end of its name, or one of its files. */
  findDocument(typed: string): Document | undefined;
  /** Finds a document in the same way, and throws a SetupError if that fails. */
  resolveDocument(typed: string): Document;
}

const MAX_LISTED = 8;

export async function openDocumentLookup(
  options: Pick<CheckOptions, 'config' | 'base'>,
  terminal: Terminal,
): Promise<DocumentLookup> {
  const choice = { cwd: terminal.cwd, config: options.config };
  const project = await openProject({ ...choice, base: options.base });
  const { lookup, notices } = await createDocumentLookup(project, choice, terminal);
  showNotices([...project.notices, ...notices], terminal);
  return lookup;
}

async function createDocumentLookup(
  project: OpenedProject,
  choice: ConfigChoice,
  terminal: Terminal,
): Promise<{ lookup: DocumentLookup; notices: Notice[] }> {
  const { root, config, repository, git } = project;
  const sources = createSourceCache();
  const discovered = await discoverDocuments(repository, config, { sources });
  const documents = discovered.catalog.documents.filter(({ copies }) => copies.length > 0);
  const toRootPath = (typed: string): string | undefined =>
    getPathWithin(root.folder, resolve(tryFollowLinks(choice.cwd), typed));

  const findCopy: DocumentLookup['findCopy'] = (typed) => {
    const path = toRootPath(typed);
    return documents.flatMap((document) =>
      document.copies.filter((copy) => copy.path === path).map((copy) => ({ document, copy })),
    )[0];
  };
  const listMatches = (typed: string): Document[] => {
    const key = toDocumentKey(typed.replace(/\/$/, ''));
    const exact =
      findCopy(typed)?.document ??
      documents.find(({ name }) =>
        [key, toDocumentKey(toRootPath(typed) ?? '')].includes(toDocumentKey(name)),
      );
    return exact ? [exact] : documents.filter(({ name }) => toDocumentKey(name).endsWith(`/${key}`));
  };
  const resolveDocument: DocumentLookup['resolveDocument'] = (typed) => {
    const [first, second] = listMatches(typed);
    if (first && !second) return first;
    if (first && second) {
      throw new SetupError(`${quote(typed)} could be ${first.name} or ${second.name}. Give its whole name.`);
    }
    const closest = findClosestChoice(
      typed,
      documents.map(({ name }) => name),
    );
    throw new SetupError(
      `There is no document ${quote(typed)}. ${closest ? `Did you mean "${closest}"?` : describeDocumentChoices(documents)}`,
    );
  };
  const versions = openMaskedVersions(repository, config, sources, discovered);
  await markIndirectChanges(documents, discovered.scans, { repository, versions, config });
  const lookup: DocumentLookup = {
    git,
    sources,
    root: root.folder,
    gitTop: root.gitTop,
    config: { ...config, ...discovered.settings },
    ownSettings: {
      current: config,
      readAt: memoised(async (commit: string) => {
        const since = git && (await openCommitRange(git, [commit, 'HEAD'], repository));
        const then = since && (await loadBaseConfig(root, choice, config, since));
        if (then !== 'unreadable') return then ?? config;
        const message = `The config at ${commit} cannot be read, so the files that were deleted or moved then are left out.`;
        showNotices([{ level: 'warning', message }], terminal);
        return { ignores: () => true, documents: [] };
      }),
    },
    repository,
    versions,
    changedOnly: false,
    documents,
    deleted: discovered.catalog.documents.filter(({ copies }) => copies.length === 0),
    toRootPath,
    listPastEditions: memoised(async (document: Document) => {
      if (!git) return [];
      const { readDocumentHistory } = await import(
        /* webpackChunkName: "history" */ '../../../documents/history/read-history.js'
      );
      return (await readDocumentHistory(document, { ...lookup, git }, { audit: false })).editions;
    }),
    async openRange(runner, commits) {
      const range = await openCommitRange(runner, commits, repository);
      return (await createDocumentLookup({ ...project, repository: range }, choice, terminal)).lookup;
    },
    findCopy,
    findUnnumberedText(typed, ignoreGuesses) {
      const path = toRootPath(typed) ?? '';
      const isText =
        getFormat(path).kind === 'prose' && sortedIncludes(repository.paths, path) && !config.ignores(path);
      const document = findCopy(typed)?.document;
      return isText && (!document || (ignoreGuesses && isSchemeGuessed(document.entry))) ? path : undefined;
    },
    findDocument(typed) {
      const [first, second] = listMatches(typed);
      return second ? undefined : first;
    },
    resolveDocument,
  };
  return { lookup, notices: discovered.notices };
}

export function describeDocumentChoices(documents: readonly Document[]): string {
  if (documents.length === 0) {
    return 'No documents were found here; "editionlint list" says what it looks for.';
  }
  const names = documents.slice(0, MAX_LISTED).map(({ name }) => name);
  return `Choose ${joinList(documents.length > MAX_LISTED ? [...names, 'another from "editionlint list"'] : names, 'or')}.`;
}
