export const id = 780;
export const ids = [780];
export const modules = {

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

/***/ 65184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ readBlobs)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29510);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87346);


const BATCH = 200;
/** Reads files of a commit from git's own store, with one process for many. */
async function* readBlobs(git, commit, files) {
    if (files.length > 0)
        await prefetch(git, commit, files);
    for (let first = 0; first < files.length; first += BATCH) {
        const batch = files.slice(first, first + BATCH);
        try {
            yield* split(await git(['cat-file', '--batch'], idLines(batch)), batch);
        }
        catch (error) {
            if (!(error instanceof _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .XS))
                throw error;
            for (const { path } of batch)
                yield { path, unread: { cause: 'access', reason: error.message } };
        }
    }
}
/** A partial clone would otherwise fetch each missing file by itself. */
async function prefetch(git, commit, files) {
    if ((await (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .ask */ .kA)(git, ['config', '--bool', 'remote.origin.promisor'])) !== 'true')
        return;
    const list = ['rev-list', '--objects', '--no-walk', '--missing=print', commit, '--'];
    try {
        const absent = new Set((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .records */ .V0)(await git(list), '\n'));
        const wanted = files.filter(({ id }) => absent.has(`?${id}`));
        if (wanted.length === 0)
            return;
        const options = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none'];
        await git(['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, '--stdin', 'origin'], idLines(wanted));
    }
    catch (error) {
        // Reading tries again, and reports each file that cannot be had.
        if (!(error instanceof _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .XS))
            throw error;
    }
}
function idLines(files) {
    return files.map(({ id }) => `${id}\n`).join('');
}
function* split(output, files) {
    let at = 0;
    for (const { path, mode } of files) {
        const start = output.indexOf('\n', at) + 1;
        const [, type, size] = output.toString('latin1', at, start - 1).split(' ');
        const end = start + Number(size ?? 0);
        at = size === undefined ? start : end + 1;
        if (type !== 'blob')
            yield { path, unread: { cause: 'access', reason: 'git does not have its content' } };
        else if (mode === '120000')
            yield { path, unread: _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .SYMBOLIC_LINK */ .e7 };
        else {
            yield end - start > _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE_BYTES */ .gZ
                ? { path, unread: _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH }
                : { path, bytes: output.subarray(start, end) };
        }
    }
}


/***/ }),

/***/ 53203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ openCheckout)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/text/bytes.ts
var bytes = __webpack_require__(1080);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(30047);
;// CONCATENATED MODULE: ./src/repository/attributes.ts




const TYPES = { '120000': 'link', '160000': 'submodule' };
/**
 * What sort of file stands at a path. `mode` is the one that git holds for it, which counts where the disk cannot
 * tell: Windows has no executable bit, and checks a link out as a plain file.
 */
