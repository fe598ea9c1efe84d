import { isPublished } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import {
  describeDocumentName,
  describeShift,
  formatInDocumentNotation,
  NOT_ENGLISH,
} from '../../../documents/phrases.js';
import { getRequiredStep } from '../../../documents/versions/comparison.js';
import { findRequiredBump, type RequiredBump } from '../../../linter/required-bump.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Step } from '../../../notation/edition/order.js';
import type { Scheme } from '../../../notation/scheme.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { describeDocumentChoices, openDocumentLookup, type DocumentLookup } from './document-lookup.js';
import { startEdition, startFirstEdition } from './next-write.js';

export type NextKind = Step | 'auto';

export interface NextFlags {
  config?: string | false;
  base?: string;
  write?: boolean;
}

/** The documents that advance to a new edition together, and the edition that they start from. */
interface NextTarget {
  documents: [Document, ...Document[]];
  from?: Edition;
  /** The copy that the user named. */
  chosen?: Copy;
}

export async function runNextCommand(
  kind: NextKind,
  typed: string | undefined,
  flags: NextFlags,
  terminal: Terminal,
): Promise<number> {
  const lookup = await openDocumentLookup(flags, terminal);
  const reading = DEFAULT_SCHEME.read(typed ?? '');
  if (
    reading.valid &&
    kind !== 'auto' &&
    !flags.write &&
    !lookup.documents.some(({ name }) => name === typed)
  ) {
    terminal.out(
      `${DEFAULT_SCHEME.write(chooseNextEdition(DEFAULT_SCHEME, reading.edition, kind, []), reading.notation)}\n`,
    );
    return EXIT.passed;
  }

  const unnumbered = typed === undefined ? undefined : lookup.findUnnumberedText(typed);
  if (unnumbered !== undefined) {
    const first = chooseFirstEdition(unnumbered, kind);
    const startNotices = flags.write ? await startFirstEdition(unnumbered, first, lookup) : [];
    terminal.out(`${DEFAULT_SCHEME.write(first)}\n`);
    showNotices(startNotices, terminal);
    return EXIT.passed;
  }

  const target = resolveTarget(typed, lookup);
  const [{ scheme }] = target.documents;
  const taken = target.documents.flatMap(({ editions }) => editions);
  const notices: Notice[] = [];
  const edition =
    kind === 'auto'
      ? await findSmallestEdition(target, taken, lookup, notices)
      : chooseNextEdition(scheme, target.from, kind, taken);
  // A late correction is copied from the edition just before it. An older source would undo that edition's changes.
  const sources =
    kind === 'auto'
      ? listCurrentCopies(target)
      : listSourceCopies(target, (each) => scheme.compare(each, edition) < 0);
  if (flags.write) notices.push(...(await startEdition(sources, edition, lookup)));
  if (terminal.interactive) notices.push(...listHints(target.documents[0], edition, flags));
  terminal.out(`${formatInDocumentNotation(target.documents[0], edition)}\n`);
  showNotices(notices, terminal);
  return EXIT.passed;
}

/** Returns hints for a person at a terminal, who may not know what the command has or has not done. */
function listHints(document: Document, edition: Edition, { write }: NextFlags): Notice[] {
  if (!write) return [{ level: 'note', message: 'Nothing was changed. To start that edition, add --write.' }];
  const message =
    'Make your changes before you commit this on the main branch: from then on it counts as published.';
  return isPublished(document, edition) ? [{ level: 'note', message }] : [];
}

function chooseFirstEdition(path: string, kind: NextKind): Edition {
  if (kind === 'edition' || kind === 'draft') return chooseNextEdition(DEFAULT_SCHEME, undefined, kind, []);
  throw new SetupError(`${path} has no edition yet. Give it its first with "next edition" or "next draft".`);
}

