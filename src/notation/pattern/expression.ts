import { PatternError } from './syntax.js';

/** `shown` is the expression as a message gives it. */
export type Search = RegExp & { shown: string };

const LONG = 1000;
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
export function compileSearch(written: string, usual: string): Search {
  if (written.includes('\b')) {
    throw new PatternError(
      'in double quotation marks, "\\b" is a backspace. Put the expression in single ones',
    );
  }
  const [, body = written, given = usual] = SLASHED.exec(written) ?? [];
  const [opening = '', inline = ''] = /^\(\?([ims]+)\)/.exec(body) ?? [];
  const flags = ['i', 'm', 's'].filter((flag) => (given + inline).includes(flag));
  const shown = body.slice(opening.length).normalize();
  return Object.assign(compile(withEitherAccents(shown), flags.join(''), given), { shown });
}

const ALIKE = ["'‘’", '"“”„', '-‐‑–'];

/** Plain words, wherever their lines break and whichever quotation marks, hyphens and form of accents they have. */
export function compileWords(words: string, ignoreCase: boolean): Search {
  const body = words
    .normalize()
    .trim()
    .replace(/\s+|./gsu, (piece) => {
      const alike = ALIKE.find((each) => each.includes(piece));
      if (/\s/.test(piece)) return '\\s+';
      return alike ? `[${alike}]` : escapeRegex(piece);
    });
  return Object.assign(compile(withEitherAccents(body), ignoreCase ? 'i' : '', ''), {
    shown: escapeRegex(words),
  });
}

export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}

/** "é" may be stored as one character or as two. Sets, escapes and the names of groups stay as they are. */
function withEitherAccents(body: string): string {
  return body.replace(
    /\[(?:\\.|[^\]\\])*\]|(?:\(\?|\\k)<\p{L}[^>]*>|\\.|(\P{ASCII})/gsu,
    (piece, letter: string | undefined) =>
      letter && letter !== letter.normalize('NFD') ? `(?:${letter}|${letter.normalize('NFD')})` : piece,
  );
}

function compile(body: string, flags: string, given: string): RegExp {
  if (body === '') throw new PatternError('it is empty');
  let complaint = '';
  // Without "u" there is no \p{L}, and with it the common \_ and \- are faults.
  for (const mode of given.includes('v') ? ['v'] : /\\[pu]\{/i.test(body) ? ['u'] : ['u', '']) {
    try {
      const expression = new RegExp(body, flags + mode);
      // One that is too large fails only on its first use. With an empty choice first, that takes no time.
      if (body.length > LONG) new RegExp(`|${body}`, flags + mode).test('');
      return expression;
    } catch (error) {
      complaint = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    }
  }
  throw new PatternError(complaint);
}
