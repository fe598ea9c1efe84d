import { rulePage } from '../about.js';
import { EXIT, SetupError } from '../errors.js';
import { RULES } from '../rules/index.js';
import { quote, suggest } from '../text/phrases.js';
import type { Terminal } from './terminal.js';

export function explainCommand(id: string, { out }: Terminal): number {
  const rule = RULES.find((each) => each.id === id);
  if (!rule) {
    throw new SetupError(
      `There is no rule called ${quote(id)}. ${suggest(
        id,
        RULES.map((each) => each.id),
      )}`,
    );
  }

  const paragraphs = [
    `${id} (${rule.level} by default)`,
    wrap(rule.summary),
    wrap(rule.description),
    wrap(`What to do: ${rule.remedy}`),
    wrap('If a file is not numbered in editions at all, list it under "ignore:" in .editionlint.yml.'),
    [
      ...(rule.binding ? [] : [`To switch the rule off in one file: <!-- editionlint-disable ${id} -->`]),
      `Examples: ${rulePage(id)}`,
    ].join('\n'),
  ];
  out(`${paragraphs.join('\n\n')}\n`);
  return EXIT.passed;
}

function wrap(text: string): string {
  return text.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();
}
