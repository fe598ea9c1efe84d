import { evaluate, parse, type ValueNode } from '@humanwhocodes/momoa';
import { getErrorMessage } from '../../../shared/errors.js';
import { limitJson } from './json-bounds.js';
import { locateValues, type LocatedValues } from './locate.js';
import { DataSyntaxError, type DataNode } from './tree.js';

const TOKEN_SYMBOLS: Partial<Record<string, string>> = {
  LBrace: '"{"',
  RBrace: '"}"',
  LBracket: '"["',
  RBracket: '"]"',
};

/** Parses JSON, allowing comments and trailing commas. Throws a DataSyntaxError or a LimitError. */
export function readJsonTree(source: string): DataNode {
  limitJson(source);
  if (source.trim() === '') return { kind: 'null', keys: [], start: 0, end: 0 };
  return buildNode(parseJson(source, true), []);
}

export function parseJsonValues(source: string, comments: boolean): LocatedValues {
  limitJson(source);
  const parseBody = (): ValueNode => parseJson(source, comments, (name) => TOKEN_SYMBOLS[name]);
  let body: ValueNode | undefined;
  let value: unknown;
  try {
    // The built-in parser is many times as fast.
    value = JSON.parse(source);
  } catch {
    body = parseBody();
    value = JSON.parse(JSON.stringify(evaluate(body)));
  }
  return locateValues(value, source, () => {
    const tree = buildNode(body ?? parseBody(), []);
    // The parser's tree is several times as large as ours, so it must not stay in memory beside the index.
    body = undefined;
    return tree;
  });
}

function parseJson(
  source: string,
  comments: boolean,
  spellToken?: (name: string) => string | undefined,
): ValueNode {
  try {
    return parse(source, comments ? { mode: 'jsonc', allowTrailingCommas: true } : {}).body;
  } catch (error) {
    const detail = getErrorMessage(error)
      .replace(/\.? \(\d+:\d+\)$/, '')
      .replace(/token (\w+)/, (whole, name: string) => spellToken?.(name) ?? whole);
    throw new DataSyntaxError('JSON', { detail, offset: (error as { offset?: number }).offset ?? 0 });
  }
}

function buildNode(node: ValueNode, keys: DataNode['keys']): DataNode {
  const [start, end] = [node.loc.start.offset, node.loc.end.offset];
  if (node.type === 'Array') {
    const children = node.elements.map(({ value }, index) => buildNode(value, [index]));
    return { kind: 'list', keys, start, end, children };
  }
  if (node.type === 'Object') {
    const children = node.members.map(({ name, value }) =>
      buildNode(value, [name.type === 'String' ? name.value : name.name]),
    );
    return { kind: 'map', keys, start, end, children };
  }
  if (!('value' in node)) return { kind: 'null', keys, start, end };
  return {
    kind: 'scalar',
    keys,
    start,
    end,
    text: node.type === 'String' ? node.value : undefined,
    value: node.value,
  };
}
