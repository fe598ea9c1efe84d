// The sorts of file of which enough is known to tell their layout from their data.

import { baseName } from '../../../shared/paths.js';
import { MARKDOWN, MDX } from '../../../text/formats/records.js';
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

const PLAIN: Language = {
  literals: together(
    frontMatterLiterals,
    matching('the mark before a signature', /^-- $/gm),
    // Where tabs part the columns, one at the end of a row stands for an empty cell.
    (text) => (/\S\t+\S/.test(text) ? matching('a table', /(?<![ \t])(?= *\t)[ \t]+$/gm)(text) : []),
  ),
  lineEnds: 'alike',
};
const SHELL: Language = {
  literals: together(openQuotes('#'), onwardFrom(/(?<!<)<<(?!<)/), codeLines('#')),
  lineEnds: 'unix',
};
const SCRIPT: Language = {
  literals: together(
    openQuotes('#'),
    onwardFrom(/<<[~-]?["'A-Za-z_]|(?<![\w)])%[qQwWiIrx]?[([{<|!/]|\bq[qwrx]?\s*[([{<|/]|^__(?:END|DATA)__/m),
    codeLines('#'),
  ),
};
const JAVASCRIPT: Language = { literals: parsed('javascript', /`|<[A-Za-z>]/), lineEnds: 'alike' };
const PYTHON: Language = { literals: parsed('python', /"""|'''/), lineEnds: 'alike' };

const BY_NAME: [name: RegExp, language: Language][] = [
  [/\.(?:md|markdown|mdown|mkd)$/i, { literals: markdownLiterals(MARKDOWN), lineEnds: 'alike' }],
  [/\.mdx$/i, { literals: markdownLiterals(MDX), lineEnds: 'alike' }],
  [
    /\.(?:x?html?|vue|svelte)$/i,
    { literals: together(frontMatterLiterals, htmlLiterals), lineEnds: 'alike' },
  ],
  [/\.(?:xml|svg|xsd|xslt?|plist|resx|\w+proj)$/i, { literals: xmlLiterals, lineEnds: 'alike' }],
  [/\.(?:ya?ml|cff)$/i, { literals: yamlValues, lineEnds: 'alike' }],
  [/\.toml$/i, { literals: tomlStrings }],
  [/\.(?:json[c5l]?|ndjson|webmanifest)$/i, { literals: jsonStrings }],
  [/\.[cm]?jsx?$/i, JAVASCRIPT],
  [/\.[cm]?ts$/i, { literals: parsed('typescript', /`/), lineEnds: 'alike' }],
  [/\.tsx$/i, { literals: parsed('tsx', /`|<[A-Za-z>]/), lineEnds: 'alike' }],
  [/\.pyi?$/i, PYTHON],
  [/\.go$/i, { literals: parsed('go', /`/), lineEnds: 'alike' }],
  [/\.rs$/i, { literals: parsed('rust', /"/), lineEnds: 'alike' }],
  [
    /\.(?:[ch](?:pp|xx)?|cc|hh|java|kts?|scala|swift|cs|dart|groovy|gradle|proto|css|scss|less|graphql)$/i,
    { literals: together(onwardFrom(/"""|'''|R"|@\$?"|\$\//), codeLines(SLASHES)) },
  ],
  [/\.(?:sh|bash|zsh|ksh)$|^(?:Docker|Container)file\b/i, SHELL],
  [
    /\.(?:rb|rake|gemspec|p[lm]|r|tf|hcl|cmake)$|^(?:(?:Gem|Rake|Vagrant|Pod|Brew)file|CMakeLists\.txt)$/i,
    SCRIPT,
  ],
  [
    /\.php$/i,
    { literals: together(openQuotes('#|//'), onwardFrom(/^(?!<\?php)|<<<|\?>/), codeLines(SLASHES)) },
  ],
  [
    /\.(?:sql|lua)$/i,
    { literals: together(openQuotes('--'), onwardFrom(/\$\w*\$|\[=*\[|\bstdin\b/i), codeLines('--')) },
  ],
  [
    /\.mk$|^(?:GNU)?makefile$/i,
    {
      literals: together(
        matching(
          'the value of a variable',
          /^(?:\w+ )?define\b[^]*?(?:^endef|(?![^]))|^(?![#\t])[^\n=]*=(?:\\\n|[^\n])*/gm,
        ),
        codeLines('#'),
      ),
      lineEnds: 'unix',
    },
  ],
  [
    /\.properties$/i,
    { literals: matching('a value', /(?<skip>^[ \t]*[#!][^\n]*)|\S(?:\\\n|[^\n])*/gm), lineEnds: 'alike' },
  ],
  [
    /^\.env(?:\.|$)|\.env$/i,
    { literals: together(openQuotes('#'), matching('a value', /^[^#\n=]*=[^\n]*/gm)) },
  ],
  [
    /\.(?:ini|cfg)$|^\.(?:git(?:ignore|attributes|modules)|editorconfig|\w+ignore)$/i,
    {
      literals: together(
        matching('a value of several lines', /(?<=\S)\s*\n(?=[ \t]+\S)/g),
        codeLines('[#;]'),
      ),
      lineEnds: 'alike',
    },
  ],
  [/\.(?:csv|tsv|psv)$/i, { literals: matching('a table', /(?:"[^"]*"?|[^"\n])+|(?<![^\n])\n/g) }],
  [/\.rst$/i, { literals: onwardFrom(/::\s|^[ \t]*>>> /m, VERBATIM), lineEnds: 'alike' }],
  [
    /\.a(?:scii)?doc$/i,
    {
      literals: onwardFrom(/^(?:[-.+]{4}|```|\[(?:source|literal|verse)|[ \t]+\S)/m, VERBATIM),
      lineEnds: 'alike',
    },
  ],
  [
    /\.tex$/i,
    {
      literals: onwardFrom(/\\begin\{(?:\w*verbatim|lst|minted|alltt|filecontents)|\\obey/i, VERBATIM),
      lineEnds: 'alike',
    },
  ],
  [/\.(?:txt|text|cform)$/i, PLAIN],
];

const BY_INTERPRETER: [firstLine: RegExp, language: Language][] = [
  [/^#![^\n]*\b(?:ba|da|z|k)?sh\b/, SHELL],
  [/^#![^\n]*\bpython/, PYTHON],
  [/^#![^\n]*\bnode\b/, JAVASCRIPT],
  [/^#![^\n]*\b(?:ruby|perl)\b/, SCRIPT],
];

/** Undefined for any other sort, in which anything may be data. */
export function languageOf(path: string, text: string): Language | undefined {
  const name = baseName(path);
  const known = BY_NAME.find(([each]) => each.test(name)) ?? BY_INTERPRETER.find(([line]) => line.test(text));
  if (known) return known[1];
  // A name such as "Jenkinsfile" or "BUILD" is that of a program.
  const isProgram = text.startsWith('#!') || /file$|^(?:BUILD|WORKSPACE)$/.test(name);
  return name.includes('.') || isProgram ? undefined : PLAIN;
}
