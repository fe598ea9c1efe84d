import type { Catalog, Revision } from '../../documents/model.js';
import { editionsAtBase, isPublished, nextFree, tagOf } from '../../documents/edition-status.js';
import { isAmong, review } from '../../notation/edition/order.js';
import { count } from '../../shared/strings/phrases.js';
import { asChange, declaredAt, inNotationOf, NOT_ENGLISH } from '../../documents/phrases.js';
import { defineRule, type Problem } from '../api/rule.js';

/** After this many, a writer knows that the text is no correction. */
const MAX_SHOWN = 10;

export const editionUnderstated = defineRule({
  id: 'edition-understated',
  level: 'error',
  summary: 'A correction changes the meaning.',
  description:
    'Readers take a correction without reviewing it. The rule compares it with the edition that it corrects, ' +
    'and reports changed numbers, dates, negations, obligations and parties, and whatever was added or removed. ' +
    'It cannot prove that the meaning is the same. An update that rewrites most of the text gets a note. ' +
    'A correction that is already published can no longer be renamed, so it gets a warning.',
  remedy: 'Publish the text as an update, take the change back, or record an exception in the config.',
  needs: ['revisions', 'base'],
  exceptions: true,
  // A comment for every rule is copied from one edition to the next, and would let each correction say anything.
  mustBeNamed: true,
  *check(catalog) {
    const { revisions, changeOf } = catalog;
    for (const revision of revisions) {
      const { document, edition, previous, rewritten, fingerprint } = revision;
      const free = nextFree(document, previous, rewritten ? 'edition' : 'update', changeOf);
      const truly = inNotationOf(document, edition.draft ? { ...free, draft: 1 } : free);
      const problems = review(previous, edition) === 'nothing' ? ofCorrection : ofUpdate;
      const atMost = isAlreadyPublished(revision, catalog) ? 'warning' : undefined;
      for (const problem of problems(revision, truly)) yield { atMost, ...problem, text: fingerprint };
    }
  },
});

function isAlreadyPublished({ document, copy, edition }: Revision, { changeOf, release }: Catalog): boolean {
  if (release?.copies.includes(copy) || !isPublished(document, edition)) return false;
  return (
    isAmong(edition, editionsAtBase(document, changeOf)) ||
    (!changeOf(copy.path) && tagOf(document, edition) !== undefined)
  );
}

function ofCorrection({ document, copy, edition, shifts, english }: Revision, truly: string): Problem[] {
  const subject = `${inNotationOf(document, edition)} is ${edition.draft ? 'a draft of ' : ''}a correction`;
  const help = `readers do not review corrections; publish this as ${truly}`;
  return shifts.slice(0, MAX_SHOWN).map((shift, index) => {
    const left = index === MAX_SHOWN - 1 ? shifts.length - MAX_SHOWN : 0;
    const more = left > 0 ? ` It makes ${count(left, 'more such change')}.` : '';
    return {
      at: { path: copy.path, region: shift.region },
      message: `${subject}, but it ${asChange(shift)}.${more}${english ? '' : ` ${NOT_ENGLISH}`}`,
      help,
    };
  });
}

function ofUpdate({ document, copy, edition, rewritten }: Revision, truly: string): Problem[] {
  if (rewritten === undefined) return [];
  return [
    {
      at: declaredAt(copy),
      message: `${inNotationOf(document, edition)} is an update, but it rewrites most of the text: ${rewritten}% of its words are new.`,
      help: `readers of an update review only the changed parts; consider publishing this as ${truly}`,
      atMost: 'note',
    },
  ];
}
