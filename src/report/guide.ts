// This module describes the enabled rules in a Markdown page for someone who is new to the repository.

import type { ActiveRule, Config, RulePlacement } from '../rules/api/config.js';
import type { CustomTypeEntry } from '../rules/api/custom-field-types.js';
import { createPhrases, type RuleDescription, type TextFormatter } from '../rules/api/kind/description.js';
import { fillText, listFieldsInText } from '../rules/api/kind/templates.js';
import { groupBy } from '../shared/collections.js';
import type { Level } from '../shared/finding.js';
import { getDocsUrl, getRuleDocsUrl } from '../shared/package-info.js';
import { formatCount, joinList } from '../shared/strings/phrases.js';
import { escapeMarkdown, toCodeSpan } from './escape.js';

const TOPICS = ['Editions', 'Wording', 'Names', 'Files', 'Changes', 'Also checked'] as const;

type Topic = (typeof TOPICS)[number];

/** A function that returns the last sentences of a rule's list item. */
type ClosingFormatter = (rule: ActiveRule) => string[];

const MODAL_BY_LEVEL: Record<Level, string> = { error: 'must', warning: 'should', note: 'should ideally' };
const HEADING_BY_LEVEL: Record<Level, string> = {
  error: 'These fail the check:',
  warning: 'These get a warning:',
  note: 'These get a note:',
};
const MAX_DOCUMENTS = 10;

const MARKDOWN: TextFormatter = { code: toCodeSpan, escape: escapeMarkdown };
const { anyOf, selection } = createPhrases(MARKDOWN);

const INTRODUCTION =
  'Run `editionlint` before you commit. It says what is wrong and what to do, and `editionlint --fix` mends what has one right answer.';
const LEGEND =
  'What **must** be so fails the check if it is not. What **should** be so gets a warning or a note. ' +
  `In a [pattern](${getDocsUrl('patterns.md')}), \`*\` is any part of a name, \`**\` any folders, ` +
  '`{a,b}` a choice, and `{title}` a part that varies: `{number:4d}` has four digits, and `{title:kebab}` is written-like-this. ' +
  '`{path}`, `{folder}`, `{name}` and `{stem}` are those of the file at hand.';
const SCHEME_EXPLANATION =
  'A number such as `2e1u3c` (second edition, first update, third correction) tells readers how much to read again: ' +
  'all of a new edition, the changed parts of an update, and nothing of a correction.';

