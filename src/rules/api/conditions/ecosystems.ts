// This file detects a repository's programming languages and package managers, mostly from file names.

import { groupBy } from '../../../shared/collections.js';
import { getBaseName, getExtension } from '../../../shared/paths.js';
import { findFormatByEnding } from '../../../text/formats/lookup.js';
import { FILE_FORMATS } from '../../../text/formats/records.js';
import type { Files } from '../files.js';
import type { ConditionEvidence } from './evidence.js';

/** Third-party code, build output, fixtures, docs and tool settings do not count towards a repository's languages. */
const NOT_OWN_CODE =
  /(?:^|\/)(?:\.[^/]+|vendors?|third[-_]?party|extern(?:al)?|dist|tests?\/fixtures|testdata)\/|^(?:docs?|examples?|samples?|demos?)\/|\.min\.(?:js|css)$/i;

const INTERPRETER = /^#!.*[/ ](node|perl|php|python|ruby|(?:ba|z)?sh)[\d.]*\b/;

const MANIFESTS: Record<string, RegExp> = {
  bun: /^bun\.lockb?$/,
  bundler: /^Gemfile$/,
  cargo: /^Cargo\.toml$/,
  cocoapods: /\.podspec$/,
  composer: /^composer\.json$/,
  cpan: /^(?:Makefile|Build)\.PL$/,
  cran: /^DESCRIPTION$/,
  go: /^go\.mod$/,
  gradle: /^build\.gradle(?:\.kts)?$/,
  ivy: /^ivy\.xml$/,
  maven: /^pom\.xml$/,
  mix: /^mix\.exs$/,
  npm: /^package\.json$/,
  nuget: /\.nuspec$/,
  pear: /^package\.xml$/,
  pip: /^(?:setup\.py|pyproject\.toml|requirements\.txt)$/,
  pnpm: /^pnpm-(?:lock|workspace)\.yaml$/,
  poetry: /^poetry\.lock$/,
  rubygems: /\.gemspec$/,
  swift: /^Package\.swift$/,
  uv: /^uv\.lock$/,
  yarn: /^yarn\.lock$/,
};

export const CONDITION_LANGUAGES = [
  ...new Set(FILE_FORMATS.flatMap(({ language }) => language ?? [])),
].sort();
export const PACKAGE_MANAGERS = Object.keys(MANIFESTS);

export function detectLanguageByExtension(path: string): string | undefined {
  return findFormatByEnding(getExtension(getBaseName(path)))?.language;
}

export function isManifest(path: string, packageManager: string): boolean {
  return !path.includes('/') && MANIFESTS[packageManager]?.test(path) === true;
}

/** Groups the repository's own files by language. */
async function groupByLanguage(files: Files): Promise<Map<string | undefined, string[]>> {
  const own = files.entries('files').flatMap(({ path }) => (NOT_OWN_CODE.test(path) ? [] : path));
  const found = groupBy(own, detectLanguageByExtension);
  const scripts = own.filter((path) => mayBeScript(path) && files.attributes(path).executable);
  await files.inspect(scripts, (batch) => {
    for (const file of batch) {
      const language = detectScriptLanguage(file.text() ?? '');
      if (!found.get(language)?.push(file.path)) found.set(language, [file.path]);
    }
  });
  return found;
}

/** Finds the evidence that the repository has code of its own in one of these languages. */
export async function findLanguageEvidence(
  wanted: readonly string[],
  files: Files,
): Promise<ConditionEvidence> {
  const code = await files.cached(groupByLanguage);
  const isWanted = (language = ''): boolean => wanted.includes(language);
  return {
    found: wanted.flatMap((language) => code.get(language) ?? []),
    couldMatch: (path) =>
      (mayBeScript(path) || isWanted(detectLanguageByExtension(path))) &&
      !NOT_OWN_CODE.test(path) &&
      !files.isIgnored(path),
    wouldMatch: (path, text) => isWanted(detectLanguageByExtension(path) ?? detectScriptLanguage(text)),
  };
}

function mayBeScript(path: string): boolean {
  return getExtension(getBaseName(path)) === '';
}

function detectScriptLanguage(text: string): string | undefined {
  const program = INTERPRETER.exec(text)?.[1];
  return program === 'node' ? 'javascript' : program?.replace(/.*sh$/, 'shell');
}

/** Returns the package managers that have a manifest or lock file in the root. */
export function findPackageManagers(files: Files): Set<string> {
  const names = files.entries('files').filter(({ path }) => !path.includes('/'));
  return new Set(PACKAGE_MANAGERS.filter((each) => names.some(({ path }) => isManifest(path, each))));
}
