import { loadConfig } from '../../../config/load.js';
import { lint } from '../../../linter/lint.js';
import type { OpenedProject } from '../../../linter/open-project.js';
import { RULES } from '../../../rules/index.js';
import { isLevelAtLeast, type Finding } from '../../../shared/finding.js';
import { CONFIG_FILE, formatInitialConfig } from './config-text.js';
import type { Suggestion } from './suggestion.js';

/** Checks the repository with an in-memory config of all the suggestions, and returns each with its obstacles. */
export async function trySuggestions(
  suggestions: readonly Suggestion[],
  { root, repository }: Pick<OpenedProject, 'root' | 'repository'>,
): Promise<Suggestion[]> {
  if (suggestions.length === 0) return [];
  const config = await loadConfig(
    { ...root, configFiles: [CONFIG_FILE] },
    { cwd: root.folder },
    RULES,
    Promise.resolve(repository.paths),
    {
      bytes: new Map([[CONFIG_FILE, Buffer.from(formatInitialConfig({ suggestions }))]]),
      scripts: new Map(),
    },
  );
  const scope = { changed: false, paths: [], baseline: true };
  const { findings } = (await lint(repository, config, scope)).result;
  return suggestions.map((suggestion) => ({
    ...suggestion,
    obstacles: findings.filter(createObstacleFilter(suggestion)),
  }));
}

function createObstacleFilter(suggestion: Suggestion): (finding: Finding) => boolean {
  switch (suggestion.section) {
    case 'rules':
      return ({ rule }) => rule === suggestion.id;
    case 'extends':
      return ({ definedIn, level }) => definedIn === suggestion.preset && isLevelAtLeast(level, 'warning');
    case 'documents': {
      // Only errors count. A text with a warning is still a document, and its owner will want to see the warning.
      const covers = new Set(suggestion.covers);
      return ({ level, location, definedIn }) =>
        level === 'error' && definedIn === undefined && covers.has(location.path);
    }
  }
}
