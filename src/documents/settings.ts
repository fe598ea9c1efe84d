import type { Pattern } from '../notation/pattern/pattern.js';

export interface DocumentEntry {
  files: Pattern[];
  notation?: 'code' | 'dotted';
  tag?: Pattern;
  published: 'merged' | 'tagged';
}

/** The part of the config that decides which files are documents. */
export interface DocumentSettings {
  /** Tells the paths that the config ignores, and those that are always ignored. */
  ignores: (path: string) => boolean;
  documents: DocumentEntry[];
}
