// The commands that need the rules. They load as one piece, and only when one of them runs.
export { checkCommand } from './check.js';
export { explainCommand } from './explain.js';
export { listCommand } from './list.js';
export { rulesCommand } from './rules.js';
