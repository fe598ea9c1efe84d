// This module finds what an HTML tag shows its readers, or hides from them, other than through its content.

import { sha256 } from '../../shared/hash.js';
import type { Block, Extra } from './content.js';
import type { Concealment, HtmlAttributes } from './html-elements.js';
import { createPassage, type Passage, type Span } from './passage.js';
import { shiftDigits, TICKED, UNTICKED } from './symbols.js';
import { stripScriptComments } from './template-comments.js';
import { isSitePart, toTagKey } from './templates.js';

const HIDING_STYLE =
  /(?:^|[;\s{])(?:display\s*:\s*["']?none|visibility\s*:\s*["']?hidden|(?:opacity|font-size)\s*:\s*0(?![.\d])|(?:left|top|text-indent)\s*:\s*-\d{4})/i;
const HIDING_CLASS = /(?:^|\s)(?:hidden|hide|is-hidden|d-none|invisible)(?:\s|$)/;
/** A class such as `md:block` or `d-md-block` shows the text again on wider screens. */
const SHOWING_CLASS = /[:-](?:block|flex|inline|grid|table)/;
/** In a table of features, such an icon stands for "yes" or "no". */
const TICK_OR_CROSS = /\b(?:fa|bi|mdi|icon|glyphicon)-(check|tick|ok|times|xmark|cross|ban|x)\b/;
/** Elements that are never closed would each be searched for to the end of the file. */
const MAX_NESTING = 64;
const EMBEDDING = /^(?:iframe|embed|object|video|audio|source)$/;
const COMPONENT = /^<\/?(\p{Lu}[\w.]*|[a-z]\w*-[\w-]+)/u;
const COSMETIC_PROPERTY =
  /\s(?:class(?:Name)?|style|(?:aria|data)-[\w-]+)=(?:"[^"]*"|'[^']*'|\{\{[^{}]*\}\}|\{[^{}]*\})/g;

export function findConcealment(
  name: string,
  { style, class: classes, hidden }: HtmlAttributes,
): Concealment | undefined {
  const labels = classes?.text ?? '';
  if (name === 'noscript' || name === 'template') return 'hidden';
  if (hidden ?? HIDING_STYLE.test(style?.text ?? '')) return 'hidden';
  if (HIDING_CLASS.test(labels) && !SHOWING_CLASS.test(labels)) return 'hidden';
  return name === 'strike' || `${style?.text ?? ''} ${labels}`.includes('line-through')
    ? 'struck out'
    : undefined;
}

/** Adds what an opening tag shows at the end of a block. */
export function addTagExtras(block: Block, name: string, attributes: HtmlAttributes, tag: Span): void {
  const { alt, title, type, value, checked, src, srcset, data, content } = attributes;
  const isTickBox = name === 'input' && /^(?:checkbox|radio)$/i.test(type?.text ?? '');
  if (isTickBox) addExtra(block, 'description', createPassage(checked ? TICKED : UNTICKED, tag));
  else if (name === 'input' && type?.text !== 'hidden') addExtra(block, 'description', value);
  const address = EMBEDDING.test(name)
    ? (src ?? data ?? srcset)
    : attributes['http-equiv']?.text.toLowerCase() === 'refresh'
      ? content
      : undefined;
  if (address) addExtra(block, 'tag', createPassage(`<${name} ${address.text}>`, tag));
  const [, icon] = TICK_OR_CROSS.exec(attributes.class?.text ?? '') ?? [];
  if (icon) addExtra(block, 'tag', createPassage(`[${icon} icon]`, tag));
  if (name === 'ol' && attributes.reversed) addExtra(block, 'tag', createPassage('<ol reversed>', tag));
  if (name !== 'link') for (const text of [alt, title]) addExtra(block, 'description', text);
}

/** Adds a tag to a block if it opens or closes a component, whose properties may show as anything. Returns whether it does. */
export function addComponent(block: Block, source: string, tag: Span, mdx = false): boolean {
  const typed = source.slice(tag.start, tag.end);
  const found = COMPONENT.exec(typed)?.[1];
  // HTML may be written in capitals, but not in MDX.
  const name = mdx || /\p{Ll}/u.test(found ?? '') ? found : undefined;
  if (name && !isSitePart(name)) {
    addExtra(block, 'tag', createPassage(stripScriptComments(typed).replace(COSMETIC_PROPERTY, ''), tag));
  }
  return name !== undefined;
}

export function addConcealmentMark(block: Block, concealment: Concealment, isEnd: boolean, tag: Span): void {
  addExtra(block, 'tag', createPassage(formatConcealmentMark(concealment, isEnd), tag));
}

export function formatConcealmentMark(concealment: Concealment, isEnd: boolean): string {
  return `[${isEnd ? 'end of ' : ''}${concealment} text]`;
}

/** Finds the tag that closes an element which is open at an offset. */
export function findClosingTag(source: string, name: string, offset: number): Span | undefined {
  if (!/^[\w-]+$/.test(name)) return undefined;
  const tags = new RegExp(String.raw`<!--[^]{0,2000}?-->|<(/?)${name}(?:\s[^<>]{0,2000})?>`, 'gi');
  tags.lastIndex = offset;
  for (let depth = 1, match = tags.exec(source); match && depth < MAX_NESTING; match = tags.exec(source)) {
    if (match[1] !== undefined) depth += match[1] ? -1 : 1;
    if (depth === 0) return { start: match.index, end: tags.lastIndex };
  }
  return undefined;
}

/** Adds a drawing that is written into the page, by a hash of its markup. */
export function addDrawing(block: Block, source: string, span: Span): void {
  const markup = toTagKey(source.slice(span.start, span.end).replace(COSMETIC_PROPERTY, '')).replace(
    /<\/\w+>|\/(?=>)/g,
    '',
  );
  addExtra(block, 'tag', createPassage(`[drawing ${sha256(markup).slice(0, 12)}]`, span));
}

export function addExtra(block: Block, kind: Extra['kind'], value: Passage | undefined): void {
  const { length } = block.passage.text;
  if (value?.text) (block.extras ??= []).push({ kind, value, start: length, end: length });
}

/** Writes raised digits that follow a number as such, since 10² is not 102. */
export function raiseExponent(raised: string, before: string): string {
  return /^\d+$/.test(raised) && /\d$/.test(before.slice(-1)) ? shiftDigits(raised, 'raised') : raised;
}
