export const id = 101;
export const ids = [101];
export const modules = {

/***/ 99373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ againstClock),
/* harmony export */   f: () => (/* binding */ OutOfTime)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52122);


class OutOfTime extends Error {
}
const clock = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .RZ)(() => ({ script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)() }));
/** Stops work that takes too long with an OutOfTime. Nothing else can break into a regular expression. */
function againstClock(seconds, work) {
    const { script, context } = clock();
    try {
        return script.runInContext(Object.assign(context, { work }), { timeout: seconds * 1000 });
    }
    catch (error) {
        throw error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
    }
    finally {
        // It would keep its texts alive.
        context.work = undefined;
    }
}


/***/ }),

/***/ 52122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $j: () => (/* binding */ weaklyMemoised),
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   An: () => (/* binding */ flatMapAtOnce),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   Pm: () => (/* binding */ gathered),
/* harmony export */   QC: () => (/* binding */ memoised),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   Zo: () => (/* binding */ flatMapped),
/* harmony export */   fk: () => (/* binding */ lastAtMost),
/* harmony export */   gG: () => (/* binding */ inTurns),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** Orders texts the same way in every locale. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** The index of the last item whose value is at most `value`, among items in ascending order; or -1. */
function lastAtMost(items, value, valueOf) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (valueOf(items[middle]) <= value)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}
/** The items that are left when each of `others` has taken out one that equals it. */
function without(items, others) {
    const left = new Map();
    for (const item of others)
        left.set(item, (left.get(item) ?? 0) + 1);
    return items.filter((item) => {
        const count = left.get(item) ?? 0;
        left.set(item, count - 1);
        return count <= 0;
    });
}
/** `flatMap` for long lists, on which the built-in one is several times as slow. */
function flatMapped(items, map) {
    const all = [];
    for (const item of items) {
        const out = map(item);
        if (!Array.isArray(out))
            all.push(out);
        else
            for (const each of out)
                all.push(each);
    }
    return all;
}
/** A function that works out its value once for each key. */
function memoised(compute) {
    const values = new Map();
    return (key) => {
        if (!values.has(key))
            values.set(key, compute(key));
        return values.get(key);
    };
}
/** The same for keys that are objects, whose values go when they do. */
function weaklyMemoised(compute) {
    const values = new WeakMap();
    return (key) => {
        if (!values.has(key))
            values.set(key, compute(key));
        return values.get(key);
    };
}
/** A value that is worked out when it is first asked for. */
function lazy(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}
/** `Array.fromAsync`, which Node 20 lacks. */
async function gathered(items) {
    const all = [];
    for await (const item of items)
        all.push(item);
    return all;
}
/** `flatMap` for work that takes time, with so many items under way at once. */
async function flatMapAtOnce(items, atOnce, map) {
    const results = [];
    for (let first = 0; first < items.length; first += atOnce) {
        results.push(...(await Promise.all(items.slice(first, first + atOnce).map(map))));
    }
    return results.flat();
}
/** Starts each piece of work as soon as fewer than so many are under way. */
function inTurns(atOnce) {
    const waiting = [];
    let free = atOnce;
    return async (work) => {
        if (free > 0)
            free--;
        else
            await new Promise((resolve) => waiting.push(resolve));
        try {
            return await work();
        }
        finally {
            const next = waiting.shift();
            if (next)
                next();
            else
                free++;
        }
    };
}


/***/ }),

/***/ 30351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   f: () => (/* binding */ GITHUB_LIMITS)
/* harmony export */ });
/* harmony import */ var _naming_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6338);
// The limits that docs/limits.md states. Each lies far above real use, and below what would exhaust a heap of 512 MB.

