"use strict";
// This file imports nothing: it is also shipped alone, as CommonJS, for `require('editionlint/parse')`.
Object.defineProperty(exports, "__esModule", { value: true });
exports.regularExpression = exports.numbers = void 0;
exports.parse = parse;
exports.fromValues = fromValues;
/** The names of the numbers, in the order in which they are written. */
exports.numbers = ['edition', 'update', 'correction', 'draft'];
/** Matches a whole code, with one group for each of `numbers`. */
exports.regularExpression = /^([1-9][0-9]*)e(?:([1-9][0-9]*)u)?(?:([1-9][0-9]*)c)?(?:([1-9][0-9]*)d)?$/;
/** Reads a code such as `2e1u3c`. Anything else gives `false`, as does a number too large to hold exactly. */
function parse(code) {
    const match = typeof code === 'string' && exports.regularExpression.exec(code);
    if (!match)
        return false;
    const values = exports.numbers.map((_, index) => Number(match[index + 1] ?? 0));
    return values.every(Number.isSafeInteger) && fromValues(values);
}
/** Builds an edition from values in the order of `numbers`, where 0 stands for an absent number. */
function fromValues([edition = 1, update, correction, draft]) {
    return {
        edition,
        ...(update ? { update } : {}),
        ...(correction ? { correction } : {}),
        ...(draft ? { draft } : {}),
    };
}