function attributesOnDisk(root, path, mode) {
    const stored = { type: TYPES[mode ?? ''] ?? 'file', executable: mode === '100755' };
    try {
        const stats = (0,external_node_fs_.lstatSync)((0,bytes/* exact */.e0)((0,external_node_path_.join)(root, path)));
        if (stats.isDirectory())
            return { type: 'submodule', executable: false };
        if (stats.isSymbolicLink())
            return { type: 'link', executable: false, target: targetOf(root, path) };
        const told = process.platform === 'win32'
            ? stored
            : { type: 'file', executable: (stats.mode & 0o100) !== 0 };
        return { ...told, size: stats.size };
    }
    catch {
        return stored;
    }
}
function targetOf(root, path) {
    try {
        return (0,disk/* pathWithin */.RY)(root, (0,disk/* followed */.Xd)((0,external_node_path_.join)(root, path)));
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/repository/blobs.ts
var blobs = __webpack_require__(65184);
// EXTERNAL MODULE: ./src/repository/git.ts + 1 modules
var repository_git = __webpack_require__(29510);
// EXTERNAL MODULE: ./src/repository/log.ts
var log = __webpack_require__(56238);
;// CONCATENATED MODULE: ./src/repository/checkout.ts








const IS_WINDOWS = process.platform === 'win32';
/** Fewer files are sooner read by those who want them. */
const MIN_SIFTED = 100;
async function openCheckout(root, git, notices) {
    let gitProblem;
    if (root.gitTop !== undefined) {
        try {
            return await gitCheckout(root.folder, git);
        }
        catch (error) {
            if (!(error instanceof repository_git/* GitError */.XS))
                throw error;
            gitProblem = error.message;
            const message = `The files were checked without their history and tags: ${gitProblem}.`;
            notices.push({ level: 'warning', message });
        }
    }
    const { walk } = await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(227)]).then(__webpack_require__.bind(__webpack_require__, 95227));
    const { paths: found, bareFolders } = walk(root.folder, notices);
    return {
        paths: found.sort(),
        bareFolders,
        gitProblem,
        untracked: [],
        isTracked: () => false,
        attributes: (path) => attributesOnDisk(root.folder, path),
        branch: () => (0,log/* currentBranch */.e)(undefined, root.gitTop),
        sift: sifterOf(root.folder),
        *read(paths, head) {
            for (const path of paths)
                yield (0,disk/* readFromDisk */.m)(root.folder, path, head);
        },
    };
}
async function gitCheckout(folder, git) {
    const [{ tracked, skipped, unwatched }, others, edits] = await Promise.all([
        git(['ls-files', '-z', '-v', '--cached']).then(indexFrom),
        git(['ls-files', '-z', '--others', '--exclude-standard']),
        // Unlike "ls-files --deleted", this sees that a file is gone when a link has taken the place of its folder.
        git(['diff-files', '-z', '--name-status', '--relative', '--ignore-submodules=dirty']),
    ]);
    // A trailing slash marks another repository within this one.
    const untracked = (0,repository_git/* records */.V0)(others, '\0').map((path) => path.replace(/\/$/, ''));
    const deleted = new Set((0,repository_git/* records */.V0)(edits, '\0').filter((_, at, all) => at % 2 === 1 && all[at - 1] === 'D'));
    const isAbsent = (path) => !(0,disk/* isOnDisk */.L7)((0,external_node_path_.join)(folder, path)) || (0,disk/* obstacleTo */.zv)(folder, path) !== undefined;
    for (const path of unwatched.filter(isAbsent))
        deleted.add(path);
    const present = deleted.size > 0 ? tracked.filter((path) => !deleted.has(path)) : tracked;
    // A sparse checkout leaves tracked files off the disk.
    const offDisk = new Set(skipped.filter(isAbsent));
    const stored = offDisk.size > 0 || IS_WINDOWS ? await storedFiles(git) : new Map();
    const known = (0,collections/* lazy */.RZ)(() => new Set(tracked));
    return {
        git,
        paths: untracked.length > 0 ? [...new Set([...present, ...untracked])].sort() : present,
        untracked,
        isAsStaged: edits.length === 0,
        isTracked: (path) => known().has(path),
        attributes: (path) => attributesOnDisk(folder, path, stored.get(path)?.mode),
        branch: () => (0,log/* currentBranch */.e)(git, undefined),
        // What lies behind a link that stands in the place of a folder must not be taken for those files.
        sift: offDisk.size > 0 ? undefined : sifterOf(folder),
        async *read(wanted, head) {
            for (const path of wanted)
                if (!offDisk.has(path))
                    yield (0,disk/* readFromDisk */.m)(folder, path, head);
            const absent = wanted.filter((path) => offDisk.has(path));
            yield* (0,blobs/* readBlobs */.b)(git, 'HEAD', absent.flatMap((path) => stored.get(path) ?? []));
        },
    };
}
/** Windows cannot open a file on condition that it is no link. */
function sifterOf(folder) {
    if (IS_WINDOWS)
        return undefined;
    return async (lots, tell) => lots.reduce((sum, { paths }) => sum + paths.length, 0) < MIN_SIFTED
        ? lots.map(({ paths }) => [...paths])
        : (await __webpack_require__.e(/* import() */ 868).then(__webpack_require__.bind(__webpack_require__, 868))).sift(folder, lots, tell);
}
/**
 * The tracked files in order. Those that are `skipped` need not be on the disk. Of the `unwatched`, which are in conflict
 * or assumed to be unchanged, git does not say whether they are.
 */
