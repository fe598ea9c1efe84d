import fc from 'fast-check';
import { stringify } from 'yaml';
import { importConfig } from '../../src/config/import/import.js';
import { beside, configOf } from '../support/memory.js';
import { holds } from '../support/properties.js';
import { CONFIG, mistaken, RARE_CONFIG } from './arbitraries/configs.js';
import { FORMATS } from './arbitraries/documents.js';
import { ALINT_CONDITION, IMPORTS } from './arbitraries/imports.js';
import { spoilt } from './arbitraries/text.js';
import { soundRun, unlessRefused } from './invariants.js';

const BASE = { 'terms/1e.md': '# Terms\n', 'adr/0001-a.md': '# 1. A\n', 'package.json': '{"name":"a"}' };
const FILES = {
  ...BASE,
  'adr/3-d.md': '---\nowner: them\n---\nYou must pay [Acme Ltd](gone.md). ',
  'docs/Read Me.md': '',
  'src/a.js': 'let a;\r\n',
  'src/b.bak': '',
};

const asYaml = (data: fc.Arbitrary<object>) => data.map((each) => stringify(each));
const miswritten = (sound: fc.Arbitrary<object>) =>
  fc.oneof({ arbitrary: asYaml(mistaken(sound)), weight: 4 }, spoilt(asYaml(sound), FORMATS.yaml.sign));

test('any config is run, or is refused with the place of each fault', async () => {
  const outcomes = { run: 0, refused: 0 };
  const property = fc.asyncProperty(miswritten(fc.oneof(CONFIG, CONFIG, RARE_CONFIG)), async (source) => {
    try {
      await soundRun(FILES, configOf(source), { base: BASE });
      outcomes.run++;
    } catch (error) {
      if (error.name !== 'SetupError') throw error;
      outcomes.refused++;
      for (const problem of error.problems) {
        const [, line, column] = /^\.editionlint\.yml:(\d+):(\d+): \S/.exec(problem) ?? [];
        expect([problem, column <= source.split('\n')[line - 1]?.length + 1]).toEqual([problem, true]);
      }
    }
  });
  await holds(property, 70);
  expect(Math.min(outcomes.run, outcomes.refused)).toBeGreaterThan(8);
});

test.each([
  ...Object.entries(IMPORTS).map(([name, sound]) => [name, '', miswritten(sound)] as const),
  ['.alint.yml', ' with conditions', asYaml(ALINT_CONDITION)],
])('any %s%s is refused, or becomes a config that runs', async (name, _, sources) => {
  let withRules = 0;
  const property = fc.asyncProperty(sources, async (source) => {
    // It extends itself, by way of the other.
    const around = beside({ ...FILES, 'other.yml': source });
    const imported = await unlessRefused('SetupError', () => importConfig(name, source, around));
    if (!imported) return;
    const config = configOf(imported.config);
    await soundRun(FILES, config, { base: BASE });
    withRules += Number(config.known.some(({ configured }) => configured));
  });
  await holds(property, 12);
  expect(withRules).toBeGreaterThan(1);
});
