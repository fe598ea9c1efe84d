// This module reads the definitions of Word's lists.

import { memoised } from '../../../shared/collections.js';
import { readRunFormatting } from './styles.js';
import { findXmlChild, listXmlChildren, isOn, getXmlValue, type XmlElement } from './xml.js';

export interface ListLevel {
  format: string;
  /** The format that newer versions of Word show instead. */
  customFormat?: string;
  /** The label, in which "%1" stands for the number at the first level. */
  text: string;
  start: number;
  /** This level starts again after an item whose level, counted from 0, is lower than this. */
  restartBelow?: number;
  /** The label has only digits, whatever the formats of the levels above. */
  isLegal?: boolean;
  style?: string;
  hidden?: boolean;
  font?: string;
  language?: string;
}

export interface List {
  levels: (ListLevel | undefined)[];
  /** The last number at each level. Lists with the same definition share their counts. */
  counts: (number | undefined)[];
  /** The number at which this list restarts each level when it first uses it. */
  restarts: Map<number, number>;
}

export interface Lists {
  byId(id: string): List;
  /** Returns the list that a LISTNUM field names. */
  byName(name: string): List | undefined;
}

export const LIST_LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

export function readLists(root: XmlElement | undefined): Lists {
  const definitions = listXmlChildren(root, 'abstractNum');
  const byId = new Map(definitions.map((each) => [each.attributes.abstractNumId, each]));
  const byStyle = new Map(definitions.map((each) => [getXmlValue(each, 'styleLink'), each]));
  // Pasted text may bring a second list of the same name, which the first one hides.
  const byName = new Map(
    definitions.toReversed().map((each) => [getXmlValue(each, 'name')?.toLowerCase(), each]),
  );
  const instances = new Map(listXmlChildren(root, 'num').map((each) => [each.attributes.numId, each]));
  const getCounts = memoised<XmlElement | undefined, List['counts']>(() => []);

  const createList = (own: XmlElement | undefined, overrides: XmlElement[]): List => {
    const linked = getXmlValue(own, 'numStyleLink');
    const definition = linked === undefined ? own : byStyle.get(linked);
    const at = (elements: XmlElement[], level: number): XmlElement | undefined =>
      elements.find(({ attributes }) => Number(attributes.ilvl) === level);
    return {
      levels: LIST_LEVELS.map((level) =>
        readLevel(findXmlChild(at(overrides, level), 'lvl') ?? at(listXmlChildren(definition, 'lvl'), level)),
      ),
      counts: getCounts(definition),
      restarts: new Map(
        LIST_LEVELS.flatMap((level) => {
          const start = getXmlValue(at(overrides, level), 'startOverride');
          return start === undefined ? [] : [[level, Number(start)]];
        }),
      ),
    };
  };

  return {
    byId: memoised((id: string) =>
      createList(
        byId.get(getXmlValue(instances.get(id), 'abstractNumId')),
        listXmlChildren(instances.get(id), 'lvlOverride'),
      ),
    ),
    byName: memoised((name: string) => {
      const definition = byName.get(name.toLowerCase());
      return definition && createList(definition, []);
    }),
  };
}

function readLevel(level: XmlElement | undefined): ListLevel | undefined {
  if (!level) return undefined;
  const restart = getXmlValue(level, 'lvlRestart');
  const { hidden, font } = readRunFormatting(findXmlChild(level, 'rPr'));
  return {
    format: getXmlValue(level, 'numFmt') ?? '',
    customFormat: (
      findXmlChild(level, 'AlternateContent', 'Choice', 'numFmt') ?? findXmlChild(level, 'numFmt')
    )?.attributes.format,
    text: getXmlValue(level, 'lvlText') ?? '',
    start: Number(getXmlValue(level, 'start') ?? 0),
    restartBelow: restart === undefined ? undefined : Number(restart),
    isLegal: isOn(level, 'isLgl'),
    style: getXmlValue(level, 'pStyle'),
    hidden,
    font,
    language: getXmlValue(level, 'rPr', 'lang'),
  };
}
