// What the docs list and link to is what there is.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { slug } from 'github-slugger';
import { parse } from 'yaml';
import { HOMEPAGE, PACKAGE_NAME, PACKAGE_VERSION } from '../../src/shared/package-info.js';
import { PRESET_NAMES, findPreset } from '../../src/config/presets/index.js';
import { PAGES, text } from '../support/pages.js';
import { cli, PROJECT } from '../support/sandbox.js';

test('the examples have the faults that their page lists', async () => {
  const { findings } = JSON.parse((await cli(PROJECT, 'check', 'examples', '--format', 'json')).stdout);
  const listed = [...text('examples/README.md').matchAll(/^\| `(.+?)`/gm)].map(
    ([, path]) => `examples/${path}`,
  );
  expect(findings.map(({ location }) => location.path).sort()).toEqual(listed.sort());
});

test('the page on presets has every preset and every rule of each', () => {
  for (const name of PRESET_NAMES) {
    const row = text('docs/presets.md')
      .split('\n')
      .find((line) => line.startsWith(`| \`${name}\``));
    for (const id of Object.keys(parse(findPreset(name).text).rules))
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
  const anchors = (path) => [...text(path).matchAll(/^#+ (.+)/gm)].map(([, title]) => slug(title));
  const broken = PAGES.flatMap((page) =>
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
    name: PACKAGE_NAME,
    version: PACKAGE_VERSION,
    homepage: HOMEPAGE,
  });
});
