// A working file that has lost its declaration is no longer a document, so only the previous tag shows that it was one.

import { findEditionTag, findPreviousFinal } from '../../../documents/edition-status.js';
import { DISCOVERY_HEAD_BYTES } from '../../../documents/first-blocks.js';
import type { Document, Release, Tag } from '../../../documents/model.js';
import { formatInTagNotation } from '../../../documents/phrases.js';
import { mayDeclare } from '../../../documents/reviewers/keys.js';
import { scanContent } from '../../../documents/scan.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { isReleasedBy } from '../../../documents/versions/tagged-files.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import { isSameText } from '../../../documents/versions/version.js';
import { sortedIncludes } from '../../../shared/collections.js';
import { isProseText } from '../../../text/formats/lookup.js';
import type { UncheckedCopy } from './model.js';

/** Finds the working files of the previous release whose words have changed and that now declare no edition. */
export async function findUndeclared(
  documents: readonly Document[],
  context: VersionContext,
): Promise<UncheckedCopy[]> {
  const { release, repository, config, versions } = context;
  const tag = release && findEarlierTag(release);
  if (!tag || !release.reading.valid) return [];
  const { scheme } = release;
  const { edition } = release.reading;
  const copies = new Set(documents.flatMap((document) => document.copies.map(({ path }) => path)));
  const candidates = ((await versions.listPathsAtTag(tag.name)) ?? []).filter(
    (path) =>
      isProseText(path) &&
      !copies.has(path) &&
      sortedIncludes(repository.paths, path) &&
      !config.ignores(path),
  );
  return mapInBatches(candidates, async (path): Promise<UncheckedCopy[]> => {
    const file = { path, format: '', working: true };
    const tagged = await versions.atTag(tag.name, file);
    if (
      !tagged ||
      !('bytes' in tagged.file) ||
      !mayDeclare(tagged.file.bytes.subarray(0, DISCOVERY_HEAD_BYTES))
    ) {
      return [];
    }
    const current = await versions.current(file);
    if (!current || (await isSameText(tagged, current))) return [];
    const parsed = await tagged.parse();
    const wasCopy = !('cause' in parsed) && scanContent(path, parsed).evidence;
    if (
      !wasCopy ||
      !scheme.equals((await tagged.readProse()).edition, tag.edition) ||
      !isReleasedBy(tag.name, path, config)
    ) {
      return [];
    }
    return [
      {
        path,
        name: formatInTagNotation(release, edition),
        isReleased: true,
        check: 'declaration',
        reason: `it said ${formatInTagNotation(release, tag.edition)} at the tag ${tag.name}, and its words have changed since`,
        remedy: `declare it as ${formatInTagNotation(release, edition)}, or add it to "ignore" in the config if it is no longer published`,
        fingerprint: await fingerprintVersion(current, scheme, edition),
      },
    ];
  });
}

/** Finds the tag of the edition that a release's working files come from. */
function findEarlierTag({ reading, documents, copies }: Release): Tag | undefined {
  const document = documents.find((each) =>
    each.copies.some((copy) => copy.working && copies.includes(copy)),
  );
  const previous = document && reading.valid ? findPreviousFinal(document, reading.edition, true) : undefined;
  return document && previous && findEditionTag(document, previous);
}
