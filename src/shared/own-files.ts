export const BASELINE_FILE = '.editionlint-baseline.json';

/** The Action leaves this file and the next two in the workspace, and a second run must not mistake them for documents. */
export const REDLINE_FILE = 'editionlint-redline.html';

export const REDLINE_DOCX_FILE = 'editionlint-redline.docx';

export const RELEASE_NOTES_FILE = 'editionlint-release-notes.md';

/** The pages of an archive are named after editions and repeat their texts, so they lie in a folder that is ignored. */
export const ARCHIVE_FOLDER = 'editionlint-archive';
