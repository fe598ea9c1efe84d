// This module decides whether a mention means the text's own sections, or those of a statute or another document.

import { groupBy, memoised } from '../../../shared/collections.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import type { SectionMention } from '../../../text/outline/mentions.js';
import type { Outline } from '../../../text/outline/model.js';
import { toTitleKey } from '../../../text/outline/title.js';
import type { Block } from '../../../text/readers/content.js';
import { listNearbySpans, overlaps } from '../../../text/readers/passage.js';

/** A mention of the text's own sections. */
export interface OwnMention extends SectionMention {
  /** The mention of the containing part, such as the schedule in "clause 2 of Schedule 1". */
  within?: SectionMention;
  /** This is true if the mention follows "this", as in "this Section 4". */
  self: boolean;
  /** This is true if something suggests that the mention may mean another text after all. */
  doubtful: boolean;
  /** This is true if the text elsewhere cites the same number as another text's. */
  citedAsExternal: boolean;
  /** This is true if another document is named shortly before the mention. */
  followsOtherDocument: boolean;
}

const LAW_NOUNS = String.raw`Act|Code|Regulations?|Directive|Statutes?|Law|Convention|Treaty|Constitution|Ordinance|Rules?|Title|Clauses`;
const DOCUMENT_NOUNS = String.raw`${LAW_NOUNS}|Agreement|Contract|Terms|Policy|Form|Plan|Addendum|Licen[cs]e|Bylaws|Charter|Lease|Notice|Statement|Standard|Order|Guidelines|Conditions`;
const CAPITALISED_WORDS = String.raw`(?:\p{Lu}[\p{L}\d.'\u2019&-]*,?\s+(?:(?:of|and|for)\s+)?){0,8}?`;
const ACRONYM = String.raw`\p{Lu}{2,}s?\b|(?:\p{Lu}\.\s?){2,}`;
const ASIDE = String.raw`^(?:\s*\([^()]{0,120}\))*(?:,?\s+(?:inclusive|respectively|in each case|each|all|both|et seq\.?|ff\.?|and following),?)?`;
const OWN_TEXT_AFTER = new RegExp(
  String.raw`${ASIDE},?\s*(?:(?:of|in|to)\s+(?:this|these|the present)\b|\(?(?:above|below|here(?:of|in|to)))`,
  'i',
);
const OF_NAME = new RegExp(String.raw`${ASIDE}\s+of\s+(?:(?:the|our)\s+)?["\u201c]?([^,.;:()]{0,80})`, 'i');
const NAMED_AFTER = new RegExp(
  String.raw`${ASIDE}(?:\s*(?:there(?:of|in|to)|et seq)|,?\s+(?:(?:in|under|from|to)\s+(?:the|our|your|that|such|its|each|any|an?)\s+(?:applicable\s+)?)?(?:${CAPITALISED_WORDS}(?:${DOCUMENT_NOUNS})\b|${ACRONYM}))`,
  'u',
);
const NAMED_BEFORE = new RegExp(
  String.raw`(?:\b(?:${DOCUMENT_NOUNS})(?:['\u2019]s?)?|${ACRONYM}|\b(?:Stat|Gen|Civ|Reg|Ann)\.|\b(?:[Ii]ts|[Tt]heir|[Ff]ormer(?:ly)?|[Oo]ld|[Pp]revious(?:ly)?|[Rr]enumber(?:ed|s)|Title \d+,|Chapter \d+,))\)?\s*\(?$`,
  'u',
);
const DOCUMENT = String.raw`${CAPITALISED_WORDS}(?:${DOCUMENT_NOUNS})\b|\b(?:[A-Z]{1,3}A|SOW|ToS|TOS|AUP)\b`;
const OTHER_NAME = new RegExp(String.raw`(?<=\b(?:[Tt]he|[Oo]ur|[Yy]our|an?) )(?:${DOCUMENT})`, 'gu');
const POINTED_TO = new RegExp(
  String.raw`\b(?:[Ii]n|[Uu]nder|[Ss]ee|[Pp]er) (?:the|our) (${DOCUMENT}),\s*$`,
  'u',
);
const ANNOUNCED = new RegExp(
  String.raw`\b(?:following|these) (?:sections|clauses|articles|provisions) (?:of|in) (?:the|our) (${DOCUMENT})[^.]*$`,
  'u',
);
const LIST_ITEM = /^\s*(?:\(\w{1,4}\)|[-\u2022]|(?:Section|Clause|Article) \S+ \()/;
const LAW_NEARBY = new RegExp(
  String.raw`(?<!(?:Source|Object|[Aa]pplicable|Governing)\s+)\b(?:${LAW_NOUNS}|GDPR|CCPA|SCCs?|U\.?S\.?C|C\.?F\.?R)\b(?! of Conduct)`,
);
/** This matches a text's name for itself, as in `this Agreement` or `This Services Agreement (the "Agreement")`. */
const SELF_NAMED =
  /\b[Tt]h(?:is|ese)\s+["\u201c]?(agreement|terms|\p{Lu}[\p{L}-]+(?: (?:of |and )?\p{Lu}[\p{L}-]+){0,5})(?:\s+\((?:the\s+)?["\u201c]([^"\u201d]{2,40})["\u201d]\))?/gu;
