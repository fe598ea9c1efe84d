import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProgram } from '../../src/hosts/cli/commands/program.js';
import { matter, named } from '../support/memory.js';
import { pdf } from '../support/office.js';
import { cli, commit, folder, git, repository, write } from '../support/sandbox.js';

const read = (root, path) => readFileSync(join(root, path), 'utf8');
const working = (edition, text) => ({ 'terms.md': matter(`edition: ${edition}`) + text });
const printed = async (root, ...args) => (await cli(root, 'next', ...args)).stdout.trim();

test('each kind, for a document, an old copy or a bare edition', async () => {
  const root = folder(
    named('legal/t/1e.md', 'legal/t/1e1c.md', 'legal/t/2e.md', 'legal/t/2e1u.md', 'u/3e2d.md'),
  );
  const asked = [
    'edition t',
    'update t',
    'correction t',
    'draft t',
    'correction legal/t/1e.md',
    'final u',
    'draft u',
    'update 2.1.0',
  ];
  expect(await Promise.all(asked.map((args) => printed(root, ...args.split(' '))))).toEqual([
    '3e',
    '2e2u',
    '2e1u1c',
    '2e2u1d',
    '1e2c',
    '3e',
    '3e3d',
    '2.2.0',
  ]);
  expect(existsSync(join(root, 'legal/t/3e.md'))).toBe(false);
});

