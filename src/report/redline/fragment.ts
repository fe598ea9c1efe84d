import type { Comparison } from '../../documents/versions/comparison-model.js';
import { escapeForGithub as escape } from '../escape.js';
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

/** Formats a redline as the unstyled HTML that GitHub shows. The result can be cut off after any line. */
export function fragmentLines(comparison: Comparison): string[] {
  const caution = cautionOf(comparison);
  return [
    `<h4>${escape(titleOf(comparison))}</h4>`,
    `<p><strong>${escape(adviceOf(comparison))}</strong> ${escape(extentOf(comparison))}</p>`,
    ...(caution
      ? [
          `<p>${escape(caution.lead)}</p><ul>${caution.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul>`,
        ]
      : []),
    ...changedSections(comparison).flatMap((section) => [
      `<p><strong>${escape(nameOf(section))}</strong> <em>(${escape(statusOf(section))})</em></p>`,
      ...excerpts(section).map((paragraph) => {
        const note = movedNote(paragraph);
        return `<blockquote>${note && `<em>${escape(note)}:</em> `}${markedUp(paragraph, escape)}</blockquote>`;
      }),
    ]),
  ];
}
