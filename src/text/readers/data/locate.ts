// The tree follows the source, while rules ask by keys, so the nodes are indexed by the keys that lead to them.

import { lazy } from '../../../shared/collections.js';
import type { Span } from '../passage.js';
import type { DataNode, Key } from './tree.js';

/** One document. A YAML file may hold several. */
export interface Values {
  value: unknown;
  /** Of the value at these keys, or of the nearest above it. The whole has none. */
  spanOf(keys: readonly (string | number)[]): Span | undefined;
}

/** A node, and how many of its keys lead to a slot. */
type Visit = [node: DataNode, reached: number];

/** This stands for one path of keys. In TOML, several sections and dotted keys may pass through it. */
interface Slot {
  node: DataNode;
  visits: Visit[];
  slots?: Map<Key, Slot>;
}

/** Most files have no finding that needs a position, so the tree is asked for only when one does. */
export function locateValues(value: unknown, source: string, getTree: () => DataNode): Values {
  const getRoot = lazy(() => createSlot(getTree(), 0));
  return {
    value,
    spanOf(keys) {
      const root = getRoot();
      let slot = root;
      for (const key of keys) {
        const next = (slot.slots ??= indexBelow(slot)).get(key);
        if (!next) break;
        slot = next;
      }
      const { start, end } = slot.node;
      return slot === root ? undefined : { start, end: start + source.slice(start, end).trimEnd().length };
    },
  };
}

function createSlot(node: DataNode, reached: number): Slot {
  return { node, visits: [[node, reached]] };
}

/** Only one level is indexed at a time, because a look-up passes through few of the collections in a large file. */
function indexBelow({ visits }: Slot): Map<Key, Slot> {
  const slots = new Map<Key, Slot>();
  const add = (node: DataNode, index: number): void => {
    const key = node.keys[index] ?? '';
    const [known, isLast] = [slots.get(key), index === node.keys.length - 1];
    // A repeated key replaces the earlier one. A table that is only implied lies where the first key through it does.
    if (!known || (isLast && node.kind !== 'section')) slots.set(key, createSlot(node, index + 1));
    else {
      known.visits.push([node, index + 1]);
      if (isLast) known.node = node;
    }
  };
  for (const [node, reached] of visits) {
    if (reached < node.keys.length) add(node, reached);
    else for (const child of node.children ?? []) add(child, 0);
  }
  return slots;
}
