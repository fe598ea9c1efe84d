import { getDocument } from 'unpdf/pdfjs';
import { groupBy } from '../../../shared/collections.js';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError, runWithParseTimeout } from '../bounds.js';
import type { ReadOptions } from '../content.js';
import {
  buildTranscript,
  createTextCounter,
  UnreadableError,
  type ParagraphDraft,
  type Transcribed,
} from '../transcript.js';
import { CMapLoader } from './cmaps.js';
import { encloseBoxes, measure } from './geometry.js';
import type { Extras } from './graphics.js';
import { separateMargins } from './margins.js';
import { placeOverlays } from './overlay.js';
import { readPage, type PdfPage } from './page.js';
import { buildPdfParagraphs } from './paragraphs.js';
import { limitStreams } from './streams.js';
import { ignorePdfRejections } from './unhandled-rejections.js';

interface PdfFile {
  pages: PdfPage[];
  /** This is absent if only the text was read, or if some of the rest could not be. */
  extras?: Extras;
}

/** A page without text is taken for a scan if its figures span this much of it. */
const SCAN_AREA = 0.5;

/** Reads the text, and after it the headers, footers and watermarks. */
export async function readPdf(bytes: Uint8Array, options: ReadOptions = {}): Promise<Transcribed> {
  runWithParseTimeout(bytes.length, () => {
    limitStreams(bytes);
  });
  const file = await ignorePdfRejections(() => readFile(bytes, options));
  return runWithParseTimeout(LIMITS.textBytes, () => transcribe(file, options));
}

function transcribe({ pages, extras }: PdfFile, { legacy }: ReadOptions): Transcribed {
  const { body, running } = separateMargins(pages);
  const text = body.map((line) => line.text).join('');
  const garbled = (text.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0) > text.length / 10;
  if (garbled || new Set(body.map(({ page }) => page)).size < pages.length / 2) {
    throw new UnreadableError(
      garbled ? 'its fonts do not say which letters they show' : 'its pages hold no text, as with a scan',
      'export it from the program that it was written in if its text should be checked too',
    );
  }
  placeOverlays(
    body,
    pages.map(({ overlay }) => overlay ?? { figures: [], strikes: [] }),
    extras?.parts ?? [],
  );
  const watermarks = [...groupBy(pages.entries(), ([, { slanted }]) => slanted)].map(
    ([slanted, [first]]) => ({
      text: slanted,
      page: (first?.[0] ?? 0) + 1,
    }),
  );
  const unread =
    describeScans(pages) ?? (legacy || extras ? undefined : 'its pictures and drawings cannot be read');
  return buildTranscript(
    [
      ...buildPdfParagraphs(body),
      ...(extras?.paragraphs ?? []).map((words) => ({ text: words, links: [], marks: [] })),
      ...[...running, ...watermarks].map(({ text: line, page }): ParagraphDraft => ({
        text: line,
        page,
        links: [],
        marks: [],
        zone: 'running',
        area: 'aside',
      })),
    ],
    { unread, ...(unread && extras && { isUnreadHashed: true }) },
  );
}

function describeScans(pages: readonly PdfPage[]): string | undefined {
  const scans = pages.flatMap((page, at) => (mayBeScan(page) ? at + 1 : []));
  if (scans.length === 0) return undefined;
  return `${scans.length > 1 ? `${scans.length} pages hold` : `page ${scans.join()} holds`} no text, as with a scan`;
}

function mayBeScan({ lines, overlay, width, height }: PdfPage): boolean {
  if (lines.length > 0) return false;
  if (!overlay) return true;
  const covered = measure(encloseBoxes(overlay.figures.map(({ box }) => box)));
  return overlay.figures.length > 0 && covered.width * covered.height > SCAN_AREA * width * height;
}

async function readFile(bytes: Uint8Array, { legacy }: ReadOptions): Promise<PdfFile> {
  const deadline = Date.now() + LIMITS.pdfSeconds * 1000;
  // PDF.js takes ownership of the bytes that it is given. With `stopAtErrors`, it does not skip a damaged part.
  const loading = getDocument({
    data: new Uint8Array(bytes),
    verbosity: 0,
    stopAtErrors: true,
    isEvalSupported: false,
    useSystemFonts: true,
    BinaryDataFactory: legacy ? undefined : CMapLoader,
  });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages > LIMITS.pages) throw LimitError.fromAmount(LIMITS.pages, 'pages');
    const countText = createTextCounter();
    const graphics = legacy
      ? undefined
      : await (await import('./graphics.js')).openGraphics(bytes, pdf.numPages);
    const pages: PdfPage[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await readPage(await pdf.getPage(number), { deadline, graphics, legacy });
      for (const { text, links } of page.lines) countText(text, links.length);
      if (page.slanted) countText(page.slanted);
      pages.push(page);
    }
    const extras = graphics?.readExtras();
    for (const words of extras?.paragraphs ?? []) countText(words);
    return { pages, extras };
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
