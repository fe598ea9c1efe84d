// Where GitHub is told that a finding lies, and how it tells one alert from another.
import { computeLineHashes } from '../../src/report/fingerprint.js';
import { codeScanning } from '../support/code-scanning.js';
import { named } from '../support/memory.js';
import { docx, pdf } from '../support/office.js';
import { checkout, pullRequest, repositoryApi, runAction, stranded } from '../support/runner.js';
import { git, repository } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const PROOFREAD = { '.editionlint.yml': 'rules:\n  unfilled-blank: { paths: ["order*"] }\n' };
const order = (...paragraphs: string[]) => ({ 'order.md': `${paragraphs.join('\n\n')}\n` });
const MIDDLE = ['We lend.', 'You pay.', 'It ends.'];

describe.each([
  ['by git', checkout],
  ['through the API', stranded],
])('the lines of the head, %s', (_, clone) => {
  async function propose(start: string[], ours: string[], theirs: string[]) {
    const origin = repository({ ...PROOFREAD, ...order(...start) });
    const { merge, event } = pullRequest(origin, [order(...ours)], { meanwhile: order(...theirs) });
    const api = (path, url) =>
      path === '/pulls/2/files'
        ? [{ filename: 'order.md', status: 'modified' }]
        : repositoryApi(origin)(path, url);
    const result = await runAction(clone(origin, merge), { name: 'pull_request', event, sha: merge, api });
    return { ...result, merge };
  }

  test('are those of the annotations, while the SARIF and the links keep to the merge', async () => {
    const { commands, sarif, summary, merge } = await propose(
      MIDDLE,
      [...MIDDLE, 'Write to [ADDRESS].'],
      ['Read this.', 'Read on.', ...MIDDLE],
    );
    expect(commands).toMatchObject([
      { file: 'order.md', line: '7', endLine: '7', col: '10', endColumn: '18' },
    ]);
    expect(places(sarif)).toEqual(['unfilled-blank order.md:11']);
    expect(summary).toContain(`/blob/${merge}/order.md?plain=1#L11`);
  });

  test('take a finding in lines that the head lacks at the line before', async () => {
    const { commands } = await propose(
      MIDDLE,
      ['Read this.', ...MIDDLE],
      [...MIDDLE, 'More.', 'Write to [ADDRESS].'],
    );
    expect(commands).toMatchObject([{ line: '7', endLine: '7', col: '1', endColumn: '8' }]);
  });
});

// runAction itself sees that no two results of a log are one alert, and that each related place is linked.
async function check(files, more = {}) {
  const origin = repository({ ...PROOFREAD, ...files });
  const sha = git(origin, 'rev-parse', 'HEAD');
  return runAction(checkout(origin, sha), { name: 'schedule', sha, ref: 'refs/heads/main', ...more });
}
const hashes = ({ sarif }) =>
  sarif.results.map((result) => result.partialFingerprints.primaryLocationLineHash);

test.each([
  ['order.docx', docx],
  ['order.pdf', (paragraphs: string[]) => pdf(paragraphs.flatMap((each) => [each, '']))],
])('findings in %s are alerts of their own, and stay so when the file is edited', async (name, make) => {
  const blanks = ['Write to [ADDRESS].', 'Send goods to [ADDRESS].', 'Pay [AMOUNT].'];
  const first = await check({ [name]: make(blanks) });
  expect(new Set(hashes(first)).size).toBe(3);
  expect(hashes(await check({ [name]: make([...MIDDLE, ...blanks.slice(1)]) }))).toEqual(
    hashes(first).slice(1),
  );
  expect(first.summary).toContain(`/${name}"><code>`);
});

test('of two findings in one line, the first has the hash that upload-sarif computes', async () => {
  const files = order('Pay [AMOUNT] to [NAME].');
  const [first, second] = hashes(await check(files));
  expect(first).toBe(computeLineHashes(Buffer.from(files['order.md']), new Set([1])).get(1));
  expect(second).not.toBe(first);
});

test('deleted editions that are shown at one file are alerts of their own, whatever that file says', async () => {
  async function without(text: string, ...deleted: string[]) {
    const origin = repository({ ...named('terms/1e.md', 'terms/2e.md'), 'terms/3e.md': text });
    const { merge, event } = pullRequest(origin, [Object.fromEntries(deleted.map((path) => [path, null]))]);
    const inputs = { scope: 'all' };
    const { sarif } = await runAction(checkout(origin, merge), {
      name: 'pull_request',
      event,
      sha: merge,
      inputs,
    });
    return hashes({ sarif: { results: sarif.results.filter(({ ruleId }) => ruleId === 'edition-frozen') } });
  }
  const [, second] = await without('One.', 'terms/1e.md', 'terms/2e.md');
  expect(await without('Other.', 'terms/2e.md')).toEqual([second]);
});

test('a related place is linked from the message, and its name is no link itself', async () => {
  const { sarif } = await check(named('[a](2)/1e.md', '[a](2)/1.0.0.md', '[a](2)/v1.0.0.md'));
  const { message, relatedLocations } = sarif.results.find(({ ruleId }) => ruleId === 'edition-duplicate');
  expect(relatedLocations).toMatchObject([{ id: 1 }]);
  expect(message.text).toMatch(/ See \[\\\[a\\\]\(2\)\/v?1\.0\.0\.md\]\(1\) \(.+\)\.$/);
  expect(message.text.match(/(?<!\\)\]\(/g)).toHaveLength(1);
});

test('of more findings than GitHub keeps, the step says which were left out', async () => {
  const files = order(...Array.from({ length: 5002 }, (_, at) => `Item ${at} costs [AMOUNT].`));
  const { api, uploads } = codeScanning();
  for (const upload of ['true', 'false']) {
    const { log } = await check(files, { api, inputs: { upload, 'sarif-file': `${upload}.sarif` } });
    expect(log).toContain('2 more findings did not fit in what GitHub keeps: 2 warnings.');
  }
  expect(uploads.map(({ run }) => run.results.length)).toEqual([5000]);
});
