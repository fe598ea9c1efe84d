// The tree follows the source, while rules ask by keys, so the nodes are indexed by the keys that lead to them.

import { lazy } from '../../../shared/collections.js';
import type { Span } from '../passage.js';
import type { DataNode, DataKey } from './tree.js';

/** The value of one document, with a way to locate its parts. A YAML file may hold several documents. */
export interface LocatedValues {
  value: unknown;
  /** Returns the span of the value at these keys, or of its nearest ancestor that exists. The root has no span. */
  findSpan(keys: readonly (string | number)[]): Span | undefined;
}

/** A node, and the number of its keys that lead to an index entry. */
type Visit = [node: DataNode, reached: number];

/** The index entry for one path of keys. In TOML, several sections and dotted keys may pass through it. */
interface IndexEntry {
  node: DataNode;
  visits: Visit[];
  entries?: Map<DataKey, IndexEntry>;
}

/** Pairs a value with its positions. Most files have no finding that needs one, so the tree is requested lazily. */
export function locateValues(value: unknown, source: string, getTree: () => DataNode): LocatedValues {
  const getRoot = lazy(() => createEntry(getTree(), 0));
  return {
    value,
    findSpan(keys) {
      const root = getRoot();
      let entry = root;
      for (const key of keys) {
        const next = (entry.entries ??= indexBelow(entry)).get(key);
        if (!next) break;
        entry = next;
      }
      const { start, end } = entry.node;
      return entry === root ? undefined : { start, end: start + source.slice(start, end).trimEnd().length };
    },
  };
}

function createEntry(node: DataNode, reached: number): IndexEntry {
  return { node, visits: [[node, reached]] };
}

/** Only one level is indexed at a time, because a look-up passes through few of the collections in a large file. */
function indexBelow({ visits }: IndexEntry): Map<DataKey, IndexEntry> {
  const entries = new Map<DataKey, IndexEntry>();
  const add = (node: DataNode, index: number): void => {
    const key = node.keys[index] ?? '';
    const [known, isLast] = [entries.get(key), index === node.keys.length - 1];
    // A repeated key replaces the earlier one. An implied table is located at the first key that passes through it.
    if (!known || (isLast && node.kind !== 'section')) entries.set(key, createEntry(node, index + 1));
    else {
      known.visits.push([node, index + 1]);
      if (isLast) known.node = node;
    }
  };
  for (const [node, reached] of visits) {
    if (reached < node.keys.length) add(node, reached);
    else for (const child of node.children ?? []) add(child, 0);
  }
  return entries;
}
