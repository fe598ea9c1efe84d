// A released preset never changes, so that no upgrade fails a repository that passed. Add a new version instead.

import { DOCUMENT_PRESETS } from './documents.js';
import { ECOSYSTEM_PRESETS } from './ecosystems.js';
import { LICENCE_PRESETS } from './licences.js';
import { REPOSITORY_PRESETS } from './repository.js';

/** The YAML text of each preset, by name. */
const PRESETS = new Map(
  Object.entries({ ...DOCUMENT_PRESETS, ...REPOSITORY_PRESETS, ...ECOSYSTEM_PRESETS, ...LICENCE_PRESETS }),
);

export const PRESET_NAMES = [...PRESETS.keys()];

/** Finds a preset by name. A name without a version means version 1, and always will. */
export function findPreset(written: string): { name: string; text: string } | undefined {
  const name = written.includes('@') ? written.replace('@v', '@') : `${written}@1`;
  const text = PRESETS.get(name);
  return text === undefined ? undefined : { name, text: text.trimStart() };
}
