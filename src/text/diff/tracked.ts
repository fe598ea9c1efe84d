// A redline shows a moved paragraph once, and overlooks typography. Tracked changes must hold both texts exactly, so
// this module merges them anew from the same alignment.

import {
  filterVisibleWords,
  formatVisibleWords,
  getParagraphText,
  joinWordTexts,
  type Paragraph,
  type Word,
} from '../prose/model.js';
import { isPaired, type AlignmentStep } from './alignment.js';
import { pairCells, splitRow, type CellPair } from './cells.js';
import { diffWords, sliceWords } from './edits.js';
import type { ParagraphLayout, RedlineRun, RunStatus, TrackedParagraph } from './model.js';
import type { Places } from './places.js';
import { appendToRuns, getSpaceBefore } from './runs.js';

/** A word, a label or, if `ends` is set, the end of that paragraph. */
interface Token extends Word {
  space: string;
  ends?: Paragraph;
}

type TokenVisitor = (status: RunStatus, token: Token, former?: Token) => void;

export function toTrackedParagraphs(
  steps: readonly AlignmentStep[],
  [earlier, later]: readonly [Places, Places],
): TrackedParagraph[] {
  const cells = pairCells(steps);
  const getLayout = (paragraph: Paragraph): ParagraphLayout => {
    const { kind, label, isHeader, isListing } = paragraph;
    const { indent = 0, parents = [] } = later.get(paragraph) ?? earlier.get(paragraph) ?? {};
    return {
      kind,
      indent,
      level: parents.length,
      hasLabel: label !== undefined && kind !== 'field',
      isHeader,
      isListing,
    };
  };
  const trackRow = (row: Paragraph, pairs: readonly CellPair[], end: RunStatus): TrackedParagraph => {
    const runs: RedlineRun[] = [];
    for (const [column, [a, b]] of pairs.entries()) {
      const [before, after] = [toTokens(end === 'added' ? [] : a), toTokens(end === 'removed' ? [] : b)];
      mergeTokens(before, after, (status, token, former) => {
        appendToken(runs, status, token, former, column);
      });
    }
    return { layout: getLayout(row), end, runs, links: [] };
  };
  const trackText = (before: readonly Paragraph[], after: readonly Paragraph[]): TrackedParagraph[] => {
    const tracked: TrackedParagraph[] = [];
    let runs: RedlineRun[] = [];
    const visit: TokenVisitor = (status, token, former) => {
      if (!token.ends) {
        appendToken(runs, status, token, former);
        return;
      }
      const [layout, formerLayout] = [getLayout(token.ends), former?.ends && getLayout(former.ends)];
      tracked.push({ layout, formerLayout, end: status, runs, links: [] });
      runs = [];
    };
    const [old, current] = [before.flatMap(toParagraphTokens), after.flatMap(toParagraphTokens)];
    // The last ends belong together, or a paragraph would run on into the next step.
    const [oldEnd, end] = old.length > 0 && current.length > 0 ? [old.pop(), current.pop()] : [];
    mergeTokens(old, current, visit);
    if (end) visit('same', end, oldEnd);
    return tracked;
  };
  const trackAlone = (paragraph: Paragraph, step: AlignmentStep, end: RunStatus): TrackedParagraph[] => {
    if (paragraph.kind !== 'row') {
      return end === 'added' ? trackText([], [paragraph]) : trackText([paragraph], []);
    }
    const pairs = cells.get(step) ?? splitRow(paragraph.words).map((words): CellPair => [words, words]);
    return [trackRow(paragraph, pairs, end)];
  };
  const staysInPlace = (step: AlignmentStep): boolean =>
    isPaired(step) &&
    !step.moved &&
    (cells.has(step) ||
      [...step.before.paragraphs, ...step.after.paragraphs].every(({ kind }) => kind !== 'row'));

  const stepByParagraph = new Map(
    steps.flatMap((step) =>
      [...step.before.paragraphs, ...step.after.paragraphs].map((each) => [each, step] as const),
    ),
  );
  // This takes the paragraphs of one text up to the next step that stays in place, and passes over that step.
  const createReader = (places: Places, end: 'added' | 'removed'): (() => TrackedParagraph[]) => {
    const paragraphs = [...places.keys()].filter((each) => each !== undefined);
    let at = 0;
    return () => {
      const tracked: TrackedParagraph[] = [];
      for (let paragraph = paragraphs[at]; paragraph; paragraph = paragraphs[++at]) {
        const step = stepByParagraph.get(paragraph);
        if (!step) continue;
        const own = (end === 'added' ? step.after : step.before).paragraphs;
        if (staysInPlace(step)) {
          at += own.length;
          break;
        }
        const isArrival = end === 'added' && step.moved && paragraph === own[0];
        for (const each of trackAlone(paragraph, step, end)) {
          tracked.push(
            isArrival ? { ...each, links: listChangedLinks(step), move: summariseMove(step) } : each,
          );
        }
      }
      return tracked;
    };
  };
  const [readRemoved, readAdded] = [createReader(earlier, 'removed'), createReader(later, 'added')];
  return [...steps.filter(staysInPlace), undefined].flatMap((step) => {
    const alone = [...readRemoved(), ...readAdded()];
    if (!step) return alone;
    const [pairs, [row]] = [cells.get(step), step.after.paragraphs];
    const kept =
      pairs && row
        ? [trackRow(row, pairs, 'same')]
        : trackText(step.before.paragraphs, step.after.paragraphs);
    return [
      ...alone,
      ...kept.map((each, at) => (at === 0 ? { ...each, links: listChangedLinks(step) } : each)),
    ];
  });
}

