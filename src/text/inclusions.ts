// This module finds the files that a text takes in: those that its build includes, and the pictures that it shows.

import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { findAllMatches } from '../shared/strings/matches.js';
import { getFormat } from './formats/lookup.js';
import type { SyntaxFamily } from './formats/model.js';
import type { Parsed } from './readers/parse.js';
import { toSourceSpan, type Span } from './readers/passage.js';
import { isSitePart } from './readers/templates.js';

/** A place where a text takes in a file. Its span is in the source. */
export interface Inclusion extends Span {
  /** The name of the file, as it is typed. */
  address: string;
  /** The paths at which a build may look for the file, from the text's own folder or from any above it. */
  paths: string[];
  /** The keys that lead to a value, if the file is data. */
  trail?: string[];
  /** The tag says more than which file it takes in, and so counts as well. */
  hasArguments?: boolean;
  /** The directive is a comment, or is otherwise not among the words of the text. */
  isWordless?: boolean;
}

interface Syntax {
  /** The groups are `address`, and `rest` for any arguments. */
  expression: RegExp;
  locate: (address: string) => Pick<Inclusion, 'paths' | 'trail'>;
  /** The syntax is that of one markup language. All others are those of sites. */
  family?: SyntaxFamily;
  isWordless?: boolean;
}

