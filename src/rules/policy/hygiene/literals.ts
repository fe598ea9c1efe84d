// These finders locate values, in which white space and hidden characters matter. Each may cover too much, but never
// too little.

import { CST, Lexer } from 'yaml';
import { LIMITS } from '../../../shared/limits.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import type { GrammarName } from '../../../text/grammars/index.js';
import { LimitError, runWithParseTimeout } from '../../../text/readers/bounds.js';
import { findFrontMatter } from '../../../text/readers/front-matter.js';
import type { Span } from '../../../text/readers/passage.js';
import type { OpenFile } from '../../api/files.js';

export interface Literal extends Span {
  /** This phrase names the literal in a message, as in "a block of code". */
  what: string;
}

/**
 * Finds the literals in a text. With `withinLines` false, it may omit those on a single line. It may throw a
 * LimitError.
 */
export type LiteralFinder = (
  text: string,
  withinLines: boolean,
  file: OpenFile,
) => Literal[] | Promise<Literal[]>;

const QUOTED = 'a quoted value';
const STRING_NODES = [
  ...['string', 'template_string', 'template_literal_type', 'regex', 'jsx_text'],
  ...['string_literal', 'raw_string_literal', 'interpreted_string_literal', 'rune_literal', 'char_literal'],
];

/** Creates a finder for the matches of an expression, except those of its group `skip`. */
export function createRegexFinder(what: string, search: RegExp): (text: string) => Literal[] {
  return (text) =>
    runWithParseTimeout(text.length, () => findAllMatches(text, search)).flatMap(
      ({ 0: found, index, groups }) =>
        groups?.skip === undefined ? { start: index, end: index + found.length, what } : [],
    );
}

/**
 * Creates a finder that covers the rest of the file from `opening`, since only a parser could tell where a value ends.
 */
export function createOnwardFinder(
  opening: RegExp,
  what = 'what may be a value of several lines',
): (text: string) => Literal[] {
  return (text) => {
    const start = runWithParseTimeout(text.length, () => text.search(opening));
    return start < 0 ? [] : [{ start, end: text.length, what }];
  };
}

export function combineFinders(...finders: LiteralFinder[]): LiteralFinder {
  return async (...given) => (await Promise.all(finders.map(async (find) => find(...given)))).flat();
}

/** Creates a finder for every line that is not all comment, since any other line of unparsed code may hold a value. */
export function createCodeLineFinder(comment: string): LiteralFinder {
  const find = createRegexFinder(
    'a line of code',
    new RegExp(String.raw`^(?![ \t]*(?:${comment}))[^\n]*\S`, 'gm'),
  );
  return (text, withinLines) => (withinLines ? find(text) : []);
}

/**
 * Creates a finder that covers the rest of the file from the first unclosed quotation mark. It suits languages such as
 * the shell, in which any string may span lines.
 */
