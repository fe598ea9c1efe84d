import { checkProject } from '../../../linter/open-project.js';
import type { DocumentSummary } from '../../../linter/result.js';
import { formatInventory } from '../../../report/verdict.js';
import { EXIT } from '../../../shared/errors.js';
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

function formatDocument({ name, evidence, tags, copies }: DocumentSummary): string {
  const rows = copies.map(({ path, edition, working, read, placeholder, declarations }) => {
    const places = [...new Set(declarations.map(({ place }) => place))].join(', ');
    const remarks = [
      places && `declared in: ${places}`,
      working && 'working file',
      placeholder && `says "${placeholder}"`,
      !read && 'checked by name only',
    ];
    return [edition ?? '-', path, remarks.filter(Boolean).join('; ')];
  });
  const heading = toPrintable(`${name === '.' ? '(top folder)' : name}: ${evidence}`);
  return `${heading}\n${formatColumns(rows, '  ')}${tags.length > 0 ? `  ${toPrintable(`tags: ${tags.join(', ')}`)}\n` : ''}\n`;
}
