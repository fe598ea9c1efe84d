import {
  categories,
  either,
  literal,
  many,
  oneOf,
  optional,
  row,
  some,
  type CharacterSet,
  type Shape,
} from './shape.js';

export interface CaseStyle {
  /** Its name, written in it. */
  label: string;
  shape: Shape;
  /** The same words in this style. Not every text has them. */
  convert: (text: string) => string;
}

// Letters of scripts without capitals, and accents that stand apart, suit every style.
const SMALL = oneOf(categories('Ll Lo Lm M Nd'));
const LARGE = oneOf(categories('Lu Lo Lm M Nd'));
const WORD =
  /(?:\p{Lu}\p{M}*)+(?:s(?!\p{Ll})|(?![\p{Ll}\p{M}]))\p{Nd}*|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{Nd}]+/gu;

export const CASE_STYLES = {
  kebab: { label: 'kebab-case', shape: joined(SMALL, '-'), convert: (text) => words(text).join('-') },
  snake: { label: 'snake_case', shape: underscored(SMALL), convert: toSnake },
  'screaming-snake': {
    label: 'SCREAMING_SNAKE_CASE',
    shape: underscored(LARGE),
    convert: (text) => toSnake(text).toUpperCase(),
  },
  camel: {
    label: 'camelCase',
    shape: humped(categories('Ll Lo Lm')),
    convert: (text) => withFirstLetter(words(text).map(capitalised).join(''), (first) => first.toLowerCase()),
  },
  pascal: {
    label: 'PascalCase',
    shape: humped(categories('Lu Lt Lo Lm')),
    convert: (text) => withFirstLetter(words(text).map(capitalised).join(''), (first) => first.toUpperCase()),
  },
  lower: {
    label: 'lower case',
    shape: some(oneOf(categories('Lu Lt', true))),
    convert: (text) => text.toLowerCase(),
  },
  upper: {
    label: 'UPPER CASE',
    shape: some(oneOf(categories('Ll Lt', true))),
    convert: (text) => text.toUpperCase(),
  },
  dotted: { label: 'dotted.case', shape: joined(SMALL, '.'), convert: (text) => words(text).join('.') },
} satisfies Record<string, CaseStyle>;

export type CaseName = keyof typeof CASE_STYLES;

export const CASE_NAMES = Object.keys(CASE_STYLES) as CaseName[];

/** The style that a name stands for, however that is written: `kebab`, `kebab-case`, `SCREAMING_SNAKE_CASE`. */
export function caseNamed(typed: string): CaseName | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/[-_. ]|case$/g, '');
  return CASE_NAMES.find((name) => bare(name) === bare(typed));
}

function joined(letter: Shape, separator: string): Shape {
  return row(some(letter), many(row(literal(separator), some(letter))));
}

/** Underscores at the ends are a mark of their own, as in `__init__`. */
function underscored(letter: Shape): Shape {
  return row(many(literal('_')), joined(letter, '_'), many(literal('_')));
}

function humped(first: CharacterSet): Shape {
  const digit = oneOf(categories('Nd'));
  const word = row(oneOf(first), many(oneOf(categories('L M Nd'))));
  return either(word, row(some(digit), optional(word)));
}

/** In lower case: "FAQPage", "faq_page" and "FAQ page" are the same two words. An edition such as 2e1u stays one. */
function words(text: string): string[] {
  return (text.replace(/['\u2019]/g, '').match(WORD) ?? []).map((word) => word.toLowerCase());
}

function toSnake(text: string): string {
  const [before = '', after = ''] = [/^_*/, /(?<!_)_*$/].map((edge) => edge.exec(text)?.[0]);
  return before + words(text).join('_') + after;
}

function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

function withFirstLetter(text: string, change: (letter: string) => string): string {
  return text.replace(/\p{L}/u, change);
}
