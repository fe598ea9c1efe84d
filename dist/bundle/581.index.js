export const id = 581;
export const ids = [581];
export const modules = {

/***/ 95581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _commands_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42277);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);


async function main() {
    const { stdout, stderr, env } = process;
    const lost = new Set();
    for (const stream of [stdout, stderr]) {
        stream.on('error', ({ code, message }) => {
            // A reader that stops early, as `head` does, is no fault. Windows calls that EOF.
            if (code === 'EPIPE' || code === 'EOF' || lost.has(stream))
                return;
            lost.add(stream);
            process.exitCode = _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.setup;
            const reason = code === 'ENOSPC' ? 'the disk is full' : message;
            if (stream === stdout)
                stderr.write(`error: The output could not be written: ${reason}.\n`);
        });
    }
    const cwd = workingFolder();
    if (cwd === undefined) {
        stderr.write('error: The folder that you are in has been deleted. Go to another.\n');
        process.exitCode = _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.setup;
        return;
    }
    const exitCode = await dispatch(process.argv.slice(2), {
        cwd,
        colour: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
        interactive: stderr.isTTY && env.TERM !== 'dumb',
        out: (text) => stdout.write(text),
        err: (text) => stderr.write(text),
    });
    if (lost.size === 0)
        process.exitCode = exitCode;
}
/** Scripts call `parse` in loops, and without options it can spare them the time that the parser of options takes to load. */
async function dispatch(args, terminal) {
    const [command, ...words] = args;
    if (command === 'parse' && words.length > 0 && !words.some((word) => word.startsWith('-'))) {
        return (0,_commands_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommand */ .R)(words.join(' '), { format: 'human' }, terminal);
    }
    return (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(10)]).then(__webpack_require__.bind(__webpack_require__, 36010))).runProgram(args, terminal);
}
function workingFolder() {
    try {
        return process.cwd();
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 42277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseCommand)
/* harmony export */ });
/* harmony import */ var _edition_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98324);
/* harmony import */ var _edition_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61829);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _rules_phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67289);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16925);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38572);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49808);







