import type { Edition } from '../../notation/edition/code.js';
import { findTokens, isDistinctive } from '../../notation/edition/mentions.js';
import {
  compare,
  follows,
  isAmong,
  isSameEdition,
  listDistinctEditions,
} from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import type { Pattern } from '../../notation/pattern/pattern.js';
import { groupBy } from '../../shared/collections.js';
import type { Tag } from '../model.js';
import { buildDocumentName, toDocumentKey } from '../names.js';

export interface TagWithNotation extends Tag {
  dotted: boolean;
}

/** Groups the tags that end in an edition by their prefix: "terms" for `terms/2e1u`, "." for `2e1u`. */
export function groupTagsByPrefix(names: readonly string[]): Map<string, TagWithNotation[]> {
  const tags = names.flatMap((name) => {
    const { start = 0, end, reading } = findTokens(name).at(-1) ?? {};
    if (!reading?.valid || end !== name.length) return [];
    const prefix = toDocumentKey(buildDocumentName(name.slice(0, start).replace(/(?<![a-z])v$/i, '')));
    const dotted = reading.notation === 'dotted';
    const isPlausible = dotted || reading.edition.edition < 100 || isDistinctive(name.slice(start));
    return isPlausible ? [{ prefix, name, edition: reading.edition, dotted }] : [];
  });
  return groupBy(tags, ({ prefix }) => prefix);
}

/** Lists the tags that match a pattern in the config. Since they are configured, they count in any notation. */
export function listTagsByPattern(
  names: readonly string[],
  pattern: Pattern,
  field: string | undefined,
): Tag[] {
  return names.flatMap((name) => {
    const fields = pattern.match(name);
    if (fields?.edition === undefined || (fields.name !== undefined && fields.name !== field)) return [];
    const reading = read(fields.edition, { short: true });
    return reading.valid ? [{ name, edition: reading.edition }] : [];
  });
}

export function listCodeEditions(tags: readonly TagWithNotation[]): Edition[] {
  return listDistinctEditions(tags.map(({ dotted, edition }) => (dotted ? undefined : edition)));
}

/**
 * Selects the tags that are editions of a document, in order. A dotted one looks like any software version, so it
 * counts only if code tags lead up to it or a copy declares it.
 */
export function selectEditionTags(tags: readonly TagWithNotation[], declared: readonly Edition[]): Tag[] {
  const lastCode = listCodeEditions(tags).at(-1);
  const counted: Tag[] = [];
  for (const { name, edition, dotted } of tags.toSorted((a, b) => compare(a.edition, b.edition))) {
    const previous = counted.at(-1)?.edition;
    const continuesCodeTags =
      lastCode &&
      previous &&
      compare(edition, lastCode) >= 0 &&
      (isSameEdition(edition, previous) || follows(edition, previous));
    if (!dotted || continuesCodeTags || isAmong(edition, declared)) counted.push({ name, edition });
  }
  return counted;
}
