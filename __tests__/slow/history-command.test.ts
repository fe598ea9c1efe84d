import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseDocument } from 'htmlparser2';
import { matter } from '../support/memory.js';
import { cli, ENV, folder, found, git, write } from '../support/sandbox.js';

const BODY =
  'By using our services you agree to these terms. We keep what you upload safe, and give it back when you ask.';
const text = (line, days, more = '') =>
  `# Terms of Service\n\n${line}\n\n${BODY}\n\nPay in ${days} days.\n${more}`;
const dated = (date, days, more?) => text(`Last updated: ${date}`, days, more);
const numbered = (version, days) => text(`Version ${version}`, days);
const config = (entry) => ({
  '.editionlint.yml': JSON.stringify({ documents: [{ files: 'terms.md', ...entry }] }),
});

/** Each step is the files of a commit, a day after the last from 2024-01-01 on, or a tag for that commit. */
function repositoryOf(steps, root = folder()) {
  git(root, 'init', '-q', '-b', 'main');
  const ids = [];
  for (const step of steps) {
    if (typeof step === 'string') git(root, 'tag', step);
    else {
      write(root, step);
      git(root, 'add', '-A');
      const date = `2024-01-0${ids.length + 1}T12:00:00Z`;
      const env = { ...ENV, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
      execFileSync('git', ['commit', '-q', '-m', 'secret plans'], { cwd: root, env });
      ids.push(git(root, 'rev-parse', 'HEAD'));
    }
  }
  return { root, ids };
}

/** Each edition as "edition@commit", followed by its unmarked commits. Commits are counted from 0. */
async function historyOf(steps, ...args) {
  const { root, ids } = repositoryOf(steps);
  const [{ editions }] = JSON.parse((await cli(root, 'history', ...args, '--format', 'json')).stdout);
  return editions.map(({ edition, commit, unmarked }) =>
    [`${edition}@${ids.indexOf(commit)}`, ...unmarked.map((each) => ids.indexOf(each.commit))].join(' '),
  );
}
const terms = (...texts) => texts.map((each) => (each.includes('\n') ? { 'terms.md': each } : each));

test.each([
  [
    'dates',
    terms(dated('2020-03-02', 30), dated('2021-05-09', 60), dated('2021-05-09', 90)),
    ['2020-03-02@0', '2021-05-09@1 2'],
  ],
  [
    'a corrected typo',
    terms(dated('2020-03-02', 30, 'You recieve it.'), dated('2020-03-02', 30, 'You receive it.')),
    ['2020-03-02@0'],
  ],
  [
    'a date that is not yet past',
    terms(dated('2024-01-02', 30), dated('2024-01-02', 60), dated('2024-01-02', 90)),
    ['2024-01-02@0 2'],
  ],
  ['a draft', terms(numbered('1.0', 30), numbered('1.1-draft', 45), numbered('1.1', 60)), ['1.0@0', '1.1@2']],
  [
    'a change that came back from a draft',
    terms(numbered('1.0', 30), numbered('1.1-draft', 45), numbered('1.0', 45)),
    ['1.0@0 2'],
  ],
  [
    'a lost date',
    terms(dated('2020-03-02', 30), text('', 60), dated('2021-05-09', 60)),
    ['2020-03-02@0 1', '2021-05-09@2'],
  ],
  [
    'a date that came back',
    terms(dated('2020-03-02', 30), text('', 60), dated('2020-03-02', 60)),
    ['2020-03-02@0 1'],
  ],
  ...[{}, { 'terms.md': dated('2021-05-09', 60) }].map((moved) => [
    `a configured text that left internal/ for ${Object.keys(moved)[0] ?? 'nowhere'}`,
    [
      {
        ...config({ files: 'internal/terms.md', scheme: 'dated' }),
        'internal/terms.md': dated('2020-03-02', 30),
      },
      { 'internal/terms.md': dated('2021-05-09', 60) },
      { '.editionlint.yml': '', 'internal/terms.md': null, ...moved },
    ],
    ['2020-03-02@0', '2021-05-09@1'],
  ]),
  [
    'a rename',
    [
      { 'tos.md': dated('2020-03-02', 30) },
      { 'tos.md': null, 'legal/terms.md': dated('2020-03-02', 60) },
      { 'legal/terms.md': dated('2021-05-09', 60) },
    ],
    ['2020-03-02@0 1', '2021-05-09@2'],
  ],
  [
    'another format',
    [
      { 'terms.html': '<h1>Terms</h1><p>Last updated: 2020-03-02<p>Pay up.' },
      { 'terms.html': null, 'terms.md': dated('2021-05-09', 60) },
    ],
    ['2020-03-02@0', '2021-05-09@1'],
  ],
  [
    'an included file',
    [
      { 'terms.md': dated('2020-03-02', 30, '\n{% include_relative fee.md %}'), 'fee.md': 'It is $5.' },
      { 'fee.md': 'It is $9.' },
    ],
    ['2020-03-02@0 1'],
  ],
  [
    'a file for each edition, of which one was deleted',
    [
      { 't/1e.md': 'One.' },
      { 't/2e.md': 'Pay $2.', 't/3e1d.md': 'Soon.' },
      { 't/1e.md': null, 't/2e.md': 'Pay $3.' },
    ],
    ['1e@0', '2e@1 2'],
  ],
  [
    'a return to an earlier date',
    terms(dated('2020-03-02', 30), dated('2021-05-09', 60), dated('2020-03-02', 30)),
    ['2020-03-02@0 2', '2021-05-09@1'],
  ],
  [
    'a text that was prepared among the drafts',
    [
      { '_drafts/terms.md': dated('2019-01-01', 10) },
      { '_drafts/terms.md': null, 'terms.md': dated('2020-03-02', 10) },
    ],
    ['2020-03-02@1'],
  ],
  ['a file that began empty', [{ 't/1e.md': '' }, { 't/1e.md': 'One.' }], ['1e@1']],
  [
    'published: false',
    terms(
      dated('2020-03-02', 30),
      matter('published: false') + dated('2021-05-09', 60),
      dated('2022-06-01', 90),
    ),
    ['2020-03-02@0', '2022-06-01@2'],
  ],
  [
    'work before a tag',
    terms(numbered('1.1', 30), 'v1.1', numbered('1.2', 40), numbered('1.2', 50), 'v1.2', numbered('1.2', 60)),
    ['1.1@0', '1.2@2 3'],
  ],
  ['tags alone', terms('Pay $1.\n', '1e', 'Pay $2.\n', 'Pay $3.\n', '2e', 'Pay $4.\n'), ['1e@0', '2e@2']],
  [
    'published: tagged',
    [
      config({ scheme: 'numbered', published: 'tagged', tag: 'v{edition}' }),
      ...terms(numbered('1.0', 30), numbered('1.0', 40), 'v1.0', numbered('1.0', 50), numbered('1.1', 60)),
    ],
    ['1.0@2 3'],
  ],
  [
    'bump: release',
    [
      config({ scheme: 'numbered', bump: 'release' }),
      ...terms(numbered('1.0', 30), numbered('1.0', 40), numbered('1.1', 40)),
    ],
    ['1.0@1', '1.1@3'],
  ],
])('the history of %s', async (_, steps, expected) => {
  expect(await historyOf(steps)).toEqual(expected);
});

test('the list says what each commit changed', async () => {
  const { root, ids } = repositoryOf(
    terms(
      text('', 10),
      text('', 20),
      dated('2020-03-02', 30),
      dated('2021-05-09', 60),
      dated('2021-05-09', 90),
    ),
  );
  const [, , first, second, third] = ids.map((id) => id.slice(0, 7));
  expect(await cli(root, 'history')).toEqual({
    status: 0,
    stderr: '',
    stdout: [
      'terms: 2 editions',
      '  Before it stated a date, its meaning changed in 1 commit.',
      '  Date        Committed   Commit   Size of the change',
      `  2020-03-02  2024-01-03  ${first}  34 words`,
      `  2021-05-09  2024-01-04  ${second}  4 words put in, 4 taken out`,
      `    same date: 2024-01-05  ${third}  changes "60 days" to "90 days"`,
      '',
      'Found 2 editions of 1 document. 1 commit changed the meaning without a new number or date.',
      `For the redline of one: editionlint diff ${third}~ ${third}\n`,
    ].join('\n'),
  });
});

test('a merged branch counts as its merge, also below the top of the repository', async () => {
  const { root } = repositoryOf([
    { 'legal/terms.md': dated('2020-03-02', 30), 'legal/.editionlint.yml': '' },
  ]);
  git(root, 'checkout', '-q', '-b', 'topic');
  repositoryOf(
    [{ 'legal/terms.md': dated('2020-03-02', 45) }, { 'legal/terms.md': dated('2021-05-09', 60) }],
    root,
  );
  git(root, 'checkout', '-q', 'main');
  git(root, 'merge', '-q', '--no-ff', '-m', 'merge', 'topic');
  git(root, 'config', 'log.diffMerges', 'combined');
  const [{ editions }] = JSON.parse((await cli(join(root, 'legal'), 'history', '--format', 'json')).stdout);
  expect(editions).toMatchObject([
    { unmarked: [] },
    { commit: git(root, 'rev-parse', 'HEAD'), path: 'terms.md', unmarked: [] },
  ]);
});

test('a shallow clone is said to be one, and gives no archive', async () => {
  const clone = folder();
  git(
    clone,
    'clone',
    '-q',
    '--depth=1',
    `file://${repositoryOf(terms(dated('2020-03-02', 30), dated('2021-05-09', 60))).root}`,
    '.',
  );
  expect(await cli(clone, 'history')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: This clone is shallow'),
  });
  expect(await cli(clone, 'history', '--output', 'site')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No archive was written.'),
  });
  expect(readdirSync(clone)).not.toContain('site');
});

