import type { Comparison } from '../../documents/versions/comparison-model.js';
import { escapeForGithub as escape } from '../escape.js';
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

/** Formats a redline as the unstyled HTML that GitHub shows. The result can be cut off after any line. */
export function formatRedlineHtmlLines(comparison: Comparison): string[] {
  const caution = buildMeaningCaution(comparison);
  return [
    `<h4>${escape(formatRedlineTitle(comparison))}</h4>`,
    `<p><strong>${escape(formatReviewAdvice(comparison))}</strong> ${escape(describeChangeExtent(comparison))}</p>`,
    ...(caution
      ? [
          `<p>${escape(caution.lead)}</p><ul>${caution.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul>`,
        ]
      : []),
    ...listChangedSections(comparison).flatMap((section) => [
      `<p><strong>${escape(getRedlineSectionName(section))}</strong> <em>(${escape(describeSectionStatus(section))})</em></p>`,
      ...listSectionExcerpts(section).map((paragraph) => {
        const note = formatMovedNote(paragraph);
        return `<blockquote>${note && `<em>${escape(note)}:</em> `}${formatWithChangeTags(paragraph, escape)}</blockquote>`;
      }),
    ]),
  ];
}
