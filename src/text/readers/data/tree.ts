// JSON, YAML and TOML are each walked once into this tree, so the code that uses it knows none of their parsers.

import type { SyntaxProblem } from '../content.js';
import type { Span } from '../passage.js';

/** A YAML key may be a whole collection, which is costly to stringify, so it stays an object until it is needed. */
export type DataKey = string | number | { toString(): string };

/** A value as it is written: the children are in the order of the source, and a repeated key occurs twice. */
export interface DataNode extends Span {
  /** A section is a TOML table with a header. It adds to what other sections have put below the same keys. */
  kind: 'scalar' | 'null' | 'alias' | 'list' | 'map' | 'section';
  /** These keys lead to the node from its parent. Only TOML has more than one, as in `a.b = 1`. */
  keys: readonly DataKey[];
  children?: DataNode[];
  /** A string has its text here, without quotation marks and escapes. Other scalars are read from the source. */
  text?: string;
  /** This is a scalar as programs see it. YAML leaves it out, because only its library can resolve tags and merges. */
  value?: unknown;
  /** An alias refers to this node. */
  target?: DataNode;
}

/** A text is not valid JSON, YAML or TOML. */
export class DataSyntaxError extends Error {
  constructor(
    readonly language: string,
    readonly breakage: Omit<SyntaxProblem, 'what'>,
  ) {
    super(breakage.detail);
  }
}
