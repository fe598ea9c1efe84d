import type { Edition } from '../../notation/edition/code.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { getFormat } from '../../text/formats/lookup.js';
import { joinWorking, type Groups, type Survey } from '../group.js';
import { isHousekeeping } from '../housekeeping.js';
import { documentKey, workingName } from '../names.js';
import { codeEditions, tagLines, type NotedTag } from './tags.js';

/** Lines of tags that speak of the whole repository: `2e1u`, `release/2e1u`, `edition-2e1u`. */
const SHARED = /^(?:\.|releases?|editions?|versions?|published)$/;

export function isSharedLine(line: string): boolean {
  return SHARED.test(line);
}

export function sharedTags(names: readonly string[]): NotedTag[] {
  return [...tagLines(names)].flatMap(([line, tags]) => (SHARED.test(line) ? tags : []));
}

/** The editions that code tags give to a document of this key: bare ones, and those that bear its name. */
export function taggedEditions(names: readonly string[]): (key: string) => Edition[] {
  const lines = [...tagLines(names)];
  return (key) =>
    codeEditions(lines.flatMap(([line, tags]) => (SHARED.test(line) || bearsName(key, line) ? tags : [])));
}

/** Whether a tag is a bare one, or bears the name of the document of this key. */
export function speaksOf(tag: string, key: string): boolean {
  return [...tagLines([tag]).keys()].some((line) => SHARED.test(line) || bearsName(key, line));
}

function bearsName(key: string, line: string): boolean {
  return `/${key}/`.includes(`/${line}/`);
}

/** Gives each document its line of tags, and adds the documents that only tags show. */
export function attachTags(groups: Groups, survey: Survey): void {
  const { tags: names } = survey;
  const lines = [...tagLines(names)];
  for (const [line, tags] of lines.filter(([each]) => !SHARED.test(each))) {
    const within = (key: string): boolean => bearsName(key, line);
    const owners = [...groups].filter(([key]) => within(key));
    for (const [, group] of owners) group.tags ??= tags;
    adopt(groups, tags, survey, { within, allProse: owners.length === 0 });
  }

  const shared = sharedTags(names);
  const untagged = [...groups.values()].filter(({ tags }) => !tags);
  for (const group of untagged) {
    // With a file per edition and several documents, a bare tag means only those that have a file for it.
    if (groups.size === 1 || group.members.some(({ named }) => !named)) group.tags = shared;
  }
  adopt(groups, shared, survey, { within: () => true, allProse: untagged.length === 0 });
}

/** Takes in the files that wait for an edition and, where two code tags or a release are unaccounted for, all prose. */
function adopt(
  groups: Groups,
  tags: NotedTag[],
  { paths, config, scanOf, releasing }: Survey,
  { within, allProse }: { within: (key: string) => boolean; allProse: boolean },
): void {
  const codes = codeEditions(tags).length;
  if (codes === 0) return;
  const isProof = codes > 1 || tags.some(({ name, dotted }) => name === releasing && !dotted);
  const tagsAlone = allProse && isProof && config.documents.length === 0;
  const taken = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)));
  for (const path of paths) {
    if (getFormat(path).kind !== 'prose' || taken.has(path) || config.ignores(path)) continue;
    const { hint, placeholder } = scanOf(path) ?? {};
    const wanted = (hint === true && placeholder !== undefined) || (tagsAlone && !isHousekeeping(path));
    if (wanted && within(documentKey(workingName(path).document))) {
      joinWorking(groups, reviewers, path, 'tags').tags ??= tags;
    }
  }
}