const MB = 1024 * 1024;
const LIMITS = {
    fileBytes: 32 * MB,
    textBytes: 12 * MB,
    paragraphs: 150_000,
    marks: 500_000,
    signs: 200_000,
    comparedWords: 500_000,
    paragraphMarks: 10_000,
    values: 500_000,
    tomlTokens: 150_000,
    yamlTokens: 1_000_000,
    yamlDocuments: 10_000,
    aliases: 10_000,
    expandedBytes: 32 * MB,
    depth: 100,
    htmlDepth: 10_000,
    unpackedBytes: 64 * MB,
    wordElements: 500_000,
    pages: 2000,
    pagePieces: 50_000,
    streamBytes: 8 * MB,
    readingSeconds: 30,
    pdfSeconds: 120,
    codeBytes: 4 * MB,
    codeNodes: 1_500_000,
    codeDepth: 10_000,
    regexSeconds: 2,
    matches: 100_000,
    configBytes: 1 * MB,
    allConfigBytes: 4 * MB,
    extendsDepth: 20,
    extendsInAll: 500,
    ..._naming_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .PATTERN_LIMITS */ .U,
    expansions: 256,
    importedPatterns: 10_000,
    conditionTokens: 1000,
};
/** What GitHub takes. Sizes leave a margin for the lines that say what was left out. */
const GITHUB_LIMITS = {
    sarifResults: 25_000,
    sarifGzippedBytes: 10_000_000,
    sarifBytes: 20_000_000,
    ruleDescription: 1024,
    relatedLocations: 100,
    annotations: 10,
    messageLength: 4000,
    summaryBytes: 1_000_000,
    commentBytes: 60_000,
    releaseNotesBytes: 120_000,
    outputBytes: 400_000,
};


/***/ }),

/***/ 30432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   TB: () => (/* binding */ hasUtf8Mark),
/* harmony export */   hN: () => (/* binding */ storable),
/* harmony export */   hg: () => (/* binding */ characters),
/* harmony export */   sR: () => (/* binding */ isDamaged),
/* harmony export */   v8: () => (/* binding */ rewrite),
/* harmony export */   y1: () => (/* binding */ plainLines)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

/** Those that no text has: all but tabs, line and page ends, the escape, and the old end of a file. */
const CONTROLS = /[^\t-\r\x1a\x1b -\uffff]/; // eslint-disable-line no-control-regex
/**
 * The text of a file, however it was saved: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * The result has no byte order mark, only "\n", and plain spaces for the no-break ones that word processors
 * leave. Gives undefined for bytes that are not text.
 */
function decode(bytes) {
    const text = decodeCharacters(bytes);
    return text.includes('\0') ? undefined : plainLines(text).replace(/[\u00a0\u202f]/g, ' ');
}
/** Every character of a file, with its line ends and its byte order mark. Gives undefined for bytes that are not text. */
function characters(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const plain = !buffer.includes(0) && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer);
    const text = plain ? buffer.toString() : decodeCharacters(bytes, true);
    // Not every picture or PDF has a zero byte, and one that is taken for text could be "fixed".
    if (text.startsWith('%PDF-'))
        return undefined;
    if (plain)
        return text;
    // A stray zero byte or two can pass for UTF-16 without a mark, but then no space or line end is found.
    return CONTROLS.test(text) || (buffer.includes(0) && !/^\ufeff|[ \n]|^[ -~]*$/.test(text))
        ? undefined
        : text;
}
/** A text without its byte order mark, and with "\n" for every line end. */
function plainLines(text) {
    const unmarked = text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
    return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}
/** A text as `rewrite` must be given it for this file; undefined unless its encoding surely has every character. */
function storable(text, bytes) {
    if (!/[^\0-\x7f]/.test(text) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || utf16Order(bytes))
        return text;
    // Such runs are UTF-8 with a stray byte somewhere, or an encoding for another script.
    if (/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]{4}/.test(Buffer.from(bytes).toString('latin1'))) {
        return undefined;
    }
    const all = fromWindows(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const codes = Array.from(text, (character) => all.indexOf(character));
    return codes.includes(-1) ? undefined : Buffer.from(codes).toString('latin1');
}
/** Whether `decode` and `rewrite` would not agree on the places in a file, since it is not what its mark says. */
function isDamaged(bytes) {
    return utf16Order(bytes) ? bytes.length % 2 === 1 : hasUtf8Mark(bytes) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
}
function hasUtf8Mark(bytes) {
    return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}
