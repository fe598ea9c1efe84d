import { isPublished } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { asChange, inNotationOf, nameOf, NOT_ENGLISH } from '../../../documents/phrases.js';
import { stepFor } from '../../../documents/versions/comparison.js';
import { findRequiredBump, type RequiredBump } from '../../../linter/required-bump.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Step } from '../../../notation/edition/order.js';
import type { Scheme } from '../../../notation/scheme.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { choices, openLibrary, type Library } from './documents.js';
import { startEdition, startFirstEdition } from './next-write.js';

export type NextKind = Step | 'auto';

export interface NextFlags {
  config?: string | false;
  base?: string;
  write?: boolean;
}

/** The documents that move on together, and from which edition. */
interface Subject {
  documents: [Document, ...Document[]];
  from?: Edition;
  /** The copy that the user named. */
  chosen?: Copy;
}

export async function nextCommand(
  kind: NextKind,
  typed: string | undefined,
  flags: NextFlags,
  terminal: Terminal,
): Promise<number> {
  const library = await openLibrary(flags, terminal);
  const reading = DEFAULT_SCHEME.read(typed ?? '');
  if (
    reading.valid &&
    kind !== 'auto' &&
    !flags.write &&
    !library.documents.some(({ name }) => name === typed)
  ) {
    terminal.out(
      `${DEFAULT_SCHEME.write(stepped(DEFAULT_SCHEME, reading.edition, kind, []), reading.notation)}\n`,
    );
    return EXIT.passed;
  }

  const unnumbered = typed === undefined ? undefined : library.unnumberedAt(typed);
  if (unnumbered !== undefined) {
    const first = firstEdition(unnumbered, kind);
    const made = flags.write ? await startFirstEdition(unnumbered, first, library) : [];
    terminal.out(`${DEFAULT_SCHEME.write(first)}\n`);
    showNotices(made, terminal);
    return EXIT.passed;
  }

  const subject = subjectOf(typed, library);
  const [{ scheme }] = subject.documents;
  const taken = subject.documents.flatMap(({ editions }) => editions);
  const notices: Notice[] = [];
  const edition =
    kind === 'auto'
      ? await smallest(subject, taken, library, notices)
      : stepped(scheme, subject.from, kind, taken);
  // A late correction is made from the one before it, or it would undo that one.
  const sources =
    kind === 'auto' ? inHand(subject) : sourcesOf(subject, (each) => scheme.compare(each, edition) < 0);
  if (flags.write) notices.push(...(await startEdition(sources, edition, library)));
  if (terminal.interactive) notices.push(...whatNow(subject.documents[0], edition, flags));
  terminal.out(`${inNotationOf(subject.documents[0], edition)}\n`);
  showNotices(notices, terminal);
  return EXIT.passed;
}

/** For a person, who may not know what has or has not happened. */
function whatNow(document: Document, edition: Edition, { write }: NextFlags): Notice[] {
  if (!write) return [{ level: 'note', message: 'Nothing was changed. To start that edition, add --write.' }];
  const message =
    'Make your changes before you commit this on the main branch: from then on it counts as published.';
  return isPublished(document, edition) ? [{ level: 'note', message }] : [];
}

function firstEdition(path: string, kind: NextKind): Edition {
  if (kind === 'edition' || kind === 'draft') return stepped(DEFAULT_SCHEME, undefined, kind, []);
  throw new SetupError(`${path} has no edition yet. Give it its first with "next edition" or "next draft".`);
}

function subjectOf(typed: string | undefined, library: Library): Subject {
  const [first, ...others] = typed === undefined ? library.documents : [library.named(typed)];
  if (!first || !inStep(first, others)) {
    throw new SetupError(`${first ? 'Which document is meant? ' : ''}${choices(library.documents)}`);
  }
  const documents: Subject['documents'] = [first, ...others];
  // Naming the copy of an old edition is how a late correction is started.
  const chosen = typed === undefined ? undefined : library.copyAt(typed)?.copy;
  const from = chosen?.edition ?? latestOf(first);
  return { documents, from, chosen };
}

