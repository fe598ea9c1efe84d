// web-tree-sitter breaks when it is bundled, so the bundler copies the files at these URLs next to the bundle.

import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import { LIMITS } from '../../shared/limits.js';
import { LimitError } from '../readers/bounds.js';

const RUNTIME_URL = new URL('../../../node_modules/web-tree-sitter/web-tree-sitter.js', import.meta.url);
const WASM_URL = new URL('../../../node_modules/web-tree-sitter/web-tree-sitter.wasm', import.meta.url);

export interface Grammar {
  /** Parses code, and throws a LimitError if it is too large, too deep or too slow to parse. */
  parse(text: string): TreeSitter.Tree;
  /** Compiles a query, and throws if it is not valid. */
  query(source: string): TreeSitter.Query;
}

// Only the module of a grammar imports this one, so nothing is loaded until a file is to be parsed.
const runtime = loadRuntime();

async function loadRuntime(): Promise<typeof TreeSitter> {
  const loaded = (await import(
    /* webpackIgnore: true */ pathToFileURL(toFilePath(RUNTIME_URL)).href
  )) as typeof TreeSitter;
  await loaded.Parser.init({ locateFile: () => toFilePath(WASM_URL) });
  return loaded;
}

export async function loadGrammar(file: URL | string): Promise<Grammar> {
  const { Language, Parser, Query } = await runtime;
  const language = await Language.load(toFilePath(file));
  const parser = new Parser().setLanguage(language);
  return {
    parse: (text) => parseWithinLimits(parser, text),
    query: (source) => new Query(language, source),
  };
}

function parseWithinLimits(parser: TreeSitter.Parser, text: string): TreeSitter.Tree {
  if (text.length > LIMITS.codeBytes) throw LimitError.fromSize('has program code of', LIMITS.codeBytes);
  const deadline = Date.now() + LIMITS.readingSeconds * 1000;
  const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) {
    // The next parse would otherwise resume where this one stopped.
    parser.reset();
    throw LimitError.fromTime();
  }
  const isLarge = tree.rootNode.descendantCount > LIMITS.codeNodes;
  if (!isLarge && !isTooDeep(tree.rootNode)) return tree;
  tree.delete();
  throw isLarge
    ? LimitError.fromAmount(LIMITS.codeNodes, 'nodes in its syntax tree')
    : LimitError.fromDepth(LIMITS.codeDepth);
}

/**
 * Tells whether a tree is too deep for a query, which would silently skip the deepest nodes. Only nodes with enough
 * descendants to exceed the limit are visited.
 */
function isTooDeep(root: TreeSitter.Node): boolean {
  const cursor = root.walk();
  try {
    for (let depth = 0; depth <= LIMITS.codeDepth;) {
      if (depth + cursor.currentNode.descendantCount > LIMITS.codeDepth && cursor.gotoFirstChild()) depth++;
      else for (; !cursor.gotoNextSibling(); depth--) if (!cursor.gotoParent()) return false;
    }
    return true;
  } finally {
    cursor.delete();
  }
}

/** Accepts a string too, because the bundler replaces each URL with a path. */
function toFilePath(location: URL | string): string {
  return typeof location === 'string' ? location : fileURLToPath(location);
}
