// A version number promises nothing, so a harmless change may pass under it. A change of meaning may not.

import {
  findNextFreeEdition,
  isBinding,
  isHeldToEdition,
  sharesReleasedTag,
} from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { describeLine, describeShift, describeShifts } from '../../../documents/phrases.js';
import { listMovingDates, planDateEdits, planVersionEdits } from '../../../documents/plain/edits.js';
import { compareVersions, findFirstWordChange } from '../../../documents/versions/comparison.js';
import {
  findPublishedDifference,
  type PublishedDifference,
} from '../../../documents/versions/published-text.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import { isSurelyBefore, toLocalDay } from '../../../notation/date/read.js';
import { capitalise, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { RuleContext } from '../../api/context.js';
import type { Problem } from '../../api/rule.js';
import { withChangedParts } from '../changed-parts.js';

/** Reports the copies of a numbered document whose words differ from those published under their number. */
export async function checkNumberedCopies(document: Document, context: RuleContext): Promise<Problem[]> {
  const isHeld = (copy: Copy): boolean =>
    isBinding(document, copy) &&
    !(copy.working && copy.draftMark) &&
    isHeldToEdition(document, copy, context.release) &&
    // What is released under a new number is free until then, and release-tag checks that the number is new.
    !(document.entry?.bump === 'release' && copy.working && context.release?.copies.includes(copy));
  const found = await Promise.all(
    document.copies.filter(isHeld).map(async (copy) => {
      const difference = await findPublishedDifference(document, copy, context);
      const problems = difference ? await describeDifference(document, copy, difference, context) : [];
      return problems.map((problem) => withChangedParts(problem, copy));
    }),
  );
  return found.flat();
}

async function describeDifference(
  document: Document,
  copy: Copy,
  { edition, published, now }: PublishedDifference,
  context: RuleContext,
): Promise<Problem[]> {
  const { scheme } = document;
  const { path } = copy;
  const [before, after] = [await published.readShown(), await now.readShown()];
  if (before.stated?.draftMark) return [];
  const shifts = (await compareVersions(published, now, scheme.listShortForms(edition)))?.assessment.shifts;
  const lead = `${capitalise(scheme.spell(edition))} is published${published.tag === undefined ? '' : ` (see the tag ${published.tag})`}`;
  const text = await fingerprintVersion(now, scheme, edition);

  if (shifts?.length === 0 && !before.partial && !after.partial) {
    const first = before.prose && after.prose && findFirstWordChange(before.prose, after.prose);
    const message = `${lead}, and this file ${first ? describeShift(first) : 'has changed'}. No change of meaning was found.`;
    const help = 'nothing is needed if it only corrects the text';
    return [{ at: { path, region: first?.region }, message, help, atMost: 'note', text }];
  }
  const change = shifts?.length
    ? describeShifts(shifts)
    : 'is no longer the same, and its words cannot be read to see what changed';
  // Some publishers keep one number for years, and mark each amendment by its date.
  const isRedated = copy.dates.some(
    ({ iso }) => iso && before.stated?.dates.every((each) => each.iso !== iso),
  );
  return [
    {
      at: { path, region: shifts?.[0]?.region },
      message: `${lead}, but this file ${change}${copy.edition ? '' : ', and no longer says which version it is'}.`,
      ...suggestNextVersion(document, copy, edition, context),
      ofRelease: sharesReleasedTag(document, context.release),
      atMost: isRedated && document.evidence === 'guess' ? 'note' : undefined,
      text,
    },
  ];
}

function suggestNextVersion(
  document: Document,
  copy: Copy,
  published: PublishedDifference['edition'],
  { changeOf, release }: RuleContext,
): Pick<Problem, 'help' | 'related' | 'fix'> {
  const { scheme } = document;
  const { primary, working, path } = copy;
  const next = findNextFreeEdition(
    { ...document, tags: document.tags.filter(({ name }) => name !== release?.tag) },
    published,
    'correction',
    changeOf,
  );
  if (!working) {
    return { help: `restore this file, and put the new text in a new one, such as ${scheme.spell(next)}` };
  }
  if (!primary) return { help: `state a new version in it, such as ${scheme.write(next)}` };
  const edits = getFormat(path).isTranscribed ? [] : planVersionEdits(copy, scheme, next);
  const today = toLocalDay(new Date());
  const [date] = listMovingDates(copy);
  const dateEdits = date && isSurelyBefore(date, { iso: today }) ? (planDateEdits(copy, today) ?? []) : [];
  const dateToo = date && dateEdits.length > 0 ? `, and set the date ${describeLine(date.at)}` : '';
  return {
    help:
      (primary.place === 'revision table'
        ? `add a row for ${scheme.spell(next)} to the table ${describeLine(primary.at)}`
        : `raise the version ${describeLine(primary.at)}, for example to ${quote(scheme.restate(next, primary))}`) +
      dateToo,
    related: [{ location: primary.at, message: 'the version to update' }],
    fix:
      edits.length > 0
        ? {
            edits: [...edits, ...dateEdits],
            caution: `The last number of ${path} was raised${dateToo && ', and the date is now today'}. Raise another if the change is larger.`,
          }
        : undefined,
  };
}
