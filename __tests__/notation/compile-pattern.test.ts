import fc from 'fast-check';
import { compilePattern } from '../../src/notation/compile-pattern.js';
import { CASE_NAMES, CASE_STYLES } from '../../src/notation/pattern/cases.js';
import { PatternError } from '../../src/notation/pattern/syntax.js';
import { holds } from '../support/properties.js';

test.each([
  ['{n:4d}', '0012', 12],
  ['{n:2-3d}', '123', 123],
  ['{n:2+d}', '12345678901234567890', 12345678901234567890n],
  ['{n:letters}', 'Größe', 'Größe'],
  ['{n:7hex}', '9f2C41d', '9f2C41d'],
  ['{n:kebab}', 'café-2', 'café-2'],
  ['{n:PascalCase}', 'FAQPage', 'FAQPage'],
  ['{n:date}', '20240229', new Date('2024-02-29')],
  ['{n:roman}', 'XIV', 14],
  ['{n:tiered}', '1.10.2', [1, 10, 2]],
  ['{n:edition}', '2e1u', { edition: 2, update: 1 }],
  ['{n:draft|final}', 'final', 'final'],
  ['a{-{n:d},}', 'a', undefined],
  ['a{-{n:d},}', 'a-7', 7],
])('%s on %s', (pattern, name, value) => {
  expect(compilePattern(pattern)(name)).toEqual({ n: value });
});

test.each(
  [
    ['{number:4d}-{title:kebab}.md', '12-a.md', 'the number "12" has 2 digits, not 4', '0012-a.md'],
    [
      '{number:4d}-{title:kebab}.md',
      '0012-My Title.md',
      'the title "My Title" is not in kebab-case',
      '0012-my-title.md',
    ],
    ['{number:4d}-{title:kebab}.md', '00l2-a.md', 'the number "00l2" has "l", which is not a digit'],
    ['{number:4d}-{title:kebab}.md', '0012-a.txt', 'it does not end in ".md"'],
    ['{number:4d}-{title:kebab}.md', '0012.md', '"-" is missing after the number'],
    ['{number:4d}.md', '0012 a.md', 'it has more than ".md" after the number'],
    ['{date}-{title:kebab}.md', '2024-01-05_board.md', '"-" is missing after the date'],
    ['{date}-{body:board,audit}.md', '2024-01-05 Board.md', '"-" is missing after the date'],
    ['{date}-{slug}.md', '2023-02-29-a.md', 'the date "2023-02-29" is not a day of the calendar'],
    ['{state:MD,VA}.txt', 'md.txt', 'the state "md" is not one of "MD", "VA"', 'MD.txt'],
    [
      'terms-{edition}.md',
      'terms-2e05u.md',
      'the edition "2e05u" is not an edition (the update number has a leading zero)',
      'terms-2e5u.md',
    ],
    ['{name}/{name}.md', 'a/b.md', 'the name is not the same in both places'],
    ['{:d}-{:letters}', '1-2', 'part 2 "2" has "2", which is not a letter'],
  ].map(([pattern, name, reason, suggestion]) => ({ pattern, name, reason, suggestion })),
)('$pattern says why $name fails', ({ pattern, name, reason, suggestion }) => {
  const mismatch = compilePattern(pattern).explain(name);
  expect([mismatch.reason, mismatch.suggestion]).toEqual([reason, suggestion]);
});

test('of several conventions, the nearest explains', () => {
  const extract = compilePattern(['{date}-{slug}.md', 'rfc-{number:3d}.md']);
  expect(extract.explain('rfc-12.md')).toMatchObject({ pattern: 'rfc-{number:3d}.md', field: 'number' });
  expect(extract.explain('rfc-012.md')).toBeUndefined();
});

test('a type written as a function decides where its field ends, and what its value is', () => {
  const even = (text: string) => /^\d*[02468]$/.test(text) && Number(text);
  const extract = compilePattern('{a:even}{b}', { types: { even } });
  expect([extract('1345'), extract('01'), extract('135')]).toEqual([
    { a: 134, b: '5' },
    { a: 0, b: '1' },
    undefined,
  ]);
});

test.each([
  ['', 'it is empty'],
  ['{my-field:kebab}', 'neither a field'],
  ['{ year: 4d }', 'neither a field'],
  ['{a:0d}', 'must lie between 1 and 255'],
  ['{a:4kebab}', 'takes no width'],
])('"%s" is refused', (pattern, reason) => {
  expect(() => compilePattern(pattern)).toThrow(PatternError);
  expect(() => compilePattern(pattern)).toThrow(reason);
});

test('a pattern reads what the regular expression of the same meaning reads', async () => {
  const pieces = [
    ['a', 'a'],
    ['-', '-'],
    ['/', '/'],
    ['?', '[^/]'],
    ['*1', '[^/]*1'],
    ['[a1]', '[a1]'],
    ['{a,1-,}', '(?:a|1-|)'],
    ['{F}', '(?<F>[^/]+?)'],
    ['{F:d}', '(?<F>\\d+)'],
    ['{F:2d}', '(?<F>\\d{2})'],
    ['{F:kebab}', '(?<F>[a\\d]+(?:-[a\\d]+)*)'],
  ];
  const names = fc.array(fc.string({ unit: fc.constantFrom(...'aa11-/'), maxLength: 7 }), {
    minLength: 40,
    maxLength: 40,
  });
  let matched = 0;
  await holds(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }),
      names,
      (chosen, texts) => {
        const [pattern, regex] = [0, 1].map((side) =>
          chosen.map((piece, at) => piece[side].replace('F', `f${at}`)).join(''),
        );
        const extract = compilePattern(pattern);
        for (const name of texts) {
          const match = new RegExp(`^${regex}$`).exec(name);
          matched += Number(match !== null);
          expect(extract.text(name)).toEqual(match ? { ...match.groups } : undefined);
        }
      },
    ),
    300,
  );
  expect(matched).toBeGreaterThan(100);
});

test('the steps of a match grow in line with the name', () => {
  const steps = (length: number) => {
    let calls = 0;
    const probe = () => (calls++, false);
    compilePattern('*a*a*{x}a{y:kebab}a*{z:probe}b', { types: { probe } })('ab'.repeat(length));
    return calls;
  };
  expect(steps(1000)).toBeGreaterThan(0);
  expect(steps(2000) / steps(1000)).toBeLessThan(2.2);
});

test.each(CASE_NAMES)('what is converted to the %s style is in that style', async (style) => {
  const fits = compilePattern(`{name:${style}}`);
  const words = fc.array(fc.constantFrom('some', 'Bad', 'FAQ', 'été', 'v2', '法律'), {
    minLength: 1,
    maxLength: 4,
  });
  await holds(
    fc.property(words, fc.constantFrom(' ', '-', '_', ''), (parts, separator) => {
      expect(fits(CASE_STYLES[style].convert(parts.join(separator)))).toBeDefined();
    }),
    100,
  );
});
