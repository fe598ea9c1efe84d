import type { Config } from './config/config.js';
import type { Notice } from './finding.js';
import { isWithin, type Repository } from './repository/repository.js';
import type { Result } from './result.js';

/** The ways in which a run saw less than its user may think. `paths` are those that the user named. */
export function caveats(
  result: Result,
  repository: Repository,
  config: Config,
  paths: readonly string[],
  configFiles: readonly string[],
): Notice[] {
  const warnings: string[] = [];
  if (repository.paths.length === 0) {
    warnings.push('There are no files here. Has the repository been checked out?');
  }
  if (config.rules.length === 0) warnings.push('The config switches every rule off.');
  for (const path of paths.filter(Boolean)) {
    const seen = repository.paths.some((file) => isWithin(file, path) && !config.ignores(file));
    const holder = repository.paths.find((file) => isWithin(path, file));
    if (holder !== undefined && repository.attributes(holder).type === 'submodule') {
      warnings.push(
        `${path} was not checked: ${holder} is a repository of its own. Run editionlint inside it.`,
      );
    } else if (!seen) warnings.push(`${path} was not checked: it is empty, or git or the config ignores it.`);
  }
  if (result.counts.outOfScope > 0 && configFiles.some((path) => repository.change?.files.has(path))) {
    warnings.push(
      'This change edits the config, which may be the cause of findings that are not shown. Check everything before you merge it.',
    );
  }
  return warnings.map((message) => ({ level: 'warning', message }));
}
