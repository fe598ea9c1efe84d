// The files as they would be if the editor saved them all.

import { join } from 'node:path';
import { withTexts, type Draft } from '../../linter/fix/draft.js';
import { resaved } from '../../linter/fix/edit.js';
import type { Opened } from '../../linter/open-project.js';
import { isOnDisk, findWriteObstacle } from '../../repository/disk.js';
import { sortedIncludes } from '../../shared/collections.js';
import { canStore, decodeVerbatim, normaliseLineEnds, rewrite } from '../../shared/encoding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { getFormat } from '../../text/formats/lookup.js';

/** `texts` are those of the open files, by their paths from the root. */
export async function overlay(
  { repository, root }: Opened,
  texts: ReadonlyMap<string, string>,
): Promise<Draft> {
  // Whatever an editor shows of a Word or PDF file is not its bytes. A baseline that is half typed would stop the check.
  const paths = [...texts.keys()].filter((path) => !getFormat(path).isTranscribed && path !== BASELINE_FILE);
  const isListed = (path: string): boolean => sortedIncludes(repository.paths, path);
  const unsaved = new Map<string, Uint8Array>();

  for await (const file of repository.read(paths.filter(isListed))) {
    const bytes = 'bytes' in file && savedOver(file.bytes, texts.get(file.path) ?? '');
    if (bytes) unsaved.set(file.path, bytes);
  }
  for (const path of paths.filter((each) => !isListed(each))) {
    // One that is on the disk all the same is ignored by git.
    if (isOnDisk(join(root.folder, path)) || findWriteObstacle(root.folder, path)) continue;
    unsaved.set(path, Buffer.from(texts.get(path) ?? ''));
  }
  return withTexts(repository, unsaved);
}

/**
 * A text in the encoding of a file, with its byte order mark and its line ends, all of which editors may hide.
 * Undefined if the file says that already, or holds no text.
 */
function savedOver(bytes: Uint8Array, typed: string): Uint8Array | undefined {
  const [saved, text] = [decodeVerbatim(bytes), normaliseLineEnds(typed)];
  if (saved === undefined || normaliseLineEnds(saved) === text) return undefined;
  const encoded = (canStore(text, bytes) ? rewrite(bytes, () => text) : undefined) ?? Buffer.from(text);
  const isCrlf = /\r?\n/.exec(saved.includes('\n') ? saved : typed)?.[0] === '\r\n';
  return isCrlf ? resaved(encoded, { lineEnds: 'crlf' }) : encoded;
}
