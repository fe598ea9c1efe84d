import { MAY_HOLD_DATE } from '../notation/date/find.js';
import type { FileRead } from '../repository/repository.js';
import { weaklyMemoised } from '../shared/collections.js';
import type { Location, Unchecked } from '../shared/finding.js';
import { findAllMatches } from '../shared/strings/matches.js';
import { findInclusions, type Inclusion } from '../text/inclusions/find.js';
import { isWordless } from '../text/readers/content.js';
import { CONFLICT } from '../text/readers/data/fields.js';
import { parseFile, type Parsed } from '../text/readers/parse.js';
import { createLocator, createSpanLookup, overlaps, type Span } from '../text/readers/passage.js';
import { createSourceCache, type SourceCache } from '../text/source-file.js';
import { findDraftMark, type DraftMark } from './draft.js';
import { findDirectives } from './parse-disable-comments.js';
import { classifyGenre, type Genre } from './plain/genre.js';
import type { DateStatement, PlainStatement, VersionStatement } from './plain/model.js';
import { listLanguageFields } from './plain/path-fields.js';
import { findPlainStatements, isInEnglish, type PlainStatements } from './plain/statements.js';
import { readLicenceName } from './plain/titles.js';
import { findByWordings, type Wordings } from './plain/wordings.js';
import { isEvidence, isHint, listEditionKeys } from './reviewers/keys.js';
import { findReferences, type AddressReference } from './reviewers/references.js';
import { findStatements, type Statement } from './reviewers/statements.js';

const NO_STATEMENTS: PlainStatements = { versions: [], dates: [], conventions: {} };

type Located<Item> = Omit<Item, 'span'> & { at: Location };

/** The data that is kept about a file once it has been read. */
export interface Scan {
  statements: Located<Statement>[];
  placeholder?: string;
  draftMark?: Located<DraftMark>;
  /** This is true if a key in the front matter shows that the file is numbered in editions. */
  evidence: boolean;
  /** This is true if such a key only suggests it, which is enough if the file lies beside other copies. */
  hint: boolean;
  /** The editions that the config's `states` finds. */
  worded: Located<PlainStatement>[];
  plain: Pick<PlainStatements, 'conventions'> & {
    versions: Located<VersionStatement>[];
    dates: Located<DateStatement>[];
    missingDate?: Located<DraftMark>;
  };
  genre?: Genre;
  /** The name of a text whose genre is `licence`. */
  licence?: string;
  /** This is true if the path has a language code, and the text is not English. */
  foreign?: boolean;
  references: (Located<Omit<AddressReference, 'words'>> & {
    words: Located<AddressReference['words'][number]>[];
  })[];
  directives: { at: Location; rules: string[]; line?: number }[];
  inclusions?: Inclusion[];
  unchecked?: Unchecked;
  wordless?: boolean;
}

/** Creates a cache of scans by content, since the language server passes the same bytes in each run. */
function createScanCache(): (bytes: Uint8Array) => Map<string, Scan> {
  return weaklyMemoised<Uint8Array, Map<string, Scan>>(() => new Map());
}

/** Scans a file. A text that is not `worthParsing` counts as empty. */
export async function scanFile(
  file: FileRead,
  sources: SourceCache = createSourceCache(),
  { worthParsing, wordings }: { worthParsing?: (source: string) => boolean; wordings?: Wordings } = {},
): Promise<Scan> {
  const cache = 'bytes' in file ? sources.cached(createScanCache)(file.bytes) : undefined;
  const key = [file.path, wordings?.scheme.name, ...(wordings?.states ?? [])].join('\0');
  const cachedScan = cache?.get(key);
  if (cachedScan) return cachedScan;
  const parsed = await (worthParsing ? parseFile(file, { worthParsing }) : sources.open(file).parse());
  sources.discard([file.path]);
  if (!('cause' in parsed)) {
    const found = scanContent(file.path, parsed, wordings);
    const scan = {
      ...found,
      inclusions: findInclusions(file.path, parsed),
      ...classifyText(file.path, parsed, found),
    };
    // A skipped text is not cached, since it may be worth parsing next time.
    if (parsed.source !== '') cache?.set(key, scan);
    return scan;
  }
  const unchecked = { at: { path: file.path }, ...parsed };
  return {
    statements: [],
    worded: [],
    plain: { versions: [], dates: [], conventions: {} },
    evidence: false,
    hint: false,
    references: [],
    directives: [],
    unchecked,
  };
}

