// Which files of another time are copies of a document, going by their paths alone.

import { posix } from 'node:path';
import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { DEFAULT_SCHEME } from '../../notation/schemes.js';
import { groupBy, sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { configuredAs } from '../configured.js';
import { previousOf } from '../edition-status.js';
import type { Copy, Document } from '../model.js';
import { documentKey, workingName } from '../names.js';
import { editionInPath } from '../reviewers/paths.js';
import type { DocumentSettings } from '../settings.js';
import type { CopyRef } from './version.js';

/** What a name may add without making another text of it, as a language or "summary" would. */
const SAME_TEXT = /[-_. ](?:cf|commonform|print|web|a4|letter|final|clean|signed|executed)(?![a-z\d])/gi;

/** Gives a function from a document's name to its copies among earlier `paths`. The `present` ones are in order. */
export function fileCopies(
  paths: readonly string[],
  present: readonly string[],
  config: DocumentSettings,
): (name: string) => CopyRef[] {
  const entries = paths.flatMap((path) => filingsOf(path, config));
  const byName = groupBy(entries, ({ name }) => documentKey(name));
  const byLastPart = groupBy(byName.keys(), (key) => posix.basename(key));
  return (name) => {
    const key = documentKey(name);
    // A document may have been moved to another folder since.
    const [moved = key, rival] = byLastPart.get(posix.basename(key)) ?? [];
    const copies =
      byName.get(key) ??
      (rival ? [] : byName.get(moved)?.filter(({ copy }) => !sortedIncludes(present, copy.path)));
    return (copies ?? []).map(({ copy }) => copy);
  };
}

/** The documents that a path could belong to, and which copy it would be. */
export function filingsOf(
  path: string,
  config: DocumentSettings,
): { name: string; scheme: Scheme; copy: CopyRef }[] {
  const scheme = DEFAULT_SCHEME;
  const filed = (
    name: string,
    format: string,
    text?: string,
    short = false,
  ): ReturnType<typeof filingsOf> => {
    const reading = text === undefined ? undefined : scheme.read(text, { short });
    if (reading && !reading.valid) return [];
    return [{ name, scheme, copy: { path, format, working: !reading, edition: reading?.edition } }];
  };
  const configured = configuredAs(path, config.documents);
  if (configured) {
    return filed(configured.name, configured.member.format, configured.member.named?.text, true);
  }
  if (getFormat(path).kind === 'other') return [];

  const named = editionInPath(path);
  if (!named) {
    const { document, format } = workingName(path);
    return filed(document, format);
  }
  const { document, alternative, format, after, text } = named;
  return alternative === undefined
    ? filed(document, format, text)
    : [...filed(document, format, text), ...filed(alternative, format.slice(after.length), text)];
}

/** Any file of an edition's folder, be it a copy or an attachment. */
export function toCopyRef(path: string): CopyRef {
  const named = editionInPath(path);
  return {
    path,
    working: false,
    format: named?.place === 'file name' ? named.format : workingName(path).format,
  };
}

/** A copy's format without its type of file: the same for `.de.md` and `.de.pdf`, and other for `.md`. */
export function variantOf({ path, format }: CopyRef): string {
  const { name, ext } = posix.parse(path);
  const template = getFormat(`x${ext}`).kind === 'other' ? posix.extname(name) : '';
  return format.replace(template + ext, '').replace(/^(?:_?index|readme)/i, '');
}

/** The same for all copies that are meant to have the same words, such as `.md` and `-signed.pdf`. */
export function wordingName(copy: CopyRef): string {
  return variantOf(copy).replace(SAME_TEXT, '');
}

/** The copies of the edition before a final one that hold one of its texts, in a type of file that it lacks. */
export function copiesLeftBehind(document: Document, edition: Edition): Copy[] {
  const { scheme } = document;
  const previous = scheme.isDraft(edition) ? undefined : previousOf(document, edition);
  const own = document.copies.filter((copy) => copy.working || scheme.equals(copy.edition, edition));
  return document.copies.filter(
    (copy) =>
      previous !== undefined &&
      scheme.equals(copy.edition, previous) &&
      own.some((other) => variantOf(other) === variantOf(copy)) &&
      !own.some(({ format }) => format === copy.format),
  );
}

/** Orders copies by how well their words can be read: a source before the page that is made of it. */
export function byLegibility(a: CopyRef, b: CopyRef): number {
  return getFormat(a.path).legibilityRank - getFormat(b.path).legibilityRank;
}

/** Whether two copies of one edition are meant to have the same words. */
export function isSameWording(a: Copy, b: Copy): boolean {
  return wordingName(a) === wordingName(b) && [a, b].every(({ path }) => getFormat(path).kind === 'prose');
}
