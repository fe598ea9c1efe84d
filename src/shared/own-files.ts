export const BASELINE_FILE = '.editionlint-baseline.json';

/** The Action leaves this file and the next in the workspace, and a second run must not mistake them for documents. */
export const REDLINE_FILE = 'editionlint-redline.html';

export const RELEASE_NOTES_FILE = 'editionlint-release-notes.md';
