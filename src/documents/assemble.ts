import { among, compare, distinct, follows, same } from '../notation/edition/order.js';
import { read } from '../notation/edition/read.js';
import { compareText, groupBy } from '../shared/collections.js';
import { toCopy } from './reviewers/copies.js';
import { listFinals } from './edition-status.js';
import type { Group, Groups, Survey } from './group.js';
import type { Copy, Document, Tag } from './model.js';
import type { Scan } from './scan.js';
import { sharedTags } from './reviewers/tagged.js';
import { countingTags, tagsByPattern, type NotedTag } from './reviewers/tags.js';

/** Makes documents of groups whose files have been scanned. */
export function assemble(groups: Groups, { config, scanOf, tags: tagNames }: Survey): Document[] {
  const shared = sharedTags(tagNames);
  const filled = [...groups.values()].map((group) => {
    const copies = group.members.map((member) =>
      toCopy(member, ownScan(scanOf(member.path), group), group.entry),
    );
    return { group, copies: copies.sort(byEdition) };
  });
  const sharing = groupBy(filled, ({ group }) => group.tags);
  const outOfStep = new Set(
    [...sharing].flatMap(([line, sharers]) =>
      distinct(sharers.map(({ copies }) => copies.at(-1)?.edition)).length > 1 ? [line] : [],
    ),
  );

  const documents = filled.map(({ group, copies }): Document => {
    const { name, evidence, members, entry, former = [] } = group;
    // Where documents that share their tags have gone separate ways, a tag beyond one's edition is another's.
    const ceiling = outOfStep.has(group.tags) && !entry?.tag ? copies.at(-1)?.edition : undefined;
    const tags = tagsOf(group, copies, tagNames, shared).filter(
      ({ edition }) => !ceiling || compare(edition, ceiling) <= 0,
    );
    const addresses = members.flatMap(
      ({ path }) => scanOf(path)?.statements.flatMap(({ address }) => address ?? []) ?? [],
    );
    const editions = distinct([...copies, ...tags].map(({ edition }) => edition));
    return {
      name,
      evidence,
      copies: copies.filter(({ path }) => !config.ignores(path)),
      tags,
      editions,
      finals: listFinals({ editions, former }),
      former,
      merged: [],
      addresses: [...new Set(addresses)],
      published: entry?.published ?? 'merged',
    };
  });
  return documents
    .filter(({ copies, former }) => copies.length + former.length > 0)
    .sort((a, b) => compareText(a.name, b.name));
}

/** In a file that only tags make a document, a dotted number is its edition only if it fits the tags. */
function ownScan(scan: Scan | undefined, { evidence, tags = [] }: Group): Scan | undefined {
  if (!scan || evidence !== 'tags') return scan;
  const statements = scan.statements.filter(({ text }) => {
    const reading = read(text);
    if (reading.notation !== 'dotted') return true;
    return (
      reading.valid &&
      countingTags(tags, []).some(
        ({ edition }) => same(edition, reading.edition) || follows(reading.edition, edition),
      )
    );
  });
  return { ...scan, statements };
}

function tagsOf(
  { entry, field, tags, former = [] }: Group,
  copies: readonly Copy[],
  names: readonly string[],
  shared: readonly NotedTag[],
): Tag[] {
  if (entry?.tag) return tagsByPattern(names, entry.tag, field).sort((a, b) => compare(a.edition, b.edition));
  const declared = distinct(copies.map(({ edition }) => edition));
  if (tags) return countingTags(tags, declared);
  // A bare tag of a draft may be another document's, and would freeze a text that is still free.
  const isFiled = among(distinct([...copies, ...former].map(({ edition }) => edition)));
  return countingTags(shared, declared).filter(({ edition }) => !edition.draft && isFiled(edition));
}

function byEdition(a: Copy, b: Copy): number {
  const order =
    a.edition && b.edition ? compare(a.edition, b.edition) : Number(!a.edition) - Number(!b.edition);
  return order || Number(a.working) - Number(b.working) || compareText(a.path, b.path);
}
