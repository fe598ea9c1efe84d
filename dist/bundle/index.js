import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 36189:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   fA: () => (/* binding */ fromValues),
/* harmony export */   nL: () => (/* binding */ numbers),
/* harmony export */   qg: () => (/* binding */ parse),
/* harmony export */   t0: () => (/* binding */ regularExpression)
/* harmony export */ });
// This file imports nothing: it is also shipped alone, as CommonJS, for `require('editionlint/parse')`.
/** The names of the numbers, in the order in which they are written. */
const numbers = ['edition', 'update', 'correction', 'draft'];
/** Matches a whole code, with one group for each of `numbers`. */
const regularExpression = /^([1-9][0-9]*)e(?:([1-9][0-9]*)u)?(?:([1-9][0-9]*)c)?(?:([1-9][0-9]*)d)?$/;
/** Reads a code such as `2e1u3c`. Anything else gives `false`, as does a number too large to hold exactly. */
function parse(code) {
    const match = typeof code === 'string' && regularExpression.exec(code);
    if (!match)
        return false;
    const values = numbers.map((_, index) => Number(match[index + 1] ?? 0));
    return values.every(Number.isSafeInteger) && fromValues(values);
}
/** Builds an edition from values in the order of `numbers`, where 0 stands for an absent number. */
function fromValues([edition = 1, update, correction, draft]) {
    return {
        edition,
        ...(update ? { update } : {}),
        ...(correction ? { correction } : {}),
        ...(draft ? { draft } : {}),
    };
}


/***/ }),

/***/ 60710:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ abbreviates),
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   JR: () => (/* binding */ isUpgrade),
/* harmony export */   K2: () => (/* binding */ next),
/* harmony export */   NQ: () => (/* binding */ review),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   YY: () => (/* binding */ same),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   pk: () => (/* binding */ follows)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(36189);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(61829);


/** Orders editions from the earliest: -1, 0 or 1. A draft comes before the edition that it is a draft of. */
function compare(first, second) {
    const [a, b] = [(0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(first), (0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(second)];
    const part = firstDifference(a, b);
    if (!part)
        return 0;
    const absent = part === 'draft' ? Infinity : 0;
    return (a[part] ?? absent) < (b[part] ?? absent) ? -1 : 1;
}
/** The highest of the four numbers in which two editions differ. */
function firstDifference(a, b) {
    return _code_js__WEBPACK_IMPORTED_MODULE_1__/* .numbers */ .nL.find((part) => a[part] !== b[part]);
}
function same(a, b) {
    return a !== undefined && b !== undefined && !firstDifference(a, b);
}
function isAmong(edition, others) {
    return others.some((other) => same(other, edition));
}
/** Whether `short` is `full` with only its correction, or its update and correction, left out. */
function abbreviates(short, full) {
    const { edition, update, draft = 0 } = full;
    const shortenings = [(0,_code_js__WEBPACK_IMPORTED_MODULE_1__/* .fromValues */ .fA)([edition, 0, 0, draft]), (0,_code_js__WEBPACK_IMPORTED_MODULE_1__/* .fromValues */ .fA)([edition, update ?? 0, 0, draft])];
    return !same(short, full) && shortenings.some((shortened) => same(short, shortened));
}
function next(from, step) {
    if (typeof from === 'string')
        return (0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(next((0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(from), step));
    const { edition, update = 0, correction = 0, draft = 0 } = (0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(from);
    const steps = {
        edition: [draft && !update && !correction ? edition : edition + 1],
        update: [edition, draft && update && !correction ? update : update + 1],
        correction: [edition, update, draft && correction ? correction : correction + 1],
        draft: draft ? [edition, update, correction, draft + 1] : [edition, update + 1, 0, 1],
        final: [edition, update, correction],
    };
    if (!Object.hasOwn(steps, step)) {
        throw new TypeError(`"${step}" is not a step: choose one of ${Object.keys(steps).join(', ')}.`);
    }
    return (0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)((0,_code_js__WEBPACK_IMPORTED_MODULE_1__/* .fromValues */ .fA)(steps[step]));
}
/** Whether `later`, or the edition that it is a draft of, comes directly after `earlier`. */
function follows(later, earlier) {
    const final = next(later, 'final');
    const steps = ['edition', 'update', 'correction', 'final'];
    return compare(later, earlier) > 0 && steps.some((step) => same(final, next(earlier, step)));
}
/** Whether users of `current` can take `proposed` without being asked. */
function isUpgrade(current, proposed) {
    const [from, to] = [(0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(current), (0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(proposed)];
    if (from.edition !== to.edition || from.update !== to.update || compare(from, to) >= 0)
        return false;
    return !to.draft || (from.draft !== undefined && from.draft < to.draft);
}
/** The review that moving from one edition to another asks for. */
function review(from, to) {
    const [a, b] = [(0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(from), (0,_write_js__WEBPACK_IMPORTED_MODULE_0__/* .toEdition */ .Qe)(to)];
    const part = firstDifference(a, b);
    if (part === 'edition')
        return 'everything';
    // Drafts promise nothing to each other or to their final text, unless they are drafts of a correction.
    const unsettled = [a, b].some(({ draft, correction }) => draft && !correction);
    return part === 'update' || (part && unsettled) ? 'changes' : 'nothing';
}
/** The editions in order, each once. */
function distinct(editions) {
    const sorted = [...editions].filter((edition) => edition !== undefined).sort(compare);
    return sorted.filter((edition, index) => !same(edition, sorted[index - 1]));
}


/***/ }),

/***/ 90914:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qz: () => (/* binding */ isNumberWord),
/* harmony export */   ZO: () => (/* binding */ toOrdinal),
/* harmony export */   _J: () => (/* binding */ ORDINAL),
/* harmony export */   gd: () => (/* binding */ ORDINAL_WORDS),
/* harmony export */   yo: () => (/* binding */ ordinalDigits)
/* harmony export */ });
const SMALL = [
    ...['', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven', 'twelve'],
    ...['thirteen', 'fourteen', 'fifteen', 'sixteen', 'seventeen', 'eighteen', 'nineteen'],
];
const TENS = ['', '', 'twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const SCALES = ['', 'thousand', 'million', 'billion', 'trillion', 'quadrillion'];
const IRREGULAR = new Map([
    ['one', 'first'],
    ['two', 'second'],
    ['three', 'third'],
    ['five', 'fifth'],
    ['eight', 'eighth'],
    ['nine', 'ninth'],
    ['twelve', 'twelfth'],
]);
const CARDINALS = [
    ...SMALL.map((word, value) => [word, value]),
    ...TENS.map((word, tens) => [word, tens * 10]),
    ...SCALES.map((word, power) => [word, 1000 ** power]),
    ['hundred', 100],
].filter(([word]) => word !== '');
const VALUES = new Map(CARDINALS.flatMap(([word, value]) => [[word, value], [nth(word), value]]));
/** The ordinals that are one word: first, second and so on. */
const ORDINAL_WORDS = CARDINALS.map(([word]) => nth(word));
/** The source of a regular expression for an ordinal, in words or as `4th`. */
const ORDINAL = ordinalSource();
function toOrdinal(value) {
    const groups = SCALES.map((scale, power) => ({ scale, count: Math.floor(value / 1000 ** power) % 1000 }))
        .filter(({ count }) => count > 0)
        .map(({ scale, count }) => `${belowThousand(count)} ${scale}`.trim());
    return groups
        .reverse()
        .join(', ')
        .replace(/[a-z]+$/, nth);
}
/** Whether a word in lower case is a number or a part of one: "thirty", "fifth", "hundred". */
function isNumberWord(word) {
    return word === 'zero' || VALUES.has(word);
}
/** The digits of a text that matches `ORDINAL`, or of any number in words. */
function ordinalDigits(ordinal) {
    const digits = /^\d+/.exec(ordinal);
    if (digits)
        return digits[0];
    let total = 0;
    let group = 0;
    for (const word of ordinal.toLowerCase().split(/[^a-z]+/)) {
        const value = VALUES.get(word) ?? 0;
        if (value >= 1000)
            [total, group] = [total + (group || 1) * value, 0];
        else
            group = value === 100 ? (group || 1) * 100 : group + value;
    }
    return String(total + group);
}
function nth(cardinal) {
    return IRREGULAR.get(cardinal) ?? `${cardinal.replace(/y$/, 'ie')}th`;
}
function belowThousand(value) {
    const rest = value % 100;
    const low = rest < 20 ? [SMALL[rest]] : [TENS[Math.floor(rest / 10)], SMALL[rest % 10]];
    const high = value < 100 ? '' : `${belowThousand(Math.floor(value / 100))} hundred`;
    return `${high} ${low.filter(Boolean).join('-')}`.trim();
}
function ordinalSource() {
    const anyOf = (words, form = String) => `(?:${words.filter(Boolean).map(form).join('|')})`;
    const units = SMALL.slice(0, 10);
    const belowHundred = (form) => `(?:${anyOf(TENS)}[-\u2010\u2011\\s]${anyOf(units, form)}|${anyOf([...SMALL, ...TENS], form)})`;
    const hundreds = `${anyOf(units)}\\s+hundred`;
    const then = '\\s+(?:and\\s+)?';
    const group = `(?:${hundreds}(?:${then}${belowHundred()})?|${belowHundred()})`;
    const last = `(?:${group}\\s+${anyOf(SCALES, nth)}|(?:${hundreds}${then})?${belowHundred(nth)}|${hundreds}th)`;
    return `(?:\\d+(?:st|nd|rd|th)|zeroth|(?:${group}\\s+${anyOf(SCALES)},?${then}){0,5}${last})`;
}


/***/ }),

/***/ 98324:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(36189);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(97594);
/* harmony import */ var _spelled_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1449);



/** Reads an edition in any notation. For a malformed one it says why, and what was probably meant. */
function read(text, { short = false } = {}) {
    if (typeof text !== 'string')
        return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .unrecognised */ .lw)('code');
    const edition = (0,_code_js__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text);
    if (edition)
        return { valid: true, notation: 'code', edition };
    const dotted = /^v?(\d+(?:\.\d+)+)(?:([-+])(.+))?$/i.exec(text);
    if (dotted)
        return readDotted((dotted[1] ?? '').split('.'), dotted[2], dotted[3], short);
    // `2,0` and `2.O` are dotted editions mistyped, not codes.
    if (/^v?\d+(?:[-_., ][\dO]+)+$/.test(text)) {
        const values = text.replace('v', '').replaceAll('O', '0').split(/\D/);
        if (values.every(({ length }) => length < 4))
            return readMistypedDotted(values);
    }
    const spelled = (0,_spelled_js__WEBPACK_IMPORTED_MODULE_0__/* .spelledAt */ .l)(text, 0);
    if (spelled?.end === text.length)
        return spelled.reading;
    return /[a-z]{3}/i.test(text) ? readLoneOrdinal(text) : readCode(text);
}
function readLoneOrdinal(text) {
    const completed = `${text} edition`;
    const { end, reading } = (0,_spelled_js__WEBPACK_IMPORTED_MODULE_0__/* .spelledAt */ .l)(completed, 0) ?? {};
    if (!reading?.valid || end !== completed.length)
        return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .unrecognised */ .lw)('spelled');
    const written = [{ part: 'edition', digits: String(reading.edition.edition) }];
    return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)('spelled', written, [['missing-letter', 'the word "edition" is missing']]);
}
function readMistypedDotted(values) {
    return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)('dotted', dottedParts(values), [
        ['separator', 'a dotted edition has only digits and full stops'],
    ]);
}
function dottedParts(values) {
    return _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.flatMap((part, index) => {
        const digits = values[index];
        return digits === undefined || (digits === '0' && index > 0) ? [] : [{ part, digits }];
    });
}
function readDotted(values, sign, suffix = '', short) {
    const complaints = [];
    if (values.length > 3 || (values.length < 3 && !short)) {
        complaints.push(['length', 'a dotted edition has three numbers']);
    }
    const written = dottedParts(values);
    if (sign && (sign !== '-' || !/^\d+$/.test(suffix))) {
        complaints.push(['label', `only a draft number may follow, not "${sign}${suffix}"`]);
    }
    if (sign === '-')
        written.push({ part: 'draft', digits: /\d+$/.exec(suffix)?.[0] ?? '1' });
    const reading = (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)('dotted', written, complaints);
    // As with software, 0.9.0 is what comes before the first release.
    return !reading.valid && Number(values[0]) === 0
        ? { ...reading, meant: { edition: 1, draft: 1 } }
        : reading;
}
function readCode(text) {
    const bare = text.toLowerCase().replace(/^\s*v|[-_.,\s]/g, '');
    if (!/^\d[\da-z]*$/.test(bare))
        return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .unrecognised */ .lw)('code');
    if (/^\d+(?:st|nd|rd|th)$/.test(bare))
        return readLoneOrdinal(text);
    // Years and dates are not editions that lost their letter.
    if (/^\d{4,}$/.test(bare))
        return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .unrecognised */ .lw)('code');
    const complaints = [];
    if (/[A-Z]/.test(text))
        complaints.push(['capitals', 'its letters must be lower case, not capitals']);
    if (bare.length < text.length)
        complaints.push(['separator', 'a code has only numbers and their letters']);
    const written = [];
    for (const [, digits = '', letter] of bare.matchAll(/(?=.)(\d*)([a-z])?/g)) {
        const previous = written.at(-1)?.part;
        const part = letter
            ? _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.find((name) => name.startsWith(letter))
            : _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL[previous ? _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.indexOf(previous) + 1 : 0];
        if (!letter)
            complaints.push(['missing-letter', `the letter after ${digits} is missing`]);
        else if (!part)
            complaints.push(['unknown-letter', `"${letter}" is none of the letters e, u, c and d`]);
        else if (!digits)
            complaints.push(['missing-number', `the number before "${letter}" is missing`]);
        if (part && digits)
            written.push({ part, digits });
    }
    return (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)('code', written, complaints);
}


