import { weaklyMemoised } from '../../../shared/collections.js';
import type { Breakage } from '../content.js';
import type { Span } from '../passage.js';

export type Keys = readonly (string | number)[];

/** One document. A YAML file may hold several. */
export interface Values {
  value: unknown;
  /** Of the value at these keys, or of the nearest above it. The whole has none. */
  spanOf(keys: Keys): Span | undefined;
}

/** A text is not valid in its language. */
export class Broken extends Error {
  constructor(
    readonly language: string,
    readonly breakage: Omit<Breakage, 'what'>,
  ) {
    super(breakage.detail);
  }
}

/** Finds nodes by their keys, as far down as those lead. The root itself does not count. */
export function descent<Node extends object>(
  childrenOf: (node: Node) => [string | number, Node][],
): (root: Node, keys: Keys) => Node | undefined {
  const index = weaklyMemoised((node: Node) => new Map(childrenOf(node)));
  return (root, keys) => {
    let node: Node | undefined;
    for (const key of keys) {
      const child = index(node ?? root).get(key);
      if (child === undefined) break;
      node = child;
    }
    return node;
  };
}
