import type { ChangeSummary, EditionSummary, HistorySummary } from '../documents/history/summary.js';
import { getScheme } from '../notation/schemes.js';
import { capitalise, formatCount, formatInteger } from '../shared/strings/phrases.js';
import { toPrintable } from '../shared/strings/printable.js';

const SHORT_ID_LENGTH = 7;

/** Formats the histories of some documents for a terminal, with a line for each edition and each unmarked change. */
export function formatHistories(histories: readonly HistorySummary[]): string {
  const editions = histories.flatMap((history) => history.editions);
  const unmarked = editions.flatMap((edition) => edition.unmarked);
  const countCommits = (changes: readonly ChangeSummary[]): number =>
    new Set(changes.map(({ commit }) => commit)).size;
  const [all, sure] = [countCommits(unmarked), countCommits(unmarked.filter(({ unsure }) => !unsure))];
  const verdict =
    sure > 0
      ? `${formatCount(sure, 'commit')} changed the meaning without a new number or date${all > sure ? `, and ${formatInteger(all - sure)} more may have` : ''}.`
      : all > 0
        ? `${formatCount(all, 'commit')} may have changed the meaning without a new number or date.`
        : 'No commit changed the meaning without a new number or date.';
  const [example] = unmarked;
  const totals = [
    `Found ${formatCount(editions.length, 'edition')} of ${formatCount(histories.filter((each) => each.editions.length > 0).length, 'document')}.${editions.length > 0 ? ` ${verdict}` : ''}`,
    ...(example
      ? [
          `For the redline of one: editionlint diff ${shortenCommit(example.commit)}~ ${shortenCommit(example.commit)}`,
        ]
      : []),
  ];
  return `${[...histories.map(formatHistory), totals].map((lines) => lines.map(toPrintable).join('\n')).join('\n\n')}\n`;
}

/** Says how much an edition differs from the one before it. */
export function describeSize({ words }: Pick<EditionSummary, 'words'>, isFirst: boolean): string {
  if (!words) return 'its words cannot be read';
  return isFirst
    ? formatCount(words.added, 'word')
    : `${formatCount(words.added, 'word')} put in, ${formatInteger(words.removed)} taken out`;
}

function formatHistory({ name, scheme, deleted, editions, earlier }: HistorySummary): string[] {
  const { noun } = getScheme(scheme);
  const title =
    (name === '.' ? 'The document in the top folder' : name) + (deleted ? ' (deleted or moved)' : '');
  if (editions.length === 0) {
    return [
      `${title}: no commit states an edition, version or date for it`,
      ...earlier.map((change) => `  ${formatChange(change)}`),
    ];
  }
  const hasOwnDate = editions.some(({ name: own, date, committed }) => date !== own && date !== committed);
  const rows = [
    [capitalise(noun), ...(hasOwnDate ? ['Dated'] : []), 'Committed', 'Commit', 'Size of the change'],
    ...editions.map((each, at) => [
      each.name,
      ...(hasOwnDate ? [each.date] : []),
      each.committed,
      shortenCommit(each.commit),
      describeSize(each, at === 0),
    ]),
  ];
  const widths =
    rows[0]?.map((_, column) => Math.max(...new Set(rows.map((row) => row[column]?.length ?? 0)))) ?? [];
  const [head = '', ...lines] = rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd(),
  );
  const before = `  Before it stated ${noun === 'edition' ? 'an' : 'a'} ${noun}, its meaning changed in ${formatCount(earlier.length, 'commit')}.`;
  return [
    `${title}: ${formatCount(editions.length, 'edition')}`,
    ...(earlier.length > 0 ? [before] : []),
    head,
    ...editions.flatMap(({ unmarked }, at) => [
      lines[at] ?? '',
      ...unmarked.map((change) => `    same ${noun}: ${formatChange(change)}`),
    ]),
  ];
}

function formatChange({ commit, committed, changes: [first = '', other], unsure }: ChangeSummary): string {
  return `${committed}  ${shortenCommit(commit)}  ${first}${other === undefined ? '' : ', and more'}${unsure ? ' (may change the meaning)' : ''}`;
}

export function shortenCommit(commit: string): string {
  return commit.slice(0, SHORT_ID_LENGTH);
}
