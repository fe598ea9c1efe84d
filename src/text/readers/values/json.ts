import { evaluate, parse, type ValueNode } from '@humanwhocodes/momoa';
import { lazy } from '../../../shared/collections.js';
import { messageOf } from '../../../shared/errors.js';
import { limitJson } from '../json-bounds.js';
import { Broken, descent, type Values } from './model.js';

const SIGNS: Partial<Record<string, string>> = {
  LBrace: '"{"',
  RBrace: '"}"',
  LBracket: '"["',
  RBracket: '"]"',
};

const nodeAt = descent<ValueNode>((node) => {
  if (node.type === 'Array') return node.elements.map(({ value }, index) => [index, value]);
  return node.type === 'Object'
    ? node.members.map(({ name, value }) => [name.type === 'String' ? name.value : name.name, value])
    : [];
});

export function jsonValues(source: string, comments: boolean): Values {
  limitJson(source);
  const tree = lazy(() => {
    try {
      return parse(source, comments ? { mode: 'jsonc', allowTrailingCommas: true } : {}).body;
    } catch (error) {
      const detail = messageOf(error)
        .replace(/\.? \(\d+:\d+\)$/, '')
        .replace(/token (\w+)/, (whole, name: string) => SIGNS[name] ?? whole);
      throw new Broken('JSON', { detail, offset: (error as { offset?: number }).offset ?? 0 });
    }
  });
  let value: unknown;
  try {
    // Many times as fast, and most files never need a place.
    value = JSON.parse(source);
  } catch {
    value = JSON.parse(JSON.stringify(evaluate(tree())));
  }
  return {
    value,
    spanOf(keys) {
      const node = nodeAt(tree(), keys);
      return node && { start: node.loc.start.offset, end: node.loc.end.offset };
    },
  };
}
