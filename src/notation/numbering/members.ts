// This module decides which files make up one member of a series, and which only happen to have the same number.

import { listGroups, isUndo, type NumberedName, type Series } from './series.js';
import { compareTiers, toTiersKey, type Tiers } from './tiers.js';

/** A member is one record, chapter or migration. Its main file comes first, then its other formats and its pictures. */
export type SeriesMember<Item extends NumberedName = NumberedName> = [Item, ...Item[]];

/** A group holds all the members that have the same number. */
export interface NumberGroup<Item extends NumberedName = NumberedName> {
  value: Tiers;
  members: [SeriesMember<Item>, ...SeriesMember<Item>[]];
}

// These endings are part of how `findSequences` reads names, and differ from the format records: the source
// of a diagram counts as a picture here.
const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|tiff?|drawio|excalidraw|puml|plantuml|mmd|dot)$/i;
const DOCUMENT = /\.(?:mdx?|markdown|txt|rst|adoc|html?|docx?|pdf)$/i;
const DIRECTION = /(?:^|[-_.])(?:up|down|do|undo|rollback|revert)$|^(?:do|undo)\./;

/** Groups the members of a series by number, in ascending order. Within a group, the items keep their order. */
export function groupByNumber<Item extends NumberedName>({ items }: Series<Item>): NumberGroup<Item>[] {
  const countNumbers = (type: ItemType): number =>
    new Set(items.filter((item) => getItemType(item) === type).map(({ text }) => text)).size;
  const main =
    countNumbers('folder') > countNumbers('file') ? 'folder' : countNumbers('file') > 0 ? 'file' : 'picture';
  const isAttachment = (item: Item): boolean =>
    isUndo(item) ||
    findLastSquashedNumber(item) !== undefined ||
    (getItemType(item) !== main && getItemType(item) !== 'file');

  return listGroups(items, ({ value }) => toTiersKey(value))
    .flatMap((same): NumberGroup<Item>[] => {
      const [first, ...others] = groupIntoMembers(same, isAttachment);
      return first ? [{ value: first[0].value, members: [first, ...others] }] : [];
    })
    .sort((a, b) => compareTiers(a.value, b.value));
}

/** Returns each set of members that share a number. Variants such as 5a and 5b are not duplicates. */
export function findDuplicateMembers<Item extends NumberedName>({
  members,
}: NumberGroup<Item>): [SeriesMember<Item>, ...SeriesMember<Item>[]][] {
  const getVariant = ([{ rest }]: SeriesMember<Item>): string => /^[a-z](?![a-z\d])/i.exec(rest)?.[0] ?? '';
  return listGroups(members, getVariant).flatMap(([first, ...others]) =>
    first && others.length > 0 ? [[first, ...others]] : [],
  );
}

/**
 * Returns the words of a name without its number, format, language and direction: "add-users" for
 * `003_add_users.up.sql`.
 */
export function getTitleSlug({ lead, rest, isFolder }: NumberedName): string {
  const after = (isFolder ? rest : rest.replace(/\.[^.]*$/, ''))
    .normalize()
    .toLowerCase()
    .replace(/\.[a-z]{2}(?:[-_][a-z]{2,4})?$/, '')
    .replace(/^[^\p{L}\d]+/u, '')
    // "Scale up" and "Scale down" are two records.
    .replace(DOCUMENT.test(rest) ? '' : DIRECTION, '')
    .replace(/(?:\.[a-z]+){1,4}$/, '');
  return hyphenateWords(after || lead.normalize().toLowerCase());
}

/** Joins the words of a text with hyphens. */
export function hyphenateWords(text: string): string {
  return text
    .split(/[^\p{L}\p{M}\d]+/u)
    .filter(Boolean)
    .join('-');
}

/**
 * Returns the last number that Django's `0001_squashed_0050_x.py` covers. It lies beside the migrations that it
 * replaces.
 */
export function findLastSquashedNumber({ rest }: NumberedName): number | undefined {
  const last = /_squashed_(\d+).*\.py$/.exec(rest)?.[1];
  return last === undefined ? undefined : Number(last);
}

export function isPicture({ rest }: NumberedName): boolean {
  return PICTURE.test(rest);
}

type ItemType = 'file' | 'folder' | 'picture';

function getItemType(item: NumberedName): ItemType {
  return item.isFolder ? 'folder' : isPicture(item) ? 'picture' : 'file';
}

function groupIntoMembers<Item extends NumberedName>(
  items: readonly Item[],
  isAttachment: (item: Item) => boolean,
): SeriesMember<Item>[] {
  if (items.length === 1) return items.map((item) => [item]);
  const members: SeriesMember<Item>[] = [];
  const byTitle = new Map<string, SeriesMember<Item>>();
  const titled = items.map((item, index) => ({
    item,
    index,
    title: getTitleSlug(item),
    attachmentOrder: Number(isAttachment(item)),
  }));
  for (const { item, title, attachmentOrder } of titled.toSorted(
    (a, b) => a.attachmentOrder - b.attachmentOrder || a.title.length - b.title.length,
  )) {
    const sameTitle = byTitle.get(title);
    const owner =
      sameTitle &&
      !sameTitle.some((other) => getDistinguishingSuffix(other) === getDistinguishingSuffix(item))
        ? sameTitle
        : (listTitlePrefixes(title)
            .map((shorter) => byTitle.get(shorter))
            .find((member) => member && getItemEnding(member[0]) !== getItemEnding(item)) ??
          (attachmentOrder ? members[0] : undefined));
    if (owner) owner.push(item);
    else {
      const member: SeriesMember<Item> = [item];
      members.push(member);
      if (!sameTitle) byTitle.set(title, member);
    }
  }
  const positions = new Map(titled.map(({ item, index }) => [item, index]));
  return members.sort(([a], [b]) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
}

/** Lists the prefixes of a title, longest first: "x-figure" and "x" for "x-figure-1". */
function listTitlePrefixes(title: string): string[] {
  return [...title.matchAll(/-/g)].map(({ index }) => title.slice(0, index)).reverse();
}

/** Returns the part of a name that distinguishes two files with the same title. */
function getDistinguishingSuffix(item: NumberedName): string {
  const ending = /(?:[-_](?:up|down|do|undo|rollback|revert))?(?:\..*)?$/is.exec(item.rest)?.[0] ?? '';
  return item.isFolder ? '/' : (isUndo(item) ? 'undo' : '') + ending;
}

export function getItemEnding({ rest, isFolder }: NumberedName): string {
  return isFolder ? '/' : rest.slice(rest.lastIndexOf('.'));
}
