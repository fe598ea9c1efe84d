// All that needs a schema or the kinds of rule. It loads as one piece, and only where there is a config or a baseline.
export { applyBaseline, renewBaseline } from '../../linter/baseline/apply.js';
export { KINDS } from '../../rules/kinds.js';
export { readConfig } from '../../config/gather.js';
export { parseData } from '../../config/parse.js';
export { PRESET_NAMES, presetNamed } from '../../config/presets/index.js';

/** Loaded from here, the importers share this piece of the bundle instead of getting a copy of it. */
export const loadImporters = (): Promise<typeof import('../../config/import/import.js')> =>
  import('../../config/import/import.js');
