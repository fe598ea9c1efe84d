// Which of the files that share a name a written path means.

import { posix } from 'node:path';
import { getBaseName, getFolderPrefix } from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Named, NameIndex } from './names.js';

/** Where a path is written. */
export interface Origin {
  /** The file, from the top of the git repository. */
  from: string;
  /** What leads from there to the root. */
  prefix: string;
  /** The addresses of the repository's remotes, in lower case. */
  remotes: string;
}

/** Site generators look in these, or serve what they hold from the top of the site. */
const SEARCHED =
  /(?:^|\/)_?(?:includes?|layouts|partials|shortcodes|templates|default|sass|data|static|public|assets)\/$/;
const WEB_ADDRESS = /^(?!file:)(?:[a-z][a-z\d+.-]*:)?\/\/([^/]*)\/?(.*)/i;
/** A file on a branch, as GitHub and GitLab show it. A link to a commit outlives any rename. */
const ON_BRANCH =
  /^([^/]+\/[^/]+)\/(?:-\/)?(?:(?:blob|raw|tree|edit)\/)?(?:refs\/heads\/)?(?![\da-f]{40}\/)[^/]+\/(.*)/;
const FORGE = /^(?:www\.)?git(?:hub|lab)\.com$/i;
const PAGES = /\.git(?:hub|lab)\.io$/i;
/** A site is built from such a folder, whose name is then in none of its addresses. */
const SITE_SOURCE = /(?:^|\/)_?(?:docs?|content|pages|site|website|www|src|source|static|public)\/$/;
const NOT_LITERAL = /^\.{0,2}$|[$}%@~#]/;

/** `lead` is what stands before the name, to its last slash. Where several files fit equally well, all are meant. */
export function meantBy(lead: string, bearers: readonly Named[], origin: Origin, index: NameIndex): Named[] {
  const [, host, onHost = ''] = WEB_ADDRESS.exec(lead) ?? [];
  if (host !== undefined) return onTheWeb(host, onHost, bearers, origin, index);

  const { from, prefix } = origin;
  const way = lead.replace(/^.*:/, '');
  const within = (base: string): Named[] =>
    index.groupByFolder(bearers).get(posix.join(base, way, './').replace(/^\.?\//, '')) ?? [];
  const beside = way.startsWith('/') ? [] : within(getFolderPrefix(from));
  if (beside.length > 0 && way.startsWith('.')) return beside;

  const segments = way.split('/').slice(0, -1);
  const literal = segments.slice(segments.findLastIndex((each) => NOT_LITERAL.test(each)) + 1);
  // A page's addresses count from its own folder, but a script's may count from wherever it is run.
  const { kind, hasRelativeAddresses } = getFormat(from);
  const isPage = kind === 'prose' || hasRelativeAddresses;
  const exact = isPage && beside.length > 0 ? beside : [...beside, ...within(prefix), ...within('')];
  if (exact.length === 0) return byEnding(literal, bearers, from);
  const tail = literal.map((each) => `${each}/`).join('');
  const searched = [...index.groupByFolder(bearers)].flatMap(([folder, named]) =>
    folder.endsWith(tail) && SEARCHED.test(folder.slice(0, folder.length - tail.length)) ? named : [],
  );
  return [...new Set([...exact, ...searched])];
}

/** A path may count from a folder that only a build knows, so the files whose folders end most like it are meant. */
function byEnding(written: readonly string[], bearers: readonly Named[], from: string): Named[] {
  const { importsByAddress = false } = getFormat(from);
  const scored = bearers.map((named) => {
    const folders = named.path.split('/').slice(0, -1);
    let shared = 0;
    // What is written was cut off at a space, which may lie within the name of a folder.
    while (
      shared < written.length &&
      ` ${folders.at(-1 - shared) ?? ''}`.endsWith(` ${written.at(-1 - shared) ?? ''}`)
    ) {
      shared++;
    }
    const isWhole = shared === folders.length && (shared > 0 || importsByAddress);
    return { named, shared, fits: named.isFull || isWhole || shared === written.length };
  });
  const most = scored.reduce((best, { shared }) => Math.max(best, shared), 0);
  return scored.flatMap(({ named, shared, fits }) => (fits && shared === most ? named : []));
}

function onTheWeb(
  host: string,
  way: string,
  bearers: readonly Named[],
  { prefix, remotes }: Origin,
  index: NameIndex,
): Named[] {
  const isPages = PAGES.test(host);
  const [, repository, folder = ''] = (!isPages && /git(?:hub|lab)/.test(host) && ON_BRANCH.exec(way)) || [];
  if (repository !== undefined) {
    const isOurs = remotes === '' || remotes.includes(repository.toLowerCase());
    return (isOurs && index.groupByFolder(bearers).get(folder)) || [];
  }
  if (host === '' || FORGE.test(host)) return [];
  // Nothing says on which host and below which path the repository is served, so only the end of an address counts.
  const isTop = way === '' || (isPages && /^[^/]+\/$/.test(way));
  const last = getBaseName(way.slice(0, -1));
  return [...index.groupByFolder(bearers)].flatMap(([own, named]) =>
    isTop || own === '' || own === prefix || SITE_SOURCE.test(own) || getBaseName(own.slice(0, -1)) === last
      ? named
      : [],
  );
}
