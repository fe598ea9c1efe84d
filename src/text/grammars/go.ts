import { loadGrammar } from './runtime.js';

export const grammar = loadGrammar(
  new URL('../../../node_modules/tree-sitter-go/tree-sitter-go.wasm', import.meta.url),
);
