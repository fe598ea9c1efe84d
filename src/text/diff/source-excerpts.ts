// Reading a long text takes far longer than reading what one commit changes in it. This module cuts two sources down to
// their differences, and to what is needed to read those as they would be read in the whole.

import { findCommonSubsequence, listGaps } from './sequences.js';

export interface SourceExcerpts {
  texts: [before: string, after: string];
  /** Returns the unchanged text that was left out. */
  omitted: () => string;
  /** No number, label, heading or link has changed, so the change cannot affect a reference elsewhere. */
  isWordingOnly: boolean;
}

/** Shorter texts are read whole. */
const MIN_LENGTH = 30_000;
/** A text states its edition and date at its start or its end, as a rule. */
const [HEAD_LENGTH, TAIL_LENGTH] = [2500, 1000];
const STUB_LENGTH = 32;
/** A shorter line may be a title, and a stub ends in a full stop so that it is not taken for one. */
const MAX_TITLE_LENGTH = 80;
/** A number such as "I." is read by those before it, so a few earlier headings of each level are kept. */
const MAX_SIBLINGS = 3;

/** A block begins after a blank line, unless it is indented. */
const BLOCK_BREAK = /\n[ \t]*\n(?=\S)/;
/** This markup may affect how other blocks are read: fences, comments, templates, elements and link definitions. */
const FAR_REACHING =
  /```|~~~|<!--|-->|\{[{%#:/][^{}]{0,300}|[%#}]\}|<%|%>|^\[[^^\]\n][^\]\n]*\]:.*|<\/?(?!(?:a|b|i|u|br|em|su[bp]|code|strong)\b)[a-z][^<>]{0,300}/gim;
/** Markup that is closed again reaches no further. */
const CLOSED =
  /^ *(```|~~~)[^]{0,5000}?^ *\1|<!--[^]{0,2000}?-->|<([a-z]+)\b[^<>]*>[^<]{0,2000}<\/\2>|`[^`\n]{1,500}`|\{#[\w-]{1,200}\}/gim;
/** These take in a picture or another file, beside the tags above. */
const INCLUSION = /!\[|\{!|-8<-|^\W{0,3}(?:include|import)\b/m;
const HEADING = /^#{1,6}(?= )/gm;
/** A block that begins like this may be a numbered clause, an item or a title. */
const STRUCTURED = /^(?:[-*+_(\d\u00a7]|\w{1,4}[.)] |\w+ [\dIVX]|.{0,80}(?:\n[-=]+)?$)/;
const NUMBERING = /\d+|\]\([^)]*\)|\(\w{1,4}\)|^[ \t]*(?:#.*|[-*+] |\w{1,4}[.)] )/gm;

/** Cuts two Markdown or plain texts down. Returns undefined if they are short, or if a change may reach further. */
export function cutToChanges(before: string, after: string): SourceExcerpts | undefined {
  if (Math.min(before.length, after.length) < MIN_LENGTH) return undefined;
  const blocks = [before.split(BLOCK_BREAK), after.split(BLOCK_BREAK)] as const;
  const common = findCommonSubsequence(...blocks, 1);
  const gaps = listGaps(common, [blocks[0].length, blocks[1].length]).map(({ removed, added }) => ({
    at: added,
    texts: [blocks[0].slice(removed.start, removed.end), blocks[1].slice(added.start, added.end)] as const,
  }));
  const keepsAll = (list: (text: string) => readonly string[] | null): boolean =>
    gaps.every(({ texts }) => {
      const [old, current] = texts.map((changed) => list(changed.join('\n\n'))?.join('\0'));
      return old === current;
    });
  if (!keepsAll((text) => text.replace(CLOSED, '').match(FAR_REACHING))) return undefined;

  const nearChange = new Set(gaps.flatMap(({ at: { start, end } }) => [start - 1, end]));
  const shortened = shortenBlocks(blocks[1], new Set(common.map(([, b]) => b)), nearChange);
  const counterparts = new Map(common);
  const join = (all: readonly (string | undefined)[]): string =>
    all.filter((each) => each !== undefined).join('\n\n');
  return {
    texts: [
      join(
        blocks[0].map((block, at) => (counterparts.has(at) ? shortened[counterparts.get(at) ?? -1] : block)),
      ),
      join(shortened),
    ],
    omitted: () => join(blocks[1].filter((block, at) => shortened[at] !== block)),
    isWordingOnly: gaps.length > 0 && keepsAll((text) => text.match(NUMBERING)),
  };
}

/** Returns each block whole, as a stub that keeps its place in a list, or not at all. */
function shortenBlocks(
  blocks: readonly string[],
  unchanged: ReadonlySet<number>,
  nearChange: ReadonlySet<number>,
): (string | undefined)[] {
  const [head, tail] = [countWithin(blocks, HEAD_LENGTH), countWithin(blocks.toReversed(), TAIL_LENGTH)];
  const shortened = new Array<string | undefined>(blocks.length).fill(undefined);
  // The walk goes backwards, since it is what comes before a change that gives it its number and its headings.
  let [isInSection, level, siblings, nextIsStructured] = [false, 0, 0, false];
  for (let at = blocks.length - 1; at >= 0; at--) {
    const block = blocks[at] ?? '';
    const isClose = !unchanged.has(at) || nearChange.has(at);
    if (isClose) [isInSection, level, siblings] = [true, Infinity, 0];
    const ownLevel = Math.min(...new Set(block.match(HEADING)?.map(({ length }) => length)));
    const isAbove =
      ownLevel < level || (ownLevel === level && ownLevel < Infinity && ++siblings <= MAX_SIBLINGS);
    if (ownLevel < level) [level, siblings] = [ownLevel, 0];

    const isStructured = STRUCTURED.test(block);
    const isNeeded =
      isClose || isAbove || at < head || at >= blocks.length - tail || (isInSection && block.endsWith(':'));
    if (isNeeded || block.search(FAR_REACHING) >= 0 || INCLUSION.test(block)) shortened[at] = block;
    else if (isInSection && (isStructured || nextIsStructured)) shortened[at] = toStub(block);
    if (ownLevel < Infinity) isInSection = false;
    nextIsStructured = isStructured;
  }
  return shortened;
}

/** Counts the blocks that begin within the first characters of a text. */
function countWithin(blocks: readonly string[], length: number): number {
  let left = length;
  return (
    1 +
    Math.max(
      0,
      blocks.findIndex((block) => (left -= block.length) < 0),
    )
  );
}

/** Shortens each line that may begin an item, and drops the others. */
function toStub(block: string): string {
  return block
    .split('\n')
    .filter((line, at) => at === 0 || /^(?:\d+[.)] |[-=]+$)/.test(line))
    .map((line) => (line.length > MAX_TITLE_LENGTH ? `${line.slice(0, STUB_LENGTH)}.` : line))
    .join('\n');
}
