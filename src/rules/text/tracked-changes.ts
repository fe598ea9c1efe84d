import type { Markup } from './model.js';
import { count, quote } from '../../shared/strings/phrases.js';
import { defineRule } from '../api/rule.js';

const DOES: Record<Markup['first']['kind'], string> = {
  insertion: 'puts in',
  deletion: 'takes out',
  formatting: 'changes the look of',
  comment: 'says',
};

export const trackedChanges = defineRule({
  id: 'tracked-changes',
  level: 'warning',
  releaseLevel: 'error',
  summary: 'A final Word file still holds tracked changes or comments.',
  description:
    'Whoever opens the file can read what was struck out and what was said about it, and cannot tell which ' +
    'text is the agreed one. Drafts, and files that are named as a redline, may hold both.',
  remedy: "Accept or reject every change and delete every comment, on Word's Review tab.",
  needs: ['markup'],
  *check({ proofs }) {
    for (const { kind, count: amount, first } of proofs.flatMap(({ markup, final }) =>
      final ? markup : [],
    )) {
      const example = first.text
        ? ` ${amount > 1 ? 'One' : 'It'} ${DOES[first.kind]} ${quote(first.text)}.`
        : '';
      yield {
        at: first.at,
        message: `The file still holds ${count(amount, kind === 'changes' ? 'tracked change' : 'comment')}.${example}`,
        help: `on Word's Review tab, ${kind === 'changes' ? 'accept or reject every change' : 'delete every comment'}`,
      };
    }
  },
});