function classifyText(
  path: string,
  { source, content }: Parsed,
  { evidence, plain }: Scan,
): Pick<Scan, 'genre' | 'licence' | 'foreign'> {
  const takesEffect = plain.dates.some(({ kind }) => kind === 'effective');
  const genre = evidence ? undefined : classifyGenre(path, source, takesEffect);
  return {
    genre,
    licence: genre === 'licence' ? readLicenceName(source) : undefined,
    foreign: listLanguageFields(path).length > 0 && !isInEnglish(content.blocks),
  };
}

export function scanContent(path: string, { source, format, content }: Parsed, wordings?: Wordings): Scan {
  const region = createLocator(source);
  const locate = <Item extends { span: Span }>({ span, ...rest }: Item): Located<Item> => ({
    ...rest,
    at: { path, region: region(span) },
  });

  const { statements, placeholder } = findStatements(content);
  const references = findReferences(content).filter(
    ({ span }) => !statements.some((own) => own.place === 'permalink' && overlaps(own.span, span)),
  );
  const keys = listEditionKeys(content, source);
  const draftMark = findDraftMark(content);
  const evidence = keys.some(([key, value]) => isEvidence(key, value));
  // A text that declares a Reviewers Edition has no plain version, and need be searched only for a date.
  const { versions, dates, conventions, missingDate } =
    evidence && !wordings && !MAY_HOLD_DATE.test(source)
      ? NO_STATEMENTS
      : findPlainStatements(content, source, wordings);
  return {
    statements: statements.map(locate),
    worded: wordings ? findByWordings(content, wordings).editions.map(locate) : [],
    plain: {
      versions: versions.map(locate),
      dates: dates.map(locate),
      conventions,
      missingDate: missingDate && locate(missingDate),
    },
    placeholder,
    draftMark: draftMark && locate(draftMark),
    evidence,
    hint: keys.some(([key, value]) => isHint(key, value)),
    references: references.map((reference) => ({ ...locate(reference), words: reference.words.map(locate) })),
    directives: findDirectives(source, format, content.examples).map(({ target, ...directive }) => ({
      ...locate(directive),
      line: target === undefined ? undefined : region({ start: target, end: target }).line,
    })),
    unchecked: findUncheckedPart(path, { source, format, content }),
    wordless: isWordless(content),
  };
}

/** Describes the problem with a file that could be read only in part, or returns undefined if there is none. */
export function findUncheckedPart(path: string, parsed: Parsed): Unchecked | undefined {
  const {
    source,
    content: { broken, unread },
  } = parsed;
  if (unread) return { at: { path }, cause: 'part', reason: unread };
  if (!broken) return findMergeConflict(path, parsed);
  const start = Math.max(0, Math.min(broken.offset, source.trimEnd().length - 1));
  return {
    at: { path, region: createLocator(source)({ start, end: start + Number(source[start] !== '\n') }) },
    cause: 'syntax',
    remedy: broken.remedy,
    reason: `${broken.what} (${broken.detail.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())})`,
  };
}

/** Finds an unresolved merge conflict. Such a text has two versions, and neither can be checked. */
function findMergeConflict(path: string, { source, content }: Parsed): Unchecked | undefined {
  if (!source.includes('\n>>>>>>> ')) return undefined;
  const findExample = createSpanLookup(content.examples);
  const start = findAllMatches(source, /^<{7} /gm).find(({ index }) => !findExample(index))?.index;
  if (start === undefined) return undefined;
  const at = { path, region: createLocator(source)({ start, end: start + '<<<<<<<'.length }) };
  return { at, cause: 'syntax', reason: CONFLICT.detail, remedy: CONFLICT.remedy };
}
