import * as v from 'valibot';

export type OptionKeyPath = readonly (string | number)[];

/** Settings are valid one by one, but do not go together. `path` leads to the setting to report. */
export class OptionError extends Error {
  constructor(
    message: string,
    readonly path: OptionKeyPath = [],
    readonly atKey = path.length === 0,
  ) {
    super(message);
  }
}

/** A rule needs to run code from the config, and the user has not allowed that. */
export class CodeNotAllowedError extends Error {}

/** A condition needs the branch, but the tag that is being released is not on a branch. */
export class NoBranchError extends Error {}

/** Converts an error in a rule's settings to OptionErrors. Rethrows any other error. */
export function toOptionErrors(error: unknown): OptionError[] {
  if (error instanceof OptionError) return [error];
  if (!v.isValiError(error)) throw error;
  return convertSchemaIssues(error.issues);
}

export function convertSchemaIssues(issues: readonly v.BaseIssue<unknown>[]): OptionError[] {
  return issues.map(({ path = [], message }) => {
    const keys = path.map(({ key }) => (typeof key === 'number' ? key : String(key)));
    return new OptionError(message, keys, path.at(-1)?.origin === 'key');
  });
}
