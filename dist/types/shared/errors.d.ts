/** The run could not start: its usage, config or environment is wrong. The message is for the user. */
export declare class SetupError extends Error {
    readonly name = "SetupError";
    /** The problems, with one line for each. */
    readonly problems: readonly string[];
    constructor(...problems: string[]);
}
export declare const EXIT: {
    readonly passed: 0;
    readonly findings: 1;
    readonly setup: 2;
    readonly internalError: 3;
};
export declare function getErrorMessage(error: unknown): string;
/** Returns the lines to show and the exit code for an error that ended a run. */
export declare function explainFailure(error: unknown): {
    lines: readonly string[];
    exitCode: number;
};
