// This module extracts what can be searched in a file: its text, or the addresses embedded in a Word or PDF file.

import { decode } from '../../../shared/encoding.js';
import { LIMITS } from '../../../shared/limits.js';
import { unescapeUrl } from '../../../shared/strings/url.js';
import { getFormat, isTemplate } from '../../../text/formats/lookup.js';
import { inflateWithLimit } from '../../../text/readers/inflate.js';
import { replaceSpans, type Span } from '../../../text/readers/passage.js';
import { openZip } from '../../../text/readers/word/zip.js';

export interface SearchableContent {
  text: string;
  /** This is false if the lines of `text` are not the lines of the file. */
  hasLines: boolean;
}

/** The placeholder for an escaped space, which does not end a path. Decoded text never contains this character. */
export const ESCAPED_SPACE = '\u00a0';

const RELATIONSHIP = /<Relationship\s[^<>]*TargetMode="External"[^<>]*>/g;
const FIELD = /\b(HYPERLINK|INCLUDETEXT|INCLUDEPICTURE)\s+(?:"|&quot;)(.{1,500}?)(?:"|&quot;)/g;
const OPEN_DOCUMENT = /<(\w+:[\w-]+)\s[^<>]*?xlink:href="([^"<>]+)"/g;
const PDF_ADDRESS = /\/(?:URI|U?F)\s*\(((?:[^()\\]|\\.){1,1000})\)/g;
const PDF_OBJECTS = /\/ObjStm\b[^]{0,300}?stream\r?\n/g;
/** The length of zlib's header, which comes before the compressed bytes. */
const ZLIB_HEADER = 2;

/**
 * Returns the searchable text of a file without the `skippedSpans`, or undefined for a binary file such as a picture.
 */
export function extractSearchableText(
  path: string,
  bytes: Uint8Array,
  skippedSpans: readonly Span[] = [],
): SearchableContent | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const addresses = extractHiddenAddresses(path, buffer);
  if (addresses) return { text: unescapeText(addresses.join('\n')), hasLines: false };
  const text = decode(bytes);
  if (text === undefined) return undefined;
  const kept = replaceSpans(text, skippedSpans, (skipped) => skipped.replace(/.+/g, '\ufffc'));
  return { text: unescapeText(kept), hasLines: true };
}

export function hasHiddenAddresses(path: string): boolean {
  return !isTemplate(path) && getFormat(path).linkContainer !== undefined;
}

/** Extracts the embedded addresses of a file. Each is written as an HTML tag, to distinguish links from inclusions. */
function extractHiddenAddresses(path: string, file: Buffer): string[] | undefined {
  if (!hasHiddenAddresses(path)) return undefined;
  const { linkContainer } = getFormat(path);
  if (linkContainer === 'pdf') return extractPdfAddresses(file);
  if (linkContainer === 'ole') return extractFieldAddresses(file.toString('latin1').replaceAll('\0', ''));
  try {
    return [...openZip(file)].flatMap(([name, entry]) =>
      /\.rels$|^word\/[^/]*\.xml$|^content\.xml$/i.test(name)
        ? extractXmlAddresses(entry.unpack().toString())
        : [],
    );
  } catch {
    // No program can follow the links of a file that does not open.
    return [];
  }
}

function toHtmlTag(address: string, isLink: boolean): string {
  return `<${isLink ? 'a href' : 'img src'}="${address}">`;
}

function extractXmlAddresses(xml: string): string[] {
  return [
    ...(xml.match(RELATIONSHIP) ?? []).map((element) =>
      toHtmlTag(/\sTarget="([^"]*)"/.exec(element)?.[1] ?? '', element.includes('/hyperlink"')),
    ),
    ...Array.from(xml.matchAll(OPEN_DOCUMENT), ([, name, address = '']) =>
      toHtmlTag(address, name === 'text:a'),
    ),
    // Word may split a field's code into several runs.
    ...extractFieldAddresses(xml.replace(/<(?!w:fldSimple)[^<>]*>/g, '')),
  ];
}

function extractFieldAddresses(text: string): string[] {
  return Array.from(text.matchAll(FIELD), ([, code, address = '']) =>
    toHtmlTag(address, code === 'HYPERLINK'),
  );
}

function extractPdfAddresses(file: Buffer): string[] {
  const texts = [file.toString('latin1')];
  let remainingBytes: number = LIMITS.unpackedBytes;
  for (const { 0: header, index } of (texts[0] ?? '').matchAll(PDF_OBJECTS)) {
    try {
      const objects = inflateWithLimit(file.subarray(index + header.length + ZLIB_HEADER), remainingBytes);
      if (!objects) break;
      remainingBytes -= objects.length;
      texts.push(objects.toString('latin1'));
    } catch {
      // Uncompressed objects have been searched already, and encrypted ones cannot be.
    }
  }
  return texts.flatMap((text) =>
    Array.from(text.matchAll(PDF_ADDRESS), ([, address = '']) => toHtmlTag(address, true)),
  );
}

/** Undoes the escapes of addresses, HTML, Markdown, JSON and the shell, and keeps every line where it is. */
function unescapeText(text: string): string {
  return text
    .replace(/(?:%[2-9a-f][\da-f]){1,200}/gi, (escapes) => unescapeUrl(escapes).replace(/\s/g, ESCAPED_SPACE))
    .replace(/\\u(?!00[01])([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll('\\ ', ESCAPED_SPACE)
    .replace(/\\([()&'/])/g, '$1')
    .replaceAll('&amp;', '&')
    .normalize();
}
