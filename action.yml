name: editionlint
description: Checks the edition numbers of terms, policies and contracts, annotates the pull request, and writes SARIF.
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
    description: The branch, tag or commit to compare with. By default it comes from the event.
  fail-on:
    description: 'The lowest level that fails the step: `error`, `warning`, `note` or `never`.'
    default: error
  sarif-file:
    description: Where to write the SARIF log, from the workspace.
    default: editionlint.sarif
  category:
    description: The Code Scanning category. Give each run its own if a commit has several.
    default: editionlint
  annotations:
    description: Whether to annotate the files.
    default: 'true'
  token:
    description: Fetches the base and lists the tags.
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

runs:
  using: node24
  main: dist/action.js
