import { isHeldToEdition, sharesReleasedTag } from '../../../documents/edition-status.js';
import type { Copy, Document, StatedDate } from '../../../documents/model.js';
import { describeLine, describeShifts, formatInDocumentNotation } from '../../../documents/phrases.js';
import { hasDateMoved, listMovingDates, planDateEdits } from '../../../documents/plain/edits.js';
import { findShifts } from '../../../documents/versions/comparison.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import {
  isSurelyBefore,
  listPossibleDays,
  toLocalDay,
  type DateReading,
} from '../../../notation/date/read.js';
import { toDatedEdition } from '../../../notation/date/scheme.js';
import type { Scheme } from '../../../notation/scheme.js';
import { quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Shift } from '../../../text/meaning/model.js';
import type { RuleContext } from '../../api/context.js';
import type { Problem } from '../../api/rule.js';
import { withChangedParts } from '../changed-parts.js';
import { findEarlierText, type EarlierText } from './earlier-text.js';

type OwnDate = DateReading & Pick<StatedDate, 'text' | 'at'>;

/** Checks that a copy's date has not gone back, and has moved if its meaning has. */
export async function checkDateMoved(
  document: Document,
  copy: Copy,
  context: RuleContext,
): Promise<Problem[]> {
  const { scheme } = document;
  const named = scheme.name === 'dated' ? getDateInName(copy, scheme) : undefined;
  const mayHaveDate =
    named ?? copy.date ?? (scheme.name === 'dated' && document.former.some(({ date }) => date));
  const isDraft = copy.draftMark !== undefined || scheme.isDraft(copy.edition);
  const earlier = mayHaveDate && !isDraft ? await findEarlierText(document, copy, context) : undefined;
  const now = earlier && (await context.versions.current(copy));
  if (!earlier || !now) return [];
  const before = await earlier.version.readProse();
  const { date: stated, dates: oldDates = [], draftMark } = before.stated ?? {};
  // A file that is named for its date keeps that date, whatever its text says.
  const [old, date] = named ? [named, named] : [stated, copy.date];
  if (!old || old.problem === 'impossible' || draftMark) return [];

  let problem = date && describeEarlierDate(date, old);
  if (
    !problem &&
    (named ?? !hasDateMoved(copy, oldDates, old)) &&
    isHeldToDate(document, copy, earlier, context)
  ) {
    const editions = [before.edition, copy.edition].filter((each) => each !== undefined);
    const shifts = await findShifts(earlier.version, now, scheme, editions);
    problem =
      shifts.length > 0
        ? describeUnmovedDate(document, copy, { old, date }, shifts, earlier.numberRose)
        : undefined;
  }
  if (!problem || !(await wasPast(old, copy, context))) return [];
  return [
    {
      ...withChangedParts(problem, copy),
      atMost: earlier.numberRose ? 'warning' : undefined,
      ofRelease: sharesReleasedTag(document, context.release) || undefined,
      text: await fingerprintVersion(now, scheme, copy.edition ?? toDatedEdition(old.iso ?? '')),
    },
  ];
}

function getDateInName({ working, primary, edition }: Copy, scheme: Scheme): OwnDate | undefined {
  return !working && primary && edition
    ? { iso: scheme.write(edition), text: primary.text, at: primary.at }
    : undefined;
}

function isHeldToDate(
  document: Document,
  copy: Copy,
  { numberRose }: EarlierText,
  context: RuleContext,
): boolean {
  // If the number did not move either, one finding is enough.
  const isFrozen =
    document.scheme.name === 'numbered' &&
    copy.edition !== undefined &&
    !numberRose &&
    context.isEnabled('edition-frozen', copy.path);
  return !isFrozen && isHeldToEdition(document, copy, context.release);
}

/** Tells whether a date was past on the day of the change. Until then, its text is still being prepared. */
async function wasPast(date: OwnDate, { path }: Copy, { repository }: RuleContext): Promise<boolean> {
  const day = (await repository.log?.findChangeDay(path)) ?? toLocalDay(new Date());
  return listPossibleDays(date).every((iso) => iso < day.slice(0, iso.length));
}

function describeEarlierDate(date: OwnDate, old: OwnDate): Problem | undefined {
  const { text, at } = date;
  if (!isSurelyBefore(date, old)) return undefined;
  return {
    at,
    message: `The date goes back, from ${quote(old.text)} to ${quote(text)}.`,
    help: 'give it the day from which this text applies, which cannot be before that of the text it replaces',
  };
}

function describeUnmovedDate(
  document: Document,
  copy: Copy,
  { old, date }: { old: OwnDate; date?: OwnDate },
  shifts: readonly Shift[],
  numberRose: boolean,
): Problem {
  const { path, edition, working } = copy;
  const subject = numberRose && edition ? formatInDocumentNotation(document, edition) : 'This text';
  const at = { path, region: shifts[0]?.region };
  if (!date) {
    return {
      at,
      message: `${subject} ${describeShifts(shifts)}, and no longer states a date that can be read.`,
      help: `state the day from which the change applies, written like the earlier ${quote(old.text)}`,
    };
  }

  const today = toLocalDay(new Date());
  const mayRedate = working || numberRose;
  const [moving = date] = mayRedate ? listMovingDates(copy) : [];
  const edits = mayRedate && !getFormat(path).isTranscribed ? planDateEdits(copy, today) : undefined;
  const help =
    mayRedate && copy.date?.kind === 'logged'
      ? `add this change with its date to the list ${describeLine(date.at)}`
      : mayRedate
        ? `set the date ${describeLine(moving.at)} to the day from which the change applies`
        : 'restore this file, and put the new text in a new one with its own date';
  return {
    at,
    message: `${subject} is still dated ${quote(moving.text)}, but it ${describeShifts(shifts)}.`,
    help,
    related: moving.at.region ? [{ location: moving.at, message: 'the date to update' }] : [],
    fix: edits && {
      edits,
      caution: `${path} is now dated today. Change that if the text applies from another day.`,
    },
  };
}
