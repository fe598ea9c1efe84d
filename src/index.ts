import { verifyOptions, type CheckOptions } from './linter/options.js';
import type { Result } from './linter/result.js';
import type { SectionMap } from './notation/numbering/section-map.js';

export type {
  Catalog,
  Citation,
  Copy,
  Declaration,
  Document,
  Release,
  StatedDate,
} from './documents/model.js';
export type { Version } from './documents/versions/version.js';
export type { DocumentSummary, NewEditionSummary, ReleaseSummary } from './linter/result.js';
export { resolve, type BlankValue, type Form } from './notation/commonform/resolve.js';
export {
  compilePattern,
  type Extractor,
  type OwnType,
  type PatternOptions,
} from './notation/compile-pattern.js';
export { numbers, parse, regularExpression, type Edition, type Part } from './notation/edition/code.js';
export { compare, isUpgrade, next, review, type Review, type Step } from './notation/edition/order.js';
export { read, type ReadOptions } from './notation/edition/read.js';
export type { Fault, Malformed, Notation, Reading, Valid } from './notation/edition/reading.js';
export { spell, stringify, type EditionLike } from './notation/edition/write.js';
export {
  isNumbering,
  parseNumbering,
  renderNumbering,
  type Numbering,
  type NumberingComponent,
  type NumberingStyle,
} from './notation/numbering/abstract.js';
export {
  createSectionLibrary,
  createSectionMap,
  type MappedSection,
  type SectionLibrary,
  type SectionMap,
  type SectionMapSource,
  type Selection,
} from './notation/numbering/section-map.js';
export { SelectionError } from './notation/numbering/selection.js';
export { findSequences, type Sequence, type SequenceOptions } from './notation/numbering/sequences.js';
export { tieredNumbering, type TieredNumber } from './notation/numbering/tiered-number.js';
export type { Mismatch } from './notation/pattern/mismatch.js';
export { PatternError } from './notation/pattern/syntax.js';
export type { Scheme, SchemeName } from './notation/scheme.js';
export { getScheme } from './notation/schemes.js';
export type { CheckedText, RuleContext } from './rules/api/context.js';
export type { Entry, Files, OpenFile } from './rules/api/files.js';
export { defineRule, type Problem, type Rule } from './rules/api/rule.js';
export { SetupError } from './shared/errors.js';
export type {
  Creation,
  Edit,
  Exception,
  Finding,
  Fix,
  Level,
  Location,
  Notice,
  Region,
  RelatedLocation,
  Rename,
  Resaving,
} from './shared/finding.js';
export type { CheckOptions, Result };

/** Checks a repository as the command line does. Throws a SetupError if the run cannot start. */
export async function check(options: CheckOptions = {}): Promise<Result> {
  verifyOptions(options);
  const { checkProject } = await import('./hosts/engine-chunk.js');
  return (await checkProject(options)).result;
}

/** Reads a section map from a YAML or JSON file. Throws a SetupError if the file is not a valid section map. */
export async function loadSectionMap(file: string): Promise<SectionMap> {
  return (await import('./hosts/engine-chunk.js')).readSectionMap(file);
}
