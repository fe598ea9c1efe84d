// Whose sections a mention means: the text's own, or those of a statute or another document.

import { groupBy, memoised } from '../../../shared/collections.js';
import { matchesIn } from '../../../shared/strings/matches.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import type { Mention } from '../../../text/outline/mentions.js';
import type { Outline } from '../../../text/outline/model.js';
import { titleKey } from '../../../text/outline/title.js';
import type { Block } from '../../../text/readers/content.js';
import { nearby, overlaps } from '../../../text/readers/passage.js';

/** A mention of the text's own sections. */
export interface Attributed extends Mention {
  /** For "clause 2 of Schedule 1": the mention of the schedule. */
  within?: Mention;
  /** It says "this Section 4". */
  self: boolean;
  /** Something suggests that it may mean another text after all. */
  doubtful: boolean;
  /** Elsewhere the text cites this number as another text's. */
  borrowed: boolean;
  /** Another document is named shortly before it. */
  besideOther: boolean;
}

const LAWS = String.raw`Act|Code|Regulations?|Directive|Statutes?|Law|Convention|Treaty|Constitution|Ordinance|Rules?|Title|Clauses`;
const TEXTS = String.raw`${LAWS}|Agreement|Contract|Terms|Policy|Form|Plan|Addendum|Licen[cs]e|Bylaws|Charter|Lease|Notice|Statement|Standard|Order|Guidelines|Conditions`;
const NAME = String.raw`(?:\p{Lu}[\p{L}\d.'\u2019&-]*,?\s+(?:(?:of|and|for)\s+)?){0,8}?`;
const ACRONYM = String.raw`\p{Lu}{2,}s?\b|(?:\p{Lu}\.\s?){2,}`;
const ASIDE = String.raw`^(?:\s*\([^()]{0,120}\))*(?:,?\s+(?:inclusive|respectively|in each case|each|all|both|et seq\.?|ff\.?|and following),?)?`;
const OWN = new RegExp(
  String.raw`${ASIDE},?\s*(?:(?:of|in|to)\s+(?:this|these|the present)\b|\(?(?:above|below|here(?:of|in|to)))`,
  'i',
);
const OF = new RegExp(String.raw`${ASIDE}\s+of\s+(?:(?:the|our)\s+)?["\u201c]?([^,.;:()]{0,80})`, 'i');
const NAMED_AFTER = new RegExp(
  String.raw`${ASIDE}(?:\s*(?:there(?:of|in|to)|et seq)|,?\s+(?:(?:in|under|from|to)\s+(?:the|our|your|that|such|its|each|any|an?)\s+(?:applicable\s+)?)?(?:${NAME}(?:${TEXTS})\b|${ACRONYM}))`,
  'u',
);
const NAMED_BEFORE = new RegExp(
  String.raw`(?:\b(?:${TEXTS})(?:['\u2019]s?)?|${ACRONYM}|\b(?:Stat|Gen|Civ|Reg|Ann)\.|\b(?:[Ii]ts|[Tt]heir|[Ff]ormer(?:ly)?|[Oo]ld|[Pp]revious(?:ly)?|[Rr]enumber(?:ed|s)|Title \d+,|Chapter \d+,))\)?\s*\(?$`,
  'u',
);
const DOCUMENT = String.raw`${NAME}(?:${TEXTS})\b|\b(?:[A-Z]{1,3}A|SOW|ToS|TOS|AUP)\b`;
const OTHER_NAME = new RegExp(String.raw`(?<=\b(?:[Tt]he|[Oo]ur|[Yy]our|an?) )(?:${DOCUMENT})`, 'gu');
const POINTED_TO = new RegExp(
  String.raw`\b(?:[Ii]n|[Uu]nder|[Ss]ee|[Pp]er) (?:the|our) (${DOCUMENT}),\s*$`,
  'u',
);
const ANNOUNCED = new RegExp(
  String.raw`\b(?:following|these) (?:sections|clauses|articles|provisions) (?:of|in) (?:the|our) (${DOCUMENT})[^.]*$`,
  'u',
);
const ITEM = /^\s*(?:\(\w{1,4}\)|[-\u2022]|(?:Section|Clause|Article) \S+ \()/;
const LAW_NEARBY = new RegExp(
  String.raw`(?<!(?:Source|Object|[Aa]pplicable|Governing)\s+)\b(?:${LAWS}|GDPR|CCPA|SCCs?|U\.?S\.?C|C\.?F\.?R)\b(?! of Conduct)`,
);
/** `this Agreement`, and `This Services Agreement (the "Agreement")`. */
const SELF_NAMED =
  /\b[Tt]h(?:is|ese)\s+["\u201c]?(agreement|terms|\p{Lu}[\p{L}-]+(?: (?:of |and )?\p{Lu}[\p{L}-]+){0,5})(?:\s+\((?:the\s+)?["\u201c]([^"\u201d]{2,40})["\u201d]\))?/gu;
