// Django runs its migrations by the names under their "dependencies", so no rename puts them in order.

import { squashedUpTo, type Member } from '../../notation/numbering/members.js';
import { compareTiers, type Tiers } from '../../notation/numbering/tiers.js';
import { folderPrefix } from '../../shared/paths.js';
import type { Item } from './gather.js';
import type { Line, SequenceContext } from './line.js';

export const DJANGO_HELP =
  'if it has run nowhere yet, give it the next free number and name the migration before it under "dependencies"; or else run "makemigrations --merge"';

export function isDjango({ path, lead, rest }: Item, { files }: SequenceContext): boolean {
  const marker = `${folderPrefix(path)}__init__.py`;
  return (
    lead === '' &&
    /^_.*\.py$/.test(rest) &&
    /(?:^|\/)migrations\/[^/]*$/.test(path) &&
    files.startingWith(marker, { which: 'files', ignoredToo: true }).length > 0
  );
}

/** Returns a function that maps a number to the last one of a squashed migration that covers it, or else to itself. */
export function squashesIn({ groups }: Line): (value: Tiers) => Tiers {
  const squashes = groups.flatMap(({ value: [from = 0], members }) =>
    members.flat().flatMap((item) => {
      const to = squashedUpTo(item);
      return to === undefined ? [] : { from, to };
    }),
  );
  return (value) => {
    const [number = 0] = value;
    const ends = squashes.filter(({ from, to }) => from <= number && number < to).map(({ to }) => to);
    return ends.length > 0 ? [Math.max(...ends)] : value;
  };
}

/** Tells whether a later merge migration has joined this member's branch. An old merge cannot cover a new migration. */
export function isMerged(member: Member<Item>, context: SequenceContext): boolean {
  const { state } = context;
  return (
    isDjango(member[0], context) &&
    state.groups
      .flatMap(({ value, members }) => (compareTiers(value, member[0].value) > 0 ? members : []))
      .some((later) => /^_merge[_.]/.test(later[0].rest) && (state.isNew(later) || !state.isNew(member)))
  );
}
