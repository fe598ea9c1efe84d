import { findWindowsNameProblem } from '../../notation/pattern/windows-names.js';
import { groupBy } from '../../shared/collections.js';
import { getBaseName, foldFileName, getFolderPrefix } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import { defineKind } from '../api/kind/kind.js';
import { choice, optional } from '../api/option-schemas.js';
import { suggestRename, describeEntryName } from './messages.js';
import { REPORT_CLASH_OPTION, findNameClashes } from './clashes.js';

export const namePortable = defineKind({
  id: 'name-portable',
  summary: 'A name will not work on every system.',
  description:
    'Windows and macOS cannot keep two names apart that differ only in capitals or in how an accent is stored, ' +
    'and Windows refuses some names outright. Whoever checks such a repository out loses a file or gets an error.',
  remedy: 'Rename it, or delete one of the two if they are the same.',
  for: 'both',
  options: () => ({
    only: optional(
      'Look only for names that Windows refuses, or only for names that are alike.',
      choice('value of "only"', ['windows', 'alike']),
    ),
    report: REPORT_CLASH_OPTION,
  }),
  describe: ({ only }) => ({
    requirements: [
      only !== 'alike' && 'have a name that Windows allows',
      only !== 'windows' && 'differ from the names beside it in more than capitals',
    ],
  }),
  prepare: ({ only, report }) => ({
    async *check(subjects, files) {
      for (const entry of only === 'alike' ? [] : subjects) {
        const { reason, suggestion } = findWindowsNameProblem(getBaseName(entry.path)) ?? {};
        if (!reason) continue;
        yield {
          at: { path: entry.path },
          message: `${describeEntryName(entry)} cannot be used on Windows: ${reason}.`,
          ...(suggestion ? suggestRename(entry, suggestion) : { help: 'give it another name' }),
        };
      }

      const alike = groupBy(
        only === 'windows' ? [] : subjects,
        ({ path }) => `${getFolderPrefix(path)}/${foldFileName(getBaseName(path).normalize('NFKC'))}`,
      );
      for (const { entry, first, related } of await findNameClashes(alike.values(), files, report)) {
        yield {
          at: { path: entry.path },
          message: `${describeEntryName(entry)} ${describeSimilarity(getBaseName(entry.path), getBaseName(first.path))}.`,
          help: 'give it another name, or delete it if the two are the same',
          related: related('the other one'),
        };
      }
    },
  }),
});

function describeSimilarity(name: string, other: string): string {
  if (name.normalize() === other.normalize()) {
    return 'is here twice, with its accents stored in two ways, which macOS cannot keep apart';
  }
  return foldFileName(name) === foldFileName(other)
    ? `differs from ${quote(other)} only in capitals, which Windows and macOS cannot keep apart`
    : `looks like ${quote(other)}, but is written with other characters`;
}
