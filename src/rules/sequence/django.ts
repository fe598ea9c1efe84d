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

/** Gives for a number the last that a squashed migration which covers it stands for, or else the number itself. */
export function squashesIn({ ranks }: Line): (value: Tiers) => Tiers {
  const squashes = ranks.flatMap(({ value: [from = 0], members }) =>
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

/** Whether a later merge migration has joined the branch that this one is on. An old merge knows no new migration. */
export function isMerged(member: Member<Item>, context: SequenceContext): boolean {
  const { line } = context;
  return (
    isDjango(member[0], context) &&
    line.ranks
      .flatMap(({ value, members }) => (compareTiers(value, member[0].value) > 0 ? members : []))
      .some((later) => /^_merge[_.]/.test(later[0].rest) && (line.isNew(later) || !line.isNew(member)))
  );
}
