import type { Document } from '../../../documents/model.js';
import type { Comparison } from '../../../documents/versions/comparison-model.js';
import { compareVersions } from '../../../documents/versions/comparison.js';
import { getCopyVariant } from '../../../documents/versions/copies-at-tag.js';
import { explainUnreadVersion, isSameText, type Version } from '../../../documents/versions/version.js';
import { describeMaskedRedlines } from '../../../linter/mask-report.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { formatRedlineMarkdown } from '../../../report/redline/markdown.js';
import { formatRedlinePage } from '../../../report/redline/page.js';
import { formatRedlineText } from '../../../report/redline/terminal.js';
import { groupBy } from '../../../shared/collections.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import { toPrintableJson } from '../../../shared/strings/printable.js';
import { getOwnFormat } from '../../../text/formats/lookup.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { openDocumentLookup, type DocumentLookup } from './document-lookup.js';
import { createMissingOperandError, readOperand, type Operand, type OperandFile } from './operands.js';
import { createCliReportWriter } from './paths.js';

export interface DiffFlags {
  config?: string | false;
  format?: 'human' | 'markdown' | 'html' | 'json';
  output?: string;
  color?: boolean;
}

export async function runDiffCommand(
  typed: readonly [string, string],
  name: string | undefined,
  flags: DiffFlags,
  terminal: Terminal,
): Promise<number> {
  const write = flags.output === undefined ? undefined : createCliReportWriter(flags.output, terminal);
  const lookup = await openDocumentLookup(flags, terminal);
  const [from, to] = [
    readOperand(typed[0], lookup, terminal.cwd),
    readOperand(typed[1], lookup, terminal.cwd),
  ];
  const chosen = name === undefined ? (to.document ?? from.document) : lookup.resolveDocument(name);
  const owners = [to, from].find((each) => each.owners?.length)?.owners;
  const documents = chosen ? [chosen] : (owners ?? lookup.documents);

  const comparisons: Comparison[] = [];
  let missing = from;
  for (const document of from.isFile && to.isFile ? [chosen] : documents) {
    const [earlier, later] = [
      await from.listFiles(from.document ?? document),
      await to.listFiles(to.document ?? document),
    ];
    if (earlier.some(({ isTranslation }) => !isTranslation)) missing = to;
    const isPlain = document !== undefined && !document.scheme.promisesReview;
    for (const pair of pairFiles(earlier, later, from.isFile || to.isFile)) {
      const files =
        isPlain && from.isFile !== to.isFile ? resolvePlainPair(pair, [from, to], document, lookup) : pair;
      comparisons.push(...(await comparePair(document, [from, to], files)));
    }
  }
  if (comparisons.length === 0) {
    throw createMissingOperandError(missing, missing.document ? [missing.document] : documents);
  }
  if (comparisons.every(({ redline }) => !redline)) {
    throw new SetupError(
      ...comparisons.map(({ obstacle }) => `There is no redline, since ${obstacle ?? ''}.`),
    );
  }

  const {
    output,
    color = terminal.colour && output === undefined,
    format = inferOutputFormat(output),
  } = flags;
  const formats = { markdown: formatRedlineMarkdown, html: formatRedlinePage, json: formatComparisonsJson };
  const text = format === 'human' ? formatRedlineText(comparisons, color) : formats[format](comparisons);
  if (write) await write(text);
  else terminal.out(text);
  showNotices(describeMaskedRedlines(comparisons), terminal);
  return EXIT.passed;
}

/** Formats comparisons as JSON. The scheme is left out, since it is not part of the documented output. */
function formatComparisonsJson(comparisons: readonly Comparison[]): string {
  return toPrintableJson(comparisons.map((comparison) => ({ ...comparison, scheme: undefined })));
}

function inferOutputFormat(output = ''): NonNullable<DiffFlags['format']> {
  const { isWebPage, isMarkdown, dataSyntax } = getOwnFormat(output);
  if (isWebPage) return 'html';
  return isMarkdown ? 'markdown' : dataSyntax === 'json' ? 'json' : 'human';
}

