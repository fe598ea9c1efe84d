import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { checkFiles, kindCases, named, refusals } from '../../support/memory.js';
import { testWith } from '../../support/platform.js';
import { cli, found, git, repository, write } from '../../support/sandbox.js';

const gated = (when) => ({ kind: 'presence', paths: 'NEVER', when });
const MIT = 'Permission is hereby granted, free of charge, to any person obtaining a\ncopy of this software';
const BSD = 'Redistribution and use in source and binary forms, with or without modification, are permitted.';

test.each([
  [{ exists: ['a', 'docs'] }, named('docs/b'), named('x/docs')],
  [{ count: { paths: '*.md', min: 1, max: 2 } }, named('a.md', 'b.md'), named('a.md', 'b.md', 'c.md')],
  [
    { contains: { paths: '*.toml', regex: '^\\[workspace' } },
    { 'a.toml': '#\n[workspace]' },
    { 'a.toml': '# [workspace]' },
  ],
  [{ language: 'Rust' }, named('src/a.rs'), named('docs/a.rs', 'x/vendor/b.rs', 'c.go')],
  [{ packageManager: ['pnpm', 'cargo'] }, named('Cargo.toml'), named('package.json', 'a/Cargo.toml')],
  [
    { licence: 'apache-2.0' },
    { 'LICENSE-APACHE': '   Apache License\n   Version 2.0, January 2004' },
    { LICENSE: `${MIT}\n\nParts: Apache License, Version 2.0` },
  ],
  [
    { licence: 'BSD-3-Clause' },
    { COPYING: `${BSD} Neither name may be used to endorse or\npromote it.` },
    { COPYING: BSD },
  ],
  [
    { licence: 'GPL-3.0-only' },
    named('LICENSES/GPL-3.0-or-later.txt'),
    { LICENSE: 'GNU LESSER GENERAL PUBLIC LICENSE Version 3, with the GNU General Public License version 3' },
  ],
  [{ licence: 'any' }, { 'LICENCE.md': 'Ours alone.' }, named('README')],
  [{ exists: 'a', not: { exists: 'b' } }, named('a'), named('a', 'b')],
  [{ any: [{ exists: 'a' }, { all: [{ exists: 'b' }, { exists: 'c' }] }] }, named('b', 'c'), named('b')],
])('%j holds in one repository and not in the other', async (when, yes, no) => {
  const config = `rules: ${JSON.stringify({ gated: gated(when) })}`;
  const counts = [yes, no].map(async (files) => (await checkFiles({ files, config })).findings.length);
  expect(await Promise.all(counts)).toEqual([1, 0]);
});

kindCases('name-case', [
  {
    name: 'on a field of the paths',
    rule: {
      paths: '{team}/**',
      case: 'kebab',
      when: { fields: { team: ['legal', '/^tax/'], extension: 'md' } },
    },
    files: named('legal/A.md', 'legal/A.txt', 'taxes/A.md', 'sales/A.md'),
    finds: [
      'legal/A.md The name "A.md" is not in kebab-case.',
      'taxes/A.md The name "A.md" is not in kebab-case.',
    ],
  },
  {
    name: 'under a folder that has a file',
    rule: { paths: '**/*.rs', case: 'snake', when: { under: 'Cargo.toml' } },
    files: named('a/Cargo.toml', 'a/src/A.rs', 'b/A.rs'),
    finds: ['a/src/A.rs The name "A.rs" is not in snake_case.'],
  },
]);

kindCases('name-forbidden', [
  {
    name: 'on a field of the pattern',
    rule: { pattern: '{year:4d}-*', when: { not: { fields: { year: 2026 } } } },
    files: named('a/2025-x', 'a/2026-x'),
    finds: ['a/2025-x The name "2025-x" is not allowed here.'],
  },
]);

testWith('modes of files')('the branch, the contributors and the language of a script', async () => {
  const rules = {
    a: gated({ branch: '/^release/' }),
    b: gated({ branch: 'main' }),
    c: gated({ contributors: { max: 1 } }),
    d: gated({ contributors: { min: 2 } }),
    e: gated({ language: 'python' }),
  };
  const root = repository({
    '.editionlint.json': JSON.stringify({ rules }),
    'bin/run': '#!/usr/bin/env python3\n',
  });
  chmodSync(join(root, 'bin/run'), 0o755);
  git(root, 'checkout', '-q', '-b', 'release/2');
  expect((await found(root)).lines).toEqual(['a .', 'c .', 'e .']);
  expect((await cli(root, 'explain', 'a')).stdout).toContain('Its condition holds here.');
  expect((await cli(root, 'explain', 'b')).stdout).toContain('Its condition does not hold here');
});

