// A file that belongs to no project is checked with those right beside it, and nothing is known of the folders there.

import type { Catalog } from '../../documents/model.js';
import { formatLocation, type Finding } from '../../shared/finding.js';

/** Tells the findings that hold whatever is in those folders. */
export function sureIn({ citations }: Catalog): (finding: Finding) => boolean {
  const intoFolders = citations
    .filter(({ missingFile }) => missingFile?.includes('/'))
    .flatMap((citation) => [citation, citation.linked ?? citation, ...citation.words]);
  const doubtful = new Set(intoFolders.map(({ at }) => formatLocation(at)));
  return ({ rule, location }) =>
    rule !== 'unused-disable' && !(rule === 'edition-citation' && doubtful.has(formatLocation(location)));
}
