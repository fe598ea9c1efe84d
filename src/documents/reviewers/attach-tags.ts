import type { Edition } from '../../notation/edition/code.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { getFormat } from '../../text/formats/lookup.js';
import { matchConfiguredCopy } from '../configured.js';
import { addWorkingFile, type DiscoveryInput, type DocumentGroups } from '../group.js';
import { isHousekeeping } from '../housekeeping.js';
import { parseWorkingPath, toDocumentKey } from '../names.js';
import { groupTagsByPrefix, listCodeEditions, type TagWithNotation } from './tags.js';

/** Tags with these prefixes apply to the whole repository: `2e1u`, `release/2e1u`, `edition-2e1u`. */
const SHARED_PREFIX = /^(?:\.|releases?|editions?|versions?|published)$/;

export function isSharedTagPrefix(prefix: string): boolean {
  return SHARED_PREFIX.test(prefix);
}

export function listSharedTags(names: readonly string[]): TagWithNotation[] {
  return [...groupTagsByPrefix(names)].flatMap(([prefix, tags]) => (SHARED_PREFIX.test(prefix) ? tags : []));
}

/** Creates a lookup from a document's key to the editions of its code tags: shared ones, and those with its name. */
export function createTaggedEditionLookup(names: readonly string[]): (key: string) => Edition[] {
  const byPrefix = [...groupTagsByPrefix(names)];
  return (key) =>
    listCodeEditions(
      byPrefix.flatMap(([prefix, tags]) =>
        SHARED_PREFIX.test(prefix) || containsName(key, prefix) ? tags : [],
      ),
    );
}

/** Tells whether a tag is shared by all documents, or has the name of the document with this key. */
export function isTagForDocument(tag: string, key: string): boolean {
  return [...groupTagsByPrefix([tag]).keys()].some(
    (prefix) => SHARED_PREFIX.test(prefix) || containsName(key, prefix),
  );
}

function containsName(key: string, prefix: string): boolean {
  return `/${key}/`.includes(`/${prefix}/`);
}

/** Assigns each document its tags, and adds the documents whose only evidence is tags. */
export function attachTags(groups: DocumentGroups, input: DiscoveryInput): void {
  const { tags: names } = input;
  const byPrefix = [...groupTagsByPrefix(names)];
  for (const [prefix, tags] of byPrefix.filter(([each]) => !SHARED_PREFIX.test(each))) {
    const within = (key: string): boolean => containsName(key, prefix);
    const owners = [...groups].filter(([key]) => within(key));
    for (const [, group] of owners) group.tags ??= tags;
    addTaggedFiles(groups, tags, input, { within, allProse: owners.length === 0 });
  }

  const shared = listSharedTags(names);
  const untagged = [...groups.values()].filter(({ tags }) => !tags);
  for (const group of untagged) {
    // With a file per edition and several documents, a bare tag applies only to those that have a file for it.
    if (groups.size === 1 || group.members.some(({ named }) => !named)) group.tags = shared;
  }
  addTaggedFiles(groups, shared, input, { within: () => true, allProse: untagged.length === 0 });
}

/**
 * Adds the prose files that have a placeholder for an edition. If two code tags or a release belong to no document,
 * adds all prose files.
 */
function addTaggedFiles(
  groups: DocumentGroups,
  tags: TagWithNotation[],
  { paths, config, getScan, releasing }: DiscoveryInput,
  { within, allProse }: { within: (key: string) => boolean; allProse: boolean },
): void {
  const codes = listCodeEditions(tags).length;
  if (codes === 0) return;
  const isConclusive = codes > 1 || tags.some(({ name, dotted }) => name === releasing && !dotted);
  const tagsAlone = allProse && isConclusive && config.documents.length === 0;
  const taken = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)));
  for (const path of paths) {
    if (getFormat(path).kind !== 'prose' || taken.has(path) || config.ignores(path)) continue;
    const { hint, placeholder } = getScan(path) ?? {};
    const wanted = (hint === true && placeholder !== undefined) || (tagsAlone && !isHousekeeping(path));
    if (!wanted || matchConfiguredCopy(path, config.documents)) continue;
    if (within(toDocumentKey(parseWorkingPath(path).document))) {
      addWorkingFile(groups, reviewers, path, 'tags').tags ??= tags;
    }
  }
}
