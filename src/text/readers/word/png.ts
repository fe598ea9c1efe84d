// Programs encode the same picture in many ways, so a PNG is compared by its pixels.

import { PNG } from 'pngjs';
import { sha256 } from '../../../shared/hash.js';

/** A colour that is shown in place of another. Each is red, green, blue and opacity, in one number of 32 bits. */
export interface ColourChange {
  from: number;
  to: number;
}

/** Returns the hash of the pixels, or undefined for a file that has to be compared by its bytes. */
export type PixelHasher = (file: Buffer, change?: ColourChange) => string | undefined;

const SIGNATURE = '89504e470d0a1a0a0000000d49484452';
const INTERLACING_OFFSET = 28;
const OPAQUE = 0xff;
/** Decoding this many pixels takes about a second. */
const MAX_PIXELS = 12_000_000;

/** Creates a function that decodes the pictures of one Word file, until they come to too many pixels. */
export function createPixelHasher(): PixelHasher {
  let room = MAX_PIXELS;
  return (file, change) => {
    // The library unpacks an interlaced picture without a limit.
    if (file.toString('hex', 0, 16) !== SIGNATURE || file[INTERLACING_OFFSET] !== 0) return undefined;
    const pixels = file.readUInt32BE(16) * file.readUInt32BE(20);
    if (pixels === 0 || pixels > room) return undefined;
    room -= pixels;
    try {
      return hashPixels(PNG.sync.read(file), change);
    } catch {
      // A damaged picture leaves the text readable.
      return undefined;
    }
  };
}

function hashPixels({ width, data }: PNG, change: ColourChange | undefined): string {
  for (let at = 0; at < data.length; at += 4) {
    const stored = data.readUInt32BE(at);
    const colour = stored === change?.from ? change.to : stored;
    // The colour of a transparent pixel is not seen.
    if (colour !== stored || (colour & OPAQUE) === 0) data.writeUInt32BE(colour & OPAQUE ? colour : 0, at);
  }
  return `${width} ${sha256(data)}`;
}
