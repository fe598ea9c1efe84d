// Programs store one link in many ways: in pieces, with or without escapes, and with or without a last "/" or "#".

import type { ParagraphDraft } from '../transcript.js';

/** Many links can share one address, so a copy of a longer one for each could fill the heap. */
const MAX_ADDRESS = 2100;

/** Returns the links of a paragraph in one form, so that saving it again changes none of them. */
export function normaliseLinks({ text, links, objects = [] }: ParagraphDraft): ParagraphDraft['links'] {
  const objectOffsets = new Set(objects.map(({ start }) => start));
  const joined: ParagraphDraft['links'] = [];
  for (const { start, end, target: stored } of links) {
    if (text.slice(start, end).trim() === '' && !objectOffsets.has(start)) continue;
    const [last, target] = [joined.at(-1), normaliseAddress(stored)];
    if (last?.target === target && text.slice(last.end, start).trim() === '') {
      Object.assign(last, { start: Math.min(last.start, start), end });
    } else joined.push({ start, end, target });
  }
  return joined.map((link) => {
    const shown = text.slice(link.start, link.end).trim();
    return normaliseAddress(shown) === link.target ? { ...link, target: shown } : link;
  });
}

function normaliseAddress(address: string): string {
  if (address.length > MAX_ADDRESS) return address;
  return address
    .replace(/(?:%[\da-f]{2})+/gi, decodeEscapes)
    .trim()
    .replace(/^\.\//, '')
    .replaceAll(' ', '%20')
    .replace(/^file:.*/i, (path) => path.replaceAll('\\', '/'))
    .replace(/^https?:\/\/[^/?#@]+(?=$|[/?#])/i, (origin) => origin.toLowerCase())
    .replace(/^([^#]+)#$/, '$1')
    .replace(/^(https?:\/\/[^/?#]+)\/(?=$|[?#])/i, '$1');
}

/** Decodes all but the escapes of signs such as "/" and "#", which would change where an address leads. */
function decodeEscapes(escapes: string): string {
  try {
    return decodeURIComponent(escapes).replace(/[%/?#&=+]/g, encodeURIComponent);
  } catch {
    return escapes;
  }
}
