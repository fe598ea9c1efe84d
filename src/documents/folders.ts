// An edition may be a folder, which is then published as a whole.

import { groupBy, lastAtMost } from '../collections.js';
import type { Edition } from '../edition/code.js';
import { findTokens } from '../edition/mentions.js';
import { same } from '../edition/order.js';
import { read } from '../edition/read.js';
import type { Copy, Document } from './model.js';
import { documentKey, editionInPath, workingName } from './names.js';

export interface EditionFolder {
  /** With its slash. */
  path: string;
  /** The path without its edition, which the folders of the other editions share. */
  series: string;
  edition: Edition;
  members: [FolderMember, ...FolderMember[]];
}

export interface FolderMember {
  document: Document;
  copy: Copy;
}

/** Hidden files, and what only makes a page look and work as it does. */
const NO_CONTENT =
  /(?:^|\/)(?:\.|~\$|Thumbs\.db$|desktop\.ini$)|\.(?:s?css|[cm]?js|map|woff2?|[ot]tf|eot|ico)$/i;

export function findEditionFolders(documents: readonly Document[]): EditionFolder[] {
  const placed = documents.flatMap((document) =>
    document.copies.flatMap((copy) => {
      const folder = copy.working ? undefined : findFolder(copy);
      return folder ? [{ folder, member: { document, copy } }] : [];
    }),
  );
  return [...groupBy(placed, ({ folder }) => folder.path).values()].flatMap(([first, ...rest]) =>
    first ? [{ ...first.folder, members: [first.member, ...rest.map(({ member }) => member)] }] : [],
  );
}

function findFolder({ path, edition }: Copy): Omit<EditionFolder, 'members'> | undefined {
  const names = path.split('/').slice(0, -1);
  for (let depth = names.length - 1; edition && depth >= 0; depth--) {
    const name = names[depth] ?? '';
    const token = findTokens(name).find(({ text }) => {
      const reading = read(text, { short: true });
      return reading.valid && same(reading.edition, edition);
    });
    if (!token) continue;
    const above = names.slice(0, depth);
    const series = [...above, name.slice(0, token.start).replace(/(?<![a-z])v$/i, ''), name.slice(token.end)];
    return { path: `${[...above, name].join('/')}/`, series: series.join('/'), edition };
  }
  return undefined;
}

/** The paths in a folder, of all the repository's paths in order. */
export function pathsIn({ path: folder }: EditionFolder, ordered: readonly string[]): string[] {
  const lastBefore = (bound: string): number => lastAtMost(ordered, 0, (path) => Number(path >= bound));
  // "0" is the character that follows "/".
  return ordered.slice(lastBefore(folder) + 1, lastBefore(`${folder.slice(0, -1)}0`) + 1);
}

/**
 * The texts and attachments among some paths that lie in an edition's folder, by a name that their formats and
 * languages share, and that is the same in the folder of another edition.
 */
export function listContents(
  { path: folder, edition }: Pick<EditionFolder, 'path' | 'edition'>,
  paths: readonly string[],
): Map<string, string[]> {
  const named = paths.flatMap((path) => {
    const inner = path.startsWith(folder) ? path.slice(folder.length) : undefined;
    if (inner === undefined || NO_CONTENT.test(inner)) return [];
    const own = editionInPath(inner);
    const isCode = own?.reading.valid && own.reading.notation === 'code';
    // The folder `2e/` may also be where `2e1u.md` is filed.
    if (isCode && own.reading.valid && !same(own.reading.edition, edition)) return [];
    return [{ path, name: documentKey((isCode ? own : workingName(inner)).document) }];
  });
  return new Map(
    Array.from(
      groupBy(named, ({ name }) => name),
      ([name, files]) => [name, files.map(({ path }) => path)],
    ),
  );
}
