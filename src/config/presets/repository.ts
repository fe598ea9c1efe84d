const WORKFLOWS = "'.github/workflows/*.{yml,yaml}'";
const PACKAGES = "'{apps,crates,libs,packages,services}/*'";
const MANIFESTS = '{package.json,Cargo.toml,go.mod,pyproject.toml,pom.xml,build.gradle,build.gradle.kts}';

export const REPOSITORY_PRESETS = {
  'open-source@1': `
rules:
  open-source/readme:
    kind: presence
    level: warning
    paths: '{,.github/,docs/}README*'
    ignoreCase: true
    message: The repository has no README to say what it is for.
  open-source/licence:
    kind: presence
    level: warning
    paths: ['{,UN,*-}{LICENSE,LICENCE}*', 'COPYING*']
    ignoreCase: true
    message: The repository has no licence, so nobody else may use it.
  open-source/contributing:
    kind: presence
    level: note
    paths: '{,.github/,docs/}CONTRIBUTING*'
    ignoreCase: true
    message: The repository has no CONTRIBUTING file to say how to take part.
  open-source/code-of-conduct:
    kind: presence
    level: note
    paths: '{,.github/,docs/}CODE{_,-,}OF{_,-,}CONDUCT*'
    ignoreCase: true
    message: The repository has no code of conduct.
  open-source/security:
    kind: presence
    level: note
    paths: '{,.github/,docs/}SECURITY{,.*}'
    ignoreCase: true
    message: The repository has no SECURITY file to say where to report a weakness.
  open-source/not-empty:
    kind: properties
    level: warning
    paths: '{README,LICENSE,LICENCE,COPYING,SECURITY,CONTRIBUTING}{,.md,.rst,.txt}'
    forbid: empty
`,

  'hygiene@1': `
rules:
  hygiene/merge-markers:
    kind: hygiene
    forbid: merge-markers
  hygiene/hidden-characters:
    kind: hygiene
    level: warning
    forbid: bidi
    fix: false
  hygiene/trailing-space:
    kind: hygiene
    level: note
    except: ['**/*.{snap,svg,csv,map}', '**/*.min.*']
    forbid: trailing-space
  hygiene/final-newline:
    kind: hygiene
    level: note
    except: ['**/*.{diff,patch,snap,svg,map}', '**/*.min.*']
    finalNewline: true
  hygiene/leftovers:
    kind: presence
    level: warning
    paths: ['**/{.DS_Store,Thumbs.db,desktop.ini}', '**/{*~,~$*,._*}', '**/*.{bak,orig,rej,swo,swp}']
    for: files
    max: 0
  hygiene/caches:
    kind: presence
    paths: '**/{node_modules,__pycache__,.venv,.mypy_cache,.pytest_cache,.ruff_cache}'
    for: folders
    max: 0
  hygiene/secrets:
    kind: presence
    paths: ['**/.env{,.local,.*.local}', '**/id_{rsa,dsa,ecdsa,ed25519}']
    for: files
    max: 0
    message: '{path} is a file for passwords and keys, and must not be in the repository.'
  hygiene/large-files:
    kind: properties
    level: warning
    maxSize: 10 MB
  hygiene/portable-names:
    kind: name-portable
`,

  'github-workflows@1': String.raw`
rules:
  github-workflows/permissions:
    kind: data
    level: warning
    paths: ${WORKFLOWS}
    schema:
      anyOf:
        - required: [permissions]
        - properties: { jobs: { additionalProperties: { required: [permissions] } } }
    message: '{path} does not limit its token. Give the workflow, or each of its jobs, "permissions".'
  github-workflows/pinned-actions:
    kind: data
    level: warning
    paths: ${WORKFLOWS}
    query: '$.jobs.*.steps[*].uses'
    optional: true
    matches: '^(?:\./|actions/|github/)|@(?:sha256:)?[0-9a-f]{40,64}$'
    message: '{value} can be changed by its owner at any time. Pin it to a full commit id.'
  github-workflows/script-injection:
    kind: data
    paths: ${WORKFLOWS}
    query: '$.jobs.*.steps[*].run'
    optional: true
    matches: '/^(?!.*[$][{][{] *github\.(?:head_ref|event\.(?:(?:issue|pull_request|discussion|comment|review)\.(?:title|body)|pull_request\.head\.(?:ref|label)|head_commit\.message)) *[}][}])/s'
    message: This script has text in it that a stranger can write. Pass that text through "env".
  github-workflows/name:
    kind: data
    level: note
    paths: ${WORKFLOWS}
    query: $.name
`,

  'monorepo@1': `
rules:
  monorepo/readme:
    kind: partner
    level: warning
    paths: ${PACKAGES}
    for: folders
    when: { exists: '{path}/${MANIFESTS}' }
    partner: '{path}/README*'
    ignoreCase: true
    message: The package {path} has no README.
  monorepo/package-name:
    kind: data
    level: warning
    paths: '{apps,libs,packages,services}/*/package.json'
    query: $.name
  monorepo/crate-name:
    kind: data
    level: warning
    paths: crates/*/Cargo.toml
    query: $.package.name
  monorepo/unique-names:
    kind: name-unique
    level: warning
    paths: ${PACKAGES}
    for: folders
    when: { exists: '{path}/${MANIFESTS}' }
  monorepo/lock-files:
    kind: presence
    level: warning
    paths: '{apps,crates,libs,packages,services}/*/{package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock,bun.lockb,Cargo.lock,poetry.lock,uv.lock}'
    max: 0
    when: { exists: '{name}' }
    message: '{path} is a second lock file. The one in the top folder serves every package.'
`,
};
