import { editionMismatch } from '../../../src/rules/edition/edition-mismatch.js';
import { checkFiles, matter, named, ruleCases } from '../../support/memory.js';

const stale = (ending: string, text: string, at: string, says: string) => ({
  name: `.${ending}: ${JSON.stringify(text)}`,
  files: { 'terms/1e.odt': '', [`terms/2e.${ending}`]: text },
  finds: [`terms/2e.${ending}:${at} The file is named 2e, but its ${says}.`],
});
const silent = (ending: string, text: string) => ({ ...stale(ending, text, '', ''), finds: [] });
const FIRST = 'says "First Edition" (1e)';

ruleCases(editionMismatch, [
  {
    name: 'notations of one edition agree',
    files: { 'terms/1e1c.md': matter('version: 1.0.1', 'edition: First Edition, First Correction') },
    finds: [],
  },
  {
    name: 'front matter left over from the copied file',
    files: { 'terms/2e1u.md': matter('edition: Second Edition') },
    finds: ['terms/2e1u.md:2:10 The file is named 2e1u, but its front matter says "Second Edition" (2e).'],
    help: ['change the front matter to say "Second Edition, First Update", or rename the file'],
  },
  {
    name: 'a title or meta tag that only leaves out the correction',
    files: {
      'terms/1e1c.html':
        '<title>Terms 1e</title>\n<meta property="og:title" content="Terms (First Edition)">',
    },
    finds: [
      'terms/1e1c.html:1:14 (warning) The file is named 1e1c, but its title says only "1e".',
      `terms/1e1c.html:2:43 (warning) The file is named 1e1c, but its meta tag says only "First Edition" (1e).`,
    ],
  },
  {
    name: 'a working file goes by its front matter',
    files: { 'terms.md': `${matter('edition: 2e')}# Terms, First Edition\n` },
    finds: [`terms.md:4:10 Its front matter says "2e", but its title ${FIRST}.`],
  },
  {
    name: 'a folder against the name',
    files: named('2e1u/terms-2e2u.md'),
    finds: ['2e1u/terms-2e2u.md The file is named 2e2u, but the folder is named 2e1u.'],
  },
  stale('md', '+++\nedition = "1e"\n+++\n', '2:12', 'front matter says "1e"'),
  stale('md', '\n---\nVersion: "v1.0.0"\n---\n', '3:11', 'front matter says "v1.0.0" (1e)'),
  stale('md', matter('permalink: /terms/1e/'), '2:19', 'permalink says "1e"'),
  stale('md', matter('title: Terms (First Edition)'), '2:15', `title ${FIRST}`),
  stale('md', 'Terms\n=====\n\n**First** Edition\n', '4:3', `edition line ${FIRST}`),
  stale('md', '# Terms\n\nEffective May 1, 2021 | Version 1.0.0\n', '3:33', 'edition line says "1.0.0" (1e)'),
  stale(
    'md',
    '# Terms\n\nSecond Edition\n\nPermalink: <https://example.com/1e>\n',
    '5:33',
    'permalink says "1e"',
  ),
  stale('md', `${matter('title: Terms')}\nFirst Edition\n\n# Scope\n`, '5:1', `edition line ${FIRST}`),
  stale(
    'mdx',
    "import A from './a';\n\n{/* note */}\n\n# Terms 😀 First Edition\n",
    '5:12',
    `title ${FIRST}`,
  ),
  stale('txt', 'TERMS\n=====\nEdition: 1e\n', '3:10', 'edition line says "1e"'),
  stale(
    'html',
    '<h1>Terms</h1><p>A &amp; B.</p><p class="edition">First&nbsp;Edition</p>',
    '1:51',
    `edition line ${FIRST}`,
  ),
  stale('html', '<link rel=canonical href="https://example.com/1e">', '1:47', 'canonical link says "1e"'),
  stale('html', '<p class=permalink><a href="/1e">Link</a></p>', '1:30', 'permalink says "1e"'),
  stale('json', '{"form": {"edition": "7e"}, "edition": "1e"}', '1:41', 'content says "1e"'),
  stale('yaml', 'edition: 1e\nform:\n  edition: 7e\n', '1:10', 'content says "1e"'),
  stale('toml', 'edition = "1e"\n[form]\nedition = "7e"\n', '1:12', 'content says "1e"'),
  silent('md', '# Terms\n\nThis replaces the first edition.\n\n# First Edition Users\n'),
  silent('md', '# Terms\n\nFirst edition\nusers must agree again.\n'),
  silent('md', '# Changes from the First Edition\n'),
  silent('md', '# Terms for LaTeX 1e\n'),
  silent('md', '# Licence for Widget 3.2.1\n\n1.1.1 Scope\n'),
  silent('md', '# Terms\n\n[First Edition](1e.pdf) | Second Edition\n'),
  silent('md', '```\n# First Edition\n```\n'),
  silent('txt', 'The first edition of these\nterms no longer applies.\n'),
  silent('html', '<nav><p class="version">First Edition</p></nav><link rel=canonical href="/3e">'),
  { name: 'a changelog', files: { 'terms/2e.md': '', 'CHANGELOG.md': '# First Edition\n\n1e\n' }, finds: [] },
  {
    name: 'a citation',
    files: { 'contractor/1e2c.md': '# Terms\n\nSee confidentiality/1e\n', 'confidentiality/1e.md': '' },
    finds: [],
  },
  silent('md', '# Addendum to Master Agreement, Third Edition\n'),
  silent('md', '# Licence for Acme Server v4.2.0\n'),
  silent('md', '# Schedule 4e\n'),
  silent('md', '# See https://example.com/terms/1e\n'),
  silent('html', '<h1>Terms</h1><p>Words.</p><table><tr><td class="edition">First Edition</td></tr></table>'),
  stale('md', '# Terms of Service for Acme (First Edition)\n', '1:30', `title ${FIRST}`),
  stale(
    'md',
    '# Terms\n\nSecond Edition, Update 1\n',
    '3:1',
    'edition line says "Second Edition, Update 1" (2e1u)',
  ),
  stale('md', '# Terms\n\nEdition 1\n', '3:1', 'edition line says "Edition 1" (1e)'),
  {
    name: 'two keys are told apart',
    files: { 'terms.md': matter('edition: 2e1u', 'version: 1.0.0') },
    finds: ['terms.md:3:10 Its "edition" key says "2e1u", but its "version" key says "1.0.0" (1e).'],
  },
  {
    name: 'a dotted title states its zeros',
    files: { '1e1c.md': '# Terms, Version 1.0.0' },
    finds: ['1e1c.md:1:18 The file is named 1e1c, but its title says "1.0.0" (1e).'],
  },
]);

