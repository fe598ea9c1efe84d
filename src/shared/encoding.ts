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
  /** It keeps the byte order mark and the line ends, so that it can be encoded to the same bytes. */
  text: string;
  encoding: Encoding;
}

/** Those that no text has: all but tabs, line and page ends, the escape, and the old end of a file. */
const CONTROLS = /[^\t-\r\x1a\x1b -\uffff]/; // eslint-disable-line no-control-regex
/** Such runs of bytes are UTF-8 with a stray byte somewhere, or an encoding for another script. */
const NOT_WESTERN = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]{4}/;

export const UNMARKED_UTF16 = {
  cause: 'encoding',
  reason: 'it seems to be UTF-16 without a byte order mark',
  remedy: 'save it as UTF-8, or as UTF-16 with a byte order mark',
} as const;

/**
 * Decodes by the WHATWG algorithm. A charset that the text declares is ignored, since it may be wrong or part of an
 * example. Gives undefined if the text has a zero character, as UTF-16 without a byte order mark does.
 */
function decodeBytes(bytes: Uint8Array): Decoded | undefined {
  const marked = getBOMEncoding(bytes);
  const encoding = marked ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const text = legacyHookDecode(bytes, encoding);
  return text.includes('\0') ? undefined : { text: marked ? `\ufeff${text}` : text, encoding };
}

/**
 * The text of a file, however it was saved: UTF-8, UTF-16 with a mark or Windows-1252, with any line ends.
 * The result has no byte order mark, only "\n", and plain spaces for the no-break ones that word processors
 * leave. Gives undefined for bytes that are not text.
 */
export function decode(bytes: Uint8Array): string | undefined {
  const text = decodeBytes(bytes)?.text;
  return text && plainLines(text).replaceAll('\u00a0', ' ').replaceAll('\u202f', ' ');
}

/** Every character of a file, with its line ends and its byte order mark. Gives undefined for bytes that are not text. */
export function characters(bytes: Uint8Array): string | undefined {
  const decoded = decodeBytes(bytes);
  if (!decoded) return undefined;
  const { text, encoding } = decoded;
  // Not every picture or PDF has a zero byte, and one that is taken for text could be "fixed".
  const isBinary = text.startsWith('%PDF-') || (encoding !== 'utf-8' && CONTROLS.test(text));
  return isBinary ? undefined : text;
}

/** Rules pass over pictures in silence, so a file that is refused as binary but holds words must be told from them. */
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

/** Says why `decode` gave no text, and the way out if there is one, for an error about a file of settings. */
export function explainNonText(bytes: Uint8Array): string {
  return isUnmarkedUtf16(bytes) ? `${UNMARKED_UTF16.reason}; ${UNMARKED_UTF16.remedy}` : 'it is not text';
}

/** A text without its byte order mark, and with "\n" for every line end. */
export function plainLines(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

/** The first line end in a text, which added lines are to have too. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return getBOMEncoding(bytes) === 'utf-8';
}

/** Windows-1252 is only a default, so new text beyond ASCII is kept out of a file that seems to be in another encoding. */
export function canStore(text: string, bytes: Uint8Array): boolean {
  if (!/[^\0-\x7f]/.test(text) || getBOMEncoding(bytes) || isUtf8(bytes)) return true;
  return (
    !NOT_WESTERN.test(Buffer.from(bytes).toString('latin1')) && encode(text, 'windows-1252') !== undefined
  );
}

export interface EditableText {
  /** It has the file's line ends, but no byte order mark. */
  text: string;
  /** Encodes a text as the file was. Gives undefined if that encoding lacks one of its characters. */
  save(text: string): Uint8Array | undefined;
}

/** Gives undefined for what is no text, and for a file that loses bytes in decoding because its mark is wrong. */
export function openForEditing(bytes: Uint8Array): EditableText | undefined {
  const decoded = decodeBytes(bytes);
  if (!decoded || !encode(decoded.text, decoded.encoding)?.equals(bytes)) return undefined;
  const marks = /^\ufeff*/.exec(decoded.text)?.[0] ?? '';
  return { text: decoded.text.slice(marks.length), save: (text) => encode(marks + text, decoded.encoding) };
}

/** Changes a text and saves it as it was saved. Gives undefined if what `edit` leaves alone would not keep its bytes. */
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
