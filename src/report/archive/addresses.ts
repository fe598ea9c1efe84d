import { parseWorkingPath } from '../../documents/names.js';
import { findFreeId } from '../../shared/collections.js';
import { sha256 } from '../../shared/hash.js';
import { ARCHIVE_FOLDER } from '../../shared/own-files.js';

const MAX_SEGMENT_LENGTH = 100;

/**
 * Returns a function that gives each edition the start of its pages' addresses. That is made from the path which its
 * file had when it was published, so that no later rename or change to the config moves a page.
 */
export function createAddressBook(): (path: string, edition: string) => string {
  const taken = new Set<string>();
  return (path, edition) => {
    const folders = parseWorkingPath(path)
      .document.split('/')
      .filter((folder) => folder !== '.');
    const segments = [...(folders.at(-1) === edition ? folders.slice(0, -1) : folders), edition];
    const wanted = [ARCHIVE_FOLDER, ...segments.map(toSafeSegment)].join('/');
    // Some file systems take names that differ in case for the same.
    const address = findFreeId(wanted, (each) => taken.has(each.toLowerCase()));
    taken.add(address.toLowerCase());
    return address;
  };
}

/** Makes a name safe in a URL and on any disk. Jekyll leaves out a folder that begins with a dot or an underscore. */
function toSafeSegment(name: string): string {
  const safe = name
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[._-]+|[.-]+$/g, '')
    .slice(0, MAX_SEGMENT_LENGTH);
  return /^[ -~]*$/.test(name) && safe !== '' ? safe : `${safe}${sha256(name).slice(0, 8)}`;
}
