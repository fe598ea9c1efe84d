import { inflateRawSync, type ZlibOptions } from 'node:zlib';

/** What was packed with Deflate, or undefined if that is more than `most` bytes. Throws if it is damaged. */
export function inflated(packed: Uint8Array, most: number, options?: ZlibOptions): Buffer | undefined {
  try {
    return inflateRawSync(packed, { ...options, maxOutputLength: Math.max(1, most) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}
