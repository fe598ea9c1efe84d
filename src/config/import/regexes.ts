// This module converts other tools' regular expressions to JavaScript's syntax.

import { UntranslatableError } from './translation.js';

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

export function convertGoRegex(source: string): string {
  return source.replace(/\\[pP][A-Z]|\\.|\(\?P<|\(\?[a-zA-Z-]+[:)]|\[:\^?\w+:\]/gs, (piece) => {
    if (/^\\[pP]./.test(piece)) return `${piece.slice(0, 2)}{${piece.slice(2)}}`;
    const equivalent =
      { '(?P<': '(?<', '\\A': '^', '\\z': '$', '\\_': '_' }[piece] ?? POSIX_CLASSES.get(piece.slice(2, -2));
    if (equivalent === undefined && /^(?:\(|\[|\\[QC])/.test(piece)) {
      throw new UntranslatableError(`"${piece}" in its regular expression has no equivalent`);
    }
    return equivalent ?? piece;
  });
}

/** The source and flags of a regular expression. */
export interface ConvertedRegex {
  body: string;
  flags: string;
}

/** Converts a Rust regular expression. The syntax is like Go's, but `(?x)` lets it span several lines. */
export function convertRustRegex(source: string): ConvertedRegex {
  const [, leading = '', rest = source] =
    /^((?:\(\?[imsux]+\))+)(.*)$/s.exec(source) ?? /^\(\?([imsux]+):([^()]*)\)$/s.exec(source) ?? [];
  const dense = leading.includes('x') ? rest.replace(/(\\.)|\s+|#.*/g, '$1') : rest;
  // With the "m" flag, ^ and $ would match at the ends of each line.
  const [start, end] = leading.includes('m') ? ['(?<![^])', '(?![^])'] : ['^', '$'];
  const body = dense.replace(
    /\\x\{(\w+)\}|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/gs,
    (piece, code: string | undefined) => {
      if (piece.startsWith('[') && /^.\^?.*?(?<!\\)(?:\[(?!:)|&&|--)/s.test(piece)) {
        throw new UntranslatableError(`the set ${piece} in its regular expression has no equivalent`);
      }
      if (piece.startsWith('[')) return piece.replace(/^(\[\^?)\]/, '$1\\]').replaceAll('\\x{', '\\u{');
      return code
        ? `\\u{${code}}`
        : ({ '\\A': start, '\\z': end, '\\<': '\\b', '\\>': '\\b' }[piece] ?? piece);
    },
  );
  return {
    // JavaScript rejects needless escapes alongside \p{…}, and requires "Script=" before the name of a script.
    body: convertGoRegex(body)
      .replace(/\\([ !"#%&',:;=@_`~])|\\./gs, (piece, plain: string | undefined) => plain ?? piece)
      .replace(
        /(?<=\\[pP]\{)(?=(?:Arabic|Cyrillic|Greek|Han|Hangul|Hebrew|Hiragana|Katakana|Latin|Thai)\})/g,
        'Script=',
      ),
    flags: leading.replace(/[^ims]/g, ''),
  };
}

/** Formats a regular expression for a config setting whose flags default to `defaultFlags`. */
export function formatRegexSetting({ body, flags }: ConvertedRegex, defaultFlags: string): string {
  const anchored = /[$^]/.test(body.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, ''));
  const keepRelevantFlags = (all: string): string =>
    ['i', 's', ...(anchored ? ['m'] : [])].filter((flag) => all.includes(flag)).join('');
  return keepRelevantFlags(flags) === keepRelevantFlags(defaultFlags) && !body.startsWith('/')
    ? body
    : `/${body}/${keepRelevantFlags(flags)}`;
}