refusals('presence', [
  [{ paths: 'a', when: { licence: 'Apache2' } }, 'Did you mean "Apache-2.0"?'],
  [{ paths: 'a', when: {} }, 'This condition is empty.'],
  [{ paths: 'a', when: 'facts.has_rust' }, 'Expected keys such as "exists:" here'],
  [{ paths: 'a', when: { license: 'MIT' } }, 'Did you mean "licence"?'],
  [{ paths: 'a', when: { language: 'pyton' } }, 'Did you mean "python"?'],
  [{ paths: 'a', when: { count: { paths: 'a' } } }, 'needs "min", "max" or both'],
  [{ paths: 'a', when: { fields: { colour: 'red' } } }, 'This rule has no field {colour}.'],
]);

kindCases('content', [
  {
    name: 'a change that deletes what spared a file is told',
    rule: { paths: '*/*.md', forbid: 'x', when: { not: { exists: '{folder}/RETIRED' } } },
    base: { 'a/a.md': 'x', 'b/b.md': 'x', 'a/RETIRED': '' },
    files: { 'a/a.md': 'x', 'b/b.md': 'x' },
    changed: true,
    finds: ['a/a.md:1:1 "x" is not allowed here.'],
  },
]);

test('a rule that covers nothing gets a warning only if its condition holds', async () => {
  const rule = (exists) => ({ kind: 'content', paths: 'form/*', forbid: 'x', when: { exists } });
  const { notices } = await checkFiles({
    files: named('forms/a'),
    config: `rules: ${JSON.stringify({ a: rule('forms'), b: rule('other') })}`,
  });
  expect(notices).toEqual([{ level: 'warning', message: 'The rule a found nothing to check.' }]);
});

describe.each([
  [{ count: { paths: 'adr/*', min: 2 } }, 'adr/2'],
  [{ under: 'Cargo.toml' }, 'a/Cargo.toml'],
  [{ language: 'rust' }, 'main.rs'],
  [{ packageManager: 'npm' }, 'package.json'],
])('a change that turns %j', (when, sign) => {
  const without = { 'a/b/c.md': 'x', 'adr/1': '' };
  const withSign = { ...without, [sign]: '' };
  const [rule, finds] = [{ paths: '**/*.md', forbid: 'x', when }, ['a/b/c.md:1:1 "x" is not allowed here.']];
  kindCases(
    'content',
    [
      { name: 'by a new file is told', rule, base: without, files: withSign, finds },
      {
        name: 'by a deletion is told',
        rule: { ...rule, when: { not: when } },
        base: withSign,
        files: without,
        finds,
      },
      {
        name: 'is not one that edits the file',
        rule,
        base: withSign,
        files: { ...without, [sign]: 'new' },
        finds: [],
      },
    ].map((each) => ({ ...each, changed: true })),
  );
});

describe.each([
  [{ contains: { paths: '*.toml', regex: '^strict' } }, 'a.toml', '#\r\nstrict'],
  [{ contains: { paths: '{folder}/*.toml', regex: 'strict' } }, 'a/a.toml', 'strict'],
  [{ licence: 'MIT' }, 'LICENSE', MIT],
])('an edit that turns %j', (when, sign, text) => {
  const saying = (words: string) => ({ 'a/c.md': 'x', [sign]: words });
  const [rule, finds] = [{ paths: '**/*.md', forbid: 'x', when }, ['a/c.md:1:1 "x" is not allowed here.']];
  const negated = { ...rule, when: { not: when } };
  kindCases(
    'content',
    [
      { name: 'on is told', rule, base: saying(''), files: saying(text), finds },
      { name: 'off is told', rule: negated, base: saying(text), files: saying(''), finds },
      {
        name: 'is not one that leaves it on',
        rule,
        base: saying(text),
        files: saying(`${text}.`),
        finds: [],
      },
      { name: 'nor one that leaves it off', rule: negated, base: saying(''), files: saying('.'), finds: [] },
    ].map((each) => ({ ...each, changed: true })),
  );
});

testWith('modes of files')('an edit that turns a language by a #! line is told', async () => {
  const rules = { content: { paths: 'a.md', forbid: 'x', when: { language: 'python' } } };
  const root = repository({
    '.editionlint.json': JSON.stringify({ rules }),
    'a.md': 'x',
    run: '#!/bin/sh\n',
  });
  chmodSync(join(root, 'run'), 0o755);
  write(root, { run: '#!/usr/bin/env python3\n' });
  expect((await found(root, '--base', 'HEAD')).lines).toEqual(['content a.md:1']);
  git(root, 'commit', '-qam', 'python');
  write(root, { run: '#!/usr/bin/env python3\npass\n' });
  expect((await found(root, '--base', 'HEAD')).lines).toEqual([]);
});
