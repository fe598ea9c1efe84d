import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { parse } from 'yaml';
import { HOMEPAGE } from '../../src/shared/package-info.js';
import { contents } from '../support/fixing.js';
import { docx, paragraph, run } from '../support/office.js';
import { testWith } from '../support/platform.js';
import { cli, commit, folder, git, PROJECT, repository, shell, write } from '../support/sandbox.js';
import { schemaText, validator } from '../support/schemas.js';

const PAGE = readFileSync(join(PROJECT, 'docs/formats.md'), 'utf8');
const shown = (language: string) => new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(PAGE)[1];

const ODD = `]]> <b a="1">& [x](y) @team \u001b\uffff`;
const FILES = {
  'legal/.editionlint.json': JSON.stringify({
    rules: {
      odd: { kind: 'content', paths: '*.txt', forbid: 'TODO', message: ODD, level: 'warning' },
      folders: { kind: 'name-case', for: 'folders', case: 'kebab' },
    },
  }),
  'legal/a & b.txt': 'One.\nTODO\nTODO\n',
  'legal/Old Forms/a.md': '',
  'legal/terms/1e.md': '# Terms\n',
  'legal/terms/3e.docx': docx([paragraph(run('Terms')), paragraph(run('The fee is [TBD].'))]),
};
const legal = join(repository(FILES), 'legal');

describe('junit', () => {
  /** What the schema of Jenkins's xUnit plugin allows, as far as we write it. A "!" marks what it requires. */
  const ALLOWED = {
    testsuites: { within: undefined, attributes: 'name time tests failures errors' },
    testsuite: { within: 'testsuites', attributes: 'name! tests! failures! errors! skipped time file' },
    testcase: { within: 'testsuite', attributes: 'name! classname time group' },
    failure: { within: 'testcase', attributes: 'type message' },
    skipped: { within: 'testcase', attributes: 'type message' },
  };

  async function junit(cwd: string, ...args: string[]) {
    const { status, stdout } = await cli(cwd, '--format', 'junit', ...args);
    expect(stdout).toMatch(/^[\n\u0020-\ud7ff\ue000-\ufffd]*$/);
    const elements = DomUtils.findAll(() => true, parseDocument(stdout, { xmlMode: true }).children);
    for (const { name, attribs, parent } of elements) {
      const { within, attributes } = ALLOWED[name];
      expect(parent['name']).toBe(within);
      expect(attributes.match(/\w+/g)).toEqual(expect.arrayContaining(Object.keys(attribs)));
      expect(Object.keys(attribs)).toEqual(expect.arrayContaining(attributes.match(/\w+(?=!)/g) ?? []));
    }
    const all = (tag: string) => elements.filter(({ name }) => name === tag);
    const [tests, failures, skipped] = ['testcase', 'failure', 'skipped'].map((tag) =>
      String(all(tag).length),
    );
    expect(all('testsuite')[0].attribs).toMatchObject({ tests, failures, skipped });
    const cases = all('testcase').map(({ attribs, children }) => {
      const outcome = DomUtils.findOne(() => true, children);
      return {
        ...attribs,
        outcome: outcome?.name ?? 'passed',
        text: outcome && DomUtils.textContent(outcome),
      };
    });
    return { status, cases, outcomes: cases.map((each) => `${each['classname']} ${each.outcome}`) };
  }

  test('a finding is a test with a name of its own, which fails if the run does', async () => {
    const { status, cases, outcomes } = await junit(legal);
    expect([status, ...outcomes]).toEqual([
      1,
      'editionlint.folders failure',
      'editionlint.odd skipped',
      'editionlint.odd skipped',
      'editionlint.edition-gap skipped',
      'editionlint.unfilled-blank skipped',
    ]);
    const name = 'legal/a & b.txt: ]]> <b a="1">& [x](y) @team \\u001b\ufffd';
    expect(cases.slice(1, 3)).toMatchObject([
      { name, text: expect.stringContaining('warning[odd] at legal/a & b.txt:2:1\n]]> <b') },
      { name: `(2) ${name}` },
    ]);
    expect((await junit(legal, 'a & b.txt', '--fail-on', 'warning')).outcomes).toEqual(
      Array(2).fill('editionlint.odd failure'),
    );
  });

  test('where no finding fails, one test stands for the run', async () => {
    expect(await junit(legal, 'terms/1e.md', '--quiet')).toMatchObject({
      status: 0,
      outcomes: ['editionlint.check passed'],
    });
    expect(await junit(legal, 'terms', '--quiet', '--max-warnings', '0')).toMatchObject({
      status: 1,
      outcomes: ['editionlint.check failure'],
    });
  });
});

