// This module reads the words by which a text is named, without parsing it.

const TITLE = /^(?:title ?[:=] *|#{1,3} +)(.+)|<(?:title|h1)\b[^<>]*>([^<]+)|^(.+)\n(?:=+|-{4,})$/im;
const PICTURE = /\[?!\[[^[\]\n]*\](?:\([^()\n]*\)|\[[^[\]\n]*\])(?:\]\([^()\n]*\)|\]\[[^[\]\n]*\])?/g;
/** A text that has no title begins with the heading of its first section. */
const FIRST_SECTION =
  /^[\W\d]*(?:overview|summary|introduction|abstract|purpose|preamble|background|about|(?:table of )?contents)\W*$/i;
const MAX_TITLE_OFFSET = 8000;
const INTRODUCTION_LENGTH = 200;

/** Creates an expression that matches any of some words in the result of `toWords`. */
export function matchWords(choices: readonly string[]): RegExp {
  return new RegExp(String.raw`(?<!\p{sc=Latin})(?:${choices.join('|')})(?!\p{sc=Latin})`, 'iu');
}

export function readTitle(source: string): string {
  const head = source.slice(0, MAX_TITLE_OFFSET).replace(PICTURE, '');
  const firstLine = /^[^\n<{|+a-z\u00c0-\uffff-]*([a-z\u00c0-\uffff].{0,100})(?:\n|$)/i.exec(
    head.trimStart(),
  )?.[1];
  const isTitleLine = firstLine !== undefined && !/[.:,]\s*$|\d{4}/.test(firstLine);
  const title = isTitleLine ? firstLine : (TITLE.exec(head)?.slice(1).join('') ?? '');
  return FIRST_SECTION.test(title) ? (/^# (.+)/m.exec(head.slice(head.indexOf(title)))?.[1] ?? '') : title;
}

/** The words with which a README says what its repository is for. The `opening` includes the `title`. */
export interface Introduction {
  title: string;
  opening: string;
}

export function readIntroduction(readme: string): Introduction {
  const lines = readme
    .replace(PICTURE, '')
    .replace(/^---\n[^]*?\n---\n|<[^<>]*>|\]\([^()]*\)/g, '')
    .split('\n')
    .filter((line) => /\p{L}/u.test(line));
  return {
    title: toWords(lines[0] ?? '').toLowerCase(),
    opening: toWords(lines.slice(0, 3).join(' ').slice(0, INTRODUCTION_LENGTH)),
  };
}

/** Puts spaces for all that separates the words of a name or a title. */
export function toWords(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/(?:[^\p{L}\d&.]|\.(?!\d))+/gu, ' ')
    .trim();
}

/** Returns the name that a licence gives itself, in small letters and without its version. */
export function readLicenceName(source: string): string | undefined {
  return /^(?:the )?(.+ licen[cs]e)\b/.exec(toWords(readTitle(source)).toLowerCase())?.[1];
}
