import { getDocument, type PDFPageProxy } from 'unpdf/pdfjs';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError, runWithParseTimeout } from '../bounds.js';
import {
  buildTranscript,
  createTextCounter,
  UnreadableError,
  type ParagraphDraft,
  type Transcribed,
} from '../transcript.js';
import { buildPdfLines, type LinkArea, type PdfTextPiece } from './lines.js';
import { separateMargins, type Page } from './margins.js';
import { buildPdfParagraphs } from './paragraphs.js';
import { limitStreams } from './streams.js';
import { ignorePdfRejections } from './unhandled-rejections.js';

type TextItems = Awaited<ReturnType<PDFPageProxy['getTextContent']>>['items'];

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

/** Reads the text, and after it the headers and footers. */
export async function readPdf(bytes: Uint8Array): Promise<Transcribed> {
  runWithParseTimeout(bytes.length, () => {
    limitStreams(bytes);
  });
  const pages = await ignorePdfRejections(() => readPages(bytes));
  return runWithParseTimeout(LIMITS.textBytes, () => transcribe(pages));
}

function transcribe(pages: readonly Page[]): Transcribed {
  const { body, running } = separateMargins(pages);
  const text = body.map((line) => line.text).join('');
  const garbled = (text.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0) > text.length / 10;
  if (garbled || new Set(body.map(({ page }) => page)).size < pages.length / 2) {
    throw new UnreadableError(
      garbled ? 'its fonts do not say which letters they show' : 'its pages hold no text, as with a scan',
      'export it from the program that it was written in if its text should be checked too',
    );
  }
  const emptyPages = pages.flatMap(({ lines }, at) => (lines.length === 0 ? at + 1 : []));
  const unread =
    emptyPages.length > 0
      ? `${emptyPages.length > 1 ? `${emptyPages.length} pages hold` : `page ${emptyPages.join()} holds`} no text, as with a scan`
      : undefined;
  return buildTranscript(
    [
      ...buildPdfParagraphs(body),
      ...running.map(({ text: line, page }): ParagraphDraft => ({
        text: line,
        page,
        links: [],
        marks: [],
        zone: 'running',
        area: 'aside',
      })),
    ],
    { unread },
  );
}

async function readPages(bytes: Uint8Array): Promise<Page[]> {
  const deadline = Date.now() + LIMITS.pdfSeconds * 1000;
  // PDF.js takes ownership of the bytes that it is given. With `stopAtErrors`, it does not skip a damaged part.
  const loading = getDocument({
    data: new Uint8Array(bytes),
    verbosity: 0,
    stopAtErrors: true,
    isEvalSupported: false,
    useSystemFonts: true,
  });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages > LIMITS.pages) throw LimitError.fromAmount(LIMITS.pages, 'pages');
    const countText = createTextCounter();
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await readPage(await pdf.getPage(number), deadline);
      for (const { text, links } of page.lines) countText(text, links.length);
      pages.push(page);
    }
    return pages;
  } catch (error) {
    if (error instanceof LimitError) throw error;
    const locked = (error as Error).name === 'PasswordException';
    throw locked
      ? UnreadableError.fromEncryption()
      : UnreadableError.fromDamage('it is damaged, or is no PDF file');
  } finally {
    await loading.destroy();
  }
}

/** Reads the text items of a page as a stream, since a page may draw a form many times, and that form another. */
async function readTextItems(page: PDFPageProxy, deadline: number): Promise<TextItems> {
  const reader = (page.streamTextContent() as ReadableStream<{ items: TextItems }>).getReader();
  const items: TextItems = [];
  for (;;) {
    const { value } = await reader.read();
    if (Date.now() > deadline) throw LimitError.fromTime(LIMITS.pdfSeconds);
    if (!value) return items;
    for (const item of value.items) items.push(item);
    if (items.length > LIMITS.pagePieces) {
      throw LimitError.fromAmount(LIMITS.pagePieces, 'pieces of text on one page');
    }
  }
}

async function readPage(page: PDFPageProxy, deadline: number): Promise<Page> {
  const viewport = page.getViewport({ scale: 1 });
  const point = (x = 0, y = 0): [number, number] => viewport.convertToViewportPoint(x, y) as [number, number];

  const pieces = (await readTextItems(page, deadline)).flatMap((item): PdfTextPiece[] => {
    if (!('str' in item)) return [];
    const [a = 0, b = 0, c = 0, d = 0, x, y] = item.transform as number[];
    // Text that lies across the page, such as "DRAFT", is a watermark.
    if (Math.min(Math.abs(a), Math.abs(b)) > 0.1 * Math.hypot(a, b)) return [];
    const [left, baseline] = point(x, y);
    return [{ text: item.str, left, right: left + item.width, y: baseline, size: Math.hypot(c, d) || 1 }];
  });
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
  return { height: viewport.height, lines: buildPdfLines(pieces, areas, page.pageNumber) };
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
  if (ticked !== undefined) return fieldValue === ticked ? '\u2612' : '';
  return [fieldValue ?? []].flat().join(', ').trim();
}
