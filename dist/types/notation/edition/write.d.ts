import { type Edition } from './code.js';
import { type Notation } from './reading.js';
/** An edition, or its code. */
export type EditionLike = Edition | string;
/** Converts an argument to an edition. Throws a TypeError with the reason if it is not one. */
export declare function toEdition(value: EditionLike): Edition;
/** Writes an edition as a code (`2e1u`), dotted (`2.1.0`) or spelled ("second edition, first update"). */
export declare function stringify(value: EditionLike, notation?: Notation): string;
/** Spells an edition in English: `4e1u2d` is "second draft of fourth edition, first update". */
export declare function spell(value: EditionLike): string;
/** Writes an edition as a document would state it. The spelled form is like "Fourth Edition, Second Draft". */
export declare function displayEdition(edition: Edition, notation: Notation): string;
