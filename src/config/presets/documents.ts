const RECORD_FOLDERS = '{,doc/,docs/,docs/architecture/}{adr,adrs,decisions}';

export const DOCUMENT_PRESETS = {
  'strict-editions@1': `
rules:
  edition-gap: error
  edition-stale: warning
  edition-understated: error
  edition-divergence: error
  section-number: error
  section-reference: error
  term-definition: error
  unfilled-blank: error
  tracked-changes: error
`,

  'decision-records@1': String.raw`
rules:
  decision-records/names:
    kind: name-pattern
    level: warning
    paths: '${RECORD_FOLDERS}/*.md'
    except: ['**/{README,readme,index}.md', '**/*template*']
    pattern: '{number:4d}-{title:kebab}.md'
  decision-records/numbers:
    kind: sequence
    paths: '${RECORD_FOLDERS}/*.md'
    pattern: '{number:d}-{title}.md'
    allow: [gaps]
  decision-records/status:
    kind: content
    level: note
    paths: '${RECORD_FOLDERS}/[0-9]*.md'
    require: '(?i)^[#*\- ]*status\b'
    message: '{path} does not give the status of the decision.'
  decision-records/context:
    kind: content
    level: note
    paths: '${RECORD_FOLDERS}/[0-9]*.md'
    require: '(?i)^#+ +context\b'
    message: '{path} has no section on the context of the decision.'
  decision-records/decision:
    kind: content
    level: note
    paths: '${RECORD_FOLDERS}/[0-9]*.md'
    require: '(?i)^##+ +decision\b'
    message: '{path} has no section that states the decision.'
`,

  'migrations@1': `
rules:
  migrations/numbers:
    kind: sequence
    paths: '**/{migrations,migration,migrate}/*'
    for: files
    pattern: ['{number:d}_{title}', '{number:d}-{title}', 'V{number:tiered}__{title}.sql']
    allow: [gaps, padding, titles]
    frozen: true
  migrations/way-back:
    kind: partner
    level: warning
    paths: '**/{migrations,migration,migrate}/{step}.up.sql'
    partner: '{folder}/{step}.down.sql'
    when: { exists: '{folder}/*.down.sql' }
`,
};
