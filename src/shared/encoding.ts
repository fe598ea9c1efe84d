import { isUtf8 } from 'node:buffer';

/** Those that no text has: all but tabs, line and page ends, the escape, and the old end of a file. */
const CONTROLS = /[^\t-\r\x1a\x1b -\uffff]/; // eslint-disable-line no-control-regex

/**
 * The text of a file, however it was saved: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * The result has no byte order mark, only "\n", and plain spaces for the no-break ones that word processors
 * leave. Gives undefined for bytes that are not text.
 */
export function decode(bytes: Uint8Array): string | undefined {
  const text = decodeCharacters(bytes);
  if (text.includes('\0')) return undefined;
  return plainLines(text).replaceAll('\u00a0', ' ').replaceAll('\u202f', ' ');
}

/** Every character of a file, with its line ends and its byte order mark. Gives undefined for bytes that are not text. */
export function characters(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const plain = !buffer.includes(0) && isUtf8(buffer);
  const text = plain ? buffer.toString() : decodeCharacters(bytes);
  // Not every picture or PDF has a zero byte, and one that is taken for text could be "fixed".
  if (text.startsWith('%PDF-')) return undefined;
  if (plain) return text;
  // A stray zero byte or two can pass for UTF-16 without a mark, but then no space or line end is found.
  return CONTROLS.test(text) || (buffer.includes(0) && !/^\ufeff|[ \n]|^[ -~]*$/.test(text))
    ? undefined
    : text;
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

/** A text as `rewrite` must be given it for this file; undefined unless its encoding surely has every character. */
export function storable(text: string, bytes: Uint8Array): string | undefined {
  if (!/[^\0-\x7f]/.test(text) || isUtf8(bytes) || utf16Order(bytes)) return text;
  // Such runs are UTF-8 with a stray byte somewhere, or an encoding for another script.
  if (
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]{4}/.test(
      Buffer.from(bytes).toString('latin1'),
    )
  ) {
    return undefined;
  }
  const all = fromWindows(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const codes = Array.from(text, (character) => all.indexOf(character));
  return codes.includes(-1) ? undefined : Buffer.from(codes).toString('latin1');
}

/** Whether `decode` and `rewrite` would not agree on the places in a file, since it is not what its mark says. */
export function isDamaged(bytes: Uint8Array): boolean {
  return utf16Order(bytes) ? bytes.length % 2 === 1 : hasUtf8Mark(bytes) && !isUtf8(bytes);
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Changes a text and saves it as it was saved: what `edit` leaves alone keeps its very bytes. */
export function rewrite(bytes: Uint8Array, edit: (text: string) => string): Uint8Array {
  const order = utf16Order(bytes);
  const encoding = order ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const ordered = (buffer: Buffer): Buffer => (order === 'utf-16be' ? buffer.swap16() : buffer);
  const text = ordered(
    Buffer.from(bytes.subarray(0, bytes.length - (order ? bytes.length % 2 : 0))),
  ).toString(encoding);
  const marks = /^\ufeff*/.exec(text)?.[0] ?? '';
  return ordered(Buffer.from(marks + edit(text.slice(marks.length)), encoding));
}

/** A byte order mark is kept. */
function decodeCharacters(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide, { ignoreBOM: true }).decode(bytes);

  if (!hasUtf8Mark(bytes) && !isUtf8(bytes)) return fromWindows(bytes);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
}

function fromWindows(bytes: Uint8Array): string {
  // Without `stream`, some versions of Node decode this as Latin-1 and lose quotation marks and dashes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, spaces and punctuation give it away: their high byte is zero.
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 16 || Math.min(even, odd) > sample.length / 64) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
