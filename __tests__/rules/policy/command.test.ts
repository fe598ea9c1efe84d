import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { named, refusals } from '../../support/memory.js';
import { folder, found, repository, write } from '../../support/sandbox.js';

const node = (code, ...args) => [process.execPath, '-e', code, ...args];
const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });
const ECHO = node(
  'console.log(JSON.stringify([process.argv[1], process.env.OWN])); process.exit(3)',
  '{path}',
);

test('nothing runs on the word of the config, and the other rules do', async () => {
  const run = node('fs.writeFileSync("ran", "")');
  const root = folder(
    config({
      command: { run },
      gated: { kind: 'presence', paths: 'a', when: { not: { command: { run } } } },
      presence: { paths: 'b' },
    }),
  );
  const { lines, stderr } = await found(root, '--fix');
  expect(lines).toEqual(['presence .']);
  for (const id of ['command', 'gated'])
    expect(stderr).toContain(`The rule ${id} was not checked, since it runs code.`);
  expect(stderr).toContain('Checked 1 policy rule:');
  expect(existsSync(join(root, 'ran'))).toBe(false);
});

test('a name reaches the program as one argument, and never as an option', async () => {
  const root = folder({
    ...config({ command: { paths: '*', run: ECHO, env: { OWN: '{stem}' }, message: '{output}' } }),
    ...named('$(touch x); a b.c', '--version'),
  });
  const { findings } = await found(root, '--allow-code');
  expect(findings.map(({ message }) => JSON.parse(message))).toEqual([
    ['$(touch x); a b.c', '$(touch x); a b'],
    ['./--version', '--version'],
  ]);
});

test('in a change it runs for the changed files, and without paths once', async () => {
  const root = repository({
    ...config({ each: { kind: 'command', paths: '*.md', run: ECHO }, once: { kind: 'command', run: ECHO } }),
    'a.md': '',
  });
  write(root, named('b.md'));
  expect((await found(root, '--allow-code', '--base', 'main')).lines).toEqual(['once .', 'each b.md']);
});

test('a program that is missing or hangs is a finding, and one that passes is none', async () => {
  const rules = {
    a: { kind: 'command', run: ['no-such-program'] },
    b: { kind: 'command', run: node('setInterval(() => {}, 50)'), timeout: 1 },
    c: { kind: 'command', run: ['git', '--version'] },
  };
  const { findings } = await found(folder(config(rules)), '--allow-code');
  expect(findings.map(({ message }) => message)).toEqual([
    'no-such-program could not be started: it is not installed.',
    `${process.execPath} was stopped after 1 second.`,
  ]);
});

test('a condition can ask a program', async () => {
  const when = (output) => ({
    kind: 'presence',
    paths: 'a',
    when: { command: { run: ['git', '--version'], output } },
  });
  expect((await found(folder(config({ a: when('/^git/'), b: when('svn') })), '--allow-code')).lines).toEqual([
    'a .',
  ]);
});

refusals('command', [[{ run: 'shellcheck {path}' }, 'No shell reads them']]);
