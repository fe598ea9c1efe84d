// Annotations are laid over a page. Those that hold words or an address are read by PDF.js, and the others here.

import type { PdfObject } from '@libpdf/core';
import { sha256 } from '../../../shared/hash.js';
import { transformRectangle, enclosePoints, transformPoint, type Box, type Matrix } from './geometry.js';
import type { Figure, Strike } from './overlay.js';
import type { ObjectStore } from './store.js';

const NOUNS: Partial<Record<string, string>> = {
  Stamp: 'stamp',
  Ink: 'drawing',
  Redact: 'redaction',
  Square: 'shape',
  Circle: 'shape',
  Line: 'shape',
  Polygon: 'shape',
  PolyLine: 'shape',
  Highlight: 'highlight',
  Text: 'note',
  FreeText: 'text box',
  FileAttachment: 'attachment',
  Watermark: 'watermark',
  Widget: 'form field',
};

const FLAGS = { hidden: 2, print: 4, noView: 32 };
const PUSH_BUTTON = 0x10000;
const QUAD_LENGTH = 8;

export function readAnnotations(
  store: ObjectStore,
  page: PdfObject,
  matrix: Matrix,
): { figures: Figure[]; strikes: Strike[] } {
  const figures: Figure[] = [];
  const strikes: Strike[] = [];
  for (const annotation of store.list(page, 'Annots')) {
    if (!annotation || !isShown(store.numbers(annotation, 'F')[0] ?? 0)) continue;
    const subtype = store.text(annotation, 'Subtype');
    if (!needsDigest(store, annotation, subtype)) continue;
    const box = transformRectangle(matrix, store.numbers(annotation, 'Rect'));
    // Without an appearance of its own, a stamp shows its name, such as "Approved".
    const name = store.get(annotation, 'AP') ? '' : store.text(annotation, 'Name');
    const digest = sha256(store.digest(annotation) + name);
    if (subtype !== 'StrikeOut') figures.push({ noun: NOUNS[subtype] ?? 'annotation', digest, box });
    else {
      const quads = toQuadBoxes(store.numbers(annotation, 'QuadPoints'), matrix);
      for (const each of quads.length > 0 ? quads : [box]) {
        strikes.push({ box: each, digest, isCertain: true });
      }
    }
  }
  return { figures, strikes };
}

/** Tells whether an annotation appears on the screen or on paper. */
function isShown(flags: number): boolean {
  return !(flags & FLAGS.hidden) && (!(flags & FLAGS.noView) || (flags & FLAGS.print) > 0);
}

/** Tells whether an annotation shows something that is not read as words. */
function needsDigest(store: ObjectStore, annotation: PdfObject, subtype: string): boolean {
  if (subtype === 'FreeText') return store.text(annotation, 'Contents').trim() === '';
  // A pop-up is the window in which another annotation shows its text.
  if (subtype !== 'Widget') return !['', 'Link', 'Popup'].includes(subtype);
  const getInherited = (key: string): PdfObject | undefined =>
    store.get(annotation, key) ?? store.get(annotation, 'Parent', key);
  const [type, [flags = 0]] = [store.text(getInherited('FT')), store.numbers(getInherited('Ff'))];
  const [left, bottom, right, top] = store.numbers(annotation, 'Rect');
  // A signature without an area is only a seal on the file.
  return (
    (type === 'Sig' || (type === 'Btn' && (flags & PUSH_BUTTON) > 0)) && left !== right && top !== bottom
  );
}

function toQuadBoxes(numbers: readonly number[], matrix: Matrix): Box[] {
  return Array.from({ length: Math.floor(numbers.length / QUAD_LENGTH) }, (_, quad) =>
    enclosePoints(
      [0, 2, 4, 6].map((at) =>
        transformPoint(matrix, numbers[quad * QUAD_LENGTH + at], numbers[quad * QUAD_LENGTH + at + 1]),
      ),
    ),
  );
}
