import type { Scheme } from '../notation/scheme.js';
import { compareText, groupBy } from '../shared/collections.js';
import { listFinals } from './edition-status.js';
import type { Groups, Survey } from './group.js';
import type { Copy, Document } from './model.js';
import { ownScan, tagsOf } from './reviewers/attribution.js';
import { toCopy } from './reviewers/copies.js';
import { sharedTags } from './reviewers/tagged.js';

/** Makes documents of groups whose files have been scanned. */
export function assemble(groups: Groups, { config, scanOf, tags: tagNames }: Survey): Document[] {
  const shared = sharedTags(tagNames);
  const filled = [...groups.values()].map((group) => {
    const copies = group.members.map((member) =>
      toCopy(member, ownScan(scanOf(member.path), group), group.entry),
    );
    return { group, copies: copies.sort((a, b) => compareCopies(group.scheme, a, b)) };
  });
  const sharing = groupBy(filled, ({ group }) => group.tags);
  const outOfStep = new Set(
    [...sharing].flatMap(([line, sharers]) => {
      const latest =
        sharers[0]?.group.scheme.distinct(sharers.map(({ copies }) => copies.at(-1)?.edition)) ?? [];
      return latest.length > 1 ? [line] : [];
    }),
  );

  const documents = filled.map(({ group, copies }): Document => {
    const { name, scheme, evidence, members, entry, former = [] } = group;
    // Where documents that share their tags have gone separate ways, a tag beyond one's edition is another's.
    const ceiling = outOfStep.has(group.tags) && !entry?.tag ? copies.at(-1)?.edition : undefined;
    const tags = tagsOf(group, copies, tagNames, shared).filter(
      ({ edition }) => !ceiling || scheme.compare(edition, ceiling) <= 0,
    );
    const addresses = members.flatMap(
      ({ path }) => scanOf(path)?.statements.flatMap(({ address }) => address ?? []) ?? [],
    );
    const editions = scheme.distinct([...copies, ...tags].map(({ edition }) => edition));
    return {
      name,
      evidence,
      scheme,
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
  return documents
    .filter(({ copies, former }) => copies.length + former.length > 0)
    .sort((a, b) => compareText(a.name, b.name));
}

function compareCopies(scheme: Scheme, a: Copy, b: Copy): number {
  const order =
    a.edition && b.edition ? scheme.compare(a.edition, b.edition) : Number(!a.edition) - Number(!b.edition);
  return order || Number(a.working) - Number(b.working) || compareText(a.path, b.path);
}
