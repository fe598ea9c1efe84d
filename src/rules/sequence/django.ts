// Django runs its migrations by the names under their "dependencies", so no rename puts them in order.

import { findLastSquashedNumber, type SeriesMember } from '../../notation/numbering/members.js';
import { compareTiers, type Tiers } from '../../notation/numbering/tiers.js';
import { getFolderPrefix } from '../../shared/paths.js';
import type { SequenceItem } from './gather.js';
import type { SequenceState, SequenceContext } from './state.js';

export const DJANGO_HELP =
  'if it has run nowhere yet, give it the next free number and name the migration before it under "dependencies"; or else run "makemigrations --merge"';

export function isDjango({ path, lead, rest }: SequenceItem, { files }: SequenceContext): boolean {
  const marker = `${getFolderPrefix(path)}__init__.py`;
  return (
    lead === '' &&
    /^_.*\.py$/.test(rest) &&
    /(?:^|\/)migrations\/[^/]*$/.test(path) &&
    files.startingWith(marker, { which: 'files', ignoredToo: true }).length > 0
  );
}

/** Returns a function that maps a number to the last one of a squashed migration that covers it, or else to itself. */
export function createSquashResolver({ groups }: SequenceState): (value: Tiers) => Tiers {
  const squashes = groups.flatMap(({ value: [from = 0], members }) =>
    members.flat().flatMap((item) => {
      const to = findLastSquashedNumber(item);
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
export function hasMergeMigration(member: SeriesMember<SequenceItem>, context: SequenceContext): boolean {
  const { state } = context;
  return (
    isDjango(member[0], context) &&
    state.groups
      .flatMap(({ value, members }) => (compareTiers(value, member[0].value) > 0 ? members : []))
      .some((later) => /^_merge[_.]/.test(later[0].rest) && (state.isNew(later) || !state.isNew(member)))
  );
}
