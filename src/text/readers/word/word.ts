// Word's XML is read here, because the libraries that convert it drop automatic numbers, headers and tracked changes.

import type { Block, ReadOptions } from '../content.js';
import {
  buildTranscript,
  createTextCounter,
  UnreadableError,
  type ParagraphDraft,
  type Transcribed,
} from '../transcript.js';
import { createBinder } from './bindings.js';
import { createBlockReader } from './blocks.js';
import { createDrawingReader, hasShapes } from './drawings.js';
import { isFieldHidden } from './fields.js';
import { listHeadersAndFooters } from './headers.js';
import { readLists } from './lists.js';
import { createFieldCounter } from './number-fields.js';
import { formatLatinNumeral, formatNumeral } from './number-formats.js';
import { createListCounter } from './numbering.js';
import { openPackage, type WordPart } from './package.js';
import type { WordPartState } from './runs.js';
import { readStyles } from './styles.js';
import { getXmlText, getXmlValue, listXmlChildren, type XmlElement } from './xml.js';

/** Reads the text, then the notes, then the headers and footers. Automatic numbers appear as in Word. */
export function readWord(bytes: Uint8Array, { legacy = false }: ReadOptions = {}): Transcribed {
  const { root, main } = openPackage(bytes);
  const lists = readLists(main.ofType('numbering')?.parse());
  const styles = main.ofType('styles')?.parse();
  const mainLanguage = getXmlValue(styles, 'docDefaults', 'rPrDefault', 'rPr', 'lang');
  const counter = createListCounter(lists, (value, { format = '', customFormat, language }) =>
    legacy
      ? formatLatinNumeral(value, format)
      : formatNumeral(value, customFormat ?? format, language ?? mainLanguage),
  );
  const readDrawing = createDrawingReader();
  const drawings = { areAllHashed: true };
  const shared = {
    legacy,
    styles: readStyles(styles),
    comments: new Map(
      listXmlChildren(main.ofType('comments')?.parse(), 'comment').map((each) => [
        each.attributes.id,
        getXmlText(each),
      ]),
    ),
    bookmarks: [],
    notes: new Set<string>(),
    bind: createBinder(root, main),
    countField: createFieldCounter(lists, counter),
    readDrawing: (element: XmlElement, part: WordPart) => {
      const drawing = readDrawing(element, part);
      drawings.areAllHashed &&= drawing.objects.length > 0 && !hasShapes(element);
      return drawing;
    },
  };
  const drafts: ParagraphDraft[] = [];
  const [sections, inserts]: [XmlElement[], XmlElement[]] = [[], []];
  const fields: WordPartState['fields'] = [];
  const countText = createTextCounter();
  const createPartReader = (part: WordPart, zone?: Block['zone']): ((element: XmlElement) => boolean) =>
    createBlockReader({ ...shared, part, fields: zone ? [] : fields }, counter, {
      drafts,
      sections,
      inserts,
      zone,
      countText,
    });

  const readBody = createPartReader(main);
  if (main.parse(readBody).name !== 'document') throw UnreadableError.fromDamage('it holds no Word document');
  // An empty paragraph flushes the last one, which may be waiting to be joined to the next.
  readBody({ name: 'p', attributes: {}, children: [], text: '' });
  if (fields.some((field) => isFieldHidden(field, legacy))) throw UnreadableError.fromDamage();
  for (const kind of ['footnote', 'endnote']) {
    const part = main.ofType(`${kind}s`);
    const getKey = ({ attributes }: XmlElement): string => `${kind} ${attributes.id ?? ''}`;
    const notes = listXmlChildren(part?.parse(), kind);
    // Notes are numbered in the order of their marks, whatever the order in which they are stored.
    const order = new Map(Array.from(shared.notes, (key, at) => [key, at]));
    if (!legacy) notes.sort((a, b) => (order.get(getKey(a)) ?? -1) - (order.get(getKey(b)) ?? -1));
    for (const note of notes) {
      if (part && shared.notes.has(getKey(note))) createPartReader(part, 'note')(note);
    }
  }
  for (const part of listHeadersAndFooters(main, sections, legacy)) {
    createPartReader(part, 'running')(part.parse());
  }

  const empty = drafts.every(({ zone, text }) => zone === 'running' || text.trim() === '');
  // Each section has its own headers, which are mostly identical.
  const seen = new Set<string>();
  const isNew = ({ text, objects = [] }: ParagraphDraft): boolean =>
    seen.size < seen.add([text, ...objects.map(({ digest }) => digest)].join('\0')).size;
  return buildTranscript(
    drafts.filter((draft) => draft.zone !== 'running' || isNew(draft) || draft.leftovers),
    {
      anchors: shared.bookmarks,
      unread:
        inserts.length > 0
          ? 'it holds a text in another format, which only Word reads'
          : empty
            ? 'its body holds no text, as with a scan'
            : undefined,
      // A scan is among the pictures, but its letters may also have been traced as shapes.
      ...(!legacy && empty && inserts.length === 0 && drawings.areAllHashed && { isUnreadHashed: true }),
    },
  );
}
