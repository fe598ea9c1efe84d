import { findNewerSource, type NewEdition } from '../documents/edition-status.js';
import type { Declaration, Document, Evidence, StatedDate } from '../documents/model.js';
import { getDocumentNotation } from '../documents/phrases.js';
import type { Finding, Level } from '../shared/finding.js';
import type { DocumentSummary, NewEditionSummary, Result, StatementSummary } from './result.js';

const EVIDENCE: Record<Evidence, string> = {
  config: 'the config names it',
  name: 'a file or folder is named for an edition',
  siblings: 'several editions share its name or its folders',
  key: 'its front matter declares an edition',
  tag: 'a file or folder is named for an edition that has a tag',
  tags: 'the repository is tagged in editions',
  base: 'it was a document before this change',
  guess: 'it reads like a legal text, policy or standard, and states its version or date',
};

function summariseStatement({ place, text, at }: Declaration | StatedDate): StatementSummary {
  return { place, text, line: at.region?.line };
}

export function summariseDocument(document: Document): DocumentSummary {
  const { scheme, name, evidence, editions, tags, copies } = document;
  return {
    name,
    scheme: scheme.name,
    notation: scheme.promisesReview ? getDocumentNotation(document) : undefined,
    evidence: EVIDENCE[evidence],
    guessed: evidence === 'guess',
    editions: editions.map((edition) => scheme.write(edition)),
    tags: tags.map((tag) => tag.name),
    copies: copies.map((copy) => {
      const { path, edition, date, dates, language, working, read, placeholder, declarations } = copy;
      const source = findNewerSource(document, copy)?.edition;
      return {
        path,
        edition: edition ? scheme.write(edition) : null,
        date: date?.iso ?? null,
        language: language ?? null,
        behind: source && scheme.write(source),
        working,
        read,
        placeholder,
        declarations: declarations.map(summariseStatement),
        dates: dates.map(summariseStatement),
      };
    }),
  };
}

export function summariseNewEdition({ document, edition, previous, review }: NewEdition): NewEditionSummary {
  const { scheme } = document;
  return {
    document: document.name,
    edition: scheme.write(edition),
    previous: previous ? scheme.write(previous) : null,
    review,
  };
}

export function countRunTotals(
  documents: readonly Document[],
  findings: readonly Finding[],
): Pick<Result['counts'], 'documents' | 'editions' | 'copies' | 'errors' | 'warnings' | 'notes'> {
  const countAtLevel = (level: Level): number => findings.filter((finding) => finding.level === level).length;
  return {
    documents: documents.length,
    editions: documents.reduce((sum, { editions }) => sum + editions.length, 0),
    copies: documents.reduce((sum, { copies }) => sum + copies.length, 0),
    errors: countAtLevel('error'),
    warnings: countAtLevel('warning'),
    notes: countAtLevel('note'),
  };
}