function indexFrom(listing) {
    const text = (0,bytes/* nameFrom */.Ov)(listing);
    const [tracked, skipped, unwatched] = [[], [], []];
    for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
        const path = text.slice(at + 2, end);
        if (text[at] !== 'H') {
            // A file in conflict is listed once for each side.
            if (path === tracked.at(-1))
                continue;
            (/s/i.test(text.charAt(at)) ? skipped : unwatched).push(path);
        }
        tracked.push(path);
    }
    // Git orders names by their bytes, which comes to the same below the surrogates.
    return { tracked: /[\ud800-\uffff]/.test(text) ? tracked.sort() : tracked, skipped, unwatched };
}
async function storedFiles(git) {
    return new Map((0,repository_git/* records */.V0)(await git(['ls-files', '-z', '--stage']), '\0').map((record) => {
        const [mode = '', id = ''] = record.split(' ', 2);
        const path = record.slice(record.indexOf('\t') + 1);
        return [path, { path, mode, id }];
    }));
}


/***/ }),

/***/ 30047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ isOnDisk),
/* harmony export */   Nd: () => (/* binding */ diskProblem),
/* harmony export */   PJ: () => (/* binding */ isLink),
/* harmony export */   RY: () => (/* binding */ pathWithin),
/* harmony export */   Tj: () => (/* binding */ writeReportIn),
/* harmony export */   Xd: () => (/* binding */ followed),
/* harmony export */   m: () => (/* binding */ readFromDisk),
/* harmony export */   u5: () => (/* binding */ writeReport),
/* harmony export */   ur: () => (/* binding */ readSettingsFile),
/* harmony export */   wX: () => (/* binding */ namesIn),
/* harmony export */   zv: () => (/* binding */ obstacleTo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1080);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87346);






