import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { cli, folder } from './sandbox.js';

/** Every file but the config and git's own, with its bytes as Latin-1. */
export function contents(root: string) {
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((path) => !/^\.(?:git|editionlint)/.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'latin1')]));
}

/** Fixes, and sees that a second run changes nothing. */
export async function fixed(root: string, ...args: string[]) {
  const first = await cli(root, '--fix', ...args);
  const files = contents(root);
  expect((await cli(root, '--fix', ...args)).stderr).toContain('--fix changed nothing.');
  expect(contents(root)).toEqual(files);
  return { ...first, files };
}

/** Runs a table of fixes. `gives` has every file afterwards, as text or bytes, and `says` a part of the log. */
export function fixCases(cases) {
  test.each(cases)('--fix: $name', async ({ rules, config = {}, files, gives = files, says = '' }) => {
    const result = await fixed(
      folder({ ...files, '.editionlint.json': JSON.stringify({ ...config, rules }) }),
    );
    const expected = Object.entries<string>(gives).map(([path, content]) => [
      path,
      Buffer.from(content).toString('latin1'),
    ]);
    expect(result.files).toEqual(Object.fromEntries(expected));
    expect(result.stderr).toContain(says);
  });
}
