import { findMentions, isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import { stringify } from '../../notation/edition/write.js';
import type { Block, EmbeddedObject, Extra, ReadOptions } from '../readers/content.js';
import { createSourceSpanShifter, createSpanLookup, toSourceSpan, type Span } from '../readers/passage.js';
import { affectsText, toTagKey } from '../readers/templates.js';
import type { Word, WordRole } from './model.js';
import { readNextProseToken } from './tokens.js';

const MAY_MENTION_EDITION = /\d[eu]|edition/i;
/** Link text such as "30 days" has a meaning of its own, wherever it leads. */
const SUBSTANTIVE_LINK_TEXT = /\d \p{Ll}{4}|[\p{Sc}%]|\b(?:days?|months?|years?|not|must|may|shall)\b/u;
const MAX_TERM_LENGTH = 40;

/** Splits a block into words. Their spans refer to the block's passage until `placeWords` is called. */
export function splitBlockIntoWords(block: Block, { legacy }: ReadOptions = {}): Word[] {
  const { text } = block.passage;
  const getRole = createRoleLookup(block);
  const findStruck = createSpanLookup(block.marks.filter(({ name }) => name === 'struck'));
  const findMention = createSpanLookup(findEditionMentions(text));

  const words: Word[] = [];
  let last = 0;
  for (
    let token = readNextProseToken(text, 0);
    token;
    token = readNextProseToken(text, token.start + token.text.length)
  ) {
    const { kind, start } = token;
    // Struck-out words are withdrawn from the text, unlike words in other markup.
    const isTag = kind === 'markup' && !legacy && affectsText(token.text);
    if ((kind === 'markup' && !isTag) || start < last || findStruck(start)) continue;
    if (isTag) {
      words.push(createTagWord(token.text, { start, end: (last = start + token.text.length) }));
      continue;
    }
    const mention = kind === 'address' ? undefined : findMention(start);
    const end = Math.max(start + token.text.length, mention?.end ?? 0);
    const spaced = start > last && (text[last] === ' ' || /\s/.test(text.slice(last, start)));
    const typed = mention ? text.slice(start, end).replace(/\s+/g, ' ') : token.text;
    const key =
      mention?.reading.valid && end === mention.end
        ? stringify(mention.reading.edition)
        : kind === 'plain' && !mention
          ? typed
          : toWordKey(typed, spaced || start === 0, text.charAt(end));
    const role = kind === 'address' ? kind : mention ? 'edition' : getRole(start);
    words.push({ text: typed, key, start, end, spaced, role });
    last = end;
  }
  return words;
}

export function findEditionMentions(text: string): Mention[] {
  return MAY_MENTION_EDITION.test(text) ? findMentions(text).filter(isPlainlyEdition) : [];
}

function createRoleLookup({
  passage: { text },
  links,
  marks,
}: Block): (offset: number) => WordRole | undefined {
  const reference = createSpanLookup([
    ...marks.filter(({ name }) => name === 'reference'),
    ...links.filter(
      (link) => isFragmentLink(link) && !SUBSTANTIVE_LINK_TEXT.test(text.slice(link.start, link.end)),
    ),
  ]);
  const emphasis = createSpanLookup(
    marks.filter(({ name, start, end }) => /emphasis|code/.test(name) && end - start <= MAX_TERM_LENGTH),
  );
  return (offset) => (reference(offset) ? 'reference' : emphasis(offset) ? 'emphasis' : undefined);
}

/** Moves the spans of the words to the source, and inserts what else the block has: targets, objects and extras. */
export function placeWords(words: readonly Word[], block: Block): Word[] {
  const { passage, links, images = [], objects = [], extras = [] } = block;
  const pending = [
    ...[...links, ...images]
      .filter((link) => !showsOwnTarget(passage.text.slice(link.start, link.end), link.target.text))
      .map(({ end, target }) => ({
        offset: end,
        words: [createTargetWord(target.text, toSourceSpan(target, { start: 0, end: target.text.length }))],
      })),
    ...objects
      .map((object) => ({
        offset: object.end,
        words: [createObjectWord(object, toSourceSpan(passage, object))],
      }))
      .reverse(),
    ...extras.map((extra) => ({ offset: extra.end, words: splitExtra(extra) })).reverse(),
  ].sort((a, b) => b.offset - a.offset);
  const placed: Word[] = [];
  const flush = (offset: number): void => {
    for (let next = pending.at(-1); next && next.offset <= offset; next = pending.at(-1)) {
      pending.pop();
      for (const word of next.words) placed.push(word);
    }
  };
  const moveToSource = createSourceSpanShifter(passage);
  for (const word of words) {
    if (pending.length > 0) flush(word.start);
    moveToSource(word);
    placed.push(word);
  }
  flush(Infinity);
  return placed;
}

function splitExtra({ kind, value }: Extra): Word[] {
  if (kind === 'tag') return [createTagWord(value.text, value.pieces[0]?.source ?? { start: 0, end: 0 })];
  const block = { passage: value, links: [], marks: [] };
  return placeWords(splitBlockIntoWords(block), block).map((word, at) => ({
    ...word,
    spaced: word.spaced || at === 0,
    role: 'description',
  }));
}

function createTagWord(typed: string, { start, end }: Span): Word {
  return { text: typed.replace(/\s+/g, ' '), key: toTagKey(typed), start, end, spaced: true, role: 'tag' };
}

export function createTargetWord(text: string, { start, end }: Span): Word {
  return { start, end, text, key: `<${text}>`, spaced: true, role: 'target' };
}

export function createObjectWord(
  { noun, digest }: Pick<EmbeddedObject, 'noun' | 'digest'>,
  { start, end }: Span,
): Word {
  return { start, end, text: `[${noun}]`, key: `[${digest}]`, spaced: true, role: 'object' };
}

function showsOwnTarget(shown: string, target: string): boolean {
  return shown.trim() === target.replace(/^mailto:/, '');
}

export function isFragmentLink({ target }: Block['links'][number]): boolean {
  return target.text.startsWith('#');
}

/**
 * Tells whether a mention is clearly an edition. A dotted number is far more often a section or a program's version.
 */
function isPlainlyEdition({ reading, text }: Mention): boolean {
  if (reading.notation === 'dotted') return false;
  return reading.valid
    ? reading.edition.edition < 100
    : reading.notation === 'spelled' || isDistinctive(text);
}

/**
 * Returns a token's comparison key. `followsSpace` is also true at the start, and `next` is the following character.
 */
function toWordKey(token: string, followsSpace: boolean, next: string): string {
  if (/^[\w!-),./:-@]+$/.test(token)) return /^__\w*$/.test(token) ? '__' : token;
  const standsAlone = followsSpace && /^\s?$/.test(next);
  if (/^(?:-{2,}|[\u2014\u2015\u2022])$/.test(token) || (standsAlone && /^[-*\u2013]$/.test(token))) {
    return '';
  }
  const key = token
    .normalize('NFC')
    .replace(/[\u2026\ufb00-\ufb06\uff01-\uff5e]/g, (form) => form.normalize('NFKC'))
    .replace(/[\p{Cf}\s]/gu, '')
    .replace(/[\u2018-\u201b]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"')
    .replace(/[\u2010-\u2013\u2212]/g, '-');
  return key === '-' && followsSpace && /[\d\p{Sc}]/u.test(next) ? '\u2212' : key;
}
