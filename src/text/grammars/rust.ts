import { loadGrammar } from './runtime.js';

export const grammar = loadGrammar(
  new URL('../../../node_modules/tree-sitter-rust/tree-sitter-rust.wasm', import.meta.url),
);
