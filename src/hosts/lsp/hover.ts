import { MarkupKind, type Hover } from 'vscode-languageserver/node';
import { previousOf, successor } from '../../documents/edition-status.js';
import type { Document } from '../../documents/model.js';
import { inNotationOf, nameOf, REVIEW_ASKED } from '../../documents/phrases.js';
import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { escapeMarkdown } from '../../report/escape.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { editionAt, type Cursor } from './editions.js';

/** Spells the edition at the cursor, and says where it stands among those of its document. */
export function hoverAt(cursor: Cursor, kind: MarkupKind): Hover | undefined {
  const { at, reading, scheme, document } = editionAt(cursor) ?? {};
  // One that is malformed has a finding, which the editor shows in the same place.
  if (!at || !scheme || !reading?.valid) return undefined;
  const { edition } = reading;
  const [title, forms] = [scheme.display(edition), `(${scheme.listShortForms(edition).join(', ')})`];
  const sentences = document ? standing(edition, document) : [promise(edition, scheme)];
  const paragraphs =
    kind === MarkupKind.Markdown
      ? [`**${title}** ${forms}`, ...sentences.map(escapeMarkdown)]
      : [`${title} ${forms}`, ...sentences.map(toPrintable)];
  return { contents: { kind, value: paragraphs.join('\n\n') }, range: cursor.survey.places.rangeOf(at) };
}

function standing(edition: Edition, document: Document): string[] {
  const { scheme } = document;
  const [name, written] = [nameOf(document), (each: Edition) => inNotationOf(document, each)];
  if (!scheme.isAmong(edition, document.editions)) return [`There is no such edition of ${name}.`];
  const [previous, later] = [previousOf(document, edition), successor(document, edition)];
  const asked = (from: Edition, to: Edition): string => REVIEW_ASKED[scheme.review(from, to)];
  return [
    previous
      ? `${scheme.isDraft(edition) ? 'Once final, it' : 'It'} supersedes ${written(previous)} of ${name}, and asks its readers for ${asked(previous, edition)}.`
      : `It is the earliest known edition of ${name}. ${promise(edition, scheme)}`,
    ...(later
      ? [`It is superseded by ${written(later)}. To move up to that takes ${asked(edition, later)}.`]
      : []),
  ];
}

function promise(edition: Edition, scheme: Scheme): string {
  const review = scheme.reviewPromised(edition);
  const whom = review === 'everything' ? 'its readers' : 'those who know the text before it';
  return `It asks ${whom} for ${REVIEW_ASKED[review]}.`;
}
