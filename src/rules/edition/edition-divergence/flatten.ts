// One copy of a text as a single run of words, without all that its format adds.

import { findBlanks, collectBlankValues } from '../../../text/blanks.js';
import { findSectionMentions } from '../../../text/outline/mentions.js';
import { buildOutline } from '../../../text/outline/outline.js';
import { toSectionKey, parseSectionNumber } from '../../../text/outline/tiers.js';
import { isWord, type Prose, type Word } from '../../../text/prose/model.js';
import { placeWords, wordsOf } from '../../../text/prose/words.js';
import type { Block } from '../../../text/readers/content.js';
import type { Parsed } from '../../../text/readers/parse.js';
import { createSpanLookup, toSourceSpan, type Passage, type Span } from '../../../text/readers/passage.js';

export interface Rendition {
  path: string;
  parsed: Parsed;
  prose: Prose;
}

interface Citation {
  text: string;
  /** The same for "4(a)" and "4.1". */
  numbers: string;
}

export interface Run {
  /** Their keys are in lower case. */
  words: Word[];
  /** Stand-ins for what another copy may show in any way: a blank, a reference, the tag of a template. */
  open: Set<Word>;
  /** For a word of a reference whose numbers are typed: all of that, such as "Section 4(a)". */
  cited: Map<Word, Citation>;
  /** The words of headings, and those of tables. */
  headings: Set<Word>;
  cells: Set<Word>;
  /** What it says outside its text, which another copy may show within its own: front matter, headers and footers. */
  aside: Set<string>;
}

/** The marks of Common Form for a conspicuous part, a line to sign on, and an empty cell. */
const UNCOMPARED = /^(?:|!|__|\u2205)$/;

const FOOTNOTE = /\[\^[^\]\s]{1,40}\]:?/g;

export function runOf({ path, parsed, prose }: Rendition): Run {
  const { content, format } = parsed;
  const outline = buildOutline(path, parsed);
  const inSource = (block: Block, span: Span): Span => toSourceSpan(block.passage, span);
  const whole = (block: Block): Span => inSource(block, { start: 0, end: block.passage.text.length });
  const values = collectBlankValues(content.fields);
  const blanks = outline.blocks.flatMap((block) =>
    findBlanks(block)
      .filter(
        ({ name, start }) =>
          values.has(name) ||
          /^\{/.test(block.passage.text.charAt(start)) ||
          (outline.commonForm && (format.hasBracketBlanks === true || block.passage.text[start] !== '[')),
      )
      .map((blank) => ({ ...inSource(block, blank), value: values.get(blank.name)?.[0]?.value })),
  );
  const cited = outline.blocks.flatMap((block) =>
    findSectionMentions(block).map(({ start, end, items }) => {
      const span = { start, end: items.at(-1)?.end ?? end };
      const text = block.passage.text.slice(span.start, span.end).replace(/\s+/g, ' ');
      return {
        ...inSource(block, span),
        text,
        numbers: items.map(({ number }) => toSectionKey(parseSectionNumber(number).at(-1) ?? [])).join(),
      };
    }),
  );
  const margins = content.blocks.filter(({ area, zone }) => area === 'aside' && zone !== 'note');
  const [blankAt, citedAt, labelAt] = [
    createSpanLookup(blanks),
    createSpanLookup(cited),
    createSpanLookup(outline.labels),
  ];
  const notes = [...parsed.source.matchAll(FOOTNOTE)].map(({ 0: mark, index }) => ({
    start: index,
    end: index + mark.length,
  }));
  const leftOut = createSpanLookup([
    ...notes,
    ...margins.map(whole),
    ...outline.contents.map(({ line }) => line),
  ]);

  const run: Run = {
    words: [],
    open: new Set(),
    cited: new Map(),
    headings: new Set(),
    cells: new Set(),
    aside: new Set(),
  };
  let last: Span | undefined;
  for (const { kind, words } of prose.paragraphs.slice(prose.bodyStart)) {
    for (const word of words) {
      if (word.role === 'target' || UNCOMPARED.test(word.key) || leftOut(word.start)) continue;
      const blank = blankAt(word.start);
      if (blank && blank === last) continue;
      last = blank;
      const shown = blank?.value?.text
        ? wordsIn(blank.value)
        : [
            {
              ...word,
              key: word.key.toLowerCase(),
              role: labelAt(word.start) ? ('label' as const) : word.role,
            },
          ];
      for (const each of shown) {
        run.words.push(each);
        const citation = citedAt(word.start);
        if ((blank && !blank.value?.text) || word.role === 'reference' || citation) run.open.add(each);
        if (citation && !labelAt(word.start)) run.cited.set(each, citation);
        if (kind === 'heading') run.headings.add(each);
        if (kind === 'row') run.cells.add(each);
      }
    }
  }
  const aside = [...content.fields.map(({ value }) => value), ...margins.map(({ passage }) => passage)];
  for (const word of aside.flatMap(wordsIn).filter(isWord)) run.aside.add(word.key);
  return run;
}

function wordsIn(passage: Passage): Word[] {
  const block = { passage, links: [], marks: [] };
  return placeWords(wordsOf(block), block).map((word, at) => ({
    ...word,
    key: word.key.toLowerCase(),
    spaced: word.spaced || at === 0,
  }));
}
