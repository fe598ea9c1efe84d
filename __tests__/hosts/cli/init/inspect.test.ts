import { parse } from 'yaml';
import { formatInitialConfig } from '../../../../src/hosts/cli/init/config-text.js';
import { inspectRepository } from '../../../../src/hosts/cli/init/inspect.js';
import { checkFiles, configOf } from '../../../support/memory.js';
import { memoryRepository } from '../../../support/repository.js';
import { schemaText, validator } from '../../../support/schemas.js';

const faultsIn = validator(JSON.parse(schemaText('config')));
const TERMS = '# Terms\n\nBy using the service you agree to these terms.\n';
const WORDS = ['alpha one', 'beta two', 'gamma three', 'delta four', 'omega five'];

const filled = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, 'Text.\n']));
const styled = (folder: string, joint: string, ending: string, words = WORDS) =>
  filled(...words.map((word) => `${folder}${word.replace(' ', joint)}${ending}`));
const numbered = (template: string, ...numbers: number[]) =>
  filled(
    ...numbers.map((number) =>
      template.replace('#', `${number}`.padStart(4, '0')).replace('@', 'abcdefghijklmn'[number]),
    ),
  );

/** Whatever is surveyed, the config that comes of it must pass, and fit the schema that it names. */
async function look(files) {
  const { plan, offers, unoffered, others } = await inspectRepository({
    root: { folder: '/nowhere', configFiles: [] },
    repository: memoryRepository(files),
    config: configOf(),
  });
  const text = formatInitialConfig(plan);
  const { counts } = await checkFiles({ files, config: text });
  expect([counts.errors, faultsIn(parse(text))]).toEqual([0, []]);
  return { text, counts, config: parse(text), offers, unoffered, others };
}

