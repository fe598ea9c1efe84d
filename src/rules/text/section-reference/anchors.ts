// The places in a file that a link can lead to.

import Slugger from 'github-slugger';
import { groupBy, lastAtMost } from '../../../shared/collections.js';
import { nearest } from '../../../shared/strings/phrases.js';
import { readLead } from '../../../text/outline/label.js';
import { inOrder } from '../../../text/readers/content.js';
import type { Parsed } from '../../../text/readers/parse.js';
import { sourceSpan } from '../../../text/readers/passage.js';

export interface Anchors {
  /** Where in the source an anchor leads: to the first words at it or after it. -1 if that is not known. */
  find(anchor: string): number | undefined;
  /** The number in figures that the heading of an anchor begins with. */
  numberOf(anchor: string): string | undefined;
  /** The anchor that was most likely meant. It is `certain` if only its number differs. */
  near(anchor: string, words: string): { anchor: string; certain: boolean } | undefined;
}

const DECLARED =
  /<(?:a\b[^<>]{0,500}?\sname|[a-z][^<>]{0,500}?\sid)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))|\{:?[^{}\n]{0,80}?#([^\s{}]+)[^{}\n]{0,80}\}/gi;
const MAX_SEARCHED = 500;
const MAX_COMPARED = 100;

/** Site generators each treat signs and spaces in their own way, so only letters and figures are compared. */
function plain(anchor: string): string {
  return anchor
    .replace(/^user-content-/, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function anchorsIn({ source, format, content }: Parsed): Anchors {
  const slugger = new Slugger();
  const blocks = inOrder(content.blocks).map((block) => ({
    block,
    ...sourceSpan(block.passage, {
      start: Math.max(0, block.passage.text.search(/\S/)),
      end: block.passage.text.length,
    }),
  }));
  const targets = new Map<string, number>((content.anchors ?? []).map((name) => [plain(name), -1]));
  const exact = new Map<string, number>();
  const numbers = new Map<string, string | undefined>();
  const known: { anchor: string; title: string }[] = [];

  for (const { block, start } of format.isMarkdown ? blocks : []) {
    if (block.level === undefined) continue;
    const heading = block.passage.text.replace(/\{[:#][^{}]*\}\s*$/, '').trim();
    const [anchor, title] = [slugger.slug(heading), heading.slice(readLead(heading, true)?.rest ?? 0)];
    known.push({ anchor, title: plain(title) });
    numbers.set(plain(anchor), /^(?:section |clause )?(\d+(?:\.\d+)*)[.\s]/i.exec(heading)?.[1]);
    // Pandoc and kramdown leave out the figures that a heading begins with.
    for (const name of [anchor, heading.replace(/^[^\p{L}]+/u, ''), heading.replaceAll('&', 'and')]) {
      if (!targets.has(plain(name))) targets.set(plain(name), start);
    }
  }
  for (const { 1: a, 2: b, 3: c, 4: d, index } of source.matchAll(DECLARED)) {
    const anchor = a ?? b ?? c ?? d ?? '';
    const at = lastAtMost(blocks, index, ({ start }) => start);
    const inHeading = d !== undefined || index < (blocks[at]?.end ?? 0);
    const offset = inHeading ? index : (blocks[at + 1]?.start ?? -1);
    targets.set(plain(anchor), offset);
    exact.set(anchor, offset);
    known.push({ anchor, title: plain(withoutNumber(anchor)) });
  }

  const byTitle = groupBy(known, ({ title }) => title);
  const searched = known.slice(0, MAX_SEARCHED).map(({ anchor }) => anchor);
  return {
    find: (anchor) =>
      /^(?:top|)$/.test(plain(anchor)) ? -1 : (exact.get(anchor) ?? targets.get(plain(anchor))),
    numberOf: (anchor) => numbers.get(plain(anchor)),
    near(anchor, words) {
      for (const title of [plain(withoutNumber(anchor)), plain(words)].filter(Boolean)) {
        const [only, other] = byTitle.get(title) ?? [];
        if (only) return { anchor: only.anchor, certain: !other };
      }
      const best = anchor.length <= MAX_COMPARED ? nearest(anchor, searched) : undefined;
      return best === undefined ? undefined : { anchor: best, certain: false };
    },
  };
}

function withoutNumber(anchor: string): string {
  return anchor.replace(/^(?:(?:section|article|clause|part)-)?(?:\d+[a-z]?|[a-z]|[ivx]+)-+/i, '');
}
