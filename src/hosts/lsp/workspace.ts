// This module chooses the roots to check: those of the editor's folders and those of the open files.

import { dirname, join } from 'node:path';
import { findNearestOnDisk, getPathWithin, isOnDisk, listFolderNames } from '../../repository/disk.js';
import { isConfigName, locateRoot, RULES_FOLDER } from '../../repository/root.js';
import { watchFolder } from '../../repository/watch.js';
import { memoised } from '../../shared/collections.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { createEditorMapper, type EditorFile, type EditorFolder } from './editor-mapper.js';
import {
  createEditorProject,
  getProjectAnalysis,
  type EditorProject,
  type EditorProjectSettings,
} from './project.js';

export type ServerFlags = Pick<EditorProjectSettings, 'config' | 'allowCode'>;

export interface Workspace {
  projects(): EditorProject[];
  /** Returns the innermost project that contains a file. Only that project reports on the file. */
  findOwner(file: string): EditorProject | undefined;
  /** Reloads the projects that depend on a file, or all if no file is given. Tells whether any was reloaded. */
  reload(change?: { file: string; isNew: boolean }): boolean;
  catchUp(files: readonly EditorFile[], folders: readonly EditorFolder[], signal: AbortSignal): Promise<void>;
}

/**
 * The git files that a commit, a tag or a branch switch changes. The index is left out, because even a query to git may
 * write it.
 */
const GIT_HISTORY_FILES = /^\.git\/(?:HEAD$|MERGE_HEAD$|packed-refs$|refs\/(?:heads|tags)\/|reftable\/)/;
const EDITIONLINT_FILES = /(?:^|\/)\.editionlint/;
const NEVER_READ = /(?:^|\/)(?:\.git|node_modules)\//;

/** Opens the workspace. `onReload` is called when a config or a baseline has changed on the disk. */
export function openWorkspace(flags: ServerFlags, onReload: () => void): Workspace {
  let projects = new Map<string, EditorProject>();
  const watches = new Map<string, AbortController>();
  let findRootCached = memoised(findRoot);

  /** Watches each root, since many editors watch no files for a server and a baseline is written by the CLI. */
  const watchRoots = (): void => {
    for (const [root, controller] of watches) {
      if (!projects.has(root) && watches.delete(root)) controller.abort();
    }
    for (const root of projects.keys()) {
      if (watches.has(root)) continue;
      const controller = new AbortController();
      watches.set(root, controller);
      watchFolder(root, controller.signal, (name) => {
        const isConfigOrBaseline = isConfigName(name) || name === BASELINE_FILE;
        if (isConfigOrBaseline && workspace.reload({ file: join(root, name), isNew: false })) onReload();
      });
    }
  };

  /** Returns a folder's settings, or undefined if it no longer exists or a check of the workspace never enters it. */
  const resolveSettings = async (
    start: string,
    folders: readonly EditorFolder[],
  ): Promise<EditorProjectSettings | undefined> => {
    const root = await findRootCached(start);
    const workspaceFolder = folders.find(({ real }) => getPathWithin(real, start) !== undefined);
    if (!root || (workspaceFolder && NEVER_READ.test(`${getPathWithin(workspaceFolder.real, start)}/`))) {
      return undefined;
    }
    // The folder that a file is in does not show where its project begins.
    const cwd = root.isMarked ? root.folder : (workspaceFolder?.real ?? root.folder);
    return {
      cwd,
      config: flags.config,
      // Opening a file from outside the workspace must not run the code beside it.
      allowCode: flags.allowCode === true && workspaceFolder !== undefined,
      shallow: !root.isMarked && !workspaceFolder,
    };
  };

  const workspace: Workspace = {
    projects: () => [...projects.values()],
    findOwner: (file) =>
      [...projects.values()]
        .filter(({ settings: { cwd, shallow } }) =>
          shallow ? dirname(file) === cwd : getPathWithin(cwd, file) !== undefined,
        )
        .sort((a, b) => b.settings.cwd.length - a.settings.cwd.length)[0],
    reload(change) {
      const affected = [...projects.values()].filter((project) => !change || dependsOn(project, change));
      for (const project of affected) project.reload();
      if (affected.length > 0) findRootCached = memoised(findRoot);
      return affected.length > 0;
    },
    async catchUp(files, folders, signal) {
      const starts = [...folders.map(({ real }) => real), ...files.map(({ file }) => dirname(file))];
      const wanted = await Promise.all(starts.map((start) => resolveSettings(start, folders)));
      const next = new Map<string, EditorProject>();
      for (const settings of wanted) {
        if (!settings || next.has(settings.cwd)) continue;
        const known = projects.get(settings.cwd);
        const isSame = known && JSON.stringify(known.settings) === JSON.stringify(settings);
        next.set(settings.cwd, isSame ? known : createEditorProject(settings));
      }
      projects = next;
      watchRoots();
      for (const [root, project] of next) {
        await project.catchUp(createEditorMapper(root, files, folders), signal);
      }
    },
  };
  return workspace;
}

/** Finds the root for a folder. A root is marked if it has git, a config or a folder of rules. */
async function findRoot(start: string): Promise<{ folder: string; isMarked: boolean } | undefined> {
  const { root } = (await locateRoot(findNearestOnDisk(start), []).catch(() => undefined)) ?? {};
  if (!root) return undefined;
  const { folder, gitTop, configFiles } = root;
  const hasRules = listFolderNames(join(folder, RULES_FOLDER)).length > 0;
  return { folder, isMarked: gitTop !== undefined || configFiles.length > 0 || hasRules };
}

function dependsOn(project: EditorProject, { file, isNew }: { file: string; isNew: boolean }): boolean {
  const { root, config } = getProjectAnalysis(project)?.opened ?? {};
  const [path, fromTop] = [project.settings.cwd, root?.gitTop].map(
    (folder) => folder && getPathWithin(folder, file),
  );
  if (fromTop && GIT_HISTORY_FILES.test(fromTop)) return true;
  // A config may extend a file above its root, which is then named in full.
  if (!path) return config?.files.includes(file) ?? true;
  return (
    !NEVER_READ.test(path) &&
    (EDITIONLINT_FILES.test(path) || project.mayDependOn(path) || (isNew && isOnDisk(file)))
  );
}
