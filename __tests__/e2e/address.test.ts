import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOMEPAGE } from '../../src/shared/package-info.js';
import { PAGES, text } from '../support/pages.js';
import { node, PROJECT, repository } from '../support/sandbox.js';

const FILES = [
  ...PAGES,
  'package.json',
  'action.yml',
  'src/shared/package-info.ts',
  'schemas/config.json',
  'schemas/result.json',
];
/** Where a file names a repository on GitHub. */
const NAMED = /(?:github(?:usercontent)?\.com\/|github:|uses: |repository: )([\w-]+\/[\w.-]*\w)/g;
const OTHERS = /^(?:actions|github|acme)\//;

const addressesIn = (read: (path: string) => string) =>
  new Set(
    FILES.flatMap((path) =>
      Array.from(read(path).matchAll(NAMED), ([, name]) => name.replace(/\.git$/, '')),
    ).filter((name) => !OTHERS.test(name)),
  );

async function hostedAt(homepage: string) {
  const files = Object.fromEntries(FILES.map((path) => [path, text(path)]));
  files['package.json'] = JSON.stringify({ ...JSON.parse(files['package.json']), homepage });
  const root = repository(files);
  const { status } = await node([join(PROJECT, 'scripts/address.js')], root);
  return { status, addresses: addressesIn((path) => readFileSync(join(root, path), 'utf8')) };
}

test('the docs and the schemas have one address, and the script changes it everywhere', async () => {
  const own = new URL(HOMEPAGE).pathname.slice(1);
  const others = [...addressesIn(text)].filter((name) => name !== own);
  expect(others.filter((name) => name.includes('editionlint'))).toEqual([]);
  expect(await hostedAt('https://github.com/some-firm/lint')).toEqual({
    status: 0,
    addresses: new Set([...others, 'some-firm/lint']),
  });
});

test('an address of another form changes nothing', async () => {
  expect(await hostedAt('https://example.com/lint')).toEqual({ status: 2, addresses: addressesIn(text) });
});

test("the README's test command is the one that is checked", () => {
  const [command] = /^npm .*test$/m.exec(text('README.md'));
  expect(text('.ci/run')).toContain(`'${command}'`);
});
