import { oneLine, quote } from '../../../shared/strings/phrases.js';
import type { KeyPath } from '../../api/kind/errors.js';

/** Describes a path of keys as the subject of a sentence, such as `"jobs.test.steps[0].uses"`. */
export function keysInWords(keys: KeyPath): string {
  const path = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return path === '' ? 'The data' : quote(path.replace(/^\./, ''));
}

export function valueInWords(value: unknown): string {
  if (value === null) return 'empty';
  return typeof value === 'string' ? quote(value) : oneLine(JSON.stringify(value), 120);
}
