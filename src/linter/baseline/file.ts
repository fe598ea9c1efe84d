// This module defines the baseline file. Every later release must be able to read every version of its format.

import * as v from 'valibot';
import { scanFile } from '../../documents/scan.js';
import { decodeFileRead, MAX_FILE_BYTES, type FileRead } from '../../repository/repository.js';
import { compareText, groupBy } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import { formatLocation, type Location } from '../../shared/finding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { formatByteSize, formatCount } from '../../shared/strings/phrases.js';
import { toPrintableJson } from '../../shared/strings/printable.js';
import { createLocator } from '../../text/readers/passage.js';
import { countEntryFindings, getEntryIdentity, type BaselineEntry } from './model.js';

const VERSION = 1;

const ABOUT =
  'Findings that editionlint does not report, since they were here already. "editionlint --update-baseline" writes this file.';

const HOW_TO_REPAIR = 'Take it back from git, or delete it and run "editionlint --update-baseline".';
const HOW_TO_MERGE = `Take one side with "git checkout --ours ${BASELINE_FILE}", and run "editionlint" to see what that lacks.`;

const BASELINE_SCHEMA = v.strictObject({
  about: v.optional(v.string()),
  version: v.literal(VERSION),
  findings: v.array(
    v.strictObject({
      path: v.string(),
      rule: v.string(),
      message: v.string(),
      context: v.optional(v.string()),
      count: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1))),
    }),
  ),
});

/** Parses the baseline file. Throws a SetupError if it is not a valid baseline. */
export async function parseBaseline(file: FileRead): Promise<BaselineEntry[]> {
  const data = await parseBaselineJson(file);
  const { version } = Object(data) as { version?: unknown };
  if (typeof version === 'number' && version > VERSION) {
    throw new SetupError(
      `${BASELINE_FILE} is of version ${version}, which a later editionlint has written. Upgrade to read it.`,
    );
  }
  const { success, output, issues } = v.safeParse(BASELINE_SCHEMA, data, { abortEarly: true });
  if (success) return output.findings;
  throw new SetupError(
    `${BASELINE_FILE} is not a baseline: ${describeSchemaIssue(issues[0])}. ${HOW_TO_REPAIR}`,
  );
}

/** Returns the location of the entry with this index in a baseline that has already been parsed. */
export function locateEntry(file: FileRead | undefined, index: number): Location {
  const source = file ? decodeFileRead(file) : '';
  // Each entry has this key once, and within a value its quotation marks would be escaped.
  const key = [...source.matchAll(/(?<!\\)"path"\s*:/g)][index];
  const region = key && createLocator(source)({ start: key.index, end: key.index + '"path"'.length });
  return { path: BASELINE_FILE, region };
}

/** Serialises the entries. The text does not depend on their order, so git shows only what has changed. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const findings = [...groupBy(entries, getEntryIdentity)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, duplicates]) => {
      const [{ path, rule, message, context }] = duplicates as [BaselineEntry];
      const amount = duplicates.reduce((sum, entry) => sum + (entry.count ?? 1), 0);
      return { path, rule, message, context, count: amount > 1 ? amount : undefined };
    });
  const text = toPrintableJson({ about: ABOUT, version: VERSION, findings });
  if (Buffer.byteLength(text) <= MAX_FILE_BYTES) return text;
  throw new SetupError(
    `${formatCount(countEntryFindings(entries), 'finding')} would make ${BASELINE_FILE} larger than the limit of ${formatByteSize(MAX_FILE_BYTES)}. Narrow the "paths" of the rules that find most.`,
  );
}

async function parseBaselineJson(file: FileRead): Promise<unknown> {
  const source = decodeFileRead(file);
  try {
    return JSON.parse(source);
  } catch {
    // Our own parser is slower, but it locates errors and accepts the trailing comma that a deleted entry leaves.
    const { at = { path: file.path }, reason = source.trim() === '' && 'it is empty' } =
      (await scanFile(file)).unchecked ?? {};
    const advice = /^<{7} /m.test(source) ? HOW_TO_MERGE : HOW_TO_REPAIR;
    if (reason) throw new SetupError(`${formatLocation(at)} could not be read: ${reason}. ${advice}`);
    const { parseJsonValues } = await import('../../text/readers/data/json.js');
    return parseJsonValues(source, true).value;
  }
}

function describeSchemaIssue({ path, expected, input }: v.BaseIssue<unknown>): string {
  const [first, index, field] = path?.map(({ key }) => String(key)) ?? [];
  if (first === undefined) return 'it has no "version" and no "findings"';
  const entry = `finding ${Number(index) + 1}`;
  const subject = index === undefined ? `"${first}"` : field === undefined ? entry : `"${field}" of ${entry}`;
  return `${subject} is ${input === undefined ? 'missing' : expected === 'never' ? 'unknown' : 'wrong'}`;
}
