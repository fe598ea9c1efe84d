// What fixes do, as an edit that the editor can make.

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
import type { Survey } from './project.js';

export interface Changes {
  edits: readonly Edit[];
  renames?: readonly Rename[];
  removals?: readonly string[];
  create?: Creation;
}

/** The edit, or a clause that says why there can be none. */
export function workspaceEdit(
  { edits, renames = [], removals = [], create }: Changes,
  { places, draft }: Survey,
  { documentChanges = false, resourceOperations = [] }: WorkspaceEditClientCapabilities,
): WorkspaceEdit | string {
  const textEdits = [...groupBy(edits, ({ location }) => location.path)].map(([path, own]) => {
    const { version = null, text: typed = '' } = places.open.get(path) ?? {};
    const lineEnd = detectLineEnd(typed);
    const changes = own.map(({ location, text }) =>
      TextEdit.replace(places.rangeOf(location), text.replace(/\r?\n/g, lineEnd)),
    );
    // A fix may itself mend a link that its rename would, and an editor refuses edits that overlap.
    const once = new Map(changes.map((change) => [JSON.stringify(change.range.start), change]));
    return { document: { uri: places.uriOf(path), version }, changes: [...once.values()] };
  });
  const depth = ({ from }: Rename): number => from.split('/').length;
  const operations = [
    // A folder may hold files that git ignores, so only files are deleted.
    ...removals
      .filter((path) => sortedIncludes(draft.paths, path))
      .map((path) => DeleteFile.create(places.uriOf(path))),
    ...renames
      .toSorted((a, b) => depth(b) - depth(a))
      .map(({ from, to }) => RenameFile.create(places.uriOf(from), places.uriOf(to))),
    ...(create ? [CreateFile.create(places.uriOf(create.path))] : []),
  ];
  const lacking = operations.find(
    ({ kind }: { kind: ResourceOperationKind }) => !resourceOperations.includes(kind),
  );
  if (lacking) return `this editor cannot ${lacking.kind} a file for us; run "editionlint --fix"`;

  // An editor that names operations on files takes the newer form, whether it says so or not.
  if (!documentChanges && resourceOperations.length === 0) {
    return { changes: Object.fromEntries(textEdits.map(({ document, changes }) => [document.uri, changes])) };
  }
  const filling = create?.text
    ? [
        TextDocumentEdit.create({ uri: places.uriOf(create.path), version: null }, [
          TextEdit.insert({ line: 0, character: 0 }, create.text),
        ]),
      ]
    : [];
  return {
    documentChanges: [
      ...textEdits.map(({ document, changes }) => TextDocumentEdit.create(document, changes)),
      ...operations,
      ...filling,
    ],
  };
}
