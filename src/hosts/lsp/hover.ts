import { MarkupKind, type Hover } from 'vscode-languageserver/node';
import type { Document } from '../../documents/model.js';
import { previousOf, successor } from '../../documents/edition-status.js';
import type { Edition } from '../../notation/edition/code.js';
import { isAmong, review, reviewPromised } from '../../notation/edition/order.js';
import { display, stringify } from '../../notation/edition/write.js';
import { escapeMarkdown } from '../../report/escape.js';
import { inNotationOf, nameOf, REVIEW_ASKED } from '../../documents/phrases.js';
import { printable } from '../../shared/strings/printable.js';
import { editionAt, type Cursor } from './editions.js';

/** Spells the edition at the cursor, and says where it stands among those of its document. */
export function hoverAt(cursor: Cursor, kind: MarkupKind): Hover | undefined {
  const { at, reading, document } = editionAt(cursor) ?? {};
  // One that is malformed has a finding, which the editor shows in the same place.
  if (!at || !reading?.valid) return undefined;
  const { edition } = reading;
  const [title, forms] = [
    display(edition, 'spelled'),
    `(${stringify(edition)}, ${stringify(edition, 'dotted')})`,
  ];
  const sentences = document ? standing(edition, document) : [promise(edition)];
  const paragraphs =
    kind === MarkupKind.Markdown
      ? [`**${title}** ${forms}`, ...sentences.map(escapeMarkdown)]
      : [`${title} ${forms}`, ...sentences.map(printable)];
  return { contents: { kind, value: paragraphs.join('\n\n') }, range: cursor.survey.places.rangeOf(at) };
}

function standing(edition: Edition, document: Document): string[] {
  const [name, written] = [nameOf(document), (each: Edition) => inNotationOf(document, each)];
  if (!isAmong(edition, document.editions)) return [`There is no such edition of ${name}.`];
  const [previous, later] = [previousOf(document, edition), successor(document, edition)];
  const asked = (from: Edition, to: Edition): string => REVIEW_ASKED[review(from, to)];
  return [
    previous
      ? `${edition.draft ? 'Once final, it' : 'It'} supersedes ${written(previous)} of ${name}, and asks its readers for ${asked(previous, edition)}.`
      : `It is the earliest known edition of ${name}. ${promise(edition)}`,
    ...(later
      ? [`It is superseded by ${written(later)}. To move up to that takes ${asked(edition, later)}.`]
      : []),
  ];
}

function promise(edition: Edition): string {
  const { update, correction } = edition;
  const whom = (update ?? correction) ? 'those who know the text before it' : 'its readers';
  return `It asks ${whom} for ${REVIEW_ASKED[reviewPromised(edition)]}.`;
}
