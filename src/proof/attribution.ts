// Whose sections a mention means: the text's own, or those of a statute or another document.

import { isScheduleWord } from '../outline/label.js';
import type { Outline } from '../outline/model.js';
import { titleKey } from '../outline/title.js';
import { nearby, overlaps } from '../readers/passage.js';
import type { Mention } from './mentions.js';

/** A mention of the text's own sections. */
export interface Attributed extends Mention {
  /** For "clause 2 of Schedule 1": the mention of the schedule. */
  within?: Mention;
  /** It says "this Section 4". */
  self: boolean;
  /** Something suggests that it may mean another text after all. */
  doubtful: boolean;
}

const LAWS = String.raw`Act|Code|Regulations?|Directive|Statutes?|Law|Convention|Treaty|Constitution|Ordinance|Rules?|Title|Clauses`;
const TEXTS = String.raw`${LAWS}|Agreement|Contract|Terms|Policy|Form|Plan|Addendum|Licen[cs]e|Bylaws|Charter|Lease|Notice|Statement|Standard|Order|Guidelines|Conditions`;
const NAME = String.raw`(?:\p{Lu}[\p{L}\d.'\u2019&-]*,?\s+(?:(?:of|and|for)\s+)?){0,8}?`;
const ACRONYM = String.raw`\p{Lu}{2,}s?\b|(?:\p{Lu}\.\s?){2,}`;
const ASIDE = String.raw`^(?:\s*\([^()]{0,120}\))*(?:,?\s+(?:inclusive|respectively|et seq\.?|ff\.?|and following),?)?`;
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
  String.raw`(?:\b(?:${TEXTS})(?:['\u2019]s)?|${ACRONYM}|\b(?:Stat|Gen|Civ|Reg|Ann)\.|\b(?:its|their|Title \d+,|Chapter \d+,))\)?\s*\(?$`,
  'u',
);
const LAW_NEARBY = new RegExp(
  String.raw`\b(?:${LAWS}|GDPR|CCPA|SCCs?|U\.?S\.?C|C\.?F\.?R)\b|\b(?:[Ii]n|[Uu]nder) the ${NAME}(?:${TEXTS}),\s*$`,
  'u',
);
const AMENDS = /\b(?:amendment|addendum|rider|supplement|changelog|release notes|changes)\b/i;
const JOINED = /^,?\s*(?:and\/or|and|or|through|to)?\s*$/;

/** Those of the mentions, which are in order, that mean the text's own sections. */
export function ownMentions(mentions: readonly Mention[], outline: Outline): Attributed[] {
  const isOwnName = ownNames(outline);
  const verdicts: ('own' | 'other' | undefined)[] = [];
  const containers = new Map<Mention, Mention>();
  // "Section 2 and Section 3 of the Plan": what follows the last speaks for all.
  for (const [index, mention] of [...mentions.entries()].reverse()) {
    const next = mentions[index + 1];
    const between =
      next?.block === mention.block ? mention.block.passage.text.slice(mention.end, next.start) : '.';
    const inside = between.length < 12 && /^\s+(?:of|in)\s+(?:this\s+)?$/i.test(between);
    if (inside && next) containers.set(mention, next);
    const passed = inside || (between.length < 12 && JOINED.test(between));
    verdicts[index] = namedBefore(mention)
      ? 'other'
      : passed
        ? verdicts[index + 1]
        : namedAfter(mention, isOwnName);
    if (isThis(mention)) verdicts[index] = 'own';
  }

  const key = ({ word, items }: Mention): string =>
    `${word} ${/^[^(]*/.exec(items[0]?.number ?? '')?.[0] ?? ''}`;
  const foreign = new Set(mentions.filter((_, index) => verdicts[index] === 'other').map(key));
  const words = new Set(outline.parts.map(({ label }) => label?.word));
  const usual = mentions.some(
    ({ word }, index) => /section|clause/.test(word) && verdicts[index] !== 'other',
  );
  // Beside "sections" of its own, the "clauses" of a text are most likely the Standard Contractual Clauses.
  const borrowed =
    mentions.some(({ word }) => word === 'section') &&
    outline.blocks.some(({ passage }) => /Contractual Clauses|\bSCCs/.test(passage.text));
  const familiar = (word: string): boolean =>
    words.has(word) ||
    word === 'section' ||
    (word === 'clause' ? !borrowed : !usual && !isScheduleWord(word) && word !== 'part');
  const amends = AMENDS.test(outline.title ?? outline.blocks[0]?.passage.text.slice(0, 100) ?? '');

  return mentions.flatMap((mention, index): Attributed[] => {
    if (verdicts[index] === 'other') return [];
    const unsure = amends || foreign.has(key(mention)) || !familiar(mention.word) || nearLaw(mention);
    return [
      {
        ...mention,
        within: containers.get(mention),
        self: isThis(mention),
        doubtful: !verdicts[index] && unsure,
      },
    ];
  });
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

function namedBefore(mention: Mention): boolean {
  const leadsAway = nearby(mention.block.links, mention.start).some(
    (link) => overlaps(link, mention) && !link.target.text.startsWith('#'),
  );
  return leadsAway || (!inCapitals(mention) && NAMED_BEFORE.test(before(mention, 40)));
}

function namedAfter(mention: Mention, isOwnName: (name: string) => boolean): 'own' | 'other' | undefined {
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
function ownNames({ blocks, title }: Outline): (name: string) => boolean {
  const names = new Set([titleKey(title)]);
  for (const { passage } of blocks) {
    for (const [, name = ''] of passage.text.matchAll(
      /\b[Tt]h(?:is|ese)\s+["\u201c]?(\p{Lu}\p{L}+(?: (?:of )?\p{Lu}\p{L}+){0,5})/gu,
    )) {
      names.add(titleKey(name));
    }
  }
  return (name) => {
    const capitalised = /^\p{Lu}\p{L}+(?: (?:of )?\p{Lu}\p{L}+)*/u.exec(name)?.[0];
    return capitalised !== undefined && names.has(titleKey(capitalised));
  };
}

/** Whether its sentence names a law, or begins with another document. */
function nearLaw(mention: Mention): boolean {
  const { block, end } = mention;
  const head = before(mention, 300).replace(/^.*\p{Ll}[.;]\s/su, '');
  const tail = block.passage.text.slice(end, end + 60).replace(/[.;]\s.*/s, '');
  return LAW_NEARBY.test(head) || LAW_NEARBY.test(tail);
}
