// Which roots are checked: those of the editor's folders, and those of the files that are open.

import { dirname, join } from 'node:path';
import { isOnDisk, listFolderNames, findNearestOnDisk, getPathWithin } from '../../repository/disk.js';
import { isConfigName, locateRoot, RULES_FOLDER } from '../../repository/root.js';
import { watchFolder } from '../../repository/watch.js';
import { memoised } from '../../shared/collections.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { placesIn, type Folder, type OpenFile } from './places.js';
import { watchProject, surveyOf, type Project, type Settings } from './project.js';

export type Flags = Pick<Settings, 'config' | 'allowCode'>;

export interface Workspace {
  projects(): Project[];
  /** The innermost project that holds a file. It alone speaks of that file. */
  ownerOf(file: string): Project | undefined;
  /** Has what depends on a file read again, and tells if anything does. With no file, everything. */
  reload(change?: { file: string; isNew: boolean }): boolean;
  catchUp(files: readonly OpenFile[], folders: readonly Folder[], signal: AbortSignal): Promise<void>;
}

/** What a commit, a tag or another branch changes. The index is left out, since merely to ask git may write it. */
const HISTORY = /^\.git\/(?:HEAD$|MERGE_HEAD$|packed-refs$|refs\/(?:heads|tags)\/|reftable\/)/;
const OURS = /(?:^|\/)\.editionlint/;
const NEVER_READ = /(?:^|\/)(?:\.git|node_modules)\//;

/** `reloaded` hears when a config or a baseline has changed on the disk. */
export function openWorkspace(flags: Flags, reloaded: () => void): Workspace {
  let projects = new Map<string, Project>();
  const watches = new Map<string, AbortController>();
  let rootOf = memoised(findRoot);

  /** Many editors watch no files for a server, and a baseline is written from the command line. */
  const watchRoots = (): void => {
    for (const [root, control] of watches) {
      if (!projects.has(root) && watches.delete(root)) control.abort();
    }
    for (const root of projects.keys()) {
      if (watches.has(root)) continue;
      const control = new AbortController();
      watches.set(root, control);
      watchFolder(root, control.signal, (name) => {
        const isOurs = isConfigName(name) || name === BASELINE_FILE;
        if (isOurs && workspace.reload({ file: join(root, name), isNew: false })) reloaded();
      });
    }
  };

  /** Undefined for a folder that has gone, or that a check of the workspace never enters. */
  const settingsFor = async (start: string, folders: readonly Folder[]): Promise<Settings | undefined> => {
    const root = await rootOf(start);
    const holder = folders.find(({ real }) => getPathWithin(real, start) !== undefined);
    if (!root || (holder && NEVER_READ.test(`${getPathWithin(holder.real, start)}/`))) return undefined;
    // The folder that a file is in says nothing of where its project begins.
    const cwd = root.isMarked ? root.folder : (holder?.real ?? root.folder);
    return {
      cwd,
      config: flags.config,
      // Merely to look at a file from somewhere else must not run the code beside it.
      allowCode: flags.allowCode === true && holder !== undefined,
      shallow: !root.isMarked && !holder,
    };
  };

  const workspace: Workspace = {
    projects: () => [...projects.values()],
    ownerOf: (file) =>
      [...projects.values()]
        .filter(({ settings: { cwd, shallow } }) =>
          shallow ? dirname(file) === cwd : getPathWithin(cwd, file) !== undefined,
        )
        .sort((a, b) => b.settings.cwd.length - a.settings.cwd.length)[0],
    reload(change) {
      const concerned = [...projects.values()].filter((project) => !change || dependsOn(project, change));
      for (const project of concerned) project.reload();
      if (concerned.length > 0) rootOf = memoised(findRoot);
      return concerned.length > 0;
    },
    async catchUp(files, folders, signal) {
      const starts = [...folders.map(({ real }) => real), ...files.map(({ file }) => dirname(file))];
      const wanted = await Promise.all(starts.map((start) => settingsFor(start, folders)));
      const next = new Map<string, Project>();
      for (const settings of wanted) {
        if (!settings || next.has(settings.cwd)) continue;
        const known = projects.get(settings.cwd);
        const isSame = known && JSON.stringify(known.settings) === JSON.stringify(settings);
        next.set(settings.cwd, isSame ? known : watchProject(settings));
      }
      projects = next;
      watchRoots();
      for (const [root, project] of next) await project.catchUp(placesIn(root, files, folders), signal);
    },
  };
  return workspace;
}

/** A root is marked by git, a config or a folder of rules. */
async function findRoot(start: string): Promise<{ folder: string; isMarked: boolean } | undefined> {
  const { root } = (await locateRoot(findNearestOnDisk(start), []).catch(() => undefined)) ?? {};
  if (!root) return undefined;
  const { folder, gitTop, configFiles } = root;
  const hasRules = listFolderNames(join(folder, RULES_FOLDER)).length > 0;
  return { folder, isMarked: gitTop !== undefined || configFiles.length > 0 || hasRules };
}

function dependsOn(project: Project, { file, isNew }: { file: string; isNew: boolean }): boolean {
  const { root, config } = surveyOf(project)?.opened ?? {};
  const [path, fromTop] = [project.settings.cwd, root?.gitTop].map(
    (folder) => folder && getPathWithin(folder, file),
  );
  if (fromTop && HISTORY.test(fromTop)) return true;
  // A config may extend a file above its root, which is then named in full.
  if (!path) return config?.files.includes(file) ?? true;
  return !NEVER_READ.test(path) && (OURS.test(path) || project.knows(path) || (isNew && isOnDisk(file)));
}
