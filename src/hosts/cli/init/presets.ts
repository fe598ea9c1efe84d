import { isManifest, detectLanguageByExtension } from '../../../rules/api/conditions/ecosystems.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { isAside } from './paths.js';
import type { Suggestion } from './suggestion.js';

/** `names` is the ending of the files whose names the preset judges. */
const ECOSYSTEMS = [
  { preset: 'node@1', label: 'Node', managers: ['npm'], languages: ['javascript', 'typescript'] },
  { preset: 'python@1', label: 'Python', managers: ['pip'], languages: ['python'], names: '.py' },
  { preset: 'go@1', label: 'Go', managers: ['go'], languages: ['go'] },
  { preset: 'rust@1', label: 'Rust', managers: ['cargo'], languages: ['rust'], names: '.rs' },
  { preset: 'java@1', label: 'Java', managers: ['maven', 'gradle'], languages: ['java'], names: '.java' },
];

/** Where monorepo@1 looks for packages. */
const PACKAGE = /^(?:apps|crates|libs|packages|services)\/[^/]+\/(?:package\.json|Cargo\.toml)$/;

/** The presets for the languages that have both a manifest and code here, and the endings whose names those judge. */
export function suggestPresets(paths: readonly string[]): { presets: Suggestion[]; judged: string[] } {
  const top = paths.filter((path) => !path.includes('/'));
  const used = ECOSYSTEMS.flatMap((ecosystem) => {
    const manifest = top.find((path) => ecosystem.managers.some((manager) => isManifest(path, manager)));
    const isCode = (path: string): boolean =>
      ecosystem.languages.includes(detectLanguageByExtension(path) ?? '') && !isAside(path);
    return manifest !== undefined && paths.some(isCode) ? { ...ecosystem, manifest } : [];
  });
  const packages = paths.filter((path) => PACKAGE.test(path)).length;
  return {
    presets: [
      ...used.map(({ preset, label, manifest }) => suggestion(preset, `There is a ${manifest}.`, label)),
      ...(packages > 1
        ? [suggestion('monorepo@1', `There are ${formatCount(packages, 'package')}.`, 'them')]
        : []),
    ],
    judged: used.flatMap(({ names }) => names ?? []),
  };
}

function suggestion(preset: string, seen: string, subject: string): Suggestion {
  const reason = `${seen} "editionlint explain ${preset}" shows the rules for ${subject}.`;
  return { section: 'extends', preset, reason };
}
