import { checkFiles, matter, named } from '../support/memory.js';

const found = async (setting) =>
  Object.fromEntries(
    (await checkFiles(setting)).documents.map(({ name, editions }) => [name, editions.join(' ')]),
  );

test.each([
  [
    'pictures and a lone book',
    { files: named('260e.svg', '261e.svg', 'img/2e/map.png', '5e-notes.md', 'book-3e.pdf') },
  ],
  ['hexadecimal data', { files: named('4e1c.json', '4e0b.json') }],
  [
    'hexadecimal pages',
    {
      files: named(
        '4e1c.html',
        '4e0b.html',
        '260e.md',
        'cache/2e/x.txt',
        'cache/3e/x.txt',
        'cache/3f/x.txt',
        'cache/a0/x.txt',
      ),
    },
  ],
  ['lettered exercises', { files: named('2a.md', '2b.md', '2c.md', '2d.md', '2e.md') }],
  [
    'ids and hashes',
    { files: named('550e8400-e29b-4e1c-a716-446655440000.md', '3e5f8a9b.txt', '1234e56d.md') },
  ],
  [
    'exponents',
    {
      files: named(
        'lr-1e-5.txt',
        'lr-2e-5.txt',
        'run-1e3.txt',
        'run-1e4.txt',
        'rules-3.5e.md',
        'rules-5e.md',
      ),
    },
  ],
  [
    'data of game editions',
    { files: { 'systems/2e/system.json': '{"version":"0.3.1"}', 'systems/5e/system.json': '{}' } },
  ],
  ['editions of a game', { files: named('sheet-3e.pdf', 'sheet-5e.pdf', 'Sheet 5E.pdf') }],
  ['ids of other alphabets', { files: named('1E3U.md', '4HHB.md', '6LU7.md') }],
  ['manifests', { files: named('1e1u/package.json', '1e2u/package.json') }],
  ['a comparison', { files: named('redline-1e1u-to-2e.pdf') }],
  [
    'numbers in text',
    { files: { 'a.md': '# LaTeX 2e\n\n1e-15 #388e3c\n', 'Cargo.toml': 'edition = "2021"\n' } },
  ],
  [
    'other editions',
    {
      files: {
        'a.md': matter('edition: 2021'),
        'b.md': matter('edition: Enterprise'),
        'c.md': matter('version: 5e'),
      },
    },
  ],
  [
    'software',
    {
      files: { 'docs/releases/1.2.3.md': matter('version: 1.2.3'), 'docs/releases/1.2.4.md': '' },
      tags: ['v1.2.3', 'v1.2.4'],
    },
  ],
  [
    'a title alone',
    { files: { 'ch1.md': `${matter('title: Learning X, Second Edition')}# Learning X\n\nSecond Edition\n` } },
  ],
  ['one code tag', { files: named('agreement.md'), tags: ['1e'] }],
  ['broken front matter elsewhere', { files: { 'post.md': matter('title: a: b: [') } }],
  ['an ignored folder', { files: named('vendor/terms/2e05u.md'), config: 'ignore: [vendor]' }],
])('%s: no document and no finding', async (_, setting) => {
  expect(await checkFiles(setting)).toMatchObject({ documents: [], findings: [], notices: [] });
});