/** Formats the contributor guide. `documents` holds the names of the documents that are numbered in editions. */
export function formatGuide({ rules, placements, ignored }: Config, documents: readonly string[]): string {
  const hasEditions = documents.length > 0;
  const relevantRules = rules.filter(
    ({ rule, brought }) => hasEditions || rule.configured !== undefined || brought,
  );
  if (relevantRules.length === 0) {
    return '# Rules of this repository\n\nNothing is checked here yet: the config turns on no rule that has anything to look at.\n';
  }
  // These rules can report something only where another rule looks at a file.
  const generalRules = hasEditions ? [] : rules.filter((each) => getTopic(each) === 'Also checked');
  const byTopic = groupBy([...relevantRules, ...generalRules], getTopic);
  const placementsByRule = groupBy(placements, ({ rule }) => rule.id);
  const closing: ClosingFormatter = (active) => [
    ...describeOverrides(active, placementsByRule.get(active.rule.id) ?? []),
    formatSources(active),
  ];
  const blocks = [
    '# Rules of this repository',
    INTRODUCTION,
    ...(rules.some(({ rule }) => rule.configured) ? [LEGEND] : []),
    ...(ignored.length > 0 ? [`No rule looks at ${selection(ignored)}.`] : []),
    ...TOPICS.flatMap((topic) => {
      const topicRules = byTopic.get(topic) ?? [];
      if (topicRules.length === 0) return [];
      const lead = topic === 'Editions' ? [describeEditions(documents)] : [];
      const body = topicRules[0]?.rule.configured
        ? [topicRules.map((each) => formatConfiguredRule(each, closing)).join('\n')]
        : formatBuiltInRules(topicRules, hasEditions, closing);
      return [`## ${topic}`, ...lead, ...body];
    }),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function getTopic({ rule: { id, configured, checkText } }: ActiveRule): Topic {
  if (configured) {
    if (configured.describe(MARKDOWN).isAboutChanges) return 'Changes';
    return configured.isPolicy ? 'Files' : 'Names';
  }
  if (checkText) return 'Wording';
  return /^(?:edition|release)-/.test(id) ? 'Editions' : 'Also checked';
}

function describeEditions(documents: readonly string[]): string {
  const names = documents
    .slice(0, MAX_DOCUMENTS)
    .map((name) => (name === '.' ? 'the top folder' : toCodeSpan(name)));
  const more = documents.length - names.length;
  const all = joinList([...names, ...(more > 0 ? [formatCount(more, 'more document')] : [])]);
  const command = `editionlint next update${documents.length > 1 ? ' DOCUMENT' : ''} --write`;
  return `This repository publishes ${all} in numbered editions. ${SCHEME_EXPLANATION} ${toCodeSpan(command)} starts an update.`;
}

/** Lists built-in rules as problems under a heading for each level, since a summary describes what its rule finds. */
function formatBuiltInRules(
  rules: readonly ActiveRule[],
  hasEditions: boolean,
  closing: ClosingFormatter,
): string[] {
  return Object.entries(HEADING_BY_LEVEL).flatMap(([level, heading]) => {
    const items = rules
      .filter((each) => each.level === level)
      .map((active) => {
        const { rule, paths, brought, releaseLevel } = active;
        const sentences = [
          `**${escapeMarkdown(rule.summary)}**`,
          escapeMarkdown(rule.remedy),
          brought && `This applies to ${hasEditions ? 'the editions and to ' : ''}${selection(brought)}.`,
          paths && describePathLimits(paths),
          hasEditions && releaseLevel === 'error' && level !== 'error' && 'It fails a release.',
        ];
        return `- ${formatFolderPrefix(active)}${[...sentences, ...closing(active)].filter(Boolean).join(' ')}`;
      });
    return items.length > 0 ? [heading, items.join('\n')] : [];
  });
}

function describePathLimits(paths: readonly string[]): string {
  const [first, ...others] = paths;
  return first === '**' && others.length > 0 && others.every((each) => each.startsWith('!'))
    ? `This does not apply to ${anyOf(others.map((each) => each.slice(1)))}.`
    : `This applies only to ${selection(paths)}.`;
}

function formatConfiguredRule(active: ActiveRule, closing: ClosingFormatter): string {
  const description = active.rule.configured?.describe(MARKDOWN);
  if (!description) return '';
  const remarks = [...describeCustomTypes(active), ...closing(active)];
  return formatListItem(
    description,
    `**${MODAL_BY_LEVEL[active.level]}**`,
    formatFolderPrefix(active),
    remarks,
  ).join('\n');
}

/** Returns the lines of a rule's list item, including those of its nested rules. */
function formatListItem(
  description: RuleDescription,
  modal: string,
  lead = '',
  closing: readonly string[] = [],
): string[] {
  const { subject, requirements, requiresFile, conditions, rationale, message, nested } = description;
  const remarks = [
    ...(requiresFile ? [`There ${modal} be such a file.`] : []),
    ...conditions,
    ...(rationale === undefined ? [] : [formatProse(rationale).replace(/(?<![.!?:])$/, '.')]),
    ...(message === undefined
      ? []
      : [`Otherwise the check says: “${formatProse(replaceFieldsWithEllipses(message))}”`]),
    ...closing,
  ];
  // A requirement may have commas of its own.
  const requirementText =
    requirements.length > 2
      ? `${requirements.slice(0, -1).join('; ')}; and ${requirements.at(-1) ?? ''}`
      : requirements.join(', and ');
  return [
    [`- ${lead}${subject} ${modal} ${requirementText || 'pass this rule'}.`, ...remarks].join(' '),
    ...nested.flatMap((inner) => formatListItem(inner, modal).map((line) => `  ${line}`)),
  ];
}

/** Describes the custom types from the config that a rule uses. */
function describeCustomTypes({ rule }: ActiveRule): string[] {
  return Object.entries(rule.configured?.settings ?? {}).flatMap(([key, value]) => {
    if (!key.startsWith('types.')) return [];
    const type = value as CustomTypeEntry;
    const meaning = Array.isArray(type) ? anyOf(type) : `text that matches ${toCodeSpan(type.regex)}`;
    return `Here ${toCodeSpan(key.slice('types.'.length))} is ${meaning}.`;
  });
}

/** Names the folder of a rule from a nested config, since such a config applies only there. */
function formatFolderPrefix({ folder }: ActiveRule): string {
  return folder === '' ? '' : `In ${toCodeSpan(folder)}: `;
}

/** Names the subfolders in which a nested config changes the rule or switches it off. */
function describeOverrides({ folder }: ActiveRule, placements: readonly RulePlacement[]): string[] {
  const deeper = placements
    .map((each) => each.folder)
    .filter((other) => other !== folder && other.startsWith(folder));
  return deeper.length > 0 ? [`This does not apply in ${anyOf(deeper)}.`] : [];
}

function formatSources({ rule, entry }: ActiveRule): string {
  const policy = entry?.policy && new URL(entry.policy).href.replace(/[\\()&]/g, '\\$&');
  const name = rule.configured ? toCodeSpan(rule.id) : `[${rule.id}](${getRuleDocsUrl(rule)})`;
  return `(${name}${policy ? `; see [our policy](${policy})` : ''})`;
}

function replaceFieldsWithEllipses(message: string): string {
  return fillText(message, Object.fromEntries(listFieldsInText(message).map((name) => [name, '…'])));
}

function formatProse(text: string): string {
  return escapeMarkdown(text.trim().replace(/\s+/g, ' '));
}