const AMENDS = /\b(?:amendment|addendum|rider|supplement|changelog|release notes|changes)\b/i;
const JOINED = /^,?\s*(?:and\/or|and|or|through|to)?\s*$/;

type Owner = 'own' | 'other' | undefined;
type IsOwnName = (name: string) => boolean;

/** Those of the mentions, which are in order, that mean the text's own sections. */
export function ownMentions(mentions: readonly Mention[], outline: Outline): Attributed[] {
  const isOwnName = ownNames(outline);
  const listed = listsOfOthers(outline.blocks, isOwnName);
  const owners: Owner[] = [];
  const containers = new Map<Mention, Mention>();
  // "Section 2 and Section 3 of the Plan": what follows the last speaks for all.
  for (const [index, mention] of [...mentions.entries()].reverse()) {
    const next = mentions[index + 1];
    const between =
      next?.block === mention.block ? mention.block.passage.text.slice(mention.end, next.start) : '.';
    const inside = between.length < 12 && /^\s+(?:of|in)\s+(?:this\s+)?$/i.test(between);
    if (inside && next) containers.set(mention, next);
    const passed = inside || (between.length < 12 && JOINED.test(between));
    const after = isThis(mention) ? 'own' : passed ? owners[index + 1] : namedAfter(mention, isOwnName);
    const announced = after !== 'own' && listed(mention);
    owners[index] = announced || namedBefore(mention, isOwnName) ? 'other' : after;
  }

  const key = ({ word, items }: Mention): string =>
    `${word} ${/^[^(]*/.exec(items[0]?.number ?? '')?.[0] ?? ''}`;
  const foreign = groupBy(
    mentions.filter((_, index) => owners[index] === 'other'),
    key,
  );
  const blocksCiting = memoised((number: string) => new Set(foreign.get(number)?.map(({ block }) => block)));
  const isFamiliar = familiarWords(
    mentions.filter((_, index) => owners[index] !== 'other'),
    outline,
  );
  const amends = AMENDS.test(outline.title ?? outline.blocks[0]?.passage.text.slice(0, 100) ?? '');
  // Its build counts from 0, so its lists do not have the numbers that Markdown gives them.
  const fromZero = mentions.some(
    ({ items }, index) => owners[index] !== 'other' && /^0\.\d/.test(items[0]?.number ?? ''),
  );

  return mentions.flatMap((mention, index): Attributed[] => {
    if (owners[index] === 'other') return [];
    const [within, open] = [containers.get(mention), owners[index] === undefined];
    const unsure =
      amends ||
      blocksCiting(key(mention)).has(mention.block) ||
      !isFamiliar((within ?? mention).word) ||
      nearLaw(mention);
    const { block, word, items, start, end } = mention;
    return [
      {
        block,
        word,
        items,
        start,
        end,
        within,
        self: isThis(mention) && !mention.block.quoted,
        doubtful: fromZero || (open && unsure),
        borrowed: open && foreign.has(key(mention)),
        besideOther: open && matchesIn(before(mention, 200), OTHER_NAME).some(([name]) => !isOwnName(name)),
      },
    ];
  });
}

