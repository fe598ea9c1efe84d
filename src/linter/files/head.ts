import type { FileHead, LocatedText } from '../../rules/api/files.js';
import { createLocator, toSourceSpan, type Passage } from '../../text/readers/passage.js';
import type { SourceFile } from '../../text/source-file.js';

/** Reads a file's front matter values and titles, or returns a clause that explains why it could not. */
export async function readHead(sourceFile: SourceFile): Promise<FileHead | string> {
  const parsed = await sourceFile.parse();
  if ('cause' in parsed) return parsed.reason;
  const { source, content } = parsed;
  if (content.broken) return content.broken.what;

  const locate = createLocator(source);
  const toLocatedText = (passage: Passage): LocatedText => ({
    text: passage.text,
    at: (start = 0, end = passage.text.length) => ({
      path: sourceFile.file.path,
      region: locate(toSourceSpan(passage, { start, end })),
    }),
  });
  const values = new Map(
    content.fields.map(({ key, trail, value }) => [
      key ?? trail.join('.').toLowerCase(),
      toLocatedText(value),
    ]),
  );
  // A heading is a section's and not the title if there is another of its level or above.
  const [first, ...others] = content.blocks.filter(({ level }) => level !== undefined);
  const hasNoPeer = first && !others.some(({ level = 0 }) => level <= (first.level ?? 0));
  const isTitle = hasNoPeer && (first.level === 1 || (first === content.blocks[0] && !values.has('title')));
  return { values, titles: [values.get('title') ?? [], isTitle ? toLocatedText(first.passage) : []].flat() };
}
