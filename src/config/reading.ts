// All that needs the schema and the kinds of rule. It loads as one piece, and only where there is a config.
export { KINDS } from '../rules/kinds.js';
export { configure } from './configure.js';
export { parseConfig, parseData } from './parse.js';
export { importConfig } from './import/import.js';
