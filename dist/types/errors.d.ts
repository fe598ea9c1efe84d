/** The run could not start: its usage, config or environment is wrong. The message is for the user. */
export declare class SetupError extends Error {
    readonly name = "SetupError";
    /** One line for each thing that is wrong. */
    readonly problems: readonly string[];
    constructor(...problems: string[]);
}
export declare const EXIT: {
    readonly passed: 0;
    readonly findings: 1;
    readonly setup: 2;
    readonly fault: 3;
};
export declare function messageOf(error: unknown): string;
/** The lines to show and the exit code for whatever ended a run. */
export declare function explainFailure(error: unknown): {
    lines: readonly string[];
    exitCode: number;
};