test('--write copies each format, with every declaration in its own notation', async () => {
  const markdown = (spelled, dotted, code) =>
    `${matter(`edition: ${spelled}`, `version: v${dotted}`)}# TERMS, ${spelled.toUpperCase()}\n\nPermalink: [example.com/t/${code}](https://example.com/t/${code})\n\nThis replaces the second edition.\n`;
  const html = (dotted) =>
    `<title>Terms, Version ${dotted}</title><p class="permalink"><a href="https://example.com/t/${dotted}">https://example.com/t/${dotted}</a>`;
  const root = repository({
    't/2e.md': markdown('Second Edition', '2.0.0', '2e'),
    't/2.0.0.html': html('2.0.0'),
    't/2e.pdf': pdf(['Terms']),
  });
  const { stdout, stderr } = await cli(root, 'next', 'update', '--write');
  expect(stdout).toBe('2e1u\n');
  expect(read(root, 't/2e1u.md')).toBe(markdown('Second Edition, First Update', '2.1.0', '2e1u'));
  expect(read(root, 't/2.1.0.html')).toBe(html('2.1.0'));
  expect(stderr).toContain('Line 9 of t/2e1u.md still mentions 2e.');
  expect(stderr).toContain('t/2e.pdf cannot be rewritten, so make t/2e1u.pdf yourself.');
  expect(git(root, 'diff', '--name-only')).toBe('');
  expect((await cli(root)).stdout).toContain('no problems');
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16, big-endian', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a working file in %s keeps all its other bytes', async (_, save) => {
  const text = (edition) =>
    save(`---\r\ntitle: Café\u00a0Terms, ${edition}\r\nedition: ${edition}\r\n---\r\nPay £5.\r\n`);
  const root = folder({ 'terms.md': text('First Edition') });
  await cli(root, 'next', 'edition', '--write');
  expect(readFileSync(join(root, 'terms.md'))).toEqual(text('Second Edition'));
});

test('documents that share their folders or their tags move on together', async () => {
  const folders = folder(named('1e/a.md', '1e/b.md', '2e/a.md', '2e/b.md', '2e/img/map.png'));
  expect((await cli(folders, 'next', 'correction', '--write')).stderr).toContain(
    '1 other file in 2e/, such as 2e/img/map.png',
  );
  expect(['a', 'b'].map((name) => existsSync(join(folders, `2e1c/${name}.md`)))).toEqual([true, true]);

  const root = repository({
    ...working('Development Draft', ''),
    'nda.md': matter('edition: "{{version}}"'),
  });
  git(root, 'tag', '1e');
  expect((await cli(root, 'next', 'update', '--write')).stderr).toContain(
    'nda.md declares no edition, so it takes 1e1u when you tag it.',
  );
  expect(read(root, 'terms.md')).toBe(matter('edition: First Edition, First Update'));
});

test('a late correction keeps the one before it, and a placeholder its date', async () => {
  const root = folder({
    't/1e.md': 'teh',
    't/1e1c.md': 'the',
    't/2e.md': 'new',
    'u/1e.md': '',
    'u.md': matter('edition: Working Draft, May 1'),
  });
  await cli(root, 'next', 'correction', 't/1e.md', '--write');
  await cli(root, 'next', 'edition', 'u', '--write');
  expect([read(root, 't/1e2c.md'), read(root, 'u.md')]).toEqual([
    'the',
    matter('edition: Second Edition, May 1'),
  ]);
});

const TEXT =
  'The library lends seed to its members in spring, and they return teh fresh seed from their own harvest within 30 days of it.';
test.each([
  [TEXT.replace('teh', 'the'), '1e1c', 'known to be harmless'],
  [TEXT.replace('30', '60'), '1e1u', 'changes "30 days" to "60 days"'],
  [
    'Anyone who holds a card can order bulbs online, pay by bank transfer, and collect them at our shop on any weekday morning without booking.',
    '2e',
    'rewritten',
  ],
])('auto: %j is %s', async (text, edition, reason) => {
  const root = repository(working('1e', TEXT));
  write(root, working('1e', text));
  expect(await cli(root, 'next', 'auto', '--write')).toEqual({
    status: 0,
    stdout: `${edition}\n`,
    stderr: expect.stringContaining(reason),
  });
  expect(read(root, 'terms.md')).toBe(working(edition, text)['terms.md']);
  expect((await cli(root)).stdout).toContain('no problems');
});

test('auto finds the published text at a tag or a base, and keeps to the number of a draft', async () => {
  const root = repository(working('1e', TEXT));
  commit(root, working('1e', TEXT.replace('30', '60')));
  expect(await printed(root, 'auto', '--base', 'HEAD~')).toBe('1e1u');
  git(root, 'tag', '1e', 'HEAD~');
  commit(root, working('Development Draft', TEXT.replace('teh', 'the')));
  expect(await printed(root, 'auto')).toBe('1e1c');
  commit(root, working('2e1d', TEXT));
  expect(await printed(root, 'auto')).toBe('2e');
});

test('auto moves an edit of a published copy into a new one, and loses nothing', async () => {
  const root = repository({ 't/1e.md': TEXT });
  write(root, { 't/1e.md': `${TEXT} Fees apply.` });
  expect((await cli(root, 'next', 'auto', '--write')).stderr).toContain('so restore t/1e.md.');
  expect([read(root, 't/1e.md'), read(root, 't/1e1u.md')]).toEqual([
    `${TEXT} Fees apply.`,
    `${TEXT} Fees apply.`,
  ]);
});

test.each([
  [named('t/1e.md', 'u/1e.md'), ['update'], 'Which document is meant? Choose t or u.'],
  [named('t/1e.md'), ['final'], '1e is already final.'],
  [named('t/1e.md'), ['auto'], 'The words of t have not changed since 1e.'],
  [named('t/1e.md'), ['major'], 'Allowed choices are edition, update'],
  [
    { 'a.md': `${matter('edition: 1e')}# Terms, <b>First</b> Edition` },
    ['update', '--write'],
    'a.md:4:13: "First Edition" cannot be rewritten safely',
  ],
  [
    {
      'a.md': Buffer.concat([
        Buffer.from(`\ufeff${matter('title: Café — terms, First Edition', 'edition: 1e')}`),
        Buffer.from([0x92]),
      ]),
    },
    ['update', '--write'],
    'cannot be rewritten safely',
  ],
  [named('t/1e.docx'), ['update', '--write'], 't/1e.docx cannot be rewritten'],
  [
    { ...named('t/1e.md', 't/2e.md/x'), '.gitignore': '2e.md' },
    ['edition', '--write'],
    't/2e.md exists already, so nothing was written.',
  ],
  [
    { 'a.json': '{"version": 1.1}', '.editionlint.yml': 'documents: [{files: a.json}]' },
    ['correction', '--write'],
    'a.json would not be valid',
  ],
])('%j with %j exits 2 and writes nothing', async (files, args, message) => {
  const root = repository(files);
  expect(await cli(root, 'next', ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('it names the Word copy that is due beside a working file, and an edition that it leaves out', async () => {
  const root = repository({ ...working('1e', 'Text.'), 'terms/1e.docx': '' });
  const said = async () => (await cli(root, 'next', 'correction', '--write')).stderr;
  expect(await said()).toBe(
    'note: terms.md now declares 1e1c.\nnote: When the text is ready, make terms/1e1c.docx from it, to follow terms/1e.docx.\n',
  );
  expect(await said()).toContain('1e1c was never committed, and is now left out.');
});

test('a person at a terminal hears what has happened, and what a commit will mean', async () => {
  const cwd = repository(working('1e', 'Text.'));
  const said = async (...args) => {
    const lines = [];
    await runProgram(['next', ...args], {
      cwd,
      interactive: true,
      out() {},
      err: (line) => lines.push(line),
    });
    return lines.join('');
  };
  expect(await said('update')).toContain('add --write');
  expect(await said('draft', '--write')).not.toContain('published');
  expect(await said('final', '--write')).toContain('from then on it counts as published');
});
