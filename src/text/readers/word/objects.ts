import { sha256 } from '../../../shared/hash.js';
import type { EmbeddedObject } from '../content.js';

/** An object that has no position in a paragraph yet. */
export type WordObject = Pick<EmbeddedObject, 'noun' | 'digest'>;

/** Creates an object that is the same as another exactly if its noun and all that it shows are. */
export function createObject(noun: string, ...shown: unknown[]): WordObject {
  return { noun, digest: sha256(JSON.stringify([noun, shown])) };
}
