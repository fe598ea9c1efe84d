// A project is one root folder, which is kept open from one check to the next.

import type { Draft } from '../../linter/fix/draft.js';
import { lint } from '../../linter/lint.js';
import { listRunWarnings } from '../../linter/notices/run.js';
import { createReport, createScope, openProject, type OpenedProject } from '../../linter/open-project.js';
import type { CheckOptions } from '../../linter/options.js';
import { anchorFinding } from '../../report/present-finding.js';
import { startOpeningRepository } from '../../repository/open.js';
import type { RuleContext } from '../../rules/api/context.js';
import { lazy, sortedIncludes } from '../../shared/collections.js';
import { explainFailure } from '../../shared/errors.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { collectAncestorFolders } from '../../shared/paths.js';
import { createSourceCache, type SourceCache } from '../../text/source-file.js';
import type { EditorMapper } from './editor-mapper.js';
import { overlayUnsavedTexts } from './overlay.js';
import { createReadCache, makeInterruptible } from './repository-wrappers.js';
import { createShallowFindingFilter } from './shallow-filter.js';

export interface EditorProjectSettings extends Pick<CheckOptions, 'config' | 'allowCode'> {
  cwd: string;
  /**
   * This is true if the folder only happens to hold an open file. It may be as large as a home folder, so its
   * subfolders are not read.
   */
  shallow: boolean;
}

/** A finding, with a copy of it at a location that an editor can show. */
export interface EditorFinding {
  finding: Finding;
  shown: Finding;
}

/** The inputs and results of a check. */
export interface ProjectAnalysis {
  opened: OpenedProject;
  draft: Draft;
  mapper: EditorMapper;
  /** This cache outlives a run, so that unchanged files are not scanned again. */
  sources: SourceCache;
  context: RuleContext;
  found: readonly EditorFinding[];
  notices: readonly Notice[];
  /** This is false while the findings outside the edited files may be out of date. */
  isComplete: boolean;
}

/** The reasons why nothing could be checked. */
export interface ProjectFailure {
  mapper: EditorMapper;
  problems: readonly string[];
}

export interface EditorProject {
  settings: EditorProjectSettings;
  outcome?: ProjectAnalysis | ProjectFailure;
  /** The duration of the last complete check, in milliseconds. */
  lastCheckMs: number;
  /** Makes the next check read the config, the list of files and the history again. */
  reload(): void;
  /** Tells whether the last check could have depended on a file or folder. */
  mayDependOn(path: string): boolean;
  /** Checks the files that were edited since the last call. The first call checks everything. */
  catchUp(mapper: EditorMapper, signal: AbortSignal): Promise<void>;
  complete(signal: AbortSignal): Promise<void>;
}

export function createEditorProject(settings: EditorProjectSettings): EditorProject {
  const withCache = createReadCache();
  const sources = createSourceCache();
  const load = async (): Promise<OpenedProject> => {
    const opened = await openProject({ ...settings, opening: await startOpeningRepository(settings) });
    return { ...opened, repository: withCache(opened.repository) };
  };
  let loaded = lazy(load);
  let folders = lazy(() => new Set<string>());

  const attempt = async (
    mapper: EditorMapper,
    signal: AbortSignal,
    work: () => Promise<ProjectAnalysis>,
  ): Promise<void> => {
    const outcome = await work().catch((error: unknown) => ({
      mapper,
      problems: explainFailure(error).lines,
    }));
    signal.throwIfAborted();
    project.outcome = outcome;
    if ('opened' in outcome) folders = lazy(() => collectAncestorFolders(outcome.opened.repository.paths));
  };
  const checkAll = async (input: CheckInput, signal: AbortSignal): Promise<ProjectAnalysis> => {
    const start = performance.now();
    const checked = await checkPaths(input, [], settings, signal);
    project.lastCheckMs = performance.now() - start;
    return { ...input, ...checked, isComplete: true };
  };

  const project: EditorProject = {
    settings,
    lastCheckMs: 0,
    reload() {
      loaded = lazy(load);
    },
    mayDependOn(path) {
      const last = getProjectAnalysis(project);
      if (!last) return true;
      const { repository, config } = last.opened;
      return sortedIncludes(repository.paths, path) || config.files.includes(path) || folders().has(path);
    },
    catchUp: (mapper, signal) =>
      attempt(mapper, signal, async () => {
        const opened = await loaded();
        const texts = new Map([...mapper.open].map(([path, { text }]) => [path, text]));
        const input = { opened, mapper, sources, draft: await overlayUnsavedTexts(opened, texts) };
        const last = getProjectAnalysis(project);
        return last ? updateAnalysis(last, input, settings, signal) : checkAll(input, signal);
      }),
    async complete(signal) {
      const last = getProjectAnalysis(project);
      if (last?.isComplete === false) await attempt(last.mapper, signal, () => checkAll(last, signal));
    },
  };
  return project;
}

