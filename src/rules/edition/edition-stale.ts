import { findSupersedingEdition, isBinding } from '../../documents/edition-status.js';
import {
  describeDocumentName,
  formatInDocumentNotation,
  locateDeclaration,
  REVIEW_ASKED,
} from '../../documents/phrases.js';
import { defineRule } from '../api/rule.js';

export const editionStale = defineRule({
  id: 'edition-stale',
  level: 'note',
  summary: 'A working file or draft cites an edition that has been superseded.',
  description:
    'A text that can still change can still move up to the newest edition of what it cites. The finding says ' +
    'how much review that takes. Final copies, superseded drafts and citations of a text’s own earlier ' +
    'editions are left alone.',
  remedy: 'Review the newer edition as far as its number asks and cite it, or keep the older one on purpose.',
  needs: ['citations'],
  *check({ citations }) {
    for (const { source, document, linked, words } of citations) {
      const { scheme } = document;
      if (!source || source.document === document || !isBinding(source.document, source.copy)) continue;
      const { working, edition: sourceEdition } = source.copy;
      if (
        !working &&
        (!sourceEdition ||
          !source.document.scheme.isDraft(sourceEdition) ||
          findSupersedingEdition(source.document, sourceEdition))
      ) {
        continue;
      }

      const cited = linked ?? words[0];
      if (!cited?.reading.valid) continue;
      const { edition } = cited.reading;
      const newer = findSupersedingEdition(document, edition);
      // The rule edition-citation reports an edition that never existed.
      const existed =
        scheme.isAmong(edition, document.editions) || document.copies.some((copy) => copy.working);
      if (!newer || !existed) continue;

      const name = formatInDocumentNotation(document, newer);
      const newerCopy = document.copies.find((copy) => scheme.equals(copy.edition, newer));
      yield {
        at: cited.at,
        guessed: document.evidence === 'guess' || source.document.evidence === 'guess',
        message: `This cites ${cited.text} of ${describeDocumentName(document)}, which ${name} has superseded.`,
        help: `cite ${name}; moving up to it needs ${REVIEW_ASKED[scheme.review(edition, newer)]}`,
        related: newerCopy && [{ location: locateDeclaration(newerCopy), message: `${name} is here` }],
      };
    }
  },
});
