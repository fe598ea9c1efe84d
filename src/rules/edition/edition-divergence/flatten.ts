// This module flattens one copy of a text into a sequence of words, without anything that its format adds.

import { collectBlankValues, findBlanks } from '../../../text/blanks.js';
import { findSectionMentions } from '../../../text/outline/mentions.js';
import { buildOutline } from '../../../text/outline/outline.js';
import { parseSectionNumber, toSectionKey } from '../../../text/outline/tiers.js';
import { isWord, type Prose, type Word } from '../../../text/prose/model.js';
import { placeWords, splitBlockIntoWords } from '../../../text/prose/words.js';
import type { Block } from '../../../text/readers/content.js';
import type { Parsed } from '../../../text/readers/parse.js';
import { createSpanLookup, toSourceSpan, type Passage, type Span } from '../../../text/readers/passage.js';

export interface Rendition {
  path: string;
  parsed: Parsed;
  prose: Prose;
  /** See `ReadOptions`. */
  legacy?: boolean;
}

interface TypedReference {
  text: string;
  /** The normalised numbers, which are equal for "4(a)" and "4.1". */
  numbers: string;
}

export interface FlatText {
  /** The words of the text, with their keys in lower case. */
  words: Word[];
  /** The words that another copy may show in any way: a blank, a reference or a template tag. */
  wildcards: Set<Word>;
  /** This maps each word of a reference with typed numbers to the whole reference, such as "Section 4(a)". */
  references: Map<Word, TypedReference>;
  /** The words that are in headings. `cells` has the words that are in tables. */
  headings: Set<Word>;
  cells: Set<Word>;
  /** The keys of the words in front matter, headers and footers, which another copy may show in its body. */
  outsideKeys: Set<string>;
}

/** This matches Common Form's marks for a conspicuous part, a signature line and an empty cell. */
const IGNORED_MARK = /^(?:|!|__|\u2205)$/;

/** Each format has such words in its own way, or not at all. */
const FORMAT_ROLES: readonly Word['role'][] = ['target', 'object', 'tag', 'description'];

/** Not every format can raise or lower a digit. */
const SHIFTED_DIGIT = /[\u00b2\u00b3\u00b9\u2070-\u2089]/g;

const FOOTNOTE = /\[\^[^\]\s]{1,40}\]:?/g;

/** `dropsRaised` leaves raised digits out, since in a PDF they are mostly the marks of footnotes. */
export function flattenRendition({ path, parsed, prose, legacy }: Rendition, dropsRaised: boolean): FlatText {
  const { content, format } = parsed;
  const outline = buildOutline(path, parsed);
  const getSourceSpan = (block: Block, span: Span): Span => toSourceSpan(block.passage, span);
  const getBlockSpan = (block: Block): Span =>
    getSourceSpan(block, { start: 0, end: block.passage.text.length });
  const values = collectBlankValues(content.fields);
  const blanks = outline.blocks.flatMap((block) =>
    findBlanks(block)
      .filter(
        ({ name, start }) =>
          values.has(name) ||
          /^\{/.test(block.passage.text.charAt(start)) ||
          (outline.commonForm && (format.hasBracketBlanks === true || block.passage.text[start] !== '[')),
      )
      .map((blank) => ({ ...getSourceSpan(block, blank), value: values.get(blank.name)?.[0]?.value })),
  );
  const references = outline.blocks.flatMap((block) =>
    findSectionMentions(block).map(({ start, end, items }) => {
      const span = { start, end: items.at(-1)?.end ?? end };
      const text = block.passage.text.slice(span.start, span.end).replace(/\s+/g, ' ');
      return {
        ...getSourceSpan(block, span),
        text,
        numbers: items.map(({ number }) => toSectionKey(parseSectionNumber(number).at(-1) ?? [])).join(),
      };
    }),
  );
  const margins = content.blocks.filter(({ area, zone }) => area === 'aside' && zone !== 'note');
  // What a site puts around the text of a page is in no other copy.
  const hasMain = format.isWebPage === true && content.blocks.some(({ zone }) => zone === 'main');
  const besideMain = hasMain ? content.blocks.filter(({ zone }) => zone !== 'main') : [];
  const [findBlank, findReference, findLabel] = [
    createSpanLookup(blanks),
    createSpanLookup(references),
    createSpanLookup(outline.labels),
  ];
  const notes = [...parsed.source.matchAll(FOOTNOTE)].map(({ 0: mark, index }) => ({
    start: index,
    end: index + mark.length,
  }));
  const findExcluded = createSpanLookup([
    ...notes,
    ...[...margins, ...besideMain].map(getBlockSpan),
    ...outline.contents.map(({ line }) => line),
  ]);

  const flat: FlatText = {
    words: [],
    wildcards: new Set(),
    references: new Map(),
    headings: new Set(),
    cells: new Set(),
    outsideKeys: new Set(),
  };
  const flattenDigit = (digit: string): string =>
    dropsRaised && digit < '\u2080' ? '' : digit.normalize('NFKC');
  let previousBlank: Span | undefined;
  for (const { kind, words } of prose.paragraphs.slice(prose.bodyStart)) {
    for (const word of words) {
      const key = legacy ? word.key : word.key.replace(SHIFTED_DIGIT, flattenDigit);
      if (FORMAT_ROLES.includes(word.role) || IGNORED_MARK.test(key) || findExcluded(word.start)) {
        continue;
      }
      const blank = findBlank(word.start);
      if (blank && blank === previousBlank) continue;
      previousBlank = blank;
      const shown = blank?.value?.text
        ? splitLowerCaseWords(blank.value)
        : [
            {
              ...word,
              key: key.toLowerCase(),
              role: findLabel(word.start) ? ('label' as const) : word.role,
            },
          ];
      for (const each of shown) {
        flat.words.push(each);
        const reference = findReference(word.start);
        if ((blank && !blank.value?.text) || word.role === 'reference' || reference) flat.wildcards.add(each);
        if (reference && !findLabel(word.start)) flat.references.set(each, reference);
        if (kind === 'heading') flat.headings.add(each);
        if (kind === 'row') flat.cells.add(each);
      }
    }
  }
  const outsidePassages = [
    ...content.fields.map(({ value }) => value),
    ...margins.map(({ passage }) => passage),
  ];
  for (const word of outsidePassages.flatMap(splitLowerCaseWords).filter(isWord)) {
    flat.outsideKeys.add(word.key);
  }
  return flat;
}

function splitLowerCaseWords(passage: Passage): Word[] {
  const block = { passage, links: [], marks: [] };
  return placeWords(splitBlockIntoWords(block), block).map((word, at) => ({
    ...word,
    key: word.key.toLowerCase(),
    spaced: word.spaced || at === 0,
  }));
}
