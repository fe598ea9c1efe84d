// One record for each format. A parser is loaded only when a file needs it.

import { LIMITS } from '../../shared/limits.js';
import { bounded } from '../readers/bounds.js';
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

const ANGLES: CommentStyle = ['<!-- ', ' -->'];
const HASH: CommentStyle = ['# ', ''];
const SLASHES: CommentStyle = ['// ', ''];
const STARS: CommentStyle = ['/* ', ' */'];

function createMarkdownReader(allowsJsx: boolean): MarkupReader {
  return {
    marks: /\n+|\*+|_+|`+|~~|[[<>|&\\]|(?<!\S)(?:[-+]|\d{1,9}[.)])[ \t]/g,
    async load() {
      const { readMarkdown } = await import('../readers/markdown.js');
      return (source) => readMarkdown(source, allowsJsx);
    },
  };
}

const SOURCE = { kind: 'prose', isSource: true } satisfies FormatDefinition;
const RENDERED = { kind: 'prose', isRendered: true } satisfies FormatDefinition;
const PAGE_SOURCE = { ...SOURCE, builtEndings: ['.html'] };
const ANY_MARKDOWN = { ...PAGE_SOURCE, isMarkdown: true, allowsHtml: true, expectsFrontMatter: true };
const ANY_JSON = { kind: 'data', dataSyntax: 'json', commonForm: 'always' } satisfies FormatDefinition;

export const MARKDOWN = defineFormat('md markdown mdown mkd', {
  ...ANY_MARKDOWN,
  markup: createMarkdownReader(false),
  marksAllHeadings: true,
  commonForm: 'optional',
  comments: [ANGLES, HASH],
});

export const MDX = defineFormat('mdx', {
  ...ANY_MARKDOWN,
  markup: createMarkdownReader(true),
  allowsJsx: true,
  comments: [['{/* ', ' */}'], HASH],
});

export const PLAIN_TEXT = defineFormat('txt text', {
  ...SOURCE,
  markup: { marks: /\n+/g, load: () => Promise.resolve(readText) },
  isPlain: true,
});

/** A file without an ending can be read as text, but is not taken for prose. */
export const NO_ENDING = defineFormat('', { markup: PLAIN_TEXT.markup, isSource: true, isPlain: true });
export const UNKNOWN = defineFormat('', {});

const TEXTS = [
  MARKDOWN,
  MDX,
  PLAIN_TEXT,
  defineFormat('html htm xhtml', {
    kind: 'prose',
    markup: { marks: /<(?!\/)|&/g, load: async () => (await import('../readers/html.js')).readHtml },
    legibilityRank: LEGIBILITY.page,
    isWebPage: true,
    allowsHtml: true,
    comments: [ANGLES, HASH],
    isBuilt: true,
    hasPartials: true,
  }),
  defineFormat('cform', {
    ...SOURCE,
    markup: { marks: /\n+|""|[<{]/g, load: () => Promise.resolve(readCform) },
    commonForm: 'always',
    hasBracketBlanks: true,
  }),
  defineFormat('cftemplate commonform typ', SOURCE),
  defineFormat('rst adoc asciidoc', PAGE_SOURCE),
  defineFormat('tex', { ...SOURCE, omitsEndings: true }),
  defineFormat('docx', {
    ...RENDERED,
    async transcribe(bytes) {
      const { readWord } = await import('../readers/word/word.js');
      return bounded(LIMITS.unpackedBytes, () => readWord(bytes));
    },
    legibilityRank: LEGIBILITY.transcript,
    canTrackChanges: true,
    isBuilt: true,
    needsEnding: true,
    linkContainer: 'zip',
  }),
  defineFormat('pdf', {
    ...RENDERED,
    transcribe: async (bytes) => (await import('../readers/pdf/pdf.js')).readPdf(bytes),
    legibilityRank: LEGIBILITY.layout,
    hasGuessedStructure: true,
    isSlowToRead: true,
    isBuilt: true,
    needsEnding: true,
    linkContainer: 'pdf',
  }),
  defineFormat('doc', { ...RENDERED, isBuilt: true, linkContainer: 'ole' }),
  defineFormat('odt', { ...RENDERED, isBuilt: true, linkContainer: 'zip' }),
  defineFormat('rtf', { ...RENDERED, isBuilt: true }),
  defineFormat('epub', RENDERED),
];

const DATA = [
  defineFormat('json', ANY_JSON),
  defineFormat('jsonc', { ...ANY_JSON, comments: [SLASHES] }),
  defineFormat('yaml yml', { kind: 'data', dataSyntax: 'yaml', comments: [HASH], needsEnding: true }),
  defineFormat('toml', { kind: 'data', dataSyntax: 'toml', comments: [HASH], needsEnding: true }),
  defineFormat('csv', { isDataset: true, isTable: true, isAttachment: true, needsEnding: true }),
  defineFormat('tsv', { isDataset: true, isTable: true }),
  defineFormat('xml', { isDataset: true, comments: [ANGLES], needsEnding: true }),
  defineFormat('sql', { isDataset: true, comments: [STARS] }),
  defineFormat('jsonl', { isDataset: true }),
];

const ASSETS = [
  defineFormat('png jpg jpeg gif', { isPicture: true, isAttachment: true, needsEnding: true }),
  defineFormat('svg', { isPicture: true, isAttachment: true, needsEnding: true, comments: [ANGLES] }),
  defineFormat('webp avif', { isPicture: true }),
  defineFormat('ico', { isPicture: true, isPageAsset: true, needsEnding: true }),
  defineFormat('xlsx pptx', { isAttachment: true, linkContainer: 'zip' }),
  defineFormat('docm dotx dotm xlsm pptm ods odp', { linkContainer: 'zip' }),
  defineFormat('xls ppt zip', { isAttachment: true }),
  defineFormat('map woff woff2 otf ttf eot', { isPageAsset: true }),
  defineFormat('css', { isPageAsset: true, comments: [STARS], hasRelativeAddresses: true }),
  defineFormat('scss', { isPageAsset: true, comments: [SLASHES], builtEndings: ['.css'], hasPartials: true }),
  defineFormat('sass', { builtEndings: ['.css'], hasPartials: true }),
  defineFormat('less', { comments: [SLASHES], builtEndings: ['.css'] }),
];

const C_LIKE = { quotesPaths: true, comments: [SLASHES] };
const MODULE = { isModule: true, hasBareImports: true };

const CODE = [
  defineFormat('js cjs mjs', { ...C_LIKE, isPageAsset: true }),
  defineFormat('ts tsx cts mts', { ...C_LIKE, builtEndings: ['.js', '.jsx', '.mjs', '.cjs'] }),
  defineFormat('jsx swift cs c h cc cpp hpp dart', C_LIKE),
  defineFormat('go', { ...C_LIKE, importsByAddress: true }),
  defineFormat('java', { ...C_LIKE, ...MODULE, isNamedForClass: true }),
  defineFormat('rs kt kts scala', { ...C_LIKE, ...MODULE }),
  defineFormat('py pyi', { ...MODULE, quotesPaths: true, comments: [HASH] }),
  defineFormat('ipynb', { ...MODULE, isNotebook: true }),
  defineFormat('php', { ...MODULE, quotesPaths: true }),
  defineFormat('pl pm ex exs', { ...MODULE, comments: [HASH] }),
  defineFormat('groovy hs elm ml nim d jl', MODULE),
  defineFormat('lua', { isModule: true, quotesPaths: true }),
  defineFormat('rb', { quotesPaths: true, comments: [HASH] }),
  defineFormat('vue svelte astro', { quotesPaths: true }),
  defineFormat('sh bash zsh r ps1 tf nix', { comments: [HASH] }),
  defineFormat('proto', { comments: [SLASHES] }),
];

export const FORMATS: readonly FileFormat[] = [...TEXTS, ...DATA, ...ASSETS, ...CODE];

/** A template has one of these after the ending of what it makes. */
export const TEMPLATE_ENDINGS: ReadonlySet<string> = new Set(
  'm4 j2 jinja liquid njk hbs mustache erb ejs tmpl in'.split(' ').map((ending) => `.${ending}`),
);
