import { isAlias, isMap, isNode, isScalar, parseDocument, visit, type Document, type Node } from 'yaml';
import type { Data } from './content.js';
import { valueIn, type Passage } from './passage.js';

/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
export function readYaml(source: string, parsable: string): Data {
  // The failsafe schema keeps every value a string, as typed.
  const document = parseDocument(parsable, { schema: 'failsafe', prettyErrors: false });
  const [error] = document.errors;
  if (error) return { values: [], error: { detail: error.message, offset: error.pos[0] } };

  const passage = (node: Node): Passage => {
    const [start = 0, end = 0] = node.range ?? [];
    const typed = source.slice(start, end);
    const plain = isScalar(node) && typed === parsable.slice(start, end);
    return valueIn(source, { start, end }, (plain ? String(node.value) : typed).trim());
  };

  const keys = topLevelKeys(document);
  const values: Data['values'] = [];
  visit(document, {
    Node(role, node) {
      const key = keys.get(node);
      const value = isAlias(node) && key ? (node.resolve(document) ?? node) : node;
      if (key || (isScalar(node) && role !== 'key')) values.push({ key, value: passage(value) });
    },
  });
  return { values };
}

function topLevelKeys({ contents }: Document): Map<Node, string> {
  const keys = new Map<Node, string>();
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    if (isScalar(key) && isNode(value)) keys.set(value, String(key.value).toLowerCase());
  }
  return keys;
}
