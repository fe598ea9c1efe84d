// This module finds the numbers by which a text cites its own parts, and resolves them to those parts.

import { fastFlatMap, findLastAtMost, lazy } from '../../../shared/collections.js';
import { findSectionMentions, type CitedSection } from '../../../text/outline/mentions.js';
import type { OutlinePart } from '../../../text/outline/model.js';
import { findPartAtOffset } from '../../../text/outline/outline.js';
import { createQuotationTest } from '../../../text/quotations.js';
import { overlaps, toSourceSpan, type Span } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import { isCodeOrStruck } from '../parts-and-spans.js';
import { selectOwnMentions, type OwnMention } from './external-references.js';
import { createPartLookup, type NumberMatch, type PartLookup } from './lookup.js';

/** One number that a text cites, and what it leads to. */
export interface ResolvedReference {
  mention: OwnMention;
  cited: CitedSection;
  /** The span of the number in the source. */
  span: Span;
  /** The part that contains the reference. */
  from?: OutlinePart;
  found: NumberMatch;
}

export function resolveReferences(text: SourceText): { references: ResolvedReference[]; lookup: PartLookup } {
  const { outline } = text;
  const lookup = createPartLookup(outline);
  const isLabel = (span: Span): boolean => {
    const label = outline.labels[findLastAtMost(outline.labels, span.start, ({ start }) => start)];
    return label !== undefined && overlaps(label, span);
  };
  const mentions = fastFlatMap(outline.numbered ? outline.blocks : [], findSectionMentions).filter(
    (mention) =>
      !isCodeOrStruck(mention.block, mention.start) && !isLabel(toSourceSpan(mention.block.passage, mention)),
  );

  const isQuoted = lazy(() => createQuotationTest(text));
  const references = selectOwnMentions(mentions, outline).flatMap((mention) => {
    if (isQuoted()(mention)) return [];
    const { block, word, items, within } = mention;
    const from = findPartAtOffset(outline, toSourceSpan(block.passage, mention).start);
    const [container] = within ? lookup.byNumber(within.word, within.items[0]?.number ?? '', from).best : [];
    if (within && !container) return [];
    let previousTarget: OutlinePart | undefined;
    return items.map((cited): ResolvedReference => {
      // In "Sections 2(a) and (b)", the second number is resolved relative to the first.
      const found = lookup.byNumber(
        word,
        cited.number,
        cited.number.startsWith('(') ? (previousTarget ?? from) : from,
        container,
      );
      previousTarget = found.best[0] ?? found.partial;
      return { mention, cited, span: toSourceSpan(block.passage, cited), from, found };
    });
  });
  return { references, lookup };
}
