// One round of fixes: those that can be made together, and why the others cannot.

import { readPointer } from '../../repository/lfs.js';
import type { UnlistedFiles } from '../../repository/unlisted-files.js';
import type { Edit, Finding, Fix, Notice, Rename, Resaving } from '../../shared/finding.js';
import { getBaseName, collectAncestorFolders } from '../../shared/paths.js';
import { formatByteSize, quote } from '../../shared/strings/phrases.js';
import type { Changes, Draft } from './draft.js';
import { editorOf, resaved, type Editor } from './edit.js';
import type { Guard } from './guard.js';
import { findLinks } from './links.js';
import { brokenReferences } from './references/left-broken.js';
import type { Dependencies } from './references/published.js';
import { nameRegister } from './register.js';

export interface Surroundings {
  /** What may not change at all, and what must keep its name. Guards take paths as they were before any fix. */
  guard: Guard;
  nameGuard: Guard;
  /** Where nothing may be written or deleted. */
  placeGuard: Guard;
  /** What the published editions show, include or link to. */
  dependencies: () => Promise<Dependencies>;
  unlisted: () => Promise<UnlistedFiles>;
  ignores: (path: string) => boolean;
  /** The names on the disk in one of the real repository's folders, those that git ignores too. */
  namesOnDisk: (folder: string) => readonly string[];
  prefix: string;
  /** The paths that the config has an exception for. */
  excepted: ReadonlySet<string>;
  /** Larger files are not edited. */
  maxBytes?: number;
}

export interface Round extends Changes {
  /** The edits that led to the texts, those to links too. */
  edits: Edit[];
  /** A note for each fix that was refused. */
  notices: Notice[];
  /** What the fixes that were made leave for a person to do. */
  cautions: Notice[];
}

type Wanted = Fix & { renames: Rename[]; edits: Edit[] };

