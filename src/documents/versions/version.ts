import type { Edition } from '../../notation/edition/code.js';
import { getScheme } from '../../notation/schemes.js';
import { decodeFileRead, type FileRead } from '../../repository/repository.js';
import { lazy, memoised, weaklyMemoised } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { MAY_INCLUDE } from '../../text/inclusions/syntaxes.js';
import type { Prose } from '../../text/prose/model.js';
import { toProse } from '../../text/prose/prose.js';
import { findRenested, joinWordKeys } from '../../text/prose/wording.js';
import type { ReadOptions } from '../../text/readers/content.js';
import { checkComparableLength } from '../../text/readers/density.js';
import { parseFile, type Parsed, type Unparsed } from '../../text/readers/parse.js';
import { createRegionConverter } from '../../text/readers/passage.js';
import type { SourceCache, SourceFile } from '../../text/source-file.js';
import { getWordings, matchConfiguredCopy } from '../configured.js';
import { isKeptOffSite } from '../draft.js';
import type { Copy, DeclarationPlace } from '../model.js';
import { toPlainCopy } from '../plain/copies.js';
import { toCopy } from '../reviewers/copies.js';
import { findEditionInPath } from '../reviewers/paths.js';
import { scanContent } from '../scan.js';
import type { DocumentEntry, DocumentSettings } from '../settings.js';
import { computeDigest } from './digest.js';
import type { ProseMasker } from './masking.js';
import { expandInclusions } from './shown-text.js';

/** The facts about a copy that follow from its path. */
export type CopyRef = Pick<Copy, 'path' | 'format' | 'working' | 'edition'>;

/** A file at one point in time: now, at the base, at a tag or in an old commit. */
export interface Version extends SourceFile {
  /** The tag that this version was read from, if any. */
  tag?: string;
  /** Reads the file's own words. Words that may be secrets have a masked form for messages. */
  readProse(): Promise<ProseResult>;
  /** Reads all that readers see: the file's own words, and what it takes in from other files. */
  readShown(): Promise<ProseResult>;
  /** Opens the first of some paths that existed at the same time. */
  readBeside: ReadBeside;
  /** Opens the same file at the base, if this is its current version and there is a base. */
  readEarlier?: () => Promise<Version | undefined>;
  /** Opens another text in the place of this one, such as an excerpt of it. */
  withText(text: string): Version;
  /** Opens this file, and those that it takes in, with an edit made to each text. */
  rewrite(edit: (text: string) => string): Version;
  hasSecrets(): boolean;
  /** Caches a value for all the versions of a run. */
  cached: SourceCache['cached'];
  /** Reads the file as the first release did, if the user has stored any fingerprints. */
  readLegacy(): Promise<LegacyReading | undefined>;
}

export type ReadBeside = (paths: readonly string[]) => Promise<Version | undefined>;

export interface LegacyReading {
  /** The fingerprints in the user's exceptions and baseline. */
  stored: ReadonlySet<string>;
  parse(): Promise<Parsed | Unparsed>;
  extract(parsed: Parsed): ProseResult;
}

/** The point in time that a version belongs to. */
export interface VersionOrigin extends Pick<Version, 'tag' | 'readBeside' | 'readEarlier'> {
  /** The entry of the file's document, which applies even if it does not cover the path that the file had then. */
  entry?: DocumentEntry;
}

