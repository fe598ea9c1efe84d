import { flatMapConcurrently } from '../../../shared/concurrency.js';
import { formatCount, formatInteger } from '../../../shared/strings/phrases.js';
import type { Files } from '../files.js';
import { CodeNotAllowedError, OptionError } from '../kind/errors.js';
import { requireFields } from '../kind/fields.js';
import type { TargetFiles, TargetType } from '../kind/target-files.js';
import { tryCondition, type Condition } from './condition.js';

export interface EvaluatedCondition {
  /** Returns the paths for which the condition does not hold, or `all` if it fails for the whole repository. */
  findUnmetPaths(files: Files): Promise<ReadonlySet<string> | 'all'>;
  /** Tells whether the condition had no result for some path. The rule then applies, since a release needs proof. */
  isAssumed: (files: Files) => boolean;
  /** Returns the changed files that have made the condition hold for a path. */
  causes: (files: Files, path: string) => string[];
  /** Returns a sentence that says whether the condition holds. */
  describeStatus: (files: Files) => Promise<string>;
}

const CONCURRENCY = 1000;

/** Applies a rule's `when` to its targets. Throws an OptionError if it needs files or fields that the rule lacks. */
export function evaluateCondition(
  condition: Condition,
  targets: TargetFiles,
  targetType: TargetType,
): EvaluatedCondition {
  if (condition.forEach && targetType === 'nothing') {
    throw new OptionError('This condition is about a file, and this kind of rule covers none.', ['when']);
  }
  requireFields(condition.fields, targets, 'when');

  const assumed = new WeakSet<Files>();
  const holds: Condition['holds'] = async (files, path, fields) => {
    const outcome = await tryCondition(condition, files, path, fields);
    if (outcome === undefined) assumed.add(files);
    return outcome ?? true;
  };
  const findUnmetPaths: EvaluatedCondition['findUnmetPaths'] = async (files) => {
    if (!condition.forEach) return (await holds(files, targets.home, {})) ? new Set() : 'all';
    const unmet = await flatMapConcurrently(targets.select(files), CONCURRENCY, async ({ path }) =>
      (await holds(files, path, targets.getFields(path))) ? [] : [path],
    );
    return new Set(unmet);
  };
  return {
    findUnmetPaths,
    isAssumed: (files) => assumed.has(files),
    causes: (files, path) =>
      files.changed().length > 0
        ? condition.findCauses(files, path, condition.forEach ? targets.getFields(path) : {})
        : [],
    async describeStatus(files) {
      const all = targets.select(files).length;
      try {
        const unmet = await findUnmetPaths(files);
        if (unmet === 'all') return 'Its condition does not hold here, so it checks nothing.';
        return condition.forEach
          ? `Its condition holds for ${formatInteger(all - unmet.size)} of the ${formatCount(all, 'path')} that it covers here.`
          : 'Its condition holds here.';
      } catch (error) {
        if (!(error instanceof CodeNotAllowedError)) throw error;
        return 'Its condition runs a command. Pass --allow-code to see whether it holds here.';
      }
    },
  };
}
