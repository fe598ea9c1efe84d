import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { DEFAULT_SCHEME } from '../../notation/schemes.js';
import { readPointer } from '../../repository/lfs.js';
import type { FileRead } from '../../repository/repository.js';
import { lazy, memoised, weaklyMemoised } from '../../shared/collections.js';
import { computeTextFingerprint, sha256 } from '../../shared/hash.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Prose } from '../../text/prose/model.js';
import { toProse } from '../../text/prose/prose.js';
import { wordingOf } from '../../text/prose/wording.js';
import { checkComparableLength } from '../../text/readers/density.js';
import { hasUnusualFrontMatter } from '../../text/readers/front-matter.js';
import type { Parsed, Unparsed } from '../../text/readers/parse.js';
import { convertRegionToSpan } from '../../text/readers/passage.js';
import { readBody } from '../../text/readers/read.js';
import type { SourceCache, SourceFile } from '../../text/source-file.js';
import { configuredAs } from '../configured.js';
import type { Copy, Place } from '../model.js';
import { toCopy } from '../reviewers/copies.js';
import { editionInPath } from '../reviewers/paths.js';
import { scanContent } from '../scan.js';
import type { DocumentSettings } from '../settings.js';
import type { Masker } from './masking.js';

/** A copy, as far as its path tells. */
export type CopyRef = Pick<Copy, 'path' | 'format' | 'working' | 'edition'>;

/** A file as it stood at one time: now, at the base, at a tag or in an old commit. */
export interface Version extends SourceFile {
  /** The tag that it was taken from. */
  tag?: string;
  /** Reads the words that its readers see. Those that may be secrets have a masked form for messages. */
  readProse(): Promise<ProseResult>;
  /** Reads the words as the fingerprints in stored exceptions take them, for which unusual front matter is words too. */
  readProseForFingerprint(): Promise<ProseResult>;
}

export type OpenVersion = (file: FileRead, working: boolean, tag?: string) => Version;

export interface ProseResult {
  /** Absent where its words cannot be read. */
  prose?: Prose;
  /** A clause that says why, if that is because they are too many. */
  excess?: string;
  edition?: Edition;
  /** Its front matter does not parse, and was left out. */
  broken?: boolean;
  /** It has more than these words, such as a scanned page. */
  partial?: boolean;
}

const LINES: readonly Place[] = ['edition line', 'permalink', 'header or footer'];

const NO_READER: Unparsed = { cause: 'illegible', reason: 'editionlint has no reader for its format' };

/** Makes the function that opens versions. Their words are extracted once, and kept for as long as their parse is. */
export function createVersionOpener(
  config: DocumentSettings,
  sources: SourceCache,
  mask: Masker,
): OpenVersion {
  const getReaders = weaklyMemoised((parsed: Parsed) =>
    memoised((path: string) =>
      memoised((working: boolean) => createProseReader(parsed, { path, working }, config, mask)),
    ),
  );
  return (file, working, tag) => {
    const { hasReader, isComparedAsTyped } = getFormat(file.path);
    const source = sources.open(file);
    const parse = (): Promise<Parsed | Unparsed> =>
      hasReader || isComparedAsTyped ? source.parse() : Promise.resolve(NO_READER);
    const getReader = async (): Promise<ProseReader | undefined> => {
      const parsed = await parse();
      return 'cause' in parsed ? undefined : getReaders(parsed)(file.path)(working);
    };
    return {
      ...source,
      tag,
      parse,
      parseDocument: async () => ('cause' in (await parse()) ? undefined : source.parseDocument()),
      readProse: async () => (await getReader())?.masked() ?? {},
      readProseForFingerprint: async () => (await getReader())?.forFingerprint() ?? {},
    };
  };
}

interface ProseReader {
  masked(): ProseResult;
  forFingerprint(): Promise<ProseResult>;
}

function createProseReader(
  parsed: Parsed,
  copy: Pick<CopyRef, 'path' | 'working'>,
  config: DocumentSettings,
  mask: Masker,
): ProseReader {
  const plain = lazy(() => extractProse(parsed, copy, config));
  return {
    masked: lazy(() => {
      const { prose } = plain();
      if (prose) mask(prose, parsed.source, copy.path);
      return plain();
    }),
    forFingerprint: lazy(async () => {
      const { source, format } = parsed;
      if (!format.markup || !hasUnusualFrontMatter(source)) return plain();
      return extractProse({ ...parsed, content: await readBody(source, format) }, copy, config);
    }),
  };
}

