import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fixed } from '../support/fixing.js';
import { fixture } from '../support/office.js';
import { cli, folder, git, node, PROJECT, repository, write } from '../support/sandbox.js';

const terms = (edition: string, ...titles: string[]) =>
  `---\nedition: ${edition}\n---\n${titles.map((title, at) => `## ${at + 1}. ${title}\n\nWords.\n\n`).join('')}`;

test('outline shows a file, and sections of an edition that only a tag has', async () => {
  const root = repository({ 'terms.md': terms('2e1u', 'Scope', 'Fees', 'Law') });
  git(root, 'tag', '2e1u');
  write(root, { 'terms.md': terms('3e', 'Term'), 'w.docx': fixture('writer.docx') });
  const [file, tagged, word, absent] = await Promise.all([
    cli(root, 'outline', 'terms.md', '--style', 'roman'),
    cli(root, 'outline', 'terms@2e1u', '--select', '2...3'),
    cli(root, 'outline', 'w.docx', '--select', '2.1', '--format', 'json'),
    cli(root, 'outline', 'terms.md', '--select', '7'),
  ]);
  expect(file.stdout).toBe('I Term\n');
  expect(tagged.stdout).toBe('## 2. Fees\n\nWords.\n\n## 3. Law\n\nWords.\n');
  expect(JSON.parse(word.stdout).parts).toMatchObject([
    { number: '2.1', text: 'Invoices\nInvoices are due within 30 days.' },
  ]);
  expect(absent).toEqual({ status: 2, stdout: '', stderr: 'error: terms.md: There is no section "7".\n' });
});

test('--fix mends the certain references, once, and keeps the line ends', async () => {
  const text = (titles, references) => `${terms('1e1d', ...titles)}${references}\n`.replaceAll('\n', '\r\n');
  const [before, after] = [
    ['Scope', 'Fees', 'Law'],
    ['Scope', 'Term', 'Fees', 'Law'],
  ];
  const stale = 'Sections 2 and 3 hold, as do Section 2 (Fees), [Section 3](#3-law) and Section 9.';
  const root = repository({ 'terms.md': text(before, stale) });
  write(root, { 'terms.md': text(after, stale) });
  const { files, stdout } = await fixed(root);
  expect(files['terms.md']).toBe(
    text(after, 'Sections 3 and 4 hold, as do Section 3 (Fees), [Section 4](#4-law) and Section 9.'),
  );
  expect(stdout).toContain('1 warning');
});

test('a finding in a PDF shows its paragraph and page, and gives GitHub no line', async () => {
  const root = folder({
    't/2e1u.md': String(fixture('pandoc.md')).replace('30 days', '60 days'),
    't/2e1u.pdf': fixture('pandoc.pdf'),
  });
  const [human, sarif, diff] = await Promise.all([
    cli(root),
    cli(root, '--format', 'sarif'),
    cli(root, 'diff', 't/2e1u.pdf', 't/2e1u.md'),
  ]);
  expect(human.stdout).toContain(
    't/2e1u.pdf:6:28 (page 1)\n   |\n 6 | 1. Invoices are due within 30 days of receipt.¹\n',
  );
  expect(human.stderr).toBe('');
  const [{ message, locations }] = JSON.parse(sarif.stdout).runs[0].results;
  expect(message.text).toContain(
    'It is on page 1, in the paragraph "1. Invoices are due within 30 days of receipt.¹"',
  );
  expect(locations[0].physicalLocation.region).toEqual({ startLine: 1 });
  expect(diff.stdout).toContain('[-30-] {+60+}');
});

test('the PDF reader loads only for a PDF that is a copy', async () => {
  const script = `await (await import(${JSON.stringify(pathToFileURL(join(PROJECT, 'dist/index.js')))})).check(); console.log(typeof DOMMatrix)`;
  const loads = async (path) =>
    (
      await node(
        ['--input-type=module', '-e', script],
        folder({ 't/1e.md': '', [path]: fixture('pandoc.pdf') }),
      )
    ).stdout;
  expect(await Promise.all([loads('manual.pdf'), loads('t/2e1u.pdf')])).toEqual([
    'undefined\n',
    'function\n',
  ]);
});

test('a run says how many files it proofread by their paths', async () => {
  const root = folder({
    '.editionlint.yml': 'rules: {section-number: {paths: [c/**]}}',
    'c/a.md': '## 1. A',
    'c/b.md': '',
  });
  expect((await cli(root)).stdout).toBe('Checked 2 texts: no problems.\n');
});
