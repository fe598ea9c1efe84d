import {
  createSectionMap,
  type SectionMap,
  type SectionMapSource,
} from '../notation/numbering/section-map.js';
import { SelectionError } from '../notation/numbering/selection.js';
import { readSettingsFile } from '../repository/disk.js';
import { decode, explainNonText } from '../shared/encoding.js';
import { SetupError } from '../shared/errors.js';

export async function readSectionMap(file: string): Promise<SectionMap> {
  const read = readSettingsFile(file);
  if (typeof read === 'string') throw new SetupError(`${file} could not be read: ${read}.`);
  const text = decode(read);
  if (text === undefined) throw new SetupError(`${file} could not be read: ${explainNonText(read)}.`);
  const { parseData } = await import(/* webpackChunkName: "config" */ './parse.js');
  try {
    return createSectionMap(parseData(file, text).data as SectionMapSource);
  } catch (error) {
    throw error instanceof SelectionError ? new SetupError(`${file}: ${error.message}`) : error;
  }
}
