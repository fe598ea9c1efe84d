import { dirname, join } from 'node:path';
import { folder, node, PROJECT } from '../support/sandbox.js';
import { HOSTILE } from './hostile.js';

test('under a heap of 512 MB, each hostile file is reported with its limit and the others are checked', async () => {
  const root = folder({
    // Data is a copy only beside prose.
    ...Object.fromEntries(Object.keys(HOSTILE).map((path) => [`${dirname(path)}/1e.odt`, ''])),
    ...Object.fromEntries(Object.entries(HOSTILE).map(([path, [make]]) => [path, make()])),
    'sound/1e.md': '---\nedition: 2e\n---\n',
  });
  const { status, stdout } = await node(
    ['--max-old-space-size=512', join(PROJECT, 'dist/cli.js'), '--format', 'json'],
    root,
  );
  const { findings } = JSON.parse(stdout);
  const outcome = (path) => (/docx$|pdf$/.test(path) ? 'was checked by name only' : 'could not be checked');
  expect(
    findings
      .filter(({ rule }) => rule === 'file-unchecked')
      .map(({ message }) => message)
      .sort(),
  ).toEqual(
    Object.entries(HOSTILE)
      .map(([path, [, reason]]) => `${path} ${outcome(path)}: ${reason}.`)
      .sort(),
  );
  expect(findings.map(({ rule, location }) => `${rule} ${location.path}`)).toContain(
    'edition-mismatch sound/1e.md',
  );
  expect(status).toBe(1);
});
