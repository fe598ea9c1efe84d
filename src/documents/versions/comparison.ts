import type { Edition, Part } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { lazy, subtractItems } from '../../shared/collections.js';
import { align, alignWithItself } from '../../text/diff/alignment.js';
import { diffWords, sliceWords } from '../../text/diff/edits.js';
import type { Redline, TrackedParagraph } from '../../text/diff/model.js';
import { locateParagraphs, type Places } from '../../text/diff/places.js';
import { toRedline } from '../../text/diff/redline.js';
import { toTrackedParagraphs } from '../../text/diff/tracked.js';
import type { ComparedText } from '../../text/meaning/harmless/explain.js';
import { buildOutline } from '../../text/outline/outline.js';
import type { Assessment, Shift } from '../../text/meaning/model.js';
import {
  filterVisibleWords,
  formatVisibleWords,
  isWord,
  joinWordTexts,
  type Prose,
  type Word,
} from '../../text/prose/model.js';
import { listBodyBlocks } from '../../text/prose/prose.js';
import { findRenested, listComparableWords } from '../../text/prose/wording.js';
import type { Parsed } from '../../text/readers/parse.js';
import { explainUnreadVersion, isSameText, type Version } from './version.js';

/** A rewrite changes half of the words. The quick count is rough, so it rules one out only far below that share. */
const MAX_CHANGED_SHARE = 0.1;

const HIDDEN_WORDS = 6;

export interface VersionComparison {
  assessment: Assessment;
  hasMoves: boolean;
  redline: () => Redline;
  tracked: () => TrackedParagraph[];
}

/**
 * Compares two versions, if the words of both can be read. The redline is drawn only when it is asked for. `omitted` is
 * the text that both have, if they are only excerpts.
 */
export async function compareVersions(
  before: Version,
  after: Version,
  editionNames: readonly string[],
  omitted?: () => string,
): Promise<VersionComparison | undefined> {
  const [{ prose: earlier, ...was }, { prose: later, ...is }] = await Promise.all([
    before.readShown(),
    after.readShown(),
  ]);
  if (!earlier || !later) return undefined;
  const steps = align(earlier.paragraphs, later.paragraphs);
  const { assessChanges } = await import(/* webpackChunkName: "meaning" */ '../../text/meaning/assess.js');
  const { selectHighlights } = await import(
    /* webpackChunkName: "meaning" */ '../../text/meaning/highlights.js'
  );
  const { openDictionary } = await import(
    /* webpackChunkName: "meaning" */ '../../text/meaning/harmless/dictionary.js'
  );
  const texts = [
    { ...(await toComparedText(before, earlier)), omitted },
    { ...(await toComparedText(after, later)), omitted },
  ] as const;
  const isPartial = was.needsBytes === true || is.needsBytes === true;
  const hasEdits = steps.some(({ edits }) => edits.length > 0);
  // A redline must not say that texts are the same because it has nothing to mark.
  const unmarked =
    (isPartial || !hasEdits) && !(await isSameText(before, after))
      ? isPartial
        ? 'unread'
        : 'layout'
      : undefined;
  const assessed = assessChanges(steps, texts, editionNames, after.cached(openDictionary));
  const getPlaces = lazy(() => [locateText(texts[0]), locateText(texts[1])] as const);
  return {
    assessment: assessed.assessment,
    hasMoves: steps.some(({ moved }) => moved),
    redline: () => ({
      ...toRedline(steps, getPlaces(), {
        highlights: selectHighlights(assessed, steps),
      }),
      ...(unmarked && { unmarked }),
    }),
    tracked: () => toTrackedParagraphs(steps, getPlaces()),
  };
}

/** Explains why two versions have no redline, as a clause. */
export async function explainMissingRedline(before: Version, after: Version): Promise<string> {
  for (const { file } of [after, before]) {
    if (!('unread' in file)) continue;
    const advice = file.unread.cause === 'link' ? '. Give the path of that file in place of its edition' : '';
    return `${file.path} was not read: ${file.unread.reason}${advice}`;
  }
  const bytes = (await isSameText(before, after)) ? '' : '; the files are not the same';
  return (await explainUnreadVersion((await after.readProse()).prose ? before : after)) + bytes;
}

/** Lays out a text as a redline without changes, with the addresses of its links to the web. */
export async function layOutVersion(version: Version): Promise<Redline | undefined> {
  const { prose } = await version.readShown();
  if (!prose) return undefined;
  const places = locateText(await toComparedText(version, prose));
  const showsAddress = (address: string): boolean => /^(?:https?|mailto):/i.test(address);
  return toRedline(alignWithItself(prose.paragraphs), [places, places], { showsAddress });
}

async function toComparedText(version: Version, prose: Prose): Promise<ComparedText> {
  const parsed = await version.parse();
  return {
    prose,
    getOutline: lazy(() => ('cause' in parsed ? undefined : buildOutline(version.file.path, parsed))),
  };
}

