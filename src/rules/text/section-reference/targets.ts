// This module finds what a reference at a given position points to within the same text.

import type { Location } from '../../../shared/finding.js';
import type { OutlinePart } from '../../../text/outline/model.js';
import type { Parsed } from '../../../text/readers/parse.js';
import { toSourceSpan, type Span } from '../../../text/readers/passage.js';
import { createSourceText, type SourceText } from '../../../text/source-text.js';
import { collectAnchors } from './anchors.js';
import { findLinkedPart } from './check-links.js';
import { resolveReferences } from './references.js';

/** Locates the parts that the number, link or Common Form heading at a source offset refers to. */
export function findReferenceTargets(path: string, parsed: Parsed, offset: number): Location[] {
  const text = createSourceText(path, parsed);
  const isHere = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const parts = findTargetsByNumber(text, isHere) ?? findTargetsByMarkup(text, isHere);
  return parts.map(({ at }) => text.at(at));
}

function findTargetsByNumber(text: SourceText, isHere: (span: Span) => boolean): OutlinePart[] | undefined {
  const here = resolveReferences(text).references.filter(({ mention }) =>
    isHere(toSourceSpan(mention.block.passage, mention)),
  );
  // In "Sections 2 and 5", the word itself leads to the first.
  const { best = [], partial } = (here.find(({ span }) => isHere(span)) ?? here[0])?.found ?? {};
  return best.length > 0 ? best : partial && [partial];
}

function findTargetsByMarkup(text: SourceText, isHere: (span: Span) => boolean): OutlinePart[] {
  return text.outline.blocks.flatMap(({ passage, links, marks }) => [
    ...links
      .filter(
        (link) =>
          isHere(toSourceSpan(passage, link)) ||
          isHere(toSourceSpan(link.target, { start: 0, end: link.target.text.length })),
      )
      .flatMap((link) => findLinkedPart(link, text, collectAnchors(text))?.part ?? []),
    ...marks
      .filter((mark) => mark.name === 'reference' && isHere(toSourceSpan(passage, mark)))
      .map(({ start, end }) => passage.text.slice(start, end).trim().replace(/\s+/g, ' '))
      .flatMap((heading) => text.outline.parts.filter(({ title }) => title === heading)),
  ]);
}
