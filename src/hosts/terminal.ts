import type { Readable, WritableOptions } from 'node:stream';
import type { Notice } from '../shared/finding.js';
import { toPrintable } from '../shared/strings/printable.js';

/** All that a command may touch of its process. */
export interface Terminal {
  cwd: string;
  /** Whether standard output wants colour, unless a flag says otherwise. */
  colour: boolean;
  /** Whether standard error is a terminal, on which a line can be written over. */
  interactive: boolean;
  /** For reports. */
  out: (text: string) => void;
  /** For all else. */
  err: (text: string) => void;
  /** Gives standard input and output over to a protocol. Whatever else is printed then goes to standard error. */
  takeOver: () => { input: Readable; write: WritableOptions['write'] };
}

export function showNotices(notices: readonly Notice[], { err }: Terminal): void {
  for (const { level, message } of notices) err(`${level}: ${toPrintable(message)}\n`);
}

/** Rows in aligned columns, each cell made safe to print. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const cells = rows.map((row) => row.map(toPrintable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return cells
    .map(
      (row) =>
        `${indent}${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
