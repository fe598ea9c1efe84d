import type { FileRead } from '../../repository/repository.js';
import { decode } from '../../shared/encoding.js';
import { fileType, isOffice, LFS_POINTER, type OfficeSyntax, type Syntax } from '../../shared/formats.js';
import { LIMITS } from '../../shared/limits.js';
import { bounded, LimitError } from './bounds.js';
import type { Content } from './content.js';
import { limitDensity } from './density.js';
import { readContent } from './read.js';
import { UnreadableError, type Transcribed } from './transcript.js';

export interface Parsed {
  /** The file's text. That of a Word or PDF file has a line for each paragraph. */
  source: string;
  content: Content;
  syntax: Syntax;
}

/** Why a file gave no text. An `illegible` one is a sound Word or PDF file whose words cannot be had. */
export interface Unparsed {
  cause: 'link' | 'size' | 'access' | 'binary' | 'pointer' | 'damaged' | 'illegible';
  /** A clause such as "it does not hold text". */
  reason: string;
  remedy?: string;
}

/** Reads a file as its name says, or else as plain text. A text that is not `worthParsing` counts as empty. */
export async function parseFile(
  file: FileRead,
  worthParsing?: (source: string) => boolean,
): Promise<Parsed | Unparsed> {
  const { syntax = 'text' } = fileType(file.path);
  if ('unread' in file) {
    const { cause, reason } = file.unread;
    return isOffice(syntax) && cause === 'size' ? tooLarge(reason) : file.unread;
  }
  if (decode(file.bytes.subarray(0, 100))?.startsWith(LFS_POINTER)) {
    return { cause: 'pointer', reason: 'it is a Git LFS pointer, not the text' };
  }
  try {
    if (isOffice(syntax)) return measured({ ...(await transcribe(file.bytes, syntax)), syntax });
    const source = decode(file.bytes);
    if (source === undefined) return { cause: 'binary', reason: 'it does not hold text' };
    if (worthParsing?.(source) === false) {
      return { source: '', syntax, content: { fields: [], blocks: [], listings: [], examples: [] } };
    }
    return measured({ source, syntax, content: await readContent(source, syntax) });
  } catch (error) {
    if (error instanceof UnreadableError) {
      return {
        cause: error.isDamaged ? 'damaged' : 'illegible',
        reason: error.message,
        remedy: error.remedy,
      };
    }
    if (!(error instanceof LimitError)) throw error;
    return isOffice(syntax) ? tooLarge(error.message) : { cause: 'size', reason: error.message };
  }
}

function measured(parsed: Parsed): Parsed {
  limitDensity(parsed.content, parsed.source.length);
  return parsed;
}

async function transcribe(bytes: Uint8Array, syntax: OfficeSyntax): Promise<Transcribed> {
  if (bytes.length === 0) throw UnreadableError.damaged('it is empty');
  if (syntax === 'pdf') return (await import('./pdf/pdf.js')).readPdf(bytes);
  const { readWord } = await import('./word/word.js');
  return bounded(LIMITS.unpackedBytes, () => readWord(bytes));
}

function tooLarge(reason: string): Unparsed {
  return { cause: 'illegible', reason, remedy: 'make it smaller if its text should be checked too' };
}

/** A file as a text with sections. Data is one only if it is Common Form. */
export async function asDocument(parsed: Parsed): Promise<Parsed | undefined> {
  const { source, syntax, content } = parsed;
  if (syntax === 'yaml' || syntax === 'toml') return undefined;
  if (syntax !== 'json') return parsed;
  const form =
    content.broken || !source.includes('"content"')
      ? undefined
      : (await import('./data/form-json.js')).readJsonForm(source);
  return form && { ...parsed, content: form };
}
