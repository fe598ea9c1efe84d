// This module plans the edits that give a text a new date or version, each in the style of the old one.

import { restateDate } from '../../notation/date/restate.js';
import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import type { Edit, Location } from '../../shared/finding.js';
import type { Copy, DateKind, Declaration, StatedDate } from '../model.js';

/**
 * Lists the dates that a new edition replaces. The first adoption and the list of revisions are history, and beside
 * "Last updated" a different day of effect is a decision of its own.
 */
export function listMovingDates({ dates, date: main }: Pick<Copy, 'dates' | 'date'>): StatedDate[] {
  const updated =
    main?.place === 'configured wording' ? main : (dates.find(({ kind }) => kind === 'updated') ?? main);
  const moving = dates.filter(
    (each) =>
      each === updated ||
      each.kind === 'updated' ||
      (each.iso !== undefined && each.iso === updated?.iso) ||
      (each.place === 'datetime attribute' && each.kind === updated?.kind),
  );
  return moving.filter(({ kind }) => kind !== 'logged' && (!isSideKind(kind) || main?.kind === kind));
}

/** The day of the first adoption or of a review says nothing of a change, unless the text has no other. */
function isSideKind(kind: DateKind): boolean {
  return kind === 'original' || kind === 'reviewed';
}

/** Tells whether some date of a copy is later than the one of its kind was. */
export function hasDateMoved(
  { dates, date: main }: Pick<Copy, 'dates' | 'date'>,
  oldDates: readonly StatedDate[],
  oldMain: Pick<StatedDate, 'iso'>,
): boolean {
  return dates.some((date) => {
    if ((isSideKind(date.kind) && date !== main) || oldDates.some(({ text }) => text === date.text)) {
      return false;
    }
    const { iso: before } = oldDates.find(({ kind }) => kind === date.kind) ?? oldMain;
    return !date.iso || !before || (date.iso > before && !oldDates.some(({ iso }) => iso === date.iso));
  });
}

/** Plans the edits that set a copy's date. Returns undefined if it has none that can be rewritten. */
export function planDateEdits(copy: Pick<Copy, 'dates' | 'date'>, iso: string): Edit[] | undefined {
  const edits = listMovingDates(copy).map(({ at, text, conventions }) =>
    toEdit(at, text, restateDate(iso, text, conventions)),
  );
  return edits.length > 0 && edits.every((edit) => edit !== undefined) ? edits : undefined;
}

/** Plans the edits that set a working file's version. */
export function planVersionEdits({ declarations }: Copy, scheme: Scheme, edition: Edition): Edit[] {
  return declarations
    .filter(isRewritable)
    .flatMap((each) => toEdit(each.at, each.text, scheme.restate(edition, each)) ?? []);
}

/** A table of revisions needs a new row, which only a person can write. */
export function isRewritable({ place }: Declaration): boolean {
  return place !== 'revision table';
}

function toEdit({ path, region }: Location, was: string, text: string | undefined): Edit | undefined {
  return region && text !== undefined ? { location: { path, region }, was, text } : undefined;
}
