import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  createSectionLibrary,
  createSectionMap,
  isNumbering,
  loadSectionMap,
  parseNumbering,
  renderNumbering,
  resolve,
  tieredNumbering,
} from '../../../src/index.js';
import { folder } from '../../support/sandbox.js';
import { holds } from '../../support/properties.js';

const at = (number, of = number, series = 1, seriesOf = series) => ({
  series: { number: series, of: seriesOf },
  element: { number, of },
});

describe('resolve', () => {
  const theirs = createRequire(import.meta.url)('commonform-resolve');
  const name = fc.constantFrom('A', 'B', 'C', 'constructor', 'Two Words');
  const { form: forms } = fc.letrec((tie) => ({
    form: fc.record(
      { content: fc.array(tie('element'), { minLength: 1, maxLength: 6 }), conspicuous: fc.constant('yes') },
      { requiredKeys: ['content'], noNullPrototype: true },
    ),
    element: fc.oneof(
      { maxDepth: 5 },
      name,
      fc
        .tuple(fc.constantFrom('use', 'definition', 'reference', 'reference', 'link'), name)
        .map(([key, value]) => ({ [key]: value })),
      fc.constant({ blank: '' }),
      fc.record(
        { heading: name, component: fc.constant('https://example.com/c'), version: fc.constant('1.0.0') },
        { requiredKeys: ['component', 'version'], noNullPrototype: true },
      ),
      {
        weight: 3,
        arbitrary: fc.record(
          { heading: name, form: tie('form') },
          { requiredKeys: ['form'], noNullPrototype: true },
        ),
      },
    ),
  }));
  const paths = ({ content }, above = []) =>
    content.flatMap((element, index) =>
      element.form
        ? paths(element.form, [...above, 'content', index, 'form'])
        : [[...above, 'content', index]],
    );

  test('agrees with commonform-resolve, and leaves its argument alone', async () => {
    const seen = new Set();
    const property = fc.property(forms, fc.array(fc.nat(), { maxLength: 12 }), (form, picks) => {
      const [all, before] = [paths(form), JSON.stringify(form)];
      const values = picks.map((pick, index) => ({ blank: all[pick % all.length], value: `value ${index}` }));
      const resolved = resolve(form, values);
      expect(resolved).toEqual(theirs(JSON.parse(before), values));
      expect(JSON.stringify(form)).toBe(before);
      for (const sign of JSON.stringify(resolved).match(/broken|ambiguous|"value|"series":\{"number":2/g) ??
        [])
        seen.add(sign);
    });
    await holds(property, 300);
    expect(seen.size).toBe(4);
  });

  test('takes an empty object for no values, and keeps the key of an empty blank', () => {
    expect(resolve({ content: ['A', { blank: '' }] }, {})).toStrictEqual({
      content: ['A', { blank: undefined }],
    });
    expect(() => resolve({ content: [{ form: {} }] })).toThrow(
      'The form at ["content",0,"form"] has no list of "content".',
    );
  });
});

describe('abstract numberings', () => {
  test.each([
    [[at(1, 2)], true],
    [[at(1, 2), at(2, 3, 2, 2)], true],
    [[at(0, 1)], false],
    [[at(3, 2)], false],
    [[at(1.5, 2)], false],
    [[{ element: { number: 1, of: 1 } }], false],
    [[], false],
    ['1.2', false],
    [[null], false],
  ])('%j is valid: %s', (value, valid) => expect(isNumbering(value)).toBe(valid));

  test.each([
    [[at(1), at(2)], 'decimal', '1.2'],
    [[at(1), at(1), at(5)], 'outline', '1(a)(v)'],
    [[at(4), at(2)], 'roman', 'IV.B'],
    [[at(1, 1, 2), at(28, 28, 3)], 'outline', 'B-1(3-ab)'],
  ])('%j in the style %s is %s', (numbering, style, text) => {
    expect(renderNumbering(numbering, style)).toBe(text);
    expect(parseNumbering(text)).toEqual(numbering);
  });

  test('every rendering reads back', async () => {
    const components = fc
      .tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 30 }))
      .map(([number, series]) => at(number, number, series));
    const property = fc.property(
      fc.array(components, { minLength: 1 }),
      fc.constantFrom('decimal', 'outline', 'roman'),
      (numbering, style) => {
        expect(parseNumbering(renderNumbering(numbering, style))).toEqual(numbering);
      },
    );
    await holds(property, 40);
  });

  test.each(['', '0', '1.', '1(a', '1(A)', 'IIII', '1.a'])('%j is none', (text) =>
    expect(parseNumbering(text)).toBeUndefined(),
  );
});

test('tiered numbers', () => {
  const number = () => tieredNumbering('1.1.1');
  expect(number()).toMatchObject({ array: [1, 1, 1], string: '1.1.1', depth: 3, delim: '.' });
  expect(Object.assign(number(), { depth: 4 }).array).toEqual([1, 1, 1, 0]);
  expect(Object.assign(number(), { delim: ':' }).string).toBe('1:1:1');
  const moved = [
    number().increment(),
    number().increment(1),
    number().decrement(),
    number().decrement(1),
    number().subincrement(),
    number().add('1.1'),
    number().subtract('1.1'),
    tieredNumbering('6-9').increment(),
  ];
  expect(moved.join(' ')).toBe('1.1.2 1.2.1 1.1.0 1.0.1 1.1.1.1 2.2.1 0.0.1 6-10');
  expect(
    ['1.0', '1.1.0', tieredNumbering('1.10')].map((other) => tieredNumbering('1.1').compare(other)),
  ).toEqual([1, 0, -1]);
  expect(() => number().subtract('2')).toThrow('below 0');
  expect(() => tieredNumbering('1.x')).toThrow('not a tiered number');
});

describe('section maps', () => {
  const manual = {
    title: 'Staff Manual, Part 2',
    owner: 'HR',
    sections: ['Preface#1', '1\u20131#3#4', { ref: '1-2', start: 4 }, { ref: 2, start: 7, end: 8 }],
  };

  test('fill in the ends, and select lists and ranges', () => {
    const map = createSectionMap(manual);
    expect(map).toMatchObject({ slug: 'staff-manual-part-2', owner: 'HR' });
    expect(map.select('Preface')).toEqual({ sections: ['Preface'], pages: [1, 2] });
    expect(map.select('2, 1-1').pages).toEqual([3, 4, 7, 8]);
    expect(map.select('1\u20141...2').pages).toEqual([3, 4, 5, 6, 7, 8]);
    expect(() => map.select('9')).toThrow('has no section 9');
  });

  test('are selected from a library, and read from YAML', async () => {
    const root = folder({
      'a.yml': 'title: Atlas\nsections:\n  - sync#5#50\n',
      'b.yml': 'title: B\nsections: [1#1]',
    });
    const library = createSectionLibrary([manual, await loadSectionMap(join(root, 'a.yml'))]);
    expect(library.select('atlas')).toEqual({ doc: library.docs[1] });
    expect(library.select('atlas@6...7,50').selection.pages).toEqual([6, 7, 50]);
    expect(() => library.select('other@1')).toThrow('There is no document "other".');
    await expect(loadSectionMap(join(root, 'b.yml'))).rejects.toThrow(
      'b.yml: The last section, 1, needs its last page.',
    );
  });

  test.each([['1#x'], ['1#5#2'], ['1#1#2#3'], [{ start: 1 }], ['1#1', '1#2#2']])(
    'refuse %j',
    (...sections) => {
      expect(() => createSectionMap({ title: 'T', sections })).toThrow(/is not a section|two sections/);
    },
  );
});
