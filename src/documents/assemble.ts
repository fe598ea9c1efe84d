import { groupBy } from '../shared/collections.js';
import { compareCopies, markTranslations } from './copy.js';
import { listFinals } from './edition-status.js';
import type { DiscoveryInput, DocumentGroups } from './group.js';
import type { Document } from './model.js';
import { listSharedTags } from './reviewers/attach-tags.js';
import { filterOwnStatements, listGroupTags } from './reviewers/attribution.js';
import { toCopy } from './reviewers/copies.js';

/** Builds documents from groups whose files have been scanned. */
export function assembleDocuments(
  groups: DocumentGroups,
  { config, getScan, tags: tagNames }: DiscoveryInput,
): Document[] {
  const shared = listSharedTags(tagNames);
  const withCopies = [...groups.values()].map((group) => {
    const copies = group.members.map((member) =>
      toCopy(member, filterOwnStatements(getScan(member.path), group), group.entry),
    );
    copies.sort((a, b) => compareCopies(group.scheme, a, b));
    const [marked, former] = markTranslations(copies, group.former ?? [], group.entry?.source);
    return { group, copies: marked, former };
  });
  const byTags = groupBy(withCopies, ({ group }) => group.tags);
  const divergedTags = new Set(
    [...byTags].flatMap(([groupTags, sharingGroups]) => {
      const latest =
        sharingGroups[0]?.group.scheme.distinct(sharingGroups.map(({ copies }) => copies.at(-1)?.edition)) ??
        [];
      return latest.length > 1 ? [groupTags] : [];
    }),
  );

  const documents = withCopies.map(({ group, copies, former }): Document => {
    const { name, scheme, evidence, members, entry } = group;
    // If documents share tags but are at different editions, a tag past one's latest edition belongs to another.
    const ceiling = divergedTags.has(group.tags) && !entry?.tag ? copies.at(-1)?.edition : undefined;
    const tags = listGroupTags(group, copies, tagNames, shared).filter(
      ({ edition }) => !ceiling || scheme.compare(edition, ceiling) <= 0,
    );
    const addresses = members.flatMap(
      ({ path }) => getScan(path)?.statements.flatMap(({ address }) => address ?? []) ?? [],
    );
    const editions = scheme.distinct([...copies, ...tags].map(({ edition }) => edition));
    return {
      name,
      evidence,
      scheme,
      entry,
      copies: copies.filter(({ path }) => !config.ignores(path)),
      tags,
      editions,
      finals: listFinals({ scheme, editions, former }),
      former,
      merged: [],
      addresses: [...new Set(addresses)],
      published: entry?.published ?? 'merged',
    };
  });
  return documents.filter(({ copies, former }) => copies.length + former.length > 0);
}
