import { findTokens, MAY_HOLD_TOKEN, type Mention } from '../notation/edition/mentions.js';

/** An edition in a path. Its `start` and `end` are offsets in the whole path. */
export interface NamedEdition extends Mention {
  place: 'file name' | 'folder name';
  /** The folder that lists the file or folder so named, with its slash. */
  parent: string;
  /** What stands before and after the edition in that name, the format aside. */
  before: string;
  after: string;
  /** The name of the document, if the path belongs to one. */
  document: string;
  /** Its name if the words after the edition are the document's, as in `2e1u-terms.md`. */
  alternative?: string;
  format: string;
}

const EXTENSIONS = /(?<=[^/])(?:\.[a-z][a-z\d]{0,9}(?:[-_][a-z]{2,4})?){1,4}$/i;
const INDEX = /^(?:_?index|readme)$/i;

/** The edition in a path: a code before a dotted one, and of those the one nearest to the file. */
export function editionInPath(path: string): NamedEdition | undefined {
  if (!MAY_HOLD_TOKEN.test(path)) return undefined;
  const segments = path.split('/');
  let dotted: NamedEdition | undefined;
  let offset = path.length + 1;
  for (const segment of segments.toReversed()) {
    offset -= segment.length + 1;
    const tokens = findTokens(segment);
    const [code, secondCode] = tokens.filter(({ reading }) => reading.notation === 'code');
    // A name with two editions is a comparison, not a copy.
    if (secondCode) return undefined;
    if (code) return named(path, offset, segment, code);
    if (tokens.length === 1) dotted ??= tokens[0] && named(path, offset, segment, tokens[0]);
  }
  return dotted;
}

/** The document and format of a file whose name holds no edition. */
export function workingName(path: string): { document: string; format: string } {
  const slash = path.lastIndexOf('/') + 1;
  const [stem, format] = splitFormat(path.slice(slash));
  // An index page stands for its folder, and `index.md` is not a second `README.md`.
  return INDEX.test(stem)
    ? { document: documentName(path.slice(0, slash)), format: stem + format }
    : { document: documentName(path.slice(0, slash), stem), format };
}

/** Joins parts of a path into a document's name, without the separators that stood next to the edition. */
export function documentName(...parts: string[]): string {
  const segments = parts.flatMap((part) => part.split('/')).map(trimSeparators);
  return segments.filter(Boolean).join('/').normalize() || '.';
}

/** The same for names that differ only in capitals and separators, or in the "_" of a site's source folder. */
export function documentKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/(?<=^|\/)_/g, '')
    .replace(/[-_ ]+/g, '-');
}

/** The address under which a web site would serve a file: `terms/2e` for `terms/2e.md` or `terms/2e/index.html`. */
export function pageOf(path: string): string {
  const slash = path.lastIndexOf('/');
  const [stem] = splitFormat(path.slice(slash + 1));
  return slash > 0 && INDEX.test(stem) ? path.slice(0, slash) : path.slice(0, slash + 1) + stem;
}

export function splitFormat(name: string): [stem: string, format: string] {
  const at = EXTENSIONS.exec(name)?.index ?? name.length;
  return [name.slice(0, at), name.slice(at)];
}

/** Whether a copy is named as one that shows changes, and not the text itself. */
export function isRedline({ format }: { format: string }): boolean {
  return /(?<![a-z])(?:(?:red|black)-?line[ds]?|compar(?:ed?|ison)|tracked|changes|diff)(?![a-z])/i.test(
    format,
  );
}

function trimSeparators(text: string): string {
  return text.replace(/^[-\s,)\]]+|[-_\s.,@([\u2013\u2014]+$/g, '');
}

function named(path: string, offset: number, segment: string, token: Mention): NamedEdition {
  const parent = path.slice(0, offset);
  const before = segment.slice(0, token.start).replace(/(?<![a-z])v$/i, '');
  const rest = segment.slice(token.end);
  const common = { ...token, start: offset + token.start, end: offset + token.end, parent, before };

  if (offset + segment.length < path.length) {
    const inner = workingName(path.slice(offset + segment.length + 1));
    const document = documentName(parent, trimSeparators(before) + rest, inner.document);
    return { ...common, place: 'folder name', after: rest, document, format: inner.format };
  }
  const after = splitFormat(`x${rest}`)[0].slice(1);
  // `terms/2e/2e1u.md` is filed under its edition, and is still the document `terms`.
  const folder = parent.replace(/(?<=^|\/)(\d+e(?:\d+u)?(?:\d+c)?)\/$/, (whole, code: string) =>
    token.text.startsWith(code) ? '' : whole,
  );
  return {
    ...common,
    place: 'file name',
    after,
    document: documentName(folder, before),
    alternative:
      before === '' && /\p{L}/u.test(after) ? documentName(folder, after.replace(/^_+/, '')) : undefined,
    format: rest,
  };
}