describe('gitlab', () => {
  const issues = async (cwd: string) => JSON.parse((await cli(cwd, '--format', 'gitlab')).stdout);

  test('each issue has what GitLab asks for, and a fingerprint of its own that stays when lines move', async () => {
    const before = await issues(legal);
    const issue = (check_name: string, severity: string, path: string, begin: number, words: string) => ({
      description: expect.stringContaining(words),
      check_name,
      fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
      severity,
      location: { path: `legal/${path}`, lines: { begin } },
    });
    expect(before).toEqual([
      issue('folders', 'major', 'Old Forms/a.md', 1, 'Rename it to old-forms.'),
      issue('odd', 'minor', 'a & b.txt', 2, ']]> <b a="1">&'),
      issue('odd', 'minor', 'a & b.txt', 3, ']]> <b a="1">&'),
      issue('edition-gap', 'info', 'terms/3e.docx', 1, '2e'),
      issue('unfilled-blank', 'minor', 'terms/3e.docx', 1, 'in the paragraph "The fee is [TBD]."'),
    ]);
    const prints = before.map(({ fingerprint }) => fingerprint);
    expect(new Set(prints).size).toBe(prints.length);

    write(legal, { 'a & b.txt': `New.\n\n${FILES['legal/a & b.txt']}` });
    const after = await issues(legal).finally(() => git(legal, 'checkout', '.'));
    expect(after[1].location.lines.begin).toBe(4);
    expect(after.map(({ fingerprint }) => fingerprint)).toEqual(prints);
  });

  testWith('a POSIX shell')('the job in the docs reports on a branch and on a merge request', async () => {
    const { script, artifacts } = parse(shown('yaml')).editionlint;
    const origin = repository({
      '.editionlint.yml': 'rules: { sequence: { paths: adr } }',
      'adr/1-a.md': '',
      'terms/1e.md': 'Pay in 30 days.\n',
    });
    const root = folder();
    git(root, 'clone', origin, '.');
    const job = async (variables: string) => {
      const line = script
        .join(' && ')
        .replace(`git clone --depth 1 ${HOMEPAGE} `, `ln -s '${PROJECT}' `)
        .replaceAll('/tmp/editionlint', join(folder(), 'editionlint'));
      expect(line).not.toContain('clone');
      const { status } = await shell(root, `${variables}; ${line}`);
      const report = JSON.parse(readFileSync(join(root, artifacts.reports.codequality), 'utf8'));
      return [status, ...report.map(({ check_name }) => check_name)];
    };
    expect(await job('CI_DEFAULT_BRANCH=main')).toEqual([0]);
    commit(origin, { 'adr/2-theirs.md': '' });
    commit(root, { 'adr/2-ours.md': '', 'terms/1e.md': 'Pay in 60 days.\n' });
    expect(await job('CI_MERGE_REQUEST_TARGET_BRANCH_NAME=main')).toEqual([1, 'sequence', 'edition-frozen']);
  });
});

test('markdown has the findings and the redline, in one block of HTML', async () => {
  write(legal, { 'terms/1e1u.md': '# Terms\n\nPay <i>now</i>, @team.\n' });
  const { status, stdout } = await cli(legal, '--format', 'markdown').finally(() =>
    write(legal, { 'terms/1e1u.md': null }),
  );
  expect(status).toBe(1);
  expect(stdout).not.toMatch(/\n\s*\n|@team|<b |<i>/);
  const page = parseDocument(stdout);
  const texts = (tag: string) => DomUtils.getElementsByTagName(tag, page).map(DomUtils.textContent);
  expect(texts('h3')).toEqual(['New editions', 'Findings', 'What to review']);
  expect(texts('code')).toContain('legal/a & b.txt:2:1');
  expect(texts('td').join()).toContain(']]> <b a="1">& [x](y)');
});

