import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { LIMITS } from '../../shared/limits.js';
import { DATA_HEAPS, forHeap, hasMore, keyMeter, LimitError } from './bounds.js';
import type { Data } from './content.js';
import { valueIn } from './passage.js';

/** A sign, a comment or a text in any of the four sorts of quotation marks. */
const TOKEN = /[=,.[{]|#.*|"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g;

/** The pairs and tables of a text. Throws a ParseError or a PastLimit. */
export function tomlBody(source: string): (AST.TOMLKeyValue | AST.TOMLTable)[] {
  const most = forHeap(LIMITS.tomlTokens, DATA_HEAPS);
  try {
    if (hasMore(source, TOKEN, most)) throw LimitError.amount(most, 'values and signs');
    return parseTOML(source).body[0].body;
  } catch (error) {
    // The parser passes the characters of a value to a function as its arguments.
    throw error instanceof RangeError ? new LimitError('it has a value that is too long to be read') : error;
  }
}

/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
export function readToml(source: string, parsable: string): Data {
  const values: Data['values'] = [];
  const weigh = keyMeter();
  const collect = (node: AST.TOMLContentNode, trail: string[], lists: number, key?: string): void => {
    weigh(trail);
    if (trail.length + lists > LIMITS.depth) throw LimitError.depth();
    if (node.type === 'TOMLArray') for (const element of node.elements) collect(element, trail, lists + 1);
    else if (node.type === 'TOMLInlineTable') collectPairs(node.body, trail, lists);
    else {
      const [start, end] = node.range;
      const typed = source.slice(start, end);
      const plain = node.kind === 'string' && typed === parsable.slice(start, end);
      values.push({ key, trail, value: valueIn(source, { start, end }, plain ? node.value : typed) });
    }
  };
  const collectPairs = (pairs: readonly AST.TOMLKeyValue[], trail: string[], lists = 0): void => {
    for (const { key, value } of pairs) collect(value, [...trail, ...namesIn(key)], lists);
  };

  try {
    for (const node of tomlBody(parsable)) {
      if (node.type === 'TOMLTable') collectPairs(node.body, namesIn(node.key));
      else {
        const trail = namesIn(node.key);
        collect(node.value, trail, 0, trail.length === 1 ? trail[0]?.toLowerCase() : undefined);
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
