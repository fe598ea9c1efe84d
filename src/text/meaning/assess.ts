import { isPaired, type AlignmentStep } from '../diff/alignment.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { filterVisibleWords, isWord, type Word } from '../prose/model.js';
import { createMeaningContext, type MeaningContext } from './context.js';
import { describeUnexplained } from './edit-shifts.js';
import { createExplainer, type ComparedText, type Explainer, type Unexplained } from './harmless/explain.js';
import { SHIFT_KINDS, type Assessment, type Shift } from './model.js';
import { createMoveChecker, createWholeParagraphChecker, findRenamedField } from './paragraph-shifts.js';
import { listSubstantiveWords } from './word-filters.js';

export interface AssessedSteps {
  assessment: Assessment;
  /** The shifts in the order of the text, each with its step. */
  stepOfShift: ReadonlyMap<Shift, AlignmentStep>;
  context: MeaningContext;
}

/** Below this many new words, no text counts as rewritten. */
const MIN_REWRITE_WORDS = 20;
/** More paragraphs than this that change in a row have not merely been split or joined. */
const MAX_REGROUPED = 40;

/**
 * Finds the changes between two aligned texts that are not known to be harmless. Mentions of `editionNames`, their own
 * editions, are ignored. `isListed` looks a word up in the dictionary.
 */
export function assessChanges(
  steps: readonly AlignmentStep[],
  texts: readonly [ComparedText, ComparedText],
  editionNames: readonly string[],
  isListed: (word: string) => boolean,
): AssessedSteps {
  const [{ prose: before }, { prose: after }] = texts;
  const context = createMeaningContext(before, after, editionNames);
  const explain = createExplainer(steps, texts, context, isListed);
  const regrouped = findRegrouped(steps, explain);
  const [findWholeShifts, findMoveShifts] = [createWholeParagraphChecker(steps), createMoveChecker(steps)];

  const stepOfShift = new Map<Shift, AlignmentStep>();
  let lastPosition: readonly Word[] = after.paragraphs[0]?.words.slice(0, 1) ?? [];
  for (const step of steps) {
    const unexplained = regrouped.has(step) ? undefined : explain(step);
    const found = isPaired(step)
      ? [
          ...findMoveShifts(step),
          ...findRenamedField(step),
          ...(unexplained ? describeUnexplained(step, unexplained, context) : []),
        ]
      : unexplained && !isEmpty(unexplained)
        ? findWholeShifts(step)
        : [];
    for (const { at, ...shift } of found) {
      // What was removed is shown at the end of what came before it.
      const words = at.length > 0 ? at : lastPosition;
      const [first = words[0], ...rest] = filterVisibleWords(words);
      const file = (at.length > 0 ? first : step.before.words[0])?.file;
      const region =
        first && after.locate({ start: first.start, end: Math.max(first.end, rest.at(-1)?.end ?? 0) });
      stepOfShift.set({ ...shift, ...(file !== undefined && { file }), region }, step);
    }
    if (step.after.words.length > 0) lastPosition = step.after.words.filter(isWord).slice(-1);
  }
  const assessment = {
    shifts: [...stepOfShift.keys()].sort(compareWeights),
    english: context.english,
    rewritten: computeRewrittenPercent(steps),
  };
  return { assessment, stepOfShift, context };
}

function compareWeights(a: Shift, b: Shift): number {
  const getSize = ({ unsure, removed, added }: Shift): number => (unsure ? removed.length + added.length : 0);
  return (
    Number(a.unsure ?? false) - Number(b.unsure ?? false) ||
    SHIFT_KINDS.indexOf(a.kind) - SHIFT_KINDS.indexOf(b.kind) ||
    getSize(b) - getSize(a)
  );
}

/** Finds the runs of steps whose paragraphs were split or joined in a way that the alignment did not follow. */
function findRegrouped(steps: readonly AlignmentStep[], explain: Explainer): Set<AlignmentStep> {
  const runs: AlignmentStep[][] = [[]];
  for (const step of steps) {
    if (step.edits.length > 0 && !step.moved) runs.at(-1)?.push(step);
    else if (runs.at(-1)?.length) runs.push([]);
  }
  const isRegrouped = (run: readonly AlignmentStep[]): boolean => {
    if (run.length < 2 || run.length > MAX_REGROUPED || run.every(isPaired)) return false;
    const [before, after] = (['before', 'after'] as const).map((side) => ({
      paragraphs: run.flatMap((step) => step[side].paragraphs),
      words: run.flatMap((step) => step[side].words),
    }));
    return before !== undefined && after !== undefined && isEmpty(explain({ before, after }));
  };
  return new Set(runs.filter(isRegrouped).flat());
}

function isEmpty({ edits, links, redirected }: Unexplained): boolean {
  return edits.length + links.length + redirected.length === 0;
}

/** Returns the percentage of new words, or undefined unless most old words are gone and most words are new. */
function computeRewrittenPercent(steps: readonly AlignmentStep[]): number | undefined {
  const countWords = (words: (step: AlignmentStep) => readonly Word[]): number =>
    steps.reduce((sum, step) => sum + listSubstantiveWords(words(step)).length, 0);
  const countChanged = (side: 'before' | 'after', part: keyof WordEdit): number =>
    countWords((step) => step.edits.flatMap((edit) => sliceWords(step[side].words, edit[part])));
  const addedCount = countChanged('after', 'added');
  if (addedCount < MIN_REWRITE_WORDS) return undefined;
  const [removedCount, totalBefore, totalAfter] = [
    countChanged('before', 'removed'),
    countWords(({ before }) => before.words),
    countWords(({ after }) => after.words),
  ];
  return 2 * removedCount > totalBefore && 2 * addedCount > totalAfter
    ? Math.floor((100 * addedCount) / totalAfter)
    : undefined;
}
