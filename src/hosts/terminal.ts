import type { Readable, WritableOptions } from 'node:stream';
import type { Notice } from '../shared/finding.js';
import { toPrintable } from '../shared/strings/printable.js';

/** The parts of the process that a command may use. */
export interface Terminal {
  cwd: string;
  /** This is true if standard output should be coloured, unless a flag overrides it. */
  colour: boolean;
  /** This is true if standard output is a terminal, which must not be sent a binary file. */
  showsOutput: boolean;
  /** This is true if standard error is a terminal, where a line can be overwritten. */
  interactive: boolean;
  /** Writes to standard output, which is reserved for reports. */
  out: (output: string | Uint8Array) => void;
  /** Writes to standard error, which takes everything but reports. */
  err: (output: string | Uint8Array) => void;
  /** Hands standard input and output to a protocol. Anything else that is printed then goes to standard error. */
  takeOver: () => { input: Readable; write: WritableOptions['write'] };
}

export function showNotices(notices: readonly Notice[], { err }: Terminal): void {
  for (const { level, message } of notices) err(`${level}: ${toPrintable(message)}\n`);
}

/** Formats rows as aligned columns, and makes each cell safe to print. */
export function formatColumns(rows: readonly (readonly string[])[], indent = ''): string {
  const cells = rows.map((row) => row.map(toPrintable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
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