/***/ }),

/***/ 97594:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ likelyEdition),
/* harmony export */   OA: () => (/* binding */ obviousEdition),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   lw: () => (/* binding */ unrecognised)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(36189);

const HOPELESS = ['too-large', 'unknown-letter', 'unrecognised'];
const HARMLESS = [
    'zero',
    'leading-zero',
    'capitals',
    'order',
    'separator',
    'spelling',
    'notation',
];
/** Judges numbers as they were written, in any notation, after the complaints about the notation itself. */
function judge(notation, written, earlier) {
    const complaints = [...earlier, ...written.flatMap(numberComplaints), ...orderComplaints(written)];
    const hasEdition = written.some(({ part }) => part === 'edition');
    if (!hasEdition && complaints.length === 0)
        complaints.push(['missing-number', 'it has no edition number']);
    const edition = (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .fromValues */ .fA)(_code_js__WEBPACK_IMPORTED_MODULE_0__/* .numbers */ .nL.map((part) => intendedValue(part, written)));
    if (complaints.length === 0)
        return { valid: true, notation, edition };
    const faults = [...new Set(complaints.map(([fault]) => fault))];
    const reason = [...new Set(complaints.map(([, clause]) => clause))].slice(0, 3).join(', and ');
    const guessable = hasEdition && !faults.some((fault) => HOPELESS.includes(fault));
    return { valid: false, notation, faults, reason, ...(guessable ? { meant: edition } : {}) };
}
function unrecognised(notation) {
    const reason = 'editions are written like 2e1u, 2.1.0 or "Second Edition, First Update"';
    return judge(notation, [], [['unrecognised', reason]]);
}
/** The edition that was read, or else the one that was probably meant. */
function likelyEdition(reading) {
    return reading.valid ? reading.edition : reading.meant;
}
/** What a malformed edition must have meant. "1e3" could be an update or a correction, and "0e" anything. */
function obviousEdition({ faults, meant, reason }) {
    const guessed = /the (?:edition|draft) number is zero/.test(reason);
    return !guessed && faults.every((fault) => HARMLESS.includes(fault)) ? meant : undefined;
}
function numberComplaints({ part, digits }) {
    const value = Number(digits);
    if (value === 0)
        return [['zero', `the ${part} number is zero, but numbers start at 1`]];
    if (!Number.isSafeInteger(value))
        return [['too-large', `the ${part} number is too large`]];
    return digits.startsWith('0') ? [['leading-zero', `the ${part} number has a leading zero`]] : [];
}
function orderComplaints(written) {
    const complaints = [];
    const seen = new Set();
    for (const { part } of written) {
        const later = [...seen].find((other) => _code_js__WEBPACK_IMPORTED_MODULE_0__/* .numbers */ .nL.indexOf(other) > _code_js__WEBPACK_IMPORTED_MODULE_0__/* .numbers */ .nL.indexOf(part));
        if (seen.has(part))
            complaints.push(['repeated', `the ${part} number is repeated`]);
        else if (later) {
            complaints.push(['order', `its parts are out of order (the ${part} comes before the ${later})`]);
        }
        seen.add(part);
    }
    return complaints;
}
function intendedValue(part, written) {
    const last = written.findLast((candidate) => candidate.part === part);
    if (!last)
        return 0;
    // Who writes "0u" means no update, but "0e" and "0d" mean the first one.
    return Number(last.digits) || (part === 'edition' || part === 'draft' ? 1 : 0);
}


/***/ }),

/***/ 1449:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ haveSameLetters),
/* harmony export */   l: () => (/* binding */ spelledAt)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21916);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(36189);
/* harmony import */ var _ordinals_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(90914);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(97594);




const PHRASE = new RegExp(`(?:(${_ordinals_js__WEBPACK_IMPORTED_MODULE_1__/* .ORDINAL */ ._J})|([a-z]{4,12}))\\s+([a-z]{4,12})(?![a-z])`, 'iy');
const NAME_FIRST = /(edition|update|correction|draft)\s+(\d{1,3})(?![\p{L}\d]|[-./]\d)/iuy;
const OF = /\s+(?:of|to)\s+(?:the\s+)?/iy;
const THEN = /(?:\s{0,80}[,;:(\u2013\u2014-]\s*|\s+)(?:and\s+)?/iy;
/** Reads the spelled edition that begins at `start`, if one does, and says where it ends. */
function spelledAt(text, start) {
    // "First draft of the second edition, first update" names its draft before the rest.
    const leading = [];
    let part = partAt(text, start);
    while (part && part.part !== 'edition' && leading.length < _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.length) {
        const following = partAfter(OF, text, part.end);
        if (!following)
            break;
        leading.unshift(part);
        part = following;
    }
    const main = [];
    for (; part && main.length <= _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.length; part = partAfter(THEN, text, part.end)) {
        // A second "edition" begins the next item of a list.
        if (part.part === 'edition' && main.some((seen) => seen.part === 'edition'))
            break;
        main.push(part);
    }
    const last = main.at(-1);
    if (!last || !main.some((seen) => seen.part === 'edition'))
        return undefined;
    const parts = [...main, ...leading];
    const closesBracket = text[last.end] === ')' && text.slice(start, last.end).includes('(');
    const complaints = parts.flatMap((each) => each.complaints);
    return { end: last.end + Number(closesBracket), reading: (0,_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S4)('spelled', parts, complaints) };
}
function partAfter(joiner, text, index) {
    const joined = matchAt(joiner, text, index);
    return joined ? partAt(text, index + joined[0].length) : undefined;
}
function partAt(text, index) {
    return ordinalPartAt(text, index) ?? numberedPartAt(text, index);
}
/** "Update 1". */
function numberedPartAt(text, index) {
    const [phrase = '', noun = '', digits = ''] = matchAt(NAME_FIRST, text, index) ?? [];
    const part = _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.find((name) => name === noun.toLowerCase());
    return part && { part, digits, end: index + phrase.length, complaints: [] };
}
/** "First Update", or a slip for it. */
function ordinalPartAt(text, index) {
    const [phrase, exactOrdinal, otherWord = '', noun = ''] = matchAt(PHRASE, text, index) ?? [];
    if (!phrase)
        return undefined;
    const end = index + phrase.length;
    const exactPart = _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL.find((name) => name === noun.toLowerCase());
    // In "first updated in May" the near miss is simply another word.
    const endsPhrase = !/^ +(?!of\b)[a-z]/i.test(text.slice(end, end + 8));
    const part = exactPart ?? (exactOrdinal && endsPhrase ? slipFor(noun, _code_js__WEBPACK_IMPORTED_MODULE_2__/* .numbers */ .nL) : undefined);
    const ordinal = part && (exactOrdinal ?? slipFor(otherWord, _ordinals_js__WEBPACK_IMPORTED_MODULE_1__/* .ORDINAL_WORDS */ .gd));
    if (!part || !ordinal)
        return undefined;
    const complaints = [];
    if (!exactOrdinal)
        complaints.push(['spelling', `"${otherWord}" should be "${ordinal}"`]);
    if (!exactPart)
        complaints.push(['spelling', `"${noun}" should be "${part}"`]);
    return { part, digits: (0,_ordinals_js__WEBPACK_IMPORTED_MODULE_1__/* .ordinalDigits */ .yo)(ordinal), end, complaints };
}
/** The word that `typed` misses by one letter, or by two letters swapped. */
function slipFor(typed, words) {
    const lower = typed.toLowerCase();
    return words.find((word) => {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lower, word);
        return edits === 1 || (edits === 2 && haveSameLetters(lower, word));
    });
}
function haveSameLetters(a, b) {
    const letters = (word) => word.split('').sort().join('');
    return letters(a) === letters(b);
}
function matchAt(sticky, text, index) {
    sticky.lastIndex = index;
    return sticky.exec(text);
}


/***/ }),

/***/ 61829:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ stringify),
/* harmony export */   Qe: () => (/* binding */ toEdition),
/* harmony export */   Vy: () => (/* binding */ display),
/* harmony export */   lO: () => (/* binding */ spell)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(36189);
/* harmony import */ var _ordinals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(90914);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(98324);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(97594);




/** The edition that an argument stands for. Throws a TypeError that says why, if it stands for none. */
function toEdition(value) {
    if (typeof value !== 'string') {
        if (isEdition(value))
            return value;
        throw new TypeError(`${JSON.stringify(value)} is not an edition: it needs whole numbers from 1.`);
    }
    const reading = (0,_read_js__WEBPACK_IMPORTED_MODULE_1__/* .read */ .L)(value);
    if (reading.valid && reading.notation === 'code')
        return reading.edition;
    const meant = (0,_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .likelyEdition */ .N6)(reading);
    const reason = reading.valid ? 'it is in another notation' : reading.reason;
    throw new TypeError(`"${value}" is not an edition code: ${reason}.${meant ? ` Try ${stringify(meant)}.` : ''}`);
}
/** Writes an edition as a code (`2e1u`), dotted (`2.1.0`) or spelled ("second edition, first update"). */
function stringify(value, notation = 'code') {
    const parts = toEdition(value);
    if (notation === 'spelled')
        return spell(parts);
    if (notation === 'dotted') {
        const { edition, update = 0, correction = 0, draft } = parts;
        return `${edition}.${update}.${correction}${draft ? `-${draft}` : ''}`;
    }
    return _code_js__WEBPACK_IMPORTED_MODULE_3__/* .numbers */ .nL.map((part) => (parts[part] ? `${parts[part]}${part.charAt(0)}` : '')).join('');
}
/** Says an edition in English: `4e1u2d` is "second draft of fourth edition, first update". */
function spell(value) {
    const { draft, ...final } = toEdition(value);
    const words = phrases(final).join(', ');
    return draft ? `${(0,_ordinals_js__WEBPACK_IMPORTED_MODULE_0__/* .toOrdinal */ .ZO)(draft)} draft of ${words}` : words;
}
/** Writes an edition as a document would state it, where spelled reads "Fourth Edition, Second Draft". */
function display(edition, notation) {
    if (notation !== 'spelled')
        return stringify(edition, notation);
    return phrases(edition)
        .join(', ')
        .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
function phrases(edition) {
    return _code_js__WEBPACK_IMPORTED_MODULE_3__/* .numbers */ .nL.flatMap((part) => (edition[part] ? [`${(0,_ordinals_js__WEBPACK_IMPORTED_MODULE_0__/* .toOrdinal */ .ZO)(edition[part])} ${part}`] : []));
}
function isEdition(value) {
    if (typeof value !== 'object' || value === null)
        return false;
    return _code_js__WEBPACK_IMPORTED_MODULE_3__/* .numbers */ .nL.every((part) => {
        const number = value[part];
        return number === undefined ? part !== 'edition' : Number.isSafeInteger(number) && number >= 1;
    });
}


/***/ }),

/***/ 83916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   w3: () => (/* binding */ SetupError)
/* harmony export */ });
/** The run could not start: its usage, config or environment is wrong. The message is for the user. */
class SetupError extends Error {
    name = 'SetupError';
    /** One line for each thing that is wrong. */
    problems;
    constructor(...problems) {
        super(problems.join('\n'));
        this.problems = problems;
    }
}
const EXIT = { passed: 0, findings: 1, setup: 2, fault: 3 };
function messageOf(error) {
    return error?.message ?? String(error);
}
/** The lines to show and the exit code for whatever ended a run. */
function explainFailure(error) {
    if (error instanceof SetupError)
        return { lines: error.problems, exitCode: EXIT.setup };
    const apology = 'This is a fault in editionlint, not in your documents. Please report it.';
    return { lines: [`${apology} ${messageOf(error)}`], exitCode: EXIT.fault };
}


/***/ }),

/***/ 68118:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ FIELD_TYPES)
/* harmony export */ });
/* harmony import */ var _edition_read_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(98324);
/* harmony import */ var _edition_reading_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(97594);
/* harmony import */ var _edition_write_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(61829);
/* harmony import */ var _naming_field_types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(70756);
/* harmony import */ var _naming_shape_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(27241);
/* harmony import */ var _numbering_dates_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(15718);
/* harmony import */ var _numbering_numerals_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(57272);
// The types of field that patterns know beside the basic ones, which naming/ must be told of.







