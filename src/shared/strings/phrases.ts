import { distance } from 'fastest-levenshtein';

/** "1 edition", "3 editions". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${figure(amount)} ${amount === 1 ? singular : plural}`;
}

/** "1,234". `toLocaleString` would first load its locale data, which takes longer than many a check. */
export function figure(whole: number): string {
  return String(whole).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** "a", "a and b", "a, b and c". */
export function list(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const [others, last] = [items.slice(0, -1), items.slice(-1)];
  return [others.join(', '), ...last].filter(Boolean).join(` ${conjunction} `);
}

/** "a, b, c and 2 more files", where `rest` is "more file". */
export function listSome(items: readonly string[], rest: string, most = 3): string {
  return list([...items.slice(0, most), ...(items.length > most ? [count(items.length - most, rest)] : [])]);
}

/** A user's text in quotation marks, on one line and of a length that fits in a message. */
export function quote(text: string): string {
  return `"${oneLine(text, 120)}"`;
}

export function oneLine(text: string, most = 250): string {
  const characters = Array.from(text.slice(0, 1000).replace(/\s+/g, ' '));
  return `${characters.slice(0, most).join('')}${characters.length > most ? '…' : ''}`;
}

/** The choice that `typed` is most likely a slip for, if any is near. */
export function nearest(typed: string, choices: readonly string[]): string | undefined {
  const lower = typed.toLowerCase();
  let [best, fewest]: [string | undefined, number] = [
    undefined,
    Math.floor(Math.max(2, lower.length / 3)) + 1,
  ];
  for (const choice of choices) {
    const holds = lower.length > 2 && choice.includes(lower);
    if (!holds && Math.abs(choice.length - lower.length) >= fewest) continue;
    const edits = holds ? 1 : distance(lower, choice.toLowerCase());
    if (edits < fewest) [best, fewest] = [choice, edits];
  }
  return best;
}

/** What to say after rejecting `typed`: the nearest choice, or else all of them. */
export function suggest(typed: string, choices: readonly string[]): string {
  const near = nearest(typed, choices);
  return near ? `Did you mean "${near}"?` : `Choose ${list(choices, 'or')}.`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "900 bytes", "2 MB", or "1.5 KB (1,537 bytes)" where the short form is not exact. */
export function bytesInWords(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  if (power === 0) return count(bytes, 'byte');
  const amount = Math.round((bytes / 1024 ** power) * 10) / 10;
  const short = `${amount} ${'KMG'.charAt(power - 1)}B`;
  return amount * 1024 ** power === bytes ? short : `${short} (${count(bytes, 'byte')})`;
}
