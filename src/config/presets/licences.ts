const SOURCE_FILE_SETTINGS = `paths: '**/*.{c,cc,cpp,cs,go,h,hpp,java,js,jsx,kt,mjs,php,py,rb,rs,scala,sh,swift,ts,tsx}'
    except: ['**/{vendor,third_party,build,dist,target,generated}', '**/*.min.js']
    allowEmpty: true`;

export const LICENCE_PRESETS = {
  'reuse@1': String.raw`
rules:
  reuse/licences:
    kind: presence
    paths: LICENSES/*
    message: There is no folder LICENSES with the text of each licence.
  reuse/identifier:
    kind: content
    level: warning
    ${SOURCE_FILE_SETTINGS}
    when: &unlisted { not: { exists: ['{path}.license', REUSE.toml, .reuse/dep5] } }
    require: 'SPDX-License-Identifier: *\S'
    message: '{path} has no line "SPDX-License-Identifier:" that names its licence.'
  reuse/copyright:
    kind: content
    level: warning
    ${SOURCE_FILE_SETTINGS}
    when: *unlisted
    require: 'SPDX-FileCopyrightText:|Copyright|©'
    message: '{path} has no line "SPDX-FileCopyrightText:" that names who holds its copyright.'
`,

  'apache-2.0@1': String.raw`
rules:
  apache-2.0/licence:
    kind: presence
    when: { not: { licence: Apache-2.0 } }
    paths: LICENSES/Apache-2.0.txt
    message: No licence file holds the text of the Apache License, Version 2.0.
  apache-2.0/notice:
    kind: presence
    level: warning
    paths: 'NOTICE{,.md,.txt}'
    message: There is no NOTICE file with the attributions that others must pass on.
  apache-2.0/headers:
    kind: content
    level: warning
    ${SOURCE_FILE_SETTINGS}
    firstLines: 25
    require: 'Apache License,?[\s#*/]+Version 2\.0|SPDX-License-Identifier:.*Apache-2\.0'
    message: '{path} does not begin with the notice of the Apache License.'
`,
};
