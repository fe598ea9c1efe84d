import { groupBy } from '../../shared/collections.js';
import type { Edition } from '../../notation/edition/code.js';
import { findTokens, isDistinctive } from '../../notation/edition/mentions.js';
import { compare, distinct, follows, isAmong, same } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import type { Pattern } from '../../notation/pattern/pattern.js';
import type { Tag } from '../model.js';
import { documentKey, documentName } from '../names.js';

export interface NotedTag extends Tag {
  dotted: boolean;
}

/** The tags that end in an edition, by what stands before it: "terms" for `terms/2e1u`, "." for `2e1u`. */
export function tagLines(names: readonly string[]): Map<string, NotedTag[]> {
  const tags = names.flatMap((name) => {
    const { start = 0, end, reading } = findTokens(name).at(-1) ?? {};
    if (!reading?.valid || end !== name.length) return [];
    const line = documentKey(documentName(name.slice(0, start).replace(/(?<![a-z])v$/i, '')));
    const dotted = reading.notation === 'dotted';
    const modest = dotted || reading.edition.edition < 100 || isDistinctive(name.slice(start));
    return modest ? [{ line, name, edition: reading.edition, dotted }] : [];
  });
  return groupBy(tags, ({ line }) => line);
}

/** The tags that a config's pattern names. Being named, they count in any notation. */
export function tagsByPattern(names: readonly string[], pattern: Pattern, field: string | undefined): Tag[] {
  return names.flatMap((name) => {
    const fields = pattern.match(name);
    if (fields?.edition === undefined || (fields.name !== undefined && fields.name !== field)) return [];
    const reading = read(fields.edition, { short: true });
    return reading.valid ? [{ name, edition: reading.edition }] : [];
  });
}

export function codeEditions(tags: readonly NotedTag[]): Edition[] {
  return distinct(tags.map(({ dotted, edition }) => (dotted ? undefined : edition)));
}

/**
 * The tags that are editions of a document, in order. A dotted one looks like any software version,
 * so it counts only if code tags lead up to it or a copy declares it.
 */
export function countingTags(tags: readonly NotedTag[], declared: readonly Edition[]): Tag[] {
  const lastCode = codeEditions(tags).at(-1);
  const counted: Tag[] = [];
  for (const { name, edition, dotted } of tags.toSorted((a, b) => compare(a.edition, b.edition))) {
    const previous = counted.at(-1)?.edition;
    const ledUpTo =
      lastCode &&
      previous &&
      compare(edition, lastCode) >= 0 &&
      (same(edition, previous) || follows(edition, previous));
    if (!dotted || ledUpTo || isAmong(edition, declared)) counted.push({ name, edition });
  }
  return counted;
}
