import { readHtml } from '../../../src/text/readers/html.js';
import { readText } from '../../../src/text/readers/text.js';
import { checkFiles } from '../../support/memory.js';
import { pdf } from '../../support/office.js';
import { folder, freshCli } from '../../support/sandbox.js';

test('an element that is never closed ends with the page', () => {
  const page = '<pre\n\n</pre>\n<ol><li>Pay</li></ol>';
  expect(readHtml(page).examples).toEqual([{ start: 0, end: page.length }]);
});

test('a PDF with two damaged pages gets an error, and does not end the run', async () => {
  const damaged = pdf(['One'], ['Two'])
    .toString()
    .replace('<</Type/Page/', '<</Ty<<pe/Page/')
    .replace(/792\]\/(?=.*Contents 7)/, '792-1');
  const { status, stdout } = await freshCli(folder({ 'terms/1e.pdf': damaged }), []);
  expect(stdout).toMatch(/error\[file-unchecked\].*damaged/);
  expect(status).toBe(1);
});

test('a new file may be named like what every object has', async () => {
  const { findings } = await checkFiles({
    base: {},
    files: { constructor: 'x ' },
    config: 'rules: {hygiene: {forbid: trailing-space}}',
    changed: true,
  });
  expect(findings.map(({ location }) => location.path)).toEqual(['constructor']);
});

test('a long run of line separators is no text', () => {
  const { blocks } = readText(`Pay.${'\u2028'.repeat(100_000)}---`);
  expect(blocks.map(({ passage }) => passage.text)).toEqual(['Pay.']);
});
