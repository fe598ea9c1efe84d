// This module formats suggestions as a config file. It builds the text line by line, since much of it is comments.

import { SCHEMA_LINE } from '../../../config/resolve.js';
import { formatLocation, ROOT, type Finding } from '../../../shared/finding.js';
import { getDocsUrl } from '../../../shared/package-info.js';
import { formatCount, toOneLine } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import { toYamlScalar } from './quoting.js';
import { hasNoObstacles, type Settings, type Suggestion } from './suggestion.js';

export const CONFIG_FILE = '.editionlint.yml';

const WIDTH = 100;
const ADVICE =
  'A setting behind a "#" does not hold yet. Take the "#" away, and "editionlint" shows what is in the way. ' +
  'Mend that, or run "editionlint --update-baseline" so that only new findings are reported.';

export interface ConfigPlan {
  suggestions: readonly Suggestion[];
  /** This is true if some folders have their own configs. */
  nested?: boolean;
  /** Sentences that describe what was found. */
  remarks?: readonly string[];
}

export function formatInitialConfig({ suggestions, nested = false, remarks = [] }: ConfigPlan): string {
  const formatEntries = (name: Suggestion['section']): string[] =>
    suggestions.filter(({ section }) => section === name).flatMap(formatSuggestion);
  const section = (name: Suggestion['section'], lines = formatEntries(name)): string[] =>
    lines.length > 0 ? ['', `${name}:`, ...lines.map((line) => `  ${line}`)] : [];
  return [
    SCHEMA_LINE,
    `# All settings: ${getDocsUrl('configuration.md')}`,
    ...[...remarks, ...(suggestions.every(hasNoObstacles) ? [] : [ADVICE])].flatMap((text) => [
      '#',
      ...formatYamlComment(text),
    ]),
    ...section('extends', ['- recommended', ...formatEntries('extends')]),
    ...(nested
      ? ['', '# Some folders have a config of their own, which holds there too.', 'nested: true']
      : []),
    ...section('documents'),
    ...section('rules'),
    '',
  ].join('\n');
}

/** Formats the entries that a user can add to an existing config. */
export function formatDocumentEntries(suggestions: readonly Suggestion[]): string[] {
  return ['documents:', ...suggestions.flatMap(formatSuggestionYaml).map((line) => `  ${line}`)];
}

function describeObstacles([first, ...others]: readonly Finding[]): string {
  if (!first) return '';
  const { location, message } = first;
  const place =
    location.path === ROOT || message.includes(location.path) ? '' : `${formatLocation(location)}: `;
  return `${formatCount(others.length + 1, 'finding is', 'findings are')} in the way${others.length > 0 ? '. The first' : ''}: ${toOneLine(place + message)}`;
}

function formatSuggestion(suggestion: Suggestion): string[] {
  const lines = formatSuggestionYaml(suggestion);
  return [
    ...formatYamlComment(suggestion.reason),
    ...formatYamlComment(describeObstacles(suggestion.obstacles ?? [])),
    // No space follows the "#", so that deleting it alone leaves the right indentation.
    ...(hasNoObstacles(suggestion) ? lines : lines.map((line) => `#${line}`)),
  ];
}

function formatSuggestionYaml(suggestion: Suggestion): string[] {
  switch (suggestion.section) {
    case 'extends':
      return [`- ${suggestion.preset}`];
    case 'documents':
      return suggestion.entries.flatMap((entry) =>
        formatSettings(entry).map((line, at) => `${at === 0 ? '-' : ' '} ${line}`),
      );
    case 'rules':
      return [`${suggestion.id}:`, ...formatSettings(suggestion.settings).map((line) => `  ${line}`)];
  }
}

function formatSettings(settings: Settings): string[] {
  return Object.entries(settings).flatMap(([key, value]) => {
    const items = [value].flat().map(toYamlScalar);
    return items.length === 1
      ? [`${key}: ${items.join('')}`]
      : [`${key}:`, ...items.map((item) => `  - ${item}`)];
  });
}

function formatYamlComment(text: string): string[] {
  // YAML does not allow Unicode noncharacters, even in a comment.
  const safe = toPrintable(text).replace(/[\ufffe\uffff]/g, '?');
  return (safe.match(new RegExp(String.raw`\S.{0,${WIDTH}}(?= |$)|\S+`, 'g')) ?? []).map(
    (line) => `# ${line}`,
  );
}
