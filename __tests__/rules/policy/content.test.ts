import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fixCases } from '../../support/fixing.js';
import { checkFiles, kindCases, refusals } from '../../support/memory.js';
import { docx, paragraph, run } from '../../support/office.js';
import { testWith } from '../../support/platform.js';
import { commit, ENV, folder, found, repository, write } from '../../support/sandbox.js';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

kindCases('content', [
  {
    name: 'an accent stored either way',
    rule: { require: '^(?<é>Cafe\u0301)+ [é]$' },
    files: { a: 'Café é', b: 'Cafe\u0301 é', c: 'Cafe é' },
    finds: ['c c does not match "^(?<é>Café)+ [é]$".'],
  },
  {
    name: 'plain words, however they are wrapped and typed',
    rule: { words: true, require: ["Société's (UK) law", 2026] },
    files: { a: 'Socie\u0301té’s\u00a0(UK)\nlaw 2026', b: "Société's UK law 2026" },
    finds: ['b b does not contain "Société\'s (UK) law".'],
  },
  {
    name: 'a near miss is explained',
    rule: { require: 'laws of England' },
    files: { a: 'laws of\nEngland' },
    finds: ['a a does not contain "laws of England".'],
    help: [
      'the words are there, but wrapped or typed another way; to allow that, give the rule "words: true"',
    ],
  },
  {
    name: 'an expression that speaks of \\r sees it',
    rule: { forbid: 'b\\r\\n' },
    files: { a: '\ufeffa\r\nab\r\n', b: 'b\n' },
    finds: ['a:2:2 "b" is not allowed here.'],
  },
  { name: "Word's lock file is no document", rule: { require: 'x' }, files: { '~$a.docx': '\0' }, finds: [] },
  {
    name: 'every expression is required',
    rule: { require: ['Copyright', '^Signed$'] },
    files: { a: 'Copyright\nSigned\n', b: 'Signed by' },
    finds: ['b b does not contain "Copyright".', 'b b does not match "^Signed$".'],
  },
  {
    name: 'each match is found',
    rule: { forbid: '(?i)draft' },
    files: { a: 'A DRAFT\nor draft' },
    finds: ['a:1:3 "DRAFT" is not allowed here.', 'a:2:4 "draft" is not allowed here.'],
  },
  {
    name: 'or only the first',
    rule: { forbid: 'x', once: true },
    files: { a: 'x x x' },
    finds: ['a:1:1 "x" is not allowed here.'],
    help: ['take it out, here and in 2 other places'],
  },
  {
    name: 'between slashes, ^ is the start of the file',
    rule: { forbid: '/^x/' },
    files: { a: 'y\nx', b: 'x' },
    finds: ['b:1:1 "x" is not allowed here.'],
  },
  {
    name: 'first lines',
    rule: { require: 'x', firstLines: 2 },
    files: { a: '1\nx', b: '1\n2\nx' },
    finds: ['b The first 2 lines of b do not contain "x".'],
  },
  {
    name: 'last lines',
    rule: { require: 'x', lastLines: 1 },
    files: { a: '1\nx\n', b: 'x\n\n', c: 'x' },
    finds: ['b The last line of b does not contain "x".'],
  },
  {
    name: 'a match in the last lines has its true place',
    rule: { forbid: 'x', lastLines: 1 },
    files: { a: 'x\nyx\n' },
    finds: ['a:2:2 "x" is not allowed here.'],
  },
  {
    name: 'however it is saved',
    rule: { require: '/^Café$\\n^“b”$/m' },
    files: {
      a: '\ufeffCafé\r\n“b”\r\n',
      b: utf16('Café\r\n“b”'),
      c: Buffer.from('Caf\xe9\r\x93b\x94', 'latin1'),
    },
    finds: [],
  },
  {
    name: 'captures and fields in the message',
    rule: {
      paths: '{kind}/*',
      forbid: '(\\d+) (?<unit>days)',
      message: '{1} {unit} ({match}) in {kind} {stem} \\{path} {other}',
    },
    files: { 'nda/a.md': '30 days' },
    finds: ['nda/a.md:1:1 30 days (30 days) in nda a {path} {other}'],
  },
  {
    name: 'a picture holds nothing forbidden, and nothing required',
    rule: { forbid: 'x', require: 'x' },
    files: { 'a.png': 'x\0\x01\x02\0' },
    finds: ['a.png a.png does not contain "x".'],
  },
  {
    name: 'empty and binary files can be spared',
    rule: { require: 'x', allowEmpty: true, allowBinary: true },
    files: { a: '\n', b: '\0\0\0' },
    finds: [],
  },
  {
    name: 'a Word file is read',
    rule: { forbid: 'DRAFT' },
    files: { 'a.docx': docx([paragraph(run('Lease')), paragraph(run('A DR') + run('AFT'))]) },
    finds: ['a.docx:2:3 "DRAFT" is not allowed here.'],
  },
  {
    name: 'a comment in code switches it off',
    rule: { forbid: 'eval' },
    files: { 'a.ts': '// editionlint-disable-next-line content\neval()\neval()\n' },
    finds: ['a.ts:3:1 "eval" is not allowed here.'],
  },
  {
    name: 'a slow expression is stopped',
    rule: { forbid: '^(a+)+$' },
    files: { a: `${'a'.repeat(50)}!` },
    finds: ['a The rule was stopped here: it took more than 2 seconds.'],
  },
]);

