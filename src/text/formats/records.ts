// Each format has a record here. A parser is loaded only when a file needs it.

import { LIMITS } from '../../shared/limits.js';
import { runWithParseTimeout } from '../readers/bounds.js';
import { readCform } from '../readers/cform.js';
import { readText } from '../readers/text.js';
import {
  defineFormat,
  LEGIBILITY,
  type CommentStyle,
  type FileFormat,
  type FormatDefinition,
  type MarkupReader,
} from './model.js';

const HTML_COMMENT: CommentStyle = ['<!-- ', ' -->'];
const HASH_COMMENT: CommentStyle = ['# ', ''];
const SLASH_COMMENT: CommentStyle = ['// ', ''];
const BLOCK_COMMENT: CommentStyle = ['/* ', ' */'];

function createMarkdownReader(allowsJsx: boolean): MarkupReader {
  return {
    marks: /\n+|\*+|_+|`+|~~|[[<>|&\\]|(?<!\S)(?:[-+]|\d{1,9}[.)])[ \t]/g,
    async load() {
      const { readMarkdown } = await import('../readers/markdown.js');
      return (source, options) => readMarkdown(source, allowsJsx, options);
    },
  };
}

const SOURCE = { kind: 'prose', isSource: true } satisfies FormatDefinition;
const RENDERED = { kind: 'prose', isRendered: true } satisfies FormatDefinition;
const PAGE_SOURCE = { ...SOURCE, builtEndings: ['.html'] };
const ANY_MARKDOWN = { ...PAGE_SOURCE, isMarkdown: true, allowsHtml: true, expectsFrontMatter: true };
const ANY_JSON = {
  kind: 'data',
  dataSyntax: 'json',
  syntaxFamily: 'json',
  commonForm: 'always',
} satisfies FormatDefinition;

export const MARKDOWN_FORMAT = defineFormat('md markdown mdown mkd', {
  ...ANY_MARKDOWN,
  markup: createMarkdownReader(false),
  syntaxFamily: 'markdown',
  marksAllHeadings: true,
  commonForm: 'optional',
  comments: [HTML_COMMENT, HASH_COMMENT],
  endsLineAtCr: true,
});

export const MDX_FORMAT = defineFormat('mdx', {
  ...ANY_MARKDOWN,
  markup: createMarkdownReader(true),
  syntaxFamily: 'mdx',
  comments: [['{/* ', ' */}'], HASH_COMMENT],
});

export const PLAIN_TEXT = defineFormat('txt text', {
  ...SOURCE,
  markup: { marks: /\n+/g, load: () => Promise.resolve(readText) },
  syntaxFamily: 'plain',
  isPlain: true,
});

/** A file without an ending can be read as text, but is not taken for prose. */
export const NO_ENDING = defineFormat('', { markup: PLAIN_TEXT.markup, isSource: true, isPlain: true });
export const UNKNOWN_FORMAT = defineFormat('', {});

const TEXTS = [
  MARKDOWN_FORMAT,
  MDX_FORMAT,
  PLAIN_TEXT,
  defineFormat('html htm xhtml', {
    kind: 'prose',
    markup: { marks: /<(?!\/)|&/g, load: async () => (await import('../readers/html.js')).readHtml },
    syntaxFamily: 'html',
    legibilityRank: LEGIBILITY.page,
    isWebPage: true,
    allowsHtml: true,
    comments: [HTML_COMMENT, HASH_COMMENT],
    isBuilt: true,
    hasPartials: true,
    language: 'html',
    endsLineAtCr: true,
  }),
  defineFormat('cform', {
    ...SOURCE,
    markup: { marks: /\n+|""|[<{]/g, load: () => Promise.resolve(readCform) },
    syntaxFamily: 'plain',
    commonForm: 'always',
    hasBracketBlanks: true,
  }),
  defineFormat('cftemplate commonform typ', SOURCE),
  defineFormat('rst', { ...PAGE_SOURCE, syntaxFamily: 'rst' }),
  defineFormat('adoc asciidoc', { ...PAGE_SOURCE, syntaxFamily: 'asciidoc' }),
  defineFormat('tex', { ...SOURCE, syntaxFamily: 'tex', omitsEndings: true }),
  defineFormat('docx', {
    ...RENDERED,
    async transcribe(bytes, options) {
      const { readWord } = await import('../readers/word/word.js');
      return runWithParseTimeout(LIMITS.unpackedBytes, () => readWord(bytes, options));
    },
    legibilityRank: LEGIBILITY.transcript,
    canTrackChanges: true,
    isBuilt: true,
    needsEnding: true,
    linkContainer: 'zip',
  }),
  defineFormat('pdf', {
    ...RENDERED,
    transcribe: async (bytes, options) => (await import('../readers/pdf/pdf.js')).readPdf(bytes, options),
    legibilityRank: LEGIBILITY.layout,
    hasGuessedStructure: true,
    isSlowToRead: true,
    isBuilt: true,
    needsEnding: true,
    linkContainer: 'pdf',
  }),
  defineFormat('doc', { ...RENDERED, isBuilt: true, linkContainer: 'ole' }),
  defineFormat('odt', { ...RENDERED, isBuilt: true, linkContainer: 'zip' }),
  // A space at the end of a line separates two words.
  defineFormat('rtf', { ...RENDERED, keepsTrailingSpace: true, isBuilt: true }),
  defineFormat('epub', RENDERED),
];

const TABLE = { syntaxFamily: 'table', isDataset: true, isTable: true } satisfies FormatDefinition;

const DATA = [
  defineFormat('json', ANY_JSON),
  defineFormat('jsonc', { ...ANY_JSON, comments: [SLASH_COMMENT] }),
  defineFormat('jsonl', { syntaxFamily: 'json', isDataset: true }),
  defineFormat('json5 ndjson webmanifest', { syntaxFamily: 'json' }),
  defineFormat('yaml yml', {
    kind: 'data',
    dataSyntax: 'yaml',
    syntaxFamily: 'yaml',
    comments: [HASH_COMMENT],
    needsEnding: true,
  }),
  defineFormat('cff', { syntaxFamily: 'yaml' }),
  defineFormat('toml', {
    kind: 'data',
    dataSyntax: 'toml',
    syntaxFamily: 'toml',
    comments: [HASH_COMMENT],
    needsEnding: true,
  }),
  defineFormat('csv', { ...TABLE, isAttachment: true, needsEnding: true }),
  // A tab at the end of a line stands for an empty cell.
  defineFormat('tsv', { ...TABLE, keepsTrailingSpace: true }),
  defineFormat('psv', { syntaxFamily: 'table' }),
  defineFormat('xml', { syntaxFamily: 'xml', isDataset: true, comments: [HTML_COMMENT], needsEnding: true }),
  defineFormat('xsd xsl xslt plist resx', { syntaxFamily: 'xml' }),
  defineFormat('sql', { syntaxFamily: 'sql-like', isDataset: true, comments: [BLOCK_COMMENT] }),
  defineFormat('properties', { syntaxFamily: 'properties' }),
  defineFormat('env', { syntaxFamily: 'dotenv' }),
  defineFormat('ini cfg', { syntaxFamily: 'ini' }),
  // A space alone on a line stands for an empty line of context.
  defineFormat('diff patch', { keepsTrailingSpace: true }),
];

const STYLE_SHEET = { syntaxFamily: 'c-like', isPageAsset: true } satisfies FormatDefinition;

const ASSETS = [
  defineFormat('png jpg jpeg gif', { isPicture: true, isAttachment: true, needsEnding: true }),
  defineFormat('svg', {
    syntaxFamily: 'xml',
    isPicture: true,
    isAttachment: true,
    needsEnding: true,
    comments: [HTML_COMMENT],
  }),
  defineFormat('webp avif', { isPicture: true }),
  defineFormat('ico', { isPicture: true, isPageAsset: true, needsEnding: true }),
  defineFormat('xlsx pptx', { isAttachment: true, linkContainer: 'zip' }),
  defineFormat('docm dotx dotm xlsm pptm ods odp', { linkContainer: 'zip' }),
  defineFormat('xls ppt zip', { isAttachment: true }),
  defineFormat('map woff woff2 otf ttf eot', { isPageAsset: true }),
  defineFormat('css', {
    ...STYLE_SHEET,
    language: 'css',
    comments: [BLOCK_COMMENT],
    hasRelativeAddresses: true,
  }),
  defineFormat('scss', {
    ...STYLE_SHEET,
    comments: [SLASH_COMMENT],
    builtEndings: ['.css'],
    hasPartials: true,
  }),
  defineFormat('sass', { builtEndings: ['.css'], hasPartials: true }),
  defineFormat('less', { syntaxFamily: 'c-like', comments: [SLASH_COMMENT], builtEndings: ['.css'] }),
];

const C_LIKE = {
  syntaxFamily: 'c-like',
  quotesPaths: true,
  comments: [SLASH_COMMENT],
} satisfies FormatDefinition;
const JAVASCRIPT = {
  ...C_LIKE,
  syntaxFamily: 'javascript',
  language: 'javascript',
} satisfies FormatDefinition;
const TYPESCRIPT = { ...C_LIKE, language: 'typescript', builtEndings: ['.js', '.jsx', '.mjs', '.cjs'] };
const MODULE = { isModule: true, hasBareImports: true };

const CODE = [
  defineFormat('js cjs mjs', { ...JAVASCRIPT, isPageAsset: true }),
  defineFormat('jsx', JAVASCRIPT),
  defineFormat('ts cts mts', { ...TYPESCRIPT, syntaxFamily: 'typescript' }),
  defineFormat('tsx', { ...TYPESCRIPT, syntaxFamily: 'tsx' }),
  defineFormat('vue', { syntaxFamily: 'html', language: 'vue', quotesPaths: true }),
  defineFormat('svelte', { syntaxFamily: 'html', quotesPaths: true }),
  defineFormat('astro', { quotesPaths: true }),

  defineFormat('c', { ...C_LIKE, language: 'c' }),
  defineFormat('h', C_LIKE),
  defineFormat('cc cpp hpp', { ...C_LIKE, language: 'c++' }),
  defineFormat('cxx hh hxx', { syntaxFamily: 'c-like', language: 'c++' }),
  defineFormat('cs', { ...C_LIKE, language: 'c#' }),
  defineFormat('swift', { ...C_LIKE, language: 'swift' }),
  defineFormat('dart', { ...C_LIKE, language: 'dart' }),
  defineFormat('go', { ...C_LIKE, syntaxFamily: 'go', language: 'go', importsByAddress: true }),
  defineFormat('rs', { ...C_LIKE, ...MODULE, syntaxFamily: 'rust', language: 'rust' }),
  defineFormat('java', { ...C_LIKE, ...MODULE, language: 'java', isNamedForClass: true }),
  defineFormat('kt kts', { ...C_LIKE, ...MODULE, language: 'kotlin' }),
  defineFormat('scala', { ...C_LIKE, ...MODULE, language: 'scala' }),
  defineFormat('groovy', { ...MODULE, syntaxFamily: 'c-like', language: 'groovy' }),
  defineFormat('proto', { syntaxFamily: 'c-like', comments: [SLASH_COMMENT] }),
  defineFormat('gradle graphql', { syntaxFamily: 'c-like' }),
  defineFormat('m', { language: 'objective-c' }),
  defineFormat('zig', { language: 'zig' }),

  defineFormat('py pyi', {
    ...MODULE,
    syntaxFamily: 'python',
    language: 'python',
    quotesPaths: true,
    comments: [HASH_COMMENT],
  }),
  defineFormat('ipynb', { ...MODULE, isNotebook: true }),
  defineFormat('php', { ...MODULE, syntaxFamily: 'php', language: 'php', quotesPaths: true }),
  defineFormat('pl pm', { ...MODULE, syntaxFamily: 'ruby-like', language: 'perl', comments: [HASH_COMMENT] }),
  defineFormat('rb', {
    syntaxFamily: 'ruby-like',
    language: 'ruby',
    quotesPaths: true,
    comments: [HASH_COMMENT],
  }),
  defineFormat('rake gemspec', { syntaxFamily: 'ruby-like', language: 'ruby' }),
  defineFormat('podspec', { language: 'ruby' }),
  defineFormat('lua', { syntaxFamily: 'sql-like', language: 'lua', isModule: true, quotesPaths: true }),
  defineFormat('r', { syntaxFamily: 'ruby-like', language: 'r', comments: [HASH_COMMENT] }),
  defineFormat('jl', { ...MODULE, language: 'julia' }),

  defineFormat('ex exs', { ...MODULE, language: 'elixir', comments: [HASH_COMMENT] }),
  defineFormat('erl hrl escript', { language: 'erlang' }),
  defineFormat('hs', { ...MODULE, language: 'haskell' }),
  defineFormat('ml', { ...MODULE, language: 'ocaml' }),
  defineFormat('mli', { language: 'ocaml' }),
  defineFormat('fs fsx', { language: 'f#' }),
  defineFormat('clj cljc cljs', { language: 'clojure' }),
  defineFormat('elm nim d', MODULE),

  defineFormat('sh bash zsh', { syntaxFamily: 'shell', language: 'shell', comments: [HASH_COMMENT] }),
  defineFormat('ksh', { syntaxFamily: 'shell' }),
  defineFormat('ps1', { language: 'powershell', comments: [HASH_COMMENT] }),
  defineFormat('psm1', { language: 'powershell' }),
  defineFormat('tf', { syntaxFamily: 'ruby-like', language: 'hcl', comments: [HASH_COMMENT] }),
  defineFormat('hcl', { syntaxFamily: 'ruby-like', language: 'hcl' }),
  defineFormat('nix', { comments: [HASH_COMMENT] }),
  defineFormat('cmake', { syntaxFamily: 'ruby-like' }),
  defineFormat('mk', { syntaxFamily: 'make' }),
];

export const FILE_FORMATS: readonly FileFormat[] = [...TEXTS, ...DATA, ...ASSETS, ...CODE];

/** A template has one of these after the ending of the file that it produces. */
export const TEMPLATE_ENDINGS: ReadonlySet<string> = new Set(
  'm4 j2 jinja liquid njk hbs mustache erb ejs tmpl in'.split(' ').map((ending) => `.${ending}`),
);
