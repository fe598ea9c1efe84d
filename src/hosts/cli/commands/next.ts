import { isPublished } from '../../../documents/edition-status.js';
import type { Document } from '../../../documents/model.js';
import { describeDocumentName, formatInDocumentNotation } from '../../../documents/phrases.js';
import { listMovingDates } from '../../../documents/plain/edits.js';
import { toLocalDay } from '../../../notation/date/read.js';
import { toDatedEdition } from '../../../notation/date/scheme.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Step } from '../../../notation/edition/order.js';
import { DEFAULT_SCHEME, getScheme } from '../../../notation/schemes.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { quote } from '../../../shared/strings/phrases.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { openDocumentLookup } from './document-lookup.js';
import { findSmallestEdition } from './next-auto.js';
import {
  chooseNextEdition,
  listCurrentCopies,
  listSourceCopies,
  resolveTarget,
  type NextTarget,
} from './next-target.js';
import { startEdition, startFirstEdition } from './next-write.js';

export type NextKind = Step | 'auto';

export interface NextFlags {
  config?: string | false;
  base?: string;
  write?: boolean;
  date?: string;
  scheme?: 'reviewers';
}

export async function runNextCommand(
  kind: NextKind,
  typed: string | undefined,
  flags: NextFlags,
  terminal: Terminal,
): Promise<number> {
  const day = readDay(flags.date);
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

  const unnumbered =
    typed === undefined ? undefined : lookup.findUnnumberedText(typed, flags.scheme !== undefined);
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
  if (flags.scheme !== undefined && scheme.name !== flags.scheme) {
    throw new SetupError(
      `To give ${describeDocumentName(target.documents[0])} Reviewers Editions, name its latest file, and take "scheme" out of its entry in the config if it has one.`,
    );
  }
  const stepped =
    kind === 'auto'
      ? await findSmallestEdition(target, taken, lookup, notices)
      : chooseNextEdition(scheme, target.from, kind, taken, (each) =>
          formatInDocumentNotation(target.documents[0], each),
        );
  const isPlainAuto = kind === 'auto' && !scheme.promisesReview;
  if (isPlainAuto) rejectSupersededSource(target, stepped, taken);
  const isKept = isPlainAuto && scheme.equals(stepped, target.from);
  const edition = scheme.name === 'dated' && !isKept ? chooseDatedEdition(target, kind, day) : stepped;
  // A late correction is copied from the edition just before it. An older source would undo that edition's changes.
  const sources =
    kind === 'auto' || scheme.name === 'dated'
      ? listCurrentCopies(target)
      : listSourceCopies(target, (each) => scheme.compare(each, edition) < 0);
  if (flags.write && !isKept) notices.push(...(await startEdition(sources, { edition, day }, lookup)));
  if (terminal.interactive && !isKept) notices.push(...listHints(target.documents[0], edition, flags));
  terminal.out(`${formatInDocumentNotation(target.documents[0], edition)}\n`);
  showNotices(notices, terminal);
  return EXIT.passed;
}

/** After 1.1 there is no number below 1.2, and 1.1's text under 1.4 would undo the versions in between. */
function rejectSupersededSource(
  { documents: [{ scheme }], from, chosen }: NextTarget,
  next: Edition,
  taken: readonly Edition[],
): void {
  if (!from || !chosen || chosen.working) return;
  const later = taken.findLast(
    (each) => !scheme.isDraft(each) && scheme.compare(from, each) < 0 && scheme.compare(each, next) < 0,
  );
  if (later) {
    throw new SetupError(
      `${chosen.path} has been followed by ${scheme.spell(later)}, whose changes it lacks. Restore it, and make the change in the latest version.`,
    );
  }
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
  throw new SetupError(
    `${path} has no edition yet. Give it its first with "next edition" or "next draft". If it states a version or a date, list it under "documents" in the config instead.`,
  );
}

function readDay(typed: string | undefined): string | undefined {
  if (typed === undefined) return undefined;
  const scheme = getScheme('dated');
  const reading = scheme.read(typed);
  if (!reading.valid) throw new SetupError(`The date ${quote(typed)} cannot be used: ${reading.reason}.`);
  return scheme.write(reading.edition);
}

/** Returns the day, or only its month if the document states no more. A date has no larger or smaller steps. */
function chooseDatedEdition(
  { documents: [document], from: current }: NextTarget,
  kind: NextKind,
  day: string | undefined,
): Edition {
  const { scheme } = document;
  if (kind === 'draft') {
    throw new SetupError(
      `A dated text has no drafts. Give it a later date with --date: until that day it may change freely.`,
    );
  }
  // Beside "Last updated", a later day of effect stays, and is not the date that moves.
  const [moving] = document.copies
    .filter((copy) => copy.working && !copy.isTranslation)
    .flatMap(listMovingDates);
  const from = moving?.iso ? toDatedEdition(moving.iso) : current;
  const [old, wanted] = [from ? scheme.write(from) : '', day ?? toLocalDay(new Date())];
  const iso = old === '' ? wanted : wanted.slice(0, old.length);
  if (iso.length < old.length) {
    throw new SetupError(`${describeDocumentName(document)} states a day, so give --date one too.`);
  }
  if (iso >= old) return toDatedEdition(iso);
  if (day === undefined && from) return from;
  // A date that is still to come may be brought forward.
  if (old > toLocalDay(new Date())) return toDatedEdition(iso);
  throw new SetupError(`The date would go back, from ${old} to ${iso}.`);
}
