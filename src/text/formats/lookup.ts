// These functions classify a file by its name alone.

import { getBaseName } from '../../shared/paths.js';
import { SYNTAX_FAMILIES, type FileFormat, type SyntaxFamily } from './model.js';
import {
  FILE_FORMATS,
  MARKDOWN_FORMAT,
  MDX_FORMAT,
  NO_ENDING,
  TEMPLATE_ENDINGS,
  UNKNOWN_FORMAT,
} from './records.js';

const BY_ENDING = new Map(FILE_FORMATS.flatMap((format) => format.endings.map((ending) => [ending, format])));
const PROSE_ENDINGS = FILE_FORMATS.flatMap(({ kind, endings }) => (kind === 'prose' ? endings : []));

/** These files are known by their whole name, or by a pattern of endings. */
const NAMES_BY_FAMILY: Partial<Record<SyntaxFamily, RegExp>> = {
  xml: /\.\w+proj$/i,
  shell: /^(?:Docker|Container)file\b/i,
  'ruby-like': /^(?:(?:Gem|Rake|Vagrant|Pod|Brew)file|CMakeLists\.txt)$/i,
  make: /^(?:GNU)?makefile$/i,
  dotenv: /^\.env\./i,
  ini: /^\.(?:git(?:attributes|modules)|editorconfig|\w+ignore)$/i,
};

/** The programs that read these JSON files allow comments in them. */
const NAMES_OF_COMMENTED_JSON =
  /(?:^|\/)(?:[jt]sconfig[^/]*|\.?devcontainer|\.eslintrc|\.vscode\/[^/]*)\.json$/i;

/** This quick test matches the name of every prose file, and some others. */
export const MAY_BE_PROSE = new RegExp(
  `\\.(?:${[...PROSE_ENDINGS, ...TEMPLATE_ENDINGS].map((ending) => ending.slice(1)).join('|')})$`,
  'i',
);

/** A site's address of a page may stand for a source with one of these endings. */
export const PAGE_SOURCE_ENDINGS = [MARKDOWN_FORMAT, MDX_FORMAT].flatMap(({ endings }) =>
  endings.slice(0, 1),
);

/** A site adds this ending to the address of a page that it builds. */
export const BUILT_PAGE_ENDING = '.html';

/** A link to a page leads to the first file that has one of these suffixes after the page's address. */
export const PAGE_SUFFIXES = ['.md', '.mdx', '.markdown', '.html', '/index.md', '/index.html', '/README.md'];

/**
 * Returns the format that a file's name indicates. A template such as `terms.html.m4` has the format of the prose that
 * it produces.
 */
export function getFormat(path: string): FileFormat {
  const own = getOwnFormat(path);
  if (own !== UNKNOWN_FORMAT || !isTemplate(path)) return own;
  const made = getFormat(path.slice(0, path.lastIndexOf('.')));
  return made.kind === 'prose' && !made.isTranscribed ? made : UNKNOWN_FORMAT;
}

/** Returns the format that the last ending names. Unlike `getFormat`, it does not look through a template. */
export function getOwnFormat(path: string): FileFormat {
  const dot = path.lastIndexOf('.');
  return dot <= path.lastIndexOf('/') ? NO_ENDING : (findFormatByEnding(path.slice(dot)) ?? UNKNOWN_FORMAT);
}

/** Looks up one ending, given with its dot. Unlike `getFormat`, it does not look through a template. */
export function findFormatByEnding(ending: string): FileFormat | undefined {
  return BY_ENDING.get(ending.toLowerCase());
}

/** Returns the family that the ending or a well-known name suggests. A template has none. */
export function findSyntaxFamily(path: string): SyntaxFamily | undefined {
  const [name, { syntaxFamily }] = [getBaseName(path), getOwnFormat(path)];
  return SYNTAX_FAMILIES.find((each) => each === syntaxFamily || NAMES_BY_FAMILY[each]?.test(name));
}

/** Tells whether the ending says nothing of what the text is, so that it may as well be a patch or an email. */
export function hasVagueEnding(path: string): boolean {
  return getOwnFormat(path).isPlain === true || !/\.\w+$/.test(path);
}

export function isJsonWithComments(path: string): boolean {
  const { dataSyntax, comments } = getFormat(path);
  return dataSyntax === 'json' && (comments !== undefined || NAMES_OF_COMMENTED_JSON.test(path));
}

export function isProseText(path: string): boolean {
  return getFormat(path).isProseText;
}

export function isTemplate(path: string): boolean {
  return TEMPLATE_ENDINGS.has(path.slice(path.lastIndexOf('.')).toLowerCase());
}

/**
 * Tells whether a file is the lock that Word keeps beside an open file, named "~$" and the rest of that file's name.
 */
export function isWordLock(path: string): boolean {
  return /(?:^|\/)~\$[^/]*$/.test(path);
}

/** Tells whether a file is the signature or checksum of another, in one of the usual forms or a rarer one. */
export function isSignature(path: string): boolean {
  return /\.(?:asc|gpg|(?:mini)?sig|sigstore|p7s|ots|sha\d+|md5)$|(?:^|\/)(?:sha\d+|md5|check)sums(?:\.txt)?$/i.test(
    path,
  );
}

/** Tells whether a name such as `nda.cf.md` marks the text as Common Form. */
export function isNamedAsCommonForm(path: string): boolean {
  return /\.(?:cf|commonform)\.\w+$/i.test(path);
}

/** Tells whether a file is like TypeScript's `a.d.ts`, which declares the types of `a` and is imported by that name. */
export function isTypeDeclaration(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}
