import { findEditionTag, findPreviousFinal, listEditionsAtBase } from '../../../documents/edition-status.js';
import type { Copy, Document, StatedDate } from '../../../documents/model.js';
import { describeLine, describeShifts, formatInDocumentNotation } from '../../../documents/phrases.js';
import { planDateEdits } from '../../../documents/plain/edits.js';
import { compareVersions } from '../../../documents/versions/comparison.js';
import { findEditionText } from '../../../documents/versions/predecessor.js';
import { fingerprintVersion, isSameText, type Version } from '../../../documents/versions/version.js';
import { datesAgree, toLocalDay } from '../../../notation/date/read.js';
import { toDatedEdition } from '../../../notation/date/scheme.js';
import { quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Shift } from '../../../text/meaning/model.js';
import type { RuleContext } from '../../api/context.js';
import type { Problem } from '../../api/rule.js';

/** The text whose date a copy's date must have moved on from. */
interface EarlierText {
  version: Version;
  /** This is true if the copy has a higher number than that text. */
  numberRose: boolean;
}

/** Checks that a changed or released copy's date has not gone back, and has moved if its meaning has. */
export async function checkDateMoved(
  document: Document,
  copy: Copy,
  context: RuleContext,
): Promise<Problem[]> {
  const { scheme } = document;
  const mayHaveDate = copy.date ?? (scheme.noun === 'date' && document.former.some(({ date }) => date));
  const isDraft = copy.draftMark !== undefined || scheme.isDraft(copy.edition);
  const earlier = mayHaveDate && !isDraft ? await findEarlierText(document, copy, context) : undefined;
  const now = earlier && (await context.versions.current(copy));
  if (!earlier || !now) return [];
  const { date: old, dates: oldDates = [], draftMark } = (await earlier.version.readProse()).stated ?? {};
  if (!old || old.problem === 'impossible' || draftMark) return [];

  const { date } = copy;
  const wentBack = old.iso && date?.iso && date.iso < old.iso && !datesAgree(date.iso, old.iso);
  const hasMoved = copy.dates.some((each) => !oldDates.some((other) => isSameDate(each, other)));
  if (!wentBack && (hasMoved || !isHeldToDate(document, copy, context))) return [];
  // The number did not move either, and one finding is enough.
  const isFrozen =
    scheme.noun === 'version' &&
    copy.edition &&
    !earlier.numberRose &&
    context.isEnabled('edition-frozen', copy.path);
  if (!wentBack && isFrozen) return [];
  const shifts = wentBack ? [] : await findShifts(document, copy, earlier.version, now);
  if ((!wentBack && shifts.length === 0) || !(await wasPast(old, copy, context))) return [];

  const problem =
    wentBack && date
      ? describeEarlierDate(date, old)
      : describeUnmovedDate(document, copy, old, shifts, earlier.numberRose);
  return [
    {
      ...problem,
      atMost: earlier.numberRose ? 'warning' : undefined,
      text: await fingerprintVersion(now, scheme, copy.edition ?? toDatedEdition(old.iso ?? '')),
    },
  ];
}

async function findEarlierText(
  document: Document,
  copy: Copy,
  context: RuleContext,
): Promise<EarlierText | undefined> {
  const { scheme, former } = document;
  const { versions, changeOf, release, repository } = context;
  const { path, edition, working } = copy;
  const isReleased = release?.copies.includes(copy) ?? false;
  if (!isReleased && !repository.change?.files.has(path)) return undefined;

  const atBase =
    former.find((each) => each.path === path) ??
    former.find(
      (each) =>
        each.format === copy.format &&
        each.working === working &&
        changeOf(each.path) === 'deleted' &&
        (working || scheme.equals(each.edition, edition)),
    );
  const wasFinal = scheme.isAmong(edition, listEditionsAtBase(document, changeOf));
  if (scheme.noun !== 'date' && edition && (isReleased || !wasFinal)) {
    // A correction keeps the meaning, and so may keep the date.
    const previous = scheme.isCorrection(edition)
      ? undefined
      : findPreviousFinal(document, edition, isReleased);
    const version =
      previous &&
      (await findEditionText(document, previous, copy, versions, { tagFirst: false, exact: true }));
    return version && { version, numberRose: true };
  }
  // Every word of a Reviewers Edition is frozen, and a number that is not yet published has no date to keep.
  const isPublished =
    !edition || document.published === 'merged' || findEditionTag(document, edition) !== undefined;
  const version = atBase && !scheme.promisesReview && isPublished ? await versions.atBase(atBase) : undefined;
  return version && { version, numberRose: false };
}

function isSameDate(a: StatedDate, b: StatedDate): boolean {
  return a.iso && b.iso ? a.iso === b.iso : a.text === b.text;
}

function isHeldToDate({ entry }: Document, copy: Copy, { release }: RuleContext): boolean {
  return entry?.bump !== 'release' || !copy.working || release?.copies.includes(copy) === true;
}

async function findShifts({ scheme }: Document, copy: Copy, before: Version, now: Version): Promise<Shift[]> {
  if (await isSameText(before, now)) return [];
  const editions = [(await before.readProse()).edition, copy.edition].filter((each) => each !== undefined);
  return (await compareVersions(before, now, scheme.listShortForms(...editions)))?.assessment.shifts ?? [];
}

/** Tells whether a date was past on the day of the change. Until then, its text is still being prepared. */
async function wasPast(date: StatedDate, { path }: Copy, { repository }: RuleContext): Promise<boolean> {
  const day = (await repository.log?.findChangeDay(path)) ?? toLocalDay(new Date());
  const readings = date.problem === 'unclear' ? date.choices : [date.iso ?? ''];
  return readings.every((iso) => iso < day.slice(0, iso.length));
}

function describeEarlierDate({ text, at }: StatedDate, old: StatedDate): Omit<Problem, 'text'> {
  return {
    at,
    message: `The date goes back, from ${quote(old.text)} to ${quote(text)}.`,
    help: 'give it the day from which this text applies, which cannot be before that of the text it replaces',
  };
}

function describeUnmovedDate(
  document: Document,
  copy: Copy,
  old: StatedDate,
  shifts: readonly Shift[],
  numberRose: boolean,
): Problem {
  const { path, date, edition, working } = copy;
  const subject = numberRose && edition ? formatInDocumentNotation(document, edition) : 'This text';
  const at = { path, region: shifts[0]?.region };
  if (!date) {
    return {
      at,
      message: `${subject} ${describeShifts(shifts)}, and no longer states a date.`,
      help: `put its date back in place of ${quote(old.text)}, as the day from which the change applies`,
    };
  }

  const today = toLocalDay(new Date());
  const edits =
    (working || numberRose) && !getFormat(path).isTranscribed ? planDateEdits(copy, today) : undefined;
  const help =
    date.kind === 'logged'
      ? `add this change with its date to the list ${describeLine(date.at)}`
      : working || numberRose
        ? `set the date ${describeLine(date.at)} to the day from which the change applies`
        : 'restore this file, and put the new text in a new one with its own date';
  return {
    at,
    message: `${subject} is still dated ${quote(date.text)}, but it ${describeShifts(shifts)}.`,
    help,
    related: [{ location: date.at, message: 'the date to update' }],
    fix: edits && {
      edits,
      caution: 'The date is now today. Change it if the text applies from another day.',
    },
  };
}
