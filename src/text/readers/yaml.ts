import {
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  visit,
  type Document,
  type ErrorCode,
  type Node,
} from 'yaml';
import { keyMeter } from './bounds.js';
import type { Breakage, Data } from './content.js';
import { valueIn, type Passage } from './passage.js';
import { yamlDocument } from './yaml-documents.js';

type Explanation = Pick<Breakage, 'detail' | 'remedy'>;

const NOT_A_PAIR = {
  detail: 'a line is not of the form "key: value"',
  remedy: 'give each key a colon and then a space',
};
const EXPLANATIONS: Partial<Record<ErrorCode, Explanation>> = {
  BLOCK_AS_IMPLICIT_KEY: { detail: 'a value has a colon in it', remedy: 'put the value in quotation marks' },
  BAD_SCALAR_START: {
    detail: 'a value starts with a reserved sign',
    remedy: 'put the value in quotation marks',
  },
  UNEXPECTED_TOKEN: {
    detail: 'there is text where none can stand',
    remedy: 'put the whole value in one pair of quotation marks',
  },
  TAB_AS_INDENT: { detail: 'a line is indented with a tab', remedy: 'indent it with spaces' },
  MULTILINE_IMPLICIT_KEY: NOT_A_PAIR,
  MULTIPLE_DOCS: { detail: 'it holds more than one document', remedy: 'keep one document in each file' },
};

/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
export function readYaml(source: string, parsable: string): Data {
  // The failsafe schema keeps every value a string, as typed.
  const document = yamlDocument(parsable, { schema: 'failsafe' });
  const error = yamlFault(document, source);
  if (error) return { values: [], error };

  const passage = (node: Node): Passage => {
    const [start = 0, end = 0] = node.range ?? [];
    const typed = source.slice(start, end);
    const plain = isScalar(node) && typed === parsable.slice(start, end);
    return valueIn(source, { start, end }, (plain ? String(node.value) : typed).trim());
  };

  const keys = topLevelKeys(document);
  const values: Data['values'] = [];
  const anchors = new Map<string, Node>();
  const weigh = keyMeter();
  visit(document, {
    Node(role, node, ancestors) {
      if (node.anchor) anchors.set(node.anchor, node);
      const key = keys.get(node);
      const value = isAlias(node) && key ? (anchors.get(node.source) ?? node) : node;
      if (!key && !(isScalar(node) && role !== 'key')) return;
      const trail = ancestors.flatMap((each) => (isPair(each) ? [String(each.key)] : []));
      weigh(trail);
      values.push({ key, trail, value: passage(value) });
    },
  });
  return { values };
}

/** For a document that was parsed without the test of its keys. */
export function yamlFault(document: Document, source: string): Data['error'] {
  return syntaxFault(document) ?? keyFault(document, source);
}

function syntaxFault({ errors: [error] }: Document): Data['error'] {
  if (!error) return undefined;
  const explanation = error.message.startsWith('Implicit map keys') ? NOT_A_PAIR : EXPLANATIONS[error.code];
  return { detail: error.message, ...explanation, offset: error.pos[0] };
}

function keyFault({ contents }: Document, source: string): Data['error'] {
  // Without its space, `edition:1e` is valid YAML, but one word and no key.
  if (isScalar(contents) && /^[a-z]+:\S/i.test(String(contents.value))) {
    return { ...NOT_A_PAIR, offset: contents.range?.[0] ?? 0 };
  }
  const seen = new Set<string>();
  for (const { key } of isMap(contents) ? contents.items : []) {
    const [offset = 0, end = 0] = isNode(key) ? (key.range ?? []) : [];
    const name = source.slice(offset, end);
    if (seen.has(name)) {
      return { detail: `the key "${name}" is there twice`, remedy: 'keep one of them', offset };
    }
    seen.add(name);
  }
  return undefined;
}

function topLevelKeys({ contents }: Document): Map<Node, string> {
  const keys = new Map<Node, string>();
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    if (isScalar(key) && isNode(value)) keys.set(value, String(key.value).toLowerCase());
  }
  return keys;
}