test('the guide names the documents, and is no cause for a finding itself', async () => {
  const root = folder({ 'terms/1e.md': '# Terms\n' });
  const { stdout } = await cli(root, 'rules', '--format', 'markdown');
  expect(stdout).toContain('This repository publishes `terms` in numbered editions.');
  write(root, { 'CONTRIBUTING.md': stdout });
  expect((await cli(root)).stdout).toBe('Checked 1 document and 1 edition in 1 file: no problems.\n');
});

describe('json', () => {
  // The schema lets further keys pass, for the sake of later versions. This one must write none.
  const faultsIn = validator(
    JSON.parse(schemaText('result'), (_, value) =>
      value?.type === 'object' ? { ...value, additionalProperties: false } : value,
    ),
  );

  async function result(cwd: string, ...args: string[]) {
    const data = JSON.parse((await cli(cwd, '--format', 'json', ...args)).stdout);
    expect(faultsIn(data)).toEqual([]);
    return data;
  }

  test('a result follows its schema, and a spoilt one does not', async () => {
    write(legal, {
      'terms/1e.md': '# Other terms\n',
      'terms/4e.md': '<!-- editionlint-disable edition-stale -->\nText.\n',
    });
    const data = await result(legal, '--release', '4e').finally(() =>
      write(legal, { 'terms/1e.md': '# Terms\n', 'terms/4e.md': null }),
    );
    expect(data).toMatchObject({
      release: { edition: '4e' },
      newEditions: [{ edition: '4e' }],
      weakened: [expect.any(String)],
    });
    expect(data.findings).toContainEqual(
      expect.objectContaining({ exception: expect.anything(), outsideRelease: true }),
    );
    const findings = [{ ...data.findings[0], level: 'fatal', more: 1 }];
    expect(faultsIn({ ...data, findings, counts: { ...data.counts, baselined: '0' } }).sort()).toEqual([
      '/counts/baselined',
      '/findings/0/level',
      '/findings/0/more',
    ]);
  });

  /** Does what docs/formats.md says, and knows nothing else. */
  function apply(root: string, { edits = [], resave, create, remove = [], renames = [] }) {
    const at = (path: string) => join(root, path);
    const change = (path: string, how: (text: string) => string) =>
      writeFileSync(at(path), how(readFileSync(at(path), 'utf8')));
    const lastFirst = edits.toSorted(
      ({ location: { region: a } }, { location: { region: b } }) => b.line - a.line || b.column - a.column,
    );
    for (const { location, was, text } of lastFirst) {
      change(location.path, (source) => {
        const starts = [...source.matchAll(/^\ufeff?|\n/g)].map((match) => match.index + match[0].length);
        const { line, column, endLine, endColumn } = location.region;
        const [start, end] = [starts[line - 1] + column - 1, starts[endLine - 1] + endColumn - 1];
        expect(source.slice(start, end).replaceAll('\r\n', '\n')).toBe(was.replaceAll('\r\n', '\n'));
        return (
          source.slice(0, start) +
          text.replaceAll('\n', /\r?\n/.exec(source)?.[0] ?? '\n') +
          source.slice(end)
        );
      });
    }
    if (resave?.lineEnds)
      change(resave.path, (source) => source.replace(/\r?\n/g, resave.lineEnds === 'lf' ? '\n' : '\r\n'));
    if (resave?.bom === false) change(resave.path, (source) => source.replace(/^\ufeff/, ''));
    if (create) {
      mkdirSync(dirname(at(create.path)), { recursive: true });
      writeFileSync(at(create.path), create.text);
    }
    const isFolder = (path: string) => statSync(path).isDirectory();
    const [folders, files] = [
      remove.map(at).filter(isFolder),
      remove.map(at).filter((path) => !isFolder(path)),
    ];
    for (const path of files) rmSync(path);
    for (const path of folders.sort().reverse()) if (readdirSync(path).length === 0) rmdirSync(path);
    for (const { from, to } of renames) renameSync(at(from), at(to));
  }

  test('a program can mend every finding from the JSON alone, with the outcome of --fix', async () => {
    const rules = {
      names: { kind: 'name-case', paths: 'notes/**', case: 'kebab' },
      numbers: { kind: 'sequence', pattern: 'adr/{number:d}-{title}.md' },
      spaces: { kind: 'hygiene', paths: 'notes/**', forbid: 'trailing-space', finalNewline: true },
      saving: { kind: 'hygiene', paths: 'saved.txt', forbid: 'bom', lineEnds: 'lf' },
      company: { kind: 'content', paths: 'notes/**', forbid: 'Acme', fix: { replace: 'Apex' } },
      header: { kind: 'content', paths: 'notes/**', require: '^Private', fix: { prepend: 'Private\n\n' } },
      readme: { kind: 'presence', paths: 'forms/README.md', fix: { create: '# Forms\n' } },
      build: { kind: 'presence', paths: 'build', max: 0, fix: 'remove' },
    };
    const files = {
      '.editionlint.json': JSON.stringify({ rules }),
      'notes/My Note.txt': '\ufeff\u{1f600} Acme and Acme \r\nAcme',
      'saved.txt': '\ufeffOne\r\nTwo\r\n',
      'adr/1-a.md': '# 1. A\n',
      'adr/1-b.md': '# 1. B\n',
      'build/deep/a.o': '',
      'terms/2e1d.md': '## 1. Scope\n\nSee Section 1 (Fees).\n\n## 2. Fees\n',
    };
    const [root, twin] = [folder(files), folder(files)];
    let { findings } = await result(root);
    expect(findings).toContainEqual(expect.objectContaining(JSON.parse(shown('json'))));
    const sorts = new Set(findings.flatMap(({ fix }) => Object.keys(fix)));
    expect([...sorts]).toEqual(expect.arrayContaining(['edits', 'resave', 'create', 'remove', 'renames']));

    for (let round = 0; round < 10 && findings.length > 0; round++) {
      // Where two fixes touch one file, the second waits for the next check.
      for (const { fix } of new Map<string, { fix }>(
        findings.map((each) => [each.location.path, each]),
      ).values())
        apply(root, fix);
      ({ findings } = await result(root));
    }
    expect(findings).toEqual([]);
    expect(readFileSync(join(root, 'notes/my-note.txt'), 'utf8')).toBe(
      '\ufeffPrivate\r\n\r\n\u{1f600} Apex and Apex\r\nApex\r\n',
    );
    await cli(twin, '--fix');
    expect(contents(root)).toEqual(contents(twin));
  });
});

