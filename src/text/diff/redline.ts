import { isWord, textOf, visible, type Paragraph, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import type { Side, Step } from './alignment.js';
import { wordsIn } from './edits.js';

type Status = 'same' | 'changed' | 'added' | 'removed' | 'moved';

/** A stretch of a paragraph. Its text begins with a space where one comes before it. */
export interface Run {
  status: 'same' | 'added' | 'removed';
  text: string;
}

export interface MarkedParagraph extends Pick<Paragraph, 'kind' | 'depth' | 'label'> {
  status: Status;
  /** For one that has moved by itself: the heading that it stood under. */
  movedFrom?: string;
  runs: Run[];
}

export interface Section {
  /** Absent for what comes before the first heading. */
  heading?: MarkedParagraph;
  status: Status;
  /** For one that has moved: the heading that it came after, or "" if it came first. */
  followed?: string;
  /** It still follows that one, which has moved too. */
  along?: boolean;
  paragraphs: MarkedParagraph[];
}

/** A text with its changes marked. It is plain data, and keeps nothing of the files. */
export interface Redline {
  sections: Section[];
  words: { added: number; removed: number };
  /** Stars stand for some of its words. */
  masked?: true;
}

export function toRedline(steps: readonly Step[]): Redline {
  const sections: Section[] = [];
  let movedHeading: Paragraph | undefined;
  for (const { step, paragraph } of steps.flatMap((step) =>
    marked(step).map((paragraph) => ({ step, paragraph })),
  )) {
    let section = sections.at(-1);
    if (paragraph.kind === 'heading' || !section) {
      section = { status: 'same', paragraphs: [] };
      sections.push(section);
    }
    if (paragraph.kind === 'heading') {
      section.heading = paragraph;
      if (step.moved) {
        section.followed = titleOf(step.before.earlierHeading);
        if (movedHeading && movedHeading === step.before.earlierHeading) section.along = true;
      }
      movedHeading = step.moved ? step.before.heading : undefined;
      continue;
    }
    // A paragraph that went along with its heading has not moved.
    if (step.moved && section.followed === undefined) {
      Object.assign(paragraph, { status: 'moved', movedFrom: titleOf(step.before.heading) });
    }
    section.paragraphs.push(paragraph);
  }
  for (const section of sections) section.status = statusOf(section);

  const count = (side: 'before' | 'after', part: 'removed' | 'added'): number =>
    steps.flatMap((step) =>
      step.edits.flatMap((edit) => wordsIn(step[side].words, edit[part]).filter(isWord)),
    ).length;
  const words = { added: count('after', 'added'), removed: count('before', 'removed') };
  const hides = (side: Side): boolean => side.words.some(({ masked }) => masked !== undefined);
  const isMasked = steps.some(({ before, after }) => hides(before) || hides(after));
  return { sections, words, ...(isMasked && { masked: true }) };
}

/** A heading or paragraph as it now reads, or as it read if it was removed. */
export function plainText({ status, label, runs }: MarkedParagraph): string {
  const kept = runs.filter((run) => status === 'removed' || run.status !== 'removed');
  return `${label ?? ''} ${kept
    .map(({ text }) => text)
    .join('')
    .trim()}`.trim();
}

function titleOf(heading: Paragraph | undefined): string {
  return textOf(visible(heading?.words ?? []));
}

function statusOf({ heading, followed, paragraphs }: Section): Status {
  if (followed !== undefined) return 'moved';
  const [status = 'same', other] = new Set(
    [...(heading ? [heading] : []), ...paragraphs].map((each) => each.status),
  );
  return other || status === 'moved' ? 'changed' : status;
}

/** The paragraphs of a step as they now are, each with its share of the edits; or the one that was removed. */
function marked({ before, after, edits }: Step): MarkedParagraph[] {
  let [start, index] = [0, 0];
  return (after.paragraphs.length > 0 ? after : before).paragraphs.map(({ kind, depth, label, words }) => {
    const runs: Run[] = [];
    const take = (status: Run['status'], side: Side, span: Span): void => {
      // Where a link leads is shown only if that changed.
      const text = wordsIn(side.words, span)
        .map((word) => written(word, status !== 'same'))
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
      // What it adds runs on into the next paragraph.
      if (added.end > end) break;
    }
    take('same', after, { start: at, end });
    start = end;

    const [only = 'same', other] = new Set(runs.map(({ status }) => status));
    return { kind, depth, label, status: other ? 'changed' : only, runs };
  });
}

function written({ text, masked = text, spaced, role }: Word, withTargets: boolean): string {
  if (role === 'target') return withTargets ? ` \u27e8${masked}\u27e9` : '';
  return `${spaced ? ' ' : ''}${masked}`;
}
