import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { checkout, pullRequest, runAction } from '../support/runner.js';
import { repository } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const START = { 'terms/1e.md': '# Fees\n\nPay within 30 days.\n' };
const UPDATE = { 'terms/1e1u.md': '# Fees\n\nPay within 60 days, @someone \\<script>.\n' };

async function propose(files, more = {}, start: object = START) {
  const origin = repository(start);
  const { merge, event } = pullRequest(origin, [files]);
  const workspace = checkout(origin, merge);
  const run = (extra = more) => runAction(workspace, { name: 'pull_request', event, sha: merge, ...extra });
  return { ...(await run()), workspace, run };
}

function comments(existing = []) {
  const api = (path, _url, { method, body }) => {
    if (path === '/issues/2/comments' && method === 'GET') return existing;
    if (path === '/issues/2/comments') {
      existing.push({
        id: existing.length + 1,
        user: { login: 'github-actions[bot]', type: 'Bot' },
        ...body,
      });
      return { status: 201, body: existing.at(-1) };
    }
    const edited = existing.find(({ id }) => path === `/issues/comments/${id}` && method === 'PATCH');
    return edited && Object.assign(edited, body);
  };
  return { existing, options: { api, inputs: { comment: 'true' } } };
}

test('the summary and the page show the redline of a new edition, as text', async () => {
  const { summary, outputs, workspace, run } = await propose(UPDATE);
  const page = readFileSync(join(workspace, outputs['redline-file']), 'utf8');
  for (const html of [summary, page]) {
    expect(html).toContain('needs a review of the changed parts');
    expect(html).toContain('<del>30</del> <ins>60</ins>');
    expect(html).not.toContain('<script');
  }
  expect(summary).not.toMatch(/@someone|\n\n/);
  expect((await run()).summary).toBe(summary);
});

test('a document that keeps its edition has a redline too, in Word as well, and other prose has none', async () => {
  const draft = (days) => ({
    'terms/2e1d.md': `# Fees\n\nPay within ${days} days.\n`,
    'README.md': `Since ${days} days.`,
  });
  const { summary, outputs, workspace } = await propose(draft(90), {}, { ...START, ...draft(60) });
  expect(summary.match(/<h4>.*|<del>.*<\/ins>/g)).toEqual([
    '<h4>terms/2e1d.md: main to this change</h4>',
    '<del>60</del> <ins>90</ins>',
  ]);
  expect(outputs.editions).toBe('[]');
  const body = strFromU8(
    unzipSync(readFileSync(join(workspace, outputs['redline-docx'])))['word/document.xml'],
  );
  expect(body).toMatch(/<w:delText[^>]*>60<.*<w:ins [^>]*><w:r><w:t[^>]*>90</);
  expect(Object.keys((await propose({ 'README.md': 'Hello.' })).outputs).join()).not.toContain('redline');
});

test('a deleted edition is shown at its sibling, with the lines to paste', async () => {
  const { sarif, commands, summary } = await propose(
    { 'terms/1e.md': null },
    {},
    { ...START, ...UPDATE, 'a.md': '', 'z.md': '' },
  );
  expect(places(sarif)).toEqual(['edition-frozen terms/1e1u.md:1']);
  expect(commands[0].file).toBe('terms/1e1u.md');
  expect(summary).toMatch(/<pre>exceptions:\n {2}- rule: edition-frozen\n {4}path: terms\/1e\.md\n/);
});

test('the summary says how a change weakens the checks', async () => {
  const config = 'ignore: [terms]\nrules: {edition-frozen: off, edition-citation: note}';
  const { status, summary, commands, outputs } = await propose({
    '.editionlint.yml': config,
    'terms/1e.md': 'Pay now.',
  });
  expect([status, outputs.warnings]).toEqual([0, '3']);
  expect(commands.filter(({ title }) => title === 'checks-weakened')).toMatchObject(
    ['1', '2', '2'].map((line) => ({ command: 'warning', file: '.editionlint.yml', line })),
  );
  expect(
    [...summary.matchAll(/<td>(The config [^<]*)<\/td>/g)].map(([, text]) => text.replaceAll('&#34;', '"')),
  ).toEqual([
    'The config lowers edition-citation from error to note.',
    'The config switches edition-frozen off.',
    'The config now ignores "terms".',
  ]);
});

test('one comment is kept up to date, and a stranger’s is left alone', async () => {
  const stranger = { id: 99, body: '<!-- editionlint editionlint -->', user: { login: 'x', type: 'User' } };
  const { existing, options } = comments([{ ...stranger }]);
  await propose({ 'a.md': '' }, options);
  expect(existing).toEqual([stranger]);
  await propose(UPDATE, options);
  expect(existing).toEqual([
    stranger,
    expect.objectContaining({ body: expect.stringContaining('<ins>60</ins>') }),
  ]);
  await propose({ 'a.md': '' }, options);
  expect(existing).toEqual([
    stranger,
    expect.objectContaining({ body: expect.stringContaining('no problems') }),
  ]);
  expect(existing[1].body).not.toContain('<ins>');
});

test('a long redline is cut to fit in a comment', async () => {
  const { existing, options } = comments();
  const text = Array.from({ length: 3000 }, (_, at) => `Clause ${at} is new in this edition.`).join('\n\n');
  await propose({ 'terms/2e.md': text }, options);
  expect(existing[0].body.length).toBeLessThan(65_536);
  expect(existing[0].body).toContain('The rest does not fit here.');
});

test('a comment that is refused is only a warning', async () => {
  const { status, commands } = await propose(UPDATE, {
    inputs: { comment: 'true' },
    api: () => ({ status: 403, body: { message: 'No' } }),
  });
  expect(status).toBe(0);
  expect(commands).toEqual([
    { command: 'warning', message: expect.stringContaining('pull-requests: write') },
  ]);
});
