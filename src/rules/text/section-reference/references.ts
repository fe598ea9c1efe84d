// This module finds the numbers by which a text cites its own parts, and resolves them to those parts.

import { lastAtMost, lazy } from '../../../shared/collections.js';
import { findMentions, type Cited } from '../../../text/outline/mentions.js';
import type { Part } from '../../../text/outline/model.js';
import { partAt } from '../../../text/outline/outline.js';
import { overlaps, sourceSpan, type Span } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import { isSetAside } from '../text.js';
import { ownMentions, type Attributed } from './external-references.js';
import { lookupIn, type Found, type Lookup } from './lookup.js';
import { quotationTest } from './quotations.js';

/** One number that a text cites, and what it leads to. */
export interface Reference {
  mention: Attributed;
  cited: Cited;
  /** The span of the number in the source. */
  span: Span;
  /** The part that contains the reference. */
  from?: Part;
  found: Found;
}

export function resolveReferences(text: SourceText): { references: Reference[]; lookup: Lookup } {
  const { outline } = text;
  const lookup = lookupIn(outline);
  const isLabel = (span: Span): boolean => {
    const label = outline.labels[lastAtMost(outline.labels, span.start, ({ start }) => start)];
    return label !== undefined && overlaps(label, span);
  };
  const mentions = (outline.numbered ? outline.blocks : [])
    .flatMap(findMentions)
    .filter(
      (mention) =>
        !isSetAside(mention.block, mention.start) && !isLabel(sourceSpan(mention.block.passage, mention)),
    );

  const isQuoted = lazy(() => quotationTest(text));
  const references = ownMentions(mentions, outline).flatMap((mention) => {
    if (isQuoted()(mention)) return [];
    const { block, word, items, within } = mention;
    const from = partAt(outline, sourceSpan(block.passage, mention).start);
    const [container] = within ? lookup.byNumber(within.word, within.items[0]?.number ?? '', from).best : [];
    if (within && !container) return [];
    let previousTarget: Part | undefined;
    return items.map((cited): Reference => {
      // In "Sections 2(a) and (b)", the second number is resolved relative to the first.
      const found = lookup.byNumber(
        word,
        cited.number,
        cited.number.startsWith('(') ? (previousTarget ?? from) : from,
        container,
      );
      previousTarget = found.best[0] ?? found.partial;
      return { mention, cited, span: sourceSpan(block.passage, cited), from, found };
    });
  });
  return { references, lookup };
}
