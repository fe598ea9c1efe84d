// PDF.js decompresses a stream whole, however large it grows, so the sizes of the streams are checked first.

import { constants } from 'node:zlib';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';
import { inflateWithLimit } from '../inflate.js';

const STREAM = />>\s{0,9}stream[ \t]{0,9}(?:\r\n|\r|\n)/g;
/** Images and attachments are never decompressed. */
const SKIPPED_STREAM = /\/Subtype\s*\/Image\b|\/Type\s*\/EmbeddedFile\b/;
/** This matches fonts and the file's own tables, which hold no page content. */
const NON_PAGE_STREAM = /\/(?:Length1|CIDFontType0C|OpenType|XRef|ObjStm|Metadata)\b/;
const MAX_DICTIONARY_LENGTH = 2000;

/** Throws a LimitError if the streams, which may be compressed with Deflate more than once, are too large. */
export function limitStreams(bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = file.toString('latin1');
  let room: number = LIMITS.unpackedBytes;
  for (const { 0: keyword, index } of text.matchAll(STREAM)) {
    const before = text.slice(Math.max(0, index - MAX_DICTIONARY_LENGTH), index);
    const dictionary = before.slice(before.lastIndexOf('obj') + 1);
    if (SKIPPED_STREAM.test(dictionary)) continue;
    const start = index + keyword.length;
    let data: Buffer | undefined = file.subarray(start);
    let size = isPacked(data) ? 0 : text.indexOf('endstream', start) - start;
    while (isPacked(data)) {
      data = unpackStream(data, room);
      if (!data || (room -= size = data.length) < 0) {
        throw LimitError.fromSize('unpacks to', LIMITS.unpackedBytes);
      }
    }
    // Text in a stream takes many times its size in memory.
    if (size > LIMITS.streamBytes && !NON_PAGE_STREAM.test(dictionary)) {
      throw LimitError.fromSize('has a page or drawing of', LIMITS.streamBytes);
    }
  }
}

/** Tells whether the data begins with a zlib header. */
function isPacked(data: Buffer): boolean {
  return data.length > 2 && (data.readUInt8() & 15) === 8 && data.readUInt16BE() % 31 === 0;
}

/** Decompresses a stream. Damaged data counts as empty, and is left for PDF.js to report. */
function unpackStream(data: Buffer, maxBytes: number): Buffer | undefined {
  try {
    return inflateWithLimit(data.subarray(2), maxBytes, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return Buffer.alloc(0);
  }
}
