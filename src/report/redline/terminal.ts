import type { Comparison } from '../../documents/versions/comparison-model.js';
import { toPrintable } from '../../shared/strings/printable.js';
import type { MarkedParagraph, RedlineRun } from '../../text/diff/model.js';
import { listCells, type RedlineBlock } from './blocks.js';
import { formatExcerpt, formatRuns, listSectionExcerpts } from './excerpts.js';
import { buildOpeningList } from './highlights.js';
import {
  describeChangeExtent,
  describeSectionStatus,
  formatPlaceNote,
  formatRedlineTitle,
  formatReviewAdvice,
  formatSectionParents,
  getRedlineSectionName,
  listChangedSections,
  NOTHING_CHANGED,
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
  const formatLine = (paragraph: MarkedParagraph, text: string): string => {
    const note = formatPlaceNote(paragraph);
    return `  | ${note && paint('36', toPrintable(`(${note}) `))}${text}`.trimEnd();
  };
  const formatBlock = (block: RedlineBlock): string[] => {
    if (!Array.isArray(block)) return [formatLine(block, formatExcerpt(block, mark))];
    const cells = listCells(block);
    return block.map((row, at) =>
      formatLine(row, (cells[at] ?? []).map((runs) => formatRuns(runs, mark)).join(' | ')),
    );
  };

  const blocks = comparisons.flatMap((comparison) => {
    const { lead = '', items = [] } = buildOpeningList(comparison) ?? {};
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
          ...(section.parents.length > 0
            ? [paint('2', toPrintable(`  in ${formatSectionParents(section)}`))]
            : []),
          ...listSectionExcerpts(section).flatMap(formatBlock),
        ].join('\n'),
      ),
    ];
  });
  return `${blocks.join('\n\n') || NOTHING_CHANGED}\n`;
}
