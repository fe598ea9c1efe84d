// A text that states nothing else may still list its own revisions, under a heading or in its last lines.

import { findDates } from '../../notation/date/find.js';
import { numbered } from '../../notation/version/scheme.js';
import { readDateLabel, readForeignLabel, VERSION_WORD } from './labels.js';
import { type Line, toStatement } from './lines.js';
import type { DateStatement, GetLanguage, VersionStatement } from './model.js';
import { findLatestDate } from './revision-table.js';

const REVISION_LINE = new RegExp(String.raw`^[^\p{L}\d]*(?:${VERSION_WORD}|v)\s*(?=\d+\.\d)`, 'iu');
const MAX_LABEL = 25;

/** Finds the highest version and the latest date in such a list. */
export function findNewestInHistory(
  lines: readonly Line[],
  getLanguage: GetLanguage,
): { version?: VersionStatement; date?: DateStatement } {
  // In "Updated 6 November 2021 to name the new office", words follow the date that say what changed.
  const isAmendment = (text: string): boolean => {
    const label = text.slice(0, findDates(text, getLanguage())[0]?.start ?? 0);
    return label.length < MAX_LABEL && (readDateLabel(label) ?? readForeignLabel(label)) === 'updated';
  };
  const listed = lines.filter(
    ({ text, zone, isHistory, block }) =>
      !block.cell && (isHistory || (zone === 'end' && (REVISION_LINE.test(text) || isAmendment(text)))),
  );
  const [version] = listed
    .flatMap((line) => {
      const [mention] = REVISION_LINE.test(line.text) ? numbered.findInText(line.text) : [];
      return mention?.reading.valid ? [{ line, mention, edition: mention.reading.edition }] : [];
    })
    .sort((a, b) => numbered.compare(b.edition, a.edition));
  return {
    version: version && toStatement(version.line, version.mention, 'revision table'),
    date: findLatestDate(listed, getLanguage),
  };
}
