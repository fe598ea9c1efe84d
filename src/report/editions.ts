import type { DocumentSummary } from '../linter/result.js';
import { getScheme } from '../notation/schemes.js';

/** Rewrites an edition of a result for people, in the notation of its document. */
export function formatSummarisedEdition(document: DocumentSummary | undefined, text: string): string {
  const scheme = getScheme(document?.scheme ?? 'reviewers');
  const reading = scheme.read(text);
  return reading.valid ? scheme.writeShort(reading.edition, document?.notation) : text;
}
