export const BASELINE_FILE = '.editionlint-baseline.json';

/** The files that the Action leaves in the workspace, which a second run must not take for documents. */
export const REDLINE_FILE = 'editionlint-redline.html';

export const RELEASE_NOTES_FILE = 'editionlint-release-notes.md';
