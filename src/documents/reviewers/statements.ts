import { isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import type { Block, Content, ContentField } from '../../text/readers/content.js';
import { overlaps, toSourceSpan, type Passage, type Span } from '../../text/readers/passage.js';
import { findAddresses, parseAddress, spanOfEdition } from '../addresses.js';
import { firstLine, openingOf, titlesIn } from '../first-blocks.js';
import type { Place } from '../model.js';
import { editionInPath } from './paths.js';
import {
  isForeign,
  isLabelled,
  isPlaceholder,
  mentionInLine,
  mentionInValue,
  titleMentions,
} from './wording.js';

/** What a file seems to say of its own edition, before it is known whether the file is a copy. */
export interface Statement {
  place: Place;
  text: string;
  /** The key whose value it is. */
  key?: string;
  /** In the source. */
  span: Span;
  /** It might be some other number, and counts only where the config or a dotted name leads one to expect it. */
  tentative?: boolean;
  /** For a permalink: its address without the edition. */
  address?: string;
}

export interface Statements {
  /** In order of precedence. */
  statements: Statement[];
  placeholder?: string;
}

const TITLE_TAGS = /^(?:meta:|og:|twitter:|dc\.|dcterms\.|citation_)title$/;

export function findStatements({ fields, blocks }: Content): Statements {
  const keyed = (...keys: string[]): ContentField[] =>
    keys.flatMap((key) => fields.filter((field) => field.key === key));
  const keys = keyed('edition', 'version');
  const opening = openingOf(blocks);
  const titles = titlesIn(opening);

  const statements = [
    ...keys.flatMap(fromKey),
    ...keyed('title').flatMap(({ value }) => fromTitle(value, 'title')),
    ...titles.flatMap(({ passage, level }) =>
      fromTitle(passage, 'title', level ? undefined : firstLine(passage).end),
    ),
    ...editionLines(opening, titles),
    ...markedLine(blocks),
    ...fields.flatMap(({ key = '', value }) => (TITLE_TAGS.test(key) ? fromTitle(value, 'meta tag') : [])),
    ...blocks.flatMap(({ zone, passage }) => (zone === 'running' ? fromRunning(passage, titles) : [])),
    ...keyed('permalink').flatMap(({ value }) => fromAddress(value, 'permalink')),
    ...permalinkLines(blocks, opening),
    ...keyed('canonical').flatMap(({ value }) => fromAddress(value, 'canonical link')),
  ];
  // A line that is both the first of its file and an edition line counts once, as the latter.
  const once = statements.filter(
    ({ span }, index) => !statements.slice(index + 1).some((other) => overlaps(span, other.span)),
  );
  const unsettled = keys.find(
    ({ value }) => value.text !== '' && !mentionInValue(value.text) && isPlaceholder(value.text),
  );
  return { statements: once, placeholder: unsettled?.value.text };
}

function stated(
  passage: Passage,
  mention: Span & { text: string },
  place: Place,
  tentative?: boolean,
): Statement[] {
  return [{ place, text: mention.text, span: toSourceSpan(passage, mention), tentative }];
}

function isShort({ text, reading }: Mention): boolean {
  return reading.notation === 'dotted' && !/\d\.\d+\.\d/.test(text);
}

function fromKey({ key, origin, value }: ContentField): Statement[] {
  const place = origin === 'head' ? 'meta tag' : origin;
  const mention = mentionInValue(value.text);
  // The version in a page's head is as often that of the program that made it.
  const doubtful =
    key === 'version' &&
    (!mention || isShort(mention) || (origin === 'head' && mention.reading.notation === 'dotted'));
  if (!mention && (isPlaceholder(value.text) || isForeign(value.text))) return [];
  const whole = { text: value.text, start: 0, end: value.text.length };
  return stated(value, mention ?? whole, place, doubtful).map((statement) => ({ ...statement, key }));
}

function fromTitle(passage: Passage, place: Place, length = 400): Statement[] {
  // The edition in an address is that of what the address leads to.
  const text = passage.text
    .slice(0, length)
    .replace(/\S*[a-z]\/\S+/gi, (address) => ' '.repeat(address.length));
  const mentions = titleMentions(text).filter((mention) => !isShort(mention) || isLabelled(text, mention));
  const mention = mentions.find(({ reading }) => reading.notation !== 'dotted') ?? mentions[0];
  if (!mention) return [];
  const doubtful = mention.reading.notation === 'dotted' && (isShort(mention) || !isLabelled(text, mention));
  return stated(passage, mention, place, doubtful);
}

/** A footer also gives the versions of products and of files: "Acme Cloud v4.2.0". */
function fromRunning(passage: Passage, titles: readonly Block[]): Statement[] {
  const words = (text: string): string[] =>
    text
      .slice(0, 400)
      .toLowerCase()
      .match(/\p{L}{2,}/gu) ?? [];
  const own = new Set(['version', 'edition', ...titles.flatMap((title) => words(title.passage.text))]);
  return fromTitle(passage, 'header or footer').filter(({ text }) => {
    const name =
      passage.text
        .slice(0, passage.text.indexOf(text))
        .split(/[|\u00b7\u2022\n]/)
        .at(-1) ?? '';
    return !/^v?\d+\./i.test(text) || words(name).every((word) => own.has(word));
  });
}

function fromAddress(
  passage: Passage,
  place: Place,
  within: Span = { start: 0, end: passage.text.length },
): Statement[] {
  const target = passage.text.slice(within.start, within.end);
  const { host, path = '' } = parseAddress(target) ?? {};
  const named = editionInPath(path);
  if (!named) return [];
  const { notation, valid } = named.reading;
  const whole = named.before === '' && named.after === '';
  if (!valid && !whole && !isDistinctive(named.text)) return [];

  const { start, end } = spanOfEdition(target, named.text);
  const span = toSourceSpan(passage, { start: within.start + start, end: within.start + end });
  const tentative = isShort(named) || (notation === 'dotted' && named.place === 'folder name');
  return [{ place, text: named.text, span, tentative, address: `${host ?? ''}/${named.document}` }];
}

function lineStarts({ level, passage }: Block): number[] {
  const breaks = level ? [] : [...passage.text.slice(0, 1000).matchAll(/\n/g)];
  return [0, ...breaks.map(({ index }) => index + 1)];
}

/** The line under each title, or the first line where the title is in the front matter. Dates may come between. */
function editionLines(opening: readonly Block[], titles: readonly Block[]): Statement[] {
  const lines = opening.flatMap((block) => lineStarts(block).map((start) => ({ block, start })));
  const tops = titles.map((title) => lines.findIndex(({ block }) => block === title) + 1);
  return [...new Set([0, ...tops])].flatMap((top) => {
    for (const { block, start } of lines.slice(top)) {
      const found = block.level && titles.includes(block) ? [] : fromLine(block, { start, end: start + 400 });
      if (found.length > 0) return found;
      if (
        !/^\s*(?:effective|published|dated?|(?:last )?updated|permalink)\b/i.test(
          block.passage.text.slice(start),
        )
      ) {
        break;
      }
    }
    return [];
  });
}

function fromLine({ passage, links }: Block, { start, end }: Span): Statement[] {
  const mention = mentionInLine(passage.text.slice(start, end));
  if (!mention) return [];
  const span = { text: mention.text, start: start + mention.start, end: start + mention.end };
  // An edition that is a link belongs to a list of other editions.
  return links.some((link) => overlaps(link, span))
    ? []
    : stated(passage, span, 'edition line', isShort(mention));
}

/** The first element that a page labels as its edition or version. */
function markedLine(blocks: readonly Block[]): Statement[] {
  for (const block of blocks) {
    const mark =
      block.area !== 'aside' && block.marks.find(({ name }) => name === 'edition' || name === 'version');
    if (mark) return fromLine(block, mark);
  }
  return [];
}

function permalinkLines(blocks: readonly Block[], opening: readonly Block[]): Statement[] {
  const marked = blocks.find(
    ({ area, marks }) => area !== 'aside' && marks.some(({ name }) => name === 'permalink'),
  );
  return [...new Set([...opening, ...(marked ? [marked] : [])])].flatMap((block) => {
    const { passage, links, marks } = block;
    const label = /^[^\S\n\u2028\u2029]*perma(?:nent )?link\b:?\s*.*/im.exec(passage.text);
    const span = label
      ? { start: label.index, end: label.index + label[0].length }
      : marks.find(({ name }) => name === 'permalink');
    if (!span) return [];
    const link = links.find((each) => overlaps(each, span));
    const shown = findAddresses(passage.text).find((each) => overlaps(each, span));
    const [linked] = link ? fromAddress(link.target, 'permalink') : [];
    const [written] = shown ? fromAddress(passage, 'permalink', shown) : [];
    return [linked, written?.text === linked?.text ? undefined : written].filter(
      (each) => each !== undefined,
    );
  });
}
