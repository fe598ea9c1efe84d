// Word stores no numbers. It counts them out from the definitions of its lists, and so does this.

import { memoised } from '../../../shared/collections.js';
import { toRoman } from '../../../notation/numbering/numerals.js';
import type { Format } from './styles.js';
import { child, children, isOn, valueOf, type XmlElement } from './xml.js';

/** The number of the next paragraph with a format and style, which is absent for a bullet; and its level, from 0. */
export type Counter = (format: Format, style?: string) => { number?: string; level: number } | undefined;

interface List {
  levels: (XmlElement | undefined)[];
  /** The last number at each level. Lists of one definition count on together. */
  counts: (number | undefined)[];
  /** Where this list starts again, when it first uses a level. */
  restarts: Map<number, number>;
}

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const MAX_SPELLED = 5000;
const MAX_LABEL = 60;

export function readNumbering(root: XmlElement | undefined): Counter {
  const definitions = children(root, 'abstractNum');
  const byId = new Map(definitions.map((each) => [each.attributes.abstractNumId, each]));
  const byStyle = new Map(definitions.map((each) => [valueOf(each, 'styleLink'), each]));
  const instances = new Map(children(root, 'num').map((each) => [each.attributes.numId, each]));
  const countsOf = memoised<XmlElement | undefined, List['counts']>(() => []);

  const listOf = memoised((id: string): List => {
    const own = byId.get(valueOf(instances.get(id), 'abstractNumId'));
    const linked = valueOf(own, 'numStyleLink');
    const definition = linked === undefined ? own : byStyle.get(linked);
    const overrides = children(instances.get(id), 'lvlOverride');
    const at = (elements: XmlElement[], level: number): XmlElement | undefined =>
      elements.find(({ attributes }) => Number(attributes.ilvl) === level);
    return {
      levels: LEVELS.map(
        (level) => child(at(overrides, level), 'lvl') ?? at(children(definition, 'lvl'), level),
      ),
      counts: countsOf(definition),
      restarts: new Map(
        LEVELS.flatMap((level) => {
          const start = valueOf(at(overrides, level), 'startOverride');
          return start === undefined ? [] : [[level, Number(start)]];
        }),
      ),
    };
  });

  return ({ list: id, listLevel, listStyle }, style) => {
    if (id === undefined || id === '0') return undefined;
    const list = listOf(id);
    const styled = [style, listStyle]
      .map((name) => list.levels.findIndex((each) => name && valueOf(each, 'pStyle') === name))
      .find((at) => at >= 0);
    const level = listLevel === undefined ? (styled ?? 0) : Number(listLevel);
    if (!list.levels[level]) return undefined;
    advance(list, level);
    return {
      level,
      number: valueOf(list.levels[level], 'numFmt') === 'bullet' ? undefined : write(list, level),
    };
  };
}

function advance({ levels, counts, restarts }: List, level: number): void {
  const startOf = (at: number): number => restarts.get(at) ?? Number(valueOf(levels[at], 'start') ?? 0);
  const last = restarts.has(level) ? undefined : counts[level];
  counts[level] = last === undefined ? startOf(level) : last + 1;
  restarts.delete(level);
  for (const other of LEVELS) {
    if (other < level) counts[other] ??= startOf(other);
    else if (other > level && level < Number(valueOf(levels[other], 'lvlRestart') ?? other)) {
      counts[other] = undefined;
    }
  }
}

function write({ levels, counts }: List, level: number): string {
  const legal = isOn(levels[level], 'isLgl');
  return (valueOf(levels[level], 'lvlText') ?? '')
    .slice(0, MAX_LABEL)
    .trim()
    .replace(/%(\d)/g, (_, digit: string) => {
      const format = valueOf(levels[Number(digit) - 1], 'numFmt') ?? '';
      return numeral(counts[Number(digit) - 1] ?? 0, legal && format !== 'decimalZero' ? '' : format);
    });
}

function numeral(value: number, format: string): string {
  if (format === 'none') return '';
  if (format === 'decimalZero') return String(value).padStart(2, '0');
  if (!/^(?:lower|upper)/.test(format) || !(value >= 1 && value <= MAX_SPELLED)) return String(value);
  // After "z" Word goes on with "aa", "bb".
  const lower = format.endsWith('Roman')
    ? toRoman(value)
    : (((value - 1) % 26) + 10).toString(36).repeat(Math.ceil(value / 26));
  return format.startsWith('upper') ? lower.toUpperCase() : lower;
}
