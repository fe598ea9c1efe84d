// This module finds which documents a tag releases, and as which edition.

import type { Edition } from '../../notation/edition/code.js';
import { findTokens, isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import { isSameEdition, listDistinctEditions } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { getLikelyEdition, type Reading } from '../../notation/edition/reading.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { stringify } from '../../notation/edition/write.js';
import type { DocumentGroups } from '../group.js';
import type { Document, Release, Tag } from '../model.js';
import { toDocumentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { listSharedTags } from './attach-tags.js';
import { listCodeEditions, listTagsByPattern, selectEditionTags, type TagWithNotation } from './tags.js';

/** A tag that seems to name an edition, before it is known which documents it releases. */
export interface ParsedReleaseTag extends Pick<Release, 'tag' | 'reading' | 'renamed'> {
  /** The edition as the tag writes it. */
  text: string;
  /** The well-formed version of the tag, which discovery uses to find documents. */
  normalisedTag: string;
  edition: Edition;
  /** This is true if the tag is well formed, or too much like a code to be anything else. */
  isClearlyEdition: boolean;
}

/** This matches the suffixes that people add to a tag in place of a draft or correction number. */
const INFORMAL_SUFFIX = /^[-_.+](?:rc|pre|alpha|beta|draft|dev|final|fix|v?\d)/i;

export function parseReleaseTag(
  tag: string,
  { documents }: Pick<DocumentSettings, 'documents'>,
): ParsedReleaseTag | undefined {
  const pattern = documents.find((entry) => entry.tag?.match(tag))?.tag;
  const configured = pattern?.match(tag)?.edition;
  if (pattern && configured !== undefined) {
    return createParsedTag(
      tag,
      pattern.findFieldOffset('edition', tag),
      configured,
      read(configured, { short: true }),
    );
  }

  const tokens = findTokens(tag);
  const token = tokens.findLast(({ reading }) => reading.notation === 'code') ?? tokens.at(-1);
  if (!token) return undefined;
  const { start, end, text, reading } = token;
  const rest = tag.slice(end);
  if (rest === '') {
    return parseMisspeltTag(tag, token, documents) ?? createParsedTag(tag, start, text, reading);
  }
  if (!INFORMAL_SUFFIX.test(rest) && !isDistinctive(text)) return undefined;
  const [edition, draft] = [getLikelyEdition(reading), Number(/\d*$/.exec(rest)?.[0]) || 1];
  return createParsedTag(tag, start, text + rest, {
    valid: false,
    notation: reading.notation,
    faults: ['label'],
    reason: `nothing may follow the edition, but "${rest}" does`,
    meant: edition && /rc|pre|alpha|beta|draft|dev/i.test(rest) ? { ...edition, draft } : edition,
  });
}

/** Parses a tag that would match a document's pattern except for its separator or its "v". */
function parseMisspeltTag(
  tag: string,
  { start, text }: Mention,
  entries: DocumentSettings['documents'],
): ParsedReleaseTag | undefined {
  const name = tag.slice(0, start).replace(/[-_/@]v?$/, '');
  const candidates =
    name === ''
      ? []
      : ['/', '-', '@', '_'].flatMap((separator) =>
          ['', 'v'].map((v) => name + separator + v + text.replace(/^v/, '')),
        );
  const meant = candidates.find((candidate) => entries.some((entry) => entry.tag?.match(candidate)));
  const parsed = meant === undefined ? undefined : parseReleaseTag(meant, { documents: entries });
  if (!parsed) return undefined;
  const reason = 'it does not follow the pattern in the config';
  const { edition, reading } = parsed;
  return {
    ...parsed,
    tag,
    isClearlyEdition: isDistinctive(parsed.text),
    reading: { valid: false, notation: reading.notation, faults: ['notation'], reason, meant: edition },
  };
}

function createParsedTag(tag: string, start: number, text: string, reading: Reading): ParsedReleaseTag {
  const renamed = (edition: string): string =>
    tag.slice(0, start + Number(/^v/i.test(text))) + edition + tag.slice(start + text.length);
  const edition = getLikelyEdition(reading) ?? { edition: Math.min(Number(/\d+/.exec(text)?.[0]) || 1, 99) };
  const normalisedTag = reading.valid ? tag : renamed(stringify(edition, reading.notation));
  return {
    tag,
    text,
    reading,
    renamed,
    edition,
    normalisedTag,
    isClearlyEdition: reading.valid || isDistinctive(text),
  };
}

/**
 * Returns the release that a tag makes, or undefined if it belongs to no document. `names` lists all tags, including
 * the normalised one.
 */
export function findRelease(
  parsed: ParsedReleaseTag,
  all: readonly Document[],
  groups: DocumentGroups,
  names: readonly string[],
): Release | undefined {
  const { tag, reading, renamed, normalisedTag, edition } = parsed;
  const shared = listSharedTags(names);
  const tagsByDocument = new Map(
    all.map((document) => [document, listApplicableTags(document, groups, names, shared, reading)]),
  );
  const matching = all.filter((document) =>
    tagsByDocument.get(document)?.some(({ name }) => name === normalisedTag),
  );

  // A tag that several documents share applies to those that have its edition, if there is a file for it.
  const hasEdition = ({ copies }: Document, working: boolean): boolean =>
    copies.some((copy) => copy.working === working && isSameEdition(copy.edition, edition));
  const withNamedCopy = matching.filter((document) => hasEdition(document, false));
  const withWorkingCopy = matching.filter(
    (document) => !withNamedCopy.includes(document) && document.copies.some((copy) => copy.working),
  );
  const others =
    withNamedCopy.length === 0 || withWorkingCopy.some((document) => hasEdition(document, true))
      ? withWorkingCopy
      : [];
  const found = [...withNamedCopy, ...others];
  const documents = found.length > 0 ? found : matching.filter(({ copies }) => copies.length > 0);
  if (documents.length === 0) return undefined;

  const copies = documents.flatMap((document) =>
    document.copies.filter((copy) =>
      withNamedCopy.includes(document) ? isSameEdition(copy.edition, edition) : copy.working,
    ),
  );
  const tags = new Map(
    documents.flatMap((document) => tagsByDocument.get(document) ?? []).map((each) => [each.name, each]),
  );
  const otherTags = [...tags.values()].filter(({ name }) => name !== normalisedTag);
  return { tag, scheme: reviewers, reading, renamed, documents, copies, otherTags };
}

/** Lists the tags that count for a document. A document with none of its own uses the shared tags. */
function listApplicableTags(
  { name, copies }: Document,
  groups: DocumentGroups,
  names: readonly string[],
  shared: readonly TagWithNotation[],
  reading: Reading,
): Tag[] {
  const { entry, field, tags = shared } = groups.get(toDocumentKey(name)) ?? {};
  if (entry?.tag) return listTagsByPattern(names, entry.tag, field);
  // A program's `v1.0` or `v2.0.0-rc.1` is not a malformed edition, unless earlier tags were edition codes.
  if (!reading.valid && reading.notation === 'dotted' && listCodeEditions(tags).length === 0) return [];
  return selectEditionTags(tags, listDistinctEditions(copies.map(({ edition }) => edition)));
}
