export const id = 650;
export const ids = [650];
export const modules = {

/***/ 69650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   namesIn: () => (/* binding */ namesIn),
/* harmony export */   readToml: () => (/* binding */ readToml),
/* harmony export */   tomlBody: () => (/* binding */ tomlBody)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81683);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71892);




/** A sign, a comment or a text in any of the four sorts of quotation marks. */
const TOKEN = /[=,.[{]|#.*|"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g;
/** The pairs and tables of a text. Throws a ParseError or a PastLimit. */
function tomlBody(source) {
    try {
        if ((0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .hasMore */ .u9)(source, TOKEN, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.tomlTokens)) {
            throw _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.tomlTokens, 'keys, values and signs');
        }
        return (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(source).body[0].body;
    }
    catch (error) {
        // The parser passes the characters of a value to a function as its arguments.
        throw error instanceof RangeError ? new _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ('it has a value that is too long to be read') : error;
    }
}
/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
function readToml(source, parsable) {
    const values = [];
    const weigh = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .keyMeter */ .RE)();
    const collect = (node, trail, lists, key) => {
        weigh(trail);
        if (trail.length + lists > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth)
            throw _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.depth();
        if (node.type === 'TOMLArray')
            for (const element of node.elements)
                collect(element, trail, lists + 1);
        else if (node.type === 'TOMLInlineTable')
            collectPairs(node.body, trail, lists);
        else {
            const [start, end] = node.range;
            const typed = source.slice(start, end);
            const plain = node.kind === 'string' && typed === parsable.slice(start, end);
            values.push({ key, trail, value: (0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .valueIn */ .xm)(source, { start, end }, plain ? node.value : typed) });
        }
    };
    const collectPairs = (pairs, trail, lists = 0) => {
        for (const { key, value } of pairs)
            collect(value, [...trail, ...namesIn(key)], lists);
    };
    try {
        for (const node of tomlBody(parsable)) {
            if (node.type === 'TOMLTable')
                collectPairs(node.body, namesIn(node.key));
            else {
                const trail = namesIn(node.key);
                collect(node.value, trail, 0, trail.length === 1 ? trail[0]?.toLowerCase() : undefined);
            }
        }
    }
    catch (error) {
        if (!(error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        return { values: [], error: { detail: error.message, offset: error.index } };
    }
    return { values };
}
function namesIn({ keys }) {
    return keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
}


/***/ })

};
