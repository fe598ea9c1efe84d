export const id = 760;
export const ids = [760];
export const modules = {

/***/ 2122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   fk: () => (/* binding */ lastAtMost),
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


/***/ }),

/***/ 7849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(432);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(47);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/naming/pattern.ts
var pattern = __webpack_require__(5110);
// EXTERNAL MODULE: ./src/config/patterns.ts
var patterns = __webpack_require__(1563);
;// CONCATENATED MODULE: ./src/config/config.ts


/** Merges layers of settings, the later over the earlier. With none, the recommended rules are on. */
function resolveConfig(layers, known) {
    const recommended = layers.length === 0 || layers.some((layer) => layer.extends.includes('recommended'));
    return {
        known,
        ignores: (0,pattern/* compilePathList */.x6)(['**/node_modules', ...layers.flatMap((layer) => layer.ignore)]),
        documents: layers
            .toReversed()
            .flatMap((layer) => layer.documents)
            .map(({ files, tag, notation, published }) => ({
            files: files.map(patterns/* documentPattern */.S),
            tag: tag === undefined ? undefined : (0,patterns/* documentPattern */.S)(tag),
            notation,
            published,
        })),
        rules: known.flatMap((rule) => {
            const settings = layers.flatMap((layer) => layer.rules[rule.id] ?? []);
            const fallback = recommended || settings.length > 0 ? rule.level : 'off';
            const level = settings.findLast((setting) => setting.level)?.level ?? fallback;
            const paths = settings.findLast((setting) => setting.paths)?.paths;
            return level === 'off' ? [] : [{ rule, level, appliesTo: paths ? (0,pattern/* compilePathList */.x6)(paths) : () => true }];
        }),
    };
}

;// CONCATENATED MODULE: ./src/config/load.ts






/** Loads the config that the user named, or else the root's own; `false` asks for none at all. */
async function loadConfig(root, { cwd, config }, rules) {
    const file = typeof config === 'string' ? (0,external_node_path_.resolve)(cwd, config) : config;
    const chosen = file ?? configOf(root);
    if (chosen === false)
        return resolveConfig([], rules);
    const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(934), __webpack_require__.e(401)]).then(__webpack_require__.bind(__webpack_require__, 7401));
    const ids = rules.map(({ id }) => id);
    const nameOf = (path) => (0,disk/* pathWithin */.RY)(root.folder, path) ?? path;
    // A file that a fork's pull request controls must not be able to pull in others from the machine.
    const bounds = [root.gitTop ?? root.folder, (0,external_node_path_.dirname)(chosen)];
    const layersOf = (path, chain, referrer) => {
        const name = nameOf(path);
        if (chain.includes(path)) {
            throw new errors/* SetupError */.w3(`${referrer}These files extend each other: ${[...chain, path].map(nameOf).join(' → ')}.`);
        }
        const read = (0,disk/* readSettingsFile */.ur)(path, path === file ? undefined : bounds);
        const source = typeof read === 'string' ? undefined : (0,decode/* decode */.D)(read);
        if (source === undefined) {
            const reason = typeof read === 'string' ? read : 'it is not text';
            throw new errors/* SetupError */.w3(`${referrer}The config ${name} could not be read: ${reason}.`);
        }
        const { settings, where } = parseConfig(name, source, ids);
        const inherited = settings.extends.flatMap((entry, index) => {
            if (entry === 'recommended')
                return [];
            const place = `${where(['extends', index])}: `;
            if (/^\.|\.(?:ya?ml|json)$/.test(entry) && !entry.includes('://')) {
                return layersOf((0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), entry), [...chain, path], place);
            }
            throw new errors/* SetupError */.w3(`${place}${(0,phrases/* quote */.hD)(entry)} is neither the preset "recommended" nor a local file.`);
        });
        return [...inherited, settings];
    };
    return resolveConfig(layersOf(chosen, [], ''), rules);
}
function configOf({ folder, configFiles }) {
    const [name, rival] = configFiles;
    if (rival)
        throw new errors/* SetupError */.w3(`There is more than one config: ${(0,phrases/* list */.p_)(configFiles)}. Keep one of them.`);
    return name !== undefined && (0,external_node_path_.join)(folder, name);
}


/***/ }),

/***/ 1563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ documentPattern)
/* harmony export */ });
/* harmony import */ var _naming_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5110);

/** Wide enough for malformed editions too, so that they are reported rather than passed over. */
const EDITION_FIELD = String.raw `[vV]?\d+(?:(?:[.,][\dO]+)+(?:-(?:\d+|(?:rc|pre|alpha|beta|draft|dev)(?:[\-.]?\d+)?))?|[\dA-Za-z]*(?:[\-_. ]\d+[ucd])*)`;
const FIELD_TYPES = new Map([['edition', EDITION_FIELD]]);
/** Compiles a pattern of files or tags, in which `{edition}` is an edition. */
function documentPattern(source) {
    return (0,_naming_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePattern */ .Eb)(source.replace(/\/$/, '/**'), FIELD_TYPES);
}


/***/ }),

/***/ 2992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y7: () => (/* binding */ isOldPublished),
/* harmony export */   a9: () => (/* binding */ newEditions),
/* harmony export */   hG: () => (/* binding */ successor)
/* harmony export */ });
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(710);

/** The edition that has taken the place of another: the latest final one, or for a draft a later draft. */
function successor(document, edition) {
    const later = document.editions.filter((each) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(each, edition) > 0);
    return later.findLast(({ draft }) => !draft) ?? (edition.draft ? later.at(-1) : undefined);
}
/** Whether a copy is published, superseded and untouched, so that nobody may mend it any more. */
function isOldPublished(document, copy, { changeOf }) {
    const { edition, working, path } = copy;
    if (!edition || edition.draft || working || changeOf(path) || !successor(document, edition))
        return false;
    return document.published === 'merged' || document.tags.some((tag) => (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .same */ .YY)(tag.edition, edition));
}
/** The editions that the change brings. */
function newEditions({ documents, changeOf }) {
    return documents.flatMap((document) => {
        const { copies, former, editions } = document;
        const before = [...former, ...copies.filter(({ path }) => !changeOf(path))].map(({ edition }) => edition);
        const unknown = new Set(former.filter(({ working, read }) => working && !read).map(({ path }) => path));
        const brought = (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .distinct */ .dM)(copies.filter(({ path }) => !unknown.has(path)).map(({ edition }) => edition));
        return brought
            .filter((edition) => !(0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .isAmong */ .FB)(edition, before))
            .map((edition) => {
            const previous = (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .distinct */ .dM)([...editions, ...before]).findLast((each) => !each.draft && (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(each, edition) < 0);
            return { document, edition, previous, review: previous ? (0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .review */ .NQ)(previous, edition) : 'everything' };
        });
    });
}


/***/ }),

/***/ 760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCommand: () => (/* reexport */ checkCommand),
  explainCommand: () => (/* reexport */ explainCommand),
  listCommand: () => (/* reexport */ listCommand),
  loadAction: () => (/* binding */ loadAction),
  rulesCommand: () => (/* reexport */ rulesCommand),
  run: () => (/* reexport */ run/* run */.e)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/report/github.ts
var github = __webpack_require__(7611);
// EXTERNAL MODULE: ./src/report/human.ts + 5 modules
var human = __webpack_require__(5232);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(8572);
;// CONCATENATED MODULE: ./src/report/json.ts

function formatJson({ result }) {
    return (0,printable/* printableJson */.et)(result);
}

// EXTERNAL MODULE: ./src/report/sarif.ts + 1 modules
var sarif = __webpack_require__(4106);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(47);
// EXTERNAL MODULE: ./src/run.ts + 37 modules
var run = __webpack_require__(6913);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/commands/terminal.ts
var commands_terminal = __webpack_require__(9808);
;// CONCATENATED MODULE: ./src/commands/check.ts











async function checkCommand(paths, flags, terminal) {
    const { base, all, config, format, output, failOn, maxWarnings = Infinity, quiet } = flags;
    const report = await (0,run/* run */.e)({ cwd: terminal.cwd, paths, base, all, config });
    const { result } = report;
    (0,commands_terminal/* showNotices */.x)(result.notices, terminal);
    const findings = result.findings.filter(({ level }) => !quiet || level === 'error');
    const text = render({ ...report, result: { ...result, findings } }, flags, terminal);
    if (output === undefined)
        terminal.out(text);
    else
        await (0,disk/* writeReport */.u5)((0,external_node_path_.resolve)(terminal.cwd, output), text);
    if (format !== 'human' || output !== undefined)
        terminal.err(`${(0,verdict/* tally */.N4)(result)}\n`);
    const tooMany = result.counts.warnings > maxWarnings;
    if (tooMany) {
        terminal.err(`That is more than the ${(0,phrases/* count */.U9)(maxWarnings, 'warning')} that --max-warnings allows.\n`);
    }
    return tooMany || (0,verdict/* fails */.c6)(result, failOn) ? errors/* EXIT */.dc.findings : errors/* EXIT */.dc.passed;
}
function render(report, { format, color, output }, terminal) {
    if (format !== 'human') {
        return { json: formatJson, github: github/* formatGithub */.vX, sarif: sarif/* formatSarif */.z }[format](report);
    }
    const showPath = (path) => (0,external_node_path_.relative)(terminal.cwd, (0,external_node_path_.join)(report.root, path)).split(external_node_path_.sep).join('/');
    const colour = color ?? (terminal.colour && output === undefined);
    return `${(0,human/* formatHuman */.L)(report, { colour, showPath })}${(0,verdict/* tally */.N4)(report.result)}\n`;
}

// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/rules/index.ts + 7 modules
var src_rules = __webpack_require__(136);
;// CONCATENATED MODULE: ./src/commands/explain.ts




function explainCommand(id, { out }) {
    const rule = src_rules/* RULES */.y.find((each) => each.id === id);
    if (!rule) {
        throw new errors/* SetupError */.w3(`There is no rule called ${(0,phrases/* quote */.hD)(id)}. ${(0,phrases/* suggest */.ZA)(id, src_rules/* RULES */.y.map((each) => each.id))}`);
    }
    const paragraphs = [
        `${id} (${rule.level} by default)`,
        wrap(rule.summary),
        wrap(rule.description),
        wrap(`What to do: ${rule.remedy}`),
        wrap('If a file is not numbered in editions at all, list it under "ignore:" in .editionlint.yml.'),
        `To switch the rule off in one file: <!-- editionlint-disable ${id} -->\nExamples: ${(0,about/* rulePage */.gd)(id)}`,
    ];
    out(`${paragraphs.join('\n\n')}\n`);
    return errors/* EXIT */.dc.passed;
}
function wrap(text) {
    return text.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();
}

;// CONCATENATED MODULE: ./src/commands/list.ts





async function listCommand(paths, { config, format }, terminal) {
    const { result } = await (0,run/* run */.e)({ cwd: terminal.cwd, paths, config });
    (0,commands_terminal/* showNotices */.x)(result.notices, terminal);
    terminal.out(format === 'json'
        ? (0,printable/* printableJson */.et)(result.documents)
        : `${result.documents.map(describe).join('')}${(0,verdict/* inventory */.pf)(result)}\n`);
    return errors/* EXIT */.dc.passed;
}
function describe({ name, evidence, tags, copies }) {
    const rows = copies.map(({ path, edition, working, read, placeholder, declarations }) => {
        const places = [...new Set(declarations.map(({ place }) => place))].join(', ');
        const remarks = [
            places && `declared in: ${places}`,
            working && 'working file',
            placeholder && `says "${placeholder}"`,
            !read && 'checked by name only',
        ];
        return [edition ?? '-', path, remarks.filter(Boolean).join('; ')];
    });
    const heading = (0,printable/* printable */.g$)(`${name === '.' ? '(top folder)' : name}: ${evidence}`);
    return `${heading}\n${(0,commands_terminal/* table */.t)(rows, '  ')}${tags.length > 0 ? `  ${(0,printable/* printable */.g$)(`tags: ${tags.join(', ')}`)}\n` : ''}\n`;
}

// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(7849);
// EXTERNAL MODULE: ./src/repository/root.ts
var root = __webpack_require__(9842);
;// CONCATENATED MODULE: ./src/commands/rules.ts






/** Lists the rules with the levels that they have here. */
async function rulesCommand({ config, format }, { cwd, out }) {
    const { rules: active } = await (0,load/* loadConfig */.Z)((0,root/* locate */.x5)(cwd, []).root, { cwd, config }, src_rules/* RULES */.y);
    const rules = src_rules/* RULES */.y.map((rule) => ({
        id: rule.id,
        level: active.find((each) => each.rule === rule)?.level ?? 'off',
        summary: rule.summary,
    }));
    out(format === 'json'
        ? (0,printable/* printableJson */.et)(rules)
        : (0,commands_terminal/* table */.t)(rules.map(({ id, level, summary }) => [id, level, summary])));
    return errors/* EXIT */.dc.passed;
}

;// CONCATENATED MODULE: ./src/engine.ts
// All that needs the rules. It loads as one piece and only on demand, so that `parse` stays quick.





/** Loaded from here, the Action shares this piece of the bundle instead of getting a copy of it. */
const loadAction = () => Promise.all(/* import() */[__webpack_require__.e(143), __webpack_require__.e(805)]).then(__webpack_require__.bind(__webpack_require__, 4805));


/***/ }),

/***/ 5110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ compilePattern),
/* harmony export */   JM: () => (/* binding */ PatternError),
/* harmony export */   x6: () => (/* binding */ compilePathList)
/* harmony export */ });
class PatternError extends Error {
}
const PIECE = /\\.|(?<=^|\/)\*\*(?:\/|$)|\*+|\{[^{},]*\}|\[[^\]/]+\]|[^]/gu;
/**
 * Compiles a glob with fields. A field whose name is that of a type, such as `{edition}`, has that type.
 * Throws a PatternError that says what is wrong with it.
 */
function compilePattern(source, types = new Map()) {
    const glob = source.normalize().replace(/^\.?\//, '');
    if (glob === '')
        throw new PatternError('it is empty');
    if (/(?:^|\/)\.\.\//.test(glob))
        throw new PatternError('it leads out of the folder with ".."');
    if (/\\[\p{L}\d]/u.test(glob))
        throw new PatternError('folders are separated by "/", not by a backslash');
    const fields = [];
    let depth = 0;
    const body = glob.replace(PIECE, (piece) => {
        if (/^\{.*\}$/s.test(piece))
            return fieldSource(piece.slice(1, -1), fields, types);
        if (piece === '{')
            depth++;
        if (piece === '}' && --depth < 0)
            throw new PatternError('it has a "}" without a "{"');
        return piece === ',' && depth > 0 ? '|' : globSource(piece);
    });
    if (depth > 0)
        throw new PatternError('it has a "{" without a "}"');
    const expression = compile(`^(?:${body})$`);
    return {
        source,
        fields,
        literalStart: /^[^*?[{\\]*/.exec(glob)?.[0] ?? '',
        match(name) {
            const found = expression.exec(name.normalize());
            return found ? { ...found.groups } : undefined;
        },
        offsetOf(field, name) {
            const composed = name.normalize();
            const [start = 0] = new RegExp(expression, 'dsu').exec(composed)?.indices?.groups?.[field] ?? [];
            return composed === name ? start : composed.slice(0, start).normalize('NFD').length;
        },
    };
}
/**
 * Compiles a list of patterns into a test of paths. A pattern that matches a folder matches all within it,
 * one that starts with "!" takes paths out again, and the last to match decides.
 */
function compilePathList(sources) {
    const entries = sources.map((source) => {
        const glob = source.replace(/^!/, '').replace(/\/$/, '');
        return {
            includes: !source.startsWith('!'),
            patterns: [glob, `${glob}/**`].map((each) => compilePattern(each)),
        };
    });
    const otherwise = entries.length > 0 && entries.every(({ includes }) => !includes);
    return (path) => entries.findLast(({ patterns }) => patterns.some((pattern) => pattern.match(path)))?.includes ??
        otherwise;
}
function fieldSource(field, fields, types) {
    const [, name, type] = /^([a-z]\w*)(?::(.+))?$/i.exec(field) ?? [];
    if (!name) {
        throw new PatternError(`{${field}} is neither a field such as {name} nor a choice such as {md,pdf}`);
    }
    if (fields.includes(name))
        return `\\k<${name}>`;
    if (type && !types.has(type))
        throw new PatternError(`there is no type of field called "${type}"`);
    fields.push(name);
    return `(?<${name}>${types.get(type ?? name) ?? '[^/]+?'})`;
}
function globSource(piece) {
    if (piece === '**/')
        return '(?:[^/]+/)*';
    if (piece === '**')
        return '.*';
    if (piece.startsWith('*'))
        return '[^/]*';
    if (piece === '?')
        return '[^/]';
    if (piece === '{')
        return '(?:';
    if (piece === '}')
        return ')';
    if (/^\[.+\]$/s.test(piece))
        return `(?!/)${piece.replace(/^\[!/, '[^')}`;
    return piece.replace(/^\\(?=.)/s, '').replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
}
function compile(source) {
    try {
        return new RegExp(source, 'su');
    }
    catch {
        throw new PatternError('a range in square brackets is not valid');
    }
}


/***/ }),

/***/ 432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode)
/* harmony export */ });
/**
 * The text of a file, however it was saved: UTF-8, UTF-16 or Windows-1252, with any line ends.
 * The result has no byte order mark, only "\n", and plain spaces for the no-break ones that word processors
 * leave. Gives undefined for bytes that are not text.
 */
function decode(bytes) {
    const text = decodeCharacters(bytes);
    return text.includes('\0')
        ? undefined
        : text
            .replace(/^\ufeff+/, '')
            .replace(/\r\n?/g, '\n')
            .replace(/[\u00a0\u202f]/g, ' ');
}
function decodeCharacters(bytes) {
    const wide = utf16Order(bytes);
    if (wide)
        return new TextDecoder(wide).decode(bytes);
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    try {
        return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
    }
    catch {
        // Without `stream`, some versions of Node decode this as Latin-1 and lose quotation marks and dashes.
        return new TextDecoder('windows-1252').decode(bytes, { stream: true });
    }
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

/***/ 1892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   E2: () => (/* binding */ passageOf),
/* harmony export */   eg: () => (/* binding */ sourceSpan),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gk: () => (/* binding */ emptyPassage),
/* harmony export */   xm: () => (/* binding */ valueIn)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2122);

function emptyPassage() {
    return { text: '', pieces: [] };
}
function passageOf(text, source) {
    return { text, pieces: [{ index: 0, source }] };
}
function append(passage, text, source) {
    if (text === '')
        return;
    passage.pieces.push({ index: passage.text.length, source });
    passage.text += text;
}
/** A value whose source may have quotation marks or escapes around and within it. */
function valueIn(source, span, value) {
    const at = source.slice(span.start, span.end).indexOf(value);
    return passageOf(value, at < 0 ? span : { start: span.start + at, end: span.start + at + value.length });
}
/** Where in the source a stretch of a passage stood. */
function sourceSpan({ text, pieces }, { start, end }) {
    const offset = (character, edge) => {
        const at = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtMost */ .fk)(pieces, character, ({ index }) => index);
        const piece = pieces[at];
        if (!piece)
            return 0;
        const { index, source } = piece;
        const verbatim = (pieces[at + 1]?.index ?? text.length) - index === source.end - source.start;
        return verbatim ? source.start + character - index + Number(edge === 'end') : source[edge];
    };
    return { start: offset(start, 'start'), end: offset(Math.max(start, end - 1), 'end') };
}
function overlaps(a, b) {
    return a.start < b.end && b.start < a.end;
}
/** Turns offsets in a source into lines and columns. */
function locator(source) {
    const starts = [0];
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1))
        starts.push(at + 1);
    const position = (offset) => {
        const index = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lastAtMost */ .fk)(starts, offset, Number);
        return [index + 1, offset - (starts[index] ?? 0) + 1];
    };
    return ({ start, end }) => {
        const [line, column] = position(start);
        const [endLine, endColumn] = position(end);
        return { line, column, endLine, endColumn };
    };
}


