const EXTENSIONS = /(?<=[^/])(?:\.[a-z][a-z\d]{0,9}(?:[-_][a-z]{2,4})?){1,4}$/i;
const INDEX = /^(?:_?index|readme)$/i;

/** Derives the document name and the format from a path that contains no edition. */
export function parseWorkingPath(path: string): { document: string; format: string } {
  const slash = path.lastIndexOf('/') + 1;
  const [stem, format] = splitFormat(path.slice(slash));
  // An index page stands for its folder, and `index.md` is not a second `README.md`.
  return INDEX.test(stem)
    ? { document: buildDocumentName(path.slice(0, slash)), format: stem + format }
    : { document: buildDocumentName(path.slice(0, slash), stem), format };
}

/** Joins parts of a path into a document's name, without the separators that stood next to the edition. */
export function buildDocumentName(...parts: string[]): string {
  const segments = parts.flatMap((part) => part.split('/')).map(trimSeparators);
  return segments.filter(Boolean).join('/').normalize() || '.';
}

/** Returns a key that ignores case, the kind of separator, and the leading "_" of a site's source folder. */
export function toDocumentKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/(?<=^|\/)_/g, '')
    .replace(/[-_ ]+/g, '-');
}

/** Returns the path at which a web site would serve a file: `terms/2e` for `terms/2e.md` or `terms/2e/index.html`. */
export function toPagePath(path: string): string {
  const slash = path.lastIndexOf('/');
  const [stem] = splitFormat(path.slice(slash + 1));
  return slash > 0 && INDEX.test(stem) ? path.slice(0, slash) : path.slice(0, slash + 1) + stem;
}

export function splitFormat(name: string): [stem: string, format: string] {
  const at = EXTENSIONS.exec(name)?.index ?? name.length;
  return [name.slice(0, at), name.slice(at)];
}

/** Tells whether a copy's name marks it as a redline, which shows changes and not the text itself. */
export function isRedline({ format }: { format: string }): boolean {
  return /(?<![a-z])(?:(?:red|black)-?line[ds]?|compar(?:ed?|ison)|tracked|changes|diff)(?![a-z])/i.test(
    format,
  );
}

export function trimSeparators(text: string): string {
  return text.replace(/^[-\s,)\]]+|[-_\s.,@([\u2013\u2014]+$/g, '');
}
