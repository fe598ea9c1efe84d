export const id = 650;
export const ids = [650];
export const modules = {

/***/ 69650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   namesIn: () => (/* binding */ namesIn),
/* harmony export */   readToml: () => (/* binding */ readToml)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71892);


/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
function readToml(source, parsable) {
    const values = [];
    const collect = (node, trail, key) => {
        if (node.type === 'TOMLArray')
            for (const element of node.elements)
                collect(element, trail);
        else if (node.type === 'TOMLInlineTable')
            collectPairs(node.body, trail);
        else {
            const [start, end] = node.range;
            const typed = source.slice(start, end);
            const plain = node.kind === 'string' && typed === parsable.slice(start, end);
            values.push({ key, trail, value: (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .valueIn */ .xm)(source, { start, end }, plain ? node.value : typed) });
        }
    };
    const collectPairs = (pairs, trail) => {
        for (const { key, value } of pairs)
            collect(value, [...trail, ...namesIn(key)]);
    };
    try {
        for (const node of (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(parsable).body[0].body) {
            if (node.type === 'TOMLTable')
                collectPairs(node.body, namesIn(node.key));
            else {
                const trail = namesIn(node.key);
                collect(node.value, trail, trail.length === 1 ? trail[0]?.toLowerCase() : undefined);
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