/** Changes a text and saves it as it was saved: what `edit` leaves alone keeps its very bytes. */
function rewrite(bytes, edit) {
    const order = utf16Order(bytes);
    const encoding = order ? 'utf16le' : (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1';
    const ordered = (buffer) => (order === 'utf-16be' ? buffer.swap16() : buffer);
    const text = ordered(Buffer.from(bytes.subarray(0, bytes.length - (order ? bytes.length % 2 : 0)))).toString(encoding);
    const marks = /^\ufeff*/.exec(text)?.[0] ?? '';
    return ordered(Buffer.from(marks + edit(text.slice(marks.length)), encoding));
}
function decodeCharacters(bytes, ignoreBOM = false) {
    const wide = utf16Order(bytes);
    if (wide)
        return new TextDecoder(wide, { ignoreBOM }).decode(bytes);
    try {
        return new TextDecoder('utf-8', { fatal: !hasUtf8Mark(bytes), ignoreBOM }).decode(bytes);
    }
    catch {
        return fromWindows(bytes);
    }
}
function fromWindows(bytes) {
    // Without `stream`, some versions of Node decode this as Latin-1 and lose quotation marks and dashes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf-16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf-16be';
    // With no mark, spaces and punctuation give it away: their high byte is zero.
    const sample = bytes.subarray(0, 512);
    if (!sample.includes(0))
        return undefined;
    const zeros = (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (Math.max(even, odd) < sample.length / 16 || Math.min(even, odd) > sample.length / 64)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}


/***/ }),

/***/ 93000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ fileType),
/* harmony export */   BC: () => (/* binding */ isOffice),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   hx: () => (/* binding */ isProseText),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   y5: () => (/* binding */ isWordLock)
/* harmony export */ });
const GROUPS = [
    ['md markdown mdown mkd', { kind: 'prose', syntax: 'markdown' }],
    ['mdx', { kind: 'prose', syntax: 'mdx' }],
    ['txt text', { kind: 'prose', syntax: 'text' }],
    ['html htm xhtml', { kind: 'prose', syntax: 'html' }],
    ['cform', { kind: 'prose', syntax: 'cform' }],
    ['cftemplate commonform rst adoc asciidoc tex typ', { kind: 'prose', typed: true }],
    ['docx', { kind: 'prose', syntax: 'docx' }],
    ['pdf', { kind: 'prose', syntax: 'pdf' }],
    ['doc odt rtf epub', { kind: 'prose' }],
    ['json jsonc', { kind: 'data', syntax: 'json' }],
    ['yaml yml', { kind: 'data', syntax: 'yaml' }],
    ['toml', { kind: 'data', syntax: 'toml' }],
];
const TYPES = new Map(GROUPS.flatMap(([names, type]) => names.split(' ').map((name) => [name, type])));
const TEMPLATES = new Set([
    'm4',
    'j2',
    'jinja',
    'liquid',
    'njk',
    'hbs',
    'mustache',
    'erb',
    'ejs',
    'tmpl',
    'in',
]);
const OTHER = { kind: 'other' };
const PLAIN = { kind: 'other', syntax: 'text' };
/** What a file holds, by its name. A template such as `terms.html.m4` counts as what it makes. */
function fileType(path) {
    const dot = path.lastIndexOf('.');
    if (dot <= path.lastIndexOf('/'))
        return PLAIN;
    const extension = path.slice(dot + 1).toLowerCase();
    const made = TEMPLATES.has(extension) ? fileType(path.slice(0, dot)) : undefined;
    return TYPES.get(extension) ?? (made?.kind === 'prose' && !isOffice(made.syntax) ? made : OTHER);
}
function isTemplate(path) {
    return TEMPLATES.has(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}
/** Word leaves a small file beside one that is open, named "~$" and the rest of its name. */
function isWordLock(path) {
    return /(?:^|\/)~\$[^/]*$/.test(path);
}
function isOffice(syntax) {
    return syntax === 'docx' || syntax === 'pdf';
}
/** Whether a file is prose that is saved as text, and has a reader. */
function isProseText(path) {
    const { kind, syntax } = fileType(path);
    return kind === 'prose' && syntax !== undefined && !isOffice(syntax);
}
function isMarkdown(path) {
    const { syntax } = fileType(path);
    return syntax === 'markdown' || syntax === 'mdx';
}


/***/ }),

/***/ 95022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ sieve),
/* harmony export */   y: () => (/* binding */ PORTION)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99373);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30351);
/* harmony import */ var _readers_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30432);
/* harmony import */ var _readers_formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93000);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1080);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30816);
// What each thread does to sort out the files that give a rule nothing to say. It may doubt a sound file, which the
// rule then reads for itself, but it must never clear a faulty one.







