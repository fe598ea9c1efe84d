import type { Comparison } from '../../documents/versions/comparison-model.js';
import { escapeForGithub as escape } from '../escape.js';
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
} from './wording.js';

const writeRun = createTagWriter(escape);

/** Formats a redline as the unstyled HTML that GitHub shows. The result can be cut off after any line. */
export function formatRedlineHtmlLines(comparison: Comparison): string[] {
  const list = buildOpeningList(comparison);
  return [
    `<h4>${escape(formatRedlineTitle(comparison))}</h4>`,
    `<p><strong>${escape(formatReviewAdvice(comparison))}</strong> ${escape(describeChangeExtent(comparison))}</p>`,
    ...(list
      ? [
          `<p>${escape(list.lead)}</p><ul>${list.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul>`,
        ]
      : []),
    ...listChangedSections(comparison).flatMap((section) => {
      const parents =
        section.parents.length > 0 ? `<br><sub>In ${escape(formatSectionParents(section))}</sub>` : '';
      return [
        `<p><strong>${escape(getRedlineSectionName(section))}</strong> <em>(${escape(describeSectionStatus(section))})</em>${parents}</p>`,
        ...listSectionExcerpts(section).map((block) => `<blockquote>${formatBlock(block)}</blockquote>`),
      ];
    }),
  ];
}

function formatBlock(block: RedlineBlock): string {
  if (!Array.isArray(block)) return formatNote(formatPlaceNote(block)) + formatExcerpt(block, writeRun);
  const cells = listCells(block);
  const rows = block.map((row, at) => {
    const [tag, note] = [row.isHeader ? 'th' : 'td', formatNote(formatMovedNote(row))];
    const own = (cells[at] ?? []).map(
      (runs, column) => (column === 0 ? note : '') + formatRuns(runs, writeRun),
    );
    return `<tr>${own.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  });
  return `<table>${rows.join('')}</table>`;
}

function formatNote(note: string): string {
  return note && `<em>${escape(note)}:</em> `;
}
