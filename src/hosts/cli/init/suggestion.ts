import type { Finding } from '../../../shared/finding.js';

/** Something that the config could say. */
export type Suggestion = {
  /** What was seen, as a sentence. */
  reason: string;
  /** The findings that keep it from holding, once it has been tried. */
  obstacles?: readonly Finding[];
} & (
  | { section: 'extends'; preset: string }
  // Each entry has the patterns of one document.
  | { section: 'documents'; entries: string[][]; covers: readonly string[] }
  | { section: 'rules'; id: string; settings: Record<string, string | string[]> }
);

export function holds({ obstacles = [] }: Suggestion): boolean {
  return obstacles.length === 0;
}
