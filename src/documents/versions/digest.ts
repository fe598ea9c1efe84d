import { readPointer } from '../../repository/lfs.js';
import type { FileRead } from '../../repository/repository.js';
import { sha256 } from '../../shared/hash.js';

/**
 * Hashes a file so that the checkout does not matter: git stores an LFS file as a pointer, and may change line ends.
 */
export function computeDigest(file: FileRead): string {
  if ('unread' in file) return file.unread.reason;
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const pointer = file.pointer ?? readPointer(bytes);
  const text = !bytes.includes(0) && bytes.toString('latin1', 0, 4) !== '%PDF';
  return (
    pointer ?? sha256(text ? Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : bytes)
  );
}
