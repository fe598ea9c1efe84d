import { resolve } from 'node:path';
import { discoverDocuments } from '../../../documents/catalog.js';
import type { Copy, Document } from '../../../documents/model.js';
import { documentKey } from '../../../documents/names.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { createMasker } from '../../../documents/versions/masking.js';
import { openVersionStore } from '../../../documents/versions/store.js';
import { openProject } from '../../../linter/open-project.js';
import type { CheckOptions } from '../../../linter/options.js';
import { listCatchers } from '../../../linter/run.js';
import { getPathWithin } from '../../../repository/disk.js';
import { tryFollowLinks } from '../../../repository/root.js';
import type { Config } from '../../../rules/api/config.js';
import { sortedIncludes } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import { joinList, findClosestChoice, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { createSourceCache } from '../../../text/source-file.js';
import { showNotices, type Terminal } from '../../terminal.js';

/** The documents, for a command that works on them without checking them. */
export interface Library extends VersionContext {
  config: Config;
  root: string;
  gitTop?: string;
  documents: Document[];
  /** The copy at a path that the user typed. */
  copyAt(typed: string): { document: Document; copy: Copy } | undefined;
  /** The prose file at such a path, if it is no copy. */
  unnumberedAt(typed: string): string | undefined;
  /** The document that the user means by its name, the end of its name, or one of its files. */
  named(typed: string): Document;
}

const MAX_LISTED = 8;

export async function openLibrary(
  options: Pick<CheckOptions, 'config' | 'base'>,
  terminal: Terminal,
): Promise<Library> {
  const { root, config, repository, notices } = await openProject({
    cwd: terminal.cwd,
    config: options.config,
    base: options.base,
  });
  const sources = createSourceCache();
  const catalogued = await discoverDocuments(repository, config, { sources });
  showNotices([...notices, ...catalogued.notices], terminal);
  const documents = catalogued.catalog.documents.filter(({ copies }) => copies.length > 0);
  const fromRoot = (typed: string): string | undefined =>
    getPathWithin(root.folder, resolve(tryFollowLinks(terminal.cwd), typed));

  const copyAt: Library['copyAt'] = (typed) => {
    const path = fromRoot(typed);
    return documents.flatMap((document) =>
      document.copies.filter((copy) => copy.path === path).map((copy) => ({ document, copy })),
    )[0];
  };
  const named: Library['named'] = (typed) => {
    const key = documentKey(typed.replace(/\/$/, ''));
    const exact = documents.find(({ name }) =>
      [key, documentKey(fromRoot(typed) ?? '')].includes(documentKey(name)),
    );
    const [ending, rival] = documents.filter(({ name }) => documentKey(name).endsWith(`/${key}`));
    const found = copyAt(typed)?.document ?? exact ?? (rival ? undefined : ending);
    if (found) return found;
    if (ending && rival) {
      throw new SetupError(`${quote(typed)} could be ${ending.name} or ${rival.name}. Give its whole name.`);
    }
    const near = findClosestChoice(
      typed,
      documents.map(({ name }) => name),
    );
    throw new SetupError(
      `There is no document ${quote(typed)}. ${near ? `Did you mean "${near}"?` : choices(documents)}`,
    );
  };
  return {
    root: root.folder,
    gitTop: root.gitTop,
    config,
    repository,
    versions: openVersionStore(repository, config, sources, createMasker(listCatchers(config), documents)),
    changedOnly: false,
    documents,
    copyAt,
    unnumberedAt(typed) {
      const path = fromRoot(typed) ?? '';
      const isText =
        getFormat(path).kind === 'prose' && sortedIncludes(repository.paths, path) && !config.ignores(path);
      return isText && !copyAt(typed) ? path : undefined;
    },
    named,
  };
}

export function choices(documents: readonly Document[]): string {
  if (documents.length === 0) {
    return 'No edition-numbered documents were found here; "editionlint list" says what it looks for.';
  }
  const names = documents.slice(0, MAX_LISTED).map(({ name }) => name);
  return `Choose ${joinList(documents.length > MAX_LISTED ? [...names, 'another from "editionlint list"'] : names, 'or')}.`;
}
