// One root, kept open from check to check.

import type { Draft } from '../../linter/fix/draft.js';
import { lint } from '../../linter/lint.js';
import { caveats } from '../../linter/notices/run.js';
import { createReport, openProject, scopeOf, type Opened } from '../../linter/open-project.js';
import type { CheckOptions } from '../../linter/options.js';
import { anchored } from '../../report/report.js';
import { startOpeningRepository } from '../../repository/open.js';
import type { RuleContext } from '../../rules/api/context.js';
import { lazy, sortedIncludes } from '../../shared/collections.js';
import { explainFailure } from '../../shared/errors.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { collectAncestorFolders } from '../../shared/paths.js';
import { createSourceCache, type SourceCache } from '../../text/source-file.js';
import { overlay } from './overlay.js';
import type { Places } from './places.js';
import { interruptible, keeper } from './reading.js';
import { sureIn } from './stray.js';

export interface Settings extends Pick<CheckOptions, 'config' | 'allowCode'> {
  cwd: string;
  /** The folder merely happens to hold an open file, and may be as large as a home folder. */
  shallow: boolean;
}

/** A finding, and the same at a place that an editor can show. */
export interface Found {
  finding: Finding;
  shown: Finding;
}

/** What a check saw and found. */
export interface Survey {
  opened: Opened;
  draft: Draft;
  places: Places;
  /** It outlives a run, so that the files which have not changed are not scanned again. */
  sources: SourceCache;
  context: RuleContext;
  found: readonly Found[];
  notices: readonly Notice[];
  /** False while findings in other files than those typed in may be out of date. */
  isComplete: boolean;
}

/** Why nothing could be checked. */
export interface Failure {
  places: Places;
  problems: readonly string[];
}

export interface Project {
  settings: Settings;
  outcome?: Survey | Failure;
  /** How long the last complete check took, in milliseconds. */
  cost: number;
  /** The config, the list of files or the history may have changed. */
  reload(): void;
  /** Whether the last check could have depended on a file or folder. */
  knows(path: string): boolean;
  /** Checks what was typed since the last time or, the first time, everything. */
  catchUp(places: Places, signal: AbortSignal): Promise<void>;
  complete(signal: AbortSignal): Promise<void>;
}

export function watchProject(settings: Settings): Project {
  const keeping = keeper();
  const sources = createSourceCache();
  const load = async (): Promise<Opened> => {
    const opened = await openProject({ ...settings, opening: await startOpeningRepository(settings) });
    return { ...opened, repository: keeping(opened.repository) };
  };
  let loaded = lazy(load);
  let folders = lazy(() => new Set<string>());

  const attempt = async (places: Places, signal: AbortSignal, work: () => Promise<Survey>): Promise<void> => {
    const outcome = await work().catch((error: unknown) => ({
      places,
      problems: explainFailure(error).lines,
    }));
    signal.throwIfAborted();
    project.outcome = outcome;
    if ('opened' in outcome) folders = lazy(() => collectAncestorFolders(outcome.opened.repository.paths));
  };
  const checkAll = async (view: View, signal: AbortSignal): Promise<Survey> => {
    const start = performance.now();
    const checked = await check(view, [], settings, signal);
    project.cost = performance.now() - start;
    return { ...view, ...checked, isComplete: true };
  };

  const project: Project = {
    settings,
    cost: 0,
    reload() {
      loaded = lazy(load);
    },
    knows(path) {
      const last = surveyOf(project);
      if (!last) return true;
      const { repository, config } = last.opened;
      return sortedIncludes(repository.paths, path) || config.files.includes(path) || folders().has(path);
    },
    catchUp: (places, signal) =>
      attempt(places, signal, async () => {
        const opened = await loaded();
        const texts = new Map([...places.open].map(([path, { text }]) => [path, text]));
        const view = { opened, places, sources, draft: await overlay(opened, texts) };
        const last = surveyOf(project);
        return last ? revised(last, view, settings, signal) : checkAll(view, signal);
      }),
    async complete(signal) {
      const last = surveyOf(project);
      if (last?.isComplete === false) await attempt(last.places, signal, () => checkAll(last, signal));
    },
  };
  return project;
}

export function surveyOf({ outcome }: Project): Survey | undefined {
  return outcome && 'opened' in outcome ? outcome : undefined;
}

type View = Pick<Survey, 'opened' | 'draft' | 'places' | 'sources'>;

/** The last survey, in which the findings that have to do with the files typed in are replaced. */
async function revised(last: Survey, view: View, settings: Settings, signal: AbortSignal): Promise<Survey> {
  const typed = typedBetween(last, view);
  if (typed.length === 0) {
    return { ...last, ...view, isComplete: last.isComplete && last.opened === view.opened };
  }

  const { context, found } = await check(view, typed, settings, signal);
  const isTouched = ({ finding }: Found): boolean =>
    [finding, ...finding.related].some(({ location }) => typed.includes(location.path));
  return {
    ...last,
    ...view,
    context,
    found: [...last.found.filter((each) => !isTouched(each)), ...found.filter(isTouched)],
    isComplete: false,
  };
}

function typedBetween(last: View, now: View): string[] {
  const isUnsaved = (path: string): boolean =>
    [last, now].some(({ draft }) => draft.edited.has(path) || draft.created.has(path));
  return [...new Set([...last.places.open.keys(), ...now.places.open.keys()])].filter((path) => {
    const [was, is] = [last, now].map(({ places }) => places.open.get(path)?.text);
    // To open or close a file that is as it was saved changes nothing.
    return was !== is && ((was !== undefined && is !== undefined) || isUnsaved(path));
  });
}

/** Checks some files with the rest as their context or, with no `paths`, all. */
async function check(
  { opened, draft, sources }: View,
  paths: readonly string[],
  settings: Settings,
  signal: AbortSignal,
): Promise<Pick<Survey, 'context' | 'found' | 'notices'>> {
  const repository = interruptible(draft, signal);
  // The changed scope spares all work on the documents that have not been touched since the last commit.
  const changed = paths.length > 0 && paths.every((path) => draft.change?.files.has(path));
  const run = await lint(
    repository,
    opened.config,
    { ...scopeOf(settings, opened), paths, changed },
    sources,
  );
  const { context, result } = run;
  const report = await createReport(run, opened);
  const isSure = settings.shallow ? sureIn(context) : () => true;
  // A quick fix must write the text as it is.
  const found = report.result.findings.map((masked, index) => ({
    finding: { ...masked, fix: result.findings[index]?.fix },
    shown: anchored(masked, report),
  }));
  return {
    context,
    found: found.filter(({ finding }) => isSure(finding)),
    notices: [
      ...opened.notices,
      ...(settings.shallow ? [] : caveats(result, { ...opened, repository })),
      ...report.result.notices,
    ],
  };
}
