// This module presents the files as they would be if the editor saved them all.

import { join } from 'node:path';
import { createDraftWithTexts, type Draft } from '../../linter/fix/draft.js';
import { applyResaving } from '../../linter/fix/edit.js';
import type { OpenedProject } from '../../linter/open-project.js';
import { findWriteObstacle, isOnDisk } from '../../repository/disk.js';
import { sortedIncludes } from '../../shared/collections.js';
import { canStore, decodeVerbatim, normaliseLineEnds, rewrite } from '../../shared/encoding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { getFormat } from '../../text/formats/lookup.js';

/** Lays unsaved texts over the repository. `texts` holds the open files' texts, by path from the root. */
export async function overlayUnsavedTexts(
  { repository, root }: OpenedProject,
  texts: ReadonlyMap<string, string>,
): Promise<Draft> {
  // An editor does not show the real bytes of a Word or PDF file. A half-typed baseline would stop the check.
  const paths = [...texts.keys()].filter((path) => !getFormat(path).isTranscribed && path !== BASELINE_FILE);
  const isListed = (path: string): boolean => sortedIncludes(repository.paths, path);
  const unsaved = new Map<string, Uint8Array>();

  for await (const file of repository.read(paths.filter(isListed))) {
    const bytes = 'bytes' in file && encodeLikeFile(file.bytes, texts.get(file.path) ?? '');
    if (bytes) unsaved.set(file.path, bytes);
  }
  for (const path of paths.filter((each) => !isListed(each))) {
    // An unlisted file that exists on the disk is one that git ignores.
    if (isOnDisk(join(root.folder, path)) || findWriteObstacle(root.folder, path)) continue;
    unsaved.set(path, Buffer.from(texts.get(path) ?? ''));
  }
  return createDraftWithTexts(repository, unsaved);
}

/**
 * Encodes a text with a file's encoding, byte order mark and line ends, all of which editors may hide. Returns
 * undefined if the file already has that text, or is not a text file.
 */
function encodeLikeFile(bytes: Uint8Array, editorText: string): Uint8Array | undefined {
  const [saved, text] = [decodeVerbatim(bytes), normaliseLineEnds(editorText)];
  if (saved === undefined || normaliseLineEnds(saved) === text) return undefined;
  const encoded = (canStore(text, bytes) ? rewrite(bytes, () => text) : undefined) ?? Buffer.from(text);
  const isCrlf = /\r?\n/.exec(saved.includes('\n') ? saved : editorText)?.[0] === '\r\n';
  return isCrlf ? applyResaving(encoded, { lineEnds: 'crlf' }) : encoded;
}
