/** A line of text as a YAML value, which no reader takes for a number, a truth value or anything but that text. */
export function yamlScalar(text: string): string {
  const isPlain = /^[a-z][\w./*-]*$/i.test(text) && !/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

/** A path as one word of a command. Double quotes are the ones that every shell knows, so they come first. */
export function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (/^[\p{L}\p{M}\d_./-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", String.raw`'\''`)}'` : `"${word}"`;
}
