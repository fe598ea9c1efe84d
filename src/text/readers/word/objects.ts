import { sha256 } from '../../../shared/hash.js';
import type { ObjectDraft } from '../transcript.js';

/** Creates an object that is the same as another exactly if its noun and all that it shows are. */
export function createObject(noun: string, ...shown: unknown[]): ObjectDraft {
  return { noun, digest: sha256(JSON.stringify([noun, shown])) };
}
