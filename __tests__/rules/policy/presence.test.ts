import { contents, fixCases } from '../../support/fixing.js';
import { kindCases, named, refusals } from '../../support/memory.js';
import { cli, folder, found, repository, write } from '../../support/sandbox.js';

kindCases('presence', [
  {
    name: 'other capitals are pointed out',
    rule: { paths: 'readme.md' },
    files: named('README.md'),
    finds: ['. readme.md is missing.'],
    help: ['rename README.md, since capitals count'],
  },
  {
    name: 'a folder called .editionlint hides nothing',
    rule: { paths: '**/*.pem', max: 0 },
    files: named('a/.editionlint/k.pem'),
    finds: ['a/.editionlint/k.pem a/.editionlint/k.pem must not be in the repository.'],
  },
  {
    name: 'a change that makes the rule apply is told',
    rule: { paths: 'LICENSE', when: { exists: 'FINAL' } },
    base: {},
    files: named('FINAL'),
    changed: true,
    finds: ['. LICENSE is missing.'],
  },
  {
    name: 'any of several will do',
    rule: { paths: ['LICENSE', 'COPYING*'] },
    files: named('COPYING.txt'),
    finds: [],
  },
  {
    name: 'none of them',
    rule: { paths: ['LICENSE', 'COPYING*'] },
    files: named('docs/LICENSE'),
    finds: ['. There is no file or folder that matches "LICENSE" or "COPYING*".'],
  },
  {
    name: 'a folder is no file',
    rule: { paths: 'LICENSE', for: 'files' },
    files: named('LICENSE/MIT'),
    finds: ['. The file LICENSE is missing.'],
  },
  { name: 'a folder by its name', rule: { paths: 'docs/' }, files: named('docs/a.md'), finds: [] },
  {
    name: 'in any case',
    rule: { paths: 'readme.md', ignoreCase: true },
    files: named('README.md'),
    finds: [],
  },
  {
    name: 'an accent stored either way',
    rule: { paths: 'café/menu.md' },
    files: named('cafe\u0301/menu.md', 'cafe/x', 'cafz/x'),
    finds: [],
  },
  {
    name: 'what is ignored is still there',
    config: 'ignore: [docs]',
    rule: { paths: 'docs/a.md' },
    files: named('docs/a.md'),
    finds: [],
  },
  {
    name: 'what is ignored is not forbidden',
    config: 'ignore: [old]',
    rule: { paths: '**/*.bak', max: 0 },
    files: named('old/a.bak', 'b.bak'),
    finds: ['b.bak b.bak must not be in the repository.'],
  },
  {
    name: 'a forbidden folder gets one finding',
    rule: { paths: '**/build*', max: 0 },
    files: named('a/build/build.js', 'a/build/b.js'),
    finds: ['a/build The folder a/build must not be in the repository.'],
  },
  {
    name: 'node_modules is seen only where it is named',
    rule: { paths: '**/*.exe', max: 0 },
    files: named('node_modules/a/b.exe'),
    finds: [],
  },
  {
    name: 'too few',
    rule: { paths: 'forms/*', min: 2 },
    files: named('forms/a'),
    finds: ['. The repository has 1 file or folder that matches "forms/*", and at least 2 must be there.'],
  },
  {
    name: 'too many in one folder',
    rule: { paths: '**', perFolder: true, max: 1 },
    files: named('a/1', 'a/2', 'a/b/3', 'c/4'),
    finds: ['a a has 2 files that match "**", and at most 1 may be there.'],
  },
  {
    name: 'a change that deletes it is told',
    rule: { paths: 'LICENSE' },
    base: named('LICENSE', 'a'),
    files: named('a'),
    changed: true,
    finds: ['. LICENSE is missing.'],
  },
  {
    name: 'another change is not',
    rule: { paths: 'LICENSE' },
    base: named('a'),
    files: named('a', 'b'),
    changed: true,
    finds: [],
  },
  {
    name: 'a change that adds one too many is told',
    rule: { paths: '*.md', max: 1, for: 'files' },
    base: named('a.md'),
    files: named('a.md', 'b.md'),
    changed: true,
    finds: ['. The repository has 2 files that match "*.md", and at most 1 may be there.'],
  },
]);

