import { posix } from 'node:path';
import { groupBy } from '../shared/collections.js';
import type { Address } from './addresses.js';
import type { Document } from './model.js';
import { documentKey, workingName } from './names.js';
import { isFaint, mayBeWritten } from './reviewers/links.js';
import { editionInPath, type NamedEdition } from './reviewers/paths.js';

/** Finds documents by what links call them. */
export interface Directory {
  /** The documents that a path from the root would belong to. */
  at(named: NamedEdition): Document[];
  /** The documents that a web address or a partial path may mean. */
  meantBy(address: Address, named: NamedEdition): Document[];
}

/** Hosts that serve a repository's own files. */
const CODE_HOST = /^(?:github\.com|raw\.githubusercontent\.com|gitlab\.com|codeberg\.org)$/;

export function directoryOf(documents: readonly Document[]): Directory {
  const names = documents.flatMap((document) => aliasesOf(document).map((key) => ({ key, document })));
  const byKey = groupBy(names, ({ key }) => key);
  const byLastPart = groupBy(names, ({ key }) => posix.basename(key));
  const byAddress = groupBy(
    documents.flatMap((document) =>
      document.addresses.map((address) => ({ key: documentKey(address), document })),
    ),
    ({ key }) => key,
  );
  const owners = (entries: { document: Document }[] = []): Document[] => [
    ...new Set(entries.map(({ document }) => document)),
  ];

  return {
    at: (named) => owners(keysOf(named).flatMap((key) => byKey.get(key) ?? [])),
    meantBy({ host, path }, named) {
      const keys = keysOf(named);
      const exact = owners(keys.flatMap((key) => byAddress.get(`${host ?? ''}/${key}`) ?? []));
      if (exact.length > 0) return exact;
      // An address that is pinned to a commit leads into the past, whatever has happened since.
      if (/(?:^|\/)[\da-f]{40}\//.test(path)) return [];

      const alike = keys.flatMap((key) =>
        (key === '.' ? [] : (byLastPart.get(posix.basename(key)) ?? [])).filter(
          (name) => `/${key}`.endsWith(`/${name.key}`) || `/${name.key}`.endsWith(`/${key}`),
        ),
      );
      return owners(alike).filter((document) => mayLiveAt(document, host) && mayBeWritten(document, named));
    },
  };
}

function keysOf({ document, alternative }: NamedEdition): string[] {
  return [document, ...(alternative === undefined ? [] : [alternative])].map(documentKey);
}

/** A configured document's name need not be what the paths of its copies suggest. */
function aliasesOf({ name, copies, former, evidence }: Document): string[] {
  const paths = evidence === 'config' ? [...copies, ...former].map(({ path }) => path) : [];
  return [
    ...new Set(
      [name, ...paths.map((path) => (editionInPath(path) ?? workingName(path)).document)].map(documentKey),
    ),
  ];
}

/** Once its permalinks name a site, `/terms/5e` on any other site is somebody else's terms. */
function mayLiveAt(document: Document, host: string | undefined): boolean {
  if (host === undefined) return true;
  const homes = document.addresses.map((address) => address.slice(0, address.indexOf('/'))).filter(Boolean);
  return homes.length > 0 ? homes.includes(host) || CODE_HOST.test(host) : !isFaint(document);
}