const filesIn = (site) =>
  Object.fromEntries(
    readdirSync(site, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(?:html|xml)$/.test(name))
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(site, name), 'utf8')]),
  );

test('the archive has each text, the redlines and a feed, at addresses that last', async () => {
  const { root, ids } = repositoryOf(
    terms(dated('2020-03-02', 30), dated('2021-05-09', 60), dated('2021-05-09', 90)),
  );
  const archive = async () => {
    expect(
      (await cli(root, 'history', '--output', 'site', '--url', 'https://example.com/legal')).status,
    ).toBe(0);
    return filesIn(join(root, 'site'));
  };
  const files = await archive();
  const stem = 'editionlint-archive/terms/2021-05-09';
  const change = `${stem}-2024-01-03-${ids[2].slice(0, 7)}.html`;
  expect(Object.keys(files).sort()).toEqual([
    'editionlint-archive/terms/2020-03-02.html',
    change,
    `${stem}-amended.html`,
    `${stem}-redline.html`,
    `${stem}.html`,
    'feed.xml',
    'index.html',
  ]);
  expect(files[`${stem}.html`]).toContain('Pay in 60 days.');
  expect(files[`${stem}-redline.html`]).toContain('<del>30</del> <ins>60</ins>');
  expect(files[`${stem}-amended.html`]).toContain('Pay in 90 days.');
  expect(files[change]).toContain('<del>60</del> <ins>90</ins>');
  for (const [name, page] of Object.entries(files)) {
    for (const [, href] of page.matchAll(/href="([^#].*?)"/g)) {
      const target =
        name === 'feed.xml' ? href.replace('https://example.com/legal/', '') : join(dirname(name), href);
      expect(Object.keys(files)).toContain(target.replaceAll('\\', '/'));
    }
  }
  expect(await archive()).toEqual(files);
  expect(await found(root)).toMatchObject({ status: 0, lines: [] });
  expect((await cli(root, 'list')).stdout).toContain('Found 1 document and');

  repositoryOf([{ 'terms.md': null, 'legal/tos.md': dated('2023-01-01', 90) }], root);
  const later = await archive();
  expect(later['feed.xml'].match(/<id>.*/g)).toEqual(
    expect.arrayContaining(files['feed.xml'].match(/<id>.*/g)),
  );
  expect(later['index.html']).toContain(`href="${stem}.html"`);
});

