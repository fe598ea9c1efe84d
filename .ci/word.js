// With pandoc as the judge, accepting all changes of a Word redline gives the new text, and rejecting them the old.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { editedTexts } from '../__tests__/properties/arbitraries/edited-texts.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'word-'));
process.on('exit', () => rmSync(cwd, { recursive: true }));

const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8' });
// The lines of a table and the bullets of a list are drawn differently in each format.
const wordsIn = (...args) =>
  run('pandoc', ...args, '--to=plain', '--wrap=none').match(/\w+|[$%&.,;:]/g) ?? [];

function save(name, markdown, format) {
  writeFileSync(join(cwd, `${name}.md`), markdown);
  if (format !== 'md') run('pandoc', '--from=gfm', `${name}.md`, `--output=${name}.${format}`);
  return `${name}.${format}`;
}

const format = fc.constantFrom('md', 'md', 'html', 'docx');
const property = fc.property(editedTexts, format, format, ([before, after], oldFormat, newFormat) => {
  const files = [save('old', before, oldFormat), save('new', after, newFormat)];
  run(process.execPath, CLI, 'diff', ...files, '--output', 'redline.docx');
  assert.deepEqual(wordsIn('--track-changes=reject', 'redline.docx'), wordsIn('--from=gfm', 'old.md'));
  assert.deepEqual(wordsIn('--track-changes=accept', 'redline.docx'), wordsIn('--from=gfm', 'new.md'));
});
const numRuns = Number(process.env.FUZZ_TIMES ?? 1) * 40;
fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns, endOnFailure: true });
console.log(`${numRuns} pairs of texts came back whole from ${run('pandoc', '--version').split('\n')[0]}.`);
