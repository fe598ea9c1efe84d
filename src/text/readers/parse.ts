import type { FileRead } from '../../repository/repository.js';
import { decode, decodeDeclared, isUnmarkedUtf16, UNMARKED_UTF16 } from '../../shared/encoding.js';
import { LFS_POINTER } from '../../shared/lfs-pointer.js';
import { getFormat } from '../formats/lookup.js';
import type { FileFormat } from '../formats/model.js';
import { PLAIN_TEXT } from '../formats/records.js';
import { LimitError } from './bounds.js';
import type { Content, ReadOptions } from './content.js';
import { limitDensity } from './density.js';
import { readContent } from './read.js';
import { UnreadableError } from './transcript.js';

export interface Parsed {
  /** The text of the file. For a Word or PDF file, it has one line for each paragraph. */
  source: string;
  content: Content;
  /** A file whose own format has no reader is read as plain text. */
  format: FileFormat;
}

/**
 * The reason why a file yielded no text. `illegible` means an intact Word or PDF file whose text cannot be extracted.
 */
export interface Unparsed {
  cause: 'link' | 'size' | 'access' | 'binary' | 'encoding' | 'pointer' | 'damaged' | 'illegible';
  /** A clause such as "it does not hold text". */
  reason: string;
  remedy?: string;
}

interface ParseOptions extends ReadOptions {
  format?: FileFormat;
  /** A text that fails this test counts as empty. */
  worthParsing?: (source: string) => boolean;
}

/** Parses a file, as plain text if its format has no reader. A run calls this through its `SourceCache`. */
export async function parseFile(
  file: FileRead,
  { format: named = getFormat(file.path), worthParsing, legacy }: ParseOptions = {},
): Promise<Parsed | Unparsed> {
  const format = named.hasReader ? named : PLAIN_TEXT;
  if ('unread' in file) {
    const { cause, reason } = file.unread;
    return format.isTranscribed && cause === 'size' ? describeTooLarge(reason) : file.unread;
  }
  if (decode(file.bytes.subarray(0, 100))?.startsWith(LFS_POINTER)) {
    return { cause: 'pointer', reason: 'it is a Git LFS pointer, not the text' };
  }
  try {
    if (format.transcribe) {
      if (file.bytes.length === 0) throw UnreadableError.fromDamage('it is empty');
      return checkDensity({ ...(await format.transcribe(file.bytes, { legacy })), format });
    }
    const source =
      (format.isWebPage && !legacy ? await decodeDeclared(file.bytes) : undefined) ?? decode(file.bytes);
    if (source === undefined) {
      return isUnmarkedUtf16(file.bytes)
        ? UNMARKED_UTF16
        : { cause: 'binary', reason: 'it does not hold text' };
    }
    if (worthParsing?.(source) === false) {
      return { source: '', format, content: { fields: [], blocks: [], listings: [], examples: [] } };
    }
    return checkDensity({ source, format, content: await readContent(source, format, { legacy }) });
  } catch (error) {
    if (error instanceof UnreadableError) {
      return {
        cause: error.isDamaged ? 'damaged' : 'illegible',
        reason: error.message,
        remedy: error.remedy,
      };
    }
    if (!(error instanceof LimitError)) throw error;
    return format.isTranscribed ? describeTooLarge(error.message) : { cause: 'size', reason: error.message };
  }
}

function checkDensity(parsed: Parsed): Parsed {
  limitDensity(parsed.content, parsed.source.length);
  return parsed;
}

function describeTooLarge(reason: string): Unparsed {
  return { cause: 'illegible', reason, remedy: 'make it smaller if its text should be checked too' };
}

/** Returns a file as a text with sections, or undefined for a data file that is not Common Form. */
export async function toSectionedText(parsed: Parsed): Promise<Parsed | undefined> {
  const { source, format, content } = parsed;
  if (format.kind !== 'data') return parsed;
  if (!format.commonForm) return undefined;
  const form =
    content.broken || !source.includes('"content"')
      ? undefined
      : (await import('./data/form-json.js')).readJsonForm(source);
  return form && { ...parsed, content: form };
}
