import { checkProject, openProject, type OpenedProject } from '../../../linter/open-project.js';
import type { Result } from '../../../linter/result.js';
import { formatTally } from '../../../report/verdict.js';
import { EXIT } from '../../../shared/errors.js';
import { getDocsUrl } from '../../../shared/package-info.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import { formatColumns, showNotices, type Terminal } from '../../terminal.js';
import { CONFIG_FILE, formatDocumentEntries } from '../init/config-text.js';
import type { RepositoryInspection } from '../init/inspect.js';
import { toShellWord } from '../init/quoting.js';
import { addConfig, addWorkflow } from '../init/set-up.js';
import { hasNoObstacles, type Suggestion } from '../init/suggestion.js';
import { findExistingWorkflow, WORKFLOW_FILE } from '../init/workflow.js';
import { createTypedPathFormatter } from './paths.js';

export interface InitFlags {
  workflow?: boolean;
}

const OTHER_INTEGRATIONS = [
  { file: '.gitlab-ci.yml', where: 'on GitLab', page: 'formats.md#gitlab' },
  { file: '.pre-commit-config.yaml', where: 'before each commit', page: 'pre-commit.md' },
];

const HISTORY_HINT =
  'To see every past edition, and each change that came without a new one, run "editionlint history".';

/** A function that formats a path, relative to the root or to `from`, as the user would type it. */
type ShowPath = (path: string, from?: string) => string;

/** Sets up a repository and describes what a check would find. Findings and existing files do not make it fail. */
export async function runInitCommand({ workflow = false }: InitFlags, terminal: Terminal): Promise<number> {
  const { cwd } = terminal;
  const opened = await openProject({ cwd });
  const { root } = opened;
  const showPath: ShowPath = (path, from = root.folder) => createTypedPathFormatter(cwd, from)(path);
  const print = (lines: readonly string[], lead = '\n'): void => {
    if (lines.length > 0) terminal.out(lead + lines.map((line) => `${toPrintable(line)}\n`).join(''));
  };

  // The import is deferred because every check loads this file, and no check needs the inspection.
  const { plan, ...texts } = await (await import('../init/inspect.js')).inspectRepository(opened);
  if (plan) {
    showNotices(await addConfig(plan, opened), terminal);
    print([`Wrote ${showPath(CONFIG_FILE)}.`, ...plan.remarks], '');
    terminal.out(formatColumns(plan.suggestions.map(toSuggestionRow), '  '));
  } else {
    print(
      [`There is a config already, in ${showPath(root.configFiles[0] ?? '')}. It was left as it is.`],
      '',
    );
    if (texts.lacking.length > 0) {
      print([
        'To make the findings about these documents binding, add this to it:',
        ...formatDocumentEntries(texts.lacking),
      ]);
    }
  }
  const aboutWorkflow = await setUpWorkflow(workflow, opened, showPath);
  if (workflow) print(aboutWorkflow);

  const { result } = await checkProject({ cwd });
  showNotices(result.notices, terminal);
  print(describeCheckResult(result));
  if (opened.git && result.documents.length > 0) print([HISTORY_HINT]);
  print(describeImports(texts, showPath));
  print(describeOffers(texts, showPath));
  if (!workflow) print([...aboutWorkflow, ...describeOtherIntegrations(opened)]);
  return EXIT.passed;
}

async function setUpWorkflow(wanted: boolean, opened: OpenedProject, showPath: ShowPath): Promise<string[]> {
  const top = opened.root.gitTop ?? opened.root.folder;
  const existing = findExistingWorkflow(top);
  if (!wanted) {
    return existing ? [] : ['To check every change on GitHub too, run "editionlint init --workflow".'];
  }
  if (existing) return [`There is a workflow already, in ${showPath(existing, top)}. It was left as it is.`];
  const branch = await addWorkflow(opened);
  return [`Wrote ${showPath(WORKFLOW_FILE, top)}. It checks pull requests, pushes to ${branch} and tags.`];
}

function toSuggestionRow(suggestion: Suggestion): string[] {
  const findings = formatCount(suggestion.obstacles?.length ?? 0, 'finding is', 'findings are');
  const name = 'preset' in suggestion ? suggestion.preset : 'id' in suggestion ? suggestion.id : 'documents';
  // Several rows may be called "documents".
  const place = name === 'documents' ? ` (${suggestion.obstacles?.[0]?.location.path ?? ''})` : '';
  return hasNoObstacles(suggestion)
    ? ['on', name, suggestion.reason]
    : ['off', name, `${findings} in the way${place}. The config says how to go on.`];
}

function describeImports({ others }: RepositoryInspection, showPath: ShowPath): string[] {
  return others.flatMap(({ path, tool }) => [
    `The rules that you have in ${tool} are not checked yet. To bring them over:`,
    `  editionlint import ${toShellWord(showPath(path))} --write`,
  ]);
}

function describeOtherIntegrations({ repository }: OpenedProject): string[] {
  return OTHER_INTEGRATIONS.filter(({ file }) => repository.paths.includes(file)).map(
    ({ where, page }) => `To check ${where}, see ${getDocsUrl(page)}`,
  );
}

function describeCheckResult(result: Result): string[] {
  const { errors, warnings, notes } = result.counts;
  if (errors > 0) {
    return [
      formatTally(result),
      'So the check does not pass yet. Run "editionlint" to see why. Mend what it finds, or run',
      '"editionlint --update-baseline" to record it, so that only new findings are reported.',
    ];
  }
  return [
    formatTally(result),
    ...(warnings + notes > 0 ? ['That passes. Run "editionlint" to see what it found.'] : []),
  ];
}

function describeOffers({ offers, unoffered }: RepositoryInspection, showPath: ShowPath): string[] {
  if (offers.length === 0) return [];
  const lines = offers.map(({ path, refusal }) => {
    const word = toShellWord(showPath(path));
    if (refusal !== undefined) return `  (${refusal})`;
    return toPrintable(word) === word
      ? `  editionlint next edition ${word} --write`
      : `  (Rename ${word} first: its name cannot be typed.)`;
  });
  return [
    offers.length === 1
      ? 'This looks like a legal text, and states no edition, version or date. To start it at 1e, its first edition:'
      : 'These look like legal texts, and state no edition, version or date. To start one at 1e, its first edition:',
    ...lines,
    ...(unoffered > 0
      ? [`The same command takes any other file. ${formatCount(unoffered, 'more was', 'more were')} found.`]
      : []),
  ];
}
