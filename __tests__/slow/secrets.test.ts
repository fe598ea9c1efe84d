import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BASELINE_FILE } from '../../src/shared/own-files.js';
import { codeScanning } from '../support/code-scanning.js';
import { startEditor, uriOf } from '../support/editor.js';
import { docx, paragraph, run } from '../support/office.js';
import { checkout, pullRequest, runAction } from '../support/runner.js';
import { cli, folder, found, repository, write } from '../support/sandbox.js';

const KEY = 'AKIAIOSFODNN7EXAMPLE';
const OWN_KEY = 'acme4notakey';
const PEM = (body: string) => `-----BEGIN PRIVATE KEY-----\n${body}\n-----END PRIVATE KEY-----\n`;
const SECRET = /IOSFODNN|notakey|swordfish/;

const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });
const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
const output = ({ stdout, stderr }) => stdout + stderr;
const forbid = (pattern: string, more = {}) => ({
  kind: 'content',
  paths: ['**', '!*.json'],
  forbid: pattern,
  ...more,
});

describe.each([
  ['a key', { keys: forbid('AKIA[0-9A-Z]{16}') }, { 'a.txt': `Use ${KEY}.\n` }],
  [
    "a key in the team's message and fix",
    { keys: forbid('acme\\d(?<rest>\\w+)', { message: '{match}, or {rest}', fix: { replace: 'old({1})' } }) },
    { 'a.js': `use(${OWN_KEY});\n` },
  ],
  ['the name of a password', { keys: forbid('login=') }, { 'a.ini': 'login=swordfish\n' }],
  [
    'a rule that reports once',
    { keys: forbid('acme\\w+', { once: true }) },
    { 'a.md': `${OWN_KEY}, ${OWN_KEY}2\n` },
  ],
  ['a whole private key', { keys: forbid('-----BEGIN[^]*END') }, { 'a.md': PEM('notakey') }],
  ['a line within a private key', { hygiene: { forbid: 'trailing-space' } }, { 'a.md': PEM('notakey ') }],
  ['a password on an untidy line', { hygiene: { finalNewline: true } }, { '.env': 'DB=swordfish' }],
  ['an address', { hygiene: { maxWidth: 9 } }, { 'a.md': 'https://me:swordfish@example.com\n' }],
  [
    'a silenced key beside another finding',
    { keys: forbid('acme\\w+'), todo: forbid('TODO') },
    { 'a.md': `<!-- editionlint-disable keys -->\n\nTODO ${OWN_KEY}\n` },
  ],
  [
    'a paragraph of Word',
    { keys: forbid('acme\\w+') },
    { 'a.docx': docx([paragraph(run(`Use ${OWN_KEY}.`))]) },
  ],
  ['a text that is proofread', {}, { 't/1e.md': `Pay [AMOUNT] with ${KEY}.\n` }],
  [
    'a value',
    { data: { paths: '*.yml', query: '$.password', matches: '^\\$', message: 'Not {value}.' } },
    { 'a.yml': 'x: &x swordfish\npassword: *x\n' },
  ],
  [
    'a value that must be absent',
    { data: { paths: '*.yml', query: '$.login', absent: true } },
    { 'a.yml': 'login: swordfish\n' },
  ],
  [
    'a key among the words of such a value',
    { data: { paths: '*.yml', query: '$.login', absent: true } },
    { 'a.yml': 'login: admin swordfish99x\n' },
  ],
  [
    'a value in another file',
    { data: { paths: 'a.yml', query: '$.token', sameAs: { file: 'b.yml' } } },
    { 'a.yml': 'b: 1\n', 'b.yml': 'token: swordfish\n' },
  ],
  [
    'a value that fails a schema',
    { data: { paths: '*.yml', schema: { additionalProperties: { maxLength: 2 } } } },
    { 'a.yml': 'password: swordfish\n' },
  ],
  ['data that cannot be parsed', { data: { paths: 'a.json' } }, { 'a.json': '{ "password": swordfish }\n' }],
  ['front matter that cannot be parsed', {}, { 't/1e.md': '---\npassword: |swordfish\n---\nPay.\n' }],
  [
    'a string in a program',
    { syntax: { language: 'javascript', query: '(call_expression) @match' } },
    { 'a.js': 'connect("swordfish");\n' },
  ],
  [
    'code in a comment',
    { 'commented-code': { minLines: 1 } },
    { 'a.js': '// db({ password: "swordfish" });\n' },
  ],
  ['the message of a commit', { 'commit-message': { maxSubject: 5, commits: 'all' } }, { 'a.md': '' }],
  [
    'what a program prints',
    {
      command: {
        paths: '*.env',
        run: [process.execPath, '-p', 'process.exitCode = 1, fs.readFileSync("a.env", "utf8").slice(3)'],
      },
    },
    { 'a.env': 'DB=swordfish\n' },
  ],
])('%s', (_, rules, files) => {
  test('is reported and recorded, and never shown', async () => {
    const root = repository({ ...config(rules), ...files }, 'Set password=swordfish');
    const check = (...args: string[]) => cli(root, '--allow-code', '--fail-on', 'note', ...args);
    for (const format of ['human', 'json']) {
      const result = await check('--format', format);
      expect(result.status).toBe(1);
      expect(output(result)).not.toMatch(SECRET);
    }
    expect(output(await check('--dry-run'))).not.toMatch(SECRET);
    expect((await check('--update-baseline')).status).toBe(0);
    expect(read(root, BASELINE_FILE)).not.toMatch(SECRET);
  });
});

