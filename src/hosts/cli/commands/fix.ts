import { join, resolve } from 'node:path';
import type { Draft } from '../../../linter/fix/draft.js';
import { formatPatch } from '../../../linter/fix/patch.js';
import { planFixes } from '../../../linter/fix/plan.js';
import { maskNotices } from '../../../linter/mask-report.js';
import {
  createScope,
  openProject,
  type OpenedProject,
  type RunOptions,
} from '../../../linter/open-project.js';
import { findNearestOnDisk, isOnDisk } from '../../../repository/disk.js';
import { renameAll } from '../../../repository/rename.js';
import {
  createFile,
  removeAll,
  RollbackError,
  runUninterrupted,
  writeDocuments,
} from '../../../repository/write.js';
import { SetupError } from '../../../shared/errors.js';
import { collectAncestorFolders, getBaseName } from '../../../shared/paths.js';
import { formatCount, joinList } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import { showNotices, type Terminal } from '../../terminal.js';

const NOTHING_FIXED =
  'Nothing was fixed, and your files are as they were. Put that right, and run --fix again.';
const PARTLY_FIXED =
  'Some fixes may have been made, and every file is whole. Put that right, and run --fix again for the rest.';

/** Applies the fixes, or prints them as a diff. Returns the options that check the same files afterwards. */
export async function fixFiles(
  options: RunOptions,
  dryRun: boolean,
  terminal: Terminal,
): Promise<RunOptions> {
  const opened = await openProject(options);
  const { root, repository, prefix, paths } = opened;
  const { draft, notices, caught = new Map() } = await planFixes(opened, createScope(options, opened));
  const renamed = listRenamedPaths(draft);
  const operations = [
    ['edit', 'edited', [...draft.edited.keys()].map(draft.presentPath)],
    ['create', 'created', [...draft.created.keys()].map(draft.presentPath)],
    ['delete', 'deleted', repository.paths.filter((path) => draft.removed.has(path))],
  ] as const;
  const amounts = [
    ...(renamed.length > 0
      ? [
          `${dryRun ? 'rename' : 'renamed'} ${formatCount(renamed.length, 'file or folder', 'files and folders')}`,
        ]
      : []),
    ...operations.flatMap(([verb, pastTense, files]) =>
      files.length > 0 ? `${dryRun ? verb : pastTense} ${formatCount(files.length, 'file')}` : [],
    ),
  ];

  const offDisk = paths.filter((path) => !isOnDisk(join(root.folder, path)));
  if (dryRun) {
    const patch = await formatPatch(repository, draft, prefix, caught);
    terminal.out(patch.text);
    notices.push(...patch.notices);
  } else {
    await runUninterrupted(() => applyDraft(draft, opened));
    const lines = [
      ...renamed.map((path) => `renamed: ${path} to ${getBaseName(draft.presentPath(path))}`),
      ...operations.flatMap(([, pastTense, files]) => files.map((path) => `${pastTense}: ${path}`)),
    ];
    for (const line of lines) terminal.err(`${toPrintable(line)}\n`);
  }
  showNotices(maskNotices(notices, caught), terminal);
  terminal.err(
    `--fix ${dryRun ? 'would ' : ''}${joinList(amounts) || (dryRun ? 'change nothing' : 'changed nothing')}.\n`,
  );
  if (dryRun) return options;
  // The folder that the command was run in may have been renamed too.
  return {
    ...options,
    cwd: root.folder,
    config: typeof options.config === 'string' ? resolve(terminal.cwd, options.config) : options.config,
    // A path that the user named may have been deleted.
    paths: paths.map((path) =>
      offDisk.includes(path) ? path : findNearestOnDisk(join(root.folder, draft.presentPath(path))),
    ),
  };
}

async function applyDraft(draft: Draft, { root: { folder }, git }: OpenedProject): Promise<void> {
  let outcome = NOTHING_FIXED;
  try {
    await writeDocuments(folder, draft.edited, () => renameAll(folder, git, draft.renames));
    outcome = PARTLY_FIXED;
    await removeAll(folder, [...draft.removed].map(draft.presentPath));
    for (const [path, bytes] of draft.created) await createFile(folder, draft.presentPath(path), bytes);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(...error.problems, error instanceof RollbackError ? PARTLY_FIXED : outcome);
  }
}

/** Lists the original paths of the files and folders whose own names change. */
function listRenamedPaths({ paths, firstPath, isReal }: Draft): string[] {
  return [...paths, ...collectAncestorFolders(paths)]
    .filter((path) => isReal(path) && getBaseName(firstPath(path)) !== getBaseName(path))
    .map(firstPath)
    .sort();
}
