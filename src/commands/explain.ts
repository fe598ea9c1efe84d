import { rulePage } from '../about.js';
import { loadConfig, type ConfigChoice } from '../config/load.js';
import { EXIT, SetupError } from '../errors.js';
import { locate } from '../repository/root.js';
import { RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { quote, suggest } from '../text/phrases.js';
import { printable } from '../text/printable.js';
import type { Terminal } from './terminal.js';

type Described = Pick<Rule, 'summary' | 'description' | 'remedy'>;

export async function explainCommand(
  id: string,
  { config }: Omit<ConfigChoice, 'cwd'>,
  { cwd, out }: Terminal,
): Promise<number> {
  const paragraphs = builtIn(id) ?? (await configurable(id, { cwd, config }));
  out(`${paragraphs.join('\n\n')}\n`);
  return EXIT.passed;
}

function builtIn(id: string): string[] | undefined {
  const rule = RULES.find((each) => each.id === id);
  return (
    rule && [
      `${id} (${rule.level} by default)`,
      ...account(rule),
      wrap('If a file is not numbered in editions at all, list it under "ignore:" in .editionlint.yml.'),
      [
        ...(rule.binding ? [] : [`To switch the rule off in one file: <!-- editionlint-disable ${id} -->`]),
        `Examples: ${rulePage(rule)}`,
      ].join('\n'),
    ]
  );
}

/** A kind, or a rule that the config makes from one. */
async function configurable(id: string, choice: ConfigChoice): Promise<string[]> {
  const { KINDS } = await import('../config/reading.js');
  const kind = KINDS.find((each) => each.id === id);
  if (kind) {
    return [
      `${id} (a kind of rule, for the config)`,
      ...account(kind),
      `Settings and examples: ${rulePage(kind)}`,
    ];
  }

  const { known, rules } = await loadConfig(locate(choice.cwd, []).root, choice, RULES);
  const rule = known.find((each) => each.id === id);
  if (!rule?.configured) {
    const ids = new Set([...known, ...KINDS].map((each) => each.id));
    throw new SetupError(`There is no rule called ${quote(id)}. ${suggest(id, [...ids])}`);
  }
  const { settings } = rule.configured;
  const lines = Object.entries(settings).map(([key, value]) =>
    printable(`  ${key}: ${JSON.stringify(value)}`),
  );
  const level = rules.find((each) => each.rule === rule)?.level ?? 'off';
  return [
    `${id} (${level} here)`,
    ...account(rule),
    ['Its settings:', ...lines].join('\n'),
    `Examples: ${rulePage(rule)}`,
  ];
}

function account({ summary, description, remedy }: Described): string[] {
  return [summary, description, `What to do: ${remedy}`].map(wrap);
}

function wrap(text: string): string {
  return text.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();
}
