// This module plans one round of fixes: it selects those that can be applied together, and explains any it refuses.

import { readPointer } from '../../repository/lfs.js';
import type { UnlistedFiles } from '../../repository/unlisted-files.js';
import type { Edit, Finding, Fix, Notice, Rename, Resaving } from '../../shared/finding.js';
import { collectAncestorFolders, getBaseName } from '../../shared/paths.js';
import { formatByteSize, quote } from '../../shared/strings/phrases.js';
import type { Draft, RoundChanges } from './draft.js';
import { applyResaving, createFileEditor, type FileEditor } from './edit.js';
import type { FixGuard } from './guard.js';
import { findLinks } from './links.js';
import { createNameRegistry } from './name-registry.js';
import { createReferenceGuard } from './references/broken-by-rename.js';
import type { PublishedDependencies } from './references/published.js';

export interface FixConstraints {
  /**
   * `guard` protects paths from any change, and `nameGuard` from a rename. Guards take the paths from before any fix.
   */
  guard: FixGuard;
  nameGuard: FixGuard;
  /** This guard protects the places where nothing may be written or deleted. */
  placeGuard: FixGuard;
  /** Returns the files that the published editions show, include or link to. */
  dependencies: () => Promise<PublishedDependencies>;
  unlisted: () => Promise<UnlistedFiles>;
  ignores: (path: string) => boolean;
  /** Lists the names on disk in a folder of the real repository, including those that git ignores. */
  namesOnDisk: (folder: string) => readonly string[];
  prefix: string;
  /** The paths that the config has an exception for. */
  excepted: ReadonlySet<string>;
  /** Larger files are not edited. */
  maxBytes?: number;
}

export interface FixRound extends RoundChanges {
  /** The edits that produced `texts`, including the edits to links. */
  edits: Edit[];
  /** A note for each fix that was refused. */
  notices: Notice[];
  /** The reason for each fix that was refused. A fix that only waits for the next round has none. */
  refusals: Map<Fix, string>;
  /** Notes on what a person must still do after the fixes. */
  cautions: Notice[];
}

type CandidateFix = Fix & { renames: Rename[]; edits: Edit[]; original: Fix };