const CAUSES = {
    EACCES: 'permission was denied',
    EPERM: 'permission was denied',
    ENOENT: 'there is no such file',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a file stands where its folder should be',
    EEXIST: 'a file stands where its folder should be',
    ENOSPC: 'the disk is full',
    EDQUOT: 'your share of the disk is full',
    EFBIG: 'the system allows no file so large',
    EROFS: 'the disk can only be read',
    EBUSY: 'another program is using it',
    ELOOP: 'it is a symbolic link that leads in a circle',
    ENAMETOOLONG: 'the name is too long',
    EMFILE: 'too many files are open',
};
const SHELL_PIPE = /^\/(?:dev\/(?:null|stdin|fd\/\d+)|proc\/self\/fd\/\d+)$/;
/** Reads one file. Links are never followed, so nothing outside the root is read. */
function readFromDisk(root, path, head) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path);
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file));
        if (stats.isSymbolicLink())
            return { path, unread: linkProblem(root, file) };
        if (!stats.isFile())
            return { path, unread: { cause: 'access', reason: 'it is not an ordinary file' } };
        if (head === undefined && stats.size > _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_FILE_BYTES */ .gZ)
            return { path, unread: _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .TOO_LARGE */ .PH };
        const bytes = Buffer.allocUnsafe(Math.min(stats.size, head ?? Infinity));
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file), 'r');
        try {
            return { path, bytes: bytes.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes)) };
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
    }
    catch (error) {
        return { path, unread: { cause: 'access', reason: diskProblem(error) } };
    }
}
/** Reads a config, which may be a link, if it lies within one of `bounds`. Gives its bytes, or why not. */
function readSettingsFile(file, bounds) {
    try {
        const inside = bounds?.some((folder) => pathWithin(followed(folder), followed(file)) !== undefined);
        if (inside === false)
            return 'it lies outside the repository';
        // Reading a named pipe may never end. One that the shell has made for `--config <(…)` has its writer.
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file));
        const ends = stats.isFile() || stats.isDirectory() || SHELL_PIPE.test(file);
        return ends ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file)) : 'it is not an ordinary file';
    }
    catch (error) {
        return diskProblem(error);
    }
}
/** Writes a report, making its folder if need be. */
async function writeReport(file, text) {
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), { recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(file, text);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`${file} could not be written: ${diskProblem(error)}.`);
    }
}
/** Writes a report in a checkout, where a pull request may have laid a link to some other file in its way. */
async function writeReportIn(workspace, path, text) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(workspace, path);
    const parts = pathWithin(workspace, file)?.split('/') ?? [];
    const link = parts.map((_, index) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, ...parts.slice(0, index + 1))).find(isLink);
    if (link) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SetupError */ .w3(`${path} was not written, since ${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(workspace, link)} is a symbolic link.`);
    }
    await writeReport(file, text);
}
/** Why nothing may be written or deleted at a path from the root, as a clause. */
function obstacleTo(root, path, paths = (node_path__WEBPACK_IMPORTED_MODULE_2___default())) {
    const parts = path.split('/');
    // On Windows a colon names a drive, or a hidden stream of another file.
    if (paths.sep === '\\' && path.includes(':'))
        return 'Windows allows no colon in a name';
    if (pathWithin(root, paths.join(root, path), paths) !== path)
        return 'it lies outside the repository';
    // Windows has other spellings of the name.
    if (parts.some((part) => /^(?:\.git|git~1)[. ]*(?::|$)/i.test(part))) {
        return 'it lies among the files of git itself';
    }
    const above = parts.slice(0, -1).map((_, index) => parts.slice(0, index + 1).join('/'));
    const link = above.find((folder) => isLink((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, folder)));
    return link === undefined ? undefined : `${link} is a symbolic link`;
}
/** In order. A folder that is not open to us has none. */
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(folder), 'buffer').map(_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .nameFrom */ .Ov).sort();
    }
    catch {
        return [];
    }
}
/** Whether anything stands at a path, even a link that leads nowhere. */
function isOnDisk(file) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file));
        return true;
    }
    catch {
        return false;
    }
}
function isLink(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file)).isSymbolicLink();
    }
    catch {
        return false;
    }
}
/** A path with every link on the way followed. Throws if it leads nowhere. */
function followed(file) {
    return (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .nameFrom */ .Ov)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(file), 'buffer'));
}
/** A system error in a user's words. */
function diskProblem(error) {
    return CAUSES[error.code ?? ''] ?? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
}
/** The path of `file` from `folder`, with forward slashes; undefined if it lies outside. */
function pathWithin(folder, file, paths = (node_path__WEBPACK_IMPORTED_MODULE_2___default())) {
    const way = paths.relative(folder, file);
    const parts = way.split(paths.sep);
    // On Windows, the way to another drive is absolute.
    return parts[0] === '..' || paths.isAbsolute(way) ? undefined : parts.join('/');
}
function linkProblem(root, file) {
    try {
        if (pathWithin(root, followed(file)) !== undefined)
            return _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .SYMBOLIC_LINK */ .e7;
        return { cause: 'access', reason: 'it is a symbolic link that leads out of the repository' };
    }
    catch {
        return { cause: 'access', reason: 'it is a symbolic link that leads to no file' };
    }
}


/***/ }),

/***/ 29510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XS: () => (/* binding */ GitError),
  kA: () => (/* binding */ ask),
  uM: () => (/* binding */ gitIn),
  fE: () => (/* binding */ isShallow),
  wu: () => (/* binding */ mergeBase),
  PC: () => (/* binding */ mergeBases),
  V0: () => (/* binding */ records),
  WL: () => (/* binding */ resolveCommit)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/text/bytes.ts
var bytes = __webpack_require__(1080);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(30047);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/repository/executable.ts


