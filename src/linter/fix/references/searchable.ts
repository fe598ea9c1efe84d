// What there is to search in a file: its text, or the addresses that a Word file or a PDF keeps out of sight.

import { decode } from '../../../shared/encoding.js';
import { LIMITS } from '../../../shared/limits.js';
import { unescapeUrl } from '../../../shared/strings/url.js';
import { getFormat, isTemplate } from '../../../text/formats/lookup.js';
import { inflateWithLimit } from '../../../text/readers/inflate.js';
import { replaceSpans, type Span } from '../../../text/readers/passage.js';
import { openZip } from '../../../text/readers/word/zip.js';

export interface Searchable {
  text: string;
  /** False where the lines are not those of the file. */
  hasLines: boolean;
}

/** It stands for a space that was escaped, and so ends no path. A decoded text has none of its own. */
export const BOUND_SPACE = '\u00a0';

const RELATIONSHIP = /<Relationship\s[^<>]*TargetMode="External"[^<>]*>/g;
const FIELD = /\b(HYPERLINK|INCLUDETEXT|INCLUDEPICTURE)\s+(?:"|&quot;)(.{1,500}?)(?:"|&quot;)/g;
const OPEN_DOCUMENT = /<(\w+:[\w-]+)\s[^<>]*?xlink:href="([^"<>]+)"/g;
const PDF_ADDRESS = /\/(?:URI|U?F)\s*\(((?:[^()\\]|\\.){1,1000})\)/g;
const PDF_OBJECTS = /\/ObjStm\b[^]{0,300}?stream\r?\n/g;
/** zlib's header comes before the packed bytes. */
const ZLIB_HEADER = 2;

/** `blanks` are stretches of the decoded text that are not to be searched. Gives undefined for a picture and the like. */
export function searchable(
  path: string,
  bytes: Uint8Array,
  blanks: readonly Span[] = [],
): Searchable | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const addresses = addressesIn(path, buffer);
  if (addresses) return { text: unescaped(addresses.join('\n')), hasLines: false };
  const text = decode(bytes);
  if (text === undefined) return undefined;
  const kept = replaceSpans(text, blanks, (stretch) => stretch.replace(/.+/g, '\ufffc'));
  return { text: unescaped(kept), hasLines: true };
}

export function hasHiddenAddresses(path: string): boolean {
  return !isTemplate(path) && getFormat(path).linkContainer !== undefined;
}

/** Each is written as HTML would have it, which tells a link from what is included. */
function addressesIn(path: string, file: Buffer): string[] | undefined {
  if (!hasHiddenAddresses(path)) return undefined;
  const { linkContainer } = getFormat(path);
  if (linkContainer === 'pdf') return inPdf(file);
  if (linkContainer === 'ole') return fieldsIn(file.toString('latin1').replaceAll('\0', ''));
  try {
    return [...openZip(file)].flatMap(([name, unpack]) =>
      /\.rels$|^word\/[^/]*\.xml$|^content\.xml$/i.test(name) ? inXml(unpack().toString()) : [],
    );
  } catch {
    // No program can follow the links of a file that does not open.
    return [];
  }
}

function tag(address: string, isLink: boolean): string {
  return `<${isLink ? 'a href' : 'img src'}="${address}">`;
}

function inXml(xml: string): string[] {
  return [
    ...(xml.match(RELATIONSHIP) ?? []).map((element) =>
      tag(/\sTarget="([^"]*)"/.exec(element)?.[1] ?? '', element.includes('/hyperlink"')),
    ),
    ...Array.from(xml.matchAll(OPEN_DOCUMENT), ([, name, address = '']) => tag(address, name === 'text:a')),
    // Word may cut a field's code into several runs.
    ...fieldsIn(xml.replace(/<(?!w:fldSimple)[^<>]*>/g, '')),
  ];
}

function fieldsIn(text: string): string[] {
  return Array.from(text.matchAll(FIELD), ([, code, address = '']) => tag(address, code === 'HYPERLINK'));
}

function inPdf(file: Buffer): string[] {
  const texts = [file.toString('latin1')];
  let room: number = LIMITS.unpackedBytes;
  for (const { 0: opening, index } of (texts[0] ?? '').matchAll(PDF_OBJECTS)) {
    try {
      const objects = inflateWithLimit(file.subarray(index + opening.length + ZLIB_HEADER), room);
      if (!objects) break;
      room -= objects.length;
      texts.push(objects.toString('latin1'));
    } catch {
      // Objects that are not packed have been seen already, and encrypted ones cannot be.
    }
  }
  return texts.flatMap((text) =>
    Array.from(text.matchAll(PDF_ADDRESS), ([, address = '']) => tag(address, true)),
  );
}

/** Undoes the escapes of addresses, HTML, Markdown, JSON and the shell, and keeps every line where it is. */
function unescaped(text: string): string {
  return text
    .replace(/(?:%[2-9a-f][\da-f]){1,200}/gi, (escapes) => unescapeUrl(escapes).replace(/\s/g, BOUND_SPACE))
    .replace(/\\u(?!00[01])([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll('\\ ', BOUND_SPACE)
    .replace(/\\([()&'/])/g, '$1')
    .replaceAll('&amp;', '&')
    .normalize();
}
