// The sorts of file of which enough is known to tell their layout from their data.

import { baseName } from '../../../shared/paths.js';
import { findSyntaxFamily } from '../../../text/formats/lookup.js';
import type { SyntaxFamily } from '../../../text/formats/model.js';
import {
  codeLines,
  frontMatterLiterals,
  htmlLiterals,
  jsonStrings,
  markdownLiterals,
  matching,
  onwardFrom,
  openQuotes,
  parsed,
  together,
  tomlStrings,
  xmlLiterals,
  yamlValues,
  type LiteralFinder,
} from './literals.js';

export interface Language {
  literals: LiteralFinder;
  /**
   * With `alike`, every line end reads the same, even within a value. With `unix`, one from Windows breaks the file.
   * Otherwise they matter only within a value.
   */
  lineEnds?: 'alike' | 'unix';
}

const SLASHES = String.raw`//|/\*(?![^\n]*\*/)|\*\s`;
const VERBATIM = 'what may be text that is shown as it is typed';

const BY_FAMILY: Record<SyntaxFamily, Language> = {
  markdown: { literals: markdownLiterals({ allowsJsx: false }), lineEnds: 'alike' },
  mdx: { literals: markdownLiterals({ allowsJsx: true }), lineEnds: 'alike' },
  html: { literals: together(frontMatterLiterals, htmlLiterals), lineEnds: 'alike' },
  xml: { literals: xmlLiterals, lineEnds: 'alike' },
  yaml: { literals: yamlValues, lineEnds: 'alike' },
  toml: { literals: tomlStrings },
  json: { literals: jsonStrings },
  javascript: { literals: parsed('javascript', /`|<[A-Za-z>]/), lineEnds: 'alike' },
  typescript: { literals: parsed('typescript', /`/), lineEnds: 'alike' },
  tsx: { literals: parsed('tsx', /`|<[A-Za-z>]/), lineEnds: 'alike' },
  python: { literals: parsed('python', /"""|'''/), lineEnds: 'alike' },
  go: { literals: parsed('go', /`/), lineEnds: 'alike' },
  rust: { literals: parsed('rust', /"/), lineEnds: 'alike' },
  'c-like': { literals: together(onwardFrom(/"""|'''|R"|@\$?"|\$\//), codeLines(SLASHES)) },
  shell: {
    literals: together(openQuotes('#'), onwardFrom(/(?<!<)<<(?!<)/), codeLines('#')),
    lineEnds: 'unix',
  },
  'ruby-like': {
    literals: together(
      openQuotes('#'),
      onwardFrom(
        /<<[~-]?["'A-Za-z_]|(?<![\w)])%[qQwWiIrx]?[([{<|!/]|\bq[qwrx]?\s*[([{<|/]|^__(?:END|DATA)__/m,
      ),
      codeLines('#'),
    ),
  },
  php: { literals: together(openQuotes('#|//'), onwardFrom(/^(?!<\?php)|<<<|\?>/), codeLines(SLASHES)) },
  'sql-like': {
    literals: together(openQuotes('--'), onwardFrom(/\$\w*\$|\[=*\[|\bstdin\b/i), codeLines('--')),
  },
  make: {
    literals: together(
      matching(
        'the value of a variable',
        /^(?:\w+ )?define\b[^]*?(?:^endef|(?![^]))|^(?![#\t])[^\n=]*=(?:\\\n|[^\n])*/gm,
      ),
      codeLines('#'),
    ),
    lineEnds: 'unix',
  },
  properties: {
    literals: matching('a value', /(?<skip>^[ \t]*[#!][^\n]*)|\S(?:\\\n|[^\n])*/gm),
    lineEnds: 'alike',
  },
  dotenv: { literals: together(openQuotes('#'), matching('a value', /^[^#\n=]*=[^\n]*/gm)) },
  ini: {
    literals: together(matching('a value of several lines', /(?<=\S)\s*\n(?=[ \t]+\S)/g), codeLines('[#;]')),
    lineEnds: 'alike',
  },
  table: { literals: matching('a table', /(?:"[^"]*"?|[^"\n])+|(?<![^\n])\n/g) },
  rst: { literals: onwardFrom(/::\s|^[ \t]*>>> /m, VERBATIM), lineEnds: 'alike' },
  asciidoc: {
    literals: onwardFrom(/^(?:[-.+]{4}|```|\[(?:source|literal|verse)|[ \t]+\S)/m, VERBATIM),
    lineEnds: 'alike',
  },
  tex: {
    literals: onwardFrom(/\\begin\{(?:\w*verbatim|lst|minted|alltt|filecontents)|\\obey/i, VERBATIM),
    lineEnds: 'alike',
  },
  plain: {
    literals: together(
      frontMatterLiterals,
      matching('the mark before a signature', /^-- $/gm),
      // Where tabs part the columns, one at the end of a row stands for an empty cell.
      (text) => (/\S\t+\S/.test(text) ? matching('a table', /(?<![ \t])(?= *\t)[ \t]+$/gm)(text) : []),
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

/** Undefined for any other sort, in which anything may be data. */
export function languageOf(path: string, text: string): Language | undefined {
  const family = findSyntaxFamily(path) ?? BY_INTERPRETER.find(([line]) => line.test(text))?.[1];
  if (family) return BY_FAMILY[family];
  const name = baseName(path);
  // A name such as "Jenkinsfile" or "BUILD" is that of a program.
  const isProgram = text.startsWith('#!') || /file$|^(?:BUILD|WORKSPACE)$/.test(name);
  return name.includes('.') || isProgram ? undefined : BY_FAMILY.plain;
}
