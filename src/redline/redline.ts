import { isWord, textOf, type Paragraph, type Word } from '../prose/model.js';
import type { Side, Step } from './alignment.js';
import { wordsIn } from './edits.js';

export type Status = 'same' | 'changed' | 'added' | 'removed' | 'moved';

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
  paragraphs: MarkedParagraph[];
}

/** A text with its changes marked. It is plain data, and keeps nothing of the files. */
export interface Redline {
  sections: Section[];
  words: { added: number; removed: number };
}

export function toRedline(steps: readonly Step[]): Redline {
  const sections: Section[] = [];
  for (const step of steps) {
    const paragraph = marked(step);
    let section = sections.at(-1);
    if (paragraph.kind === 'heading' || !section) {
      section = { status: 'same', paragraphs: [] };
      sections.push(section);
    }
    if (paragraph.kind === 'heading') {
      section.heading = paragraph;
      if (step.moved) section.followed = titleOf(step.before.earlierHeading);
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
  return { sections, words: { added: count('after', 'added'), removed: count('before', 'removed') } };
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
  return textOf(heading?.words.filter(({ role }) => role !== 'target') ?? []);
}

function statusOf({ heading, followed, paragraphs }: Section): Status {
  if (followed !== undefined) return 'moved';
  const [status = 'same', other] = new Set(
    [...(heading ? [heading] : []), ...paragraphs].map((each) => each.status),
  );
  return other || status === 'moved' ? 'changed' : status;
}

function marked({ before, after, edits }: Step): MarkedParagraph {
  const runs: Run[] = [];
  const take = (status: Run['status'], side: Side, start: number, end: number): void => {
    const words = wordsIn(side.words, { start, end });
    // Where a link leads is shown only if that changed.
    const text = words.map((word) => written(word, status !== 'same')).join('');
    if (text !== '') runs.push({ status, text });
  };
  let at = 0;
  for (const { removed, added } of edits) {
    take('same', after, at, added.start);
    take('removed', before, removed.start, removed.end);
    take('added', after, added.start, added.end);
    at = added.end;
  }
  take('same', after, at, after.words.length);

  const { kind = 'text', depth = 0, label } = after.paragraphs[0] ?? before.paragraphs[0] ?? {};
  const whole = before.words.length === 0 ? 'added' : after.words.length === 0 ? 'removed' : undefined;
  const status = whole ?? (edits.length > 0 ? 'changed' : 'same');
  return {
    kind: kind === 'heading' && after.paragraphs.length > 1 ? 'text' : kind,
    depth,
    label,
    status,
    runs,
  };
}

function written({ text, spaced, role }: Word, withTargets: boolean): string {
  if (role === 'target') return withTargets ? ` \u27e8${text}\u27e9` : '';
  return `${spaced ? ' ' : ''}${text}`;
}
