import { MarkupKind, type Hover } from 'vscode-languageserver/node';
import { findPreviousFinal, findSupersedingEdition } from '../../documents/edition-status.js';
import type { Document } from '../../documents/model.js';
import { describeDocumentName, formatInDocumentNotation, REVIEW_ASKED } from '../../documents/phrases.js';
import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { escapeMarkdown } from '../../report/escape.js';
import { capitalise } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { findEditionAtCursor, type Cursor } from './editions.js';

/** Builds a hover that spells out the edition at the cursor and relates it to its document's other editions. */
export function buildHover(cursor: Cursor, kind: MarkupKind): Hover | undefined {
  const { at, reading, scheme, document } = findEditionAtCursor(cursor) ?? {};
  // A malformed edition has a finding, which the editor shows in the same place.
  if (!at || !scheme || !reading?.valid) return undefined;
  const { edition } = reading;
  const title = scheme.promisesReview ? scheme.display(edition) : capitalise(scheme.spell(edition));
  // A document that is written in one short form alone is not told of the other.
  const own = document && formatInDocumentNotation(document, edition);
  const shortForms =
    own !== undefined && own !== scheme.write(edition) ? [own] : scheme.listShortForms(edition);
  const forms = scheme.promisesReview ? ` (${shortForms.join(', ')})` : '';
  const sentences = document ? describeStatus(edition, document) : [describePromisedReview(edition, scheme)];
  const paragraphs =
    kind === MarkupKind.Markdown
      ? [`**${title}**${forms}`, ...sentences.map(escapeMarkdown)]
      : [`${title}${forms}`, ...sentences.map(toPrintable)];
  return { contents: { kind, value: paragraphs.join('\n\n') }, range: cursor.analysis.mapper.toRange(at) };
}

function describeStatus(edition: Edition, document: Document): string[] {
  const { scheme } = document;
  const [name, formatEdition] = [
    describeDocumentName(document),
    (each: Edition) => formatInDocumentNotation(document, each),
  ];
  if (!scheme.isAmong(edition, document.editions)) return [`There is no such edition of ${name}.`];
  const [previous, later] = [findPreviousFinal(document, edition), findSupersedingEdition(document, edition)];
  if (!scheme.promisesReview) {
    return [
      previous
        ? `It follows ${formatEdition(previous)} of ${name}.`
        : `It is the earliest known ${scheme.noun} of ${name}.`,
      ...(later ? [`It is superseded by ${formatEdition(later)}.`] : []),
    ];
  }
  const describeReview = (from: Edition, to: Edition): string => REVIEW_ASKED[scheme.review(from, to)];
  return [
    previous
      ? `${scheme.isDraft(edition) ? 'Once final, it' : 'It'} supersedes ${formatEdition(previous)} of ${name}, and asks its readers for ${describeReview(previous, edition)}.`
      : `It is the earliest known edition of ${name}. ${describePromisedReview(edition, scheme)}`,
    ...(later
      ? [
          `It is superseded by ${formatEdition(later)}. To move up to that takes ${describeReview(edition, later)}.`,
        ]
      : []),
  ];
}

function describePromisedReview(edition: Edition, scheme: Scheme): string {
  const review = scheme.reviewPromised(edition);
  const audience = review === 'everything' ? 'its readers' : 'those who know the text before it';
  return `It asks ${audience} for ${REVIEW_ASKED[review]}.`;
}
