import { rebased } from '../../../notation/pattern/paths.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { fromGlobset } from '../globs.js';
import { texts, Untranslatable } from '../translation.js';

/** This table maps alint's path fields to our names for them. */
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

/** The position of a rule within an alint config. */
export interface Place {
  /** The folder of the rule's nested config, with a trailing slash. */
  folder: string;
  /** This is true inside a rule that iterates over files or folders, whose fields the inner rule may use. */
  inner: boolean;
}

/** Translates a rule's paths. Exclusions go last, since in alint they win wherever they are in the list. */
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

/** Renames alint's path fields in a template to ours. */
export function withFields(text: string): string {
  return text.replace(/\{(\w+)\}/g, (whole, word: string) =>
    TOKENS.has(word) ? `{${TOKENS.get(word) ?? ''}}` : whole,
  );
}
