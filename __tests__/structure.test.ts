import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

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
