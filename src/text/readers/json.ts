import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { messageOf } from '../../shared/errors.js';
import { keyMeter } from './bounds.js';
import type { Data } from './content.js';
import { limitJson } from './json-bounds.js';
import { valueIn } from './passage.js';

export function readJson(source: string): Data {
  limitJson(source);
  const values: Data['values'] = [];
  const weigh = keyMeter();
  const collect = (node: ValueNode, trail: string[], top: boolean, key?: string): void => {
    weigh(trail);
    if (node.type === 'Array') for (const { value } of node.elements) collect(value, trail, false);
    else if (node.type === 'Object') {
      for (const { name, value } of node.members) {
        const own = name.type === 'String' ? name.value : name.name;
        collect(value, [...trail, own], false, top ? own.toLowerCase() : undefined);
      }
    } else if (node.type !== 'Null') {
      const span = { start: node.loc.start.offset, end: node.loc.end.offset };
      const typed = node.type === 'String' ? node.value : source.slice(span.start, span.end);
      values.push({ key, trail, value: valueIn(source, span, typed) });
    }
  };

  try {
    if (source.trim() !== '') {
      collect(parse(source, { mode: 'jsonc', allowTrailingCommas: true }).body, [], true);
    }
  } catch (error) {
    const { offset } = error as { offset?: number };
    if (offset === undefined) throw error;
    return { values: [], error: { detail: messageOf(error).replace(/\.? \(\d+:\d+\)$/, ''), offset } };
  }
  return { values };
}
