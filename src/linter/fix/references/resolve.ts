// This module decides which of several files with the same name a written path refers to.

import { posix } from 'node:path';
import { getBaseName, getFolderPrefix } from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { NamedPath, NameIndex } from './names.js';

/** The place in which a path is written. */
export interface ReferenceOrigin {
  /** The path of the referring file, from the top of the git repository. */
  from: string;
  /** The path from the top of the git repository to the root. */
  prefix: string;
  /** The addresses of the repository's remotes, in lower case. */
  remotes: string;
}

/** Site generators search these folders, or serve their contents from the top of the site. */
const SEARCH_FOLDER =
  /(?:^|\/)_?(?:includes?|layouts|partials|shortcodes|templates|default|sass|data|static|public|assets)\/$/;
const WEB_ADDRESS = /^(?!file:)(?:[a-z][a-z\d+.-]*:)?\/\/([^/]*)\/?(.*)/i;
/** Matches the address of a file on a branch on GitHub or GitLab. A link to a commit survives any rename. */
const ON_BRANCH =
  /^([^/]+\/[^/]+)\/(?:-\/)?(?:(?:blob|raw|tree|edit)\/)?(?:refs\/heads\/)?(?![\da-f]{40}\/)[^/]+\/(.*)/;
const FORGE = /^(?:www\.)?git(?:hub|lab)\.com$/i;
const PAGES = /\.git(?:hub|lab)\.io$/i;
/** A site is built from such a folder, whose name is then in none of its addresses. */
const SITE_SOURCE = /(?:^|\/)_?(?:docs?|content|pages|site|website|www|src|source|static|public)\/$/;
const NOT_LITERAL = /^\.{0,2}$|[$}%@~#]/;

/**
 * Returns the files that a written path refers to, which are several if they fit equally well. `lead` is the part
 * before the name, up to its last slash.
 */
export function resolveWrittenPath(
  lead: string,
  sameName: readonly NamedPath[],
  origin: ReferenceOrigin,
  index: NameIndex,
): NamedPath[] {
  const [, host, onHost = ''] = WEB_ADDRESS.exec(lead) ?? [];
  if (host !== undefined) return resolveWebAddress(host, onHost, sameName, origin, index);

  const { from, prefix } = origin;
  const folderPath = lead.replace(/^.*:/, '');
  const resolveFrom = (base: string): NamedPath[] =>
    index.groupByFolder(sameName).get(posix.join(base, folderPath, './').replace(/^\.?\//, '')) ?? [];
  const beside = folderPath.startsWith('/') ? [] : resolveFrom(getFolderPrefix(from));
  if (beside.length > 0 && folderPath.startsWith('.')) return beside;

  const segments = folderPath.split('/').slice(0, -1);
  const literal = segments.slice(segments.findLastIndex((each) => NOT_LITERAL.test(each)) + 1);
  // A page's addresses are relative to its folder, but a script's may be relative to wherever it is run.
  const { kind, hasRelativeAddresses } = getFormat(from);
  const isPage = kind === 'prose' || hasRelativeAddresses;
  const exact =
    isPage && beside.length > 0 ? beside : [...beside, ...resolveFrom(prefix), ...resolveFrom('')];
  if (exact.length === 0) return resolveByFolderSuffix(literal, sameName, from);
  const tail = literal.map((each) => `${each}/`).join('');
  const searched = [...index.groupByFolder(sameName)].flatMap(([folder, inFolder]) =>
    folder.endsWith(tail) && SEARCH_FOLDER.test(folder.slice(0, folder.length - tail.length)) ? inFolder : [],
  );
  return [...new Set([...exact, ...searched])];
}

/**
 * Returns the files whose folders end most like the written ones, since a path may be relative to a folder that only
 * the build knows.
 */
function resolveByFolderSuffix(
  written: readonly string[],
  sameName: readonly NamedPath[],
  from: string,
): NamedPath[] {
  const { importsByAddress = false } = getFormat(from);
  const scored = sameName.map((candidate) => {
    const folders = candidate.path.split('/').slice(0, -1);
    let shared = 0;
    // The written path was cut off at a space, which may be inside the name of a folder.
    while (
      shared < written.length &&
      ` ${folders.at(-1 - shared) ?? ''}`.endsWith(` ${written.at(-1 - shared) ?? ''}`)
    ) {
      shared++;
    }
    const isWhole = shared === folders.length && (shared > 0 || importsByAddress);
    return { candidate, shared, fits: candidate.hasEnding || isWhole || shared === written.length };
  });
  const most = scored.reduce((best, { shared }) => Math.max(best, shared), 0);
  return scored.flatMap(({ candidate, shared, fits }) => (fits && shared === most ? candidate : []));
}

function resolveWebAddress(
  host: string,
  folderPath: string,
  sameName: readonly NamedPath[],
  { prefix, remotes }: ReferenceOrigin,
  index: NameIndex,
): NamedPath[] {
  const isPages = PAGES.test(host);
  const [, repository, folder = ''] =
    (!isPages && /git(?:hub|lab)/.test(host) && ON_BRANCH.exec(folderPath)) || [];
  if (repository !== undefined) {
    const isOurs = remotes === '' || remotes.includes(repository.toLowerCase());
    return (isOurs && index.groupByFolder(sameName).get(folder)) || [];
  }
  if (host === '' || FORGE.test(host)) return [];
  // The host and the path at which the repository is served are unknown, so only the end of an address counts.
  const isTop = folderPath === '' || (isPages && /^[^/]+\/$/.test(folderPath));
  const last = getBaseName(folderPath.slice(0, -1));
  return [...index.groupByFolder(sameName)].flatMap(([own, inFolder]) =>
    isTop || own === '' || own === prefix || SITE_SOURCE.test(own) || getBaseName(own.slice(0, -1)) === last
      ? inFolder
      : [],
  );
}
