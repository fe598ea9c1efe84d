// Which files make up one member of a series, and which only happen to have the same number.

import { groups, isUndo, type Numbered, type Series } from './series.js';
import { compareTiers, tiersKey, type Tiers } from './tiers.js';

/** One record, chapter or migration: its main file first, then its other formats and its pictures. */
export type Member<Item extends Numbered = Numbered> = [Item, ...Item[]];

/** All the members that have one number. */
export interface Rank<Item extends Numbered = Numbered> {
  value: Tiers;
  members: [Member<Item>, ...Member<Item>[]];
}

const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|tiff?|drawio|excalidraw|puml|plantuml|mmd|dot)$/i;
const DOCUMENT = /\.(?:mdx?|markdown|txt|rst|adoc|html?|docx?|pdf)$/i;
const DIRECTION = /(?:^|[-_.])(?:up|down|do|undo|rollback|revert)$|^(?:do|undo)\./;

/** In order of number. Among those of one number, the order of the items is kept. */
export function ranksOf<Item extends Numbered>({ items }: Series<Item>): Rank<Item>[] {
  const amount = (sort: Sort): number =>
    new Set(items.filter((item) => sortOf(item) === sort).map(({ text }) => text)).size;
  const main = amount('folder') > amount('file') ? 'folder' : amount('file') > 0 ? 'file' : 'picture';
  const isAttachment = (item: Item): boolean =>
    isUndo(item) || squashedUpTo(item) !== undefined || (sortOf(item) !== main && sortOf(item) !== 'file');

  return groups(items, ({ value }) => tiersKey(value))
    .flatMap((same): Rank<Item>[] => {
      const [first, ...others] = gather(same, isAttachment);
      return first ? [{ value: first[0].value, members: [first, ...others] }] : [];
    })
    .sort((a, b) => compareTiers(a.value, b.value));
}

/** The members that take a number which an earlier one has. 5a and 5b do not. */
export function rivalsIn<Item extends Numbered>({
  members,
}: Rank<Item>): [Member<Item>, ...Member<Item>[]][] {
  const variantOf = ([{ rest }]: Member<Item>): string => /^[a-z](?![a-z\d])/i.exec(rest)?.[0] ?? '';
  return groups(members, variantOf).flatMap(([first, ...others]) =>
    first && others.length > 0 ? [[first, ...others]] : [],
  );
}

/** The words of a name apart from its number, format, language and direction: "add-users" for `003_add_users.up.sql`. */
export function titleOf({ lead, rest, isFolder }: Numbered): string {
  const after = (isFolder ? rest : rest.replace(/\.[^.]*$/, ''))
    .normalize()
    .toLowerCase()
    .replace(/\.[a-z]{2}(?:[-_][a-z]{2,4})?$/, '')
    .replace(/^[^\p{L}\d]+/u, '')
    // "Scale up" and "Scale down" are two records.
    .replace(DOCUMENT.test(rest) ? '' : DIRECTION, '')
    .replace(/(?:\.[a-z]+){1,4}$/, '');
  return slugOf(after || lead.normalize().toLowerCase());
}

/** The words of a text, with a hyphen between each two. */
export function slugOf(text: string): string {
  return text
    .split(/[^\p{L}\p{M}\d]+/u)
    .filter(Boolean)
    .join('-');
}

/** The last number that Django's `0001_squashed_0050_x.py` stands for. It lies beside those that it replaces. */
export function squashedUpTo({ rest }: Numbered): number | undefined {
  const last = /_squashed_(\d+).*\.py$/.exec(rest)?.[1];
  return last === undefined ? undefined : Number(last);
}

export function isPicture({ rest }: Numbered): boolean {
  return PICTURE.test(rest);
}

type Sort = 'file' | 'folder' | 'picture';

function sortOf(item: Numbered): Sort {
  return item.isFolder ? 'folder' : isPicture(item) ? 'picture' : 'file';
}

function gather<Item extends Numbered>(
  items: readonly Item[],
  isAttachment: (item: Item) => boolean,
): Member<Item>[] {
  if (items.length === 1) return items.map((item) => [item]);
  const members: Member<Item>[] = [];
  const byTitle = new Map<string, Member<Item>>();
  const titled = items.map((item, index) => ({
    item,
    index,
    title: titleOf(item),
    late: Number(isAttachment(item)),
  }));
  for (const { item, title, late } of titled.toSorted(
    (a, b) => a.late - b.late || a.title.length - b.title.length,
  )) {
    const namesake = byTitle.get(title);
    const home =
      namesake && !namesake.some((other) => formatOf(other) === formatOf(item))
        ? namesake
        : (shorterTitles(title)
            .map((shorter) => byTitle.get(shorter))
            .find((member) => member && endingOf(member[0]) !== endingOf(item)) ??
          (late ? members[0] : undefined));
    if (home) home.push(item);
    else {
      const member: Member<Item> = [item];
      members.push(member);
      if (!namesake) byTitle.set(title, member);
    }
  }
  const places = new Map(titled.map(({ item, index }) => [item, index]));
  return members.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
}

/** "x-figure" and "x" for "x-figure-1". */
function shorterTitles(title: string): string[] {
  return [...title.matchAll(/-/g)].map(({ index }) => title.slice(0, index)).reverse();
}

/** All that tells two files of one title apart. */
function formatOf(item: Numbered): string {
  const ending = /(?:[-_](?:up|down|do|undo|rollback|revert))?(?:\..*)?$/is.exec(item.rest)?.[0] ?? '';
  return item.isFolder ? '/' : (isUndo(item) ? 'undo' : '') + ending;
}

export function endingOf({ rest, isFolder }: Numbered): string {
  return isFolder ? '/' : rest.slice(rest.lastIndexOf('.'));
}