export async function planRound(
  findings: readonly Finding[],
  draft: Draft,
  around: Surroundings,
): Promise<Round> {
  const all = findings.flatMap(({ fix }) => fix ?? []);
  if (all.length === 0) {
    return { renames: [], texts: new Map(), removals: [], edits: [], notices: [], cautions: [] };
  }
  const moving = all.flatMap(({ renames = [] }) => renames.map(({ from }) => from));
  // Nothing can have relied on the name of a file that a fix has only just made.
  const relied = moving.filter(draft.isReal);
  const readable = moving.length > 0 ? draft.paths.filter((path) => !around.ignores(path)) : [];
  const { prefix } = around;
  const { relink, updated } = await findLinks(draft, readable, prefix, moving);
  const referenceGuard =
    relied.length > 0
      ? await brokenReferences(relied, draft, { prefix, updated, unlisted: await around.unlisted() })
      : undefined;
  const { included, needed } = await around.dependencies();
  const wanted = all
    .map(({ renames = [], edits = [], ...rest }): Wanted => ({
      ...rest,
      renames,
      edits: [...edits, ...renames.flatMap(({ from, to }) => relink(from, getBaseName(to)))],
    }))
    // What is to go need not be mended first.
    .sort((a, b) => Number(!a.remove) - Number(!b.remove));

  const files = new Map<string, { bytes: Uint8Array; editor: Editor; resavings: Resaving[] }>();
  const written = ({ edits, resave }: Wanted): string[] => [
    ...new Set([...edits.map(pathOf), ...(resave ? [resave.path] : [])]),
  ];
  const present = new Set(draft.paths);
  for await (const file of draft.read(
    [...new Set(wanted.flatMap(written))].filter((path) => present.has(path)),
  )) {
    if ('bytes' in file) {
      files.set(file.path, { bytes: file.bytes, editor: editorOf(file.bytes), resavings: [] });
    }
  }
  const register = nameRegister(draft, around.namesOnDisk);
  const first = (path: string): string => draft.firstPath(path);

  const writeProblem = (path: string, fix: Wanted): string | undefined => {
    const [file, reason] = [files.get(path), around.guard(first(path)) ?? included.get(first(path))];
    const link = fix.renames.length > 0 && fix.edits.find((edit) => pathOf(edit) === path);
    if (reason) {
      return link ? `${reason}, and its link would break (${path}:${link.location.region.line})` : reason;
    }
    if (draft.attributes(path).type === 'link') return `${path} is a symbolic link`;
    if (file && readPointer(file.bytes) !== undefined) return `${path} only points to its text in Git LFS`;
    if (file && file.bytes.length > (around.maxBytes ?? Infinity)) {
      return `${path} is larger than "maxFixSize", ${formatByteSize(around.maxBytes ?? 0)}`;
    }
    const refusal =
      !file || file.editor.isDamaged
        ? 'cannot be rewritten safely'
        : fix.edits.map((edit) => pathOf(edit) === path && file.editor.refuses(edit)).find(Boolean);
    return around.placeGuard(first(path)) ?? (refusal ? `${path} ${refusal}` : undefined);
  };
  const removalProblem = (path: string): string | undefined =>
    around.guard(first(path)) ??
    needed.get(first(path)) ??
    (around.excepted.has(first(path)) ? `the config has an exception for ${path}` : undefined) ??
    around.placeGuard(first(path)) ??
    (present.has(path) && draft.attributes(path).type === 'submodule'
      ? `${path} is a repository of its own`
      : undefined);
  const creationProblem = (path: string): string | undefined =>
    around.guard(first(path)) ?? around.placeGuard(first(path)) ?? register.create(path);
  const problemOf = (fix: Wanted): string | undefined =>
    fix.renames.map(({ from }) => around.guard(first(from)) ?? around.nameGuard(first(from))).find(Boolean) ??
    written(fix)
      .map((path) => writeProblem(path, fix))
      .find(Boolean) ??
    fix.renames.map(({ from }) => needed.get(first(from)) ?? referenceGuard?.(from)).find(Boolean) ??
    fix.remove?.map(removalProblem).find(Boolean) ??
    (fix.remove?.some((path) => present.has(path)) === false
      ? 'the rule spares all that is left in it'
      : undefined) ??
    (fix.create && creationProblem(fix.create.path)) ??
    register.rename(fix.renames);

  const [renames, removals, texts] = [
    new Map<string, Rename>(),
    new Set<string>(),
    new Map<string, Uint8Array>(),
  ];
  const [touched, edits, cautions] = [new Set<string>(), [] as Edit[][], [] as Notice[]];
  const notices: Notice[] = [];
  for (const fix of wanted) {
    // What another fix has just changed is judged anew in the next round.
    if (
      fix.renames.some(({ from }) => renames.has(from)) ||
      [...fix.renames.map(({ from }) => from), ...written(fix), ...(fix.remove?.slice(0, 1) ?? [])].some(
        (path) => removals.has(path),
      ) ||
      (fix.create &&
        [fix.create.path, ...collectAncestorFolders([fix.create.path])].some((path) => texts.has(path))) ||
      fix.edits.some((edit) => files.get(pathOf(edit))?.editor.collides(edit))
    ) {
      continue;
    }
    const problem = problemOf(fix);
    if (problem) {
      notices.push({ level: 'note', message: `${undone(fix)}: ${problem}.` });
      continue;
    }
    for (const rename of fix.renames) renames.set(rename.from, rename);
    for (const edit of fix.edits) files.get(pathOf(edit))?.editor.take(edit);
    edits.push(fix.edits);
    for (const path of written(fix)) touched.add(path);
    for (const path of fix.remove ?? []) removals.add(path);
    if (fix.resave) files.get(fix.resave.path)?.resavings.push(fix.resave);
    if (fix.create) texts.set(fix.create.path, Buffer.from(fix.create.text));
    if (fix.caution) cautions.push({ level: 'note', message: fix.caution });
  }

  for (const [path, { editor, resavings }] of files) {
    if (touched.has(path)) texts.set(path, resavings.reduce(resaved, editor.result()));
  }
  const once = new Map(notices.map((notice) => [notice.message, notice]));
  return {
    renames: [...renames.values()],
    texts,
    removals: [...removals],
    edits: edits.flat(),
    notices: [...once.values()],
    cautions,
  };
}

function undone({ renames: [rename], edits: [edit], create, remove, resave }: Wanted): string {
  if (rename) return `${rename.from} was not renamed to ${getBaseName(rename.to)}`;
  if (create) return `${create.path} was not created`;
  if (remove) return `${remove[0] ?? ''} was not deleted`;
  return edit && /\w/.test(edit.was) && edit.text !== ''
    ? `${quote(edit.was)} was not changed to ${quote(edit.text)}`
    : `${resave?.path ?? edit?.location.path ?? ''} was not edited`;
}

function pathOf({ location }: Edit): string {
  return location.path;
}
