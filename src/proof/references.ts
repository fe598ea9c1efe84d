// Whether the sections that a text cites by number are there, and are the ones that it says.

import { lastAtMost } from '../collections.js';
import { isScheduleWord } from '../outline/label.js';
import { BODY, type Part } from '../outline/model.js';
import { lineage, partAt } from '../outline/outline.js';
import { areAlike, keyOf, readNumber, withValue, writeNumber } from '../outline/tiers.js';
import { isTitleCase, titleKey, titleWords } from '../outline/title.js';
import { overlaps, sourceSpan, type Span } from '../readers/passage.js';
import { capitalise } from '../text/phrases.js';
import { ownMentions, type Attributed } from './attribution.js';
import { lookupIn, type Found, type Lookup } from './lookup.js';
import { findMentions, type Cited } from './mentions.js';
import type { BadReference } from './model.js';
import { isSetAside, named, nameOf, type Text } from './text.js';

/** One number that a text cites, and what it leads to. */
export interface Reference {
  mention: Attributed;
  cited: Cited;
  /** In the source: the number. */
  span: Span;
  /** The part in which it stands. */
  from?: Part;
  found: Found;
}

/** A statute's sections run into the hundreds, and a contract's do not. */
const STATUTE = /^\d{3}|^\d+[A-Za-z]|\.\d{3}/;

export function resolveReferences(text: Text): { references: Reference[]; lookup: Lookup } {
  const { outline } = text;
  const lookup = lookupIn(outline);
  const isLabel = (span: Span): boolean => {
    const label = outline.labels[lastAtMost(outline.labels, span.start, ({ start }) => start)];
    return label !== undefined && overlaps(label, span);
  };
  const mentions = (outline.numbered ? outline.blocks : [])
    .flatMap(findMentions)
    .filter(
      (mention) =>
        !isSetAside(mention.block, mention.start) && !isLabel(sourceSpan(mention.block.passage, mention)),
    );

  const references = ownMentions(mentions, outline).flatMap((mention) => {
    const { block, word, items, within } = mention;
    const from = partAt(outline, sourceSpan(block.passage, mention).start);
    const [container] = within ? lookup.byNumber(within.word, within.items[0]?.number ?? '', from).best : [];
    if (within && !container) return [];
    let beside: Part | undefined;
    return items.map((cited): Reference => {
      // In "Sections 2(a) and (b)", the second is found from the first.
      const found = lookup.byNumber(
        word,
        cited.number,
        cited.number.startsWith('(') ? (beside ?? from) : from,
        container,
      );
      beside = found.best[0] ?? found.partial;
      return { mention, cited, span: sourceSpan(block.passage, cited), from, found };
    });
  });
  return { references, lookup };
}

/** It `agrees` if something besides its number confirms it. `linked` is the part that a link around it leads to. */
export function judgeReference(
  reference: Reference,
  text: Text,
  lookup: Lookup,
  linked: Part | undefined,
): BadReference | 'agrees' | undefined {
  const { mention, cited, found, from } = reference;
  const name = (part: Part): ReturnType<typeof named> => named(text, part, mention.word);
  const {
    best: [target],
  } = found;

  const titled = cited.title === undefined ? undefined : judgeTitle(cited.title, reference, lookup);
  if (titled === 'agrees') return titled;
  if (titled) {
    const [meant] = titled.meant;
    const quoted = cited.title ?? '';
    const fault = located(reference, text, titled.certain ? meant : undefined);
    return { ...fault, kind: 'title', quoted, target: target && name(target), meant: meant && name(meant) };
  }
  if (linked?.number && !found.parts.some((part) => areKin(part, linked))) {
    return { ...located(reference, text, linked), kind: 'link', meant: name(linked) };
  }

  const own = lineage(from).filter(({ kind }) => kind === 'section');
  const isSelf =
    mention.self &&
    cited === mention.items[0] &&
    !isScheduleWord(mention.word) &&
    !cited.number.startsWith('(');
  if (
    isSelf &&
    own.length > 0 &&
    !own.some((part) => found.parts.includes(part) || (part.owner === target?.owner && part.implied))
  ) {
    const depth = target?.path.length ?? readNumber(cited.number)[0]?.length;
    const meant = own.find(({ path }) => path.length === depth) ?? own[0];
    const within = target && lineage(target).includes(own[0] as Part);
    if (meant && !within) {
      return {
        ...located(reference, text, meant.path.length === depth ? meant : undefined),
        kind: 'self',
        meant: name(meant),
      };
    }
  }

  if (target && (isSelf || linked)) return 'agrees';
  if (mention.doubtful) return undefined;
  if (!target) {
    const within = found.partial && nameOf(found.partial, mention.word);
    return isPlausible(reference, text)
      ? { ...located(reference, text), kind: 'missing', within }
      : undefined;
  }
  const rivals = found.inline
    ? []
    : found.best.filter(
        (part) =>
          (part.title ?? part.level < BODY) &&
          part.owner === target.owner &&
          part.label?.style === target.label?.style,
      );
  const near = rivals.filter(({ parent }) => lineage(from).includes(parent as Part));
  const ambiguous = rivals.length > 1 && near.length !== 1;
  return ambiguous
    ? { ...located(reference, text), kind: 'ambiguous', targets: rivals.map(name) }
    : undefined;
}