const DIGITS = (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(/\d/));
const SEPARATED = (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(/[-_.T]/), DIGITS);
const TYPES = [
    {
        name: 'date',
        shape: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .judged */ .g$)((text) => (0,_numbering_dates_js__WEBPACK_IMPORTED_MODULE_5__/* .readDate */ .h)(text) !== undefined, 10),
        near: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .either */ .gP)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .times */ .Hn)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(/\d/), 1, 4), SEPARATED, SEPARATED), _naming_field_types_js__WEBPACK_IMPORTED_MODULE_2__/* .ONE_WORD */ .i8),
        fault: (text) => /^\d{4}([-_.]?)\d\d\1\d\d$/.test(text)
            ? 'is not a day of the calendar'
            : 'is not written like 2024-09-24 or 20240924',
        value: _numbering_dates_js__WEBPACK_IMPORTED_MODULE_5__/* .readDate */ .h,
        mend: (text) => text.replace(/(?<=\D)\d(?!\d)/g, '0$&'),
        implied: true,
    },
    {
        name: 'timestamp',
        shape: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .judged */ .g$)((text) => (0,_numbering_dates_js__WEBPACK_IMPORTED_MODULE_5__/* .readTimestamp */ .L)(text) !== undefined, 19),
        near: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)(_naming_field_types_js__WEBPACK_IMPORTED_MODULE_2__/* .ONE_WORD */ .i8, (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .many */ ._d)(SEPARATED)),
        fault: () => 'is not a real date and time such as 20240924153000',
        value: _numbering_dates_js__WEBPACK_IMPORTED_MODULE_5__/* .readTimestamp */ .L,
    },
    {
        name: 'roman',
        shape: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .judged */ .g$)((text) => (0,_numbering_numerals_js__WEBPACK_IMPORTED_MODULE_4__/* .fromRoman */ .My)(text) !== undefined, 15),
        near: _naming_field_types_js__WEBPACK_IMPORTED_MODULE_2__/* .ONE_WORD */ .i8,
        fault: () => 'is not a roman numeral',
        value: _numbering_numerals_js__WEBPACK_IMPORTED_MODULE_4__/* .fromRoman */ .My,
    },
    {
        name: 'edition',
        shape: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .judged */ .g$)((text) => /^\d/.test(text) && (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_0__/* .read */ .L)(text).valid, 80),
        near: (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)(_naming_field_types_js__WEBPACK_IMPORTED_MODULE_2__/* .ONE_WORD */ .i8, (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .many */ ._d)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)((0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(/\./), DIGITS)), (0,_naming_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lq)(SEPARATED)),
        fault(text) {
            const reading = (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_0__/* .read */ .L)(text);
            return `is not an edition${reading.valid ? ' that starts with its number' : ` (${reading.reason})`}`;
        },
        value(text) {
            const reading = (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_0__/* .read */ .L)(text);
            return reading.valid && reading.edition;
        },
        mend(text) {
            const reading = (0,_edition_read_js__WEBPACK_IMPORTED_MODULE_0__/* .read */ .L)(text);
            const meant = !reading.valid && (0,_edition_reading_js__WEBPACK_IMPORTED_MODULE_6__/* .obviousEdition */ .OA)(reading);
            return meant ? (0,_edition_write_js__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)(meant, reading.notation) : text;
        },
        implied: true,
    },
];
const FIELD_TYPES = new Map([
    ..._naming_field_types_js__WEBPACK_IMPORTED_MODULE_2__/* .BASIC_TYPES */ .ni,
    ...TYPES.map((type) => [type.name, type]),
]);


/***/ }),

/***/ 69438:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ capture)
/* harmony export */ });
/* harmony import */ var _states_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6752);

/**
 * The fields of a text, or undefined if it does not match. It backtracks as a regular expression does, but never
 * tries a state twice at one place, so its time is linear in the text.
 */
function capture({ start, size, repeated }, text) {
    const tried = new Set();
    const isNew = ({ state, at, from, captures }) => {
        const place = at * size + state.id;
        // What a repeated field holds decides how the rest can match.
        const held = repeated.size > 0 && captures.filter(({ name }) => repeated.has(name));
        return (tried.size < tried.add(held ? [place, from, ...held.map((each) => each.text)].join('/') : place).size);
    };
    const pending = [{ state: start, at: 0, from: 0, captures: [] }];
    for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
        const { state, at, from, captures } = attempt;
        const go = (next, to = at, began = from, found = captures) => {
            pending.push({ state: next, at: to, from: began, captures: found });
        };
        switch (state.kind) {
            case 'done':
                if (at === text.length)
                    return captures;
                break;
            case 'one': {
                const character = (0,_states_js__WEBPACK_IMPORTED_MODULE_0__/* .characterAt */ .z)(text, at);
                if (character && state.test(character))
                    go(state.next, at + character.length);
                break;
            }
            case 'fork':
                if (isNew(attempt))
                    for (const way of state.ways.toReversed())
                        go(way);
                break;
            case 'judged':
                if (isNew(attempt))
                    for (const end of acceptedEnds(state, text, at))
                        go(state.next, end);
                break;
            case 'open': {
                const earlier = captures.find(({ name }) => name === state.name)?.text;
                if (earlier === undefined)
                    go(state.next, at, at);
                else if (text.startsWith(earlier, at))
                    go(state.after, at + earlier.length);
                break;
            }
            case 'close':
                go(state.next, at, 0, [...captures, { name: state.name, text: text.slice(from, at), start: from }]);
        }
    }
    return undefined;
}
function* acceptedEnds(state, text, start) {
    const follower = state.next.kind === 'close' ? state.next.next : state.next;
    const last = Math.min(text.length, start + state.longest);
    for (let end = start + 1; end <= last && text[end - 1] !== '/'; end++) {
        // The judge may be slow, so it is asked only where the match could go on.
        const hopeless = follower.kind === 'one'
            ? !follower.test((0,_states_js__WEBPACK_IMPORTED_MODULE_0__/* .characterAt */ .z)(text, end))
            : follower.kind === 'done' && end < text.length;
        if (!hopeless && state.accepts(text.slice(start, end)))
            yield end;
    }
}


/***/ }),

/***/ 83713:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IW: () => (/* binding */ CASE_NAMES),
/* harmony export */   Ih: () => (/* binding */ CASE_STYLES),
/* harmony export */   YA: () => (/* binding */ caseNamed)
/* harmony export */ });
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(27241);

// Letters of scripts without capitals, and accents that stand apart, suit every style.
const SMALL = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(/[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{Nd}]/u);
const LARGE = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(/[\p{Lu}\p{Lo}\p{Lm}\p{M}\p{Nd}]/u);
const WORD = /(?:\p{Lu}\p{M}*)+(?:s(?!\p{Ll})|(?![\p{Ll}\p{M}]))\p{Nd}*|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{Nd}]+/gu;
const CASE_STYLES = {
    kebab: { label: 'kebab-case', shape: joined(SMALL, '-'), convert: (text) => words(text).join('-') },
    snake: { label: 'snake_case', shape: underscored(SMALL), convert: toSnake },
    'screaming-snake': {
        label: 'SCREAMING_SNAKE_CASE',
        shape: underscored(LARGE),
        convert: (text) => toSnake(text).toUpperCase(),
    },
    camel: {
        label: 'camelCase',
        shape: humped(/[\p{Ll}\p{Lo}\p{Lm}]/u),
        convert: (text) => withFirstLetter(words(text).map(capitalised).join(''), (first) => first.toLowerCase()),
    },
    pascal: {
        label: 'PascalCase',
        shape: humped(/[\p{Lu}\p{Lt}\p{Lo}\p{Lm}]/u),
        convert: (text) => withFirstLetter(words(text).map(capitalised).join(''), (first) => first.toUpperCase()),
    },
    lower: {
        label: 'lower case',
        shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(/[^\p{Lu}\p{Lt}]/u)),
        convert: (text) => text.toLowerCase(),
    },
    upper: {
        label: 'UPPER CASE',
        shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(/[^\p{Ll}\p{Lt}]/u)),
        convert: (text) => text.toUpperCase(),
    },
    dotted: { label: 'dotted.case', shape: joined(SMALL, '.'), convert: (text) => words(text).join('.') },
};
const CASE_NAMES = Object.keys(CASE_STYLES);
/** The style that a name stands for, however that is written: `kebab`, `kebab-case`, `SCREAMING_SNAKE_CASE`. */
function caseNamed(typed) {
    const bare = (name) => name.toLowerCase().replace(/[-_. ]|case$/g, '');
    return CASE_NAMES.find((name) => bare(name) === bare(typed));
}
function joined(letter, separator) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(letter), (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(separator), (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(letter))));
}
/** Underscores at the ends are a mark of their own, as in `__init__`. */
function underscored(letter) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)('_')), joined(letter, '_'), (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)('_')));
}
function humped(first) {
    const digit = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(/\p{Nd}/u);
    const word = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(first), (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(/[\p{L}\p{M}\p{Nd}]/u)));
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(word, (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(digit), (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(word)));
}
/** In lower case: "FAQPage", "faq_page" and "FAQ page" are the same two words. An edition such as 2e1u stays one. */
function words(text) {
    return (text.replace(/['\u2019]/g, '').match(WORD) ?? []).map((word) => word.toLowerCase());
}
function toSnake(text) {
    const [before = '', after = ''] = [/^_*/, /(?<!_)_*$/].map((edge) => edge.exec(text)?.[0]);
    return before + words(text).join('_') + after;
}
function capitalised(word) {
    return word.replace(/^./u, (first) => first.toUpperCase());
}
function withFirstLetter(text, change) {
    return text.replace(/\p{L}/u, change);
}


/***/ }),

/***/ 50488:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ escapeRegex),
/* harmony export */   Pu: () => (/* binding */ compileWords),
/* harmony export */   Wo: () => (/* binding */ compileExpression),
/* harmony export */   c0: () => (/* binding */ compileSearch)
/* harmony export */ });
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(33509);

const LONG = 1000;
const SLASHED = /^\/(.+)\/([dgimsuvy]*)$/s;
/**
 * A user's regular expression, made to match a whole text. It may be written `/…/i`.
 * Throws a PatternError if it is not valid.
 */
function compileExpression(written, ignoreCase = false) {
    const [, body = String(written), given = ''] = SLASHED.exec(String(written)) ?? [];
    // By itself first, since the brackets around it could mend a stray one within.
    const { source, flags } = compile(body.normalize(), ignoreCase || given.includes('i') ? 'is' : 's', given);
    return new RegExp(`^(?:${source})$`, flags);
}
/**
 * One that may match anywhere. Written `/…/i` it has those flags alone, and otherwise the `usual` ones and any that
 * it begins with, as `(?i)`. Throws a PatternError if it is not valid.
 */
function compileSearch(written, usual) {
    if (written.includes('\b')) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PatternError */ .JM('in double quotation marks, "\\b" is a backspace. Put the expression in single ones');
    }
    const [, body = written, given = usual] = SLASHED.exec(written) ?? [];
    const [opening = '', inline = ''] = /^\(\?([ims]+)\)/.exec(body) ?? [];
    const flags = ['i', 'm', 's'].filter((flag) => (given + inline).includes(flag));
    const shown = body.slice(opening.length).normalize();
    return Object.assign(compile(withEitherAccents(shown), flags.join(''), given), { shown });
}
const ALIKE = ["'‘’", '"“”„', '-‐‑–'];
/** Plain words, wherever their lines break and whichever quotation marks, hyphens and form of accents they have. */
function compileWords(words, ignoreCase) {
    const body = words
        .normalize()
        .trim()
        .replace(/\s+|./gsu, (piece) => {
        const alike = ALIKE.find((each) => each.includes(piece));
        if (/\s/.test(piece))
            return '\\s+';
        return alike ? `[${alike}]` : escapeRegex(piece);
    });
    return Object.assign(compile(withEitherAccents(body), ignoreCase ? 'i' : '', ''), {
        shown: escapeRegex(words),
    });
}
function escapeRegex(text) {
    return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}
/** "é" may be stored as one character or as two. Sets, escapes and the names of groups stay as they are. */
function withEitherAccents(body) {
    return body.replace(/\[(?:\\.|[^\]\\])*\]|(?:\(\?|\\k)<\p{L}[^>]*>|\\.|(\P{ASCII})/gsu, (piece, letter) => letter && letter !== letter.normalize('NFD') ? `(?:${letter}|${letter.normalize('NFD')})` : piece);
}
function compile(body, flags, given) {
    if (body === '')
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PatternError */ .JM('it is empty');
    let complaint = '';
    // Without "u" there is no \p{L}, and with it the common \_ and \- are faults.
    for (const mode of given.includes('v') ? ['v'] : /\\[pu]\{/i.test(body) ? ['u'] : ['u', '']) {
        try {
            const expression = new RegExp(body, flags + mode);
            // One that is too large fails only on its first use. With an empty choice first, that takes no time.
            if (body.length > LONG)
                new RegExp(`|${body}`, flags + mode).test('');
            return expression;
        }
        catch (error) {
            complaint = error.message.replace(/^.*: /s, '').toLowerCase();
        }
    }
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PatternError */ .JM(complaint);
}


/***/ }),

/***/ 70756:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ functionType),
/* harmony export */   JP: () => (/* binding */ valuesType),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   hm: () => (/* binding */ ANY_TEXT),
/* harmony export */   i8: () => (/* binding */ ONE_WORD),
/* harmony export */   ni: () => (/* binding */ BASIC_TYPES)
/* harmony export */ });
/* harmony import */ var _cases_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83713);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(27241);


const ANY_TEXT = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .IN_NAME */ ._M, true);
const ONE_WORD = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(/[^-_. ]/));
const DIGIT = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(/\d/);
const DIGITS = run('digits', /\d/, 'digit', wholeNumber);
const TEXT = { ...run('text', /[^]/, 'character'), shape: ANY_TEXT, near: ANY_TEXT };
const BASIC_TYPES = new Map([
    ['d', DIGITS],
    ['s', TEXT],
    ...[
        DIGITS,
        TEXT,
        run('letters', /[\p{L}\p{M}]/u, 'letter'),
        run('alnum', /[\p{L}\p{M}\p{Nd}]/u, 'letter or digit'),
        run('hex', /[\da-f]/i, 'hex digit'),
        {
            name: 'tiered',
            shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(DIGIT), (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(/[._]/), (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(DIGIT)))),
            near: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .row */ .nM)(ONE_WORD, (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)('.')), ONE_WORD))),
            fault: () => 'is not a tiered number such as 1.2.3',
            value: (text) => text.split(/[._]/).map(Number),
        },
        ..._cases_js__WEBPACK_IMPORTED_MODULE_0__/* .CASE_NAMES */ .IW.map((name) => caseType(name, _cases_js__WEBPACK_IMPORTED_MODULE_0__/* .CASE_STYLES */ .Ih[name])),
    ].map((type) => [type.name, type]),
]);
/** One of a list of values. */
function valuesType(values, ignoreCase) {
    const quoted = values.map((value) => `"${value}"`);
    return {
        name: 'values',
        shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(...values.map((value) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(value.normalize(), ignoreCase))),
        near: values.some((value) => /[-_. ]/.test(value)) ? ANY_TEXT : ONE_WORD,
        fault: () => `is not ${quoted.length > 1 ? 'one of ' : ''}${quoted.join(', ')}`,
        mend: (text) => values.find((value) => value.toLowerCase() === text.toLowerCase()) ?? text,
    };
}
/** A type whose function gives the value of a text, `true` to keep the text, or nothing or `false` to refuse it. */
function functionType(name, read) {
    return {
        name,
        shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .judged */ .g$)((text) => (read(text) ?? false) !== false),
        near: ANY_TEXT,
        fault: () => `is not a valid ${name}`,
        value(text) {
            const value = read(text);
            return value === true ? text : value;
        },
        implied: true,
    };
}
function caseType(name, { label, shape, convert }) {
    return { name, shape, near: ANY_TEXT, fault: () => `is not in ${label}`, mend: convert };
}
function run(name, set, unit, value) {
    const units = unit.replace(/(?= or|$)/g, 's');
    const sized = (least, most) => ({
        name,
        shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .times */ .Hn)((0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(set), least, most),
        near: name === 'text' ? ANY_TEXT : ONE_WORD,
        value,
        width: least,
        fault(text) {
            const characters = Array.from(text);
            const stray = characters.find((character) => !set.test(character));
            if (stray)
                return `has "${stray}", which is not a ${unit}`;
            const wanted = least === most ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
            return `has ${characters.length} ${characters.length === 1 ? unit : units}, not ${wanted}`;
        },
        mend: name === 'digits' ? (text) => text.replace(/^0+(?=\d)/, '').padStart(least, '0') : undefined,
    });
    return { ...sized(1, Infinity), width: undefined, sized };
}
function wholeNumber(digits) {
    return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}


