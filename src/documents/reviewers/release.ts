// Which documents a tag releases, and as which edition.

import type { Edition } from '../../notation/edition/code.js';
import { findTokens, isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import { distinct, same } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { likelyEdition, type Reading } from '../../notation/edition/reading.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { stringify } from '../../notation/edition/write.js';
import type { Groups } from '../group.js';
import type { Document, Release, Tag } from '../model.js';
import { documentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { sharedTags } from './tagged.js';
import { codeEditions, countingTags, tagsByPattern, type NotedTag } from './tags.js';

/** A tag that looks like an edition's, before it is known whose. */
export interface Proposal extends Pick<Release, 'tag' | 'reading' | 'renamed'> {
  /** The edition as the tag writes it. */
  text: string;
  /** The tag as it would be, were it well formed. Documents are found by this one. */
  standIn: string;
  edition: Edition;
  /** It is well formed, or too much like a code to be anything else. */
  isPlain: boolean;
}

/** What people add to a tag in place of a draft's or a correction's number. */
const AFTERTHOUGHT = /^[-_.+](?:rc|pre|alpha|beta|draft|dev|final|fix|v?\d)/i;

export function readProposal(
  tag: string,
  { documents }: Pick<DocumentSettings, 'documents'>,
): Proposal | undefined {
  const pattern = documents.find((entry) => entry.tag?.match(tag))?.tag;
  const configured = pattern?.match(tag)?.edition;
  if (pattern && configured !== undefined) {
    return proposal(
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
  if (rest === '') return misspelt(tag, token, documents) ?? proposal(tag, start, text, reading);
  if (!AFTERTHOUGHT.test(rest) && !isDistinctive(text)) return undefined;
  const [edition, draft] = [likelyEdition(reading), Number(/\d*$/.exec(rest)?.[0]) || 1];
  return proposal(tag, start, text + rest, {
    valid: false,
    notation: reading.notation,
    faults: ['label'],
    reason: `nothing may follow the edition, but "${rest}" does`,
    meant: edition && /rc|pre|alpha|beta|draft|dev/i.test(rest) ? { ...edition, draft } : edition,
  });
}

/** A tag that would match a document's pattern but for its separator or its "v". */
function misspelt(
  tag: string,
  { start, text }: Mention,
  entries: DocumentSettings['documents'],
): Proposal | undefined {
  const name = tag.slice(0, start).replace(/[-_/@]v?$/, '');
  const candidates =
    name === ''
      ? []
      : ['/', '-', '@', '_'].flatMap((separator) =>
          ['', 'v'].map((v) => name + separator + v + text.replace(/^v/, '')),
        );
  const meant = candidates.find((candidate) => entries.some((entry) => entry.tag?.match(candidate)));
  const proposed = meant === undefined ? undefined : readProposal(meant, { documents: entries });
  if (!proposed) return undefined;
  const reason = 'it does not follow the pattern in the config';
  const { edition, reading } = proposed;
  return {
    ...proposed,
    tag,
    isPlain: isDistinctive(proposed.text),
    reading: { valid: false, notation: reading.notation, faults: ['notation'], reason, meant: edition },
  };
}

function proposal(tag: string, start: number, text: string, reading: Reading): Proposal {
  const renamed = (edition: string): string =>
    tag.slice(0, start + Number(/^v/i.test(text))) + edition + tag.slice(start + text.length);
  const edition = likelyEdition(reading) ?? { edition: Math.min(Number(/\d+/.exec(text)?.[0]) || 1, 99) };
  const standIn = reading.valid ? tag : renamed(stringify(edition, reading.notation));
  return { tag, text, reading, renamed, edition, standIn, isPlain: reading.valid || isDistinctive(text) };
}

/** The release that a tag makes, or undefined if it is no document's. `names` has all tags, with the stand-in. */
export function findRelease(
  proposed: Proposal,
  all: readonly Document[],
  groups: Groups,
  names: readonly string[],
): Release | undefined {
  const { tag, reading, renamed, standIn, edition } = proposed;
  const shared = sharedTags(names);
  const lines = new Map(all.map((document) => [document, lineOf(document, groups, names, shared, reading)]));
  const claiming = all.filter((document) => lines.get(document)?.some(({ name }) => name === standIn));

  // A tag that many documents share is about those that have its edition, if there is a file for it.
  const holds = ({ copies }: Document, working: boolean): boolean =>
    copies.some((copy) => copy.working === working && same(copy.edition, edition));
  const filed = claiming.filter((document) => holds(document, false));
  const moving = claiming.filter(
    (document) => !filed.includes(document) && document.copies.some((copy) => copy.working),
  );
  const others = filed.length === 0 || moving.some((document) => holds(document, true)) ? moving : [];
  const found = [...filed, ...others];
  const documents = found.length > 0 ? found : claiming.filter(({ copies }) => copies.length > 0);
  if (documents.length === 0) return undefined;

  const copies = documents.flatMap((document) =>
    document.copies.filter((copy) => (filed.includes(document) ? same(copy.edition, edition) : copy.working)),
  );
  const tags = new Map(
    documents.flatMap((document) => lines.get(document) ?? []).map((each) => [each.name, each]),
  );
  const otherTags = [...tags.values()].filter(({ name }) => name !== standIn);
  return { tag, scheme: reviewers, reading, renamed, documents, copies, otherTags };
}

/** The tags that count for a document. One that has none of its own may be meant by a bare tag. */
function lineOf(
  { name, copies }: Document,
  groups: Groups,
  names: readonly string[],
  shared: readonly NotedTag[],
  reading: Reading,
): Tag[] {
  const { entry, field, tags = shared } = groups.get(documentKey(name)) ?? {};
  if (entry?.tag) return tagsByPattern(names, entry.tag, field);
  // A program's `v1.0` or `v2.0.0-rc.1` is no malformed edition, unless its tags have been editions.
  if (!reading.valid && reading.notation === 'dotted' && codeEditions(tags).length === 0) return [];
  return countingTags(tags, distinct(copies.map(({ edition }) => edition)));
}
