// A text that states nothing else may still list its own revisions, under a heading or in its last lines.

import { findDates } from '../../notation/date/find.js';
import { readWrittenDate } from '../../notation/date/read.js';
import { numbered } from '../../notation/version/scheme.js';
import { compareText } from '../../shared/collections.js';
import { VERSION_WORD } from './labels.js';
import { isInLink, type Line, toStatement } from './lines.js';
import type { DateStatement, VersionStatement } from './model.js';

const REVISION_LINE = new RegExp(String.raw`^[^\p{L}\d]*(?:${VERSION_WORD}|v)\s*(?=\d+\.\d)`, 'iu');

/** Finds the highest version and the latest date in such a list. */
export function findNewestInHistory(
  lines: readonly Line[],
  getLanguage: () => string | undefined,
): { version?: VersionStatement; date?: DateStatement } {
  const listed = lines.filter(
    ({ text, zone, isHistory, block }) =>
      !block.cell && (isHistory || (zone === 'end' && REVISION_LINE.test(text))),
  );
  const [version] = listed
    .flatMap((line) => {
      const [mention] = REVISION_LINE.test(line.text) ? numbered.findInText(line.text) : [];
      return mention?.reading.valid ? [{ line, mention, edition: mention.reading.edition }] : [];
    })
    .sort((a, b) => numbered.compare(b.edition, a.edition));
  const [date] = listed
    .flatMap((line) =>
      findDates(line.text, getLanguage()).map((each) => ({
        line,
        each,
        iso: readWrittenDate(each).iso ?? '',
      })),
    )
    .filter(({ line, each, iso }) => iso !== '' && !isInLink(line, each))
    .sort((a, b) => compareText(b.iso, a.iso));
  return {
    version: version && toStatement(version.line, version.mention, 'revision table'),
    date: date && { ...toStatement(date.line, date.each, 'revision table'), kind: 'logged' },
  };
}
