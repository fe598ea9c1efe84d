// Every block of code in the docs is run or parsed, and so is every command in their sentences and tables.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Command } from 'commander';
import { parse, parseDocument, stringify } from 'yaml';
import { runProgram } from '../../src/hosts/cli/commands/program.js';
import { parseConfig } from '../../src/config/parse.js';
import * as library from '../../src/index.js';
import { codeIn, exampleIn, PAGES, text, under, type Block } from '../support/pages.js';
import { cli, folder, found, PROJECT } from '../support/sandbox.js';
import { argumentsOf, commandsIn, expectTranscript } from '../support/shown.js';

/** The blocks that another file runs: their page, their sort as `sortOf` has it, how many there are, and that file. */
const ELSEWHERE: [page: string, sort: string, blocks: number, file: string][] = [
  ['CONTRIBUTING.md', 'ts', 2, '__tests__/contributing.test.ts'],
  ['docs/editor.md', 'lua', 1, '.ci/editor.sh'],
  ['docs/editor.md', 'json', 1, '__tests__/slow/lsp.test.ts'],
  ['docs/formats.md', 'json', 1, '__tests__/e2e/formats.test.ts'],
  ['docs/formats.md', 'markdown', 1, '__tests__/report/guide.test.ts'],
  ['docs/start.md', 'text', 1, '__tests__/e2e/init.test.ts'],
  ['docs/start.md', 'console', 1, '__tests__/e2e/init.test.ts'],
];

/** What stands for a word in capitals where the parser takes only certain values. */
const SAMPLES = { KIND: 'update', FORMAT: 'json', LEVEL: 'error', STYLE: 'hash', N: '1' };
const OTHER_PROGRAMS = /^(?:cd|git|pre-commit|npm (?:ci|install|test|run))(?: |$)/;

/** What the configs of the docs extend and do not show. */
const EXTENDED = {
  'policy/team.yml': 'rules: { team-header: { kind: content, paths: "**/*.md", require: Acme } }',
};

const CODE = PAGES.map((page) => ({ page, ...codeIn(page) }));
const { scripts } = JSON.parse(text('package.json'));
const action = parse(text('action.yml'));

function sortOf({ language, code }: Block): string {
  if (language === 'text' && /^(?:editionlint .*\n)+$/.test(code)) return 'synopsis';
  if (language === 'text' && /^.* → .*\n$/.test(code)) return 'flow';
  if (language === 'text' && /^\S+%0\dd.*\n {2}has /.test(code)) return 'sequences';
  if (language === 'markdown' && code.includes('editionlint-disable')) return 'comments';
  if (language !== 'yaml') return language;
  const data = parseDocument(code).toJS();
  if (Array.isArray(data) || data?.jobs) return 'workflow';
  if (data?.repos) return 'pre-commit';
  return Object.values<{ script?: unknown }>(data ?? {}).some(
    (job) => Array.isArray(job?.script) || typeof job?.script === 'string',
  )
    ? 'gitlab'
    : 'config';
}

// The parser is the real one, but no command is carried out.
const { action: register } = Command.prototype;
let parsedAs: string | undefined;
Command.prototype.action = function () {
  return register.call(this, () => void (parsedAs = this.name()));
};

/** What is wrong with the commands in some lines of shell, as far as they are editionlint's or npm's scripts. */
async function faultsOf(script: string): Promise<string[]> {
  const faults = [];
  for (const command of commandsIn(script)) {
    const [, name] = /^npm run (?:-s )?(\S+)/.exec(command) ?? [];
    if (name && !scripts[name]) faults.push(`there is no script "${name}"`);
    const args = argumentsOf(command.replace(/[[\]]|\.\.\.|…/g, ''))?.map(
      (word) => SAMPLES[word.replace('$', '')] ?? word,
    );
    if (!args) continue;
    parsedAs = undefined;
    const terminal = {
      cwd: PROJECT,
      colour: false,
      interactive: false,
      out() {},
      err: (line) => faults.push(line.trim()),
    };
    await runProgram(args, terminal);
    // A mistyped command would pass for a path to check.
    const isWord =
      /^(?!check$)[a-z]+$/.test(args[0] ?? '') && !existsSync(join(PROJECT, 'examples', args[0]));
    if (parsedAs === 'check' && isWord) faults.push(`there is no command "${args[0]}"`);
  }
  return faults;
}