test("the archive holds nothing private, and a user's text stays text", async () => {
  const secrets = (n) =>
    `\n<!-- secret ${n} -->\n\n{% comment %}secret ${n}{% endcomment %}\n\n<p style="display:none">secret ${n}</p>\n\nSee \\<script> and [this](javascript:alert(${n})).\n`;
  const page = (date, n, ...keys) =>
    matter('title: "Terms <script> ]]> & Co"', `approved_by: secret ${n}`, ...keys) +
    dated(date, n, secrets(n));
  const { root } = repositoryOf(
    terms(
      page('2020-03-02', 1),
      page('2021-05-09', 2),
      page('2021-05-09', 3),
      `${page('2022-01-01', 4, 'draft: true')}secret draft`,
    ),
  );
  write(root, { 'terms.md': `${page('2023-01-01', 5)}secret edit` });
  await cli(root, 'history', '--output', 'site');
  const files = filesIn(join(root, 'site'));
  expect(Object.keys(files)).toHaveLength(7);
  expect(Object.values(files).join()).not.toMatch(
    /secret|test@example|2022-01|2023-01|<script|<img|src=|href="(?:javascript|http)/,
  );
  const titles = (node) =>
    node.name === 'title'
      ? [node.children.map(({ data }) => data).join('')]
      : (node.children ?? []).flatMap(titles);
  expect(titles(parseDocument(files['feed.xml'], { xmlMode: true }))[0]).toBe(
    'Terms <script> ]]> & Co: all editions',
  );
});

