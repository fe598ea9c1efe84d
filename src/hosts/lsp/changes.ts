// This module converts the changes that fixes make into an edit that the editor can apply.

import {
  CreateFile,
  DeleteFile,
  RenameFile,
  TextDocumentEdit,
  TextEdit,
  type ResourceOperationKind,
  type WorkspaceEdit,
  type WorkspaceEditClientCapabilities,
} from 'vscode-languageserver/node';
import { groupBy, sortedIncludes } from '../../shared/collections.js';
import { detectLineEnd } from '../../shared/encoding.js';
import type { Creation, Edit, Rename } from '../../shared/finding.js';
import type { ProjectAnalysis } from './project.js';

export interface QuickFixChanges {
  edits: readonly Edit[];
  renames?: readonly Rename[];
  removals?: readonly string[];
  create?: Creation;
}

/** Returns the edit, or a clause that explains why the editor cannot apply it. */
export function buildWorkspaceEdit(
  { edits, renames = [], removals = [], create }: QuickFixChanges,
  { mapper, draft }: ProjectAnalysis,
  { documentChanges = false, resourceOperations = [] }: WorkspaceEditClientCapabilities,
): WorkspaceEdit | string {
  const textEdits = [...groupBy(edits, ({ location }) => location.path)].map(([path, own]) => {
    const { version = null, text: editorText = '' } = mapper.open.get(path) ?? {};
    const lineEnd = detectLineEnd(editorText);
    const changes = own.map(({ location, text }) =>
      TextEdit.replace(mapper.toRange(location), text.replace(/\r?\n/g, lineEnd)),
    );
    // A fix and its rename may both update the same link, and an editor refuses edits that overlap.
    const unique = new Map(changes.map((change) => [JSON.stringify(change.range.start), change]));
    return { document: { uri: mapper.toUri(path), version }, changes: [...unique.values()] };
  });
  const depth = ({ from }: Rename): number => from.split('/').length;
  const operations = [
    // A folder may hold files that git ignores, so only files are deleted.
    ...removals
      .filter((path) => sortedIncludes(draft.paths, path))
      .map((path) => DeleteFile.create(mapper.toUri(path))),
    ...renames
      .toSorted((a, b) => depth(b) - depth(a))
      .map(({ from, to }) => RenameFile.create(mapper.toUri(from), mapper.toUri(to))),
    ...(create ? [CreateFile.create(mapper.toUri(create.path))] : []),
  ];
  const unsupported = operations.find(
    ({ kind }: { kind: ResourceOperationKind }) => !resourceOperations.includes(kind),
  );
  if (unsupported) return `this editor cannot ${unsupported.kind} a file for us; run "editionlint --fix"`;

  // An editor that supports file operations accepts `documentChanges`, even if it does not declare that.
  if (!documentChanges && resourceOperations.length === 0) {
    return { changes: Object.fromEntries(textEdits.map(({ document, changes }) => [document.uri, changes])) };
  }
  const initialContent = create?.text
    ? [
        TextDocumentEdit.create({ uri: mapper.toUri(create.path), version: null }, [
          TextEdit.insert({ line: 0, character: 0 }, create.text),
        ]),
      ]
    : [];
  return {
    documentChanges: [
      ...textEdits.map(({ document, changes }) => TextDocumentEdit.create(document, changes)),
      ...operations,
      ...initialContent,
    ],
  };
}
