// This module selects the fixes that someone may accept with one click. It leaves the judgement to the code of `--fix`.

import { createEmptyDraft } from '../../../linter/fix/draft.js';
import { createFixConstraints, planFixes } from '../../../linter/fix/plan.js';
import { planRound } from '../../../linter/fix/round.js';
import type { ProjectCheck } from '../../../linter/open-project.js';
import { editionDate } from '../../../rules/edition/edition-date/index.js';
import { lazy } from '../../../shared/collections.js';
import type { Finding, Fix } from '../../../shared/finding.js';
import type { SafeFix, WithheldFix } from './model.js';

export const SECRET_REASON = 'the line may hold a key or a password';

export async function selectSafeFixes({
  report,
  project,
  run,
}: ProjectCheck): Promise<{ fixes: SafeFix[]; withheld: WithheldFix[] }> {
  const { findings } = run.result;
  const round = await planRound(
    findings.filter(({ fix }) => fix && isOnlyEdits(fix)),
    createEmptyDraft(project.repository),
    createFixConstraints(project, run.context),
  );
  const accepted = new Set(round.edits);
  // Only further rounds show that `--fix` would give a file up, or delete it.
  const planAll = lazy(() => planFixes(project, run.scope));

  const findObstacle = async (fix: Fix, shown: Finding): Promise<string | undefined> => {
    const { edits = [] } = fix;
    if (!shown.fix) return SECRET_REASON;
    if (!isOnlyEdits(fix)) {
      return 'a suggestion cannot rename, create or delete a file, or change how it is saved';
    }
    const refusal = round.refusals.get(fix);
    if (refusal !== undefined) return refusal;
    // The one doubt about a new date is whether today is the day, and the suggestion asks that of its reader.
    if (fix.caution !== undefined && shown.rule !== editionDate.id) return 'it takes a decision by a person';
    if (!edits.every((edit) => accepted.has(edit))) return 'another fix changes the same words first';
    const { edited } = (await planAll()).draft;
    return edits.every(({ location }) => edited.has(location.path))
      ? undefined
      : 'the fixes to this file undo each other, never come to an end, or delete it';
  };

  const [fixes, withheld]: [SafeFix[], WithheldFix[]] = [[], []];
  for (const [index, { fix }] of findings.entries()) {
    // Masking keeps the order of the findings.
    const finding = report.result.findings[index];
    if (!fix || !finding) continue;
    const reason = await findObstacle(fix, finding);
    if (reason !== undefined) withheld.push({ finding, reason });
    else fixes.push({ finding, edits: fix.edits ?? [], setsToday: finding.rule === editionDate.id });
  }
  return { fixes, withheld };
}

function isOnlyEdits({ edits = [], renames = [], remove = [], create, resave }: Fix): boolean {
  return edits.length > 0 && renames.length + remove.length === 0 && !create && !resave;
}
