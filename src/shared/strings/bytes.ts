// On Linux a name is any bytes. One that is no part of a UTF-8 character is kept as a lone surrogate from U+DC80
// to U+DCFF, as Python does, so that the name still leads to its file.

import { isUtf8 } from 'node:buffer';

const STRAY = /[\udc80-\udcff]/u;
const STRAYS_APART = /([\udc80-\udcff])/u;
/** In Latin-1: a byte that is not ASCII, with as many of the next as would complete its character. */
const SEQUENCES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A name, or a list of them, with no byte lost. */
export function nameFrom(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCES, (sequence) => {
    const part = Buffer.from(sequence, 'latin1');
    return isUtf8(part) ? part.toString() : String.fromCharCode(...Array.from(part, (byte) => 0xdc00 + byte));
  });
}

export function bytesOfName(name: string): Buffer {
  const parts = name.split(STRAYS_APART);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))),
  );
}

/** Such a name cannot be an argument of another program, since Node passes those as UTF-8. */
export function hasStrayBytes(name: string): boolean {
  return STRAY.test(name);
}

/** A path as `fs` must be given it. */
export function exact(path: string): string | Buffer {
  return hasStrayBytes(path) ? bytesOfName(path) : path;
}

/** Each byte as two hex digits after a percent sign. */
export function percentEncoded(name: string): string {
  return bytesOfName(name).toString('hex').toUpperCase().replace(/../g, '%$&');
}