export function getProjectAnalysis({ outcome }: EditorProject): ProjectAnalysis | undefined {
  return outcome && 'opened' in outcome ? outcome : undefined;
}

type CheckInput = Pick<ProjectAnalysis, 'opened' | 'draft' | 'mapper' | 'sources'>;

/** Returns the last analysis, with new findings in place of those that involve the edited files. */
async function updateAnalysis(
  last: ProjectAnalysis,
  input: CheckInput,
  settings: EditorProjectSettings,
  signal: AbortSignal,
): Promise<ProjectAnalysis> {
  const editedPaths = listEditedPaths(last, input);
  if (editedPaths.length === 0) {
    return { ...last, ...input, isComplete: last.isComplete && last.opened === input.opened };
  }

  const { context, found } = await checkPaths(input, editedPaths, settings, signal);
  const isTouched = ({ finding }: EditorFinding): boolean =>
    [finding, ...finding.related].some(({ location }) => editedPaths.includes(location.path));
  return {
    ...last,
    ...input,
    context,
    found: [...last.found.filter((each) => !isTouched(each)), ...found.filter(isTouched)],
    isComplete: false,
  };
}

function listEditedPaths(last: CheckInput, now: CheckInput): string[] {
  const isUnsaved = (path: string): boolean =>
    [last, now].some(({ draft }) => draft.edited.has(path) || draft.created.has(path));
  return [...new Set([...last.mapper.open.keys(), ...now.mapper.open.keys()])].filter((path) => {
    const [was, is] = [last, now].map(({ mapper }) => mapper.open.get(path)?.text);
    // Opening or closing a file that has no unsaved edits changes nothing.
    return was !== is && ((was !== undefined && is !== undefined) || isUnsaved(path));
  });
}

/** Checks the files in `paths` with the rest as their context, or all files if `paths` is empty. */
async function checkPaths(
  { opened, draft, sources }: CheckInput,
  paths: readonly string[],
  settings: EditorProjectSettings,
  signal: AbortSignal,
): Promise<Pick<ProjectAnalysis, 'context' | 'found' | 'notices'>> {
  const repository = makeInterruptible(draft, signal);
  // The changed scope spares all work on the documents that have not been touched since the last commit.
  const changed = paths.length > 0 && paths.every((path) => draft.change?.files.has(path));
  const run = await lint(
    repository,
    opened.config,
    { ...createScope(settings, opened), paths, changed },
    sources,
  );
  const { context, result } = run;
  const report = await createReport(run, opened);
  const isReliable = settings.shallow ? createShallowFindingFilter(context) : () => true;
  // A quick fix must write the real text, so the fix is taken from the unmasked finding.
  const found = report.result.findings.map((masked, index) => ({
    finding: { ...masked, fix: result.findings[index]?.fix },
    shown: anchorFinding(masked, report),
  }));
  return {
    context,
    found: found.filter(({ finding }) => isReliable(finding)),
    notices: [
      ...opened.notices,
      ...(settings.shallow ? [] : listRunWarnings(result, { ...opened, repository })),
      ...report.result.notices,
    ],
  };
}
