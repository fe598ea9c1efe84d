// A file outside any project is checked with the other files in its folder. The subfolders are not read.

import type { Catalog } from '../../documents/model.js';
import { formatLocation, type Finding } from '../../shared/finding.js';

/** Creates a filter for the findings that are valid whatever the unread subfolders contain. */
export function createShallowFindingFilter({ citations }: Catalog): (finding: Finding) => boolean {
  const intoFolders = citations
    .filter(({ missingFile }) => missingFile?.includes('/'))
    .flatMap((citation) => [citation, citation.linked ?? citation, ...citation.words]);
  const unverifiable = new Set(intoFolders.map(({ at }) => formatLocation(at)));
  return ({ rule, location }) =>
    rule !== 'unused-disable' && !(rule === 'edition-citation' && unverifiable.has(formatLocation(location)));
}
