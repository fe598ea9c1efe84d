// The examples in the manuals of other finders of sequences.
import { findSequences } from '../../../src/notation/numbering/sequences.js';

const numbered = (names: string[], options = {}) =>
  findSequences(names, options).map(({ members }) =>
    Object.fromEntries(members.map(({ number, names }) => [number, names.length > 1 ? names : names[0]])),
  );
const upTo = (last: number, name: (number: number) => string) =>
  Array.from({ length: last }, (_, at) => name(at + 1));

describe('numbered-list', () => {
  test.each([
    [['String #1', 'String #3', 'String #2'], { 1: 'String #1', 2: 'String #2', 3: 'String #3' }],
    [
      ['[1] first entry', '[2] second entry', '[3] third entry'],
      { 1: '[1] first entry', 2: '[2] second entry', 3: '[3] third entry' },
    ],
    [
      ['Human #96651738921', 'Human #96651738922', 'Human #96651738923'],
      {
        96651738921: 'Human #96651738921',
        96651738922: 'Human #96651738922',
        96651738923: 'Human #96651738923',
      },
    ],
  ])('%j', (names, numbers) => {
    expect(numbered(names)).toEqual([numbers]);
    expect(findSequences(names)).toMatchObject([{ missing: [], doubled: [] }]);
  });

  test('duplicates', () => {
    const names = ['1: first entry', '3: third entry', '2: second entry', '3: ird thentry'];
    expect(numbered(names)).toEqual([{ 1: names[0], 2: names[2], 3: [names[1], names[3]] }]);
    expect(findSequences(names)[0].doubled).toEqual([3]);
  });

  test('skipped numbers', () => {
    const names = ['> 1 GIFF', '> 2 RARE', '> 11 PEPE'];
    expect(numbered(names)).toEqual([{ 1: names[0], 2: names[1], 11: names[2] }]);
    expect(findSequences(names)[0].missing).toEqual([{ first: 3, last: 10 }]);
  });

  test('one sequence through many folders', () => {
    const names = [
      'Part 0 - Very educational intro.mp3',
      'Chapter 1/Part 01 - How 2 spell DOG.mp3',
      'Chapter 1/Part 02 - How 2 train your doggo.mp3',
      'Chapter 1/Part 03 - How 2 train your keyboard to spell DOG for you.mp3',
      'Part 04 - Ery veducational outro.mp3',
      'Chapter 2/Bonus content/(Bonus) Part 05 - How 2 haunt a house - Part 1.mp3',
      'Chapter 2/Bonus content/(Bonus) Part 06 - How 2 haunt a house - Part 2.mp3',
    ].map((name) => `/education/${name}`);
    expect(numbered(names.toSorted(), { asOne: true })).toEqual([{ ...names }]);
  });
});

describe('Text::Sequence', () => {
  const lists = {
    '%05d.jpg': upTo(5000, (number) => `${String(number).padStart(5, '0')}.jpg`),
    'raw.%04d.txt': upTo(93, (number) => `raw.${String(number).padStart(4, '0')}.txt`),
    'foo3%s.html': ['foo3a.html', 'foo3b.html', 'foo3c.html'],
    '%d.mp3': ['1.mp3', '100.mp3'],
  };

  test.each(Object.entries(lists))('the template %s', (template, names) => {
    expect(findSequences(names).map((each) => [each.template, each.members.length])).toEqual([
      [template, names.length],
    ]);
  });

  test('all sequences in one list, with their members and what is missing', () => {
    const found = findSequences(Object.values(lists).flat());
    expect(found.map(({ template, ranges, missing }) => [template, ranges, missing])).toEqual([
      ['%05d.jpg', [{ first: 1, last: 5000 }], []],
      [
        '%d.mp3',
        [
          { first: 1, last: 1 },
          { first: 100, last: 100 },
        ],
        [{ first: 2, last: 99 }],
      ],
      ['foo3%s.html', [{ first: 'a', last: 'c' }], []],
      ['raw.%04d.txt', [{ first: 1, last: 93 }], []],
    ]);
  });
});

describe('sequence, for Go', () => {
  const names = [1, 2, 3, 5, 98, 99, 100].map((frame) => `/a/b/img.${String(frame).padStart(4, '0')}.exr`);

  test.each([
    ['hash', '/a/b/img.####.exr'],
    ['dollar', '/a/b/img.$F4.exr'],
    ['percent', '/a/b/img.%04d.exr'],
  ] as const)('the %s style', (style, template) => {
    expect(findSequences([...names, '/a/b/notes.txt'], { style })).toMatchObject([
      {
        template,
        ranges: [
          { first: 1, last: 3 },
          { first: 5, last: 5 },
          { first: 98, last: 100 },
        ],
      },
    ]);
  });
});
