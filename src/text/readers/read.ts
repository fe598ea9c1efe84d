import type { Syntax, TextSyntax } from '../../shared/formats.js';
import { LIMITS } from '../../shared/limits.js';
import { bounded, hasMore, LimitError } from './bounds.js';
import { readCform } from './cform.js';
import type { Content } from './content.js';
import { readData, type DataSyntax } from './data/fields.js';
import { findFrontMatter, type FrontMatter } from './front-matter.js';
import { passageOf } from './passage.js';
import { readText } from './text.js';

type ProseSyntax = Exclude<TextSyntax, DataSyntax>;

const MARKDOWN_MARKS = /\n+|\*+|_+|`+|~~|[[<>|&\\]|(?<!\S)(?:[-+]|\d{1,9}[.)])[ \t]/g;
/** What may add to the model of a text, and so to the memory that it takes. */
const MARKS: Record<ProseSyntax, RegExp> = {
  text: /\n+/g,
  cform: /\n+|""|[<{]/g,
  html: /<(?!\/)|&/g,
  markdown: MARKDOWN_MARKS,
  mdx: MARKDOWN_MARKS,
};

export function isProseSyntax(syntax: Syntax): syntax is ProseSyntax {
  return Object.hasOwn(MARKS, syntax);
}

/** Reads decoded text into the model. Each parser is loaded when it is first needed. Throws a PastLimit. */
export async function readContent(source: string, syntax: TextSyntax): Promise<Content> {
  if (source.length > LIMITS.textBytes) throw LimitError.text();
  if (syntax === 'json' || syntax === 'yaml' || syntax === 'toml') return readData(source, syntax, 'data');

  if (hasMore(source, MARKS[syntax], LIMITS.marks)) throw LimitError.marks();
  const matter = findFrontMatter(source);
  if (!matter || !isSetApart(matter, source, syntax)) return readBody(source, syntax);
  const { inside, bodyStart, titleEnd = 0 } = matter;
  if (bodyStart === undefined) {
    const fence = { yaml: '---', toml: '+++', json: '}' }[matter.syntax];
    const broken = {
      what: 'its front matter never ends',
      detail: `no ${fence === '}' ? 'closing' : 'second'} "${fence}" line follows`,
      remedy: `add a line "${fence}" after the last key`,
      offset: Math.max(0, inside.start - 1),
    };
    return { ...(await readBody(source, syntax)), broken };
  }

  const head = await readData(from(inside.start, source.slice(0, inside.end)), matter.syntax, 'front matter');
  const body = await readBody(source.slice(0, titleEnd) + from(bodyStart, source).slice(titleEnd), syntax);
  // Front matter that does not parse is still searched for citations, as plain text.
  const fields = head.broken
    ? [
        {
          origin: 'front matter' as const,
          trail: [],
          value: passageOf(source.slice(inside.start, inside.end), inside),
        },
      ]
    : head.fields;
  return { ...body, fields: [...fields, ...body.fields], broken: head.broken };
}

/**
 * JSON at the top, and keys below a title block, may as well be words that readers see. Only an edition among them
 * shows that they are not, and plain text that begins with a brace may be data throughout.
 */
function isSetApart(matter: FrontMatter, source: string, syntax: ProseSyntax): boolean {
  if (matter.syntax !== 'json' && matter.titleEnd === undefined) return true;
  const declares = /\bedition"?\s*:/i.test(source.slice(matter.inside.start, matter.inside.end));
  return declares && (matter.syntax !== 'json' || syntax !== 'text');
}

/** Reads all of a text as its body, whatever it begins with. */
export async function readBody(source: string, syntax: ProseSyntax): Promise<Content> {
  const read = await readerOf(syntax);
  return bounded(source.length, () => read(source));
}

async function readerOf(syntax: ProseSyntax): Promise<(source: string) => Content> {
  if (syntax === 'text') return readText;
  if (syntax === 'cform') return readCform;
  if (syntax === 'html') return (await import('./html.js')).readHtml;
  const { readMarkdown } = await import('./markdown.js');
  return (source) => readMarkdown(source, syntax === 'mdx');
}

/** Blanks what comes before `offset`, so that a parser's offsets are those of the whole file. */
function from(offset: number, source: string): string {
  return '\n'.repeat(offset) + source.slice(offset);
}
