import { findNextFreeEdition } from '../../../documents/edition-status.js';
import type { Catalog } from '../../../documents/model.js';
import { describeShift, formatInDocumentNotation } from '../../../documents/phrases.js';
import type { RuleContext } from '../../api/context.js';
import { defineRule, type Problem } from '../../api/rule.js';
import { withChangedParts } from '../changed-parts.js';
import { findDeletions } from './deletions.js';
import { findFolderChanges } from './folders.js';
import type { Rewording } from './model.js';
import { checkNumberedCopies } from './numbered.js';
import { findRewordings } from './rewordings.js';

export const editionFrozen = defineRule({
  id: 'edition-frozen',
  level: 'error',
  summary: 'A published edition is reworded or deleted.',
  description:
    'Those who agreed to an edition must find the same words under its number for ever. The rule compares ' +
    'each published copy with the base and with its tag. Wrapping, markup, navigation and housekeeping ' +
    'metadata do not count; all else does, with the files and pictures that it takes in. A draft is free until it is tagged. ' +
    'Under a plain version number, a harmless change gets only a note, and a translation may be improved.',
  remedy:
    'Restore the published text and put the change in a new edition, or record an exception in the config.',
  needs: ['base'],
  binding: true,
  exceptions: true,
  async *checkDocument(document, context) {
    const { promisesReview, name } = document.scheme;
    if (name === 'numbered') yield* await checkNumberedCopies(document, context);
    const rewordings = promisesReview ? await findRewordings(document, context) : [];
    const found = [...rewordings, ...(await findDeletions(document, context))];
    for (const rewording of found) {
      context.cached(trackReportedPaths).add(rewording.copy.path);
      yield withChangedParts(toProblem(rewording, context), rewording.copy);
    }
  },
  // One folder may hold the copies of several documents.
  async *check(context) {
    for (const change of await findFolderChanges(context.documents, context)) {
      if (!context.cached(trackReportedPaths).has(change.copy.path)) yield toProblem(change, context);
    }
  },
});

function trackReportedPaths(): Set<string> {
  return new Set();
}

function toProblem(rewording: Rewording, { changeOf, release }: RuleContext): Problem {
  const { document, copy, edition, tag, how, first, undeclared, fingerprint } = rewording;
  const name = formatInDocumentNotation(document, edition);
  const published = tag === undefined ? `${name} is published` : `${name} is published (see the tag ${tag})`;
  const change = {
    deleted: `its copy ${copy.path} has been deleted`,
    added: 'this file has been added to its folder',
    bytes: 'this file is no longer the same, and its words cannot be read to see what changed',
    words: first ? `this file ${describeShift(first)}` : 'the words of this file have changed',
  }[how];
  return {
    at: { path: copy.path, region: first?.region },
    message: `${published}, but ${change}${undeclared ? ', and no longer says which edition it is' : ''}.`,
    help:
      how === 'deleted' ? 'restore it, since readers may have agreed to it' : formatHelp(rewording, changeOf),
    ofRelease:
      release?.reading.valid &&
      document.scheme.equals(release.reading.edition, edition) &&
      release.documents.includes(document),
    text: fingerprint,
  };
}

function formatHelp(
  { document, copy, edition, step, how, first }: Rewording,
  changeOf: Catalog['changeOf'],
): string {
  const { scheme } = document;
  const final = scheme.isDraft(edition) ? undefined : findNextFreeEdition(document, edition, step, changeOf);
  // A draft of an update leaves room for whatever later changes bring.
  const draftTarget =
    final && (step === 'correction' ? findNextFreeEdition(document, edition, 'update', changeOf) : final);
  const draft = formatInDocumentNotation(
    document,
    draftTarget ? scheme.toFirstDraft(draftTarget) : scheme.next(edition, 'draft'),
  );
  const choices = `${final ? `${formatInDocumentNotation(document, final)}, or as ` : ''}the draft ${draft}`;
  const draftBenefit = 'which later changes need not renumber';
  if (how === 'added') {
    const instead = `move it to the folder of a new edition, such as ${final ? formatInDocumentNotation(document, final) : draft}`;
    return `${instead}; if it only repeats a text that is there, name it after that, as in terms.signed.pdf or terms.de.md`;
  }
  if (first?.file !== undefined && !copy.working) {
    return `restore ${first.file}, and put the change in a copy of it that only a new edition takes in, such as ${choices}`;
  }
  return copy.working
    ? `declare this text as ${choices}, ${draftBenefit}`
    : `restore this file and put the new text in a new one, as ${choices}, ${draftBenefit}`;
}