/** Whether two versions have the same words or, where those cannot all be read, the same bytes. */
export async function isSameText(a: Version, b: Version): Promise<boolean> {
  if ('bytes' in a.file && 'bytes' in b.file && Buffer.compare(a.file.bytes, b.file.bytes) === 0) return true;
  const [x, y] = [await a.readProse(), await b.readProse()];
  if (!x.prose || !y.prose || x.partial || y.partial) {
    return 'bytes' in a.file && 'bytes' in b.file && digestOf(a.file) === digestOf(b.file);
  }
  // Mending front matter brings its values to light, and changes none of them.
  const bodyOnly = x.broken === true || y.broken === true;
  return keysOf(x.prose, bodyOnly) === keysOf(y.prose, bodyOnly);
}

/** The same for attachments, which may also be links, or too large to read. */
export async function isSameAttachment(a: Version, b: Version): Promise<boolean> {
  if ('bytes' in a.file && 'bytes' in b.file) return isSameText(a, b);
  const [x, y] = [a, b].map(({ file }) => ('unread' in file ? file.unread.identify?.() : digestOf(file)));
  return x !== undefined && x === y;
}

/** For a version that says no words, or not all of them. */
export async function whyUnread(version: Version): Promise<string> {
  const [parsed, { excess }] = [await version.parse(), await version.readProse()];
  const cause = 'cause' in parsed ? parsed.reason : (excess ?? parsed.content.unread);
  const where = version.tag === undefined ? '' : ` at the tag ${version.tag}`;
  return `the words of ${version.file.path}${where} cannot be read${cause ? ` (${cause})` : ''}`;
}

/** Names a text as one edition, or its deletion, whatever its layout, in eight hexadecimal digits. */
export async function fingerprintVersion(
  version: Version,
  scheme: Scheme,
  edition: Edition,
  deleted = false,
): Promise<string> {
  const { prose, partial } = await version.readProseForFingerprint();
  // A pointer has one fingerprint, whether or not this clone has fetched its text.
  const isWhole = prose && !partial && !('pointer' in version.file);
  return computeTextFingerprint(
    [scheme.write(edition), deleted, isWhole ? keysOf(prose, false) : digestOf(version.file)].join('\0'),
  );
}

function keysOf({ paragraphs, bodyStart }: Prose, bodyOnly: boolean): string {
  return wordingOf(bodyOnly ? paragraphs.slice(bodyStart) : paragraphs)
    .map(({ key }) => key)
    .join('\0');
}

/** Git holds a pointer for a file in LFS, and may change the line ends of any text on checkout. */
function digestOf(file: FileRead): string {
  if ('unread' in file) return file.unread.reason;
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const pointer = file.pointer ?? readPointer(bytes);
  const text = !bytes.includes(0) && bytes.toString('latin1', 0, 4) !== '%PDF';
  return (
    pointer ?? sha256(text ? Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : bytes)
  );
}

/** What a parsed file says. */
export function extractProse(
  parsed: Parsed,
  { path, working }: Pick<CopyRef, 'path' | 'working'>,
  config: DocumentSettings,
): ProseResult {
  const { source, format, content } = parsed;
  if (content.broken && getFormat(path).kind === 'data') return {};
  const { member, entry } = configuredAs(path, config.documents) ?? {};
  const named = working ? undefined : editionInPath(path);
  const copy = toCopy(member ?? { path, format: '', named }, scanContent(path, parsed), entry);
  const excess = checkComparableLength(content, source.length);
  if (excess) return { excess, edition: copy.edition };
  const declared = copy.declarations.flatMap(({ at, place }) =>
    at.region ? [{ ...convertRegionToSpan(source, at.region), line: LINES.includes(place) }] : [],
  );
  const prose = toProse(
    content,
    source,
    format,
    declared,
    copy.edition && DEFAULT_SCHEME.write(copy.edition),
  );
  return {
    prose,
    edition: copy.edition,
    broken: content.broken !== undefined,
    partial: content.unread !== undefined,
  };
}