/***/ }),

/***/ 6338:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ PATTERN_LIMITS)
/* harmony export */ });
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(27241);

/** Part of src/limits.ts, which this folder may not import. */
const PATTERN_LIMITS = {
    patternLength: 10_000,
    patternParts: 100,
    braceDepth: 32,
    fieldWidth: _shape_js__WEBPACK_IMPORTED_MODULE_0__/* .LONGEST_NAME */ .B6,
    patternWidths: 1000,
};


/***/ }),

/***/ 86130:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ nearestOf),
/* harmony export */   t: () => (/* binding */ explainer)
/* harmony export */ });
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(25110);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(52909);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(27241);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(33509);




const REST = { kind: 'wildcard', source: '**', shape: (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .many */ ._d)(_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .ANYTHING */ .n0) };
/** Explains names that do not match a pattern, by finding what would have to be let go for them to match. */
function explainer(pattern) {
    const { source, pieces, ignoreCase, fields } = pattern;
    const loosened = (some, only) => (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .K)({ pieces: some, ignoreCase }, ({ name, type }) => (only ?? name) === name ? type.near : type.shape);
    const byFields = [...fields.map((field) => loosened(pieces, field)), loosened(pieces)];
    const byStart = pieces.map((_, index) => loosened([...pieces.slice(0, index + 1), REST]));
    const judges = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(pieces).map((field) => ({
        ...field,
        fits: (0,_recognise_js__WEBPACK_IMPORTED_MODULE_3__/* .recogniser */ .S)(field.type.shape),
        opens: (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .K)({ pieces: [field, REST], ignoreCase }, ({ type }) => type.shape),
    }));
    const faultsIn = (captures) => captures.flatMap((found) => {
        const judge = judges.find(({ name }) => name === found.name);
        return judge && !judge.fits(found.text) ? [{ ...found, type: judge.type }] : [];
    });
    /** A reading that takes "2024" for a bad date where "2024-01-05" stands would blame the wrong part. */
    const fairly = (matcher, name) => {
        const captures = matcher(name);
        const cutShort = faultsIn(captures ?? []).some(({ name: field, text, start }) => {
            const [sound] = judges.find((each) => each.name === field)?.opens(name.normalize().slice(start)) ?? [];
            return sound !== undefined && sound.text.length > text.length;
        });
        return cutShort ? undefined : captures;
    };
    return (name) => {
        for (const matcher of byFields) {
            const captures = fairly(matcher, name) ?? [];
            const faults = faultsIn(captures);
            if (faults.length === 0)
                continue;
            const mended = faults.reduceRight((text, { start, text: old, type }) => text.slice(0, start) + (type.mend?.(old) ?? old) + text.slice(start + old.length), name.normalize());
            const between = name.length - captures.map(({ text }) => text).join('').length;
            return {
                pattern: source,
                field: faults[0]?.name,
                reason: faults
                    .map((each) => `${called(each)} "${each.text}" ${each.type.fault(each.text)}`)
                    .join(', and '),
                ...(pattern.match(mended) && { suggestion: mended }),
                nearness: 1 + (1 + between / name.length) / faults.length,
            };
        }
        const stuck = byStart.findIndex((matcher) => !fairly(matcher, name));
        const index = stuck < 0 ? pieces.length : stuck;
        return { pattern: source, ...lack(name, pieces, index), nearness: index / (pieces.length + 1) };
    };
}
function nearestOf(explanations) {
    const [best] = explanations.toSorted((a, b) => b.nearness - a.nearness);
    if (!best)
        return undefined;
    const { pattern, field, reason, suggestion } = best;
    return { pattern, reason, ...(field && { field }), ...(suggestion && { suggestion }) };
}
/** What is wrong with a name that fits only the pieces before `index`. */
function lack(name, pieces, index) {
    const [before, piece] = [pieces.slice(0, index), pieces[index]];
    const fieldBefore = before.findLast((each) => each.kind === 'field');
    const repeats = (field) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(before).some((each) => each.name === field.name);
    if (piece?.kind === 'field') {
        const how = repeats(piece) ? 'is not the same in both places' : 'is missing';
        return { field: piece.name, reason: `${called(piece)} ${how}` };
    }
    const open = pieces.findLastIndex((each) => !spellings([each]));
    const ending = index > open && spellings(pieces.slice(open + 1));
    if (ending && ending[0] !== '') {
        const own = open < 0 ? undefined : ending.find((text) => name.endsWith(text));
        if (own) {
            return {
                reason: `it has more than "${own}"${fieldBefore ? ` after ${called(fieldBefore)}` : ' at its end'}`,
            };
        }
        return { reason: `it ${open < 0 ? 'is not' : 'does not end in'} ${anyOf(ending)}` };
    }
    if (!piece) {
        return {
            reason: `it goes on where it should end${fieldBefore ? `, after ${called(fieldBefore)}` : ''}`,
        };
    }
    const wanted = spellings([piece]);
    const what = wanted ? anyOf(wanted) : piece.kind === 'wildcard' ? `one of ${piece.source}` : 'a part';
    if (index === 0)
        return { reason: `it does not begin with ${what}` };
    return { reason: `${what} is missing${fieldBefore ? ` after ${called(fieldBefore)}` : ''}` };
}
/** The first few texts that pieces allow, if they have no wildcard and no field. */
function spellings(pieces) {
    let texts = [''];
    for (const piece of pieces) {
        const options = piece.kind === 'choice' ? piece.options.map(spellings) : [piece.kind === 'text' && [piece.text]];
        if (!options.every((option) => Array.isArray(option)))
            return undefined;
        texts = texts.flatMap((text) => options.flat().map((option) => text + option)).slice(0, 8);
    }
    return texts;
}
/** A field without a name has its place for one, counted from 0. */
function called({ name }) {
    return /^\d/.test(name) ? `part ${Number(name) + 1}` : `the ${name}`;
}
function anyOf(texts) {
    return texts.map((text) => `"${text}"`).join(' or ');
}


/***/ }),

/***/ 25110:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compilePattern),
/* harmony export */   K: () => (/* binding */ matcherOf)
/* harmony export */ });
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(69438);
/* harmony import */ var _field_types_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(70756);
/* harmony import */ var _states_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6752);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(33509);




/** Compiles a glob with fields. Throws a PatternError that says what is wrong with it. */
function compilePattern(source, settings = {}) {
    const { types = _field_types_js__WEBPACK_IMPORTED_MODULE_0__/* .BASIC_TYPES */ .ni, ignoreCase = false } = settings;
    const pieces = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePattern */ .EY)(source, types, ignoreCase);
    const matcher = matcherOf({ pieces, ignoreCase });
    return {
        source,
        pieces,
        ignoreCase,
        fields: [...new Set((0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(pieces).map(({ name }) => name))],
        literalStart: pieces[0]?.kind === 'text' ? pieces[0].text : '',
        match(name) {
            const captures = matcher(name);
            return captures && Object.fromEntries(captures.map((each) => [each.name, each.text]));
        },
        offsetOf(field, name) {
            const composed = name.normalize();
            const start = matcher(name)?.find((each) => each.name === field)?.start ?? 0;
            return composed === name ? start : composed.slice(0, start).normalize('NFD').length;
        },
    };
}
/** `inside` gives the shape of each field, where that is not to be its type's own. */
function matcherOf({ pieces, ignoreCase }, inside) {
    const automaton = (0,_states_js__WEBPACK_IMPORTED_MODULE_2__/* .automatonOf */ ._)((0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(pieces, ignoreCase, inside));
    return (name) => (0,_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .capture */ .F)(automaton, name.normalize());
}


/***/ }),

/***/ 52909:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ recogniser)
/* harmony export */ });
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(69438);
/* harmony import */ var _states_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6752);


/** Some patterns have exponentially many positions. Past this many, new ones are worked out each time. */
const MAX_KEPT = 2000;
/** A test of whether a text has a shape. It keeps the steps that it has worked out, so a character costs one look-up. */
function recogniser(shape) {
    const automaton = (0,_states_js__WEBPACK_IMPORTED_MODULE_0__/* .automatonOf */ ._)(shape);
    if (!automaton.regular)
        return (text) => (0,_capture_js__WEBPACK_IMPORTED_MODULE_1__/* .capture */ .F)(automaton, text) !== undefined;
    const kept = new Map();
    const positionOf = (entered) => {
        const reached = new Set(entered);
        for (const state of reached) {
            if (state.kind === 'fork')
                for (const way of state.ways)
                    reached.add(way);
            else if (state.kind === 'open' || state.kind === 'close')
                reached.add(state.next);
        }
        const states = [...reached].filter(({ kind }) => kind === 'one' || kind === 'done');
        const key = String(states.map(({ id }) => id).sort());
        const accepts = states.some(({ kind }) => kind === 'done');
        const position = kept.get(key) ?? { states, accepts, onward: [] };
        if (kept.size < MAX_KEPT)
            kept.set(key, position);
        return position;
    };
    const step = (from, code) => {
        const character = String.fromCodePoint(code);
        const to = positionOf(from.states.flatMap((state) => (state.kind === 'one' && state.test(character) ? [state.next] : [])));
        if (kept.size < MAX_KEPT)
            from.onward[code] = to;
        return to;
    };
    const start = positionOf([automaton.start]);
    return (text) => {
        let position = start;
        for (let at = 0; at < text.length && position.states.length > 0; at++) {
            const code = text.codePointAt(at) ?? 0;
            if (code > 0xffff)
                at++;
            position = position.onward[code] ?? step(position, code);
        }
        return position.accepts;
    };
}


/***/ }),

/***/ 27241:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ LONGEST_NAME),
/* harmony export */   Hn: () => (/* binding */ times),
/* harmony export */   _M: () => (/* binding */ IN_NAME),
/* harmony export */   _d: () => (/* binding */ many),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   g$: () => (/* binding */ judged),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   n0: () => (/* binding */ ANYTHING),
/* harmony export */   nM: () => (/* binding */ row),
/* harmony export */   yL: () => (/* binding */ oneOf),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/** No file system allows a longer name. Without a bound, a judged field would take quadratic time. */
const LONGEST_NAME = 255;
const ANYTHING = { kind: 'one', test: () => true };
const IN_NAME = { kind: 'one', test: (character) => character !== '/' };
/** One character of a class, which is never the slash between names. */
function oneOf(set) {
    return { kind: 'one', test: (character) => character !== '/' && set.test(character) };
}
function literal(text, ignoreCase = false) {
    return row(...Array.from(text, (wanted) => {
        const small = wanted.toLowerCase();
        return {
            kind: 'one',
            test: (found) => found === wanted || (ignoreCase && found.toLowerCase() === small),
        };
    }));
}
function row(...shapes) {
    return { kind: 'row', shapes };
}
/** The first that fits is preferred. */
function either(...shapes) {
    return { kind: 'either', shapes };
}
function optional(shape) {
    return either(shape, row());
}
/** Any number of times: as often as it can or, if `lazy`, as seldom. */
function many(shape, lazy = false) {
    return { kind: 'many', shape, lazy };
}
function some(shape, lazy = false) {
    return row(shape, many(shape, lazy));
}
function times(shape, least, most) {
    const upTo = (left) => (left === 0 ? row() : optional(row(shape, upTo(left - 1))));
    return row(...Array(least).fill(shape), most === Infinity ? many(shape) : upTo(most - least));
}
function judged(accepts, longest = LONGEST_NAME) {
    return { kind: 'judged', accepts, longest };
}


/***/ }),

/***/ 6752:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ automatonOf),
/* harmony export */   z: () => (/* binding */ characterAt)
/* harmony export */ });
function automatonOf(whole) {
    const [fields, repeated] = [new Set(), new Set()];
    let [size, judges] = [0, 0];
    const build = (shape, next) => {
        const id = size++;
        switch (shape.kind) {
            case 'one':
                return { kind: 'one', id, test: shape.test, next };
            case 'judged':
                judges++;
                return { ...shape, id, next };
            case 'row':
                return shape.shapes.reduceRight((after, each) => build(each, after), next);
            case 'either':
                return { kind: 'fork', id, ways: shape.shapes.map((each) => build(each, next)) };
            case 'many': {
                const loop = { kind: 'fork', id, ways: [] };
                const again = build(shape.shape, loop);
                loop.ways = shape.lazy ? [next, again] : [again, next];
                return loop;
            }
            case 'field': {
                const { name } = shape;
                (fields.has(name) ? repeated : fields).add(name);
                const inside = build(shape.shape, { kind: 'close', id: size++, name, next });
                return { kind: 'open', id, name, next: inside, after: next };
            }
        }
    };
    const start = build(whole, { kind: 'done', id: size++ });
    return { start, size, repeated, regular: judges + repeated.size === 0 };
}
function characterAt(text, at) {
    const code = text.codePointAt(at);
    return code === undefined ? '' : text.slice(at, at + (code > 0xffff ? 2 : 1));
}


