// What alint and lintropy write alike.

import { verbatim } from '../../rules/api/kind/templates.js';
import { shown } from '../../rules/api/option-schemas.js';
import { Untranslatable } from './translation.js';

/** Undefined for an error, which is what a rule is unless it says. */
export function levelOf(level: unknown): string | undefined {
  if (level === 'error') return undefined;
  if (level === 'info') return 'note';
  if (level === 'warning') return level;
  if (level === 'off' || level === false) return 'off';
  throw new Untranslatable(`there is no level ${shown(level ?? null)}`);
}

/** A text with `{{fields}}` as a template of ours. `rest` translates what lies between them. */
export function fromMustache(
  text: string,
  field: (name: string) => string | undefined,
  rest = verbatim,
): string {
  return text
    .split(/(\{\{\s*[\w$.-]+\s*\}\})/)
    .map((piece, index) => (index % 2 === 1 ? field(piece.slice(2, -2).trim()) : undefined) ?? rest(piece))
    .join('');
}
