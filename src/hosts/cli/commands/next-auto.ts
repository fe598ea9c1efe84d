// This module finds the smallest edition that is true of the user's changes, for `next auto`.

import type { Document } from '../../../documents/model.js';
import { describeDocumentName, describeShift, formatInDocumentNotation } from '../../../documents/phrases.js';
import { getRequiredStep } from '../../../documents/versions/comparison.js';
import { findRequiredBump, type RequiredBump } from '../../../linter/required-bump.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { type DocumentLookup } from './document-lookup.js';
import { chooseNextEdition, listCurrentCopies, type NextTarget } from './next-target.js';

export async function findSmallestEdition(
  target: NextTarget,
  taken: readonly Edition[],
  lookup: DocumentLookup,
  notices: Notice[],
): Promise<Edition> {
  const { documents, from } = target;
  const [first] = documents;
  const { scheme } = first;
  const bumps: RequiredBump[] = [];
  for (const { document, copy } of listCurrentCopies(target)) {
    bumps.push(...[await findRequiredBump(document, copy, lookup)].filter((each) => each !== undefined));
  }
  // Copies that could not be compared are ignored if others could: a PDF made from a changed source adds nothing.
  const relevantBumps = bumps.some(({ assessment }) => assessment)
    ? bumps.filter(({ assessment }) => assessment)
    : bumps;
  // An unpublished edition does not count as taken, since it is the one whose number is being chosen.
  const others = taken.filter(
    (edition) =>
      !relevantBumps.some(
        ({ copy, from: last }) => scheme.equals(copy.edition, edition) && !scheme.equals(last, edition),
      ),
  );
  const options = relevantBumps.map((bump) => ({
    bump,
    edition: chooseSmallestEdition(scheme, bump, others),
  }));
  const largest = options.sort((a, b) => scheme.compare(a.edition, b.edition)).at(-1);
  if (!largest) {
    throw new SetupError(
      `The words of ${describeDocumentName(first)} have not changed${from ? ` since ${formatInDocumentNotation(first, from)}` : ''}. ` +
        'Edit it first; if your change is committed, name the branch that it began from with --base.',
    );
  }

  // A draft has already reserved its number, and editions never go backwards.
  const reserved = from && scheme.isDraft(from) ? scheme.toFinal(from) : undefined;
  if (reserved && scheme.compare(reserved, largest.edition) > 0) return reserved;
  notices.push({ level: 'note', message: explainBump(largest.bump, first) });
  return largest.edition;
}

/** A plain scheme promises nothing, so its smallest step serves for any change, and a harmless one needs none. */
function chooseSmallestEdition(
  scheme: Scheme,
  { from, assessment, copy }: RequiredBump,
  taken: readonly Edition[],
): Edition {
  if (scheme.promisesReview) return chooseNextEdition(scheme, from, getRequiredStep(assessment), taken);
  if (
    copy.edition &&
    !scheme.isDraft(copy.edition) &&
    (assessment?.shifts.length === 0 || !scheme.equals(copy.edition, from))
  ) {
    return copy.edition;
  }
  return chooseNextEdition(scheme, from, 'correction', taken);
}

function explainBump(
  { copy: { path, edition }, from, assessment }: RequiredBump,
  document: Document,
): string {
  if (!from) return 'Nothing has been published yet.';
  const { promisesReview, noun, equals } = document.scheme;
  const name = formatInDocumentNotation(document, from);
  const since = `Since ${name}, ${path}`;
  if (!promisesReview && edition && !equals(edition, from)) return `${path} has a new ${noun} already.`;
  if (!assessment) {
    return `${path} could not be compared with ${name}, so it cannot be shown to be a correction.`;
  }
  const [shift] = assessment.shifts;
  if (assessment.rewritten) {
    return `${since} has been rewritten: ${assessment.rewritten}% of its words are new.`;
  }
  if (shift) {
    const verdict = promisesReview ? 'is more than a correction' : `needs a new ${noun}`;
    return `${since} ${describeShift(shift)}, which ${shift.unsure ? 'may change the meaning, and so ' : ''}${verdict}.`;
  }
  return `${since} has only changes of kinds that are known to be harmless${promisesReview ? '' : `, and so may keep its ${noun}`}.`;
}
