// This module maps alint's bundled rulesets to our closest presets.

import { parseData } from '../../parse.js';
import { findPreset } from '../../presets/index.js';
import { UntranslatableError, type ImportKeyPath, type Translation } from '../translation.js';
import type { AlintItem, AlintConfig } from './model.js';

const PRESETS: Partial<Record<string, string[]>> = {
  'oss-baseline': ['open-source@1', 'hygiene@1'],
  rust: ['rust@1'],
  node: ['node@1'],
  python: ['python@1'],
  go: ['go@1'],
  java: ['java@1'],
  monorepo: ['monorepo@1'],
  'monorepo/cargo-workspace': ['monorepo@1'],
  'monorepo/pnpm-workspace': ['monorepo@1'],
  'monorepo/yarn-workspace': ['monorepo@1'],
  'hygiene/lockfiles': ['monorepo@1'],
  'hygiene/no-tracked-artifacts': ['hygiene@1'],
  'docs/adr': ['decision-records@1'],
  'ci/github-actions': ['github-workflows@1'],
  'compliance/reuse': ['reuse@1'],
  'compliance/apache-2': ['apache-2.0@1'],
};

/** This table maps each of our preset rules to the ids of the alint rules that do the same job. */
const COUNTERPARTS: Record<string, RegExp> = {
  'open-source/readme': /^oss-readme-exists$/,
  'open-source/licence': /^oss-license-exists$/,
  'open-source/security': /^oss-security-policy-exists$/,
  'open-source/code-of-conduct': /^oss-code-of-conduct-exists$/,
  'open-source/not-empty': /^oss-(?:license-non-empty|readme-non-stub|security-policy-non-empty)$/,
  'hygiene/merge-markers': /^oss-no-merge-conflict-markers$/,
  'hygiene/hidden-characters': /^oss-no-bidi-controls$/,
  'hygiene/trailing-space': /^oss-no-trailing-whitespace$/,
  'hygiene/final-newline': /^oss-final-newline$/,
  'hygiene/leftovers': /^hygiene-no-(?:macos-junk|windows-junk|editor-backups)$/,
  'hygiene/caches': /^hygiene-no-(?:node-modules|python-cache)$/,
  'hygiene/secrets': /^hygiene-no-env-files$/,
  'hygiene/large-files': /^hygiene-no-huge-files$/,
  'github-workflows/permissions': /^gha-workflow-contents-read$/,
  'github-workflows/pinned-actions': /^gha-pin-actions-to-sha$/,
  'github-workflows/name': /^gha-workflow-has-name$/,
  'monorepo/readme': /^(?:monorepo-packages-have|\w+-workspace-member-has)-readme$/,
  'monorepo/package-name': /^(?:pnpm|yarn)-workspace-member-declares-name$/,
  'monorepo/crate-name': /^cargo-workspace-member-declares-name$/,
  'monorepo/unique-names': /^monorepo-unique-package-names$/,
  'monorepo/lock-files': /^lockfiles-no-nested-/,
  'decision-records/names': /^adr-filename-pattern$/,
  'decision-records/status': /^adr-has-status-section$/,
  'decision-records/context': /^adr-has-context-section$/,
  'decision-records/decision': /^adr-has-decision-section$/,
  'node/lock-file': /^node-has-lockfile$/,
  'node/version': /^node-engine-or-nvmrc$/,
  'node/modules': /^node-no-tracked-node-modules$/,
  'node/build-output': /^node-no-tracked-dist$/,
  'python/manifest': /^python-manifest-exists$/,
  'python/project-name': /^python-pyproject-declares-name$/,
  'python/version': /^python-pyproject-declares-requires-python$/,
  'python/module-names': /^python-module-snake-case$/,
  'go/module': /^go-mod-declares-module-path$/,
  'go/version': /^go-mod-declares-go-version$/,
  'go/sums': /^go-sum-exists$/,
  'go/hidden-characters': /^go-sources-no-bidi$/,
  'rust/lock-file': /^rust-cargo-lock-exists$/,
  'rust/version': /^rust-toolchain-pinned$/,
  'rust/build-output': /^rust-no-tracked-target$/,
  'rust/module-names': /^rust-sources-snake-case$/,
  'rust/hidden-characters': /^rust-sources-no-bidi$/,
  'java/build-file': /^java-manifest-exists$/,
  'java/wrapper': /^java-build-wrapper-committed$/,
  'java/build-output': /^java-no-tracked-(?:target|build)$/,
  'java/compiled-files': /^java-no-class-files$/,
  'java/class-names': /^java-sources-pascal-case$/,
  'reuse/licences': /^reuse-licenses-dir-exists$/,
  'reuse/identifier': /^reuse-source-has-spdx-identifier$/,
  'reuse/copyright': /^reuse-source-has-copyright-text$/,
  'apache-2.0/licence': /^apache-2-license-text-present$/,
  'apache-2.0/notice': /^apache-2-notice-file-exists$/,
  'apache-2.0/headers': /^apache-2-source-has-license-header$/,
};

