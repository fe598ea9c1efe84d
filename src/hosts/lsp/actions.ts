// Quick fixes are planned as `--fix` plans them, so they skip the same files and update the same links.

import {
  CodeActionKind,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
} from 'vscode-languageserver/node';
import { createEmptyDraft } from '../../linter/fix/draft.js';
import { createFileEditor } from '../../linter/fix/edit.js';
import { createFixConstraints } from '../../linter/fix/plan.js';
import { planRound, type FixRound } from '../../linter/fix/round.js';
import { maskNotices } from '../../linter/mask-report.js';
import { readFromDisk } from '../../repository/disk.js';
import { groupBy, lazy, weaklyMemoised } from '../../shared/collections.js';
import type { Edit, Finding, Fix } from '../../shared/finding.js';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { getBaseName } from '../../shared/paths.js';
import { capitalise, quote } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { buildWorkspaceEdit, type QuickFixChanges } from './changes.js';
import { toFindingDiagnostic } from './diagnostics.js';
import { buildDisableCommentEdit } from './disabling.js';
import { doRangesTouch } from './editor-mapper.js';
import type { EditorFinding, ProjectAnalysis } from './project.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.${PACKAGE_NAME}`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** A selection may hold any number of findings, and nobody reads a menu that long. */
const MAX_OFFERED = 10;

interface CodeActionProvider {
  offer(path: string, params: CodeActionParams): Promise<CodeAction[]>;
  /** Tells whether an offered edit no longer fits its file on the disk. An editor checks this only for open files. */
  areOutdated(): boolean;
}

