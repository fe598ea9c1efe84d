/** The run could not start: its usage, config or environment is wrong. The message is for the user. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
  /** The problems, with one line for each. */
  readonly problems: readonly string[];

  constructor(...problems: string[]) {
    super(problems.join('\n'));
    this.problems = problems;
  }
}

export const EXIT = { passed: 0, findings: 1, setup: 2, internalError: 3 } as const;

export function getErrorMessage(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}

/** Returns the lines to show and the exit code for an error that ended a run. */
export function explainFailure(error: unknown): { lines: readonly string[]; exitCode: number } {
  if (error instanceof SetupError) return { lines: error.problems, exitCode: EXIT.setup };
  const apology = 'This is a fault in editionlint, not in your documents. Please report it.';
  return { lines: [`${apology} ${getErrorMessage(error)}`], exitCode: EXIT.internalError };
}
