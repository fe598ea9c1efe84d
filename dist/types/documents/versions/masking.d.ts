import type { Prose } from '../../text/prose/model.js';
import type { SecretDetector } from '../../text/secrets/model.js';
import type { Document } from '../model.js';
export interface ProseMasker {
    /** Sets `masked` on the words of a text that contain a secret. */
    mask(prose: Prose, source: string, path: string): void;
    hasSecrets(source: string, path: string): boolean;
}
/** Creates a masker. `detectors` are the patterns of the content rules, which apply to every edition. */
export declare function createProseMasker(detectors: readonly SecretDetector[], documents: readonly Document[]): ProseMasker;
