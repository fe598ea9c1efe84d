export const id = 650;
export const ids = [650];
export const modules = {

/***/ 9650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readToml: () => (/* binding */ readToml)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1892);


/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
function readToml(source, parsable) {
    const values = [];
    const collect = (node, key) => {
        if (node.type === 'TOMLArray')
            for (const element of node.elements)
                collect(element);
        else if (node.type === 'TOMLInlineTable')
            for (const pair of node.body)
                collect(pair.value);
        else {
            const [start, end] = node.range;
            const typed = source.slice(start, end);
            const plain = node.kind === 'string' && typed === parsable.slice(start, end);
            values.push({ key, value: (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .valueIn */ .xm)(source, { start, end }, plain ? node.value : typed) });
        }
    };
    try {
        for (const node of (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(parsable).body[0].body) {
            if (node.type === 'TOMLTable')
                for (const pair of node.body)
                    collect(pair.value);
            else
                collect(node.value, simpleKey(node.key));
        }
    }
    catch (error) {
        if (!(error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        return { values: [], error: { detail: error.message, offset: error.index } };
    }
    return { values };
}
function simpleKey({ keys: [first, second] }) {
    if (!first || second)
        return undefined;
    return (first.type === 'TOMLBare' ? first.name : first.value).toLowerCase();
}


/***/ })

};
