import { loadConfig } from '../config/load.js';
import { EXIT } from '../errors.js';
import { locate } from '../repository/root.js';
import { RULES } from '../rules/index.js';
import { printableJson } from '../text/printable.js';
import { table, type Terminal } from './terminal.js';

export interface RulesFlags {
  config?: string | false;
  format: 'human' | 'json';
}

/** Lists the rules with the levels that they have here. */
export async function rulesCommand({ config, format }: RulesFlags, { cwd, out }: Terminal): Promise<number> {
  const { rules: active, known } = await loadConfig(locate(cwd, []).root, { cwd, config }, RULES);
  const rules = known.map((rule) => ({
    id: rule.id,
    level: active.find((each) => each.rule === rule)?.level ?? 'off',
    summary: rule.summary,
    kind: rule.configured?.kind,
  }));
  out(
    format === 'json'
      ? printableJson(rules)
      : table(rules.map(({ id, level, summary }) => [id, level, summary])),
  );
  return EXIT.passed;
}
