export const id = 777;
export const ids = [777];
export const modules = {

/***/ 43777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readYaml: () => (/* binding */ readYaml),
/* harmony export */   yamlFault: () => (/* binding */ yamlFault)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71892);


const NOT_A_PAIR = {
    detail: 'a line is not of the form "key: value"',
    remedy: 'give each key a colon and then a space',
};
const EXPLANATIONS = {
    BLOCK_AS_IMPLICIT_KEY: { detail: 'a value has a colon in it', remedy: 'put the value in quotation marks' },
    BAD_SCALAR_START: {
        detail: 'a value starts with a reserved sign',
        remedy: 'put the value in quotation marks',
    },
    UNEXPECTED_TOKEN: {
        detail: 'there is text where none can stand',
        remedy: 'put the whole value in one pair of quotation marks',
    },
    TAB_AS_INDENT: { detail: 'a line is indented with a tab', remedy: 'indent it with spaces' },
    MULTILINE_IMPLICIT_KEY: NOT_A_PAIR,
    MULTIPLE_DOCS: { detail: 'it holds more than one document', remedy: 'keep one document in each file' },
};
/** Reads `parsable`, which is `source` with its placeholders masked, and quotes values from `source`. */
function readYaml(source, parsable) {
    // The failsafe schema keeps every value a string, as typed. The parser's own test of keys is quadratic.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(parsable, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
    const error = yamlFault(document, source);
    if (error)
        return { values: [], error };
    const passage = (node) => {
        const [start = 0, end = 0] = node.range ?? [];
        const typed = source.slice(start, end);
        const plain = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && typed === parsable.slice(start, end);
        return (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .valueIn */ .xm)(source, { start, end }, (plain ? String(node.value) : typed).trim());
    };
    const keys = topLevelKeys(document);
    const values = [];
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Node(role, node, ancestors) {
            const key = keys.get(node);
            const value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node) && key ? (node.resolve(document) ?? node) : node;
            if (!key && !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && role !== 'key'))
                return;
            const trail = ancestors.flatMap((each) => ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isPair */ .tO)(each) ? [String(each.key)] : []));
            values.push({ key, trail, value: passage(value) });
        },
    });
    return { values };
}
/** For a document that was parsed without the test of its keys. */
function yamlFault(document, source) {
    return syntaxFault(document) ?? keyFault(document, source);
}
function syntaxFault({ errors: [error] }) {
    if (!error)
        return undefined;
    const explanation = error.message.startsWith('Implicit map keys') ? NOT_A_PAIR : EXPLANATIONS[error.code];
    return { detail: error.message, ...explanation, offset: error.pos[0] };
}
function keyFault({ contents }, source) {
    // Without its space, `edition:1e` is valid YAML, but one word and no key.
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(contents) && /^[a-z]+:\S/i.test(String(contents.value))) {
        return { ...NOT_A_PAIR, offset: contents.range?.[0] ?? 0 };
    }
    const seen = new Set();
    for (const { key } of (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(contents) ? contents.items : []) {
        const [offset = 0, end = 0] = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(key) ? (key.range ?? []) : [];
        const name = source.slice(offset, end);
        if (seen.has(name)) {
            return { detail: `the key "${name}" is there twice`, remedy: 'keep one of them', offset };
        }
        seen.add(name);
    }
    return undefined;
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
