import { PatternError } from './syntax.js';

/** A compiled search expression. `shown` is the form in which messages display it. */
export type SearchRegex = RegExp & { shown: string };

const LONG_EXPRESSION = 1000;
const REGEX_LITERAL = /^\/(.+)\/([dgimsuvy]*)$/s;

/**
 * Compiles a user's regular expression so that it must match a whole text. It may be written `/…/i`. Throws a
 * PatternError if it is not valid.
 */
export function compileExpression(written: string | RegExp, ignoreCase = false): RegExp {
  const [, body = String(written), givenFlags = ''] = REGEX_LITERAL.exec(String(written)) ?? [];
  // The body is compiled by itself first, since the enclosing brackets could hide an unbalanced one within it.
  const { source, flags } = compile(
    body.normalize(),
    ignoreCase || givenFlags.includes('i') ? 'is' : 's',
    givenFlags,
  );
  return new RegExp(`^(?:${source})$`, flags);
}

/**
 * Compiles a user's regular expression that may match anywhere. Written as `/…/i`, it has those flags instead of
 * `defaultFlags`. A leading `(?i)` adds flags. Throws a PatternError if it is not valid.
 */
export function compileSearch(written: string, defaultFlags: string): SearchRegex {
  if (written.includes('\b')) {
    throw new PatternError(
      'in double quotation marks, "\\b" is a backspace. Put the expression in single ones',
    );
  }
  const [, body = written, givenFlags = defaultFlags] = REGEX_LITERAL.exec(written) ?? [];
  const [inlinePrefix = '', inline = ''] = /^\(\?([ims]+)\)/.exec(body) ?? [];
  const flags = ['i', 'm', 's'].filter((flag) => (givenFlags + inline).includes(flag));
  const shown = body.slice(inlinePrefix.length).normalize();
  return Object.assign(compile(allowDecomposedAccents(shown), flags.join(''), givenFlags), { shown });
}

const EQUIVALENT_CHARACTERS = ["'‘’", '"“”„', '-‐‑–'];

/**
 * Compiles a search for plain words that ignores where lines break, and which quotation marks, hyphens and Unicode form
 * of accents are used.
 */
export function compileWords(words: string, ignoreCase: boolean): SearchRegex {
  const body = words
    .normalize()
    .trim()
    .replace(/\s+|./gsu, (piece) => {
      const equivalents = EQUIVALENT_CHARACTERS.find((each) => each.includes(piece));
      if (/\s/.test(piece)) return '\\s+';
      return equivalents ? `[${equivalents}]` : escapeRegex(piece);
    });
  return Object.assign(compile(allowDecomposedAccents(body), ignoreCase ? 'i' : '', ''), {
    shown: escapeRegex(words),
  });
}

export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}

/** Makes an expression match "é" as one character or as two. Classes, escapes and group names are left unchanged. */
function allowDecomposedAccents(body: string): string {
  return body.replace(
    /\[(?:\\.|[^\]\\])*\]|(?:\(\?|\\k)<\p{L}[^>]*>|\\.|(\P{ASCII})/gsu,
    (piece, letter: string | undefined) =>
      letter && letter !== letter.normalize('NFD') ? `(?:${letter}|${letter.normalize('NFD')})` : piece,
  );
}

function compile(body: string, flags: string, givenFlags: string): RegExp {
  if (body === '') throw new PatternError('it is empty');
  let errorMessage = '';
  // Without "u" there is no \p{L}, and with it the common escapes \_ and \- are errors.
  for (const mode of givenFlags.includes('v') ? ['v'] : /\\[pu]\{/i.test(body) ? ['u'] : ['u', '']) {
    try {
      const expression = new RegExp(body, flags + mode);
      // An expression that is too large fails only on first use. An empty first alternative makes that test instant.
      if (body.length > LONG_EXPRESSION) new RegExp(`|${body}`, flags + mode).test('');
      return expression;
    } catch (error) {
      errorMessage = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    }
  }
  throw new PatternError(errorMessage);
}