const CHECKS: Record<string, (block: Block) => unknown> = {
  /** It runs on the files that its page shows above it, or else on a copy of examples/, and makes those shown below it. */
  async console({ page, at, code }) {
    const { blocks } = codeIn(page);
    const place = blocks.findIndex((block) => block.at === at);
    const [given, made] = [blocks.slice(0, place), blocks.slice(place)].map((part) =>
      part.filter(({ file }) => file),
    );
    const root = folder(Object.fromEntries(given.map((block) => [block.file, block.code])));
    if (given.length === 0) cpSync(join(PROJECT, 'examples'), join(root, 'examples'), { recursive: true });
    await expectTranscript(code, root);
    for (const block of made) expect(readFileSync(join(root, block.file), 'utf8')).toBe(block.code);
  },

  async sh({ code }) {
    expect(
      commandsIn(code).filter((command) => !argumentsOf(command) && !OTHER_PROGRAMS.test(command)),
    ).toEqual([]);
    expect(await faultsOf(code)).toEqual([]);
  },

  async synopsis({ code }) {
    // A line goes on with its meaning, in small letters.
    const usages = code.match(/^editionlint(?: \[?[a-z]+\]?)?(?: [[A-Z-]\S*)*/gm);
    expect(await faultsOf(usages.join('\n'))).toEqual([]);
  },

  async config({ code }) {
    const [, path = '.editionlint.yml'] = /^# (\.editionlint\S+)\n/.exec(code) ?? [];
    // An address is only parsed, so that it is never asked for.
    const data = parse(code);
    const local = Array.isArray(data.extends) && data.extends.filter((each) => !each.url);
    if (local) parseConfig(path, code, []);
    const files = { ...EXTENDED, [path]: local ? stringify({ ...data, extends: local }) : code };
    expect(await cli(folder(files), 'rules')).toMatchObject({ status: 0, stderr: '' });
  },

  async workflow({ code }) {
    const data = parse(code);
    const steps = Array.isArray(data)
      ? data
      : Object.values<{ steps }>(data.jobs).flatMap((job) => job.steps);
    const ours = steps.filter(({ uses }) => uses?.startsWith('editionlint/editionlint@'));
    // Some steps alone go on from the README's workflow.
    const ids = Array.isArray(data) ? ['lint', ...ours.map(({ id }) => id)] : ours.map(({ id }) => id);
    const outputs = [...code.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)].flatMap(([, id, name]) =>
      ids.includes(id) ? name : [],
    );
    expect(Object.keys(action.inputs)).toEqual(
      expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with ?? {}))),
    );
    expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(outputs));
    expect(await faultsOf(steps.map(({ run = '' }) => run).join('\n'))).toEqual([]);
  },

  async 'pre-commit'({ code }) {
    const offered = parse(text('.pre-commit-hooks.yaml'));
    for (const hook of parse(code).repos.flatMap(({ hooks }) => hooks)) {
      expect(offered.map(({ id }) => id)).toContain(hook.id);
      expect(await faultsOf(`editionlint check ${hook.args?.join(' ') ?? ''}`)).toEqual([]);
    }
  },

  async gitlab({ code }) {
    const script = Object.values<{ script? }>(parse(code))
      .flatMap((job) => job.script ?? [])
      .join('\n');
    expect(commandsIn(script).some(argumentsOf)).toBe(true);
    expect(await faultsOf(script)).toEqual([]);
  },

  /** A comment after a statement is its value. */
  async js({ code }) {
    const body = code
      .replace(
        /^import \{(.*)\} from 'editionlint';$/m,
        (_, names) => `expect([${names}]).not.toContain(undefined);`,
      )
      .replace(/^(.+); \/\/ (.+)$/gm, 'expect($1).toEqual($2);');
    expect(body).toContain('.toEqual(');
    await new Function('expect', ...Object.keys(library), `return (async () => {\n${body}})()`)(
      expect,
      ...Object.values(library),
    );
  },

  async comments({ code }) {
    const files = { 'terms/1e.md': '# Terms\n', 'terms/3e.md': `# Terms\n\n${code}` };
    const bare = { ...files, 'terms/3e.md': files['terms/3e.md'].replace(/<!--.*-->/g, '') };
    const rules = async (shown) => (await found(folder(shown))).findings.map(({ rule }) => rule);
    expect(await rules(bare)).toEqual(expect.arrayContaining(['edition-citation', 'edition-gap']));
    expect(await rules(files)).not.toContainEqual(expect.stringMatching(/^edition-/));
  },

  async sequences({ code }) {
    const names = ['0001-a', '0002-b', '0002-c', '0005-d'].map((name) => [`decisions/${name}.md`, '']);
    expect((await cli(folder(Object.fromEntries(names)), 'sequences')).stdout).toContain(code);
  },

  flow({ code }) {
    const parts = under('src').map((path) => posix.relative('src', path).split('/')[0]);
    expect(parts).toEqual(expect.arrayContaining(code.match(/[\w.]+/g)));
  },
};

