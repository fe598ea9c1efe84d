// This module finds the references that a rename would break, since --fix does not update them.

import type { FileRead, Repository } from '../../../repository/repository.js';
import type { UnlistedFiles } from '../../../repository/unlisted-files.js';
import { toArray } from '../../../shared/collections.js';
import { decode } from '../../../shared/encoding.js';
import { BASELINE_FILE } from '../../../shared/own-files.js';
import { getBaseName } from '../../../shared/paths.js';
import { joinShortenedList } from '../../../shared/strings/phrases.js';
import type { Span } from '../../../text/readers/passage.js';
import { detectReportAuthorship, mayBeReport } from '../../report-authorship.js';
import type { FixGuard } from '../guard.js';
import { createReferenceFinder } from './find.js';
import { extractSearchableText, hasHiddenAddresses } from './searchable.js';

const PROBE_BYTES = 8192;

/**
 * Searches every file for references to `wanted`, and returns a guard for the paths that have any. `updated` lists the
 * spans in each file of the links that are updated with a rename.
 */
export async function createReferenceGuard(
  wanted: readonly string[],
  repository: Repository,
  {
    prefix,
    unlisted,
    updated,
  }: { prefix: string; unlisted: UnlistedFiles; updated: ReadonlyMap<string, Span[]> },
): Promise<FixGuard> {
  const { paths, remotes } = unlisted;
  const find = createReferenceFinder([...repository.paths, ...paths], { prefix, remotes, wanted });
  const places = new Map<string, Set<string>>();
  const search = (path: string, bytes: Uint8Array): void => {
    const file = extractSearchableText(path, bytes, updated.get(path));
    const references = file ? [...find(path, file)] : [];
    if (references.length === 0 || isBaselineOrReport(path, bytes)) return;
    for (const { target, place } of references) {
      places.set(target, (places.get(target) ?? new Set()).add(place));
    }
  };

  let unsearchedReason: string | undefined;
  for await (const file of repository.read(repository.paths)) {
    if ('bytes' in file) search(file.path, file.bytes);
    else if (await mayContainReferences(file, repository)) {
      unsearchedReason ??= `${file.path} may refer to it, and could not be searched, since ${file.unread.reason}`;
    }
  }
  for await (const file of unlisted.read(paths)) if ('bytes' in file) search(file.path, file.bytes);

  return (path) => {
    const all = [...(places.get(path) ?? [])];
    if (all.length === 0) return unsearchedReason;
    const where = joinShortenedList(all, 'other place');
    return `that would break ${all.length > 1 ? 'the references' : 'the reference'} in ${where}. Rename it by hand, and update ${all.length > 1 ? 'those' : 'that'}`;
  };
}

/** Tells whether a file is our baseline or one of our reports, which name the very files that are to be renamed. */
function isBaselineOrReport(path: string, bytes: Uint8Array): boolean {
  if (getBaseName(path) === BASELINE_FILE) return true;
  const text = decode(bytes);
  return (
    text !== undefined && mayBeReport(text.slice(0, PROBE_BYTES)) && detectReportAuthorship(text) === 'ours'
  );
}

/** Tells whether an unread file may contain references. A link, a submodule or an oversized video has no text. */
async function mayContainReferences({ path }: FileRead, repository: Repository): Promise<boolean> {
  const { type, size } = repository.attributes(path);
  if (type !== 'file' || size === undefined) return false;
  const [head] = await toArray(repository.read([path], PROBE_BYTES));
  return !head || !('bytes' in head) || (!hasHiddenAddresses(path) && decode(head.bytes) !== undefined);
}