/** This prefilter matches every text that takes in a file. */
export const MAY_INCLUDE =
  /\{[{%]|!\[|<(?:img|iframe|object|embed)\b|include|import |-8<-|(?:image|figure)::?|\\input/i;

const NAME = String.raw`["']?(?<address>[^\s"'{}<>%]{1,300})["']?`;
const LIQUID_END = String.raw`(?<rest>[^%]{0,200}?)-?%\}`;
const PICTURE_FOLDERS = ['', 'static/', 'public/', 'assets/', 'docs/', 'src/'];
const DATA_ENDINGS = ['.yml', '.yaml', '.json', '.toml'];
/** These values of a site are its own address, or are stamped by its build. */
const BUILD_VALUE = /url|version|edition|^(?:time|pages|posts|github|collections)\b/i;

const SYNTAXES: readonly Syntax[] = [
  // Jekyll, Eleventy, Jinja and the plugins of MkDocs.
  {
    expression: new RegExp(
      String.raw`\{%-?\s*(?:include(?:_relative|_cached|-markdown)?|render)\s+${NAME}${LIQUID_END}`,
      'g',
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
    expression: new RegExp(String.raw`\{%-?\s*data\s+${NAME}${LIQUID_END}`, 'g'),
    locate: (address) => locateData('data/', address.split('.'), 2),
  },
  {
    expression: /\{(?:\{-?\s*|%[^%]{0,80}?\s)site\.(?<address>[\w.-]{1,200})(?<rest>[^{}]{0,200}?)-?[}%]\}/g,
    locate: (address) => {
      const [top, ...keys] = address.split('.');
      if (BUILD_VALUE.test(address)) return { paths: [] };
      return top === 'data'
        ? locateData('_data/', keys, 1)
        : { paths: ['_config.yml'], trail: address.split('.') };
    },
  },
  // Hugo and Quarto.
  {
    expression: new RegExp(
      String.raw`\{\{[<%]\s*(?:include|read_?file|insert|partial)[\w-]*\s+(?:\w+=)?${NAME}(?<rest>[^{}]{0,200}?)[>%]\}\}`,
      'gi',
    ),
    locate: (address) =>
      combine(['', 'content/', 'includes/', 'layouts/partials/'], address, ['', '.md', '/index.md']),
  },
  {
    expression: /\{\{[<%]\s*(?<address>\w[\w/-]{0,100})\s*\/?[>%]\}\}/g,
    locate: (address) => combine(['layouts/shortcodes/', 'layouts/_shortcodes/'], address, ['.md', '.html']),
  },
  // mdBook, the snippets of PyMdown, a server's includes and VitePress.
  {
    expression: new RegExp(
      String.raw`\{\{\s*#include\s+(?<address>[^\s:}]{1,300})(?<rest>[^{}]{0,200})\}\}`,
      'g',
    ),
    locate: locateFile,
  },
  {
    expression: /^ {0,12}-+8<-+ +["'](?<address>[^"':\n]{1,300})(?<rest>[^"'\n]{0,200})["']/gm,
    locate: (address) => combine(['', 'includes/', 'snippets/'], address),
  },
  {
    expression: new RegExp(String.raw`<!--\s*(?:#include\s+\w+=|@include:\s*)${NAME}\s*-->`, 'g'),
    locate: locateFile,
    isWordless: true,
  },
  {
    expression: new RegExp(
      String.raw`<(?:iframe|object|embed)\s[^<>]{0,300}?\b(?:src|data)=${NAME}[^<>]{0,300}>`,
      'gi',
    ),
    locate: locateFile,
  },
  {
    expression: /\b(?:include::|image::?)(?<address>[^\s[:]{1,300})\[(?<rest>[^\]\n]{0,200})\]/g,
    locate: (address) => combine(['', 'images/'], address),
    family: 'asciidoc',
  },
  {
    expression: /\.\. (?:\|[^|\n]{1,80}\| )?(?:(?:literal)?include|image|figure):: +(?<address>\S{1,300})/g,
    locate: locateFile,
    family: 'rst',
  },
  {
    expression:
      /\\(?:input|include|subfile|includegraphics(?:\[[^\]]{0,200}\])?)\{(?<address>[^{}\n]{1,300})\}/g,
    locate: (address) => combine([''], address, ['.tex', '', '.pdf', '.png', '.jpg']),
    family: 'tex',
  },
];
const IMPORT = /^import (?<name>\w+) from ["'](?<address>[^"'\n]{1,300})["']/gm;

/** Lists the inclusions of a text, in order. Some may be in a comment or in navigation, where they have no effect. */
export function findInclusions(path: string, { source, format, content }: Parsed): Inclusion[] {
  if (format.isTranscribed || format.kind === 'data' || !MAY_INCLUDE.test(source)) return [];
  const { syntaxFamily } = getFormat(path);
  const directives = SYNTAXES.filter(({ family }) =>
    family ? family === syntaxFamily : format.allowsHtml,
  ).flatMap(({ expression, locate, isWordless }) =>
    findAllMatches(source, expression).flatMap(
      ({ 0: typed, index: start, groups: { address = '', rest = '' } = {} }): Inclusion[] => {
        const name = posix.parse(address).name;
        // A site's header may have content, which its zones then tell from its links.
        if (isSitePart(name) && !/header/i.test(name)) return [];
        return [
          {
            start,
            end: start + typed.length,
            address,
            ...locate(address),
            hasArguments: rest.trim() !== '' || /^\{%-?\s*(?:for|if|assign)/.test(typed),
            isWordless,
          },
        ];
      },
    ),
  );
  const pictures = [...content.blocks, ...content.listings].flatMap(({ images = [] }) =>
    images.map(({ target }) => ({
      ...toSourceSpan(target, { start: 0, end: target.text.length }),
      address: target.text,
      ...combine(PICTURE_FOLDERS, toPicturePath(target.text)),
    })),
  );
  return [...directives, ...(format.isMarkdown ? findImported(source) : []), ...pictures]
    .filter(({ paths }) => paths.length > 0)
    .sort((a, b) => a.start - b.start);
}

/** Lists the paths that an inclusion may stand for, with the likeliest first. */
export function listInclusionCandidates({ paths }: Pick<Inclusion, 'paths'>, from: string): string[] {
  const parts = from.split('/').slice(0, -1);
  const folders = [...parts.map((_, at) => parts.slice(0, parts.length - at).join('/')), ''];
  const candidates = folders.flatMap((folder) => paths.map((path) => posix.join(folder || '.', path)));
  return [...new Set(candidates)].filter((path) => !path.startsWith('../') && path !== from);
}

/** MDX imports a text, a picture or data under a name, and shows it where it uses that name. */
function findImported(source: string): Inclusion[] {
  const addresses = new Map(
    findAllMatches(source, IMPORT).flatMap(({ groups: { name = '', address = '' } = {} }) => {
      const { kind, isPicture } = getFormat(address);
      return kind !== 'other' || isPicture ? [[name, address] as const] : [];
    }),
  );
  return (
    addresses.size > 0 ? findAllMatches(source, /<(\w+)([^<>]{0,200}?)\/?>|(?<=\{\s*)\w+/g) : []
  ).flatMap(({ 0: typed, 1: tag, 2: rest, index: start }) => {
    const names = tag === undefined ? [typed] : [tag, ...(rest?.match(/(?<=\{)\w+/g) ?? [])];
    return names.flatMap((name) => {
      const address = addresses.get(name);
      if (address === undefined) return [];
      const paths = combine(['', 'src/'], address.replace(/^[@~]\w*\//, ''));
      return {
        start,
        end: start + typed.length,
        address: name,
        ...paths,
        hasArguments: name !== tag || rest?.trim() !== '',
      };
    });
  });
}

function locateFile(address: string): Pick<Inclusion, 'paths'> {
  return combine([''], address);
}

/** A value's name is that of its file, which may be in a folder, and then its keys. */
function locateData(
  folder: string,
  names: readonly string[],
  depth: number,
): Pick<Inclusion, 'paths' | 'trail'> {
  if (names[0] === 'reusables') return combine([folder], names.join('/'), ['.md']);
  return { ...combine([folder], names.slice(0, depth).join('/'), DATA_ENDINGS), trail: names.slice(depth) };
}

/** Removes what a site's template adds to the address of a picture, and its query. */
function toPicturePath(address: string): string {
  const path = (
    /\{\{\s*["']([^"']+)["']/.exec(address)?.[1] ?? address.replace(/^(?:\{\{.*?\}\}|@site)/, '')
  ).replace(/[?#].*/s, '');
  return unescape(path);
}

function combine(folders: readonly string[], address: string, endings = ['']): Pick<Inclusion, 'paths'> {
  const isRemote = address === '' || /^(?:\w[\w+.-]*:|\/\/)|\p{Cc}/u.test(address);
  const name = address.replace(/^\//, '');
  return {
    paths: isRemote ? [] : folders.flatMap((folder) => endings.map((ending) => folder + name + ending)),
  };
}