describe('in a numbered or dated document', () => {
  const stating = (name: string, text: string, ...finds: string[]) => ({
    name,
    config: 'documents: [{ files: rules.md, scheme: numbered }]',
    files: { 'rules.md': `# Gate Rules\n\n${text}\n` },
    finds: finds.map((each) => `rules.md:${each}`),
  });
  const table = (last: string) =>
    `Version 1.1\n\n| Ver. | Effective |\n| - | - |\n| 1.1 | 2019-05-03 |\n| ${last} | 2020-02-01 |`;
  ruleCases(editionMismatch, [
    stating(
      'the table of revisions is ahead',
      table('1.2'),
      '8:3 Its version line says "1.1", but its revision table says "1.2".',
    ),
    stating('a date in the wrong column is no version', table('19-Jun-2025')),
    stating(
      'a sentence names another version',
      'Version 1.7.0\n\nKeys are returned.\n\nThis version 1.6.9 of the Gate Rules was adopted.',
      '7:14 Its version line says "1.7.0", but a sentence says "1.6.9".',
    ),
    stating(
      'the date for machines differs',
      'Version 1.0, <time datetime="2020-10-25">October 28, 2020</time>',
      '3:30 The text is dated "October 28, 2020", but its datetime attribute says "2020-10-25".',
    ),
    stating(
      'a text takes effect after it is updated',
      'Version 1.0\n\nLast updated: May 1, 2020\n\nEffective: June 1, 2020',
    ),
  ]);
});

const FIRST_TEXT = '# Terms\n\nFirst Edition\n';
const PUBLISHED = { 'terms/1e.md': FIRST_TEXT };

test.each([
  [
    'a new file that was copied from the earlier edition',
    PUBLISHED,
    { 'terms/2e.md': FIRST_TEXT },
    'Second Edition',
  ],
  [
    'a file that may only be misnamed',
    PUBLISHED,
    { 'terms/3e.md': '# Terms\n\nSecond Edition\n' },
    undefined,
  ],
  [
    'a file that says a later edition',
    { 'terms/3e.md': 'Text.\n' },
    { 'terms/2e.md': '# Terms\n\nThird Edition\n' },
    undefined,
  ],
  ['a file that was there before', { ...PUBLISHED, 'terms/2e.md': FIRST_TEXT }, {}, undefined],
])('the fix for %s', async (_, base, added, text) => {
  const { findings } = await checkFiles({ base, files: { ...base, ...added } });
  const mismatches = findings.filter(({ rule }) => rule === editionMismatch.id);
  expect(mismatches.map(({ fix }) => fix?.edits[0].text)).toEqual([text]);
});
