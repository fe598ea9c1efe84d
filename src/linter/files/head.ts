import type { FileHead, LocatedText } from '../../rules/api/files.js';
import { createLocator, toSourceSpan, type Passage } from '../../text/readers/passage.js';
import type { SourceFile } from '../../text/source-file.js';

/** A file's head, or a clause that says why it could not be read. */
export async function readHead(sourceFile: SourceFile): Promise<FileHead | string> {
  const parsed = await sourceFile.parse();
  if ('cause' in parsed) return parsed.reason;
  const { source, content } = parsed;
  if (content.broken) return content.broken.what;

  const region = createLocator(source);
  const place = (passage: Passage): LocatedText => ({
    text: passage.text,
    at: (start = 0, end = passage.text.length) => ({
      path: sourceFile.file.path,
      region: region(toSourceSpan(passage, { start, end })),
    }),
  });
  const values = new Map(
    content.fields.map(({ key, trail, value }) => [key ?? trail.join('.').toLowerCase(), place(value)]),
  );
  // Several main headings are those of sections, and so is a lesser one that opens the text and has peers.
  const [first, ...others] = content.blocks.filter(({ level }) => level !== undefined);
  const alone = first && !others.some(({ level = 0 }) => level <= (first.level ?? 0));
  const isTitle = alone && (first.level === 1 || (first === content.blocks[0] && !values.has('title')));
  return { values, titles: [values.get('title') ?? [], isTitle ? place(first.passage) : []].flat() };
}
