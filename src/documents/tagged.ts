import { fileType } from '../readers/formats.js';
import type { Survey } from './discover.js';
import { joinWorking, type Groups } from './group.js';
import { isHousekeeping } from './housekeeping.js';
import { documentKey, workingName } from './names.js';
import { codeEditions, tagLines, type NotedTag } from './tags.js';

/** Lines of tags that speak of the whole repository: `2e1u`, `release/2e1u`, `edition-2e1u`. */
const SHARED = /^(?:\.|releases?|editions?|versions?|published)$/;

export function sharedTags(names: readonly string[]): NotedTag[] {
  return [...tagLines(names)].flatMap(([line, tags]) => (SHARED.test(line) ? tags : []));
}

/** Gives each document its line of tags, and adds the documents that only tags show. */
export function attachTags(groups: Groups, names: readonly string[], survey: Survey): void {
  const lines = [...tagLines(names)];
  for (const [line, tags] of lines.filter(([each]) => !SHARED.test(each))) {
    const bearsName = (key: string): boolean => `/${key}/`.includes(`/${line}/`);
    const owners = [...groups].filter(([key]) => bearsName(key));
    for (const [, group] of owners) group.tags ??= tags;
    adopt(groups, tags, survey, { within: bearsName, allProse: owners.length === 0 });
  }

  const shared = sharedTags(names);
  const untagged = [...groups.values()].filter(({ tags }) => !tags);
  for (const group of untagged) {
    // With a file per edition, a bare tag can be told to mean a document only if there is no other.
    if (groups.size === 1 || group.members.some(({ named }) => !named)) group.tags = shared;
  }
  adopt(groups, shared, survey, { within: () => true, allProse: untagged.length === 0 });
}

/** Takes in the files that wait for an edition and, where two code tags are unaccounted for, all prose. */
function adopt(
  groups: Groups,
  tags: NotedTag[],
  { paths, config, scanOf }: Survey,
  { within, allProse }: { within: (key: string) => boolean; allProse: boolean },
): void {
  const codes = codeEditions(tags).length;
  if (codes === 0) return;
  const tagsAlone = allProse && codes > 1 && config.documents.length === 0;
  const taken = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)));
  for (const path of paths) {
    if (fileType(path).kind !== 'prose' || taken.has(path) || config.ignores(path)) continue;
    const { hint, placeholder } = scanOf(path) ?? {};
    const wanted = (hint === true && placeholder !== undefined) || (tagsAlone && !isHousekeeping(path));
    if (wanted && within(documentKey(workingName(path).document))) {
      joinWorking(groups, path, 'tags').tags ??= tags;
    }
  }
}
