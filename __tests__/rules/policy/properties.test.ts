import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fixCases } from '../../support/fixing.js';
import { kindCases, named, refusals } from '../../support/memory.js';
import { testWith } from '../../support/platform.js';
import { commit, folder, found, git, repository } from '../../support/sandbox.js';

const ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

kindCases('properties', [
  {
    name: 'a size with a unit',
    rule: { maxSize: '1 KB' },
    files: { a: 'x'.repeat(1024), b: 'x'.repeat(1025) },
    finds: ['b b is 1 KB (1,025 bytes), and may be at most 1 KB.'],
  },
  {
    name: 'too small',
    rule: { minSize: 2 },
    files: { a: 'x', b: 'xx' },
    finds: ['a a is 1 byte, and must be at least 2 bytes.'],
  },
  {
    name: 'a last line counts with or without its end',
    rule: { minLines: 2, maxLines: 2 },
    files: { a: '1\n2', b: '1\r\n2\r\n', c: '1\n2\n\n', d: '', e: '\0' },
    finds: ['c c has 3 lines, and may have at most 2.', 'd d has 0 lines, and must have at least 2.'],
  },
  {
    name: 'depth',
    rule: { maxDepth: 2 },
    files: named('a/b', 'a/c/d'),
    finds: ['a/c/d a/c/d lies 3 levels deep, and may lie at most 2.'],
  },
  { name: 'empty', rule: { forbid: 'empty' }, files: { a: '', b: '\n' }, finds: ['a a is empty.'] },
  {
    name: 'a pinned hash',
    rule: { hash: `sha256:${ABC.toUpperCase()}` },
    files: { a: 'abc', b: 'abc\n' },
    finds: ['b b is not the file that the rule pins.'],
  },
  {
    name: 'a forbidden hash of another length',
    rule: { forbidHash: '900150983cd24fb0d6963f7d28e17f72' },
    files: { a: 'abc', b: 'x' },
    finds: ['a a is a file that the rule forbids by its hash.'],
  },
  {
    name: 'a file that must be there to be checked',
    rule: { paths: 'LICENSE', required: true, minSize: 1, message: 'Too small.' },
    files: named('a'),
    finds: ['. The file LICENSE is missing.'],
  },
]);

refusals('properties', [
  [{}, 'asks for nothing'],
  [{ maxSize: 'big' }, 'Expected a size here'],
  [{ hash: 'abc' }, 'Expected a hash here'],
]);

testWith('symbolic links', 'modes of files')('the executable bit, links and submodules', async () => {
  const rules = {
    bit: { kind: 'properties', paths: '*.sh', executable: true },
    shebang: { kind: 'properties', shebang: ['needs-executable', 'needed-by-executable'] },
    sort: { kind: 'properties', forbid: ['symlink', 'submodule'] },
  };
  const root = folder({
    '.editionlint.json': JSON.stringify({ rules }),
    'a.sh': '#!/bin/sh\n',
    'b.sh': '#!/bin/sh\n',
    c: 'text',
    'd.rs': '#![no_std]\n',
    'module/x': '',
  });
  for (const name of ['a.sh', 'c']) chmodSync(join(root, name), 0o755);
  symlinkSync('a.sh', join(root, 'link'));
  for (const each of [join(root, 'module'), root]) {
    git(each, 'init', '-q');
    commit(each);
  }
  expect((await found(root)).lines).toEqual([
    'bit b.sh',
    'shebang b.sh',
    'shebang c',
    'sort link',
    'sort module',
  ]);
});

testWith('symbolic links')('a pinned file cannot be swapped for a link that leads elsewhere', async () => {
  const root = repository({ '.editionlint.yml': `rules: { properties: { paths: a, hash: ${ABC} } }` });
  symlinkSync(join(folder({ a: 'abc' }), 'a'), join(root, 'a'));
  expect(await found(root)).toMatchObject({ status: 1, lines: ['file-unchecked a'] });
});

fixCases([
  {
    name: 'deletes empty files',
    rules: { properties: { forbid: 'empty', fix: 'remove' } },
    files: { a: '', b: 'x' },
    gives: { b: 'x' },
  },
]);
