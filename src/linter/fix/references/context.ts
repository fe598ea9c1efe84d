// What the text around a name shows: whether it refers to a file or is a mere word, and whether it includes that file.

import { getBaseName, getExtension, getFolderPrefix } from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Named, NameIndex } from './names.js';

/** A name in a text, with some of what stands around it. */
export interface Setting {
  /** The file that holds the text. */
  from: string;
  name: string;
  /** The folders that are written before the name, and then what stands before those. */
  lead: string;
  before: string;
  after: string;
  /** It stands among sentences, and not in code, data or front matter. */
  inProse: boolean;
}

const CHANGELOG = /(?:^|\/)(?:change(?:log|s)|history|news)(?:\.\w+)?$/i;
const IMPORT =
  /(?:^|\n)[ \t"]*(?:pub(?:\(\w+\))? )?(?:from|import|use|mod|module|package|require|open)[ \t](?:[\w.:\\{, \t*]*|[\w. ]*\([^()]*)$/;

/** The keys and functions whose values are files or folders. */
const PLACE = String.raw`(?:^|[^a-z])(?:import|require|include|exclude|extend|render|partial|layout|template|path|dir|directory|directories|subdirectory|folder|join|resolve|src|source|file|filename|h?ref|relref|link|url|load|open|root|workspace|package|module|member|main|entry|context|use|forward|from|item|page|chapter|doc|sidebar)s?`;
const VALUE = new RegExp(
  String.raw`${PLACE}["']?(?:\s*[:=]\s*(?:\[[^[\]]*|(?:- [^\n]*\n\s*)*- )?|(?:\((?:[^()]|\([^()]*\))*| +|\s*/\s*)(?=["'\x60]$))["'\x60]?$`,
);
const COMMAND =
  /(?:^|[\n;&|("]|run:|RUN )[ \t@-]*(?:cd|pushd|cp|mv|rm|ls|cat|source|(?:ba)?sh|node|python3?|pytest|make|tar|zip|rsync|find|COPY|ADD|WORKDIR) (?:[^\s;&|]+ ){0,4}["']?$| -[Cm] $/;
/** Links, tags of templates, and the commands of TeX, reStructuredText and AsciiDoc. */
const MARKUP =
  /(?:\]\(<?|\]: +<?|\b(?:href|src|to)=["']?|\{[%{][<%-]?\s*(?:include\w*|render|extends|link|post_url|partial\w*|template|(?:rel)?ref|>)\s*["']?|\{\{[<%]\s*|\\(?:input|include\w*|subfile|usepackage|documentclass|bibliography)(?:\[[^\]]*\])?\{(?:[^{}]*,)?|[:{]doc[:}]`(?:[^`]*<)?|(?:xref|link|include|image)::? ?|\b(?:from|import) ["'])$/;
const SITE_DATA = /\b(?:site|hugo)\.data(?:\.|\[["']| ")$/i;
const CAPTION = /\b(?:title|name|label|description|text|alt)["']?\s*[:=]\s*["']?$/i;
/** No sentence has such a word. */
const COINED = /^\S*(?:_|\p{Ll}\p{Lu}|\d-?\p{L}|\p{L}-?\d|\p{L}-\p{L})\S*$/u;

const HYPERLINK =
  /<a\s[^>]*$|(?<!!)\[\[$|\b(?:link|xref):$|\\(?:href|url)\{$|\{[%{][<%]?\s*(?:link|post_url|(?:rel)?ref)\s[^}]*$|:doc:`[^`]*$/i;
/** A Markdown link, as far as its address or its title. Its words may be a picture. */
const LINK_SO_FAR = /\[(?:[^[\]]|!\[[^[\]]*\]\([^()]*\))*\]\(\s*<?(?:\{[{%][^)]*|[^\s()]+\s+["'][^"'()]*)?$/;
const WORDS_SO_FAR = /\[[^[\]]*$/;
const WORDS_GO_ON = /^[^[\]]*\](?:[([]|:)/;
const IN_ANCHOR = /<a\s[^>]*\bhref[^>]*(?<!\/)>(?:[^<\n]|\n(?!\s*\n)|<(?:code|em|strong|span|b|i)>)*$/i;
const IN_TAG = /\{[{%][^{}]*$|<!--(?:(?!-->)[^])*$/;
/** Site generators make an include of a link by what they put before it, as in `[!INCLUDE [a](b)]` and `@[a](b)`. */
const NOT_PLAIN = /[!@:^$%+=#&]$|(?:\[!|\{|<!--)[^\]}>]*$|(?:^|\s)(?:[!@#%]|:{2,})[\w-]+:?\s*$/;
const DIRECTIVE = /[{<\\@=!]|::|:\w+:|^\s*(?:import|export)\b|\bfrom\s*["']|\w\(["']?$/;
const CLOSED_TAG = /<\/?\w[^<>]*>/g;
const ON_THE_WEB = /^(?:https?:)?\/\/[^/]/i;

/** A mention is in no syntax that we know, so some site generator may take it for an include. */
export type Use = 'link' | 'mention' | 'inclusion';

/** Whether a name that may mean a file or folder does so where it stands. */
export function refersTo(named: Named, setting: Setting, index: NameIndex): boolean {
  const { from, name, lead, before, after, inProse } = setting;
  const [source, target] = [getFormat(from), getFormat(named.path)];
  const isClass = source.isNamedForClass && source === target;
  if (named.path === from) {
    // A public class must have the name of its file. A heading or comment that gives the name needs nothing of it.
    if (isClass) return /\b(?:class|interface|enum|record) $/.test(before);
    return named.isFull && (inProse ? /["'(]$/.test(before) : !/^\W*(?:\/\/|[#*%;]|--)/.test(lineOf(before)));
  }
  // A changelog tells of names as they were.
  if (inProse && CHANGELOG.test(from) && !MARKUP.test(before)) return false;
  const goesOn = /^\.[\p{L}\d]/u.test(after);
  if (named.isFull) return !goesOn && (lead !== '' || !/[\p{L}\d]\.$/u.test(before));
  if (isClass || isModule(named, setting, index)) return true;
  if (goesOn || (target.needsEnding && !COINED.test(name) && !source.omitsEndings)) {
    return false;
  }
  if (ON_THE_WEB.test(lead)) {
    // Only a page or a folder has an address without an ending, and only a folder has others below its own.
    if (/^\/[\p{L}\d_]/u.test(after)) return named.isFolder && index.holds(named.path, after);
    return named.isFolder || target.kind === 'prose' || getExtension(named.path) === '';
  }
  if (lead !== '') return lead !== '/' || !before.endsWith('<');
  if (/^[/\\]/.test(after)) {
    return named.isFolder && (!/^.[\p{L}\d]/u.test(after) || index.holds(named.path, after));
  }
  // A program may give a path as a list of its parts.
  const [, part] = /([^"'/]+)["']\s*[,/]\s*["']$/.exec(before.slice(-100)) ?? [];
  const isPart = !inProse && part !== undefined && `/${named.path}`.includes(`/${part}/${name}`);
  return isPart || MARKUP.test(before) || isValue(setting);
}

/** Whether a reference makes the file part of what readers see, where a link would only lead them to it. */
export function useOf({ path }: Named, setting: Setting): Use {
  const { from, lead, before, inProse } = setting;
  const isText = getFormat(path).kind === 'prose';
  // The words of a link may themselves be included.
  const mayBeWords = !IN_TAG.test(before);
  const link =
    LINK_SO_FAR.exec(before) ??
    (inProse && mayBeWords && WORDS_GO_ON.test(setting.after) && WORDS_SO_FAR.exec(before));
  if (link) return NOT_PLAIN.test(lineOf(before.slice(0, link.index))) ? 'inclusion' : 'link';
  if (HYPERLINK.test(before) || (mayBeWords && IN_ANCHOR.test(before))) return 'link';
  // A definition may serve a picture as well as a link.
  if (/\]: +<?$/.test(before)) return isText ? 'link' : 'inclusion';
  if (!inProse) {
    const isRead = /import|include|require|from|read/i.test(lineOf(before));
    return !isText || getFormat(from).kind === 'prose' || isRead ? 'inclusion' : 'mention';
  }
  const isAddress = ON_THE_WEB.test(lead);
  const ahead = isAddress ? before.replace(/<$/, '') : before;
  if (DIRECTIVE.test(lineOf(ahead).replace(CLOSED_TAG, '')) || /<\w[^<>]*$|\{[{%][^{}]*$/.test(ahead)) {
    return 'inclusion';
  }
  return isAddress ? 'link' : 'mention';
}

function isModule({ path, isFolder }: Named, setting: Setting, index: NameIndex): boolean {
  const { from, before, after, inProse } = setting;
  if (SITE_DATA.test(before)) return /(?:^|\/)_?data\//.test(path);
  const parent = getBaseName(getFolderPrefix(path).slice(0, -1));
  const isCode = isFolder || Boolean(getFormat(path).isModule) || /(?:^|\/)_?data\//.test(path);
  if (!isCode) return false;
  if (parent !== '' && before.endsWith(`${parent}.`) && !/\w/.test(before.at(-parent.length - 2) ?? '')) {
    return true;
  }
  const { isNotebook, hasBareImports, quotesPaths } = getFormat(from);
  const isKin = isFolder || getExtension(path).slice(0, 3) === getExtension(from).slice(0, 3) || isNotebook;
  if (hasBareImports && isKin && IMPORT.test(before)) return true;
  // Settings name Python's modules as "package.module" and "module:function".
  const isSetting = !inProse && (/["']$/.test(before) || (!quotesPaths && /[\s=]$/.test(before)));
  return isSetting && (isFolder ? /^\.\w/.test(after) && index.holds(path, after) : /^:[a-z_]/.test(after));
}

/** Whether the name is all of a value, and either its key or its own look tells it from a word. */
function isValue({ from, name, before, after, inProse }: Setting): boolean {
  const isAlone = lineOf(before).trim() === '' && /^[ \t]*(?:\n|$)/.test(after);
  if (inProse) return isAlone && /(?:toctree::|\{toctree\})/.test(before);
  const isCode = getFormat(from).quotesPaths;
  if (!isCode && /^(?:[\s"';)]|$)/.test(after) && COMMAND.test(before)) return true;
  const isQuoted = /["'`]$/.test(before) && after.startsWith(before.slice(-1));
  const isBare = !isCode && /(?:[:=,[-]|^)\s*$/.test(lineOf(before)) && /^[ \t]*(?:[,\]#\n]|$)/.test(after);
  if (!isQuoted && !isBare) return false;
  const words = before.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  return (
    VALUE.test(words) ||
    (COINED.test(name) && !CAPTION.test(before)) ||
    (isAlone && getFormat(from).kind === 'other')
  );
}

function lineOf(before: string): string {
  return before.slice(before.lastIndexOf('\n') + 1);
}
