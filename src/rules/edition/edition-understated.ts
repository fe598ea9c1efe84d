import {
  findEditionTag,
  findNextFreeEdition,
  isPublished,
  listEditionsAtBase,
} from '../../documents/edition-status.js';
import type { Catalog } from '../../documents/model.js';
import {
  describeShiftWithDoubt,
  formatInDocumentNotation,
  locateDeclaration,
  NOT_ENGLISH,
} from '../../documents/phrases.js';
import type { EditionChange } from '../../documents/versions/compare-editions.js';
import { formatCount } from '../../shared/strings/phrases.js';
import type { RuleContext } from '../api/context.js';
import { defineRule, type Problem } from '../api/rule.js';
import { withChangedParts } from './changed-parts.js';

/** After this many changes, it is clear that the text is not a correction. */
const MAX_SHOWN = 10;

export const editionUnderstated = defineRule({
  id: 'edition-understated',
  level: 'error',
  summary: 'A correction makes a change that is not known to be harmless.',
  description:
    'Readers take a correction without reviewing it. The rule compares it with the edition that it corrects, ' +
    'and reports every change but those of a harmless kind, such as spelling, capitals, markup and renumbering. ' +
    'An update that rewrites most of the text gets a note. ' +
    'A correction that is already published can no longer be renamed, so it gets a warning.',
  remedy: 'Publish the text as an update, take the change back, or record an exception in the config.',
  needs: ['base', 'history'],
  exceptions: true,
  // A disable comment for all rules is copied from one edition to the next, and would let any correction pass.
  mustBeNamed: true,
  async *checkDocument(document, context) {
    for (const change of await context.editions.compareDocument(document)) {
      yield* checkChange(change, context);
    }
  },
  async *check(context) {
    for (const change of await context.editions.compareFileSets()) yield* checkChange(change, context);
  },
  // A working file is checked only against its predecessor, which needs a declared edition and a tag or a change.
  mayReportLater: ({ document, copy }, { changeOf }) =>
    copy.working && (!copy.edition || (document.tags.length === 0 && !changeOf(copy.path))),
});

/** Checks that a correction changes no meaning, and that an update does not rewrite most of the text. */
function checkChange(change: EditionChange, context: RuleContext): Problem[] {
  const { document, edition, previous, rewritten, fingerprint } = change;
  const { scheme } = document;
  const nextEdition = findNextFreeEdition(
    document,
    previous,
    rewritten ? 'edition' : 'update',
    context.changeOf,
  );
  const suggested = formatInDocumentNotation(
    document,
    scheme.isDraft(edition) ? scheme.toFirstDraft(nextEdition) : nextEdition,
  );
  const check = scheme.review(previous, edition) === 'nothing' ? checkCorrection : checkUpdate;
  const atMost = isAlreadyPublished(change, context) ? 'warning' : undefined;
  return check(change, suggested).map((problem) => ({
    atMost,
    ...withChangedParts(problem, change.copy),
    text: fingerprint,
  }));
}

function isAlreadyPublished(
  { document, copy, edition }: EditionChange,
  { changeOf, release }: Catalog,
): boolean {
  if (release?.copies.includes(copy) || !isPublished(document, edition)) return false;
  return (
    document.scheme.isAmong(edition, listEditionsAtBase(document, changeOf)) ||
    (!changeOf(copy.path) && findEditionTag(document, edition) !== undefined)
  );
}

function checkCorrection(
  { document, copy, edition, shifts, english }: EditionChange,
  suggested: string,
): Problem[] {
  const subject = `${formatInDocumentNotation(document, edition)} is ${document.scheme.isDraft(edition) ? 'a draft of ' : ''}a correction`;
  const help = `readers do not review corrections; publish this as ${suggested}`;
  // The weightiest changes are shown, in the order of the text, so that the last can count the rest.
  const shown = shifts
    .slice(0, MAX_SHOWN)
    .sort(
      ({ region: a }, { region: b }) =>
        (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0),
    );
  return shown.map((shift, index) => {
    const hiddenCount = index === MAX_SHOWN - 1 ? shifts.length - MAX_SHOWN : 0;
    const more = hiddenCount > 0 ? ` It makes ${formatCount(hiddenCount, 'more such change')}.` : '';
    const limit = !english && shift.unsure && shift.kind === 'wording' ? ` ${NOT_ENGLISH}` : '';
    return {
      at: { path: copy.path, region: shift.region },
      message: `${subject}, but it ${describeShiftWithDoubt(shift)}.${more}${limit}`,
      help,
    };
  });
}

function checkUpdate({ document, copy, edition, rewritten }: EditionChange, suggested: string): Problem[] {
  if (rewritten === undefined) return [];
  return [
    {
      at: locateDeclaration(copy),
      message: `${formatInDocumentNotation(document, edition)} is an update, but it rewrites most of the text: ${rewritten}% of its words are new.`,
      help: `readers of an update review only the changed parts; consider publishing this as ${suggested}`,
      atMost: 'note',
    },
  ];
}
