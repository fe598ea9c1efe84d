// Data as its programs see it, with the place of each value. The other readers keep values as they are typed.

import { parse as parseJson, evaluate, type ValueNode } from '@humanwhocodes/momoa';
import { getStaticTOMLValue, ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';
import { lazy } from '../collections.js';
import { messageOf } from '../errors.js';
import { fileType, isMarkdown } from './formats.js';
import { findFrontMatter } from './front-matter.js';
import type { Span } from './passage.js';

export type DataFormat = 'json' | 'jsonc' | 'yaml' | 'toml' | 'front-matter';

type Keys = readonly (string | number)[];

/** One document. A YAML file may hold several. */
export interface Values {
  value: unknown;
  /** Of the value at these keys, or of the nearest above it. The whole has none. */
  spanOf(keys: Keys): Span | undefined;
}

export interface Unreadable {
  /** What follows the file's name in a sentence. */
  fault: string;
  remedy: string;
  offset?: number;
}

/** Their programs allow comments in them. */
const WITH_COMMENTS =
  /\.jsonc$|(?:^|\/)(?:[jt]sconfig[^/]*|\.?devcontainer|\.eslintrc|\.vscode\/[^/]*)\.json$/i;

class Broken extends Error {
  constructor(
    readonly language: string,
    detail: string,
    readonly offset: number,
  ) {
    super(detail);
  }
}

export function formatOf(path: string): DataFormat | undefined {
  const { syntax } = fileType(path);
  if (syntax === 'json') return WITH_COMMENTS.test(path) ? 'jsonc' : 'json';
  return syntax === 'yaml' || syntax === 'toml' ? syntax : isMarkdown(path) ? 'front-matter' : undefined;
}

export function readValues(
  source: string | undefined,
  format: DataFormat | undefined,
  path: string,
): Values[] | Unreadable {
  if (source === undefined) {
    return { fault: 'does not hold text', remedy: 'save it as text, or take it out of the rule' };
  }
  if (!format) {
    return {
      fault: 'has an ending that names no format of data',
      remedy: 'give the rule a "format", such as json',
    };
  }
  try {
    if (format === 'front-matter') return frontMatter(source);
    if (format === 'yaml') return yaml(source);
    return [format === 'toml' ? toml(source) : json(source, format === 'jsonc' || WITH_COMMENTS.test(path))];
  } catch (error) {
    if (error instanceof RangeError) return { fault: 'is nested too deeply', remedy: 'make it simpler' };
    if (!(error instanceof Broken)) throw error;
    const detail = error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
    return {
      fault: `${format === 'front-matter' ? 'has front matter that ' : ''}is not valid ${error.language} (${detail})`,
      remedy: 'look here for a missing or stray quotation mark, bracket or comma',
      offset: Math.max(0, Math.min(error.offset, source.trimEnd().length - 1)),
    };
  }
}

function frontMatter(source: string): Values[] {
  const matter = findFrontMatter(source);
  if (!matter) return [{ value: {}, spanOf: () => undefined }];
  const { syntax, inside, bodyStart } = matter;
  if (bodyStart === undefined) throw new Broken(syntax.toUpperCase(), 'it never ends', inside.start - 1);
  const alone = '\n'.repeat(inside.start) + source.slice(inside.start, inside.end);
  return syntax === 'yaml' ? yaml(alone) : [toml(alone)];
}

function json(source: string, comments: boolean): Values {
  const tree = lazy(() => {
    try {
      return parseJson(source, comments ? { mode: 'jsonc', allowTrailingCommas: true } : {}).body;
    } catch (error) {
      if (error instanceof RangeError) throw error;
      throw new Broken(
        'JSON',
        messageOf(error).replace(/\.? \(\d+:\d+\)$/, ''),
        (error as { offset?: number }).offset ?? 0,
      );
    }
  });
  const childOf = (node: ValueNode, key: string | number): ValueNode | undefined => {
    if (node.type === 'Array') return node.elements[Number(key)]?.value;
    return node.type === 'Object'
      ? node.members.findLast(({ name }) => name.type === 'String' && name.value === key)?.value
      : undefined;
  };
  let value: unknown;
  try {
    // Many times as fast, and most files never need a place.
    value = JSON.parse(source);
  } catch {
    value = evaluate(tree());
  }
  return {
    value,
    spanOf(keys) {
      const node = deepest(tree(), keys, childOf);
      return node && { start: node.loc.start.offset, end: node.loc.end.offset };
    },
  };
}

function yaml(source: string): Values[] {
  const documents = [...parseAllDocuments(source, { prettyErrors: false, merge: true, logLevel: 'silent' })];
  const childOf = (node: unknown, key: string | number): unknown => {
    if (isSeq(node)) return node.items[Number(key)];
    const pair = isMap(node)
      ? node.items.find((each) => isScalar(each.key) && String(each.key.value) === key)
      : undefined;
    return pair && (pair.value ?? pair.key);
  };
  const all = documents.map((document): Values => {
    const [fault] = document.errors;
    if (fault) throw new Broken('YAML', fault.message, fault.pos[0]);
    let value: unknown;
    try {
      // An alias may hold itself, and a tag may make what JSON does not have.
      value = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 10_000 }) ?? null));
    } catch (error) {
      throw new Broken('YAML', messageOf(error).replace(/\n.*/s, ''), document.range[0]);
    }
    return {
      value,
      spanOf(keys) {
        const node = deepest<unknown>(document.contents, keys, childOf);
        const [start, end] = (isNode(node) ? node.range : undefined) ?? [];
        return start === undefined
          ? undefined
          : { start, end: start + source.slice(start, end).trimEnd().length };
      },
    };
  });
  const filled = all.filter(({ value }) => value !== null);
  return filled.length > 0 ? filled : [{ value: null, spanOf: () => undefined }];
}

