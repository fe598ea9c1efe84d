import { wrapWithLfs } from '../repository/lfs.js';
import { findLastAtMost, sortedIncludes } from '../shared/collections.js';
import { listOtherQuotedLocations, sortBySeverity, ROOT } from '../shared/finding.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { getFormat } from '../text/formats/lookup.js';
import type { Report } from './report-model.js';
import type { Result } from './result.js';
import type { Run } from './run.js';

/** How many characters go into the hash of a line in SARIF. */
export const LINE_HASH_WINDOW = 100;

/** What the report formats need to know of the files in which findings lie. */
export async function readExcerpts(
  { findings }: Result,
  { repository, config, sources: cache }: Run,
): Promise<Pick<Report, 'sources' | 'transcripts' | 'standIns'>> {
  const { paths } = repository;
  const exists = (path: string): boolean => sortedIncludes(paths, path);
  const own = new Set(findings.map(({ location }) => location.path));
  const standIn = (path: string): string =>
    (path === ROOT ? config.files.findLast(exists) : undefined) ?? nearest(path, paths);
  const standIns = new Map([...own].filter((path) => !exists(path)).map((path) => [path, standIn(path)]));

  const related = findings.flatMap((finding) => finding.related.map(({ location }) => location.path));
  const sources: Report['sources'] = new Map(related.filter(exists).map((path) => [path, undefined]));
  const quoted = findings.flatMap((finding) => [finding.location, ...listOtherQuotedLocations(finding)]);
  const placed = new Set(quoted.flatMap(({ path, region }) => (region ? [path] : [])));
  const transcripts: Report['transcripts'] = new Map();
  // A finding without a place needs its file only for the fingerprint in SARIF, which holds so many and no more.
  const inSarif = sortBySeverity(findings)
    .slice(0, GITHUB_LIMITS.sarifResults)
    .map(({ location }) => location.path);
  for await (const file of wrapWithLfs(repository, repository).read(
    [...new Set([...placed, ...inSarif, ...standIns.values()])].filter(exists),
  )) {
    const bytes = 'bytes' in file ? file.bytes : undefined;
    sources.set(file.path, bytes && !placed.has(file.path) ? firstWindow(bytes) : bytes);
    const parsed =
      placed.has(file.path) && getFormat(file.path).isTranscribed && (await cache.open(file).parse());
    if (parsed && 'content' in parsed) {
      const lines = parsed.content.blocks.map(({ passage, page }) => ({
        text: passage.text.replaceAll('\n', ' '),
        page,
      }));
      transcripts.set(file.path, lines);
    }
  }
  return { sources, transcripts, standIns };
}

/** Of paths in order: the first in a folder, or the one that begins most like a path that is gone. */
function nearest(gone: string, paths: readonly string[]): string {
  const within = paths[findLastAtMost(paths, 0, (path) => Number(path > `${gone}/`)) + 1];
  if (within?.startsWith(`${gone}/`)) return within;
  const at = findLastAtMost(paths, 0, (path) => Number(path > gone));
  const common = (path: string): number =>
    gone.split('').findIndex((letter, index) => letter !== path[index]);
  const [before, after] = [paths[at], paths[at + 1]];
  return before !== undefined && (after === undefined || common(before) > common(after))
    ? before
    : (after ?? gone);
}

/** A copy of as much of a file as the hash of its first line depends on. */
export function firstWindow(bytes: Uint8Array): Uint8Array {
  let end = 0;
  // Blanks and carriage returns may be left out, and a character takes up to four bytes.
  for (let wanted = 4 * LINE_HASH_WINDOW; wanted > 0 && end < bytes.length; end++) {
    if (bytes[end] !== 0x20 && bytes[end] !== 0x09 && bytes[end] !== 0x0d) wanted--;
  }
  return new Uint8Array(bytes.subarray(0, end));
}
