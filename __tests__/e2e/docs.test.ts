import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parse } from 'yaml';
import { HOMEPAGE, NAME, VERSION } from '../../src/about.js';
import { PRESET_NAMES, presetNamed } from '../../src/config/presets/index.js';
import * as library from '../../src/index.js';
import { RULES } from '../../src/rules/index.js';
import { KINDS } from '../../src/rules/kinds.js';
import { docx, paragraph, pdf, run } from '../support/office.js';
import { testWith } from '../support/platform.js';
import { cli, folder, PROJECT, repository, write } from '../support/sandbox.js';

const text = (path: string) => readFileSync(join(PROJECT, path), 'utf8');
const under = (path: string) =>
  readdirSync(join(PROJECT, path), { recursive: true }).map((name) => join(path, name));
const block = (page: string, language: string) =>
  new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(page)[1];

/** A page shows a Word or PDF file by its text, with tracked changes as a redline marks them. */
function fileOf(path: string, shown: string) {
  const lines = shown.trimEnd().split('\n');
  const runs = (line) =>
    line.split(/(\[-.*?-\]|\{\+.*?\+\})/).map((piece, at) => {
      if (at % 2 === 0) return run(piece);
      const words = piece.slice(2, -2);
      return piece.startsWith('[')
        ? `<w:del><w:r><w:delText>${words}</w:delText></w:r></w:del>`
        : `<w:ins>${run(words)}</w:ins>`;
    });
  if (path.endsWith('.docx')) return docx(lines.map((line) => paragraph(runs(line).join(''))));
  return path.endsWith('.pdf') ? pdf(lines) : shown;
}

async function expectTranscript(page: string, cwd: string) {
  const [, args, output] = /^\$ (?:editionlint|node dist\/cli\.js)(.*)\n([^]*)/.exec(block(page, 'console'));
  const { stdout } = await cli(cwd, ...args.split(' ').filter(Boolean));
  expect(stdout.replace(/(?<=commit )[\da-f]{7}/, '9f2c41d')).toBe(output);
}

test.each(['README.md', 'docs/cli.md', 'docs/outline.md', 'docs/review.md'])(
  'the output in %s is real',
  (path) => expectTranscript(text(path), PROJECT),
);

test('the examples have the faults that their page lists', async () => {
  const { findings } = JSON.parse((await cli(PROJECT, 'check', 'examples', '--format', 'json')).stdout);
  const listed = [...text('examples/README.md').matchAll(/^\| `(.+?)`/gm)].map(
    ([, path]) => `examples/${path}`,
  );
  expect(findings.map(({ location }) => location.path).sort()).toEqual(listed.sort());
});

describe.each([...RULES, ...KINDS.map((kind) => ({ ...kind, level: 'error' }))])(
  '$id',
  ({ id, level, summary }) => {
    const here = id === 'name-portable' ? testWith('names that Windows refuses') : test;
    here('has a test, a row in the README, and a page whose examples hold', async () => {
      expect(under('__tests__/rules').map((path) => basename(path))).toContain(`${id}.test.ts`);
      expect(text('README.md').replace(/ +/g, ' ')).toContain(
        `| [${id}](docs/rules/${id}.md) | ${level} | ${summary} |`,
      );

      const page = text(`docs/rules/${id}.md`);
      expect(page).toContain(`${summary} Level: ${level}.`);
      const filesIn = (part, committed) =>
        Object.fromEntries(
          [...part.matchAll(/^`(.+)`(, committed)?\n\n```(?:text|js)\n([^]*?)```/gm)]
            .filter((match) => Boolean(match[2]) === committed)
            .map(([, path, , content]) => [path, fileOf(path, content)]),
        );
      const [wrong, right] = page.split('## Right').map((part) => {
        const config = KINDS.some((kind) => kind.id === id) && { '.editionlint.yml': block(page, 'yaml') };
        const root = repository({ ...config, ...filesIn(part, true) }, /^A commit, `(.+)`$/m.exec(part)?.[1]);
        write(root, { ...filesIn(page.split('## Wrong')[0], false), ...filesIn(part, false) });
        return root;
      });
      expect(block(page, 'console')).toContain(`${level}[${id}]`);
      await expectTranscript(page, wrong);
      const args = /^\$ editionlint(.*)/m.exec(page)[1].split(' ').filter(Boolean);
      expect((await cli(right, ...args)).stdout).toMatch(
        /^Checked [1-9].*: no problems\.\n(?:.* passes the gate\.\n)?$/,
      );
    });
  },
);

test('the library examples give what their comments say', () => {
  const examples = [...text('docs/library.md').matchAll(/^(.+); \/\/ (.+)$/gm)];
  const evaluate = (code) =>
    new Function(...Object.keys(library), `return ${code}`)(...Object.values(library));
  expect(examples.length).toBeGreaterThan(5);
  for (const [, code, result] of examples) expect(evaluate(code)).toEqual(evaluate(result));
});

test('the example config is valid', async () => {
  const root = folder({ '.editionlint.yml': block(text('docs/configuration.md'), 'yaml') });
  expect((await cli(root, 'rules')).stdout).toMatch(/^edition-stale +warning/m);
});

const WITH_CONFIGS = ['patterns', 'policy', 'presets', 'proofreading', 'rules/README', 'sharing'];

test.each(WITH_CONFIGS)('the configs in docs/%s.md are valid', async (page) => {
  // One that begins with a comment is a part of a config, or names a file that is not here.
  const configs = [...text(`docs/${page}.md`).matchAll(/```yaml\n(?!#)([^]*?)```/g)];
  expect(configs).not.toEqual([]);
  for (const [, config] of configs) {
    expect(await cli(folder({ '.editionlint.yml': config }), 'rules')).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
});

test('the page on presets has every preset and every rule of each', () => {
  for (const name of PRESET_NAMES) {
    const row = text('docs/presets.md')
      .split('\n')
      .find((line) => line.startsWith(`| \`${name}\``));
    for (const id of Object.keys(parse(presetNamed(name).text).rules))
      expect(row).toContain(id.replace(/.*\//, ''));
  }
});

test('the page on the Action has every input and output', () => {
  const { inputs, outputs } = parse(text('action.yml'));
  const [given, taken] = text('docs/action.md').split('## Scope')[0].split('## Outputs');
  const names = (part) => [...part.matchAll(/^\| `(.+?)`/gm)].map(([, name]) => name);
  expect([names(given), names(taken)]).toEqual([Object.keys(inputs), Object.keys(outputs)]);
});

test('links between the pages lead somewhere', () => {
  const anchors = (path) =>
    [...text(path).matchAll(/^#+ (.+)/gm)].map(([, title]) => title.toLowerCase().replaceAll(' ', '-'));
  const broken = ['README.md', ...under('docs').filter((path) => path.endsWith('.md'))].flatMap((page) =>
    [
      ...text(page)
        .replace(/```[^]*?```/g, '')
        .matchAll(/\]\(([^):#]*)(?:#(.+?))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return existsSync(join(PROJECT, path)) && (!anchor || anchors(path).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test('the program knows its own name, version and home', () => {
  expect(JSON.parse(text('package.json'))).toMatchObject({
    name: NAME,
    version: VERSION,
    homepage: HOMEPAGE,
  });
});
