// The parts of a path and of a name. A dot at the start of a name begins no extension.

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** `normalize`, which changes nothing before the first accent of Unicode, and takes long to find that out. */
export function composed(name: string): string {
  return /[\u0300-\uffff]/.test(name) ? name.normalize() : name;
}

/** With its slash; "" at the root. */
export function folderPrefix(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The last extension with its dot, or "". */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(dot) : '';
}

/** A name without its last extension. */
export function stemOf(name: string): string {
  return name.slice(0, name.length - extensionOf(name).length);
}

/** The folders that hold these paths, at any depth. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (folders.size === folders.add(path.slice(0, end)).size) break;
    }
  }
  return folders;
}

/** What is left of a name on a disk that ignores case and the form of accents. */
export function folded(name: string): string {
  return Array.from(name.normalize(), (letter) => {
    const capital = letter.toUpperCase();
    // "ß" and "ss" are different names on Windows.
    return capital.length === letter.length ? capital : letter;
  }).join('');
}

/** The deepest folder that holds both paths, with its slash. */
export function sharedFolder(a: string, b: string): string {
  let folder = folderPrefix(a);
  while (!b.startsWith(folder)) folder = folderPrefix(folder.slice(0, -1));
  return folder;
}
