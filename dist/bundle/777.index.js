export const id = 777;
export const ids = [777];
export const modules = {

/***/ 50842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ou: () => (/* binding */ yamlDocuments),
/* harmony export */   YX: () => (/* binding */ UNCOUNTED),
/* harmony export */   r0: () => (/* binding */ yamlDocument)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81683);
// YAML is parsed only here. Its parser recurses and its aliases multiply, so both are watched.



/** For `toJS`. Its own count of aliases refuses sound files, and lets a long text be repeated. */
const UNCOUNTED = { maxAliasCount: -1 };
/** Each document of a text, and at least one. Throws a PastLimit. */
function* yamlDocuments(source, options) {
    const weigh = source.includes('*') ? aliasMeter() : undefined;
    const count = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlDocuments, () => _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlDocuments, 'documents'));
    // The parser's own test of keys is quadratic.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ uniqueKeys: false, ...options });
    keepFirstErrors(composer);
    for (const document of composer.compose(tokensOf(source), true, source.length)) {
        count();
        weigh?.(document);
        yield document;
    }
}
/** The only document of a text. A second one is among its errors. */
function yamlDocument(source, options) {
    const [first, second] = yamlDocuments(source, options);
    if (second) {
        const [start, end] = second.range;
        first.errors.push(new yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLParseError */ .XT([start, end], 'MULTIPLE_DOCS', 'it holds more than one document'));
    }
    return first;
}
/** The composer has no setting for this, and a million errors with their stacks would fill the heap. */
function keepFirstErrors(composer) {
    const inner = composer;
    const [{ onError }, seen] = [inner, new Set()];
    inner.onError = (place, code, ...rest) => {
        const [, isWarning] = rest;
        const sort = `${code} ${String(isWarning)}`;
        if (seen.size < seen.add(sort).size)
            onError(place, code, ...rest);
    };
}
function* tokensOf(source) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    const count = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlTokens, () => _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlTokens, 'keys, values, signs and spaces'));
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(source)) {
        if (lexeme !== yaml__WEBPACK_IMPORTED_MODULE_0__/* .CST */ .DB.SCALAR)
            count();
        for (const token of parser.next(lexeme)) {
            yield token;
            if (token.type === 'error')
                return yield* parser.end();
        }
        const { stack } = parser;
        if (stack.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth && stack.filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .CST */ .DB.isCollection).length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth) {
            throw _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.depth();
        }
    }
    yield* parser.end();
}
/** Gives a function that holds the documents of one file to the limits, as if their aliases were written out. */
function aliasMeter() {
    const countAlias = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.aliases, () => _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.aliases, 'aliases'));
    const addLength = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expandedBytes, () => _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.expansion());
    const addValues = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.values, () => _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.values, 'values once its aliases are written out'));
    return (document) => {
        const anchors = new Map();
        const extentOf = (node) => {
            const own = { values: 1, length: (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) ? (node.source?.length ?? 0) : 0, depth: 0 };
            if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
                countAlias();
                const target = anchors.get(node.source) ?? own;
                if (target !== 'open') {
                    addValues(target.values);
                    addLength(target.length);
                    return target;
                }
                const [start = 0, end = 0] = node.range ?? [];
                document.errors.push(new yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLParseError */ .XT([start, end], 'BAD_ALIAS', 'an alias stands within what it refers to'));
            }
            const anchor = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.anchor : undefined;
            if (anchor)
                anchors.set(anchor, 'open');
            for (const item of (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isCollection */ .P3)(node) ? node.items : []) {
                for (const { values, length, depth } of ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isPair */ .tO)(item) ? [item.key, item.value] : [item]).map(extentOf)) {
                    own.values += values;
                    own.length += length;
                    own.depth = Math.max(own.depth, depth + 1);
                }
            }
            if (own.depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth)
                throw _bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .PastLimit */ .IJ.depth();
            if (anchor && anchors.get(anchor) === 'open')
                anchors.set(anchor, own);
            return own;
        };
        extentOf(document.contents);
    };
}


/***/ }),

/***/ 43777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readYaml: () => (/* binding */ readYaml),
/* harmony export */   yamlFault: () => (/* binding */ yamlFault)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81683);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71892);
/* harmony import */ var _yaml_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50842);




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
    // The failsafe schema keeps every value a string, as typed.
    const document = (0,_yaml_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlDocument */ .r0)(parsable, { schema: 'failsafe' });
    const error = yamlFault(document, source);
    if (error)
        return { values: [], error };
    const passage = (node) => {
        const [start = 0, end = 0] = node.range ?? [];
        const typed = source.slice(start, end);
        const plain = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && typed === parsable.slice(start, end);
        return (0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .valueIn */ .xm)(source, { start, end }, (plain ? String(node.value) : typed).trim());
    };
    const keys = topLevelKeys(document);
    const values = [];
    const anchors = new Map();
    const weigh = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .keyMeter */ .RE)();
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Node(role, node, ancestors) {
            if (node.anchor)
                anchors.set(node.anchor, node);
            const key = keys.get(node);
            const value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node) && key ? (anchors.get(node.source) ?? node) : node;
            if (!key && !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && role !== 'key'))
                return;
            const trail = ancestors.flatMap((each) => ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isPair */ .tO)(each) ? [String(each.key)] : []));
            weigh(trail);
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
