import { loadGrammar } from './runtime.js';

export const grammar = loadGrammar(
  new URL('../../../node_modules/tree-sitter-python/tree-sitter-python.wasm', import.meta.url),
);