function toml(source: string): Values {
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(source);
  } catch (error) {
    throw error instanceof ParseError ? new Broken('TOML', error.message, error.index) : error;
  }
  const spans = new Map<string, Span>();
  const mark = (keys: Keys, [start, end]: readonly [number, number]): void => {
    // A table that is only implied by a longer key lies where that does.
    for (let length = keys.length; length > 0; length--) {
      const name = JSON.stringify(keys.slice(0, length));
      if (length === keys.length || !spans.has(name)) spans.set(name, { start, end });
    }
  };
  const visit = (node: AST.TOMLContentNode | AST.TOMLKeyValue | AST.TOMLTable, keys: Keys): void => {
    if (node.type === 'TOMLKeyValue') {
      visit(node.value, [...keys, ...getStaticTOMLValue(node.key)]);
      return;
    }
    const own = node.type === 'TOMLTable' ? node.resolvedKey : keys;
    mark(own, node.type === 'TOMLTable' ? node.key.range : node.range);
    if (node.type === 'TOMLArray') {
      node.elements.forEach((element, index) => {
        visit(element, [...own, index]);
      });
    } else if (node.type !== 'TOMLValue') for (const pair of node.body) visit(pair, own);
    // JSON has no dates.
    else if ('datetime' in node) Object.assign(node, { value: node.datetime });
  };
  for (const node of program.body[0].body) visit(node, []);
  return {
    value: JSON.parse(JSON.stringify(getStaticTOMLValue(program))),
    spanOf: (keys) => spans.get(JSON.stringify(keys)),
  };
}

/** Goes down as far as the keys lead. The root itself does not count. */
function deepest<Node>(
  root: Node,
  keys: Keys,
  childOf: (node: Node, key: string | number) => Node | undefined,
): Node | undefined {
  let node: Node | undefined;
  for (const key of keys) {
    const child = childOf(node ?? root, key);
    if (child === undefined) break;
    node = child;
  }
  return node;
}
