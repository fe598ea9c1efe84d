// This module adds an entry to "extends" in a user's config and leaves every other byte unchanged.

import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, isSeq, parseDocument } from 'yaml';
import { SetupError } from '../../shared/errors.js';
import { parseData } from '../parse.js';
import { isMapping } from '../../rules/api/option-schemas.js';

/**
 * Returns the config with `entry` added to "extends", or undefined if the config's layout is not supported. `entry`
 * must need no quotation marks.
 */
export function addExtendsEntry(source: string, entry: string): string | undefined {
  const before = tryParseData(source);
  if (!isMapping(before)) return undefined;
  const edited = insertEntry(source, entry);
  const expected = { ...before, extends: [before.extends ?? [], entry].flat() };
  return isDeepStrictEqual(tryParseData(edited), expected) ? edited : undefined;
}

function tryParseData(source: string): unknown {
  try {
    return parseData('', source).data ?? {};
  } catch (error) {
    if (error instanceof SetupError) return undefined;
    throw error;
  }
}

function insertEntry(source: string, entry: string): string {
  const lineEnd = /\r?\n/.exec(source)?.[0] ?? '\n';
  const insert = (at: number, text: string): string => source.slice(0, at) + text + source.slice(at);
  const { contents } = parseDocument(source);
  const list = isMap(contents) ? contents.get('extends', true) : undefined;
  if (!isNode(list) || !list.range) {
    if (!isMap(contents) || !contents.flow) {
      return [source.trimEnd(), '', 'extends:', `  - ${entry}`, ''].join(lineEnd);
    }
    return insert(contents.range[0] + 1, `"extends": ["${entry}"]${contents.items.length > 0 ? ',' : ''}`);
  }

  const [start, end] = list.range;
  if (!isSeq(list)) {
    return `${source.slice(0, start)}[${source.slice(start, end)}, "${entry}"]${source.slice(end)}`;
  }
  const last: unknown = list.items.at(-1);
  const lastEnd = isNode(last) ? last.range?.[1] : undefined;
  if (list.flow) {
    return lastEnd === undefined ? insert(start + 1, `"${entry}"`) : insert(lastEnd, `, "${entry}"`);
  }
  const lastLine = source.slice(0, lastEnd).trimEnd().length;
  const indent = ' '.repeat(start - source.lastIndexOf('\n', start) - 1);
  return insert(lastLine + source.slice(lastLine).search(/\r?\n|$/), `${lineEnd}${indent}- ${entry}`);
}