test.each([
  ['nothing', {}, undefined],
  [
    'decision records with a gap',
    numbered('docs/adr/#-@.md', 1, 2, 4),
    { decisions: { kind: 'sequence', paths: 'docs/adr/*.md', allow: 'gaps' } },
  ],
  ['two are no sequence', numbered('docs/adr/#-@.md', 1, 2), undefined],
  [
    'migrations that are folders',
    numbered('prisma/migrations/#_@/migration.sql', 1, 2, 3),
    { migrations: { kind: 'sequence', paths: 'prisma/migrations/*' } },
  ],
  [
    'the migrations of many apps',
    Object.assign({}, ...[...'abcde'].map((app) => numbered(`${app}/migrations/#_@.py`, 1, 2, 3))),
    { migrations: { kind: 'sequence', paths: '**/migrations/*.py' } },
  ],
  [
    'a folder whose name is a pattern, and no YAML word',
    numbered("it's [a]: b/adr/#-@.md", 1, 2, 3),
    { decisions: { kind: 'sequence', paths: expect.stringMatching(/^it's \\\[a\\?\]: b\/adr\/\*\.md$/) } },
  ],
  [
    'frames, posts and fixtures',
    {
      ...numbered('frames/#.png', 1, 2, 3),
      ...numbered('tests/migrations/#_@.sql', 1, 2, 3),
      ...filled('posts/2024-01-01-a.md', 'posts/2024-01-02-b.md', 'posts/2024-01-03-c.md'),
    },
    undefined,
  ],
  [
    'a style for each folder',
    { ...styled('web/', '-', '.ts'), ...styled('tools/', '_', '.ts'), ...styled('vendor/', '-', '.rb') },
    {
      'kebab-names': { kind: 'name-case', paths: 'web/**/*.ts', case: 'kebab' },
      'snake-names': { kind: 'name-case', paths: 'tools/**/*.ts', case: 'snake' },
    },
  ],
  ['names of one word show no style', styled('src/', '', '.ts'), undefined],
])('rules for %s', async (_, files, rules) => {
  const { config, counts } = await look(files);
  expect(config).toEqual({ extends: ['recommended'], rules });
  expect(counts.names > 0).toBe(rules !== undefined);
});

test('a rule for Markdown lets a later file in capitals pass, and no other', async () => {
  const files = { ...styled('', '-', '.md'), ...filled('README.md') };
  const later = filled('CODE_OF_CONDUCT.md', 'docs/AGENTS.md', 'Bad Name.md');
  const { findings } = await checkFiles({ files: { ...files, ...later }, config: (await look(files)).text });
  expect(findings.map(({ location }) => location.path)).toEqual(['Bad Name.md']);
});

test('what does not hold is a comment, which works once its marks are taken away', async () => {
  const files = { ...numbered('adr/#-@.md', 1, 2, 3, 4, 5), ...filled('adr/0002-Again.md') };
  const { config, text } = await look(files);
  expect(config.rules).toBeNull();
  expect(text).toContain('"editionlint --update-baseline"');
  expect(text).toContain('# 1 finding is in the way: adr/0002-c.md: The number 0002 is taken already');
  const { findings } = await checkFiles({ files, config: text.replace(/#(?= {2}|decisions:)/g, '') });
  expect(findings.map(({ rule }) => rule)).toEqual(['decisions']);
});

test('so is an entry for documents that has errors', async () => {
  const { config, text } = await look({ 'eula-1.0.md': '---\nversion: 1.1\n---\nText.\n' });
  expect(config.documents).toBeNull();
  expect(text).toContain("  #- files: 'eula-{edition}.md'\n");
});

test.each([
  [{ 'go.mod': 'module a\n\ngo 1.22\n', 'go.sum': '', 'main.go': '' }, ['go@1']],
  [{ 'package.json': '{}', 'a.md': 'Text.\n' }, []],
  [{ 'pom.xml': '', 'src/main/java/com/example/App.java': '' }, ['java@1']],
  // The preset warns of the missing lock file.
  [{ 'package.json': '{}', 'a.js': '' }, []],
  [{ 'package.json': '{}', 'package-lock.json': '{}', 'a.js': '' }, ['node@1']],
  [
    {
      ...filled('apps/a/README.md', 'apps/b/README.md'),
      'apps/a/package.json': '{"name": "a"}',
      'apps/b/package.json': '{"name": "b"}',
    },
    ['monorepo@1'],
  ],
])('presets for %j', async (files, presets) => {
  expect((await look(files)).config.extends).toEqual(['recommended', ...presets]);
});

test.each([
  ['.ls-lint.yml', 'ls:\n  .ts: kebab-case\n', 'ls-lint'],
  ['.github/repolinter.json', '\ufeff{"version": 2, "rules": {}}', 'Repolinter'],
  ['.alint.yml', 'broken: [', 'alint'],
  ['package.json', '{"felino": {"rules": []}}', 'felino'],
])('%s is to be imported, in place of a guess', async (path, content, tool) => {
  const { others, config } = await look({ ...styled('src/', '-', '.ts'), [path]: content });
  expect(others).toEqual([{ path, tool }]);
  expect(config).toEqual({ extends: ['recommended'] });
});

test('a dependency, a script and the rules of Prometheus are no configs', async () => {
  const { others } = await look({
    'package.json': '{"devDependencies": {"felino": "1.0.0"}}',
    ...filled('run-ls-lint.sh', 'alerts.rules.yml'),
  });
  expect(others).toEqual([]);
});

test.each([
  [{ 'legal/terms-1.0.md': TERMS, 'legal/terms-1.1.md': TERMS }, 'legal/terms-{edition}.md'],
  [{ 'privacy-policy.md': '---\nversion: 2.1.0\n---\nText.\n' }, 'privacy-policy.md'],
  [{ 'Acme-1.0.0.md': '# Acme License 1.0.0\n' }, 'Acme-{edition}.md'],
  [{ 'terms/1e.md': TERMS }, undefined],
  [{ 'docs/v2.1/privacy-policy.md': TERMS, 'releases/1.2.3.md': 'Text.\n' }, undefined],
  [{ 'licenses/acme-1.0.md': '# Acme License 1.0\n\nYou agree.\n' }, undefined],
])('documents among %j', async (files, pattern) => {
  const { config, offers } = await look(files);
  expect(config.documents).toEqual(pattern && [{ files: pattern, scheme: 'numbered' }]);
  expect(offers).toEqual([]);
});

test.each([
  [filled('terms-2023-12-01.md', 'terms-2024-03-01.md', 'terms-Jan-2024.md'), []],
  [filled('terms-2024-03-01.md', 'terms.md', 'archive/terms-of-use.md'), ['terms.md']],
  [filled('de/terms-of-use.md', 'en/terms-of-use.md', 'fr/eula.md'), ['en/terms-of-use.md', 'fr/eula.md']],
  [{ 'CSA.md': '# Cloud Service Agreement\r\n', 'help.md': '# Privacy policy settings\n' }, ['CSA.md']],
  [{ 'site/terms.md': Buffer.from(`\ufeff${TERMS}`, 'utf16le') }, ['site/terms.md']],
  [filled('docs/terms.md', 'docs/retry-policy.md', 'blog/new-privacy-policy.md', 'LICENSE.md'), []],
  [{ 'text/0736-policy.md': TERMS, 'docs/privacy.md': 'Hide a field by using a module.\n' }, []],
])('offers: case %#', async (files, paths) => {
  expect((await look(files)).offers).toEqual(paths.map((path) => ({ path })));
});

test('a text that has a date gets an entry, and is not offered 1e', async () => {
  const { config, offers } = await look({
    ...filled('terms-2024-03-01.md'),
    'sla.md': 'Updated: March 2, 2020\n\nText.\n',
  });
  expect([config.documents, offers]).toEqual([
    [
      { files: 'terms-{edition}.md', scheme: 'dated' },
      { files: 'sla.md', scheme: 'dated' },
    ],
    [],
  ]);
});

test('each document has an entry', async () => {
  const { config, counts } = await look({
    ...filled('eula-1.0.md', 'eula-1.0.txt', 'eula-2.0.md', 'sla/1.0.md'),
    'dpa.md': '---\nversion: 1.0.0\n---\nText.\n',
    'msa.md': '---\nversion: 1.0.0\n---\nText.\n',
  });
  expect(config.documents.map(({ files }) => files)).toEqual([
    ['eula-{edition}.md', 'eula-{edition}.txt'],
    'sla/{edition}.md',
    'dpa.md',
    'msa.md',
  ]);
  expect(counts).toMatchObject({ documents: 4, editions: 5, copies: 6 });
});

test('five texts are offered, and the rest counted', async () => {
  const { offers, unoffered } = await look(filled(...[...'abcdefg'].map((name) => `${name}/eula.md`)));
  expect([offers.length, unoffered]).toEqual([5, 2]);
});

test('an offer that would fail gives its reason', async () => {
  expect((await look({ 'terms.md': '---\ntitle: [\n---\nText.\n' })).offers).toEqual([
    { path: 'terms.md', refusal: expect.stringContaining('The front matter of terms.md cannot be added to') },
  ]);
});
