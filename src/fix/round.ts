// One round of fixes: those that can be made together, and why the others cannot.

import { groupBy, memoised } from '../collections.js';
import type { Edit, Finding, Notice, Rename } from '../finding.js';
import { baseName, folded, folderPrefix, foldersOf } from '../naming/parts.js';
import type { Draft } from './draft.js';
import { applyEdits } from './edit.js';
import type { Guard } from './guard.js';
import { findLinks } from './links.js';

export interface Surroundings {
  /** What may not change at all, and what must keep its name. Both take paths as they were before any fix. */
  guard: Guard;
  nameGuard: Guard;
  ignores: (path: string) => boolean;
  /** The names on the disk in one of the real repository's folders, those that git ignores too. */
  namesOnDisk: (folder: string) => readonly string[];
  prefix: string;
}

export interface Round {
  renames: Rename[];
  texts: Map<string, Uint8Array>;
  /** A note for each fix that was refused. */
  notices: Notice[];
  /** What the fixes that were made leave for a person to do. */
  cautions: Notice[];
}

export async function planRound(
  findings: readonly Finding[],
  draft: Draft,
  around: Surroundings,
): Promise<Round> {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  if (fixes.length === 0) return { renames: [], texts: new Map(), notices: [], cautions: [] };
  const readable = fixes.some(({ renames }) => renames)
    ? draft.paths.filter((path) => !around.ignores(path))
    : [];
  const { relink, notices } = await findLinks(draft, readable, around.prefix);
  const wanted = fixes.map(({ renames = [], edits = [], caution }) => ({
    renames,
    caution,
    edits: [...edits, ...renames.flatMap(({ from, to }) => relink(from, baseName(to)))],
  }));
  const texts = new Map<string, Uint8Array>();
  for await (const file of draft.read([...new Set(wanted.flatMap(({ edits }) => edits.map(pathOf)))])) {
    if ('bytes' in file) texts.set(file.path, file.bytes);
  }

  const editProblem = (edits: readonly Edit[], renames: readonly Rename[]): string | undefined => {
    for (const [path, own] of groupBy(edits, pathOf)) {
      const [bytes, reason] = [texts.get(path), around.guard(draft.firstPath(path))];
      if (reason) return renames.length > 0 ? `${reason}, and its link would break` : reason;
      if (!bytes || !applyEdits(bytes, own)) return `${path} cannot be rewritten safely`;
    }
    return undefined;
  };

  const register = nameRegister(draft, around);
  const [renames, edits] = [new Map<string, Rename>(), new Map<string, Edit>()];
  const cautions: Notice[] = [];
  for (const fix of wanted) {
    // What another fix has just changed is judged anew in the next round.
    if (
      fix.renames.some(({ from }) => renames.has(from)) ||
      fix.edits.some((edit) => edits.has(placeOf(edit)))
    ) {
      continue;
    }
    const problem =
      fix.renames
        .map(({ from }) => draft.firstPath(from))
        .map((path) => around.guard(path) ?? around.nameGuard(path))
        .find(Boolean) ??
      editProblem(fix.edits, fix.renames) ??
      register(fix.renames);
    if (problem) {
      notices.push({ level: 'note', message: `${undone(fix.renames[0], fix.edits[0])}: ${problem}.` });
      continue;
    }
    for (const rename of fix.renames) renames.set(rename.from, rename);
    for (const edit of fix.edits) edits.set(placeOf(edit), edit);
    if (fix.caution) cautions.push({ level: 'note', message: fix.caution });
  }

  const rewritten = [...groupBy(edits.values(), pathOf)].flatMap(([path, own]) => {
    const bytes = applyEdits(texts.get(path) ?? new Uint8Array(), own);
    if (!bytes) throw new Error(`Two fixes overlap in ${path}.`);
    return [[path, bytes] as const];
  });
  return { renames: [...renames.values()], texts: new Map(rewritten), notices, cautions };
}

/** Books the new names for some renames, all or none, and says why not. */
function nameRegister(
  draft: Draft,
  { namesOnDisk }: Surroundings,
): (renames: readonly Rename[]) => string | undefined {
  const listed = groupBy([...draft.paths, ...foldersOf(draft.paths)], folderPrefix);
  const folderOf = memoised((folder: string) => {
    const firsts = new Map(
      (listed.get(folder) ?? []).map((path) => [baseName(draft.firstPath(path)).normalize(), baseName(path)]),
    );
    const names = namesOnDisk(draft.firstPath(folder)).map((name) => firsts.get(name.normalize()) ?? name);
    // On Windows and macOS, a name that differs only in case is the same file.
    return {
      onDisk: new Set(names),
      taken: groupBy(new Set([...names, ...(listed.get(folder) ?? []).map(baseName)]), folded),
    };
  });

  return (renames) => {
    const [freed, booked] = [new Set<string>(), new Set<string>()];
    for (const { from, to } of renames) {
      const folder = folderPrefix(from);
      const { onDisk, taken } = folderOf(folder);
      if (!onDisk.has(baseName(from))) return 'it is not checked out';
      freed.add(from);
      const holder = taken.get(folded(baseName(to)))?.find((name) => !freed.has(folder + name));
      if (holder !== undefined || booked.has(to)) return `${folder}${holder ?? baseName(to)} exists already`;
      booked.add(to);
    }
    for (const { from, to } of renames) {
      const { taken } = folderOf(folderPrefix(from));
      const [was, is] = [baseName(from), baseName(to)];
      taken.set(folded(was), taken.get(folded(was))?.filter((name) => name !== was) ?? []);
      taken.set(folded(is), [is]);
    }
    return undefined;
  };
}

function undone(rename: Rename | undefined, edit: Edit | undefined): string {
  return rename
    ? `${rename.from} was not renamed to ${baseName(rename.to)}`
    : `"${edit?.was ?? ''}" was not changed to "${edit?.text ?? ''}"`;
}

function pathOf({ location }: Edit): string {
  return location.path;
}

function placeOf({ location: { path, region } }: Edit): string {
  return `${region.line}:${region.column}:${path}`;
}