/** The blocks that are left to this file. docs-rules.test.ts runs the example on each rule's page. */
const BLOCKS = CODE.flatMap(({ page, blocks }) => {
  const example = /^docs\/rules\/[a-z]/.test(page) ? Object.values(exampleIn(blocks)).flat() : [];
  return blocks
    .filter((block) => !example.includes(block))
    .map((block) => ({ ...block, sort: sortOf(block) }))
    .filter(({ sort }) => !ELSEWHERE.some((row) => row[0] === page && row[1] === sort));
});

test.each(BLOCKS.filter(({ file }) => !file))('the $sort block at $at holds', async (block) => {
  if (!CHECKS[block.sort]) {
    throw new Error(`No test runs this block. Name one in ELSEWHERE: ['${block.page}', '${block.sort}', …].`);
  }
  await CHECKS[block.sort](block);
});

test('a page that shows files has a transcript that runs them', () => {
  const run = BLOCKS.filter(({ sort }) => sort === 'console').map(({ page }) => page);
  expect(BLOCKS.filter(({ file, page }) => file && !run.includes(page)).map(({ at }) => at)).toEqual([]);
});

test.each(ELSEWHERE)('in %s, the %s blocks (%i) are run by %s', (page, sort, count, file) => {
  expect(codeIn(page).blocks.filter((block) => sortOf(block) === sort)).toHaveLength(count);
  expect(text(file)).toContain(page);
  if (!/^__tests__\/.*\.test\.ts$/.test(file)) expect(text('.ci/run')).toContain(file);
});

test('the commands in sentences and tables are understood', async () => {
  const faults = [];
  for (const { at, code } of CODE.flatMap(({ spans }) => spans)) {
    // A sentence may name a command without its arguments.
    const isName = /^editionlint [a-z]+$/.test(code);
    const own = (await faultsOf(code)).filter(
      (fault) => !(isName && fault.includes('missing required argument')),
    );
    faults.push(...own.map((fault) => `${at}: ${fault}`));
  }
  expect(faults).toEqual([]);
});

test.each([
  ['editionlint --fromat json', "unknown option '--fromat'"],
  ['cd legal && npx --no -- editionlint list --fix', "unknown option '--fix'"],
  ['node dist/cli.js next major > out', "'major' is invalid"],
  ['editionlint lsit', 'no command "lsit"'],
  ['npm run build', 'no script "build"'],
])('a page could not show %s', async (line, fault) => {
  expect(await faultsOf(line)).toEqual([expect.stringContaining(fault)]);
});

test('no block slips by for the way in which it is written', () => {
  const source =
    '~~~lua\na\n~~~\n\n- Item\n\n  ```toml\n  b\n\n  c\n  ```\n\nText\n\n    d\n\n```text\ne\n```\n';
  const { blocks } = codeIn('page.md', source);
  expect(blocks.map(({ code }) => code)).toEqual(['a\n', 'b\n\nc\n', 'd\n', 'e\n']);
  expect(blocks.filter((block) => CHECKS[sortOf(block)])).toEqual([]);
});
