import { fastFlatMap, groupBy } from '../../../shared/collections.js';
import type { Location } from '../../../shared/finding.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import { findClosestChoice } from '../../../shared/strings/phrases.js';
import { COMPONENT, listEmphasisMarks } from '../../../text/outline/common-form.js';
import { BODY_LEVEL } from '../../../text/outline/model.js';
import { findPartAtOffset, listPartAndAncestors } from '../../../text/outline/outline.js';
import type { Block } from '../../../text/readers/content.js';
import { toSourceSpan } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import { findCapitalisedPhrases, isExplained } from './capitalised.js';
import {
  findHeadwordDefinitions,
  findQuotedDefinitions,
  findQuotedPhrases,
  isPronoun,
  type TermDefinition,
  type TermOccurrence,
} from './definitions.js';
import { findRedefinitions } from './redefinitions.js';
import { findTermUses, toTermKey } from './uses.js';

const DEFINED_ELSEWHERE =
  /\b(?:terms?|words?|variables?)\b[^.]{0,120}\b(?:not (?:otherwise |specifically )?defined|meanings?\b[^.]{0,60}\b(?:in|on|under) (?:the|an?|our|your)\s+\p{Lu})|\bterms (?:that|which) are defined in (?:the|our)\b|\bundefined (?:capitalized |capitalised )?terms/iu;
