import { resolve } from 'node:path';
import { loadBaseConfig } from '../config/base-config.js';
import { loadConfig } from '../config/load.js';
import { getPathWithin } from '../repository/disk.js';
import { createGitRunner, GitError, type Git } from '../repository/git.js';
import { openLocalHistory } from '../repository/history.js';
import { openLfsStore } from '../repository/lfs.js';
import { startOpeningRepository, type PendingRepository } from '../repository/open.js';
import type { History, Repository } from '../repository/repository.js';
import { findMisnamedConfigs, type Root } from '../repository/root.js';
import { wrapWithProgress } from '../repository/with-progress.js';
import type { Config } from '../rules/api/config.js';
import { RULES } from '../rules/index.js';
import { startEagerly } from '../shared/concurrency.js';
import { SetupError } from '../shared/errors.js';
import type { Notice } from '../shared/finding.js';
import { lint, type LintRun } from './lint.js';
import { maskReport } from './mask-report.js';
import { listRunWarnings } from './notices/run.js';
import type { CheckOptions } from './options.js';
import type { Report } from './report-model.js';
import type { Scope } from './scope.js';
import { readExcerpts } from './source-excerpts.js';

/** A host gives a run access to git and the history. The Action has its own, since its clone is shallow. */
export interface Host {
  git: (folder: string) => Git | Promise<Git>;
  history(
    pending: PendingRepository,
    prefix: string,
    notices: Notice[],
  ): Promise<History & { changedOnly: boolean }>;
  /** The folder that paths in reports are relative to when there is no git repository. */
  top?: string;
}

export interface RunOptions extends CheckOptions {
  prerelease?: boolean;
  redlines?: boolean;
  /** The repository, if the caller has already started to open it. */
  opening?: PendingRepository;
  /** This callback receives the number of files read since its last call. */
  progress?: (files: number) => void;
}

export interface OpenedProject {
  root: Root;
  /** The paths that the user named, relative to the root. */
  paths: string[];
  prefix: string;
  config: Config;
  repository: Repository;
  git?: Git;
  changedOnly: boolean;
  notices: Notice[];
}

/** A finished check. Unlike the report, the run still holds any secrets. */
export interface ProjectCheck {
  report: Report;
  project: OpenedProject;
  run: LintRun;
}

/** Finds the root, and opens its config, its files and their history. */
export async function openProject(
  options: RunOptions,
  host: Host = createLocalHost(options),
): Promise<OpenedProject> {
  const cwd = resolve(options.cwd ?? '.');
  const pending = options.opening ?? (await startOpeningRepository(options, host.git));
  const { root, paths } = pending;
  const within = getPathWithin(root.gitTop ?? host.top ?? root.folder, root.folder);
  const prefix = within ? `${within}/` : '';

  const historyNotices: Notice[] = [];
  const history = startEagerly(host.history(pending, prefix, historyNotices).catch(rethrowHistoryError));
  // A run that fails on its config must not leave git processes running.
  const config = await loadConfig(
    root,
    { ...options, cwd },
    [...RULES, ...(options.rules ?? [])],
    startEagerly(pending.checkout.then((checkout) => checkout.paths)),
  ).finally(() => Promise.allSettled([history]));
  const [checkout, { changedOnly, ...historyFields }] = [await pending.checkout, await history];
  const run = options.allowCode
    ? (await import('../repository/programs.js')).createProgramRunner(root.folder)
    : undefined;
  const readLfsObject = checkout.git && openLfsStore(checkout.git, root.folder);
  return {
    root,
    paths,
    prefix,
    config,
    repository: { ...checkout, ...historyFields, run, readLfsObject },
    git: checkout.git,
    changedOnly,
    notices: [
      ...(options.config === undefined ? findMisnamedConfigs(root) : []),
      ...pending.notices,
      ...config.notices,
      ...historyNotices,
    ],
  };
}

function rethrowHistoryError(error: unknown): never {
  throw error instanceof GitError
    ? new SetupError(`git could not read the history: ${error.message}.`)
    : error;
}

/** Checks the files on disk, and gathers what the report formats need. */
export async function checkProject(options: RunOptions, host?: Host): Promise<Report> {
  return (await runProjectCheck(options, host)).report;
}

/** Does what `checkProject` does, for a caller that goes on to work out fixes. */
export async function runProjectCheck(options: RunOptions, host?: Host): Promise<ProjectCheck> {
  const project = await openProject(options, host);
  const { root, config, repository, notices } = project;
  const { cwd = '.', redlines, progress } = options;
  const run = await lint(progress ? wrapWithProgress(repository, progress) : repository, config, {
    ...createScope(options, project),
    redlines,
    earlierConfig: await loadBaseConfig(
      root,
      { cwd: resolve(cwd), config: options.config },
      config,
      repository,
    ),
  });
  run.result.notices.unshift(...notices, ...listRunWarnings(run.result, project));
  return { report: await createReport({ ...run, repository }, project), project, run };
}

/** Adds the source lines that the report formats quote to a result, and masks the secrets in both. */
export async function createReport(run: LintRun, { root, prefix }: OpenedProject): Promise<Report> {
  const { result, comparisons, incomplete, config, context } = run;
  const excerpts = await readExcerpts(result, run);
  const report = {
    result,
    comparisons,
    incomplete,
    rules: config.known,
    root: root.folder,
    prefix,
    ...excerpts,
  };
  return maskReport(report, context.files.concealed);
}

export function createScope(
  options: RunOptions,
  { root, config: used, paths, changedOnly }: OpenedProject,
): Scope {
  const { release, prerelease, against, baseline = true, config } = options;
  const tag = release?.replace(/^refs\/tags\//, '');
  if (tag?.trim() === '') throw new SetupError('The release needs the name of a tag, such as 2e1u.');
  const replacesRootConfig = root.configFiles.some((name) => !used.files.includes(name));
  return {
    // What a release publishes need not have changed since any base.
    changed: changedOnly && tag === undefined,
    paths,
    against,
    baseline,
    otherConfig: config === undefined ? undefined : replacesRootConfig ? 'instead' : 'none',
    release: tag === undefined ? undefined : { tag, prerelease },
  };
}

function createLocalHost({ base, all = false }: CheckOptions): Host {
  return {
    git: createGitRunner,
    history: async (pending) => ({
      ...(await openLocalHistory(pending, base)),
      changedOnly: base !== undefined && !all,
    }),
  };
}