/***/ }),

/***/ 33509:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ parsePattern),
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   JM: () => (/* binding */ PatternError),
/* harmony export */   Pf: () => (/* binding */ fieldsOf)
/* harmony export */ });
/* harmony import */ var _cases_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83713);
/* harmony import */ var _field_types_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(70756);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6338);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(27241);




/** A pattern is wrong. The message is a clause that says how. */
class PatternError extends Error {
    name = 'PatternError';
}
const TOKEN = /\\.|(?<=^|[/{,])\*\*(?:\/|$|(?=[,}]))|\*+|\{[^{},:]*(?::[^{}]*)?\}|\[[^\]/]+\]|[^]/giu;
const WIDTH = /:\s*(?:\d+-)?(\d+)[^,|]*$/;
const { patternLength, patternParts, patternWidths, braceDepth } = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .PATTERN_LIMITS */ .U;
function parsePattern(source, types, ignoreCase) {
    if (source === '')
        throw new PatternError('it is empty');
    if (source.length > patternLength) {
        throw new PatternError(`it is longer than the limit of ${patternLength.toLocaleString('en')} characters`);
    }
    let [unnamed, parts, widths] = [0, 0, 0];
    const tokens = (source.normalize().match(TOKEN) ?? [])
        .map((token) => token.replace(/^\{(?=:)/, () => `{${unnamed++}`))
        .reverse();
    const readRow = (depth) => {
        const pieces = [];
        for (let token = tokens.pop(); token !== undefined; token = tokens.pop()) {
            if (token === '}' || (token === ',' && depth > 0))
                return { pieces, closer: token };
            const piece = token === '{' ? readChoice(depth + 1) : pieceOf(token, types, ignoreCase);
            if (piece.kind !== 'text' && ++parts > patternParts) {
                throw new PatternError(`it has more than the limit of ${patternParts} wildcards, fields and choices`);
            }
            if (piece.kind === 'field' && (widths += Number(WIDTH.exec(token)?.[1] ?? 0)) > patternWidths) {
                throw new PatternError(`its widths add up to more than the limit of ${patternWidths.toLocaleString('en')}`);
            }
            const last = pieces.at(-1);
            if (piece.kind === 'text' && last?.kind === 'text')
                last.text += piece.text;
            else
                pieces.push(piece);
        }
        return { pieces };
    };
    const readChoice = (depth) => {
        if (depth > braceDepth)
            throw new PatternError(`its braces are nested more than ${braceDepth} deep`);
        const options = [];
        for (;;) {
            const { pieces, closer } = readRow(depth);
            if (!closer)
                throw new PatternError('it has a "{" without a "}"');
            options.push(pieces);
            if (closer === '}')
                return { kind: 'choice', options };
        }
    };
    const { pieces, closer } = readRow(0);
    if (closer)
        throw new PatternError('it has a "}" without a "{"');
    return pieces;
}
/** In order, those within choices too. */
function fieldsOf(pieces) {
    return pieces.flatMap((piece) => piece.kind === 'choice' ? piece.options.flatMap(fieldsOf) : piece.kind === 'field' ? [piece] : []);
}
/** `inside` gives the shape of each field, where that is not to be its type's own. */
function shapeOf(pieces, ignoreCase, inside = ({ type }) => type.shape) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)(...pieces.map((piece) => {
        if (piece.kind === 'text')
            return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(piece.text, ignoreCase);
        if (piece.kind === 'wildcard')
            return piece.shape;
        if (piece.kind === 'field')
            return { kind: 'field', name: piece.name, shape: inside(piece) };
        return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .either */ .gP)(...piece.options.map((option) => shapeOf(option, ignoreCase, inside)));
    }));
}
function pieceOf(token, types, ignoreCase) {
    if (token.startsWith('{'))
        return fieldOf(token.slice(1, -1), types, ignoreCase);
    const shape = wildcardOf(token, ignoreCase);
    return shape
        ? { kind: 'wildcard', source: token, shape }
        : { kind: 'text', text: token.replace(/^\\(?=.)/s, '') };
}
function wildcardOf(token, ignoreCase) {
    if (token === '**/')
        return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .many */ ._d)((0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .row */ .nM)((0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)(_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .IN_NAME */ ._M), (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)('/')));
    if (token === '**')
        return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .many */ ._d)(_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .ANYTHING */ .n0);
    if (token.startsWith('*'))
        return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .many */ ._d)(_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .IN_NAME */ ._M);
    if (token === '?')
        return _shape_js__WEBPACK_IMPORTED_MODULE_3__/* .IN_NAME */ ._M;
    if (!/^\[.+\]$/s.test(token))
        return undefined;
    try {
        return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)(new RegExp(token.replace(/^\[!/, '[^'), ignoreCase ? 'iu' : 'u'));
    }
    catch {
        throw new PatternError('a range in square brackets is not valid');
    }
}
function fieldOf(field, types, ignoreCase) {
    const [, name, written] = /^([a-z]\w*|\d+(?=:))(?::\s*(.+))?$/is.exec(field) ?? [];
    if (!name) {
        throw new PatternError(`{${field}} is neither a field such as {name} nor a choice such as {md,pdf}`);
    }
    const own = types.get(name);
    const type = written ? typeOf(written, types, ignoreCase) : own?.implied ? own : _field_types_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXT */ .a$;
    return { kind: 'field', name, type };
}
function typeOf(written, types, ignoreCase) {
    const values = written.split(/[,|]/).flatMap((value) => value.trim() || []);
    if (/[,|]/.test(written) && values.length > 0) {
        if (written.includes('/'))
            throw new PatternError('a field cannot hold "/"');
        return (0,_field_types_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesType */ .JP)(values, ignoreCase);
    }
    const known = types.get(written) ?? types.get((0,_cases_js__WEBPACK_IMPORTED_MODULE_0__/* .caseNamed */ .YA)(written) ?? '');
    if (known)
        return known;
    const [, from, to, base = written] = /^(\d+)(?:-(\d+)|(?=\+))?\+?(.*)$/s.exec(written) ?? [];
    const type = from === undefined ? undefined : types.get(base || 'text');
    if (!type) {
        const names = [...new Set([...types.values()].map(({ name }) => name))];
        throw new PatternError(`there is no type of field called "${base}"; the types are ${names.join(', ')}`);
    }
    if (!type.sized)
        throw new PatternError(`the type "${base}" takes no width`);
    const [least, most] = [Number(from), written.includes('+') ? Infinity : Number(to ?? from)];
    if (least < 1 || most < least || Number(to ?? from) > _shape_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_NAME */ .B6) {
        throw new PatternError(`the width in "${written}" must lie between 1 and ${_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_NAME */ .B6}, the lesser first`);
    }
    return type.sized(least, most);
}


/***/ }),

/***/ 89545:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ib: () => (/* binding */ isNumbering),
/* harmony export */   Ks: () => (/* binding */ renderNumbering),
/* harmony export */   ct: () => (/* binding */ componentsOf),
/* harmony export */   jM: () => (/* binding */ NUMBERING_STYLES),
/* harmony export */   zi: () => (/* binding */ parseNumbering)
/* harmony export */ });
/* harmony import */ var _numerals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(57272);
// Where a part stands in its document, apart from how its number is written.

const NUMBERING_STYLES = ['decimal', 'outline', 'roman'];
const inCapitals = (numerals) => ({
    ...numerals,
    write: (value) => numerals.write(value).toUpperCase(),
});
const DIGITS = { write: String, read: (text) => (/^\d+$/.test(text) ? Number(text) : undefined) };
const LETTERS = { write: _numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .toLetters */ .LB, read: _numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .fromLetters */ .ex };
const ROMAN = { write: _numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .toRoman */ .FA, read: _numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRoman */ .My };
/** The numerals of the top level, and those that the levels below it take in turn. */
const LEVELS = {
    decimal: [DIGITS, DIGITS],
    outline: [DIGITS, LETTERS, ROMAN, inCapitals(LETTERS), inCapitals(ROMAN)],
    roman: [inCapitals(ROMAN), inCapitals(LETTERS), DIGITS, LETTERS, ROMAN],
};
function isNumbering(value) {
    return Array.isArray(value) && value.length > 0 && Array.from(value).every(isComponent);
}
function isComponent(value) {
    return hasOnly(value, 'series', 'element') && isPosition(value.series) && isPosition(value.element);
}
function isPosition(value) {
    if (!hasOnly(value, 'number', 'of'))
        return false;
    const { number, of } = value;
    return isCount(number) && isCount(of) && number <= of;
}
function isCount(value) {
    return Number.isSafeInteger(value) && value > 0;
}
function hasOnly(value, ...keys) {
    if (typeof value !== 'object' || value === null)
        return false;
    return Object.keys(value).length === keys.length && keys.every((key) => key in value);
}
/** The components of parts that stand side by side, given in their series. */
function componentsOf(series) {
    return series.flatMap((parts, index) => parts.map((part, at) => [
        part,
        { series: { number: index + 1, of: series.length }, element: { number: at + 1, of: parts.length } },
    ]));
}
/** One of several series is named before the element: by a letter at the top, `B-1`, and below by a number, `1(2-a)`. */
function renderNumbering(numbering, style = 'decimal') {
    if (!isNumbering(numbering))
        throw new TypeError('This is not an abstract numbering.');
    return numbering
        .map(({ series, element }, level) => {
        const prefix = series.of > 1 ? `${seriesNumerals(level).write(series.number)}-` : '';
        const text = prefix + elementNumerals(style, level).write(element.number);
        return level === 0 ? text : style === 'outline' ? `(${text})` : `.${text}`;
    })
        .join('');
}
/**
 * Reads back what `renderNumbering` writes, or gives undefined. A number does not tell how many parts follow it,
 * so each `of` is the least that it can be.
 */
function parseNumbering(text, style = styleOf(text)) {
    const numbering = text
        .replaceAll(')', '')
        .split(/[.(]/)
        .map((tier, level) => {
        const [element = '', series] = tier.split('-').reverse();
        const number = elementNumerals(style, level).read(element) ?? 0;
        const within = series === undefined ? 1 : (seriesNumerals(level).read(series) ?? 0);
        return {
            series: { number: within, of: series === undefined ? 1 : Math.max(2, within) },
            element: { number, of: number },
        };
    });
    return isNumbering(numbering) && renderNumbering(numbering, style) === text ? numbering : undefined;
}
function styleOf(text) {
    return text.includes('(') ? 'outline' : /^(?:[A-Z]+-)?\d/.test(text) ? 'decimal' : 'roman';
}
function seriesNumerals(level) {
    return level === 0 ? inCapitals(LETTERS) : DIGITS;
}
function elementNumerals(style, level) {
    if (!NUMBERING_STYLES.includes(style)) {
        throw new TypeError(`The style must be one of ${NUMBERING_STYLES.join(', ')}.`);
    }
    const [top, ...below] = LEVELS[style];
    return below[(level - 1) % below.length] ?? top;
}


/***/ }),

/***/ 18270:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ writeLike),
/* harmony export */   BA: () => (/* binding */ MOMENT),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   dk: () => (/* binding */ countingOf),
/* harmony export */   jC: () => (/* binding */ padded),
/* harmony export */   po: () => (/* binding */ isConsecutive),
/* harmony export */   sv: () => (/* binding */ commonWidth)
/* harmony export */ });
/* harmony import */ var _numerals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(57272);

const DAY = String.raw `(?:19|20)\d\d(?<separator>[-_.]?)[01]\d\k<separator>[0-3]\d`;
const CLOCK = String.raw `[-_T]?[0-2]\d(?<colon>[-_.]?)\d\d\k<colon>\d\d(?:\d{3})?|T?[0-2]\d[0-5]\d`;
/** What looks like a date or a timestamp, although the calendar may not have it. */
const MOMENT = String.raw `(?:${DAY}(?:${CLOCK})?|1\d{9}(?:\d{3})?)(?!\d)`;
const WHOLE_MOMENT = new RegExp(`^${MOMENT}$`);
/** How digits count, by their look. */
function countingOf(digits) {
    if (!WHOLE_MOMENT.test(digits))
        return 'number';
    return digits.replace(/\D/g, '').length === 8 ? 'date' : 'timestamp';
}
/** Whether each member is expected to follow the one before, with none left out. */
function isConsecutive(counting) {
    return counting !== 'date' && counting !== 'timestamp';
}
function valueOf(text, counting) {
    if (counting === 'letter' || counting === 'roman') {
        // A longer run of letters is a word.
        const value = counting === 'roman' ? (0,_numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRoman */ .My)(text) : text.length <= 2 && (0,_numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .fromLetters */ .ex)(text);
        return value ? [value] : undefined;
    }
    const digits = text.replace(/\D/g, '');
    const parts = counting === 'number' ? text.split(/[._]/) : [digits.slice(0, 8), digits.slice(8).padEnd(9, '0')];
    return parts.every((part) => /^\d+$/.test(part) && Number.isSafeInteger(Number(part)))
        ? parts.map(Number)
        : undefined;
}
/** Writes a value in the manner of `model`: with its capitals, its separator and its zeros. */
function writeLike(value, counting, model) {
    if (counting === 'letter' || counting === 'roman') {
        const text = (counting === 'roman' ? _numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .toRoman */ .FA : _numerals_js__WEBPACK_IMPORTED_MODULE_0__/* .toLetters */ .LB)(value[0] ?? 0);
        return model === model.toLowerCase() ? text : text.toUpperCase();
    }
    const parts = model.split(/[._]/);
    const widthOf = (part = '') => (part.startsWith('0') ? part.length : 1);
    return value
        .map((tier, index) => String(tier).padStart(widthOf(parts[index]), '0'))
        .join(model.includes('_') ? '_' : '.');
}
/** The width to which most of these plain numbers are padded with zeros; 1 for none. */
function commonWidth(texts) {
    const plain = texts.filter((text) => /^\d+$/.test(text));
    const widths = new Set(plain.filter((text) => /^0./.test(text)).map(({ length }) => length));
    const fitting = (width) => plain.filter((text) => padded(text, width) === text).length;
    // Of two that fit as many, the one met first is kept.
    return [...widths, 1].reduce((best, width) => (fitting(width) > fitting(best) ? width : best));
}
function padded(digits, width) {
    return digits.replace(/^0+(?=\d)/, '').padStart(width, '0');
}


