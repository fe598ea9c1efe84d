import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import { LAYERS, layers } from '../scripts/eslint-layers.js';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(\s*(?:\/\*.*?\*\/ )?)'(\.[^']+)\.js'/g)].map(
    ([, path]) => join(dirname(file), `${path}.ts`),
  );

test('every module is reached from the bundle, and none imports itself by way of others', () => {
  const [done, cycles] = [new Set(), []];
  const visit = (file, way) => {
    if (way.includes(file)) cycles.push(way.slice(way.indexOf(file)).map((each) => relative(SOURCE, each)));
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...way, file]);
      done.add(file);
    }
  };
  visit(join(SOURCE, 'bundle.ts'), []);
  expect(cycles).toEqual([]);
  const modules = readdirSync(SOURCE, { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name));
  expect(modules.filter((name) => !done.has(join(SOURCE, name)))).toEqual([]);
});

test('src/ holds the layers and the entries, and the tests of a module lie in its layer', () => {
  expect(readdirSync(SOURCE).sort()).toEqual([...LAYERS, 'bundle.ts', 'index.ts'].sort());
  const folders = readdirSync(join(SOURCE, '../__tests__')).filter((name) => !name.endsWith('.ts'));
  const acrossLayers = ['e2e', 'slow', 'limits', 'properties', 'support', 'fixtures'];
  expect(folders.sort()).toEqual([...LAYERS, ...acrossLayers].sort());
});

test.each([
  ['text/a.ts', "import { a } from '../shared/a.js';", undefined],
  ['index.ts', "export { a } from './hosts/a.js';", undefined],
  [
    'text/a.ts',
    "import type { A } from '../config/a.js';",
    'text/ may not import config, which is above it.',
  ],
  ['text/a.ts', "await import('../linter/a.js');", 'text/ may not import linter, which is above it.'],
  ['text/a.ts', "type A = import('../hosts/a.js').A;", 'text/ may not import hosts, which is above it.'],
  ['hosts/a.ts', "export * from '../index.js';", 'hosts/ may not import index.js, which is above it.'],
  ['utils/a.ts', "import { a } from '../shared/a.js';", 'src/utils/ is not one of the layers.'],
  ['text/a.ts', "import type { A } from '../repository/a.js';", undefined],
  ['text/a.ts', "import { a } from '../repository/a.js';", 'text/ may import only types from repository/.'],
  [
    'rules/text/a/index.ts',
    "import './b.js'; import '../parts-and-spans.js'; import '../../api/rule.js';",
    undefined,
  ],
  ['rules/text/a.ts', "import '../name/b.js';", 'rules/text/ may import only its own files and rules/api/.'],
  ['rules/text/a.ts', "import './tracked-changes.js';", 'A rule may not import another rule.'],
  ['rules/text/a.ts', "import './section-number/detect.js';", 'A rule may not import another rule.'],
])('ESLint on %s with %s', (file, code, message) => {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { local: { rules: { layers } } },
    rules: { 'local/layers': 'error' },
  };
  const messages = new Linter({ cwd: SOURCE }).verify(code, [config], join(SOURCE, file));
  expect(messages.map((each) => each.message)).toEqual(message ? [message] : []);
});

test('every path that docs/architecture.md names is in src/', () => {
  const page = readFileSync(join(SOURCE, '../docs/architecture.md'), 'utf8');
  const paths = Array.from(page.matchAll(/`(?!src\/|__tests__)([\w/-]+(?:\/|\.ts))`/g), ([, path]) => path);
  expect(paths.length).toBeGreaterThan(LAYERS.length);
  expect(paths.filter((path) => !existsSync(join(SOURCE, path)))).toEqual([]);
});
