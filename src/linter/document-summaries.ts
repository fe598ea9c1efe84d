import type { NewEdition } from '../documents/edition-status.js';
import type { Document, Evidence } from '../documents/model.js';
import type { Finding, Level } from '../shared/finding.js';
import type { DocumentSummary, NewEditionSummary, Result } from './result.js';

const EVIDENCE: Record<Evidence, string> = {
  config: 'the config names it',
  name: 'a file or folder is named for an edition',
  siblings: 'several editions share its name or its folders',
  key: 'its front matter declares an edition',
  tag: 'a file or folder is named for an edition that has a tag',
  tags: 'the repository is tagged in editions',
  base: 'it was a document before this change',
};

export function summariseDocument({
  scheme,
  name,
  evidence,
  editions,
  tags,
  copies,
}: Document): DocumentSummary {
  return {
    name,
    evidence: EVIDENCE[evidence],
    editions: editions.map((edition) => scheme.write(edition)),
    tags: tags.map((tag) => tag.name),
    copies: copies.map(({ path, edition, working, read, placeholder, declarations }) => ({
      path,
      edition: edition ? scheme.write(edition) : null,
      working,
      read,
      placeholder,
      declarations: declarations.map(({ place, text, at }) => ({ place, text, line: at.region?.line })),
    })),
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
