// Other tools' regular expressions, as JavaScript's.

import { Untranslatable } from './translation.js';

const POSIX_CLASSES = new Map(
  Object.entries({
    alpha: 'A-Za-z',
    alnum: 'A-Za-z\\d',
    digit: '\\d',
    lower: 'a-z',
    upper: 'A-Z',
    word: '\\w',
    xdigit: 'A-Fa-f\\d',
    space: '\\s',
    blank: ' \\t',
    punct: '!-/:-@\\[-`{-~',
    ascii: '\\0-\\x7f',
  }),
);

export function fromGo(source: string): string {
  return source.replace(/\\[pP][A-Z]|\\.|\(\?P<|\(\?[a-zA-Z-]+[:)]|\[:\^?\w+:\]/gs, (piece) => {
    if (/^\\[pP]./.test(piece)) return `${piece.slice(0, 2)}{${piece.slice(2)}}`;
    const same =
      { '(?P<': '(?<', '\\A': '^', '\\z': '$', '\\_': '_' }[piece] ?? POSIX_CLASSES.get(piece.slice(2, -2));
    if (same === undefined && /^(?:\(|\[|\\[QC])/.test(piece)) {
      throw new Untranslatable(`"${piece}" in its regular expression has no equivalent`);
    }
    return same ?? piece;
  });
}

/** An expression and its flags. */
export interface Search {
  body: string;
  flags: string;
}

/** Rust's are Go's, and can be spread over lines with `(?x)`. */
export function fromRust(source: string): Search {
  const [, leading = '', rest = source] =
    /^((?:\(\?[imsux]+\))+)(.*)$/s.exec(source) ?? /^\(\?([imsux]+):([^()]*)\)$/s.exec(source) ?? [];
  const dense = leading.includes('x') ? rest.replace(/(\\.)|\s+|#.*/g, '$1') : rest;
  // With "m", ^ and $ would be the ends of a line.
  const [start, end] = leading.includes('m') ? ['(?<![^])', '(?![^])'] : ['^', '$'];
  const body = dense.replace(
    /\\x\{(\w+)\}|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/gs,
    (piece, code: string | undefined) => {
      if (piece.startsWith('[') && /^.\^?.*?(?<!\\)(?:\[(?!:)|&&|--)/s.test(piece)) {
        throw new Untranslatable(`the set ${piece} in its regular expression has no equivalent`);
      }
      if (piece.startsWith('[')) return piece.replace(/^(\[\^?)\]/, '$1\\]').replaceAll('\\x{', '\\u{');
      return code
        ? `\\u{${code}}`
        : ({ '\\A': start, '\\z': end, '\\<': '\\b', '\\>': '\\b' }[piece] ?? piece);
    },
  );
  return {
    // JavaScript refuses needless escapes beside \p{…}, and wants "Script=" before the name of a script.
    body: fromGo(body)
      .replace(/\\([ !"#%&',:;=@_`~])|\\./gs, (piece, plain: string | undefined) => plain ?? piece)
      .replace(
        /(?<=\\[pP]\{)(?=(?:Arabic|Cyrillic|Greek|Han|Hangul|Hebrew|Hiragana|Katakana|Latin|Thai)\})/g,
        'Script=',
      ),
    flags: leading.replace(/[^ims]/g, ''),
  };
}

/** As a config writes it, for a setting whose flags are `usual` unless it says. */
export function searchFor({ body, flags }: Search, usual: string): string {
  const anchored = /[$^]/.test(body.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, ''));
  const telling = (all: string): string =>
    ['i', 's', ...(anchored ? ['m'] : [])].filter((flag) => all.includes(flag)).join('');
  return telling(flags) === telling(usual) && !body.startsWith('/') ? body : `/${body}/${telling(flags)}`;
}