const AMENDMENT_TITLE = /\b(?:amendment|addendum|rider|supplement|changelog|release notes|changes)\b/i;
const CONJUNCTION = /^,?\s*(?:and\/or|and|or|through|to)?\s*$/;

type MentionOwner = 'own' | 'other' | undefined;
type IsOwnName = (name: string) => boolean;

/** Selects the mentions that mean the text's own sections. `mentions` must be in source order. */
export function selectOwnMentions(mentions: readonly SectionMention[], outline: Outline): OwnMention[] {
  const isOwnName = createOwnNameTest(outline);
  const isInExternalList = createExternalListTest(outline.blocks, isOwnName);
  const owners: MentionOwner[] = [];
  const containers = new Map<SectionMention, SectionMention>();
  // In "Section 2 and Section 3 of the Plan", the words after the last mention apply to all of them.
  for (const [index, mention] of [...mentions.entries()].reverse()) {
    const next = mentions[index + 1];
    const between =
      next?.block === mention.block ? mention.block.passage.text.slice(mention.end, next.start) : '.';
    const inside = between.length < 12 && /^\s+(?:of|in)\s+(?:this\s+)?$/i.test(between);
    if (inside && next) containers.set(mention, next);
    const sharesNextOwner = inside || (between.length < 12 && CONJUNCTION.test(between));
    const after = isPrecededByThis(mention)
      ? 'own'
      : sharesNextOwner
        ? owners[index + 1]
        : findOwnerNamedAfter(mention, isOwnName);
    const announced = after !== 'own' && isInExternalList(mention);
    owners[index] = announced || isOtherNamedBefore(mention, isOwnName) ? 'other' : after;
  }

  const key = ({ word, items }: SectionMention): string =>
    `${word} ${/^[^(]*/.exec(items[0]?.number ?? '')?.[0] ?? ''}`;
  const externalMentions = groupBy(
    mentions.filter((_, index) => owners[index] === 'other'),
    key,
  );
  const blocksCiting = memoised(
    (number: string) => new Set(externalMentions.get(number)?.map(({ block }) => block)),
  );
  const isOwnWord = createOwnWordTest(
    mentions.filter((_, index) => owners[index] !== 'other'),
    outline,
  );
  const isAmendment = AMENDMENT_TITLE.test(
    outline.title ?? outline.blocks[0]?.passage.text.slice(0, 100) ?? '',
  );
  // A text that cites "0.1" is built with numbers from 0, so its lists do not have the numbers that Markdown shows.
  const fromZero = mentions.some(
    ({ items }, index) => owners[index] !== 'other' && /^0\.\d/.test(items[0]?.number ?? ''),
  );

  return mentions.flatMap((mention, index): OwnMention[] => {
    if (owners[index] === 'other') return [];
    const [within, isUnattributed] = [containers.get(mention), owners[index] === undefined];
    const unsure =
      isAmendment ||
      blocksCiting(key(mention)).has(mention.block) ||
      !isOwnWord((within ?? mention).word) ||
      isNearLawName(mention);
    const { block, word, items, start, end } = mention;
    return [
      {
        block,
        word,
        items,
        start,
        end,
        within,
        self: isPrecededByThis(mention) && !mention.block.quoted,
        doubtful: fromZero || (isUnattributed && unsure),
        citedAsExternal: isUnattributed && externalMentions.has(key(mention)),
        followsOtherDocument:
          isUnattributed &&
          findAllMatches(getTextBefore(mention, 200), OTHER_NAME).some(([name]) => !isOwnName(name)),
      },
    ];
  });
}

