import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import type { Data } from './content.js';
import { valueIn } from './passage.js';

/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
export function readToml(source: string, parsable: string): Data {
  const values: Data['values'] = [];
  const collect = (node: AST.TOMLContentNode, key?: string): void => {
    if (node.type === 'TOMLArray') for (const element of node.elements) collect(element);
    else if (node.type === 'TOMLInlineTable') for (const pair of node.body) collect(pair.value);
    else {
      const [start, end] = node.range;
      const typed = source.slice(start, end);
      const plain = node.kind === 'string' && typed === parsable.slice(start, end);
      values.push({ key, value: valueIn(source, { start, end }, plain ? node.value : typed) });
    }
  };

  try {
    for (const node of parseTOML(parsable).body[0].body) {
      if (node.type === 'TOMLTable') for (const pair of node.body) collect(pair.value);
      else collect(node.value, simpleKey(node.key));
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { values: [], error: { detail: error.message, offset: error.index } };
  }
  return { values };
}

function simpleKey({ keys: [first, second] }: AST.TOMLKey): string | undefined {
  if (!first || second) return undefined;
  return (first.type === 'TOMLBare' ? first.name : first.value).toLowerCase();
}
