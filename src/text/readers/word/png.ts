// Programs encode the same picture in many ways, so a PNG is compared by its pixels. It is decoded here because the
// libraries for it unpack without a limit, or fill in a truncated picture from memory that they have not cleared.

import { createHash } from 'node:crypto';
import { inflateWithLimit } from '../inflate.js';

/** A colour that is shown in place of another. Each is red, green, blue and opacity, in one number of 32 bits. */
export interface ColourChange {
  from: number;
  to: number;
}

/** Returns the hash of the pixels, or undefined for a file that has to be compared by its bytes. */
export type PixelHasher = (file: Buffer, change?: ColourChange) => string | undefined;

interface Png {
  width: number;
  height: number;
  depth: number;
  colourType: number;
  channels: number;
  palette?: Buffer;
  transparency?: Buffer;
  packed: Buffer;
}

const SIGNATURE = '89504e470d0a1a0a0000000d49484452';
const [GREY, RGB, INDEXED, GREY_ALPHA, RGB_ALPHA] = [0, 2, 3, 4, 6];
const CHANNELS = new Map([
  [GREY, 1],
  [RGB, 3],
  [INDEXED, 1],
  [GREY_ALPHA, 2],
  [RGB_ALPHA, 4],
]);
const OPAQUE = 0xff;
/** Decoding this many pixels takes about half a second. */
const MAX_PIXELS = 12_000_000;

/** Creates a function that decodes the pictures of one Word file, until they come to too many pixels. */
export function createPixelHasher(): PixelHasher {
  let room = MAX_PIXELS;
  return (file, change) => {
    try {
      const png = parsePng(file);
      if (!png || png.width * png.height > room) return undefined;
      room -= png.width * png.height;
      return hashPixels(png, change);
    } catch {
      // A damaged picture leaves the text readable.
      return undefined;
    }
  };
}

/** Returns undefined for another format, and for the rare PNG that is interlaced or has 16 bits to a sample. */
function parsePng(file: Buffer): Png | undefined {
  if (file.toString('hex', 0, 16) !== SIGNATURE) return undefined;
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const [depth = 0, colourType = 0, , , interlacing] = file.subarray(24, 29);
  const channels = CHANNELS.get(colourType);
  const depths = channels === 1 ? [1, 2, 4, 8] : [8];
  if (!channels || !depths.includes(depth) || interlacing !== 0 || width * height === 0) return undefined;
  const png: Png = { width, height, depth, colourType, channels, packed: Buffer.alloc(file.length) };
  let packedLength = 0;
  for (let at = 8; ;) {
    const [length, type] = [file.readUInt32BE(at), file.toString('latin1', at + 4, at + 8)];
    const data = file.subarray(at + 8, at + 8 + length);
    if (type === 'IEND') return { ...png, packed: png.packed.subarray(0, packedLength) };
    if (type === 'IDAT') packedLength += data.copy(png.packed, packedLength);
    else if (type === 'PLTE') png.palette = data;
    else if (type === 'tRNS') png.transparency = data;
    at += length + 12;
  }
}

function hashPixels(png: Png, change: ColourChange | undefined): string | undefined {
  const { width, height, depth, channels } = png;
  // Each row begins with the number of its filter.
  const stride = 1 + Math.ceil((width * channels * depth) / 8);
  const data = inflateWithLimit(png.packed.subarray(2), stride * height);
  if (data?.length !== stride * height) return undefined;
  const hash = createHash('sha256').update(`${width} ${height} `);
  const readColour = createColourReader(png);
  const colours = new DataView(new ArrayBuffer(4 * width));
  let above: Buffer = Buffer.alloc(stride - 1);
  for (let start = 0; start < data.length; start += stride) {
    const row = data.subarray(start + 1, start + stride);
    undoRowFilter(data.readUInt8(start), row, above, channels);
    for (let x = 0; x < width; x++) {
      const stored = readColour(row, x);
      const colour = stored === change?.from ? change.to : stored;
      // The colour of a transparent pixel is not seen.
      colours.setUint32(4 * x, colour & OPAQUE ? colour : 0);
    }
    hash.update(colours);
    above = row;
  }
  return hash.digest('hex');
}

/** Adds to each byte what the filter predicts from its neighbours, as in section 9 of the PNG specification. */
function undoRowFilter(filter: number, row: Buffer, above: Buffer, step: number): void {
  if (filter > 4) throw new Error(`There is no filter ${filter}.`);
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] ?? 0);
    const up = above[at] ?? 0;
    let predicted = filter === 1 ? left : filter === 2 ? up : (left + up) >> 1;
    if (filter === 4) predicted = predictPaeth(left, up, at < step ? 0 : (above[at - step] ?? 0));
    row[at] = (row[at] ?? 0) + predicted;
  }
}

function predictPaeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

function createColourReader(png: Png): (row: Buffer, x: number) => number {
  const { colourType, depth, palette, transparency } = png;
  if (colourType === RGB_ALPHA) return (row, x) => row.readUInt32BE(4 * x);
  if (colourType === GREY_ALPHA) {
    return (row, x) => row.readUInt8(2 * x) * 0x1010100 + row.readUInt8(2 * x + 1);
  }
  if (colourType === RGB) {
    const clear =
      transparency && [0, 2, 4].reduce((rgb, at) => rgb * 0x100 + transparency.readUInt16BE(at), 0);
    return (row, x) => {
      const rgb = row.readUIntBE(3 * x, 3);
      return rgb * 0x100 + (rgb === clear ? 0 : OPAQUE);
    };
  }
  const max = 2 ** depth - 1;
  const colours = Array.from({ length: max + 1 }, (_, sample) => {
    if (colourType === GREY) {
      return ((sample * 0xff) / max) * 0x1010100 + (sample === transparency?.readUInt16BE() ? 0 : OPAQUE);
    }
    const rgb = palette && 3 * sample < palette.length ? palette.readUIntBE(3 * sample, 3) : 0;
    return rgb * 0x100 + (transparency?.[sample] ?? OPAQUE);
  });
  return (row, x) => colours[(row.readUInt8((x * depth) >> 3) >> (8 - depth - ((x * depth) & 7))) & max] ?? 0;
}
