import type { Comparison } from '../../documents/versions/comparison-model.js';
import { toPrintable } from '../../shared/strings/printable.js';
import type { MarkedParagraph, RedlineRun } from '../../text/diff/redline.js';
import {
  buildMeaningCaution,
  describeChangeExtent,
  describeSectionStatus,
  formatMarkedParagraph,
  formatMovedNote,
  formatRedlineTitle,
  formatReviewAdvice,
  getRedlineSectionName,
  listChangedSections,
  listSectionExcerpts,
} from './wording.js';

const MARKS = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] } as const;
const COLOURS = { same: undefined, removed: '31', added: '32' };

/**
 * Formats redlines with the marks of `git diff --word-diff`. Coloured output keeps the marks, for readers who cannot
 * tell red from green.
 */
export function formatRedlineText(comparisons: readonly Comparison[], colour: boolean): string {
  const paint = (code: string | undefined, text: string): string =>
    colour && code ? `\x1b[${code}m${text}\x1b[0m` : text;
  const mark = ({ status, text }: RedlineRun): string =>
    paint(COLOURS[status], MARKS[status][0] + toPrintable(text) + MARKS[status][1]);
  // Each paragraph stays on one line behind a bar, so that no word of it can start a line of a log.
  const formatLine = (paragraph: MarkedParagraph): string =>
    `  | ${paragraph.movedFrom === undefined ? '' : paint('36', toPrintable(`(${formatMovedNote(paragraph)}) `))}${formatMarkedParagraph(paragraph, mark)}`;

  const blocks = comparisons.flatMap((comparison) => {
    const { lead = '', items = [] } = buildMeaningCaution(comparison) ?? {};
    const summary = [
      formatReviewAdvice(comparison),
      describeChangeExtent(comparison),
      lead,
      ...items.map((item) => `  - ${item}`),
    ];
    return [
      [
        paint('1', toPrintable(formatRedlineTitle(comparison))),
        ...summary.filter(Boolean).map(toPrintable),
      ].join('\n'),
      ...listChangedSections(comparison).map((section) =>
        [
          `${paint('1', toPrintable(getRedlineSectionName(section)))} ${paint('36', toPrintable(`(${describeSectionStatus(section)})`))}`,
          ...listSectionExcerpts(section).map(formatLine),
        ].join('\n'),
      ),
    ];
  });
  return `${blocks.join('\n\n')}\n`;
}
