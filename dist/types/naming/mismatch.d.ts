import { type Pattern } from './pattern.js';
/** Why a name does not match. */
export interface Mismatch {
    /** Of several, the one that it comes nearest to. */
    pattern: string;
    /** The first field that failed, unless the fault lies between the fields. */
    field?: string;
    /** A clause such as `the number "12" has 2 digits, not 4`. */
    reason: string;
    /** A name that does match. */
    suggestion?: string;
}
/**
 * Where only fields are wrong, `nearness` is above 1: the higher, the fewer they are and the more fixed text fits.
 * Else it is the share of the pattern that fits.
 */
export type Explanation = Mismatch & {
    nearness: number;
};
/** Explains names that do not match a pattern, by finding what would have to be let go for them to match. */
export declare function explainer(pattern: Pattern): (name: string) => Explanation;
export declare function nearestOf(explanations: readonly Explanation[]): Mismatch | undefined;