function resolveTarget(typed: string | undefined, lookup: DocumentLookup): NextTarget {
  const [first, ...others] = typed === undefined ? lookup.documents : [lookup.resolveDocument(typed)];
  if (!first || !areInLockstep(first, others)) {
    throw new SetupError(
      `${first ? 'Which document is meant? ' : ''}${describeDocumentChoices(lookup.documents)}`,
    );
  }
  const documents: NextTarget['documents'] = [first, ...others];
  // A user starts a late correction by naming the copy of an old edition.
  const chosen = typed === undefined ? undefined : lookup.findCopy(typed)?.copy;
  const from = chosen?.edition ?? getCurrentEdition(first);
  return { documents, from, chosen };
}

/** Returns each document's working files, or else its copies of the last edition that `fits` accepts. */
function listSourceCopies(
  { documents, chosen }: NextTarget,
  fits: (edition: Edition) => boolean,
): { document: Document; copy: Copy }[] {
  return documents.flatMap((document) => {
    const working = chosen?.working === false ? [] : document.copies.filter((copy) => copy.working);
    const named = document.copies.filter((copy) => !copy.working);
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
function listCurrentCopies(target: NextTarget): ReturnType<typeof listSourceCopies> {
  return listSourceCopies(
    target,
    (edition) => !target.chosen || target.documents[0].scheme.equals(edition, target.from),
  );
}

/**
 * Returns the edition of the working file, or else the latest edition. On a branch for late corrections, the working
 * file is deliberately behind the latest tag.
 */
function getCurrentEdition({ copies, editions }: Document): Edition | undefined {
  return copies.findLast(({ working, edition }) => working && edition)?.edition ?? editions.at(-1);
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

function chooseNextEdition(
  scheme: Scheme,
  from: Edition | undefined,
  step: Step,
  taken: readonly Edition[],
): Edition {
  if (!from) return step === 'draft' ? scheme.toFirstDraft(scheme.first) : scheme.first;
  if (step === 'final' && !scheme.isDraft(from)) {
    throw new SetupError(
      `${scheme.write(from)} is already final. Ask for the next edition, update, correction or draft.`,
    );
  }
  let edition = scheme.next(from, step);
  if (step === 'final' && scheme.isAmong(edition, taken)) {
    throw new SetupError(`${scheme.write(edition)} exists already.`);
  }
  while (scheme.isAmong(edition, taken) || scheme.isAmong(scheme.toFinal(edition), taken)) {
    edition = scheme.next(
      scheme.isAmong(scheme.toFinal(edition), taken) ? scheme.toFinal(edition) : edition,
      step,
    );
  }
  return edition;
}

async function findSmallestEdition(
  target: NextTarget,
  taken: readonly Edition[],
  lookup: DocumentLookup,
  notices: Notice[],
): Promise<Edition> {
  const { documents, from } = target;
  const [{ scheme }] = documents;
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
    edition: chooseNextEdition(scheme, bump.from, getRequiredStep(bump.assessment), others),
  }));
  const largest = options.sort((a, b) => scheme.compare(a.edition, b.edition)).at(-1);
  if (!largest) {
    throw new SetupError(
      `The words of ${describeDocumentName(documents[0])} have not changed${from ? ` since ${scheme.write(from)}` : ''}. ` +
        'Edit it first; if your change is committed, name the branch that it began from with --base.',
    );
  }

  // A draft has already reserved its number, and editions never go backwards.
  const reserved = from && scheme.isDraft(from) ? scheme.toFinal(from) : undefined;
  if (reserved && scheme.compare(reserved, largest.edition) > 0) return reserved;
  notices.push({ level: 'note', message: explainBump(largest.bump, scheme) });
  return largest.edition;
}

function explainBump({ copy: { path }, from, assessment }: RequiredBump, scheme: Scheme): string {
  if (!from) return 'Nothing has been published yet.';
  const since = `Since ${scheme.write(from)}, ${path}`;
  if (!assessment) {
    return `${path} could not be compared with ${scheme.write(from)}, so it cannot be shown to be a correction.`;
  }
  const [shift] = assessment.shifts;
  if (assessment.rewritten) {
    return `${since} has been rewritten: ${assessment.rewritten}% of its words are new.`;
  }
  if (shift) return `${since} ${describeShift(shift)}, which is more than a correction.`;
  return `${since} shows no change of meaning that can be detected. Read its redline to be sure.${assessment.english ? '' : ` ${NOT_ENGLISH}`}`;
}