refusals('presence', [
  [{}, 'needs "paths"'],
  [{ paths: 'a', min: 2, max: 1 }, '"min" is more than "max"'],
  [{ paths: 'a', min: 0 }, 'asks for nothing'],
  [{ paths: 'a', fix: 'remove' }, 'needs "max: 0"'],
  [{ paths: 'a*', fix: { create: '' } }, 'Name it in "paths"'],
  [{ paths: 'a', fix: { create: '', path: '../a' } }, 'not the path of a file in the repository'],
  [{ paths: 'a', fix: true }, 'The fix of this kind of rule is "create: TEXT", "remove" or false.'],
]);

test('"tracked" tells what git holds from what only lies there', async () => {
  const rules = {
    kept: { kind: 'presence', paths: 'NOTICE', tracked: true },
    secret: { kind: 'presence', paths: '**/.env', tracked: true, max: 0 },
  };
  const root = repository({ '.editionlint.json': JSON.stringify({ rules }), 'a/.env': '' });
  write(root, named('NOTICE', 'b/.env'));
  const { findings } = await found(root);
  expect(findings.map(({ message }) => message)).toEqual([
    'NOTICE is not in git.',
    'a/.env must not be in the repository.',
  ]);
});

test('node_modules is found outside git too, where it is never entered', async () => {
  const root = folder({
    '.editionlint.yml': 'rules: { presence: { paths: "**/node_modules", max: 0 } }',
    'a/node_modules/b/c.js': '',
  });
  expect((await found(root)).lines).toEqual(['presence a/node_modules']);
});

fixCases([
  {
    name: 'spares in a folder what "!" or the condition takes out',
    rules: {
      presence: {
        paths: ['out/**', '!**/keep'],
        when: { not: { fields: { extension: 'txt' } } },
        max: 0,
        fix: 'remove',
      },
    },
    files: named('out/a/b', 'out/a/keep', 'out/a/c.txt'),
    gives: named('out/a/keep', 'out/a/c.txt'),
  },
  {
    name: 'creates a file with its folders',
    rules: { presence: { paths: ['docs/a/NOTICE', 'NOTICE'], fix: { create: 'In {folder}.\n' } } },
    files: {},
    gives: { 'docs/a/NOTICE': 'In docs/a.\n' },
    says: '--fix created 1 file.',
  },
  {
    name: 'takes a text from a file as it is',
    rules: { presence: { paths: 'B*', fix: { create: { file: 'a' }, path: 'B' } } },
    files: { a: '{path} \\{name}' },
    gives: { a: '{path} \\{name}', B: '{path} \\{name}' },
  },
  {
    name: 'takes no text from what git ignores',
    rules: { presence: { paths: 'B', fix: { create: { file: 'secret' } } } },
    files: { '.ignore': '', '.gitignore': 'secret', secret: 'x' },
    gives: { '.ignore': '', secret: 'x' },
    says: 'secret, the text for a fix, could not be read',
  },
  {
    name: 'overwrites nothing',
    rules: { presence: { paths: 'README', fix: { create: 'x' } } },
    files: { readme: 'mine' },
    says: 'README was not created: readme exists already.',
  },
  {
    name: 'makes no folder of a file',
    rules: { presence: { paths: 'a/b', fix: { create: 'x' } } },
    files: { a: '' },
    says: 'a is not a folder',
  },
  {
    name: 'deletes only if the rule asks',
    rules: { presence: { paths: '*.bak', max: 0 } },
    files: named('a.bak'),
  },
  {
    name: 'deletes a folder, less its exceptions',
    rules: { presence: { paths: 'out', except: '**/keep', max: 0, fix: 'remove' } },
    files: named('out/a', 'out/b/c', 'out/keep', 'in'),
    gives: named('out/keep', 'in'),
    says: '--fix deleted 2 files.',
  },
  {
    name: 'deletes no published edition',
    rules: { presence: { paths: 'terms/*', max: 0, fix: 'remove' } },
    files: named('terms/1e.md'),
    says: 'terms/1e.md is a published edition',
  },
]);

test('--fix deletes nothing in a folder that "tracked" or the PATH leaves out', async () => {
  const root = repository({
    '.editionlint.yml': 'rules: { presence: { paths: out, tracked: true, max: 0, fix: remove } }',
    ...named('out/a/built', 'out/b/built'),
  });
  write(root, named('out/a/notes'));
  await cli(root, '--fix', 'out/a');
  expect(contents(root)).toEqual(named('out/a/notes', 'out/b/built'));
});
