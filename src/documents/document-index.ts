import { posix } from 'node:path';
import { groupBy } from '../shared/collections.js';
import type { Address } from './addresses.js';
import type { Document } from './model.js';
import { parseWorkingPath, toDocumentKey } from './names.js';
import { fitsDocumentNotation, hasWeakEvidence } from './reviewers/links.js';
import { findEditionInPath, type NamedEdition } from './reviewers/paths.js';

/** An index of documents by the names that links use for them. */
export interface DocumentIndex {
  /** Finds the documents that a path from the repository's root would belong to. */
  findByPath(named: NamedEdition): Document[];
  /** Finds the documents that a web address or a partial path may refer to. */
  findByAddress(address: Address, named: NamedEdition): Document[];
}

/** These hosts serve a repository's own files. */
const CODE_HOST = /^(?:github\.com|raw\.githubusercontent\.com|gitlab\.com|codeberg\.org)$/;

export function createDocumentIndex(documents: readonly Document[]): DocumentIndex {
  const names = documents.flatMap((document) => listAliases(document).map((key) => ({ key, document })));
  const byKey = groupBy(names, ({ key }) => key);
  const byLastPart = groupBy(names, ({ key }) => posix.basename(key));
  const byAddress = groupBy(
    documents.flatMap((document) =>
      document.addresses.map((address) => ({ key: toDocumentKey(address), document })),
    ),
    ({ key }) => key,
  );
  const listDocuments = (entries: { document: Document }[] = []): Document[] => [
    ...new Set(entries.map(({ document }) => document)),
  ];

  return {
    findByPath: (named) => listDocuments(listLookupKeys(named).flatMap((key) => byKey.get(key) ?? [])),
    findByAddress({ host, path }, named) {
      const keys = listLookupKeys(named);
      const exact = listDocuments(keys.flatMap((key) => byAddress.get(`${host ?? ''}/${key}`) ?? []));
      if (exact.length > 0) return exact;
      // An address that is pinned to a commit refers to an old state, which later changes do not affect.
      if (/(?:^|\/)[\da-f]{40}\//.test(path)) return [];

      const suffixMatches = keys.flatMap((key) =>
        (key === '.' ? [] : (byLastPart.get(posix.basename(key)) ?? [])).filter(
          (name) => `/${key}`.endsWith(`/${name.key}`) || `/${name.key}`.endsWith(`/${key}`),
        ),
      );
      return listDocuments(suffixMatches).filter(
        (document) => mayBeServedBy(document, host) && fitsDocumentNotation(document, named),
      );
    },
  };
}

function listLookupKeys({ document, alternative }: NamedEdition): string[] {
  return [document, ...(alternative === undefined ? [] : [alternative])].map(toDocumentKey);
}

/** Lists a document's lookup keys. A configured name may differ from what the paths of the copies suggest. */
function listAliases({ name, copies, former, evidence }: Document): string[] {
  const paths = evidence === 'config' ? [...copies, ...former].map(({ path }) => path) : [];
  return [
    ...new Set(
      [name, ...paths.map((path) => (findEditionInPath(path) ?? parseWorkingPath(path)).document)].map(
        toDocumentKey,
      ),
    ),
  ];
}

/**
 * Tells whether a host may serve the document. If its permalinks name a site, `/terms/5e` on another site is somebody
 * else's terms.
 */
function mayBeServedBy(document: Document, host: string | undefined): boolean {
  if (host === undefined) return true;
  const ownHosts = document.addresses
    .map((address) => address.slice(0, address.indexOf('/')))
    .filter(Boolean);
  return ownHosts.length > 0 ? ownHosts.includes(host) || CODE_HOST.test(host) : !hasWeakEvidence(document);
}
