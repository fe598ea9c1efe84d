// YAML is parsed only here. Its parser recurses and its aliases multiply, so both are checked against the limits.

import {
  Composer,
  CST,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  Lexer,
  Parser,
  YAMLParseError,
  type Document,
} from 'yaml';
import { LIMITS } from '../../../shared/limits.js';
import { createLimitCounter, LimitError, MAX_DATA_HEAP_FACTOR, scaleLimitToHeap } from '../bounds.js';

type ComposerOptions = ConstructorParameters<typeof Composer>[0];

/** The size of a node with its aliases expanded. */
interface ExpandedSize {
  values: number;
  length: number;
  depth: number;
}

/** These options turn off the alias limit of `toJS`, which rejects valid files yet lets a long text be repeated. */
export const NO_ALIAS_LIMIT = { maxAliasCount: -1 };

/** Yields each document of a text, and always at least one. May throw a LimitError. */
export function* parseYamlDocuments(source: string, options: ComposerOptions): Generator<Document.Parsed> {
  const checkAliases = source.includes('*') ? createAliasChecker() : undefined;
  const count = createLimitCounter(LIMITS.yamlDocuments, () =>
    LimitError.fromAmount(LIMITS.yamlDocuments, 'documents'),
  );
  // The parser's own check for duplicate keys is quadratic.
  const composer = new Composer({ uniqueKeys: false, ...options });
  keepFirstErrors(composer);
  for (const document of composer.compose(readTokens(source), true, source.length)) {
    count();
    checkAliases?.(document);
    yield document;
  }
}

/** Parses a text that should hold one document. A second document is added to the errors of the first. */
export function parseSingleYamlDocument(source: string, options: ComposerOptions): Document.Parsed {
  const [first, second] = parseYamlDocuments(source, options) as unknown as [
    Document.Parsed,
    Document.Parsed?,
  ];
  if (second) {
    const [start, end] = second.range;
    first.errors.push(new YAMLParseError([start, end], 'MULTIPLE_DOCS', 'it holds more than one document'));
  }
  return first;
}

/**
 * Keeps only the first error of each kind. The composer has no setting for this, and a million errors with their stacks
 * would fill the heap.
 */
function keepFirstErrors(composer: Composer): void {
  const inner = composer as unknown as {
    onError: (place: unknown, code: string, ...rest: unknown[]) => void;
  };
  const [{ onError }, seen] = [inner, new Set<string>()];
  inner.onError = (place, code, ...rest) => {
    const [, isWarning] = rest;
    const sort = `${code} ${String(isWarning)}`;
    if (seen.size < seen.add(sort).size) onError(place, code, ...rest);
  };
}

function* readTokens(source: string): Generator<CST.Token> {
  const parser = new Parser();
  const max = scaleLimitToHeap(LIMITS.yamlTokens, MAX_DATA_HEAP_FACTOR);
  const count = createLimitCounter(max, () => LimitError.fromAmount(max, 'keys, values, signs and spaces'));
  for (const lexeme of new Lexer().lex(source)) {
    if (lexeme !== CST.SCALAR) count();
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return yield* parser.end();
    }
    const { stack } = parser;
    if (stack.length > LIMITS.depth && stack.filter(CST.isCollection).length > LIMITS.depth) {
      throw LimitError.fromDepth();
    }
  }
  yield* parser.end();
}

/** Returns a function that checks the documents of one file against the limits, as if their aliases were expanded. */
function createAliasChecker(): (document: Document.Parsed) => void {
  const countAlias = createLimitCounter(LIMITS.aliases, () =>
    LimitError.fromAmount(LIMITS.aliases, 'aliases'),
  );
  const addLength = createLimitCounter(LIMITS.expandedBytes, () => LimitError.fromExpansion());
  const addValues = createLimitCounter(LIMITS.values, () =>
    LimitError.fromAmount(LIMITS.values, 'values once its aliases are written out'),
  );
  return (document) => {
    const anchors = new Map<string, ExpandedSize | 'open'>();
    const measureNode = (node: unknown): ExpandedSize => {
      const own = { values: 1, length: isScalar(node) ? (node.source?.length ?? 0) : 0, depth: 0 };
      if (isAlias(node)) {
        countAlias();
        const target = anchors.get(node.source) ?? own;
        if (target !== 'open') {
          addValues(target.values);
          addLength(target.length);
          return target;
        }
        const [start = 0, end = 0] = node.range ?? [];
        document.errors.push(
          new YAMLParseError([start, end], 'BAD_ALIAS', 'an alias stands within what it refers to'),
        );
      }
      const anchor = isNode(node) ? node.anchor : undefined;
      if (anchor) anchors.set(anchor, 'open');
      for (const item of isCollection(node) ? node.items : []) {
        for (const { values, length, depth } of (isPair(item) ? [item.key, item.value] : [item]).map(
          measureNode,
        )) {
          own.values += values;
          own.length += length;
          own.depth = Math.max(own.depth, depth + 1);
        }
      }
      if (own.depth > LIMITS.depth) throw LimitError.fromDepth();
      if (anchor && anchors.get(anchor) === 'open') anchors.set(anchor, own);
      return own;
    };
    measureNode(document.contents);
  };
}
