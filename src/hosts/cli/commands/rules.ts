import { verifyConfig } from '../../../config/resolve.js';
import { discoverDocuments } from '../../../documents/discovery.js';
import { openProject } from '../../../linter/open-project.js';
import { EXIT } from '../../../shared/errors.js';
import { toOneLine } from '../../../shared/strings/phrases.js';
import { toPrintableJson } from '../../../shared/strings/printable.js';
import { formatColumns, showNotices, type Terminal } from '../../terminal.js';

export interface RulesFlags {
  config?: string | false;
  format: 'human' | 'json' | 'markdown';
}

/** Lists the rules with their levels in this repository, or prints them as a guide for contributors. */
export async function runRulesCommand({ config, format }: RulesFlags, terminal: Terminal): Promise<number> {
  const { cwd, out } = terminal;
  const opened = await openProject({ cwd, config });
  showNotices(opened.notices, terminal);
  await verifyConfig(opened.config);
  if (format === 'markdown') {
    const { formatGuide } = await import('../../../report/guide.js');
    const { documents } = (await discoverDocuments(opened.repository, opened.config)).catalog;
    const names = documents.map(({ name }) => name);
    out(formatGuide(opened.config, names));
    return EXIT.passed;
  }
  const { rules: active, known, placements } = opened.config;
  const rules = known.map((rule) => ({
    id: rule.id,
    level: active.find((each) => each.rule === rule)?.level ?? 'off',
    summary: rule.configured?.why ? toOneLine(rule.configured.why) : rule.summary,
    kind: rule.configured?.kind,
    definedIn: placements.find((each) => each.rule === rule)?.definedIn,
  }));
  out(
    format === 'json'
      ? toPrintableJson(rules)
      : formatColumns(rules.map(({ id, level, summary }) => [id, level, summary])),
  );
  return EXIT.passed;
}
