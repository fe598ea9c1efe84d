import { LIMITS } from '../../shared/limits.js';
import type { FileFormat, MarkupReader } from '../formats/model.js';
import { PLAIN_TEXT } from '../formats/records.js';
import { hasMoreMatches, LimitError, runWithParseTimeout } from './bounds.js';
import type { Content, ReadOptions } from './content.js';
import { readData } from './data/fields.js';
import { findFrontMatter, type FrontMatter } from './front-matter.js';
import { createPassage } from './passage.js';
import { blankTemplateComments } from './template-comments.js';

/** Reads decoded text into the model. Each parser is loaded when it is first needed. May throw a LimitError. */
export async function readContent(
  source: string,
  format: FileFormat,
  options: ReadOptions = {},
): Promise<Content> {
  if (source.length > LIMITS.textBytes) throw LimitError.fromTextSize();
  if (format.dataSyntax) return readData(source, format.dataSyntax, 'data');

  if (hasMoreMatches(source, getMarkupReader(format).marks, LIMITS.marks)) throw LimitError.fromMarks();
  const matter = findFrontMatter(source);
  if (!matter || !isMetadata(matter, source, format)) return readBody(source, format, options);
  const { inside, bodyStart, titleEnd = 0 } = matter;
  if (bodyStart === undefined) {
    const fence = { yaml: '---', toml: '+++', json: '}' }[matter.syntax];
    const broken = {
      what: 'its front matter never ends',
      detail: `no ${fence === '}' ? 'closing' : 'second'} "${fence}" line follows`,
      remedy: `add a line "${fence}" after the last key`,
      offset: Math.max(0, inside.start - 1),
    };
    return { ...(await readBody(source, format, options)), broken };
  }

  const head = await readData(
    blankBefore(inside.start, source.slice(0, inside.end)),
    matter.syntax,
    'front matter',
  );
  const body = await readBody(
    source.slice(0, titleEnd) + blankBefore(bodyStart, source).slice(titleEnd),
    format,
    options,
  );
  // Front matter that does not parse is still searched for citations, as plain text.
  const fields = head.broken
    ? [
        {
          origin: 'front matter' as const,
          trail: [],
          value: createPassage(source.slice(inside.start, inside.end), inside),
        },
      ]
    : head.fields;
  return { ...body, fields: [...fields, ...body.fields], broken: head.broken };
}

/**
 * Tells whether apparent front matter is really metadata. JSON at the top, and keys below a title block, could also be
 * visible text, so they count only if they declare an edition. Plain text that begins with a brace may be data
 * throughout.
 */
function isMetadata(matter: FrontMatter, source: string, format: FileFormat): boolean {
  if (matter.syntax !== 'json' && matter.titleEnd === undefined) return true;
  const declares = /\bedition"?\s*:/i.test(source.slice(matter.inside.start, matter.inside.end));
  return declares && (matter.syntax !== 'json' || !format.isPlain);
}

/** Reads all of a text as its body, whatever it begins with. */
export async function readBody(source: string, format: FileFormat, options: ReadOptions): Promise<Content> {
  const read = await getMarkupReader(format).load();
  return runWithParseTimeout(source.length, () =>
    read(options.legacy ? source : blankTemplateComments(source, format.syntaxFamily), options),
  );
}

function getMarkupReader({ markup }: FileFormat): MarkupReader {
  return markup ?? PLAIN_TEXT.markup;
}

/** Blanks what comes before `offset`, so that a parser's offsets are those of the whole file. */
function blankBefore(offset: number, source: string): string {
  return '\n'.repeat(offset) + source.slice(offset);
}
