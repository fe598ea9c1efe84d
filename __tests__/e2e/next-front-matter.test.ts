import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, commit, found, repository, write } from '../support/sandbox.js';

const BODY = '\nPay in 30 days.\n';

test.each([
  ['JSON', '{\n  "title": "Terms }"\n}\n', '{\n  "edition": "1e",\n  "title": "Terms }"\n}\n'],
  ['JSON on one line', '\ufeff{"title": "Terms"}\r\n', '\ufeff{"edition": "1e","title": "Terms"}\r\n'],
  ['JSON between fences', '---json\n{ "a": 1 }\n---\n', '---json\n{ "edition": "1e", "a": 1 }\n---\n'],
  ['JSON as YAML', '---\n{ "a": 1 }\n---\n', '---\n{ "edition": "1e", "a": 1 }\n---\n'],
  ['TOML', '+++\n[params]\na = 1\n+++\n', '+++\nedition = "1e"\n[params]\na = 1\n+++\n'],
  ["pandoc's title block", '% Terms\n% Ann\n  Bob\n', '% Terms\n% Ann\n  Bob\n\n---\nedition: 1e\n---\n'],
  [
    'a title block and YAML',
    '% Terms\n\n---\nlang: en\n---\n',
    '% Terms\n\n---\nedition: 1e\nlang: en\n---\n',
  ],
  [
    'MultiMarkdown',
    'Title: Terms: all\r\nAuthor: Ann\r\n',
    'Title: Terms: all\r\nAuthor: Ann\r\nEdition: 1e\r\n',
  ],
  ...[
    'Status: published\nTitle: Terms\nDate: 2024-01-01\n',
    'Summary: What you pay\nTitle: Terms\n',
    'Order: 1\nTitle: Terms\nSlug: terms\n',
    'Title: Terms\n',
  ].map((head) => [JSON.stringify(head), head, `${head}Edition: 1e\n`]),
  ["MkDocs' headers", 'summary: Fees\ndate: 2024\n', 'summary: Fees\ndate: 2024\nedition: 1e\n'],
  ...[
    'Title: Terms\n===\n',
    'Title: Terms\n---\n',
    'Title: Terms\nof sale\n  ===\n',
    'Date: 1 January 2024\n',
    'Status: Agreed\nDate: 1 January 2024\n',
    'Name: Ann\nTitle: Director\n',
  ].map((words) => [`the words ${JSON.stringify(words)}`, words, `---\nedition: 1e\n---\n\n${words}`]),
])('next --write keeps %s, and reads it back', async (_, before, after) => {
  const root = repository({ 'terms.md': before + BODY });
  const text = () => readFileSync(join(root, 'terms.md'), 'utf8');
  expect((await cli(root, 'next', 'edition', 'terms.md', '--write')).status).toBe(0);
  expect(text()).toBe(after + BODY);
  commit(root);
  expect((await found(root)).lines).toEqual([]);

  write(root, { 'terms.md': text().replace('30', '60') });
  expect((await found(root)).lines).toEqual([expect.stringContaining('edition-frozen terms.md')]);
  expect((await cli(root, 'next', 'update', '--write', '--date', '2024-03-01')).stdout).toBe('1e1u\n');
  expect(text()).toBe(
    after.replace('1e', '1e1u').replace('2024-01', '2024-03').replace('January', 'March') +
      BODY.replace('30', '60'),
  );
  expect((await found(root)).lines).toEqual([]);
});

test.each([
  '% Terms\n\n---\nedition: 1e\n---\n',
  'Title: Terms\nEdition: 1e\n',
  '{"title": "Terms", "edition": "1e"}\n',
])('the title in %j is part of what is published', async (head) => {
  const root = repository({ 'terms.md': head + BODY });
  write(root, { 'terms.md': head.replace('Terms', 'Offer') + BODY });
  expect((await found(root)).lines).toEqual(['edition-frozen terms.md:1']);
});

test.each(['---js\n{ title: "Terms" }\n---\n', ';;;\n"title": "Terms"\n;;;\n', '{\n"title": "Terms"\n'])(
  'front matter that cannot take a key is left as it is: %j',
  async (head) => {
    const root = repository({ 'terms.md': head + BODY });
    expect(await cli(root, 'next', 'edition', 'terms.md', '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot be added to. Mend it, or copy the text to terms/1e.md.'),
    });
    expect(readFileSync(join(root, 'terms.md'), 'utf8')).toBe(head + BODY);
  },
);

test('JSON that declares no edition is all part of what is published', async () => {
  const root = repository({ 'terms/1e.md': `{"contact": "Ann"}\n${BODY}` });
  write(root, { 'terms/1e.md': `{"contact": "Bob"}\n${BODY}` });
  expect((await found(root)).lines).toEqual(['edition-frozen terms/1e.md:1']);
});
