// This module reads the words by which a text is named, without parsing it.

const TITLE = /^(?:title ?[:=] *|#{1,3} +)(.+)|<(?:title|h1)\b[^<>]*>([^<]+)|^(.+)\n(?:=+|-{4,})$/im;

/** Creates an expression that matches any of some words in the result of `toWords`. */
export function matchWords(choices: readonly string[]): RegExp {
  return new RegExp(String.raw`(?<!\p{sc=Latin})(?:${choices.join('|')})(?!\p{sc=Latin})`, 'iu');
}

export function readTitle(source: string): string {
  const head = source.slice(0, 8000);
  const firstLine = /^[^\n<{+a-z\u00c0-\uffff-]*([a-z\u00c0-\uffff].{0,100})(?:\n|$)/i.exec(
    head.trimStart(),
  )?.[1];
  const isTitleLine = firstLine !== undefined && !/[.:,]\s*$|\d{4}/.test(firstLine);
  return isTitleLine ? firstLine : (TITLE.exec(head)?.slice(1).join('') ?? '');
}

/** Puts spaces for all that separates the words of a name or a title. */
export function toWords(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/(?:[^\p{L}\d&.]|\.(?!\d))+/gu, ' ')
    .trim();
}
