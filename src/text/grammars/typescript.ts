import { loadGrammar } from './runtime.js';

export const grammar = loadGrammar(
  new URL('../../../node_modules/tree-sitter-typescript/tree-sitter-typescript.wasm', import.meta.url),
);
