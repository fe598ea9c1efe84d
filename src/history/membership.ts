// Where several documents share their tags, a correction can also change which documents there are.

import { isHousekeeping } from '../documents/housekeeping.js';
import type { Copy, Document } from '../documents/model.js';
import { editionInPath } from '../documents/names.js';
import { previousOf, tagOf } from '../documents/standing.js';
import { sharedTags } from '../documents/tagged.js';
import { review, same } from '../edition/order.js';
import type { Shift } from '../meaning/model.js';
import { fileType } from '../readers/formats.js';
import type { Inquiry } from './inquiry.js';
import type { Revised } from './revisions.js';
import { fingerprintOf } from './version.js';

/** Adds to a correction that is being released the working files that it brings or drops. */
export async function noteMembership({ revisions, comparisons }: Revised, inquiry: Inquiry): Promise<void> {
  const { release, repository, config, shelf } = inquiry;
  if (!release?.reading.valid || sharedTags([release.tag]).length === 0) return;
  const { edition } = release.reading;
  const owned = release.documents.flatMap((document) =>
    document.copies
      .filter((copy) => copy.working && release.copies.includes(copy))
      .map((copy) => ({ document, copy })),
  );
  const [first] = owned;
  const previous = first && previousOf(first.document, edition, true);
  const tag =
    previous && review(previous, edition) === 'nothing' ? tagOf(first.document, previous)?.name : undefined;
  const paths = tag === undefined ? undefined : await shelf.pathsAt(tag);
  if (!first || !previous || tag === undefined || !paths) return;

  const here = new Set(repository.paths);
  const gone = new Map<string, string>();
  for (const path of paths) {
    if (
      here.has(path) ||
      fileType(path).kind !== 'prose' ||
      isHousekeeping(path) ||
      editionInPath(path) ||
      config.ignores(path)
    ) {
      continue;
    }
    const was = await shelf.atTag(tag, { path, format: '', working: true });
    const belonged =
      was && (first.document.evidence === 'tags' || same((await was.says()).edition, previous));
    if (belonged) gone.set(await fingerprintOf(was, edition), path);
  }

  const note = async (
    { document, copy }: { document: Document; copy: Copy },
    shift: Shift,
  ): Promise<void> => {
    const now = await shelf.now(copy);
    if (!now) return;
    const assessment = { shifts: [shift], english: true };
    revisions.push({
      document,
      copy,
      edition,
      previous,
      fingerprint: await fingerprintOf(now, edition),
      ...assessment,
    });
    const comparison = comparisons.find((each) => each.document === document.name);
    const { shifts = [], ...rest } = comparison?.assessment ?? {};
    if (comparison) comparison.assessment = { ...assessment, ...rest, shifts: [...shifts, shift] };
  };
  for (const each of owned) {
    const there = await shelf.copiesAt(tag, each.document);
    // A document that was only moved, or given another format, is still there.
    for (const [key, path] of gone) if (there.some((copy) => copy.path === path)) gone.delete(key);
    const now = there.length === 0 ? await shelf.now(each.copy) : undefined;
    if (now && !gone.delete(await fingerprintOf(now, edition))) {
      await note(each, { kind: 'document', removed: '', added: each.copy.path });
    }
  }
  for (const path of gone.values()) await note(first, { kind: 'document', removed: path, added: '' });
}