test("the archive replaces no file of the user's", async () => {
  const { root } = repositoryOf([
    { 'terms.md': dated('2020-03-02', 30), 'site/index.html': '<h1>Home</h1>' },
  ]);
  expect(await cli(root, 'history', '--output', 'site')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('index.html is there already'),
  });
  expect(filesIn(join(root, 'site'))).toEqual({ 'index.html': '<h1>Home</h1>' });
});

test.each([
  [{ 'a.md': 'Hello.' }, [], 'No documents were found here'],
  [{ 'a.md': 'Hello.' }, ['a.md', '--output', 'site'], 'no edition has been published'],
  [{ 't/1e.md': 'One.' }, ['--output', 'site', '--url', 'example.com'], '--url cannot be "example.com"'],
])('history in %j with %j exits 2', async (files, args, message) => {
  expect(await cli(repositoryOf([files]).root, 'history', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

async function archiveOf(steps) {
  const { root } = repositoryOf(steps);
  expect((await cli(root, 'history', '--output', 'site')).status).toBe(0);
  return filesIn(join(root, 'site'));
}

const FILLER = Array.from(
  { length: 40 },
  (_, at) => `## Part ${at}\n\nWe ${'keep, '.repeat(150)}lot ${at}.\n\n`,
);

test.each([
  ['a hidden block of several paragraphs', '<div hidden>\n\nsecret\n\n<div>secret</div>\n\n</div>'],
  ['a styled block of several paragraphs', '<div style="display: none">\n\nsecret\n\n</div>'],
  [
    'a class that the page hides',
    '<style>.own, .inner { display: none }</style>\n\n<p class="a inner">secret</p>',
  ],
  [
    'an id and a class with an element, after a comment',
    '<style>#x { color: red } /* ours */ #x, p.own { display: none }</style>\n\n<p class="own">secret</p>\n\n<p id="x">secret</p>',
  ],
  ['a hidden component', '<my-note hidden>\n\nsecret\n\n</my-note>'],
  ['a hidden block with an end tag in a comment', '<div hidden>\n\n<!-- </div> -->\n\nsecret\n\n</div>'],
  ['a hidden span that is never closed', 'A <span hidden>secret'],
  [
    'a disabled block with others in it',
    '{% if false %}\n{% if site.eu %}a{% else %}secret{% endif %}\nsecret\n{% endif %}',
  ],
  ['notes between per cent signs', 'A%%secret one%%. %% secret\nsecret %%\n\n%%\nsecret\n\nsecret\n%%'],
  ['a template element', 'A <template>secret</template> word.'],
  ['notes for editors', '{{/* secret */}} {>> secret <<} %% secret %% {% if false %}secret{% endif %}'],
  ['front matter that only a template tag seems to name', '{% include note.html %} {{ site.author }}'],
])('the archive leaves out %s, and keeps what follows', async (_, hidden) => {
  const page = (date, days) =>
    matter('note: secret', 'author: secret', 'law_firm: secret') +
    dated(date, 1, `\n${hidden}\n\nOr in ${days} days.\n`);
  const files = await archiveOf(terms(page('2020-03-02', 30), page('2021-05-09', 60)));
  expect(Object.values(files).join()).not.toContain('secret');
  expect(files['editionlint-archive/terms/2021-05-09-redline.html']).toContain('<del>30</del> <ins>60</ins>');
});

test.each([
  ['between two placeholders', 'The fee is %%FEE%%. You may cancel.\n\nWrite to %%EMAIL%% today.'],
  ['between two notes', '%% Ask\ncounsel %% You may cancel. %% And again %%'],
  ['after a comment that names a tag', '{% comment %}Use {% if false %}{% endcomment %}\n\nYou may cancel.'],
  ['in a live branch of Jinja', '{% if false %}No.{% elif eu %}You may cancel.{% endif %}'],
  ['in a live branch', '{% if false %}No.{% elsif site.eu %}You may cancel.{% endif %}'],
  ...[
    '.tab { display: none } .tab.active { display: block }',
    '.menu > .tab { display: none }',
    'span.tab { display: none }',
    `.tab { display: none }</style><button onclick="show('tab')">More</button><style>`,
    '.tab { display: none } @media (min-width: 600px) { .tab { display: block } }',
    '.tab { display: none }</style><script>show(".tab")</script><style>',
  ].map((rules) => [`under ${rules}`, `<style>${rules}</style>\n\n<p class="tab">You may cancel.</p>`]),
])('the archive keeps a clause %s', async (_, more) => {
  const files = await archiveOf(terms(dated('2020-03-02', 30, `\n${more}\n`)));
  expect(files['editionlint-archive/terms/2020-03-02.html']).toContain('You may cancel.');
});

const TAGGED_EULA = { files: 'eula.md', scheme: 'numbered', published: 'tagged', tag: 'e/{edition}' };

test.each([
  ...['wip/terms.md', 'drafts/terms/1e.md', 'terms-draft.md', 'internal/terms.md'].flatMap((path) => [
    [`a text at ${path}`, [{ [path]: dated('2021-05-09', 777) }]],
    [`a text that was at ${path}`, [{ [path]: dated('2021-05-09', 777) }, { [path]: null }]],
  ]),
  [
    'what lay between two texts with a date',
    terms(text('', 777), dated('2020-03-02', 30), text('', 777), dated('2020-03-02', 45)),
  ],
  [
    'a tagged page that its site withholds',
    [
      config({ scheme: 'numbered', tag: 'v{edition}' }),
      ...terms(numbered('1.0', 30), 'v1.0', matter('published: False') + numbered('1.1', 777), 'v1.1'),
    ],
  ],
  [
    'a text that was renamed to an ignored path',
    [
      { 'eula.md': numbered('1.0', 777) },
      { 'eula.md': null, 'tos.md': numbered('1.0', 777) },
      { 'tos.md': null, 'old/tos.md': numbered('1.0', 777), '.editionlint.yml': 'ignore: [old/**]' },
    ],
  ],
  [
    'a withheld page whose front matter does not parse',
    terms(
      dated('2020-03-02', 30),
      matter('title: a: b', 'published: false') + dated('2021-05-09', 777),
      dated('2022-06-01', 30),
    ),
  ],
  [
    'a text that was moved to an ignored folder, and deleted with its config',
    [
      { 'eula.md': numbered('1.0', 777) },
      {
        'eula.md': null,
        'old/eula.md': numbered('1.0', 777),
        '.editionlint.yml': 'extends: [./a.yml]',
        'a.yml': 'ignore: [old/**]',
      },
      { 'old/eula.md': null, '.editionlint.yml': null, 'a.yml': null },
    ],
  ],
  [
    'a text that was deleted under a broken config',
    [
      { 'eula.md': numbered('1.0', 777), '.editionlint.yml': 'ignore: [eula.md' },
      { 'eula.md': null, '.editionlint.yml': null },
    ],
  ],
  [
    'a text that was ignored until it was deleted',
    [
      { 'eula.md': numbered('1.0', 777), '.editionlint.yml': 'ignore: [eula.md]' },
      { 'eula.md': null, '.editionlint.yml': null },
    ],
  ],
])('the archive leaves out %s', async (_, steps) => {
  const files = await archiveOf([{ 'nda/1e.md': 'Tell nobody.' }, ...steps]);
  expect(Object.values(files).join()).not.toMatch(/777[ <]/);
});

test.each([
  ['with its entry', config(TAGGED_EULA), 'e/1.0', {}],
  ['without its entry', config(TAGGED_EULA), 'e/1.0', { '.editionlint.yml': null }],
  ['that was guessed', { 'a.txt': '' }, 'eula-v1.0', {}],
])('a deleted document %s keeps the pages of its tags', async (_, setup, tag, cleanUp) => {
  const steps = [
    { ...setup, 'eula.md': numbered('1.0', 777) },
    { 'eula.md': numbered('1.0', 30) },
    tag,
    { 'eula.md': numbered('2.0', 60) },
  ];
  const [before, after] = [
    await archiveOf(steps),
    await archiveOf([...steps, { 'eula.md': null, ...cleanUp }]),
  ];
  expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
  expect(after['editionlint-archive/eula/1.0.html']).toContain('Pay in 30 days.');
});

test('a deleted document is found by the end of its name', async () => {
  const steps = [{ 'legal/tos.md': dated('2020-03-02', 30) }, { 'legal/tos.md': null, 'a.txt': '' }];
  expect(await historyOf(steps, 'tos')).toEqual(['2020-03-02@0']);
});

test('a file that went back to an earlier name has one history', async () => {
  const other = `# Terms of Service\n\nLast updated: 2022-06-01\n\nYou agree to these terms. ${'Be kind. '.repeat(40)}`;
  const steps = [
    { 'terms.md': dated('2020-03-02', 30) },
    { 'terms.md': null, 'tos.md': dated('2020-03-02', 30) },
    { 'tos.md': dated('2021-05-09', 60) },
    { 'tos.md': null, 'terms.md': other },
  ];
  expect(await historyOf(steps)).toEqual(['2020-03-02@0', '2021-05-09@2', '2022-06-01@3']);
});

test('words that only became a table are not said to change to themselves', async () => {
  const rows =
    '| Plan | Monthly fee |\n| --- | --- |\n| Basic plan | Five dollars |\n| Large plan | Nine dollars |\n';
  const broken = rows.replace('| --- | --- |', '| --- |');
  const { root } = repositoryOf(terms(...[broken, rows].map((each) => dated('2020-03-02', 1, `\n${each}`))));
  expect((await cli(root, 'history', '--format', 'json')).stdout).toContain('changes something in');
});

test.each([
  [
    'is not tagged',
    [
      config({ scheme: 'numbered', published: 'tagged', tag: 'v{edition}' }),
      ...terms(numbered('1.0', 30), 'v1.0', numbered('1.0', 777)),
    ],
  ],
  [
    'states no version',
    [config({ scheme: 'numbered' }), ...terms(numbered('1.0', 30), text('Version: TBD', 777))],
  ],
])('the archive leaves out a change that %s', async (_, steps) => {
  expect(Object.values(await archiveOf(steps)).join()).not.toContain('777');
});

test('the archive masks a secret that only a distant part of a long text gives away', async () => {
  const body = (days) =>
    `\n${FILLER.slice(0, 15).join('')}Use the code Zq7hunter2Xk9w77.\n\n${FILLER.slice(15).join('')}Log in with Zq7hunter2Xk9w77 in ${days} days.\n`;
  const rules = { codes: { kind: 'content', forbid: 'code \\w+' } };
  const files = await archiveOf([
    { '.editionlint.yml': JSON.stringify({ rules }) },
    ...terms(dated('2020-03-02', 1, body(30)), dated('2021-05-09', 1, body(60))),
  ]);
  expect(files['editionlint-archive/terms/2021-05-09-redline.html']).toContain('<ins>60</ins>');
  expect(Object.values(files).join()).not.toContain('hunter2');
});

test('a deleted document and a withdrawn edition stay in the archive, and neither is the latest', async () => {
  const files = await archiveOf([
    { 'terms.md': dated('2020-03-02', 30), 'nda/1e.md': 'Tell nobody.' },
    { 'terms.md': dated('2021-05-09', 60), 'nda/1e.md': null },
    ...terms(dated('2020-03-02', 30)),
  ]);
  expect(files['editionlint-archive/nda/1e.html']).toContain('It has been withdrawn');
  expect(files['editionlint-archive/terms/2021-05-09.html']).toContain('It has been withdrawn');
  expect(files['index.html'].match(/[^>]*<\/a> <span class="status">latest/g)).toEqual([
    expect.stringMatching(/^2020-03-02/),
  ]);
});

test('an edit that lands after the date has passed is unmarked, whenever it was written', async () => {
  const { root } = repositoryOf(terms(dated('2024-02-01', 30)));
  write(root, { 'terms.md': dated('2024-02-01', 5) });
  git(root, 'commit', '-q', '-a', '-m', 'rebased', '--date', '2024-01-20T12:00:00Z');
  expect((await cli(root, 'history')).stdout).toContain('changes "30 days" to "5 days"');
});

test('documents whose names differ by an "s" keep their own tags', async () => {
  const files = {
    '.editionlint.yml': JSON.stringify({ documents: [{ files: '{CP,CPS}.md', scheme: 'numbered' }] }),
  };
  const { root } = repositoryOf([
    { ...files, 'CP.md': numbered('2.0', 1), 'CPS.md': numbered('2.0', 2) },
    'CP-v2.0',
    'CPS-v2.0',
  ]);
  const histories = JSON.parse((await cli(root, 'history', '--format', 'json')).stdout);
  expect(histories.map(({ editions }) => editions[0].tag)).toEqual(['CP-v2.0', 'CPS-v2.0']);
});
