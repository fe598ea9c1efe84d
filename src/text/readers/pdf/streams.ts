// PDF.js unpacks a stream whole, however large it grows, so the streams are tried beforehand.

import { constants } from 'node:zlib';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';
import { inflated } from '../inflate.js';

const STREAM = />>\s{0,9}stream[ \t]{0,9}(?:\r\n|\r|\n)/g;
/** Pictures and attachments are never unpacked. */
const PASSED_OVER = /\/Subtype\s*\/Image\b|\/Type\s*\/EmbeddedFile\b/;
/** Fonts, and the file's own tables. */
const NO_DRAWING = /\/(?:Length1|CIDFontType0C|OpenType|XRef|ObjStm|Metadata)\b/;
const DICTIONARY = 2000;

/** Throws a PastLimit if what is packed with Deflate, once or more, comes to too much. */
export function limitStreams(bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = file.toString('latin1');
  let room: number = LIMITS.unpackedBytes;
  for (const { 0: opening, index } of text.matchAll(STREAM)) {
    const before = text.slice(Math.max(0, index - DICTIONARY), index);
    const dictionary = before.slice(before.lastIndexOf('obj') + 1);
    if (PASSED_OVER.test(dictionary)) continue;
    const start = index + opening.length;
    let data: Buffer | undefined = file.subarray(start);
    let size = isPacked(data) ? 0 : text.indexOf('endstream', start) - start;
    while (isPacked(data)) {
      data = unpacked(data, room);
      if (!data || (room -= size = data.length) < 0) {
        throw LimitError.size('unpacks to', LIMITS.unpackedBytes);
      }
    }
    // A text in a stream takes many times its size.
    if (size > LIMITS.streamBytes && !NO_DRAWING.test(dictionary)) {
      throw LimitError.size('has a page or drawing of', LIMITS.streamBytes);
    }
  }
}

/** Whether it begins with the two bytes that zlib puts first. */
function isPacked(data: Buffer): boolean {
  return data.length > 2 && (data.readUInt8() & 15) === 8 && data.readUInt16BE() % 31 === 0;
}

/** What is damaged is left for PDF.js to judge. */
function unpacked(data: Buffer, most: number): Buffer | undefined {
  try {
    return inflated(data.subarray(2), most, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return Buffer.alloc(0);
  }
}
