export const id = 365;
export const ids = [365];
export const modules = {

/***/ 9618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gd: () => (/* binding */ rulePage),
/* harmony export */   o_: () => (/* binding */ NAME),
/* harmony export */   py: () => (/* binding */ HOMEPAGE),
/* harmony export */   xv: () => (/* binding */ VERSION)
/* harmony export */ });
// A test holds these to package.json.
const NAME = 'editionlint';
const VERSION = '0.1.0';
const HOMEPAGE = 'https://github.com/editionlint/editionlint';
/** A configured rule has the page of its kind. */
function rulePage({ id, configured }) {
    return `${HOMEPAGE}/blob/main/docs/rules/${configured?.kind ?? id}.md`;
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

/***/ 52018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   Dl: () => (/* binding */ ROOT),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   ZZ: () => (/* binding */ relatedFiles),
/* harmony export */   aH: () => (/* binding */ provenance),
/* harmony export */   j$: () => (/* binding */ formatLocation),
/* harmony export */   jZ: () => (/* binding */ atLeast)
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1080);

/** From the most severe. */
const LEVELS = ['error', 'warning', 'note'];
/** Where a finding about the whole repository lies. */
const ROOT = '.';
function atLeast(level, threshold) {
    return LEVELS.indexOf(level) <= LEVELS.indexOf(threshold);
}
/** The findings with the most severe first, and otherwise in the order given. */
function bySeverity(findings) {
    return LEVELS.flatMap((level) => findings.filter((finding) => finding.level === level));
}
/** `terms/2e.md:3:10`, or the path alone. */
function formatLocation({ path, region }) {
    return region ? `${path}:${region.line}:${region.column}` : path;
}
/** A finding's related locations in files other than its own. */
function relatedFiles({ location, related }) {
    return related.filter((other) => other.location.path !== location.path);
}
/** Where a finding's rule comes from, as sentences. */
function provenance({ definedIn, policy }) {
    return [
        ...(definedIn === undefined ? [] : [`The rule is defined in ${definedIn}.`]),
        ...(policy === undefined ? [] : [`Policy: ${policy}`]),
    ];
}
/** A path as part of an address. */
function encodePath(path) {
    return path.replace(/[^\w/.!~*'()-]+/g, _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .percentEncoded */ .qE);
}


/***/ }),

/***/ 90687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   l9: () => (/* binding */ decisive),
/* harmony export */   lr: () => (/* binding */ gateVerdict),
/* harmony export */   pf: () => (/* binding */ inventory)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52018);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16925);


const FAIL_ON = [..._finding_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_, 'never'];
const HOW_TO_POINT = 'Name a file for its edition (terms/1e.md), put "edition: 1e" in its front matter, ' +
    'or list your files under "documents:" in .editionlint.yml.';
/** The findings that can fail the run: in a release, only those about what is released. */
function decisive({ findings }) {
    return findings.filter(({ outsideRelease }) => !outsideRelease);
}
function fails(result, failOn) {
    return failOn !== 'never' && decisive(result).some(({ level }) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .atLeast */ .jZ)(level, failOn));
}
/** The gate's decision, or "" where there was no release to judge. */
function gateVerdict(result, failing) {
    const { release, findings } = result;
    if (!release || release.passedOver)
        return '';
    const others = findings.length - decisive(result).length;
    const aside = others > 0 ? ` ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(others, 'finding is', 'findings are')} about other files, and did not count.` : '';
    const passing = fails(result, 'error') ? 'has errors, which "fail-on" lets through' : 'passes the gate';
    return `The release ${release.tag} ${failing ? 'is refused' : passing}.${aside}`;
}
/** What was found, for a listing. */
function inventory({ counts }) {
    return `Found ${amounts(counts)}.${counts.documents === 0 ? ` ${HOW_TO_POINT}` : ''}`;
}
/** What was checked and what came of it, so that silence is never mistaken for success. */
function tally({ counts, scope }) {
    const { documents, names, texts, policies, policyFiles, errors, warnings, notes, outOfScope } = counts;
    const levels = [[errors, 'error'], [warnings, 'warning'], [notes, 'note']];
    const found = (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(levels.filter(([amount]) => amount > 0).map(([amount, level]) => (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(amount, level)));
    if (documents + names + texts + policies === 0 && !found) {
        return `Checked ${amounts(counts)}: found no edition-numbered documents. ${HOW_TO_POINT}`;
    }
    const outcome = `${found || 'no problems'}${scope === 'changed' ? ' in this change' : ''}`;
    const elsewhere = outOfScope > 0 ? ` Not shown: ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(outOfScope, 'finding')} in files that it does not touch.` : '';
    const checked = [
        ...(documents > 0 || names + texts + policies === 0 ? [amounts(counts)] : []),
        ...(texts > 0 ? [(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(texts, documents > 0 ? 'other text' : 'text')] : []),
        ...(names > 0 ? [(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(names, 'name')] : []),
        ...(policies > 0
            ? [`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(policies, 'policy rule')}${policyFiles > 0 ? ` on ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(policyFiles, 'file')}` : ''}`]
            : []),
    ];
    return `Checked ${checked.join(', and ')}: ${outcome}.${elsewhere}`;
}
function amounts({ documents, editions, copies }) {
    const files = copies > 0 ? ` in ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(copies, 'file')}` : '';
    return `${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(documents, 'document')} and ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(editions, 'edition')}${files}`;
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
