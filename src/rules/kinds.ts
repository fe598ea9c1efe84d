import type { Kind } from './kind.js';
import { nameCase } from './name/name-case.js';
import { nameForbidden } from './name/name-forbidden.js';
import { namePattern } from './name/name-pattern.js';
import { namePortable } from './name/name-portable.js';
import { nameUnique } from './name/name-unique.js';
import { sequence } from './sequence/sequence.js';

export const KINDS: readonly Kind[] = [
  nameCase,
  namePattern,
  nameForbidden,
  nameUnique,
  namePortable,
  sequence,
];
