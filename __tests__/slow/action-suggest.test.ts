// The input `suggest`: which fixes reach a review, what accepting them gives, and what the step says of the others.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parser } from '@lezer/markdown';
import { codeScanning } from '../support/code-scanning.js';
import { acceptSuggestions, BOT, pullRequestReviews, readSuggestion } from '../support/reviews.js';
import { checkout, pullRequest, repositoryApi, runAction, stranded, TOKEN } from '../support/runner.js';
import { cli, commit, git, repository, write } from '../support/sandbox.js';

const text = (...paragraphs: string[]) => `${paragraphs.join('\n\n')}\n`;
const config = (settings: object) => ({ '.editionlint.json': JSON.stringify(settings) });
const replacing = (forbid: string, replace: string) => ({
  kind: 'content',
  paths: '**/*.md',
  forbid,
  fix: { replace },
});

const FILLER = ['We lend.', 'You pay.', 'It ends.', 'Law applies.'];
const RENAMED = config({ rules: { name: replacing('Acme', 'Apex') } });
const TIDY = config({
  rules: { hygiene: { paths: '*.md', forbid: ['trailing-space'], maxBlankLines: 1, finalNewline: true } },
});
const DATED = config({ documents: [{ files: 'privacy.md', scheme: 'dated' }] });
const privacy = (days: number, ...between: string[]) => ({
  'privacy.md': text('Last updated: March 2, 2020', ...between, `We keep logs for ${days} days.`),
});
const SECTIONS = [
  '## 1. Services',
  'Fees are due as Section 2 (Payments) says.',
  '## 2. Support',
  '## 3. Payments',
];

/** Opens a pull request. `run` starts the Action on it as it then is, and `push` adds a commit to it. */
function open(start: object, change: object, { meanwhile = undefined, server = undefined } = {}) {
  const origin = repository(start);
  const { event, ...commits } = pullRequest(origin, [change], { meanwhile });
  let { merge } = commits;
  const { api: served, reviews, comments } = pullRequestReviews(origin, server);
  const run = async ({ clone = checkout, inputs = {}, api = undefined, ...more } = {}) =>
    runAction(clone(origin, merge), {
      name: 'pull_request',
      event,
      sha: merge,
      ref: 'refs/pull/2/merge',
      inputs: { suggest: 'true', ...inputs },
      api: (path, url, request) =>
        api?.(path, url, request) ?? served(path, url, request) ?? repositoryApi(origin)(path, url),
      ...more,
    });
  const push = (files: object) => {
    git(origin, 'checkout', '-q', 'topic');
    event.pull_request.head.sha = commit(origin, files);
    git(origin, 'checkout', '-q', '--detach', 'main');
    git(origin, 'merge', '-q', '--no-ff', '-m', 'merge', 'topic');
    merge = git(origin, 'rev-parse', 'HEAD');
    git(origin, 'checkout', '-q', 'main');
  };
  const offered = () =>
    comments.map(({ path, line, body }) => `${path}:${line} ${readSuggestion(body).join('|')}`);
  return { origin, event, served, reviews, comments, run, push, offered };
}

