// This module collects the places in a file that a link can lead to.

import Slugger from 'github-slugger';
import { groupBy, findLastAtMost } from '../../../shared/collections.js';
import { findClosestChoice } from '../../../shared/strings/phrases.js';
import { parseLeadingNumber } from '../../../text/outline/label.js';
import { sortBlocksBySource } from '../../../text/readers/content.js';
import type { Parsed } from '../../../text/readers/parse.js';
import { toSourceSpan } from '../../../text/readers/passage.js';

export interface Anchors {
  /**
   * Returns the source offset of the first words at or after an anchor. The result is -1 if that offset is not known,
   * and undefined if there is no such anchor.
   */
  find(anchor: string): number | undefined;
  /** Returns the number, in digits, that the heading of an anchor begins with. */
  getHeadingNumber(anchor: string): string | undefined;
  /** Returns the anchor that was most likely meant. It is `certain` if just one anchor has the same title. */
  suggest(anchor: string, words: string): { anchor: string; certain: boolean } | undefined;
}

const EXPLICIT_ANCHOR =
  /<(?:a\b[^<>]{0,500}?\sname|[a-z][^<>]{0,500}?\sid)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))|\{:?[^{}\n]{0,80}?#([^\s{}]+)[^{}\n]{0,80}\}/gi;
const MAX_SEARCHED_ANCHORS = 500;
const MAX_COMPARED_LENGTH = 100;

/** Keeps only letters and digits, since each site generator treats punctuation and spaces in its own way. */
function normaliseAnchor(anchor: string): string {
  return anchor
    .replace(/^user-content-/, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function collectAnchors({ source, format, content }: Parsed): Anchors {
  const slugger = new Slugger();
  const blocks = sortBlocksBySource(content.blocks).map((block) => ({
    block,
    ...toSourceSpan(block.passage, {
      start: Math.max(0, block.passage.text.search(/\S/)),
      end: block.passage.text.length,
    }),
  }));
  const targets = new Map<string, number>((content.anchors ?? []).map((name) => [normaliseAnchor(name), -1]));
  const exact = new Map<string, number>();
  const numbers = new Map<string, string | undefined>();
  const known: { anchor: string; title: string }[] = [];

  for (const { block, start } of format.isMarkdown ? blocks : []) {
    if (block.level === undefined) continue;
    const heading = block.passage.text.replace(/\{[:#][^{}]*\}\s*$/, '').trim();
    const [anchor, title] = [
      slugger.slug(heading),
      heading.slice(parseLeadingNumber(heading, true)?.rest ?? 0),
    ];
    known.push({ anchor, title: normaliseAnchor(title) });
    numbers.set(normaliseAnchor(anchor), /^(?:section |clause )?(\d+(?:\.\d+)*)[.\s]/i.exec(heading)?.[1]);
    // Pandoc and kramdown leave out the digits that a heading begins with.
    for (const name of [anchor, heading.replace(/^[^\p{L}]+/u, ''), heading.replaceAll('&', 'and')]) {
      if (!targets.has(normaliseAnchor(name))) targets.set(normaliseAnchor(name), start);
    }
  }
  for (const { 1: a, 2: b, 3: c, 4: d, index } of source.matchAll(EXPLICIT_ANCHOR)) {
    const anchor = a ?? b ?? c ?? d ?? '';
    const at = findLastAtMost(blocks, index, ({ start }) => start);
    const inHeading = d !== undefined || index < (blocks[at]?.end ?? 0);
    const offset = inHeading ? index : (blocks[at + 1]?.start ?? -1);
    targets.set(normaliseAnchor(anchor), offset);
    exact.set(anchor, offset);
    known.push({ anchor, title: normaliseAnchor(stripLeadingNumber(anchor)) });
  }

  const byTitle = groupBy(known, ({ title }) => title);
  const searched = known.slice(0, MAX_SEARCHED_ANCHORS).map(({ anchor }) => anchor);
  return {
    find: (anchor) =>
      /^(?:top|)$/.test(normaliseAnchor(anchor))
        ? -1
        : (exact.get(anchor) ?? targets.get(normaliseAnchor(anchor))),
    getHeadingNumber: (anchor) => numbers.get(normaliseAnchor(anchor)),
    suggest(anchor, words) {
      for (const title of [normaliseAnchor(stripLeadingNumber(anchor)), normaliseAnchor(words)].filter(
        Boolean,
      )) {
        const [only, other] = byTitle.get(title) ?? [];
        if (only) return { anchor: only.anchor, certain: !other };
      }
      const best = anchor.length <= MAX_COMPARED_LENGTH ? findClosestChoice(anchor, searched) : undefined;
      return best === undefined ? undefined : { anchor: best, certain: false };
    },
  };
}

function stripLeadingNumber(anchor: string): string {
  return anchor.replace(/^(?:(?:section|article|clause|part)-)?(?:\d+[a-z]?|[a-z]|[ivx]+)-+/i, '');
}