function parseCommand(text, { format }, { out, err }) {
    const reading = (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_0__/* .read */ .L)(text);
    if (!reading.valid) {
        const meant = reading.meant && (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .display */ .Vy)(reading.meant, reading.notation);
        if (format === 'json')
            out((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .printableJson */ .et)({ ...reading, meant }));
        else {
            err(`${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not an edition: ${reading.reason}.`)}${meant ? ` Did you mean "${meant}"?` : ''}\n`);
        }
        return _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.findings;
    }
    const { edition } = reading;
    const forms = { code: (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(edition), dotted: (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(edition, 'dotted'), spelled: (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(edition) };
    const review = reviewPromised(edition);
    if (format === 'json')
        out((0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .printableJson */ .et)({ valid: true, ...edition, ...forms, review }));
    else
        out((0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .table */ .t)([...Object.entries(forms), ['asks for', _rules_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .REVIEW_ASKED */ .GZ[review]]]));
    return _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed;
}
/** The review that an edition asks of those who know the final one before it. */
function reviewPromised({ update, correction }) {
    return correction ? 'nothing' : update ? 'changes' : 'everything';
}


/***/ }),

/***/ 49808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ table),
/* harmony export */   x: () => (/* binding */ showNotices)
/* harmony export */ });
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38572);

function showNotices(notices, { err }) {
    for (const { level, message } of notices)
        err(`${level}: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(message)}\n`);
}
/** Rows in aligned columns, each cell made safe to print. */
function table(rows, indent = '') {
    const cells = rows.map((row) => row.map(_text_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$));
    const widths = (cells[0] ?? []).map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
    return cells
        .map((row) => `${indent}${row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd()}\n`)
        .join('');
}


/***/ }),

/***/ 67289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ REVIEW_ASKED),
/* harmony export */   Nt: () => (/* binding */ leavesOut),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   X1: () => (/* binding */ NOT_ENGLISH),
/* harmony export */   kK: () => (/* binding */ declaredAt),
/* harmony export */   qm: () => (/* binding */ asWritten),
/* harmony export */   t6: () => (/* binding */ asChange),
/* harmony export */   zh: () => (/* binding */ inNotationOf)
/* harmony export */ });
/* harmony import */ var _edition_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60710);
/* harmony import */ var _edition_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61829);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16925);



const REVIEW_ASKED = {
    everything: 'a review of the whole text',
    changes: 'a review of the changed parts',
    nothing: 'no review',
};
const NOT_ENGLISH = 'The text is not in English, so only its numbers and sentences could be judged.';
const WHOLES = {
    sentence: 'the sentence ',
    link: 'the link ',
    document: 'the document ',
    item: 'the list item ',
    section: 'the section ',
};
/** A change as a clause: `changes "30 days" to "60 days"`, `adds the section "Fees"`. */
function asChange({ kind, removed, added, under }) {
    if (under !== undefined) {
        return `moves ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(added)} so that it stands under ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(under)}`;
    }
    if (removed && added)
        return `changes ${WHOLES[kind] ?? ''}${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(removed)} to ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(added)}`;
    return `${added ? 'adds' : 'removes'} ${WHOLES[kind] ?? ''}${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(added || removed)}`;
}
/** An edition as it was written, with its code where that differs: `"Second Edition" (2e)`. */
function asWritten({ text, reading }) {
    const code = reading.valid ? (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(reading.edition) : text;
    return code === text ? (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text) : `${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} (${code})`;
}
function nameOf({ name }) {
    return name === '.' ? 'the document in the top folder' : name;
}
/** Where a copy says which edition it is. */
function declaredAt({ primary, path }) {
    return primary?.at ?? { path };
}
/** An edition as the document writes its own: dotted if its latest copy is, else as a code. */
function inNotationOf({ copies }, edition) {
    const notation = copies.findLast(({ primary }) => primary)?.primary?.reading.notation;
    return (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(edition, notation === 'dotted' ? notation : 'code');
}
/** Whether what is written only leaves out the lower numbers of an edition. `1.0.0` does not: it states them. */
function leavesOut({ text, reading }, edition) {
    if (!reading.valid || !(0,_edition_order_js__WEBPACK_IMPORTED_MODULE_0__/* .abbreviates */ .$7)(reading.edition, edition))
        return false;
    return (reading.notation !== 'dotted' ||
        (text.split('.').length === 2 && reading.edition.update === edition.update));
}


/***/ }),

/***/ 16925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   ob: () => (/* binding */ bytesInWords),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   sK: () => (/* binding */ capitalise),
/* harmony export */   vP: () => (/* binding */ figure)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** "1 edition", "3 editions". */
function count(amount, singular, plural = `${singular}s`) {
    return `${figure(amount)} ${amount === 1 ? singular : plural}`;
}
/** "1,234". `toLocaleString` would first load its locale data, which takes longer than many a check. */
function figure(whole) {
    return String(whole).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
/** "a", "a and b", "a, b and c". */
function list(items, conjunction = 'and') {
    const [others, last] = [items.slice(0, -1), items.slice(-1)];
    return [others.join(', '), ...last].filter(Boolean).join(` ${conjunction} `);
}
/** A user's text in quotation marks, on one line and of a length that fits in a message. */
function quote(text) {
    return `"${oneLine(text, 120)}"`;
}
function oneLine(text, most = 250) {
    const characters = Array.from(text.slice(0, 1000).replace(/\s+/g, ' '));
    return `${characters.slice(0, most).join('')}${characters.length > most ? '…' : ''}`;
}
/** The choice that `typed` is most likely a slip for, if any is near. */
function nearest(typed, choices) {
    const lower = typed.toLowerCase();
    let [best, fewest] = [
        undefined,
        Math.floor(Math.max(2, lower.length / 3)) + 1,
    ];
    for (const choice of choices) {
        const holds = lower.length > 2 && choice.includes(lower);
        if (!holds && Math.abs(choice.length - lower.length) >= fewest)
            continue;
        const edits = holds ? 1 : (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lower, choice.toLowerCase());
        if (edits < fewest)
            [best, fewest] = [choice, edits];
    }
    return best;
}
/** What to say after rejecting `typed`: the nearest choice, or else all of them. */
function suggest(typed, choices) {
    const near = nearest(typed, choices);
    return near ? `Did you mean "${near}"?` : `Choose ${list(choices, 'or')}.`;
}
function capitalise(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
/** "900 bytes", "2 MB", or "1.5 KB (1,537 bytes)" where the short form is not exact. */
function bytesInWords(bytes) {
    const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
    if (power === 0)
        return count(bytes, 'byte');
    const amount = Math.round((bytes / 1024 ** power) * 10) / 10;
    const short = `${amount} ${'KMG'.charAt(power - 1)}B`;
    return amount * 1024 ** power === bytes ? short : `${short} (${count(bytes, 'byte')})`;
}


/***/ }),

/***/ 38572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DJ: () => (/* binding */ withoutControls),
/* harmony export */   et: () => (/* binding */ printableJson),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': ' ' };
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
/**
 * A user's text as one inert line: it cannot move a terminal's cursor, reverse the text around it,
 * or be taken for a command by a GitHub runner, which looks for `::` at the start and `##[` anywhere.
 */
function printable(text) {
    return text
        .replace(UNSAFE, (character) => NAMED[character] ?? escaped(character))
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*)::/, '$1\\::');
}
/** Text without what acts on a terminal, for a place that deals with line ends and tabs in its own way. */
function withoutControls(text) {
    return text.replace(UNSAFE, (character) => (NAMED[character] ? character : escaped(character)));
}
/** JSON that is inert in a log, and still parses to the same value. */
function printableJson(value) {
    return `${withoutControls(JSON.stringify(value, undefined, 2)).replaceAll('##[', '#\\u0023[')}\n`;
}
function escaped(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}


/***/ })

};