/** The working files, or else the copies of the last edition that `fits`. */
function sourcesOf(
  { documents, chosen }: Subject,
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

/** The copies that hold the text in hand. */
function inHand(subject: Subject): ReturnType<typeof sourcesOf> {
  return sourcesOf(
    subject,
    (edition) => !subject.chosen || subject.documents[0].scheme.equals(edition, subject.from),
  );
}

/** On a branch for late corrections, the working file is behind the latest tag on purpose. */
function latestOf({ copies, editions }: Document): Edition | undefined {
  return copies.findLast(({ working, edition }) => working && edition)?.edition ?? editions.at(-1);
}

/** Documents that share their tags, or their folders, are at one edition and move on together. */
function inStep(first: Document, others: readonly Document[]): boolean {
  const bond = ({ tags, copies }: Document): string | undefined =>
    tags.at(-1)?.name ?? (copies.every(({ primary }) => primary?.place === 'folder name') ? '' : undefined);
  return others.every(
    (other) =>
      bond(other) !== undefined &&
      bond(other) === bond(first) &&
      other.scheme === first.scheme &&
      first.scheme.distinct([latestOf(first), latestOf(other)]).length < 2,
  );
}

function stepped(scheme: Scheme, from: Edition | undefined, step: Step, taken: readonly Edition[]): Edition {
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

async function smallest(
  subject: Subject,
  taken: readonly Edition[],
  library: Library,
  notices: Notice[],
): Promise<Edition> {
  const { documents, from } = subject;
  const [{ scheme }] = documents;
  const departures: RequiredBump[] = [];
  for (const { document, copy } of inHand(subject)) {
    departures.push(
      ...[await findRequiredBump(document, copy, library)].filter((each) => each !== undefined),
    );
  }
  // A PDF that was made from a changed source says no more than the source does.
  const judged = departures.some(({ assessment }) => assessment)
    ? departures.filter(({ assessment }) => assessment)
    : departures;
  // An edition that is not yet published is not taken: it is the one in question.
  const others = taken.filter(
    (edition) =>
      !judged.some(
        ({ copy, from: last }) => scheme.equals(copy.edition, edition) && !scheme.equals(last, edition),
      ),
  );
  const options = judged.map((departure) => ({
    departure,
    edition: stepped(scheme, departure.from, stepFor(departure.assessment), others),
  }));
  const most = options.sort((a, b) => scheme.compare(a.edition, b.edition)).at(-1);
  if (!most) {
    throw new SetupError(
      `The words of ${nameOf(documents[0])} have not changed${from ? ` since ${scheme.write(from)}` : ''}. ` +
        'Edit it first; if your change is committed, name the branch that it began from with --base.',
    );
  }

  // A draft already holds its number, and editions do not go back.
  const held = from && scheme.isDraft(from) ? scheme.toFinal(from) : undefined;
  if (held && scheme.compare(held, most.edition) > 0) return held;
  notices.push({ level: 'note', message: reasonFor(most.departure, scheme) });
  return most.edition;
}

function reasonFor({ copy: { path }, from, assessment }: RequiredBump, scheme: Scheme): string {
  if (!from) return 'Nothing has been published yet.';
  const since = `Since ${scheme.write(from)}, ${path}`;
  if (!assessment) {
    return `${path} could not be compared with ${scheme.write(from)}, so it cannot be shown to be a correction.`;
  }
  const [shift] = assessment.shifts;
  if (assessment.rewritten) {
    return `${since} has been rewritten: ${assessment.rewritten}% of its words are new.`;
  }
  if (shift) return `${since} ${asChange(shift)}, which is more than a correction.`;
  return `${since} shows no change of meaning that can be detected. Read its redline to be sure.${assessment.english ? '' : ` ${NOT_ENGLISH}`}`;
}
