import { unescapeUrl } from '../shared/strings/url.js';
import type { Span } from '../text/readers/passage.js';

/** The parsed target of a link. */
export interface Address {
  /** The host in lower case and without "www.". A plain path has none. */
  host?: string;
  /** The decoded path, without query, fragment, or slashes at either end. */
  path: string;
  /** This is true if the path is relative to the file that contains the link. */
  relative: boolean;
}

export const MAX_ADDRESS_LENGTH = 2000;

/**
 * This matches the links of site generators: `{{ '/a' | relative_url }}`, `{{< ref "a" >}}`, `{% link a %}`, `{{
 * site.url }}/a`.
 */
const TEMPLATED =
  /^\{\{[<%]?\s*(?:(?:rel)?ref\s+)?["']([^"']+)["'][^{}]*\}\}$|^\{%\s*link\s+(\S+)\s*%\}$|^(?:\{\{[^{}]*\}\})+(\/.*)$/;
const HOST = /^(?:https?:)?\/\/([^/?#]*)|^(www\.[^/?#]+)/i;
const LIKE_ADDRESS = /\/|\.(?<=\w\.)[a-z]{2}/i;
const WORD = /[^\s<>"'`()[\]{}|\u2018\u2019\u201c\u201d\u2014]+/g;

/** Parses a web address or a path. Returns undefined for anything else, such as `mailto:`, an anchor or a pattern. */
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

/** Finds the words in running text that could be an address or a path, without trailing punctuation. */
export function findAddresses(text: string): Span[] {
  if (!LIKE_ADDRESS.test(text)) return [];
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index: start }) => {
    if (word.length > MAX_ADDRESS_LENGTH || !LIKE_ADDRESS.test(word)) return [];
    const urlOffset = Math.max(0, word.search(/https?:\/\//i));
    return [{ start: start + urlOffset, end: start + word.replace(/[.,;:!?*_]+$/, '').length }];
  });
}

/** Finds the last occurrence of the edition `text` in a target, before any query or fragment. */
export function findEditionSpan(target: string, text: string): Span {
  const start = target.replace(/[?#].*/s, '').lastIndexOf(text);
  return start < 0 ? { start: 0, end: target.length } : { start, end: start + text.length };
}
