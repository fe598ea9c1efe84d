import { parseNumbering } from '../../../src/notation/numbering/abstract.js';
import { findSequences } from '../../../src/notation/numbering/sequences.js';

const spell = (ranges) =>
  ranges.map(({ first, last }) => (first === last ? first : `${first}..${last}`)).join();

test.each([
  ['Exhibit A.pdf|Exhibit B.pdf|Exhibit D.pdf', ['Exhibit %s.pdf has A..B,D lacks C']],
  ['part-i.md|part-ii.md|part-iv.md', ['part-%s.md has i..ii,iv lacks iii']],
  ['1.1-a.md|1.2-b.md|1.4-c.md|2.1-d.md', ['%s-*.md has 1.1..1.2,1.4,2.1 lacks 1.3']],
  ['2024-09-24-a.md|2024-09-24-b.md|2024-11-01-c.md', ['%s-*.md has 2024-09-24..2024-11-01']],
  ['01-15-2024.md|02-15-2024.md|02-20-2024.md', []],
  ['V1__a.sql|U1__a.sql|V2__b.sql', ['*%d__*.sql has 1..2']],
  ['V1__a.sql|V2__b.sql|V2__c.sql', ['V%d__*.sql has 1..2 doubles 2']],
  ['1_a.up.sql|1_a.down.sql|2_b.up.sql|2_b.down.sql', ['%d_*.sql has 1..2']],
  ['01-a/|02-b/|04-c/', ['%02d-*/ has 1..2,4 lacks 3']],
  [
    'shot1.0001.exr|shot1.0002.exr|shot2.0001.exr|shot2.0003.exr',
    ['shot1.%04d.exr has 1..2', 'shot2.%04d.exr has 1,3 lacks 2'],
  ],
  ['1.left.exr|2.left.exr|1.right.exr|3.right.exr', ['%d.left.exr has 1..2', '%d.right.exr has 1,3 lacks 2']],
  ['100%-1.txt|100%-2.txt', ['100%%-%d.txt has 1..2']],
  ['README.md|s3-reader.ts|s3-writer.ts|utf8.ts|2fa.md|9f2c41d0.js|1a2b3c4d.js|a-guide.md', []],
])('%s', (names, expected) => {
  const found = findSequences(names.split('|')).map(({ template, ranges, missing, doubled }) =>
    [
      `${template} has ${spell(ranges)}`,
      missing.length > 0 ? ` lacks ${spell(missing)}` : '',
      doubled.length > 0 ? ` doubles ${doubled.join()}` : '',
    ].join(''),
  );
  expect(found).toEqual(expected);
});

test('an unknown style is refused', () => {
  expect(() => findSequences([], { style: 'stars' as 'hash' })).toThrow('percent, hash, dollar');
});

test('a stray date does not decide how all the names count', () => {
  const [{ counting, members }] = findSequences(['2024-02-29.md', '1.md', '2.md'], { asOne: true });
  expect([counting, members[0].names, members[1].names]).toEqual(['number', ['1.md'], ['2.md']]);
});

test('more letters than a number can hold are no numbering', () => {
  expect(parseNumbering(`1(${'z'.repeat(20)})`, 'outline')).toBeUndefined();
});
