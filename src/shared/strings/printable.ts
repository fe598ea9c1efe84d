const NAMED: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': ' ' };
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
const UNSAFE_IN_LINES = new RegExp(String.raw`(?![\n\r\t])${UNSAFE.source}`, 'gu');

/**
 * A user's text as one inert line: it cannot move a terminal's cursor, reverse the text around it,
 * or be taken for a command by a GitHub runner, which looks for `::` at the start and `##[` anywhere.
 */
export function printable(text: string): string {
  return text
    .replace(UNSAFE, (character) => NAMED[character] ?? escaped(character))
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1\\::');
}

/** Text without what acts on a terminal, for a place that deals with line ends and tabs in its own way. */
export function withoutControls(text: string): string {
  return text.replace(UNSAFE_IN_LINES, escaped);
}

/** JSON that is inert in a log, and still parses to the same value. */
export function printableJson(value: unknown): string {
  return `${withoutControls(JSON.stringify(value, undefined, 2)).replaceAll('##[', '#\\u0023[')}\n`;
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