/**
 * What to start for git, or undefined if it is not installed. Windows would look in the checked repository first,
 * and so would any system whose PATH has "." or an empty entry.
 */
function gitExecutable(search, paths = (external_node_path_default()), exists = external_node_fs_.existsSync) {
    const windows = paths.sep === '\\';
    const folders = search?.split(paths.delimiter) ?? [];
    if (!windows && folders.every((folder) => paths.isAbsolute(folder)))
        return 'git';
    return folders
        .map((folder) => (windows ? folder.replaceAll('"', '') : folder))
        .filter((folder) => paths.isAbsolute(folder))
        .map((folder) => paths.join(folder, windows ? 'git.exe' : 'git'))
        .find(exists);
}

// EXTERNAL MODULE: ./src/repository/repository.ts
var repository = __webpack_require__(87346);
;// CONCATENATED MODULE: ./src/repository/git.ts







class GitError extends repository/* HistoryError */.tx {
}
const NOT_INSTALLED = 'git is not installed';
const TIMEOUT_MS = 5 * 60 * 1000;
/** Each takes three descriptors, of which macOS gives a process 256. */
const MAX_AT_ONCE = 16;
/** After so long, it is worth looking for a named pipe that git would wait on for ever. */
const SUSPICIOUS_MS = 2000;
/** A pull request can lay out a folder like a bare repository, with settings that name programs to run. */
const NO_BARE = [['safe.bareRepository', 'explicit']];
/** Settings travel in the environment, so that a token in them reaches no argument list and no file. */
function gitIn(cwd, settings = []) {
    const env = {
        ...process.env,
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        LC_ALL: 'C',
    };
    // A hook inherits these, and they would make git take a subfolder for the top.
    delete env.GIT_DIR;
    delete env.GIT_WORK_TREE;
    for (const [key, value] of [...NO_BARE, ...settings]) {
        const index = Number(env.GIT_CONFIG_COUNT ?? 0);
        env[`GIT_CONFIG_KEY_${index}`] = key;
        env[`GIT_CONFIG_VALUE_${index}`] = value;
        env.GIT_CONFIG_COUNT = String(index + 1);
    }
    const program = gitExecutable(process.env.PATH);
    const inTurn = (0,collections/* inTurns */.gG)(MAX_AT_ONCE);
    return (args, input = '') => inTurn(() => execute(program, args, input, { cwd, env }));
}
function execute(program, args, input, place) {
    return new Promise((resolve, reject) => {
        if (program === undefined)
            throw new GitError(NOT_INSTALLED);
        if (args.some((each) => each.includes('\0')))
            throw new GitError('a name holds a null character');
        const options = { ...place, encoding: 'buffer', maxBuffer: Infinity, timeout: TIMEOUT_MS };
        const child = (0,external_node_child_process_.execFile)(program, args, options, (error, stdout, stderr) => {
            clearTimeout(watch);
            if (error)
                reject(failure(error, stderr.toString()));
            else
                resolve(stdout);
        });
        const running = () => child.exitCode === null && child.signalCode === null;
        const watch = setTimeout(() => {
            void __webpack_require__.e(/* import() */ 521).then(__webpack_require__.bind(__webpack_require__, 8521)).then(({ releasePipes }) => releasePipes(place.cwd, running));
        }, SUSPICIOUS_MS);
        // If git exits without reading its input, its exit code already tells the story.
        child.stdin?.on('error', () => undefined).end(input);
    });
}
/** One line of git's output, or undefined where git fails. For questions whose answer may be no. */
async function ask(git, args) {
    try {
        return (await git(args)).toString().replace(/\n$/, '');
    }
    catch (error) {
        if (error instanceof GitError)
            return undefined;
        throw error;
    }
}
function resolveCommit(git, ref) {
    return ask(git, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
/** For each commit, the last that it shares with what is checked out, which includes an unfinished merge. */
async function mergeBases(git, commits) {
    const merging = await resolveCommit(git, 'MERGE_HEAD');
    const here = ['HEAD', ...(merging ? [merging] : [])];
    return Promise.all(commits.map((commit) => ask(git, ['merge-base', commit, ...here])));
}
async function mergeBase(git, commit) {
    return (await mergeBases(git, [commit]))[0];
}
async function isShallow(git) {
    return (await ask(git, ['rev-parse', '--is-shallow-repository'])) === 'true';
}
function records(output, separator) {
    return (0,bytes/* nameFrom */.Ov)(output).split(separator).slice(0, -1);
}
function failure(error, stderr) {
    if (error.code === 'ENOENT')
        return new GitError(NOT_INSTALLED);
    // Where git has not answered at all, `ask` must not take that for a no.
    if (error.code === 'EMFILE' || error.code === 'ENFILE' || error.code === 'EAGAIN') {
        return new errors/* SetupError */.w3(`git could not be started: ${(0,disk/* diskProblem */.Nd)(error)}.`);
    }
    return new GitError(complaint(stderr));
}
function complaint(stderr) {
    if (stderr.includes('safe.directory')) {
        return 'the repository belongs to another user. If you trust it, add it to the git setting safe.directory';
    }
    const line = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0];
    // The address of a remote may hold a password.
    return line ? line.replace(/\/\/[^/\s]*@/g, '//') : 'git failed';
}


/***/ }),