/** The words by which a text cites its own sections. */
function familiarWords(mentions: readonly Mention[], { parts, blocks }: Outline): (word: string) => boolean {
  const words = new Set(parts.map(({ label }) => label?.word));
  const usual = mentions.some(({ word }) => /section|clause/.test(word));
  // Beside "sections" of its own, the "clauses" of a text are most likely the Standard Contractual Clauses.
  const borrowed =
    mentions.some(({ word }) => word === 'section') &&
    blocks.some(({ passage }) => /Contractual Clauses|\bSCCs/.test(passage.text));
  return (word) =>
    words.has(word) ||
    word === 'section' ||
    (word === 'clause' ? !borrowed : !usual && !isScheduleWord(word) && word !== 'part');
}

/** Whether a mention comes after "the following sections of the Order Form", in that sentence or in its list. */
function listsOfOthers(blocks: readonly Block[], isOwnName: IsOwnName): (mention: Mention) => boolean {
  const announces = (text: string): boolean => {
    const name = ANNOUNCED.exec(text)?.[1];
    return name !== undefined && !isOwnName(name);
  };
  const items = new Set<Block>();
  let lead: Block | undefined;
  for (const block of blocks) {
    const { text } = block.passage;
    if (lead && ((block.depth ?? 0) > (lead.depth ?? 0) || ITEM.test(text))) items.add(block);
    else lead = /:\s*$/.test(text.slice(-20)) && announces(text.slice(-300)) ? block : undefined;
  }
  return (mention) => items.has(mention.block) || announces(before(mention, 300));
}

function before({ block, start }: Mention, length: number): string {
  return block.passage.text.slice(Math.max(0, start - length), start);
}

function isThis(mention: Mention): boolean {
  return /\bthis\s+$/i.test(before(mention, 8));
}

function inCapitals({ block, start }: Mention): boolean {
  return /^\p{Lu}{3}/u.test(block.passage.text.slice(start, start + 3));
}

function namedBefore(mention: Mention, isOwnName: IsOwnName): boolean {
  if (isThis(mention)) return false;
  const leadsAway = nearby(mention.block.links, mention.start).some(
    (link) => overlaps(link, mention) && !link.target.text.startsWith('#'),
  );
  const name = /,\s*$/.test(before(mention, 4)) ? POINTED_TO.exec(before(mention, 100))?.[1] : undefined;
  if (leadsAway || (name !== undefined && !isOwnName(name))) return true;
  return !inCapitals(mention) && NAMED_BEFORE.test(before(mention, 40));
}

function namedAfter(mention: Mention, isOwnName: IsOwnName): Owner {
  const { block, end, items } = mention;
  const last = items.at(-1);
  const after = block.passage.text.slice(end, end + 250);
  if (OWN.test(after) || (last?.title && OWN.test(block.passage.text.slice(last.end, end)))) return 'own';
  const name = OF.exec(after)?.[1];
  if (name !== undefined) return isOwnName(name) ? undefined : 'other';
  // After a comma, "Customer Terms" may begin the main clause.
  const named = !inCapitals(mention) && !after.startsWith(',') && NAMED_AFTER.test(after);
  return named || /^-\d/.test(after) ? 'other' : undefined;
}

/** A text that calls itself "this Agreement" means itself by "the Agreement" too. */
function ownNames({ blocks, title }: Outline): IsOwnName {
  const names = new Set([titleKey(title)]);
  for (const { passage } of blocks) {
    for (const [, name, short] of matchesIn(passage.text, SELF_NAMED)) {
      for (const each of [name, short]) if (each && /^\p{Lu}/u.test(each)) names.add(titleKey(each));
    }
  }
  return (name) => {
    const capitalised = /^\p{Lu}\p{L}+(?: (?:of )?\p{Lu}\p{L}+)*/u.exec(name)?.[0];
    return capitalised !== undefined && names.has(titleKey(capitalised));
  };
}

/** Whether its sentence names a law or, if it begins that, the sentence before. */
function nearLaw(mention: Mention): boolean {
  const { block, end } = mention;
  const head = before(mention, 300).replace(/^.*\p{Ll}[.;]\s(?=.{5})/su, '');
  const tail = block.passage.text.slice(end, end + 60).replace(/[.;]\s.*/s, '');
  return LAW_NEARBY.test(head) || LAW_NEARBY.test(tail);
}
