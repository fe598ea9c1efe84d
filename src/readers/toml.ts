import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import type { Data } from './content.js';
import { valueIn } from './passage.js';

/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
export function readToml(source: string, parsable: string): Data {
  const values: Data['values'] = [];
  const collect = (node: AST.TOMLContentNode, trail: string[], key?: string): void => {
    if (node.type === 'TOMLArray') for (const element of node.elements) collect(element, trail);
    else if (node.type === 'TOMLInlineTable') collectPairs(node.body, trail);
    else {
      const [start, end] = node.range;
      const typed = source.slice(start, end);
      const plain = node.kind === 'string' && typed === parsable.slice(start, end);
      values.push({ key, trail, value: valueIn(source, { start, end }, plain ? node.value : typed) });
    }
  };
  const collectPairs = (pairs: readonly AST.TOMLKeyValue[], trail: string[]): void => {
    for (const { key, value } of pairs) collect(value, [...trail, ...namesIn(key)]);
  };

  try {
    for (const node of parseTOML(parsable).body[0].body) {
      if (node.type === 'TOMLTable') collectPairs(node.body, namesIn(node.key));
      else {
        const trail = namesIn(node.key);
        collect(node.value, trail, trail.length === 1 ? trail[0]?.toLowerCase() : undefined);
      }
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { values: [], error: { detail: error.message, offset: error.index } };
  }
  return { values };
}

export function namesIn({ keys }: AST.TOMLKey): string[] {
  return keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
}
