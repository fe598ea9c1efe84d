import { filterVisibleWords, isWord, joinWordTexts, type Paragraph, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import { isRenested, type AlignmentSide, type AlignmentStep } from './alignment.js';
import { sliceWords } from './edits.js';

type RedlineStatus = 'same' | 'changed' | 'added' | 'removed' | 'moved';

/** A piece of a paragraph with one status. Its text begins with a space if one precedes it. */
export interface RedlineRun {
  status: 'same' | 'added' | 'removed';
  text: string;
}

export interface MarkedParagraph extends Pick<Paragraph, 'kind' | 'depth' | 'label'> {
  status: RedlineStatus;
  /** The heading or list item that the paragraph used to be under, if it moved without its section. */
  movedFrom?: string;
  runs: RedlineRun[];
}

export interface RedlineSection {
  /** The heading is absent for the text before the first heading. */
  heading?: MarkedParagraph;
  status: RedlineStatus;
  /** This is set if the section moved. It is the heading that the section used to follow, or "" if it came first. */
  followed?: string;
  /** The section still follows that heading, which has moved too. */
  along?: boolean;
  paragraphs: MarkedParagraph[];
}

/** A text with its changes marked. It is plain data, and holds no reference to the files. */
export interface Redline {
  sections: RedlineSection[];
  words: { added: number; removed: number };
  /** Some of the words are replaced with asterisks. */
  masked?: true;
  /** The texts differ in what may have no mark: a part that cannot be read, or the numbers, keys or nesting of the words. */
  unmarked?: 'unread' | 'layout';
}

export function toRedline(steps: readonly AlignmentStep[]): Redline {
  const sections: RedlineSection[] = [];
  let movedHeading: Paragraph | undefined;
  for (const { step, paragraph } of steps.flatMap((step) =>
    markParagraphs(step).map((paragraph) => ({ step, paragraph })),
  )) {
    let section = sections.at(-1);
    if (paragraph.kind === 'heading' || !section) {
      section = { status: 'same', paragraphs: [] };
      sections.push(section);
    }
    if (paragraph.kind === 'heading') {
      section.heading = paragraph;
      if (step.moved) {
        section.followed = getHeadingText(step.before.earlierHeading);
        if (movedHeading && movedHeading === step.before.earlierHeading) section.along = true;
      }
      movedHeading = step.moved ? step.before.heading : undefined;
      continue;
    }
    // A paragraph that moved together with its heading does not count as moved.
    if (step.moved && section.followed === undefined) {
      Object.assign(paragraph, { status: 'moved', movedFrom: getHeadingText(step.before.heading) });
    } else if (isRenested(step)) {
      const { parent, lead, heading } = step.before;
      Object.assign(paragraph, { status: 'moved', movedFrom: getHeadingText(parent ?? lead ?? heading) });
    }
    section.paragraphs.push(paragraph);
  }
  for (const section of sections) section.status = computeSectionStatus(section);

  const count = (side: 'before' | 'after', part: 'removed' | 'added'): number =>
    steps.flatMap((step) =>
      step.edits.flatMap((edit) => sliceWords(step[side].words, edit[part]).filter(isWord)),
    ).length;
  const words = { added: count('after', 'added'), removed: count('before', 'removed') };
  const hasMaskedWords = (side: AlignmentSide): boolean =>
    side.words.some(({ masked }) => masked !== undefined);
  const isMasked = steps.some(({ before, after }) => hasMaskedWords(before) || hasMaskedWords(after));
  return { sections, words, ...(isMasked && { masked: true }) };
}

/** Returns the current text of a heading or paragraph, or its old text if it was removed. */
export function toUnmarkedText({ status, label, runs }: MarkedParagraph): string {
  const kept = runs.filter((run) => status === 'removed' || run.status !== 'removed');
  return `${label ?? ''} ${kept
    .map(({ text }) => text)
    .join('')
    .trim()}`.trim();
}

function getHeadingText(heading: Paragraph | undefined): string {
  return joinWordTexts(filterVisibleWords(heading?.words ?? []));
}

function computeSectionStatus({ heading, followed, paragraphs }: RedlineSection): RedlineStatus {
  if (followed !== undefined) return 'moved';
  const [status = 'same', other] = new Set(
    [...(heading ? [heading] : []), ...paragraphs].map((each) => each.status),
  );
  return other || status === 'moved' ? 'changed' : status;
}

/** Returns the later paragraphs of a step, each with its share of the edits, or else the removed paragraph. */
function markParagraphs({ before, after, edits }: AlignmentStep): MarkedParagraph[] {
  let [start, index] = [0, 0];
  return (after.paragraphs.length > 0 ? after : before).paragraphs.map(({ kind, depth, label, words }) => {
    const runs: RedlineRun[] = [];
    const take = (status: RedlineRun['status'], side: AlignmentSide, span: Span): void => {
      // The target of a link is shown only if it changed.
      const text = sliceWords(side.words, span)
        .map((word) => formatWord(word, status !== 'same'))
        .join('');
      if (text !== '') runs.push({ status, text });
    };
    const end = Math.min(start + words.length, after.words.length);
    let at = start;
    for (
      let edit = edits[index];
      edit && (edit.added.start < end || edit.added.end === end);
      edit = edits[++index]
    ) {
      const { removed, added } = edit;
      take('same', after, { start: at, end: added.start });
      if (added.start >= start) take('removed', before, removed);
      at = Math.min(added.end, end);
      take('added', after, { start: Math.max(added.start, start), end: at });
      // The added words continue into the next paragraph.
      if (added.end > end) break;
    }
    take('same', after, { start: at, end });
    start = end;

    const [only = 'same', other] = new Set(runs.map(({ status }) => status));
    return { kind, depth, label, status: other ? 'changed' : only, runs };
  });
}

function formatWord({ text, masked = text, spaced, role }: Word, withTargets: boolean): string {
  if (role === 'target') return withTargets ? ` \u27e8${masked}\u27e9` : '';
  return `${spaced ? ' ' : ''}${masked}`;
}