/** Where a reference stands and what it says, with the edit that makes it mean another part. */
export function located(
  reference: Reference,
  text: Text,
  meant?: Part,
): Pick<BadReference, 'at' | 'text' | 'edit'> {
  const { mention, cited, span } = reference;
  const number = meant && rewritten(reference, meant);
  return {
    at: text.at(span),
    text: `${capitalise(mention.word)} ${cited.number}`,
    edit: number ? text.edit(span, cited.number, number) : undefined,
  };
}

/** The number of a part, written as the reference writes its own. Undefined if that would not lead to it. */
function rewritten({ mention, cited, found, from }: Reference, meant: Part): string | undefined {
  if (meant.kind === 'schedule') {
    return meant.label?.word === mention.word ? writeNumber(meant.label.tiers) : undefined;
  }
  const [target] = found.best;
  const [tiers = []] = readNumber(cited.number);
  if (
    isScheduleWord(mention.word) ||
    mention.within ||
    (meant.schedule && meant.schedule !== from?.schedule)
  ) {
    return undefined;
  }
  // What it leaves unsaid, such as the article that it stands in, and what it adds within a sentence.
  const unsaid = target && !found.inline ? Math.max(0, target.path.length - tiers.length) : 0;
  const added = target && found.inline ? tiers.slice(target.path.length) : [];
  const skipped =
    meant.label?.word && meant.label.word !== meant.owner?.label?.word
      ? meant.path.length - meant.label.tiers.length
      : keyOf(meant.path.slice(0, unsaid)) === keyOf(target?.path.slice(0, unsaid) ?? [])
        ? unsaid
        : 0;
  const path = meant.path.slice(skipped).map((tier, at) => {
    const like = tiers[at];
    return like && (meant.automatic || areAlike(like, tier)) && tier.suffix === ''
      ? withValue(like, tier.value)
      : tier;
  });
  const written = writeNumber([...path, ...added]);
  return /\.[a-z]/.test(cited.number) ? written.replace(/\((\w+)\)/g, '.$1') : written || undefined;
}

function areKin(a: Part, b: Part): boolean {
  return lineage(a).includes(b) || lineage(b).includes(a);
}

/** Undefined if the words after the number are no title, or tell nothing. */
function judgeTitle(
  title: string,
  { cited, found, mention }: Reference,
  lookup: Lookup,
): 'agrees' | { meant: Part[]; certain: boolean } | undefined {
  const words = titleWords(title);
  const wordsOf = (part: Part): string[] => lineage(part).flatMap((each) => titleWords(each.title ?? ''));
  const share = (pool: readonly string[]): number =>
    words.filter((word) => pool.some((each) => each.slice(0, 6) === word.slice(0, 6))).length / words.length;
  const citable = (parts: readonly Part[]): Part[] =>
    parts.filter(({ number, kind }) => number && (kind === 'schedule') === isScheduleWord(mention.word));
  // "Fees: Late Payment" names a section and one within it.
  const whole = lookup.byTitle(title);
  const exact = whole.length > 0 ? whole : lookup.byTitle(title.replace(/(?::|\s[-\u2013\u2014]\s).*/, ''));
  const isKin = (part: Part): boolean => found.parts.some((each) => areKin(each, part));
  if (exact.some(isKin) || found.parts.some((part) => share(wordsOf(part)) === 1)) return 'agrees';

  const [sure, other] = citable(exact);
  if (sure) return { meant: citable(exact), certain: !other && !mention.doubtful };
  const [target] = found.best;
  const resembles = found.parts.some(
    (part) =>
      share(wordsOf(part)) >= 0.5 ||
      (part.title && titleWords(part.title).every((word) => words.includes(word))),
  );
  if (resembles) return 'agrees';
  if (cited.loose && !isTitleCase(title)) return undefined;

  const like = /^\p{Lu}/u.test(title) && !mention.doubtful ? lookup.byWords(title) : [];
  if (like.some(isKin)) return 'agrees';
  const described = target && share(titleWords(target.text.slice(0, 2000))) >= 0.5;
  const [only, rival] = citable(like);
  if (only && !rival && !(described && cited.loose)) return { meant: [only], certain: false };
  const stated =
    !cited.loose &&
    isTitleCase(title) &&
    titleKey(title).length > 3 &&
    !/\d/.test(title) &&
    !mention.doubtful;
  return stated && target?.title && !found.inline && !described ? { meant: [], certain: false } : undefined;
}

/** Whether a number that leads nowhere is written like those of the text. */
function isPlausible({ mention: { word }, cited: { number }, found }: Reference, { outline }: Text): boolean {
  const [tiers = []] = readNumber(number);
  if (
    tiers.length === 0 ||
    (STATUTE.test(number) && !found.partial) ||
    outline.strays.has(keyOf(tiers)) ||
    outline.strays.has(keyOf(tiers.slice(0, 1)))
  ) {
    return false;
  }
  if (isScheduleWord(word)) {
    return outline.parts
      .slice(-2000)
      .some(({ label }) => label?.word === word && areAlike(label.tiers[0], tiers[0]));
  }
  if (tiers[0]?.bracketed) return false;
  return (
    found.partial !== undefined ||
    outline.parts
      .slice(0, 2000)
      .some(({ path }) => path.length === 1 && readNumber(number).some(([first]) => areAlike(path[0], first)))
  );
}
