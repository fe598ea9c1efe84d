import type { Files } from '../../files/model.js';
import { flatMapAtOnce } from '../../scheduling.js';
import { count, figure } from '../../text/phrases.js';
import { CodeRefused, OptionError } from '../kind/errors.js';
import { requireFields } from '../kind/fields.js';
import type { Cover, Reach } from '../kind/reach.js';
import type { Condition } from './condition.js';

export interface Admission {
  /** The paths for which the condition does not hold. */
  refused(files: Files): Promise<ReadonlySet<string> | 'all'>;
  /** The changed files by which it has come to hold for a path. */
  causes: (files: Files, path: string) => string[];
  /** Whether it holds, as a sentence. */
  standing: (files: Files) => Promise<string>;
}

const AT_ONCE = 1000;

/** A rule's `when`, applied to what it covers. Throws an OptionError if it speaks of what the rule does not have. */
export function admission(condition: Condition, reach: Reach, cover: Cover): Admission {
  if (condition.forEach && cover === 'nothing') {
    throw new OptionError('This condition is about a file, and this kind of rule covers none.', ['when']);
  }
  requireFields(condition.fields, reach, 'when');

  const refused: Admission['refused'] = async (files) => {
    if (!condition.forEach) return (await condition.holds(files, reach.home, {})) ? new Set() : 'all';
    const unmet = await flatMapAtOnce(reach.select(files), AT_ONCE, async ({ path }) =>
      (await condition.holds(files, path, reach.fieldsOf(path))) ? [] : [path],
    );
    return new Set(unmet);
  };
  return {
    refused,
    causes: (files, path) =>
      files.changed().length > 0
        ? condition.turnedBy(files, path, condition.forEach ? reach.fieldsOf(path) : {})
        : [],
    async standing(files) {
      const all = reach.select(files).length;
      try {
        const unmet = await refused(files);
        if (unmet === 'all') return 'Its condition does not hold here, so it checks nothing.';
        return condition.forEach
          ? `Its condition holds for ${figure(all - unmet.size)} of the ${count(all, 'path')} that it covers here.`
          : 'Its condition holds here.';
      } catch (error) {
        if (!(error instanceof CodeRefused)) throw error;
        return 'Its condition runs a command. Pass --allow-code to see whether it holds here.';
      }
    },
  };
}