test.each(['github', 'sarif', 'markdown', 'junit', 'gitlab'])(
  '%s has the finding without the key',
  async (format) => {
    const files = { 'a.md': OWN_KEY, 'a.docx': docx([paragraph(run(`Use ${OWN_KEY}, password=swordfish`))]) };
    const result = await cli(
      folder({ ...config({ keys: forbid('acme\\w+') }), ...files }),
      '--format',
      format,
    );
    expect(result.stdout).toContain('is not allowed here');
    expect(output(result)).not.toMatch(SECRET);
  },
);

test("SARIF's hash of a line does not depend on the password in it", async () => {
  const reportOf = async (word: string) => {
    const root = folder({ ...config({ presence: { paths: '.env', max: 0 } }), '.env': `DB=${word}\n` });
    return JSON.parse((await cli(root, '--format', 'sarif')).stdout).runs[0].results[0].partialFingerprints;
  };
  const [one, other] = [await reportOf('swordfish'), await reportOf('stingrays')];
  expect(one).toHaveProperty('primaryLocationLineHash');
  expect(one).toEqual(other);
});

test('the place is shown, with the carets under the stars', async () => {
  const { stdout } = await cli(
    folder({ ...config({ keys: forbid('acme\\w+') }), 'a.md': `Pay 30 with ${OWN_KEY} now.\n` }),
  );
  expect(stdout).toContain(
    'error[keys]: "************" is not allowed here.\n  --> a.md:1:13\n   |\n 1 | Pay 30 with ************ now.\n   |             ^^^^^^^^^^^^\n',
  );
});

test('--fix works on the text as it is, while its diff and the JSON keep the secrets', async () => {
  const rules = {
    keys: forbid('(?<!\\()acme\\w+', { fix: { replace: 'hide({match})' }, paths: 'a.js' }),
    hygiene: { forbid: 'trailing-space' },
    presence: { paths: 'old.env', max: 0, fix: 'remove' },
  };
  const root = repository({
    ...config(rules),
    'a.js': `${OWN_KEY}\n`,
    'db.yml': 'password: swordfish\nuser: ann \n',
    'old.env': 'DB=swordfish\n',
  });
  const { findings } = JSON.parse((await cli(root, '--format', 'json')).stdout);
  expect(findings.map(({ rule, fix }) => [rule, Boolean(fix)])).toEqual([
    ['keys', false],
    ['hygiene', true],
    ['presence', true],
  ]);

  const { stdout, stderr } = await cli(root, '--dry-run');
  expect(stdout).toContain(' password: *********\n-user: ann \n+user: ann\n');
  expect(stdout).toContain('-************\n+hide(************)\n');
  expect(stdout).not.toMatch(SECRET);
  expect(stderr).toContain('cannot be applied as a patch');

  expect((await cli(root, '--fix')).status).toBe(0);
  expect([read(root, 'a.js'), read(root, 'db.yml')]).toEqual([
    `hide(${OWN_KEY})\n`,
    'password: swordfish\nuser: ann\n',
  ]);
});

