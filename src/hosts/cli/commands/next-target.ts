// This module works out which documents `next` advances, and from where.

import { isBinding } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Step } from '../../../notation/edition/order.js';
import type { Scheme } from '../../../notation/scheme.js';
import { SetupError } from '../../../shared/errors.js';
import { describeDocumentChoices, type DocumentLookup } from './document-lookup.js';

/** The documents that advance to a new edition together, and the edition that they start from. */
export interface NextTarget {
  documents: [Document, ...Document[]];
  from?: Edition;
  /** The copy that the user named. */
  chosen?: Copy;
}

export function resolveTarget(typed: string | undefined, lookup: DocumentLookup): NextTarget {
  const certain = lookup.documents.filter(({ evidence }) => evidence !== 'guess');
  const [first, ...others] =
    typed === undefined ? (certain.length > 0 ? certain : lookup.documents) : [lookup.resolveDocument(typed)];
  if (!first || !areInLockstep(first, others)) {
    throw new SetupError(
      `${first ? 'Which document is meant? ' : ''}${describeDocumentChoices(lookup.documents)}`,
    );
  }
  const documents: NextTarget['documents'] = [first, ...others];
  // A user starts a late correction by naming the copy of an old edition.
  const chosen = typed === undefined ? undefined : lookup.findCopy(typed)?.copy;
  if (chosen && !isBinding(first, chosen)) {
    throw new SetupError(
      `${chosen.path} is a translation. Once it is up to date, write the ${first.scheme.noun} of its source in it yourself.`,
    );
  }
  return { documents, from: chosen?.edition ?? getCurrentEdition(first), chosen };
}

/** Returns each document's working files, or else its copies of the last edition that `fits` accepts. */
export function listSourceCopies(
  { documents, chosen }: NextTarget,
  fits: (edition: Edition) => boolean,
): { document: Document; copy: Copy }[] {
  return documents.flatMap((document) => {
    const copies = document.copies.filter((copy) => isBinding(document, copy));
    const working = chosen?.working === false ? [] : copies.filter((copy) => copy.working);
    const named = copies.filter((copy) => !copy.working);
    const last = named.findLast(({ edition }) => edition && fits(edition))?.edition;
    return (
      working.length > 0 ? working : named.filter((copy) => document.scheme.equals(copy.edition, last))
    ).map((copy) => ({
      document,
      copy,
    }));
  });
}

/** Returns the copies that hold the text being edited. */
export function listCurrentCopies(target: NextTarget): ReturnType<typeof listSourceCopies> {
  return listSourceCopies(
    target,
    (edition) => !target.chosen || target.documents[0].scheme.equals(edition, target.from),
  );
}

/**
 * Returns the edition of the working file, or else the latest edition. On a branch for late corrections, the working
 * file is deliberately behind the latest tag.
 */
function getCurrentEdition(document: Document): Edition | undefined {
  const working = document.copies.findLast(
    (copy) => copy.working && copy.edition && isBinding(document, copy),
  );
  return working?.edition ?? document.editions.at(-1);
}

/** Tells whether documents advance together, as they do if they share their tags or folders and are at one edition. */
function areInLockstep(first: Document, others: readonly Document[]): boolean {
  const getGroupKey = ({ tags, copies }: Document): string | undefined =>
    tags.at(-1)?.name ?? (copies.every(({ primary }) => primary?.place === 'folder name') ? '' : undefined);
  return others.every(
    (other) =>
      getGroupKey(other) !== undefined &&
      getGroupKey(other) === getGroupKey(first) &&
      other.scheme === first.scheme &&
      first.scheme.distinct([getCurrentEdition(first), getCurrentEdition(other)]).length < 2,
  );
}

export function chooseNextEdition(
  scheme: Scheme,
  from: Edition | undefined,
  step: Step,
  taken: readonly Edition[],
  write: (edition: Edition) => string = scheme.write,
): Edition {
  if (!from) return step === 'draft' ? scheme.toFirstDraft(scheme.first) : scheme.first;
  if (step === 'final' && !scheme.isDraft(from) && scheme.name !== 'dated') {
    throw new SetupError(
      `${write(from)} is already final. Ask for the next edition, update, correction or draft.`,
    );
  }
  let edition = scheme.next(from, step);
  if (step === 'final' && scheme.isAmong(edition, taken)) {
    throw new SetupError(`${write(edition)} exists already.`);
  }
  while (scheme.isAmong(edition, taken) || scheme.isAmong(scheme.toFinal(edition), taken)) {
    edition = scheme.next(
      scheme.isAmong(scheme.toFinal(edition), taken) ? scheme.toFinal(edition) : edition,
      step,
    );
  }
  return edition;
}
