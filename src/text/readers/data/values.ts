// This reader returns typed values, as programs see them, with the position of each. The other readers keep values as
// they are written.

import { LIMITS } from '../../../shared/limits.js';
import { getFormat, isJsonWithComments } from '../../formats/lookup.js';
import { LimitError, runWithParseTimeout } from '../bounds.js';
import { findFrontMatter } from '../front-matter.js';
import { parseJsonValues } from './json.js';
import type { LocatedValues } from './locate.js';
import { parseTomlValues } from './toml.js';
import { DataSyntaxError } from './tree.js';
import { parseYamlValues } from './yaml.js';

export type DataFormat = 'json' | 'jsonc' | 'yaml' | 'toml' | 'front-matter';

export interface UnreadableData {
  /** This phrase follows the file's name in a sentence. */
  problem: string;
  remedy: string;
  offset?: number;
}

export function getDataFormat(path: string): DataFormat | undefined {
  const { dataSyntax, expectsFrontMatter } = getFormat(path);
  if (dataSyntax === 'json') return isJsonWithComments(path) ? 'jsonc' : 'json';
  return dataSyntax ?? (expectsFrontMatter ? 'front-matter' : undefined);
}

export function readValues(
  source: string | undefined,
  format: DataFormat | undefined,
  path: string,
): LocatedValues[] | UnreadableData {
  if (source === undefined) {
    return { problem: 'does not hold text', remedy: 'save it as text, or take it out of the rule' };
  }
  if (!format) {
    return {
      problem: 'has an ending that names no format of data',
      remedy: 'give the rule a "format", such as json',
    };
  }
  try {
    return runWithParseTimeout(source.length, () => parseValues(source, format, path));
  } catch (error) {
    if (error instanceof LimitError) return toUnreadableData(error);
    if (!(error instanceof DataSyntaxError)) throw error;
    const detail = error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
    return {
      problem: `${format === 'front-matter' ? 'has front matter that ' : ''}is not valid ${error.language} (${detail})`,
      remedy: error.breakage.remedy ?? 'look here for a missing or stray quotation mark, bracket or comma',
      offset: Math.max(0, Math.min(error.breakage.offset, source.trimEnd().length - 1)),
    };
  }
}

export function toUnreadableData({ message }: LimitError): UnreadableData {
  return {
    problem: `could not be checked: ${message}`,
    remedy: 'make it smaller or simpler, or take it out of the rule',
  };
}

function parseValues(source: string, format: DataFormat, path: string): LocatedValues[] {
  if (format === 'front-matter') return parseFrontMatterValues(source);
  if (source.length > LIMITS.textBytes) throw LimitError.fromTextSize();
  if (format === 'yaml') return parseYamlValues(source);
  return [
    format === 'toml'
      ? parseTomlValues(source)
      : parseJsonValues(source, format === 'jsonc' || isJsonWithComments(path)),
  ];
}

function parseFrontMatterValues(source: string): LocatedValues[] {
  const matter = findFrontMatter(source);
  if (!matter) return [{ value: {}, findSpan: () => undefined }];
  const { syntax, inside, bodyStart } = matter;
  if (bodyStart === undefined) {
    throw new DataSyntaxError(syntax.toUpperCase(), {
      detail: 'it never ends',
      offset: Math.max(0, inside.start - 1),
    });
  }
  const isolated = '\n'.repeat(inside.start) + source.slice(inside.start, inside.end);
  return parseValues(isolated, syntax, '');
}
