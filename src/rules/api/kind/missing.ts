import type { PathTest } from '../../../notation/pattern/paths.js';
import type { RelatedLocation } from '../../../shared/finding.js';
import { folded } from '../../../shared/paths.js';
import { list, quote } from '../../../shared/strings/phrases.js';
import type { Files, View } from '../files.js';
import type { Problem } from '../rule.js';
import type { Selection } from './selection.js';
import type { TargetFiles } from './target-files.js';

export const NOUNS: Record<View['which'], [one: string, many: string]> = {
  files: ['file', 'files'],
  folders: ['folder', 'folders'],
  both: ['file or folder', 'files and folders'],
};

const MAX_RELATED = 5;

/** Lists the patterns that are not negated, as in `"a" or "b"`. */
export function wanted(paths: Selection | undefined): string {
  return list((paths?.sources ?? ['**']).filter((source) => !source.startsWith('!')).map(quote), 'or');
}

/** Creates the problem for a rule whose paths match nothing. */
export function missing({ paths, home }: TargetFiles, files: Files, which: View['which']): Problem {
  const literal = paths?.literal;
  const untracked =
    literal !== undefined && paths?.find(files, { which }).length && !files.isTracked(literal);
  const alike =
    literal === undefined
      ? undefined
      : files
          .startingWith(literal, { which })
          .find(({ path }) => path !== literal && folded(path) === folded(literal));
  return {
    at: { path: home },
    message:
      literal === undefined
        ? `There is no ${NOUNS[which][0]} that matches ${wanted(paths)}.`
        : `${which === 'both' ? literal : `The ${NOUNS[which][0]} ${literal}`} is ${untracked ? 'not in git' : 'missing'}.`,
    help: untracked
      ? 'commit it'
      : alike
        ? `rename ${alike.path}, since capitals count`
        : `add ${literal === undefined ? 'one' : 'it'}`,
    related: deletions(files, paths?.test ?? (() => true)),
  };
}

/** Lists matching paths that the change has deleted. They bring a finding about their absence into scope. */
export function deletions(files: Files, test: PathTest): RelatedLocation[] {
  return files
    .gone()
    .filter(({ path }) => test(path))
    .slice(0, MAX_RELATED)
    .map(({ path }) => ({ location: { path }, message: 'deleted by this change' }));
}
