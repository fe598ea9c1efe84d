import { MAY_HOLD_TOKEN, type Mention } from '../../notation/edition/mentions.js';
import { findLastAtMost } from '../../shared/collections.js';
import type { Block, Content, Link } from '../../text/readers/content.js';
import { overlaps, toSourceSpan, type Passage, type Span } from '../../text/readers/passage.js';
import { findAddresses, MAX_ADDRESS } from '../addresses.js';
import type { Copy } from '../model.js';
import { citedMentions, statedMentions } from './wording.js';

/** A link, address or path that may lead to an edition. Its spans are in the source. */
export interface Reference {
  target: string;
  span: Span;
  /** A link is followed from its file; a path in running text is not. */
  kind: 'link' | 'text' | 'code';
  /** The editions that its words, or the words beside it, name. */
  words: { text: string; span: Span }[];
}

/** Passes every text that could name an edition. */
const MAY_CITE = new RegExp(`${MAY_HOLD_TOKEN.source}|edition`, 'i');

/**
 * Passes every text with an address that could hold an edition. The number in "since version 2.1, it" is in none, but
 * that in `<terms 2.1.0 final.md>` is.
 */
const MAY_ADDRESS_EDITION =
  /\d[eu]|\.(?<=\d\.)(?=\d)(?!(?<=[a-z] v?[\d.]{2,20})[\d.]{1,20},?\s(?![^\n<>"']{0,200}\.[a-z]{2,10}[#>"']))/i;

interface Anchor extends Link {
  kind: Reference['kind'];
  /** The part of `target` that is the address. */
  within: Span;
  words: Mention[];
}

/** Link text that names no edition of its own, so that the words before it speak for it. */
const NEUTRAL =
  /^\W*(?:(?:click |read it )?here|link|permalink|read|view|download|pdf|word|docx|html|markdown)?\W*$|^\S+[/.]\S+$/i;
const LEADS_TO =
  /^([\s,;:(<"'\u201d\u2013\u2014-]*)(?:(?:(?:which is )?(?:available|published|found|posted|online|located) )?(?:at|see)[\s:]+)?[(<]?$/i;
const TRAILS = /^[\s,:()>"\u201d\u2013\u2014-]*(?:(?:version|edition):? )?$/i;

/** Gives a pattern that passes every text which could cite one of these copies. */
export function chooseCitationPrefilter(copies: readonly Pick<Copy, 'path' | 'working'>[]): RegExp {
  // Where every copy is named for its edition, so is every address that leads to one.
  const allNamed = copies.every(
    ({ working, path }) => !working && MAY_HOLD_TOKEN.test(path) && !/\s/.test(path),
  );
  return allNamed ? MAY_ADDRESS_EDITION : MAY_CITE;
}

export function findReferences({ fields, blocks }: Content): Reference[] {
  const values = fields.filter(
    ({ origin, key }) => origin !== 'head' && key !== 'permalink' && !/^(?:alias|redirect)/.test(key ?? ''),
  );
  return [...values.map(({ value }): Block => ({ passage: value, links: [], marks: [] })), ...blocks].flatMap(
    inBlock,
  );
}

function inBlock(block: Block): Reference[] {
  const { passage, links } = block;
  if (links.length === 0 && !MAY_HOLD_TOKEN.test(passage.text)) return [];
  const anchors = anchorsOf(block);
  if (anchors.length === 0) return [];
  if (MAY_CITE.test(passage.text)) assignWords(passage.text, anchors);
  return anchors
    .map(({ target, within, kind, words }) => ({
      target: target.text.slice(within.start, within.end),
      span: toSourceSpan(target, within),
      kind,
      words: words.map((mention) => ({ text: mention.text, span: toSourceSpan(passage, mention) })),
    }))
    .filter(
      ({ target }) =>
        target.length <= MAX_ADDRESS && (MAY_HOLD_TOKEN.test(target) || !/^(?:https?:|#)/.test(target)),
    );
}

function anchorsOf({ passage, links, marks }: Block): Anchor[] {
  const whole = ({ text }: Passage): Span => ({ start: 0, end: text.length });
  const wordsOf = ({ start, end }: Span): Mention[] =>
    statedMentions(passage.text.slice(start, end)).map((each) => ({
      ...each,
      start: start + each.start,
      end: start + each.end,
    }));
  const linked = links.map((link): Anchor => ({
    ...link,
    kind: 'link',
    within: whole(link.target),
    words: wordsOf(link),
  }));
  const linkSpans = inOrder(links);
  const codeSpans = inOrder(marks.filter(({ name }) => name === 'code'));
  const bare = findAddresses(passage.text)
    .filter((span) => MAY_HOLD_TOKEN.test(passage.text.slice(span.start, span.end)))
    .filter((span) => !touches(linkSpans, span))
    .map((span): Anchor => {
      return {
        ...span,
        target: passage,
        kind: touches(codeSpans, span) ? 'code' : 'text',
        within: span,
        words: [],
      };
    });
  return inOrder([...linked, ...bare]);
}

function inOrder<Item extends Span>(spans: readonly Item[]): Item[] {
  return spans.toSorted((a, b) => a.start - b.start);
}

function touches(ordered: readonly Span[], span: Span): boolean {
  const last = ordered[findLastAtMost(ordered, span.end - 1, ({ start }) => start)];
  return last !== undefined && overlaps(last, span);
}

function isNeutral(text: string, { start, end }: Span): boolean {
  return NEUTRAL.test(text.slice(start, Math.min(end, start + 200)));
}

/** Gives each edition outside the links to the link that it stands closest to, if it stands beside one. */
function assignWords(text: string, anchors: readonly Anchor[]): void {
  const beside = new Map<Anchor, Mention[]>();
  let following = 0;
  for (const mention of citedMentions(text)) {
    while ((anchors[following]?.end ?? Infinity) <= mention.start) following++;
    const [previous, next] = [anchors[following - 1], anchors[following]];
    if (next && overlaps(next, mention)) continue;
    const [back, forth] = [distanceBack(text, previous, mention), distanceForth(text, mention, next)];
    const owner = back < forth ? previous : forth < back ? next : undefined;
    if (owner) beside.set(owner, [...(beside.get(owner) ?? []), mention]);
  }
  for (const [anchor, mentions] of beside) {
    // A link that shows its address agrees with itself, so the words beside it decide.
    if (anchor.words.length === 0 || isNeutral(text, anchor)) anchor.words = mentions;
  }
}

function distanceForth(text: string, mention: Span, anchor: Anchor | undefined): number {
  if (!anchor || anchor.start - mention.end > 40 || !isNeutral(text, anchor)) return Infinity;
  const gap = LEADS_TO.exec(text.slice(mention.end, anchor.start));
  return gap ? looseness(gap[1] ?? '') : Infinity;
}

function distanceBack(text: string, anchor: Anchor | undefined, mention: Span): number {
  if (!anchor || mention.start - anchor.end > 16) return Infinity;
  const gap = text.slice(anchor.end, mention.start);
  // Words after a link belong to it only if they end there, and do not begin something new.
  const closed = /^\s*(?:$|[.,;()])|^[^\S\n]*\n/.test(text.slice(mention.end, mention.end + 8));
  return closed && TRAILS.test(gap) && !/\)\s*,/.test(gap) ? looseness(gap) : Infinity;
}

function looseness(gap: string): number {
  return gap.includes('\n') ? 2 : Number(/[,;]/.test(gap));
}
