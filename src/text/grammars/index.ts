// Tree-sitter can never unload a grammar, so each must be loaded only once in a process. Each has a module of its own,
// because Node evaluates a module once.

import type { Grammar } from './runtime.js';

const MODULES = {
  go: () => import(/* webpackChunkName: "grammars" */ './go.js'),
  javascript: () => import(/* webpackChunkName: "grammars" */ './javascript.js'),
  python: () => import(/* webpackChunkName: "grammars" */ './python.js'),
  rust: () => import(/* webpackChunkName: "grammars" */ './rust.js'),
  tsx: () => import(/* webpackChunkName: "grammars" */ './tsx.js'),
  typescript: () => import(/* webpackChunkName: "grammars" */ './typescript.js'),
};

export type GrammarName = keyof typeof MODULES;

export async function getGrammar(name: GrammarName): Promise<Grammar> {
  return (await MODULES[name]()).grammar;
}
