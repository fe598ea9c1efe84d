// This module translates the syntax that alint and lintropy share.

import { escapeTemplate } from '../../rules/api/kind/templates.js';
import { describeConfigValue } from '../../rules/api/option-schemas.js';
import { UntranslatableError } from './translation.js';

/** Converts a severity to our level. Returns undefined for "error", which is the default level. */
export function convertSeverity(level: unknown): string | undefined {
  if (level === 'error') return undefined;
  if (level === 'info') return 'note';
  if (level === 'warning') return level;
  if (level === 'off' || level === false) return 'off';
  throw new UntranslatableError(`there is no level ${describeConfigValue(level ?? null)}`);
}

/** Converts text with `{{fields}}` to one of our templates. `rest` converts the text between the fields. */
export function convertMustacheTemplate(
  text: string,
  field: (name: string) => string | undefined,
  rest = escapeTemplate,
): string {
  return text
    .split(/(\{\{\s*[\w$.-]+\s*\}\})/)
    .map((piece, index) => (index % 2 === 1 ? field(piece.slice(2, -2).trim()) : undefined) ?? rest(piece))
    .join('');
}