/**
 * Returns one pair of files for each language, in the same format if possible. A file that the user named is always
 * paired.
 */
function pairFiles(
  earlier: readonly OperandFile[],
  later: readonly OperandFile[],
  single: boolean,
): [OperandFile, OperandFile][] {
  const pairs = [...groupBy(later, getCopyVariant)].flatMap(([variant, copies]) => {
    const all = copies.flatMap((b) =>
      earlier.filter((a) => getCopyVariant(a) === variant).map((a): [OperandFile, OperandFile] => [a, b]),
    );
    return [all.find(([a, b]) => a.format === b.format) ?? all[0]].filter((pair) => pair !== undefined);
  });
  const [[a], [b]] = [earlier, later];
  if (pairs.length === 0 && a && b && (single || a.isTranslation === b.isTranslation)) return [[a, b]];
  return single ? pairs.slice(0, 1) : pairs;
}

/**
 * Checks a file against the text that a version or date stands for. If that is the same file, the user means its last
 * committed text. Without one, "the same" would hide the changes that earlier commits made under that version or date.
 */
function resolvePlainPair(
  [a, b]: [OperandFile, OperandFile],
  [from, to]: readonly [Operand, Operand],
  { scheme, former }: Document,
  { versions }: DocumentLookup,
): [OperandFile, OperandFile] {
  const [file, other, { typed }] = from.isFile ? [a, b, to] : [b, a, from];
  if (getCopyVariant(a) !== getCopyVariant(b) && (a.isTranslation === true || b.isTranslation === true)) {
    throw new SetupError(`No file or tag has the text of ${typed} in the language of ${file.path}.`);
  }
  if (!other.isCurrent || a.path !== b.path) return [a, b];
  const copy = former.find(
    ({ path, edition }) => path === file.path && scheme.equals(edition, other.edition),
  );
  if (!copy) {
    throw new SetupError(
      `There is nothing to compare: ${file.path} is itself the text of ${typed}. Name another ${scheme.noun} or file.`,
    );
  }
  const committed = { ...other, load: () => versions.atBase(copy) };
  return from.isFile ? [a, committed] : [committed, b];
}

async function comparePair(
  document: Document | undefined,
  operands: readonly [Operand, Operand],
  [earlier, later]: [OperandFile, OperandFile],
): Promise<Comparison[]> {
  const [before, after] = [await earlier.load(), await later.load()];
  if (!before || !after) return [];
  const [oldText, newText] = [await before.readProse(), await after.readProse()];
  const [from, to] = [earlier.edition ?? oldText.edition, later.edition ?? newText.edition];
  const scheme = document?.scheme ?? DEFAULT_SCHEME;
  const result = await compareVersions(
    before,
    after,
    scheme.listShortForms(...[from, to].filter((edition) => edition !== undefined)),
  );
  // The edition numbers of two different documents imply nothing about what needs review.
  const [one, other] = [operands[0].document, operands[1].document];
  const comparable = from && to && !scheme.equals(from, to) && (!one || !other || one === other);
  return [
    {
      document: operands.every(({ isFile }) => isFile) ? '' : (document?.name ?? ''),
      scheme: scheme.name,
      path: later.path,
      from: { name: operands[0].typed, edition: from },
      to: { name: operands[1].typed, edition: to },
      review: comparable ? scheme.review(from, to) : undefined,
      assessment: result?.assessment,
      redline: result?.redline(),
      obstacle: result ? undefined : await explainMissingRedline(before, after),
    },
  ];
}

/** Explains why two versions have no redline, as a clause. */
async function explainMissingRedline(before: Version, after: Version): Promise<string> {
  for (const { file } of [after, before]) {
    if (!('unread' in file)) continue;
    const advice = file.unread.cause === 'link' ? '. Give the path of that file in place of its edition' : '';
    return `${file.path} was not read: ${file.unread.reason}${advice}`;
  }
  const bytes = (await isSameText(before, after)) ? '' : '; the files are not the same';
  return (await explainUnreadVersion((await after.readProse()).prose ? before : after)) + bytes;
}
