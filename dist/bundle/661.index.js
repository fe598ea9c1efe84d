export const id = 661;
export const ids = [661];
export const modules = {

/***/ 4275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ inflated)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

/** What was packed with Deflate, or undefined if that is more than `most` bytes. Throws if it is damaged. */
function inflated(packed, most, options) {
    try {
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(packed, { ...options, maxOutputLength: Math.max(1, most) });
    }
    catch (error) {
        if (error.code === 'ERR_BUFFER_TOO_LARGE')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 15661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readPdf: () => (/* binding */ readPdf)
});

// EXTERNAL MODULE: ./node_modules/unpdf/dist/pdfjs.mjs
var pdfjs = __webpack_require__(97765);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/transcript.ts
var transcript = __webpack_require__(62768);
;// CONCATENATED MODULE: ./src/readers/pdf/lines.ts
// A PDF holds pieces of text at places on a page. Those that stand side by side are a line.
/** The pieces are taken in the order in which they were written, which keeps columns and table cells apart. */
function linesOf(pieces, areas, page) {
    const lines = [];
    for (const piece of pieces) {
        let line = lines.at(-1);
        const size = Math.max(piece.size, line?.size ?? 0);
        if (!line || Math.abs(piece.y - line.y) > 0.6 * size || piece.right < line.left) {
            if (piece.text.trim() === '')
                continue;
            line = { ...piece, text: '', page, links: [] };
            lines.push(line);
        }
        if (piece.text.trim() === '') {
            line.text += ' ';
            continue;
        }
        // A small raised number is the mark of a footnote, which is not part of the word before it.
        if (/^\d{1,3}$/.test(piece.text) && piece.size < 0.85 * line.size && piece.y < line.y - 1)
            continue;
        if (piece.left - line.right > 0.2 * size && !line.text.endsWith(' '))
            line.text += ' ';
        for (const area of areas)
            linkWithin(piece, area, line);
        if (piece.text.length > line.text.length)
            Object.assign(line, { size: piece.size, y: piece.y });
        // Word processors draw their bullets from symbol fonts.
        line.text += piece.text.replace(/[\uf020-\uf0ff\u25aa\u25cf\u25e6]/g, '\u2022');
        line.right = Math.max(line.right, piece.right);
    }
    // Some programs draw the bullets of a page after all its text.
    return lines
        .map((line) => ({ ...line, text: line.text.trimEnd() }))
        .filter(({ text }) => text !== '\u2022');
}
/** The words of a piece whose middles lie in an area, going by letters of equal width. */
function linkWithin({ text, left, right, y, size }, area, line) {
    if (y - size / 3 < area.top || y - size / 3 > area.bottom)
        return;
    const words = [...text.matchAll(/\S+/g)].filter(({ 0: word, index }) => {
        const middle = left + ((right - left) * (index + word.length / 2)) / text.length;
        return middle >= area.left && middle <= area.right;
    });
    const [first, last] = [words[0], words.at(-1)];
    if (!first || !last)
        return;
    const offset = line.text.length;
    line.links.push({
        start: offset + first.index,
        end: offset + last.index + last[0].length,
        target: area.target,
    });
}
/** The value that the most weight is given to. */
function commonest(weighted) {
    const totals = new Map();
    for (const [value, weight] of weighted)
        totals.set(value, (totals.get(value) ?? 0) + weight);
    return [...totals].sort((a, b) => b[1] - a[1])[0]?.[0];
}
/** The size of the running text. */
function bodySize(lines) {
    return commonest(lines.map(({ size, text }) => [Math.round(size * 2) / 2, text.length])) ?? 1;
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
;// CONCATENATED MODULE: ./src/readers/pdf/margins.ts
// Headers, footers and page numbers, which a PDF does not tell from its text.


const PAGE_NUMBER = /^[-\u2013\s]*(?:page\s*)?(?:\d{1,4}|[ivx]{1,5})(?:\s*(?:of|\/)\s*\d{1,4})?[-\u2013\s]*$/i;
const PAGE_WORDS = /\bpage[\s|]*\d+(?:\s*(?:of|\/)\s*\d+)?|(?<![\d/])\b\d{1,3}\s*(?:of|\/)\s*\d{1,3}$/gi;
/** Shares of a page's height: where a line may be a header or footer, and where on a single page it is one. */
const BAND = 0.16;
const EDGE = 0.09;
/** Parts the lines of the text from the headers and footers, each of which is given once and without its page number. */
function withoutMargins(pages) {
    const all = pages.flatMap(({ lines }) => lines);
    const size = bodySize(all);
    const running = [];
    const margins = new Set();
    const key = ({ text, y }) => `${Math.round(y / 4)} ${text.replace(/\d+/g, '0')}`;
    const outer = pages.flatMap((page) => outerLines(page, size));
    for (const group of (0,collections/* groupBy */.$z)(outer, ({ line }) => key(line)).values()) {
        const [{ line: first, depth, apart } = {}] = group;
        const lines = group.map(({ line }) => line);
        const texts = new Set(lines.map(withoutPageNumber(lines)));
        const often = lines.length >= (apart ? Math.min(3, pages.length - 1) : Math.max(3, pages.length / 2));
        const repeated = texts.size === 1 && lines.length > 1 && often;
        const small = first && first.size <= size + 0.5;
        const atEdge = apart && pages.length === 1 && all.length > 3 && small && (depth ?? 1) < EDGE;
        const bare = apart &&
            lines.every(({ text }) => PAGE_NUMBER.test(text) && Number(/\d+/.exec(text) ?? 0) <= pages.length);
        if (!first || !(bare === true || repeated || atEdge))
            continue;
        for (const line of lines)
            margins.add(line);
        if (!bare)
            running.push({ ...first, text: [...texts].join(' '), links: [] });
    }
    return { body: all.filter((line) => !margins.has(line)), running };
}
/** The lines near the top and the bottom. Those are `apart` that have an empty line between them and the text. */
function outerLines({ lines, height }, size) {
    const ordered = lines.toSorted((a, b) => a.y - b.y);
    return [ordered, ordered.toReversed()].flatMap((inward, bottom) => {
        const depth = ({ y }) => (bottom ? height - y : y) / height;
        const near = inward.filter((line) => depth(line) < BAND);
        const last = near.findLastIndex(({ y }, at) => Math.abs(y - (inward[at + 1]?.y ?? 0)) > 1.7 * size);
        return near.map((line, at) => ({ line, depth: depth(line), apart: at <= last }));
    });
}
/** For lines that differ in their figures alone: takes out the number that goes up with the pages. */
function withoutPageNumber(lines) {
    const numbers = ({ text }) => text.replace(PAGE_WORDS, '').match(/\d+/g) ?? [];
    const lead = (line, at) => Number(numbers(line)[at]) - line.page;
    return (line) => {
        let at = -1;
        const counts = () => {
            at++;
            return lines.length > 1 && lines.slice(0, 3).every((other) => lead(other, at) === lead(line, at));
        };
        return line.text
            .replace(PAGE_WORDS, '')
            .replace(/\d+/g, (number) => (counts() ? '' : number))
            .trim();
    };
}

;// CONCATENATED MODULE: ./src/readers/pdf/paragraphs.ts

const ITEM = /^(?:\u2022|\(?(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)]\s|\d{1,3}(?:\.\d{1,3})+\.?\s)/i;
const ENDED = /[.:;!?]["'\u201d\u2019)]*$|[;,] (?:and|or)$/;
const MAX_HEADING = 150;
/** Joins lines into paragraphs, by the space between them and the room that they leave. */
function paragraphsOf(lines) {
    const size = bodySize(lines);
    const margin = lines.reduce((widest, { right }) => Math.max(widest, right), 0);
    // Only a line that is full tells how far apart the lines of one paragraph are.
    const steps = lines.flatMap((line, at) => {
        const next = lines[at + 1];
        const wraps = next?.page === line.page && next.y > line.y && !ENDED.test(line.text) && isFull(line, next, margin);
        return wraps ? [[Math.round((10 * (next.y - line.y)) / line.size) / 10, 1]] : [];
    });
    const leading = steps.length > 2 ? (commonest(steps) ?? 0) : 1.3;
    const words = new Set(lines.flatMap(({ text }) => text.toLowerCase().match(/\p{L}+/gu) ?? []));
    const runsOn = (line, next) => {
        if (Math.abs(line.size - next.size) > 0.5)
            return false;
        const [ended, lower] = [ENDED.test(line.text), /^\p{Ll}/u.test(next.text)];
        if (ITEM.test(next.text) && (ended || next.text.startsWith('\u2022')))
            return false;
        if (next.page !== line.page)
            return !ended && (lower || isFull(line, next, margin));
        const step = (next.y - line.y) / line.size;
        if (step < 0)
            return !ended && lower;
        return step < 1.2 * leading && (isFull(line, next, margin) || (lower && !ended));
    };
    const drafts = [];
    for (const [at, line] of lines.entries()) {
        const [previous, draft] = [lines[at - 1], drafts.at(-1)];
        if (previous && draft && runsOn(previous, line))
            carryOn(draft, previous, line, words);
        else {
            const level = line.size > 1.1 * size ? (at === 0 ? 1 : 2) : undefined;
            drafts.push({ text: line.text, links: line.links, marks: [], level, page: line.page });
        }
    }
    return drafts.map((draft) => ({
        ...draft,
        links: joined(draft),
        level: draft.text.length > MAX_HEADING ? undefined : draft.level,
    }));
}
/** Whether the first word of the next line would not have fitted. */
function isFull(line, next, margin) {
    const letters = /^\S*/.exec(next.text)?.[0].length ?? 0;
    return (line.right + ((letters + 1) * 1.25 * (next.right - next.left)) / next.text.length + line.size > margin);
}
/** A hyphen at the end of a line stays, unless the text has the word elsewhere without one. */
function carryOn(draft, previous, { text, links }, words) {
    const tail = previous.text.slice(-200);
    const head = /(\p{L}{1,40})[-\u00ad\u2010]$/u.exec(tail)?.[1];
    const whole = head && `${head}${/^\p{L}*/u.exec(text)?.[0] ?? ''}`.toLowerCase();
    if (whole && (words.has(whole) || tail.endsWith('\u00ad')))
        draft.text = draft.text.slice(0, -1);
    else if (!head && !/(?:https?:|www\.)\S*[/=_-]$|https?:$/.test(tail))
        draft.text += '\n';
    const offset = draft.text.length;
    for (const link of links)
        draft.links.push({ ...link, start: link.start + offset, end: link.end + offset });
    draft.text += text;
}
/** A link that is wrapped, or set in several pieces, has an area for each. */
function joined({ links, text }) {
    const whole = [];
    for (const link of links) {
        const last = whole.at(-1);
        if (last?.target === link.target && text.slice(last.end, link.start).trim() === '')
            last.end = link.end;
        else
            whole.push({ ...link });
    }
    return whole;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/readers/inflate.ts
var inflate = __webpack_require__(4275);
;// CONCATENATED MODULE: ./src/readers/pdf/streams.ts
// PDF.js unpacks a stream whole, however large it grows, so the streams are tried beforehand.




const STREAM = />>\s{0,9}stream[ \t]{0,9}(?:\r\n|\r|\n)/g;
/** Pictures and attachments are never unpacked. */
const PASSED_OVER = /\/Subtype\s*\/Image\b|\/Type\s*\/EmbeddedFile\b/;
/** Fonts, and the file's own tables. */
const NO_DRAWING = /\/(?:Length1|CIDFontType0C|OpenType|XRef|ObjStm|Metadata)\b/;
const DICTIONARY = 2000;
/** Throws a PastLimit if what is packed with Deflate, once or more, comes to too much. */
function limitStreams(bytes) {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = file.toString('latin1');
    let room = limits/* LIMITS */.b.unpackedBytes;
    for (const { 0: opening, index } of text.matchAll(STREAM)) {
        const before = text.slice(Math.max(0, index - DICTIONARY), index);
        const dictionary = before.slice(before.lastIndexOf('obj') + 1);
        if (PASSED_OVER.test(dictionary))
            continue;
        const start = index + opening.length;
        let data = file.subarray(start);
        let size = isPacked(data) ? 0 : text.indexOf('endstream', start) - start;
        while (isPacked(data)) {
            data = unpacked(data, room);
            if (!data || (room -= size = data.length) < 0)
                throw bounds/* PastLimit */.IJ.size('unpacks to', limits/* LIMITS */.b.unpackedBytes);
        }
        // A text in a stream takes many times its size.
        if (size > limits/* LIMITS */.b.streamBytes && !NO_DRAWING.test(dictionary)) {
            throw bounds/* PastLimit */.IJ.size('has a page or drawing of', limits/* LIMITS */.b.streamBytes);
        }
    }
}
/** Whether it begins with the two bytes that zlib puts first. */
function isPacked(data) {
    return data.length > 2 && (data.readUInt8() & 15) === 8 && data.readUInt16BE() % 31 === 0;
}
/** What is damaged is left for PDF.js to judge. */
function unpacked(data, most) {
    try {
        return (0,inflate/* inflated */.k)(data.subarray(2), most, { finishFlush: external_node_zlib_.constants.Z_SYNC_FLUSH });
    }
    catch {
        return Buffer.alloc(0);
    }
}

// EXTERNAL MODULE: external "node:process"
var external_node_process_ = __webpack_require__(1708);
var external_node_process_default = /*#__PURE__*/__webpack_require__.n(external_node_process_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/readers/pdf/strays.ts
 // eslint-disable-line no-restricted-imports

/** The errors of PDF.js share one stack, which begins here. Their class is not exported. */
const ORIGIN = 'BaseExceptionClosure';
let readings = 0;
/**
 * PDF.js fetches pages ahead, and leaves those promises unheeded once it has given up on a damaged file. Node would end
 * the process for that, so its rejections are let pass while `read` runs. The failure itself still comes from `read`.
 */
async function despiteStrays(read) {
    if (readings++ === 0)
        external_node_process_default().on('unhandledRejection', passOver);
    try {
        return await read();
    }
    finally {
        // Node tells of them only when it has nothing else to do.
        await (0,promises_.setImmediate)();
        if (--readings === 0)
            external_node_process_default().off('unhandledRejection', passOver);
    }
}
function passOver(reason) {
    const isStray = reason instanceof Error && reason.stack?.includes(ORIGIN) === true;
    if (!isStray && external_node_process_default().listenerCount('unhandledRejection') === 1)
        throw reason;
}

;// CONCATENATED MODULE: ./src/readers/pdf/pdf.ts









/** Reads the text, and after it the headers and footers. */
async function readPdf(bytes) {
    (0,bounds/* bounded */.Mm)(bytes.length, () => {
        limitStreams(bytes);
    });
    const pages = await despiteStrays(() => readPages(bytes));
    return (0,bounds/* bounded */.Mm)(limits/* LIMITS */.b.textBytes, () => transcribe(pages));
}
function transcribe(pages) {
    const { body, running } = withoutMargins(pages);
    const text = body.map((line) => line.text).join('');
    const garbled = (text.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0) > text.length / 10;
    if (garbled || new Set(body.map(({ page }) => page)).size < pages.length / 2) {
        throw new transcript/* Illegible */.ch(garbled ? 'its fonts do not say which letters they show' : 'its pages hold no text, as with a scan', 'export it from the program that it was written in if its text should be checked too');
    }
    const mute = pages.flatMap(({ lines }, at) => (lines.length === 0 ? at + 1 : []));
    const unread = mute.length > 0
        ? `${mute.length > 1 ? `${mute.length} pages hold` : `page ${mute.join()} holds`} no text, as with a scan`
        : undefined;
    return (0,transcript/* transcriptOf */.QG)([
        ...paragraphsOf(body),
        ...running.map(({ text: line, page }) => ({
            text: line,
            page,
            links: [],
            marks: [],
            zone: 'running',
            area: 'aside',
        })),
    ], { unread });
}
async function readPages(bytes) {
    const deadline = Date.now() + limits/* LIMITS */.b.pdfSeconds * 1000;
    // PDF.js takes over the bytes that it is given. With `stopAtErrors`, it does not pass over a part that is damaged.
    const loading = (0,pdfjs/* getDocument */.YE)({
        data: new Uint8Array(bytes),
        verbosity: 0,
        stopAtErrors: true,
        isEvalSupported: false,
        useSystemFonts: true,
    });
    try {
        const pdf = await loading.promise;
        if (pdf.numPages > limits/* LIMITS */.b.pages)
            throw bounds/* PastLimit */.IJ.amount(limits/* LIMITS */.b.pages, 'pages');
        const weigh = (0,transcript/* textMeter */.fi)();
        const pages = [];
        for (let number = 1; number <= pdf.numPages; number++) {
            const page = await readPage(await pdf.getPage(number), deadline);
            for (const { text, links } of page.lines)
                weigh(text, links.length);
            pages.push(page);
        }
        return pages;
    }
    catch (error) {
        if (error instanceof bounds/* PastLimit */.IJ)
            throw error;
        const locked = error.name === 'PasswordException';
        throw locked ? transcript/* Illegible */.ch.encrypted() : transcript/* Illegible */.ch.damaged('it is damaged, or is no PDF file');
    }
    finally {
        await loading.destroy();
    }
}
/** A page may draw a form many times, and that form another, so its text is taken as it comes. */
async function textOf(page, deadline) {
    const reader = page.streamTextContent().getReader();
    const items = [];
    for (;;) {
        const { value } = await reader.read();
        if (Date.now() > deadline)
            throw bounds/* PastLimit */.IJ.time(limits/* LIMITS */.b.pdfSeconds);
        if (!value)
            return items;
        for (const item of value.items)
            items.push(item);
        if (items.length > limits/* LIMITS */.b.pagePieces) {
            throw bounds/* PastLimit */.IJ.amount(limits/* LIMITS */.b.pagePieces, 'pieces of text on one page');
        }
    }
}
async function readPage(page, deadline) {
    const viewport = page.getViewport({ scale: 1 });
    const point = (x = 0, y = 0) => viewport.convertToViewportPoint(x, y);
    const pieces = (await textOf(page, deadline)).flatMap((item) => {
        if (!('str' in item))
            return [];
        const [a = 0, b = 0, c = 0, d = 0, x, y] = item.transform;
        // Text that lies across the page, such as "DRAFT", is a watermark.
        if (Math.min(Math.abs(a), Math.abs(b)) > 0.1 * Math.hypot(a, b))
            return [];
        const [left, baseline] = point(x, y);
        return [{ text: item.str, left, right: left + item.width, y: baseline, size: Math.hypot(c, d) || 1 }];
    });
    const annotations = (await page.getAnnotations());
    const areas = [];
    for (const annotation of annotations) {
        const { url, rect } = annotation;
        const [[left, bottom], [right, top]] = [point(rect[0], rect[1]), point(rect[2], rect[3])];
        if (url)
            areas.push({ left, right, top, bottom, target: url });
        const text = typedInto(annotation);
        if (!text)
            continue;
        const at = pieces.findLastIndex((piece) => piece.y < top || (piece.y <= bottom && piece.left <= left));
        const beside = pieces[at];
        const y = beside && beside.y >= top ? beside.y : bottom;
        pieces.splice(at + 1, 0, { text, left, right, y, size: beside?.size ?? 1 });
    }
    page.cleanup();
    return { height: viewport.height, lines: linesOf(pieces, areas, page.pageNumber) };
}
/** What a field of a form, or a text box that was laid over the page, shows. */
function typedInto({ subtype, fieldValue, exportValue, buttonValue, contentsObj }) {
    if (subtype === 'FreeText')
        return contentsObj?.str.trim() ?? '';
    const ticked = exportValue ?? buttonValue;
    if (ticked !== undefined)
        return fieldValue === ticked ? '\u2612' : '';
    return [fieldValue ?? []].flat().join(', ').trim();
}


/***/ })

};
