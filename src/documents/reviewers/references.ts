import { MAY_HOLD_TOKEN, type Mention } from '../../notation/edition/mentions.js';
import { fastFlatMap, findLastAtMost } from '../../shared/collections.js';
import type { Block, Content, Link } from '../../text/readers/content.js';
import { overlaps, toSourceSpan, type Passage, type Span } from '../../text/readers/passage.js';
import { findAddresses, MAX_ADDRESS_LENGTH } from '../addresses.js';
import type { Copy } from '../model.js';
import { findCitedMentions, findStatedMentions, isLabelled } from './own-mentions.js';

/** A link, address or path that may lead to an edition. Its spans are in the source. */
export interface AddressReference {
  target: string;
  span: Span;
  /** A link is resolved relative to its file; a path in running text is not. */
  kind: 'link' | 'text' | 'code';
  /** The editions named in the link text or in the words beside it. */
  words: { text: string; span: Span; isLabelled: boolean }[];
}

/** This prefilter matches every text that could name an edition. */
const MAY_CITE = new RegExp(`${MAY_HOLD_TOKEN.source}|edition`, 'i');

/**
 * This prefilter matches every text with an address that could hold an edition. The number in "since version 2.1, it"
 * is not in an address, but the one in `<terms 2.1.0 final.md>` is.
 */
