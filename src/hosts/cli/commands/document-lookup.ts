import { resolve } from 'node:path';
import { discoverDocuments } from '../../../documents/discovery.js';
import type { Copy, Document } from '../../../documents/model.js';
import { toDocumentKey } from '../../../documents/names.js';
import { isSchemeGuessed } from '../../../documents/settings.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { markIndirectChanges } from '../../../documents/versions/indirect-changes.js';
import { openProject } from '../../../linter/open-project.js';
import type { CheckOptions } from '../../../linter/options.js';
import { openMaskedVersions } from '../../../linter/run.js';
import { getPathWithin } from '../../../repository/disk.js';
import { tryFollowLinks } from '../../../repository/root.js';
import type { Config } from '../../../rules/api/config.js';
import { sortedIncludes } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import { findClosestChoice, joinList, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { createSourceCache } from '../../../text/source-file.js';
import { showNotices, type Terminal } from '../../terminal.js';

/** A repository's documents and the ways to look them up, for commands that use them without checking them. */
export interface DocumentLookup extends VersionContext {
  config: Config;
  root: string;
  gitTop?: string;
  documents: Document[];
  /** Finds the copy at a path that the user typed. */
  findCopy(typed: string): { document: Document; copy: Copy } | undefined;
  /**
   * Returns the path from the root of a prose file that the user typed, unless the file is a copy of a document.
   * With `ignoreGuesses`, a document whose scheme was only guessed does not count.
   */
  findUnnumberedText(typed: string, ignoreGuesses: boolean): string | undefined;
  /** Finds a document by its name, the end of its name, or one of its files. Throws a SetupError if that fails. */
  resolveDocument(typed: string): Document;
}

const MAX_LISTED = 8;

export async function openDocumentLookup(
  options: Pick<CheckOptions, 'config' | 'base'>,
  terminal: Terminal,
): Promise<DocumentLookup> {
  const { root, config, repository, notices } = await openProject({
    cwd: terminal.cwd,
    config: options.config,
    base: options.base,
  });
  const sources = createSourceCache();
  const discovered = await discoverDocuments(repository, config, { sources });
  showNotices([...notices, ...discovered.notices], terminal);
  const documents = discovered.catalog.documents.filter(({ copies }) => copies.length > 0);
  const toRootPath = (typed: string): string | undefined =>
    getPathWithin(root.folder, resolve(tryFollowLinks(terminal.cwd), typed));

  const findCopy: DocumentLookup['findCopy'] = (typed) => {
    const path = toRootPath(typed);
    return documents.flatMap((document) =>
      document.copies.filter((copy) => copy.path === path).map((copy) => ({ document, copy })),
    )[0];
  };
  const resolveDocument: DocumentLookup['resolveDocument'] = (typed) => {
    const key = toDocumentKey(typed.replace(/\/$/, ''));
    const exact = documents.find(({ name }) =>
      [key, toDocumentKey(toRootPath(typed) ?? '')].includes(toDocumentKey(name)),
    );
    const [first, second] = documents.filter(({ name }) => toDocumentKey(name).endsWith(`/${key}`));
    const found = findCopy(typed)?.document ?? exact ?? (second ? undefined : first);
    if (found) return found;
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
  return {
    root: root.folder,
    gitTop: root.gitTop,
    config: { ...config, ...discovered.settings },
    repository,
    versions,
    changedOnly: false,
    documents,
    findCopy,
    findUnnumberedText(typed, ignoreGuesses) {
      const path = toRootPath(typed) ?? '';
      const isText =
        getFormat(path).kind === 'prose' && sortedIncludes(repository.paths, path) && !config.ignores(path);
      const document = findCopy(typed)?.document;
      return isText && (!document || (ignoreGuesses && isSchemeGuessed(document.entry))) ? path : undefined;
    },
    resolveDocument,
  };
}

export function describeDocumentChoices(documents: readonly Document[]): string {
  if (documents.length === 0) {
    return 'No documents were found here; "editionlint list" says what it looks for.';
  }
  const names = documents.slice(0, MAX_LISTED).map(({ name }) => name);
  return `Choose ${joinList(documents.length > MAX_LISTED ? [...names, 'another from "editionlint list"'] : names, 'or')}.`;
}
