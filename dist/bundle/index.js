import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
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

/***/ 6189:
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

/***/ 710:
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
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6189);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1829);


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

/***/ 914:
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

/***/ 8324:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ read)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6189);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7594);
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

/***/ 7594:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ likelyEdition),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   lw: () => (/* binding */ unrecognised)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6189);

const HOPELESS = ['too-large', 'unknown-letter', 'unrecognised'];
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
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6189);
/* harmony import */ var _ordinals_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(914);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7594);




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

/***/ 1829:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ stringify),
/* harmony export */   Qe: () => (/* binding */ toEdition),
/* harmony export */   Vy: () => (/* binding */ display),
/* harmony export */   lO: () => (/* binding */ spell)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6189);
/* harmony import */ var _ordinals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(914);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8324);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7594);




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

/***/ 3916:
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

/***/ 281:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defineRule)
/* harmony export */ });
function defineRule(rule) {
    return rule;
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 6760:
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

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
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
  HP: () => (/* binding */ loadCli)
});

// NAMESPACE OBJECT: ./src/index.ts
var src_namespaceObject = {};
__nccwpck_require__.r(src_namespaceObject);
__nccwpck_require__.d(src_namespaceObject, {
  SetupError: () => (errors/* SetupError */.w3),
  check: () => (check),
  compare: () => (order/* compare */.UD),
  defineRule: () => (rule/* defineRule */.K),
  isUpgrade: () => (order/* isUpgrade */.JR),
  next: () => (order/* next */.K2),
  numbers: () => (code/* numbers */.nL),
  parse: () => (code/* parse */.qg),
  read: () => (read/* read */.L),
  regularExpression: () => (code/* regularExpression */.t0),
  review: () => (order/* review */.NQ),
  spell: () => (write/* spell */.lO),
  stringify: () => (write/* stringify */.As)
});

// EXTERNAL MODULE: ./src/edition/code.ts
var code = __nccwpck_require__(6189);
// EXTERNAL MODULE: ./src/edition/order.ts
var order = __nccwpck_require__(710);
// EXTERNAL MODULE: ./src/edition/read.ts
var read = __nccwpck_require__(8324);
// EXTERNAL MODULE: ./src/edition/write.ts
var write = __nccwpck_require__(1829);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __nccwpck_require__(281);
;// CONCATENATED MODULE: ./src/index.ts






/** Checks a repository as the command line does. Throws a SetupError if the run cannot start. */
async function check(options = {}) {
    const { run } = await Promise.all(/* import() */[__nccwpck_require__.e(904), __nccwpck_require__.e(639), __nccwpck_require__.e(365)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2639));
    return (await run(options)).result;
}

;// CONCATENATED MODULE: ./src/bundle.ts
// The one entry of the bundle, so that the Action, the command line and the library share their dependencies.

const loadAction = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(904), __nccwpck_require__.e(639), __nccwpck_require__.e(365)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2639))).loadAction();
const loadCli = () => Promise.all(/* import() */[__nccwpck_require__.e(179), __nccwpck_require__.e(754)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3754));

var __webpack_exports__library = __webpack_exports__.Yv;
var __webpack_exports__loadAction = __webpack_exports__.dT;
var __webpack_exports__loadCli = __webpack_exports__.HP;
export { __webpack_exports__library as library, __webpack_exports__loadAction as loadAction, __webpack_exports__loadCli as loadCli };
