// Everything that needs the rules is exported here. It loads as one chunk and on demand, so that `parse` stays fast.
export { runCheckCommand } from './cli/commands/check.js';
export { runDiffCommand } from './cli/commands/diff.js';
export { runExplainCommand } from './cli/commands/explain.js';
export { runImportCommand } from './cli/commands/import.js';
export { runInitCommand } from './cli/commands/init.js';
export { runListCommand } from './cli/commands/list.js';
export { runLspCommand } from './cli/commands/lsp.js';
export { runNextCommand } from './cli/commands/next.js';
export { runOutlineCommand } from './cli/commands/outline.js';
export { runRulesCommand } from './cli/commands/rules.js';
export { runSequencesCommand } from './cli/commands/sequences.js';
export { readSectionMap } from '../config/section-map.js';
export { checkProject } from '../linter/open-project.js';

export const importHistory = (): Promise<typeof import('./cli/commands/history.js')> =>
  import(/* webpackChunkName: "history" */ './cli/commands/history.js');

/** Loads the Action from here, so that it shares this chunk of the bundle instead of getting a copy of it. */
export const importAction = (): Promise<{ main(): Promise<void> }> => import('./action/main.js');
