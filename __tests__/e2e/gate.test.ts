// The gate on real clones: where it finds the earlier text, and what it does when that is out of reach.
import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { matter } from '../support/memory.js';
import { pdf } from '../support/office.js';
import { testWith } from '../support/platform.js';
import { cli, commit, folder, found, git, repository, write } from '../support/sandbox.js';

const CLAUSES =
  '# Terms\n\nThe library lends seed to its members in spring.\n\nMembers return fresh seed in autumn.\n\n';
const text = (days, word = 'the') => `${CLAUSES}Pay ${word} fee within ${days} days.\n`;
const working = (edition, ...words) => ({ 'terms.md': matter(`edition: ${edition}`) + text(...words) });
const UNDERSTATED = [expect.stringMatching(/^edition-understated /)];

/** A repository with one commit for each of `steps`. A text among them is a tag. */
function history(first, ...steps) {
  const root = repository(first);
  for (const step of steps) {
    if (typeof step === 'string') git(root, 'tag', step);
    else commit(root, step);
  }
  return root;
}

const release = (root, tag, ...args) => found(root, '--release', tag, ...args);

function shallowClone(origin) {
  const root = folder();
  git(root, 'clone', '-q', '--depth=1', pathToFileURL(origin).href, '.');
  return root;
}

describe('an edition that was merged and never tagged', () => {
  test.each([
    [30, 0, []],
    [60, 1, UNDERSTATED],
  ])('is found in the history: a correction to %i days exits %i', async (days, status, lines) => {
    const root = history(working('1e', 30, 'teh'), working('Development Draft', 45), working('1e1c', days));
    expect(await release(root, '1e1c')).toMatchObject({ status, lines });
  });

  test('counts for the order, and is the one that the release notes start from', async () => {
    const root = history(working('1e', 10), '1e', working('1e1u', 30, 'teh'), working('1e1u1c', 30));
    const { status, stdout } = await cli(root, '--release', '1e1u1c', '--format', 'json');
    expect([status, JSON.parse(stdout).release.previous]).toEqual([0, '1e1u']);
  });

  test('is found in the first commit, whatever git is set to show', async () => {
    const root = history(working('1e', 30), working('1e1c', 60));
    git(root, 'config', 'log.showRoot', 'false');
    expect(await release(root, '1e1c')).toMatchObject({ status: 1, lines: UNDERSTATED });
  });

  test('is followed through a rename, with the root below the top', async () => {
    const root = history(
      { 'legal/.editionlint.yml': '', 'legal/terms-1e.md': text(30) },
      { 'legal/terms-1e.md': null, 'legal/terms-1e1c.md': text(60) },
    );
    expect(await release(join(root, 'legal'), '1e1c')).toMatchObject({ status: 1, lines: UNDERSTATED });
  });

  test.each([
    ['a working file', [working('1e', 30), working('1e', 60), working('1e1c', 60)]],
    ['a file of its own', [{ 't/1e.md': text(30) }, { 't/1e.md': text(60), 't/1e1c.md': text(60) }]],
  ])('proves nothing if %s was reworded under it', async (_, [first, ...steps]) => {
    const { status, findings } = await release(history(first, ...steps), '1e1c');
    expect([status, findings[0].help]).toEqual([
      1,
      expect.stringContaining('tag the commit that published 1e'),
    ]);
  });

  test('is not taken from the file that the document was copied from', async () => {
    const copied = { 'nda.md': working('1e1c', 30)['terms.md'] };
    const { findings } = await release(history(working('1e', 30), copied), 'nda/1e1c');
    expect(findings).toMatchObject([
      { rule: 'edition-unchecked', message: expect.stringContaining('not known') },
    ]);
  });

  test('serves a pull request too, whose base holds only a draft', async () => {
    const root = history(working('1e', 30), working('Development Draft', 60), working('1e1c', 60));
    expect(await found(root, '--base', 'HEAD~')).toMatchObject({ status: 1, lines: UNDERSTATED });
  });
});

describe('a shallow clone', () => {
  test.each([
    ['a working file', working('1e', 30), working('1e1c', 30), '1e1c'],
    ['tags alone', { 'terms.md': text(30) }, { 'terms.md': text(60) }, '1e1u'],
    ['a file per edition', { 't/1e.md': text(30) }, { 't/1e1c.md': text(30) }, '1e1c'],
  ])('of %s is judged once it has the earlier tag', async (_, first, second, tag) => {
    const root = shallowClone(history(first, '1e', second));
    expect(await release(root, tag)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /could not be judged: this clone is shallow.*git fetch --unshallow --tags/,
      ),
    });
    git(root, 'fetch', '-q', '--tags');
    expect((await release(root, tag)).status).toBe(0);
  });

  test('cannot tell whether a tag that it lacks is taken', async () => {
    const root = shallowClone(history({ 't/1e.md': text(30) }, '1e', { 't/1e.md': text(60) }));
    expect((await release(root, '1e')).status).toBe(2);
  });

  test('passes no correction whose earlier text lies beyond it', async () => {
    const root = shallowClone(history(working('1e', 30), '1e', working('Development Draft', 30), {}));
    write(root, working('1e1c', 60));
    expect(await found(root, '--base', 'HEAD')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The correction 1e1c could not be judged'),
    });
  });

  test('cannot tell whether an edition that waits for its tag is published', async () => {
    const config = { '.editionlint.yml': 'documents: [{files: terms.md, published: tagged}]' };
    const root = shallowClone(history({ ...config, ...working('1e', 30) }, '1e', {}));
    write(root, working('1e', 60));
    expect((await found(root, '--base', 'HEAD')).status).toBe(2);
  });
});