/***/ }),

/***/ 7611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ toAnnotation),
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   vX: () => (/* binding */ formatGithub)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2018);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6925);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8572);



const COMMANDS = {
    error: 'error',
    warning: 'warning',
    note: 'notice',
};
const MAX_MESSAGE = 4000;
function toAnnotation(finding, prefix) {
    const { level, rule, message, help, location } = finding;
    const { path, region } = location;
    const others = (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .relatedFiles */ .ZZ)(finding).map((other) => `See ${prefix}${(0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .formatLocation */ .j$)(other.location)} (${other.message}).`);
    // GitHub drops columns when an annotation spans lines, and counts the end column in.
    const columns = region?.line === region?.endLine && region
        ? { startColumn: region.column, endColumn: Math.max(region.column, region.endColumn - 1) }
        : {};
    return {
        command: COMMANDS[level],
        message: [message, `${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(help)}.`, ...others].map(_text_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$).join('\n').slice(0, MAX_MESSAGE),
        properties: {
            title: rule,
            file: (0,_text_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutControls */ .DJ)(prefix + path),
            startLine: region?.line ?? 1,
            endLine: region?.endLine,
            ...columns,
        },
    };
}
/** Workflow commands, the most severe first, since GitHub shows only the first ten of a level. */
function formatGithub({ result, prefix }) {
    return (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .bySeverity */ .Np)(result.findings)
        .map((finding) => {
        const { command, message, properties } = toAnnotation(finding, prefix);
        const { title, file, startLine: line, endLine, startColumn: col, endColumn } = properties;
        const pairs = Object.entries({ title, file, line, endLine, col, endColumn })
            .filter(([, value]) => value !== undefined)
            .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
        return `::${command} ${pairs.join(',')}::${message.replace(/[%\n]/g, encodeURIComponent)}\n`;
    })
        .join('');
}


/***/ }),

/***/ 5232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ formatHuman)
});

// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(2018);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(432);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(8572);
;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup-data.js
// Generated by scripts/build.js

const ambiguousMinimalCodePoint = 161;
const ambiguousMaximumCodePoint = 1114109;
const ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];

const fullwidthMinimalCodePoint = 12288;
const fullwidthMaximumCodePoint = 65510;
const fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];

const lookup_data_halfwidthMinimalCodePoint = 8361;
const lookup_data_halfwidthMaximumCodePoint = 65518;
const lookup_data_halfwidthRanges = (/* unused pure expression or super */ null && ([8361, 8361, 65377, 65470, 65474, 65479, 65482, 65487, 65490, 65495, 65498, 65500, 65512, 65518]));

const lookup_data_narrowMinimalCodePoint = 32;
const lookup_data_narrowMaximumCodePoint = 10630;
const lookup_data_narrowRanges = (/* unused pure expression or super */ null && ([32, 126, 162, 163, 165, 166, 172, 172, 175, 175, 10214, 10221, 10629, 10630]));

const wideMinimalCodePoint = 4352;
const wideMaximumCodePoint = 262141;
const wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/utilities.js
/**
Binary search on a sorted flat array of [start, end] pairs.

@param {number[]} ranges - Flat array of inclusive [start, end] range pairs, e.g. [0, 5, 10, 20].
@param {number} codePoint - The value to search for.
@returns {boolean} Whether the value falls within any of the ranges.
*/
const utilities_isInRange = (ranges, codePoint) => {
	let low = 0;
	let high = Math.floor(ranges.length / 2) - 1;
	while (low <= high) {
		const mid = Math.floor((low + high) / 2);
		const i = mid * 2;
		if (codePoint < ranges[i]) {
			high = mid - 1;
		} else if (codePoint > ranges[i + 1]) {
			low = mid + 1;
		} else {
			return true;
		}
	}

	return false;
};

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup.js



const commonCjkCodePoint = 0x4E_00;
const [wideFastPathStart, wideFastPathEnd] = /* #__PURE__ */ findWideFastPathRange(wideRanges);

// Use a hot-path range so common `isWide` calls can skip binary search.
// The range containing U+4E00 covers common CJK ideographs;
// fallback to the largest range for resilience to Unicode table changes.
function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];

	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];

		if (
			commonCjkCodePoint >= start
			&& commonCjkCodePoint <= end
		) {
			return [start, end];
		}

		if ((end - start) > (fastPathEnd - fastPathStart)) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}

	return [fastPathStart, fastPathEnd];
}

const isAmbiguous = codePoint => {
	if (
		codePoint < ambiguousMinimalCodePoint
		|| codePoint > ambiguousMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(ambiguousRanges, codePoint);
};

const isFullwidth = codePoint => {
	if (
		codePoint < fullwidthMinimalCodePoint
		|| codePoint > fullwidthMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(fullwidthRanges, codePoint);
};

const isHalfwidth = codePoint => {
	if (
		codePoint < halfwidthMinimalCodePoint
		|| codePoint > halfwidthMaximumCodePoint
	) {
		return false;
	}

	return isInRange(halfwidthRanges, codePoint);
};

const isNarrow = codePoint => {
	if (
		codePoint < narrowMinimalCodePoint
		|| codePoint > narrowMaximumCodePoint
	) {
		return false;
	}

	return isInRange(narrowRanges, codePoint);
};

const isWide = codePoint => {
	if (
		codePoint >= wideFastPathStart
		&& codePoint <= wideFastPathEnd
	) {
		return true;
	}

	if (
		codePoint < wideMinimalCodePoint
		|| codePoint > wideMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(wideRanges, codePoint);
};

function lookup_getCategory(codePoint) {
	if (isAmbiguous(codePoint)) {
		return 'ambiguous';
	}

	if (isFullwidth(codePoint)) {
		return 'fullwidth';
	}

	if (isHalfwidth(codePoint)) {
		return 'halfwidth';
	}

	if (isNarrow(codePoint)) {
		return 'narrow';
	}

	if (isWide(codePoint)) {
		return 'wide';
	}

	return 'neutral';
}

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/index.js


function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) {
		throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
	}
}

function eastAsianWidthType(codePoint) {
	validate(codePoint);

	return getCategory(codePoint);
}

function eastAsianWidth(codePoint, {ambiguousAsWide = false} = {}) {
	validate(codePoint);

	if (
		isFullwidth(codePoint)
		|| isWide(codePoint)
		|| (ambiguousAsWide && isAmbiguous(codePoint))
	) {
		return 2;
	}

	return 1;
}

// Private exports for https://github.com/sindresorhus/is-fullwidth-code-point


;// CONCATENATED MODULE: ./src/report/excerpt.ts


const WIDTH = 100;
const LEAD = 40;
/** The part of a line around a region, and the carets that go under it. Contracts have very long lines. */
function excerpt(line, region) {
    const start = Math.min(region.column - 1, line.length);
    const end = region.endLine === region.line ? region.endColumn - 1 : line.length;
    const from = line.length > WIDTH && end > WIDTH - 10 ? Math.max(0, start - LEAD) : 0;
    const to = from + WIDTH;
    // A cut may fall within a character that takes two code units.
    const piece = (a, b) => line.slice(a, b).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
    const before = (from > 0 ? '…' : '') + piece(from, start);
    const marked = piece(start, Math.min(end, to));
    const after = piece(Math.min(end, to), to) + (to < line.length ? '…' : '');
    return {
        text: (0,printable/* printable */.g$)(before + marked + after).trimEnd(),
        carets: ' '.repeat(width((0,printable/* printable */.g$)(before))) + '^'.repeat(Math.max(1, width((0,printable/* printable */.g$)(marked)))),
    };
}
function width(text) {
    const visible = Array.from(text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''));
    return visible.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}

;// CONCATENATED MODULE: ./src/report/human.ts




const STYLES = { error: '1;31', warning: '1;33', note: '1;36', bold: '1', frame: '34' };
/** Each finding with its source line, a caret and the remedy, followed by a blank line. */
function formatHuman({ result, sources }, options) {
    let decoded = { path: '', lines: [''] };
    const lineAt = ({ path, region }) => {
        if (!region)
            return undefined;
        if (decoded.path !== path) {
            decoded = { path, lines: (0,decode/* decode */.D)(sources.get(path) ?? new Uint8Array())?.split('\n') ?? [] };
        }
        return decoded.lines[region.line - 1];
    };
    return result.findings
        .map((finding) => `${describe(finding, lineAt(finding.location), options)}\n\n`)
        .join('');
}
function describe(finding, source, { colour, showPath }) {
    const { level, rule, message, help, location, related } = finding;
    const paint = (style, text) => colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
    const place = ({ path, region }) => (0,printable/* printable */.g$)((0,src_finding/* formatLocation */.j$)({ path: showPath(path), region }));
    const lines = [
        `${paint(level, `${level}[${rule}]`)}: ${paint('bold', (0,printable/* printable */.g$)(message))}`,
        `  ${paint('frame', '-->')} ${place(location)}`,
    ];
    if (location.region && source !== undefined) {
        const number = String(location.region.line).padStart(2);
        const gutter = paint('frame', `${' '.repeat(number.length)} |`);
        const { text, carets } = excerpt(source, location.region);
        lines.push(gutter, `${paint('frame', `${number} |`)} ${text}`, `${gutter} ${paint(level, carets)}`);
    }
    for (const other of related) {
        // The message has already said what the file is named.
        if (other.location.path === location.path && !other.location.region)
            continue;
        lines.push(`  ${paint('bold', 'see')}: ${place(other.location)} (${(0,printable/* printable */.g$)(other.message)})`);
    }
    return [...lines, `  ${paint('bold', 'help')}: ${(0,printable/* printable */.g$)(help)}`].join('\n');
}


/***/ }),

/***/ 4106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ formatAbortedSarif),
  z: () => (/* binding */ formatSarif)
});

// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(2018);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(8572);
;// CONCATENATED MODULE: ./src/report/fingerprint.ts
const WINDOW = 100;
/**
 * GitHub's `primaryLocationLineHash` for some lines of a file. upload-sarif computes its own and warns of any
 * difference, so this follows it in reading every file as UTF-8 and in keeping a byte order mark.
 */
function lineHashes(bytes, lines) {
    const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const text = `${decoded.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
    const hashes = new Map();
    const occurrences = new Map();
    for (let line = 1, start = 0; hashes.size < lines.size; line++) {
        const window = text.slice(start, start + WINDOW);
        const occurrence = (occurrences.get(window) ?? 0) + 1;
        occurrences.set(window, occurrence);
        if (lines.has(line))
            hashes.set(line, `${hash(window.padEnd(WINDOW, '\0'))}:${occurrence}`);
        // Lines past the end, which a file in UTF-16 can give, stay at the last one.
        start = text.indexOf('\n', start) + 1 || start;
    }
    return hashes;
}
function hash(window) {
    let value = 0n;
    for (let at = 0; at < WINDOW; at++)
        value = BigInt.asUintN(64, value * 37n + BigInt(window.charCodeAt(at)));
    return value.toString(16);
}

// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/sarif.ts







/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;
const MAX_RELATED = 100;
const SEVERITIES = { error: 'error', warning: 'warning', note: 'recommendation' };
/** SARIF 2.1.0 as GitHub Code Scanning wants it. */
function formatSarif(report, category = about/* NAME */.o_) {
    const { result, rules, prefix, sources } = report;
    const findings = result.findings.length > MAX_RESULTS
        ? (0,finding/* bySeverity */.Np)(result.findings).slice(0, MAX_RESULTS)
        : result.findings;
    const fingerprintOf = fingerprints(findings, sources);
    const results = findings.map((finding) => {
        // GitHub cannot show a place in a deleted file; the message names it.
        const related = finding.related
            .filter(({ location }) => sources.has(location.path))
            .slice(0, MAX_RELATED);
        const relatedLocations = related.map(({ location, message }, index) => ({
            id: index + 1,
            ...physical(location, prefix),
            message: plain(message),
        }));
        return {
            ruleId: finding.rule,
            ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
            level: finding.level,
            message: plain(`${finding.message} ${(0,phrases/* capitalise */.sK)(finding.help)}.`),
            locations: [physical(finding.location, prefix)],
            ...(related.length > 0 ? { relatedLocations } : {}),
            partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding.location) },
        };
    });
    const left = result.findings.length - findings.length;
    const cut = left > 0
        ? [{ level: 'warning', message: `${(0,phrases/* count */.U9)(left, 'lesser finding')} did not fit in this file.` }]
        : [];
    const notices = [{ level: 'note', message: (0,verdict/* tally */.N4)(result) }, ...result.notices, ...cut];
    return log(rules, category, results, notices);
}
/** The log of a run that checked nothing. It is marked as failed, so that it cannot pass for a clean one. */
function formatAbortedSarif(rules, category, reason) {
    return log(rules, category, [], [{ level: 'error', message: reason }]);
}
function log(rules, category, results, notices) {
    const run = {
        tool: {
            driver: {
                name: about/* NAME */.o_,
                semanticVersion: about/* VERSION */.xv,
                informationUri: about/* HOMEPAGE */.py,
                rules: rules.map(descriptor),
            },
        },
        // GitHub takes all before the last slash as the category.
        automationDetails: { id: category.replace(/\/?$/, '/') },
        columnKind: 'utf16CodeUnits',
        invocations: [
            {
                executionSuccessful: !notices.some(({ level }) => level === 'error'),
                toolExecutionNotifications: notices.map(({ level, message }) => ({ level, message: plain(message) })),
            },
        ],
        results,
    };
    const $schema = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
    return (0,printable/* printableJson */.et)({ $schema, version: '2.1.0', runs: [run] });
}
function descriptor({ id, level, summary, description, remedy }) {
    return {
        id,
        name: id.split('-').map(phrases/* capitalise */.sK).join(''),
        shortDescription: { text: summary },
        fullDescription: { text: description },
        help: { text: remedy, markdown: `${description}\n\n${remedy}\n\n[More about ${id}](${(0,about/* rulePage */.gd)(id)})` },
        helpUri: (0,about/* rulePage */.gd)(id),
        defaultConfiguration: { level },
        properties: {
            tags: ['editions', 'documentation'],
            precision: 'high',
            'problem.severity': SEVERITIES[level],
        },
    };
}
function physical({ path, region }, prefix) {
    const uri = (0,finding/* encodePath */.O0)(prefix + path);
    return {
        physicalLocation: {
            artifactLocation: { uri },
            region: region
                ? {
                    startLine: region.line,
                    startColumn: region.column,
                    endLine: region.endLine,
                    endColumn: region.endColumn,
                }
                : { startLine: 1 },
        },
    };
}
/** Keeps text from being read as a link, a placeholder or Markdown. */
function plain(text) {
    return {
        text: (0,printable/* printable */.g$)(text)
            .replace(/[\\[\]<*`]/g, '\\$&')
            .replace(/[{}]/g, '$&$&'),
    };
}
function fingerprints(findings, sources) {
    const lineOf = ({ region }) => region?.line ?? 1;
    const hashes = new Map();
    for (const [path, inFile] of (0,collections/* groupBy */.$z)(findings, ({ location }) => location.path)) {
        const lines = new Set(inFile.map(({ location }) => lineOf(location)));
        hashes.set(path, lineHashes(sources.get(path) ?? new Uint8Array(), lines));
    }
    return (location) => hashes.get(location.path)?.get(lineOf(location)) ?? '';
}


/***/ }),

/***/ 5184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ readBlobs)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2740);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7346);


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
    const list = ['rev-list', '--objects', '--no-walk', '--missing=print', commit];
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

/***/ 47:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nd: () => (/* binding */ diskProblem),
/* harmony export */   RY: () => (/* binding */ pathWithin),
/* harmony export */   Tj: () => (/* binding */ writeReportIn),
/* harmony export */   m: () => (/* binding */ readFromDisk),
/* harmony export */   u5: () => (/* binding */ writeReport),
/* harmony export */   ur: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3916);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7346);





const CAUSES = {
    EACCES: 'permission was denied',
    EPERM: 'permission was denied',
    ENOENT: 'there is no such file',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a file stands where its folder should be',
    EEXIST: 'a file stands where its folder should be',
    ENOSPC: 'the disk is full',
};
/** Reads one file. Links are never followed, so nothing outside the root is read. */
function readFromDisk(root, path, head) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path);
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file);
        if (stats.isSymbolicLink())
            return { path, unread: linkProblem(root, file) };
        if (!stats.isFile())
            return { path, unread: { cause: 'access', reason: 'it is not an ordinary file' } };
        if (head === undefined && stats.size > _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_FILE_BYTES */ .gZ)
            return { path, unread: _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .TOO_LARGE */ .PH };
        const bytes = Buffer.allocUnsafe(Math.min(stats.size, head ?? Infinity));
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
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
        const inside = bounds?.some((folder) => pathWithin((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file)) !== undefined);
        return inside === false ? 'it lies outside the repository' : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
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
function isLink(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file).isSymbolicLink();
    }
    catch {
        return false;
    }
}
/** A system error in a user's words. */
function diskProblem(error) {
    return CAUSES[error.code ?? ''] ?? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
}
/** The path of `file` from `folder`, with forward slashes; undefined if it lies outside. */
function pathWithin(folder, file) {
    const parts = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, file).split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep);
    return parts[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(parts.join(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)) ? undefined : parts.join('/');
}
function linkProblem(root, file) {
    try {
        if (pathWithin(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file)) !== undefined)
            return _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .SYMBOLIC_LINK */ .e7;
        return { cause: 'access', reason: 'it is a symbolic link that leads out of the repository' };
    }
    catch {
        return { cause: 'access', reason: 'it is a symbolic link that leads to no file' };
    }
}


/***/ }),

/***/ 2740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V0: () => (/* binding */ records),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   uM: () => (/* binding */ gitIn)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

class GitError extends Error {
}
const TIMEOUT_MS = 5 * 60 * 1000;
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
    for (const [key, value] of settings) {
        const index = Number(env.GIT_CONFIG_COUNT ?? 0);
        env[`GIT_CONFIG_KEY_${index}`] = key;
        env[`GIT_CONFIG_VALUE_${index}`] = value;
        env.GIT_CONFIG_COUNT = String(index + 1);
    }
    return (args, input = '') => new Promise((resolve, reject) => {
        const options = { cwd, env, encoding: 'buffer', maxBuffer: Infinity, timeout: TIMEOUT_MS };
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, options, (error, stdout, stderr) => {
            if (error)
                reject(new GitError(complaint(stderr.toString(), error.code)));
            else
                resolve(stdout);
        });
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
function records(output, separator) {
    return output.toString().split(separator).slice(0, -1);
}
function complaint(stderr, code) {
    if (code === 'ENOENT')
        return 'git is not installed';
    const line = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0];
    // The address of a remote may hold a password.
    return line ? line.replace(/\/\/[^/\s]*@/g, '//') : 'git failed';
}


/***/ }),

/***/ 3488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ changeSince),
/* harmony export */   Kk: () => (/* binding */ localHistory),
/* harmony export */   SA: () => (/* binding */ uncommittedChange),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   fY: () => (/* binding */ parentsOf),
/* harmony export */   hs: () => (/* binding */ localTags),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5184);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2740);



