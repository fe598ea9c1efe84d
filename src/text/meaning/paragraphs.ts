// The shifts that are a whole paragraph: one that is added, removed or moved.

import type { Paragraph } from '../prose/model.js';
import type { AlignmentStep } from '../diff/alignment.js';
import type { ShiftKind } from './model.js';
import { nameOf, shown, substance, type Found } from './phrasing.js';

const KINDS: Partial<Record<Paragraph['kind'], ShiftKind>> = { item: 'item', text: 'sentence' };

/** Gives a judge of the steps that have only one side, to be asked in order. It tells a whole section once. */
export function judgeOfWholes(): (step: AlignmentStep) => Found[] {
  const headings = new Map<Paragraph | undefined, 'untold' | 'told'>();
  return ({ before, after }) => {
    const adds = before.words.length === 0;
    const {
      paragraphs: [paragraph],
      heading,
    } = adds ? after : before;
    // A heading with nothing new under it only arranges the text.
    if (paragraph?.kind === 'heading') headings.set(paragraph, 'untold');
    if (!paragraph || paragraph.kind === 'heading' || substance(paragraph.words).length === 0) return [];
    if (headings.get(heading) === 'told') return [];

    const section = headings.has(heading) ? heading : undefined;
    if (section) headings.set(section, 'told');
    const kind = section ? 'section' : (KINDS[paragraph.kind] ?? 'wording');
    const text = section
      ? nameOf(section)
      : `${paragraph.kind === 'field' ? `${paragraph.label ?? ''}: ` : ''}${shown(paragraph.words)}`;
    return [
      adds
        ? { kind, removed: '', added: text, at: (section ?? paragraph).words }
        : { kind, removed: text, added: '', at: [] },
    ];
  };
}

/** Gives a judge of paired steps: an item means one thing under "You may:" and another under "You may not:". */
export function judgeOfMoves(steps: readonly AlignmentStep[]): (step: AlignmentStep) => Found[] {
  const paired = steps.filter(
    ({ before, after }) => before.paragraphs[0]?.kind === after.paragraphs[0]?.kind,
  );
  const stepOf = new Map(
    paired.flatMap((step) =>
      [...step.before.paragraphs, ...step.after.paragraphs].map((each) => [each, step] as const),
    ),
  );
  // What is new or gone has its own finding, and a heading that was only put in moves nothing.
  const differ = (a: Paragraph | undefined, b: Paragraph | undefined): boolean =>
    a !== undefined &&
    b !== undefined &&
    stepOf.has(a) &&
    stepOf.has(b) &&
    stepOf.get(a) !== stepOf.get(b) &&
    nameOf(a) !== nameOf(b);
  return ({ before, after }) => {
    const under = differ(before.heading, after.heading)
      ? after.heading
      : differ(before.lead, after.lead)
        ? after.lead
        : undefined;
    if (!under || substance(after.words).length === 0) return [];
    const text = shown(after.words);
    return [{ kind: 'move', removed: text, added: text, under: nameOf(under), at: after.words }];
  };
}
