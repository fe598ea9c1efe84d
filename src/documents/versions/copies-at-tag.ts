// This module works out, from their paths alone, which files at a tag or in a commit are copies of a document.

import { posix } from 'node:path';
import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { getScheme } from '../../notation/schemes.js';
import { groupBy, sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { matchConfiguredCopy } from '../configured.js';
import { findPreviousFinal } from '../edition-status.js';
import type { Copy, Document } from '../model.js';
import { parseWorkingPath, toDocumentKey } from '../names.js';
import { getNamedText } from '../plain/members.js';
import { findEditionInPath } from '../reviewers/paths.js';
import type { DocumentSettings } from '../settings.js';
import type { CopyRef } from './version.js';

/** These suffixes do not make a file a different text, as a language or "summary" would. */
const SAME_TEXT_SUFFIX =
  /[-_. ](?:cf|commonform|print|web|a4|letter|final|clean|signed|executed)(?![a-z\d])/gi;

/** Returns a lookup from a document's name to its copies among earlier `paths`. `currentPaths` must be sorted. */
export function indexEarlierCopies(
  paths: readonly string[],
  currentPaths: readonly string[],
  config: DocumentSettings,
): (name: string) => CopyRef[] {
  const entries = paths.flatMap((path) => listCopyCandidates(path, config));
  const byName = groupBy(entries, ({ name }) => toDocumentKey(name));
  const byLastPart = groupBy(byName.keys(), (key) => posix.basename(key));
  return (name) => {
    const key = toDocumentKey(name);
    // A document may have been moved to another folder since.
    const [moved = key, otherMatch] = byLastPart.get(posix.basename(key)) ?? [];
    const copies =
      byName.get(key) ??
      (otherMatch ? [] : byName.get(moved)?.filter(({ copy }) => !sortedIncludes(currentPaths, copy.path)));
    return (copies ?? []).map(({ copy }) => copy);
  };
}

/** Lists the documents that a path could belong to, each with the copy that the file would be. */
export function listCopyCandidates(
  path: string,
  config: DocumentSettings,
): { name: string; scheme: Scheme; copy: CopyRef }[] {
  const configured = matchConfiguredCopy(path, config.documents);
  const scheme = getScheme(configured?.entry.scheme ?? 'reviewers');
  const toCandidates = (
    name: string,
    format: string,
    text?: string,
    short = false,
  ): ReturnType<typeof listCopyCandidates> => {
    const reading = text === undefined ? undefined : scheme.read(text, { short });
    if (reading && !reading.valid) return [];
    return [{ name, scheme, copy: { path, format, working: !reading, edition: reading?.edition } }];
  };
  if (configured) {
    const { format, named } = configured.member;
    return toCandidates(configured.name, format, named && getNamedText(named, scheme), true);
  }
  if (getFormat(path).kind === 'other') return [];

  const named = findEditionInPath(path);
  if (!named) {
    const { document, format } = parseWorkingPath(path);
    return toCandidates(document, format);
  }
  const { document, alternative, format, after, text } = named;
  return alternative === undefined
    ? toCandidates(document, format, text)
    : [
        ...toCandidates(document, format, text),
        ...toCandidates(alternative, format.slice(after.length), text),
      ];
}

/** Creates a reference to any file in an edition's folder, whether it is a copy or an attachment. */
export function toCopyRef(path: string): CopyRef {
  const named = findEditionInPath(path);
  return {
    path,
    working: false,
    format: named?.place === 'file name' ? named.format : parseWorkingPath(path).format,
  };
}

/** Returns a copy's format without its file type: `.de.md` and `.de.pdf` have one variant, and `.md` another. */
export function getCopyVariant({ path, format }: CopyRef): string {
  const { name, ext } = posix.parse(path);
  const innerExtension = getFormat(`x${ext}`).kind === 'other' ? posix.extname(name) : '';
  return format.replace(innerExtension + ext, '').replace(/^(?:_?index|readme)/i, '');
}

/** Returns a key shared by all copies that are meant to have the same words, such as `.md` and `-signed.pdf`. */
export function getWordingKey(copy: CopyRef): string {
  return getCopyVariant(copy).replace(SAME_TEXT_SUFFIX, '');
}

/** Finds the previous edition's copies whose format a final edition lacks, such as `1e.pdf` if there is only `2e.md`. */
export function findCopiesLeftBehind(document: Document, edition: Edition): Copy[] {
  const { scheme } = document;
  const previous = scheme.isDraft(edition) ? undefined : findPreviousFinal(document, edition);
  const editionCopies = document.copies.filter(
    (copy) => copy.working || scheme.equals(copy.edition, edition),
  );
  return document.copies.filter(
    (copy) =>
      previous !== undefined &&
      scheme.equals(copy.edition, previous) &&
      editionCopies.some((other) => getCopyVariant(other) === getCopyVariant(copy)) &&
      !editionCopies.some(({ format }) => format === copy.format),
  );
}

/** Orders copies by how well their words can be read: a source comes before the page that is generated from it. */
export function compareByLegibility(a: CopyRef, b: CopyRef): number {
  return getFormat(a.path).legibilityRank - getFormat(b.path).legibilityRank;
}

/** Tells whether two copies of one edition are meant to have the same words. */
export function isSameWording(a: Copy, b: Copy): boolean {
  return (
    getWordingKey(a) === getWordingKey(b) && [a, b].every(({ path }) => getFormat(path).kind === 'prose')
  );
}
