// The parser's own getStaticTOMLValue writes a table called __proto__ into every object of the program.

import { ParseError, type AST } from 'toml-eslint-parser';
import { keyMeter } from '../bounds.js';
import type { Span } from '../passage.js';
import { namesIn, tomlBody } from '../toml.js';
import { Broken, type Keys, type Values } from './model.js';

type Table = Record<string | number, unknown>;

export function tomlValues(source: string): Values {
  const root = Object.create(null) as Table;
  const spans = new Map<string, Span>();
  const weigh = keyMeter();

  /** A table or a list that is only implied by a longer key lies where that does. */
  const put = (keys: Keys, value: unknown, [start, end]: readonly [number, number]): void => {
    weigh(keys);
    let holder = root;
    keys.forEach((key, index) => {
      const [next, name] = [keys[index + 1], JSON.stringify(keys.slice(0, index + 1))];
      if (next === undefined || !spans.has(name)) spans.set(name, { start, end });
      holder[key] ??= next === undefined ? value : typeof next === 'number' ? [] : Object.create(null);
      holder = holder[key] as Table;
    });
  };
  const visit = (node: AST.TOMLContentNode | AST.TOMLKeyValue | AST.TOMLTable, keys: Keys): void => {
    if (node.type === 'TOMLKeyValue') visit(node.value, [...keys, ...namesIn(node.key)]);
    // JSON has no dates.
    else if (node.type === 'TOMLValue') {
      put(keys, 'datetime' in node ? node.datetime : node.value, node.range);
    } else if (node.type === 'TOMLArray') {
      put(keys, [], node.range);
      for (const [index, element] of node.elements.entries()) visit(element, [...keys, index]);
    } else {
      const [own, range] =
        node.type === 'TOMLTable' ? [node.resolvedKey, node.key.range] : [keys, node.range];
      put(own, Object.create(null), range);
      for (const pair of node.body) visit(pair, own);
    }
  };

  try {
    for (const node of tomlBody(source)) visit(node, []);
  } catch (error) {
    throw error instanceof ParseError
      ? new Broken('TOML', { detail: error.message, offset: error.index })
      : error;
  }
  return { value: JSON.parse(JSON.stringify(root)), spanOf: (keys) => spans.get(JSON.stringify(keys)) };
}