describe('a comparison', () => {
  /** All that is said of a change to a tagged edition, which is made in a correction and in the edition itself. */
  const saidOf = async (rules, was: string, is: string) => {
    const root = repository({ ...config(rules), 't/1e.md': `# Terms\n\n${was}\n` });
    write(root, { 't/1e1c.md': `# Terms\n\n${is}\n` });
    const runs = [
      await cli(root, '--base', 'HEAD'),
      await cli(root, '--base', 'HEAD', '--format', 'markdown'),
      await cli(root, 'next', 'auto'),
      await cli(root, 'diff', 't/1e.md', 't/1e1c.md', '--format', 'html'),
      await cli(root, '--release', '1e1c', '--release-notes', 'notes.out'),
      await cli(root, '--update-baseline'),
    ];
    const files = [read(root, BASELINE_FILE), read(root, 'notes.out')];
    write(root, { 't/1e.md': `# Terms\n\n${is}\n` });
    return [...runs, await cli(root, '--base', 'HEAD')].map(output).concat(files).join('\n');
  };
  const keys = forbid('acme_\\w+', { paths: '**/*.md' });

  test.each([
    ['a key that is removed', { keys }, 'Use acme_notakey for 30 days.', 'Use what we sent for 60 days.'],
    ['a key that is rotated', { keys }, 'Use acme_notakey1 now.', 'Use acme_notakey2 now.'],
    [
      'a key in a spared edition',
      { keys: { ...keys, paths: 't/1e1c.md' } },
      'Use acme_notakey.',
      'Ask us first.',
    ],
    [
      'a key that a rule within for-each forbids',
      { 'for-each': { paths: 't', rules: [{ kind: 'content', paths: 't/*.md', forbid: 'acme_\\w+' }] } },
      'Use acme_notakey.',
      'Ask us first.',
    ],
    ['a password that is removed', {}, 'Our password: notakey2abc', 'Our password: ask the support desk'],
    ['a password that is added', { hygiene: {} }, 'Pay.', 'Pay.\n\nPassword: swordfish '],
  ])('does not quote %s, and says so', async (_, rules, was, is) => {
    const said = await saidOf(rules, was, is);
    expect(said).not.toMatch(SECRET);
    expect(said).toContain('The redline of t/1e1c.md has stars');
  });

  test('still finds that a changed password is no correction', async () => {
    const said = await saidOf({}, 'The PIN is 4711.', 'The PIN is 4712.');
    expect(said).toContain('changes something in "is ****"');
    expect(said).not.toMatch(/471[12]/);
  });

  test.each([
    ['no rule', {}],
    ['a rule that matches a name', { name: forbid('Acme Ltd', { level: 'note' }) }],
    ['a rule that matches a clause', { sharing: forbid('password sharing.*', { level: 'note' }) }],
  ])('stars no ordinary text with %s', async (_, rules) => {
    const terms = (account: string, months: number) =>
      `Acme Ltd allows password sharing and is not liable.\n\nPay to ${account} only.\n\n` +
      `Cookie: _fbp is stored for ${months} months.\n\n1 Token = 0.${months} EUR with Basic SaaS.`;
    const said = await saidOf(
      rules,
      terms('DE89370400440532013000', 24),
      terms('GB29NWBK60161331926819', 36),
    );
    expect(said).toContain('<del>DE89370400440532013000</del>');
    expect(said).toContain('changes "24 months" to "36 months"');
    expect(said).not.toMatch(/\*{3}|has stars/);
  });

  test('of two copies does not quote the password of either', async () => {
    const root = repository({
      't/1e.md': 'Pay in time. The password is notakey-4711 for all users of the service.\n',
      't/1e.html': '<p>Pay in time. The password is swordfish-9035 for all users of the service.</p>\n',
    });
    const said = output(await cli(root));
    expect(said).toContain('edition-divergence');
    await cli(root, '--update-baseline');
    expect(said + read(root, BASELINE_FILE)).not.toMatch(/notakey|swordfish|4711|9035/);
  });
});

