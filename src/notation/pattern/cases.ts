import {
  categories,
  either,
  literal,
  many,
  oneOf,
  zeroOrOne,
  concat,
  some,
  type CharacterSet,
  type PatternShape,
} from './shape.js';

export interface CaseStyle {
  /** The name of the style, written in that style. */
  label: string;
  shape: PatternShape;
  /** Converts a text to this style. Not every text can be converted. */
  convert: (text: string) => string;
}

// Letters of scripts without capitals, and combining accents, are valid in every style.
const LOWER_CHARACTER = oneOf(categories('Ll Lo Lm M Nd'));
const UPPER_CHARACTER = oneOf(categories('Lu Lo Lm M Nd'));
const WORD =
  /(?:\p{Lu}\p{M}*)+(?:s(?!\p{Ll})|(?![\p{Ll}\p{M}]))\p{Nd}*|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{Nd}]+/gu;

export const CASE_STYLES = {
  kebab: {
    label: 'kebab-case',
    shape: buildSeparatedShape(LOWER_CHARACTER, '-'),
    convert: (text) => splitWords(text).join('-'),
  },
  snake: { label: 'snake_case', shape: buildSnakeShape(LOWER_CHARACTER), convert: toSnake },
  'screaming-snake': {
    label: 'SCREAMING_SNAKE_CASE',
    shape: buildSnakeShape(UPPER_CHARACTER),
    convert: (text) => toSnake(text).toUpperCase(),
  },
  camel: {
    label: 'camelCase',
    shape: buildCamelShape(categories('Ll Lo Lm')),
    convert: (text) =>
      changeFirstLetter(splitWords(text).map(capitaliseWord).join(''), (first) => first.toLowerCase()),
  },
  pascal: {
    label: 'PascalCase',
    shape: buildCamelShape(categories('Lu Lt Lo Lm')),
    convert: (text) =>
      changeFirstLetter(splitWords(text).map(capitaliseWord).join(''), (first) => first.toUpperCase()),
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
  dotted: {
    label: 'dotted.case',
    shape: buildSeparatedShape(LOWER_CHARACTER, '.'),
    convert: (text) => splitWords(text).join('.'),
  },
} satisfies Record<string, CaseStyle>;

export type CaseName = keyof typeof CASE_STYLES;

export const CASE_NAMES = Object.keys(CASE_STYLES) as CaseName[];

/** Returns the style with this name, however the name is written: `kebab`, `kebab-case` or `SCREAMING_SNAKE_CASE`. */
export function findCaseStyleName(typed: string): CaseName | undefined {
  const simplify = (name: string): string => name.toLowerCase().replace(/[-_. ]|case$/g, '');
  return CASE_NAMES.find((name) => simplify(name) === simplify(typed));
}

function buildSeparatedShape(letter: PatternShape, separator: string): PatternShape {
  return concat(some(letter), many(concat(literal(separator), some(letter))));
}

/**
 * Builds a snake-case shape. It allows underscores at the ends, which have a meaning of their own, as in `__init__`.
 */
function buildSnakeShape(letter: PatternShape): PatternShape {
  return concat(many(literal('_')), buildSeparatedShape(letter, '_'), many(literal('_')));
}

function buildCamelShape(first: CharacterSet): PatternShape {
  const digit = oneOf(categories('Nd'));
  const word = concat(oneOf(first), many(oneOf(categories('L M Nd'))));
  return either(word, concat(some(digit), zeroOrOne(word)));
}

/**
 * Splits a text into lower-case words, so that "FAQPage", "faq_page" and "FAQ page" yield the same two. An edition such
 * as 2e1u stays one word.
 */
function splitWords(text: string): string[] {
  return (text.replace(/['\u2019]/g, '').match(WORD) ?? []).map((word) => word.toLowerCase());
}

function toSnake(text: string): string {
  const [before = '', after = ''] = [/^_*/, /(?<!_)_*$/].map((edge) => edge.exec(text)?.[0]);
  return before + splitWords(text).join('_') + after;
}

function capitaliseWord(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

function changeFirstLetter(text: string, change: (letter: string) => string): string {
  return text.replace(/\p{L}/u, change);
}
