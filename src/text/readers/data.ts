import { bounded } from './bounds.js';
import type { Content, Data, Field } from './content.js';

export type DataSyntax = 'yaml' | 'toml' | 'json';

/** What a build replaces: `{{version}}`, `{% if x %}`, `<%= version %>`, `${VERSION}`, `@VERSION@`. */
export const TEMPLATE_TAG = /\$?\{\{.{0,200}?\}\}|\{%.{0,200}?%\}|<%.{0,200}?%>|\$\{\w+\}|@\w+@|%[A-Z_]+%/g;

export const CONFLICT = {
  detail: 'it holds the marks of a merge conflict',
  remedy: 'keep one side, and delete the marks',
};

/** Reads data, or front matter with the rest of its file blanked out, into fields. */
export async function readData(
  source: string,
  syntax: DataSyntax,
  origin: Field['origin'],
): Promise<Content> {
  const read = await readerOf(syntax);
  const { values, error } = bounded(source.length, () => read(source));
  const conflict = error ? source.search(/^<{7} /m) : -1;
  const fault = conflict < 0 ? error : { ...CONFLICT, offset: conflict };
  const what = `${origin === 'data' ? 'it' : 'its front matter'} is not valid ${syntax.toUpperCase()}`;
  return {
    fields: values.map((value) => ({ ...value, origin })),
    blocks: [],
    listings: [],
    examples: [],
    broken: fault && { ...fault, what },
  };
}

async function readerOf(syntax: DataSyntax): Promise<(source: string) => Data> {
  if (syntax === 'json') return (await import('./json.js')).readJson;
  const read =
    syntax === 'toml' ? (await import('./toml.js')).readToml : (await import('./yaml.js')).readYaml;
  return (source) => read(source, masked(source));
}

/** Templates are not valid data until they are built, so their tags give way to digits or a comment. */
function masked(source: string): string {
  return source.replace(TEMPLATE_TAG, (tag, at: number) => {
    const alone = (at === 0 || source[at - 1] === '\n') && (source[at + tag.length] ?? '\n') === '\n';
    return (alone ? '#' : '1').repeat(tag.length);
  });
}
