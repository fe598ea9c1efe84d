import {
  findSequences,
  type Sequence,
  type SequenceOptions,
  type SequenceRange,
} from '../../../notation/numbering/sequences.js';
import { startOpeningRepository } from '../../../repository/open.js';
import { isWithin } from '../../../repository/repository.js';
import { EXIT } from '../../../shared/errors.js';
import { collectAncestorFolders } from '../../../shared/paths.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../../../shared/strings/printable.js';
import { formatColumns, showNotices, type Terminal } from '../../terminal.js';
import { createTypedPathFormatter } from './paths.js';

export interface SequencesFlags extends SequenceOptions {
  format: 'human' | 'json';
}

/** Prints the sequences among the files and folders. No config is read. */
export async function runSequencesCommand(
  typed: string[],
  { format, ...options }: SequencesFlags,
  terminal: Terminal,
): Promise<number> {
  const {
    root,
    paths: places,
    checkout,
    notices,
  } = await startOpeningRepository({ cwd: terminal.cwd, paths: typed.length > 0 ? typed : ['.'] });
  const { paths } = await checkout;
  for (const [index, place] of places.entries()) {
    if (paths.some((path) => isWithin(path, place))) continue;
    notices.push({
      level: 'warning',
      message: `${typed[index] ?? 'This folder'} is empty, or git ignores it.`,
    });
  }
  showNotices(notices, terminal);

  const named = new Set(places);
  const isSelected = (path: string): boolean =>
    named.has('') ||
    named.has(path) ||
    [...collectAncestorFolders([path])].some((folder) => named.has(folder));
  const files = paths.filter(isSelected);
  const folders = options.asOne ? [] : [...collectAncestorFolders(files)].filter(isSelected);
  const showPath = createTypedPathFormatter(terminal.cwd, root.folder);
  const sequences = findSequences(
    [...files.map(showPath), ...folders.map((path) => `${showPath(path)}/`)],
    options,
  );
  const tally = `Found ${formatCount(sequences.length, 'sequence')} among ${formatCount(files.length, 'file')}.\n`;
  terminal.out(
    format === 'json' ? toPrintableJson(sequences) : [...sequences.map(formatSequence), tally].join('\n'),
  );
  return EXIT.passed;
}

function formatSequence({ template, counting, members, ranges, missing, doubled }: Sequence): string {
  // A date has hyphens of its own.
  const dash = counting === 'date' || counting === 'timestamp' ? ' to ' : '-';
  const formatRanges = (some: readonly SequenceRange[]): string =>
    some.map(({ first, last }) => (first === last ? first : `${first}${dash}${last}`)).join(', ');
  const twice = new Set(doubled);
  const rows = [
    ['has', formatRanges(ranges)],
    ...(missing.length > 0 ? [['missing', formatRanges(missing)]] : []),
    ...members
      .filter(({ number }) => twice.has(number))
      .map(({ number, names }) => ['doubled', `${number}: ${names.join(', ')}`]),
  ];
  return `${toPrintable(template)}\n${formatColumns(rows, '  ')}`;
}
