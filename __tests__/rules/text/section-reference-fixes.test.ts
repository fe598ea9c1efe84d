import { checkFiles } from '../../support/memory.js';

const sections = (...titles: string[]) =>
  titles.map((title, at) => `## ${at + 1}. ${title}\n\n(a) the one\n\n(b) the other\n\n`).join('');
const BEFORE = sections('Scope', 'Fees', 'Law', 'Notices');

/** The last line with its fixes made. There must be a finding. */
async function mended(text: string, earlier?: string, path = 't/1e1d.md') {
  const { findings } = await checkFiles({ files: { [path]: text }, base: earlier && { [path]: earlier } });
  const found = findings.filter(({ rule }) => rule === 'section-reference');
  expect(found).not.toEqual([]);
  return found
    .flatMap(({ fix }) => fix?.edits ?? [])
    .sort((a, b) => b.location.region.column - a.location.region.column)
    .reduce(
      (line, { location: { region }, text: put }) =>
        line.slice(0, region.column - 1) + put + line.slice(region.endColumn - 1),
      text.split('\n').at(-1),
    );
}

test.each(
  [
    ['Section 1 (Fees)', 'Section 2 (Fees)'],
    ['Section 1, above, Fees.', 'Section 2, above, Fees.'],
    ['Section 1(b) (Fees)', 'Section 2(b) (Fees)'],
    ['Section 1 (Fees). | See Section 1 of the Order.', 'Section 2 (Fees).'],
    ['this Section 3', 'this Section 4'],
    ['[x](#2-law)', '[x](#3-law)'],
    ['[Section 2](#2-law)', '[Section 3](#3-law)'],
    ['[Section 2](#law)', '[Section 3](#law)'],
    ['[Section 2](#1-scope)'],
    ['Section 1(c) (Fees)'],
    ['Section 1 (fees)'],
    ['Under Section 1, Notices, we write.'],
    ['Sections 1 and 3 (Fees)'],
    ['[x](#3-lew)'],
    ['See Section 9.'],
    ['See this Section 18.'],
    ['Sections 5, 6, 7, 8 and 9 hold, and so does this Section 3.'],
  ].map(([typed, right]) => ({ typed, right })),
)('$typed becomes $right', async ({ typed, right }) => {
  const [line, elsewhere = ''] = typed.split(' | ');
  expect(await mended(`${elsewhere}\n\n${BEFORE}${line}`)).toBe(right ?? line);
});

const INSERTED = sections('Scope', 'Late Payment', 'Fees', 'Law', 'Notices');
const SWAPPED = sections('Scope', 'Notices', 'Law', 'Fees');

test.each(
  [
    ['See Section 2 for that.', INSERTED, 'See Section 3 for that.'],
    ['Sections 2 to 4 survive.', INSERTED, 'Sections 3 to 5 survive.'],
    ['Sections 1 to 3 survive.', INSERTED, 'Sections 1 to 4 survive.'],
    ['Sections 2 to 4 survive.', SWAPPED],
    ['Sections 1 to 2 survive.', SWAPPED],
    ['See Section 2.1 for that.', SWAPPED],
    ['Late payment is handled as Section 2 says.', INSERTED],
    ['We grant the Apache License, with the patent grant in Section 3.', INSERTED],
  ].map(([line, after, right]) => ({ line, after, right })),
)('after a renumbering, $line becomes $right', async ({ line, after, right }) => {
  expect(await mended(after + line, BEFORE + line)).toBe(right ?? line);
});

test('the items of one reference move together', async () => {
  const items = (...texts: string[]) =>
    `## 1. Duties\n\n${texts.map((text, at) => `(${'abc'[at]}) you must ${text} in good time\n\n`).join('')}## 2. End\n\nIt ends on a breach of clause 1(a) or (b).`;
  expect(
    await mended(
      items('give notice', 'pay the fees', 'return the goods'),
      items('pay the fees', 'return the goods'),
    ),
  ).toBe('It ends on a breach of clause 1(b) or (c).');
});

test.each(
  [
    ['t/1e1d.cform', '    \\The Fees\\ See {the fees}.', '    \\The Fees\\ See {The Fees}.'],
    ['t/1e1d.cform', '    \\The "Fees"\\ See {the fees}.'],
    ['t/1e1d.md', '<a id="late fees"></a>\n\n[Late fees](#gone)'],
    ['t/1e1d.html', '<meta name="description" content="x">\n<a href="#gone">Description</a>'],
  ].map(([path, text, right]) => ({ path, text, right })),
)('only plain words are written into $text', async ({ path, text, right }) => {
  expect(await mended(text, undefined, path)).toBe(right ?? text.split('\n').at(-1));
});
