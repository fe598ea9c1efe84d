import { verifyConfig } from '../../../config/resolve.js';
import { openFiles } from '../../../linter/files/open.js';
import { openProject, type OpenedProject } from '../../../linter/open-project.js';
import type { RulePlacement } from '../../../rules/api/config.js';
import type { Rule } from '../../../rules/api/rule.js';
import { RULES } from '../../../rules/index.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import { getDocsUrl, getRuleDocsUrl } from '../../../shared/package-info.js';
import { quote, suggest } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import { createSourceCache } from '../../../text/source-file.js';
import { showNotices, type Terminal } from '../../terminal.js';

const loadKinds = (): Promise<typeof import('../../../rules/kinds.js')> =>
  import(/* webpackChunkName: "config" */ '../../../rules/kinds.js');
const loadPresets = (): Promise<typeof import('../../../config/presets/index.js')> =>
  import(/* webpackChunkName: "config" */ '../../../config/presets/index.js');

export interface ExplainFlags {
  config?: string | false;
  allowCode?: boolean;
}

type RuleProse = Pick<Rule, 'summary' | 'description' | 'remedy'>;

export async function runExplainCommand(
  id: string,
  flags: ExplainFlags,
  terminal: Terminal,
): Promise<number> {
  const general = await explainBuiltIn(id);
  // Built-in rules, kinds and presets can be explained even if the config is broken.
  const opened = await openProject({ ...flags, cwd: terminal.cwd }).catch((error: unknown) => {
    if (!general || !(error instanceof SetupError)) throw error;
    showNotices(
      error.problems.map((message) => ({ level: 'warning', message })),
      terminal,
    );
    return undefined;
  });
  showNotices(opened?.notices ?? [], terminal);
  const placements = opened?.config.placements.filter(({ rule }) => rule.id === id) ?? [];
  const [first] = placements;
  const rule = first?.rule.configured && first.rule;
  if (!general && !rule) {
    const [{ RULE_KINDS }, { PRESET_NAMES }] = [await loadKinds(), await loadPresets()];
    const ids = new Set([...(opened?.config.known ?? []), ...RULE_KINDS].map((each) => each.id));
    throw new SetupError(`There is no rule called ${quote(id)}. ${suggest(id, [...ids, ...PRESET_NAMES])}`);
  }

  const paragraphs = rule
    ? [`${id} (${getPlacementLevel(first, opened)} ${describePlacement(placements)})`, ...describeRule(rule)]
    : (general ?? []);
  const last = rule ? `Examples: ${getRuleDocsUrl(rule)}` : paragraphs.pop();
  if (opened) {
    for (const placement of placements.filter(({ entry }) => entry)) {
      paragraphs.push(await describeSettings(placement, opened, terminal));
    }
  }
  terminal.out(`${[...paragraphs, last].join('\n\n')}\n`);
  return EXIT.passed;
}

/** Returns the paragraphs that explain a built-in rule, a kind or a preset. The last one links to the docs. */
async function explainBuiltIn(id: string): Promise<string[] | undefined> {
  const rule = RULES.find((each) => each.id === id);
  if (rule) {
    return [
      `${id} (${rule.level} by default)`,
      ...describeRule(rule),
      wrap('If a file is not numbered in editions at all, list it under "ignore:" in .editionlint.yml.'),
      [
        ...(rule.binding ? [] : [`To switch the rule off in one file: <!-- editionlint-disable ${id} -->`]),
        `Examples: ${getRuleDocsUrl(rule)}`,
      ].join('\n'),
    ];
  }
  const [{ RULE_KINDS }, { findPreset }] = [await loadKinds(), await loadPresets()];
  const [kind, preset] = [RULE_KINDS.find((each) => each.id === id), findPreset(id)];
  if (kind) {
    return [
      `${id} (a kind of rule, for the config)`,
      ...describeRule(kind),
      `Settings and examples: ${getRuleDocsUrl(kind)}`,
    ];
  }
  return (
    preset && [
      `${preset.name} (a preset, for "extends")`,
      preset.text.trimEnd(),
      `All presets: ${getDocsUrl('presets.md')}`,
    ]
  );
}

/** Lists each setting of a rule with the place that it comes from, and states whether the rule's condition is met. */
async function describeSettings(
  placement: RulePlacement,
  opened: OpenedProject,
  terminal: Terminal,
): Promise<string> {
  const { rule, folder, entry, places, definedIn } = placement;
  const types = Object.entries(rule.configured?.settings ?? {}).filter(([key]) => key.startsWith('types.'));
  const rows = [...Object.entries({ ...entry }), ...types].map(([key, value]) => [
    `  ${key}: ${JSON.stringify(value)}`,
    places?.get(key)?.replace(/^(.*):\d+$/s, '# $1') ?? '',
  ]);
  await verifyConfig({ ...opened.config, rules: opened.config.rules.filter((each) => each.rule === rule) });
  const { files, notices } = openFiles(
    opened.repository,
    opened.config,
    { changed: false, paths: [] },
    createSourceCache(),
  );
  const conditionStatus = await rule.configured?.describeConditionStatus?.(files);
  showNotices(notices, terminal);
  return [
    ...(definedIn === undefined ? [] : [toPrintable(`It is defined in ${definedIn}.`)]),
    toPrintable(
      folder === ''
        ? 'Its settings:'
        : `Its settings in ${folder.slice(0, -1)} (${getPlacementLevel(placement, opened)} there):`,
    ),
    ...rows.map((row) => toPrintable(row.join('  ').trimEnd())),
    ...(conditionStatus === undefined ? [] : [conditionStatus]),
  ].join('\n');
}

/** Describes where the first of a rule's placements applies. */
function describePlacement([first, other]: readonly RulePlacement[]): string {
  if (first?.folder) return `in ${toPrintable(first.folder.slice(0, -1))}`;
  return other ? 'in the top folder' : 'here';
}

function getPlacementLevel({ rule, folder }: RulePlacement, opened: OpenedProject | undefined): string {
  return opened?.config.rules.find((each) => each.rule === rule && each.folder === folder)?.level ?? 'off';
}

function describeRule({ summary, description, remedy }: RuleProse): string[] {
  return [summary, description, `What to do: ${remedy}`].map((text) =>
    wrap(toPrintable(text.replace(/\s+/g, ' '))),
  );
}

function wrap(text: string): string {
  return text.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();
}
