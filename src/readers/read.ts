import { readCform } from './cform.js';
import type { Content } from './content.js';
import { readData } from './data.js';
import type { TextSyntax } from './formats.js';
import { findFrontMatter } from './front-matter.js';
import { passageOf } from './passage.js';
import { readText } from './text.js';

/** Reads decoded text into the model. Each parser is loaded when it is first needed. */
export async function readContent(source: string, syntax: TextSyntax): Promise<Content> {
  if (syntax === 'json' || syntax === 'yaml' || syntax === 'toml') return readData(source, syntax, 'data');

  const matter = findFrontMatter(source);
  if (!matter) return readBody(source, syntax);
  const { inside, bodyStart } = matter;
  if (bodyStart === undefined) {
    const fence = matter.syntax === 'yaml' ? '---' : '+++';
    const broken = {
      what: 'its front matter never ends',
      detail: `no second "${fence}" line follows`,
      remedy: `add a line "${fence}" after the last key`,
      offset: inside.start - 1,
    };
    return { ...(await readBody(source, syntax)), broken };
  }

  const head = await readData(from(inside.start, source.slice(0, inside.end)), matter.syntax, 'front matter');
  const body = await readBody(from(bodyStart, source), syntax);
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

async function readBody(source: string, syntax: TextSyntax): Promise<Content> {
  if (syntax === 'text') return readText(source);
  if (syntax === 'cform') return readCform(source);
  if (syntax === 'html') return (await import('./html.js')).readHtml(source);
  return (await import('./markdown.js')).readMarkdown(source, syntax === 'mdx');
}

/** Blanks what comes before `offset`, so that a parser's offsets are those of the whole file. */
function from(offset: number, source: string): string {
  return '\n'.repeat(offset) + source.slice(offset);
}
