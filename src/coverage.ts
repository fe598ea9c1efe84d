// What the configured rules looked at, so that one whose paths are mistyped does not pass for content.

import type { Config } from './config/config.js';
import type { Files } from './files/model.js';
import type { Finding, Notice } from './finding.js';
import type { Proof } from './proof/model.js';
import type { Result } from './result.js';
import type { Rule } from './rules/rule.js';
import { isChosen, type Scope } from './scope.js';
import { list } from './text/phrases.js';

export function coverage(
  { rules }: Config,
  files: Files,
  scope: Scope,
): { counts: Pick<Result['counts'], 'names' | 'policies' | 'policyFiles'>; notices: Notice[] } {
  const [names, policies, policyFiles] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const idle: Rule[] = [];
  for (const { rule, fromPreset } of rules) {
    const { isPolicy, mayBeIdle } = rule.configured ?? {};
    const subjects = rule.configured?.subjects(files) ?? [];
    const heldBack = rule.configured?.heldBack(files);
    if (isPolicy && heldBack !== 'code') policies.add(rule.id);
    for (const { path, isFolder } of subjects) {
      if (!isPolicy && isChosen(path, scope)) names.add(path);
      else if (isPolicy && !isFolder && files.isInScope(path)) policyFiles.add(path);
    }
    if (mayBeIdle === false && !fromPreset && !heldBack && subjects.length === 0) idle.push(rule);
  }
  const notices = idle.length > 0 ? [idleNotice(idle)] : [];
  for (const { rule, brings } of rules) {
    if (brings && !files.entries('files').some(({ path }) => brings(path))) {
      notices.push({ level: 'warning', message: `The "paths" of ${rule.id} match no file.` });
    }
  }
  if (scope.against?.length && !rules.some(({ rule }) => rule.configured?.kind === 'sequence')) {
    notices.push({ level: 'warning', message: '"against" has no effect, since the config has no sequence.' });
  }
  return { counts: { names: names.size, policies: policies.size, policyFiles: policyFiles.size }, notices };
}

/** The files that have findings only because the config says so, in which comments could switch those off. */
export function configuredAt(
  findings: readonly Finding[],
  { known }: Config,
  proofs: readonly Proof[],
): string[] {
  const proofread = new Set(proofs.map(({ path }) => path));
  const ids = new Set(known.flatMap(({ id, configured }) => (configured ? [id] : [])));
  return [
    ...new Set(
      findings.flatMap(({ rule, location }) =>
        ids.has(rule) || proofread.has(location.path) ? [location.path] : [],
      ),
    ),
  ];
}

function idleNotice(idle: readonly Rule[]): Notice {
  const rootOnly = idle
    .flatMap(({ configured }) => configured?.settings.paths)
    .find((each) => /^\*[^*/]*$/.test(String(each)));
  const advice =
    typeof rootOnly === 'string'
      ? ` "${rootOnly}" means the top folder alone; "**/${rootOnly}" means every folder.`
      : '';
  const subject = `${idle.length > 1 ? 'rules' : 'rule'} ${list(idle.map(({ id }) => id))}`;
  return { level: 'warning', message: `The ${subject} found nothing to check.${advice}` };
}