const MAY_ADDRESS_EDITION =
  /\d[eu]|\.(?<=\d\.)(?=\d)(?!(?<=[a-z] v?[\d.]{2,20})[\d.]{1,20},?\s(?![^\n<>"']{0,200}\.[a-z]{2,10}[#>"']))/i;

interface Anchor extends Link {
  kind: AddressReference['kind'];
  /** The part of `target` that is the address. */
  within: Span;
  words: Mention[];
}

/** This matches link text that names no edition of its own, so that the words before it apply. */
const NEUTRAL =
  /^\W*(?:(?:click |read it )?here|link|permalink|read|view|download|pdf|word|docx|html|markdown)?\W*$|^\S+[/.]\S+$/i;
const GAP_BEFORE_LINK =
  /^([\s,;:(<"'\u201d\u2013\u2014-]*)(?:(?:(?:which is )?(?:available|published|found|posted|online|located) )?(?:at|see)[\s:]+)?[(<]?$/i;
const GAP_AFTER_LINK = /^[\s,:()>"\u201d\u2013\u2014-]*(?:(?:version|edition):? )?$/i;

/** Returns a pattern that matches every text that could cite one of these copies. */
export function chooseCitationPrefilter(copies: readonly Pick<Copy, 'path' | 'working'>[]): RegExp {
  // If every copy has its edition in its name, so does every address that leads to one.
  const allNamed = copies.every(
    ({ working, path }) => !working && MAY_HOLD_TOKEN.test(path) && !/\s/.test(path),
  );
  return allNamed ? MAY_ADDRESS_EDITION : MAY_CITE;
}

export function findReferences({ fields, blocks }: Content): AddressReference[] {
  const values = fields.filter(
    ({ origin, key }) => origin !== 'head' && key !== 'permalink' && !/^(?:alias|redirect)/.test(key ?? ''),
  );
  return fastFlatMap(
    [...values.map(({ value }): Block => ({ passage: value, links: [], marks: [] })), ...blocks],
    findBlockReferences,
  );
}

function findBlockReferences(block: Block): AddressReference[] {
  const { passage, links } = block;
  if (links.length === 0 && !MAY_HOLD_TOKEN.test(passage.text)) return [];
  const anchors = findAnchors(block);
  if (anchors.length === 0) return [];
  if (MAY_CITE.test(passage.text)) assignWords(passage.text, anchors);
  return anchors
    .map(({ target, within, kind, words }) => ({
      target: target.text.slice(within.start, within.end),
      span: toSourceSpan(target, within),
      kind,
      words: words.map((mention) => ({
        text: mention.text,
        span: toSourceSpan(passage, mention),
        isLabelled: isLabelled(passage.text, mention),
      })),
    }))
    .filter(
      ({ target }) =>
        target.length <= MAX_ADDRESS_LENGTH &&
        (MAY_HOLD_TOKEN.test(target) || !/^(?:https?:|#)/.test(target)),
    );
}

function findAnchors({ passage, links, marks }: Block): Anchor[] {
  const whole = ({ text }: Passage): Span => ({ start: 0, end: text.length });
  const findSpanMentions = ({ start, end }: Span): Mention[] =>
    findStatedMentions(passage.text.slice(start, end)).map((each) => ({
      ...each,
      start: start + each.start,
      end: start + each.end,
    }));
  const linked = links.map((link): Anchor => ({
    ...link,
    kind: 'link',
    within: whole(link.target),
    words: findSpanMentions(link),
  }));
  const linkSpans = sortByStart(links);
  const codeSpans = sortByStart(marks.filter(({ name }) => name === 'code'));
  const bare = findAddresses(passage.text)
    .filter((span) => MAY_HOLD_TOKEN.test(passage.text.slice(span.start, span.end)))
    .filter((span) => !overlapsAny(linkSpans, span))
    .map((span): Anchor => {
      return {
        ...span,
        target: passage,
        kind: overlapsAny(codeSpans, span) ? 'code' : 'text',
        within: span,
        words: [],
      };
    });
  return sortByStart([...linked, ...bare]);
}

function sortByStart<Item extends Span>(spans: readonly Item[]): Item[] {
  return spans.toSorted((a, b) => a.start - b.start);
}

function overlapsAny(ordered: readonly Span[], span: Span): boolean {
  const last = ordered[findLastAtMost(ordered, span.end - 1, ({ start }) => start)];
  return last !== undefined && overlaps(last, span);
}

function isNeutral(text: string, { start, end }: Span): boolean {
  return NEUTRAL.test(text.slice(start, Math.min(end, start + 200)));
}

/** Assigns each edition that is mentioned outside the links to the closest link, if it is next to one. */
function assignWords(text: string, anchors: readonly Anchor[]): void {
  const beside = new Map<Anchor, Mention[]>();
  let following = 0;
  for (const mention of findCitedMentions(text)) {
    while ((anchors[following]?.end ?? Infinity) <= mention.start) following++;
    const [previous, next] = [anchors[following - 1], anchors[following]];
    if (next && overlaps(next, mention)) continue;
    const [toPrevious, toNext] = [
      measureDistanceToPrevious(text, previous, mention),
      measureDistanceToNext(text, mention, next),
    ];
    const owner = toPrevious < toNext ? previous : toNext < toPrevious ? next : undefined;
    if (owner) beside.set(owner, [...(beside.get(owner) ?? []), mention]);
  }
  for (const [anchor, mentions] of beside) {
    // A link that shows its address agrees with itself, so the words beside it decide.
    if (anchor.words.length === 0 || isNeutral(text, anchor)) anchor.words = mentions;
  }
}

function measureDistanceToNext(text: string, mention: Span, anchor: Anchor | undefined): number {
  if (!anchor || anchor.start - mention.end > 40 || !isNeutral(text, anchor)) return Infinity;
  const gap = GAP_BEFORE_LINK.exec(text.slice(mention.end, anchor.start));
  return gap ? scoreGap(gap[1] ?? '') : Infinity;
}

function measureDistanceToPrevious(text: string, anchor: Anchor | undefined, mention: Span): number {
  if (!anchor || mention.start - anchor.end > 16) return Infinity;
  const gap = text.slice(anchor.end, mention.start);
  // Words after a link belong to it only if they end there, and do not begin something new.
  const closed = /^\s*(?:$|[.,;()])|^[^\S\n]*\n/.test(text.slice(mention.end, mention.end + 8));
  return closed && GAP_AFTER_LINK.test(gap) && !/\)\s*,/.test(gap) ? scoreGap(gap) : Infinity;
}

function scoreGap(gap: string): number {
  return gap.includes('\n') ? 2 : Number(/[,;]/.test(gap));
}
