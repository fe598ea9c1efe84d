import type { Rule } from '../rules/api/rule.js';
export interface CheckOptions {
    /** The folder to start from. The root is found from here. Default: the current folder. */
    cwd?: string;
    /** Report only the findings in these files and folders. */
    paths?: readonly string[];
    /** Compare with the merge base of this branch, tag or commit, and report what the change touches. */
    base?: string;
    /** With `base`, still report every finding. */
    all?: boolean;
    /** Further branches, or branch patterns, whose numbers must not be reused by new members of sequences. */
    against?: readonly string[];
    /** Check the files as the release of this tag, which need not exist yet. */
    release?: string;
    /** The config file, or false for none. Default: the one in the root. */
    config?: string | false;
    /** If false, also report the findings that the baseline records. */
    baseline?: boolean;
    /** Run the scripts and commands that the config names. */
    allowCode?: boolean;
    /** Rules of your own, made with `defineRule`, to run beside the built-in ones. */
    rules?: readonly Rule[];
}
/** Validates the options for callers in plain JavaScript. A schema would make every check load the schema library. */
export declare function verifyOptions(options: CheckOptions): void;
