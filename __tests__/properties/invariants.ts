// What must be true of every run, whatever it was given.
import { lint } from '../../src/linter/lint.js';
import { readExcerpts } from '../../src/linter/source-excerpts.js';
import { formatGithub } from '../../src/report/github.js';
import { formatHuman } from '../../src/report/human.js';
import { formatSarif } from '../../src/report/sarif.js';
import type { Config } from '../../src/rules/api/config.js';
import { decodeVerbatim, decode, normaliseLineEnds } from '../../src/shared/encoding.js';
import type { Finding } from '../../src/shared/finding.js';
import { getFormat } from '../../src/text/formats/lookup.js';
import { parseFile } from '../../src/text/readers/parse.js';
import { memoryRepository, type Files } from '../support/repository.js';
import { validSarif } from '../support/sarif.js';

/** Checks files, and sees that the findings lie within them and can be reported. */
export async function soundRun(
  files: Files,
  config: Config,
  past: Parameters<typeof memoryRepository>[1] = {},
) {
  const repository = memoryRepository(files, past);
  const checked = await lint(repository, config, { changed: false, paths: [], redlines: true });
  const { result } = checked;
  expect(await misplaced(result.findings, files)).toEqual([]);

  // Holding every rule to the schema each time would take longer than the run.
  const rules = config.known.filter(({ id }) => result.findings.some(({ rule }) => rule === id));
  const report = { ...checked, rules, root: '/', prefix: '' };
  Object.assign(report, await readExcerpts(result, checked));
  expect(validSarif(formatSarif(report)).results).toHaveLength(result.findings.length);
  expect(formatHuman(report, { colour: false, showPath: String })).not.toMatch(UNPRINTABLE);
  expect(formatGithub(report)).not.toMatch(UNPRINTABLE);
  return checked;
}

const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u202a-\u202e]/u;

async function misplaced(findings: Finding[], files: Files) {
  const places = findings.flatMap(({ rule, location, related, fix }) =>
    [{ location }, ...related, ...(fix?.edits ?? [])].map((each) => ({ rule, ...each.location })),
  );
  const outside = [];
  for (const path of new Set(places.filter(({ region }) => region).map((place) => place.path))) {
    // A place in a deleted file is one in its text at the base.
    if (!Object.hasOwn(files, path)) continue;
    const lines = (await sourceOf(path, Buffer.from(files[path]))).split('\n');
    outside.push(...places.filter((each) => each.path === path && each.region && !isIn(each.region, lines)));
  }
  return outside;
}

async function sourceOf(path: string, bytes: Uint8Array) {
  const transcript = getFormat(path).isTranscribed ? (await parseFile({ path, bytes })).source : undefined;
  return transcript ?? decode(bytes) ?? normaliseLineEnds(decodeVerbatim(bytes) ?? '');
}

function isIn({ line, column, endLine, endColumn }, lines: string[]) {
  const exists = (row: number, at: number) =>
    Number.isInteger(at) && at >= 1 && at <= lines[row - 1]?.length + 1;
  return exists(line, column) && exists(endLine, endColumn) && (endLine - line || endColumn - column) >= 0;
}

/** What `work` gives, or undefined if it refuses its input with an error of that name. Any other error is a fault. */
export async function unlessRefused<Value>(name: string, work: () => Value) {
  try {
    return await work();
  } catch (error) {
    if (error?.name !== name) throw error;
    expect(error.message).toMatch(/\w/);
    return undefined;
  }
}
