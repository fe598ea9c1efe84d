// For these families of syntax, enough is known to distinguish layout from data.

import { getBaseName } from '../../../shared/paths.js';
import { findSyntaxFamily } from '../../../text/formats/lookup.js';
import type { SyntaxFamily } from '../../../text/formats/model.js';
import {
  combineFinders,
  createCodeLineFinder,
  createMarkdownLiteralFinder,
  createOnwardFinder,
  createOpenQuoteFinder,
  createParsedStringFinder,
  createRegexFinder,
  findFrontMatterLiterals,
  findHtmlLiterals,
  findJsonLiterals,
  findTomlLiterals,
  findXmlLiterals,
  findYamlLiterals,
  type LiteralFinder,
} from './literals.js';

export interface WhiteSpaceSyntax {
  findLiterals: LiteralFinder;
  /**
   * With `alike`, all line ends mean the same, even within a value. With `unix`, a Windows line end breaks the file.
   * Otherwise they matter only within a value.
   */
  lineEnds?: 'alike' | 'unix';
}

const SLASH_COMMENT_START = String.raw`//|/\*(?![^\n]*\*/)|\*\s`;
const VERBATIM = 'what may be text that is shown as it is typed';

const BY_FAMILY: Record<SyntaxFamily, WhiteSpaceSyntax> = {
  markdown: { findLiterals: createMarkdownLiteralFinder({ allowsJsx: false }), lineEnds: 'alike' },
  mdx: { findLiterals: createMarkdownLiteralFinder({ allowsJsx: true }), lineEnds: 'alike' },
  html: { findLiterals: combineFinders(findFrontMatterLiterals, findHtmlLiterals), lineEnds: 'alike' },
  xml: { findLiterals: findXmlLiterals, lineEnds: 'alike' },
  yaml: { findLiterals: findYamlLiterals, lineEnds: 'alike' },
  toml: { findLiterals: findTomlLiterals },
  json: { findLiterals: findJsonLiterals },
  javascript: { findLiterals: createParsedStringFinder('javascript', /`|<[A-Za-z>]/), lineEnds: 'alike' },
  typescript: { findLiterals: createParsedStringFinder('typescript', /`/), lineEnds: 'alike' },
  tsx: { findLiterals: createParsedStringFinder('tsx', /`|<[A-Za-z>]/), lineEnds: 'alike' },
  python: { findLiterals: createParsedStringFinder('python', /"""|'''/), lineEnds: 'alike' },
  go: { findLiterals: createParsedStringFinder('go', /`/), lineEnds: 'alike' },
  rust: { findLiterals: createParsedStringFinder('rust', /"/), lineEnds: 'alike' },
  'c-like': {
    findLiterals: combineFinders(
      createOnwardFinder(/"""|'''|R"|@\$?"|\$\//),
      createCodeLineFinder(SLASH_COMMENT_START),
    ),
  },
  shell: {
    findLiterals: combineFinders(
      createOpenQuoteFinder('#'),
      createOnwardFinder(/(?<!<)<<(?!<)/),
      createCodeLineFinder('#'),
    ),
    lineEnds: 'unix',
  },
  'ruby-like': {
    findLiterals: combineFinders(
      createOpenQuoteFinder('#'),
      createOnwardFinder(
        /<<[~-]?["'A-Za-z_]|(?<![\w)])%[qQwWiIrx]?[([{<|!/]|\bq[qwrx]?\s*[([{<|/]|^__(?:END|DATA)__/m,
      ),
      createCodeLineFinder('#'),
    ),
  },
  php: {
    findLiterals: combineFinders(
      createOpenQuoteFinder('#|//'),
      createOnwardFinder(/^(?!<\?php)|<<<|\?>/),
      createCodeLineFinder(SLASH_COMMENT_START),
    ),
  },
  'sql-like': {
    findLiterals: combineFinders(
      createOpenQuoteFinder('--'),
      createOnwardFinder(/\$\w*\$|\[=*\[|\bstdin\b/i),
      createCodeLineFinder('--'),
    ),
  },
  make: {
    findLiterals: combineFinders(
      createRegexFinder(
        'the value of a variable',
        /^(?:\w+ )?define\b[^]*?(?:^endef|(?![^]))|^(?![#\t])[^\n=]*=(?:\\\n|[^\n])*/gm,
      ),
      createCodeLineFinder('#'),
    ),
    lineEnds: 'unix',
  },
  properties: {
    findLiterals: createRegexFinder('a value', /(?<skip>^[ \t]*[#!][^\n]*)|\S(?:\\\n|[^\n])*/gm),
    lineEnds: 'alike',
  },
  dotenv: {
    findLiterals: combineFinders(
      createOpenQuoteFinder('#'),
      createRegexFinder('a value', /^[^#\n=]*=[^\n]*/gm),
    ),
  },
  ini: {
    findLiterals: combineFinders(
      createRegexFinder('a value of several lines', /(?<=\S)\s*\n(?=[ \t]+\S)/g),
      createCodeLineFinder('[#;]'),
    ),
    lineEnds: 'alike',
  },
  table: { findLiterals: createRegexFinder('a table', /(?:"[^"]*"?|[^"\n])+|(?<![^\n])\n/g) },
  rst: { findLiterals: createOnwardFinder(/::\s|^[ \t]*>>> /m, VERBATIM), lineEnds: 'alike' },
  asciidoc: {
    findLiterals: createOnwardFinder(/^(?:[-.+]{4}|```|\[(?:source|literal|verse)|[ \t]+\S)/m, VERBATIM),
    lineEnds: 'alike',
  },
  tex: {
    findLiterals: createOnwardFinder(
      /\\begin\{(?:\w*verbatim|lst|minted|alltt|filecontents)|\\obey/i,
      VERBATIM,
    ),
    lineEnds: 'alike',
  },
  plain: {
    findLiterals: combineFinders(
      findFrontMatterLiterals,
      createRegexFinder('the mark before a signature', /^-- $/gm),
      // Where tabs separate the columns, one at the end of a row stands for an empty cell.
      (text) =>
        /\S\t+\S/.test(text) ? createRegexFinder('a table', /(?<![ \t])(?= *\t)[ \t]+$/gm)(text) : [],
    ),
    lineEnds: 'alike',
  },
};

const BY_INTERPRETER: [firstLine: RegExp, family: SyntaxFamily][] = [
  [/^#![^\n]*\b(?:ba|da|z|k)?sh\b/, 'shell'],
  [/^#![^\n]*\bpython/, 'python'],
  [/^#![^\n]*\bnode\b/, 'javascript'],
  [/^#![^\n]*\b(?:ruby|perl)\b/, 'ruby-like'],
];

/** Returns the syntax of a file, or undefined if it is unknown, in which case anything may be data. */
export function findWhiteSpaceSyntax(path: string, text: string): WhiteSpaceSyntax | undefined {
  const family = findSyntaxFamily(path) ?? BY_INTERPRETER.find(([line]) => line.test(text))?.[1];
  if (family) return BY_FAMILY[family];
  const name = getBaseName(path);
  // A name such as "Jenkinsfile" or "BUILD" is that of a program.
  const isProgram = text.startsWith('#!') || /file$|^(?:BUILD|WORKSPACE)$/.test(name);
  return name.includes('.') || isProgram ? undefined : BY_FAMILY.plain;
}
