import type { Edition } from '../../notation/edition/code.js';
import { DEFAULT_SCHEME } from '../../notation/schemes.js';
import type { RedlineSection } from '../../text/diff/model.js';
import type { Document } from '../model.js';
import { formatInDocumentNotation } from '../phrases.js';
import { mapInBatches } from './batching.js';
import type { ChangedFile, ChangedText } from './changed-texts.js';
import type { Comparison, ComparisonSide } from './comparison-model.js';
import { compareVersions, explainMissingRedline } from './comparison.js';
import type { VersionStore } from './store.js';
import type { Version } from './version.js';

export interface ChangeRedlineOptions {
  /** What the redline calls the base, and the files as they are. */
  names: readonly [before: string, after: string];
  /** The changes are also wanted for a word processor. */
  withTracked: boolean;
}

const KEY_WORDS = 12;
const LETTERS = /[\p{L}\p{N}]+/gu;
/** A build may curl the quotation marks of one format. */
const LETTERS_OR_SIGN = /[\p{L}\p{N}]+|[^\s'"\p{Pi}\p{Pf}]/gu;

/** Compares each changed text with itself at the base, whatever its edition. */
export function compareChangedTexts(
  texts: readonly ChangedText[],
  versions: VersionStore,
  options: ChangeRedlineOptions,
): Promise<Comparison[]> {
  return mapInBatches(texts, async ({ document, files }) => {
    const comparisons: Comparison[] = [];
    for (const file of files) comparisons.push(await compareChangedFile(file, document, versions, options));
    const shown = comparisons.length > 1 ? dropRepeats(comparisons) : comparisons;
    return shown.length > 1 ? shown.map((each) => ({ ...each, document: each.path })) : shown;
  });
}

/** Drops the formats of one text that make no change which a more legible format does not make too. */
function dropRepeats(comparisons: readonly Comparison[]): Comparison[] {
  const edits = comparisons.map(({ redline }) => new Set(redline?.sections.flatMap(listEditKeys)));
  const addsEdit = (at: number): boolean =>
    [...(edits[at] ?? [])].some((key) => !edits.slice(0, at).some((earlier) => earlier.has(key)));
  const adding = comparisons.filter(({ redline, whole }, at) =>
    whole ? at === 0 : !redline || addsEdit(at),
  );
  return adding.length > 0 ? adding : comparisons.slice(0, 1);
}

/** Identifies each changed word by the words before it, and each move by its first words. */
function listEditKeys({ heading, paragraphs, followed }: RedlineSection): string[] {
  return [...(heading ? [heading] : []), ...paragraphs].flatMap(({ runs, movedFrom }) => {
    const words = runs.flatMap(({ status, text }) =>
      (text.match(status === 'same' ? LETTERS : LETTERS_OR_SIGN) ?? []).map((word) => ({ word, status })),
    );
    const toKey = (end: number): string => JSON.stringify(words.slice(Math.max(0, end - KEY_WORDS), end));
    const changed = words.flatMap(({ status }, at) => (status === 'same' ? [] : toKey(at + 1)));
    return (followed ?? movedFrom) === undefined ? changed : [...changed, `moved ${toKey(KEY_WORDS)}`];
  });
}

async function compareChangedFile(
  file: ChangedFile,
  document: Document | undefined,
  versions: VersionStore,
  { names, withTracked }: ChangeRedlineOptions,
): Promise<Comparison> {
  const empty = versions.open({ path: 'empty.txt', bytes: new Uint8Array() }, true);
  const [before, after] = await Promise.all([
    file.before ? versions.atBase(file.before) : empty,
    file.after ? versions.current(file.after) : empty,
  ]);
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
  const otherFile =
    !whole && file.before?.path !== path && (working === true || isSameEdition) ? file.before : undefined;
  const isFurtherCopy = otherFile !== undefined && (await versions.current(otherFile)) !== undefined;
  const comparison: Comparison = {
    // Among the files of a document's editions, only the path shows which one was edited.
    document: document && (working === true || !isSameEdition) ? document.name : path,
    scheme: scheme.name,
    path,
    formerPath: isFurtherCopy ? undefined : otherFile?.path,
    language: isTranslation ? language : undefined,
    from: toSide(isFurtherCopy ? `${otherFile.path} in ${names[0]}` : names[0], from),
    to: toSide(isFurtherCopy ? `${path} in ${names[1]}` : names[1], to),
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
