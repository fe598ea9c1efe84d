import type { Finding } from '../../../shared/finding.js';

/** A preset, a set of document entries or a rule that `init` proposes for the config. */
export type Suggestion = {
  /** A sentence that states the evidence for the suggestion. */
  reason: string;
  /** The findings that the suggestion would cause. `trySuggestions` fills this in. */
  obstacles?: readonly Finding[];
} & (
  | { section: 'extends'; preset: string }
  | { section: 'documents'; entries: Settings[]; covers: readonly string[] }
  | { section: 'rules'; id: string; settings: Settings }
);

export type Settings = Record<string, string | string[]>;

export function hasNoObstacles({ obstacles = [] }: Suggestion): boolean {
  return obstacles.length === 0;
}
