import { groupBy } from '../../shared/collections.js';
import { formatCount, quote } from '../../shared/strings/phrases.js';
import type { Leftover } from '../../text/readers/content.js';
import { defineRule } from '../api/rule.js';

const VERB_BY_KIND: Record<Leftover['kind'], string> = {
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
  readsFormat: ({ canTrackChanges }) => canTrackChanges === true,
  *checkText(text) {
    if (!text.isFinal) return;
    for (const [isComment, leftovers] of groupBy(
      text.content.leftovers ?? [],
      ({ kind }) => kind === 'comment',
    )) {
      const first = leftovers.find((each) => each.text.trim() !== '') ?? leftovers[0];
      if (!first) continue;
      const words = first.text.trim();
      const example = words
        ? ` ${leftovers.length > 1 ? 'One' : 'It'} ${VERB_BY_KIND[first.kind]} ${quote(words)}.`
        : '';
      const start = Math.max(0, Math.min(first.start, text.source.length - 2));
      yield {
        at: text.at({ start, end: Math.max(start, Math.min(first.end, text.source.length - 1)) }),
        message: `The file still holds ${formatCount(leftovers.length, isComment ? 'comment' : 'tracked change')}.${example}`,
        help: `on Word's Review tab, ${isComment ? 'delete every comment' : 'accept or reject every change'}`,
      };
    }
  },
});
