import { isAuxiliaryOrTestPath } from '../../../documents/auxiliary-paths.js';
import { findSequences, type Sequence } from '../../../notation/numbering/sequences.js';
import { toLiteralPathPattern } from '../../../notation/pattern/paths.js';
import { groupBy } from '../../../shared/collections.js';
import { collectAncestorFolders, getBaseName, getExtension, getFolderPrefix } from '../../../shared/paths.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { joinPatternChoices } from './paths.js';
import type { Suggestion } from './suggestion.js';

const MIN_MEMBERS = 3;
const MAX_PATTERNS = 4;
/** Texts with fewer members than this for each gap were not numbered consecutively. */
const MEMBERS_PER_GAP = 10;

/** These sequences get a rule. With others, such as frames and dated posts, two changes seldom take the same number. */
const CATEGORIES = [
  { id: 'migrations', noun: 'migration', folder: /(?:^|[/_-])(?:migrations?|migrate|drizzle)\//i },
  { id: 'decisions', noun: 'decision record', folder: /(?:^|[/_-])(?:m?adrs?|decisions?(?:[-_]\w+)?)\/$/i },
  {
    id: 'proposals',
    noun: 'proposal',
    folder: /(?:^|\/)(?:rf[cd]s?|proposals|[a-z]eps|[a-z]ips)\/(?:\w+\/)?$/i,
  },
];
const OTHER_CATEGORY = { id: 'numbered-texts', noun: 'numbered text' };
/** The number comes first, or after a label: `0001-`, `V1__`, `adr-001`. */
const LEADING_NUMBER = /^(?:[a-z]{1,4}[-_]?)?%\d*[ds]/i;
/** This matches the template of a name such as `0001-a-title.md`. */
const TITLED = /^%0\dd[-_. ].*\*/;

interface ClassifiedSequence {
  category: typeof OTHER_CATEGORY;
  folder: string;
  /** The extension that all the names in the sequence share, or "". */
  extension: string;
  sequence: Sequence;
}

/** Suggests a rule for each category of sequence in the repository, such as migrations. */
export function suggestSequences(paths: readonly string[]): Suggestion[] {
  const numbered = [...paths, ...[...collectAncestorFolders(paths)].map((folder) => `${folder}/`)].filter(
    (path) => /(?:^|\/)[a-z]{0,4}[-_]?\d[^/]*\/?$/i.test(path) && !isAuxiliaryOrTestPath(path),
  );
  const classified = findSequences(numbered).flatMap((sequence) => classifySequence(sequence) ?? []);
  return [...groupBy(classified, ({ category }) => category)].flatMap(
    ([{ id, noun }, all]): Suggestion | [] => {
      const longest = all.toSorted((a, b) => b.sequence.members.length - a.sequence.members.length);
      if ((longest[0]?.sequence.members.length ?? 0) < MIN_MEMBERS) return [];
      const { patterns, covered } = choosePatterns(longest);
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
    },
  );
}

function classifySequence(sequence: Sequence): ClassifiedSequence | undefined {
  const { template, counting, members, missing, doubled } = sequence;
  const names = members.flatMap((member) => member.names.slice(0, 1));
  const folder = getFolderPrefix(names[0]?.replace(/\/$/, '') ?? '');
  const shape = getBaseName(template.replace(/\/$/, ''));
  // If many numbers repeat, they are groups or years and not a sequence.
  const isCounter = counting === 'number' || counting === 'timestamp';
  if (!isCounter || !LEADING_NUMBER.test(shape) || doubled.length * 4 > members.length) return undefined;

  const [extension = '', second] = new Set(names.map((name) => getExtension(getBaseName(name))));
  const isProse = names.every((name) => getFormat(name).kind === 'prose');
  const isSeries =
    isProse &&
    TITLED.test(shape) &&
    members.length >= Math.max(MIN_MEMBERS, missing.length * MEMBERS_PER_GAP);
  const category =
    CATEGORIES.find((each) => each.folder.test(folder)) ?? (isSeries ? OTHER_CATEGORY : undefined);
  return category && { category, folder, extension: second === undefined ? extension : '', sequence };
}

/**
 * Builds a pattern for each folder if there are few. Otherwise it matches all folders with the same names, as for the
 * apps of a large project. If that still takes too many patterns, it covers only the longest sequences.
 */
function choosePatterns(classified: readonly ClassifiedSequence[]): {
  patterns: string[];
  covered: readonly ClassifiedSequence[];
} {
  const buildPatterns = (
    some: readonly ClassifiedSequence[],
    toFolderPattern: (folder: string) => string,
  ): string[] =>
    [...groupBy(some, ({ folder }) => toFolderPattern(folder))]
      .map(([folder, here]) => {
        const extensions = here.map(({ extension }) => toLiteralPathPattern(extension.slice(1)));
        return `${folder}*${extensions.includes('') ? '' : `.${joinPatternChoices(extensions)}`}`;
      })
      .sort();
  const byName = (folder: string): string => `**/${toLiteralPathPattern(getBaseName(folder.slice(0, -1)))}/`;
  const strategies =
    classified[0]?.category === OTHER_CATEGORY ? [toLiteralPathPattern] : [toLiteralPathPattern, byName];
  const patterns = strategies
    .map((toFolderPattern) => buildPatterns(classified, toFolderPattern))
    .find(({ length }) => length <= MAX_PATTERNS);
  const covered = patterns ? classified : classified.slice(0, MAX_PATTERNS);
  return { patterns: patterns ?? buildPatterns(covered, toLiteralPathPattern), covered };
}
