import type { Text } from './texts.js';

/** Tells whether an expression mentions "\r". Only then does it see the line ends as they are saved. */
export function seesLineEnds({ source }: RegExp): boolean {
  return /(?<!\\)\\r/.test(source);
}

export function textFor(search: RegExp, file: Text): string | undefined {
  return seesLineEnds(search) && file.saved ? file.saved()?.replace(/^\ufeff+/, '') : file.text();
}
