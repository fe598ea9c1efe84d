import { posix } from 'node:path';
import { isOldPublished } from '../../documents/edition-status.js';
import type { Citation, Copy, Document } from '../../documents/model.js';
import {
  describeDocumentName,
  formatInDocumentNotation,
  quoteWrittenEdition,
} from '../../documents/phrases.js';
import type { Edition } from '../../notation/edition/code.js';
import { getLikelyEdition } from '../../notation/edition/reading.js';
import { joinList, quote } from '../../shared/strings/phrases.js';
import { defineRule, type Problem } from '../api/rule.js';

export const editionCitation = defineRule({
  id: 'edition-citation',
  level: 'error',
  summary: 'A citation leads to no edition, or to another than its words name.',
  description:
    'Terms that incorporate other terms bind the parties to exactly the edition cited. The rule follows links, ' +
    'web addresses and paths that lead to a document in the repository. In a published copy that has been ' +
    'superseded it is a note, since that text cannot change, unless this change removed what it cites.',
  remedy:
    'Cite an edition that exists, in the same way in the words and the link, or restore the deleted file.',
  needs: ['citations', 'base'],
  *check(context) {
    for (const citation of context.citations) {
      const found =
        checkEditionExists(citation) ?? checkLinkTarget(citation) ?? checkWordsMatchLink(citation);
      if (!found) continue;
      const problem = { ...found, guessed: citation.document.evidence === 'guess' };
      const { source } = citation;
      const frozen =
        source && !problem.related?.length && isOldPublished(source.document, source.copy, context);
      const help =
        'this copy is published and superseded, so leave it, and see that later editions cite rightly';
      yield frozen ? { ...problem, help, atMost: 'note' } : problem;
    }
  },
});

function checkEditionExists(citation: Citation): Problem | undefined {
  const { document, copy, linked, words, missingFile } = citation;
  const { scheme } = document;
  const cited = linked ?? words.find(({ reading }) => reading.valid);
  // A link that leads to a copy is valid even if that copy's name is malformed.
  if (!cited || (linked && copy)) return undefined;
  const { reading, text, at } = cited;
  if (!reading.valid) {
    const help = reading.meant
      ? `cite ${scheme.display(reading.meant, reading.notation)}`
      : suggestEditions(document);
    return {
      at,
      message: `This cites ${quote(text)} of ${describeDocumentName(document)}, which is not an edition: ${reading.reason}.`,
      help,
    };
  }
  if (isKnownEdition(reading.edition, citation)) return undefined;

  const containedEdition = ({ edition, working, path }: Copy): boolean =>
    path === missingFile ||
    scheme.equals(edition, reading.edition) ||
    (working && (!edition || scheme.compare(reading.edition, edition) < 0));
  const isGone = (former: Copy): boolean =>
    former.edition !== undefined || !document.copies.some(({ path }) => path === former.path);
  const removed = document.former.filter(containedEdition).filter(isGone);
  const fact = removed.length > 0 ? 'which this change removes' : 'which has no such edition';
  return {
    at,
    message: `This cites ${text} of ${describeDocumentName(document)}, ${fact}.`,
    help: removed[0]
      ? `restore ${removed[0].path}, or ${suggestEditions(document)}`
      : suggestEditions(document),
    related: removed.map(({ path }) => ({
      location: { path },
      message: 'held that edition before this change',
    })),
  };
}

function isKnownEdition(edition: Edition, { document, source }: Citation): boolean {
  const { scheme, editions, copies } = document;
  if (scheme.isAmong(edition, editions)) return true;
  // A draft may already refer to itself by its final number.
  if (
    source?.document === document &&
    source.copy.edition &&
    scheme.equals(scheme.toFinal(source.copy.edition), edition)
  ) {
    return true;
  }

  const working = copies.filter((copy) => copy.working);
  const latest = editions.at(-1);
  if (working.length === 0) return false;
  // The earlier editions of a working file are in its git history, and the next one may be in preparation.
  if (!latest || scheme.compare(edition, latest) < 0) return true;
  return (
    working.every((copy) => !copy.edition) && source?.copy.working === true && scheme.follows(edition, latest)
  );
}

function checkLinkTarget({
  at,
  target,
  document,
  linked,
  missingFile,
  formerCopy,
}: Citation): Problem | undefined {
  if (missingFile === undefined) return undefined;
  const edition = linked && getLikelyEdition(linked.reading);
  const others = document.copies.filter((copy) =>
    linked ? document.scheme.equals(copy.edition, edition) : copy.working && formerCopy,
  );
  const other = others.find(({ path }) => posix.extname(path) === posix.extname(missingFile)) ?? others[0];
  return {
    at,
    message: `The link ${quote(target)} leads to no file.`,
    help: other
      ? `link to ${posix.relative(posix.dirname(`/${at.path}`), `/${other.path}`)}`
      : `add ${missingFile}, or correct the link`,
    related: formerCopy && [{ location: { path: formerCopy.path }, message: 'removed by this change' }],
  };
}

function checkWordsMatchLink({ document, linked, words }: Citation): Problem | undefined {
  const { scheme } = document;
  if (!linked?.reading.valid) return undefined;
  const { edition } = linked.reading;
  const validMentions = words.filter(({ reading }) => reading.valid);
  const [first] = validMentions;
  if (
    !first?.reading.valid ||
    validMentions.some(({ reading }) => scheme.equals(getLikelyEdition(reading), edition))
  ) {
    return undefined;
  }

  const shortened = scheme.abbreviates(first, edition);
  return {
    at: first.at,
    message: `The words say ${shortened ? 'only ' : ''}${quoteWrittenEdition(first, scheme, linked.reading.notation)}, but the link leads to ${linked.text}.`,
    help: `write ${quote(scheme.display(edition, first.reading.notation))}, or link to ${formatInDocumentNotation(document, first.reading.edition)}`,
    atMost: shortened ? 'warning' : undefined,
  };
}

function suggestEditions(document: Document): string {
  const recent = document.editions.slice(-4).map((edition) => formatInDocumentNotation(document, edition));
  return recent.length > 0
    ? `cite an edition that exists, such as ${joinList(recent, 'or')}`
    : 'take the citation out';
}
