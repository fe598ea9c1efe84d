import { createProseMasker } from '../../src/documents/versions/masking.js';
import { createVersionOpener } from '../../src/documents/versions/version.js';
import { createSourceCache } from '../../src/text/source-file.js';
import { lint } from '../../src/linter/lint.js';
import { configure } from '../../src/config/configure.js';
import { parseConfig } from '../../src/config/parse.js';
import { findPreset } from '../../src/config/presets/index.js';
import { formatLocation } from '../../src/shared/finding.js';
import { memoryRepository, type Files } from './repository.js';
import { RULES } from '../../src/rules/index.js';

// A run imports these on demand and all at once. Jest cannot link two modules at once that share a dependency.
import '../../src/rules/edition/edition-divergence/differences.js';
import '../../src/rules/edition/edition-translation/compare.js';
import '../../src/rules/text/section-number/detect.js';
import '../../src/rules/text/section-reference/cross-references.js';
import '../../src/rules/text/term-definition/terms.js';
import '../../src/rules/text/unfilled-blank/detect.js';
import '../../src/text/source-text.js';

export interface Setting {
  files: Files;
  /** The files before the change. */
  base?: Files;
  tags?: string[];
  /** The files at some tags. */
  tagged?: Record<string, Files>;
  /** The paths on other branches. */
  branches?: Record<string, string[]>;
  release?: string;
  prerelease?: boolean;
  config?: string;
  changed?: boolean;
}

export function configOf(config?: string) {
  const ids = RULES.map(({ id }) => id);
  const own = config === undefined ? [] : [parseConfig('.editionlint.yml', config, ids)];
  const presets = own.flatMap(({ settings }) => settings.extends.flatMap((name) => findPreset(name) ?? []));
  const layers = [...presets.map(({ name, text }) => parseConfig(name, text, ids)), ...own];
  return configure(layers, RULES);
}

export async function checkFiles({
  files,
  base,
  tags,
  tagged,
  branches,
  release,
  prerelease,
  config,
  changed = false,
}: Setting) {
  const repository = memoryRepository(files, { base, tags, tagged, branches });
  const { result } = await lint(repository, configOf(config), {
    changed,
    paths: [],
    baseline: true,
    release: release === undefined ? undefined : { tag: release, prerelease },
  });
  return result;
}

/** Files as they lie beside a config that is imported. */
export const beside = (files: Record<string, string>) => ({
  read: (path: string) => (Object.hasOwn(files, path) ? files[path] : undefined),
  paths: async () => Object.keys(files).sort(),
});

/** Files at these paths. They are empty, but for a word in each text that may be an edition. */
export const named = (...paths: string[]) =>
  Object.fromEntries(
    paths.map((path) => [path, /\d(?:e|\.\d).*\.(?:md|txt|html)$/i.test(path) ? 'Text.\n' : '']),
  );

export const matter = (...lines: string[]) => `---\n${lines.join('\n')}\n---\n`;

/** Runs a table of small repositories. A finding shows its level only where that is not the rule's own. */
export function ruleCases(rule, cases: (Setting & { name: string; finds: string[]; help?: string[] })[]) {
  test.each(cases)(`${rule.id}: $name`, async ({ finds, help, ...setting }) => {
    const result = await checkFiles(setting);
    // Silence counts only if there was something to check.
    if (finds.length === 0)
      expect(result.counts.copies + result.counts.names + result.counts.policies).toBeGreaterThan(0);
    const findings = result.findings.filter((finding) => finding.rule === rule.id);
    const lines = findings.map(
      ({ location, level, message }) =>
        `${formatLocation(location)} ${level === (rule.level ?? 'error') ? '' : `(${level}) `}${message}`,
    );
    expect(lines).toEqual(finds);
    if (help) expect(findings.map((finding) => finding.help)).toEqual(help);
  });
}

/** The same for a kind: `rule` holds its settings, and `config` any other lines. */
export function kindCases(kind: string, cases) {
  ruleCases(
    { id: kind },
    cases.map(({ rule, config = '', ...rest }) => ({
      ...rest,
      config: `${config}\nrules: ${JSON.stringify({ [kind]: rule })}`,
    })),
  );
}

/** A case about one text, whose paragraphs are parted by "|". What it finds is given without the path. */
export function text(name: string, paragraphs: string, finds: string[] = [], ending = 'md') {
  const path = `t/1e.${ending}`;
  const files = { [path]: `${paragraphs.replaceAll(' | ', '\n\n')}\n` };
  return { name, files, finds: finds.map((each) => `${path}:${each}`) };
}

/** Runs a table of a kind's settings, each with a part of the message by which it is refused. */
export function refusals(kind: string, cases: [settings: object, message: string][]) {
  test.each(cases)(`${kind} refuses %j`, async (settings, message) => {
    const config = `rules: ${JSON.stringify({ [kind]: settings })}`;
    const error = await checkFiles({ files: {}, config }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'SetupError', message: expect.stringContaining(message) });
    expect(error.message).toMatch(/^\.editionlint\.yml:1:\d+: /);
  });
}

/** A working file in Markdown. */
export const versionOf = (text: string) =>
  createVersionOpener(
    configOf(),
    createSourceCache(),
    createProseMasker([], []),
    async () => new Set(),
  )({ path: 'a.md', bytes: Buffer.from(text) }, true, { readBeside: async () => undefined });
