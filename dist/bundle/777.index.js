export const id = 777;
export const ids = [777];
export const modules = {

/***/ 3777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readYaml: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1892);


/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
function readYaml(source, parsable) {
    // The failsafe schema keeps every value a string, as typed.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(parsable, { schema: 'failsafe', prettyErrors: false });
    const [error] = document.errors;
    if (error)
        return { values: [], error: { detail: error.message, offset: error.pos[0] } };
    const passage = (node) => {
        const [start = 0, end = 0] = node.range ?? [];
        const typed = source.slice(start, end);
        const plain = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && typed === parsable.slice(start, end);
        return (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .valueIn */ .xm)(source, { start, end }, (plain ? String(node.value) : typed).trim());
    };
    const keys = topLevelKeys(document);
    const values = [];
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Node(role, node) {
            const key = keys.get(node);
            const value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node) && key ? (node.resolve(document) ?? node) : node;
            if (key || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && role !== 'key'))
                values.push({ key, value: passage(value) });
        },
    });
    return { values };
}
function topLevelKeys({ contents }) {
    const keys = new Map();
    for (const { key, value } of (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(contents) ? contents.items : []) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(value))
            keys.set(value, String(key.value).toLowerCase());
    }
    return keys;
}


/***/ })

};
