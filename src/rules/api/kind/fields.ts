// A field that is mistyped, or is used where it is not filled in, must not be taken for literal text.

import { suggest } from '../../../shared/strings/phrases.js';
import { OptionError } from './errors.js';
import type { TargetFiles } from './target-files.js';
import { listFieldsInPattern, listFieldsInText } from './templates.js';

/** Throws an OptionError for the setting `key` unless each name is a field of the rule or is in `extraFields`. */
export function requireFields(
  names: readonly string[],
  targets: TargetFiles,
  key: string,
  extraFields: readonly string[] = [],
): void {
  const known = [...new Set([...extraFields, ...(names.length > 0 ? targets.fieldNames : [])])];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new OptionError(`This rule has no field {${unknown}}. ${suggest(unknown, known)}`, [key]);
  }
}

/** Throws an OptionError if the replacement text of a fix uses an unknown field or capture, or has `$1` for `{1}`. */
export function requireCaptures(template: unknown, captures: readonly string[], targets: TargetFiles): void {
  if (typeof template !== 'string') return;
  const names = listFieldsInText(template);
  const [dollar, group] = /\$(\d)(?![\d,.]?\d)/.exec(template) ?? [];
  if (group !== undefined && group !== '0' && captures.includes(group) && names.length === 0) {
    throw new OptionError(`A capture is written {${group}} here, not ${dollar ?? ''}.`, ['fix']);
  }
  requireFields(names, targets, 'fix', captures);
}

/** Throws an OptionError if a setting that is the same for every file uses a field that differs from file to file. */
export function rejectPerFileFields(texts: readonly unknown[], targets: TargetFiles, key: string): void {
  const name = texts
    .flatMap((text) => (typeof text === 'string' ? listFieldsInPattern(text) : []))
    .find((each) => !Object.hasOwn(targets.given, each) && targets.fieldNames.includes(each));
  if (name !== undefined) {
    throw new OptionError(
      `{${name}} is not filled in here. Put this rule under a rule of the kind for-each, or write \\{${name}} if the braces are meant.`,
      [key],
    );
  }
}