function toParagraphTokens(paragraph: Paragraph): Token[] {
  const { kind, label, words } = paragraph;
  const create = (text: string): Token => ({ text, key: text, start: 0, end: 0, spaced: false, space: '' });
  const lead = label === undefined ? [] : [label, kind === 'field' ? ': ' : '\t'].map(create);
  return [...lead, ...toTokens(words), { ...create('\n'), ends: paragraph }];
}

function toTokens(words: readonly Word[]): Token[] {
  return filterVisibleWords(words).map((word, at) => ({
    ...word,
    // Two pictures have the same text, and two kinds of quotation mark the same key.
    key: word.role === 'object' ? word.key : word.text,
    space: at > 0 ? getSpaceBefore(word) : '',
  }));
}

function mergeTokens(before: readonly Token[], after: readonly Token[], visit: TokenVisitor): void {
  let [a, b] = [0, 0];
  const keepUpTo = (end: number): void => {
    for (const token of after.slice(b, end)) visit('same', token, before[a++]);
  };
  for (const { removed, added } of diffWords(before, after)) {
    keepUpTo(added.start);
    const [lost, gained] = [sliceWords(before, removed), sliceWords(after, added)];
    const [first] = gained;
    // Words that replace others keep the space before them unmarked, as when a person types over them.
    if (first?.space && first.space === lost[0]?.space) {
      visit('same', { ...first, text: '', masked: undefined, styles: undefined });
      for (const tokens of [lost, gained]) if (tokens[0]) tokens[0] = { ...tokens[0], space: '' };
    }
    // The full stop that joins two paragraphs belongs with the first.
    const joined = lost.at(-1)?.ends && !gained.some(({ ends }) => ends) ? lost.pop() : undefined;
    for (const token of lost) visit('removed', token);
    for (const token of gained) visit('added', token);
    if (joined) visit('removed', joined);
    [a, b] = [removed.end, added.end];
  }
  keepUpTo(after.length);
}

function appendToken(
  runs: RedlineRun[],
  status: RunStatus,
  token: Token,
  former = token,
  column?: number,
): void {
  const { text, masked = former.masked ?? text, space, styles } = token;
  if (former.space !== space) {
    appendToRuns(runs, 'removed', former.space, { column });
    appendToRuns(runs, 'added', space, { column });
  }
  appendToRuns(runs, status, (former.space === space ? space : '') + masked, { styles, column });
}

function listChangedLinks({ before, after, edits }: AlignmentStep): TrackedParagraph['links'] {
  const listAddresses = (words: readonly Word[]): string =>
    joinWordTexts(words.filter(({ role }) => role === 'target'));
  return edits
    .map(({ removed, added }) => ({
      removed: listAddresses(sliceWords(before.words, removed)),
      added: listAddresses(sliceWords(after.words, added)),
    }))
    .filter(({ removed, added }) => removed !== added);
}

function summariseMove({ before, after, edits }: AlignmentStep): TrackedParagraph['move'] {
  const isHeading = before.heading === before.paragraphs[0];
  return {
    movedFrom: getParagraphText(isHeading ? before.earlierHeading : before.heading),
    edits: edits
      .map(({ removed, added }) => ({
        removed: formatVisibleWords(sliceWords(before.words, removed)),
        added: formatVisibleWords(sliceWords(after.words, added)),
      }))
      .filter(({ removed, added }) => removed !== added),
  };
}