test('a correction is compared with what its untagged edition included at the time', async () => {
  const including = (edition, name, days) => ({
    'terms.md': `${matter(`edition: ${edition}`)}{% include ${name} %}\n`,
    [`_includes/${name}`]: text(days),
  });
  const changed = history(including('1e', 'a.md', 30), including('1e1c', 'a.md', 60));
  expect((await release(changed, '1e1c')).findings).toMatchObject([{ rule: 'edition-understated' }]);
  const copied = history(including('1e', 'a.md', 30), including('1e1c', 'b.md', 30));
  expect((await release(copied, '1e1c')).status).toBe(0);
});

test('where git is broken, no release is judged', async () => {
  const root = history({ 't/1e.md': text(30) }, '1e', { 't/1e1c.md': text(30) });
  write(root, { '.git/index': 'broken' });
  expect(await release(root, '1e1c')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('could not list the tags'),
  });
});

describe('Git LFS', () => {
  /** The pointer to some bytes, and the file in which a clone keeps them. */
  function stored(bytes) {
    const id = createHash('sha256').update(bytes).digest('hex');
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize ${bytes.length}\n`;
    return { pointer, object: { [`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: bytes } };
  }
  const [first, second] = [30, 60].map((days) => stored(pdf([`Pay within ${days} days.`])));

  test('a rule of policy reads the text, and no release passes without it', async () => {
    const { pointer, object } = stored(Buffer.from('CONFIDENTIAL\n'));
    // So many files are sifted before the rule reads them.
    const others = Object.fromEntries(
      Array.from({ length: 100 }, (_, index) => [`data/${index}.csv`, 'a\n']),
    );
    const root = history({
      ...others,
      '.editionlint.yml': 'rules: {content: {paths: data/*, forbid: CONFIDENTIAL}}',
      't/1e.md': text(30),
      'data/fees.csv': pointer,
      'data/logo.png': first.pointer,
    });
    expect(await release(root, '1e')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Git LFS has not fetched data/fees.csv.'),
    });
    write(root, object);
    expect(await release(root, '1e')).toMatchObject({ status: 1, lines: ['content data/fees.csv:1'] });
  });

  test('--fix leaves a pointer as it is', async () => {
    const { pointer, object } = stored(Buffer.from('Acme,1\n'));
    const config = 'rules: {content: {paths: "*.csv", forbid: Acme, fix: {replace: Apex}}}';
    const root = history({ '.editionlint.yml': config, 'fees.csv': pointer });
    write(root, object);
    expect((await cli(root, '--fix')).stderr).toContain('fees.csv only points to its text in Git LFS');
    expect(git(root, 'status', '--short')).toBe('');
  });

  test('gives the text of a pointer, here and at a tag, once it is fetched', async () => {
    const root = history({ 'terms.pdf': first.pointer }, '1e', { 'terms.pdf': second.pointer });
    expect((await release(root, '1e1c')).lines).toEqual(['edition-unchecked terms.pdf']);
    write(root, second.object);
    expect((await release(root, '1e1c')).findings[0].help).toContain('git lfs fetch');
    write(root, first.object);
    const { status, stdout } = await cli(root, '--release', '1e1c');
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/changes "30 days" to "60 days"[^]*\| Pay within 60/),
    ]);
  });

  test('does not change the fingerprint of a deletion, nor trust a damaged object', async () => {
    const root = history({ 't/1e.pdf': first.pointer, 't/2e.md': text(5) }, { 't/1e.pdf': null });
    const exception = async () => (await found(root, '--base', 'HEAD~')).findings[0].exception;
    const before = await exception();
    write(root, first.object);
    expect(await exception()).toEqual({ ...before, rule: 'edition-frozen' });

    const damaged = history({ 't/1e.pdf': first.pointer });
    write(damaged, { [Object.keys(first.object)[0]]: pdf(['Other words.']) });
    expect((await release(damaged, '1e')).lines).toEqual(['edition-unchecked t/1e.pdf']);
  });
});

testWith('symbolic links')('a link is refused, and its exception holds for one text', async () => {
  const root = history({ 't/1e.md': text(30), 'src/x.txt': text(30) }, '1e');
  symlinkSync('../src/x.txt', join(root, 't/1e1c.md'));
  const { findings } = await release(root, '1e1c');
  expect(findings).toMatchObject([{ rule: 'edition-unchecked', help: 'put the file itself in its place' }]);
  write(root, {
    '.editionlint.yml': JSON.stringify({ exceptions: [{ ...findings[0].exception, reason: 'Read.' }] }),
  });
  expect((await release(root, '1e1c')).status).toBe(0);
  write(root, { 'src/x.txt': text(60) });
  expect((await release(root, '1e1c')).status).toBe(1);
});

