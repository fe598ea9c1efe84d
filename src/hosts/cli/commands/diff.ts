import { resolve } from 'node:path';
import type { Comparison } from '../../../documents/versions/comparison-model.js';
import { describeMaskedRedlines } from '../../../linter/mask-report.js';
import { formatAsDocx } from '../../../report/redline/load-docx.js';
import { formatRedlineMarkdown } from '../../../report/redline/markdown.js';
import { formatRedlinePage } from '../../../report/redline/page.js';
import { formatRedlineText } from '../../../report/redline/terminal.js';
import { isOnDisk } from '../../../repository/disk.js';
import { tryGit } from '../../../repository/git.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { toPrintableJson } from '../../../shared/strings/printable.js';
import { getOwnFormat } from '../../../text/formats/lookup.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { compareChange } from './diff-change.js';
import { compareOperands } from './diff-operands.js';
import { openDocumentLookup, type DocumentLookup } from './document-lookup.js';
import { readOperand } from './operands.js';
import { createCliReportWriter, isDocxName } from './paths.js';

export interface DiffFlags {
  config?: string | false;
  base?: string;
  format?: 'human' | 'markdown' | 'html' | 'json' | 'docx';
  output?: string;
  color?: boolean;
}

/** What the user asks for. With a base there are no operands. */
interface DiffRequest {
  operands?: readonly [string, string];
  /** The first commit stands for the last that the two have in common, as in git's "A...B". */
  fromMergeBase?: boolean;
  name?: string;
}

const USAGE =
  'Give two texts to compare, as in "diff 1e 2e" or "diff HEAD~1 HEAD", or a branch, as in "diff --base main".';

export async function runDiffCommand(
  typed: readonly string[],
  flags: DiffFlags,
  terminal: Terminal,
): Promise<number> {
  const {
    base,
    output,
    color = terminal.colour && output === undefined,
    format = inferOutputFormat(output),
  } = flags;
  const request = parseArguments(typed, base, terminal.cwd);
  const withTracked = format === 'docx';
  if (withTracked && output === undefined && terminal.showsOutput) {
    throw new SetupError('A Word file cannot be shown here. Add "--output redline.docx".');
  }
  const write = createCliReportWriter(output ?? '/dev/stdout', terminal, withTracked);
  const lookup = await openDocumentLookup(flags, terminal);
  const { comparisons, notices } = request.operands
    ? await compareTyped(request.operands, request, lookup, withTracked, terminal.cwd)
    : await compareChange(lookup, lookup, request.name, { names: [base ?? '', 'your files'], withTracked });
  if (comparisons.length > 0 && comparisons.every(({ redline }) => !redline)) {
    throw new SetupError(
      ...comparisons.map(({ obstacle }) => `There is no redline, since ${obstacle ?? ''}.`),
    );
  }

  const formats = {
    markdown: formatRedlineMarkdown,
    html: formatRedlinePage,
    json: formatComparisonsJson,
    docx: formatAsDocx,
  };
  await write(
    format === 'human' ? formatRedlineText(comparisons, color) : await formats[format](comparisons),
  );
  showNotices([...describeMaskedRedlines(comparisons), ...notices], terminal);
  return EXIT.passed;
}

function parseArguments(typed: readonly string[], base: string | undefined, cwd: string): DiffRequest {
  const [first = '', second, third] = typed;
  if (base !== undefined) {
    if (second === undefined) return { name: typed[0] };
    throw new SetupError(
      'With --base, your files are compared with that branch, so name one document at most.',
    );
  }
  const [, from, dots, to] =
    (isOnDisk(resolve(cwd, first)) ? null : /^(.*[^./])(\.{2,3})([^./].*)$/.exec(first)) ?? [];
  if (from && to && third === undefined) {
    return { operands: [from, to], fromMergeBase: dots === '...', name: second };
  }
  if (second === undefined) throw new SetupError(USAGE);
  return { operands: [first, second], name: third };
}

/** Compares two operands as texts or, if they are commits that stand for no editions, compares what differs between them. */
async function compareTyped(
  typed: readonly [string, string],
  { name, fromMergeBase }: DiffRequest,
  lookup: DocumentLookup,
  withTracked: boolean,
  cwd: string,
): Promise<{ comparisons: Comparison[]; notices: Notice[] }> {
  const [from, to] = [await readOperand(typed[0], lookup, cwd), await readOperand(typed[1], lookup, cwd)];
  const { git } = lookup;
  const commits = git && from.commit && to.commit ? ([from.commit, to.commit] as const) : undefined;
  const isChange =
    fromMergeBase === true ||
    from.isRevision === true ||
    to.isRevision === true ||
    (name !== undefined && !lookup.findDocument(name));
  const named = name === undefined || (commits && isChange) ? undefined : lookup.resolveDocument(name);
  const compared =
    commits && isChange ? undefined : await compareOperands([from, to], named, lookup, withTracked);
  if (Array.isArray(compared)) return { comparisons: compared, notices: [] };
  if (!git || !commits) throw compared ?? new SetupError(USAGE);

  const start = fromMergeBase ? await tryGit(git, ['merge-base', ...commits]) : commits[0];
  if (start === undefined) throw new SetupError(`${from.typed} and ${to.typed} have no commit in common.`);
  const range = await lookup.openRange(git, [start, commits[1]]);
  const subject = name ?? (to.document ?? from.document)?.name;
  const change = await compareChange(range, lookup, subject, { names: [from.typed, to.typed], withTracked });
  if (compared && change.comparisons.length === 0 && lookup.documents.length > 0) throw compared;
  return change;
}

/** Formats comparisons as JSON. The scheme is left out, since it is not part of the documented output. */
function formatComparisonsJson(comparisons: readonly Comparison[]): string {
  return toPrintableJson(comparisons.map((comparison) => ({ ...comparison, scheme: undefined })));
}

function inferOutputFormat(output = ''): NonNullable<DiffFlags['format']> {
  const { isWebPage, isMarkdown, dataSyntax } = getOwnFormat(output);
  if (isDocxName(output)) return 'docx';
  if (isWebPage) return 'html';
  return isMarkdown ? 'markdown' : dataSyntax === 'json' ? 'json' : 'human';
}
