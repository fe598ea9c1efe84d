import { distance } from 'fastest-levenshtein';

/** Formats an amount with its noun, as in "1 edition" or "3 editions". */
export function formatCount(amount: number, singular: string, plural = `${singular}s`): string {
  return `${formatInteger(amount)} ${amount === 1 ? singular : plural}`;
}

/** Formats a whole number as "1,234". `toLocaleString` would load locale data, which takes longer than many checks. */
export function formatInteger(whole: number): string {
  return String(whole).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** Joins items as "a", "a and b" or "a, b and c". */
export function joinList(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const [others, last] = [items.slice(0, -1), items.slice(-1)];
  return [others.join(', '), ...last].filter(Boolean).join(` ${conjunction} `);
}

/** Joins the first few items and counts the others, as in "a, b, c and 2 more files", where `rest` is "more file". */
export function joinShortenedList(items: readonly string[], rest: string, limit = 3): string {
  return joinList([
    ...items.slice(0, limit),
    ...(items.length > limit ? [formatCount(items.length - limit, rest)] : []),
  ]);
}

/** Puts a user's text in quotation marks, on one line and shortened to fit in a message. */
export function quote(text: string): string {
  return `"${toOneLine(text, 120)}"`;
}

export function toOneLine(text: string, limit = 250): string {
  const characters = Array.from(text.slice(0, 1000).replace(/\s+/g, ' '));
  return `${characters.slice(0, limit).join('')}${characters.length > limit ? '…' : ''}`;
}

/** Returns the choice of which `typed` is most likely a misspelling, or undefined if none is close. */
export function findClosestChoice(typed: string, choices: readonly string[]): string | undefined {
  const lower = typed.toLowerCase();
  let [best, fewestEdits]: [string | undefined, number] = [
    undefined,
    Math.floor(Math.max(2, lower.length / 3)) + 1,
  ];
  for (const choice of choices) {
    const containsTyped = lower.length > 2 && choice.includes(lower);
    if (!containsTyped && Math.abs(choice.length - lower.length) >= fewestEdits) continue;
    const edits = containsTyped ? 1 : distance(lower, choice.toLowerCase());
    if (edits < fewestEdits) [best, fewestEdits] = [choice, edits];
  }
  return best;
}

/** Returns the advice to show after rejecting `typed`: the closest choice, or else all the choices. */
export function suggest(typed: string, choices: readonly string[]): string {
  const closest = findClosestChoice(typed, choices);
  return closest ? `Did you mean "${closest}"?` : `Choose ${joinList(choices, 'or')}.`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Formats a size as "900 bytes" or "2 MB", or as "1.5 KB (1,537 bytes)" if the short form is not exact. */
export function formatByteSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  if (power === 0) return formatCount(bytes, 'byte');
  const amount = Math.round((bytes / 1024 ** power) * 10) / 10;
  const short = `${amount} ${'KMG'.charAt(power - 1)}B`;
  return amount * 1024 ** power === bytes ? short : `${short} (${formatCount(bytes, 'byte')})`;
}
