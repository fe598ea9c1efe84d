/** Formats a line of text as a YAML scalar that no parser reads as a number, a boolean or anything but that text. */
export function toYamlScalar(text: string): string {
  const isPlain = /^[a-z][\w./*-]*$/i.test(text) && !/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

/** Quotes a path as one word of a command. Double quotes are preferred, since every shell understands them. */
export function toShellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (/^[\p{L}\p{M}\d_./-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", String.raw`'\''`)}'` : `"${word}"`;
}
