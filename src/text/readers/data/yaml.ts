import {
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  type Document,
  type ErrorCode,
  type Node,
  type Pair,
} from 'yaml';
import { getErrorMessage } from '../../../shared/errors.js';
import type { SyntaxProblem } from '../content.js';
import { locateValues, type LocatedValues } from './locate.js';
import { DataSyntaxError, type DataNode, type DataKey } from './tree.js';
import { NO_ALIAS_LIMIT, parseSingleYamlDocument, parseYamlDocuments } from './yaml-documents.js';

type ErrorExplanation = Pick<SyntaxProblem, 'detail' | 'remedy'>;

const NOT_A_PAIR = {
  detail: 'a line is not of the form "key: value"',
  remedy: 'give each key a colon and then a space',
};
const EXPLANATIONS: Partial<Record<ErrorCode, ErrorExplanation>> = {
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

/** The items of `!!pairs` and `!!omap` are bare pairs without a position, so no index may lead to them. */
const NO_INDEX = -1;

/** Parses YAML, which must hold one document. Throws a DataSyntaxError or a LimitError. */
export function readYamlTree(source: string, original: string): DataNode {
  // The failsafe schema keeps every value a string, as typed.
  const document = parseSingleYamlDocument(source, { schema: 'failsafe' });
  verifyDocument(document, original);
  return buildTree(document);
}

/** Returns the values of the documents that are not empty, or else one empty document. */
export function parseYamlValues(source: string): LocatedValues[] {
  const all = Array.from(parseYamlDocuments(source, { merge: true, logLevel: 'silent' }), (document) => {
    verifyDocument(document, source);
    return locateValues(evaluateDocument(document), source, () => buildTree(document));
  });
  const filled = all.filter(({ value }) => value !== null);
  return filled.length > 0 ? filled : [{ value: null, findSpan: () => undefined }];
}

function evaluateDocument(document: Document.Parsed): unknown {
  try {
    // A tag may produce a value that JSON cannot hold.
    return JSON.parse(JSON.stringify(document.toJS(NO_ALIAS_LIMIT) ?? null));
  } catch (error) {
    throw new DataSyntaxError('YAML', {
      detail: getErrorMessage(error).replace(/\n.*/s, ''),
      offset: document.range[0],
    });
  }
}

function buildTree({ contents }: Document): DataNode {
  const anchors = new Map<string, DataNode>();

  const buildNode = (node: Node, keys: DataNode['keys']): DataNode => {
    const [start = 0, end = 0] = node.range ?? [];
    if (isAlias(node)) return { kind: 'alias', keys, start, end, target: anchors.get(node.source) };
    const own: DataNode = isScalar(node)
      ? { kind: 'scalar', keys, start, end, text: String(node.value).trim() }
      : { kind: isMap(node) ? 'map' : 'list', keys, start, end, children: [] };
    if (node.anchor) anchors.set(node.anchor, own);
    if (isCollection(node)) {
      own.children = node.items.flatMap((item, index) => {
        if (!isPair(item)) return isNode(item) ? buildNode(item, [index]) : [];
        const children = buildPair(item);
        return isMap(node) ? children : { kind: 'map', keys: [NO_INDEX], start, end, children };
      });
    }
    return own;
  };

  const buildPair = ({ key, value }: Pair): DataNode[] => {
    const keys: DataKey[] = [isNode(key) && !isScalar(key) ? key : String(key)];
    // A key may have an anchor, and a key that is a collection holds values of its own.
    const name = isNode(key) ? buildNode(key, keys) : undefined;
    const nodes = name?.children ? [name] : [];
    if (isNode(value)) nodes.push(buildNode(value, keys));
    else if (name) nodes.push({ kind: 'null', keys, start: name.start, end: name.end });
    return nodes;
  };

  return contents ? buildNode(contents, []) : { kind: 'null', keys: [], start: 0, end: 0 };
}

/** Throws if a document is invalid. The parser's own check for duplicate keys was turned off, so it is done here. */
function verifyDocument(document: Document, source: string): void {
  const problem = findSyntaxError(document) ?? findKeyError(document, source);
  if (problem) throw new DataSyntaxError('YAML', problem);
}

function findSyntaxError({ errors: [error] }: Document): DataSyntaxError['breakage'] | undefined {
  if (!error) return undefined;
  const explanation = error.message.startsWith('Implicit map keys') ? NOT_A_PAIR : EXPLANATIONS[error.code];
  return { detail: error.message, ...explanation, offset: error.pos[0] };
}

function findKeyError({ contents }: Document, source: string): DataSyntaxError['breakage'] | undefined {
  // Without its space, `edition:1e` is valid YAML, but it is a single word and not a key.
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
