// An edition may be a folder, which is then published as a whole.

import type { Edition } from '../notation/edition/code.js';
import type { Scheme } from '../notation/scheme.js';
import { findLastAtMost, groupBy } from '../shared/collections.js';
import { findEditionTag } from './edition-status.js';
import type { Copy, Document, DocumentCopy } from './model.js';

export interface EditionFolder {
  /** The folder's path, with a trailing slash. */
  path: string;
  /** The path without its edition, which the folders of the other editions share. */
  series: string;
  scheme: Scheme;
  edition: Edition;
  members: [DocumentCopy, ...DocumentCopy[]];
}

export function findEditionFolders(documents: readonly Document[]): EditionFolder[] {
  const inFolders = documents.flatMap((document) =>
    document.copies.flatMap((copy) => {
      const folder =
        copy.working || !document.scheme.promisesReview ? undefined : findFolder(copy, document.scheme);
      return folder ? [{ folder, member: { document, copy } }] : [];
    }),
  );
  return [...groupBy(inFolders, ({ folder }) => folder.path).values()].flatMap(([first, ...rest]) =>
    first ? [{ ...first.folder, members: [first.member, ...rest.map(({ member }) => member)] }] : [],
  );
}

/** Finds the innermost folder on a copy's path that is named for its edition. */
export function findFolder(
  { path, edition }: Pick<Copy, 'path' | 'edition'>,
  scheme: Scheme,
): Omit<EditionFolder, 'members'> | undefined {
  const names = path.split('/').slice(0, -1);
  for (let depth = names.length - 1; edition && depth >= 0; depth--) {
    const name = names[depth] ?? '';
    const token = scheme.findInName(name).find(({ text }) => {
      const reading = scheme.read(text, { short: true });
      return reading.valid && scheme.equals(reading.edition, edition);
    });
    if (!token) continue;
    const above = names.slice(0, depth);
    const series = [...above, name.slice(0, token.start).replace(/(?<![a-z])v$/i, ''), name.slice(token.end)];
    return { path: `${[...above, name].join('/')}/`, series: series.join('/'), scheme, edition };
  }
  return undefined;
}

/** Finds the first tag that any of a folder's documents has for an edition. */
export function findFolderTag(members: readonly DocumentCopy[], edition: Edition): string | undefined {
  return members.map(({ document }) => findEditionTag(document, edition)).find(Boolean)?.name;
}

/** Lists the paths in a folder by binary search. `ordered` holds all the repository's paths, sorted. */
export function listPathsInFolder(
  { path: folder }: Pick<EditionFolder, 'path'>,
  ordered: readonly string[],
): string[] {
  const lastBefore = (bound: string): number => findLastAtMost(ordered, 0, (path) => Number(path >= bound));
  // "0" is the character that follows "/".
  return ordered.slice(lastBefore(folder) + 1, lastBefore(`${folder.slice(0, -1)}0`) + 1);
}
