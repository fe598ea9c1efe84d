// Word does not store the numbers of paragraphs. It computes them from its list definitions, and so does this module.

import { memoised } from '../../../shared/collections.js';
import { toRoman } from '../../../notation/numbering/numerals.js';
import type { WordFormatting } from './styles.js';
import { findXmlChild, listXmlChildren, isOn, getXmlValue, type XmlElement } from './xml.js';

/**
 * Counts the next paragraph with a format and style. Returns its number, which a bullet lacks, and its level from 0.
 */
export type ListCounter = (
  format: WordFormatting,
  style?: string,
) => { number?: string; level: number } | undefined;

interface List {
  levels: (XmlElement | undefined)[];
  /** The last number at each level. Lists with the same definition share their counts. */
  counts: (number | undefined)[];
  /** The number at which this list restarts each level when it first uses it. */
  restarts: Map<number, number>;
}

const LIST_LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const MAX_SPELLED = 5000;
const MAX_LABEL = 60;

export function readNumbering(root: XmlElement | undefined): ListCounter {
  const definitions = listXmlChildren(root, 'abstractNum');
  const byId = new Map(definitions.map((each) => [each.attributes.abstractNumId, each]));
  const byStyle = new Map(definitions.map((each) => [getXmlValue(each, 'styleLink'), each]));
  const instances = new Map(listXmlChildren(root, 'num').map((each) => [each.attributes.numId, each]));
  const getCounts = memoised<XmlElement | undefined, List['counts']>(() => []);

  const getList = memoised((id: string): List => {
    const own = byId.get(getXmlValue(instances.get(id), 'abstractNumId'));
    const linked = getXmlValue(own, 'numStyleLink');
    const definition = linked === undefined ? own : byStyle.get(linked);
    const overrides = listXmlChildren(instances.get(id), 'lvlOverride');
    const at = (elements: XmlElement[], level: number): XmlElement | undefined =>
      elements.find(({ attributes }) => Number(attributes.ilvl) === level);
    return {
      levels: LIST_LEVELS.map(
        (level) => findXmlChild(at(overrides, level), 'lvl') ?? at(listXmlChildren(definition, 'lvl'), level),
      ),
      counts: getCounts(definition),
      restarts: new Map(
        LIST_LEVELS.flatMap((level) => {
          const start = getXmlValue(at(overrides, level), 'startOverride');
          return start === undefined ? [] : [[level, Number(start)]];
        }),
      ),
    };
  });

  return ({ list: id, listLevel, listStyle }, style) => {
    if (id === undefined || id === '0') return undefined;
    const list = getList(id);
    const styled = [style, listStyle]
      .map((name) => list.levels.findIndex((each) => name && getXmlValue(each, 'pStyle') === name))
      .find((at) => at >= 0);
    const level = listLevel === undefined ? (styled ?? 0) : Number(listLevel);
    if (!list.levels[level]) return undefined;
    advanceCounts(list, level);
    return {
      level,
      number: getXmlValue(list.levels[level], 'numFmt') === 'bullet' ? undefined : formatLabel(list, level),
    };
  };
}

function advanceCounts({ levels, counts, restarts }: List, level: number): void {
  const getStart = (at: number): number => restarts.get(at) ?? Number(getXmlValue(levels[at], 'start') ?? 0);
  const last = restarts.has(level) ? undefined : counts[level];
  counts[level] = last === undefined ? getStart(level) : last + 1;
  restarts.delete(level);
  for (const other of LIST_LEVELS) {
    if (other < level) counts[other] ??= getStart(other);
    else if (other > level && level < Number(getXmlValue(levels[other], 'lvlRestart') ?? other)) {
      counts[other] = undefined;
    }
  }
}

function formatLabel({ levels, counts }: List, level: number): string {
  const legal = isOn(levels[level], 'isLgl');
  return (getXmlValue(levels[level], 'lvlText') ?? '')
    .slice(0, MAX_LABEL)
    .trim()
    .replace(/%(\d)/g, (_, digit: string) => {
      const format = getXmlValue(levels[Number(digit) - 1], 'numFmt') ?? '';
      return formatNumeral(counts[Number(digit) - 1] ?? 0, legal && format !== 'decimalZero' ? '' : format);
    });
}

function formatNumeral(value: number, format: string): string {
  if (format === 'none') return '';
  if (format === 'decimalZero') return String(value).padStart(2, '0');
  if (!/^(?:lower|upper)/.test(format) || !(value >= 1 && value <= MAX_SPELLED)) return String(value);
  // After "z", Word continues with "aa", "bb".
  const lower = format.endsWith('Roman')
    ? toRoman(value)
    : (((value - 1) % 26) + 10).toString(36).repeat(Math.ceil(value / 26));
  return format.startsWith('upper') ? lower.toUpperCase() : lower;
}
