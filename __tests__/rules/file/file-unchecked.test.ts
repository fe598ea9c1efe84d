import { fileUnchecked } from '../../../src/rules/file/file-unchecked.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';

const CONFLICT = `${'<'.repeat(7)} HEAD\nIn 50 days.\n${'='.repeat(7)}\nIn 55 days.\n${'>'.repeat(7)} main\n`;

ruleCases(fileUnchecked, [
  {
    name: 'broken front matter in a working file',
    files: { 'terms.md': matter('edition: 2e', 'title: Terms: General') },
    finds: [
      'terms.md:3:8 terms.md could not be checked: its front matter is not valid YAML (a value has a colon in it).',
    ],
  },
  {
    name: 'front matter that never ends',
    files: { '1e.md': '---\nedition: 1e\n\n# Terms\n' },
    finds: [
      '1e.md:1:4 1e.md could not be checked: its front matter never ends (no second "---" line follows).',
    ],
  },
  {
    name: 'broken data',
    files: { '1e.md': 'Text.', '1e.json': '{"edition": "1e" "a"}', '1e.toml': 'edition = 1e\n' },
    finds: [
      expect.stringMatching(/^1e.json:1:18 .* not valid JSON/),
      expect.stringMatching(/^1e.toml:1:\d+ .* not valid TOML/),
    ],
  },
  {
    name: 'binary',
    files: { '1e.md': Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 0, 0) },
    finds: ['1e.md 1e.md could not be checked: it does not hold text.'],
  },
  {
    name: 'endless nesting',
    files: { '1e.md': 'Text.', '1e.json': '['.repeat(100_000) },
    finds: ['1e.json 1e.json could not be checked: it is nested deeper than the limit of 100 levels.'],
  },
  {
    name: 'a Git LFS pointer',
    files: { '1e.md': 'version https://git-lfs.github.com/spec/v1\n' },
    finds: ['1e.md (note) 1e.md was checked by name only: it is a Git LFS pointer, not the text.'],
  },
  {
    name: 'a final edition without words',
    files: { '1e.md': '', '1e.txt': ' \n* * *\n', '1e.html': '<p><!-- Soon --></p>', '1e.de.md': '条' },
    finds: ['html', 'md', 'txt'].map(
      (ending) => `1e.${ending} (note) 1e.${ending} is a final edition, but it has no words.`,
    ),
  },
  {
    name: 'it cannot be released',
    files: { '1e.md': '' },
    release: '1e',
    finds: ['1e.md 1e.md is a final edition, but it has no words.'],
  },
  {
    name: 'the marks of a merge conflict, unless they are an example',
    files: { '1e.md': `# Terms\n\n${CONFLICT}`, '1e.txt': CONFLICT, '1e.de.md': `~~~\n${CONFLICT}~~~\n` },
    finds: ['1e.md:3:1 1e.md', '1e.txt:1:1 1e.txt'].map(
      (start) => `${start} could not be checked: it holds the marks of a merge conflict.`,
    ),
  },
  {
    name: 'of the empty ones, a draft and an old one that is published are spared',
    base: { '1e.md': '' },
    files: { '1e.md': '', '2e.md': '', '3e1d.md': '' },
    finds: ['2e.md (note) 2e.md is a final edition, but it has no words.'],
  },
  {
    name: 'a rule across the top is no front matter',
    files: { '1e.md': '---\n\n# Terms\n\nSome words\n\n---\n' },
    finds: [],
  },
  {
    name: 'templates',
    files: {
      '1e.md': matter('{% if x %}', 'title: {{ name }} Terms', '{% endif %}'),
      '1e.de.md': '+++\nedition = {{v}}\n+++\n',
    },
    finds: [],
  },
  { name: 'a file that is no copy', files: { '1e.md': 'Text.', 'post.md': matter('a: b: c') }, finds: [] },
  ...[
    [['edition:1e'], 'give each key a colon and then a space'],
    [['title: T', 'edition:1e'], 'give each key a colon and then a space'],
    [['edition: 1e', 'edition: 2e'], 'keep one of them'],
    [
      ['a: b', '<<<<<<< HEAD', 'edition: 1e', '=======', 'edition: 2e', '>>>>>>> topic'],
      'keep one side, and delete the marks',
    ],
  ].map(([lines, help]) => ({
    name: help,
    files: { '1e.md': matter(...lines) },
    finds: [expect.stringContaining('not valid YAML')],
    help: [help],
  })),
  { name: 'keys that are templates', files: { '1e.md': matter('{{a}}: 1', '{{b}}: 2') }, finds: [] },
]);

describe('a working file in UTF-16 without a byte order mark', () => {
  const text = (edition: string, days: number) => `---\nedition: ${edition}\n---\nPay within ${days} days.\n`;
  const published = { 'terms.md': text('1e', 30), 'privacy.md': Buffer.from(text('1e', 30), 'utf16le') };

  test('refuses a release, since it may be part of it', async () => {
    const files = { 'terms.md': text('1e1c', 30), 'privacy.md': Buffer.from(text('1e1c', 60), 'utf16le') };
    const { findings } = await checkFiles({ files, tagged: { '1e': published }, release: '1e1c' });
    expect(findings.map(({ rule, level, outsideRelease }) => [rule, level, outsideRelease])).toEqual([
      ['file-unchecked', 'error', undefined],
    ]);
  });

  test('is said not to be compared once it is saved as UTF-8', async () => {
    const { notices } = await checkFiles({
      base: published,
      files: { ...published, 'privacy.md': text('1e', 60) },
    });
    expect(notices).toEqual([
      {
        level: 'warning',
        message:
          'privacy.md was not compared with its text at the base, where it seems to be UTF-16 without a byte order mark.',
      },
    ]);
  });
});

test('a damaged file of a release is reported where edition-unchecked does not apply', async () => {
  const { findings } = await checkFiles({
    files: { 'terms/2e.md': 'Pay.\n', 'terms/2e.pdf': 'No PDF.' },
    config: 'rules: { edition-unchecked: { paths: ["**/*.md"] } }',
    release: '2e',
  });
  expect(findings.map(({ rule, location }) => `${rule} ${location.path}`)).toEqual([
    'file-unchecked terms/2e.pdf',
  ]);
});