/***/ }),

/***/ 15718:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readTimestamp),
/* harmony export */   h: () => (/* binding */ readDate)
/* harmony export */ });
const DATE = /^(\d{4})([-_.]?)(\d\d)\2(\d\d)$/;
const TIME = /^(\d{4}([-_.]?)\d\d\2\d\d)[-_T]?([01]\d|2[0-3])([-_.]?)([0-5]\d)(?:\4([0-5]\d))?$/;
/** Midnight, in UTC, of a day that the calendar has: `2024-09-24` or `20240924`. */
function readDate(text) {
    const [, year, , month, day] = DATE.exec(text) ?? [];
    const date = new Date(`${year ?? ''}-${month ?? ''}-${day ?? ''}T00:00Z`);
    return date.getUTCDate() === Number(day) ? date : undefined;
}
/** A date with a time of day, taken as UTC: `20240924153000` or `2024_09_24_1530`. */
function readTimestamp(text) {
    const [, day = '', , hours, , minutes, seconds = 0] = TIME.exec(text) ?? [];
    const date = readDate(day);
    date?.setUTCHours(Number(hours), Number(minutes), Number(seconds));
    return date;
}


/***/ }),

/***/ 3668:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D1: () => (/* binding */ isPicture),
/* harmony export */   FX: () => (/* binding */ rivalsIn),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Ll: () => (/* binding */ ranksOf),
/* harmony export */   tF: () => (/* binding */ slugOf),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96066);
/* harmony import */ var _tiers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(49762);
// Which files make up one member of a series, and which only happen to have the same number.


const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|tiff?|drawio|excalidraw|puml|plantuml|mmd|dot)$/i;
const DOCUMENT = /\.(?:mdx?|markdown|txt|rst|adoc|html?|docx?|pdf)$/i;
const DIRECTION = /(?:^|[-_.])(?:up|down|do|undo|rollback|revert)$|^(?:do|undo)\./;
/** In order of number. Among those of one number, the order of the items is kept. */
function ranksOf({ items }) {
    const amount = (sort) => new Set(items.filter((item) => sortOf(item) === sort).map(({ text }) => text)).size;
    const main = amount('folder') > amount('file') ? 'folder' : amount('file') > 0 ? 'file' : 'picture';
    const isAttachment = (item) => (0,_series_js__WEBPACK_IMPORTED_MODULE_0__/* .isUndo */ .DG)(item) || (sortOf(item) !== main && sortOf(item) !== 'file');
    return (0,_series_js__WEBPACK_IMPORTED_MODULE_0__/* .groups */ .TN)(items, ({ value }) => (0,_tiers_js__WEBPACK_IMPORTED_MODULE_1__/* .tiersKey */ .Tl)(value))
        .flatMap((same) => {
        const [first, ...others] = gather(same, isAttachment);
        return first ? [{ value: first[0].value, members: [first, ...others] }] : [];
    })
        .sort((a, b) => (0,_tiers_js__WEBPACK_IMPORTED_MODULE_1__/* .compareTiers */ .NA)(a.value, b.value));
}
/** The members that take a number which an earlier one has. 5a and 5b do not. */
function rivalsIn({ members, }) {
    const variantOf = ([{ rest }]) => /^[a-z](?![a-z\d])/i.exec(rest)?.[0] ?? '';
    return (0,_series_js__WEBPACK_IMPORTED_MODULE_0__/* .groups */ .TN)(members, variantOf).flatMap(([first, ...others]) => first && others.length > 0 ? [[first, ...others]] : []);
}
/** The words of a name apart from its number, format, language and direction: "add-users" for `003_add_users.up.sql`. */
function titleOf({ lead, rest, isFolder }) {
    const after = (isFolder ? rest : rest.replace(/\.[^.]*$/, ''))
        .normalize()
        .toLowerCase()
        .replace(/\.[a-z]{2}(?:[-_][a-z]{2,4})?$/, '')
        .replace(/^[^\p{L}\d]+/u, '')
        // "Scale up" and "Scale down" are two records.
        .replace(DOCUMENT.test(rest) ? '' : DIRECTION, '')
        .replace(/(?:\.[a-z]+){1,4}$/, '');
    return slugOf(after || lead.normalize().toLowerCase());
}
/** The words of a text, with a hyphen between each two. */
function slugOf(text) {
    return text
        .split(/[^\p{L}\p{M}\d]+/u)
        .filter(Boolean)
        .join('-');
}
function isPicture({ rest }) {
    return PICTURE.test(rest);
}
function sortOf(item) {
    return item.isFolder ? 'folder' : isPicture(item) ? 'picture' : 'file';
}
function gather(items, isAttachment) {
    if (items.length === 1)
        return items.map((item) => [item]);
    const members = [];
    const byTitle = new Map();
    const titled = items.map((item, index) => ({
        item,
        index,
        title: titleOf(item),
        late: Number(isAttachment(item)),
    }));
    for (const { item, title, late } of titled.toSorted((a, b) => a.late - b.late || a.title.length - b.title.length)) {
        const namesake = byTitle.get(title);
        const home = namesake && !namesake.some((other) => formatOf(other) === formatOf(item))
            ? namesake
            : (shorterTitles(title)
                .map((shorter) => byTitle.get(shorter))
                .find((member) => member && endingOf(member[0]) !== endingOf(item)) ??
                (late ? members[0] : undefined));
        if (home)
            home.push(item);
        else {
            const member = [item];
            members.push(member);
            if (!namesake)
                byTitle.set(title, member);
        }
    }
    const places = new Map(titled.map(({ item, index }) => [item, index]));
    return members.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
}
/** "x-figure" and "x" for "x-figure-1". */
function shorterTitles(title) {
    return [...title.matchAll(/-/g)].map(({ index }) => title.slice(0, index)).reverse();
}
/** All that tells two files of one title apart. */
function formatOf(item) {
    const ending = /(?:[-_](?:up|down|do|undo|rollback|revert))?(?:\..*)?$/is.exec(item.rest)?.[0] ?? '';
    return item.isFolder ? '/' : ((0,_series_js__WEBPACK_IMPORTED_MODULE_0__/* .isUndo */ .DG)(item) ? 'undo' : '') + ending;
}
function endingOf({ rest, isFolder }) {
    return isFolder ? '/' : rest.slice(rest.lastIndexOf('.'));
}


/***/ }),

/***/ 57272:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ toRoman),
/* harmony export */   LB: () => (/* binding */ toLetters),
/* harmony export */   My: () => (/* binding */ fromRoman),
/* harmony export */   ex: () => (/* binding */ fromLetters)
/* harmony export */ });
const ROMAN = /^(?=.)m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const SIGNS = Object.entries({
    m: 1000,
    cm: 900,
    d: 500,
    cd: 400,
    c: 100,
    xc: 90,
    l: 50,
    xl: 40,
    x: 10,
    ix: 9,
    v: 5,
    iv: 4,
    i: 1,
});
/** The value of a roman numeral that is well formed, and all in one case. */
function fromRoman(text) {
    let rest = text.toLowerCase();
    if (!ROMAN.test(rest) || (text !== rest && text !== text.toUpperCase()))
        return undefined;
    let value = 0;
    for (const [sign, worth] of SIGNS) {
        for (; rest.startsWith(sign); rest = rest.slice(sign.length))
            value += worth;
    }
    return value;
}
function toRoman(value) {
    const [sign, worth] = SIGNS.find(([, each]) => each <= value) ?? [];
    return sign && worth ? sign + toRoman(value - worth) : '';
}
/** "a" is 1, "z" is 26 and "aa" is 27. */
function fromLetters(text) {
    if (!/^[a-z]+$/i.test(text))
        return undefined;
    const value = Array.from(text).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    return Number.isSafeInteger(value) ? value : undefined;
}
function toLetters(value) {
    return value < 1 ? '' : toLetters(Math.floor((value - 1) / 26)) + (((value - 1) % 26) + 10).toString(36);
}


/***/ }),

/***/ 67663:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ createSectionMap),
/* harmony export */   h: () => (/* binding */ createSectionLibrary)
/* harmony export */ });
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80069);
// Which pages of a document its sections are on.

const MAX_PAGE = 1_000_000;
/** Any other properties of the source are kept. */
function createSectionMap(source) {
    const { title, slug, sections: entries } = Object(source);
    if (typeof title !== 'string' || !Array.isArray(entries)) {
        throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp('A section map needs a "title" and a list of "sections".');
    }
    const sections = withEnds(entries.flatMap(readEntry));
    const indexes = new Map(sections.map(({ ref }, index) => [ref, index]));
    const twice = sections.find(({ ref }, index) => indexes.get(ref) !== index);
    if (twice)
        throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp(`"${title}" has two sections ${twice.ref}.`);
    return {
        ...source,
        title,
        slug: typeof slug === 'string'
            ? slug
            : (title
                .normalize()
                .toLowerCase()
                .match(/[\p{L}\p{N}]+/gu) ?? []).join('-'),
        sections,
        select(selection) {
            const runs = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectRuns */ .b0)(selection, (ref) => {
                const index = indexes.get(ref);
                if (index === undefined)
                    throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp(`"${title}" has no section ${ref}.`);
                return [index, index];
            });
            const chosen = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .MC)(runs).flatMap((index) => sections[index] ?? []);
            return {
                sections: chosen.map(({ ref }) => ref),
                pages: (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .MC)(chosen.map(({ start, end }) => [start, end])),
            };
        },
    };
}
function createSectionLibrary(sources) {
    const docs = sources.map((source) => createSectionMap(source));
    const slugs = docs.map(({ slug }) => slug);
    const twice = slugs.find((slug, index) => slugs.indexOf(slug) !== index);
    if (twice !== undefined)
        throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp(`Two documents have the slug "${twice}".`);
    return {
        docs,
        titles: docs.map(({ title }) => title),
        slugs,
        select(query) {
            const [, slug = '', selection] = /^([^@]*)(?:@(.*))?$/s.exec(query) ?? [];
            const doc = docs[slugs.indexOf(slug.trim())];
            if (!doc)
                throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp(`There is no document "${slug}".`);
            return selection === undefined ? { doc } : { doc, selection: doc.select(selection) };
        },
    };
}
function readEntry(entry) {
    const [name, first, last, ...surplus] = typeof entry === 'string' ? entry.split('#') : [];
    const { ref, start, end, ...others } = name === undefined
        ? Object(entry)
        : { ref: name.trim(), start: Number(first), end: last === undefined ? last : Number(last) };
    const named = (typeof ref === 'string' && ref !== '') || typeof ref === 'number';
    const sound = isPage(start) && (end === undefined || (isPage(end) && end >= start));
    if (!named || !sound || surplus.length > 0) {
        throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp(`${JSON.stringify(entry)} is not a section with its pages, such as "1-2#5#6".`);
    }
    if (name !== 'sync' || end === undefined)
        return [{ ref: (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .withHyphens */ .I2)(String(ref)), start, end, ...others }];
    return (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .MC)([[start, end]]).map((page) => ({ ref: String(page), start: page, end: page }));
}
function isPage(value) {
    return Number.isInteger(value) && value >= 0 && value <= MAX_PAGE;
}
/** A section ends on the page before the next begins, unless they begin on the same. */
function withEnds(sections) {
    return sections.map((section, index) => {
        const following = sections[index + 1];
        const end = section.end ?? (following && Math.max(section.start, following.start - 1));
        if (end === undefined)
            throw new _selection_js__WEBPACK_IMPORTED_MODULE_0__/* .SelectionError */ .zp(`The last section, ${section.ref}, needs its last page.`);
        return { ...section, end };
    });
}


/***/ }),

/***/ 80069:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I2: () => (/* binding */ withHyphens),
/* harmony export */   MC: () => (/* binding */ numbersIn),
/* harmony export */   b0: () => (/* binding */ selectRuns),
/* harmony export */   zp: () => (/* binding */ SelectionError)
/* harmony export */ });
/** A selection or a section map is wrong. The message is for the user. */
class SelectionError extends Error {
    name = 'SelectionError';
}
/** Reads a selection such as `2.1,3...5`. `find` gives the items that one name stands for, or throws. */
function selectRuns(selection, find) {
    return selection.split(',').map((item) => {
        const names = item.split(/\.\.\.|\u2026/).map((name) => withHyphens(name.trim()));
        if (names.length > 2 || names.includes('')) {
            throw new SelectionError(`"${selection}" is not a selection. Write it like "2.1,3...5".`);
        }
        const [from = '', to = from] = names;
        const [[first], [other, last]] = [find(from), find(to)];
        if (other < first && last < first)
            throw new SelectionError(`The range "${item.trim()}" runs backwards.`);
        return [first, last];
    });
}
/** Every number in the runs, once and in order. */
function numbersIn(runs) {
    const numbers = [];
    for (const [first, last] of runs.toSorted(([a], [b]) => a - b)) {
        for (let next = Math.max(first, (numbers.at(-1) ?? -Infinity) + 1); next <= last; next++) {
            numbers.push(next);
        }
    }
    return numbers;
}
function withHyphens(name) {
    return name.replace(/[\u2010-\u2015]/g, '-');
}


/***/ }),

/***/ 22121:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ TEMPLATE_STYLES),
/* harmony export */   y: () => (/* binding */ findSequences)
/* harmony export */ });
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(18270);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3668);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(96066);
/* harmony import */ var _tiers_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(49762);