export interface ProseResult {
  /** The prose is absent if the file's words cannot be read. */
  prose?: Prose;
  /** A clause that explains why the prose is absent, if the file has too many words. */
  excess?: string;
  edition?: Edition;
  stated?: Pick<Copy, 'date' | 'dates' | 'draftMark' | 'placeholder'>;
  /** The file's front matter keeps it off its site. */
  isWithheld?: boolean;
  /** The file's front matter does not parse, and was left out. */
  broken?: boolean;
  /** The file has further content that cannot be read, such as a scanned page. */
  partial?: boolean;
  /** The prose lacks something, not even holding a hash of it, so only the file's bytes show whether it has changed. */
  needsBytes?: boolean;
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
  masker: ProseMasker,
  readStored: () => Promise<ReadonlySet<string>>,
): (file: FileRead, working: boolean, origin: VersionOrigin) => Version {
  const getProse = weaklyMemoised((parsed: Parsed) =>
    memoised((path: string) =>
      memoised((working: boolean) =>
        memoised((entry: DocumentEntry | undefined) => {
          const result = extractProse(parsed, { path, working, entry }, config);
          if (result.prose) masker.mask(result.prose, parsed.source, path);
          return result;
        }),
      ),
    ),
  );
  const checkSecrets = weaklyMemoised((file: FileRead) => masker.hasSecrets(decodeFileRead(file), file.path));
  const open = (file: FileRead, working: boolean, { entry, ...origin }: VersionOrigin): Version => {
    const { path } = file;
    const { hasReader, isComparedAsTyped } = getFormat(path);
    const source = sources.open(file);
    const ifReadable = (parse: SourceFile['parse']): Promise<Parsed | Unparsed> =>
      hasReader || isComparedAsTyped ? parse() : Promise.resolve(NO_READER);
    const parse = (): Promise<Parsed | Unparsed> => ifReadable(() => source.parse());
    const parseLegacy = lazy(() => ifReadable(() => parseFile(file, { legacy: true })));
    const version: Version = {
      ...source,
      ...origin,
      cached: sources.cached,
      parse,
      parseDocument: async () => ('cause' in (await parse()) ? undefined : source.parseDocument()),
      async readProse() {
        const parsed = await parse();
        return 'cause' in parsed ? {} : getProse(parsed)(path)(working)(entry);
      },
      withText: (text) => open({ path, bytes: Buffer.from(text) }, working, { entry, ...origin }),
      rewrite(edit) {
        const text = source.text();
        const edited = text === undefined ? text : edit(text);
        const readBeside: ReadBeside = async (paths) => (await origin.readBeside(paths))?.rewrite(edit);
        const own = edited === undefined || edited === text ? file : { path, bytes: Buffer.from(edited) };
        return open(own, working, { entry, ...origin, readBeside });
      },
      hasSecrets: () => checkSecrets(file),
      readShown: lazy(async () => {
        const own = await version.readProse();
        return own.prose ? { ...own, prose: await expandInclusions(version, own.prose) } : own;
      }),
      async readLegacy() {
        const stored = await readStored();
        if (stored.size === 0) return undefined;
        return {
          stored,
          parse: parseLegacy,
          extract: (parsed) => extractProse(parsed, { path, working }, config, { legacy: true }),
        };
      },
    };
    return version;
  };
  return open;
}

/** Tells whether two versions show the same or, if their words cannot all be read, have the same bytes. */
export async function isSameText(a: Version, b: Version): Promise<boolean> {
  const isIdentical =
    'bytes' in a.file && 'bytes' in b.file && Buffer.compare(a.file.bytes, b.file.bytes) === 0;
  if (isIdentical && (getFormat(a.file.path).isRendered === true || !MAY_INCLUDE.test(a.text() ?? ''))) {
    return true;
  }
  const [x, y] = await Promise.all([a.readShown(), b.readShown()]);
  if (!x.prose || !y.prose || x.needsBytes || y.needsBytes) {
    return 'bytes' in a.file && 'bytes' in b.file && computeDigest(a.file) === computeDigest(b.file);
  }
  // Fixing broken front matter makes its values readable, but changes none of them.
  const [before = [], after = []] = [x.prose, y.prose].map(({ paragraphs, bodyStart }) =>
    x.broken === true || y.broken === true ? paragraphs.slice(bodyStart) : paragraphs,
  );
  return joinWordKeys(before) === joinWordKeys(after) && !findRenested(before, after);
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

/** Extracts the prose of a parsed file, and the edition that the file declares. */
export function extractProse(
  parsed: Parsed,
  { path, working, entry: known }: Pick<CopyRef, 'path' | 'working'> & Pick<VersionOrigin, 'entry'>,
  config: DocumentSettings,
  options: ReadOptions = {},
): ProseResult {
  const { source, format, content } = parsed;
  if (content.broken && getFormat(path).kind === 'data') return {};
  const configured = matchConfiguredCopy(path, known ? [known] : config.documents);
  const { member, entry = known } = configured ?? {};
  const scheme = getScheme(entry?.scheme ?? 'reviewers');
  const file = member ?? { path, format: '', named: working ? undefined : findEditionInPath(path) };
  const scan = scanContent(path, parsed, getWordings(entry));
  const copy = scheme.promisesReview ? toCopy(file, scan, entry) : toPlainCopy(file, scan, scheme);
  const { edition, date, dates, draftMark, placeholder } = copy;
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
  const prose = toProse(content, source, format, declared, {
    ...options,
    editionCode: edition && scheme.write(edition),
  });
  return {
    prose,
    edition,
    stated: { date, dates, draftMark, placeholder },
    isWithheld: isKeptOffSite(content, source),
    broken: content.broken !== undefined,
    partial: content.unread !== undefined,
    needsBytes: content.unread !== undefined && !content.isUnreadHashed,
  };
}
