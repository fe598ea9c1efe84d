// web-tree-sitter does not survive bundling. The bundler copies what these addresses name beside the bundle.

import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import { LIMITS } from '../../shared/limits.js';
import { LimitError } from '../readers/bounds.js';

const RUNTIME = new URL('../../../node_modules/web-tree-sitter/web-tree-sitter.js', import.meta.url);
const ENGINE = new URL('../../../node_modules/web-tree-sitter/web-tree-sitter.wasm', import.meta.url);

export interface Grammar {
  /** Throws a PastLimit. */
  parse(text: string): TreeSitter.Tree;
  /** Throws if it is not valid. */
  query(source: string): TreeSitter.Query;
}

// Only the module of a grammar imports this one, so nothing is loaded until a file is to be parsed.
const runtime = loadRuntime();

async function loadRuntime(): Promise<typeof TreeSitter> {
  const loaded = (await import(
    /* webpackIgnore: true */ pathToFileURL(pathOf(RUNTIME)).href
  )) as typeof TreeSitter;
  await loaded.Parser.init({ locateFile: () => pathOf(ENGINE) });
  return loaded;
}

export async function loadGrammar(file: URL | string): Promise<Grammar> {
  const { Language, Parser, Query } = await runtime;
  const language = await Language.load(pathOf(file));
  const parser = new Parser().setLanguage(language);
  return {
    parse: (text) => treeOf(parser, text),
    query: (source) => new Query(language, source),
  };
}

function treeOf(parser: TreeSitter.Parser, text: string): TreeSitter.Tree {
  if (text.length > LIMITS.codeBytes) throw LimitError.size('has program code of', LIMITS.codeBytes);
  const deadline = Date.now() + LIMITS.readingSeconds * 1000;
  const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) {
    // It would go on from where it stopped.
    parser.reset();
    throw LimitError.time();
  }
  const isLarge = tree.rootNode.descendantCount > LIMITS.codeNodes;
  if (!isLarge && !isTooDeep(tree.rootNode)) return tree;
  tree.delete();
  throw isLarge
    ? LimitError.amount(LIMITS.codeNodes, 'nodes in its syntax tree')
    : LimitError.depth(LIMITS.codeDepth);
}

/** A query passes over what lies very deep, without a word. Only nodes that hold enough others are entered. */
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

/** The bundler puts a path in the place of each address. */
function pathOf(place: URL | string): string {
  return typeof place === 'string' ? place : fileURLToPath(place);
}
