const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9\u00b9\u00b2\u00b3])(?= *(?:\.|$))/i;
// eslint-disable-next-line no-control-regex -- Windows refuses exactly these.
const FORBIDDEN_CHARACTER = /[<>:"\\|?*\x00-\x1f]/;

/**
 * Returns a clause that explains why Windows refuses a name, with a similar valid name if there is one. Returns
 * undefined if the name is valid.
 */
export function findWindowsNameProblem(name: string): { reason: string; suggestion?: string } | undefined {
  const reason = explainRefusal(name);
  if (!reason) return undefined;
  const fixed = name
    .split(FORBIDDEN_CHARACTER)
    .map((part) => part.trim())
    .filter(Boolean)
    .reduce((text, part) => text + (text === '' || part.startsWith('.') ? '' : '-') + part, '')
    .replace(/(?<![. ])[. ]+$/, '')
    .replace(DEVICE, '$&_');
  const keepsStem = fixed !== '' && fixed.startsWith('.') === name.startsWith('.');
  return { reason, suggestion: keepsStem && !explainRefusal(fixed) ? fixed : undefined };
}

function explainRefusal(name: string): string | undefined {
  const [character] = FORBIDDEN_CHARACTER.exec(name) ?? [];
  if (character) {
    return `it has ${character < ' ' ? 'a control character' : character === '"' ? 'a quotation mark' : `the character "${character}"`}`;
  }
  if (/[. ]$/.test(name)) return `it ends in a ${name.endsWith('.') ? 'full stop' : 'space'}`;
  const [device] = DEVICE.exec(name) ?? [];
  return device && `${device.toUpperCase()} is the name of a device there`;
}
