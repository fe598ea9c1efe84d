// This module reads what a PDF shows besides the text that PDF.js extracts.

import { PDF, type PdfObject } from '@libpdf/core';
import { sha256 } from '../../../shared/hash.js';
import { LIMITS } from '../../../shared/limits.js';
import { createLimitCounter, LimitError, runWithParseTimeout } from '../bounds.js';
import type { ObjectDraft } from '../transcript.js';
import { readAnnotations } from './annotations.js';
import { createRunFinder, findFigures } from './figures.js';
import type { Box, Matrix } from './geometry.js';
import type { PdfTextPiece } from './lines.js';
import type { Overlay } from './overlay.js';
import { listPaints } from './paints.js';
import { ObjectStore } from './store.js';
import { readXfa } from './xfa.js';

export interface PageGraphics extends Overlay {
  getFontName(piece: PdfTextPiece): string;
}

/** What a file shows apart from its pages. */
export interface Extras {
  parts: ObjectDraft[];
  paragraphs: string[];
}

/** Each method returns undefined once any has failed. The text can still be read then, but the file's bytes decide. */
export interface GraphicsReader {
  readPage(
    number: number,
    matrix: Matrix,
    area: Box,
    pieces: readonly PdfTextPiece[],
  ): PageGraphics | undefined;
  readExtras(): Extras | undefined;
}

export async function openGraphics(bytes: Uint8Array, pageCount: number): Promise<GraphicsReader> {
  let secondsLeft: number = LIMITS.readingSeconds;
  let hasFailed = false;
  const countFigures = createLimitCounter(LIMITS.marks, () => LimitError.fromMarks());
  const attempt = <Value>(read: () => Value): Value | undefined => {
    if (hasFailed) return undefined;
    const start = performance.now();
    try {
      return muteWarnings(() => runWithParseTimeout(Infinity, read, Math.max(1, Math.ceil(secondsLeft))));
    } catch {
      hasFailed = true;
      return undefined;
    } finally {
      if ((secondsLeft -= (performance.now() - start) / 1000) < 0) hasFailed = true;
    }
  };
  const pdf = await attempt(() => PDF.load(bytes))?.catch(() => undefined);
  // Two parsers may repair a damaged file in different ways.
  if (pdf?.getPageCount() !== pageCount || (pdf.isEncrypted && !pdf.isAuthenticated)) {
    return { readPage: () => undefined, readExtras: () => undefined };
  }
  const store = new ObjectStore(pdf);
  return {
    readPage: (number, matrix, area, pieces) =>
      attempt(() => {
        const page = pdf.getPage(number - 1)?.dict;
        if (!page) throw new Error(`Page ${number} is missing.`);
        const paints = listPaints(store, page, matrix, area);
        const findRun = createRunFinder(paints);
        const [painted, laidOver] = [
          findFigures(paints, pieces, findRun),
          readAnnotations(store, page, matrix),
        ];
        for (const { figures, strikes } of [painted, laidOver]) countFigures(figures.length + strikes.length);
        return {
          figures: [...painted.figures, ...laidOver.figures],
          strikes: [...painted.strikes, ...laidOver.strikes],
          getFontName: ({ left, y }) => findRun(left, y)?.font ?? '',
        };
      }),
    readExtras: () => attempt(() => readExtras(store, pdf.getCatalog())),
  };
}

/** LibPDF prints a warning for some faults that it repairs, and has no setting for that. Its parsing is synchronous. */
function muteWarnings<Value>(read: () => Value): Value {
  /* eslint-disable no-console */
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return read();
  } finally {
    console.warn = warn;
  }
  /* eslint-enable no-console */
}

function readExtras(store: ObjectStore, catalog: PdfObject): Extras {
  const parts = listAttachments(store, store.get(catalog, 'Names', 'EmbeddedFiles'), new Set());
  // PDF.js reads the text of a layer whether or not it is switched on.
  const layers = store.get(catalog, 'OCProperties', 'D');
  const isOffByDefault = store.text(layers, 'BaseState') === 'OFF';
  const switched = store
    .list(layers, isOffByDefault ? 'ON' : 'OFF')
    .map((layer) => store.text(layer, 'Name'));
  if (isOffByDefault || switched.length > 0) {
    parts.push({ noun: 'hidden layer', digest: sha256(JSON.stringify([isOffByDefault, switched.sort()])) });
  }
  const xml = Buffer.concat(store.readAll(store.list(catalog, 'AcroForm', 'XFA')));
  if (xml.length === 0) return { parts, paragraphs: [] };
  const { paragraphs, digest } = readXfa(xml.toString());
  // The pages of a static form show its words already.
  const needsRendering = store.get(catalog, 'NeedsRendering');
  const isDynamic = needsRendering?.type === 'bool' && needsRendering.value;
  return { parts: [...parts, { noun: 'form', digest }], paragraphs: isDynamic ? paragraphs : [] };
}

function listAttachments(
  store: ObjectStore,
  node: PdfObject | undefined,
  seen: Set<PdfObject>,
): ObjectDraft[] {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  return [
    ...store.list(node, 'Names').flatMap((file) => {
      const content = store.get(file, 'EF');
      return content ? { noun: 'attachment', digest: store.digest(content) } : [];
    }),
    ...store.list(node, 'Kids').flatMap((kid) => listAttachments(store, kid, seen)),
  ];
}
