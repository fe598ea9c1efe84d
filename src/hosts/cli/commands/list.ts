import { checkProject } from '../../../linter/open-project.js';
import type { DocumentSummary, StatementSummary } from '../../../linter/result.js';
import { formatSummarisedEdition } from '../../../report/editions.js';
import { formatInventory } from '../../../report/verdict.js';
import { EXIT } from '../../../shared/errors.js';
import { quote } from '../../../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../../../shared/strings/printable.js';
import { formatColumns, showNotices, type Terminal } from '../../terminal.js';

export interface ListFlags {
  config?: string | false;
  format: 'human' | 'json';
}

export async function runListCommand(
  paths: string[],
  { config, format }: ListFlags,
  terminal: Terminal,
): Promise<number> {
  const { result } = await checkProject({ cwd: terminal.cwd, paths, config, baseline: false });
  showNotices(result.notices, terminal);
  terminal.out(
    format === 'json'
      ? toPrintableJson(result.documents)
      : `${result.documents.map(formatDocument).join('')}${formatInventory(result)}\n`,
  );
  return EXIT.passed;
}

function formatDocument(document: DocumentSummary): string {
  const { name, scheme, evidence, tags, copies } = document;
  const rows = copies.map(({ path, edition, working, read, placeholder, declarations, dates, behind }) => {
    const places = [...new Set(declarations.map(({ place }) => place))].join(', ');
    // A plain version or date is found by rules of thumb, so the user is shown where.
    const statements = [
      ...new Set([...(scheme === 'reviewers' ? [] : declarations), ...dates].map(describeStatement)),
    ];
    const remarks = [
      scheme === 'reviewers' && places && `declared in: ${places}`,
      statements.join(', '),
      working && scheme === 'reviewers' && 'working file',
      placeholder && `says "${placeholder}"`,
      !read && 'checked by name only',
      behind && `behind ${formatSummarisedEdition(document, behind)}`,
    ];
    return [formatSummarisedEdition(document, edition ?? '-'), path, remarks.filter(Boolean).join('; ')];
  });
  const lagging = new Set(copies.flatMap(({ behind, language }) => (behind && language) ?? []));
  const lists = Object.entries({ 'languages behind': [...lagging], tags })
    .filter(([, items]) => items.length > 0)
    .map(([label, items]) => `  ${toPrintable(`${label}: ${items.join(', ')}`)}\n`);
  const heading = `${name === '.' ? '(top folder)' : name}${scheme === 'reviewers' ? '' : ` (${scheme})`}: ${evidence}`;
  return `${toPrintable(heading)}\n${formatColumns(rows, '  ')}${lists.join('')}\n`;
}

function describeStatement({ place, text, line }: StatementSummary): string {
  return `${quote(text)} (${place}${line === undefined ? '' : `, line ${line}`})`;
}
