import { isAuxiliaryPath } from '../../../documents/auxiliary-paths.js';
import { detectLanguageByExtension, isManifest } from '../../../rules/api/conditions/ecosystems.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import type { Suggestion } from './suggestion.js';

/** `extension` identifies the files whose names the preset checks. */
const ECOSYSTEMS = [
  { preset: 'node@1', label: 'Node', managers: ['npm'], languages: ['javascript', 'typescript'] },
  { preset: 'python@1', label: 'Python', managers: ['pip'], languages: ['python'], extension: '.py' },
  { preset: 'go@1', label: 'Go', managers: ['go'], languages: ['go'] },
  { preset: 'rust@1', label: 'Rust', managers: ['cargo'], languages: ['rust'], extension: '.rs' },
  { preset: 'java@1', label: 'Java', managers: ['maven', 'gradle'], languages: ['java'], extension: '.java' },
];

/** This matches the manifests in the folders where monorepo@1 looks for packages. */
const PACKAGE = /^(?:apps|crates|libs|packages|services)\/[^/]+\/(?:package\.json|Cargo\.toml)$/;

/**
 * Suggests a preset for each language that has both a manifest and code in the repository. Also returns the extensions
 * of the files whose names those presets check.
 */
export function suggestPresets(paths: readonly string[]): {
  presets: Suggestion[];
  coveredExtensions: string[];
} {
  const top = paths.filter((path) => !path.includes('/'));
  const used = ECOSYSTEMS.flatMap((ecosystem) => {
    const manifest = top.find((path) => ecosystem.managers.some((manager) => isManifest(path, manager)));
    const isCode = (path: string): boolean =>
      ecosystem.languages.includes(detectLanguageByExtension(path) ?? '') && !isAuxiliaryPath(path);
    return manifest !== undefined && paths.some(isCode) ? { ...ecosystem, manifest } : [];
  });
  const packages = paths.filter((path) => PACKAGE.test(path)).length;
  return {
    presets: [
      ...used.map(({ preset, label, manifest }) =>
        createPresetSuggestion(preset, `There is a ${manifest}.`, label),
      ),
      ...(packages > 1
        ? [createPresetSuggestion('monorepo@1', `There are ${formatCount(packages, 'package')}.`, 'them')]
        : []),
    ],
    coveredExtensions: used.flatMap(({ extension }) => extension ?? []),
  };
}

function createPresetSuggestion(preset: string, evidence: string, subject: string): Suggestion {
  const reason = `${evidence} "editionlint explain ${preset}" shows the rules for ${subject}.`;
  return { section: 'extends', preset, reason };
}
