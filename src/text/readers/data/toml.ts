import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { LIMITS } from '../../../shared/limits.js';
import { hasMoreMatches, LimitError, MAX_DATA_HEAP_FACTOR, scaleLimitToHeap } from '../bounds.js';
import { evaluateTree } from './evaluate.js';
import { locateValues, type LocatedValues } from './locate.js';
import { DataSyntaxError, type DataNode } from './tree.js';

/** This matches a punctuation mark, a comment, or a string in any of the four kinds of quotation marks. */
const TOKEN = /[=,.[{]|#.*|"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g;

/** Parses TOML. Throws a DataSyntaxError or a LimitError. */
export function readTomlTree(source: string): DataNode {
  const children = parseToml(source).map((node): DataNode => {
    if (node.type === 'TOMLKeyValue') return buildPair(node, 0);
    const [start, end] = node.key.range;
    const pairs = node.body.map((pair) => buildPair(pair, node.key.keys.length));
    return { kind: 'section', keys: node.resolvedKey, start, end, children: pairs };
  });
  return { kind: 'map', keys: [], start: 0, end: source.length, children };
}

export function parseTomlValues(source: string): LocatedValues {
  const tree = readTomlTree(source);
  // The parser's own getStaticTOMLValue writes a table called __proto__ into every object of the program.
  return locateValues(evaluateTree(tree), source, () => tree);
}

function parseToml(source: string): (AST.TOMLKeyValue | AST.TOMLTable)[] {
  const max = scaleLimitToHeap(LIMITS.tomlTokens, MAX_DATA_HEAP_FACTOR);
  try {
    if (hasMoreMatches(source, TOKEN, max)) throw LimitError.fromAmount(max, 'values and signs');
    return parseTOML(source).body[0].body;
  } catch (error) {
    if (error instanceof ParseError) {
      throw new DataSyntaxError('TOML', { detail: error.message, offset: error.index });
    }
    // The parser passes the characters of a value to a function as its arguments.
    throw error instanceof RangeError ? new LimitError('it has a value that is too long to be read') : error;
  }
}

function buildPair({ key, value }: AST.TOMLKeyValue, depth: number): DataNode {
  const names = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
  return buildNode(value, names, depth + names.length);
}

function buildNode(node: AST.TOMLContentNode, keys: DataNode['keys'], depth: number): DataNode {
  if (depth > LIMITS.depth) throw LimitError.fromDepth();
  const [start, end] = node.range;
  if (node.type === 'TOMLArray') {
    const children = node.elements.map((element, index) => buildNode(element, [index], depth + 1));
    return { kind: 'list', keys, start, end, children };
  }
  if (node.type === 'TOMLInlineTable') {
    return { kind: 'map', keys, start, end, children: node.body.map((pair) => buildPair(pair, depth)) };
  }
  // Rules expect only what JSON can hold, which has no dates.
  const value = 'datetime' in node ? node.datetime : node.value;
  return { kind: 'scalar', keys, start, end, text: node.kind === 'string' ? node.value : undefined, value };
}
