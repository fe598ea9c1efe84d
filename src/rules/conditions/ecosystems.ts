// Which programming languages and package managers a repository uses, by the names of its files.

import { weaklyMemoised } from '../../collections.js';
import type { Files } from '../../files/model.js';
import { baseName, extensionOf } from '../../naming/parts.js';

/** The names are those that GitHub shows, in lower case. */
const EXTENSIONS: Record<string, string> = {
  c: 'c',
  'c#': 'cs',
  'c++': 'cc cpp cxx hh hpp hxx',
  clojure: 'clj cljc cljs',
  css: 'css',
  dart: 'dart',
  elixir: 'ex exs',
  erlang: 'erl hrl escript',
  'f#': 'fs fsx',
  go: 'go',
  groovy: 'groovy',
  haskell: 'hs',
  hcl: 'hcl tf',
  html: 'htm html',
  java: 'java',
  javascript: 'cjs js jsx mjs',
  julia: 'jl',
  kotlin: 'kt kts',
  lua: 'lua',
  'objective-c': 'm',
  ocaml: 'ml mli',
  perl: 'pl pm',
  php: 'php',
  powershell: 'ps1 psm1',
  python: 'py pyi',
  r: 'r',
  ruby: 'gemspec podspec rake rb',
  rust: 'rs',
  scala: 'scala',
  shell: 'bash sh zsh',
  swift: 'swift',
  typescript: 'cts mts ts tsx',
  vue: 'vue',
  zig: 'zig',
};

/** What a repository holds for others, for its readers or for its tools says nothing of its own language. */
const NOT_ITS_OWN =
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

export const LANGUAGES = Object.keys(EXTENSIONS);
export const PACKAGE_MANAGERS = Object.keys(MANIFESTS);

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, all]) =>
    all.split(' ').map((each) => [`.${each}`, language]),
  ),
);

export function languageOf(path: string): string | undefined {
  return BY_EXTENSION.get(extensionOf(baseName(path)).toLowerCase());
}

export function ownLanguageOf(path: string): string | undefined {
  return NOT_ITS_OWN.test(path) ? undefined : languageOf(path);
}

export function isManifest(path: string, packageManager: string): boolean {
  return !path.includes('/') && MANIFESTS[packageManager]?.test(path) === true;
}

export const languagesOf = weaklyMemoised(async (files: Files) => {
  const own = files.entries('files').flatMap(({ path }) => (NOT_ITS_OWN.test(path) ? [] : path));
  const found = new Set(own.flatMap((path) => languageOf(path) ?? []));
  const scripts = own.filter(
    (path) => extensionOf(baseName(path)) === '' && files.attributes(path).executable,
  );
  await files.inspect(scripts, (batch) => {
    for (const file of batch) {
      const program = INTERPRETER.exec(file.text() ?? '')?.[1];
      if (program) found.add(program === 'node' ? 'javascript' : program.replace(/.*sh$/, 'shell'));
    }
  });
  return found;
});

/** Those with a manifest or lock file in the root. */
export const packageManagersOf = weaklyMemoised((files: Files) => {
  const names = files.entries('files').filter(({ path }) => !path.includes('/'));
  return new Set(PACKAGE_MANAGERS.filter((each) => names.some(({ path }) => isManifest(path, each))));
});
