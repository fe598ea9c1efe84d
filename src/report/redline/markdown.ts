import type { Comparison } from '../../documents/versions/comparison-model.js';
import type { MarkedParagraph } from '../../text/diff/redline.js';
import { escapeMarkdown } from '../escape.js';
import {
  buildMeaningCaution,
  describeChangeExtent,
  describeSectionStatus,
  formatMovedNote,
  formatRedlineTitle,
  formatReviewAdvice,
  formatWithChangeTags,
  getRedlineSectionName,
  listChangedSections,
  listSectionExcerpts,
} from './wording.js';

export function formatRedlineMarkdown(comparisons: readonly Comparison[]): string {
  return `${comparisons.flatMap(formatRedlineMarkdownBlocks).join('\n\n')}\n`;
}

/** Formats a redline as Markdown paragraphs. The result can be cut off after any paragraph. */
export function formatRedlineMarkdownBlocks(comparison: Comparison): string[] {
  const caution = buildMeaningCaution(comparison);
  return [
    `## ${escapeMarkdown(formatRedlineTitle(comparison))}`,
    `**${escapeMarkdown(formatReviewAdvice(comparison))}** ${escapeMarkdown(describeChangeExtent(comparison))}`.trimEnd(),
    ...(caution
      ? [escapeMarkdown(caution.lead), caution.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')]
      : []),
    ...listChangedSections(comparison).flatMap((section) => [
      `### ${escapeMarkdown(`${getRedlineSectionName(section)} (${describeSectionStatus(section)})`)}`,
      ...listSectionExcerpts(section).map(formatBlockQuote),
    ]),
  ];
}

function formatBlockQuote(paragraph: MarkedParagraph): string {
  const note = formatMovedNote(paragraph);
  return `> ${note && `*${escapeMarkdown(note)}:* `}${formatWithChangeTags(paragraph, escapeMarkdown)}`;
}
