import { getFormat, isWordLock } from '../../../text/formats/lookup.js';
import { createLocator } from '../../../text/readers/passage.js';
import type { Files, OpenFile } from '../../api/files.js';

/**
 * This is a text file, or the transcript of a Word or PDF file, which has a line per paragraph and cannot be edited.
 */
export type SearchableText = Pick<OpenFile, 'path' | 'text' | 'at'> &
  Partial<Pick<OpenFile, 'saved'>> & { transcribed?: true };

export async function readSearchableTexts(
  batch: readonly OpenFile[],
  files: Files,
): Promise<SearchableText[]> {
  const texts: SearchableText[] = [];
  for (const file of batch) {
    const { path } = file;
    if (isWordLock(path)) continue;
    if (!getFormat(path).isTranscribed) {
      texts.push(file);
      continue;
    }
    const parsed = await file.parse();
    if ('cause' in parsed) {
      files.skip({ at: { path }, ...parsed });
      continue;
    }
    const toRegion = createLocator(parsed.source);
    texts.push({
      path,
      transcribed: true,
      text: () => parsed.source,
      at: (start, end) => ({ path, region: toRegion({ start, end }) }),
    });
  }
  return texts;
}