/***/ 56238:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ logOf),
/* harmony export */   e: () => (/* binding */ currentBranch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30047);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29510);



const LOG = ['log', '-z', '--no-show-signature', '--encoding=UTF-8'];
const IGNORED_COMMITS = '.git-blame-ignore-revs';
/** `since` is the commit that the change starts from, and `reach` fetches what lies between it and here. */
function logOf(git, since, reach) {
    const entries = async (format, ...range) => (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(git, 'HEAD'))
        ? (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await git([...LOG, `--format=${format}`, ...range, '--']), '\0')
        : [];
    return {
        isShallow: () => (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .isShallow */ .fE)(git),
        async commits(which) {
            // In a shallow clone even the last commit hides its parents, and so whether it is a merge.
            if (since !== undefined)
                await reach?.(since);
            const base = which === 'change' ? since : undefined;
            const range = base === undefined ? [...(which === 'all' ? [] : ['-1']), 'HEAD'] : [`${base}..HEAD`];
            return (await entries('%H%n%B', '--no-merges', ...range)).map(commitOf);
        },
        contributors: async () => new Set((await entries('%aN', 'HEAD')).map((name) => name.toLowerCase())).size,
        lineDates: (path) => lineDates(git, path),
    };
}
function commitOf(entry) {
    const end = entry.indexOf('\n');
    return { id: entry.slice(0, end), message: entry.slice(end + 1).replace(/\r\n?/g, '\n') };
}
async function lineDates(git, path) {
    const top = (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['rev-parse', '--show-toplevel'])) ?? '';
    const listed = 'bytes' in (0,_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .readFromDisk */ .m)(top, IGNORED_COMMITS, 1);
    const ignoring = listed ? ['--ignore-revs-file', (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(top, IGNORED_COMMITS)] : [];
    const output = await git(['blame', '--line-porcelain', '--no-textconv', ...ignoring, '--', path]);
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(output, '\n').flatMap((line) => line.startsWith('author-time ') ? [Number(line.slice('author-time '.length)) * 1000] : []);
}
/** The branch that is checked out. Its name can be had even where git cannot be run. */
async function currentBranch(git, top) {
    const file = !git && top !== undefined ? (0,_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .readFromDisk */ .m)(top, '.git/HEAD') : undefined;
    const head = file && 'bytes' in file ? file.bytes.toString() : git && (await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['symbolic-ref', 'HEAD']));
    return /refs\/heads\/(.+)/.exec(head ?? '')?.[1];
}


/***/ }),

/***/ 47780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   beginOpening: () => (/* binding */ beginOpening)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53203);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29510);
/* harmony import */ var _root_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49842);
// The start of a run. It needs none of the rules, so git can be at work while those are being loaded.




