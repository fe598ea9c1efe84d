import type { Word } from '../prose/model.js';
import type { RedlineRun, RunStatus } from './model.js';

/** Appends text to the last run if that has the same status and cell, and otherwise as a new run. */
export function appendToRuns(
  runs: RedlineRun[],
  status: RunStatus,
  text: string,
  { styles, column }: Pick<Word, 'styles'> & Pick<RedlineRun, 'column'> = {},
): void {
  if (text === '') return;
  let run = runs.at(-1);
  if (run?.status !== status || run.column !== column) {
    runs.push((run = { status, text: '', ...(column !== undefined && { column }) }));
  }
  const start = run.text.length;
  run.text += text;
  if (!styles) return;
  const last = (run.styled ??= []).at(-1);
  if (last?.end === start && last.styles.join() === styles.join()) last.end = run.text.length;
  else run.styled.push({ start: run.text.length - text.trimStart().length, end: run.text.length, styles });
}

/** Returns the white space before a word. */
export function getSpaceBefore({ spaced, indent }: Pick<Word, 'spaced' | 'indent'>): string {
  return indent === undefined ? (spaced ? ' ' : '') : `\n${' '.repeat(indent)}`;
}
