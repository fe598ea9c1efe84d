// Each rule has its test, its row and its page, and the page's example holds.
import { basename } from 'node:path';
import { RULES } from '../../src/rules/index.js';
import { RULE_KINDS } from '../../src/rules/kinds.js';
import { docx, paragraph, pdf, run } from '../support/office.js';
import { codeIn, exampleIn, PAGES, text, under } from '../support/pages.js';
import { testWith } from '../support/platform.js';
import { cli, folder, repository, write } from '../support/sandbox.js';
import { argumentsOf, expectTranscript, runsIn } from '../support/shown.js';

const ALL = [...RULES, ...RULE_KINDS.map((kind) => ({ ...kind, level: 'error' }))];
const TESTS = under('__tests__/rules').map((path) => basename(path));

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

/** The files that a page shows in one section, on top of those that it shows for both. */
function exampleFolder(page: string, wanted: 'Wrong' | 'Right') {
  const { files, config, transcript } = exampleIn(codeIn(page).blocks);
  const other = wanted === 'Wrong' ? 'Right' : 'Wrong';
  const shown = (committed: boolean) => ({
    ...(config && { '.editionlint.yml': config.code }),
    ...Object.fromEntries(
      files
        .filter((block) => block.committed === committed && block.section !== other)
        .map(({ file, code }) => [file, fileOf(file, code)]),
    ),
  });
  const message = /^A commit, `(.+)`$/m.exec(text(page).split(`## ${wanted}`)[1])?.[1];
  // Git takes most of the time, and most examples have no past.
  const hasPast =
    message !== undefined ||
    files.some(({ committed }) => committed) ||
    transcript.code.includes('This change');
  const root = hasPast ? repository(shown(true), message) : folder();
  write(root, shown(false));
  return root;
}

describe.each(ALL)('$id', ({ id, level, summary }) => {
  const here = id === 'name-portable' ? testWith('names that Windows refuses') : test;
  here('has a test, a row in the README, and a page whose examples hold', async () => {
    const page = `docs/rules/${id}.md`;
    expect(TESTS).toContain(`${id}.test.ts`);
    expect(text('README.md').replace(/ +/g, ' ')).toContain(`| [${id}](${page}) | ${level} | ${summary} |`);
    expect(text(page)).toContain(`${summary} Level: ${level}.`);

    const { code } = exampleIn(codeIn(page).blocks).transcript;
    expect(code).toContain(`${level}[${id}]`);
    await expectTranscript(code, exampleFolder(page, 'Wrong'));
    const { stdout } = await cli(exampleFolder(page, 'Right'), ...argumentsOf(runsIn(code)[0].command));
    expect(stdout).toMatch(
      /^Checked [1-9].*: no problems(?: in this change)?\.\n(?:.* passes the gate\.\n)?$/,
    );
  });
});

test('no page is left of a rule that is gone', () => {
  const pages = PAGES.filter((page) => page.startsWith('docs/rules/')).map((page) => basename(page, '.md'));
  expect(pages.sort()).toEqual(['README', ...ALL.map(({ id }) => id)].sort());
});