/** Finds the root, and sets git to list its files. Throws a SetupError if a path is wrong. */
async function beginOpening({ cwd = '.', paths: typed = [] }, gitFor = _git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitIn */ .uM) {
    const { root, paths } = (0,_root_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd), typed);
    const notices = [];
    const checkout = (0,_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .openCheckout */ .H)(root, await gitFor(root.folder), notices);
    // It may fail before anyone has come to wait for it.
    checkout.catch(() => undefined);
    return { root, paths, checkout, notices };
}


/***/ }),

/***/ 87346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   e7: () => (/* binding */ SYMBOLIC_LINK),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   tx: () => (/* binding */ HistoryError),
/* harmony export */   ui: () => (/* binding */ isUnfinished),
/* harmony export */   yA: () => (/* binding */ UNFINISHED)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);

/** The most that is read of one file. */
const MAX_FILE_BYTES = _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes;
/** Some part of the past could not be had. The message is a clause that says why. */
class HistoryError extends Error {
}
const TOO_LARGE = {
    cause: 'size',
    reason: `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB`,
};
const SYMBOLIC_LINK = { cause: 'link', reason: 'it is a symbolic link to another file' };
/** How the name of a folder begins in which `--fix` writes files before they take their places. */
const UNFINISHED = '.editionlint-unfinished-';
function isUnfinished(name) {
    return name.startsWith(UNFINISHED) && /^[\da-f]{8}$/.test(name.slice(UNFINISHED.length));
}
/** Whether a path is a given file, or lies in a given folder. The root is "". */
function isWithin(path, place) {
    return place === '' || path === place || path.startsWith(`${place}/`);
}


/***/ }),

/***/ 49842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F4: () => (/* binding */ RULES_FOLDER),
/* harmony export */   Jf: () => (/* binding */ existingPath),
/* harmony export */   KS: () => (/* binding */ isConfigName),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   Z4: () => (/* binding */ isOwnFile),
/* harmony export */   r8: () => (/* binding */ holdsConfig),
/* harmony export */   rS: () => (/* binding */ refuseLinkOut),
/* harmony export */   sd: () => (/* binding */ misnamedConfigs),
/* harmony export */   uj: () => (/* binding */ isYaml),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _readers_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30432);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1080);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30047);






const CONFIG_NAME = /^\.editionlint\.(?:ya?ml|json)$/i;
const RULES_FOLDER = '.editionlint';
const OWN_FILE = /(?:^|\/)\.editionlint(?:\.(?:ya?ml|json)$|\/|$)/i;
const NEAR_MISS = /^\.?editionlint(?:rc|\.config)?(?:\.(?:ya?ml|json|toml|js))(?:\.txt)?$|^\.editionlintrc$/i;
/**
 * The nearest folder with a config, or the one whose config takes that in as nested; else one with a folder of
 * rules; else the top of the git repository, else the folder itself.
 */
