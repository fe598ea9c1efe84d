import type { Content } from '../text/readers/content.js';
import { toSourceSpan, type Span } from '../text/readers/passage.js';
import { findTitleBlocks, listFirstBlocks } from './first-blocks.js';
import { findMentionInValue } from './reviewers/own-mentions.js';

/** A place where a text calls itself a draft without numbering it. */
export interface DraftMark {
  text: string;
  span: Span;
  /** This is true if the mark is where the edition should be, so that an edition can replace it. */
  placeholder: boolean;
}

const QUALIFIERS = '(?:(?:working|development|discussion|final|confidential|preliminary) )?';
const DELIMITER = String.raw`[()[\]:,|\u00b7\u2013\u2014]|\s-\s`;
/** "Draft Beer Supply Terms" is not a draft, so the word must stand alone. */
const LABEL = new RegExp(
  String.raw`(?<=(?:^|${DELIMITER})\s{0,4})${QUALIFIERS}(?:this is an? )?draft(?: for (?:discussion|review|comment)| (?:of|dated) [\w ,]{0,12}\d{4})?(?=\.?\s{0,4}(?:$|${DELIMITER}))`,
  'im',
);

const WITHHOLDING = /^(?:published: *(?:false|no|off)|draft: *(?:true|yes))\s*(?:#|$)/i;
const PLACEHOLDER = /(?:\p{L}+ )?(?:draft|wip)\b/iu;

/** Tells whether a page's front matter keeps it off its site. */
export function isKeptOffSite({ fields, broken }: Content, source: string): boolean {
  // A site's build may accept front matter that we cannot parse, such as one with a repeated key.
  const lines = broken
    ? (source.split('\n---', 1)[0] ?? '').split('\n')
    : fields.flatMap(({ key, origin, value }) => (origin === 'head' ? [] : `${key ?? ''}: ${value.text}`));
  return lines.some((line) => WITHHOLDING.test(line));
}

export function findDraftMark({ fields, blocks }: Content): DraftMark | undefined {
  for (const { key, origin, value } of fields) {
    const placeholder = key === 'edition' || key === 'version';
    const mentionsDraft = placeholder || key === 'status' ? /\b(?:draft|wip)\b/i.test(value.text) : false;
    const flagged = key === 'draft' && /^(?:true|yes)$/i.test(value.text);
    if (
      origin === 'head' ||
      !(flagged || (mentionsDraft && !findMentionInValue(value.text) && !/[{%]/.test(value.text)))
    ) {
      continue;
    }
    // A date may follow the placeholder, and must stay when an edition takes its place.
    const words = placeholder ? PLACEHOLDER.exec(value.text) : undefined;
    const span = toSourceSpan(
      value,
      words
        ? { start: words.index, end: words.index + words[0].length }
        : { start: 0, end: value.text.length },
    );
    return { text: words ? words[0] : `${key ?? ''}: ${value.text}`, span, placeholder };
  }

  const firstBlocks = listFirstBlocks(blocks);
  const titles = findTitleBlocks(firstBlocks);
  const lines = [
    ...fields.filter(({ key }) => key === 'title').map(({ value }) => value),
    ...firstBlocks
      .filter((block) => titles.includes(block) || block.passage.text.length < 100)
      .map(({ passage }) => passage),
  ];
  for (const passage of lines) {
    const found = LABEL.exec(passage.text.slice(0, 400));
    if (!found) continue;
    const span = toSourceSpan(passage, { start: found.index, end: found.index + found[0].length });
    return { text: found[0], span, placeholder: false };
  }
  return undefined;
}
