import { PatternError } from './syntax.js';

const SLASHED = /^\/(.+)\/([dgimsuvy]*)$/s;

/**
 * A user's regular expression, made to match a whole text. It may be written `/…/i`.
 * Throws a PatternError if it is not valid.
 */
export function compileExpression(written: string | RegExp, ignoreCase = false): RegExp {
  const [, body = String(written), given = ''] = SLASHED.exec(String(written)) ?? [];
  // By itself first, since the brackets around it could mend a stray one within.
  const { source, flags } = compile(body.normalize(), ignoreCase || given.includes('i') ? 'is' : 's', given);
  return new RegExp(`^(?:${source})$`, flags);
}

/**
 * One that may match anywhere. Written `/…/i` it has those flags alone, and otherwise the `usual` ones and any that
 * it begins with, as `(?i)`. Throws a PatternError if it is not valid.
 */
export function compileSearch(written: string, usual: string): RegExp {
  if (written.includes('\b')) {
    throw new PatternError(
      'in double quotation marks, "\\b" is a backspace. Put the expression in single ones',
    );
  }
  const [, body = written, given = usual] = SLASHED.exec(written) ?? [];
  const [opening = '', inline = ''] = /^\(\?([ims]+)\)/.exec(body) ?? [];
  const flags = ['i', 'm', 's'].filter((flag) => (given + inline).includes(flag));
  return compile(body.slice(opening.length), flags.join(''), given);
}

export type Words = RegExp & { words: string };

const ALIKE = ["'‘’", '"“”„', '-‐‑–'];

/** Plain words, wherever their lines break and whichever quotation marks, hyphens and form of accents they have. */
export function compileWords(words: string, ignoreCase: boolean): Words {
  const body = words
    .normalize()
    .trim()
    .replace(/\s+|./gsu, (piece) => {
      const [alike, parts] = [ALIKE.find((each) => each.includes(piece)), piece.normalize('NFD')];
      if (/\s/.test(piece)) return '\\s+';
      return alike ? `[${alike}]` : parts === piece ? escapeRegex(piece) : `(?:${piece}|${parts})`;
    });
  return Object.assign(compile(body, ignoreCase ? 'i' : '', ''), { words });
}

export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}

function compile(body: string, flags: string, given: string): RegExp {
  if (body === '') throw new PatternError('it is empty');
  let complaint = '';
  // Without "u" there is no \p{L}, and with it the common \_ and \- are faults.
  for (const mode of given.includes('v') ? ['v'] : /\\[pu]\{/i.test(body) ? ['u'] : ['u', '']) {
    try {
      return new RegExp(body, flags + mode);
    } catch (error) {
      complaint = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    }
  }
  throw new PatternError(complaint);
}