export async function planRound(
  findings: readonly Finding[],
  draft: Draft,
  constraints: FixConstraints,
): Promise<FixRound> {
  const all = findings.flatMap(({ fix }) => fix ?? []);
  if (all.length === 0) {
    return {
      renames: [],
      texts: new Map(),
      removals: [],
      edits: [],
      notices: [],
      refusals: new Map(),
      cautions: [],
    };
  }
  const moving = all.flatMap(({ renames = [] }) => renames.map(({ from }) => from));
  // Nothing can depend on the name of a file that a fix has only just created.
  const existing = moving.filter(draft.isReal);
  const readable = moving.length > 0 ? draft.paths.filter((path) => !constraints.ignores(path)) : [];
  const { prefix } = constraints;
  const { relink, updated } = await findLinks(draft, readable, prefix, moving);
  const referenceGuard =
    existing.length > 0
      ? await createReferenceGuard(existing, draft, {
          prefix,
          updated,
          unlisted: await constraints.unlisted(),
        })
      : undefined;
  const { included, needed } = await constraints.dependencies();
  const candidates = all
    .map((original): CandidateFix => {
      const { renames = [], edits = [] } = original;
      const links = renames.flatMap(({ from, to }) => relink(from, getBaseName(to)));
      return { ...original, original, renames, edits: [...edits, ...links] };
    })
    // Deletions come first, since a file that is deleted needs no other fix.
    .sort((a, b) => Number(!a.remove) - Number(!b.remove));

  const files = new Map<string, { bytes: Uint8Array; editor: FileEditor; resavings: Resaving[] }>();
  const listWrittenPaths = ({ edits, resave }: CandidateFix): string[] => [
    ...new Set([...edits.map(getEditPath), ...(resave ? [resave.path] : [])]),
  ];
  const present = new Set(draft.paths);
  for await (const file of draft.read(
    [...new Set(candidates.flatMap(listWrittenPaths))].filter((path) => present.has(path)),
  )) {
    if ('bytes' in file) {
      files.set(file.path, { bytes: file.bytes, editor: createFileEditor(file.bytes), resavings: [] });
    }
  }
  const registry = createNameRegistry(draft, constraints.namesOnDisk);
  const toFirstPath = (path: string): string => draft.firstPath(path);

  const findWriteProblem = (path: string, fix: CandidateFix): string | undefined => {
    const [file, reason] = [
      files.get(path),
      constraints.guard(toFirstPath(path)) ?? included.get(toFirstPath(path)),
    ];
    const link = fix.renames.length > 0 && fix.edits.find((edit) => getEditPath(edit) === path);
    if (reason) {
      return link ? `${reason}, and its link would break (${path}:${link.location.region.line})` : reason;
    }
    if (draft.attributes(path).type === 'link') return `${path} is a symbolic link`;
    if (file && readPointer(file.bytes) !== undefined) return `${path} only points to its text in Git LFS`;
    if (file && file.bytes.length > (constraints.maxBytes ?? Infinity)) {
      return `${path} is larger than "maxFixSize", ${formatByteSize(constraints.maxBytes ?? 0)}`;
    }
    const refusal =
      !file || file.editor.isDamaged
        ? 'cannot be rewritten safely'
        : fix.edits.map((edit) => getEditPath(edit) === path && file.editor.refuses(edit)).find(Boolean);
    return constraints.placeGuard(toFirstPath(path)) ?? (refusal ? `${path} ${refusal}` : undefined);
  };
  const findRemovalProblem = (path: string): string | undefined =>
    constraints.guard(toFirstPath(path)) ??
    needed.get(toFirstPath(path)) ??
    (constraints.excepted.has(toFirstPath(path)) ? `the config has an exception for ${path}` : undefined) ??
    constraints.placeGuard(toFirstPath(path)) ??
    (present.has(path) && draft.attributes(path).type === 'submodule'
      ? `${path} is a repository of its own`
      : undefined);
  const findCreationProblem = (path: string): string | undefined =>
    constraints.guard(toFirstPath(path)) ??
    constraints.placeGuard(toFirstPath(path)) ??
    registry.create(path);
  const findProblem = (fix: CandidateFix): string | undefined =>
    fix.renames
      .map(({ from }) => constraints.guard(toFirstPath(from)) ?? constraints.nameGuard(toFirstPath(from)))
      .find(Boolean) ??
    listWrittenPaths(fix)
      .map((path) => findWriteProblem(path, fix))
      .find(Boolean) ??
    fix.renames.map(({ from }) => needed.get(toFirstPath(from)) ?? referenceGuard?.(from)).find(Boolean) ??
    fix.remove?.map(findRemovalProblem).find(Boolean) ??
    (fix.remove?.some((path) => present.has(path)) === false
      ? 'the rule spares all that is left in it'
      : undefined) ??
    (fix.create && findCreationProblem(fix.create.path)) ??
    registry.rename(fix.renames);

  const [renames, removals, texts] = [
    new Map<string, Rename>(),
    new Set<string>(),
    new Map<string, Uint8Array>(),
  ];
  const [touched, edits, cautions] = [new Set<string>(), [] as Edit[][], [] as Notice[]];
  const notices: Notice[] = [];
  const refusals = new Map<Fix, string>();
  for (const fix of candidates) {
    // Whatever another fix has just changed is checked again in the next round.
    if (
      fix.renames.some(({ from }) => renames.has(from)) ||
      [
        ...fix.renames.map(({ from }) => from),
        ...listWrittenPaths(fix),
        ...(fix.remove?.slice(0, 1) ?? []),
      ].some((path) => removals.has(path)) ||
      (fix.create &&
        [fix.create.path, ...collectAncestorFolders([fix.create.path])].some((path) => texts.has(path))) ||
      fix.edits.some((edit) => files.get(getEditPath(edit))?.editor.collides(edit))
    ) {
      continue;
    }
    const problem = findProblem(fix);
    if (problem) {
      notices.push({ level: 'note', message: `${describeSkippedFix(fix)}: ${problem}.` });
      refusals.set(fix.original, problem);
      continue;
    }
    for (const rename of fix.renames) renames.set(rename.from, rename);
    for (const edit of fix.edits) files.get(getEditPath(edit))?.editor.take(edit);
    edits.push(fix.edits);
    for (const path of listWrittenPaths(fix)) touched.add(path);
    for (const path of fix.remove ?? []) removals.add(path);
    if (fix.resave) files.get(fix.resave.path)?.resavings.push(fix.resave);
    if (fix.create) texts.set(fix.create.path, Buffer.from(fix.create.text));
    if (fix.caution) cautions.push({ level: 'note', message: fix.caution });
  }

  for (const [path, { editor, resavings }] of files) {
    if (touched.has(path)) texts.set(path, resavings.reduce(applyResaving, editor.result()));
  }
  const uniqueNotices = new Map(notices.map((notice) => [notice.message, notice]));
  return {
    renames: [...renames.values()],
    texts,
    removals: [...removals],
    edits: edits.flat(),
    notices: [...uniqueNotices.values()],
    refusals,
    cautions,
  };
}

function describeSkippedFix({
  renames: [rename],
  edits: [edit],
  create,
  remove,
  resave,
}: CandidateFix): string {
  if (rename) return `${rename.from} was not renamed to ${getBaseName(rename.to)}`;
  if (create) return `${create.path} was not created`;
  if (remove) return `${remove[0] ?? ''} was not deleted`;
  return edit && /\w/.test(edit.was) && edit.text !== ''
    ? `${quote(edit.was)} was not changed to ${quote(edit.text)}`
    : `${resave?.path ?? edit?.location.path ?? ''} was not edited`;
}

function getEditPath({ location }: Edit): string {
  return location.path;
}
