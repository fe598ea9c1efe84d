// A pull request is checked as merged, but GitHub places annotations and suggestions by the lines of its head.

import type { Report } from '../../linter/report-model.js';
import { readFromDisk } from '../../repository/disk.js';
import type { Git } from '../../repository/git.js';
import { fetchCommit } from '../../repository/origin.js';
import type { FileRead } from '../../repository/repository.js';
import { createCommitSnapshot } from '../../repository/snapshot.js';
import { findLastAtMost, toArray } from '../../shared/collections.js';
import { decode } from '../../shared/encoding.js';
import type { Finding, Location, Region } from '../../shared/finding.js';
import { findCommonSubsequence, type IndexPair } from '../../text/diff/sequences.js';
import { getFormat } from '../../text/formats/lookup.js';
import { selectAnnotatedFindings } from './annotations.js';
import type { GithubApi } from './api.js';
import { tryGitThenApi } from './base.js';
import type { RunnerCheckout } from './checkout.js';

/** Related files are limited because each may cost a request to the API. */
const MAX_RELATED_FILES = 30;

type RegionMapper = (region: Region) => Region;

/**
 * Returns the report with its annotated findings moved to the lines of the pull request's head. A location stays as it
 * is if the head lacks its file, or if the file cannot be read.
 */
export async function mapToHeadLines(
  report: Report,
  head: string | undefined,
  { git, commit }: RunnerCheckout,
  api: GithubApi,
): Promise<Report> {
  if (head === undefined || head === commit) return report;
  const shown = selectAnnotatedFindings(report.result.findings);
  const primary = listPathsWithLines(shown.map(({ location }) => location));
  const related = listPathsWithLines(
    shown.flatMap((finding) => finding.related.map(({ location }) => location)),
  );
  if (primary.length === 0) return report;

  const paths = [...new Set([...primary, ...related.slice(0, MAX_RELATED_FILES)])];
  const read = await readHeadFiles(head, paths, git, api);
  const mappers = new Map<string, RegionMapper>();
  for (const file of 'value' in read ? read.value : []) {
    const { path } = file;
    // A sparse checkout may omit the file, but the report keeps all of a file that a finding points into.
    const kept = primary.includes(path) ? report.sources.get(path) : undefined;
    const [from, to] = [
      decodeLines(getBytes(readFromDisk(report.root, path)) ?? kept),
      decodeLines(getBytes(file)),
    ];
    if (from && to) mappers.set(path, createRegionMapper(from, to));
  }

  const mapLocation = ({ path, region }: Location): Location => ({
    path,
    region: region && (mappers.get(path)?.(region) ?? region),
  });
  const shownSet = new Set(shown);
  const findings = report.result.findings.map((finding): Finding => {
    if (!shownSet.has(finding)) return finding;
    const others = finding.related.map((each) => ({ ...each, location: mapLocation(each.location) }));
    return { ...finding, location: mapLocation(finding.location), related: others };
  });
  return { ...report, result: { ...report.result, findings } };
}

/** Reads files as the head of the pull request has them, or returns why neither git nor the API could. */
export function readHeadFiles(
  head: string,
  paths: readonly string[],
  git: Git | undefined,
  api: GithubApi,
): Promise<{ value: FileRead[] } | { problem: string }> {
  return tryGitThenApi(
    {
      byGit: (git) => fetchCommit(git, head).then(() => toArray(createCommitSnapshot(git, head).read(paths))),
      byApi: () => toArray(api.openSnapshot(head).read(paths)),
    },
    git,
    api,
  );
}

function listPathsWithLines(locations: readonly Location[]): string[] {
  const paths = locations.flatMap(({ path, region }) => (region ? [path] : []));
  return [...new Set(paths)].filter((path) => !getFormat(path).isTranscribed);
}

function getBytes(file: FileRead): Uint8Array | undefined {
  return 'bytes' in file ? file.bytes : undefined;
}

function decodeLines(bytes: Uint8Array | undefined): string[] | undefined {
  return bytes && decode(bytes)?.replace(/\n$/, '').split('\n');
}

/**
 * Creates a function that maps lines of `from` to lines of `to`. A line that only `from` has is mapped to its
 * replacement, or else to the line before.
 */
export function createLineMapper(from: readonly string[], to: readonly string[]): (line: number) => number {
  const pairs = findCommonSubsequence(from, to, 1);
  return (line) => {
    const at = findLastAtMost(pairs, line - 1, ([index]) => index);
    const [source, target]: IndexPair = pairs[at] ?? [-1, -1];
    const end = pairs[at + 1]?.[1] ?? to.length;
    return Math.max(1, Math.min(target + line - source, end));
  };
}

function createRegionMapper(from: readonly string[], to: readonly string[]): RegionMapper {
  const mapLine = createLineMapper(from, to);
  return (region) => {
    const [line, endLine] = [mapLine(region.line), mapLine(region.endLine)];
    const isSame = to[line - 1] === from[region.line - 1] && endLine - line === region.endLine - region.line;
    return isSame
      ? { ...region, line, endLine }
      : { line, column: 1, endLine, endColumn: (to[endLine - 1]?.length ?? 0) + 1 };
  };
}