/** Creates the code actions for an analysis. An editor asks at every cursor move, so each fix is cached. */
export function createCodeActionProvider(
  analysis: ProjectAnalysis,
  capabilities: ClientCapabilities,
): CodeActionProvider {
  const { opened, draft, context, mapper } = analysis;
  const getFixContext = lazy(() => createFixConstraints(opened, context));
  const blank = createEmptyDraft(draft);
  const closedFileEdits = new Set<Edit>();
  const plan = (findings: Finding[]): Promise<FixRound> => planRound(findings, blank, getFixContext());

  /** Builds an action. If `changes` is a string, it is the reason why there are none, which some editors can show. */
  const buildAction = (
    label: string,
    changes: QuickFixChanges | string,
    more: Partial<CodeAction>,
  ): CodeAction[] => {
    const edit =
      typeof changes === 'string'
        ? changes
        : buildWorkspaceEdit(changes, analysis, capabilities.workspace?.workspaceEdit ?? {});
    if (typeof changes !== 'string') {
      for (const each of changes.edits) if (!mapper.open.has(each.location.path)) closedFileEdits.add(each);
    }
    const named = { title: toPrintable(label), kind: CodeActionKind.QuickFix, ...more };
    if (typeof edit !== 'string') return [{ ...named, edit }];
    return capabilities.textDocument?.codeAction?.disabledSupport
      ? [{ ...named, isPreferred: false, disabled: { reason: toPrintable(edit) } }]
      : [];
  };

  const planChanges = async (
    finding: Finding,
    { renames = [], remove = [], create }: Fix,
  ): Promise<QuickFixChanges | string> => {
    const unsaved = [...renames.map(({ from }) => from), ...remove].find((path) => !draft.isReal(path));
    if (unsaved !== undefined) return `${unsaved} must be saved first`;
    const round = await plan([finding]);
    return isEmpty(round)
      ? (maskNotices(round.notices, analysis.context.files.concealed).at(-1)?.message ?? '')
      : { ...round, create };
  };

  const buildFixActions = weaklyMemoised(async (found: EditorFinding): Promise<CodeAction[]> => {
    const { fix } = found.finding;
    // How a file is saved is up to the editor.
    if (!fix || fix.resave) return [];
    const changes = await planChanges(found.finding, fix);
    const title =
      formatFixTitle(found.shown.fix ?? {}, found.finding) + (fix.caution ? `. ${fix.caution}` : '');
    return buildAction(title, changes, {
      diagnostics: [toFindingDiagnostic(found, analysis)],
      isPreferred: !fix.caution,
    });
  });

  const buildDisableActions = weaklyMemoised(async (found: EditorFinding): Promise<CodeAction[]> => {
    const { rule, location } = found.finding;
    const edit = await buildDisableCommentEdit(
      found.finding,
      mapper.open.get(location.path)?.text ?? '',
      opened.config.known,
    );
    const diagnostics = [toFindingDiagnostic(found, analysis)];
    return edit ? buildAction(`Disable ${rule} for this line`, { edits: [edit] }, { diagnostics }) : [];
  });

  const buildFixAllActions = async (findings: Finding[], kind: string): Promise<CodeAction[]> => {
    const round = await plan(findings);
    return isEmpty(round)
      ? []
      : buildAction(`Fix all that ${PACKAGE_NAME} can in this file`, round, { kind });
  };

  const offer: CodeActionProvider['offer'] = async (path, { range, context: { only } }) => {
    const own = analysis.found.filter(({ shown }) => shown.location.path === path);
    const fixable = own.map(({ finding }) => finding).filter((finding) => isPlainEdit(finding, path));
    const wants = (kind: string): boolean | undefined =>
      only?.some((each) => `${kind}.`.startsWith(`${each}.`));
    const actions = wants(FIX_ALL) ? await buildFixAllActions(fixable, FIX_ALL) : [];
    if (wants(CodeActionKind.QuickFix) === false) return actions;

    // Some editors ask about the cursor alone, though they show a finding for its whole line.
    const lines = { start: { ...range.start, character: 0 }, end: { ...range.end, character: Infinity } };
    const findInRange = (wanted: typeof range): EditorFinding[] =>
      own.filter(({ shown }) => doRangesTouch(mapper.toRange(shown.location), wanted));
    const nearby = [...new Set([...findInRange(range), ...findInRange(lines)])].slice(0, MAX_OFFERED);

    const [fixes, comments] = await Promise.all([
      Promise.all(nearby.map(buildFixActions)),
      Promise.all(nearby.map(buildDisableActions)),
    ]);
    const hasMore = fixable.length > 1 && nearby.some(({ finding }) => fixable.includes(finding));
    return [
      ...fixes.flat(),
      ...(hasMore ? await buildFixAllActions(fixable, CodeActionKind.QuickFix) : []),
      ...comments.flat().filter((each, at, all) => all.findIndex(({ title }) => title === each.title) === at),
      ...actions,
    ];
  };

  const areOutdated = (): boolean =>
    [...groupBy(closedFileEdits, ({ location }) => location.path)].some(([path, edits]) => {
      const file = readFromDisk(opened.root.folder, path);
      const editor = 'bytes' in file && createFileEditor(file.bytes);
      return !editor || edits.some((edit) => editor.refuses(edit));
    });
  return { offer, areOutdated };
}

/** Tells whether a fix changes only the text of one file, and may be applied without review, such as on saving. */
function isPlainEdit({ fix }: Finding, path: string): boolean {
  const { edits = [], renames = [], ...rest } = fix ?? {};
  return (
    edits.length > 0 &&
    renames.length === 0 &&
    !Object.values(rest).some(Boolean) &&
    edits.every(({ location }) => location.path === path)
  );
}

function isEmpty({ renames, texts, removals }: FixRound): boolean {
  return renames.length + texts.size + removals.length === 0;
}

function formatFixTitle(
  { renames: [rename] = [], edits = [], create, remove }: Fix,
  { help }: Finding,
): string {
  if (rename) return `Rename ${rename.from} to ${getBaseName(rename.to)}`;
  if (create) return `Create ${create.path}`;
  if (remove) return `Delete ${remove[0] ?? ''}`;
  const [edit, other] = edits;
  return edit && !other && /\w/.test(edit.was) && /\w/.test(edit.text)
    ? `Change ${quote(edit.was)} to ${quote(edit.text)}`
    : capitalise(help);
}
