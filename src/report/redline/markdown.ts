import type { Comparison } from '../../documents/versions/comparison-model.js';
import { escapeMarkdown } from '../escape.js';
import { listCells, type RedlineBlock } from './blocks.js';
import { createTagWriter, formatExcerpt, formatRuns, listSectionExcerpts } from './excerpts.js';
import { buildOpeningList } from './highlights.js';
import {
  describeChangeExtent,
  describeSectionStatus,
  formatMovedNote,
  formatPlaceNote,
  formatRedlineTitle,
  formatReviewAdvice,
  formatSectionParents,
  getRedlineSectionName,
  listChangedSections,
  NOTHING_CHANGED,
} from './wording.js';

const writeRun = createTagWriter(escapeMarkdown);

export function formatRedlineMarkdown(comparisons: readonly Comparison[]): string {
  return `${comparisons.flatMap(formatRedlineMarkdownBlocks).join('\n\n') || NOTHING_CHANGED}\n`;
}

/** Formats a redline as Markdown paragraphs. The result can be cut off after any paragraph. */
export function formatRedlineMarkdownBlocks(comparison: Comparison): string[] {
  const list = buildOpeningList(comparison);
  return [
    `## ${escapeMarkdown(formatRedlineTitle(comparison))}`,
    `**${escapeMarkdown(formatReviewAdvice(comparison))}** ${escapeMarkdown(describeChangeExtent(comparison))}`.trimEnd(),
    ...(list
      ? [escapeMarkdown(list.lead), list.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')]
      : []),
    ...listChangedSections(comparison).flatMap((section) => [
      `### ${escapeMarkdown(`${getRedlineSectionName(section)} (${describeSectionStatus(section)})`)}`,
      ...(section.parents.length > 0 ? [`*In ${escapeMarkdown(formatSectionParents(section))}*`] : []),
      ...listSectionExcerpts(section).map(formatBlockQuote),
    ]),
  ];
}

function formatBlockQuote(block: RedlineBlock): string {
  if (!Array.isArray(block)) {
    return `> ${formatNote(formatPlaceNote(block))}${formatExcerpt(block, writeRun)}`;
  }
  const [first = [], ...others] = listCells(block).map((cells, at) => {
    const note = block[at] ? formatNote(formatMovedNote(block[at])) : '';
    return cells.map((runs, column) => (column === 0 ? note : '') + formatRuns(runs, writeRun));
  });
  return [first, first.map(() => '---'), ...others].map((cells) => `> | ${cells.join(' | ')} |`).join('\n');
}

function formatNote(note: string): string {
  return note && `*${escapeMarkdown(note)}:* `;
}
