// The rules that are on, as a page of Markdown for someone who is new to the repository.

import type { ActiveRule, Config, RulePlacement } from '../../rules/api/config.js';
import type { CustomTypeEntry } from '../../rules/api/custom-field-types.js';
import { createPhrases, type RuleDescription, type TextFormatter } from '../../rules/api/kind/description.js';
import { listFieldsInText, fillText } from '../../rules/api/kind/templates.js';
import { groupBy } from '../../shared/collections.js';
import type { Level } from '../../shared/finding.js';
import { getDocsUrl, getRuleDocsUrl } from '../../shared/package-info.js';
import { formatCount, joinList } from '../../shared/strings/phrases.js';
import { codeSpan, escapeMarkdown } from '../escape.js';

const TOPICS = ['Editions', 'Wording', 'Names', 'Files', 'Changes', 'Also checked'] as const;

type Topic = (typeof TOPICS)[number];

/** The last words of a rule's item. */
type Closing = (rule: ActiveRule) => string[];

const MODALS: Record<Level, string> = { error: 'must', warning: 'should', note: 'should ideally' };
const OUTCOMES: Record<Level, string> = {
  error: 'These fail the check:',
  warning: 'These get a warning:',
  note: 'These get a note:',
};
const MAX_DOCUMENTS = 10;

const MARKDOWN: TextFormatter = { code: codeSpan, escape: escapeMarkdown };
const { anyOf, selection } = createPhrases(MARKDOWN);

const OPENING =
  'Run `editionlint` before you commit. It says what is wrong and what to do, and `editionlint --fix` mends what has one right answer.';
const LEGEND =
  'What **must** be so fails the check if it is not. What **should** be so gets a warning or a note. ' +
  `In a [pattern](${getDocsUrl('patterns.md')}), \`*\` is any part of a name, \`**\` any folders, ` +
  '`{a,b}` a choice, and `{title}` a part that varies: `{number:4d}` has four digits, and `{title:kebab}` is written-like-this. ' +
  '`{path}`, `{folder}`, `{name}` and `{stem}` are those of the file at hand.';
const SCHEME =
  'A number such as `2e1u3c` (second edition, first update, third correction) tells readers how much to read again: ' +
  'all of a new edition, the changed parts of an update, and nothing of a correction.';

