// What is compared with what. `commands` gives ours, and then the one that it is measured against.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contract, FORMATS } from './contracts.js';
import { FORBIDDEN, PLANTED } from './repositories.js';

const [CLI, ACTION] = ['cli', 'action'].map((name) =>
  fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url)),
);
const FILES = 100_000;
const MEGABYTE = 1_000_000;
const GROWTH = 12;

const counting = (pattern) => (output) => (output.stdout + output.stderr).match(pattern)?.length ?? 0;

export function casesWith({ peers, repositories, scratch }) {
  const file = (name, content) => {
    mkdirSync(scratch, { recursive: true });
    writeFileSync(join(scratch, name), content);
    return join(scratch, name);
  };
  const ours = (
    label,
    cwd,
    planted,
    { rules, args = [], found = counting(/^(?:error|warning)\[/gm) } = {},
  ) => {
    const lines = Object.entries(rules ?? {}).map(([id, rule]) => `  ${id}: ${JSON.stringify(rule)}\n`);
    const config = rules
      ? ['--config', file(`${lines.length}-${Object.keys(rules)[0]}.yml`, `rules:\n${lines.join('')}`)]
      : [];
    return { label, cwd, planted, found, words: [process.execPath, CLI, ...config, ...args] };
  };

  const names = (files = FILES) =>
    ours(`${files} files`, repositories.sources(files), PLANTED, {
      rules: { names: { kind: 'name-case', paths: ['**/*.{ts,md}'], case: 'kebab' } },
    });
  const contents = (count, files = FILES) =>
    ours(`${count} on ${files} files`, repositories.sources(files), count * PLANTED, {
      rules: Object.fromEntries(
        FORBIDDEN.slice(0, count).map(({ expression }, at) => [
          `no-${at}`,
          { kind: 'content', forbid: expression },
        ]),
      ),
    });
  const lsLint = () => ({
    label: 'ls-lint',
    cwd: repositories.sources(FILES),
    words: [
      peers.lsLint,
      '-config',
      file('ls-lint.yml', 'ls:\n  .ts: kebab-case\n  .md: kebab-case\nignore:\n  - .git\n'),
    ],
    found: counting(/ failed for /g),
    planted: PLANTED,
  });
  const ripgrep = () => ({
    label: 'ripgrep',
    cwd: repositories.sources(FILES),
    words: [peers.ripgrep, '--no-config', '--line-number', FORBIDDEN[0].expression],
    found: counting(/^packages/gm),
    planted: PLANTED,
  });
  const documents = (count, editions, size) =>
    ours(`${count * editions} copies`, repositories.documents(count, editions, size), Math.ceil(count / 10));
  const markdownlint = (cwd, planted) => ({
    label: 'markdownlint-cli2',
    cwd,
    words: [peers.markdownlint, '**/*.md'],
    found: counting(/ MD018\//g),
    planted,
  });
  const everyName = (files, format) =>
    ours(`${files} findings`, repositories.sources(files), files, {
      rules: { capitals: { kind: 'name-case', case: 'screaming-snake' } },
      args: ['--format', format],
      found: ({ stderr }) => Number(/([\d,]+) errors/.exec(stderr)?.[1].replace(',', '')),
    });
  const long = (ending, size) =>
    ours(
      `${size / MEGABYTE} MB`,
      repositories.contract(ending, size),
      contract(FORMATS[ending], size).planted,
    );

  const action = (files) => {
    const { workspace, base, head, merge } = repositories.pullRequest(files);
    const pullRequest = {
      number: 1,
      state: 'open',
      base: { sha: base, ref: 'main' },
      head: { sha: head, ref: 'topic' },
    };
    return {
      label: `${files} files`,
      cwd: workspace,
      words: [process.execPath, ACTION],
      before: () => forgetFetches(workspace),
      env: {
        GITHUB_API_URL: 'http://127.0.0.1:9',
        GITHUB_SERVER_URL: 'http://127.0.0.1:9',
        GITHUB_REPOSITORY: 'bench/bench',
        GITHUB_WORKSPACE: workspace,
        GITHUB_EVENT_NAME: 'pull_request',
        GITHUB_EVENT_PATH: file(`event-${files}.json`, JSON.stringify({ pull_request: pullRequest })),
        GITHUB_REF: 'refs/pull/1/merge',
        GITHUB_SHA: merge,
        GITHUB_OUTPUT: file('output', ''),
        GITHUB_STEP_SUMMARY: file('summary', ''),
        INPUT_TOKEN: 'none-is-needed',
      },
      found: counting(/^::(?:error .*file=|warning)/gm),
      planted: 1,
    };
  };

  const tenfold = (id, what, command, most) => ({
    id,
    title: `Ten times the ${what}`,
    target: GROWTH,
    runs: 3,
    commands: () => [command(most), command(most / 10)],
  });
  const isNewNode = parseInt(process.versions.node) >= 24;
  return [
    {
      id: 'names',
      title: 'One name-case rule, default rules on',
      target: 0.9,
      commands: () => [names(), lsLint()],
    },
    {
      id: 'content',
      title: 'One content rule',
      target: isNewNode ? 2 : 2.5,
      commands: () => [contents(1), ripgrep()],
    },
    { id: 'ten-rules', title: 'Ten content rules', target: 1.4, commands: () => [contents(10), contents(1)] },
    {
      id: 'no-config',
      title: 'No config, no editions',
      target: 0.8,
      commands: () => [ours(`${FILES} files`, repositories.sources(FILES), 0), lsLint()],
    },
    {
      id: 'action',
      title: 'The Action on a 10-file pull request',
      target: 2,
      commands: () => [action(FILES), action(1000)],
    },
    {
      id: 'documents',
      title: '200 documents with 5 editions of 20 KB',
      target: 0.1,
      runs: 3,
      commands() {
        const own = documents(200, 5, 20_000);
        return [own, markdownlint(own.cwd, own.planted)];
      },
    },
    {
      id: 'parse',
      title: 'editionlint parse 2e',
      target: 1.7,
      runs: 51,
      commands: () => [
        ours('parse', scratch, 1, { args: ['parse', '2e'], found: counting(/second edition/g) }),
        {
          label: 'empty Node',
          words: [process.execPath, file('empty.js', '')],
          found: ({ stdout }) => stdout.length,
          planted: 0,
        },
      ],
    },
    {
      id: 'history',
      title: 'History and archive of 300 KB in 500 commits',
      maxSeconds: 60,
      runs: 3,
      commands() {
        const [cwd, archive] = [repositories.history(500, 300_000), join(scratch, 'archive')];
        const args = ['history', '--output', archive];
        return [
          {
            ...ours('history', cwd, 250, { args, found: counting(/^ +same date: /gm) }),
            before: () => rmSync(archive, { recursive: true, force: true }),
          },
          {
            label: 'git log --word-diff',
            cwd,
            words: ['git', 'log', '--patch', '--word-diff', '--unified=0', '--follow', '--', 'terms.md'],
            found: counting(/^commit /gm),
            planted: 500,
          },
        ];
      },
    },
    tenfold('files', 'files', (files) => contents(1, files), FILES),
    tenfold('editions', 'editions', (editions) => documents(1, editions, 1000), 10_000),
    tenfold('tags', 'tags', (tags) => ours(`${tags} tags`, repositories.tagged(tags), 1), 10_000),
    tenfold('findings', 'findings', (files) => everyName(files, 'sarif'), FILES),
    ...Object.keys(FORMATS).map((ending) => ({
      ...tenfold(ending, `length of a .${ending} file`, (size) => long(ending, size), 10 * MEGABYTE),
      // One text is held whole.
      anyMemory: true,
      runs: 1,
    })),
  ];
}

/** Puts git's store back as the checkout left it, so that each run must fetch the base. */
function forgetFetches(workspace) {
  const [store, copy] = [join(workspace, '.git'), `${workspace}.git`];
  if (!existsSync(copy)) cpSync(store, copy, { recursive: true });
  for (const part of ['objects', 'shallow']) {
    rmSync(join(store, part), { recursive: true });
    cpSync(join(copy, part), join(store, part), { recursive: true });
  }
  for (const ending of ['html', 'docx'])
    rmSync(join(workspace, `editionlint-redline.${ending}`), { force: true });
}
