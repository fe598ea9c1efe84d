const NAMED: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': ' ' };

/**
 * A user's text as one inert line: it cannot move a terminal's cursor, reverse the text around it,
 * or be taken for a command by a GitHub runner, which looks for `::` at the start and `##[` anywhere.
 */
export function printable(text: string): string {
  return text
    .replace(
      /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu,
      (character) => NAMED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1\\::');
}

/** JSON that is just as inert in a log, and still parses to the same value. */
export function printableJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replaceAll('##[', '#\\u0023[')}\n`;
}