const TEMPLATE_STYLES = ['percent', 'hash', 'dollar'];
/** The sequences among any names, in order of template. A name that ends in "/" is a folder's. */
function findSequences(names, options = {}) {
    const { style = 'percent', asOne = false } = options;
    if (!TEMPLATE_STYLES.includes(style)) {
        throw new TypeError(`The style must be one of ${TEMPLATE_STYLES.join(', ')}.`);
    }
    const named = [...new Set(names)].map((name) => ({
        path: name.replace(/\/$/, ''),
        isFolder: name.endsWith('/'),
    }));
    const found = asOne
        ? [(0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .asOneSeries */ .yR)(named) ?? []].flat()
        : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .groups */ .TN)(named, ({ path }) => path.slice(0, path.lastIndexOf('/') + 1))
            .flatMap(_series_js__WEBPACK_IMPORTED_MODULE_2__/* .findSeries */ .lD)
            .flatMap(byEnding);
    return found
        .map((series) => ({ series, ranks: (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .ranksOf */ .Ll)(series) }))
        .filter(({ series, ranks }) => ranks.length > 1 || (ranks.some(isDoubled) && series.items.every(isClearlyNumbered)))
        .map(({ series, ranks }) => describe(series, ranks, style))
        .sort((a, b) => (a.template < b.template ? -1 : 1));
}
function isDoubled(rank) {
    return (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .rivalsIn */ .FX)(rank).length > 0;
}
/** That "s3-reader" and "s3-writer" share a number makes no sequence. */
function isClearlyNumbered({ lead, text }) {
    return /^V?$/.test(lead) || text.startsWith('0');
}
/** Frames come as several sequences that run side by side: left and right, or in two formats. */
function byEnding(series) {
    const parts = (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .groups */ .TN)(series.items, ({ rest }) => rest);
    const shared = new Set(series.items.map(({ value }) => (0,_tiers_js__WEBPACK_IMPORTED_MODULE_3__/* .tiersKey */ .Tl)(value))).size < series.items.length;
    return shared && parts.every(({ length }) => length > 1)
        ? parts.map((items) => ({ ...series, items }))
        : [series];
}
function describe(series, ranks, style) {
    const { counting } = series;
    const consecutive = (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .isConsecutive */ .po)(counting);
    const label = (value, { members }) => {
        const { text } = members[0][0];
        if (!consecutive)
            return text;
        return counting === 'number' && value.length === 1 ? Number(value[0]) : (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .writeLike */ .$e)(value, counting, text);
    };
    const [ranges, missing] = [[], []];
    ranks.forEach((rank, index) => {
        const [before, open, own] = [ranks[index - 1]?.value, ranges.at(-1), label(rank.value, rank)];
        const gaps = before && consecutive ? (0,_tiers_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)(before, rank.value) : [];
        const follows = before && (!consecutive || (0,_tiers_js__WEBPACK_IMPORTED_MODULE_3__/* .compareTiers */ .NA)((0,_tiers_js__WEBPACK_IMPORTED_MODULE_3__/* .increment */ .GV)(before, before.length), rank.value) === 0);
        if (open && follows)
            open.last = own;
        else
            ranges.push({ first: own, last: own });
        missing.push(...gaps.map(({ first, last }) => ({ first: label(first, rank), last: label(last, rank) })));
    });
    return {
        template: templateOf(ranks.flatMap(({ members }) => members.flatMap(ofMainFormat)), counting, style),
        counting,
        members: ranks.map((rank) => ({
            number: label(rank.value, rank),
            names: rank.members.flat().map(({ path, isFolder }) => (isFolder ? `${path}/` : path)),
        })),
        ranges,
        missing,
        doubled: counting === 'date' ? [] : ranks.filter(isDoubled).map((rank) => label(rank.value, rank)),
    };
}
/** Both of `1.up.sql` and `1.down.sql`, and none of their pictures. */
function ofMainFormat(member) {
    return member.filter((item) => (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .endingOf */ .z6)(item) === (0,_members_js__WEBPACK_IMPORTED_MODULE_1__/* .endingOf */ .z6)(member[0]));
}
function templateOf(items, counting, style) {
    const texts = items.map(({ text }) => text);
    const even = texts.every(({ length }) => length === texts[0]?.length && length > 2);
    const width = even ? (texts[0]?.length ?? 1) : (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .commonWidth */ .sv)(texts);
    const digits = texts.every((text) => /^\d+$/.test(text));
    const before = items.map(({ path, text, rest }) => path.slice(0, path.length - text.length - rest.length));
    const after = items.map(({ rest, isFolder }) => (isFolder ? `${rest}/` : rest));
    const [start, end] = [outline(before), outline(after)];
    const padding = digits && width > 1 ? width : '';
    if (style === 'hash')
        return start + '#'.repeat(padding || 1) + end;
    if (style === 'dollar')
        return `${start}$F${padding}${end}`;
    const number = digits && counting !== 'letter' ? `%${padding && `0${padding}`}d` : '%s';
    return [start, end].map((text) => text.replaceAll('%', '%%')).join(number);
}
/** The whole words that texts begin and end with alike, around a `*`. */
function outline(texts) {
    if (texts.every((text) => text === texts[0]))
        return texts[0] ?? '';
    const split = texts.map((text) => text.match(/\.?[\p{L}\p{M}\d]+|[^]/gu) ?? []);
    const shared = (lists) => {
        const [first = []] = lists;
        const end = first.findIndex((word, index) => lists.some((words) => words[index] !== word));
        return end < 0 ? first : first.slice(0, end);
    };
    const start = shared(split);
    const end = shared(split.map((words) => words.slice(start.length).reverse())).reverse();
    return `${start.join('')}*${end.join('')}`;
}


/***/ }),

/***/ 96066:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ isUndo),
/* harmony export */   TN: () => (/* binding */ groups),
/* harmony export */   lD: () => (/* binding */ findSeries),
/* harmony export */   yR: () => (/* binding */ asOneSeries)
/* harmony export */ });
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(18270);
// Finds, with no pattern to go by, which names belong together and which part of them counts.

const DIGITS = [
    _counting_js__WEBPACK_IMPORTED_MODULE_0__/* .MOMENT */ .BA,
    String.raw `(?<=^[VU])\d+(?:[._]\d+)+(?=__)`,
    String.raw `\d+(?:\.\d\d?(?![\dA-Za-z]))*`,
];
const LETTERS = String.raw `(?<![\p{L}\p{M}'\u2019])(?:[A-Za-z]|[ivxl]{2,8}|[IVXL]{2,8})(?![\p{L}\p{M}\d'\u2019])`;
const HASH = String.raw `(?<![\dA-Za-z])(?=\d*[a-f]+\d+[a-f])[\da-f]{7,}(?![\dA-Za-z])`;
/** Nothing tells whether its day or its month comes first. */
const LOCAL_DATE = String.raw `[0-3]?\d(?<mark>[-_.])[0-3]?\d\k<mark>(?:19|20)\d\d(?!\d|[-_.]\d\d[-_.]\d)`;
const SLOT = new RegExp([`(?<noise>${HASH}|${LOCAL_DATE})`, ...DIGITS, LETTERS].join('|'), 'gu');
const EXTENSION = /(?<=.)\.\d?[a-z][a-z\d]{0,9}$/i;
const MAX_SLOTS = 12;
/** The series among names that lie side by side, those of one name too. */
function findSeries(names) {
    const found = sortOut(names.flatMap((name) => firstSlot(name) ?? []));
    const loners = found.filter(({ items }) => items.length === 1).flatMap(({ items }) => items);
    // "intro-1" and "usage-2" have nothing in common but the place of their numbers.
    const trailing = asSeries(loners.flatMap((item) => lastSlot(item) ?? []).filter(endsItsName));
    if (!trailing || trailing.items.length < 3 || !isDense(trailing))
        return found;
    const taken = new Set(trailing.items.map(({ path }) => path));
    return [...found.filter(({ items }) => !items.some(({ path }) => taken.has(path))), trailing];
}
/** All the names as one series, by their first numbers or their last, whichever leaves it more whole. */
function asOneSeries(names) {
    const numbers = names.map((name) => chain(firstSlot(name)).filter(({ kind }) => kind !== 'letter'));
    const ways = [0, -1].flatMap((end) => asSeries(usualKindFirst(numbers.flatMap((slots) => slots.at(end) ?? []))) ?? []);
    return ways.sort((a, b) => distinct(b) - distinct(a) || spread(a) - spread(b))[0] ?? findSeries(names)[0];
}
/** The first slot decides how a series counts, and a stray date must not. */
function usualKindFirst(slots) {
    const kindOf = ([first]) => first?.kind ?? '';
    return groups(slots, ({ kind }) => kind)
        .sort((a, b) => b.length - a.length || (kindOf(a) < kindOf(b) ? -1 : 1))
        .flat();
}
/** In Flyway, `U2__x.sql` takes back `V2__x.sql`. */
function isUndo({ lead, rest }) {
    return lead === 'U' && rest.startsWith('__');
}
/** `Map.groupBy`, without the keys. */
function groups(items, keyOf) {
    const found = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!found.get(key)?.push(item))
            found.set(key, [item]);
    }
    return [...found.values()];
}
/** Names with the same words before a number are a series, unless it is a later number that counts. */
function sortOut(slots) {
    const passedOn = [];
    const found = groups(slots, leadKey).flatMap((group) => {
        const series = countsLater(group) ? undefined : asSeries(group);
        if (series && (group[0]?.kind !== 'letter' || areLabels(series)))
            return [series];
        for (const { next } of group)
            if (next)
                passedOn.push(next);
        return series ? [] : (asSeries(group.filter(({ next, kind }) => !next && kind !== 'letter')) ?? []);
    });
    return passedOn.length > 0 ? [...found, ...sortOut(passedOn)] : found;
}
function leadKey(slot) {
    return `${slot.kind} ${(isUndo(slot) ? 'V' : slot.lead)
        .toLowerCase()
        .replace(/[-_. ]+/g, ' ')
        .trim()}`;
}
/** Whether most names differ from some other only from their next number on: `shot1.0001`, `shot1.0002`. */
function countsLater(group) {
    const onward = group.flatMap(({ lead, text, kind, next }) => {
        // In `0006-phase-1` the 1 is part of the title.
        const titled = /^0/.test(text) && /\p{L}/u.test(next?.lead.slice(lead.length + text.length) ?? '');
        return next && kind !== 'date' && kind !== 'timestamp' && !(titled && lead.length < 5) ? [next] : [];
    });
    const varying = groups(onward, leadKey).filter((some) => some.some(({ text }) => text !== some[0]?.text));
    return varying.flat().length * 2 > group.length;
}
function asSeries(slots) {
    const kind = slots[0]?.kind;
    if (!kind)
        return undefined;
    const read = (counting) => slots.flatMap(({ path, isFolder, lead, text, rest }) => {
        const value = (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .valueOf */ .RP)(text, counting);
        return value ? [{ path, isFolder, lead, text, rest, value }] : [];
    });
    const romans = kind === 'letter' ? read('roman').filter(({ text }) => /^[ivxl]+$/i.test(text)) : [];
    const counting = romans.length * 4 > slots.length * 3 ? 'roman' : kind;
    const items = counting === 'roman' ? romans : read(kind).filter(({ text }) => kind !== 'letter' || text.length === 1);
    return items.length > 0 ? { counting, items } : undefined;
}
/** "a" and "I" are words too, so letters count only after a word that labels parts, or if they lie close together. */
function areLabels(series) {
    const labelled = /(?:exhibit|schedule|appendix|annex|attachment|addendum|part|chapter|section|article)[-_. ]+$/i;
    return labelled.test(series.items[0]?.lead ?? '') || (distinct(series) > 1 && isDense(series));
}
function isDense(series) {
    return distinct(series) * 2 >= Math.max(spread(series), series.items.length);
}
function distinct({ items }) {
    return new Set(items.map(({ value }) => String(value))).size;
}
function spread({ items }) {
    const values = items.map(({ value }) => value[0] ?? 0).sort((a, b) => a - b);
    return (values.at(-1) ?? 0) - (values[0] ?? 0) + 1;
}
function endsItsName({ kind, lead, rest }) {
    return kind === 'number' && /[-_ #]$/.test(lead) && /^(?:\.[a-z\d]+)*$/i.test(rest);
}
function lastSlot(name) {
    return chain(firstSlot(name)).at(-1);
}
function chain(slot) {
    return slot ? [slot, ...chain(slot.next)] : [];
}
function firstSlot({ path, isFolder }) {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const slots = [];
    for (const { 0: text, index, groups: found } of (isFolder ? name : name.replace(EXTENSION, '')).matchAll(SLOT)) {
        const [lead, rest] = [name.slice(0, index), name.slice(index + text.length)];
        const kind = /^\d/.test(text) ? (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .countingOf */ .dk)(text) : 'letter';
        // After a number, a letter counts only where it clings to it, as in "3a". The 2 of "2fa" is no number.
        const word = kind === 'letter'
            ? /\d/.test(lead) && !/\d$/.test(lead)
            : /^[1-9]\d?[a-z]{2}/.test(name) && index === 0;
        if (found?.noise !== undefined || word)
            continue;
        const slot = { path, isFolder, lead, text, rest, kind };
        const last = slots.at(-1);
        if (last)
            last.next = slot;
        if (slots.push(slot) === MAX_SLOTS)
            break;
    }
    return slots[0];
}


/***/ }),

