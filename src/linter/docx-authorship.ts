// People edit a redline in Word and save it under the same name, so one is replaced only if it is as we wrote it.

import { sha256 } from '../shared/hash.js';
import { CHECKSUM_LEAD } from '../shared/package-info.js';
import { openZip } from '../text/readers/word/zip.js';
import type { ReportAuthorship } from './report-authorship.js';

/** The part of the file that has its properties. The description among them holds the checksum. */
export const PROPERTIES_PART = 'docProps/core.xml';

export function computeDocxChecksum(parts: Iterable<readonly [name: string, bytes: Uint8Array]>): string {
  const hashes = [...parts].flatMap(([name, bytes]) => (name === PROPERTIES_PART ? [] : sha256(bytes)));
  return sha256(hashes.sort().join()).slice(0, 12);
}

export function detectDocxAuthorship(bytes: Buffer): ReportAuthorship {
  try {
    const files = openZip(bytes);
    const [, stated] = files.get(PROPERTIES_PART)?.unpack().toString().split(CHECKSUM_LEAD) ?? [];
    if (stated === undefined) return 'foreign';
    const checksum = computeDocxChecksum([...files].map(([name, file]) => [name, file.unpack()]));
    return stated.startsWith(checksum) ? 'ours' : 'edited';
  } catch {
    // Any error means that the archive is damaged or too large, which none of ours is.
    return 'foreign';
  }
}
