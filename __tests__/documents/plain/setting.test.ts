import { checkFiles } from '../../support/memory.js';

const CODE = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`src/${at}.go`, '']));
const LEGAL = 'You agree to these terms, and we may terminate your account.\n';
const RULES = 'A peer must answer. It should be quick. It must not wait.\n';
const UPDATED = 'Last updated: March 2, 2020';
const EFFECTIVE = 'Effective March 2, 2020';

const write = (title: string, statement: string, body: string) => `# ${title}\n\n${statement}\n\n${body}`;
const TERMS = write('Terms of Service', UPDATED, LEGAL);
const PING = write('Ping', UPDATED, RULES);

async function listPaths(files, others = {}) {
  const { documents } = await checkFiles({ files, ...others });
  return documents.flatMap(({ copies }) => copies.map(({ path }) => path)).sort();
}

test('a text of no known kind counts where the README announces such texts', async () => {
  const files = { 'terms.md': TERMS, 'ping.md': PING };
  expect(await listPaths({ ...files, 'README.md': '# Acme\n\nOur notes.\n' })).toEqual(['terms.md']);
  expect(
    await listPaths({ ...files, 'README.md': '[![CI](a.svg)](b)\r\n\r\n# Acme specifications\r\n' }),
  ).toEqual(['ping.md', 'terms.md']);
});

test('a repository that is named for such texts needs no sure one', async () => {
  expect(await listPaths({ 'README.md': '# Acme Governance\n', 'ping.md': PING })).toEqual(['ping.md']);
  expect(await listPaths({ 'README.md': '# Policy Sentry\n', 'ping.md': PING })).toEqual([]);
  const stamped = `---\nlast_modified: 2020-03-02\n---\n# Ping\n\n${RULES}`;
  expect(await listPaths({ 'README.md': '# Acme Governance\n', 'ping.md': stamped })).toEqual([]);
});

test('but not among program code, nor if it binds nobody, nor if it is the front page', async () => {
  const files = { 'README.md': write('Acme', `Our policies.\n\n${UPDATED}`, RULES), 'terms.md': TERMS };
  expect(await listPaths({ ...files, ...CODE, 'ping.md': PING })).toEqual(['terms.md']);
  expect(await listPaths({ ...files, 'team.md': write('Team', UPDATED, 'We are six.\n') })).toEqual([
    'terms.md',
  ]);
});

test('it counts in a folder of formal texts, and not in the next', async () => {
  const formal = Object.fromEntries(['a', 'b', 'c'].map((name) => [`board/${name}/index.md`, TERMS]));
  const notes = Object.fromEntries([...'abcdef'].map((name) => [`notes/${name}.md`, PING]));
  expect(await listPaths({ ...formal, ...notes, 'board/ping.md': PING })).toEqual([
    ...Object.keys(formal),
    'board/ping.md',
  ]);
});

test('a day of effect stands in for one other kind of evidence', async () => {
  const [rules, ping] = [write('House Rules', EFFECTIVE, LEGAL), write('Ping', EFFECTIVE, RULES)];
  expect(await listPaths({ 'ping.md': ping })).toEqual(['ping.md']);
  expect(await listPaths({ ...CODE, 'docs/ping.md': ping, 'rules.md': rules })).toEqual(['rules.md']);
});

test.each([
  ['<p>Effective March 2, 2020</p>', ['rules.md']],
  ['Effective Sept. 2, 2020', ['rules.md']],
  ['Version 1.4, effective June 18, 2021', ['rules.md']],
  [`${UPDATED}\n\nEffective timeout: 30 seconds`, []],
])('the day of effect in %j', async (statement, paths) => {
  expect(await listPaths({ ...CODE, 'rules.md': write('House Rules', statement, LEGAL) })).toEqual(paths);
});

test("among a program's files, a likely text counts beside a sure one", async () => {
  const rules = write('House Rules', UPDATED, LEGAL);
  expect(
    await listPaths({ ...CODE, 'site/terms.md': TERMS, 'site/rules.md': rules, 'docs/rules.md': rules }),
  ).toEqual(['site/rules.md', 'site/terms.md']);
});

test('a licence counts only where the README is named for it', async () => {
  const files = { 'LICENSE.md': write('The Acme Public License', 'Version 1.1', LEGAL) };
  expect(await listPaths({ ...files, 'README.md': '# Acme Public License\n' })).toEqual(['LICENSE.md']);
  expect(await listPaths({ ...files, 'README.md': '# Gate\n\nUnder the Acme Public License.\n' })).toEqual(
    [],
  );
});

test('a library is not devoted to its code of conduct', async () => {
  const conduct = '# Code of Conduct\n\nHarassment is prohibited.\n';
  expect(
    await listPaths({
      'README.md': '# Pad\n\nMIT license.\n',
      'CODE_OF_CONDUCT.md': conduct,
      'ping.md': PING,
    }),
  ).toEqual([]);
});

test('the documents that the config lists still speak for the others', async () => {
  const files = { 'README.md': '# Policies\n', 'terms.md': TERMS, 'ping.md': PING };
  expect(await listPaths(files, { config: 'documents: [{ files: terms.md, scheme: dated }]' })).toEqual([
    'ping.md',
    'terms.md',
  ]);
});

test('a text does not count only because a change touches it', async () => {
  const late = `# Ping\n\n${RULES.repeat(80)}\nThe key words of RFC 2119 apply. ${'A peer MUST wait. '.repeat(5)}\n\n${UPDATED}\n`;
  const base = {
    'README.md': '# Gate\n',
    'LICENSE.md': write('Acme License Agreement', 'Version 1.1', LEGAL),
    'ping.md': write('Ping', 'Valid from March 2, 2020', RULES),
    'late.md': late,
  };
  const files = Object.fromEntries(Object.entries(base).map(([path, text]) => [path, `${text}\nPay.\n`]));
  expect([await listPaths(files), await listPaths(files, { base })]).toEqual([[], []]);
});

test('a text is judged at the base in the setting that it had there', async () => {
  const base = { 'README.md': '# Policies\n', 'terms.md': TERMS, 'ping.md': PING };
  const files = { 'README.md': '# Policies\n', 'ping.md': PING.replace('must not', 'may') };
  const { findings } = await checkFiles({ base, files });
  expect(findings.map(({ rule, location }) => `${rule} ${location.path}`)).toContain('edition-date ping.md');
});