test.each([
  [
    'a file per edition',
    { files: named('terms/1e.md', 'terms/1.1.0.odt', 'terms/index.md', 'terms/5e-notes.md') },
    { terms: '1e 1e1u' },
  ],
  [
    'editions after a name',
    { files: named('privacy-2e1u.html', 'terms-1e.md', 'Terms_2e.md') },
    { privacy: '2e1u', Terms: '1e 2e' },
  ],
  [
    'editions before a name',
    { files: named('1e1u-terms.md', '2e-terms.md', '2e1u-privacy.md') },
    { privacy: '2e1u', terms: '1e1u 2e' },
  ],
  [
    'a folder per edition',
    { files: named('1e/terms.md', '2e/terms.md', '2e/privacy.md', '2e/logo.png') },
    { privacy: '2e', terms: '1e 2e' },
  ],
  [
    'index pages',
    { files: named('terms/1e1u/index.html', 'terms/2e/2e1u.md', 'terms/2e.md') },
    { terms: '1e1u 2e 2e1u' },
  ],
  ['data copies', { files: { 'form/1e.json': '[1]', 'form/1e1u.json': '[2]' } }, { form: '1e 1e1u' }],
  [
    'a working file',
    { files: { 'terms.md': matter('edition: First Edition, January 8, 2021') } },
    { terms: '1e' },
  ],
  [
    'a working file with long notes',
    { files: { 'terms.md': matter(`notes: ${'x'.repeat(9000)}`, 'edition: 2e') } },
    { terms: '2e' },
  ],
  [
    'a working file in versioned docs',
    { files: { 'docs/4.1.0/terms.md': matter('edition: 2e') } },
    { 'docs/4.1.0/terms': '2e' },
  ],
  [
    'a working file and its copies',
    { files: { 'terms.md': matter('edition: 2e'), 'terms-1e.odt': '' } },
    { terms: '1e 2e' },
  ],
  [
    'dotted names with spelled keys',
    { files: { 't/1.0.0.md': matter('edition: First Edition'), 't/1.0.1.md': matter('edition: 1.0.1') } },
    { t: '1e 1e1c' },
  ],
  [
    'a placeholder and a tag',
    { files: { 'terms.md': matter('edition: {{version}}'), 'notes.md': '' }, tags: ['1e'] },
    { terms: '1e' },
  ],
  [
    'tags alone',
    {
      files: named('agreement.cform', 'README.md', 'LICENSE.txt', '.github/a.md', 'x.js'),
      tags: ['1e', '2e', 'v3.0.0', 'v7.1.0', 'nightly'],
    },
    { agreement: '1e 2e 3e' },
  ],
  [
    'a line of tags for each document',
    {
      files: named('terms.md', 'privacy.md', 'notes.md'),
      tags: ['terms/1e', 'terms/2e', 'privacy-1e', 'privacy-1e1u'],
    },
    { privacy: '1e 1e1u', terms: '1e 2e' },
  ],
  [
    'an app with terms',
    { files: named('legal/terms/1e.md', 'docs/guide.md'), tags: ['v1.1.0', 'v4.2.0'] },
    { 'legal/terms': '1e' },
  ],
  [
    'a dotted tag that a document declares',
    { files: { 'terms.md': matter('edition: 1e1c') }, tags: ['v1.0.1'] },
    { terms: '1e1c' },
  ],
  [
    'tags that a working file accounts for',
    { files: { 'terms.md': matter('edition: 2e'), 'notes.md': '' }, tags: ['1e', '2e'] },
    { terms: '1e 2e' },
  ],
  [
    'working files that have gone separate ways',
    { files: { 'a.md': matter('edition: 1e'), 'b.md': matter('edition: 2e') }, tags: ['1e', '2e'] },
    { a: '1e', b: '1e 2e' },
  ],
  [
    'a dotted working file beside codes',
    { files: { 't/1e.md': '', 't.md': matter('edition: 2.0.0') } },
    { t: '1e 2e' },
  ],
  ['a configured folder', { files: named('p/1.0.md'), config: 'documents: [{files: p/}]' }, { p: '1e' }],
  [
    'a pattern',
    {
      files: named('legal/terms_r1.0.md', 'legal/terms_r1.1.odt', 'legal/dpa_r3e.md'),
      config: 'documents: [{files: "legal/{name}_r{edition}.{md,odt}"}]',
    },
    { 'legal/dpa': '3e', 'legal/terms': '1e 1e1u' },
  ],
  [
    'a pattern without a name',
    {
      files: named('eula/v1.0.0.md', 'eula/v2.0.0.md'),
      config: 'documents: [{files: "eula/v{edition}.md"}]',
    },
    { eula: '1e 2e' },
  ],
  [
    'a configured version, as typed',
    { files: { 'privacy.md': matter('version: 1.10') }, config: 'documents: [{files: privacy.md}]' },
    { privacy: '1e10u' },
  ],
  [
    'a tag pattern',
    {
      files: named('p.md', 'other.md'),
      tags: ['pub-1.0', 'pub-1.1', '1e', '2e'],
      config: 'documents: [{files: p.md, tag: "pub-{edition}"}]',
    },
    { p: '1e 1e1u' },
  ],
])('%s', async (_, setting, documents) => {
  expect(await found(setting)).toEqual(documents);
  expect((await checkFiles(setting)).findings).toEqual([]);
});

test('a pattern that matches nothing is not passed over in silence', async () => {
  const { notices } = await checkFiles({
    files: named('a.md'),
    config: 'documents: [{files: "legal/*.md"}]',
  });
  expect(notices).toEqual([
    { level: 'warning', message: 'The config\'s pattern "legal/*.md" matches no file.' },
  ]);
});

test('new editions come with their predecessor and review', async () => {
  const base = { ...named('terms/1e.md', 'terms/1e1u1d.md'), 'privacy.md': matter('edition: 1e') };
  const files = {
    ...base,
    ...named('terms/1e.pdf', 'terms/1e1u.md', 'dpa/1e.md'),
    'privacy.md': matter('edition: 1e1c'),
  };
  expect((await checkFiles({ files, base })).newEditions).toEqual([
    { document: 'dpa', edition: '1e', previous: null, review: 'everything' },
    { document: 'privacy', edition: '1e1c', previous: '1e', review: 'nothing' },
    { document: 'terms', edition: '1e1u', previous: '1e', review: 'changes' },
  ]);
});

test('a document that only moves brings no new edition', async () => {
  expect(
    (await checkFiles({ base: named('terms/1e.md'), files: named('legal/terms/1e.md') })).newEditions,
  ).toEqual([]);
});

test('a working file that is not text is mentioned', async () => {
  const { notices } = await checkFiles({
    files: { 'terms.md': `${matter('edition: 2e')}Words and words and words.\0` },
  });
  expect(notices).toEqual([
    { level: 'note', message: 'terms.md was not searched for editions: it does not hold text.' },
  ]);
});
