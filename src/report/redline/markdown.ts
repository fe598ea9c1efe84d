import type { Comparison } from '../../documents/versions/comparison-model.js';
import type { MarkedParagraph } from '../../text/diff/redline.js';
import { escapeMarkdown } from '../escape.js';
import {
  adviceOf,
  cautionOf,
  changedSections,
  excerpts,
  extentOf,
  markedUp,
  movedNote,
  nameOf,
  statusOf,
  titleOf,
} from './outline.js';

export function formatRedlineMarkdown(comparisons: readonly Comparison[]): string {
  return `${comparisons.flatMap(markdownBlocks).join('\n\n')}\n`;
}

/** Formats a redline as Markdown paragraphs. The result can be cut off after any paragraph. */
export function markdownBlocks(comparison: Comparison): string[] {
  const caution = cautionOf(comparison);
  return [
    `## ${escapeMarkdown(titleOf(comparison))}`,
    `**${escapeMarkdown(adviceOf(comparison))}** ${escapeMarkdown(extentOf(comparison))}`.trimEnd(),
    ...(caution
      ? [escapeMarkdown(caution.lead), caution.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')]
      : []),
    ...changedSections(comparison).flatMap((section) => [
      `### ${escapeMarkdown(`${nameOf(section)} (${statusOf(section)})`)}`,
      ...excerpts(section).map(formatBlockQuote),
    ]),
  ];
}

function formatBlockQuote(paragraph: MarkedParagraph): string {
  const note = movedNote(paragraph);
  return `> ${note && `*${escapeMarkdown(note)}:* `}${markedUp(paragraph, escapeMarkdown)}`;
}
