import { isDistinctive, type Mention } from '../../notation/edition/mentions.js';
import type { Block, Content, ContentField } from '../../text/readers/content.js';
import { overlaps, toSourceSpan, type Passage, type Span } from '../../text/readers/passage.js';
import { findAddresses, findEditionSpan, parseAddress } from '../addresses.js';
import { findTitleBlocks, getFirstLineSpan, listFirstBlocks } from '../first-blocks.js';
import type { DeclarationPlace } from '../model.js';
import {
  findMentionInLine,
  findMentionInValue,
  findTitleMentions,
  isLabelled,
  isNonEnglishPhrase,
  isPlaceholder,
} from './own-mentions.js';
import { findEditionInPath } from './paths.js';

/** An edition that a file seems to state as its own, before it is known whether the file is a copy. */
export interface Statement {
  place: DeclarationPlace;
  text: string;
  /** The key whose value holds the edition. */
  key?: string;
  /** The position of the edition in the source. */
  span: Span;
  /** A tentative statement may be some other number. It counts only if the config or a dotted name predicts it. */
  tentative?: boolean;
  /** The address without the edition, if the statement is a permalink or a canonical link. */
  address?: string;
}

export interface Statements {
  /** The statements, in order of precedence. */
  statements: Statement[];
  placeholder?: string;
}

const TITLE_TAGS = /^(?:meta:|og:|twitter:|dc\.|dcterms\.|citation_)title$/;

export function findStatements({ fields, blocks }: Content): Statements {
  const selectFields = (...keys: string[]): ContentField[] =>
    keys.flatMap((key) => fields.filter((field) => field.key === key));
  const keys = selectFields('edition', 'version');
  const firstBlocks = listFirstBlocks(blocks);
  const titles = findTitleBlocks(firstBlocks);

  const statements = [
    ...keys.flatMap(readKey),
    ...selectFields('title').flatMap(({ value }) => readTitle(value, 'title')),
    ...titles.flatMap(({ passage, level }) =>
      readTitle(passage, 'title', level ? undefined : getFirstLineSpan(passage).end),
    ),
    ...readEditionLines(firstBlocks, titles),
    ...readMarkedLine(blocks),
    ...fields.flatMap(({ key = '', value }) => (TITLE_TAGS.test(key) ? readTitle(value, 'meta tag') : [])),
    ...blocks
      .filter(({ zone }) => zone === 'running')
      .flatMap(({ passage }) => readHeaderOrFooter(passage, titles)),
    ...selectFields('permalink').flatMap(({ value }) => readAddress(value, 'permalink')),
    ...readPermalinkLines(blocks, firstBlocks),
    ...selectFields('canonical').flatMap(({ value }) => readAddress(value, 'canonical link')),
  ];
  // A line that is both the first of its file and an edition line counts once, as the latter.
  const deduplicated = statements.filter(
    ({ span }, index) => !statements.slice(index + 1).some((other) => overlaps(span, other.span)),
  );
  const placeholderKey = keys.find(
    ({ value }) => value.text !== '' && !findMentionInValue(value.text) && isPlaceholder(value.text),
  );
  return { statements: deduplicated, placeholder: placeholderKey?.value.text };
}

function createStatement(
  passage: Passage,
  mention: Span & { text: string },
  place: DeclarationPlace,
  tentative?: boolean,
): Statement[] {
  return [{ place, text: mention.text, span: toSourceSpan(passage, mention), tentative }];
}

function isShort({ text, reading }: Mention): boolean {
  return reading.notation === 'dotted' && !/\d\.\d+\.\d/.test(text);
}

function readKey({ key, origin, value }: ContentField): Statement[] {
  const place = origin === 'head' ? 'meta tag' : origin;
  const mention = findMentionInValue(value.text);
  // The version in a page's head is often that of the program that generated the page.
  const isTentative =
    key === 'version' &&
    (!mention || isShort(mention) || (origin === 'head' && mention.reading.notation === 'dotted'));
  if (!mention && (isPlaceholder(value.text) || isNonEnglishPhrase(value.text))) return [];
  const whole = { text: value.text, start: 0, end: value.text.length };
  return createStatement(value, mention ?? whole, place, isTentative).map((statement) => ({
    ...statement,
    key,
  }));
}

function readTitle(passage: Passage, place: DeclarationPlace, length = 400): Statement[] {
  // An edition in an address belongs to the address's target, not to this text.
  const text = passage.text
    .slice(0, length)
    .replace(/\S*[a-z]\/\S+/gi, (address) => ' '.repeat(address.length));
  const mentions = findTitleMentions(text).filter(
    (mention) => !isShort(mention) || isLabelled(text, mention),
  );
  const mention = mentions.find(({ reading }) => reading.notation !== 'dotted') ?? mentions[0];
  if (!mention) return [];
  const isTentative =
    mention.reading.notation === 'dotted' && (isShort(mention) || !isLabelled(text, mention));
  return createStatement(passage, mention, place, isTentative);
}

