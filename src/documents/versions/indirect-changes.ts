// A change to an included file or a picture is a change to every copy that takes it in.

import { sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { findInclusions, listInclusionCandidates, type Inclusion } from '../../text/inclusions/find.js';
import type { Document } from '../model.js';
import type { ScansByPath } from '../scanner.js';
import type { VersionContext } from './context.js';
import { toCopyRef } from './copies-at-tag.js';

/** Sets `changedParts` on the copies that take in a changed file, and lists each such copy among the former ones. */
export async function markIndirectChanges(
  documents: readonly Document[],
  scans: ScansByPath,
  {
    repository: { change, paths },
    versions,
    config,
  }: Pick<VersionContext, 'repository' | 'versions' | 'config'>,
): Promise<void> {
  if (!change || change.files.size === 0) return;
  const inclusionsByPath = new Map<string, Pick<Inclusion, 'paths'>[]>();
  const listInclusions = async (path: string): Promise<Pick<Inclusion, 'paths'>[]> => {
    const known = inclusionsByPath.get(path);
    if (known) return known;
    const { kind, isRendered } = getFormat(path);
    const parsed =
      kind === 'prose' && !isRendered ? await (await versions.current(toCopyRef(path)))?.parse() : undefined;
    const found = parsed && !('cause' in parsed) ? findInclusions(path, parsed) : [];
    inclusionsByPath.set(path, found);
    return found;
  };

  for (const document of documents) {
    for (const copy of document.copies) {
      // The set grows as it is visited, by the files that each one takes in.
      const reached = new Set([copy.path]);
      for (const path of reached) {
        // Another file may have been scanned without a parse.
        const scanned = path === copy.path ? scans.get(path)?.inclusions : undefined;
        for (const inclusion of scanned ?? (await listInclusions(path))) {
          const found = listInclusionCandidates(inclusion, path).find(
            (each) => (change.files.has(each) || sortedIncludes(paths, each)) && !config.ignores(each),
          );
          if (found !== undefined) reached.add(found);
        }
      }
      const changedParts = [...reached].filter((path) => path !== copy.path && change.files.has(path));
      if (changedParts.length === 0) continue;
      copy.changedParts = changedParts;
      if (!change.files.has(copy.path)) document.former.push(copy);
    }
  }
}