/** The fact that each bundled ruleset defines, which a config's own rules may use. */
const FACTS: Partial<Record<string, Record<string, unknown>>> = {
  rust: { id: 'has_rust', any_file_exists: '**/Cargo.toml' },
  node: { id: 'has_node', any_file_exists: '**/package.json' },
  python: { id: 'has_python', any_file_exists: '**/{pyproject.toml,setup.py,setup.cfg,requirements.txt}' },
  go: { id: 'has_go', any_file_exists: '**/go.mod' },
  java: {
    id: 'has_java',
    any_file_exists: '**/{pom.xml,{build,settings}.gradle,{build,settings}.gradle.kts}',
  },
  'monorepo/cargo-workspace': {
    id: 'is_cargo_workspace',
    file_content_matches: { paths: 'Cargo.toml', pattern: '(?m)^\\[workspace\\]' },
  },
  'monorepo/pnpm-workspace': { id: 'is_pnpm_workspace', any_file_exists: 'pnpm-workspace.{yaml,yml}' },
  'monorepo/yarn-workspace': {
    id: 'is_yarn_workspace',
    file_content_matches: { paths: 'package.json', pattern: '"workspaces"' },
  },
};

/** Finds the rule in `presets` that does the job of the alint rule `id`. */
export function findPresetCounterpart(id: string, presets: readonly string[]): string | undefined {
  return presets.flatMap(listPresetRules).find((ours) => COUNTERPARTS[ours]?.test(id));
}

/**
 * Adds the presets for `alint://bundled/NAME@v1`. `kept` has the ids under `only`, and `dropped` those under `except`.
 */
export function translateBundledRuleset(
  url: string,
  { kept, dropped }: { kept: string[]; dropped: string[] },
  translation: Translation,
  keyPath: ImportKeyPath,
): Partial<AlintConfig> {
  const name = url.replace(/^alint:\/\/bundled\/|@.*$/g, '');
  const presets = Object.hasOwn(PRESETS, name) ? PRESETS[name] : undefined;
  if (!presets) throw new UntranslatableError('no preset is near it');
  const added = presets.filter((each) => !translation.presets.includes(each));
  translation.presets.push(...added);
  translation.remarks.push({
    keyPath,
    text: `became ${presets.join(' and ')}, whose rules differ a little and have other ids`,
  });

  const toOurIds = (ids: readonly string[]): (string | undefined)[] =>
    ids.map((id) => findPresetCounterpart(id, presets));
  const off = added
    .flatMap(listPresetRules)
    .filter((id) => toOurIds(dropped).includes(id) || (kept.length > 0 && !toOurIds(kept).includes(id)));
  translation.rules.push(...off.map((id) => ({ id, keyPath, settings: { level: 'off' } })));
  for (const id of kept.filter((each) => !findPresetCounterpart(each, presets))) {
    translation.omissions.push({ keyPath, reason: `no rule of the presets does the job of ${id}` });
  }
  const fact = FACTS[name];
  return { facts: new Map<string, AlintItem>(fact ? [[String(fact.id), { keys: fact, keyPath }]] : []) };
}

function listPresetRules(preset: string): string[] {
  return Object.keys((parseData(preset, findPreset(preset)?.text ?? '').data as { rules: object }).rules);
}
