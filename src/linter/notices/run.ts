import { join } from 'node:path';
import { isOnDisk } from '../../repository/disk.js';
import { isWithin, type Repository } from '../../repository/repository.js';
import type { Root } from '../../repository/root.js';
import type { Config } from '../../rules/api/config.js';
import { sortedIncludes } from '../../shared/collections.js';
import type { Notice } from '../../shared/finding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import type { Result } from '../result.js';

interface RunInputs {
  root: Root;
  repository: Repository;
  config: Config;
  /** The paths that the user named. */
  paths: readonly string[];
}

/** Lists a warning for each way in which a run checked less than its user may think. */
export function listRunWarnings(result: Result, { root, repository, config, paths }: RunInputs): Notice[] {
  const warnings: string[] = [];
  if (repository.paths.length === 0) {
    warnings.push('There are no files here. Has the repository been checked out?');
  }
  if (config.rules.length === 0) warnings.push('The config switches every rule off.');
  for (const path of paths.filter(Boolean)) {
    const isChecked = (file: string): boolean => isWithin(file, path) && !config.ignores(file);
    const wasChecked =
      repository.paths.some(isChecked) || [...(repository.change?.files.keys() ?? [])].some(isChecked);
    const container = repository.paths.find((file) => isWithin(path, file));
    if (container !== undefined && repository.attributes(container).type === 'submodule') {
      warnings.push(
        `${path} was not checked: ${container} is a repository of its own. Run editionlint inside it.`,
      );
    } else if (!wasChecked) {
      warnings.push(`${path} was not checked: it is empty, or git or the config ignores it.`);
    }
  }
  const edited = [...config.files, BASELINE_FILE].find((path) => repository.change?.files.has(path));
  if (result.counts.outOfScope > 0 && edited !== undefined) {
    warnings.push(
      `This change edits the ${edited === BASELINE_FILE ? 'baseline' : 'config'}, which may be the cause of findings that are not shown. Check everything before you merge it.`,
    );
  }
  const unread = describeUnreadBaseline({ root, repository });
  if (unread) warnings.push(unread);
  return warnings.map((message) => ({ level: 'warning', message }));
}

/** Returns a warning if a baseline exists on disk but the run cannot see it. */
export function describeUnreadBaseline({
  root,
  repository,
}: Pick<RunInputs, 'root' | 'repository'>): string | undefined {
  if (sortedIncludes(repository.paths, BASELINE_FILE) || !isOnDisk(join(root.folder, BASELINE_FILE))) {
    return undefined;
  }
  return `${BASELINE_FILE} was not read, since git ignores it. Add it with "git add --force ${BASELINE_FILE}".`;
}
