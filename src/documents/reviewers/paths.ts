// This module finds the paths that are named for a Reviewers Edition.

import type { Edition } from '../../notation/edition/code.js';
import { findTokens, MAY_HOLD_TOKEN, type Mention } from '../../notation/edition/mentions.js';
import { read } from '../../notation/edition/read.js';
import { buildDocumentName, parseWorkingPath, splitFormat, trimSeparators } from '../names.js';

/** An edition in a path. Its `start` and `end` are offsets in the whole path. */
export interface NamedEdition extends Mention {
  place: 'file name' | 'folder name';
  /** The folder that contains the file or folder with this name, with a trailing slash. */
  parent: string;
  /** `before` and `after` are the parts of that name around the edition, without the format. */
  before: string;
  after: string;
  /** The name of the document, if the path belongs to one. */
  document: string;
  /** The document's name if the words after the edition are part of it, as in `2e1u-terms.md`. */
  alternative?: string;
  format: string;
}

/** Finds the edition in a path. A code wins over a dotted number, and then the one nearest to the file wins. */
export function findEditionInPath(path: string): NamedEdition | undefined {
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
    if (code) return createNamedEdition(path, offset, segment, code);
    if (tokens.length === 1) dotted ??= tokens[0] && createNamedEdition(path, offset, segment, tokens[0]);
  }
  return dotted;
}

/** Finds a well-formed code in a path. Unlike a dotted number, it cannot be the version of something else. */
export function findCodeInPath(path: string): (NamedEdition & { edition: Edition }) | undefined {
  const found = findEditionInPath(path);
  return found?.reading.valid && found.reading.notation === 'code'
    ? { ...found, edition: found.reading.edition }
    : undefined;
}

/** Finds a dotted number in a path that would be an edition if the config listed the file. */
export function findDottedInPath(path: string): NamedEdition | undefined {
  const found = findEditionInPath(path);
  return found?.reading.notation === 'dotted' && isPlausibleEdition(found.text) ? found : undefined;
}

/** Tells whether a text is likely to be an edition. `2024.3.1` is well formed, but it is a date. */
export function isPlausibleEdition(text: string): boolean {
  const reading = read(text, { short: true });
  return reading.valid && reading.edition.edition < 100;
}

/** Tells whether two paths seem to write their editions in the same notation. */
export function isSameNotation(a: string, b: string): boolean {
  return /\d\.\d/.test(a) === /\d\.\d/.test(b);
}

function createNamedEdition(path: string, offset: number, segment: string, token: Mention): NamedEdition {
  const parent = path.slice(0, offset);
  const before = segment.slice(0, token.start).replace(/(?<![a-z])v$/i, '');
  const rest = segment.slice(token.end);
  const common = { ...token, start: offset + token.start, end: offset + token.end, parent, before };

  if (offset + segment.length < path.length) {
    const inner = parseWorkingPath(path.slice(offset + segment.length + 1));
    const document = buildDocumentName(parent, trimSeparators(before) + rest, inner.document);
    return { ...common, place: 'folder name', after: rest, document, format: inner.format };
  }
  const after = splitFormat(`x${rest}`)[0].slice(1);
  // `terms/2e/2e1u.md` lies in a folder for its edition, but still belongs to the document `terms`.
  const folder = parent.replace(/(?<=^|\/)(\d+e(?:\d+u)?(?:\d+c)?)\/$/, (whole, code: string) =>
    token.text.startsWith(code) ? '' : whole,
  );
  return {
    ...common,
    place: 'file name',
    after,
    document: buildDocumentName(folder, before),
    alternative:
      before === '' && /\p{L}/u.test(after) ? buildDocumentName(folder, after.replace(/^_+/, '')) : undefined,
    format: rest,
  };
}
