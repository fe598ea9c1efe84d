// These are the ways in which site generators and markup languages name a file to take in.

import { unescape } from 'node:querystring';
import type { SyntaxFamily } from '../formats/model.js';

/** Where a file may be. */
export interface IncludedFile {
  /** The paths at which a build may look for it, from the text's own folder or from any above it. */
  paths: string[];
  /** The keys that lead to a value, if the file is data. */
  trail?: string[];
}

export interface InclusionSyntax {
  /** The groups are `address`, `rest` and `filter` for any arguments, and `range` if only a part of the file is taken in. */
  expression: RegExp;
  locate: (address: string) => IncludedFile | IncludedFile[];
  /** The syntax is that of one markup language. All others are those of sites. */
  family?: SyntaxFamily;
  /** The directive is written as a comment, and so is not among the words of the text. */
  isComment?: boolean;
  /** The match is only one argument of a tag. */
  isArgument?: boolean;
}

/** This prefilter matches every text that takes in a file. */
export const MAY_INCLUDE =
  /\{[{%!]|!\[|<(?:img|iframe|object|embed)\b|=\{|include|import |-8<-|(?:image|figure)::?|\\(?:input|subfile)/i;

const NAME = String.raw`["']?(?<address>[^\s"'{}<>%]{1,300})["']?`;
const LIQUID_END = String.raw`(?<rest>[^]{0,200}?)-?%\}`;
const PICTURE_FOLDERS = ['', 'static/', 'public/', 'assets/', 'docs/', 'src/'];
const DATA_ENDINGS = ['.yml', '.yaml', '.json', '.toml', '.csv', '.tsv'];
const MAX_DATA_FOLDERS = 3;
/** These values of a site are its own address, or are stamped by its build. */
const BUILD_VALUE =
  /(?<![a-z])(?:(?:base)?url|version|edition)(?![a-z])|^(?:time|pages|posts|github|collections)\b/i;

const compile = (source: string): RegExp => new RegExp(source, 'g');
const locateFile = (address: string): IncludedFile => combine([''], address);
const locateSnippet = (address: string): IncludedFile => combine(['', 'includes/', 'snippets/'], address);

export const SYNTAXES: readonly InclusionSyntax[] = [
  // Jekyll, Eleventy, Jinja and the plugins of MkDocs.
  {
    expression: compile(
      String.raw`\{%-?\s*(?:include(?:_relative|_cached|-markdown)?|render)\s+${NAME}${LIQUID_END}`,
    ),
    locate: (address) =>
      combine(['_includes/', '', 'includes/', 'templates/', 'snippets/'], address, [
        '',
        '.md',
        '.html',
        '.liquid',
        '.njk',
      ]),
  },
  {
    expression: compile(String.raw`\{%-?\s*data\s+${NAME}${LIQUID_END}`),
    locate: (address) =>
      address.startsWith('reusables.')
        ? combine(['data/'], address.replaceAll('.', '/'), ['.md'])
        : locateData('data/', address),
  },
  {
    expression:
      /\{(?:\{-?\s*|(?<rest>%)[^%]{0,80}?\s)site\.(?<address>[\w.-]{1,200})\s*(?<filter>[^{}]{0,200}?)-?[}%]\}/g,
    locate(address) {
      if (BUILD_VALUE.test(address)) return [];
      return address.startsWith('data.')
        ? locateData('_data/', address.slice('data.'.length))
        : { paths: ['_config.yml'], trail: address.split('.') };
    },
  },
  {
    expression: /^ {0,12}-+8<-+ +["'](?<address>[^"':\n]{1,300})(?<range>[^"'\n]{0,200})["']/gm,
    locate: locateSnippet,
  },
  { expression: /\{!\s*(?<address>[^\s!{}]{1,300})\s*!\}/g, locate: locateSnippet },
  // Hugo and Quarto. A shortcode that has a closing tag only wraps the text.
  {
    expression: compile(
      String.raw`\{\{[<%]\s*(?:include|read_?[fF]ile|insert|partial)[\w-]*\s+(?:\w+=)?${NAME}(?<rest>[^{}]{0,200}?)[>%]\}\}`,
    ),
    locate: (address) =>
      combine(['', 'content/', 'includes/', 'layouts/partials/'], address, ['', '.md', '/index.md']),
  },
  {
    expression:
      /\{\{[<%]\s*(?<address>\w[\w/-]{0,100})\s*\/?[>%]\}\}(?![^]{0,2000}?\{\{[<%]\s?\/\s?\k<address>(?![\w-]))/g,
    locate: (address) => combine(['layouts/shortcodes/', 'layouts/_shortcodes/'], address, ['.md', '.html']),
  },
  // mdBook, a server's includes and VitePress.
  {
    expression: /\{\{\s*#include\s+(?<address>[^\s:}]{1,300})\s*(?<range>[^{}]{0,200})\}\}/g,
    locate: locateFile,
  },
  {
    expression: compile(String.raw`<!--\s*(?:#include\s+\w+=|@include:\s*)${NAME}\s*-->`),
    locate: locateFile,
    isComment: true,
  },
  {
    expression: compile(String.raw`<(?:iframe|object|embed)\s[^<>]{0,300}?\b(?:src|data)=${NAME}`),
    locate: locateFile,
    isArgument: true,
  },
  // A picture that is given to a shortcode, an include or a component.
  {
    expression:
      /(?:\{\{[<%]|\{%|=\{|<[A-Z])[^{}<>]{0,300}?["'](?<address>[^"'\n]{1,300}\.(?:png|jpe?g|gif|svg|webp|avif))["']/g,
    locate: locatePicture,
    isArgument: true,
  },
  {
    expression:
      /\b(?<!^\/\/.{0,200})(?:include::|image::?)(?<address>[^\s[:]{1,300})\[(?<rest>[^\]\n]{0,200})\]/gm,
    locate: (address) => combine(['', 'images/'], address),
    family: 'asciidoc',
  },
  {
    expression:
      /\.\. (?:\|[^|\n]{1,80}\| )?(?:(?:literal)?include|image|figure):: +(?<address>\S{1,300})(?=(?<rest>(?:\n +:.{1,200}){0,10}))/g,
    locate: locateFile,
    family: 'rst',
  },
  {
    expression:
      /\\(?<!(?<!\\)%.{0,200})(?:input|include|subfile|includegraphics(?:\[[^\]]{0,200}\])?)\{(?<address>[^{}\n]{1,300})\}/g,
    locate: (address) => combine([''], address, ['.tex', '', '.pdf', '.png', '.jpg']),
    family: 'tex',
  },
];

/** Locates a picture, without what a site's template adds to its address, and without its query. */
export function locatePicture(address: string): IncludedFile {
  const [, quoted, linked] = /\{\{\s*["']([^"']+)["']|\{%\s*link\s+(\S+)/.exec(address) ?? [];
  const path = quoted ?? linked ?? address.replace(/^(?:\{\{.*?\}\}|@site)/, '');
  return combine(PICTURE_FOLDERS, unescape(path.replace(/[?#].*/s, '')));
}

/** A value's name is that of its file, which may be in a folder, and then its keys. */
function locateData(folder: string, name: string): IncludedFile[] {
  const parts = name.split('.');
  return parts.slice(0, MAX_DATA_FOLDERS).map((_, at) => ({
    ...combine([folder], parts.slice(0, at + 1).join('/'), DATA_ENDINGS),
    trail: parts.slice(at + 1),
  }));
}

export function combine(folders: readonly string[], address: string, endings = ['']): IncludedFile {
  const isRemote = address === '' || /^(?:\w[\w+.-]*:|\/\/)|\p{Cc}/u.test(address);
  const name = address.replace(/^\//, '');
  return {
    paths: isRemote ? [] : folders.flatMap((folder) => endings.map((ending) => folder + name + ending)),
  };
}
