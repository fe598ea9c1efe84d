import { findMentions, isDistinctive, type Mention } from '../edition/mentions.js';
import { stringify } from '../edition/write.js';
import type { Block } from '../readers/content.js';
import { finder, sourceSpan, type Span } from '../readers/passage.js';
import type { Role, Word } from './model.js';

/** These scripts put no space between words, so a line may break after any character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}][\p{M}\p{Cf}]*){1,200}`;
const ADDRESS = String.raw`(?:https?://|www\.)[!#-&*-;=?-Z\\^-z~\p{L}]{0,2000}[\p{L}\p{N}/=]|\w[\w.+-]{0,63}@[\w-]+(?:\.[\w-]+)+`;
/** What a site generator reads as markup: `{% include nav.html %}`, `{: .note}`, `{#anchor}`. */
const MARKUP = String.raw`\{%[^]{0,200}?%\}|\{[:#][^{}]{0,200}\}|\p{Cf}`;
const TOKEN = new RegExp(
  [
    `(${MARKUP})`,
    `(${ADDRESS})`,
    String.raw`\{\{[^{}]{0,200}\}\}`,
    String.raw`${LETTERS}(?:(?:['\u2019](?=\p{L})|(?<=\d)[.,:](?=\d))${LETTERS}){0,20}`,
    String.raw`-{2,}|_{2,}|\.{3}|\S\p{M}*`,
  ].join('|'),
  'gu',
);
const MAY_MENTION = /\d[eu]|edition/i;
/** Link text such as "30 days" says something itself, wherever it leads. */
const MEASURE = /\d \p{Ll}{4}|[\p{Sc}%]|\b(?:days?|months?|years?|not|must|may|shall)\b/u;
const MAX_TERM = 40;

/** Splits a block into words. Their spans are still those in its passage, until `placeWords` is called. */
export function wordsOf({ passage: { text }, links, marks }: Block): Word[] {
  const roles: [Role, Span[]][] = [
    [
      'reference',
      [
        ...marks.filter(({ name }) => name === 'reference'),
        ...links.filter((link) => isInternal(link) && !MEASURE.test(text.slice(link.start, link.end))),
      ],
    ],
    [
      'emphasis',
      marks.filter(({ name, start, end }) => /emphasis|code/.test(name) && end - start <= MAX_TERM),
    ],
  ];
  const finders = roles.map(([role, spans]) => [role, finder(spans)] as const);
  const struck = finder(marks.filter(({ name }) => name === 'struck'));
  const mentionAt = finder(MAY_MENTION.test(text) ? findMentions(text).filter(isPlainlyEdition) : []);

  const words: Word[] = [];
  let last = 0;
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: token, 1: markup, 2: address, index: start } = match;
    // Striking words out takes them back, which is more than markup.
    if (markup || start < last || struck(start)) continue;
    const mention = address ? undefined : mentionAt(start);
    const end = Math.max(start + token.length, mention?.end ?? 0);
    const spaced = start > last && (text[last] === ' ' || /\s/.test(text.slice(last, start)));
    const typed = mention ? text.slice(start, end).replace(/\s+/g, ' ') : token;
    const free = (spaced || start === 0) && typed.length === 1 && /^\s?$/.test(text.charAt(end));
    const key =
      mention?.reading.valid && end === mention.end ? stringify(mention.reading.edition) : keyOf(typed, free);
    const role = address ? 'address' : mention ? 'edition' : finders.find(([, find]) => find(start))?.[0];
    const minus = key === '-' && (spaced || start === 0) && /[\d\p{Sc}]/u.test(text.charAt(end));
    words.push({ text: typed, key: minus ? '\u2212' : key, start, end, spaced, role });
    last = end;
  }
  return words;
}

/** Gives the words their spans in the source, and puts each link's target after its words. */
export function placeWords(words: readonly Word[], { passage, links, images = [] }: Block): Word[] {
  const pending = [...links, ...images]
    .filter((link) => !showsItself(passage.text.slice(link.start, link.end), link.target.text))
    .sort((a, b) => b.end - a.end);
  const placed: Word[] = [];
  const targetsUpTo = (offset: number): void => {
    for (let link = pending.at(-1); link && link.end <= offset; link = pending.at(-1)) {
      pending.pop();
      const { text } = link.target;
      const span = sourceSpan(link.target, { start: 0, end: text.length });
      placed.push({ ...span, text, key: `<${text}>`, spaced: true, role: 'target' });
    }
  };
  for (const word of words) {
    if (pending.length > 0) targetsUpTo(word.start);
    ({ start: word.start, end: word.end } = sourceSpan(passage, word));
    placed.push(word);
  }
  targetsUpTo(Infinity);
  return placed;
}

function showsItself(shown: string, target: string): boolean {
  return shown.trim() === target.replace(/^mailto:/, '');
}

export function isInternal({ target }: Block['links'][number]): boolean {
  return target.text.startsWith('#');
}

/** A dotted number in a sentence is far more often a section or a program's version. */
function isPlainlyEdition({ reading, text }: Mention): boolean {
  if (reading.notation === 'dotted') return false;
  return reading.valid
    ? reading.edition.edition < 100
    : reading.notation === 'spelled' || isDistinctive(text);
}

/** `free` says that it has white space on both sides. */
function keyOf(token: string, free: boolean): string {
  if (/^[\w!-),./:-@]+$/.test(token)) return /^__\w*$/.test(token) ? '__' : token;
  if (/^(?:-{2,}|[\u2014\u2015\u2022])$/.test(token) || (free && /^[-*\u2013]$/.test(token))) return '';
  return token
    .normalize('NFC')
    .replace(/[\u2026\ufb00-\ufb06\uff01-\uff5e]/g, (form) => form.normalize('NFKC'))
    .replace(/[\p{Cf}\s]/gu, '')
    .replace(/[\u2018-\u201b]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"')
    .replace(/[\u2010-\u2013\u2212]/g, '-');
}