export function createOpenQuoteFinder(comment: string): LiteralFinder {
  const closed = String.raw`\\[^\n]|'(?:[^'\\\n]|\\[^'\n])*'|"(?:[^"\\\n]|\\[^\n])*"|\x60[^\x60\n]*\x60`;
  const token = new RegExp(String.raw`(?<![^\s;])(?:${comment})[^\n]*|${closed}|(["'\x60])`, 'g');
  // A command within a string has quotation marks of its own, which make the line look balanced.
  const hasOpenSubstitution = (found: string): boolean =>
    found.startsWith('"') && /\$\([^)]*$|[$#]\{[^}]*$/.test(found);
  const isBalanced = (text: string, at: number): boolean => {
    const line = text.slice(at, text.indexOf('\n', at) + 1 || text.length);
    return line.split(/[({]/).length === line.split(/[)}]/).length;
  };
  return (text) => {
    const open = runWithParseTimeout(text.length, () =>
      findAllMatches(text, token).find(
        ({ 0: found, 1: lone, index }) => lone ?? (hasOpenSubstitution(found) && !isBalanced(text, index)),
      ),
    );
    return open
      ? [{ start: open.index, end: text.length, what: 'what may be a value of several lines' }]
      : [];
  };
}

/**
 * Creates a finder that parses the code. A text that does not match `opening` has no string of several lines, and so
 * may skip the parser.
 */
export function createParsedStringFinder(name: GrammarName, opening: RegExp): LiteralFinder {
  return async (text, withinLines) => {
    if (!withinLines && !opening.test(text)) return [];
    const tree = (await (await import('../../../text/grammars/index.js')).getGrammar(name)).parse(text);
    try {
      if (tree.rootNode.hasError) {
        const start = withinLines ? 0 : text.search(opening);
        return [{ start, end: text.length, what: 'code that could not be understood' }];
      }
      return tree.rootNode
        .descendantsOfType(STRING_NODES)
        .map(({ startIndex: start, endIndex: end }) => ({ start, end, what: 'a string of the program' }));
    } finally {
      tree.delete();
    }
  };
}

export function findYamlLiterals(text: string, withinLines: boolean): Literal[] {
  if (text.length > LIMITS.textBytes) throw LimitError.fromTextSize();
  const literals: Literal[] = [];
  let [at, isBlock, isScalar] = [0, false, false];
  for (const token of new Lexer().lex(text)) {
    if ([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR].includes(token) && !isScalar) {
      isScalar = token === CST.SCALAR;
      continue;
    }
    const [start, end] = [at, (at += token.length)];
    if (isScalar && isBlock) {
      // A line end that is added at the end of the file becomes part of the block.
      literals.push({ start, end: end + Number(end === text.length), what: 'a block of text' });
    } else if ((isScalar || /^["']/.test(token)) && (withinLines || token.includes('\n'))) {
      literals.push({ start, end, what: 'a value' });
    }
    isBlock = !isScalar && (isBlock || /^[|>]/.test(token));
    isScalar = false;
  }
  return literals;
}

export const findTomlLiterals = createRegexFinder(
  QUOTED,
  /(?<skip>#[^\n]*)|"""(?:\\[^]|[^\\])*?(?:"{3,5}|$)|'''[^]*?(?:'{3,5}|$)|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g,
);

export const findJsonLiterals = createRegexFinder(
  QUOTED,
  /(?<skip>\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))|"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?/g,
);

export const findHtmlLiterals = combineFinders(
  createRegexFinder(
    'text that is shown as it is typed',
    /<(pre|textarea|xmp|listing|plaintext)[\s>][^]*?(?:<\/\1\s*>|$)/gi,
  ),
  createRegexFinder('a script', /<script[\s>][^]*?(?:<\/script\s*>|$)/gi),
  createRegexFinder(QUOTED, /(?<=\s[\w:@.-]{1,40}=)(?:"[^"]*"|'[^']*')/g),
  createRegexFinder(
    'what a template keeps as it is',
    /\{%-?\s*(highlight|capture|raw)\b[^]*?(?:\{%-?\s*end\1|$)/g,
  ),
  createRegexFinder(
    'what a template keeps as it is',
    /\{\{[<%]\s*(highlight|code\w*)\b[^]*?(?:\{\{[<%]\s*\/\1|$)/g,
  ),
  (text) =>
    /white-space\s*:\s*(?:pre|break-spaces)|whitespace-pre|xml:space/.test(text)
      ? [{ start: 0, end: text.length, what: 'a page whose style shows white space' }]
      : [],
);

/** Only white space that stands alone between two tags is layout. */
export const findXmlLiterals = combineFinders(
  findHtmlLiterals,
  createRegexFinder(
    'a value',
    /(?<skip><!--[^]*?(?:-->|$)|<(?!!\[)[^<>]*>|\s+(?=<|$))|<!\[CDATA\[[^]*?(?:\]\]>|$)|[^<]+/g,
  ),
);

export function createMarkdownLiteralFinder({ allowsJsx }: { allowsJsx: boolean }): LiteralFinder {
  const findJsxCode = createRegexFinder(
    'code',
    /^(?:import|export) [^\n]*(?:\n(?:[^\n`]|`[^`]*`)+)*|\{\s*`[^`]*`/gm,
  );
  return async (text, withinLines, file) => {
    const parsed = await file.parse();
    if ('cause' in parsed) throw new LimitError(parsed.reason);
    const { examples } = parsed.content;
    const code = examples.map(({ start, end }) => {
      // Indented code includes the spaces at the end of its last line.
      const rest =
        text[start] === '`' || text[start] === '~'
          ? ''
          : (/^[ \t]*/.exec(text.slice(end, end + 1000))?.[0] ?? '');
      return { start, end: end + rest.length, what: 'a piece of code' };
    });
    return [
      ...code,
      ...findFrontMatterLiterals(text, withinLines),
      ...(await findHtmlLiterals(blankOutSpans(text, examples), withinLines, file)),
      ...(allowsJsx ? findJsxCode(text) : []),
    ];
  };
}

export function findFrontMatterLiterals(text: string, withinLines: boolean): Literal[] {
  const matter = findFrontMatter(text);
  if (!matter) return [];
  const { start, end } = matter.inside;
  const find = { yaml: findYamlLiterals, toml: findTomlLiterals, json: findJsonLiterals }[matter.syntax];
  return find(text.slice(start, end), withinLines).map((each) => ({
    ...each,
    start: start + each.start,
    end: start + each.end,
  }));
}

/** Replaces the spans with spaces, so that a tag which is only shown as an example opens no element. */
function blankOutSpans(text: string, spans: readonly Span[]): string {
  let kept = '';
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (start >= kept.length) kept += text.slice(kept.length, start) + ' '.repeat(end - start);
  }
  return kept + text.slice(kept.length);
}
