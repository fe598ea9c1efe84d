import type { Pattern } from '../notation/pattern/pattern.js';
export interface DocumentEntry {
    files: Pattern[];
    notation?: 'code' | 'dotted';
    tag?: Pattern;
    published: 'merged' | 'tagged';
}
/** The part of the config that decides which files are documents. */
export interface DocumentSettings {
    /** Tells whether a path is ignored, by the config or by default. */
    ignores: (path: string) => boolean;
    documents: DocumentEntry[];
}
