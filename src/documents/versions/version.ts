import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { getScheme } from '../../notation/schemes.js';
import { readPointer } from '../../repository/lfs.js';
import type { FileRead } from '../../repository/repository.js';
import { lazy, memoised, weaklyMemoised } from '../../shared/collections.js';
import { computeTextFingerprint, sha256 } from '../../shared/hash.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Prose } from '../../text/prose/model.js';
import { toProse } from '../../text/prose/prose.js';
import { listComparableWords } from '../../text/prose/wording.js';
import { checkComparableLength } from '../../text/readers/density.js';
import { hasUnusualFrontMatter } from '../../text/readers/front-matter.js';
import type { Parsed, Unparsed } from '../../text/readers/parse.js';
import { createRegionConverter } from '../../text/readers/passage.js';
import { readBody } from '../../text/readers/read.js';
import type { SourceCache, SourceFile } from '../../text/source-file.js';
import { findWordings, matchConfiguredCopy } from '../configured.js';
import type { Copy, DeclarationPlace } from '../model.js';
import { toPlainCopy } from '../plain/copies.js';
import { toCopy } from '../reviewers/copies.js';
import { findEditionInPath } from '../reviewers/paths.js';
import { scanContent } from '../scan.js';
import type { DocumentSettings } from '../settings.js';
import type { ProseMasker } from './masking.js';

/** The facts about a copy that follow from its path. */
export type CopyRef = Pick<Copy, 'path' | 'format' | 'working' | 'edition'>;

/** A file at one point in time: now, at the base, at a tag or in an old commit. */
export interface Version extends SourceFile {
  /** The tag that this version was read from, if any. */
  tag?: string;
  /** Reads the words that readers see. Words that may be secrets have a masked form for messages. */
  readProse(): Promise<ProseResult>;
  /** Reads the words for the fingerprints in stored exceptions, which count unusual front matter as words too. */
  readProseForFingerprint(): Promise<ProseResult>;
}

export type OpenVersion = (file: FileRead, working: boolean, tag?: string) => Version;

export interface ProseResult {
  /** The prose is absent if the file's words cannot be read. */
  prose?: Prose;
  /** A clause that explains why the prose is absent, if the file has too many words. */
  excess?: string;
  edition?: Edition;
  stated?: Pick<Copy, 'date' | 'dates' | 'draftMark'>;
  /** The file's front matter does not parse, and was left out. */
  broken?: boolean;
  /** The file has further content that cannot be read, such as a scanned page. */
  partial?: boolean;
}

const DECLARATION_LINE_PLACES: readonly DeclarationPlace[] = [
  'edition line',
  'permalink',
  'header or footer',
  'version line',
  'date line',
  'closing line',
  'datetime attribute',
];

const NO_READER: Unparsed = { cause: 'illegible', reason: 'editionlint has no reader for its format' };

/** Creates the function that opens versions. Their words are extracted once, and cached for as long as their parse. */
export function createVersionOpener(
  config: DocumentSettings,
  sources: SourceCache,
  mask: ProseMasker,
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
  mask: ProseMasker,
): ProseReader {
  const unmasked = lazy(() => extractProse(parsed, copy, config));
  return {
    masked: lazy(() => {
      const { prose } = unmasked();
      if (prose) mask(prose, parsed.source, copy.path);
      return unmasked();
    }),
    forFingerprint: lazy(async () => {
      const { source, format } = parsed;
      if (!format.markup || !hasUnusualFrontMatter(source)) return unmasked();
      return extractProse({ ...parsed, content: await readBody(source, format) }, copy, config);
    }),
  };
}

/** Tells whether two versions have the same words or, if those cannot all be read, the same bytes. */
export async function isSameText(a: Version, b: Version): Promise<boolean> {
  if ('bytes' in a.file && 'bytes' in b.file && Buffer.compare(a.file.bytes, b.file.bytes) === 0) return true;
  const [x, y] = [await a.readProse(), await b.readProse()];
  if (!x.prose || !y.prose || x.partial || y.partial) {
    return 'bytes' in a.file && 'bytes' in b.file && computeDigest(a.file) === computeDigest(b.file);
  }
  // Fixing broken front matter makes its values readable, but changes none of them.
  const bodyOnly = x.broken === true || y.broken === true;
  return joinWordKeys(x.prose, bodyOnly) === joinWordKeys(y.prose, bodyOnly);
}

