import type { Span } from '../../../readers/passage.js';
import type { Text } from './texts.js';

export interface Lines {
  firstLines?: number;
  lastLines?: number;
}

/** The lines that a rule looks at. The last of them keeps its line end. */
export function stretchOf(text: string, { firstLines, lastLines }: Lines): Span {
  let [start, end] = [lastLines ? text.length : 0, firstLines ? 0 : text.length];
  for (let line = 0; line < (firstLines ?? 0) && end < text.length; line++) {
    end = text.indexOf('\n', end) + 1 || text.length;
  }
  for (let line = 0; line < (lastLines ?? 0) && start > 0; line++) {
    start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
  }
  return { start, end };
}

/** Only an expression that speaks of "\r" gets the line ends as they are saved. */
export function textFor({ source }: RegExp, file: Text): string | undefined {
  return /(?<!\\)\\r/.test(source) && file.saved ? file.saved()?.replace(/^\ufeff+/, '') : file.text();
}
