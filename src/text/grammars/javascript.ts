import { loadGrammar } from './runtime.js';

export const grammar = loadGrammar(
  new URL('../../../node_modules/tree-sitter-javascript/tree-sitter-javascript.wasm', import.meta.url),
);
