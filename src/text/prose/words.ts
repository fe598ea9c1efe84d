import { findMentions, isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import { stringify } from '../../notation/edition/write.js';
import type { Block } from '../readers/content.js';
import { createSpanLookup, createSourceSpanShifter, toSourceSpan } from '../readers/passage.js';
import type { Role, Word } from './model.js';
import { tokenFrom } from './tokens.js';

const MAY_MENTION = /\d[eu]|edition/i;
/** Link text such as "30 days" says something itself, wherever it leads. */
const MEASURE = /\d \p{Ll}{4}|[\p{Sc}%]|\b(?:days?|months?|years?|not|must|may|shall)\b/u;
const MAX_TERM = 40;

/** Splits a block into words. Their spans are still those in its passage, until `placeWords` is called. */
export function wordsOf(block: Block): Word[] {
  const { text } = block.passage;
  const roleAt = rolesIn(block);
  const struck = createSpanLookup(block.marks.filter(({ name }) => name === 'struck'));
  const mentionAt = createSpanLookup(
    MAY_MENTION.test(text) ? findMentions(text).filter(isPlainlyEdition) : [],
  );

  const words: Word[] = [];
  let last = 0;
  for (let token = tokenFrom(text, 0); token; token = tokenFrom(text, token.start + token.text.length)) {
    const { kind, start } = token;
    // Striking words out takes them back, which is more than markup.
    if (kind === 'markup' || start < last || struck(start)) continue;
    const mention = kind === 'address' ? undefined : mentionAt(start);
    const end = Math.max(start + token.text.length, mention?.end ?? 0);
    const spaced = start > last && (text[last] === ' ' || /\s/.test(text.slice(last, start)));
    const typed = mention ? text.slice(start, end).replace(/\s+/g, ' ') : token.text;
    const key =
      mention?.reading.valid && end === mention.end
        ? stringify(mention.reading.edition)
        : kind === 'plain' && !mention
          ? typed
          : keyOf(typed, spaced || start === 0, text.charAt(end));
    const role = kind === 'address' ? kind : mention ? 'edition' : roleAt(start);
    words.push({ text: typed, key, start, end, spaced, role });
    last = end;
  }
  return words;
}

function rolesIn({ passage: { text }, links, marks }: Block): (offset: number) => Role | undefined {
  const reference = createSpanLookup([
    ...marks.filter(({ name }) => name === 'reference'),
    ...links.filter((link) => isInternal(link) && !MEASURE.test(text.slice(link.start, link.end))),
  ]);
  const emphasis = createSpanLookup(
    marks.filter(({ name, start, end }) => /emphasis|code/.test(name) && end - start <= MAX_TERM),
  );
  return (offset) => (reference(offset) ? 'reference' : emphasis(offset) ? 'emphasis' : undefined);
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
      const span = toSourceSpan(link.target, { start: 0, end: text.length });
      placed.push({ ...span, text, key: `<${text}>`, spaced: true, role: 'target' });
    }
  };
  const moveToSource = createSourceSpanShifter(passage);
  for (const word of words) {
    if (pending.length > 0) targetsUpTo(word.start);
    moveToSource(word);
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

/** `opens` says that white space or nothing comes before it. `next` is the character after it. */
function keyOf(token: string, opens: boolean, next: string): string {
  if (/^[\w!-),./:-@]+$/.test(token)) return /^__\w*$/.test(token) ? '__' : token;
  const free = opens && /^\s?$/.test(next);
  if (/^(?:-{2,}|[\u2014\u2015\u2022])$/.test(token) || (free && /^[-*\u2013]$/.test(token))) return '';
  const key = token
    .normalize('NFC')
    .replace(/[\u2026\ufb00-\ufb06\uff01-\uff5e]/g, (form) => form.normalize('NFKC'))
    .replace(/[\p{Cf}\s]/gu, '')
    .replace(/[\u2018-\u201b]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"')
    .replace(/[\u2010-\u2013\u2212]/g, '-');
  return key === '-' && opens && /[\d\p{Sc}]/u.test(next) ? '\u2212' : key;
}
