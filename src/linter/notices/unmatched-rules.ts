// What the configured rules looked at, so that one whose paths are mistyped does not pass for content.

import { getLiteralPrefix } from '../../notation/pattern/paths.js';
import type { Config } from '../../rules/api/config.js';
import type { Entry, Files } from '../../rules/api/files.js';
import type { Rule } from '../../rules/api/rule.js';
import type { Notice } from '../../shared/finding.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { joinList } from '../../shared/strings/phrases.js';
import type { Result } from '../result.js';
import { isChosen, type Scope } from '../scope.js';

export function coverage(
  { rules }: Config,
  files: Files,
  scope: Scope,
): { counts: Pick<Result['counts'], 'names' | 'policies' | 'policyFiles'>; notices: Notice[] } {
  const policies = new Set<string>();
  const [names, policyFiles] = [new Set<readonly Entry[]>(), new Set<readonly Entry[]>()];
  const idle: Rule[] = [];
  const strays: Notice[] = [];
  for (const { rule, fromPreset, folderOf } of rules) {
    const { isPolicy, mayBeIdle } = rule.configured ?? {};
    const subjects = rule.configured?.subjects(files) ?? [];
    const heldBack = rule.configured?.heldBack(files);
    if (isPolicy && heldBack !== 'code') policies.add(rule.id);
    if (subjects.length > 0) (isPolicy ? policyFiles : names).add(subjects);
    if (mayBeIdle === false && !fromPreset && !heldBack && subjects.length === 0) idle.push(rule);
    // A rule of policy often lists the several places in which a file may be.
    if (!isPolicy && !fromPreset && !files.isLimitedToFiles && subjects.length > 0) {
      strays.push(...strayPatterns(rule, folderOf?.('paths') ?? '', files));
    }
  }
  const notices = [...(idle.length > 0 ? [idleNotice(idle)] : []), ...strays];
  for (const { rule, brings } of rules) {
    if (brings && !rule.configured && !files.entries('files').some(({ path }) => brings(path))) {
      notices.push({ level: 'warning', message: `The "paths" of ${rule.id} match no file.` });
    }
  }
  if (scope.against?.length && !rules.some(({ rule }) => rule.configured?.kind === 'sequence')) {
    notices.push({ level: 'warning', message: '"against" has no effect, since the config has no sequence.' });
  }
  const counts = {
    names: countOf(names, scope.paths.length > 0 ? ({ path }) => isChosen(path, scope) : undefined),
    policies: policies.size,
    policyFiles: countOf(policyFiles, ({ path, isFolder }) => !isFolder && files.isInScope(path)),
  };
  return { counts, notices };
}

/** A path counts once, in however many of the lists it is. */
function countOf(lists: ReadonlySet<readonly Entry[]>, counts?: (entry: Entry) => boolean): number {
  const [only, ...others] = Array.from(lists, (entries) => (counts ? entries.filter(counts) : entries));
  if (!only || others.length === 0) return only?.length ?? 0;
  const paths = new Set<string>();
  for (const entries of [only, ...others]) for (const { path } of entries) paths.add(path);
  return paths.size;
}

/** A warning for each of several patterns whose folder is not there. */
function strayPatterns({ id, configured }: Rule, home: string, files: Files): Notice[] {
  const { paths, pattern } = configured?.settings ?? {};
  const folders = [paths, pattern]
    .flatMap((setting): unknown[] => (Array.isArray(setting) && setting.length > 1 ? setting : []))
    .map((source) => getFolderPrefix(getLiteralPrefix(String(source))));
  return [...new Set(folders)]
    .filter((folder) => folder !== '' && !folder.startsWith('!'))
    .filter((folder) => files.startingWith(home + folder, { which: 'files', ignoredToo: true }).length === 0)
    .map((folder) => ({
      level: 'warning',
      message: `The rule ${id} names ${home}${folder}, where there is nothing to check.`,
    }));
}

function idleNotice(idle: readonly Rule[]): Notice {
  const rootOnly = idle
    .flatMap(({ configured }) => configured?.settings.paths)
    .find((each) => /^\*[^*/]*$/.test(String(each)));
  const advice =
    typeof rootOnly === 'string'
      ? ` "${rootOnly}" means the top folder alone; "**/${rootOnly}" means every folder.`
      : '';
  const subject = `${idle.length > 1 ? 'rules' : 'rule'} ${joinList(idle.map(({ id }) => id))}`;
  return { level: 'warning', message: `The ${subject} found nothing to check.${advice}` };
}