/** `documents` are the names of those that are numbered in editions. */
export function formatGuide({ rules, placements, ignored }: Config, documents: readonly string[]): string {
  const hasEditions = documents.length > 0;
  const telling = rules.filter(
    ({ rule, brought }) => hasEditions || rule.configured !== undefined || brought,
  );
  if (telling.length === 0) {
    return '# Rules of this repository\n\nNothing is checked here yet: the config turns on no rule that has anything to look at.\n';
  }
  // They have something to say only where another rule looks at a file.
  const general = hasEditions ? [] : rules.filter((each) => topicOf(each) === 'Also checked');
  const byTopic = groupBy([...telling, ...general], topicOf);
  const placed = groupBy(placements, ({ rule }) => rule.id);
  const closing: Closing = (active) => [
    ...overruled(active, placed.get(active.rule.id) ?? []),
    sourcesOf(active),
  ];
  const blocks = [
    '# Rules of this repository',
    OPENING,
    ...(rules.some(({ rule }) => rule.configured) ? [LEGEND] : []),
    ...(ignored.length > 0 ? [`No rule looks at ${selection(ignored)}.`] : []),
    ...TOPICS.flatMap((topic) => {
      const own = byTopic.get(topic) ?? [];
      if (own.length === 0) return [];
      const opening = topic === 'Editions' ? [aboutEditions(documents)] : [];
      const body = own[0]?.rule.configured
        ? [own.map((each) => configured(each, closing)).join('\n')]
        : builtIn(own, hasEditions, closing);
      return [`## ${topic}`, ...opening, ...body];
    }),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function topicOf({ rule: { id, configured, checkText } }: ActiveRule): Topic {
  if (configured) {
    if (configured.describe(MARKDOWN).isAboutChanges) return 'Changes';
    return configured.isPolicy ? 'Files' : 'Names';
  }
  if (checkText) return 'Wording';
  return /^(?:edition|release)-/.test(id) ? 'Editions' : 'Also checked';
}

function aboutEditions(documents: readonly string[]): string {
  const names = documents
    .slice(0, MAX_DOCUMENTS)
    .map((name) => (name === '.' ? 'the top folder' : codeSpan(name)));
  const more = documents.length - names.length;
  const all = joinList([...names, ...(more > 0 ? [formatCount(more, 'more document')] : [])]);
  const command = `editionlint next update${documents.length > 1 ? ' DOCUMENT' : ''} --write`;
  return `This repository publishes ${all} in numbered editions. ${SCHEME} ${codeSpan(command)} starts an update.`;
}

/** A built-in rule is summed up by what it finds, so these stand in a list of faults for each level. */
function builtIn(rules: readonly ActiveRule[], hasEditions: boolean, closing: Closing): string[] {
  return Object.entries(OUTCOMES).flatMap(([level, heading]) => {
    const items = rules
      .filter((each) => each.level === level)
      .map((active) => {
        const { rule, paths, brought, releaseLevel } = active;
        const sentences = [
          `**${escapeMarkdown(rule.summary)}**`,
          escapeMarkdown(rule.remedy),
          brought && `This applies to ${hasEditions ? 'the editions and to ' : ''}${selection(brought)}.`,
          paths && narrowing(paths),
          hasEditions && releaseLevel === 'error' && level !== 'error' && 'It fails a release.',
        ];
        return `- ${whereabouts(active)}${[...sentences, ...closing(active)].filter(Boolean).join(' ')}`;
      });
    return items.length > 0 ? [heading, items.join('\n')] : [];
  });
}

function narrowing(paths: readonly string[]): string {
  const [first, ...others] = paths;
  return first === '**' && others.length > 0 && others.every((each) => each.startsWith('!'))
    ? `This does not apply to ${anyOf(others.map((each) => each.slice(1)))}.`
    : `This applies only to ${selection(paths)}.`;
}

function configured(active: ActiveRule, closing: Closing): string {
  const description = active.rule.configured?.describe(MARKDOWN);
  if (!description) return '';
  const remarks = [...typesOf(active), ...closing(active)];
  return itemOf(description, `**${MODALS[active.level]}**`, whereabouts(active), remarks).join('\n');
}

/** The lines of an item in a list. */
function itemOf(
  description: RuleDescription,
  modal: string,
  opening = '',
  closing: readonly string[] = [],
): string[] {
  const { subject, requirements, requiresFile, conditions, rationale, message, nested } = description;
  const remarks = [
    ...(requiresFile ? [`There ${modal} be such a file.`] : []),
    ...conditions,
    ...(rationale === undefined ? [] : [prose(rationale).replace(/(?<![.!?:])$/, '.')]),
    ...(message === undefined ? [] : [`Otherwise the check says: “${prose(withBlanks(message))}”`]),
    ...closing,
  ];
  // A requirement may have commas of its own.
  const asked =
    requirements.length > 2
      ? `${requirements.slice(0, -1).join('; ')}; and ${requirements.at(-1) ?? ''}`
      : requirements.join(', and ');
  return [
    [`- ${opening}${subject} ${modal} ${asked || 'pass this rule'}.`, ...remarks].join(' '),
    ...nested.flatMap((inner) => itemOf(inner, modal).map((line) => `  ${line}`)),
  ];
}

/** The types of the config's own that a rule uses. */
function typesOf({ rule }: ActiveRule): string[] {
  return Object.entries(rule.configured?.settings ?? {}).flatMap(([key, value]) => {
    if (!key.startsWith('types.')) return [];
    const type = value as CustomTypeEntry;
    const meaning = Array.isArray(type) ? anyOf(type) : `text that matches ${codeSpan(type.regex)}`;
    return `Here ${codeSpan(key.slice('types.'.length))} is ${meaning}.`;
  });
}

/** A nested config speaks for its own folder. */
function whereabouts({ folder }: ActiveRule): string {
  return folder === '' ? '' : `In ${codeSpan(folder)}: `;
}

/** The folders further down in which a nested config changes the rule, or switches it off. */
function overruled({ folder }: ActiveRule, placements: readonly RulePlacement[]): string[] {
  const deeper = placements
    .map((each) => each.folder)
    .filter((other) => other !== folder && other.startsWith(folder));
  return deeper.length > 0 ? [`This does not apply in ${anyOf(deeper)}.`] : [];
}

function sourcesOf({ rule, entry }: ActiveRule): string {
  const policy = entry?.policy && new URL(entry.policy).href.replace(/[\\()&]/g, '\\$&');
  const name = rule.configured ? codeSpan(rule.id) : `[${rule.id}](${getRuleDocsUrl(rule)})`;
  return `(${name}${policy ? `; see [our policy](${policy})` : ''})`;
}

function withBlanks(message: string): string {
  return fillText(message, Object.fromEntries(listFieldsInText(message).map((name) => [name, '…'])));
}

function prose(text: string): string {
  return escapeMarkdown(text.trim().replace(/\s+/g, ' '));
}
