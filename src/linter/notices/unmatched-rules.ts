// This module reports what the configured rules matched, so that a rule with mistyped paths does not pass silently.

import { getLiteralPrefix } from '../../notation/pattern/paths.js';
import type { Config } from '../../rules/api/config.js';
import type { Entry, Files } from '../../rules/api/files.js';
import type { Rule } from '../../rules/api/rule.js';
import type { Notice } from '../../shared/finding.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { joinList } from '../../shared/strings/phrases.js';
import type { Result } from '../result.js';
import { isInSelectedPaths, type Scope } from '../scope.js';

export function measureRuleCoverage(
  { rules }: Config,
  files: Files,
  scope: Scope,
): { counts: Pick<Result['counts'], 'names' | 'policies' | 'policyFiles'>; notices: Notice[] } {
  const policies = new Set<string>();
  const [names, policyFiles] = [new Set<readonly Entry[]>(), new Set<readonly Entry[]>()];
  const unmatched: Rule[] = [];
  const missingFolders: Notice[] = [];
  for (const { rule, fromPreset, folderOf } of rules) {
    const { isPolicy, mayMatchNothing } = rule.configured ?? {};
    const subjects = rule.configured?.subjects(files) ?? [];
    const skipReason = rule.configured?.getSkipReason(files);
    if (isPolicy && skipReason !== 'code') policies.add(rule.id);
    if (subjects.length > 0) (isPolicy ? policyFiles : names).add(subjects);
    if (mayMatchNothing === false && !fromPreset && !skipReason && subjects.length === 0) {
      unmatched.push(rule);
    }
    // A policy rule often lists several alternative places for a file.
    if (!isPolicy && !fromPreset && !files.isLimitedToFiles && subjects.length > 0) {
      missingFolders.push(...describeMissingFolders(rule, folderOf?.('paths') ?? '', files));
    }
  }
  const notices = [...(unmatched.length > 0 ? [describeUnmatchedRules(unmatched)] : []), ...missingFolders];
  for (const { rule, brings } of rules) {
    if (brings && !rule.configured && !files.entries('files').some(({ path }) => brings(path))) {
      notices.push({ level: 'warning', message: `The "paths" of ${rule.id} match no file.` });
    }
  }
  if (scope.against?.length && !rules.some(({ rule }) => rule.configured?.kind === 'sequence')) {
    notices.push({ level: 'warning', message: '"against" has no effect, since the config has no sequence.' });
  }
  const counts = {
    names: countDistinctPaths(
      names,
      scope.paths.length > 0 ? ({ path }) => isInSelectedPaths(path, scope) : undefined,
    ),
    policies: policies.size,
    policyFiles: countDistinctPaths(policyFiles, ({ path, isFolder }) => !isFolder && files.isInScope(path)),
  };
  return { counts, notices };
}

/** Counts the paths in the lists. A path that is in several lists counts once. */
function countDistinctPaths(
  lists: ReadonlySet<readonly Entry[]>,
  isCounted?: (entry: Entry) => boolean,
): number {
  const [only, ...others] = Array.from(lists, (entries) => (isCounted ? entries.filter(isCounted) : entries));
  if (!only || others.length === 0) return only?.length ?? 0;
  const paths = new Set<string>();
  for (const entries of [only, ...others]) for (const { path } of entries) paths.add(path);
  return paths.size;
}

/** Returns a warning for each pattern, in a list of several, whose folder does not exist. */
function describeMissingFolders({ id, configured }: Rule, baseFolder: string, files: Files): Notice[] {
  const { paths, pattern } = configured?.settings ?? {};
  const folders = [paths, pattern]
    .flatMap((setting): unknown[] => (Array.isArray(setting) && setting.length > 1 ? setting : []))
    .map((source) => getFolderPrefix(getLiteralPrefix(String(source))));
  return [...new Set(folders)]
    .filter((folder) => folder !== '' && !folder.startsWith('!'))
    .filter(
      (folder) => files.startingWith(baseFolder + folder, { which: 'files', ignoredToo: true }).length === 0,
    )
    .map((folder) => ({
      level: 'warning',
      message: `The rule ${id} names ${baseFolder}${folder}, where there is nothing to check.`,
    }));
}

function describeUnmatchedRules(unmatched: readonly Rule[]): Notice {
  const rootOnly = unmatched
    .flatMap(({ configured }) => configured?.settings.paths)
    .find((each) => /^\*[^*/]*$/.test(String(each)));
  const advice =
    typeof rootOnly === 'string'
      ? ` "${rootOnly}" means the top folder alone; "**/${rootOnly}" means every folder.`
      : '';
  const subject = `${unmatched.length > 1 ? 'rules' : 'rule'} ${joinList(unmatched.map(({ id }) => id))}`;
  return { level: 'warning', message: `The ${subject} found nothing to check.${advice}` };
}
