// This module finds the files that a text takes in: those that its build includes, and the pictures that it shows.

import { posix } from 'node:path';
import { findAllMatches } from '../../shared/strings/matches.js';
import { getFormat } from '../formats/lookup.js';
import type { Parsed } from '../readers/parse.js';
import { toSourceSpan, type Span } from '../readers/passage.js';
import { blankTemplateComments, createRawLookup } from '../readers/template-comments.js';
import { isSitePart } from '../readers/templates.js';
import { combine, locatePicture, MAY_INCLUDE, SYNTAXES, type IncludedFile } from './syntaxes.js';

/** A place where a text takes in a file. Its span is in the source. */
export interface Inclusion extends Span, IncludedFile {
  /** The name of the file, as it is typed. */
  address: string;
  /** The tag says more than which file it takes in, and so counts as well. */
  hasArguments?: boolean;
  /** Only a part of the file is taken in. The rest may be private, so none of its words are quoted. */
  isPartial?: boolean;
  /** The directive is written as a comment, and so is not among the words of the text. */
  isComment?: boolean;
}

const RANGE = /\b(?:start|end|lines|tags?)[=-]/;
const IMPORT = /^import (?<name>\w+)(?:, ?\{[^{}]{0,200}\})? from ["'](?<address>[^"'\n]{1,300})["']/gm;

/** Lists the inclusions of a text, in order. Some may be in an HTML comment or in navigation, where they show nothing. */
export function findInclusions(path: string, { source: typed, format, content }: Parsed): Inclusion[] {
  if (format.isTranscribed || format.kind === 'data' || !MAY_INCLUDE.test(typed)) return [];
  const source = blankTemplateComments(typed, format.syntaxFamily);
  const { syntaxFamily } = getFormat(path);
  const isRaw = createRawLookup(source);
  const syntaxes = SYNTAXES.filter(({ family }) => (family ? family === syntaxFamily : format.allowsHtml));
  const directives = syntaxes.flatMap(({ expression, locate, isComment, isArgument = false }) =>
    findAllMatches(source, expression).flatMap(({ 0: tag, index: start, groups = {} }) => {
      const { address = '', rest = '', filter = '', range = '' } = groups;
      // A site's header may have content, which its zones then tell from its links.
      if ((isSitePart(address) && !/header/i.test(address)) || isRaw(start)) return [];
      const hasArguments = isArgument || (rest + filter + range).trim() !== '';
      const place = {
        start,
        end: start + tag.length,
        address,
        hasArguments,
        isPartial: range !== '' || RANGE.test(rest) || filter.startsWith('['),
        isComment,
      };
      return [locate(address)].flat().map((file) => ({ ...place, ...file }));
    }),
  );
  const pictures = [...content.blocks, ...content.listings].flatMap(({ images = [] }) =>
    images.map(({ target }) => ({
      ...toSourceSpan(target, { start: 0, end: target.text.length }),
      address: target.text,
      ...locatePicture(target.text),
    })),
  );
  return [...directives, ...(format.isMarkdown ? findImported(source) : []), ...pictures]
    .filter(({ paths }) => paths.length > 0)
    .sort((a, b) => a.start - b.start);
}

/** Lists the paths that an inclusion may stand for, with the likeliest first. */
export function listInclusionCandidates({ paths }: IncludedFile, from: string): string[] {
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
  const uses =
    addresses.size > 0
      ? findAllMatches(source, /<(\w+)(\s{0,20}\/?>)?|\{\s{0,20}(\w+)((?:\.\w+){0,8})/g)
      : [];
  return uses.flatMap(({ 0: use, 1: component, 2: bareEnd, 3: value, 4: keys = '', index: start }) => {
    const name = component ?? value ?? '';
    const address = addresses.get(name)?.replace(/^[@~]\w*\//, '');
    const place = {
      start,
      end: start + use.length,
      address: name,
      hasArguments: bareEnd === undefined,
      trail: keys.split('.').slice(1, source[start + use.length] === '(' ? -1 : undefined),
    };
    return address === undefined ? [] : { ...place, ...combine(['', 'src/'], address) };
  });
}