test('a finding of hygiene shows its place and none of its line', async () => {
  const root = repository({
    ...config({ hygiene: { forbid: 'trailing-space' } }),
    'a.sh': 'enter swordfish \n',
  });
  for (const format of ['human', 'json', 'github', 'sarif', 'markdown', 'junit', 'gitlab']) {
    expect(output(await cli(root, '--format', format))).not.toMatch(SECRET);
  }
  expect((await cli(root)).stdout).toContain('  --> a.sh:1:16\n  help:');
});

test('the diff of white space has one line around it, and no stars in ordinary code', async () => {
  const pinned = 'uses: actions/checkout@11bd71901bbe5b1630ceea73d27597364c9af683';
  const root = repository({
    ...config({ hygiene: { forbid: 'trailing-space' } }),
    'a.yml': `enter: swordfish\n${pinned}\nkey: npm \n`,
    'a.jsx': '<li key={item.id}>{item.name}</li>; \n',
  });
  const said = output(await cli(root, '--dry-run'));
  expect(said).toContain(`@@ -2,2 +2,2 @@\n ${pinned}\n-key: npm \n+key: npm\n`);
  expect(said).not.toMatch(/swordfish|\*/);
});

test('a password is not looked for in our own words', async () => {
  const root = folder({
    ...config({ keys: forbid('password is .*') }),
    'a.md': 'The password is not allowed\n',
  });
  expect((await cli(root)).stdout).toContain('"password is ***********" is not allowed here.');
});

test('a fix that is refused does not quote the key', async () => {
  const root = repository({
    ...config({ keys: forbid('acme\\w+', { fix: { replace: 'none' } }) }),
    't/1e.md': `Use ${OWN_KEY}.\n`,
  });
  expect((await cli(root, '--fix')).stderr).toContain('"************" was not changed');
});

