import { findSequences, type Sequence } from '../../../notation/numbering/sequences.js';
import { groupBy } from '../../../shared/collections.js';
import { getBaseName, getExtension, getFolderPrefix, collectAncestorFolders } from '../../../shared/paths.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { anyOf, isAsideOrTest, patternFor } from './paths.js';
import type { Suggestion } from './suggestion.js';

const FEWEST_MEMBERS = 3;
const MOST_PATHS = 4;
/** Texts with more gaps than this were not numbered one after another. */
const MEMBERS_PER_GAP = 10;

/** Other numbered files, such as frames and dated posts, are seldom anything that two changes could both take. */
const SORTS = [
  { id: 'migrations', noun: 'migration', folder: /(?:^|[/_-])(?:migrations?|migrate|drizzle)\//i },
  { id: 'decisions', noun: 'decision record', folder: /(?:^|[/_-])(?:m?adrs?|decisions?(?:[-_]\w+)?)\/$/i },
  {
    id: 'proposals',
    noun: 'proposal',
    folder: /(?:^|\/)(?:rf[cd]s?|proposals|[a-z]eps|[a-z]ips)\/(?:\w+\/)?$/i,
  },
];
const OTHERS = { id: 'numbered-texts', noun: 'numbered text' };
/** The number comes first, or after a label: `0001-`, `V1__`, `adr-001`. */
const LEADING_NUMBER = /^(?:[a-z]{1,4}[-_]?)?%\d*[ds]/i;
/** `0001-a-title.md` */
const TITLED = /^%0\dd[-_. ].*\*/;

interface Run {
  sort: typeof OTHERS;
  folder: string;
  /** What all its names end in, or "". */
  ending: string;
  sequence: Sequence;
}

/** A rule for each sort of sequence that is kept here, such as migrations. */
export function suggestSequences(paths: readonly string[]): Suggestion[] {
  const numbered = [...paths, ...[...collectAncestorFolders(paths)].map((folder) => `${folder}/`)].filter(
    (path) => /(?:^|\/)[a-z]{0,4}[-_]?\d[^/]*\/?$/i.test(path) && !isAsideOrTest(path),
  );
  const runs = findSequences(numbered).flatMap((sequence) => runOf(sequence) ?? []);
  return [...groupBy(runs, ({ sort }) => sort)].flatMap(([{ id, noun }, all]): Suggestion | [] => {
    const longest = all.toSorted((a, b) => b.sequence.members.length - a.sequence.members.length);
    if ((longest[0]?.sequence.members.length ?? 0) < FEWEST_MEMBERS) return [];
    const { patterns, covered } = patternsFor(longest);
    const members = covered.reduce((sum, { sequence }) => sum + sequence.members.length, 0);
    const folders = new Set(covered.map(({ folder }) => folder)).size;
    const gapped = covered.some(({ sequence }) => sequence.missing.length > 0);
    return {
      section: 'rules',
      id,
      reason:
        `${formatCount(members, noun)}${folders > 1 ? ` in ${formatCount(folders, 'folder')}` : ''}: no number may be taken twice.` +
        (gapped ? ' Some are left out already, so gaps are allowed.' : '') +
        (id === 'migrations' ? ' Add "frozen: true" to refuse edits to those that are merged.' : ''),
      settings: { kind: 'sequence', paths: patterns, ...(gapped && { allow: ['gaps'] }) },
    };
  });
}

function runOf(sequence: Sequence): Run | undefined {
  const { template, counting, members, missing, doubled } = sequence;
  const names = members.flatMap((member) => member.names.slice(0, 1));
  const folder = getFolderPrefix(names[0]?.replace(/\/$/, '') ?? '');
  const shape = getBaseName(template.replace(/\/$/, ''));
  // Where many numbers repeat, they are groups or years, and no sequence.
  const counts = counting === 'number' || counting === 'timestamp';
  if (!counts || !LEADING_NUMBER.test(shape) || doubled.length * 4 > members.length) return undefined;

  const [ending = '', rival] = new Set(names.map((name) => getExtension(getBaseName(name))));
  const isProse = names.every((name) => getFormat(name).kind === 'prose');
  const isSeries =
    isProse &&
    TITLED.test(shape) &&
    members.length >= Math.max(FEWEST_MEMBERS, missing.length * MEMBERS_PER_GAP);
  const sort = SORTS.find((each) => each.folder.test(folder)) ?? (isSeries ? OTHERS : undefined);
  return sort && { sort, folder, ending: rival === undefined ? ending : '', sequence };
}

/** Each folder if they are few; else all folders of their names, as for the apps of a large project; else the longest. */
function patternsFor(runs: readonly Run[]): { patterns: string[]; covered: readonly Run[] } {
  const patternsOf = (some: readonly Run[], place: (folder: string) => string): string[] =>
    [...groupBy(some, ({ folder }) => place(folder))]
      .map(([folder, here]) => {
        const endings = here.map(({ ending }) => patternFor(ending.slice(1)));
        return `${folder}*${endings.includes('') ? '' : `.${anyOf(endings)}`}`;
      })
      .sort();
  const byName = (folder: string): string => `**/${patternFor(getBaseName(folder.slice(0, -1)))}/`;
  const ways = runs[0]?.sort === OTHERS ? [patternFor] : [patternFor, byName];
  const patterns = ways.map((place) => patternsOf(runs, place)).find(({ length }) => length <= MOST_PATHS);
  const covered = patterns ? runs : runs.slice(0, MOST_PATHS);
  return { patterns: patterns ?? patternsOf(covered, patternFor), covered };
}
