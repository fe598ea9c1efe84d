import { compareText } from '../collections.js';
import type { ActiveRule } from '../config/config.js';
import type { Catalog } from '../documents/model.js';
import { atLeast, formatLocation, type Finding } from '../finding.js';

/** Runs the rules and gives their findings in order of file and position, each once. */
export async function runRules(rules: readonly ActiveRule[], catalog: Catalog): Promise<Finding[]> {
  const findings = new Map<string, Finding>();
  for (const { rule, level, appliesTo } of rules) {
    for await (const { at, message, help, related = [], atMost = level } of rule.check(catalog)) {
      if (!appliesTo(at.path)) continue;
      const finding = {
        rule: rule.id,
        level: atLeast(level, atMost) ? atMost : level,
        message,
        help,
        location: at,
        related,
      };
      findings.set([rule.id, formatLocation(at), message].join('\0'), finding);
    }
  }
  return [...findings.values()].sort(
    ({ location: a }, { location: b }) =>
      compareText(a.path, b.path) ||
      (a.region?.line ?? 0) - (b.region?.line ?? 0) ||
      (a.region?.column ?? 0) - (b.region?.column ?? 0),
  );
}