/** Reads a header or footer, skipping the versions of products and of files, such as "Acme Cloud v4.2.0". */
function readHeaderOrFooter(passage: Passage, titles: readonly Block[]): Statement[] {
  const words = (text: string): string[] =>
    text
      .slice(0, 400)
      .toLowerCase()
      .match(/\p{L}{2,}/gu) ?? [];
  const own = new Set(['version', 'edition', ...titles.flatMap((title) => words(title.passage.text))]);
  return readTitle(passage, 'header or footer').filter(({ text }) => {
    const name =
      passage.text
        .slice(0, passage.text.indexOf(text))
        .split(/[|\u00b7\u2022\n]/)
        .at(-1) ?? '';
    return !/^v?\d+\./i.test(text) || words(name).every((word) => own.has(word));
  });
}

function readAddress(
  passage: Passage,
  place: DeclarationPlace,
  within: Span = { start: 0, end: passage.text.length },
): Statement[] {
  const target = passage.text.slice(within.start, within.end);
  const { host, path = '' } = parseAddress(target) ?? {};
  const named = findEditionInPath(path);
  if (!named) return [];
  const { notation, valid } = named.reading;
  const whole = named.before === '' && named.after === '';
  if (!valid && !whole && !isDistinctive(named.text)) return [];

  const { start, end } = findEditionSpan(target, named.text);
  const span = toSourceSpan(passage, { start: within.start + start, end: within.start + end });
  const tentative = isShort(named) || (notation === 'dotted' && named.place === 'folder name');
  return [{ place, text: named.text, span, tentative, address: `${host ?? ''}/${named.document}` }];
}

function listLineStarts({ level, passage }: Block): number[] {
  const breaks = level ? [] : [...passage.text.slice(0, 1000).matchAll(/\n/g)];
  return [0, ...breaks.map(({ index }) => index + 1)];
}

/** Reads the line under each title, or the first line if the title is in the front matter. Dates are skipped. */
function readEditionLines(firstBlocks: readonly Block[], titles: readonly Block[]): Statement[] {
  const lines = firstBlocks.flatMap((block) => listLineStarts(block).map((start) => ({ block, start })));
  const tops = titles.map((title) => lines.findIndex(({ block }) => block === title) + 1);
  return [...new Set([0, ...tops])].flatMap((top) => {
    for (const { block, start } of lines.slice(top)) {
      const found = block.level && titles.includes(block) ? [] : readLine(block, { start, end: start + 400 });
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

function readLine({ passage, links }: Block, { start, end }: Span): Statement[] {
  const mention = findMentionInLine(passage.text.slice(start, end));
  if (!mention) return [];
  const span = { text: mention.text, start: start + mention.start, end: start + mention.end };
  // An edition that is a link belongs to a list of other editions.
  return links.some((link) => overlaps(link, span))
    ? []
    : createStatement(passage, span, 'edition line', isShort(mention));
}

/** Reads the first element that a page labels as its edition or version. */
function readMarkedLine(blocks: readonly Block[]): Statement[] {
  for (const block of blocks) {
    const mark =
      block.area !== 'aside' && block.marks.find(({ name }) => name === 'edition' || name === 'version');
    if (mark) return readLine(block, mark);
  }
  return [];
}

function readPermalinkLines(blocks: readonly Block[], firstBlocks: readonly Block[]): Statement[] {
  const marked = blocks.find(
    ({ area, marks }) => area !== 'aside' && marks.some(({ name }) => name === 'permalink'),
  );
  return [...new Set([...firstBlocks, ...(marked ? [marked] : [])])].flatMap((block) => {
    const { passage, links, marks } = block;
    const label = /^[^\S\n\u2028\u2029]*perma(?:nent )?link\b:?\s*.*/im.exec(passage.text);
    const span = label
      ? { start: label.index, end: label.index + label[0].length }
      : marks.find(({ name }) => name === 'permalink');
    if (!span) return [];
    const link = links.find((each) => overlaps(each, span));
    const shown = findAddresses(passage.text).find((each) => overlaps(each, span));
    const [linked] = link ? readAddress(link.target, 'permalink') : [];
    const [written] = shown ? readAddress(passage, 'permalink', shown) : [];
    return [linked, written?.text === linked?.text ? undefined : written].filter(
      (each) => each !== undefined,
    );
  });
}
