// A pull request is checked as merged, but GitHub places annotations by the lines of its head.

import type { Report } from '../../linter/report-model.js';
import { readFromDisk } from '../../repository/disk.js';
import { fetchCommit } from '../../repository/origin.js';
import type { FileRead } from '../../repository/repository.js';
import { createCommitSnapshot } from '../../repository/snapshot.js';
import { findLastAtMost, toArray } from '../../shared/collections.js';
import { decode } from '../../shared/encoding.js';
import type { Finding, Location, Region } from '../../shared/finding.js';
import { findCommonSubsequence, type IndexPair } from '../../text/diff/sequences.js';
import { getFormat } from '../../text/formats/lookup.js';
import { annotated } from './annotations.js';
import type { Api } from './api.js';
import { tryWays } from './base.js';
import type { Checked } from './checkout.js';

/** Each may cost a request to the API. */
const MAX_RELATED_FILES = 30;

type Move = (region: Region) => Region;

/** The report for the annotations. A place stays as it is in a file that the head lacks, or that cannot be had. */
export async function onHeadLines(
  report: Report,
  head: string | undefined,
  { git, commit }: Checked,
  api: Api,
): Promise<Report> {
  if (head === undefined || head === commit) return report;
  const shown = annotated(report.result.findings);
  const own = pathsWithLines(shown.map(({ location }) => location));
  const related = pathsWithLines(shown.flatMap((finding) => finding.related.map(({ location }) => location)));
  if (own.length === 0) return report;

  const paths = [...new Set([...own, ...related.slice(0, MAX_RELATED_FILES)])];
  const read = await tryWays(
    {
      byGit: (git) => fetchCommit(git, head).then(() => toArray(createCommitSnapshot(git, head).read(paths))),
      byApi: () => toArray(api.snapshot(head).read(paths)),
    },
    git,
    api,
  );
  const moves = new Map<string, Move>();
  for (const file of 'value' in read ? read.value : []) {
    const { path } = file;
    // A sparse checkout has left the file off the disk, but the report holds all of one that it points into.
    const kept = own.includes(path) ? report.sources.get(path) : undefined;
    const [from, to] = [linesOf(bytesOf(readFromDisk(report.root, path)) ?? kept), linesOf(bytesOf(file))];
    if (from && to) moves.set(path, moveBetween(from, to));
  }

  const moved = ({ path, region }: Location): Location => ({
    path,
    region: region && (moves.get(path)?.(region) ?? region),
  });
  const isShown = new Set(shown);
  const findings = report.result.findings.map((finding): Finding => {
    if (!isShown.has(finding)) return finding;
    const others = finding.related.map((each) => ({ ...each, location: moved(each.location) }));
    return { ...finding, location: moved(finding.location), related: others };
  });
  return { ...report, result: { ...report.result, findings } };
}

function pathsWithLines(locations: readonly Location[]): string[] {
  const paths = locations.flatMap(({ path, region }) => (region ? [path] : []));
  return [...new Set(paths)].filter((path) => !getFormat(path).isTranscribed);
}

function bytesOf(file: FileRead): Uint8Array | undefined {
  return 'bytes' in file ? file.bytes : undefined;
}

function linesOf(bytes: Uint8Array | undefined): string[] | undefined {
  return bytes && decode(bytes)?.replace(/\n$/, '').split('\n');
}

/** A line that only the first text has goes to what stands in its place in the second, or else to the line before. */
function moveBetween(from: readonly string[], to: readonly string[]): Move {
  const pairs = findCommonSubsequence(from, to, 1);
  const lineOf = (line: number): number => {
    const at = findLastAtMost(pairs, line - 1, ([index]) => index);
    const [source, target]: IndexPair = pairs[at] ?? [-1, -1];
    const end = pairs[at + 1]?.[1] ?? to.length;
    return Math.max(1, Math.min(target + line - source, end));
  };
  return (region) => {
    const [line, endLine] = [lineOf(region.line), lineOf(region.endLine)];
    const isSame = to[line - 1] === from[region.line - 1] && endLine - line === region.endLine - region.line;
    return isSame
      ? { ...region, line, endLine }
      : { line, column: 1, endLine, endColumn: (to[endLine - 1]?.length ?? 0) + 1 };
  };
}
