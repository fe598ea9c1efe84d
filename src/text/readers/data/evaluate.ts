import { createKeyCounter } from '../bounds.js';
import type { DataNode, DataKey } from './tree.js';

type Table = Record<string, unknown>;

/** Builds the plain value of a tree whose root is a map. Its tables have no prototype, since a key may be __proto__. */
export function evaluateTree(tree: DataNode): unknown {
  const countKeys = createKeyCounter();
  const create = (isList: boolean): unknown => (isList ? [] : Object.create(null));
  const fill = (table: Table, { children = [] }: DataNode, above: readonly string[]): Table => {
    for (const child of children) {
      const trail = [...above, ...child.keys.map(String)];
      countKeys(trail);
      const own = child.children ? create(child.kind === 'list') : child.value;
      const descend = (holder: Table, key: DataKey, index: number): Table => {
        const next = child.keys[index + 1];
        return (holder[String(key)] ??= next === undefined ? own : create(typeof next === 'number')) as Table;
      };
      fill(child.keys.reduce(descend, table), child, trail);
    }
    return table;
  };
  // Rules expect only what JSON can hold, which has no infinite numbers.
  return JSON.parse(JSON.stringify(fill(create(false) as Table, tree, [])));
}
