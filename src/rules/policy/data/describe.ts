import { toOneLine, quote } from '../../../shared/strings/phrases.js';
import type { OptionKeyPath } from '../../api/kind/errors.js';

/** Describes a path of keys as the subject of a sentence, such as `"jobs.test.steps[0].uses"`. */
export function describeDataKeys(keys: OptionKeyPath): string {
  const path = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return path === '' ? 'The data' : quote(path.replace(/^\./, ''));
}

export function describeDataValue(value: unknown): string {
  if (value === null) return 'empty';
  return typeof value === 'string' ? quote(value) : toOneLine(JSON.stringify(value), 120);
}
