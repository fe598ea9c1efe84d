export interface LineSelection {
  firstLines?: number;
  lastLines?: number;
}

/**
 * Returns the offsets of the first or last lines of a text, or else of all of it. The range includes the last line end.
 */
export function findSelectedLines(
  text: string,
  { firstLines, lastLines }: LineSelection,
): { start: number; end: number } {
  let [start, end] = [lastLines ? text.length : 0, firstLines ? 0 : text.length];
  for (let line = 0; line < (firstLines ?? 0) && end < text.length; line++) {
    end = text.indexOf('\n', end) + 1 || text.length;
  }
  for (let line = 0; line < (lastLines ?? 0) && start > 0; line++) {
    start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
  }
  return { start, end };
}

export function matchesSelectedLines(text: string, search: RegExp, lines: LineSelection): boolean {
  const { start, end } = findSelectedLines(text, lines);
  return search.test(text.slice(start, end));
}
