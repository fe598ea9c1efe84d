import { isUtf8 } from 'node:buffer';
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { windows1252fromString } from '@exodus/bytes/single-byte.js';
import { utf16fromStringLoose } from '@exodus/bytes/utf16.js';
import { utf8fromStringLoose } from '@exodus/bytes/utf8.js';

const ENCODERS = {
  'utf-8': (text: string) => utf8fromStringLoose(text),
  'utf-16le': (text: string) => utf16fromStringLoose(text, 'uint8-le'),
  'utf-16be': (text: string) => utf16fromStringLoose(text, 'uint8-be'),
  'windows-1252': windows1252fromString,
};

type Encoding = keyof typeof ENCODERS;

interface Decoded {
  /** The text keeps its byte order mark and line ends, so that it can be encoded to the same bytes. */
  text: string;
  encoding: Encoding;
}

/** The control characters that no text contains: all but tabs, line and page ends, escape, and the DOS end of file. */
const CONTROLS = /[^\t-\r\x1a\x1b -\uffff]/; // eslint-disable-line no-control-regex
/** These byte sequences suggest UTF-8 with an invalid byte somewhere, or an encoding for another script. */
const NOT_WESTERN = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]{4}/;

const ESCAPE = 0x1b;

export const UNMARKED_UTF16 = {
  cause: 'encoding',
  reason: 'it seems to be UTF-16 without a byte order mark',
  remedy: 'save it as UTF-8, or as UTF-16 with a byte order mark',
} as const;

/**
 * Decodes by the WHATWG algorithm. A charset that the text declares is ignored, since it may be wrong or part of an
 * example. Returns undefined if the text has a null character, as UTF-16 without a byte order mark does.
 */
function decodeBytes(bytes: Uint8Array): Decoded | undefined {
  const bomEncoding = getBOMEncoding(bytes);
  const encoding = bomEncoding ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const text = legacyHookDecode(bytes, encoding);
  return text.includes('\0') ? undefined : { text: bomEncoding ? `\ufeff${text}` : text, encoding };
}

/**
 * Decodes a file in UTF-8, UTF-16 with a byte order mark or Windows-1252. The result has no byte order mark, only "\n"
 * as line ends, and plain spaces for the no-break ones that word processors leave. Returns undefined for bytes that are
 * not text.
 */
export function decode(bytes: Uint8Array): string | undefined {
  const text = decodeBytes(bytes)?.text;
  return text && normaliseSpaces(text);
}

/** Decodes a web page that is not UTF-8 in the charset that it declares. Returns undefined if `decode` serves. */
export async function decodeDeclared(bytes: Uint8Array): Promise<string | undefined> {
  // ISO-2022-JP is all ASCII, but for its escapes.
  if (isUtf8(bytes) && !bytes.includes(ESCAPE)) return undefined;
  const charset = (await import('encoding-sniffer/sniffer')).getEncoding(bytes);
  return /^(?:UTF|windows-1252|replacement|x-user)/.test(charset)
    ? undefined
    : normaliseSpaces((await import('@exodus/bytes/encoding.js')).legacyHookDecode(bytes, charset));
}

function normaliseSpaces(text: string): string {
  return normaliseLineEnds(text).replaceAll('\u00a0', ' ').replaceAll('\u202f', ' ');
}

/** Decodes a file, keeping its line ends and its byte order mark. Returns undefined for bytes that are not text. */
export function decodeVerbatim(bytes: Uint8Array): string | undefined {
  const decoded = decodeBytes(bytes);
  if (!decoded) return undefined;
  const { text, encoding } = decoded;
  // Not every picture or PDF has a zero byte, and one that is taken for text could be "fixed".
  const isBinary = text.startsWith('%PDF-') || (encoding !== 'utf-8' && CONTROLS.test(text));
  return isBinary ? undefined : text;
}

/**
 * Tells whether bytes look like UTF-16 without a byte order mark. Rules skip binary files such as pictures silently, so
 * a text file that is rejected as binary must be distinguished from them.
 */
export function isUnmarkedUtf16(bytes: Uint8Array): boolean {
  if (getBOMEncoding(bytes)) return false;
  return ['utf-16le', 'utf-16be'].some((order) => {
    const head = legacyHookDecode(bytes.subarray(0, 512), order);
    const ascii = head.match(/[\t-~]/g)?.length ?? 0;
    if (ascii === 0 || ascii < head.length / 8 || CONTROLS.test(head)) return false;
    const text = legacyHookDecode(bytes, order);
    return !CONTROLS.test(text) && /[ \n]|^[ -~]*$/.test(text);
  });
}

/** Explains why `decode` returned no text, with the remedy if there is one, for an error about a settings file. */
export function explainNonText(bytes: Uint8Array): string {
  return isUnmarkedUtf16(bytes) ? `${UNMARKED_UTF16.reason}; ${UNMARKED_UTF16.remedy}` : 'it is not text';
}

/** Removes the byte order mark from a text, and converts every line end to "\n". */
export function normaliseLineEnds(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

/** Returns the first line end in a text, which added lines should use too. */
export function detectLineEnd(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return getBOMEncoding(bytes) === 'utf-8';
}

/**
 * Tells whether new text can be stored in a file's encoding. Windows-1252 is only a fallback, so text beyond ASCII is
 * kept out of a file that seems to be in another encoding.
 */
export function canStore(text: string, bytes: Uint8Array): boolean {
  if (!/[^\0-\x7f]/.test(text) || getBOMEncoding(bytes) || isUtf8(bytes)) return true;
  return (
    !NOT_WESTERN.test(Buffer.from(bytes).toString('latin1')) && encode(text, 'windows-1252') !== undefined
  );
}

/** Returns the text whose UTF-8 looks like this when it is read as Windows-1252, or undefined if there is none. */
export function undoMisreading(text: string): string | undefined {
  const bytes = encode(text, 'windows-1252');
  return bytes && isUtf8(bytes) ? bytes.toString() : undefined;
}

export interface EditableText {
  /** The text has the file's line ends, but no byte order mark. */
  text: string;
  /** Encodes a text in the file's encoding. Returns undefined if that encoding lacks one of its characters. */
  save(text: string): Uint8Array | undefined;
}

/**
 * Decodes a file so that it can be edited and saved. Returns undefined if it is not text, or if decoding loses bytes
 * because its byte order mark is wrong.
 */
export function openForEditing(bytes: Uint8Array): EditableText | undefined {
  const decoded = decodeBytes(bytes);
  if (!decoded || !encode(decoded.text, decoded.encoding)?.equals(bytes)) return undefined;
  const marks = /^\ufeff*/.exec(decoded.text)?.[0] ?? '';
  return { text: decoded.text.slice(marks.length), save: (text) => encode(marks + text, decoded.encoding) };
}

/**
 * Edits a text and encodes it as before. Returns undefined if the unedited parts would not keep their bytes, or the
 * encoding lacks a new character.
 */
export function rewrite(bytes: Uint8Array, edit: (text: string) => string): Uint8Array | undefined {
  const file = openForEditing(bytes);
  return file?.save(edit(file.text));
}

function encode(text: string, encoding: Encoding): Buffer | undefined {
  try {
    return Buffer.from(ENCODERS[encoding](text));
  } catch (error) {
    // The library throws this for a character that Windows-1252 lacks.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
