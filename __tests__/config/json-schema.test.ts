import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { getSchemaUrl } from '../../src/shared/package-info.js';
import { PRESET_NAMES, findPreset } from '../../src/config/presets/index.js';
import { RULES } from '../../src/rules/index.js';
import { RULE_KINDS } from '../../src/rules/kinds.js';
import { configOf } from '../support/memory.js';
import { schemaText, validator } from '../support/schemas.js';

const PROJECT = new URL('../../', import.meta.url);
const text = (path: string) => readFileSync(new URL(path, PROJECT), 'utf8');
const schema = JSON.parse(schemaText('config'));
const faultsIn = validator(schema);

test('every config in the docs and the examples passes', () => {
  const paths = ['docs', 'examples'].flatMap((folder) =>
    readdirSync(new URL(folder, PROJECT), { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const shown = ['README.md', ...paths.filter((path) => path.endsWith('.md'))].flatMap((path) =>
    [...text(path).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, code]) => ({ path, data: parse(code) })),
  );
  const saved = paths
    .filter((path) => /\.editionlint\.\w+$/.test(path))
    .map((path) => ({ path, data: parse(text(path)) }));
  // The others are workflows, hooks and files of one rule.
  const configs = [...shown, ...saved].filter(({ data }) =>
    Object.keys(data ?? {}).some((key) => key in schema.properties),
  );
  expect(configs.length).toBeGreaterThan(RULE_KINDS.length);
  expect(configs.flatMap(({ path, data }) => faultsIn(data).map((place) => `${path} ${place}`))).toEqual([]);
});

test.each(PRESET_NAMES)('the preset %s passes, and so does a config that extends it', (name) => {
  expect(faultsIn(parse(findPreset(name).text))).toEqual([]);
  expect(faultsIn({ extends: [name, name.replace('@', '@v'), name.replace(/@1$/, '')] })).toEqual([]);
});

test.each([
  '# Nothing yet.',
  'rules:',
  'ignore: vendor/**',
  'maxFixSize: 2 mb',
  'rules: { hygiene: }',
  'rules: { hygiene: { kind: presence, paths: README.md, min: 1 } }',
  'rules: { presence: { paths: go.sum, when: { language: Go, not: { any: [{ branch: main }] } } } }',
  'rules: { data: { paths: a.json, query: $.a, equals: null } }',
  '{ extends: hygiene, rules: { hygiene/large-files: { maxSize: 50 MB }, hygiene/trailing-space: { except: } } }',
  'exceptions: [{ rule: edition-frozen, path: a.md, text: 12345678, reason: Withdrawn. }]',
])('like editionlint, it takes %s', (config) => {
  expect(() => configOf(config)).not.toThrow();
  expect(faultsIn(parse(config))).toEqual([]);
});

test.each([
  ['rule: {}', '/rule'],
  ['nested: yes', '/nested'],
  ['maxFixSize: large', '/maxFixSize'],
  ['documents: [{ file: a.md }]', '/documents/0/file'],
  ['documents: [{ files: a.md, notation: semver }]', '/documents/0/notation'],
  ['rules: [edition-gap]', '/rules'],
  ['rules: { edition-gap: warn }', '/rules/edition-gap'],
  ['rules: { unused-disable: false }', '/rules/unused-disable'],
  ['rules: { edition-gap: { severity: error } }', '/rules/edition-gap/severity'],
  ['rules: { edition-gap: { policy: [a] } }', '/rules/edition-gap/policy'],
  ['rules: { a: { kind: naming } }', '/rules/a/kind'],
  ['rules: { a: { kind: name-case, case: kebab, path: src } }', '/rules/a/path'],
  ['rules: { a: { kind: name-case, case: kebab, maxSize: 1 MB } }', '/rules/a/maxSize'],
  ['rules: { name-case: { case: kebab, for: directories } }', '/rules/name-case/for'],
  ['rules: { hygiene: { lineEnds: unix } }', '/rules/hygiene/lineEnds'],
  ['rules: { properties: { maxLines: many } }', '/rules/properties/maxLines'],
  ['rules: { sequence: { paths: adr, step: 0 } }', '/rules/sequence/step'],
  ['rules: { presence: { paths: a, fix: true } }', '/rules/presence/fix'],
  ['rules: { presence: { paths: a, when: { not: { exist: b } } } }', '/rules/presence/when/not/exist'],
  ['rules: { for-each: { paths: a, rules: [{ paths: b }] } }', '/rules/for-each/rules/0'],
  ['exceptions: [{ rule: edition-frozen, path: a.md, text: c41d09f2 }]', '/exceptions/0'],
])('like editionlint, it refuses %s', (config, place) => {
  expect(() => configOf(config)).toThrow(expect.objectContaining({ name: 'SetupError' }));
  expect(faultsIn(parse(config))).toContain(place);
});

test('a preset that does not exist is refused, and a file or an address is not', () => {
  expect(faultsIn({ extends: ['hygeine@1'] })).toContain('/extends/0');
  expect(faultsIn({ extends: ['./team', 'policy/team.yml', 'https://example.com/a#sha256-0'] })).toEqual([]);
});

test('every rule is offered, and every key has a description', () => {
  expect(Object.keys(schema.properties.rules.properties)).toEqual(
    [...RULES, ...RULE_KINDS].map(({ id }) => id),
  );
  const bare: string[] = [];
  const visit = (node: unknown, path: string): void => {
    if (typeof node !== 'object' || node === null) return;
    const {
      type,
      properties = {},
      required = [],
    } = node as { type?: unknown; properties?: object; required?: string[] };
    for (const [key, { description, $ref }] of Object.entries(
      String(type).includes('object') ? properties : {},
    )) {
      const shared = $ref && schema.definitions[$ref.split('/').at(-1)].description;
      if (!description && !shared && required.join() !== 'kind') bare.push(`${path}/${key}`);
    }
    // What stands under these only chooses among keys that are described elsewhere.
    for (const [key, inner] of Object.entries(node))
      if (key !== 'if' && key !== 'then') visit(inner, `${path}/${key}`);
  };
  visit(schema, '');
  expect(bare).toEqual([]);
});

test('the docs give its address', () => {
  expect(schema.$id).toBe(getSchemaUrl('config'));
  expect(text('docs/configuration.md')).toContain(`# yaml-language-server: $schema=${schema.$id}\n`);
});
