export const id = 868;
export const ids = [868];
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

/***/ 868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sift: () => (/* binding */ sift)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16925);
/* harmony import */ var _sieve_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95022);






/** With fewer, a thread would not earn its start. */
const FILES_PER_THREAD = 10_000;
/** Each costs memory, and soon the disk is what they wait for. */
const MAX_THREADS = 4;
const MAX_ASKED = 64;
/** From the bundle. Its name is no literal, or the bundler would try to copy it. */
const WORKER = ['..', 'worker.js'].join('/');
/** For each lot, the files that its sieves cannot clear, in their order. The number of threads makes no difference. */
async function sift(root, lots, tell) {
    const portions = [];
    let count = 0;
    for (const { paths, sieves } of lots) {
        for (let at = 0; at < paths.length; at += _sieve_js__WEBPACK_IMPORTED_MODULE_5__/* .PORTION */ .y) {
            // One long text reaches another thread far sooner than many short ones.
            portions.push({ first: count + at, paths: paths.slice(at, at + _sieve_js__WEBPACK_IMPORTED_MODULE_5__/* .PORTION */ .y).join('\0'), sieves });
        }
        count += paths.length;
    }
    const next = new Int32Array(new SharedArrayBuffer(4));
    const sifting = { root, portions, next, cleared: new Uint8Array(new SharedArrayBuffer(count)) };
    const helpers = Array.from({ length: threadsFor(count) - 1 }, () => help(sifting));
    let told = 0;
    (0,_sieve_js__WEBPACK_IMPORTED_MODULE_5__/* .sieve */ .j)(sifting, (taken) => {
        const done = portions[taken + 1]?.first ?? count;
        tell?.(done - told);
        told = done;
    });
    await Promise.all(helpers);
    let at = 0;
    return lots.map(({ paths }) => paths.filter(() => sifting.cleared[at++] === 0));
}
async function help(workerData) {
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker(new URL(WORKER, import.meta.url), { workerData, execArgv: [] }), 'exit');
    }
    catch (error) {
        // Where the system refuses a thread, or a program has bundled this one, the other threads do its share.
        const { code = '' } = error;
        if (!/^ERR_WORKER_|MODULE_NOT_FOUND$|^E[MN]FILE$/.test(code))
            throw error;
    }
}
function threadsFor(files) {
    const asked = process.env.EDITIONLINT_THREADS;
    if (!asked) {
        return Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_1__.availableParallelism)(), MAX_THREADS, Math.max(1, Math.floor(files / FILES_PER_THREAD)));
    }
    if (/^[1-9]\d*$/.test(asked) && Number(asked) <= MAX_ASKED)
        return Number(asked);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`EDITIONLINT_THREADS is ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(asked)}. It must be a whole number from 1 to ${MAX_ASKED}.`);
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


/***/ })

};
