// On Linux, a file name can be any bytes. A byte that is not part of a UTF-8 character is kept as a lone surrogate from
// U+DC80 to U+DCFF, as Python does, so that the name still leads to its file.

import { isUtf8 } from 'node:buffer';

const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const ESCAPED_BYTE_SPLITTER = /([\udc80-\udcff])/u;
/** In text read as Latin-1, this matches a byte that is not ASCII, with the bytes that complete its UTF-8 character. */
const SEQUENCES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Decodes a file name, or a list of names, without losing any byte. */
export function decodeFileName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCES, (sequence) => {
    const part = Buffer.from(sequence, 'latin1');
    return isUtf8(part) ? part.toString() : String.fromCharCode(...Array.from(part, (byte) => 0xdc00 + byte));
  });
}

export function encodeFileName(name: string): Buffer {
  const parts = name.split(ESCAPED_BYTE_SPLITTER);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))),
  );
}

/**
 * Tells whether a name has bytes that are not UTF-8. Such a name cannot be an argument of another program, since Node
 * passes arguments as UTF-8.
 */
export function hasNonUtf8Bytes(name: string): boolean {
  return ESCAPED_BYTE.test(name);
}

/** Converts a path to the form that `fs` needs in order to see its exact bytes. */
export function toFsPath(path: string): string | Buffer {
  return hasNonUtf8Bytes(path) ? encodeFileName(path) : path;
}

/** Encodes each byte of a name as a percent sign and two hex digits. */
export function percentEncode(name: string): string {
  return encodeFileName(name).toString('hex').toUpperCase().replace(/../g, '%$&');
}