function locateText({ prose, getOutline }: ComparedText): Places {
  return locateParagraphs(prose.paragraphs, getOutline());
}

/** Finds the changes of meaning between two versions. The names of the given editions do not count. */
export async function findShifts(
  before: Version,
  after: Version,
  scheme: Scheme,
  editions: readonly Edition[],
): Promise<Shift[]> {
  if (await isSameText(before, after)) return [];
  return (await compareVersions(before, after, scheme.listShortForms(...editions)))?.assessment.shifts ?? [];
}

/** Tells whether so many paragraphs are unchanged that the text cannot be a rewrite. It needs no word diff. */
export async function isMostlyKept(before: Version, after: Version): Promise<boolean> {
  const [earlier, later] = [await before.parse(), await after.parse()];
  if ('cause' in earlier || 'cause' in later) return false;
  const listBodyTexts = ({ content, format }: Parsed): string[] =>
    listBodyBlocks(content, format).map(({ passage }) => passage.text);
  const body = listBodyTexts(later);
  const changed = [
    ...subtractItems(body, listBodyTexts(earlier)),
    ...later.content.fields.map(({ value }) => value.text),
  ];
  const isSmallBy = (size: (text: string) => number): boolean => {
    const total = (texts: readonly string[]): number => texts.reduce((sum, text) => sum + size(text), 0);
    return total(changed) < MAX_CHANGED_SHARE * total(body);
  };
  // Some scripts have no spaces, and some words are as long as a line.
  return isSmallBy(({ length }) => length) && isSmallBy((text) => text.split(' ').length);
}

/** Returns the smallest step that these changes allow. An unreadable text cannot be shown to be a correction. */
export function getRequiredStep(assessment: Assessment | undefined): Exclude<Part, 'draft'> {
  if (assessment?.rewritten) return 'edition';
  return assessment?.shifts.length === 0 ? 'correction' : 'update';
}

/** Returns the first words that differ between two texts, or undefined if none do. */
export function findFirstWordChange(before: Prose, after: Prose): Shift | undefined {
  const [earlier, later] = [listComparableWords(before.paragraphs), listComparableWords(after.paragraphs)];
  const [edit] = diffWords(earlier, later);
  if (!edit) {
    const { words = [] } = findRenested(before.paragraphs, after.paragraphs) ?? {};
    const text = formatVisibleWords(words);
    return (
      words[0] && {
        kind: 'nesting',
        removed: text,
        added: text,
        file: words[0].file,
        region: after.locate(words[0]),
      }
    );
  }
  const [removed, added] = [sliceWords(earlier, edit.removed), sliceWords(later, edit.added)];
  const [previous, next] = [later[edit.added.start - 1], later[edit.added.end]];
  const first = added[0] ?? previous ?? next;
  const last = added.findLast((word) => first && word.end > first.start && word.role !== 'target') ?? first;
  const region = first && last && after.locate({ start: first.start, end: last.end });

  const file = [...added, ...removed].find((word) => word.file !== undefined)?.file;
  const changed = filterVisibleWords([...removed, ...added]);
  if (changed.every(({ role }) => role === 'object')) {
    const [kind, list] =
      changed.length > 0 ? (['object', filterVisibleWords] as const) : (['link', Array.from<Word>] as const);
    return { kind, removed: joinWordTexts(list(removed)), added: joinWordTexts(list(added)), file, region };
  }

  // A number, a sign or a single new word says little without the words beside it.
  const needsContext =
    (changed.length === 1 && changed[0]?.role !== 'tag') || !changed.some(({ text }) => /\p{L}/u.test(text));
  const startsParagraph = (word: Word | undefined): boolean =>
    after.paragraphs.some(({ words }) => words[0] === word);
  const contextAfter = needsContext && next && isWord(next) && !startsParagraph(next) ? [next] : [];
  const isReplacement =
    contextAfter.length > 0 && removed.length > 0 && added.length > 0 && changed.every(isWord);
  const contextBefore =
    needsContext && previous && isWord(previous) && !isReplacement && !startsParagraph(added[0])
      ? [previous]
      : [];
  // The mark of hidden text says nothing without the words that it hides.
  if (changed.length === 1 && /^\[(?!end).* text\]$/.test(changed[0]?.text ?? '')) {
    const hidden = later.slice(edit.added.end, edit.added.end + HIDDEN_WORDS);
    contextAfter.push(
      ...hidden
        .filter(({ role }) => role !== 'tag')
        .map((word, at) => ({ ...word, spaced: word.spaced || at === 0 })),
    );
  }
  const quote = (words: readonly Word[]): string =>
    joinWordTexts([...contextBefore, ...filterVisibleWords(words), ...contextAfter]);
  return { kind: 'wording', removed: quote(removed), added: quote(added), file, region };
}
