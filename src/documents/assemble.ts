import { compareText } from '../collections.js';
import { compare, distinct } from '../edition/order.js';
import { toCopy } from './copies.js';
import type { Survey } from './discover.js';
import type { Group } from './group.js';
import type { Copy, Document, Tag } from './model.js';
import { countingTags, tagsByPattern } from './tags.js';

/** Makes a document of a group whose files have been scanned. */
export function assemble(
  group: Group,
  { config, scanOf }: Survey,
  tagNames: readonly string[],
  former: Copy[],
): Document {
  const { name, evidence, members, entry } = group;
  const all = members.map((member) => toCopy(member, scanOf(member.path), entry)).sort(byEdition);
  const held = distinct(all.map(({ edition }) => edition));
  const tags = tagsOf(group, all, tagNames);
  const addresses = members.flatMap(
    ({ path }) => scanOf(path)?.statements.flatMap(({ address }) => address ?? []) ?? [],
  );
  return {
    name,
    evidence,
    copies: all.filter(({ path }) => !config.ignores(path)),
    tags,
    editions: distinct([...held, ...tags.map(({ edition }) => edition)]),
    former,
    addresses: [...new Set(addresses)],
    published: entry?.published ?? 'merged',
  };
}

function tagsOf(
  { entry, field, tags = [] }: Group,
  copies: readonly Copy[],
  names: readonly string[],
): Tag[] {
  const declared = distinct(copies.map(({ edition }) => edition));
  const found = entry?.tag
    ? tagsByPattern(names, entry.tag, field).sort((a, b) => compare(a.edition, b.edition))
    : countingTags(tags, declared);
  // Tags beyond what a working file declares are another document's, or were made after this commit.
  const settled = copies.some(({ working }) => working) && copies.every(({ edition }) => edition);
  const latest = settled ? declared.at(-1) : undefined;
  return latest ? found.filter(({ edition }) => compare(edition, latest) <= 0) : found;
}

function byEdition(a: Copy, b: Copy): number {
  const order =
    a.edition && b.edition ? compare(a.edition, b.edition) : Number(!a.edition) - Number(!b.edition);
  return order || Number(a.working) - Number(b.working) || compareText(a.path, b.path);
}
