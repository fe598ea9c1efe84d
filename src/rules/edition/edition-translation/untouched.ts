// This module finds the translations that stayed as they were while the meaning of their source changed.

import {
  isChangedCopy,
  findEditionTag,
  findNewerSource,
  findPreviousFinal,
  listEditionsAtBase,
} from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { describeShifts, formatInDocumentNotation, locateDeclaration } from '../../../documents/phrases.js';
import { findShifts } from '../../../documents/versions/comparison.js';
import { findEditionText } from '../../../documents/versions/predecessor.js';
import type { Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import { describeLanguage } from '../../../notation/language.js';
import { computeTextFingerprint } from '../../../shared/hash.js';
import { joinShortenedList } from '../../../shared/strings/phrases.js';
import type { Shift } from '../../../text/meaning/model.js';
import type { Prose } from '../../../text/prose/model.js';
import type { RuleContext } from '../../api/context.js';
import type { Problem } from '../../api/rule.js';

const MAX_NAMED = 6;

/** Reports each translation that states a new edition, and still has the words of the one before. */
export async function checkRelabelled(
  document: Document,
  source: Copy,
  translations: readonly Copy[],
  context: RuleContext,
): Promise<Problem[]> {
  const { scheme } = document;
  const { versions, release, repository } = context;
  const { edition } = source;
  const isReleased = release?.copies.includes(source) ?? false;
  const claiming = translations.filter(
    (copy) =>
      scheme.equals(copy.edition, edition) &&
      (isReleased ||
        !context.changedOnly ||
        repository.change?.files.has(copy.path) === true ||
        (!copy.working && repository.change?.files.has(source.path))),
  );
  const previous =
    edition && !scheme.isDraft(edition) && claiming.length > 0
      ? findPreviousFinal(document, edition, isReleased)
      : undefined;
  if (!edition || !previous) return [];
  const read = (copy: Copy, each: Edition): Promise<Version | undefined> =>
    findEditionText(document, each, copy, versions, { tagFirst: false, exact: true });

  const problems: Problem[] = [];
  for (const copy of claiming) {
    // A translation may have been behind by more than one edition.
    const earlier = (await read(copy, previous)) ?? (await readLagging(document, copy, previous, context));
    const [before, now] = [await earlier?.readProse(), await (await versions.current(copy))?.readProse()];
    const from = before?.edition ?? previous;
    const provisions = now?.prose && joinProvisions(now.prose);
    const isSame =
      before?.prose && provisions === joinProvisions(before.prose) && scheme.compare(from, edition) < 0;
    const shifts = isSame
      ? await findShiftsToTranslate(document, await read(source, from), await versions.current(source), [
          from,
          edition,
        ])
      : [];
    if (shifts.length === 0) continue;
    const [name, old] = [
      formatInDocumentNotation(document, edition),
      formatInDocumentNotation(document, from),
    ];
    problems.push({
      at: locateDeclaration(copy),
      message: `This translation claims to be ${name}, but still has the words of ${old}. Since then, ${source.path} ${describeShifts(shifts)}.`,
      help: `translate the changes, or ${copy.working ? `let it state ${old}` : 'leave this file out'} until that is done`,
      related: [
        {
          location: { path: source.path, region: shifts[0]?.region },
          message: 'the change in the source',
        },
      ],
      text: computeTextFingerprint(`${scheme.write(edition)}\0${provisions ?? ''}`),
    });
  }
  return problems;
}

/** Reads a working file as it was at the base or at the previous edition's tag, whatever it stated there. */
async function readLagging(
  document: Document,
  copy: Copy,
  previous: Edition,
  { versions, changeOf }: RuleContext,
): Promise<Version | undefined> {
  const tag = findEditionTag(document, previous);
  if (!copy.working) return undefined;
  return changeOf(copy.path) === 'modified' ? versions.atBase(copy) : tag && versions.atTag(tag.name, copy);
}

/** Reports, in one finding, the translations that a change of their source under the same edition has left out. */
export async function checkLeftOut(
  document: Document,
  source: Copy,
  translations: readonly Copy[],
  context: RuleContext,
): Promise<Problem[]> {
  const { scheme, former } = document;
  const { versions, repository } = context;
  const atBase = former.find(({ path }) => path === source.path);
  const untouched = translations.filter((copy) => !isChangedCopy(copy, repository.change?.files));
  if (!atBase || untouched.length === 0 || source.draftMark || scheme.isDraft(source.edition)) return [];
  const shifts = await findShiftsToTranslate(
    document,
    await versions.atBase(atBase),
    await versions.current(source),
    scheme.distinct([atBase.edition, source.edition]),
  );
  if (shifts.length === 0) return [];
  const isOne = untouched.length === 1;
  return [
    {
      at: { path: source.path, region: shifts[0]?.region },
      message: `The ${isOne ? 'translation' : 'translations'} into ${listLanguages(untouched)} ${isOne ? 'was' : 'were'} left as ${isOne ? 'it was' : 'they were'}, but this text ${describeShifts(shifts)}.`,
      help: `have the change translated, since nothing tells ${isOne ? 'its' : 'their'} readers that they have an earlier text`,
      related: untouched
        .slice(0, MAX_NAMED)
        .map((copy) => ({ location: locateDeclaration(copy), message: 'a translation' })),
      keepsLevel: true,
      text: computeTextFingerprint(JSON.stringify(shifts.map(({ removed, added }) => [removed, added]))),
    },
  ];
}

/** Notes the languages that a new or released edition leaves behind. They say so themselves, which is no fault. */
export function noteLanguagesBehind(
  document: Document,
  { release, changeOf, repository }: RuleContext,
): Problem[] {
  const { scheme, copies } = document;
  const behind = copies.filter((copy) => copy.working && findNewerSource(document, copy));
  const source = behind[0] && findNewerSource(document, behind[0]);
  if (!source?.edition) return [];
  const isNew = repository.change && !scheme.isAmong(source.edition, listEditionsAtBase(document, changeOf));
  if (!isNew && !release?.copies.includes(source)) return [];
  return [
    {
      at: locateDeclaration(source),
      message: `The ${behind.length === 1 ? 'translation' : 'translations'} into ${listLanguages(behind)} still ${behind.length === 1 ? 'states' : 'state'} an earlier ${scheme.noun} than ${formatInDocumentNotation(document, source.edition)}.`,
      help: 'nothing is needed now; "editionlint list" shows which languages are behind',
      atMost: 'note',
    },
  ];
}

async function findShiftsToTranslate(
  { scheme }: Document,
  before: Version | undefined,
  now: Version | undefined,
  editions: readonly Edition[],
): Promise<Shift[]> {
  if (!before || !now) return [];
  const shifts = await findShifts(before, now, scheme, editions);
  // A translation has links of its own.
  return shifts.filter(({ kind }) => kind !== 'link');
}

/** Joins the words of a text, without those that state its edition and date. */
function joinProvisions({ paragraphs }: Prose): string {
  return paragraphs
    .flatMap(({ words }) =>
      words.filter(({ role }) => !['declaration', 'masthead', 'edition', 'target'].includes(role ?? '')),
    )
    .map(({ key }) => key)
    .join('\0');
}

function listLanguages(copies: readonly Copy[]): string {
  const codes = [...new Set(copies.map(({ language = '' }) => language))];
  return joinShortenedList(codes.map(describeLanguage), 'more language', MAX_NAMED);
}