describe('a baseline', () => {
  const foundAfter = (root: string, files) => {
    write(root, files);
    return found(root);
  };
  const recorded = async (files) => {
    const root = repository(files);
    await cli(root, '--update-baseline');
    return root;
  };

  test.each([
    ['a key', forbid('AKIA\\w+'), `${KEY}\n`, `${KEY.replace('7', '8')}\n`],
    ['a password', forbid('password=.*'), 'password=swordfish\n', 'password=swordfist\n'],
    [
      'a key that is reported once',
      forbid('AKIA\\w+', { once: true }),
      `${KEY}\n`,
      `${KEY.replace('X', 'Y')}\n`,
    ],
  ])('does not take %s for another', async (_, keys, was, is) => {
    const root = await recorded({ ...config({ keys }), 'a.ini': was });
    expect((await foundAfter(root, { 'a.ini': `\n${was}` })).lines).toEqual([]);
    expect((await foundAfter(root, { 'a.ini': is })).lines).toEqual(['keys a.ini:1']);
  });

  test.each([
    ['a call', 'console\\.\\w+', 'console.error(e);'],
    ['a password', 'login=\\w+', 'login=error'],
  ])('keeps an entry when %s elsewhere is mended', async (_, pattern, line) => {
    const rules = { first: forbid(pattern), second: forbid('throw error') };
    const root = await recorded({ ...config(rules), 'a.js': `${line}\n\nthrow error;\n` });
    expect((await foundAfter(root, { 'a.js': '\n\nthrow error;\n' })).lines).toEqual([]);
  });

  test('that quotes the key of an earlier edition still matches', async () => {
    const files = { 't/1e.md': 'Use acme_notakey now.\n', 't/1e1c.md': 'Use what we sent now.\n' };
    const root = await recorded(files);
    expect(read(root, BASELINE_FILE)).toMatch(SECRET);
    expect(
      (await foundAfter(root, config({ keys: forbid('acme_\\w+', { paths: 't/1e1c.md' }) }))).lines,
    ).toEqual([]);
    await cli(root, '--update-baseline');
    expect(read(root, BASELINE_FILE)).not.toMatch(SECRET);
  });

  test('is the same whatever the password beside a finding', async () => {
    const [one, other] = await Promise.all(
      ['swordfish', 'stingrays'].map((word) =>
        recorded({ ...config({ todo: forbid('TODO') }), 'a.ini': `; TODO\npassword=${word}\n` }),
      ),
    );
    expect(read(one, BASELINE_FILE)).toContain('TODO');
    expect(read(one, BASELINE_FILE)).toBe(read(other, BASELINE_FILE));
  });

  test('that holds a key still matches, and loses the key in an update that weakens nothing', async () => {
    const findings = [
      { path: 'a.txt', rule: 'keys', message: `"${KEY}" is not allowed here.`, context: 'dcb86d 94ef41 -' },
      { path: 'a.txt', rule: 'once', message: `"${KEY}" is not allowed here.` },
    ];
    const root = repository({
      ...config({ keys: forbid('AKIA\\w+'), once: forbid('AKIA\\w+', { once: true }) }),
      'a.txt': `KEY=${KEY}\n`,
      [BASELINE_FILE]: JSON.stringify({ version: 1, findings }),
    });
    expect((await foundAfter(root, { 'a.txt': `KEY=${KEY} # moved\n` })).lines).toEqual([]);

    for (const text of [`KEY=${KEY} # moved\n`, `KEY=${KEY}\n`]) {
      write(root, { 'a.txt': text, [BASELINE_FILE]: JSON.stringify({ version: 1, findings }) });
      expect((await cli(root, '--update-baseline')).stderr).toContain('holds 2 findings');
      expect(read(root, BASELINE_FILE)).not.toMatch(SECRET);
      const result = JSON.parse((await cli(root, '--base', 'HEAD', '--format', 'json')).stdout);
      expect(result).toMatchObject({ findings: [], weakened: [] });
    }
  });
});

test('the Action keeps a key out of the log, the summary, the comment, the upload and the redline', async () => {
  const origin = repository({
    ...config({ keys: forbid('acme\\w+'), pem: forbid('BEGIN PRIVATE') }),
    't/1e.md': 'Pay in 30 days.\n',
  });
  const { merge, event } = pullRequest(origin, [
    { 't/1e1u.md': `Pay in 60 days with ${OWN_KEY}.\n\n${PEM('swordfish')}` },
  ]);
  const workspace = checkout(origin, merge);
  const [server, comments] = [codeScanning(), []];
  const result = await runAction(workspace, {
    name: 'pull_request',
    event,
    sha: merge,
    inputs: { upload: 'true', comment: 'true' },
    api(path, url, request) {
      if (!path.includes('/comments')) return server.api(path, url, request);
      return request.method === 'GET' ? [] : { id: comments.push(request.body) };
    },
  });
  expect([result.status, comments.length, server.uploads.length]).toEqual([1, 1, 1]);
  expect(result.summary).toContain('<ins>60</ins>');
  expect(
    JSON.stringify([result, comments, server.uploads, read(workspace, result.outputs['redline-file'])]),
  ).not.toMatch(SECRET);
});

test('the editor masks a key in what it says, and not in what it writes', async () => {
  const root = repository({
    ...config({ keys: forbid('(?<!_)acme\\w+', { fix: { replace: 'old_{match}' } }) }),
    'a.js': '',
  });
  const editor = await startEditor([root], {
    textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
  });
  const uri = uriOf(root, 'a.js');
  try {
    editor.type(uri, `${OWN_KEY}\n`);
    expect(JSON.stringify(await editor.shows(uri, 'keys 1:1'))).not.toMatch(SECRET);
    const [{ edit, ...said }] = await editor.ask('codeAction', uri, 1, 1);
    expect(JSON.stringify(said)).not.toMatch(SECRET);
    expect(JSON.stringify(edit)).toContain('old_');
    expect(JSON.stringify(edit)).not.toContain('*');
  } finally {
    await editor.end('politely');
  }
});
