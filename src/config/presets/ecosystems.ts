// Each of these presets reports nothing in a repository that does not use its language.

const JAVA_BUILD = "'{pom.xml,build.gradle,build.gradle.kts,settings.gradle,settings.gradle.kts}'";

export const ECOSYSTEM_PRESETS = {
  'node@1': `
rules:
  node/lock-file:
    kind: presence
    level: warning
    when: { exists: package.json }
    paths: [package-lock.json, npm-shrinkwrap.json, pnpm-lock.yaml, yarn.lock, bun.lock, bun.lockb]
    message: There is no lock file, so two installs can differ.
  node/version:
    kind: presence
    level: note
    when:
      exists: package.json
      not: { contains: { paths: package.json, regex: '"(?:engines|devEngines|volta)"' } }
    paths: [.nvmrc, .node-version, .tool-versions, mise.toml]
    message: Nothing says which version of Node this needs. Add "engines" to package.json, or a .nvmrc.
  node/modules:
    kind: presence
    when: { exists: package.json }
    paths: ['**/node_modules', '!**/node_modules/*', '!**/{fixtures,__fixtures__}']
    for: folders
    max: 0
  node/build-output:
    kind: presence
    level: warning
    when: { exists: package.json }
    paths: ['**/{.next,.nuxt,.svelte-kit,.turbo,.nyc_output}']
    for: folders
    max: 0
`,

  'python@1': String.raw`
rules:
  python/manifest:
    kind: presence
    level: warning
    when: { exists: '{,src/}*/__init__.py' }
    paths: [pyproject.toml, setup.py, setup.cfg, requirements.txt, Pipfile]
    message: Nothing says what this Python code depends on. Add a pyproject.toml.
  python/project-name:
    kind: data
    level: warning
    when: { contains: { paths: pyproject.toml, regex: '^\[project\]' } }
    paths: pyproject.toml
    query: $.project.name
  python/version:
    kind: data
    level: note
    when: { contains: { paths: pyproject.toml, regex: '^\[project\]' } }
    paths: pyproject.toml
    query: $.project['requires-python']
  python/module-names:
    kind: name-case
    level: warning
    when: { exists: '{folder}/__init__.py' }
    paths: '**/*.py'
    case: snake
    fix: false
  python/compiled-files:
    kind: presence
    paths: ['**/__pycache__', '**/*.{pyc,pyo,egg-info}']
    max: 0
`,

  'go@1': String.raw`
rules:
  go/module:
    kind: content
    paths: go.mod
    require: '^module\s+\S'
    message: go.mod does not name its module.
  go/version:
    kind: content
    level: warning
    paths: go.mod
    require: '^go\s+\d'
    message: go.mod does not say which version of Go it needs.
  go/sums:
    kind: presence
    level: warning
    when: { contains: { paths: go.mod, regex: '^require\b' } }
    paths: go.sum
  go/hidden-characters:
    kind: hygiene
    paths: '**/*.go'
    forbid: bidi
    fix: false
`,

  'rust@1': `
rules:
  rust/lock-file:
    kind: presence
    level: warning
    when: { all: [{ exists: Cargo.toml }, { exists: '**/src/{main.rs,bin}' }] }
    paths: Cargo.lock
  rust/version:
    kind: presence
    level: note
    when:
      exists: Cargo.toml
      not: { contains: { paths: '**/Cargo.toml', regex: '^rust-version' } }
    paths: [rust-toolchain.toml, rust-toolchain]
    message: Nothing says which version of Rust this needs. Add "rust-version" to Cargo.toml, or a rust-toolchain.toml.
  rust/build-output:
    kind: presence
    when: { exists: '{folder}/Cargo.toml' }
    paths: '**/target'
    for: folders
    max: 0
  rust/module-names:
    kind: name-case
    level: warning
    paths: ['**/src/**/*.rs', '!**/src/bin']
    case: snake
    fix: false
  rust/hidden-characters:
    kind: hygiene
    paths: '**/*.rs'
    forbid: bidi
    fix: false
`,

  'java@1': `
rules:
  java/build-file:
    kind: presence
    level: warning
    when: { exists: src/main/java }
    paths: ${JAVA_BUILD}
  java/wrapper:
    kind: presence
    level: note
    when: { exists: ${JAVA_BUILD} }
    paths: [mvnw, gradlew]
    message: There is no mvnw or gradlew, so each developer builds with another version.
  java/build-output:
    kind: presence
    when: { exists: '{folder}/{pom.xml,build.gradle,build.gradle.kts}' }
    paths: '**/{target,.gradle}'
    for: folders
    max: 0
  java/compiled-files:
    kind: presence
    paths: ['**/*.class', '!**/src/test']
    for: files
    max: 0
  java/class-names:
    kind: name-case
    level: warning
    paths: ['**/*.java', '!**/{package,module}-info.java']
    case: pascal
    fix: false
`,
};
