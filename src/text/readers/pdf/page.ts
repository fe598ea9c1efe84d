import type { PDFPageProxy } from 'unpdf/pdfjs';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';
import type { ReadOptions } from '../content.js';
import { TICKED } from '../symbols.js';
import type { GraphicsReader } from './graphics.js';
import { buildPdfLines, type LinkArea, type PdfTextPiece } from './lines.js';
import type { Page } from './margins.js';
import type { Overlay } from './overlay.js';
import { decodeSymbols } from './symbols.js';

export interface PdfPage extends Page {
  width: number;
  /** The text that lies across the page, such as "DRAFT". */
  slanted: string;
  /** This is absent if only the text of the page was read. */
  overlay?: Overlay;
}

interface PageOptions extends ReadOptions {
  deadline: number;
  graphics?: GraphicsReader;
}

type TextContent = Pick<Awaited<ReturnType<PDFPageProxy['getTextContent']>>, 'items' | 'styles'>;

interface PdfAnnotation {
  subtype: string;
  rect: number[];
  url?: string;
  fieldValue?: string | string[] | null;
  /** This and `buttonValue` are the values that a checkbox and a radio button have while they are ticked. */
  exportValue?: string;
  buttonValue?: string;
  contentsObj?: { str: string };
}

/** Reads the text items of a page as a stream, since a page may draw a form many times, and that form another. */
async function readTextContent(page: PDFPageProxy, deadline: number): Promise<TextContent> {
  const reader = (page.streamTextContent() as ReadableStream<TextContent>).getReader();
  const { items, styles }: TextContent = { items: [], styles: {} };
  for (;;) {
    const { value } = await reader.read();
    if (Date.now() > deadline) throw LimitError.fromTime(LIMITS.pdfSeconds);
    if (!value) return { items, styles };
    Object.assign(styles, value.styles);
    for (const item of value.items) items.push(item);
    if (items.length > LIMITS.pagePieces) {
      throw LimitError.fromAmount(LIMITS.pagePieces, 'pieces of text on one page');
    }
  }
}

export async function readPage(
  page: PDFPageProxy,
  { deadline, graphics, legacy }: PageOptions,
): Promise<PdfPage> {
  const viewport = page.getViewport({ scale: 1 });
  const point = (x = 0, y = 0): [number, number] => viewport.convertToViewportPoint(x, y) as [number, number];

  const { items, styles } = await readTextContent(page, deadline);
  const slanted: string[] = [];
  const pieces = items.flatMap((item): PdfTextPiece[] => {
    if (!('str' in item)) return [];
    const [a = 0, b = 0, c = 0, d = 0, x, y] = item.transform as number[];
    if (Math.min(Math.abs(a), Math.abs(b)) > 0.1 * Math.hypot(a, b)) {
      slanted.push(item.hasEOL ? `${item.str} ` : item.str);
      return [];
    }
    const isMonospaced = styles[item.fontName]?.fontFamily === 'monospace';
    const [left, baseline] = point(x, y);
    return [
      {
        text: item.str,
        left,
        right: left + item.width,
        y: baseline,
        size: Math.hypot(c, d) || 1,
        isMonospaced,
      },
    ];
  });
  const { width, height, transform } = viewport;
  const overlay = graphics?.readPage(
    page.pageNumber,
    transform,
    { left: 0, right: width, top: 0, bottom: height },
    pieces,
  );
  if (!legacy) {
    for (const piece of pieces) piece.text = decodeSymbols(piece.text, overlay?.getFontName(piece) ?? '');
  }
  const annotations = (await page.getAnnotations()) as PdfAnnotation[];
  const areas: LinkArea[] = [];
  for (const annotation of annotations) {
    const { url, rect } = annotation;
    const [[left, bottom], [right, top]] = [point(rect[0], rect[1]), point(rect[2], rect[3])];
    if (url) areas.push({ left, right, top, bottom, target: url });
    const text = getAnnotationText(annotation);
    if (!text) continue;
    const at = pieces.findLastIndex((piece) => piece.y < top || (piece.y <= bottom && piece.left <= left));
    const beside = pieces[at];
    const y = beside && beside.y >= top ? beside.y : bottom;
    pieces.splice(at + 1, 0, { text, left, right, y, size: beside?.size ?? 1 });
  }
  page.cleanup();
  return {
    width,
    height,
    lines: buildPdfLines(pieces, areas, page.pageNumber, { legacy }),
    slanted: legacy ? '' : slanted.join('').trim(),
    overlay: overlay && { figures: overlay.figures, strikes: overlay.strikes },
  };
}

/** Returns the text shown by a form field, or by a text box that was laid over the page. */
function getAnnotationText({
  subtype,
  fieldValue,
  exportValue,
  buttonValue,
  contentsObj,
}: PdfAnnotation): string {
  if (subtype === 'FreeText') return contentsObj?.str.trim() ?? '';
  const ticked = exportValue ?? buttonValue;
  if (ticked !== undefined) return fieldValue === ticked ? TICKED : '';
  return [fieldValue ?? []].flat().join(', ').trim();
}
