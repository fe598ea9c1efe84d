// A preset never changes once it is released, so that no upgrade fails a repository that passed. Add a version instead.

import { DOCUMENT_PRESETS } from './documents.js';
import { ECOSYSTEM_PRESETS } from './ecosystems.js';
import { LICENCE_PRESETS } from './licences.js';
import { REPOSITORY_PRESETS } from './repository.js';

/** Each is the text of a config. */
const PRESETS = new Map(
  Object.entries({ ...DOCUMENT_PRESETS, ...REPOSITORY_PRESETS, ...ECOSYSTEM_PRESETS, ...LICENCE_PRESETS }),
);

export const PRESET_NAMES = [...PRESETS.keys()];

/** A name without a version means the first, and always will. */
export function presetNamed(written: string): { name: string; text: string } | undefined {
  const name = written.includes('@') ? written.replace('@v', '@') : `${written}@1`;
  const text = PRESETS.get(name);
  return text === undefined ? undefined : { name, text: text.trimStart() };
}
