import type { Query, QueryMatch, Tree } from 'web-tree-sitter';
import type { Fields } from '../../../notation/pattern/pattern.js';
import { memoised } from '../../../shared/collections.js';
import { getErrorMessage } from '../../../shared/errors.js';
import { LIMITS } from '../../../shared/limits.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { getGrammar, type GrammarName } from '../../../text/grammars/index.js';
import type { Grammar } from '../../../text/grammars/runtime.js';
import { LimitError } from '../../../text/readers/bounds.js';
import type { Span } from '../../../text/readers/passage.js';
import type { OpenFile } from '../../api/files.js';
import { OptionError } from '../../api/kind/errors.js';
import type { RuleCache } from '../../api/kind/option-builders.js';
import {
  RULE_TIMEOUT_SECONDS,
  RuleTimeoutError,
  type RuleTimer,
  type TimedFlatMap,
} from '../../api/kind/time-limit.js';
import { compileQueryPredicate, redirectMatchPredicates } from './predicates.js';

export interface SyntaxMatch {
  span: Span;
  fields: Fields;
}

type TreeSearch = (tree: Tree, file: OpenFile) => SyntaxMatch[];

/** Compiles a query, or throws an OptionError if it is not valid. The returned function may throw a LimitError. */
export async function createSyntaxFinder(
  language: GrammarName,
  source: string,
  timer: RuleTimer,
  cached: RuleCache,
): Promise<(file: OpenFile) => Promise<SyntaxMatch[]>> {
  const getSearch = memoised(async (name: GrammarName) => {
    const grammar = await getGrammar(name);
    try {
      return createTreeSearch(
        cached(createQueryCache)(grammar)(redirectMatchPredicates(source)),
        timer.timed,
      );
    } catch (error) {
      return getErrorMessage(error);
    }
  });
  // A query about JSX is valid for .tsx alone, and has nothing to find in other files.
  const first = await getSearch(language);
  if (
    typeof first === 'string' &&
    (language !== 'typescript' || typeof (await getSearch('tsx')) === 'string')
  ) {
    throw new OptionError(
      `This is not a valid query for ${language}: ${first.replace(/^[A-Z]/, (letter) => letter.toLowerCase()).replace(/\.*$/, '')}.`,
      ['query'],
    );
  }

  return async (file) => {
    const name = getFormat(file.path).syntaxFamily === 'tsx' ? 'tsx' : language;
    const [search, text] = [await getSearch(name), file.text()];
    if (typeof search === 'string' || text === undefined) return [];
    const grammar = await getGrammar(name);
    return timer.watch(() => search(file.cached(createTreeCache)(grammar), file));
  };
}

/**
 * Caches a file's syntax trees for all the rules that check its batch. Their memory is freed once the batch is done.
 */
function createTreeCache(file: OpenFile): (grammar: Grammar) => Tree {
  return memoised((grammar) => {
    const tree = grammar.parse(file.text() ?? '');
    file.onClose(() => {
      tree.delete();
    });
    return tree;
  });
}

/**
 * Caches queries, which are slow to compile. Tree-sitter frees one once the rule that holds it is garbage-collected.
 */
function createQueryCache(): (grammar: Grammar) => Grammar['query'] {
  return memoised((grammar) => memoised((source) => grammar.query(source)));
}

function createTreeSearch(query: Query, timed: TimedFlatMap): TreeSearch {
  if (query.captureNames.length === 0) {
    throw new Error('it needs a capture, such as @match, to say what to point at');
  }
  const predicates = Array.from({ length: query.patternCount() }, (_, index) =>
    query.predicatesForPattern(index).map(compileQueryPredicate),
  );
  return (tree, file) => {
    const text = file.text() ?? '';
    // The query checks its own deadline, since stopping it from outside could corrupt tree-sitter's memory.
    const deadline = Date.now() + RULE_TIMEOUT_SECONDS * 1000 * Math.max(1, text.length / 1e6);
    const isOverdue = (): boolean => Date.now() > deadline;
    const matches = query.matches(tree.rootNode, { progressCallback: isOverdue });
    if (isOverdue()) throw new RuleTimeoutError(file.path);
    const passesPredicates = (match: QueryMatch): boolean =>
      predicates[match.patternIndex]?.every((test) => test(match, text)) ?? true;
    const kept = matches.length === 0 ? [] : timed([file], () => matches.filter(passesPredicates));
    if (kept.length > LIMITS.matches) throw LimitError.fromMatches();
    return kept.flatMap(({ captures }) => {
      const findSpan = (name: string | undefined): Span | undefined => {
        const nodes = captures.filter((each) => each.name === name).map(({ node }) => node);
        return nodes[0] && { start: nodes[0].startIndex, end: nodes.at(-1)?.endIndex ?? 0 };
      };
      const span = findSpan('match') ?? findSpan(captures[0]?.name);
      const getText = (each: Span | undefined): string => (each ? text.slice(each.start, each.end) : '');
      const fields = Object.fromEntries(query.captureNames.map((name) => [name, getText(findSpan(name))]));
      return span ? [{ span, fields: { ...fields, match: getText(span) } }] : [];
    });
  };
}
