import { wrapWithLfs } from '../repository/lfs.js';
import { findLastAtMost, sortedIncludes } from '../shared/collections.js';
import { decodeDeclared } from '../shared/encoding.js';
import { listOtherQuotedLocations, ROOT, sortBySeverity } from '../shared/finding.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { getFormat } from '../text/formats/lookup.js';
import type { Report } from './report-model.js';
import type { Result } from './result.js';
import type { Run } from './run.js';

/** The number of characters that go into the hash of a line in SARIF. */
export const LINE_HASH_WINDOW = 100;

/** Reads what the report formats need from the files that have findings. */
export async function readExcerpts(
  { findings }: Result,
  { repository, config, sources: cache }: Run,
): Promise<Pick<Report, 'sources' | 'transcripts' | 'pages' | 'standIns'>> {
  const { paths } = repository;
  const exists = (path: string): boolean => sortedIncludes(paths, path);
  const own = new Set(findings.map(({ location }) => location.path));
  const findStandIn = (path: string): string =>
    (path === ROOT ? config.files.findLast(exists) : undefined) ?? findNearestPath(path, paths);
  const standIns = new Map([...own].filter((path) => !exists(path)).map((path) => [path, findStandIn(path)]));

  const related = findings.flatMap((finding) => finding.related.map(({ location }) => location.path));
  const sources: Report['sources'] = new Map(related.filter(exists).map((path) => [path, undefined]));
  const quoted = findings.flatMap((finding) => [finding.location, ...listOtherQuotedLocations(finding)]);
  const pathsWithRegions = new Set(quoted.flatMap(({ path, region }) => (region ? [path] : [])));
  const transcripts: Report['transcripts'] = new Map();
  const pages = new Map<string, string>();
  // A finding without a position needs its file only for its SARIF fingerprint, and SARIF has a limit on results.
  const inSarif = sortBySeverity(findings)
    .slice(0, GITHUB_LIMITS.sarifResults)
    .map(({ location }) => location.path);
  for await (const file of wrapWithLfs(repository, repository).read(
    [...new Set([...pathsWithRegions, ...inSarif, ...standIns.values()])].filter(exists),
  )) {
    const bytes = 'bytes' in file ? file.bytes : undefined;
    sources.set(file.path, bytes && !pathsWithRegions.has(file.path) ? copyFirstHashWindow(bytes) : bytes);
    const page = bytes && getFormat(file.path).isWebPage ? await decodeDeclared(bytes) : undefined;
    if (page !== undefined) pages.set(file.path, page);
    const parsed =
      pathsWithRegions.has(file.path) &&
      getFormat(file.path).isTranscribed &&
      (await cache.open(file).parse());
    if (parsed && 'content' in parsed) {
      // A picture by itself has no line.
      const lines = parsed.content.blocks
        .filter(({ passage }) => passage.text !== '')
        .map(({ passage, page }) => ({
          text: passage.text.replaceAll('\n', ' '),
          page,
        }));
      transcripts.set(file.path, lines);
    }
  }
  return { sources, transcripts, pages, standIns };
}

/** Returns the first of the sorted paths in the folder `missing`, or else the one with the longest shared prefix. */
function findNearestPath(missing: string, paths: readonly string[]): string {
  const within = paths[findLastAtMost(paths, 0, (path) => Number(path > `${missing}/`)) + 1];
  if (within?.startsWith(`${missing}/`)) return within;
  const at = findLastAtMost(paths, 0, (path) => Number(path > missing));
  const countSharedCharacters = (path: string): number =>
    missing.split('').findIndex((letter, index) => letter !== path[index]);
  const [before, after] = [paths[at], paths[at + 1]];
  return before !== undefined &&
    (after === undefined || countSharedCharacters(before) > countSharedCharacters(after))
    ? before
    : (after ?? missing);
}

/** Copies as much of a file as the hash of its first line depends on. */
export function copyFirstHashWindow(bytes: Uint8Array): Uint8Array {
  let end = 0;
  // The hash may skip blanks and carriage returns, and a character takes up to four bytes.
  for (let wanted = 4 * LINE_HASH_WINDOW; wanted > 0 && end < bytes.length; end++) {
    if (bytes[end] !== 0x20 && bytes[end] !== 0x09 && bytes[end] !== 0x0d) wanted--;
  }
  return new Uint8Array(bytes.subarray(0, end));
}
