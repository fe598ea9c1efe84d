import * as v from 'valibot';

export type KeyPath = readonly (string | number)[];

/** Settings that are each valid do not go together. `path` leads to the one to blame. */
export class OptionError extends Error {
  constructor(
    message: string,
    readonly path: KeyPath = [],
    readonly atKey = path.length === 0,
  ) {
    super(message);
  }
}

/** A rule has come to code of the config's own, which the user has not allowed. */
export class CodeRefused extends Error {}

/** A condition asks for the branch, and the tag that is being released is on none. */
export class NoBranch extends Error {}

/** What is wrong with a rule's settings. Throws any other error on. */
export function faultsOf(error: unknown): OptionError[] {
  if (error instanceof OptionError) return [error];
  if (!v.isValiError(error)) throw error;
  return faultsIn(error.issues);
}

export function faultsIn(issues: readonly v.BaseIssue<unknown>[]): OptionError[] {
  return issues.map(({ path = [], message }) => {
    const keys = path.map(({ key }) => (typeof key === 'number' ? key : String(key)));
    return new OptionError(message, keys, path.at(-1)?.origin === 'key');
  });
}
