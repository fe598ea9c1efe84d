// This module finds definitions in ordinary prose: (the "Term"), "Term" means, and the entries of a glossary.

import { listEmphasisMarks } from '../../../text/outline/common-form.js';
import type { Block } from '../../../text/readers/content.js';
import type { Span } from '../../../text/readers/passage.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import { isCodeOrStruck } from '../parts-and-spans.js';

/** One appearance of a term. Its span is relative to the block's text. */
export interface TermOccurrence extends Span {
  term: string;
  block: Block;
}

export interface TermDefinition extends TermOccurrence {
  /** The way in which the term is defined. A `pointer` only states where the meaning is given. */
  form: 'brackets' | 'means' | 'pointer' | 'markup';
  /** Terms that are defined together, as synonyms, share this object. */
  group: object;
  /** This is true if the definition applies only to its own section. */
  local?: boolean;
}

const QUOTED =
  /["\u201c]([^\s"\u201c\u201d][^"\u201c\u201d]{0,70}?)[,.]?(?:["\u201d]|\u201c(?=\)))|(?<![\p{L}\d])['\u2018](\p{Lu}[^'\u2018\u2019]{0,70})['\u2019](?!\p{L})/gu;
const SYNONYM_SEPARATOR =
  /^[\s,;]*(?:\(?(?:and\/or|and|or)\s+)?(?:(?:the|an?|each|collectively|together|individually)[\s,]+){0,4}$/i;
const MEANS =
  /^\)?,?\s*(?:\([^()]{0,80}\),?\s*)?(?:(?:each|collectively|together|all),?\s+)?(?:(?:shall|will)\s+)?(?:(?<means>means?|refers?(?:,? collectively,?)? to|(?:is|are) defined as)|(?:ha(?:s|ve) the (?:same )?meaning|(?:is|are) (?:as )?defined (?:in|below|above)))\b/;
const BRACKET_LEAD_IN =
  /\((?:[^()]{0,160}?(?:^|[\s,]))??(?:the|an?|this|these|each|as|your|our|collectively,?|together,?|individually,?|hereinafter,?|hereafter,?|called)\s+$|\(\s*$/i;
const EXAMPLE =
  /\((?:e\.g|i\.e|see\b|such as|for (?:example|instance)|including|like\b|as (?:defined|described)|also known|[^()]*\b(?:click|select|tap|press|mark|label|under|on|in|via|using|with)\w* (?:as |the |an? )?$)[^()]*$/i;
const AFTER_NUMBER =
  /\b(?:section|clause|article|paragraph|schedule|exhibit|annex|appendix)s? [\w.()]+\s*\(\s*$|(?:\d|\b(?:and|or) [a-z])(?:\s+(?:above|below))?\s*\(\s*$/i;
const POINTS_BACK =
  /^[^.]*\b(?:identified|named|defined|described)\b[^.]{0,20}\b(?:above|preamble|background|recitals|(?:introductory|first|opening) paragraph)\b/;
const LOCAL_SCOPE =
  /\b(?:for (?:the )?purposes? of|in|under) (?:this|the (?:preceding|foregoing|following)) (?:(?:sub)?(?:section|clause|paragraph)|article|definition|sentence|part)\b/i;

export function isPronoun(term: string): boolean {
  return /^(?:you|your|yours|we|us|our|i|me|my)$/i.test(term);
}

/** Finds every phrase that a block has in quotation marks. */
export function findQuotedPhrases(block: Block): TermOccurrence[] {
  return findAllMatches(block.passage.text, QUOTED).flatMap(({ 0: whole, 1: double, 2: single, index }) => {
    const term = (double ?? single ?? '').replace(/\s+/g, ' ').trim();
    return isCodeOrStruck(block, index) ? [] : [{ term, block, start: index, end: index + whole.length }];
  });
}

/** Finds bold terms that "means" follows. In a `glossary`, a colon after an opening bold or quoted term is enough. */
export function findHeadwordDefinitions(block: Block, glossary: boolean): TermDefinition[] {
  const { text } = block.passage;
  const quoted = glossary ? /^["\u201c][^"\u201d]{1,70}["\u201d](?=:)/.exec(text)?.[0] : undefined;
  const spans = quoted
    ? [{ start: 1, end: quoted.length - 1 }]
    : block.level
      ? []
      : listEmphasisMarks(block, true);
  return spans.flatMap(({ start, end }): TermDefinition[] => {
    const term = text
      .slice(start, Math.min(end, start + 80))
      .replace(/:\s*$/, '')
      .trim();
    const after = text.slice(start + term.length, start + term.length + 140);
    const isGlossaryEntry =
      glossary && start <= 1 && /^["\u201d]?:\s+\p{Ll}/u.test(after) && !/^\d/.test(block.label ?? '');
    const form = isGlossaryEntry
      ? 'means'
      : /^\s+(?:shall )?(?:means?|has the meaning)\b/.test(after)
        ? detectDefinitionForm('', after)
        : undefined;
    const startsSentence = /(?:^|[.:;)\d]\s+|\n)$/.test(text.slice(Math.max(0, start - 4), start)) || quoted;
    return form && startsSentence && /^\p{Lu}[^"\u201c.]*$/u.test(term) && term.split(' ').length <= 7
      ? [{ term, block, start, end: start + term.length, form, group: {} }]
      : [];
  });
}

export function findQuotedDefinitions(quoted: readonly TermOccurrence[]): TermDefinition[] {
  const groups: TermOccurrence[][] = [];
  for (const each of quoted) {
    const last = groups.at(-1)?.at(-1);
    const joined =
      last?.block === each.block &&
      each.start - last.end < 60 &&
      SYNONYM_SEPARATOR.test(each.block.passage.text.slice(last.end, each.start));
    if (joined) groups.at(-1)?.push(each);
    else groups.push([each]);
  }
  return groups.flatMap((group) => {
    const [first, last] = [group[0], group.at(-1)];
    if (!first || !last) return [];
    const { text } = first.block.passage;
    const [before, after] = [
      text.slice(Math.max(0, first.start - 200), first.start),
      text.slice(last.end, last.end + 140),
    ];
    const form = detectDefinitionForm(before, after);
    const terms = group.filter(
      ({ term }) => term.split(' ').length <= 7 && /^[\p{Lu}\d]/u.test(term) && /\p{L}/u.test(term),
    );
    const local = LOCAL_SCOPE.test(before);
    return form
      ? terms.map((each) => ({
          ...each,
          start: each.start + 1,
          end: each.start + 1 + each.term.length,
          form,
          group,
          local,
        }))
      : [];
  });
}

function detectDefinitionForm(before: string, after: string): TermDefinition['form'] | undefined {
  const verb = MEANS.exec(after);
  if (verb) return verb.groups?.means && !POINTS_BACK.test(after) ? 'means' : 'pointer';
  const closesBracket = /^\s*\)|^,? (?:and|or|which)\b[^()]{0,100}["\u201d]\)/.test(after);
  return closesBracket && BRACKET_LEAD_IN.test(before) && !EXAMPLE.test(before) && !AFTER_NUMBER.test(before)
    ? 'brackets'
    : undefined;
}
