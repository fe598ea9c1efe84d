// An archive may misstate the size of its files. Libraries trust that size, whereas zlib can be told where to stop.

import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';
import { inflateWithLimit } from '../inflate.js';

const END = 'PK\x05\x06';
const [END_64, ENTRY] = [0x07064b50, 0x02014b50];
/** This value means that the real number is among the entry's Zip64 extra fields. */
const ZIP64_MARKER = 0xffffffff;
const STORED = 0;

export interface ZipFile {
  unpack(): Buffer;
  /** Unpacks a picture or the like. A file that is damaged, or too large to unpack, is returned as it is packed. */
  unpackMedia(): Buffer;
}

/**
 * Returns the files of a zip archive by name. Each is unpacked on demand, and counts towards the limit each time.
 * Exceeding the limit throws a LimitError, and any other error means that the archive is damaged. Media files have a
 * limit of their own, so that large pictures do not make the text unreadable.
 */
export function openZip(zip: Buffer): Map<string, ZipFile> {
  const end = zip.lastIndexOf(END, -1, 'latin1');
  const readUInt64 = (at: number): number => Number(zip.readBigUInt64LE(at));
  const isZip64 = end >= 20 && zip.readUInt32LE(end - 20) === END_64;
  let room: number = LIMITS.unpackedBytes;
  let mediaRoom: number = LIMITS.unpackedBytes;

  const findPacked = (entry: number, extra: number): Buffer => {
    const isInZip64Field = (field: number): boolean => zip.readUInt32LE(entry + field) === ZIP64_MARKER;
    // These are the offsets of the unpacked size, the packed size and the position, in the order of the Zip64 field.
    const fields = [24, 20, 42];
    let large = extra;
    while (fields.some(isInZip64Field) && zip.readUInt16LE(large) !== 1) {
      large += 4 + zip.readUInt16LE(large + 2);
    }
    const [, size = 0, header = 0] = fields.map((field) =>
      isInZip64Field(field) ? readUInt64((large += 8) - 4) : zip.readUInt32LE(entry + field),
    );
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    return zip.subarray(start, start + size);
  };
  const isStored = (entry: number): boolean => zip.readUInt16LE(entry + 10) === STORED;

  const unpack = (entry: number, extra: number): Buffer => {
    const packed = findPacked(entry, extra);
    const bytes = isStored(entry) ? packed : inflateWithLimit(packed, room);
    if (!bytes || (room -= bytes.length) < 0) throw LimitError.fromSize('unpacks to', LIMITS.unpackedBytes);
    return bytes;
  };

  const unpackMedia = (entry: number, extra: number): Buffer => {
    const packed = findPacked(entry, extra);
    if (isStored(entry)) return packed;
    const allowed = mediaRoom;
    // A failure may have cost all the room that was left.
    mediaRoom = 0;
    try {
      const bytes = inflateWithLimit(packed, allowed);
      if (bytes) mediaRoom = allowed - bytes.length;
      return bytes ?? packed;
    } catch {
      return packed;
    }
  };

  const files = new Map<string, ZipFile>();
  if (end < 0) throw new Error('There is no list of files.');
  let at = isZip64 ? readUInt64(readUInt64(end - 12) + 48) : zip.readUInt32LE(end + 16);
  while (zip.readUInt32LE(at) === ENTRY) {
    const [entry, extra] = [at, at + 46 + zip.readUInt16LE(at + 28)];
    files.set(zip.toString('utf8', at + 46, extra), {
      unpack: () => unpack(entry, extra),
      unpackMedia: () => unpackMedia(entry, extra),
    });
    at = extra + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return files;
}
