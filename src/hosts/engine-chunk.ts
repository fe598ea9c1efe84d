// Everything that needs the rules is exported here. It loads as one chunk and on demand, so that `parse` stays fast.
export { checkCommand } from './cli/commands/check.js';
export { diffCommand } from './cli/commands/diff.js';
export { explainCommand } from './cli/commands/explain.js';
export { importCommand } from './cli/commands/import.js';
export { initCommand } from './cli/commands/init.js';
export { listCommand } from './cli/commands/list.js';
export { lspCommand } from './cli/commands/lsp.js';
export { nextCommand } from './cli/commands/next.js';
export { outlineCommand } from './cli/commands/outline.js';
export { rulesCommand } from './cli/commands/rules.js';
export { sequencesCommand } from './cli/commands/sequences.js';
export { readSectionMap } from '../config/section-map.js';
export { checkProject } from '../linter/open-project.js';

/** Loads the Action from here, so that it shares this chunk of the bundle instead of getting a copy of it. */
export const importAction = (): Promise<{ main(): Promise<void> }> => import('./action/main.js');
