const REPLACEMENTS: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': ' ' };
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
const UNSAFE_IN_LINES = new RegExp(String.raw`(?![\n\r\t])${UNSAFE.source}`, 'gu');

/**
 * Escapes a user's text as one harmless line. It cannot move a terminal's cursor, reverse the text around it, or be
 * taken for a command by a GitHub runner, which looks for `::` at the start and `##[` anywhere.
 */
export function toPrintable(text: string): string {
  return text
    .replace(UNSAFE, (character) => REPLACEMENTS[character] ?? escapeCharacter(character))
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1\\::');
}

/** Escapes the characters that act on a terminal, except line ends and tabs, which the caller handles itself. */
export function escapeControlCharacters(text: string): string {
  return text.replace(UNSAFE_IN_LINES, escapeCharacter);
}

/** Formats JSON that is harmless in a log, and still parses to the same value. */
export function toPrintableJson(value: unknown): string {
  return `${escapeControlCharacters(JSON.stringify(value, undefined, 2)).replaceAll('##[', '#\\u0023[')}\n`;
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