describe('accepting the review gives what --fix gives', () => {
  test.each([
    ['a stale date', { ...DATED, ...privacy(30) }, privacy(90), ['1']],
    [
      'a declaration that is left from the copied edition',
      { 'terms/2e.md': text('# Terms', 'Second Edition', 'Pay now.') },
      { 'terms/2e1u.md': text('# Terms', 'Second Edition', 'Pay later.') },
      ['3'],
    ],
    [
      'a malformed declaration',
      { 'terms/1e.md': 'Pay.\n' },
      { 'terms/1e1u.md': '---\nedition: 1e01u\n---\nPay.\n' },
      ['2'],
    ],
    ['a wrong reference', { 'a.txt': '' }, { 'terms/1e.md': text(...SECTIONS) }, ['3']],
    ['several fixes in a line', RENAMED, { 'a.md': text('Acme and Acme.', 'Or Acme.') }, ['1', '3']],
    ['CRLF', RENAMED, { 'a.md': 'One.\r\nAcme pays.\r\nTwo.\r\n' }, ['2']],
    ['a byte order mark', RENAMED, { 'a.md': '\ufeffOne.\nAcme pays.\n' }, ['2']],
    ['astral characters and no-break spaces', RENAMED, { 'a.md': '😀𝒳\u00a0é Acme\u202f😀\t.\n' }, ['1']],
    ['a last line without an end', RENAMED, { 'a.md': 'One.\nAcme pays.' }, ['2']],
    ['a name with spaces and accents', RENAMED, { 'é #1/a b.md': 'Acme pays.\n' }, ['1']],
    [
      'a fix over two lines',
      config({ rules: { name: replacing('Acme\\sLtd', 'Apex') } }),
      { 'a.md': 'One.\nWe are Acme\nLtd here.\nTwo.\n' },
      ['2-3'],
    ],
    ['lines to delete', TIDY, { 'a.md': 'One.\n\n\n\nTwo. \n' }, ['3-4', '5']],
    [
      'lines to add at both ends',
      config({
        rules: {
          top: { kind: 'content', paths: '*.md', require: 'Notice', fix: { prepend: 'Notice\n' } },
          end: { kind: 'content', paths: '*.md', require: 'Contact', fix: { append: 'Contact us.\n' } },
        },
      }),
      { 'a.md': 'One.\nTwo.\n' },
      ['1', '2'],
    ],
    [
      'backticks',
      config({ rules: { name: replacing('FENCE', '````\n@all\n```') } }),
      { 'a.md': 'One.\nFENCE\n' },
      ['2'],
    ],
  ])('%s', async (_, start, change, lines) => {
    const { origin, event, reviews, comments, run } = open(start, change);
    await run();
    const [[path, before]] = Object.entries<string>(change);
    expect(reviews).toMatchObject([{ event: 'COMMENT', commit_id: event.pull_request.head.sha }]);
    expect(
      comments.map((each) => [each.path, [each.start_line, each.line].filter(Boolean).join('-')]),
    ).toEqual(lines.map((line) => [path, line]));
    git(origin, 'checkout', '-q', 'topic');
    await cli(origin, '--fix', '--base', 'main');
    expect(acceptSuggestions(before, comments)).toBe(readFileSync(join(origin, path), 'utf8'));
  });
});

describe('where a suggestion goes', () => {
  test.each([
    ['by git', checkout],
    ['through the API', stranded],
  ])('on the line of the head, not of the test merge, %s', async (_, clone) => {
    const { run, offered } = open(
      { ...RENAMED, 'a.md': text(...FILLER) },
      { 'a.md': text(...FILLER, 'Acme pays.') },
      { meanwhile: { 'a.md': text('Read this.', 'Read on.', ...FILLER) } },
    );
    await run({ clone });
    expect(offered()).toEqual(['a.md:9 Apex pays.']);
  });

  test('at the path from the top of the repository', async () => {
    const { run, offered } = open(
      { 'legal/.editionlint.json': RENAMED['.editionlint.json'] },
      { 'legal/a.md': 'Acme.\n' },
    );
    await run({ inputs: { path: 'legal' } });
    expect(offered()).toEqual(['legal/a.md:1 Apex.']);
  });

  test('in a file on the second page of the diff', async () => {
    const others = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`${at}.txt`, 'Text.\n']));
    const { run, offered } = open(RENAMED, { ...others, 'z.md': 'Acme.\n' });
    await run();
    expect(offered()).toEqual(['z.md:1 Apex.']);
  });

  test('in a file that the runner checked out with other line ends', async () => {
    const { run, offered } = open(
      { ...RENAMED, '.gitattributes': '*.md eol=crlf\n' },
      { 'a.md': 'One.\nAcme.\n' },
    );
    await run();
    expect(offered()).toEqual(['a.md:2 Apex.']);
  });

  test('nowhere if an earlier step has edited the line', async () => {
    const { run, reviews } = open(RENAMED, { 'a.md': 'Acme pays {{fee}}.\n' });
    const clone = (origin: string) => {
      const workspace = checkout(origin, git(origin, 'rev-parse', 'topic'));
      write(workspace, { 'a.md': 'Acme pays 5.\n' });
      return workspace;
    };
    expect((await run({ clone })).log).toContain('the line reads differently');
    expect(reviews).toEqual([]);
  });
});