test.each(['gitlab', 'junit', 'github', 'sarif'])(
  'beside %s, the log says what weakens the checks',
  async (format) => {
    const root = repository({ 'terms/1e.md': '', '.editionlint.yml': '' });
    write(root, { '.editionlint.yml': 'rules: { edition-frozen: off }' });
    expect((await cli(root, '--format', format)).stderr).toContain(
      'warning: The config switches edition-frozen off.',
    );
  },
);

test.each([
  [['--output', 'terms/2e.md'], 'is not a report as editionlint writes it'],
  [['other.md', '--output', 'terms/../.editionlint.yml'], 'is not a report as editionlint writes it'],
  [['--release', '2e', '--release-notes', 'terms/2e.md'], 'is not a report as editionlint writes it'],
  [['--no-config', '--output', '.editionlint.yml'], 'is not a report as editionlint writes it'],
  [['other.md', '--output', 'other.md'], 'is not a report as editionlint writes it'],
  [['--output', 'report.docx'], 'the only Word or PDF file'],
  [['diff', '1e', '2e', '--output', 'redline.pdf'], 'the only Word or PDF file'],
  [['diff', '1e', '2e', '--format', 'html', '--output', 'redline.docx'], 'the only Word or PDF file'],
])('%j writes nothing', async (args, message) => {
  const files = {
    'terms/1e.md': 'Old.',
    'terms/2e.md': 'New.',
    'other.md': 'Other.',
    '.editionlint.yml': '# Ours',
  };
  const root = folder(files);
  expect(await cli(root, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect({
    ...contents(root),
    '.editionlint.yml': readFileSync(join(root, '.editionlint.yml'), 'utf8'),
  }).toEqual(files);
});

testWith('a POSIX shell')('a report may go to a pipe', async () => {
  const { stdout } = await shell(folder({ 't/1e.md': '' }), 'editionlint --output /dev/stdout | cat');
  expect(stdout).toContain('Checked 1 document');
});
