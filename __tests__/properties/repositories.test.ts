import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { lint } from '../../src/linter/lint.js';
import { formatLocation, type Finding } from '../../src/shared/finding.js';
import { planFixes } from '../../src/linter/fix/plan.js';
import { collectAncestorFolders } from '../../src/shared/paths.js';
import { memoryRepository } from '../support/repository.js';
import { configOf, named } from '../support/memory.js';
import { holds } from '../support/properties.js';
import { folder } from '../support/sandbox.js';
import { CONFIG, SIMPLE_CONDITION, TURNED_BY } from './arbitraries/configs.js';
import { ODD_REPOSITORY, REPOSITORY } from './arbitraries/repositories.js';
import { soundRun } from './invariants.js';

const shown = ({ level, rule, location, message }: Finding) =>
  `${level} ${rule} ${formatLocation(location)} ${message}`;

test('any names and texts give findings that lie within them, and valid SARIF', async () => {
  const rules = new Set();
  const property = fc.asyncProperty(ODD_REPOSITORY, CONFIG, async ({ files, ...past }, settings) => {
    const { result } = await soundRun(files, configOf(JSON.stringify(settings)), past);
    for (const { rule } of result.findings) rules.add(rule);
  });
  await holds(property, 20);
  expect(rules.size).toBeGreaterThan(15);
});

test('a run on the change finds what a run on everything finds in the change', async () => {
  const counts = { inside: 0, outside: 0 };
  const property = fc.asyncProperty(REPOSITORY, CONFIG, async ({ files, ...past }, settings) => {
    const [repository, config] = [memoryRepository(files, past), configOf(JSON.stringify(settings))];
    const findings = async (changed: boolean) =>
      (await lint(repository, config, { changed, paths: [] })).result.findings;
    const paths = [...repository.change.files.keys()];
    const touched = new Set([...paths, ...collectAncestorFolders(paths)]);
    const all = await findings(false);
    const inside = all.filter(
      (finding) =>
        finding.ofRun || [finding, ...finding.related].some(({ location }) => touched.has(location.path)),
    );
    expect((await findings(true)).map(shown)).toEqual(inside.map(shown));
    counts.inside += inside.length;
    counts.outside += all.length - inside.length;
  });
  await holds(property, 18);
  expect(Math.min(counts.inside, counts.outside)).toBeGreaterThan(20);
});

test('a finding that the change causes by turning a condition is in its scope', async () => {
  let turned = 0;
  const property = fc.asyncProperty(
    REPOSITORY,
    SIMPLE_CONDITION,
    fc.boolean(),
    async (past, condition, negated) => {
      const rules = {
        content: { paths: '**/*', require: '^never$', when: negated ? { not: condition } : condition },
      };
      const config = configOf(JSON.stringify({ extends: [], rules }));
      const flagged = async (files, base?, changed = false) => {
        const { result } = await lint(memoryRepository(files, { base }), config, {
          changed,
          paths: [],
        });
        return result.findings.map(({ location }) => location.path);
      };
      const { base, files } = past;
      const [before, now] = [await flagged(base), await flagged(files)];
      const untouched = (path: string) => base[path] === files[path];
      const caused = now.filter((path) => untouched(path) && !before.includes(path));
      expect((await flagged(files, base, true)).filter(untouched)).toEqual(caused);
      turned += caused.length;
    },
  );
  // Few repositories turn a condition by chance. Each of these does, to one side or the other.
  const base = named('docs/notes.txt');
  const examples = TURNED_BY.flatMap(([condition, signs]) =>
    [false, true].map((negated) => [{ base, files: { ...base, ...signs } }, condition, negated]),
  );
  await holds(property, 25, examples);
  expect(turned).toBeGreaterThanOrEqual(TURNED_BY.length);
});

async function fixed(files, past, config, changed: boolean) {
  // Only a name that is on the disk is changed.
  const root = { folder: folder(named(...Object.keys(files))) };
  const opened = { repository: memoryRepository(files, past), config, root, prefix: '' };
  const { draft, notices } = await planFixes(opened, { changed, paths: [] });
  rmSync(root.folder, { recursive: true });
  expect(notices.filter(({ level }) => level === 'warning')).toEqual([]);
  const after = [];
  for await (const { path, bytes } of draft.read(draft.paths))
    after.push([path, Buffer.from(bytes).toString()]);
  return { draft, after: Object.fromEntries(after) };
}

test('fixes settle, and lose no file', async () => {
  const made = { renames: 0, edits: 0 };
  // Windows cannot hold the odd names.
  const repositories = process.platform === 'win32' ? REPOSITORY : fc.oneof(REPOSITORY, ODD_REPOSITORY);
  const property = fc.asyncProperty(
    repositories,
    CONFIG,
    fc.boolean(),
    async ({ files, ...past }, settings, changed) => {
      const config = configOf(JSON.stringify(settings));
      const { draft, after } = await fixed(files, past, config, changed);
      expect((await fixed(after, past, config, changed)).after).toEqual(after);

      for (const path of draft.removed) expect(path).toMatch(/\.bak(?:\/|$)/);
      const kept = Object.keys(files).filter((path) => !draft.removed.has(path));
      expect(Object.keys(after)).toHaveLength(kept.length + draft.created.size);
      for (const path of kept.filter((each) => !draft.edited.has(each)))
        expect(after[draft.presentPath(path)]).toBe(files[path]);
      expect(
        Object.keys(after).filter((path) => collectAncestorFolders(Object.keys(after)).has(path)),
      ).toEqual([]);
      made.renames += draft.renames.length;
      made.edits += draft.edited.size;
    },
  );
  await holds(property, 25);
  expect(Math.min(made.renames, made.edits)).toBeGreaterThan(3);
});
