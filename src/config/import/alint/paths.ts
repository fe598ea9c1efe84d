import { rebased } from '../../../notation/pattern/paths.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { fromGlobset } from '../globs.js';
import { texts, Untranslatable } from '../translation.js';

/** alint's fields of a path, with our names for them. */
export const TOKENS = new Map(
  Object.entries({
    path: 'path',
    dir: 'folder',
    basename: 'name',
    stem: 'stem',
    ext: 'extension',
    parent_name: 'parent',
  }),
);

/** Where a rule stands. */
export interface Place {
  /** That of its nested config, with its slash. */
  folder: string;
  /** It lies within a rule that goes through files or folders, whose fields it may use. */
  inner: boolean;
}

/** In alint, what a rule leaves out stays out wherever it stands in the list. */
export function pathsOf(value: unknown, { folder, inner }: Place, what = 'paths'): string[] {
  const globs = isMapping(value)
    ? [...texts(value.include, 'include'), ...texts(value.exclude, 'exclude').map((each) => `!${each}`)]
    : texts(value, what);
  if (globs.length === 0) throw new Untranslatable(`it has no "${what}"`);
  const [wanted, unwanted] = [
    globs.filter((each) => !each.startsWith('!')),
    globs.filter((each) => each.startsWith('!')),
  ];
  return [...(wanted.length > 0 ? wanted : ['**']), ...unwanted].map((glob) =>
    rebased(fromGlobset(glob, inner ? TOKENS : undefined), folder),
  );
}

/** A text in which alint fills in the fields of a path. */
export function withFields(text: string): string {
  return text.replace(/\{(\w+)\}/g, (whole, word: string) =>
    TOKENS.has(word) ? `{${TOKENS.get(word) ?? ''}}` : whole,
  );
}