/** So many files are one thread's turn, with one clock for the user's expressions. */
const PORTION = 250;
const MAX_BYTES = 256 * 1024;
/** These make the two questions needless whether a file is a link or a pipe. */
const FLAGS = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK;
/** Takes portions until none is left. `tell` hears how many have been taken. */
function sieve({ root, portions, next, cleared }, tell) {
    const buffer = Buffer.allocUnsafe(MAX_BYTES);
    for (let turn, portion; (portion = portions[(turn = Atomics.add(next, 0, 1))]); tell?.(turn)) {
        const { first, paths, sieves } = portion;
        const texts = paths.split('\0').map((path) => textOf(`${root}/${path}`, buffer));
        const judge = () => {
            texts.forEach((text, at) => {
                if (text !== undefined && sieves.every((each) => passes(text, each)))
                    cleared[first + at] = 1;
            });
        };
        try {
            (0,_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .againstClock */ ._)(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.regexSeconds, judge);
        }
        catch (error) {
            if (!(error instanceof _clock_js__WEBPACK_IMPORTED_MODULE_1__/* .OutOfTime */ .f || error instanceof RangeError))
                throw error;
            // An expression has run out of time or stack. Its rule will meet the same, and say so.
            Atomics.store(next, 0, portions.length);
        }
    }
}
function passes(text, { forbid, require, lines }) {
    return !forbid.some((each) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .isIn */ .S)(text, each, lines)) && require.every((each) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .isIn */ .S)(text, each, lines));
}
/** Undefined for all but an ordinary text file of modest size. */
function textOf(file, buffer) {
    if ((0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .isOffice */ .BC)((0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .fileType */ .$A)(file).syntax))
        return undefined;
    try {
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .exact */ .e0)(file), FLAGS);
        try {
            // A pipe cannot be read at a position, so nothing is taken from one.
            const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer, 0, MAX_BYTES, 0);
            const text = size < MAX_BYTES ? (0,_readers_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .characters */ .hg)(buffer.subarray(0, size)) : undefined;
            return text && (0,_readers_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .plainLines */ .y1)(text);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 1080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nl: () => (/* binding */ hasStrayBytes),
/* harmony export */   Ov: () => (/* binding */ nameFrom),
/* harmony export */   e0: () => (/* binding */ exact),
/* harmony export */   qE: () => (/* binding */ percentEncoded),
/* harmony export */   qZ: () => (/* binding */ bytesOfName)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
// On Linux a name is any bytes. One that is no part of a UTF-8 character is kept as a lone surrogate from U+DC80
// to U+DCFF, as Python does, so that the name still leads to its file.

const STRAY = /[\udc80-\udcff]/u;
const STRAYS_APART = /([\udc80-\udcff])/u;
/** In Latin-1: a byte that is not ASCII, with as many of the next as would complete its character. */
const SEQUENCES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A name, or a list of them, with no byte lost. */
function nameFrom(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes.toString('latin1').replace(SEQUENCES, (sequence) => {
        const part = Buffer.from(sequence, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part) ? part.toString() : String.fromCharCode(...Array.from(part, (byte) => 0xdc00 + byte));
    });
}
function bytesOfName(name) {
    const parts = name.split(STRAYS_APART);
    return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))));
}
/** Such a name cannot be an argument of another program, since Node passes those as UTF-8. */
function hasStrayBytes(name) {
    return STRAY.test(name);
}
/** A path as `fs` must be given it. */
function exact(path) {
    return hasStrayBytes(path) ? bytesOfName(path) : path;
}
/** Each byte as two hex digits after a percent sign. */
function percentEncoded(name) {
    return bytesOfName(name).toString('hex').toUpperCase().replace(/../g, '%$&');
}


/***/ }),

/***/ 30816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ stretchOf),
/* harmony export */   S: () => (/* binding */ isIn)
/* harmony export */ });
/** Where the first or last lines of a text lie, or else all of it. The last of them keeps its line end. */
function stretchOf(text, { firstLines, lastLines }) {
    let [start, end] = [lastLines ? text.length : 0, firstLines ? 0 : text.length];
    for (let line = 0; line < (firstLines ?? 0) && end < text.length; line++) {
        end = text.indexOf('\n', end) + 1 || text.length;
    }
    for (let line = 0; line < (lastLines ?? 0) && start > 0; line++) {
        start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
    }
    return { start, end };
}
function isIn(text, search, lines) {
    const { start, end } = stretchOf(text, lines);
    return search.test(text.slice(start, end));
}


/***/ }),

/***/ 45101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _repository_sieve_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95022);


function main() {
    (0,_repository_sieve_js__WEBPACK_IMPORTED_MODULE_1__/* .sieve */ .j)(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData);
    return Promise.resolve();
}


/***/ })

};
