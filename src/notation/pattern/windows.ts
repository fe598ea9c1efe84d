const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9\u00b9\u00b2\u00b3])(?= *(?:\.|$))/i;
// eslint-disable-next-line no-control-regex -- Windows refuses exactly these.
const REFUSED = /[<>:"\\|?*\x00-\x1f]/;

/** Why Windows refuses a name, as a clause, and a name that it would take if one is near. */
export function windowsFault(name: string): { reason: string; suggestion?: string } | undefined {
  const reason = reasonFor(name);
  if (!reason) return undefined;
  const mended = name
    .split(REFUSED)
    .map((part) => part.trim())
    .filter(Boolean)
    .reduce((text, part) => text + (text === '' || part.startsWith('.') ? '' : '-') + part, '')
    .replace(/(?<![. ])[. ]+$/, '')
    .replace(DEVICE, '$&_');
  const keepsStem = mended !== '' && mended.startsWith('.') === name.startsWith('.');
  return { reason, suggestion: keepsStem && !reasonFor(mended) ? mended : undefined };
}

function reasonFor(name: string): string | undefined {
  const [character] = REFUSED.exec(name) ?? [];
  if (character) {
    return `it has ${character < ' ' ? 'a control character' : character === '"' ? 'a quotation mark' : `the character "${character}"`}`;
  }
  if (/[. ]$/.test(name)) return `it ends in a ${name.endsWith('.') ? 'full stop' : 'space'}`;
  const [device] = DEVICE.exec(name) ?? [];
  return device && `${device.toUpperCase()} is the name of a device there`;
}
