// These functions split paths and names into parts. A dot at the start of a name does not begin an extension.

export function getBaseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/**
 * Normalises a name to NFC. `normalize` is slow even when it changes nothing, so it is skipped if all characters lie
 * below the first combining accent.
 */
export function toNfc(name: string): string {
  return /[\u0300-\uffff]/.test(name) ? name.normalize() : name;
}

/** Returns the folder of a path with its trailing slash, or "" at the root. */
export function getFolderPrefix(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Returns the last extension with its dot, or "" if there is none. */
export function getExtension(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(dot) : '';
}

/** Returns a name without its last extension. */
export function stripExtension(name: string): string {
  return name.slice(0, name.length - getExtension(name).length);
}

/** Returns all the folders that contain these paths, at any depth. */
export function collectAncestorFolders(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (folders.size === folders.add(path.slice(0, end)).size) break;
    }
  }
  return folders;
}

/** Returns the form in which a disk that ignores case and Unicode normalisation compares a name. */
export function foldFileName(name: string): string {
  return Array.from(name.normalize(), (letter) => {
    const capital = letter.toUpperCase();
    // "ß" and "ss" are different names on Windows.
    return capital.length === letter.length ? capital : letter;
  }).join('');
}

/** Returns the deepest folder that contains both paths, with its trailing slash. */
export function findCommonFolder(a: string, b: string): string {
  let folder = getFolderPrefix(a);
  while (!b.startsWith(folder)) folder = getFolderPrefix(folder.slice(0, -1));
  return folder;
}
