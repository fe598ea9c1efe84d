// The shifts that are a whole paragraph: one that is added, removed or moved.

import type { Paragraph } from '../prose/model.js';
import type { Step } from '../redline/alignment.js';
import type { ShiftKind } from './model.js';
import { nameOf, shown, substance, type Found } from './phrasing.js';

const KINDS: Partial<Record<Paragraph['kind'], ShiftKind>> = { item: 'item', text: 'sentence' };

/** Gives a judge of the steps that have only one side, to be asked in order. It tells a whole section once. */
export function judgeOfWholes(): (step: Step) => Found[] {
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

/** An item means one thing under "You May" and another under "You May Not". */
export function ofMove({ moved, before, after }: Step): Found[] {
  const [from, under] = [nameOf(before.heading), nameOf(after.heading)];
  if (
    !moved ||
    from === under ||
    after.paragraphs[0] === after.heading ||
    substance(after.words).length === 0
  ) {
    return [];
  }
  const text = shown(after.words);
  return [{ kind: 'move', removed: text, added: text, under, at: after.words }];
}
