// The references that a rename would break, since --fix does not update them.

import type { FileRead, Repository } from '../../../repository/repository.js';
import type { UnlistedFiles } from '../../../repository/unlisted-files.js';
import { toArray } from '../../../shared/collections.js';
import { decode } from '../../../shared/encoding.js';
import { BASELINE_FILE } from '../../../shared/own-files.js';
import { getBaseName } from '../../../shared/paths.js';
import { joinShortenedList } from '../../../shared/strings/phrases.js';
import type { Span } from '../../../text/readers/passage.js';
import { authorshipOf, mayBeReport } from '../../report-authorship.js';
import type { Guard } from '../guard.js';
import { referenceFinder } from './find.js';
import { hasHiddenAddresses, searchable } from './searchable.js';

const HEAD_BYTES = 8192;

/**
 * Searches every file for references to `wanted`, and gives a guard for those. `updated` has, for each file, where
 * the links are that follow a rename.
 */
export async function brokenReferences(
  wanted: readonly string[],
  repository: Repository,
  {
    prefix,
    unlisted,
    updated,
  }: { prefix: string; unlisted: UnlistedFiles; updated: ReadonlyMap<string, Span[]> },
): Promise<Guard> {
  const { paths, remotes } = unlisted;
  const find = referenceFinder([...repository.paths, ...paths], { prefix, remotes, wanted });
  const places = new Map<string, Set<string>>();
  const search = (path: string, bytes: Uint8Array): void => {
    const file = searchable(path, bytes, updated.get(path));
    const references = file ? [...find(path, file)] : [];
    if (references.length === 0 || isRecord(path, bytes)) return;
    for (const { target, place } of references) {
      places.set(target, (places.get(target) ?? new Set()).add(place));
    }
  };

  let doubt: string | undefined;
  for await (const file of repository.read(repository.paths)) {
    if ('bytes' in file) search(file.path, file.bytes);
    else if (await mayHoldReferences(file, repository)) {
      doubt ??= `${file.path} may refer to it, and could not be searched, since ${file.unread.reason}`;
    }
  }
  for await (const file of unlisted.read(paths)) if ('bytes' in file) search(file.path, file.bytes);

  return (path) => {
    const all = [...(places.get(path) ?? [])];
    if (all.length === 0) return doubt;
    const where = joinShortenedList(all, 'other place');
    return `that would break ${all.length > 1 ? 'the references' : 'the reference'} in ${where}. Rename it by hand, and update ${all.length > 1 ? 'those' : 'that'}`;
  };
}

/** Our baseline and our reports name the very files that are to be renamed. */
function isRecord(path: string, bytes: Uint8Array): boolean {
  if (getBaseName(path) === BASELINE_FILE) return true;
  const text = decode(bytes);
  return text !== undefined && mayBeReport(text.slice(0, HEAD_BYTES)) && authorshipOf(text) === 'ours';
}

/** A link or a submodule has no text of its own, and neither has a film that is too large to read. */
async function mayHoldReferences({ path }: FileRead, repository: Repository): Promise<boolean> {
  const { type, size } = repository.attributes(path);
  if (type !== 'file' || size === undefined) return false;
  const [head] = await toArray(repository.read([path], HEAD_BYTES));
  return !head || !('bytes' in head) || (!hasHiddenAddresses(path) && decode(head.bytes) !== undefined);
}