refusals('content', [
  [{ forbid: '\bDRAFT' }, 'Put the expression in single ones'],
  [{ paths: '{form}.md', require: '^# {form}' }, '{form} is not filled in here'],
  [
    { forbid: '(?<form>a)', fix: { replace: '{forms}' } },
    'This rule has no field {forms}. Did you mean "form"?',
  ],
  [{ forbid: '(a)', fix: { replace: '$1 LLP' } }, 'A capture is written {1} here, not $1.'],
  [{}, 'needs "require" or "forbid"'],
  [{ forbid: '(' }, 'The regular expression "(" is not valid'],
  [{ forbid: 'a', firstLines: 1, lastLines: 1 }, 'not both'],
  [{ forbid: 'a', fix: { append: 'b' } }, 'This fix needs "require"'],
  [{ require: 'a', fix: { append: 'b', prepend: 'c' } }, 'only one fix'],
  [{ require: 'a', olderThanDays: 3 }, 'needs "forbid"'],
]);

test('a Word file that cannot be read is not passed over in silence', async () => {
  const { findings } = await checkFiles({
    files: { 'a.docx': 'not a zip' },
    config: 'rules: { content: { forbid: x } }',
  });
  expect(findings).toMatchObject([{ rule: 'file-unchecked', location: { path: 'a.docx' } }]);
});

testWith('symbolic links')('a link is followed only to a file that git holds', async () => {
  const root = repository({
    '.editionlint.yml': 'rules: { content: { paths: "*.md", forbid: "secret|\\\\[core" } }',
    '.gitignore': 'hidden',
    'docs/a.md': 'secret',
    hidden: 'secret',
  });
  const targets = {
    'a.md': 'docs/a.md',
    'b.md': 'hidden',
    'c.md': '.git/config',
    'd.md': join(folder({ x: 'secret' }), 'x'),
    'e.md': 'docs',
  };
  for (const [name, target] of Object.entries(targets)) symlinkSync(target, join(root, name));
  expect((await found(root)).lines).toEqual([
    'content a.md:1',
    'file-unchecked b.md',
    'file-unchecked c.md',
    'file-unchecked d.md',
  ]);
});

test('only lines that git dates far enough back are reported', async () => {
  const root = repository({ '.editionlint.yml': 'rules: { content: { forbid: TODO, olderThanDays: 30 } }' });
  write(root, { a: 'TODO old\n' });
  const date = new Date(Date.now() - 40.5 * 86_400_000).toISOString();
  execFileSync('git', ['add', 'a'], { cwd: root, env: ENV });
  execFileSync('git', ['commit', '-qm', 'old', '--date', date], { cwd: root, env: ENV });
  commit(root, { a: 'TODO new\nTODO old\n' });
  write(root, { a: 'TODO uncommitted\nTODO new\nTODO old\n', b: 'TODO untracked\n' });
  const { findings, lines } = await found(root);
  expect(lines).toEqual(['content a:3']);
  expect(findings[0].message).toBe('"TODO" has been here for 40 days, and may stay for 30 days.');
});

const header = { content: { require: 'Copyright', firstLines: 5, fix: { prepend: '# Copyright' } } };

fixCases([
  {
    name: "another expression's capture is empty",
    rules: { content: { forbid: ['(?<n>a)!', 'b'], fix: { replace: '<{n}> $100' } } },
    files: { a: 'a! b' },
    gives: { a: '<a> $100 <> $100' },
  },
  {
    name: 'guesses no encoding',
    rules: { content: { forbid: 'x', fix: { replace: '©' } } },
    files: { a: Buffer.from('caf\xc3\xa9 \xff x', 'latin1') },
    says: 'a must be saved as UTF-8 first',
  },
  {
    name: "keeps Python's encoding in the second line",
    rules: header,
    files: { a: '#!/bin/python\n# coding: latin-1\nx\n' },
    gives: { a: '#!/bin/python\n# coding: latin-1\n# Copyright\nx\n' },
  },
  {
    name: 'replaces with captures',
    rules: { content: { forbid: '(\\w+) Ltd', fix: { replace: '{1} Limited' } } },
    files: { a: 'A Ltd, B Ltd' },
    gives: { a: 'A Limited, B Limited' },
  },
  {
    name: 'replaces across a Windows line end, and keeps it',
    rules: { content: { forbid: 'a\\nb', fix: { replace: 'b\na' } } },
    files: { a: '\ufeffx\r\na\r\nb\r\n' },
    gives: { a: '\ufeffx\r\nb\r\na\r\n' },
  },
  {
    name: 'keeps UTF-16 and Windows-1252',
    rules: { content: { forbid: '"(.+)"', fix: { replace: '“{1}”' } } },
    files: { a: utf16('"é"'), b: Buffer.from('"\xe9\x80"', 'latin1') },
    gives: { a: utf16('“é”'), b: Buffer.from('\x93\xe9\x80\x94', 'latin1') },
  },
  {
    name: 'writes nothing that the encoding lacks',
    rules: { content: { forbid: 'x', fix: { replace: '→' } } },
    files: { a: Buffer.from('\xe9x', 'latin1') },
    says: 'a must be saved as UTF-8 first',
  },
  {
    name: 'prepends below what must come first',
    rules: header,
    files: { a: 'x\n', b: '#!/bin/sh\nx\n', 'c.md': '---\nk: v\n---\nx\n', d: '\ufeffx\r\n' },
    gives: {
      a: '# Copyright\nx\n',
      b: '#!/bin/sh\n# Copyright\nx\n',
      'c.md': '---\nk: v\n---\n# Copyright\nx\n',
      d: '\ufeff# Copyright\r\nx\r\n',
    },
  },
  {
    name: 'appends on a line of its own',
    rules: { content: { require: '^End$', fix: { append: 'End\n' } } },
    files: { a: 'x', b: 'x\n', c: '' },
    gives: { a: 'x\nEnd\n', b: 'x\nEnd\n', c: 'End\n' },
  },
  {
    name: 'adds nothing that would not satisfy the rule',
    rules: { content: { require: 'End', fix: { append: 'Other' } } },
    files: { a: 'x\n' },
  },
]);