/** Creates a test of whether a word is one by which the text cites its own sections. */
function createOwnWordTest(
  mentions: readonly SectionMention[],
  { parts, blocks }: Outline,
): (word: string) => boolean {
  const words = new Set(parts.map(({ label }) => label?.word));
  const usesUsualWord = mentions.some(({ word }) => /section|clause/.test(word));
  // If a text calls its own parts "sections", its "clauses" are most likely the Standard Contractual Clauses.
  const citesStandardClauses =
    mentions.some(({ word }) => word === 'section') &&
    blocks.some(({ passage }) => /Contractual Clauses|\bSCCs/.test(passage.text));
  return (word) =>
    words.has(word) ||
    word === 'section' ||
    (word === 'clause' ? !citesStandardClauses : !usesUsualWord && !isScheduleWord(word) && word !== 'part');
}

/**
 * Creates a test of whether a mention comes after words such as "the following sections of the Order Form", in the same
 * sentence or in the list that they introduce.
 */
function createExternalListTest(
  blocks: readonly Block[],
  isOwnName: IsOwnName,
): (mention: SectionMention) => boolean {
  const announces = (text: string): boolean => {
    const name = ANNOUNCED.exec(text)?.[1];
    return name !== undefined && !isOwnName(name);
  };
  const items = new Set<Block>();
  let listIntro: Block | undefined;
  for (const block of blocks) {
    const { text } = block.passage;
    if (listIntro && ((block.depth ?? 0) > (listIntro.depth ?? 0) || LIST_ITEM.test(text))) items.add(block);
    else listIntro = /:\s*$/.test(text.slice(-20)) && announces(text.slice(-300)) ? block : undefined;
  }
  return (mention) => items.has(mention.block) || announces(getTextBefore(mention, 300));
}

function getTextBefore({ block, start }: SectionMention, length: number): string {
  return block.passage.text.slice(Math.max(0, start - length), start);
}

function isPrecededByThis(mention: SectionMention): boolean {
  return /\bthis\s+$/i.test(getTextBefore(mention, 8));
}

function isInCapitals({ block, start }: SectionMention): boolean {
  return /^\p{Lu}{3}/u.test(block.passage.text.slice(start, start + 3));
}

function isOtherNamedBefore(mention: SectionMention, isOwnName: IsOwnName): boolean {
  if (isPrecededByThis(mention)) return false;
  const linksElsewhere = listNearbySpans(mention.block.links, mention.start).some(
    (link) => overlaps(link, mention) && !link.target.text.startsWith('#'),
  );
  const name = /,\s*$/.test(getTextBefore(mention, 4))
    ? POINTED_TO.exec(getTextBefore(mention, 100))?.[1]
    : undefined;
  if (linksElsewhere || (name !== undefined && !isOwnName(name))) return true;
  return !isInCapitals(mention) && NAMED_BEFORE.test(getTextBefore(mention, 40));
}

function findOwnerNamedAfter(mention: SectionMention, isOwnName: IsOwnName): MentionOwner {
  const { block, end, items } = mention;
  const last = items.at(-1);
  const after = block.passage.text.slice(end, end + 250);
  if (
    OWN_TEXT_AFTER.test(after) ||
    (last?.title && OWN_TEXT_AFTER.test(block.passage.text.slice(last.end, end)))
  ) {
    return 'own';
  }
  const name = OF_NAME.exec(after)?.[1];
  if (name !== undefined) return isOwnName(name) ? undefined : 'other';
  // After a comma, "Customer Terms" may begin the main clause.
  const named = !isInCapitals(mention) && !after.startsWith(',') && NAMED_AFTER.test(after);
  return named || /^-\d/.test(after) ? 'other' : undefined;
}

/** Creates a test of whether a name is the text's own. A text that says "this Agreement" is "the Agreement" too. */
function createOwnNameTest({ blocks, title }: Outline): IsOwnName {
  const names = new Set([toTitleKey(title)]);
  for (const { passage } of blocks) {
    for (const [, name, short] of findAllMatches(passage.text, SELF_NAMED)) {
      for (const each of [name, short]) if (each && /^\p{Lu}/u.test(each)) names.add(toTitleKey(each));
    }
  }
  return (name) => {
    const capitalised = /^\p{Lu}\p{L}+(?: (?:of )?\p{Lu}\p{L}+)*/u.exec(name)?.[0];
    return capitalised !== undefined && names.has(toTitleKey(capitalised));
  };
}

/**
 * Tells whether a law is named in the mention's sentence or, if the mention begins that sentence, in the one before.
 */
function isNearLawName(mention: SectionMention): boolean {
  const { block, end } = mention;
  const head = getTextBefore(mention, 300).replace(/^.*\p{Ll}[.;]\s(?=.{5})/su, '');
  const tail = block.passage.text.slice(end, end + 60).replace(/[.;]\s.*/s, '');
  return LAW_NEARBY.test(head) || LAW_NEARBY.test(tail);
}
