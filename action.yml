name: editionlint
description: Holds your terms, policies and standards to their editions, versions and dates, on pull requests and at release.
branding:
  icon: book-open
  color: blue

inputs:
  path:
    description: The folder or file to report on, from the workspace.
    default: .
  config:
    description: The config file, from the workspace. By default the nearest one at or above `path`, if there is one.
  scope:
    description: '`changed`, `all`, or `auto`: changed on pull requests and merge queues, otherwise all.'
    default: auto
  base:
    description: The branch, tag or commit to compare with, or `none` to check the files as they are. By default it comes from the event.
  against:
    description: Further branches, or patterns such as release/*, whose numbers new members of sequences must not take.
  release:
    description: The tag to judge as a release, which need not exist yet. By default it comes from a tag push or a release.
  fail-on:
    description: 'The lowest level that fails the step: `error`, `warning`, `note` or `never`.'
    default: error
  sarif-file:
    description: Where to write the SARIF log, from the workspace.
    default: editionlint.sarif
  upload:
    description: 'Whether to upload the results to Code Scanning. It needs `security-events: write`.'
    default: 'false'
  upload-timeout:
    description: The seconds that the upload and the wait for its processing may take together.
    default: '120'
  category:
    description: The Code Scanning category. Give each run its own if a commit has several.
    default: editionlint
  annotations:
    description: Whether to annotate the files.
    default: 'true'
  comment:
    description: 'Whether to keep a comment with the summary on the pull request. It needs `pull-requests: write`.'
    default: 'false'
  suggest:
    description: 'Whether to offer fixes as suggested changes in a review of the pull request. It needs `pull-requests: write`.'
    default: 'false'
  allow-code:
    description: Whether to run the scripts and commands that the config names. A pull request can change them.
    default: 'false'
  token:
    description: Fetches the base and the tags, uploads, comments and suggests.
    default: ${{ github.token }}

outputs:
  sarif-file:
    description: The path of the SARIF log. Empty if nothing could be checked, so that an upload can be skipped.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  notes:
    description: The number of notes.
  editions:
    description: 'JSON: each new edition with its `document`, the `previous` edition and the `review` that it asks for.'
  redline-file:
    description: The path of an HTML page with the redline of each changed document or released edition. Empty if there is none.
  redline-docx:
    description: The path of a Word file with the same redline as tracked changes. Empty if there is none.
  edition:
    description: In a release, its edition as a code. Empty if the tag is no edition's.
  spelled:
    description: In a release, its edition in words.
  dotted:
    description: In a release, its edition in dotted notation.
  previous:
    description: In a release, the final edition before it, if there is one.
  prerelease:
    description: In a release, `true` if it is a draft or is marked as a prerelease, otherwise `false`.
  release-notes:
    description: In a release, the path of a Markdown file with the review advice, the exceptions and the redline.

runs:
  using: node24
  main: dist/action.js
