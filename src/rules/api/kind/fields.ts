// A field that is mistyped, or stands where it is not filled in, must not pass for text.

import { suggest } from '../../../shared/strings/phrases.js';
import { OptionError } from './errors.js';
import type { TargetFiles } from './target-files.js';
import { fieldsInPattern, fieldsInText } from './templates.js';

/** Throws an OptionError for the setting `key` unless the rule has all of these fields, or `more` has. */
export function requireFields(
  names: readonly string[],
  targets: TargetFiles,
  key: string,
  more: readonly string[] = [],
): void {
  const known = [...new Set([...more, ...(names.length > 0 ? targets.fieldNames : [])])];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new OptionError(`This rule has no field {${unknown}}. ${suggest(unknown, known)}`, [key]);
  }
}

/** The same for the text that a fix puts in the place of a match, which has these captures. */
export function requireCaptures(template: unknown, captures: readonly string[], targets: TargetFiles): void {
  if (typeof template !== 'string') return;
  const names = fieldsInText(template);
  const [dollar, group] = /\$(\d)(?![\d,.]?\d)/.exec(template) ?? [];
  if (group !== undefined && group !== '0' && captures.includes(group) && names.length === 0) {
    throw new OptionError(`A capture is written {${group}} here, not ${dollar ?? ''}.`, ['fix']);
  }
  requireFields(names, targets, 'fix', captures);
}

/** For settings that are the same for every file. */
export function refuseOwnFields(texts: readonly unknown[], targets: TargetFiles, key: string): void {
  const name = texts
    .flatMap((text) => (typeof text === 'string' ? fieldsInPattern(text) : []))
    .find((each) => !Object.hasOwn(targets.given, each) && targets.fieldNames.includes(each));
  if (name !== undefined) {
    throw new OptionError(
      `{${name}} is not filled in here. Put this rule under a rule of the kind for-each, or write \\{${name}} if the braces are meant.`,
      [key],
    );
  }
}