/***/ 49762:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ increment),
/* harmony export */   NA: () => (/* binding */ compareTiers),
/* harmony export */   Tl: () => (/* binding */ tiersKey),
/* harmony export */   Tq: () => (/* binding */ between)
/* harmony export */ });
function compareTiers(a, b) {
    for (let tier = 0; tier < Math.max(a.length, b.length); tier++) {
        const difference = (a[tier] ?? 0) - (b[tier] ?? 0);
        if (difference !== 0)
            return Math.sign(difference);
    }
    return 0;
}
/** The same for 1 and 1.0. */
function tiersKey(tiers) {
    return tiers.slice(0, tiers.findLastIndex(Boolean) + 1).join('.');
}
/** The next number with `depth` tiers: after 2.3 come 3, 2.4 or 2.3.1. */
function increment(tiers, depth, step = 1) {
    return Array.from({ length: depth }, (_, tier) => {
        const value = tiers[tier] ?? 0;
        return tier === depth - 1 ? value - (value % step) + step : value;
    });
}
/** What is left out between a number and the next that is there: from 1.2 to 3.2, that is 2 and 3.1. */
function between(low, high, step = 1) {
    const parting = high.findIndex((value, tier) => value !== (low[tier] ?? 0));
    return high.flatMap((value, tier) => {
        const from = tier === parting ? (low[tier] ?? 0) : 0;
        // Beside a number that was slipped in, as 25 among tens, the steps are the round numbers.
        const [first, last] = (value - from) % step === 0
            ? [from + step, value - step]
            : [from - (from % step) + step, value - (value % step || step)];
        if (parting < 0 || tier < parting || first > last)
            return [];
        const parent = high.slice(0, tier);
        return [{ first: [...parent, first], last: [...parent, last] }];
    });
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defineRule)
/* harmony export */ });
function defineRule(rule) {
    return rule;
}


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 30714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Yv: () => (/* reexport */ src_namespaceObject),
  dT: () => (/* binding */ loadAction),
  HP: () => (/* binding */ loadCli),
  xd: () => (/* binding */ loadWorker)
});

// NAMESPACE OBJECT: ./src/index.ts
var src_namespaceObject = {};
__nccwpck_require__.r(src_namespaceObject);
__nccwpck_require__.d(src_namespaceObject, {
  PatternError: () => (syntax/* PatternError */.JM),
  SelectionError: () => (selection/* SelectionError */.zp),
  SetupError: () => (errors/* SetupError */.w3),
  check: () => (check),
  compare: () => (order/* compare */.UD),
  compilePattern: () => (compilePattern),
  createSectionLibrary: () => (section_map/* createSectionLibrary */.h),
  createSectionMap: () => (section_map/* createSectionMap */.e),
  defineRule: () => (rule/* defineRule */.K),
  findSequences: () => (sequences/* findSequences */.y),
  isNumbering: () => (numbering_abstract/* isNumbering */.Ib),
  isUpgrade: () => (order/* isUpgrade */.JR),
  loadSectionMap: () => (loadSectionMap),
  next: () => (order/* next */.K2),
  numbers: () => (code/* numbers */.nL),
  parse: () => (code/* parse */.qg),
  parseNumbering: () => (numbering_abstract/* parseNumbering */.zi),
  read: () => (read/* read */.L),
  regularExpression: () => (code/* regularExpression */.t0),
  renderNumbering: () => (numbering_abstract/* renderNumbering */.Ks),
  resolve: () => (resolve),
  review: () => (order/* review */.NQ),
  spell: () => (write/* spell */.lO),
  stringify: () => (write/* stringify */.As),
  tieredNumbering: () => (tieredNumbering)
});

// EXTERNAL MODULE: ./src/numbering/abstract.ts
var numbering_abstract = __nccwpck_require__(89545);
;// CONCATENATED MODULE: ./src/commonform/resolve.ts

/** A copy of the form with a numbering on each part, values in its blanks, and targets on its references. */
function resolve(form, values = []) {
    const listed = Object.values(values);
    if (!listed.every(({ blank }) => Array.isArray(blank))) {
        throw new TypeError('Each value needs the path of its "blank".');
    }
    const given = new Map(listed.toReversed().map(({ blank, value }) => [JSON.stringify(blank), value]));
    const headings = new Map();
    const references = [];
    const resolveForm = (each, path, above) => {
        if (!Array.isArray(each?.content)) {
            throw new TypeError(`The form at ${JSON.stringify(path)} has no list of "content".`);
        }
        const components = new Map((0,numbering_abstract/* componentsOf */.ct)(seriesIn(each.content)));
        const content = each.content.map((element, index) => {
            if (typeof element === 'string')
                return element;
            const [here, component] = [[...path, 'content', index], components.get(index)];
            if (!component) {
                if ('blank' in element)
                    return { blank: given.get(JSON.stringify(here)) };
                const copy = { ...element };
                if ('reference' in copy)
                    references.push(copy);
                return copy;
            }
            const numbering = [...above, component];
            if (element.heading !== undefined) {
                const namesakes = headings.get(element.heading) ?? [];
                headings.set(element.heading, namesakes);
                namesakes.push(numbering);
            }
            return element.form
                ? { ...element, form: resolveForm(element.form, [...here, 'form'], numbering), numbering }
                : { ...element, numbering };
        });
        return { ...each, content: joined(content) };
    };
    const resolved = resolveForm(form, [], []);
    for (const element of references) {
        const heading = String(element.reference);
        delete element.reference;
        Object.assign(element, { heading }, targetOf(headings.get(heading) ?? []));
    }
    return resolved;
}
/** The indexes of the parts. Any text between two parts begins a new series. */
function seriesIn(content) {
    const series = [];
    for (const [index, element] of content.entries()) {
        if (typeof element === 'string' || !('form' in element || 'component' in element))
            continue;
        const last = series.at(-1);
        if (last?.at(-1) === index - 1)
            last.push(index);
        else
            series.push([index]);
    }
    return series;
}
/** Texts that stand side by side become one. */
function joined(content) {
    const elements = [];
    for (const element of content) {
        const last = elements.at(-1);
        if (typeof element === 'string' && typeof last === 'string') {
            elements[elements.length - 1] = last + element;
        }
        else
            elements.push(element);
    }
    return elements;
}
function targetOf(numberings) {
    if (numberings.length === 0)
        return { broken: true };
    return numberings.length === 1 ? { numbering: numberings[0] } : { ambiguous: true, numberings };
}

// EXTERNAL MODULE: ./src/edition/code.ts
var code = __nccwpck_require__(36189);
// EXTERNAL MODULE: ./src/edition/order.ts
var order = __nccwpck_require__(60710);
// EXTERNAL MODULE: ./src/edition/read.ts
var read = __nccwpck_require__(98324);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __nccwpck_require__(61829);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/fields.ts
var fields = __nccwpck_require__(68118);
// EXTERNAL MODULE: ./src/naming/expression.ts
var naming_expression = __nccwpck_require__(50488);
// EXTERNAL MODULE: ./src/naming/field-types.ts
var field_types = __nccwpck_require__(70756);
// EXTERNAL MODULE: ./src/naming/mismatch.ts
var mismatch = __nccwpck_require__(86130);
// EXTERNAL MODULE: ./src/naming/pattern.ts
var pattern = __nccwpck_require__(25110);
// EXTERNAL MODULE: ./src/naming/syntax.ts
var syntax = __nccwpck_require__(33509);
;// CONCATENATED MODULE: ./src/extract.ts
// Patterns as the library offers them.






/** Compiles a pattern, or several of which the first to match counts. Throws a PatternError if one is not valid. */
function compilePattern(sources, options = {}) {
    const { ignoreCase = false, types: own = {} } = options;
    const types = new Map(fields/* FIELD_TYPES */.b);
    for (const [name, type] of Object.entries(own))
        types.set(name, typeOf(name, type, ignoreCase));
    const patterns = [sources].flat().map((source) => {
        try {
            return (0,pattern/* compilePattern */.E)(source, { types, ignoreCase });
        }
        catch (error) {
            if (!(error instanceof syntax/* PatternError */.JM))
                throw error;
            throw new syntax/* PatternError */.JM(`The pattern "${source}" is not valid: ${error.message}.`);
        }
    });
    if (patterns.length === 0)
        throw new syntax/* PatternError */.JM('No pattern was given.');
    const explainers = patterns.map(mismatch/* explainer */.t);
    const fieldsIn = (name, valueOf) => {
        for (const pattern of patterns) {
            const found = pattern.match(name);
            if (!found)
                continue;
            const typeOfField = (field) => (0,syntax/* fieldsOf */.Pf)(pattern.pieces).find((each) => each.name === field)?.type;
            return Object.fromEntries(Object.entries(found).map(([field, text = '']) => [field, valueOf(text, typeOfField(field))]));
        }
        return undefined;
    };
    const text = (name) => fieldsIn(name, String);
    return Object.assign((name) => fieldsIn(name, (written, type) => type?.value?.(written) ?? written), {
        text,
        explain: (name) => text(name) ? undefined : (0,mismatch/* nearestOf */.q)(explainers.map((explain) => explain(name))),
    });
}
function typeOf(name, type, ignoreCase) {
    if (typeof type === 'function')
        return (0,field_types/* functionType */.Fg)(name, type);
    if (Array.isArray(type))
        return { ...(0,field_types/* valuesType */.JP)(type, ignoreCase), name, implied: true };
    const expression = (0,naming_expression/* compileExpression */.Wo)(type, ignoreCase);
    return (0,field_types/* functionType */.Fg)(name, (text) => expression.test(text));
}

// EXTERNAL MODULE: ./src/numbering/section-map.ts
var section_map = __nccwpck_require__(67663);
// EXTERNAL MODULE: ./src/numbering/selection.ts
var selection = __nccwpck_require__(80069);
// EXTERNAL MODULE: ./src/numbering/tiers.ts
var tiers = __nccwpck_require__(49762);
;// CONCATENATED MODULE: ./src/numbering/tiered-number.ts

/** A number such as 1.2.3, to count and compare with. Its methods change it, and give it back. */
class TieredNumber {
    array;
    delim;
    constructor(text) {
        const [, delim = '.'] = /^\d+(\D+)?/.exec(text) ?? [];
        const tiers = text.split(delim);
        if (!tiers.every((tier) => /^\d{1,15}$/.test(tier))) {
            throw new TypeError(`"${text}" is not a tiered number, such as 1.2.3.`);
        }
        this.array = tiers.map(Number);
        this.delim = delim;
    }
    get string() {
        return this.array.join(this.delim);
    }
    get depth() {
        return this.array.length;
    }
    /** Adds zeros, or cuts tiers off. */
    set depth(depth) {
        if (!Number.isInteger(depth) || depth < 1)
            throw new RangeError('The depth must be 1 or more.');
        this.array = Array.from({ length: depth }, (_, tier) => this.array[tier] ?? 0);
    }
    /** Tiers count from 0. The others stay as they are. */
    increment(tier = this.depth - 1) {
        return this.#move(this.#one(tier), 1);
    }
    decrement(tier = this.depth - 1) {
        return this.#move(this.#one(tier), -1);
    }
    /** Goes on to the first number below this one. */
    subincrement() {
        return this.increment(this.depth);
    }
    add(other) {
        return this.#move(tiersOf(other), 1);
    }
    subtract(other) {
        return this.#move(tiersOf(other), -1);
    }
    /** 1 if this is the greater, -1 if the other is, and 0 if they are the same, as 1.1 and 1.1.0 are. */
    compare(other) {
        return (0,tiers/* compareTiers */.NA)(this.array, tiersOf(other));
    }
    toString() {
        return this.string;
    }
    #one(tier) {
        if (!Number.isInteger(tier) || tier < 0)
            throw new RangeError('The tier must be 0 or more.');
        return [...Array(tier).fill(0), 1];
    }
    #move(by, sign) {
        const length = Math.max(this.depth, by.length);
        const moved = Array.from({ length }, (_, tier) => (this.array[tier] ?? 0) + sign * (by[tier] ?? 0));
        if (moved.some((value) => value < 0)) {
            throw new RangeError(`A tier of ${this.string} would fall below 0.`);
        }
        this.array = moved;
        return this;
    }
}
function tieredNumbering(text) {
    return new TieredNumber(text);
}
function tiersOf(number) {
    return (typeof number === 'string' ? new TieredNumber(number) : number).array;
}

// EXTERNAL MODULE: ./src/numbering/sequences.ts
var sequences = __nccwpck_require__(22121);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __nccwpck_require__(10281);
;// CONCATENATED MODULE: ./src/index.ts














/** Checks a repository as the command line does. Throws a SetupError if the run cannot start. */
async function check(options = {}) {
    const { run } = await Promise.all(/* import() */[__nccwpck_require__.e(645), __nccwpck_require__.e(612), __nccwpck_require__.e(365)]).then(__nccwpck_require__.bind(__nccwpck_require__, 45612));
    return (await run(options)).result;
}
/** Reads a section map from a file of YAML or JSON. Throws a SetupError if the file is none. */
async function loadSectionMap(file) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(645), __nccwpck_require__.e(612), __nccwpck_require__.e(365)]).then(__nccwpck_require__.bind(__nccwpck_require__, 45612))).readSectionMap(file);
}

;// CONCATENATED MODULE: ./src/bundle.ts
// The one entry of the bundle, so that the Action, the command line and the library share their dependencies.

const loadAction = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(645), __nccwpck_require__.e(612), __nccwpck_require__.e(365)]).then(__nccwpck_require__.bind(__nccwpck_require__, 45612))).loadAction();
const loadWorker = () => __nccwpck_require__.e(/* import() */ 101).then(__nccwpck_require__.bind(__nccwpck_require__, 45101));
const loadCli = () => Promise.all(/* import() */[__nccwpck_require__.e(179), __nccwpck_require__.e(754)]).then(__nccwpck_require__.bind(__nccwpck_require__, 53754));

var __webpack_exports__library = __webpack_exports__.Yv;
var __webpack_exports__loadAction = __webpack_exports__.dT;
var __webpack_exports__loadCli = __webpack_exports__.HP;
var __webpack_exports__loadWorker = __webpack_exports__.xd;
export { __webpack_exports__library as library, __webpack_exports__loadAction as loadAction, __webpack_exports__loadCli as loadCli, __webpack_exports__loadWorker as loadWorker };
