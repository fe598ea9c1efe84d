import { runWithParseTimeout, createKeyCounter } from '../bounds.js';
import type { Content, DataFields, ContentField } from '../content.js';
import { createValuePassage, type Passage } from '../passage.js';
import { DataSyntaxError, type DataNode, type DataKey } from './tree.js';

export type DataSyntax = 'yaml' | 'toml' | 'json';

/**
 * This matches a tag that a build replaces: `{{version}}`, `{% if x %}`, `<%= version %>`, `${VERSION}`, `@VERSION@`.
 */
export const TEMPLATE_TAG = /\$?\{\{.{0,200}?\}\}|\{%.{0,200}?%\}|<%.{0,200}?%>|\$\{\w+\}|@\w+@|%[A-Z_]+%/g;

export const CONFLICT = {
  detail: 'it holds the marks of a merge conflict',
  remedy: 'keep one side, and delete the marks',
};

interface SyntaxReader {
  /** `parsable` is `source` with its template tags masked, or else the same text. */
  readTree: (parsable: string, source: string) => DataNode;
  masksTags: boolean;
  /** If this is true, every top-level value is a field, even a collection or an alias. */
  listsTopLevel: boolean;
  /** If this is true, the keys above collections and nulls count towards the limits, as well as those above fields. */
  countsAllKeys: boolean;
}

/** Reads data, or front matter with the rest of its file blanked out, into fields. */
export async function readData(
  source: string,
  syntax: DataSyntax,
  origin: ContentField['origin'],
): Promise<Content> {
  const language = await loadLanguage(syntax);
  const { values, error } = runWithParseTimeout(source.length, () => readFields(source, language));
  const conflict = error ? source.search(/^<{7} /m) : -1;
  const problem = conflict < 0 ? error : { ...CONFLICT, offset: conflict };
  const what = `${origin === 'data' ? 'it' : 'its front matter'} is not valid ${syntax.toUpperCase()}`;
  return {
    fields: values.map((value) => ({ ...value, origin })),
    blocks: [],
    listings: [],
    examples: [],
    broken: problem && { ...problem, what },
  };
}

async function loadLanguage(syntax: DataSyntax): Promise<SyntaxReader> {
  if (syntax === 'yaml') {
    const { readYamlTree } = await import('./yaml.js');
    return { readTree: readYamlTree, masksTags: true, listsTopLevel: true, countsAllKeys: false };
  }
  const readTree =
    syntax === 'toml' ? (await import('./toml.js')).readTomlTree : (await import('./json.js')).readJsonTree;
  return { readTree, masksTags: syntax === 'toml', listsTopLevel: false, countsAllKeys: true };
}

function readFields(
  source: string,
  { readTree, masksTags, listsTopLevel, countsAllKeys }: SyntaxReader,
): DataFields {
  const parsable = masksTags ? maskTemplateTags(source) : source;
  const values: DataFields['values'] = [];
  const countKeys = createKeyCounter();

  const quoteNode = ({ start, end, text }: DataNode): Passage => {
    const typed = source.slice(start, end);
    const isPlain = text !== undefined && (parsable === source || typed === parsable.slice(start, end));
    return createValuePassage(source, { start, end }, isPlain ? text : typed.trim());
  };
  const collect = (node: DataNode, above: DataKey[], depth: number): void => {
    const { kind, keys, children, target } = node;
    const names = keys.reduce(extendTrail, above);
    const [first] = keys;
    const key =
      depth === 1 && keys.length === 1 && typeof first === 'string' ? first.toLowerCase() : undefined;
    if (kind === 'scalar' || (listsTopLevel && key && kind !== 'null')) {
      const trail = stringifyTrail(names);
      countKeys(trail);
      values.push({ key, trail, value: quoteNode(target ?? node) });
    } else if (countsAllKeys && kind !== 'section') countKeys(stringifyTrail(names));
    if (children) for (const child of children) collect(child, names, depth + 1);
  };

  try {
    collect(readTree(parsable, source), [], 0);
    return { values };
  } catch (error) {
    if (error instanceof DataSyntaxError) return { values: [], error: error.breakage };
    throw error;
  }
}

/** A trail has no indexes, so the items of a list share one, which saves memory. */
function extendTrail(trail: DataKey[], key: DataKey): DataKey[] {
  return typeof key === 'number' ? trail : [...trail, key];
}

function stringifyTrail(trail: DataKey[]): string[] {
  return trail.every((key) => typeof key === 'string') ? trail : trail.map(String);
}

/** Replaces template tags with digits or a comment, since a template is not valid data until it is built. */
function maskTemplateTags(source: string): string {
  return source.replace(TEMPLATE_TAG, (tag, at: number) => {
    const alone = (at === 0 || source[at - 1] === '\n') && (source[at + tag.length] ?? '\n') === '\n';
    return (alone ? '#' : '1').repeat(tag.length);
  });
}
