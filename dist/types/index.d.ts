import type { CheckOptions } from './options.js';
import type { Result } from './result.js';
export { numbers, parse, regularExpression, type Edition, type Part } from './edition/code.js';
export { compare, isUpgrade, next, review, type Review, type Step } from './edition/order.js';
export { read, type ReadOptions } from './edition/read.js';
export type { Fault, Malformed, Notation, Reading, Valid } from './edition/reading.js';
export { spell, stringify, type EditionLike } from './edition/write.js';
export { SetupError } from './errors.js';
export { defineRule, type Problem, type Rule } from './rules/rule.js';
export type { Catalog, Citation, Copy, Declaration, Document, Regression, Release, Revision, Rewording, } from './documents/model.js';
export type { Exception, Finding, Level, Location, Notice, Region, RelatedLocation } from './finding.js';
export type { DocumentSummary, NewEditionSummary, ReleaseSummary } from './result.js';
export type { CheckOptions, Result };
/** Checks a repository as the command line does. Throws a SetupError if the run cannot start. */
export declare function check(options?: CheckOptions): Promise<Result>;
