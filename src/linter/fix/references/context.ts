// This module uses the text around a name to decide whether it refers to a file or is just a word, and whether the
// reference includes that file.

import { getBaseName, getExtension, getFolderPrefix } from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { NamedPath, NameIndex } from './names.js';

/** A name in a text, with some of the text around it. */
export interface NameContext {
  /** The path of the file that contains the text. */
  from: string;
  name: string;
  /** `lead` is the folder path written before the name, and `before` is the text before that. */
  lead: string;
  before: string;
  after: string;
  /** This is true if the name is in prose, and not in code, data or front matter. */
  inProse: boolean;
}

const CHANGELOG = /(?:^|\/)(?:change(?:log|s)|history|news)(?:\.\w+)?$/i;
const IMPORT =
  /(?:^|\n)[ \t"]*(?:pub(?:\(\w+\))? )?(?:from|import|use|mod|module|package|require|open)[ \t](?:[\w.:\\{, \t*]*|[\w. ]*\([^()]*)$/;

/** Matches the keys and functions whose values are files or folders. */
const PATH_KEY = String.raw`(?:^|[^a-z])(?:import|require|include|exclude|extend|render|partial|layout|template|path|dir|directory|directories|subdirectory|folder|join|resolve|src|source|file|filename|h?ref|relref|link|url|load|open|root|workspace|package|module|member|main|entry|context|use|forward|from|item|page|chapter|doc|sidebar)s?`;
const PATH_VALUE = new RegExp(
  String.raw`${PATH_KEY}["']?(?:\s*[:=]\s*(?:\[[^[\]]*|(?:- [^\n]*\n\s*)*- )?|(?:\((?:[^()]|\([^()]*\))*| +|\s*/\s*)(?=["'\x60]$))["'\x60]?$`,
);
const COMMAND =
  /(?:^|[\n;&|("]|run:|RUN )[ \t@-]*(?:cd|pushd|cp|mv|rm|ls|cat|source|(?:ba)?sh|node|python3?|pytest|make|tar|zip|rsync|find|COPY|ADD|WORKDIR) (?:[^\s;&|]+ ){0,4}["']?$| -[Cm] $/;
/** Matches links, template tags, and the commands of TeX, reStructuredText and AsciiDoc. */
const MARKUP =
  /(?:\]\(<?|\]: +<?|\b(?:href|src|to)=["']?|\{[%{][<%-]?\s*(?:include\w*|render|extends|link|post_url|partial\w*|template|(?:rel)?ref|>)\s*["']?|\{\{[<%]\s*|\\(?:input|include\w*|subfile|usepackage|documentclass|bibliography)(?:\[[^\]]*\])?\{(?:[^{}]*,)?|[:{]doc[:}]`(?:[^`]*<)?|(?:xref|link|include|image)::? ?|\b(?:from|import) ["'])$/;
const SITE_DATA = /\b(?:site|hugo)\.data(?:\.|\[["']| ")$/i;
const CAPTION = /\b(?:title|name|label|description|text|alt)["']?\s*[:=]\s*["']?$/i;
/** Matches a name that looks like an identifier and not like an ordinary word. */
const IDENTIFIER_LIKE = /^\S*(?:_|\p{Ll}\p{Lu}|\d-?\p{L}|\p{L}-?\d|\p{L}-\p{L})\S*$/u;

const HYPERLINK =
  /<a\s[^>]*$|(?<!!)\[\[$|\b(?:link|xref):$|\\(?:href|url)\{$|\{[%{][<%]?\s*(?:link|post_url|(?:rel)?ref)\s[^}]*$|:doc:`[^`]*$/i;
/** Matches a Markdown link up to its address or its title. The link's text may be a picture. */
const OPEN_LINK = /\[(?:[^[\]]|!\[[^[\]]*\]\([^()]*\))*\]\(\s*<?(?:\{[{%][^)]*|[^\s()]+\s+["'][^"'()]*)?$/;
const OPEN_LINK_TEXT = /\[[^[\]]*$/;
const REST_OF_LINK_TEXT = /^[^[\]]*\](?:[([]|:)/;
const IN_ANCHOR = /<a\s[^>]*\bhref[^>]*(?<!\/)>(?:[^<\n]|\n(?!\s*\n)|<(?:code|em|strong|span|b|i)>)*$/i;
const IN_TAG = /\{[{%][^{}]*$|<!--(?:(?!-->)[^])*$/;
/** Site generators turn a link into an include with a prefix, as in `[!INCLUDE [a](b)]` and `@[a](b)`. */
const INCLUDE_PREFIX = /[!@:^$%+=#&]$|(?:\[!|\{|<!--)[^\]}>]*$|(?:^|\s)(?:[!@#%]|:{2,})[\w-]+:?\s*$/;
const DIRECTIVE_SYNTAX = /[{<\\@=!]|::|:\w+:|^\s*(?:import|export)\b|\bfrom\s*["']|\w\(["']?$/;
const CLOSED_TAG = /<\/?\w[^<>]*>/g;
const WEB_ADDRESS = /^(?:https?:)?\/\/[^/]/i;

/**
 * The way in which a file is used. A mention is in no known syntax, so some site generator may treat it as an include.
 */
export type ReferenceUse = 'link' | 'mention' | 'inclusion';

/** Tells whether a name that could mean a file or folder refers to it in this context. */
export function isFileReference(candidate: NamedPath, context: NameContext, index: NameIndex): boolean {
  const { from, name, lead, before, after, inProse } = context;
  const [source, target] = [getFormat(from), getFormat(candidate.path)];
  const isClass = source.isNamedForClass && source === target;
  if (candidate.path === from) {
    // A public class must have the name of its file. A heading or comment that repeats the name does not depend on it.
    if (isClass) return /\b(?:class|interface|enum|record) $/.test(before);
    return (
      candidate.hasEnding &&
      (inProse ? /["'(]$/.test(before) : !/^\W*(?:\/\/|[#*%;]|--)/.test(getLastLine(before)))
    );
  }
  // A changelog mentions names as they were at the time.
  if (inProse && CHANGELOG.test(from) && !MARKUP.test(before)) return false;
  const hasFurtherEnding = /^\.[\p{L}\d]/u.test(after);
  if (candidate.hasEnding) return !hasFurtherEnding && (lead !== '' || !/[\p{L}\d]\.$/u.test(before));
  if (isClass || isModule(candidate, context, index)) return true;
  if (hasFurtherEnding || (target.needsEnding && !IDENTIFIER_LIKE.test(name) && !source.omitsEndings)) {
    return false;
  }
  if (WEB_ADDRESS.test(lead)) {
    // Only a page or a folder has an address without an ending, and only a folder has others below its own.
    if (/^\/[\p{L}\d_]/u.test(after)) return candidate.isFolder && index.hasChild(candidate.path, after);
    return candidate.isFolder || target.kind === 'prose' || getExtension(candidate.path) === '';
  }
  if (lead !== '') return lead !== '/' || !before.endsWith('<');
  if (/^[/\\]/.test(after)) {
    return candidate.isFolder && (!/^.[\p{L}\d]/u.test(after) || index.hasChild(candidate.path, after));
  }
  // A program may write a path as a list of its segments.
  const [, part] = /([^"'/]+)["']\s*[,/]\s*["']$/.exec(before.slice(-100)) ?? [];
  const isPart = !inProse && part !== undefined && `/${candidate.path}`.includes(`/${part}/${name}`);
  return isPart || MARKUP.test(before) || isValue(context);
}

/** Classifies a reference. An inclusion makes the file part of what readers see, while a link only leads to it. */
export function classifyReference({ path }: NamedPath, context: NameContext): ReferenceUse {
  const { from, lead, before, inProse } = context;
  const isText = getFormat(path).kind === 'prose';
  // A link's text may itself come from an include.
  const mayBeLinkText = !IN_TAG.test(before);
  const link =
    OPEN_LINK.exec(before) ??
    (inProse && mayBeLinkText && REST_OF_LINK_TEXT.test(context.after) && OPEN_LINK_TEXT.exec(before));
  if (link) return INCLUDE_PREFIX.test(getLastLine(before.slice(0, link.index))) ? 'inclusion' : 'link';
  if (HYPERLINK.test(before) || (mayBeLinkText && IN_ANCHOR.test(before))) return 'link';
  // A definition may serve a picture as well as a link.
  if (/\]: +<?$/.test(before)) return isText ? 'link' : 'inclusion';
  if (!inProse) {
    const isRead = /import|include|require|from|read/i.test(getLastLine(before));
    return !isText || getFormat(from).kind === 'prose' || isRead ? 'inclusion' : 'mention';
  }
  const isAddress = WEB_ADDRESS.test(lead);
  const preceding = isAddress ? before.replace(/<$/, '') : before;
  if (
    DIRECTIVE_SYNTAX.test(getLastLine(preceding).replace(CLOSED_TAG, '')) ||
    /<\w[^<>]*$|\{[{%][^{}]*$/.test(preceding)
  ) {
    return 'inclusion';
  }
  return isAddress ? 'link' : 'mention';
}

function isModule({ path, isFolder }: NamedPath, context: NameContext, index: NameIndex): boolean {
  const { from, before, after, inProse } = context;
  if (SITE_DATA.test(before)) return /(?:^|\/)_?data\//.test(path);
  const parent = getBaseName(getFolderPrefix(path).slice(0, -1));
  const isCode = isFolder || Boolean(getFormat(path).isModule) || /(?:^|\/)_?data\//.test(path);
  if (!isCode) return false;
  if (parent !== '' && before.endsWith(`${parent}.`) && !/\w/.test(before.at(-parent.length - 2) ?? '')) {
    return true;
  }
  const { isNotebook, hasBareImports, quotesPaths } = getFormat(from);
  const isSameLanguage =
    isFolder || getExtension(path).slice(0, 3) === getExtension(from).slice(0, 3) || isNotebook;
  if (hasBareImports && isSameLanguage && IMPORT.test(before)) return true;
  // Settings name Python's modules as "package.module" and "module:function".
  const isSetting = !inProse && (/["']$/.test(before) || (!quotesPaths && /[\s=]$/.test(before)));
  return (
    isSetting && (isFolder ? /^\.\w/.test(after) && index.hasChild(path, after) : /^:[a-z_]/.test(after))
  );
}

/** Tells whether the name is a whole value whose key or spelling distinguishes it from an ordinary word. */
function isValue({ from, name, before, after, inProse }: NameContext): boolean {
  const isAlone = getLastLine(before).trim() === '' && /^[ \t]*(?:\n|$)/.test(after);
  if (inProse) return isAlone && /(?:toctree::|\{toctree\})/.test(before);
  const isCode = getFormat(from).quotesPaths;
  if (!isCode && /^(?:[\s"';)]|$)/.test(after) && COMMAND.test(before)) return true;
  const isQuoted = /["'`]$/.test(before) && after.startsWith(before.slice(-1));
  const isBare =
    !isCode && /(?:[:=,[-]|^)\s*$/.test(getLastLine(before)) && /^[ \t]*(?:[,\]#\n]|$)/.test(after);
  if (!isQuoted && !isBare) return false;
  const words = before.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  return (
    PATH_VALUE.test(words) ||
    (IDENTIFIER_LIKE.test(name) && !CAPTION.test(before)) ||
    (isAlone && getFormat(from).kind === 'other')
  );
}

function getLastLine(before: string): string {
  return before.slice(before.lastIndexOf('\n') + 1);
}
