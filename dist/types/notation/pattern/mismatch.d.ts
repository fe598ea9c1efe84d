import { type Pattern } from './pattern.js';
/** The reason why a name does not match. */
export interface Mismatch {
    /** The pattern, or the closest one if there are several. */
    pattern: string;
    /** The first field that failed. It is absent if the problem lies between the fields. */
    field?: string;
    /** A clause such as `the number "12" has 2 digits, not 4`. */
    reason: string;
    /** A similar name that does match. */
    suggestion?: string;
}
/**
 * A mismatch with a score. If only fields are wrong, `nearness` is above 1, and rises with fewer wrong fields and more
 * matching fixed text. Otherwise it is the fraction of the pattern that matches.
 */
export type ScoredMismatch = Mismatch & {
    nearness: number;
};
/**
 * Creates a function that explains why a name does not match a pattern, by finding which parts of the pattern would
 * have to be relaxed for it to match.
 */
export declare function createMismatchExplainer(pattern: Pattern): (name: string) => ScoredMismatch;
export declare function pickClosestMismatch(explanations: readonly ScoredMismatch[]): Mismatch | undefined;
