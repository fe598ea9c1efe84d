import { inflateRawSync, type ZlibOptions } from 'node:zlib';

/** Decompresses Deflate data. Returns undefined if the result exceeds `maxBytes`, and throws if the data is damaged. */
export function inflateWithLimit(
  packed: Uint8Array,
  maxBytes: number,
  options?: ZlibOptions,
): Buffer | undefined {
  try {
    return inflateRawSync(packed, { ...options, maxOutputLength: Math.max(1, maxBytes) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}
