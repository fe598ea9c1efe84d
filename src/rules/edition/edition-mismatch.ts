import type { Copy, Declaration, DeclarationPlace, Document, StatedDate } from '../../documents/model.js';
import { describeLine, quoteWrittenEdition } from '../../documents/phrases.js';
import { datesAgree } from '../../notation/date/read.js';
import { restateDate } from '../../notation/date/restate.js';
import type { Fix } from '../../shared/finding.js';
import { capitalise, quote } from '../../shared/strings/phrases.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { RuleContext } from '../api/context.js';
import { defineRule, type Problem } from '../api/rule.js';

const PLACES_THAT_MAY_ABBREVIATE: readonly DeclarationPlace[] = ['title', 'meta tag', 'header or footer'];
/** A sentence or a link may be meant to name the earlier edition, and a table of revisions needs a new row. */
const PLACES_TO_FIX: readonly DeclarationPlace[] = [
  'front matter',
  'title',
  'subtitle',
  'meta tag',
  'edition line',
  'version line',
];

export const editionMismatch = defineRule({
  id: 'edition-mismatch',
  level: 'error',
  summary: 'A file states different editions in different places.',
  description:
    'A new edition often begins as a copy of the last, and keeps the old number somewhere. ' +
    'The rule compares the name, front matter, title, edition line, header, footer and permalink of each copy, in any notation. ' +
    'A title, header or meta tag that only leaves out the update or correction is a warning. In a numbered or dated ' +
    'document, it also compares the sentences about the text itself, the table of revisions, and dates of one kind.',
  remedy: 'Decide which edition the file holds, and make every place say so.',
  *checkDocument(document, context) {
    for (const copy of document.copies) {
      yield* copy.declarations.flatMap((declaration) =>
        checkDeclaration(declaration, document, copy, context),
      );
      if (!document.scheme.promisesReview) yield* copy.dates.flatMap((date) => checkDate(date, copy));
    }
  },
});

function checkDeclaration(
  declaration: Declaration,
  document: Document,
  copy: Copy,
  { changeOf }: RuleContext,
): Problem[] {
  const [{ scheme }, { primary, edition }] = [document, copy];
  const { reading, place, at, renamed } = declaration;
  if (!primary || !edition || !reading.valid || scheme.equals(reading.edition, edition)) return [];
  const abbreviates = scheme.abbreviates(declaration, edition);
  if (abbreviates && !scheme.promisesReview) return [];
  const shortened = abbreviates && PLACES_THAT_MAY_ABBREVIATE.includes(place);
  // Two keys of one front matter are told apart by name.
  const byKey = declaration.key !== undefined && primary.key !== undefined;
  const getNoun = (each: Declaration): string => (byKey ? `"${each.key ?? ''}" key` : getPlaceName(each));
  const describeDeclaration = (each: Declaration, only = ''): string =>
    each.renamed
      ? `the ${getFileOrFolderNoun(each)} is named ${each.text}`
      : `${each.place === 'sentence' ? 'a' : 'its'} ${getNoun(each)} says ${only}${quoteWrittenEdition(each, scheme, primary.reading.notation)}`;

  const expected = scheme.promisesReview
    ? scheme.display(edition, reading.notation)
    : scheme.restate(edition, declaration);
  const isTableBehind = place === 'revision table' && scheme.compare(reading.edition, edition) < 0;
  const remedy = renamed
    ? `move it to ${renamed(expected)}`
    : isTableBehind
      ? `add a row for ${expected} to the table`
      : `change the ${getNoun(declaration)} to say ${quote(expected)}`;
  const alternative = primary.renamed
    ? `rename the ${getFileOrFolderNoun(primary)}`
    : `correct the ${getNoun(primary)}`;
  return [
    {
      at,
      message: `${capitalise(describeDeclaration(primary))}, but ${describeDeclaration(declaration, shortened ? 'only ' : '')}.`,
      help: shortened ? remedy : `${remedy}, or ${alternative}`,
      related: [{ location: primary.at, message: `the ${getNoun(primary)} says ${primary.text}` }],
      atMost: shortened ? 'warning' : undefined,
      fix: changeOf(copy.path) === 'added' ? fixLeftover(declaration, document, copy) : undefined,
    },
  ];
}

/**
 * Fixes a declaration that a new file kept from the earlier edition that it was copied from. The file's name must be
 * the right one then, since the name for the earlier edition is taken.
 */
function fixLeftover(
  declaration: Declaration,
  { scheme, copies }: Document,
  { path, format, edition, primary }: Copy,
): Fix | undefined {
  const { reading, place, text: was, at } = declaration;
  if (!edition || !primary?.renamed || !reading.valid || !at.region) return undefined;
  if (scheme.name === 'dated' || !PLACES_TO_FIX.includes(place) || getFormat(path).isTranscribed) {
    return undefined;
  }
  const isLeftover =
    scheme.compare(reading.edition, edition) < 0 &&
    copies.some(
      (other) => !other.working && other.format === format && scheme.equals(other.edition, reading.edition),
    );
  if (!isLeftover) return undefined;
  return {
    edits: [{ location: { path, region: at.region }, was, text: scheme.restate(edition, declaration) }],
  };
}

/** Compares a date with the one that it repeats. A text may well take effect on another day than it was updated. */
function checkDate(date: StatedDate, { dates }: Copy): Problem[] {
  const earlier = dates.slice(0, dates.indexOf(date));
  const isTwin = date.place === 'datetime attribute';
  const first = isTwin
    ? earlier.at(-1)
    : earlier.find(({ kind }) => kind === date.kind && (kind === 'updated' || kind === 'effective'));
  if (!first?.iso || !date.iso || datesAgree(first.iso, date.iso)) return [];
  // Two such lines together are for different readers or editions, and are no repetition.
  if (first.place === date.place) return [];
  const expected = restateDate(first.iso, date.text, date.conventions) ?? first.iso;
  return [
    {
      at: date.at,
      message: `The text is dated ${quote(first.text)}, but ${date.place === 'sentence' ? 'a' : 'its'} ${getPlaceName(date)} says ${quote(date.text)}.`,
      help: `change it to ${quote(expected)}, or correct the date ${describeLine(first.at)}`,
      related: [{ location: first.at, message: 'the other date' }],
    },
  ];
}

function getPlaceName({ place }: Pick<Declaration, 'place'>): string {
  return place === 'data' ? 'content' : place === 'configured wording' ? 'text' : place;
}

function getFileOrFolderNoun({ place }: Declaration): string {
  return place === 'folder name' ? 'folder' : 'file';
}
