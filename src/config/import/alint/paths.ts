import { rebasePattern } from '../../../notation/pattern/paths.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { convertGlobset } from '../globs.js';
import { expectStrings, UntranslatableError } from '../translation.js';

/** This table maps alint's path fields to our names for them. */
export const ALINT_PATH_FIELDS = new Map(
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
export interface AlintRulePosition {
  /** The folder of the rule's nested config, with a trailing slash. */
  folder: string;
  /** This is true inside a rule that iterates over files or folders, whose fields the inner rule may use. */
  inner: boolean;
}

/** Translates a rule's paths. Exclusions go last, since in alint they win wherever they are in the list. */
export function translateAlintPaths(
  value: unknown,
  { folder, inner }: AlintRulePosition,
  what = 'paths',
): string[] {
  const globs = isMapping(value)
    ? [
        ...expectStrings(value.include, 'include'),
        ...expectStrings(value.exclude, 'exclude').map((each) => `!${each}`),
      ]
    : expectStrings(value, what);
  if (globs.length === 0) throw new UntranslatableError(`it has no "${what}"`);
  const [wanted, unwanted] = [
    globs.filter((each) => !each.startsWith('!')),
    globs.filter((each) => each.startsWith('!')),
  ];
  return [...(wanted.length > 0 ? wanted : ['**']), ...unwanted].map((glob) =>
    rebasePattern(convertGlobset(glob, inner ? ALINT_PATH_FIELDS : undefined), folder),
  );
}

/** Renames alint's path fields in a template to ours. */
export function convertAlintFields(text: string): string {
  return text.replace(/\{(\w+)\}/g, (whole, word: string) =>
    ALINT_PATH_FIELDS.has(word) ? `{${ALINT_PATH_FIELDS.get(word) ?? ''}}` : whole,
  );
}
