import type { PathTest } from '../../../notation/pattern/paths.js';
import type { RelatedLocation } from '../../../shared/finding.js';
import { foldFileName } from '../../../shared/paths.js';
import { joinList, quote } from '../../../shared/strings/phrases.js';
import type { Files, EntryView } from '../files.js';
import type { Problem } from '../rule.js';
import type { PathSelection } from './selection.js';
import type { TargetFiles } from './target-files.js';

export const ENTRY_NOUNS: Record<EntryView['which'], [one: string, many: string]> = {
  files: ['file', 'files'],
  folders: ['folder', 'folders'],
  both: ['file or folder', 'files and folders'],
};

const MAX_RELATED = 5;

/** Lists the patterns that are not negated, as in `"a" or "b"`. */
export function describeWantedPaths(paths: PathSelection | undefined): string {
  return joinList((paths?.sources ?? ['**']).filter((source) => !source.startsWith('!')).map(quote), 'or');
}

/** Creates the problem for a rule whose paths match nothing. */
export function createMissingProblem(
  { paths, home }: TargetFiles,
  files: Files,
  which: EntryView['which'],
): Problem {
  const literal = paths?.literal;
  const untracked =
    literal !== undefined && paths?.find(files, { which }).length && !files.isTracked(literal);
  const alike =
    literal === undefined
      ? undefined
      : files
          .startingWith(literal, { which })
          .find(({ path }) => path !== literal && foldFileName(path) === foldFileName(literal));
  return {
    at: { path: home },
    message:
      literal === undefined
        ? `There is no ${ENTRY_NOUNS[which][0]} that matches ${describeWantedPaths(paths)}.`
        : `${which === 'both' ? literal : `The ${ENTRY_NOUNS[which][0]} ${literal}`} is ${untracked ? 'not in git' : 'missing'}.`,
    help: untracked
      ? 'commit it'
      : alike
        ? `rename ${alike.path}, since capitals count`
        : `add ${literal === undefined ? 'one' : 'it'}`,
    related: listDeletedLocations(files, paths?.test ?? (() => true)),
  };
}

/** Lists matching paths that the change has deleted. They bring a finding about their absence into scope. */
export function listDeletedLocations(files: Files, test: PathTest): RelatedLocation[] {
  return files
    .gone()
    .filter(({ path }) => test(path))
    .slice(0, MAX_RELATED)
    .map(({ path }) => ({ location: { path }, message: 'deleted by this change' }));
}
