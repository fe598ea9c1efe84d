// This module finds where each paragraph stands in its text: its clause, and the headings above it.

import { BODY_LEVEL, type Outline, type OutlinePart } from '../outline/model.js';
import { findPartAtOffset, listPartAndAncestors } from '../outline/outline.js';
import { formatSectionNumber } from '../outline/tiers.js';
import type { Paragraph } from '../prose/model.js';
import type { MarkedParagraph } from './model.js';

export interface Place extends Pick<MarkedParagraph, 'number' | 'within' | 'indent'> {
  /** The headings that a heading is under, from the outermost. */
  parents: Paragraph[];
}

export type Places = ReadonlyMap<Paragraph | undefined, Place>;

export function locateParagraphs(paragraphs: readonly Paragraph[], outline: Outline | undefined): Places {
  const places = new Map<Paragraph, Place>();
  const openers = new Map<OutlinePart, Paragraph>();
  const titles = findTitles(paragraphs);
  let open: { heading: Paragraph; rank: number }[] = [];
  for (const paragraph of paragraphs) {
    const { kind, depth, nesting = 0 } = paragraph;
    // The outline lets a list item run on until the next, but what is not indented is no part of it.
    const parts = listEnclosingParts(paragraph, outline).filter(
      (part) => !part.automatic || kind === 'heading' || (openers.get(part)?.nesting ?? 0) <= depth,
    );
    const [innermost] = parts;
    const opens = innermost !== undefined && !openers.has(innermost);
    for (const part of parts) if (!openers.has(part)) openers.set(part, paragraph);
    const clauses = parts.filter((part) => part.kind === 'section' && openers.get(part)?.kind !== 'heading');
    const numbered = opens ? innermost : clauses[0];
    const number = (numbered && formatClauseNumber(numbered)) || undefined;

    // Lines that only look like headings all have one depth, so their numbers tell them apart.
    const rank = 100 * depth + (paragraph.nesting === undefined ? 0 : Math.max(nesting, parts.length));
    if (kind === 'heading') open = open.filter((each) => each.rank < rank);
    places.set(paragraph, {
      ...(number !== undefined && (opens ? { number } : { within: number })),
      indent: kind === 'heading' ? Math.max(0, nesting - 1) : Math.max(depth, clauses.length),
      parents: kind === 'heading' ? open.map(({ heading }) => heading) : [],
    });
    if (kind === 'heading' && !titles.has(paragraph)) open.push({ heading: paragraph, rank });
  }
  return places;
}

/** Finds the headings that name the whole text: that of the front matter, and a first one that outranks all others. */
export function findTitles(paragraphs: readonly Paragraph[]): Set<Paragraph> {
  const headings = paragraphs.filter(({ kind }) => kind === 'heading');
  const [first, ...others] = headings.filter(({ depth }) => depth > 0);
  const isTitle =
    first !== undefined &&
    first.label === undefined &&
    first.words[0]?.role !== 'label' &&
    (first.depth === 1 || first === paragraphs[0]) &&
    others.every(({ depth }) => depth > first.depth);
  return new Set([...headings.filter(({ depth }) => depth === 0), ...(isTitle ? [first] : [])]);
}

function listEnclosingParts(
  { kind, words: [first] }: Paragraph,
  outline: Outline | undefined,
): OutlinePart[] {
  // The outline does not have the parts of an included file.
  if (!outline || !first || first.file !== undefined || kind === 'field') return [];
  return listPartAndAncestors(findPartAtOffset(outline, first.start)).filter(
    ({ span }) => first.start < span.end,
  );
}

/** Writes the number of a clause. Item 5 of a list in 4.9.1 is 4.9.1(5), or it would be taken for a subsection. */
function formatClauseNumber(part: OutlinePart): string {
  const { path = [] } =
    listPartAndAncestors(part).find(({ level, kind }) => level < BODY_LEVEL && kind === 'section') ?? {};
  const isItem = part.automatic && path.length > 1;
  return formatSectionNumber(
    part.path.map((tier, at) => (isItem && at >= path.length ? { ...tier, bracketed: true } : tier)),
  );
}