function findRoot(start) {
    const folders = [start];
    for (let folder = start; (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
    }
    const top = folders.findIndex((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')));
    const gitTop = folders[top];
    const roots = (top < 0 ? folders : folders.slice(0, top + 1)).map((folder) => ({
        folder,
        gitTop,
        configFiles: configFilesIn(folder),
    }));
    const [nearest, ...above] = roots.filter(({ configFiles }) => configFiles.length > 0);
    return (above.findLast(readsNested) ??
        nearest ??
        roots.findLast(({ folder }) => (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .namesIn */ .wX)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, RULES_FOLDER)).some(isYaml)) ?? {
        folder: gitTop ?? start,
        gitTop,
        configFiles: [],
    });
}
/** Told without the parser of configs, which is not loaded before the root is known. */
function readsNested({ folder, gitTop, configFiles }) {
    return configFiles.some((name) => {
        const bytes = (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .readSettingsFile */ .ur)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), [gitTop ?? folder]);
        const text = (typeof bytes === 'string' ? undefined : (0,_readers_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(bytes)) ?? '';
        try {
            const data = JSON.parse(text);
            return (name === 'package.json' ? data.editionlint : data)?.nested === true;
        }
        catch {
            return (isYaml(name) ? /^["']?nested["']? *: *true\b/m : /^[\s{]*"nested" *: *true\b/m).test(text);
        }
    });
}
/** The absolute path of a file or folder that a user named. A link to a file stays as it is. */
function existingPath(cwd, typed) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, typed);
    if (!(0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnDisk */ .L7)(path)) {
        const meant = typed.replaceAll('\\', '/');
        const advice = (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnDisk */ .L7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, meant)) ? ` Did you mean "${meant}"?` : '';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`There is no file or folder "${typed}".${advice}`);
    }
    const isFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(isFolder ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    return { path: isFolder ? folder : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)), folder };
}
/** An existing path with every link on the way followed. */
function realPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .exact */ .e0)(path)) ? (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .followed */ .Xd)(path) : path;
}
/** Throws if a path seems to lie in a repository, but a link takes its folder, or what else it `leadsTo`, elsewhere. */
function refuseLinkOut(top, path, leadsTo) {
    const within = (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .pathWithin */ .RY)(top, path);
    if (within && (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .pathWithin */ .RY)(top, leadsTo ?? existingPath(top, path).folder) === undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`${within} was not checked: a symbolic link leads it out of the repository.`);
    }
}
/** The root for a run in `cwd` that is narrowed to `typed` paths, and those paths from that root. */
function locate(cwd, typed) {
    const targets = typed.map((each) => existingPath(cwd, each));
    const here = findRoot(existingPath(cwd, cwd).folder);
    for (const each of typed)
        if (here.gitTop !== undefined)
            refuseLinkOut(here.gitTop, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, each));
    const [first] = targets;
    const root = first && (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .pathWithin */ .RY)(here.folder, first.path) === undefined ? findRoot(first.folder) : here;
    const paths = targets.map(({ path }) => {
        const within = (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .pathWithin */ .RY)(root.folder, path);
        if (within === undefined) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`${path} lies outside ${root.folder}. Check it in a run of its own.`);
        }
        return within;
    });
    return { root, paths };
}
/** A word on each file in the root that may have been meant as its config, but is not read. */
function misnamedConfigs({ folder, configFiles }) {
    return (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .namesIn */ .wX)(folder).flatMap((name) => {
        const unread = (level, why) => [
            { level, message: `${name} was not read${why}.` },
        ];
        if (name === RULES_FOLDER && (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .isLink */ .PJ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))) {
            return unread('warning', ': it is a symbolic link');
        }
        if (configFiles.length > 0)
            return [];
        if (NEAR_MISS.test(name))
            return unread('warning', '. The config is called .editionlint.yml');
        const manifest = name === 'package.json' && (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .readFromDisk */ .m)(folder, name, 1);
        return manifest && 'unread' in manifest ? unread('note', `: ${manifest.unread.reason}`) : [];
    });
}
function configFilesIn(folder) {
    const names = (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .namesIn */ .wX)(folder).filter(isConfigName);
    const manifest = (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .readFromDisk */ .m)(folder, 'package.json');
    return 'bytes' in manifest && holdsConfig(manifest.bytes) ? [...names, 'package.json'] : names;
}
function isConfigName(name) {
    return CONFIG_NAME.test(name);
}
/** A config in any folder, or what lies in a folder of rules. */
function isOwnFile(path) {
    return OWN_FILE.test(path);
}
function isYaml(name) {
    return /\.ya?ml$/i.test(name);
}
/** Whether a package.json has our key. */
function holdsConfig(bytes) {
    const manifest = new TextDecoder().decode(bytes);
    try {
        return Object.hasOwn(JSON.parse(manifest), 'editionlint');
    }
    catch {
        return /"editionlint"\s*:\s*\{/.test(manifest);
    }
}


/***/ })

};
