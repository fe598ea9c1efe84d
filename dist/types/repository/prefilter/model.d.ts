/**
 * A fast test that lets a rule skip a text file: one whose selected lines match none of `forbid` and all of `require`.
 */
export interface Prefilter {
    forbid: readonly RegExp[];
    require: readonly RegExp[];
    lines: {
        firstLines?: number;
        lastLines?: number;
    };
}
/** Creates a prefilter that skips files without these words, which must contain no regular expression syntax. */
export declare function createWordPrefilter(words: string): Prefilter;
/** A group of files that are all tested with the same prefilters. */
export interface FileGroup {
    paths: readonly string[];
    prefilters: readonly Prefilter[];
}
