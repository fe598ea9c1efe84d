import type { Span } from '../text/readers/passage.js';
import { unescapeUrl } from '../shared/strings/url.js';

/** A link's target taken apart. */
export interface Address {
  /** In lower case and without "www."; absent for a path. */
  host?: string;
  /** Decoded, without query, fragment, or slashes at either end. */
  path: string;
  /** The path is relative to the file that it stands in. */
  relative: boolean;
}

export const MAX_ADDRESS = 2000;

/** How site generators write a link: `{{ '/a' | relative_url }}`, `{{< ref "a" >}}`, `{% link a %}`, `{{ site.url }}/a`. */
const TEMPLATED =
  /^\{\{[<%]?\s*(?:(?:rel)?ref\s+)?["']([^"']+)["'][^{}]*\}\}$|^\{%\s*link\s+(\S+)\s*%\}$|^(?:\{\{[^{}]*\}\})+(\/.*)$/;
const HOST = /^(?:https?:)?\/\/([^/?#]*)|^(www\.[^/?#]+)/i;
const LIKE_ADDRESS = /\/|\.(?<=\w\.)[a-z]{2}/i;
const WORD = /[^\s<>"'`()[\]{}|\u2018\u2019\u201c\u201d\u2014]+/g;

/** Gives undefined for what is no web address or path, such as `mailto:`, an anchor or a pattern. */
export function parseAddress(written: string): Address | undefined {
  const [, quoted, linked, rest] = TEMPLATED.exec(written) ?? [];
  const target = quoted ?? linked ?? rest ?? written;
  if (/[{}<>$*]/.test(target)) return undefined;
  const [origin = '', withScheme, bare] = HOST.exec(target) ?? [];
  if (origin === '' && /^(?:[a-z][a-z\d+]+:|[#?]|$)/i.test(target)) return undefined;
  const path = target.slice(origin.length).replace(/[?#].*/s, '');
  return {
    host: (withScheme ?? bare)?.toLowerCase().replace(/^www\./, ''),
    path: unescapeUrl(path)
      .normalize()
      .replace(/^\/+|\/$/g, ''),
    relative: origin === '' && !path.startsWith('/') && target === written,
  };
}

/** The words in running text that could be an address or a path, without the punctuation after them. */
export function findAddresses(text: string): Span[] {
  if (!LIKE_ADDRESS.test(text)) return [];
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index: start }) => {
    if (word.length > MAX_ADDRESS || !LIKE_ADDRESS.test(word)) return [];
    const glued = Math.max(0, word.search(/https?:\/\//i));
    return [{ start: start + glued, end: start + word.replace(/[.,;:!?*_]+$/, '').length }];
  });
}

/** Where in a target the edition `text` stands: the last time before any query or fragment. */
export function spanOfEdition(target: string, text: string): Span {
  const start = target.replace(/[?#].*/s, '').lastIndexOf(text);
  return start < 0 ? { start: 0, end: target.length } : { start, end: start + text.length };
}