describe('a tag that exists', () => {
  const privacy = (edition) => ({
    'privacy.md': `${edition ? matter(`edition: ${edition}`) : ''}We keep no logs.\n`,
  });

  test.each([
    ['declared no edition there', privacy('')],
    ['came after it', {}],
  ])('is another document’s, for one that %s', async (_, early) => {
    const root = history(
      { ...working('1e', 30), ...early },
      '1e',
      working('1e1u', 40),
      '1e1u',
      privacy('1e'),
    );
    write(root, { 'privacy.md': `${matter('edition: 1e1u')}We keep logs.\n` });
    const { status, stdout } = await cli(root, '--release', '1e1u');
    expect([status, stdout]).toEqual([1, expect.stringContaining('with the tag privacy/1e1u')]);
    expect(stdout).not.toContain('delete');
    expect((await release(root, 'privacy/1e1u')).status).toBe(0);
  });

  test('must hold each file, but for those that a build makes of one that it holds', async () => {
    const root = history({ 't/1e.md': text(30) }, '1e', '2e');
    write(root, { 't/1e.txt': text(30).replace('# ', ''), 't/2e.md': text(60) });
    expect((await release(root, '1e')).status).toBe(0);
    expect((await release(root, '2e')).findings[0].message).toBe(
      'The tag 2e already exists, and it does not hold t/2e.md.',
    );
  });

  test('must hold no text that is not here', async () => {
    const root = history({ ...working('1e', 30), ...privacy('1e') }, '1e', { 'privacy.md': null });
    expect(await release(root, '1e')).toMatchObject({ status: 1, lines: ['release-tag privacy.md'] });
  });
});

describe('a rule that cannot run', () => {
  const ruled = (rule) => history({ 't/1e.md': text(30), '.editionlint.yml': `rules: {a: {${rule}}}` });

  test('stops a release, and only that, until code is allowed', async () => {
    const root = ruled('kind: command, paths: t/*, run: [git, version]');
    expect(await release(root, '1e')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--allow-code'),
    });
    for (const args of [['1e', '--allow-code'], ['v4.2.0']])
      expect((await release(root, ...args)).status).toBe(0);
  });

  test('so does one that needs the history of a shallow clone', async () => {
    const root = shallowClone(ruled('kind: commit-message, require: ".", commits: all'));
    git(root, 'tag', '1e');
    expect(await release(root, '1e')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not all commit messages'),
    });
  });

  test('a file that a rule of policy cannot read counts in the release', async () => {
    const root = ruled('kind: content, paths: "*.md", require: Acme');
    write(root, { 'a.md': 'x'.repeat(33 * 1024 * 1024) });
    expect(await release(root, '1e')).toMatchObject({ status: 1, lines: ['file-unchecked a.md'] });
  });

  test.each([
    ['{branch: main}', 'Pay', 1],
    ['{not: {branch: main}}', 'Pay', 1],
    ['{branch: main}', 'Owe', 0],
    ['{branch: main, release: false}', 'Pay', 0],
    ['{all: [{branch: main}, {exists: none}]}', 'Pay', 0],
    ['{any: [{branch: main}, {release: true}]}', 'Pay', 1],
  ])('a tag is on no branch: when %s, forbidding %s exits %i', async (when, word, status) => {
    const root = ruled(`kind: content, paths: t/*, forbid: ${word}, when: ${when}`);
    git(root, 'checkout', '-q', '--detach');
    expect((await release(root, '1e')).status).toBe(status);
  });
});

describe('an attachment that is not read', () => {
  const LARGE = Buffer.alloc(33 * 1024 * 1024);

  test('is compared by its bytes, however large', async () => {
    const root = history({ '1e/terms.md': text(30), '1e/map.tif': LARGE }, '1e');
    write(root, { '1e1c/terms.md': text(30), '1e1c/map.tif': LARGE });
    expect((await release(root, '1e1c')).status).toBe(0);
    write(root, { '1e/map.tif': Buffer.concat([LARGE, Buffer.from('x')]) });
    expect((await found(root, '--base', 'HEAD')).lines).toEqual(['edition-frozen 1e/map.tif']);
  });

  testWith('symbolic links')('is compared by where it leads, if it is a link', async () => {
    const root = repository({ '1e/terms.md': text(30), 'a.png': 'a', 'b.png': 'b' });
    symlinkSync('../a.png', join(root, '1e/logo.png'));
    commit(root);
    git(root, 'tag', '1e');
    write(root, { '1e1c/terms.md': text(30) });
    for (const [target, status] of [
      ['../a.png', 0],
      ['../b.png', 1],
    ]) {
      symlinkSync(target, join(root, '1e1c/logo.png'));
      expect((await release(root, '1e1c')).status).toBe(status);
      write(root, { '1e1c/logo.png': null });
    }
  });
});
