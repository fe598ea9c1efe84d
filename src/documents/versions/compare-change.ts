import type { Edition } from '../../notation/edition/code.js';
import { DEFAULT_SCHEME } from '../../notation/schemes.js';
import { formatInDocumentNotation } from '../phrases.js';
import { mapInBatches } from './batching.js';
import type { ChangedFile, ChangedText } from './changed-texts.js';
import type { Comparison, ComparisonSide } from './comparison-model.js';
import { compareVersions, explainMissingRedline } from './comparison.js';
import type { VersionStore } from './store.js';
import { isSameText, type Version } from './version.js';

export interface ChangeRedlineOptions {
  /** What the redline calls the base, and the files as they are. */
  names: readonly [before: string, after: string];
  /** The changes are also wanted for a word processor. */
  withTracked: boolean;
}

/** Compares each changed text with itself at the base, whatever its edition. */
export function compareChangedTexts(
  texts: readonly ChangedText[],
  versions: VersionStore,
  options: ChangeRedlineOptions,
): Promise<Comparison[]> {
  return mapInBatches(texts, async (text) => [await compareChangedText(text, versions, options)]);
}

async function compareChangedText(
  { document, files }: ChangedText,
  versions: VersionStore,
  { names, withTracked }: ChangeRedlineOptions,
): Promise<Comparison> {
  const { file, before, after } = await openFirstDiffering(files, versions);
  const { path = '', working, language, isTranslation } = file.after ?? file.before ?? {};
  const scheme = document?.scheme ?? DEFAULT_SCHEME;
  const readEdition = async (copy: ChangedFile['after'], version?: Version): Promise<Edition | undefined> =>
    document && (copy?.edition ?? (await version?.readProse())?.edition);
  const [from, to] = [await readEdition(file.before, before), await readEdition(file.after, after)];
  const isSameEdition = scheme.equals(from, to);
  const toSide = (name: string, edition: Edition | undefined): ComparisonSide => {
    const written = document && edition && !isSameEdition ? formatInDocumentNotation(document, edition) : '';
    return { name: name.endsWith(written) ? name : `${name} (${written})`, edition };
  };
  const whole = !file.before ? 'added' : !file.after ? 'deleted' : undefined;
  const comparison: Comparison = {
    // Among the files of a document's editions, only the path shows which one was edited.
    document: document && (working === true || !isSameEdition) ? document.name : path,
    scheme: scheme.name,
    path,
    language: isTranslation ? language : undefined,
    from: toSide(names[0], from),
    to: toSide(names[1], to),
    whole,
    review: from && to && !isSameEdition ? scheme.review(from, to) : undefined,
  };
  if (!before || !after) return { ...comparison, obstacle: `${path} could not be read` };

  const editions = [from, to].filter((edition) => edition !== undefined);
  const compared = await compareVersions(before, after, scheme.listShortForms(...editions));
  if (!compared) return { ...comparison, obstacle: await explainMissingRedline(before, after) };
  return {
    ...comparison,
    assessment: whole ? undefined : compared.assessment,
    redline: { ...compared.redline(), ...(whole && { highlights: [] }) },
    tracked: withTracked ? compared.tracked() : undefined,
  };
}

/** Opens the first file whose words have changed, or else the first. A side that does not exist is an empty text. */
async function openFirstDiffering(
  [file = {}, ...others]: readonly ChangedFile[],
  versions: VersionStore,
): Promise<{ file: ChangedFile; before?: Version; after?: Version }> {
  const empty = versions.open({ path: 'empty.txt', bytes: new Uint8Array() }, true);
  const [before, after] = await Promise.all([
    file.before ? versions.atBase(file.before) : empty,
    file.after ? versions.current(file.after) : empty,
  ]);
  const isSame = async (a?: Version, b?: Version): Promise<boolean> =>
    a !== undefined && b !== undefined && isSameText(a, b);
  const next =
    others.length > 0 && (await isSame(before, after))
      ? await openFirstDiffering(others, versions)
      : undefined;
  return next && !(await isSame(next.before, next.after)) ? next : { file, before, after };
}
