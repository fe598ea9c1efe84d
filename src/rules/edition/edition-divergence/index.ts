import { formatCount, quote } from '../../../shared/strings/phrases.js';
import type { Shift } from '../../../text/meaning/model.js';
import { defineRule } from '../../api/rule.js';
import { findDivergences } from './detect.js';

/** After this many differences, it is clear that the copy must be generated again. */
const MAX_SHOWN = 5;

export const editionDivergence = defineRule({
  id: 'edition-divergence',
  level: 'warning',
  releaseLevel: 'error',
  summary: 'Two copies of one edition differ in meaning.',
  description:
    'A PDF or Word file is made once, and the source is edited afterwards. The rule compares the copies of a ' +
    'current edition that are in one language, and reports what edition-understated would: numbers, dates, ' +
    'negations, obligations, parties, and sentences that one of them lacks. Layout, the numbers of sections, ' +
    'title pages and signature blocks do not count.',
  remedy: 'Make the copy again from its source, or record an exception in the config.',
  exceptions: true,
  async *checkDocument(document, context) {
    for (const { copy, source, shifts, fingerprint } of await findDivergences(document, context)) {
      for (const [index, shift] of shifts.slice(0, MAX_SHOWN).entries()) {
        const hiddenCount = index === MAX_SHOWN - 1 ? shifts.length - MAX_SHOWN : 0;
        const more = hiddenCount > 0 ? ` They differ in ${formatCount(hiddenCount, 'more place')}.` : '';
        yield {
          at: { path: copy.path, region: shift.region },
          message: `${describeDifference(shift, copy.path, source.path)}.${more}`,
          help: `both are the same edition; make ${copy.path} again from ${source.path}, or correct whichever is wrong`,
          related: [{ location: { path: source.path, region: shift.origin }, message: 'the other copy' }],
          text: fingerprint,
        };
      }
    }
  },
});

function describeDifference({ removed, added }: Shift, copy: string, source: string): string {
  if (removed && added) return `${copy} says ${quote(added)} where ${source} says ${quote(removed)}`;
  return added
    ? `${copy} says ${quote(added)}, and ${source} does not`
    : `${copy} lacks ${quote(removed)}, which ${source} says`;
}
