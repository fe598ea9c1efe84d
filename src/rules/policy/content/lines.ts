import type { Text } from './texts.js';

/** Only an expression that speaks of "\r" gets the line ends as they are saved. */
export function seesLineEnds({ source }: RegExp): boolean {
  return /(?<!\\)\\r/.test(source);
}

export function textFor(search: RegExp, file: Text): string | undefined {
  return seesLineEnds(search) && file.saved ? file.saved()?.replace(/^\ufeff+/, '') : file.text();
}