/** Tells whether two attachments are the same. They may also be links, or too large to read. */
export async function isSameAttachment(a: Version, b: Version): Promise<boolean> {
  if ('bytes' in a.file && 'bytes' in b.file) return isSameText(a, b);
  const [x, y] = [a, b].map(({ file }) =>
    'unread' in file ? file.unread.identify?.() : computeDigest(file),
  );
  return x !== undefined && x === y;
}

/** Explains why some or all of a version's words cannot be read. */
export async function explainUnreadVersion(version: Version): Promise<string> {
  const [parsed, { excess }] = [await version.parse(), await version.readProse()];
  const cause = 'cause' in parsed ? parsed.reason : (excess ?? parsed.content.unread);
  const where = version.tag === undefined ? '' : ` at the tag ${version.tag}`;
  return `the words of ${version.file.path}${where} cannot be read${cause ? ` (${cause})` : ''}`;
}

/** Returns eight hexadecimal digits that identify a text as one edition, or its deletion, whatever its layout. */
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
    [scheme.write(edition), deleted, isWhole ? joinWordKeys(prose, false) : computeDigest(version.file)].join(
      '\0',
    ),
  );
}

function joinWordKeys({ paragraphs, bodyStart }: Prose, bodyOnly: boolean): string {
  return listComparableWords(bodyOnly ? paragraphs.slice(bodyStart) : paragraphs)
    .map(({ key }) => key)
    .join('\0');
}

/**
 * Hashes a file so that the checkout does not matter: git stores an LFS file as a pointer, and may change line ends.
 */
function computeDigest(file: FileRead): string {
  if ('unread' in file) return file.unread.reason;
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const pointer = file.pointer ?? readPointer(bytes);
  const text = !bytes.includes(0) && bytes.toString('latin1', 0, 4) !== '%PDF';
  return (
    pointer ?? sha256(text ? Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : bytes)
  );
}

/** Extracts the prose of a parsed file, and the edition that the file declares. */
export function extractProse(
  parsed: Parsed,
  { path, working }: Pick<CopyRef, 'path' | 'working'>,
  config: DocumentSettings,
): ProseResult {
  const { source, format, content } = parsed;
  if (content.broken && getFormat(path).kind === 'data') return {};
  const { member, entry } = matchConfiguredCopy(path, config.documents) ?? {};
  const scheme = getScheme(entry?.scheme ?? 'reviewers');
  const file = member ?? { path, format: '', named: working ? undefined : findEditionInPath(path) };
  const scan = scanContent(path, parsed, findWordings(path, config.documents));
  const copy = scheme.promisesReview ? toCopy(file, scan, entry) : toPlainCopy(file, scan, scheme);
  const { edition, date, dates, draftMark } = copy;
  const excess = checkComparableLength(content, source.length);
  if (excess) return { excess, edition };
  const toSpan = createRegionConverter(source);
  // A Reviewers Edition freezes its date like any other words, and its stored fingerprints hold them.
  const datelines = scheme.promisesReview ? [] : dates.map((each) => ({ ...each, isDate: true }));
  const declared = [...(scheme.name === 'dated' ? [] : copy.declarations), ...datelines].flatMap((each) =>
    each.at.region
      ? [
          {
            ...toSpan(each.at.region),
            line: DECLARATION_LINE_PLACES.includes(each.place),
            isDate: 'isDate' in each,
          },
        ]
      : [],
  );
  const prose = toProse(content, source, format, declared, edition && scheme.write(edition));
  return {
    prose,
    edition,
    stated: { date, dates, draftMark },
    broken: content.broken !== undefined,
    partial: content.unread !== undefined,
  };
}