describe('a fix that cannot be offered', () => {
  const KEY = `ghp_${'a1B2c3D4e5F6'.repeat(3)}`;
  const numbered = (days: number) => ({ 'terms.md': text('Version 1.2', `Pay within ${days} days.`) });

  test.each([
    [
      'a date far from the change',
      { ...DATED, ...privacy(30, ...FILLER) },
      privacy(90, ...FILLER),
      'only on or next to the lines',
    ],
    [
      'a fix of which one edit is outside the diff',
      { ...TIDY, 'a.md': text('Old. ', ...FILLER) },
      { 'a.md': text('Old. ', ...FILLER, 'New. ') },
      'only on or next to the lines',
    ],
    [
      'a file without a patch',
      RENAMED,
      { 'a.md': 'Acme.\n' },
      'may be too large',
      { server: { withoutPatch: ['a.md'] } },
    ],
    [
      'a line that the base has changed since',
      { ...RENAMED, 'a.md': 'Acme lends.\n\nOne.\n' },
      { 'a.md': 'Acme lends.\n\nTwo.\n' },
      'the line reads differently',
      { meanwhile: { 'a.md': 'Acme\u00a0lends.\n\nOne.\n' } },
    ],
    [
      'a published edition',
      { ...RENAMED, 'terms/1e.md': 'Acme lends.\n' },
      { 'terms/1e.md': 'Acme sells.\n' },
      'is a published edition',
    ],
    ['a rename', { 'terms/1e.md': 'Pay.\n' }, { 'terms/1e01u.md': 'Pay now.\n' }, 'cannot rename'],
    [
      'the next version number',
      { ...config({ documents: [{ files: 'terms.md', scheme: 'numbered' }] }), ...numbered(30) },
      numbered(60),
      'a decision by a person',
    ],
    [
      'fixes that undo each other',
      config({ rules: { there: replacing('Acme', 'Apex'), back: replacing('Apex', 'Acme') } }),
      { 'a.md': 'Acme.\n' },
      'undo each other',
    ],
    ['Windows-1252', RENAMED, { 'a.md': Buffer.from('Acme café.\n', 'latin1') }, 'not saved as UTF-8'],
    ['mixed line ends', RENAMED, { 'a.md': 'One.\r\nAcme.\n' }, 'mixed or unusual line ends'],
    ['the line with the byte order mark', RENAMED, { 'a.md': '\ufeffAcme.\n' }, 'byte order mark'],
    ['a missing last line end', TIDY, { 'a.md': 'One.' }, 'how a line or the file ends'],
    ['a line with a key', RENAMED, { 'a.md': `Acme uses ${KEY}.\n` }, 'a key or a password'],
    [
      'a line with a password',
      RENAMED,
      { 'a.md': 'Acme uses https://me:hunter2x9@db.test/a\n' },
      'a key or a password',
    ],
    ['a line with the token', RENAMED, { 'a.md': `Acme uses ${TOKEN}.\n` }, 'a key or a password'],
    ['a very long line', RENAMED, { 'a.md': `Acme ${'pays '.repeat(13_000)}\n` }, 'too long for a comment'],
    ['a fix in too many places', TIDY, { 'a.md': 'One. \n'.repeat(31) }, 'more places than one review holds'],
  ])(
    '%s gets no review, and the log and the summary say why',
    async (...[, start, change, reason, options]) => {
      const { run, reviews } = open(start, change, options);
      const { log, summary, requests } = await run();
      for (const said of [log, summary])
        expect(said).toMatch(new RegExp(`could not be suggested, since .*${reason}`));
      expect(log + summary).not.toContain(KEY);
      expect([reviews, requests.filter(({ path }) => path.endsWith('/reviews'))]).toEqual([[], []]);
    },
  );

  test('is named in the review that offers the others', async () => {
    const { run, reviews, offered } = open(
      { ...DATED, ...privacy(30, ...FILLER) },
      { ...privacy(90, ...FILLER), 'terms/1e.md': text(...SECTIONS) },
    );
    await run();
    expect(offered()).toEqual(['terms/1e.md:3 Fees are due as Section 3 (Payments) says.']);
    expect(reviews[0].body).toMatch(
      /A fix for privacy\.md could not be suggested, since .*set the date on line 1/,
    );
  });

  test('does not keep another fix of its line from being offered', async () => {
    const rules = { name: replacing('Acme', 'Apex'), hygiene: { paths: '*.md', forbid: ['trailing-space'] } };
    const { run, offered } = open(
      { ...config({ rules }), 'a.md': text('Old. ', ...FILLER) },
      { 'a.md': text('Old. ', ...FILLER, 'Acme. ') },
    );
    await run();
    expect(offered()).toEqual(['a.md:11 Apex. ']);
  });
});