const INTRODUCED =
  /\((?:the |an? )?(\p{Lu}[^()]{1,50})\)|(\p{Lu}\p{Ll}+(?:[ -]\p{Lu}\p{Ll}+){0,4})(?::| means| refers|,? \(?as defined)/gu;
const SUPPLEMENT =
  /\b(?:addendum|amendment|supplement(?:al)?|additional|data processing|order form|statement of work)\b/i;

export function checkTerms(text: SourceText): TermProblem[] {
  const { blocks, commonForm } = text.outline;
  const quoted = fastFlatMap(blocks, findQuotedPhrases);
  const listMarked = (strong: boolean): TermOccurrence[] =>
    commonForm ? blocks.flatMap((block) => findMarkedTerms(block, strong)) : [];
  const definitions: TermDefinition[] = [
    ...listMarked(true).map((each) => ({ ...each, form: 'markup' as const, group: each })),
    ...findQuotedDefinitions(quoted),
    ...(commonForm
      ? []
      : blocks.flatMap((block) => findHeadwordDefinitions(block, isInGlossary(block, text)))),
  ].sort((a, b) => toSourceSpan(a.block.passage, a).start - toSourceSpan(b.block.passage, b).start);
  const byTerm = groupBy(definitions, ({ term }) => toTermKey(term));
  const hasExternalDefinitions = blocks.some(
    ({ passage, form }) =>
      form?.included ??
      (COMPONENT.test(passage.text) ||
        (/defined|meaning/i.test(passage.text) && DEFINED_ELSEWHERE.test(passage.text))),
  );
  const undefinedUses = commonForm
    ? findUndefinedInCommonForm(listMarked(false), byTerm, hasExternalDefinitions, text)
    : hasExternalDefinitions || SUPPLEMENT.test(text.outline.title ?? '')
      ? []
      : findUndefinedInProse(quoted, byTerm, text);
  const suggestions = [...byTerm.values()].slice(0, 300).flatMap(([first]) => first?.term ?? []);
  return [
    ...findRedefinitions(definitions, text.outline).map(([first, again]): TermProblem => ({
      kind: 'twice',
      ...locateTerm(again, text),
      first: locateTerm(first, text).at,
    })),
    ...findUnusedTerms(definitions, text),
    ...undefinedUses.map((use): TermProblem => ({
      kind: 'undefined',
      ...locateTerm(use, text),
      near: findSimilarTerm(use.term, suggestions),
    })),
  ];
}

function isInGlossary({ passage }: Block, { outline }: SourceText): boolean {
  const part = findPartAtOffset(outline, toSourceSpan(passage, { start: 0, end: 1 }).start);
  return /^(?:definitions|defined terms|glossary)\b/i.test(
    listPartAndAncestors(part).find(
      ({ title, kind, level }) => title && (kind === 'section' || level < BODY_LEVEL - 1),
    )?.title ?? '',
  );
}

function locateTerm(
  { term, block, ...span }: TermOccurrence,
  text: SourceText,
): Pick<TermProblem, 'at' | 'term'> {
  return { at: text.at(span, block), term };
}

function findMarkedTerms(block: Block, strong: boolean): TermOccurrence[] {
  return listEmphasisMarks(block, strong).flatMap(({ start, end }) => {
    const term = block.passage.text.slice(start, end).replace(/\s+/g, ' ').replace(/[,.]$/, '').trim();
    return /\p{L}/u.test(term) && !/[/@"\u201c]|(?:\s\S+){9}/.test(term) ? [{ term, block, start, end }] : [];
  });
}

function findSimilarTerm(term: string, defined: readonly string[]): string | undefined {
  const near = findClosestChoice(term, defined);
  return near?.split(' ').length === term.split(' ').length && Math.abs(near.length - term.length) < 3
    ? near
    : undefined;
}

function findUnusedTerms(definitions: readonly TermDefinition[], text: SourceText): TermProblem[] {
  // A signature page in the front matter uses terms too, and so may a heading in Common Form.
  const fields = text.content.fields
    .filter(({ trail }) => /^signature/i.test(trail[0] ?? ''))
    .map(({ value }): Block => ({ passage: value, links: [], marks: [] }));
  const uses = findTermUses(definitions, [
    ...text.outline.blocks.filter(({ level }) => level === undefined || text.outline.commonForm),
    ...fields,
  ]);
  const isUsed = ({ term, form }: TermDefinition): boolean => {
    const use = uses.get(toTermKey(term));
    // In '"Object code" means', the capital only begins the sentence.
    const allowsLowerCase =
      /^\p{Ll}/u.test(term) || (form !== 'brackets' && !/.\p{Lu}/u.test(term)) || /^\S+ \p{Ll}+$/u.test(term);
    return use === 'proper' || isPronoun(term) || (use === 'lower' && allowsLowerCase);
  };
  const usedGroups = new Set(definitions.filter(isUsed).map(({ group }) => group));
  const terms = [...groupBy(definitions, ({ term }) => toTermKey(term)).values()];
  const unusedDefinitions = terms.flatMap((each) =>
    each.some((one) => usedGroups.has(one.group) || isQuotation(one) || /\w\(\w{2}|\//.test(one.term))
      ? []
      : (each[0] ?? []),
  );
  // A cover page or a glossary defines terms for another text to use, and so does a clause that is one definition.
  const [only, more] = text.outline.blocks.filter(({ level }) => level === undefined);
  const isDefinition =
    !more &&
    terms.length === 1 &&
    /^\W{0,2} means /.test(only?.passage.text.slice(definitions[0]?.end) ?? '');
  if (isDefinition || (unusedDefinitions.length > 2 && unusedDefinitions.length > terms.length / 2)) {
    return [];
  }
  return unusedDefinitions.map((each) => ({
    kind: 'unused',
    ...locateTerm(each, text),
    inLowerCase: uses.has(toTermKey(each.term)),
  }));
}

/** Tells whether a definition in Common Form's markup only quotes the words of a law or another document. */
function isQuotation({ form, block: { passage }, start, end }: TermDefinition): boolean {
  const [before, after] = [
    passage.text.slice(Math.max(0, start - 200), start),
    passage.text.slice(end, end + 120),
  ];
  const sentence = before.replace(/^.*\.\s/s, '') + after.replace(/\.\s.*/s, '');
  return (
    form === 'markup' &&
    !/^\s*(?:\)|means\b)/.test(after) &&
    /\b(?:defined|described) in\b|\bRule \d|\bAct\b/.test(sentence)
  );
}

/** Returns the first use of each term that has no definition. */
function findUndefinedInCommonForm(
  uses: readonly TermOccurrence[],
  defined: ReadonlyMap<string, unknown>,
  hasExternalDefinitions: boolean,
  { outline, format }: SourceText,
): TermOccurrence[] {
  const undefinedUses = [...groupBy(uses, ({ term }) => toTermKey(term))].flatMap(([key, [first]]) =>
    first && !defined.has(key) ? [first] : [],
  );
  // A clause or an addendum is written to be part of another form, which defines its terms.
  const hasOneTopPart = format.kind === 'data' && outline.parts.filter(({ parent }) => !parent).length === 1;
  const isClause = defined.size === 0 && (hasOneTopPart || undefinedUses.length > 2);
  const usesExternalTerms =
    format.commonForm === 'optional' &&
    undefinedUses.length > Math.max(defined.size / 3, Math.min(defined.size, 2));
  return hasExternalDefinitions || isClause || usesExternalTerms ? [] : undefinedUses;
}

function findUndefinedInProse(
  quoted: readonly TermOccurrence[],
  defined: ReadonlyMap<string, unknown>,
  { outline }: SourceText,
): TermOccurrence[] {
  if (defined.size < 2) return [];
  const phrases = groupBy(fastFlatMap(outline.blocks, findCapitalisedPhrases), ({ term }) => toTermKey(term));
  if (phrases.size === 0) return [];
  const introduced = outline.blocks.flatMap((block) => [
    ...block.marks.map(({ start, end }) => block.passage.text.slice(start, Math.min(end, start + 100))),
    ...(block.cell ? [block.passage.text.slice(0, 100)] : []),
    ...findAllMatches(block.passage.text, INTRODUCED).map(([, a, b]) => a ?? b ?? ''),
  ]);
  const explained = new Set([
    ...defined.keys(),
    ...[...quoted.map(({ term }) => term), ...introduced].map(toTermKey),
  ]);
  const titles = new Set(
    [outline.title ?? '', ...outline.parts.map(({ title = '' }) => title)].map(toTermKey),
  );
  // "Acme Services" is a defined term with a name before it, and "Customer Personal Data" is made of two.
  const isKnown = (words: readonly string[]): boolean =>
    explained.has(words.join(' ')) || (words.length > 1 && isKnown(words.slice(1)));
  // "The Services" is short for the defined "Acme Services".
  const shortened = new Set([...defined.keys()].map((key) => key.replace(/^\S+ /, '')));
  const undefinedUses = [...phrases].flatMap(([key, uses]) =>
    isKnown(key.split(' ')) || titles.has(key) || shortened.has(key) || uses.some(isExplained)
      ? []
      : (uses[0] ?? []),
  );
  // If many terms are undefined, the text is one of a set that share their definitions.
  return undefinedUses.length > Math.max(2, defined.size / 4) ? [] : undefinedUses;
}

export type TermProblem = { at: Location; term: string } & (
  | { kind: 'undefined'; near?: string }
  | { kind: 'twice'; first: Location }
  | { kind: 'unused'; inLowerCase?: boolean }
);
