import type { SearchableText } from './texts.js';

/** Tells whether an expression mentions "\r". Only then does it see the line ends as they are saved. */
export function needsSavedLineEnds({ source }: RegExp): boolean {
  return /(?<!\\)\\r/.test(source);
}

export function getTextToSearch(search: RegExp, file: SearchableText): string | undefined {
  return needsSavedLineEnds(search) && file.saved ? file.saved()?.replace(/^\ufeff+/, '') : file.text();
}