test('the suggestions of one fix say that they belong together', async () => {
  const { run, comments } = open(TIDY, { 'a.md': text('One. ', 'Two. ') });
  await run();
  expect(comments.map(({ body }) => body.includes('together with 1 other suggestion'))).toEqual([true, true]);
});

test('the words of a file and its name are neither markup nor a mention', async () => {
  const words = '@all #1 <img> [a](b) **c** `d` -->';
  const { run, reviews, comments } = open(config({ rules: { name: replacing('Acme.*', 'Apex') } }), {
    'a.md': `Acme ${words}\n`,
    '@all [a](b) _c_.md': `\ufeffAcme ${words}\n`,
  });
  await run();
  for (const body of [reviews[0].body, comments[0].body]) {
    const nodes = new Set<string>();
    parser.parse(body).iterate({ enter: ({ name }) => void nodes.add(name) });
    expect([...nodes].filter((name) => /Link|Emphasis|HTML|Image|Heading/.test(name))).toEqual([]);
    expect(body).toContain('img');
    expect(body).not.toMatch(/@all|#1/);
  }
});

describe('a later run', () => {
  test('repeats nothing, though the line has moved or was reworded, and offers what is new', async () => {
    const { run, push, offered, reviews } = open(RENAMED, { 'a.md': text('Acme pays.') });
    await run();
    expect((await run({ inputs: { category: 'other' } })).log).toContain(
      'An earlier review already has 1 suggestion',
    );
    push({ 'a.md': text(...FILLER, 'Acme pays.') });
    await run();
    push({ 'a.md': text(...FILLER, 'Acme pays at once.') });
    await run();
    expect(reviews).toHaveLength(1);

    push({ 'a.md': text('Acme sells.', 'Acme pays.') });
    await run();
    expect(offered()).toEqual(['a.md:1 Apex pays.', 'a.md:1 Apex sells.']);
  });

  test('offers the same fix for another line once the first was accepted', async () => {
    const { run, push, offered } = open(RENAMED, { 'a.md': text('Acme pays.') });
    await run();
    push({ 'a.md': text('Apex pays.', 'Acme sells.') });
    await run();
    expect(offered()).toEqual(['a.md:1 Apex pays.', 'a.md:3 Apex sells.']);
  });

  test('does not offer a date again on another day', async () => {
    const { run, comments } = open({ ...DATED, ...privacy(30) }, privacy(90));
    // These two zones are 26 hours apart, and so never have the same day.
    await run({ env: () => ({ TZ: 'Etc/GMT+12' }) });
    const { log } = await run({ env: () => ({ TZ: 'Etc/GMT-14' }) });
    expect(log).toContain('An earlier review already has 1 suggestion');
    expect(comments).toMatchObject([
      { body: expect.stringContaining('Write another if the text applies from another day') },
    ]);
  });

  test.each([BOT, { login: 'counsel', type: 'User' }])(
    'knows the comments of $login on any page, and no stranger’s',
    async (user) => {
      const { run, comments, reviews } = open(RENAMED, { 'a.md': 'Acme.\n' }, { server: { user } });
      const stranger = { login: 'stranger', type: 'User' };
      comments.push(...Array.from({ length: 100 }, (_, id) => ({ id, user: stranger, body: 'Why?' })));
      await run();
      await run();
      expect(reviews).toHaveLength(1);
      comments.at(-1).user = stranger;
      await run();
      expect(reviews).toHaveLength(2);
    },
  );

  test('offers what did not fit in the first review', async () => {
    const { run, reviews, comments } = open(RENAMED, { 'a.md': 'Acme pays.\n'.repeat(35) });
    const { summary } = await run();
    for (const said of [summary, reviews[0].body])
      expect(said).toContain('the next run will offer 5 more suggestions');
    await run();
    await run();
    expect(reviews.map((review) => review.comments.length)).toEqual([30, 5]);
    expect(new Set(comments.map(({ line }) => line)).size).toBe(35);
  });
});

describe('nothing is asked of GitHub', () => {
  test.each([
    ['by default', 'Acme.\n', { inputs: { suggest: '' } }],
    ['without a fix', 'Apex.\n', {}],
    ['outside a pull request', 'Acme.\n', { name: 'schedule', event: {} }],
  ])('%s', async (_, words, options) => {
    const { requests, outputs } = await open(RENAMED, { 'a.md': words }).run(options);
    expect([requests, outputs.errors]).toEqual([[], words === 'Acme.\n' ? '1' : '0']);
  });

  test('in a closed pull request', async () => {
    const { run, event } = open(RENAMED, { 'a.md': 'Acme.\n' });
    event.pull_request.state = 'closed';
    expect(await run()).toMatchObject({
      requests: [],
      log: expect.stringContaining('the pull request is closed'),
    });
  });
});

describe('a failure', () => {
  const NOTED = config({ rules: { name: { ...replacing('Acme', 'Apex'), level: 'note' } } });
  const refusing = (at: string, status: number) => (path: string) =>
    path === at ? { status, body: { message: 'No' } } : undefined;
  const warnings = ({ commands }) =>
    commands.filter(({ command }) => command === 'warning').map(({ message }) => message);

  test.each(['/pulls/2/files', '/pulls/2/comments', '/pulls/2/reviews'])(
    'at %s warns, and the upload and the comment go out',
    async (at) => {
      const [scanning, written] = [codeScanning(), []];
      const api = (path, url, request) => {
        if (path !== '/issues/2/comments') return refusing(at, 403)(path) ?? scanning.api(path, url, request);
        return request.method === 'GET' ? [] : { id: written.push(request.body) };
      };
      const { run, reviews } = open(NOTED, { 'a.md': 'Acme.\n' });
      const result = await run({ api, inputs: { upload: 'true', comment: 'true' } });
      expect(warnings(result)).toEqual([expect.stringContaining('"pull-requests: write"')]);
      expect([result.status, reviews.length, scanning.uploads.length, written.length]).toEqual([0, 0, 1, 1]);
    },
  );

  test('from a fork blames no permission', async () => {
    const { run, event } = open(NOTED, { 'a.md': 'Acme.\n' });
    event.pull_request.head.repo.full_name = 'someone/legal';
    const result = await run({ api: refusing('/pulls/2/reviews', 403) });
    expect([result.status, warnings(result)]).toEqual([
      0,
      [expect.stringContaining('a fork or of Dependabot')],
    ]);
  });

  test('because the head has moved warns', async () => {
    const { run, origin } = open(NOTED, { 'a.md': 'Acme.\n' });
    git(origin, 'checkout', '-q', 'topic');
    commit(origin, { 'b.txt': 'More.\n' });
    const result = await run();
    expect([result.status, warnings(result)]).toEqual([0, [expect.stringMatching(/422.*its next run/)]]);
  });

  test('after the review was made does not make it twice', async () => {
    const { run, served, reviews } = open(NOTED, { 'a.md': 'Acme.\n' });
    const api = (path, url, request) =>
      path === '/pulls/2/reviews' ? served(path, url, request) && { status: 502 } : undefined;
    const result = await run({ api });
    expect([result.status, warnings(result).length, reviews.length]).toEqual([0, 1, 1]);
  });

  test('by a rate limit is waited out', async () => {
    const { run, reviews } = open(NOTED, { 'a.md': 'Acme.\n' });
    const limits = [{ status: 429, headers: { 'retry-after': '0' } }];
    const result = await run({ api: (path) => (path === '/pulls/2/reviews' ? limits.shift() : undefined) });
    expect([warnings(result), limits, reviews.length]).toEqual([[], [], 1]);
  });

  test('has room among the ten warnings that GitHub shows', async () => {
    const rules = { name: { ...replacing('Acme', 'Apex'), level: 'warning' } };
    const { run } = open(config({ rules }), { 'a.md': 'Acme.\n'.repeat(12) });
    const shown = warnings(await run({ api: refusing('/pulls/2/reviews', 403) }));
    expect([shown.length, shown.at(-1)]).toEqual([10, expect.stringContaining('No changes were suggested')]);
  });
});