/** The history that the clone itself holds: compared with the merge base of `base`, or with the last commit. */
async function localHistory(checkout, base) {
    const { git, untracked } = checkout;
    if (!git) {
        if (base === undefined)
            return { tags: [] };
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`There is nothing to compare with "${base}": this folder is not in a git repository.`);
    }
    const [tags, change] = await Promise.all([
        localTags(git),
        base === undefined
            ? uncommittedChange(checkout)
            : localMergeBase(git, base).then((commit) => changeSince(git, commit, untracked)),
    ]);
    return { tags, change };
}
/** What stands in for the change where there is no base, so that what is committed counts as published. */
async function uncommittedChange({ git, untracked }) {
    const head = git && (await resolveCommit(git, 'HEAD'));
    return git && head ? changeSince(git, head, untracked) : undefined;
}
async function localTags(git) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await git(['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}
function resolveCommit(git, ref) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
function mergeBase(git, commit) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(git, ['merge-base', commit, 'HEAD']);
}
/** The parents that a commit names, even where a shallow clone does not have them. */
async function parentsOf(git, commit) {
    const [header = ''] = (await git(['cat-file', 'commit', commit])).toString().split('\n\n');
    return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}
/** How the working tree, with its uncommitted and untracked files, differs from a commit. */
async function changeSince(git, commit, untracked) {
    const options = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--ignore-submodules'];
    const output = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .records */ .V0)(await git(['-c', 'diff.autoRefreshIndex=true', 'diff', ...options, commit, '--']), '\0');
    const files = new Map();
    const stored = new Map();
    for (let at = 0; at < output.length; at += 2) {
        const [details = '', path = ''] = output.slice(at, at + 2);
        const [mode = '', , id = '', , status] = details.slice(1).split(' ');
        files.set(path, status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'modified');
        if (status !== 'A')
            stored.set(path, { path, mode, id });
    }
    for (const path of untracked)
        files.set(path, stored.has(path) ? 'modified' : 'added');
    const storedAt = (path) => [stored.get(path)].filter((file) => file !== undefined);
    return { files, before: { read: (paths) => (0,_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlobs */ .b)(git, commit, paths.flatMap(storedAt)) } };
}
async function localMergeBase(git, base) {
    const commit = await resolveCommit(git, base);
    if (commit === undefined) {
        const remote = await resolveCommit(git, `origin/${base}`);
        const advice = remote ? `Did you mean "origin/${base}"?` : 'Check its spelling, or fetch it first.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`The base "${base}" is not a branch, tag or commit here. ${advice}`);
    }
    const common = await mergeBase(git, commit);
    if (common !== undefined)
        return common;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`The base "${base}" has no commit in common with yours. In a shallow clone, run "git fetch --unshallow" first.`);
}


/***/ }),

/***/ 7346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   e7: () => (/* binding */ SYMBOLIC_LINK),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES)
/* harmony export */ });
/** The most that is read of one file. */
const MAX_FILE_BYTES = 32 * 1024 * 1024;
const TOO_LARGE = {
    cause: 'size',
    reason: `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB`,
};
const SYMBOLIC_LINK = { cause: 'link', reason: 'it is a symbolic link to another file' };
/** Whether a path is a given file, or lies in a given folder. The root is "". */
function isWithin(path, place) {
    return place === '' || path === place || path.startsWith(`${place}/`);
}


/***/ }),

/***/ 9842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jf: () => (/* binding */ existingPath),
/* harmony export */   sd: () => (/* binding */ misnamedConfigs),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47);




const CONFIG_NAME = /^\.editionlint\.(?:ya?ml|json)$/i;
const NEAR_MISS = /^\.?editionlint(?:rc|\.config)?(?:\.(?:ya?ml|json|toml|js))(?:\.txt)?$|^\.editionlintrc$/i;
/** The nearest folder with a config, else the top of the git repository, else the folder itself. */
function findRoot(start) {
    const folders = [start];
    for (let folder = start; (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
    }
    const top = folders.findIndex((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')));
    const gitTop = folders[top];
    for (const folder of top < 0 ? folders : folders.slice(0, top + 1)) {
        const configFiles = configFilesIn(folder);
        if (configFiles.length > 0)
            return { folder, gitTop, configFiles };
    }
    return { folder: gitTop ?? start, gitTop, configFiles: [] };
}
/** The absolute path of a file or folder that a user named. A link to a file stays as it is. */
function existingPath(cwd, typed) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, typed);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`There is no file or folder "${typed}".`);
    }
    const isFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(isFolder ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    return { path: isFolder ? folder : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)), folder };
}
/** The root for a run in `cwd` that is narrowed to `typed` paths, and those paths from that root. */
function locate(cwd, typed) {
    const targets = typed.map((each) => existingPath(cwd, each));
    const here = findRoot(existingPath(cwd, cwd).folder);
    const [first] = targets;
    const root = first && (0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .pathWithin */ .RY)(here.folder, first.path) === undefined ? findRoot(first.folder) : here;
    const paths = targets.map(({ path }) => {
        const within = (0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .pathWithin */ .RY)(root.folder, path);
        if (within === undefined) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`${path} lies outside ${root.folder}. Check it in a run of its own.`);
        }
        return within;
    });
    return { root, paths };
}
/** A warning for each file in the root that was meant as its config, but is not named like one. */
function misnamedConfigs({ folder, configFiles }) {
    const names = configFiles.length === 0 ? namesIn(folder).filter((name) => NEAR_MISS.test(name)) : [];
    return names.map((name) => ({
        level: 'warning',
        message: `${name} was not read. The config is called .editionlint.yml.`,
    }));
}
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        // A folder above ours need not be open to us.
        return [];
    }
}
function configFilesIn(folder) {
    const names = namesIn(folder).filter((name) => CONFIG_NAME.test(name));
    const manifest = (0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .readFromDisk */ .m)(folder, 'package.json');
    return 'bytes' in manifest && holdsConfig(new TextDecoder().decode(manifest.bytes))
        ? [...names, 'package.json']
        : names;
}
function holdsConfig(manifest) {
    try {
        return Object.hasOwn(JSON.parse(manifest), 'editionlint');
    }
    catch {
        return /"editionlint"\s*:\s*\{/.test(manifest);
    }
}


/***/ }),

/***/ 136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/documents/standing.ts
var standing = __webpack_require__(2992);
// EXTERNAL MODULE: ./src/edition/order.ts
var order = __webpack_require__(710);
// EXTERNAL MODULE: ./src/edition/reading.ts
var edition_reading = __webpack_require__(7594);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(1829);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/rules/phrases.ts
var rules_phrases = __webpack_require__(7289);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(281);
;// CONCATENATED MODULE: ./src/rules/edition/edition-citation.ts








