// An archive may lie about the size of its files. Libraries believe it, and zlib can be told where to stop.

import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';
import { inflated } from '../inflate.js';

const END = 'PK\x05\x06';
const [END_64, ENTRY] = [0x07064b50, 0x02014b50];
/** Stands for a number that is among the entry's extra fields. */
const ELSEWHERE = 0xffffffff;
const STORED = 0;

/**
 * The files of a zip archive by name. Each is unpacked when it is asked for, and counts towards the limit each time.
 * That throws a PastLimit, and any other error means that the archive is damaged.
 */
export function openZip(zip: Buffer): Map<string, () => Buffer> {
  const end = zip.lastIndexOf(END, -1, 'latin1');
  const wide = (at: number): number => Number(zip.readBigUInt64LE(at));
  const isWide = end >= 20 && zip.readUInt32LE(end - 20) === END_64;
  let room: number = LIMITS.unpackedBytes;

  const unpack = (entry: number, extra: number): Buffer => {
    const isElsewhere = (field: number): boolean => zip.readUInt32LE(entry + field) === ELSEWHERE;
    // The unpacked size, the packed size and the place, in the order of the extra field for large numbers.
    const fields = [24, 20, 42];
    let large = extra;
    while (fields.some(isElsewhere) && zip.readUInt16LE(large) !== 1) {
      large += 4 + zip.readUInt16LE(large + 2);
    }
    const [, size = 0, header = 0] = fields.map((field) =>
      isElsewhere(field) ? wide((large += 8) - 4) : zip.readUInt32LE(entry + field),
    );
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + size);
    const bytes = zip.readUInt16LE(entry + 10) === STORED ? packed : inflated(packed, room);
    if (!bytes || (room -= bytes.length) < 0) throw LimitError.size('unpacks to', LIMITS.unpackedBytes);
    return bytes;
  };

  const files = new Map<string, () => Buffer>();
  if (end < 0) throw new Error('There is no list of files.');
  let at = isWide ? wide(wide(end - 12) + 48) : zip.readUInt32LE(end + 16);
  while (zip.readUInt32LE(at) === ENTRY) {
    const [entry, extra] = [at, at + 46 + zip.readUInt16LE(at + 28)];
    files.set(zip.toString('utf8', at + 46, extra), () => unpack(entry, extra));
    at = extra + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return files;
}
