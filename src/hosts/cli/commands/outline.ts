import type { Version } from '../../../documents/versions/version.js';
import type { NumberingStyle } from '../../../notation/numbering/abstract.js';
import { SelectionError } from '../../../notation/numbering/selection.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import { toSectionedText } from '../../../text/readers/parse.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { describeDocumentChoices, openDocumentLookup, type DocumentLookup } from './document-lookup.js';
import { createMissingOperandError, readOperand } from './operands.js';

export interface OutlineFlags {
  config?: string | false;
  select?: string;
  style?: NumberingStyle;
  format: 'human' | 'json';
}

export async function runOutlineCommand(
  typed: string,
  flags: OutlineFlags,
  terminal: Terminal,
): Promise<number> {
  const version = await loadOperandVersion(typed, await openDocumentLookup(flags, terminal), terminal.cwd);
  const { path } = version.file;
  const result = await version.parse();
  if ('cause' in result) throw new SetupError(`${path} has no outline to show: ${result.reason}.`);
  const parsed = await toSectionedText(result);
  if (!parsed) {
    throw new SetupError(
      `${path} has no outline to show: ${result.content.broken?.what ?? 'it is data, and not Common Form'}.`,
    );
  }

  const { buildOutline } = await import(
    /* webpackChunkName: "proofreading" */ '../../../text/outline/outline.js'
  );
  const { selectParts } = await import(
    /* webpackChunkName: "proofreading" */ '../../../text/outline/select.js'
  );
  const { formatOutline, formatOutlineJson, formatSections } = await import(
    /* webpackChunkName: "proofreading" */ '../../../report/outline.js'
  );
  const outline = buildOutline(path, parsed);
  const note = (message: string): void => {
    showNotices([{ level: 'note', message }], terminal);
  };
  if (outline.parts.length === 0) note(`${path} has no headings or numbered sections.`);
  else if (parsed.format.hasGuessedStructure) note('The outline of a PDF is guessed from its layout.');
  try {
    const selected = flags.select === undefined ? undefined : selectParts(outline, flags.select);
    const format = flags.format === 'json' ? formatOutlineJson : selected ? formatSections : formatOutline;
    terminal.out(format({ ...parsed, path, outline, selected, style: flags.style }));
  } catch (error) {
    throw error instanceof SelectionError ? new SetupError(`${typed}: ${error.message}`) : error;
  }
  return EXIT.passed;
}

/** Loads the version that an operand names. If an edition has several copies, the most legible one is used. */
async function loadOperandVersion(typed: string, lookup: DocumentLookup, cwd: string): Promise<Version> {
  const operand = await readOperand(typed, lookup, cwd);
  const documents = operand.document ? [operand.document] : lookup.documents;
  const matches = [];
  for (const document of operand.isFile ? [undefined] : documents) {
    const [candidate] = await operand.listFiles(document);
    if (candidate) matches.push({ document, candidate });
  }
  if (matches.length > 1) {
    const names = describeDocumentChoices(matches.flatMap(({ document }) => document ?? []));
    throw new SetupError(`Several documents have ${typed}, so write DOCUMENT@${typed}. ${names}`);
  }
  const version = await matches[0]?.candidate.load();
  if (!version) throw await createMissingOperandError(operand, documents, lookup);
  return version;
}