const editionCitation = (0,rule/* defineRule */.K)({
    id: 'edition-citation',
    level: 'error',
    summary: 'A citation leads to no edition, or to another than its words name.',
    description: 'Terms that incorporate other terms bind the parties to exactly the edition cited. The rule follows links, ' +
        'web addresses and paths that lead to a document in the repository. In a published copy that has been ' +
        'superseded it is a note, since that text cannot change, unless this change removed what it cites.',
    remedy: 'Cite an edition that exists, in the same way in the words and the link, or restore the deleted file.',
    needs: ['citations', 'base'],
    *check(catalog) {
        for (const citation of catalog.citations) {
            const problem = absent(citation) ?? dangling(citation) ?? contradictory(citation);
            if (!problem)
                continue;
            const { source } = citation;
            const frozen = source && !problem.related?.length && (0,standing/* isOldPublished */.Y7)(source.document, source.copy, catalog);
            const help = 'this copy is published and superseded, so leave it, and see that later editions cite rightly';
            yield frozen ? { ...problem, help, atMost: 'note' } : problem;
        }
    },
});
function absent(citation) {
    const { document, copy, linked, words, missingFile } = citation;
    const cited = linked ?? words.find(({ reading }) => reading.valid);
    // A link that reaches a copy is sound even if that copy's name is not.
    if (!cited || (linked && copy))
        return undefined;
    const { reading, text, at } = cited;
    if (!reading.valid) {
        const help = reading.meant ? `cite ${(0,write/* display */.Vy)(reading.meant, reading.notation)}` : choices(document);
        return {
            at,
            message: `This cites ${(0,phrases/* quote */.hD)(text)} of ${(0,rules_phrases/* nameOf */.Vb)(document)}, which is not an edition: ${reading.reason}.`,
            help,
        };
    }
    if (exists(reading.edition, citation))
        return undefined;
    const held = ({ edition, working, path }) => path === missingFile ||
        (0,order/* same */.YY)(edition, reading.edition) ||
        (working && (!edition || (0,order/* compare */.UD)(reading.edition, edition) < 0));
    const gone = (former) => former.edition !== undefined || !document.copies.some(({ path }) => path === former.path);
    const removed = document.former.filter(held).filter(gone);
    const fact = removed.length > 0 ? 'which this change removes' : 'which has no such edition';
    return {
        at,
        message: `This cites ${text} of ${(0,rules_phrases/* nameOf */.Vb)(document)}, ${fact}.`,
        help: removed[0] ? `restore ${removed[0].path}, or ${choices(document)}` : choices(document),
        related: removed.map(({ path }) => ({
            location: { path },
            message: 'held that edition before this change',
        })),
    };
}
function exists(edition, { document, source }) {
    const { editions, copies } = document;
    if ((0,order/* isAmong */.FB)(edition, editions))
        return true;
    // A draft may already speak of itself by its final number.
    if (source?.document === document &&
        source.copy.edition &&
        (0,order/* same */.YY)((0,order/* next */.K2)(source.copy.edition, 'final'), edition)) {
        return true;
    }
    const working = copies.filter((copy) => copy.working);
    const latest = editions.at(-1);
    if (working.length === 0)
        return false;
    // The earlier editions of a working file live in its history, and the next may be on its way.
    if (!latest || (0,order/* compare */.UD)(edition, latest) < 0)
        return true;
    return working.every((copy) => !copy.edition) && source?.copy.working === true && (0,order/* follows */.pk)(edition, latest);
}
function dangling({ at, target, document, linked, missingFile, formerCopy }) {
    if (missingFile === undefined)
        return undefined;
    const edition = linked && (0,edition_reading/* likelyEdition */.N6)(linked.reading);
    const others = document.copies.filter((copy) => linked ? (0,order/* same */.YY)(copy.edition, edition) : copy.working && formerCopy);
    const other = others.find(({ path }) => external_node_path_.posix.extname(path) === external_node_path_.posix.extname(missingFile)) ?? others[0];
    return {
        at,
        message: `The link ${(0,phrases/* quote */.hD)(target)} leads to no file.`,
        help: other
            ? `link to ${external_node_path_.posix.relative(external_node_path_.posix.dirname(`/${at.path}`), `/${other.path}`)}`
            : `add ${missingFile}, or correct the link`,
        related: formerCopy && [{ location: { path: formerCopy.path }, message: 'removed by this change' }],
    };
}
function contradictory({ document, linked, words }) {
    if (!linked?.reading.valid)
        return undefined;
    const { edition } = linked.reading;
    const sound = words.filter(({ reading }) => reading.valid);
    const [first] = sound;
    if (!first?.reading.valid || sound.some(({ reading }) => (0,order/* same */.YY)((0,edition_reading/* likelyEdition */.N6)(reading), edition))) {
        return undefined;
    }
    const shortened = (0,rules_phrases/* leavesOut */.Nt)(first, edition);
    return {
        at: first.at,
        message: `The words say ${shortened ? 'only ' : ''}${(0,rules_phrases/* asWritten */.qm)(first)}, but the link leads to ${linked.text}.`,
        help: `write ${(0,phrases/* quote */.hD)((0,write/* display */.Vy)(edition, first.reading.notation))}, or link to ${(0,rules_phrases/* inNotationOf */.zh)(document, first.reading.edition)}`,
        atMost: shortened ? 'warning' : undefined,
    };
}
function choices(document) {
    const recent = document.editions.slice(-4).map((edition) => (0,rules_phrases/* inNotationOf */.zh)(document, edition));
    return recent.length > 0
        ? `cite an edition that exists, such as ${(0,phrases/* list */.p_)(recent, 'or')}`
        : 'take the citation out';
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
;// CONCATENATED MODULE: ./src/rules/edition/edition-duplicate.ts




const editionDuplicate = (0,rule/* defineRule */.K)({
    id: 'edition-duplicate',
    level: 'error',
    summary: 'Two files claim the same edition of a document.',
    description: 'An edition names exactly one text. Copies in different formats, languages or notations may share it, ' +
        'and so may a working file and its published copy; two files that are alike in all these ways may not.',
    remedy: 'Delete one of the files, or give the newer text an edition of its own.',
    *check({ documents, changeOf }) {
        for (const document of documents) {
            const { copies, evidence } = document;
            const otherwise = evidence === 'config' ? '; if they are different documents, put {name} in the pattern' : '';
            for (const [claim, rivals] of (0,collections/* groupBy */.$z)(copies, claimOf)) {
                // The file that was there first keeps its edition.
                const age = ({ path }) => [undefined, 'modified', 'added'].indexOf(changeOf(path));
                const [first, ...later] = rivals.toSorted((a, b) => age(a) - age(b));
                if (claim === undefined || !first?.edition)
                    continue;
                for (const rival of later) {
                    yield {
                        at: (0,rules_phrases/* declaredAt */.kK)(rival),
                        message: `${rival.path} and ${first.path} both claim ${(0,rules_phrases/* inNotationOf */.zh)(document, first.edition)}.`,
                        help: `delete one of them, or give the newer text an edition of its own${otherwise}`,
                        related: [{ location: (0,rules_phrases/* declaredAt */.kK)(first), message: 'also claimed here' }],
                    };
                }
            }
        }
    },
});
function claimOf({ primary, declarations, edition, format, working }) {
    // A malformed name has its own finding.
    if (!primary || !edition || (!working && primary !== declarations[0]))
        return undefined;
    // What a file manager adds to the name of a copy makes no other format.
    const plainFormat = format.toLowerCase().replace(/^(?: - copy| copy(?: \d+)?| ?\(\d+\))+/, '');
    return [(0,write/* stringify */.As)(edition), primary.reading.notation, plainFormat, working].join('\0');
}

// EXTERNAL MODULE: ./src/edition/code.ts
var code = __webpack_require__(6189);
;// CONCATENATED MODULE: ./src/rules/edition/edition-gap.ts







const editionGap = (0,rule/* defineRule */.K)({
    id: 'edition-gap',
    level: 'note',
    summary: 'A number is skipped, or a lower number did not restart.',
    description: 'Readers who see a gap wonder what they missed. Each number rises by one, and the lower numbers restart ' +
        'when a higher one rises. Files, tags and what a working file declared at the base all count. ' +
        'Nothing is expected before the oldest known edition.',
    remedy: 'Renumber the edition if it is not yet published, or add the one that is missing.',
    needs: ['base'],
    *check({ documents, changeOf }) {
        const reportedTags = new Set();
        const folders = (0,collections/* groupBy */.$z)(documents.flatMap(({ copies }) => copies), folderSeries);
        for (const document of documents) {
            const { copies, tags } = document;
            // An exhibit need not be in every edition's folder.
            const series = new Set(copies.map(folderSeries).filter(Boolean));
            const alongside = [...series].flatMap((each) => folders.get(each) ?? []);
            for (const gap of gapsIn(knownEditions(document, alongside))) {
                const related = causes(document, gap, changeOf);
                const copy = copies.find(({ edition }) => (0,order/* same */.YY)(edition, gap.edition));
                const tag = tags.find(({ edition }) => (0,order/* same */.YY)(edition, gap.edition))?.name;
                if (copy) {
                    yield {
                        at: (0,rules_phrases/* declaredAt */.kK)(copy),
                        related,
                        ...describe(document, gap, (0,rules_phrases/* inNotationOf */.zh)(document, gap.edition)),
                    };
                }
                // One line of tags may serve many documents.
                else if (tag !== undefined && copies[0] && !reportedTags.has(tag)) {
                    reportedTags.add(tag);
                    yield { at: { path: copies[0].path }, related, ...describe(document, gap, `The tag ${tag}`) };
                }
            }
        }
    },
});
/** The same for all copies in `terms/1e/`, `terms/2e/` and so on. */
function folderSeries({ declarations: [name] }) {
    return name?.place === 'folder name' ? name.renamed?.('\0').replace(/(?<=\0[^/]*)\/.*/s, '') : undefined;
}
function knownEditions({ editions, copies, former }, alongside) {
    // A malformed name has its own finding, and should not leave a gap as well.
    const meant = copies.map(({ declarations: [first] }) => first && (0,edition_reading/* likelyEdition */.N6)(first.reading));
    const others = [...former.filter(({ working }) => working), ...alongside].map(({ edition }) => edition);
    return (0,order/* distinct */.dM)([...editions, ...meant, ...others]);
}
function* gapsIn(editions) {
    const [oldest] = editions;
    // A number is taken once a draft has it, and a gap that has been reported is not reported again.
    const accounted = new Set(editions.flatMap((edition) => [edition, (0,order/* next */.K2)(edition, 'final')]).map((each) => (0,write/* stringify */.As)(each)));
    for (const [index, edition] of editions.entries()) {
        const previous = editions[index - 1];
        if (!oldest || !previous)
            continue;
        const missing = prerequisites(edition).filter((each) => (0,order/* compare */.UD)(each, oldest) > 0 && !accounted.has((0,write/* stringify */.As)(each)));
        for (const each of missing)
            accounted.add((0,write/* stringify */.As)(each));
        if (missing.length > 0)
            yield { edition, previous };
    }
}
/** The editions that must have come before: one for the lowest number of the final text, one for the draft. */
function prerequisites({ edition, update = 0, correction = 0, draft = 0 }) {
    const final = correction
        ? [edition, update, correction - 1]
        : update
            ? [edition, update - 1]
            : [edition - 1];
    const earlier = [
        ...(final[0] ? [final] : []),
        ...(draft > 1 ? [[edition, update, correction, draft - 1]] : []),
    ];
    return earlier.map(code/* fromValues */.fA);
}
function describe(document, { previous, edition }, subject) {
    const write = (each) => (0,rules_phrases/* inNotationOf */.zh)(document, each);
    const part = (0,order/* firstDifference */.at)(edition, previous) ?? 'draft';
    const step = part === 'draft' ? (0,order/* next */.K2)(previous, 'draft') : (0,order/* next */.K2)((0,order/* next */.K2)(previous, 'final'), part);
    const expected = edition.draft ? { draft: 1, ...step } : step;
    const kept = code/* numbers */.nL.slice(code/* numbers */.nL.indexOf(part) + 1).find((lower) => edition[lower] !== expected[lower]);
    const fault = step[part] === edition[part] && kept
        ? `but its ${kept} number did not restart: ${write(expected)} is missing`
        : `which skips ${write(step)}`;
    return {
        message: `${subject} follows ${write(previous)}, ${fault}.`,
        help: `number it ${write(expected)} if it is not yet published, or add what is missing`,
    };
}
/** The files by which this change opened the gap, other than the later edition's own. */
function causes({ copies, former }, { previous, edition }, changeOf) {
    const deleted = former.filter((copy) => copy.edition && (0,order/* compare */.UD)(previous, copy.edition) < 0 && (0,order/* compare */.UD)(copy.edition, edition) < 0);
    const earlier = copies.filter((copy) => (0,order/* same */.YY)(copy.edition, previous));
    const added = earlier.every(({ path }) => changeOf(path) === 'added') ? earlier.slice(0, 1) : [];
    return [
        ...deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
        ...added.map((copy) => ({ location: (0,rules_phrases/* declaredAt */.kK)(copy), message: 'the edition before the gap' })),
    ];
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-mismatch.ts





const SHORTENABLE = ['title', 'meta tag'];
const editionMismatch = (0,rule/* defineRule */.K)({
    id: 'edition-mismatch',
    level: 'error',
    summary: 'A file states different editions in different places.',
    description: 'A new edition often begins as a copy of the last, and keeps the old number somewhere. ' +
        'The rule compares the name, front matter, title, edition line and permalink of each copy, in any notation. ' +
        'A title or meta tag that only leaves out the update or correction is a warning.',
    remedy: 'Decide which edition the file holds, and make every place say so.',
    *check({ documents }) {
        for (const { declarations, primary, edition } of documents.flatMap(({ copies }) => copies)) {
            if (!primary || !edition)
                continue;
            for (const declaration of declarations) {
                const { reading, place, at, renamed } = declaration;
                if (!reading.valid || (0,order/* same */.YY)(reading.edition, edition))
                    continue;
                const shortened = SHORTENABLE.includes(place) && (0,rules_phrases/* leavesOut */.Nt)(declaration, edition);
                // Two keys of one front matter are told apart by name.
                const byKey = declaration.key !== undefined && primary.key !== undefined;
                const noun = (each) => (byKey ? `"${each.key ?? ''}" key` : placeName(each));
                const says = (each, only = '') => each.renamed
                    ? `the ${owner(each)} is named ${each.text}`
                    : `its ${noun(each)} says ${only}${(0,rules_phrases/* asWritten */.qm)(each)}`;
                const right = (0,write/* display */.Vy)(edition, reading.notation);
                const mend = renamed
                    ? `move it to ${renamed(right)}`
                    : `change the ${noun(declaration)} to say ${(0,phrases/* quote */.hD)(right)}`;
                const otherwise = primary.renamed ? `rename the ${owner(primary)}` : `correct the ${noun(primary)}`;
                yield {
                    at,
                    message: `${(0,phrases/* capitalise */.sK)(says(primary))}, but ${says(declaration, shortened ? 'only ' : '')}.`,
                    help: shortened ? mend : `${mend}, or ${otherwise}`,
                    related: [{ location: primary.at, message: `the ${noun(primary)} says ${primary.text}` }],
                    atMost: shortened ? 'warning' : undefined,
                };
            }
        }
    },
});
function placeName({ place }) {
    return place === 'data' ? 'content' : place;
}
function owner({ place }) {
    return place === 'folder name' ? 'folder' : 'file';
}

;// CONCATENATED MODULE: ./src/rules/edition/edition-stale.ts




const editionStale = (0,rule/* defineRule */.K)({
    id: 'edition-stale',
    level: 'note',
    summary: 'A working file or draft cites an edition that has been superseded.',
    description: 'A text that can still change can still move up to the newest edition of what it cites. The finding says ' +
        'how much review that takes. Final copies, superseded drafts and citations of a text’s own earlier ' +
        'editions are left alone.',
    remedy: 'Review the newer edition as far as its number asks and cite it, or keep the older one on purpose.',
    needs: ['citations'],
    *check({ citations }) {
        for (const { source, document, linked, words } of citations) {
            if (!source || source.document === document)
                continue;
            const { working, edition: own } = source.copy;
            if (!working && (!own?.draft || (0,standing/* successor */.hG)(source.document, own)))
                continue;
            const cited = linked ?? words[0];
            if (!cited?.reading.valid)
                continue;
            const { edition } = cited.reading;
            const newer = (0,standing/* successor */.hG)(document, edition);
            // An edition that never was is for edition-citation.
            const existed = (0,order/* isAmong */.FB)(edition, document.editions) || document.copies.some((copy) => copy.working);
            if (!newer || !existed)
                continue;
            const name = (0,rules_phrases/* inNotationOf */.zh)(document, newer);
            const holder = document.copies.find((copy) => (0,order/* same */.YY)(copy.edition, newer));
            yield {
                at: cited.at,
                message: `This cites ${cited.text} of ${(0,rules_phrases/* nameOf */.Vb)(document)}, which ${name} has superseded.`,
                help: `cite ${name}; moving up to it needs ${rules_phrases/* REVIEW_ASKED */.GZ[(0,order/* review */.NQ)(edition, newer)]}`,
                related: holder && [{ location: (0,rules_phrases/* declaredAt */.kK)(holder), message: `${name} is here` }],
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/edition/edition-syntax.ts



const editionSyntax = (0,rule/* defineRule */.K)({
    id: 'edition-syntax',
    level: 'error',
    summary: 'An edition is not well formed.',
    description: 'Readers and programs go by the edition to tell how much they must review, so it must be written exactly. ' +
        'The rule reads every place where a copy states its own edition. ' +
        'A placeholder such as "Development Draft" or {{version}} is not a fault.',
    remedy: 'Write the edition as a code (2e1u), dotted (2.1.0) or spelled ("Second Edition, First Update").',
    *check({ documents }) {
        for (const copy of documents.flatMap(({ copies }) => copies)) {
            for (const declaration of copy.declarations) {
                const { reading, text, at } = declaration;
                if (reading.valid)
                    continue;
                // Where the copy's other declarations are sound, they know best what was meant.
                const meant = copy.edition ?? reading.meant;
                yield {
                    at,
                    message: `${(0,phrases/* quote */.hD)(text)} is not an edition: ${reading.reason}.`,
                    help: remedy(declaration, meant),
                };
            }
        }
    },
});
function remedy({ renamed, reading, place }, meant) {
    if (!meant)
        return renamed ? 'rename it with an edition such as 2e1u' : 'write an edition such as 2e1u';
    const text = (0,write/* display */.Vy)(meant, reading.notation);
    if (!renamed)
        return `write ${(0,phrases/* quote */.hD)(text)}`;
    return `${place === 'folder name' ? 'move' : 'rename'} it to ${renamed(text)}`;
}

;// CONCATENATED MODULE: ./src/rules/file/file-unchecked.ts

const REMEDIES = {
    syntax: 'look here for a missing or stray quotation mark, bracket or comma',
    binary: 'save it as text, or give it the ending of its real format',
    size: 'make it smaller or simpler, or add it to "ignore" in the config',
    access: 'put a readable file in its place, or add it to "ignore" in the config',
    link: 'put a real file in its place if its text should be checked too',
    pointer: 'check it out with Git LFS if its text should be checked too',
};
const fileUnchecked = (0,rule/* defineRule */.K)({
    id: 'file-unchecked',
    level: 'error',
    summary: 'A copy could not be read, so it was not fully checked.',
    description: 'A file that was passed over must not look like one that passed. The rule reports copies that cannot be ' +
        'opened, hold no text, or have broken front matter or data. A symbolic link within the repository and ' +
        'a Git LFS pointer are sound, and get a note that only their names were checked.',
    remedy: 'Repair the file, or add it to "ignore" in the config.',
    *check({ unchecked }) {
        for (const { at, cause, reason, remedy = REMEDIES[cause] } of unchecked) {
            const sound = cause === 'link' || cause === 'pointer';
            const outcome = sound ? 'was checked by name only' : 'could not be checked';
            yield {
                at,
                message: `${at.path} ${outcome}: ${reason}.`,
                help: remedy,
                atMost: sound ? 'note' : undefined,
            };
        }
    },
});

;// CONCATENATED MODULE: ./src/rules/index.ts







const RULES = [
    editionSyntax,
    editionMismatch,
    editionDuplicate,
    editionGap,
    editionCitation,
    editionStale,
    fileUnchecked,
];


/***/ }),

/***/ 6913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/repository/repository.ts
var repository_repository = __webpack_require__(7346);
;// CONCATENATED MODULE: ./src/caveats.ts

/** The ways in which a run saw less than its user may think. `paths` are those that the user named. */
function caveats(result, repository, config, paths, configFiles) {
    const warnings = [];
    if (repository.paths.length === 0) {
        warnings.push('There are no files here. Has the repository been checked out?');
    }
    if (config.rules.length === 0)
        warnings.push('The config switches every rule off.');
    for (const path of paths.filter(Boolean)) {
        const seen = repository.paths.some((file) => (0,repository_repository/* isWithin */.UO)(file, path) && !config.ignores(file));
        if (!seen)
            warnings.push(`${path} was not checked: it is empty, or git or the config ignores it.`);
    }
    if (result.counts.outOfScope > 0 && configFiles.some((path) => repository.change?.files.has(path))) {
        warnings.push('This change edits the config, which may be the cause of findings that are not shown. Check everything before you merge it.');
    }
    return warnings.map((message) => ({ level: 'warning', message }));
}

;// CONCATENATED MODULE: ./src/readers/formats.ts
const GROUPS = [
    ['md markdown mdown mkd', { kind: 'prose', syntax: 'markdown' }],
    ['mdx', { kind: 'prose', syntax: 'mdx' }],
    ['txt text', { kind: 'prose', syntax: 'text' }],
    ['html htm xhtml', { kind: 'prose', syntax: 'html' }],
    ['pdf docx doc odt rtf epub cform cftemplate commonform rst adoc asciidoc tex typ', { kind: 'prose' }],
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
    return TYPES.get(extension) ?? (made?.kind === 'prose' ? made : OTHER);
}
function isReadableProse(path) {
    const { kind, syntax } = fileType(path);
    return kind === 'prose' && syntax !== undefined;
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/edition/order.ts
var edition_order = __webpack_require__(710);
// EXTERNAL MODULE: ./src/edition/read.ts
var read = __webpack_require__(8324);
// EXTERNAL MODULE: ./src/edition/spelled.ts
var edition_spelled = __webpack_require__(1449);
;// CONCATENATED MODULE: ./src/edition/mentions.ts


const BEFORE = String.raw `(?<![\p{Script=Latin}\d#%]|\d[.,])`;
const AFTER = String.raw `(?![\p{Script=Latin}\d])`;
const CODE = String.raw `\d+[eucd](?:\d+[a-z]|[-_. ]\d+[ucd]){0,8}(?:\d+|[ucd])?`;
const DOTTED = String.raw `\d+(?:\.\d+){1,5}(?:-\d{1,3}(?!-\d)|-(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?)?`;
const TOKEN = new RegExp(`${BEFORE}(?:v?(${CODE})|(v?${DOTTED})(?!\\.\\d))${AFTER}`, 'giu');
const UUID = /(?<![\da-f])[\da-f]{4,64}(?:[-_][\da-f]{4,64}){2,8}/gi;
/** A quick test that passes every text in which `findTokens` could find something. */
const MAY_HOLD_TOKEN = /\d[eu]|\d\.\d/i;
/** Finds codes and dotted editions, and near misses of them, but not hashes, exponents or dates. */
function findTokens(text) {
    const withoutIds = text.replace(UUID, (id) => /^[-_\d]+[-_][^-_]+$/.test(id) ? id : 'x'.repeat(id.length));
    return [...withoutIds.matchAll(TOKEN)].flatMap((match) => {
        const [whole, code, dotted = ''] = match;
        const end = match.index + whole.length;
        const token = code ?? dotted;
        const impostor = code
            ? isOtherNumber(code, text.slice(end, end + 5))
            : /^v?\d{4}|\.\d{4}\b/i.test(dotted);
        return impostor ? [] : [{ text: token, start: end - token.length, end, reading: (0,read/* read */.L)(token) }];
    });
}
/** Finds what looks like an edition in any notation, in order. */
function findMentions(text) {
    const mentions = MAY_HOLD_TOKEN.test(text) ? findTokens(text) : [];
    let covered = 0;
    for (const { index: start } of text.matchAll(/(?<![\p{L}\d])[a-z\d]/giu)) {
        const spelled = start >= covered && (0,edition_spelled/* spelledAt */.l)(text, start);
        if (!spelled)
            continue;
        mentions.push({ ...spelled, start, text: text.slice(start, spelled.end) });
        covered = spelled.end;
    }
    return mentions.sort((a, b) => a.start - b.start);
}
/**
 * Whether a token is a code of two or more parts, or a near miss of one, and unlikely to be anything else.
 * Without a "u" a code is also a hexadecimal number, so then its numbers must be small and in order.
 */
function isDistinctive(token) {
    if (/\du/i.test(token))
        return /\de/i.test(token) && /^[-_. \deucd]+$/i.test(token);
    return /^[1-9]\d?e(?=.)(?:\d\d?c)?(?:\d\d?d)?$/i.test(token);
}
function isOtherNumber(code, following) {
    if (!/\d[eu]/i.test(code))
        return true;
    const exponent = /^\d+e$/i.test(code) && /^[-+\u2212]\d\d?(?![-\d])/.test(following);
    const hash = /^[\da-f]{7,}$/i.test(code) && !/^\d+e(?:\d+c)?(?:\d+d)?$/i.test(code);
    return exponent || hash;
}

// EXTERNAL MODULE: ./src/edition/reading.ts
var edition_reading = __webpack_require__(7594);
;// CONCATENATED MODULE: ./src/documents/copies.ts




/** Puts together what a file's name and its text declare. */
function toCopy(member, scan, entry) {
    const { path, format, named } = member;
    const inNames = nameDeclarations(member, entry);
    const dottedName = inNames[0]?.reading.notation === 'dotted';
    const inText = (scan?.statements ?? []).flatMap(({ place, key, text, at, tentative }) => {
        const reading = readFor(text, entry);
        const expected = entry !== undefined || (dottedName && reading.valid && place !== 'permalink');
        return !tentative || expected ? [{ place, key, text, at, reading }] : [];
    });
    const all = [...inNames, ...inText];
    const primary = primaryOf(all);
    const edition = primary && (0,edition_reading/* likelyEdition */.N6)(primary.reading);
    // Search engines are often sent from an old edition to the newest.
    const pointsOnward = ({ place, reading }) => place === 'canonical link' && (!reading.valid || !edition || (0,edition_order/* compare */.UD)(reading.edition, edition) > 0);
    return {
        path,
        format,
        working: !named,
        read: scan !== undefined && (scan.unchecked?.cause ?? 'syntax') === 'syntax',
        declarations: all.filter((declaration) => !pointsOnward(declaration)),
        primary,
        edition,
        placeholder: scan?.placeholder,
    };
}
/** Reads an edition as a document's settings would have it. */
function readFor(text, entry) {
    const reading = (0,read/* read */.L)(text, { short: entry !== undefined });
    const wanted = entry?.notation;
    if (!wanted || !reading.valid || reading.notation === wanted || reading.notation === 'spelled') {
        return reading;
    }
    const reason = `the config says that this document uses the ${wanted} notation`;
    return { valid: false, notation: wanted, faults: ['notation'], reason, meant: reading.edition };
}
function nameDeclarations({ path, named }, entry) {
    if (!named)
        return [];
    const declare = ({ text, start, place }) => ({
        place,
        text,
        reading: readFor(text, entry),
        at: { path },
        renamed: (edition) => path.slice(0, start) + edition + path.slice(start + text.length),
    });
    // The folder of `2e1u/terms-2e.md` declares too, but that of `2e/2e1u.md` only files it.
    const [, folder = '', file = ''] = /([^/]+)\/([^/]+)$/.exec(path) ?? [];
    const alsoFolder = named.place === 'file name' && isDistinctive(folder) && !named.text.startsWith(folder);
    const start = path.length - file.length - folder.length - 1;
    return [declare(named), ...(alsoFolder ? [declare({ text: folder, start, place: 'folder name' })] : [])];
}
/** The first sound declaration, unless it is a title that only shortens a later one. */
function primaryOf(declarations) {
    const [first, ...others] = declarations.flatMap((declaration) => declaration.reading.valid && declaration.place !== 'canonical link'
        ? [{ declaration, edition: declaration.reading.edition }]
        : []);
    const fuller = first?.declaration.place === 'title' && others.find(({ edition }) => (0,edition_order/* abbreviates */.$7)(first.edition, edition));
    return (fuller || first)?.declaration;
}

;// CONCATENATED MODULE: ./src/documents/names.ts

const EXTENSIONS = /(?<=[^/])(?:\.[a-z][a-z\d]{0,9}(?:[-_][a-z]{2,4})?){1,4}$/i;
const INDEX = /^(?:_?index|readme)$/i;
/** The edition in a path: a code before a dotted one, and of those the one nearest to the file. */
function editionInPath(path) {
    if (!MAY_HOLD_TOKEN.test(path))
        return undefined;
    const segments = path.split('/');
    let dotted;
    let offset = path.length + 1;
    for (const segment of segments.toReversed()) {
        offset -= segment.length + 1;
        const tokens = findTokens(segment);
        const [code, secondCode] = tokens.filter(({ reading }) => reading.notation === 'code');
        // A name with two editions is a comparison, not a copy.
        if (secondCode)
            return undefined;
        if (code)
            return named(path, offset, segment, code);
        if (tokens.length === 1)
            dotted ??= tokens[0] && named(path, offset, segment, tokens[0]);
    }
    return dotted;
}
/** The document and format of a file whose name holds no edition. */
function workingName(path) {
    const slash = path.lastIndexOf('/') + 1;
    const [stem, format] = splitFormat(path.slice(slash));
    // An index page stands for its folder, and `index.md` is not a second `README.md`.
    return INDEX.test(stem)
        ? { document: documentName(path.slice(0, slash)), format: stem + format }
        : { document: documentName(path.slice(0, slash), stem), format };
}
/** Joins parts of a path into a document's name, without the separators that stood next to the edition. */
function documentName(...parts) {
    const segments = parts.flatMap((part) => part.split('/')).map(trimSeparators);
    return segments.filter(Boolean).join('/').normalize() || '.';
}
/** The same for names that differ only in capitals and separators, or in the "_" of a site's source folder. */
function documentKey(name) {
    return name
        .toLowerCase()
        .replace(/(?<=^|\/)_/g, '')
        .replace(/[-_ ]+/g, '-');
}
/** The address under which a web site would serve a file: `terms/2e` for `terms/2e.md` or `terms/2e/index.html`. */
function pageOf(path) {
    const slash = path.lastIndexOf('/');
    const [stem] = splitFormat(path.slice(slash + 1));
    return slash > 0 && INDEX.test(stem) ? path.slice(0, slash) : path.slice(0, slash + 1) + stem;
}
function splitFormat(name) {
    const at = EXTENSIONS.exec(name)?.index ?? name.length;
    return [name.slice(0, at), name.slice(at)];
}
function trimSeparators(text) {
    return text.replace(/^[-\s,)\]]+|[-_\s.,@([\u2013\u2014]+$/g, '');
}
function named(path, offset, segment, token) {
    const parent = path.slice(0, offset);
    const before = segment.slice(0, token.start).replace(/(?<![a-z])v$/i, '');
    const rest = segment.slice(token.end);
    const common = { ...token, start: offset + token.start, end: offset + token.end, parent, before };
    if (offset + segment.length < path.length) {
        const inner = workingName(path.slice(offset + segment.length + 1));
        const document = documentName(parent, trimSeparators(before) + rest, inner.document);
        return { ...common, place: 'folder name', after: rest, document, format: inner.format };
    }
    const after = splitFormat(`x${rest}`)[0].slice(1);
    // `terms/2e/2e1u.md` is filed under its edition, and is still the document `terms`.
    const folder = parent.replace(/(?<=^|\/)(\d+e(?:\d+u)?(?:\d+c)?)\/$/, (whole, code) => token.text.startsWith(code) ? '' : whole);
    return {
        ...common,
        place: 'file name',
        after,
        document: documentName(folder, before),
        alternative: before === '' && /\p{L}/u.test(after) ? documentName(folder, after.replace(/^_+/, '')) : undefined,
        format: rest,
    };
}

;// CONCATENATED MODULE: ./src/documents/tags.ts





/** The tags that end in an edition, by what stands before it: "terms" for `terms/2e1u`, "." for `2e1u`. */
function tagLines(names) {
    const tags = names.flatMap((name) => {
        const { start = 0, end, reading } = findTokens(name).at(-1) ?? {};
        if (!reading?.valid || end !== name.length)
            return [];
        const line = documentKey(documentName(name.slice(0, start).replace(/(?<![a-z])v$/i, '')));
        const dotted = reading.notation === 'dotted';
        const modest = dotted || reading.edition.edition < 100 || isDistinctive(name.slice(start));
        return modest ? [{ line, name, edition: reading.edition, dotted }] : [];
    });
    return (0,collections/* groupBy */.$z)(tags, ({ line }) => line);
}
/** The tags that a config's pattern names. Being named, they count in any notation. */
function tagsByPattern(names, pattern, field) {
    return names.flatMap((name) => {
        const fields = pattern.match(name);
        if (fields?.edition === undefined || (fields.name !== undefined && fields.name !== field))
            return [];
        const reading = (0,read/* read */.L)(fields.edition, { short: true });
        return reading.valid ? [{ name, edition: reading.edition }] : [];
    });
}
function codeEditions(tags) {
    return (0,edition_order/* distinct */.dM)(tags.map(({ dotted, edition }) => (dotted ? undefined : edition)));
}
/**
 * The tags that are editions of a document, in order. A dotted one looks like any software version,
 * so it counts only if code tags lead up to it or a copy declares it.
 */
function countingTags(tags, declared) {
    const lastCode = codeEditions(tags).at(-1);
    const counted = [];
    for (const { name, edition, dotted } of tags.toSorted((a, b) => (0,edition_order/* compare */.UD)(a.edition, b.edition))) {
        const previous = counted.at(-1)?.edition;
        const ledUpTo = lastCode &&
            previous &&
            (0,edition_order/* compare */.UD)(edition, lastCode) >= 0 &&
            ((0,edition_order/* same */.YY)(edition, previous) || (0,edition_order/* follows */.pk)(edition, previous));
        if (!dotted || ledUpTo || (0,edition_order/* isAmong */.FB)(edition, declared))
            counted.push({ name, edition });
    }
    return counted;
}

;// CONCATENATED MODULE: ./src/documents/assemble.ts





/** Makes documents of groups whose files have been scanned. */
function assemble(groups, { config, scanOf }, tagNames) {
    const filled = [...groups.values()].map((group) => {
        const copies = group.members.map((member) => toCopy(member, ownScan(scanOf(member.path), group), group.entry));
        return { group, copies: copies.sort(byEdition) };
    });
    const sharing = (0,collections/* groupBy */.$z)(filled, ({ group }) => group.tags);
    const outOfStep = new Set([...sharing].flatMap(([line, sharers]) => (0,edition_order/* distinct */.dM)(sharers.map(({ copies }) => copies.at(-1)?.edition)).length > 1 ? [line] : []));
    const documents = filled.map(({ group, copies }) => {
        const { name, evidence, members, entry, former = [] } = group;
        // Where documents that share their tags have gone separate ways, a tag beyond one's edition is another's.
        const ceiling = outOfStep.has(group.tags) && !entry?.tag ? copies.at(-1)?.edition : undefined;
        const tags = tagsOf(group, copies, tagNames).filter(({ edition }) => !ceiling || (0,edition_order/* compare */.UD)(edition, ceiling) <= 0);
        const addresses = members.flatMap(({ path }) => scanOf(path)?.statements.flatMap(({ address }) => address ?? []) ?? []);
        return {
            name,
            evidence,
            copies: copies.filter(({ path }) => !config.ignores(path)),
            tags,
            editions: (0,edition_order/* distinct */.dM)([...copies, ...tags].map(({ edition }) => edition)),
            former,
            addresses: [...new Set(addresses)],
            published: entry?.published ?? 'merged',
        };
    });
    return documents
        .filter(({ copies, former }) => copies.length + former.length > 0)
        .sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name));
}
/** In a file that only tags make a document, a dotted number is its edition only if it fits the tags. */
function ownScan(scan, { evidence, tags = [] }) {
    if (!scan || evidence !== 'tags')
        return scan;
    const statements = scan.statements.filter(({ text }) => {
        const reading = (0,read/* read */.L)(text);
        if (reading.notation !== 'dotted')
            return true;
        return (reading.valid &&
            countingTags(tags, []).some(({ edition }) => (0,edition_order/* same */.YY)(edition, reading.edition) || (0,edition_order/* follows */.pk)(reading.edition, edition)));
    });
    return { ...scan, statements };
}
function tagsOf({ entry, field, tags = [] }, copies, names) {
    if (entry?.tag)
        return tagsByPattern(names, entry.tag, field).sort((a, b) => (0,edition_order/* compare */.UD)(a.edition, b.edition));
    return countingTags(tags, (0,edition_order/* distinct */.dM)(copies.map(({ edition }) => edition)));
}
function byEdition(a, b) {
    const order = a.edition && b.edition ? (0,edition_order/* compare */.UD)(a.edition, b.edition) : Number(!a.edition) - Number(!b.edition);
    return order || Number(a.working) - Number(b.working) || (0,collections/* compareText */.n6)(a.path, b.path);
}

;// CONCATENATED MODULE: ./src/documents/addresses.ts
const MAX_ADDRESS = 2000;
/** How site generators write a link: `{{ '/a' | relative_url }}`, `{{< ref "a" >}}`, `{% link a %}`, `{{ site.url }}/a`. */
const TEMPLATED = /^\{\{[<%]?\s*(?:(?:rel)?ref\s+)?["']([^"']+)["'][^{}]*\}\}$|^\{%\s*link\s+(\S+)\s*%\}$|^(?:\{\{[^{}]*\}\})+(\/.*)$/;
const HOST = /^(?:https?:)?\/\/([^/?#]*)|^(www\.[^/?#]+)/i;
const WORD = /[^\s<>"'`()[\]{}|\u2018\u2019\u201c\u201d\u2014]+/g;
/** Gives undefined for what is no web address or path, such as `mailto:`, an anchor or a pattern. */
function parseAddress(written) {
    const [, quoted, linked, rest] = TEMPLATED.exec(written) ?? [];
    const target = quoted ?? linked ?? rest ?? written;
    if (/[{}<>$*]/.test(target))
        return undefined;
    const [origin = '', withScheme, bare] = HOST.exec(target) ?? [];
    if (origin === '' && /^(?:[a-z][a-z\d+]+:|[#?]|$)/i.test(target))
        return undefined;
    const path = target.slice(origin.length).replace(/[?#].*/s, '');
    return {
        host: (withScheme ?? bare)?.toLowerCase().replace(/^www\./, ''),
        path: decodePath(path).replace(/^\/+|\/$/g, ''),
        relative: origin === '' && !path.startsWith('/') && target === written,
    };
}
/** The words in running text that could be an address or a path, without the punctuation after them. */
function findAddresses(text) {
    return [...text.matchAll(WORD)].flatMap(({ 0: word, index: start }) => {
        if (word.length > MAX_ADDRESS || !/\/|\w\.[a-z]{2}/i.test(word))
            return [];
        const glued = Math.max(0, word.search(/https?:\/\//i));
        return [{ start: start + glued, end: start + word.replace(/[.,;:!?*_]+$/, '').length }];
    });
}
/** Where in a target the edition `text` stands: the last time before any query or fragment. */
function spanOfEdition(target, text) {
    const start = target.replace(/[?#].*/s, '').lastIndexOf(text);
    return start < 0 ? { start: 0, end: target.length } : { start, end: start + text.length };
}
function decodePath(path) {
    try {
        return decodeURIComponent(path).normalize();
    }
    catch {
        return path;
    }
}

;// CONCATENATED MODULE: ./src/documents/configured.ts

/** Which document a path belongs to by the config's `documents`, if any. The first entry to match decides. */
function configuredAs(path, entries) {
    for (const entry of entries) {
        for (const pattern of entry.files) {
            const fields = pattern.match(path);
            if (!fields)
                continue;
            const { name: field, edition, ...others } = fields;
            const { name, member } = edition === undefined
                ? byOwnName(path)
                : byField(path, edition, pattern.offsetOf('edition', path), entry);
            // Other fields, such as {language}, tell copies of one edition apart.
            member.format += Object.values(others).join('/');
            return {
                name: field === undefined ? name : documentName(folderOf(entry.files[0] ?? pattern), field),
                member,
                entry,
                field,
            };
        }
    }
    return undefined;
}
function byField(path, text, start, { files: [first] }) {
    const rest = path.slice(start + text.length);
    const inFolder = rest.includes('/');
    return {
        name: nameInPattern(first?.source ?? ''),
        member: {
            path,
            format: inFolder ? workingName(path).format : rest,
            named: { text, start, place: inFolder ? 'folder name' : 'file name' },
        },
    };
}
/** A pattern without {edition} only says that its files are documents; their names say the rest. */
function byOwnName(path) {
    const named = editionInPath(path);
    const { document: name, format } = named ?? workingName(path);
    return { name, member: { path, format, named } };
}
/** What a pattern spells out, apart from its format: `legal/terms` for `legal/terms-v{edition}.{md,pdf}`. */
function nameInPattern(source) {
    const literal = source.replace(/(?<![a-z])v(?=\{edition)/, '').replace(/\{[^{}]*\}|[*?]/g, '');
    return documentName(literal.replace(/\.[^/]*$/, '').replace(/\/index$/, ''));
}
function folderOf({ literalStart }) {
    return literalStart.slice(0, literalStart.lastIndexOf('/') + 1);
}

;// CONCATENATED MODULE: ./src/documents/directory.ts



/** Hosts that serve a repository's own files. */
const CODE_HOST = /^(?:github\.com|raw\.githubusercontent\.com|gitlab\.com|codeberg\.org)$/;
function directoryOf(documents) {
    const names = documents.flatMap((document) => aliasesOf(document).map((key) => ({ key, document })));
    const byKey = (0,collections/* groupBy */.$z)(names, ({ key }) => key);
    const byLastPart = (0,collections/* groupBy */.$z)(names, ({ key }) => external_node_path_.posix.basename(key));
    const byAddress = (0,collections/* groupBy */.$z)(documents.flatMap((document) => document.addresses.map((address) => ({ key: documentKey(address), document }))), ({ key }) => key);
    const owners = (entries = []) => [
        ...new Set(entries.map(({ document }) => document)),
    ];
    return {
        at: (named) => owners(keysOf(named).flatMap((key) => byKey.get(key) ?? [])),
        meantBy({ host, path }, named) {
            const keys = keysOf(named);
            const exact = owners(keys.flatMap((key) => byAddress.get(`${host ?? ''}/${key}`) ?? []));
            if (exact.length > 0)
                return exact;
            // An address that is pinned to a commit leads into the past, whatever has happened since.
            if (/(?:^|\/)[\da-f]{40}\//.test(path))
                return [];
            const alike = keys.flatMap((key) => (key === '.' ? [] : (byLastPart.get(external_node_path_.posix.basename(key)) ?? [])).filter((name) => `/${key}`.endsWith(`/${name.key}`) || `/${name.key}`.endsWith(`/${key}`)));
            return owners(alike).filter((document) => mayLiveAt(document, host) && mayBeWritten(document, named));
        },
    };
}
function keysOf({ document, alternative }) {
    return [document, ...(alternative === undefined ? [] : [alternative])].map(documentKey);
}
/** A configured document's name need not be what the paths of its copies suggest. */
function aliasesOf({ name, copies, former, evidence }) {
    const paths = evidence === 'config' ? [...copies, ...former].map(({ path }) => path) : [];
    return [
        ...new Set([name, ...paths.map((path) => (editionInPath(path) ?? workingName(path)).document)].map(documentKey)),
    ];
}
/** Once its permalinks name a site, `/terms/5e` on any other site is somebody else's terms. */
function mayLiveAt(document, host) {
    if (host === undefined)
        return true;
    const homes = document.addresses.map((address) => address.slice(0, address.indexOf('/'))).filter(Boolean);
    return homes.length > 0 ? homes.includes(host) || CODE_HOST.test(host) : !isFaint(document);
}
/** A lone `rules/5e.md` that says nothing of itself gives no standing to judge links to other sites. */
function isFaint({ evidence, editions, former, copies: [copy, other] }) {
    if (evidence !== 'name' || editions.length !== 1 || former.length > 0 || other)
        return false;
    return copy?.declarations.length === 1 && /^(?!1e)\d+e$/.test(copy.primary?.text ?? '');
}
/** `/api/2.1.0` and `/terms/4e0b` are no citations of a document that is not numbered like that. */
function mayBeWritten({ copies, former, tags }, { reading, text }) {
    if (reading.notation === 'code')
        return reading.valid || !/[abf]/i.test(text);
    const dotted = [...copies, ...former].flatMap(({ declarations }) => declarations.filter((each) => each.reading.notation === 'dotted'));
    const written = [
        ...dotted.map((each) => each.text),
        ...tags.flatMap(({ name }) => /\d+(?:\.\d+)+/.exec(name) ?? []),
    ];
    return written.some((each) => reading.valid || each.split('.').length === text.split('.').length);
}

;// CONCATENATED MODULE: ./src/documents/citations.ts









/** Follows every reference, and keeps those that lead to a document. */
function findCitations(scans, documents, paths, config) {
    const places = {
        config,
        documents,
        directory: directoryOf(documents),
        files: new Set(paths.map((path) => path.normalize())),
        copyAt: indexCopies(documents, 'copies'),
        formerAt: indexCopies(documents, 'former'),
    };
    return [...scans].flatMap(([path, { references }]) => {
        const owner = places.copyAt(path.normalize());
        const source = owner?.copy.path === path ? owner : undefined;
        return references.flatMap((reference) => {
            // Outside a copy, a path that is set as code is most often an example.
            const destination = reference.kind === 'code' && !source ? undefined : follow(reference, places);
            if (!destination)
                return [];
            const { at, target } = reference;
            const { edition: text, ...rest } = destination;
            const short = destination.document.evidence === 'config';
            const words = reference.words.map((word) => ({ ...word, reading: (0,read/* read */.L)(word.text, { short }) }));
            const linked = text === undefined ? undefined : { text, at, reading: (0,read/* read */.L)(text, { short }) };
            return [{ ...rest, at, target, source, linked, words }];
        });
    });
}
function indexCopies(documents, which) {
    const owned = documents.flatMap((document) => document[which].map((copy) => ({ document, copy })));
    const files = new Map(owned.map((entry) => [entry.copy.path.normalize(), entry]));
    const pages = new Map([...files].flatMap(([path, entry]) => (isReadableProse(path) ? [[pageOf(path), entry]] : [])));
    return (path) => files.get(path) ?? (isPage(path) ? pages.get(pageOf(path)) : undefined);
}
function follow({ target, kind, at }, places) {
    const address = parseAddress(target);
    if (!address)
        return undefined;
    const folder = external_node_path_.posix.dirname(at.path);
    if (address.host !== undefined)
        return byName(address, folder, places);
    // A site's own way of linking may count from either place.
    const near = external_node_path_.posix.join(folder, address.path).normalize();
    const far = external_node_path_.posix.join('.', address.path).normalize();
    const path = address.relative || (!target.startsWith('/') && places.copyAt(near)) ? near : far;
    const found = places.copyAt(path);
    if (found)
        return { ...found, edition: editionInName(found.copy) };
    if (isOccupied(path, places))
        return undefined;
    const former = places.formerAt(path);
    const destination = former
        ? { document: former.document, edition: editionInName(former.copy) }
        : (byPath(path, places) ?? byName(address, folder, places));
    if (!destination || kind !== 'link' || !address.relative || path.startsWith('../'))
        return destination;
    // A site may serve a page from any folder, so a page is missed only where a file for it used to be.
    return former || !isPage(path)
        ? { ...destination, missingFile: path, formerCopy: former?.copy }
        : destination;
}
function editionInName({ working, declarations }) {
    return working ? undefined : declarations[0]?.text;
}
/** The document that a file would belong to, were it there. */
function byPath(path, { config, documents, directory }) {
    const configured = configuredAs(path, config.documents);
    const document = configured && documents.find(({ name }) => name === configured.name);
    if (document)
        return { document, edition: configured.member.named?.text };
    const named = editionInPath(path);
    // A picture or a program in an edition's folder is not that edition.
    if (!named || (named.place === 'folder name' && !isPage(path) && fileType(path).kind === 'other')) {
        return undefined;
    }
    const [owner] = directory.at(named);
    return owner && { document: owner, edition: named.text };
}
function byName(address, folder, { directory }) {
    const named = editionInPath(address.path);
    if (!named)
        return undefined;
    const edition = (0,edition_reading/* likelyEdition */.N6)(named.reading);
    const choices = directory.meantBy(address, named);
    const document = choices.find(({ editions }) => (0,edition_order/* isAmong */.FB)(edition, editions)) ??
        choices.find(({ name }) => `${folder}/`.startsWith(`${external_node_path_.posix.dirname(name)}/`)) ??
        choices[0];
    return document && { document, edition: named.text };
}
/** Whether a path is some other file, or lies in a submodule or behind a symbolic link. */
function isOccupied(path, { files }) {
    const segments = path.split('/');
    return segments.some((_, index) => files.has(segments.slice(0, index + 1).join('/')));
}
/** Whether a path is one that a web site would make from a source file: `terms/2e`, `terms/2e.html`. */
function isPage(path) {
    return /^(?:\.html?)?$/i.test(splitFormat(path)[1]);
}

;// CONCATENATED MODULE: ./src/readers/front-matter.ts
const OPENING = /^\s*(?:<!--(?:(?!-->)[^]){0,2000}-->\s*)?(---|\+\+\+)[^\S\n]*\n/;
const FIRST_LINE = /^\s*(?:#.*\n\s*){0,50}(?:\S[^\n:=]{0,80}[:=]|\[|\{|---|\+\+\+)/;
/** Finds a file's front matter, without parsing it. A rule across the top of a page is not front matter. */
function findFrontMatter(source) {
    const [opening, fence] = OPENING.exec(source) ?? [];
    if (!opening)
        return undefined;
    const start = opening.length;
    const rest = source.slice(start);
    if (!FIRST_LINE.test(rest))
        return undefined;
    const syntax = fence === '---' ? 'yaml' : 'toml';
    const closing = (syntax === 'yaml' ? /^(?:---+|\.\.\.)[^\S\n]*$/m : /^\+\+\+[^\S\n]*$/m).exec(rest);
    if (closing) {
        const end = start + closing.index;
        return { syntax, inside: { start, end }, bodyStart: end + closing[0].length };
    }
    return /^\s*[\w-]+ *[:=]/.test(rest) ? { syntax, inside: { start, end: source.length } } : undefined;
}

// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(1892);
;// CONCATENATED MODULE: ./src/documents/directives.ts


const DIRECTIVE = 'editionlint-disable';
const KEYWORD = /editionlint-disable(-next-line)?(?!-?\w)/g;
const REACH = 1000;
const STYLES = [
    { opens: /<!--\s*$/, closes: /-->/ },
    { opens: /\/\*+\s*$/, closes: /\*\/\}?/ },
    { opens: /\]: *(?:#|<>) *[("]$/, closes: /[)"]? *$/m },
    { opens: /(?:(?:^|\s)(?:#|\/\/)|^|\n)[ \t]*$/, closes: /$/m, outsideMarkup: true },
];
function findDirectives(source, syntax, examples) {
    if (!source.includes(DIRECTIVE))
        return [];
    const hasMarkup = syntax === 'markdown' || syntax === 'mdx' || syntax === 'html';
    const markupStart = hasMarkup ? (findFrontMatter(source)?.bodyStart ?? 0) : Infinity;
    return [...source.matchAll(KEYWORD)].flatMap(({ 0: keyword, 1: nextLine, index: start }) => {
        const span = { start, end: start + keyword.length };
        const before = source.slice(Math.max(0, start - 80), start);
        const style = STYLES.find(({ opens, outsideMarkup }) => opens.test(before) && (!outsideMarkup || start < markupStart));
        const closing = style?.closes.exec(source.slice(span.end, span.end + REACH));
        if (!closing || examples.some((example) => (0,readers_passage/* overlaps */.$f)(example, span)))
            return [];
        // A reason may follow "--".
        const [names = ''] = source.slice(span.end, span.end + closing.index).split('--');
        const end = span.end + closing.index + closing[0].length;
        const target = nextLine ? end + source.slice(end).search(/\S|$/) : undefined;
        return [{ span, rules: names.split(/[\s,:"'`]+/).filter(Boolean), target }];
    });
}

;// CONCATENATED MODULE: ./src/documents/evidence.ts




const MANIFEST = /(?:^|\/)(?:package(?:-lock)?|composer|manifest|module|system|tsconfig|cargo|pyproject|chart)\.\w+$/i;
/** What the names of files that would be one document show, if they show that it is one. */
function evidenceInNames(candidates, neighbours) {
    const codes = candidates.filter(({ reading, kind }) => reading.notation === 'code' && kind !== 'other');
    const witness = codes.find(speaksAlone);
    const [sibling] = witness ? [] : siblingEditions(codes.filter(({ path }) => !MANIFEST.test(path)));
    const first = witness ?? sibling;
    if (!first)
        return undefined;
    const couldBeHex = !codes.some(({ text }) => isDistinctive(text) && /u/i.test(text));
    const editions = (0,edition_order/* distinct */.dM)(codes.filter(isModest).map(({ reading }) => (reading.valid ? reading.edition : undefined)));
    const outnumbered = couldBeHex
        ? neighbours(first, /^[\da-f]+$/i) >= Math.max(1, editions.length)
        : neighbours(first, /^\d/) >= Math.max(2, editions.length);
    if (outnumbered)
        return undefined;
    return witness ? 'name' : 'siblings';
}
/** Those of the candidates that belong to their document, once it is known to be one. */
function belonging(candidates) {
    const siblings = new Set(siblingEditions(candidates));
    const formats = new Set(candidates.filter(({ reading }) => reading.valid).map(({ format }) => format));
    const sure = (candidate) => {
        const { kind, text, after, reading, place, format } = candidate;
        if (candidate.keyed)
            return true;
        if (isDistinctive(text) && /u/i.test(text))
            return kind !== 'other' || place === 'file name';
        if (kind === 'other' || /^(?=.*[abf])[\da-f]+$/i.test(text))
            return false;
        if (reading.notation === 'dotted' && !reading.valid)
            return formats.has(format);
        // `5e-notes.md` is not a copy merely because `1e.md` lies beside it.
        return (place === 'folder name' ||
            !/\p{L}/u.test(after) ||
            isDistinctive(text) ||
            siblings.has(candidate) ||
            candidate.document === candidate.alternative);
    };
    const core = candidates.filter(sure);
    const editions = (0,edition_order/* distinct */.dM)(core.map(({ reading }) => (0,edition_reading/* likelyEdition */.N6)(reading)));
    const accompanies = ({ reading, place }) => place === 'file name' && reading.valid && (0,edition_order/* isAmong */.FB)(reading.edition, editions);
    return candidates.filter((candidate) => sure(candidate) || accompanies(candidate));
}
function speaksAlone(candidate) {
    const { kind, text, place, before, after, reading } = candidate;
    if (kind !== 'prose')
        return false;
    return (isDistinctive(text) ||
        (place === 'file name' && before + after === '' && reading.valid && isModest(candidate)));
}
/** `260e` is a character's number, not a 260th edition. */
function isModest({ text }) {
    return /^0?[1-9]\d?e$/i.test(text) || isDistinctive(text);
}
/** The candidates that share all of their name but the edition with one of another edition. */
function siblingEditions(candidates) {
    return [...(0,collections/* groupBy */.$z)(candidates.filter(isModest), ({ after }) => after).values()]
        .filter((set) => formSeries((0,edition_order/* distinct */.dM)(set.map(({ reading }) => (0,edition_reading/* likelyEdition */.N6)(reading)))))
        .filter((set) => set.some(({ reading, kind, text }) => reading.valid && (kind === 'prose' || isDistinctive(text))))
        .flat();
}
/** A game's `3e` and `5e` are no series: one starts at the first edition, has a step in it, or has lower numbers. */
function formSeries(editions) {
    const telling = ({ edition, ...lower }, index) => edition === 1 || Object.keys(lower).length > 0 || editions[index + 1]?.edition === edition + 1;
    return editions.length > 1 && editions.some(telling);
}

;// CONCATENATED MODULE: ./src/documents/neighbours.ts

/**
 * Counts the ids beside a name that looks like a code, such as `4e0b` beside `4e1c` or `2f` beside `2e`:
 * of one alphabet, of the same length, in the same place, and no edition.
 */
function idNeighbours(paths) {
    let folders;
    return ({ parent, before, text }, alphabet) => {
        folders ??= listFolders(paths);
        const tokens = [...(folders.get(parent) ?? [])]
            .filter((name) => name.startsWith(before))
            .map((name) => /^[\da-z]*/i.exec(name.slice(before.length))?.[0] ?? '')
            .filter((token) => token.length === text.length && /^(?=.*\d)(?=.*[a-z])/i.test(token) && alphabet.test(token))
            .filter((token) => !/^\d+e$/i.test(token) && !isDistinctive(token));
        return new Set(tokens).size;
    };
}
function listFolders(paths) {
    const folders = new Map();
    for (const path of paths) {
        let parent = '';
        for (const name of path.split('/')) {
            if (/\d/.test(name))
                folders.set(parent, (folders.get(parent) ?? new Set()).add(name));
            parent += `${name}/`;
        }
    }
    return folders;
}

;// CONCATENATED MODULE: ./src/documents/families.ts




function familiesOf(candidates, { paths, config }) {
    const neighbours = idNeighbours(paths);
    const families = [...(0,collections/* groupBy */.$z)(withNames(candidates), ({ document }) => documentKey(document)).values()].map((members) => {
        const seen = members.filter(({ path }) => !config.ignores(path));
        return { name: members[0]?.document ?? '.', members, evidence: evidenceInNames(seen, neighbours) };
    });
    // Once `1e/` and `2e/` are known to hold editions, a text that is new in `2e/` is a document too.
    const editionFolders = new Set(families.flatMap(({ members, evidence }) => (evidence ? members.flatMap(folderSeries) : [])));
    for (const family of families) {
        const { members } = family;
        if (members.some(({ keyed }) => keyed))
            family.evidence ??= 'key';
        const prose = members.filter(({ kind, reading }) => kind === 'prose' && reading.notation === 'code');
        if (prose.flatMap(folderSeries).some((series) => editionFolders.has(series))) {
            family.evidence ??= 'siblings';
        }
    }
    return families;
}
/** In `2e1u-terms.md` the words name the document, unless `2e1u.md` shows them to be a format. */
function withNames(candidates) {
    const bare = new Set(candidates.filter(({ alternative }) => !alternative).map(({ document }) => document));
    return candidates.map((candidate) => {
        const { alternative, document, format, after } = candidate;
        if (alternative === undefined || bare.has(document))
            return candidate;
        return { ...candidate, document: alternative, format: format.slice(after.length) };
    });
}
function folderSeries({ place, parent, before, after }) {
    return place === 'folder name' ? [`${parent}${before}\0${after}`] : [];
}

;// CONCATENATED MODULE: ./src/documents/group.ts

/** Adds files to the document of a name, which begins with `evidence` if it is new. */
function join(groups, name, evidence, members) {
    const key = documentKey(name);
    const group = groups.get(key) ?? { name, evidence, members: [] };
    groups.set(key, group);
    for (const member of members)
        group.members.push(member);
    return group;
}
function joinWorking(groups, path, evidence) {
    const { document, format } = workingName(path);
    return join(groups, document, evidence, [{ path, format }]);
}

;// CONCATENATED MODULE: ./src/documents/discover.ts









/** Sorts files into documents by the config, their names and their keys. `former` ones need no evidence. */
function discover(survey, former = new Map()) {
    const { paths, config, scanOf } = survey;
    const groups = new Map();
    const wasWorking = new Set([...former.values()].flatMap(({ members }) => members.filter(({ named }) => !named).map(({ path }) => path)));
    const candidates = [];
    const unsettled = [];
    for (const path of paths) {
        const configured = configuredAs(path, config.documents);
        if (configured) {
            const { name, member, entry, field } = configured;
            Object.assign(join(groups, name, 'config', [member]), { evidence: 'config', entry, field });
            continue;
        }
        const scan = scanOf(path);
        const named = editionInPath(path);
        const candidate = named && { ...named, path, kind: fileType(path).kind, keyed: scan?.evidence ?? false };
        if (candidate && !numberedOtherwise(candidate, scan))
            candidates.push(candidate);
        else if (scan?.evidence)
            joinWorking(groups, path, 'key');
        else if (wasWorking.has(path))
            joinWorking(groups, path, 'base');
        else if (scan?.hint)
            unsettled.push(path);
    }
    for (const { name, members, evidence } of familiesOf(candidates, survey)) {
        const key = documentKey(name);
        const found = evidence ?? groups.get(key)?.evidence ?? (former.has(key) ? 'base' : undefined);
        const copies = found
            ? belonging(members).map(({ path, format, ...named }) => ({ path, format, named }))
            : [];
        if (found && copies.length > 0)
            join(groups, name, found, copies);
    }
    // "Development Draft" or "3E" is no evidence by itself, but beside published copies it marks their working file.
    for (const path of unsettled) {
        if (groups.has(documentKey(workingName(path).document)))
            joinWorking(groups, path, 'key');
    }
    return groups;
}
/** `chapter-1.2.md` and `docs/4.1.0/terms.md` are working files if their keys name another edition. */
function numberedOtherwise({ reading, place, keyed }, scan) {
    if (!keyed || reading.notation !== 'dotted' || (reading.valid && place === 'file name'))
        return false;
    return !scan?.statements.some(({ text }) => (0,edition_order/* same */.YY)((0,edition_reading/* likelyEdition */.N6)((0,read/* read */.L)(text)), (0,edition_reading/* likelyEdition */.N6)(reading)));
}

// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(432);
;// CONCATENATED MODULE: ./src/readers/data.ts
/** What a build replaces: `{{version}}`, `{% if x %}`, `<%= version %>`, `${VERSION}`, `@VERSION@`. */
const TEMPLATE_TAG = /\$?\{\{.{0,200}?\}\}|\{%.{0,200}?%\}|<%.{0,200}?%>|\$\{\w+\}|@\w+@|%[A-Z_]+%/g;
const CONFLICT = {
    detail: 'it holds the marks of a merge conflict',
    remedy: 'keep one side, and delete the marks',
};
/** Reads data, or front matter with the rest of its file blanked out, into fields. */
async function readData(source, syntax, origin) {
    const { values, error } = await parse(source, syntax);
    const conflict = error ? source.search(/^<{7} /m) : -1;
    const fault = conflict < 0 ? error : { ...CONFLICT, offset: conflict };
    const what = `${origin === 'data' ? 'it' : 'its front matter'} is not valid ${syntax.toUpperCase()}`;
    return {
        fields: values.map((value) => ({ ...value, origin })),
        blocks: [],
        examples: [],
        broken: fault && { ...fault, what },
    };
}
async function parse(source, syntax) {
    if (syntax === 'json')
        return (await Promise.all(/* import() */[__webpack_require__.e(162), __webpack_require__.e(164)]).then(__webpack_require__.bind(__webpack_require__, 8164))).readJson(source);
    // Templates are not valid data until they are built, so their tags give way to digits or a comment.
    const parsable = source.replace(TEMPLATE_TAG, (tag, at) => {
        const alone = (at === 0 || source[at - 1] === '\n') && (source[at + tag.length] ?? '\n') === '\n';
        return (alone ? '#' : '1').repeat(tag.length);
    });
    if (syntax === 'toml')
        return (await Promise.all(/* import() */[__webpack_require__.e(605), __webpack_require__.e(650)]).then(__webpack_require__.bind(__webpack_require__, 9650))).readToml(source, parsable);
    return (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(777)]).then(__webpack_require__.bind(__webpack_require__, 3777))).readYaml(source, parsable);
}

;// CONCATENATED MODULE: ./src/documents/wording.ts
// How editions are stated in English: which mention in a value, a title or a line is the text's own.


const LABEL = /(?:^|[^a-z])(?:edition|version|ver\.|rev\.|revision)(?: (?:no\.|number))?[\s:#]*v?$/i;
const ABOUT_ANOTHER = /\b(?:from|to|for|of|in|with|since|than|against|before|after|under|and|vs\.?|versus|latex|(?:replac|supersed|amend|correct)(?:es|ing|s)?|updat(?:es|ing)|formerly|previous(?:ly)?|was):?\s+(?:the\s+|version\s+|edition\s+)?v?$/i;
const OTHER_TEXT = /\b(?:to|for|under)\s.*\b(?:agreement|terms|service|use|conditions|contract|policy|licen[cs]e|notice|form)[\s,(:\u2013\u2014-]*(?:version\s*)?$/i;
const OTHER_THING = /\b(?:to|for|with)\s|\b(?:schedule|exhibit|annex|appendix|section|part|chapter|form)\s*$/i;
const COMPARED_WITH = /\b(?:from|since|than|before|after|latex)\s+(?:the\s+|version\s+)?v?$/i;
const PHRASE_ENDS = /^\s*(?:$|[)\],;:|(\u00b7\u2013\u2014]|- |at\b|\.(?:\s|$|[a-z]{2}))/;
const UNNUMBERED_DRAFT = /^[\s,;:(\u2013\u2014-]+(?:(?:working|development|final)\s+)?draft\b/i;
const PLACEHOLDER = /\b(?:draft|development|dev|unreleased|unpublished|working|wip|tb[acd]|todo|next|latest|current|none|null|n\/a)\b|^[~?_.x\u2013\u2014-]*$|^[[<{$%@].*/i;
const CONSTANT = /^[A-Z_ ]*(?:EDITION|VERSION|PUBLICATION|_)[A-Z_ ]*$/;
const DATE_FIRST = /^(?:(?:effective|published|dated|date|updated|last updated|as of)[a-z ]{0,8}:?\s*)?(?:[a-z]{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? \d{4}|(?:\d{1,2} )?[a-z]{3,9} \d{4}|\d{4}-\d\d-\d\d)\s*[,;.|\u00b7\u2022\u2013\u2014(-]\s*/i;
const LINE_LABEL = /^[\s(*_[]*((?:edition|version|revision)(?: (?:no\.|number))?[\s:#*_]*)?v?$/i;
const LINE_ENDS = /^[^\S\n]*(?:$|[^\p{L}\d\s'\u2019]|(?:effective|dated|published|as of)\b)/iu;
/** Whether a value stands in for an edition that is not settled: "Development Draft", `{{version}}`. */
function isPlaceholder(value) {
    return PLACEHOLDER.test(value) || CONSTANT.test(value) || value.search(TEMPLATE_TAG) >= 0;
}
/** The edition in the value of a key, as in "First Edition, January 8, 2021". */
function mentionInValue(value) {
    const mentions = findMentions(value).filter((mention) => isSettled(value, mention));
    // In "8.1.2021, First Edition" the dotted number is a date.
    return mentions.find(({ start, reading }) => start <= 1 || reading.notation !== 'dotted') ?? mentions[0];
}
/** The editions that a link's words or a title name outright: not "Changes since the First Edition". */
function statedMentions(text) {
    return plainMentions(text, ABOUT_ANOTHER);
}
/** The editions that a title may be naming as its own: not that of "Addendum to Master Agreement, Third Edition". */
function titleMentions(title) {
    return statedMentions(title).filter(({ start, text, reading }) => {
        const before = title.slice(0, start);
        // In "Schedule 4e" and "Licence for Server v4.2.0" the number is no edition at all.
        const common = reading.notation !== 'spelled' && !isDistinctive(text);
        return !OTHER_TEXT.test(before) && !(common && OTHER_THING.test(before));
    });
}
/** Whether a value is a phrase with no English word for an edition, such as "Zweite Ausgabe". */
function isForeign(value) {
    return (/^[\p{L}\d.]+(?:,? [\p{L}\d.]+)+$/u.test(value) &&
        /\p{L}{4}/u.test(value) &&
        !/(?<!\p{L})(?:edit|updat|correct|version)/iu.test(value));
}
/** The editions that a sentence names, where "you agree to the First Edition" is as good as any. */
function citedMentions(text) {
    return plainMentions(text, COMPARED_WITH);
}
function plainMentions(text, disqualifying) {
    return findMentions(text).filter((mention) => {
        const before = text.slice(Math.max(0, mention.start - 40), mention.start);
        if (disqualifying.test(before) || !isSettled(text, mention))
            return false;
        const { reading } = mention;
        if (reading.notation === 'spelled' || isLabelled(text, mention) || isDistinctive(mention.text)) {
            return true;
        }
        // A bare `2e` or `1.2.3` in the middle of a phrase is some other number.
        const last = PHRASE_ENDS.test(text.slice(mention.end, mention.end + 20));
        return reading.valid && last && (reading.notation === 'dotted' || reading.edition.edition < 100);
    });
}
/** Whether "Version", "Edition" or a "v" introduces a mention. */
function isLabelled(text, mention) {
    return /^v/i.test(mention.text) || LABEL.test(text.slice(Math.max(0, mention.start - 24), mention.start));
}
/** The edition that a line states by itself, perhaps with a label or a date; not one in a sentence. */
function mentionInLine(text) {
    const skipped = DATE_FIRST.exec(text)?.[0].length ?? 0;
    const mention = findMentions(text.slice(0, 400)).find(({ start }) => start >= skipped);
    const lead = mention && LINE_LABEL.exec(text.slice(skipped, mention.start));
    if (!mention || !lead || !isSettled(text, mention))
        return undefined;
    const rest = text.slice(mention.end, mention.end + 80);
    const { notation, valid } = mention.reading;
    const plain = notation === 'spelled' || lead[1] !== undefined || /^v/i.test(mention.text);
    if (plain || isDistinctive(mention.text))
        return endsLine(rest) ? mention : undefined;
    // Otherwise it may be the number of the first section.
    return valid && /^[^\S\n]*(?:$|\n|,)/.test(rest) ? mention : undefined;
}
function endsLine(rest) {
    // A next line in lower case is the same sentence, wrapped.
    return /^[^\S\n]*\n(?!\s*\p{Ll})/u.test(rest) || LINE_ENDS.test(rest);
}
/** "Second Edition (Draft)" does not say which draft, so it states no edition. */
function isSettled(text, { end }) {
    return !UNNUMBERED_DRAFT.test(text.slice(end, end + 30));
}

;// CONCATENATED MODULE: ./src/documents/keys.ts
// What the `edition` and `version` keys of front matter show of a file that is not yet known to be a copy.




/** The bytes of each prose file that discovery looks at. */
const HEAD_BYTES = 4096;
const KEY_LINE = /^["']?(edition|version)["']?[^\S\n]*[:=]\s*(?:[|>][-+]?\s*)?["'[]?(.*)/gim;
/** Whether the head of a file calls for reading the rest, to see if it declares an edition. */
function mayDeclare(head) {
    const source = (0,decode/* decode */.D)(head) ?? (0,decode/* decode */.D)(head.filter(Boolean)) ?? '';
    const matter = findFrontMatter(source);
    if (!matter)
        return false;
    if (matter.bodyStart === undefined && head.length >= HEAD_BYTES)
        return true;
    return keyLines(source).some(([key, value]) => isHint(key, value) || isEvidence(key, value));
}
/** Whether the value of a key shows, by itself, that its file is numbered in editions. */
function isEvidence(key, value) {
    const mention = mentionInValue(value);
    if (!mention || mention.reading.notation === 'dotted')
        return false;
    const { reading, text, start } = mention;
    if (isDistinctive(text))
        return true;
    // "Deluxe Second Edition" and "D&D 5e" are products.
    if (!reading.valid || !/^v?$/i.test(value.slice(0, start)))
        return false;
    const { edition, ...lower } = reading.edition;
    return Object.keys(lower).length > 0 ? reading.notation === 'spelled' : key === 'edition' && edition < 100;
}
/** Whether a key marks its file as one that is given editions, though its value shows none. */
function isHint(key, value) {
    return key === 'edition' || /draft|[{}]/i.test(value);
}
/** Broken front matter is still searched line by line, or it would hide the very file that needs a finding. */
function keys_keysOf({ fields, broken }, source) {
    if (broken)
        return keyLines(source);
    return fields.flatMap(({ key, origin, value }) => origin === 'front matter' && (key === 'edition' || key === 'version') ? [[key, value.text]] : []);
}
function keyLines(source) {
    const { start = 0, end = 0 } = findFrontMatter(source)?.inside ?? {};
    return [...source.slice(start, end).matchAll(KEY_LINE)].map(([, key = '', value = '']) => [
        key.toLowerCase(),
        value,
    ]);
}

;// CONCATENATED MODULE: ./src/readers/text.ts

/** Plain text: paragraphs between blank lines. Underlines and comments are not part of them. */
function readText(source) {
    const text = source.replace(/^(?:[^\S\n]*[-=*_~#]{3,}[^\S\n]*|[^\w\n]*editionlint-disable.*)$/gm, (line) => ' '.repeat(line.length));
    const blocks = [...text.matchAll(/\S.*(?:\n[^\S\n]*\S.*)*/g)].map(({ 0: paragraph, index: start }) => ({
        passage: (0,readers_passage/* passageOf */.E2)(paragraph, { start, end: start + paragraph.length }),
        links: [],
        marks: [],
    }));
    return { fields: [], blocks, examples: [] };
}

;// CONCATENATED MODULE: ./src/readers/read.ts




/** Reads decoded text into the model. Each parser is loaded when it is first needed. */
async function readContent(source, syntax) {
    if (syntax === 'json' || syntax === 'yaml' || syntax === 'toml')
        return readData(source, syntax, 'data');
    const matter = findFrontMatter(source);
    if (!matter)
        return readBody(source, syntax);
    const { inside, bodyStart } = matter;
    if (bodyStart === undefined) {
        const fence = matter.syntax === 'yaml' ? '---' : '+++';
        const broken = {
            what: 'its front matter never ends',
            detail: `no second "${fence}" line follows`,
            remedy: `add a line "${fence}" after the last key`,
            offset: inside.start - 1,
        };
        return { ...(await readBody(source, syntax)), broken };
    }
    const head = await readData(from(inside.start, source.slice(0, inside.end)), matter.syntax, 'front matter');
    const body = await readBody(from(bodyStart, source), syntax);
    // Front matter that does not parse is still searched for citations, as plain text.
    const fields = head.broken
        ? [{ origin: 'front matter', value: (0,readers_passage/* passageOf */.E2)(source.slice(inside.start, inside.end), inside) }]
        : head.fields;
    return { ...body, fields: [...fields, ...body.fields], broken: head.broken };
}
async function readBody(source, syntax) {
    if (syntax === 'text')
        return readText(source);
    if (syntax === 'html')
        return (await Promise.all(/* import() */[__webpack_require__.e(664), __webpack_require__.e(755)]).then(__webpack_require__.bind(__webpack_require__, 7755))).readHtml(source);
    return (await Promise.all(/* import() */[__webpack_require__.e(664), __webpack_require__.e(44), __webpack_require__.e(3)]).then(__webpack_require__.bind(__webpack_require__, 9003))).readMarkdown(source, syntax === 'mdx');
}
/** Blanks what comes before `offset`, so that a parser's offsets are those of the whole file. */
function from(offset, source) {
    return '\n'.repeat(offset) + source.slice(offset);
}

;// CONCATENATED MODULE: ./src/documents/references.ts





/** Passes every text that could name an edition. */
const MAY_CITE = new RegExp(`${MAY_HOLD_TOKEN.source}|edition`, 'i');
/** Link text that names no edition of its own, so that the words before it speak for it. */
const NEUTRAL = /^\W*(?:(?:click |read it )?here|link|permalink|read|view|download|pdf|word|docx|html|markdown)?\W*$|^\S+[/.]\S+$/i;
const LEADS_TO = /^([\s,;:(<"'\u201d\u2013\u2014-]*)(?:(?:(?:which is )?(?:available|published|found|posted|online|located) )?(?:at|see)[\s:]+)?[(<]?$/i;
const TRAILS = /^[\s,:()>"\u201d\u2013\u2014-]*(?:(?:version|edition):? )?$/i;
function findReferences({ fields, blocks }) {
    const values = fields.filter(({ origin, key }) => origin !== 'head' && key !== 'permalink' && !/^(?:alias|redirect)/.test(key ?? ''));
    return [...values.map(({ value }) => ({ passage: value, links: [], marks: [] })), ...blocks].flatMap(inBlock);
}
function inBlock(block) {
    const { passage, links } = block;
    if (links.length === 0 && !MAY_HOLD_TOKEN.test(passage.text))
        return [];
    const anchors = anchorsOf(block);
    if (anchors.length === 0)
        return [];
    if (MAY_CITE.test(passage.text))
        assignWords(passage.text, anchors);
    return anchors
        .map(({ target, within, kind, words }) => ({
        target: target.text.slice(within.start, within.end),
        span: (0,readers_passage/* sourceSpan */.eg)(target, within),
        kind,
        words: words.map((mention) => ({ text: mention.text, span: (0,readers_passage/* sourceSpan */.eg)(passage, mention) })),
    }))
        .filter(({ target }) => target.length <= MAX_ADDRESS && (MAY_HOLD_TOKEN.test(target) || !/^(?:https?:|#)/.test(target)));
}
function anchorsOf({ passage, links, marks }) {
    const whole = ({ text }) => ({ start: 0, end: text.length });
    const wordsOf = ({ start, end }) => statedMentions(passage.text.slice(start, end)).map((each) => ({
        ...each,
        start: start + each.start,
        end: start + each.end,
    }));
    const linked = links.map((link) => ({
        ...link,
        kind: 'link',
        within: whole(link.target),
        words: wordsOf(link),
    }));
    const linkSpans = inOrder(links);
    const codeSpans = inOrder(marks.filter(({ name }) => name === 'code'));
    const bare = findAddresses(passage.text)
        .filter((span) => MAY_HOLD_TOKEN.test(passage.text.slice(span.start, span.end)))
        .filter((span) => !touches(linkSpans, span))
        .map((span) => {
        return {
            ...span,
            target: passage,
            kind: touches(codeSpans, span) ? 'code' : 'text',
            within: span,
            words: [],
        };
    });
    return inOrder([...linked, ...bare]);
}
function inOrder(spans) {
    return spans.toSorted((a, b) => a.start - b.start);
}
function touches(ordered, span) {
    const last = ordered[(0,collections/* lastAtMost */.fk)(ordered, span.end - 1, ({ start }) => start)];
    return last !== undefined && (0,readers_passage/* overlaps */.$f)(last, span);
}
function isNeutral(text, { start, end }) {
    return NEUTRAL.test(text.slice(start, Math.min(end, start + 200)));
}
/** Gives each edition outside the links to the link that it stands closest to, if it stands beside one. */
function assignWords(text, anchors) {
    const beside = new Map();
    let following = 0;
    for (const mention of citedMentions(text)) {
        while ((anchors[following]?.end ?? Infinity) <= mention.start)
            following++;
        const [previous, next] = [anchors[following - 1], anchors[following]];
        if (next && (0,readers_passage/* overlaps */.$f)(next, mention))
            continue;
        const [back, forth] = [distanceBack(text, previous, mention), distanceForth(text, mention, next)];
        const owner = back < forth ? previous : forth < back ? next : undefined;
        if (owner)
            beside.set(owner, [...(beside.get(owner) ?? []), mention]);
    }
    for (const [anchor, mentions] of beside) {
        // A link that shows its address agrees with itself, so the words beside it decide.
        if (anchor.words.length === 0 || isNeutral(text, anchor))
            anchor.words = mentions;
    }
}
function distanceForth(text, mention, anchor) {
    if (!anchor || anchor.start - mention.end > 40 || !isNeutral(text, anchor))
        return Infinity;
    const gap = LEADS_TO.exec(text.slice(mention.end, anchor.start));
    return gap ? looseness(gap[1] ?? '') : Infinity;
}
function distanceBack(text, anchor, mention) {
    if (!anchor || mention.start - anchor.end > 16)
        return Infinity;
    const gap = text.slice(anchor.end, mention.start);
    // Words after a link belong to it only if they end there, and do not begin something new.
    const closed = /^\s*(?:$|[.,;()])|^[^\S\n]*\n/.test(text.slice(mention.end, mention.end + 8));
    return closed && TRAILS.test(gap) && !/\)\s*,/.test(gap) ? looseness(gap) : Infinity;
}
function looseness(gap) {
    return gap.includes('\n') ? 2 : Number(/[,;]/.test(gap));
}

;// CONCATENATED MODULE: ./src/documents/opening.ts
const OPENING_BLOCKS = 8;
/** The blocks at the top of a text, and of a page's main part, as far as the first sentence. */
function openingOf(blocks) {
    const shown = blocks.filter(({ area, passage }) => area !== 'aside' && passage.text.trim() !== '');
    const from = (start) => {
        const top = shown.slice(start, start + OPENING_BLOCKS);
        const sentence = top.findIndex(({ level, passage }) => !level && /\p{Ll}{2}[.:]\s*$/u.test(passage.text.slice(-20)));
        return sentence < 0 ? top : top.slice(0, sentence + 1);
    };
    const main = shown.findIndex(({ area }) => area === 'main');
    return [...new Set([...from(0), ...(main < 0 ? [] : from(main))])];
}
/** Which of the opening blocks are titles: a page may have one for its site and one for its text. */
function titlesIn(opening) {
    const headings = opening.filter(({ level }) => level === 1);
    const main = headings.find(({ area }) => area === 'main');
    if (headings.length > 0)
        return headings.filter((heading, index) => index === 0 || heading === main);
    return opening.slice(0, 1).filter(({ level, passage }) => {
        const line = passage.text.slice(0, firstLine(passage).end);
        // A first line that runs on into a sentence is no title.
        return (level !== undefined ||
            (line.length < 120 &&
                !/[.:,]\s*$|^\s*this\b/i.test(line) &&
                !/^\s*\p{Ll}/u.test(passage.text.slice(line.length))));
    });
}
function firstLine({ text }) {
    return { start: 0, end: text.includes('\n') ? text.indexOf('\n') : text.length };
}

;// CONCATENATED MODULE: ./src/documents/statements.ts






const TITLE_TAGS = /^(?:meta:|og:|twitter:|dc\.|dcterms\.|citation_)title$/;
function findStatements({ fields, blocks }) {
    const keyed = (...keys) => keys.flatMap((key) => fields.filter((field) => field.key === key));
    const keys = keyed('edition', 'version');
    const opening = openingOf(blocks);
    const titles = titlesIn(opening);
    const statements = [
        ...keys.flatMap(fromKey),
        ...keyed('title').flatMap(({ value }) => fromTitle(value, 'title')),
        ...titles.flatMap(({ passage, level }) => fromTitle(passage, 'title', level ? undefined : firstLine(passage).end)),
        ...editionLines(opening, titles),
        ...markedLine(blocks),
        ...fields.flatMap(({ key = '', value }) => (TITLE_TAGS.test(key) ? fromTitle(value, 'meta tag') : [])),
        ...keyed('permalink').flatMap(({ value }) => fromAddress(value, 'permalink')),
        ...permalinkLines(blocks, opening),
        ...keyed('canonical').flatMap(({ value }) => fromAddress(value, 'canonical link')),
    ];
    // A line that is both the first of its file and an edition line counts once, as the latter.
    const once = statements.filter(({ span }, index) => !statements.slice(index + 1).some((other) => (0,readers_passage/* overlaps */.$f)(span, other.span)));
    const unsettled = keys.find(({ value }) => value.text !== '' && !mentionInValue(value.text) && isPlaceholder(value.text));
    return { statements: once, placeholder: unsettled?.value.text };
}
function stated(passage, mention, place, tentative) {
    return [{ place, text: mention.text, span: (0,readers_passage/* sourceSpan */.eg)(passage, mention), tentative }];
}
function isShort({ text, reading }) {
    return reading.notation === 'dotted' && !/\d\.\d+\.\d/.test(text);
}
function fromKey({ key, origin, value }) {
    const place = origin === 'head' ? 'meta tag' : origin;
    const mention = mentionInValue(value.text);
    // The version in a page's head is as often that of the program that made it.
    const doubtful = key === 'version' &&
        (!mention || isShort(mention) || (origin === 'head' && mention.reading.notation === 'dotted'));
    if (!mention && (isPlaceholder(value.text) || isForeign(value.text)))
        return [];
    const whole = { text: value.text, start: 0, end: value.text.length };
    return stated(value, mention ?? whole, place, doubtful).map((statement) => ({ ...statement, key }));
}
function fromTitle(passage, place, length = 400) {
    // The edition in an address is that of what the address leads to.
    const text = passage.text
        .slice(0, length)
        .replace(/\S*[a-z]\/\S+/gi, (address) => ' '.repeat(address.length));
    const mentions = titleMentions(text).filter((mention) => !isShort(mention) || isLabelled(text, mention));
    const mention = mentions.find(({ reading }) => reading.notation !== 'dotted') ?? mentions[0];
    if (!mention)
        return [];
    const doubtful = mention.reading.notation === 'dotted' && (isShort(mention) || !isLabelled(text, mention));
    return stated(passage, mention, place, doubtful);
}
function fromAddress(passage, place, within = { start: 0, end: passage.text.length }) {
    const target = passage.text.slice(within.start, within.end);
    const { host, path = '' } = parseAddress(target) ?? {};
    const named = editionInPath(path);
    if (!named)
        return [];
    const { notation, valid } = named.reading;
    const whole = named.before === '' && named.after === '';
    if (!valid && !whole && !isDistinctive(named.text))
        return [];
    const { start, end } = spanOfEdition(target, named.text);
    const span = (0,readers_passage/* sourceSpan */.eg)(passage, { start: within.start + start, end: within.start + end });
    const tentative = isShort(named) || (notation === 'dotted' && named.place === 'folder name');
    return [{ place, text: named.text, span, tentative, address: `${host ?? ''}/${named.document}` }];
}
function lineStarts({ level, passage }) {
    const breaks = level ? [] : [...passage.text.slice(0, 1000).matchAll(/\n/g)];
    return [0, ...breaks.map(({ index }) => index + 1)];
}
/** The line under each title, or the first line where the title is in the front matter. Dates may come between. */
function editionLines(opening, titles) {
    const lines = opening.flatMap((block) => lineStarts(block).map((start) => ({ block, start })));
    const tops = titles.map((title) => lines.findIndex(({ block }) => block === title) + 1);
    return [...new Set([0, ...tops])].flatMap((top) => {
        for (const { block, start } of lines.slice(top)) {
            const found = block.level && titles.includes(block) ? [] : fromLine(block, { start, end: start + 400 });
            if (found.length > 0)
                return found;
            if (!/^\s*(?:effective|published|dated?|(?:last )?updated|permalink)\b/i.test(block.passage.text.slice(start))) {
                break;
            }
        }
        return [];
    });
}
function fromLine({ passage, links }, { start, end }) {
    const mention = mentionInLine(passage.text.slice(start, end));
    if (!mention)
        return [];
    const span = { text: mention.text, start: start + mention.start, end: start + mention.end };
    // An edition that is a link belongs to a list of other editions.
    return links.some((link) => (0,readers_passage/* overlaps */.$f)(link, span))
        ? []
        : stated(passage, span, 'edition line', isShort(mention));
}
/** The first element that a page labels as its edition or version. */
function markedLine(blocks) {
    for (const block of blocks) {
        const mark = block.area !== 'aside' && block.marks.find(({ name }) => name === 'edition' || name === 'version');
        if (mark)
            return fromLine(block, mark);
    }
    return [];
}
function permalinkLines(blocks, opening) {
    const marked = blocks.find(({ area, marks }) => area !== 'aside' && marks.some(({ name }) => name === 'permalink'));
    return [...new Set([...opening, ...(marked ? [marked] : [])])].flatMap((block) => {
        const { passage, links, marks } = block;
        const label = /^[^\S\n]*perma(?:nent )?link\b:?\s*.*/im.exec(passage.text);
        const span = label
            ? { start: label.index, end: label.index + label[0].length }
            : marks.find(({ name }) => name === 'permalink');
        if (!span)
            return [];
        const link = links.find((each) => (0,readers_passage/* overlaps */.$f)(each, span));
        const shown = findAddresses(passage.text).find((each) => (0,readers_passage/* overlaps */.$f)(each, span));
        const [linked] = link ? fromAddress(link.target, 'permalink') : [];
        const [written] = shown ? fromAddress(passage, 'permalink', shown) : [];
        return [linked, written?.text === linked?.text ? undefined : written].filter((each) => each !== undefined);
    });
}

;// CONCATENATED MODULE: ./src/documents/scan.ts








/** `worthParsing` can spare a file whose text plainly holds nothing of interest. */
async function scanFile(file, worthParsing) {
    const nothing = { statements: [], evidence: false, hint: false, references: [], directives: [] };
    const failed = (cause, reason) => ({
        ...nothing,
        unchecked: { at: { path: file.path }, cause, reason },
    });
    if ('unread' in file)
        return failed(file.unread.cause, file.unread.reason);
    const source = (0,decode/* decode */.D)(file.bytes);
    if (source === undefined)
        return failed('binary', 'it does not hold text');
    if (source.startsWith('version https://git-lfs.')) {
        return failed('pointer', 'it is a Git LFS pointer, not the text');
    }
    if (worthParsing?.(source) === false)
        return nothing;
    try {
        return await scanText(file.path, source, fileType(file.path).syntax ?? 'text');
    }
    catch (error) {
        if (error.name !== 'RangeError')
            throw error;
        return failed('size', 'it is nested too deeply');
    }
}
async function scanText(path, source, syntax) {
    const content = await readContent(source, syntax);
    const region = (0,readers_passage/* locator */.fl)(source);
    const locate = ({ span, ...rest }) => ({
        ...rest,
        at: { path, region: region(span) },
    });
    const { statements, placeholder } = findStatements(content);
    const references = findReferences(content).filter(({ span }) => !statements.some((own) => own.place === 'permalink' && (0,readers_passage/* overlaps */.$f)(own.span, span)));
    const keys = keys_keysOf(content, source);
    const { broken } = content;
    const brokenAt = Math.max(0, Math.min(broken?.offset ?? 0, source.trimEnd().length - 1));
    return {
        statements: statements.map(locate),
        placeholder,
        evidence: keys.some(([key, value]) => isEvidence(key, value)),
        hint: keys.some(([key, value]) => isHint(key, value)),
        references: references.map((reference) => ({ ...locate(reference), words: reference.words.map(locate) })),
        directives: findDirectives(source, syntax, content.examples).map(({ target, ...directive }) => ({
            ...locate(directive),
            line: target === undefined ? undefined : region({ start: target, end: target }).line,
        })),
        unchecked: broken && {
            at: { path, region: region({ start: brokenAt, end: brokenAt + Number(source[brokenAt] !== '\n') }) },
            cause: 'syntax',
            remedy: broken.remedy,
            reason: `${broken.what} (${broken.detail.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())})`,
        },
    };
}

;// CONCATENATED MODULE: ./src/documents/scanner.ts



/** Scans the prose files whose heads suggest that they declare an edition, and those that cannot be opened. */
async function scanDeclaring(tree, paths, scans) {
    const wanted = [];
    for await (const file of tree.read(paths.filter(isReadableProse), HEAD_BYTES)) {
        if ('unread' in file || mayDeclare(file.bytes))
            wanted.push(file.path);
    }
    await scanAll(tree, wanted, scans);
}
/** Scans each of the files that has a reader and has not been scanned yet. */
async function scanAll(tree, paths, scans, worthParsing) {
    const wanted = paths.filter((path) => !scans.has(path) && fileType(path).syntax);
    for await (const file of tree.read(wanted))
        scans.set(file.path, await scanFile(file, worthParsing));
}

;// CONCATENATED MODULE: ./src/documents/housekeeping.ts
const NAMES = [
    ...['readme', 'licen[cs]e', 'copying', 'notice', 'authors', 'maintainers', 'contributors', 'thanks'],
    ...['changelog', 'changes', 'history', 'news', 'release[-_]?notes', 'todo', 'checklist'],
    ...['contributing', 'code[-_]of[-_]conduct', 'security', 'support', '(?:issue|pull_request)_template'],
    ...['robots', 'requirements', 'cmakelists'],
];
const HOUSEKEEPING = new RegExp(`(?:^|/)(?:\\.[^/]+/|(?:${NAMES.join('|')})(?:\\.[^/]*)?$)`, 'i');
/** Whether a file belongs to the running of a repository rather than to what it publishes. */
function isHousekeeping(path) {
    return HOUSEKEEPING.test(path);
}

;// CONCATENATED MODULE: ./src/documents/tagged.ts





/** Lines of tags that speak of the whole repository: `2e1u`, `release/2e1u`, `edition-2e1u`. */
const SHARED = /^(?:\.|releases?|editions?|versions?|published)$/;
/** Gives each document its line of tags, and adds the documents that only tags show. */
function attachTags(groups, names, survey) {
    const lines = [...tagLines(names)];
    for (const [line, tags] of lines.filter(([each]) => !SHARED.test(each))) {
        const bearsName = (key) => `/${key}/`.includes(`/${line}/`);
        const owners = [...groups].filter(([key]) => bearsName(key));
        for (const [, group] of owners)
            group.tags ??= tags;
        adopt(groups, tags, survey, { within: bearsName, allProse: owners.length === 0 });
    }
    const shared = lines.flatMap(([line, tags]) => (SHARED.test(line) ? tags : []));
    const untagged = [...groups.values()].filter(({ tags }) => !tags);
    for (const group of untagged) {
        // With a file per edition, a bare tag can be told to mean a document only if there is no other.
        if (groups.size === 1 || group.members.some(({ named }) => !named))
            group.tags = shared;
    }
    adopt(groups, shared, survey, { within: () => true, allProse: untagged.length === 0 });
}
/** Takes in the files that wait for an edition and, where two code tags are unaccounted for, all prose. */
function adopt(groups, tags, { paths, config, scanOf }, { within, allProse }) {
    const codes = codeEditions(tags).length;
    if (codes === 0)
        return;
    const tagsAlone = allProse && codes > 1 && config.documents.length === 0;
    const taken = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)));
    for (const path of paths) {
        if (fileType(path).kind !== 'prose' || taken.has(path) || config.ignores(path))
            continue;
        const { hint, placeholder } = scanOf(path) ?? {};
        const wanted = (hint === true && placeholder !== undefined) || (tagsAlone && !isHousekeeping(path));
        if (wanted && within(documentKey(workingName(path).document))) {
            joinWorking(groups, path, 'tags').tags ??= tags;
        }
    }
}

;// CONCATENATED MODULE: ./src/documents/past.ts









/** Runs discovery on the base. Only the files that changed are read from it; `scans` serves for the rest. */
async function lookBack(repository, config, scans) {
    const { change, tags } = repository;
    const touched = [...(change?.files ?? [])].flatMap(([path, how]) => how === 'added' || config.ignores(path) ? [] : [path]);
    const wanted = touched.filter((path) => isReadableProse(path) || configuredAs(path, config.documents));
    if (!change || (wanted.length === 0 && !touched.some(editionInPath))) {
        return { groups: new Map(), touched: new Map() };
    }
    const earlier = new Map();
    await scanAll(change.before, wanted, earlier);
    const survey = {
        config,
        paths: [...repository.paths.filter((path) => !change.files.has(path)), ...touched],
        scanOf: (path) => (change.files.has(path) ? earlier : scans).get(path),
    };
    const groups = discover(survey);
    const withTags = new Map(groups);
    attachTags(withTags, tags, survey);
    const past = { groups, touched: new Map() };
    for (const [key, group] of withTags) {
        const members = group.members.filter(({ path }) => change.files.has(path));
        const copies = members.map((member) => toCopy(member, earlier.get(member.path), group.entry));
        if (copies.length > 0)
            past.touched.set(key, { group, copies });
    }
    past.problem = [...earlier.values()].find(({ unchecked }) => unchecked?.cause === 'access')?.unchecked
        ?.reason;
    return past;
}
/** Gives each document its former copies. One whose copies are all gone stays, so that what cites it is followed. */
function remember(groups, past) {
    const arrivals = (0,collections/* groupBy */.$z)([...groups].filter(([key]) => !past.groups.has(key) && !past.touched.has(key)), ([key]) => external_node_path_.posix.basename(key));
    for (const [key, { group, copies }] of past.touched) {
        const [moved, rival] = arrivals.get(external_node_path_.posix.basename(key)) ?? [];
        const heir = groups.get(key) ?? (rival ? undefined : moved?.[1]);
        if (heir)
            heir.former = [...(heir.former ?? []), ...copies];
        else
            groups.set(key, { ...group, members: [], tags: [], former: copies });
    }
}

;// CONCATENATED MODULE: ./src/documents/catalog.ts











/** Finds a repository's documents and, if asked, what cites them. Each file is parsed at most once. */
async function catalogue(repository, config, withCitations) {
    const { paths, tags, change } = repository;
    const seen = (path) => !config.ignores(path);
    const prose = paths.filter(isReadableProse).filter(seen);
    const scans = new Map();
    await scanDeclaring(repository, prose, scans);
    const past = await lookBack(repository, config, scans);
    const survey = { paths, config, scanOf: (path) => scans.get(path) };
    const groups = discover(survey, past.groups);
    attachTags(groups, tags, survey);
    remember(groups, past);
    const copies = new Set([...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)).filter(seen));
    await scanAll(repository, [...copies], scans);
    const documents = assemble(groups, survey, tags);
    const cited = withCitations && documents.length > 0;
    if (cited)
        await scanAll(repository, prose, scans, mayMatter(documents, change));
    const problems = [...scans.values()].flatMap(({ unchecked }) => unchecked ?? []);
    const needed = ({ at }) => copies.has(at.path);
    return {
        catalog: {
            documents,
            citations: cited ? findCitations(scans, documents, paths, config) : [],
            unchecked: problems.filter(needed),
            changeOf: (path) => (change ? change.files.get(path) : 'added'),
        },
        scans,
        notices: [
            ...unmatchedPatterns(config, paths),
            ...problems.filter((each) => !needed(each)).flatMap(passedOver),
        ],
        baseProblem: repository.baseProblem ?? past.problem,
    };
}
/** A quick test of whether a file that is no copy could hold a citation or a disable comment. */
function mayMatter(documents, change) {
    // A link to a working file that has just gone need name no edition.
    const gone = documents.flatMap(({ former }) => former.filter(({ working, path }) => working && change?.files.get(path) === 'deleted'));
    const clues = [DIRECTIVE, ...gone.map(({ path }) => external_node_path_.posix.basename(pageOf(path)))];
    return (text) => MAY_CITE.test(text) || clues.some((clue) => text.includes(clue));
}
function unmatchedPatterns({ documents }, paths) {
    return documents
        .flatMap(({ files }) => files)
        .filter((pattern) => !paths.some((path) => pattern.match(path)))
        .map(({ source }) => ({
        level: 'warning',
        message: `The config's pattern "${source}" matches no file.`,
    }));
}
/** A file that is no copy must not fail the run, but that it went unread is worth a word. */
function passedOver({ at, cause, reason }) {
    // The text of a link is read where it lies, and a file with broken front matter is searched all the same.
    if (cause === 'link' || cause === 'syntax')
        return [];
    return [{ level: 'note', message: `${at.path} was not searched for editions: ${reason}.` }];
}

// EXTERNAL MODULE: ./src/documents/standing.ts
var standing = __webpack_require__(2992);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __webpack_require__(1829);
;// CONCATENATED MODULE: ./src/documents/summaries.ts

const EVIDENCE = {
    config: 'the config names it',
    name: 'a file or folder is named for an edition',
    siblings: 'several editions share its name or its folders',
    key: 'its front matter declares an edition',
    tags: 'the repository is tagged in editions',
    base: 'it was a document before this change',
};
function summariseDocument({ name, evidence, editions, tags, copies }) {
    return {
        name,
        evidence: EVIDENCE[evidence],
        editions: editions.map((edition) => (0,write/* stringify */.As)(edition)),
        tags: tags.map((tag) => tag.name),
        copies: copies.map(({ path, edition, working, read, placeholder, declarations }) => ({
            path,
            edition: edition ? (0,write/* stringify */.As)(edition) : null,
            working,
            read,
            placeholder,
            declarations: declarations.map(({ place, text, at }) => ({ place, text, line: at.region?.line })),
        })),
    };
}
function summariseNewEdition({ document, edition, previous, review }) {
    return {
        document: document.name,
        edition: (0,write/* stringify */.As)(edition),
        previous: previous ? (0,write/* stringify */.As)(previous) : null,
        review,
    };
}

// EXTERNAL MODULE: ./src/finding.ts
var src_finding = __webpack_require__(2018);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
;// CONCATENATED MODULE: ./src/rules/disable.ts


/** Whether a comment in the finding's file switches its rule off there. */
function isDisabled({ rule, location }, scans) {
    return (scans.get(location.path)?.directives ?? []).some(({ rules, line }) => (rules.length === 0 || rules.includes(rule)) && (line === undefined || line === location.region?.line));
}
/** A warning for each name in a disable comment that is no rule's. */
function unknownRules(scans, known) {
    const ids = known.map(({ id }) => id);
    return [...scans.values()]
        .flatMap(({ directives }) => directives)
        .flatMap(({ at, rules }) => rules
        .filter((id) => !ids.includes(id))
        .map((id) => ({
        level: 'warning',
        message: `${(0,src_finding/* formatLocation */.j$)(at)}: There is no rule called ${(0,phrases/* quote */.hD)(id)} to disable. ${(0,phrases/* suggest */.ZA)(id, ids)}`,
    })));
}

;// CONCATENATED MODULE: ./src/rules/run.ts


/** Runs the rules and gives their findings in order of file and position, each once. */
async function runRules(rules, catalog) {
    const findings = new Map();
    for (const { rule, level, appliesTo } of rules) {
        for await (const { at, message, help, related = [], atMost = level } of rule.check(catalog)) {
            if (!appliesTo(at.path))
                continue;
            const finding = {
                rule: rule.id,
                level: (0,src_finding/* atLeast */.jZ)(level, atMost) ? atMost : level,
                message,
                help,
                location: at,
                related,
            };
            findings.set([rule.id, (0,src_finding/* formatLocation */.j$)(at), message].join('\0'), finding);
        }
    }
    return [...findings.values()].sort(({ location: a }, { location: b }) => (0,collections/* compareText */.n6)(a.path, b.path) ||
        (a.region?.line ?? 0) - (b.region?.line ?? 0) ||
        (a.region?.column ?? 0) - (b.region?.column ?? 0));
}

;// CONCATENATED MODULE: ./src/check.ts







/** The pipeline: repository → documents → rules → findings in scope. */
async function checkRepository(repository, config, scope) {
    const needing = (need) => config.rules.filter(({ rule }) => rule.needs?.includes(need)).map(({ rule }) => rule.id);
    const { catalog, scans, notices, baseProblem } = await catalogue(repository, config, needing('citations').length > 0);
    const chosen = (path) => scope.paths.length === 0 || scope.paths.some((each) => (0,repository_repository/* isWithin */.UO)(path, each));
    const raised = (await runRules(config.rules, catalog)).filter((finding) => !isDisabled(finding, scans) && check_touches(finding, chosen));
    const findings = scope.changed ? raised.filter((finding) => check_touches(finding, catalog.changeOf)) : raised;
    const present = catalog.documents.filter(({ copies }) => copies.some(({ path }) => chosen(path)));
    const atLevel = (level) => findings.filter((finding) => finding.level === level).length;
    return {
        findings,
        notices: [
            ...notices,
            ...unknownRules(scans, config.known),
            ...(catalog.documents.length > 0 ? withoutBase(baseProblem, needing('base')) : []),
        ],
        documents: present.map(summariseDocument),
        newEditions: repository.change
            ? (0,standing/* newEditions */.a9)({ ...catalog, documents: present }).map(summariseNewEdition)
            : [],
        scope: scope.changed ? 'changed' : 'all',
        counts: {
            documents: present.length,
            editions: present.reduce((sum, { editions }) => sum + editions.length, 0),
            copies: present.reduce((sum, { copies }) => sum + copies.length, 0),
            errors: atLevel('error'),
            warnings: atLevel('warning'),
            notes: atLevel('note'),
            outOfScope: raised.length - findings.length,
        },
    };
}
function check_touches({ location, related }, test) {
    return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}
function withoutBase(problem, rules) {
    if (problem === undefined || rules.length === 0)
        return [];
    const message = `The text at the base could not be read (${problem}), so ${(0,phrases/* list */.p_)(rules)} did not run against it.`;
    return [{ level: 'warning', message }];
}

// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(7849);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/repository/blobs.ts
var blobs = __webpack_require__(5184);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(47);
// EXTERNAL MODULE: ./src/repository/git.ts
var repository_git = __webpack_require__(2740);
;// CONCATENATED MODULE: ./src/repository/checkout.ts






async function openCheckout(root, git, notices) {
    if (root.gitTop !== undefined) {
        try {
            return await gitCheckout(root.folder, git);
        }
        catch (error) {
            if (!(error instanceof repository_git/* GitError */.XS))
                throw error;
            const message = `The files were checked without their history and tags: ${(0,errors/* messageOf */.bD)(error)}.`;
            notices.push({ level: 'warning', message });
        }
    }
    const { walk } = await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(227)]).then(__webpack_require__.bind(__webpack_require__, 5227));
    return {
        paths: walk(root.folder, notices).sort(),
        untracked: [],
        *read(paths, head) {
            for (const path of paths)
                yield (0,disk/* readFromDisk */.m)(root.folder, path, head);
        },
    };
}
async function gitCheckout(folder, git) {
    const [tracked, others] = await Promise.all([
        git(['ls-files', '-z', '-t', '--stage', '--cached', '--deleted']),
        git(['ls-files', '-z', '--others', '--exclude-standard']),
    ]);
    // A trailing slash marks another repository within this one.
    const untracked = (0,repository_git/* records */.V0)(others, '\0').map((path) => path.replace(/\/$/, ''));
    const paths = new Set(untracked);
    const offDisk = new Map();
    for (const record of (0,repository_git/* records */.V0)(tracked, '\0')) {
        const path = record.slice(record.indexOf('\t') + 1);
        if (record.startsWith('R'))
            paths.delete(path);
        else
            paths.add(path);
        // A sparse checkout leaves tracked files off the disk.
        if (record.startsWith('S') && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, path))) {
            const [, mode = '', id = ''] = record.split(' ');
            offDisk.set(path, { path, mode, id });
        }
    }
    return {
        git,
        paths: [...paths].sort(),
        untracked,
        async *read(wanted, head) {
            for (const path of wanted)
                if (!offDisk.has(path))
                    yield (0,disk/* readFromDisk */.m)(folder, path, head);
            yield* (0,blobs/* readBlobs */.b)(git, 'HEAD', wanted.flatMap((path) => offDisk.get(path) ?? []));
        },
    };
}

// EXTERNAL MODULE: ./src/repository/history.ts
var repository_history = __webpack_require__(3488);
// EXTERNAL MODULE: ./src/repository/root.ts
var repository_root = __webpack_require__(9842);
// EXTERNAL MODULE: ./src/rules/index.ts + 7 modules
var src_rules = __webpack_require__(136);
;// CONCATENATED MODULE: ./src/run.ts











/** Checks the files on disk, and gathers what the report formats need. */
async function run(options, host = localHost(options)) {
    const cwd = (0,external_node_path_.resolve)(options.cwd ?? '.');
    const { root, paths } = (0,repository_root/* locate */.x5)(cwd, options.paths ?? []);
    const rules = [...src_rules/* RULES */.y, ...(options.rules ?? [])];
    const config = await (0,load/* loadConfig */.Z)(root, { cwd, config: options.config }, rules);
    const within = (0,disk/* pathWithin */.RY)(root.gitTop ?? host.top ?? root.folder, root.folder);
    const prefix = within ? `${within}/` : '';
    const notices = options.config === undefined ? (0,repository_root/* misnamedConfigs */.sd)(root) : [];
    const checkout = await openCheckout(root, await host.git(root.folder), notices);
    const { changedOnly, ...history } = await host
        .history(checkout, prefix, notices)
        .catch((error) => {
        throw error instanceof repository_git/* GitError */.XS
            ? new errors/* SetupError */.w3(`git could not read the history: ${error.message}.`)
            : error;
    });
    const repository = { ...checkout, ...history };
    const result = await checkRepository(repository, config, { changed: changedOnly, paths });
    result.notices.unshift(...notices, ...caveats(result, repository, config, paths, root.configFiles));
    return { result, rules, root: root.folder, prefix, sources: await sourcesOf(result, repository) };
}
function localHost({ base, all = false }) {
    return {
        git: repository_git/* gitIn */.uM,
        history: async (checkout) => ({
            ...(await (0,repository_history/* localHistory */.Kk)(checkout, base)),
            changedOnly: base !== undefined && !all,
        }),
    };
}
async function sourcesOf({ findings }, repository) {
    const own = new Set(findings.map(({ location }) => location.path));
    const related = new Set(findings.flatMap((finding) => finding.related.map(({ location }) => location.path)));
    const sources = new Map();
    for (const path of repository.paths)
        if (related.has(path))
            sources.set(path, undefined);
    for await (const file of repository.read([...own])) {
        sources.set(file.path, 'bytes' in file ? file.bytes : undefined);
    }
    return sources;
}


/***/ })

};
