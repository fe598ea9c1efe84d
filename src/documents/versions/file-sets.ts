// An edition may be several files: a folder, or the working files that share a tag. Two such sets are compared here.

import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import { getFormat, isSignature } from '../../text/formats/lookup.js';
import { documentKey, isRedline, workingName } from '../names.js';
import { findCodeInPath } from '../reviewers/paths.js';
import { toCopyRef, wordingName } from './copies-at-tag.js';
import { isTranslationOf, withoutLanguage } from './translations.js';
import { fingerprintVersion, isSameAttachment, type Version } from './version.js';

/** The files of an edition, as they stood at one time. */
export interface Contents {
  /** With its slash, or empty for working files. */
  folder: string;
  scheme: Scheme;
  edition: Edition;
  paths: readonly string[];
  read(path: string): Promise<Version | undefined>;
}

export interface Difference {
  added: Version[];
  removed: Version[];
  /** The attachments that are no longer the same. The words of a copy are compared elsewhere. */
  changed: Version[];
  renamed: { from: Version; to: Version }[];
  /** The new files that put an earlier text into another language. */
  translations: Version[];
}

interface Item {
  path: string;
  /** All formats of a text have one name, which is the same in the folder of another edition. */
  name: string;
  format: string;
}

/** These files are hidden, or left behind by a program. */
const HIDDEN = /(?:^|\/)(?:\.|~\$|Thumbs\.db$|desktop\.ini$)/i;

const REDLINE = /(?<![a-z])(?:red|black)-?line[ds]?\.\w+$/i;

/** `sources` gives, for the copies that have been compared already, the path that each was compared with. */
export async function compareContents(
  before: Contents,
  after: Contents,
  isCopy: (path: string) => boolean,
  sources: ReadonlyMap<string, string> = new Map(),
): Promise<Difference> {
  const [was, is] = [listItems(before), listItems(after)];
  const earlier = groupBy(was, ({ name }) => name);
  const followed = new Set(sources.values());
  const kept = new Set([...is, ...was.filter(({ path }) => followed.has(path))].map(({ name }) => name));
  const continued = new Set(is.filter(({ path }) => sources.has(path)).map(({ name }) => name));

  const changed: Version[] = [];
  const arrivals: Item[] = [];
  for (const item of is.filter(({ name, path }) => !isCopy(path) || !continued.has(name))) {
    const namesakes = earlier.get(item.name);
    if (namesakes && isCopy(item.path)) continue;
    const former = namesakes?.find(({ format }) => format === item.format);
    if (!former) {
      arrivals.push(item);
      continue;
    }
    const [old, now] = [await before.read(former.path), await after.read(item.path)];
    if (old && now && !(await isSameAttachment(old, now))) changed.push(now);
  }

  const lost = await readAll(
    before,
    was.filter(({ name }) => !kept.has(name)),
  );
  const { added, removed, renamed } = await pairRenames(await readAll(after, arrivals), lost, after);
  const byText = groupBy(was, ({ name }) => withoutLanguage(name));
  const translations: Version[] = [];
  for (const { path, name } of arrivals.filter((item) => withoutLanguage(item.name) !== item.name)) {
    const version = added.find(({ file }) => file.path === path);
    const originals = version ? await readAll(before, byText.get(withoutLanguage(name)) ?? []) : [];
    if (version && (await isTranslationOf(version, originals))) translations.push(version);
  }
  return {
    added: added.filter((each) => !translations.includes(each)),
    removed,
    changed,
    renamed,
    translations,
  };
}

function listItems({ scheme, folder, edition, paths }: Contents): Item[] {
  return paths.flatMap((path) => {
    const inner = path.slice(folder.length);
    const filed = toCopyRef(inner);
    const isAside =
      HIDDEN.test(inner) ||
      getFormat(inner).isPageAsset === true ||
      isSignature(inner) ||
      isRedline(filed) ||
      REDLINE.test(inner);
    if (!path.startsWith(folder) || (folder !== '' && isAside)) return [];
    const coded = findCodeInPath(inner);
    // The folder `2e/` may also be where `2e1u.md` is filed.
    if (coded && !scheme.equals(coded.edition, edition)) return [];
    const { document, format } = coded ?? workingName(inner);
    const isAttachment = getFormat(inner).kind === 'other';
    const variant = isAttachment ? format : wordingName({ ...filed, format });
    return [{ path, name: documentKey(document + variant), format: format.toLowerCase() }];
  });
}

async function readAll(contents: Contents, items: readonly Item[]): Promise<Version[]> {
  const versions = await Promise.all(items.map(({ path }) => contents.read(path)));
  return versions.filter((version) => version !== undefined);
}

async function pairRenames(
  arrived: readonly Version[],
  lost: readonly Version[],
  { scheme, edition }: Contents,
): Promise<Pick<Difference, 'added' | 'removed' | 'renamed'>> {
  const fingerprints = new Map<Version, string>();
  for (const version of arrived.length > 0 && lost.length > 0 ? [...arrived, ...lost] : []) {
    fingerprints.set(version, await fingerprintVersion(version, scheme, edition));
  }
  const candidates = groupBy(lost, (version) => fingerprints.get(version));
  const renamed: Difference['renamed'] = [];
  for (const to of arrived) {
    const from = candidates.get(fingerprints.get(to))?.pop();
    if (from && (await isSameAttachment(from, to))) renamed.push({ from, to });
  }
  const paired = new Set(renamed.flatMap(({ from, to }) => [from, to]));
  const unpaired = (versions: readonly Version[]): Version[] => versions.filter((each) => !paired.has(each));
  return { added: unpaired(arrived), removed: unpaired(lost), renamed };
}
