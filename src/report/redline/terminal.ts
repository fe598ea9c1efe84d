import type { Comparison } from '../../documents/versions/comparison-model.js';
import type { MarkedParagraph, RedlineRun } from '../../text/diff/redline.js';
import { toPrintable } from '../../shared/strings/printable.js';
import {
  adviceOf,
  cautionOf,
  changedSections,
  excerpts,
  extentOf,
  lineOf,
  movedNote,
  nameOf,
  statusOf,
  titleOf,
} from './outline.js';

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
    `  | ${paragraph.movedFrom === undefined ? '' : paint('36', toPrintable(`(${movedNote(paragraph)}) `))}${lineOf(paragraph, mark)}`;

  const blocks = comparisons.flatMap((comparison) => {
    const { lead = '', items = [] } = cautionOf(comparison) ?? {};
    const summary = [adviceOf(comparison), extentOf(comparison), lead, ...items.map((item) => `  - ${item}`)];
    return [
      [paint('1', toPrintable(titleOf(comparison))), ...summary.filter(Boolean).map(toPrintable)].join('\n'),
      ...changedSections(comparison).map((section) =>
        [
          `${paint('1', toPrintable(nameOf(section)))} ${paint('36', toPrintable(`(${statusOf(section)})`))}`,
          ...excerpts(section).map(formatLine),
        ].join('\n'),
      ),
    ];
  });
  return `${blocks.join('\n\n')}\n`;
}
