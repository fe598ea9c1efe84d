import { loadGrammar } from './runtime.js';

export const grammar = loadGrammar(
  new URL('../../../node_modules/tree-sitter-typescript/tree-sitter-tsx.wasm', import.meta.url),
);
