// This module selects the files to search for disable comments, besides those that are read for their editions.

import { DISCOVERY_HEAD_BYTES } from '../../documents/first-blocks.js';
import { DISABLE_KEYWORD } from '../../documents/parse-disable-comments.js';
import { decodeFileRead, type Tree } from '../../repository/repository.js';
import type { Config } from '../../rules/api/config.js';
import type { Files } from '../../rules/api/files.js';
import type { Finding } from '../../shared/finding.js';
import { LIMITS } from '../../shared/limits.js';

/** Lists the files that have findings from rules that the config defines. */
export function listConfiguredPaths(findings: readonly Finding[], { known }: Config): string[] {
  const ids = new Set(known.flatMap(({ id, configured }) => (configured ? [id] : [])));
  return findings.flatMap(({ rule, location }) => (ids.has(rule) ? [location.path] : []));
}

/**
 * Finds the files that a rule about names covers and that have a disable comment near the top. Such a rule opens no
 * files itself, so the search is skipped if there are many.
 */
export async function findCommentedNameTargets(
  tree: Tree,
  { rules }: Config,
  files: Files,
): Promise<string[]> {
  const paths = new Set<string>();
  for (const { rule } of rules) {
    for (const { path, isFolder } of rule.configured?.isPolicy === false
      ? rule.configured.subjects(files)
      : []) {
      if (!isFolder && files.isInScope(path) && paths.add(path).size > LIMITS.namesSearched) return [];
    }
  }
  const commented: string[] = [];
  for await (const file of tree.read([...paths], DISCOVERY_HEAD_BYTES)) {
    if (decodeFileRead(file).includes(DISABLE_KEYWORD)) commented.push(file.path);
  }
  return commented;
}
