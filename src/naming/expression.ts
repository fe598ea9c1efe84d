import { PatternError } from './syntax.js';

/**
 * A user's regular expression, made to match a whole text. It may be written `/…/i`.
 * Throws a PatternError if it is not valid.
 */
export function compileExpression(written: string | RegExp, ignoreCase = false): RegExp {
  const [, body = String(written), given = ''] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(String(written)) ?? [];
  if (body === '') throw new PatternError('it is empty');
  const flags = ignoreCase || given.includes('i') ? 'is' : 's';
  let complaint = '';
  // Without "u" there is no \p{L}, and with it the common \_ and \- are faults.
  for (const mode of given.includes('v') ? ['v'] : /\\p\{/i.test(body) ? ['u'] : ['u', '']) {
    try {
      // By itself first, since the brackets around it could mend a stray one within.
      const { source } = new RegExp(body.normalize(), flags + mode);
      return new RegExp(`^(?:${source})$`, flags + mode);
    } catch (error) {
      complaint = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    }
  }
  throw new PatternError(complaint);
}
