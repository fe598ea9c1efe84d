export const id = 656;
export const ids = [656,650];
export const modules = {

/***/ 21816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ limitJson)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81683);


/** Throws a PastLimit for JSON, valid or not, that would overflow a parser's stack or fill the heap. */
function limitJson(source) {
    const after = (closer, from) => source.indexOf(closer, from) + 1 || source.length;
    let [depth, values] = [0, 0];
    for (let at = 0; at < source.length;) {
        const sign = source[at++];
        if (sign === '"') {
            while (at < source.length && source[at] !== '"')
                at += source[at] === '\\' ? 2 : 1;
            at++;
        }
        else if (sign === '/' && source[at] === '/')
            at = after('\n', at);
        else if (sign === '/' && source[at] === '*')
            at = after('*/', at + 1) + 1;
        else if (sign === ']' || sign === '}')
            depth--;
        else if (sign === '[' || sign === '{' || sign === ',') {
            if (sign !== ',' && ++depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth)
                throw _bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PastLimit */ .IJ.depth();
            if (++values > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.values)
                throw _bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.values, 'values');
        }
    }
}


/***/ }),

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


/***/ }),

/***/ 50463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  be: () => (/* binding */ formatOf),
  k3: () => (/* binding */ pastLimit),
  N$: () => (/* binding */ readValues)
});

// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/readers/front-matter.ts
var front_matter = __webpack_require__(42261);
// EXTERNAL MODULE: ./node_modules/@humanwhocodes/momoa/dist/momoa.js
var momoa = __webpack_require__(93162);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/readers/json-bounds.ts
var json_bounds = __webpack_require__(21816);
;// CONCATENATED MODULE: ./src/readers/values/model.ts

/** A text is not valid in its language. */
class Broken extends Error {
    language;
    breakage;
    constructor(language, breakage) {
        super(breakage.detail);
        this.language = language;
        this.breakage = breakage;
    }
}
/** Finds nodes by their keys, as far down as those lead. The root itself does not count. */
function descent(childrenOf) {
    const index = (0,collections/* weaklyMemoised */.$j)((node) => new Map(childrenOf(node)));
    return (root, keys) => {
        let node;
        for (const key of keys) {
            const child = index(node ?? root).get(key);
            if (child === undefined)
                break;
            node = child;
        }
        return node;
    };
}

;// CONCATENATED MODULE: ./src/readers/values/json.ts





const SIGNS = {
    LBrace: '"{"',
    RBrace: '"}"',
    LBracket: '"["',
    RBracket: '"]"',
};
const nodeAt = descent((node) => {
    if (node.type === 'Array')
        return node.elements.map(({ value }, index) => [index, value]);
    return node.type === 'Object'
        ? node.members.map(({ name, value }) => [name.type === 'String' ? name.value : name.name, value])
        : [];
});
function jsonValues(source, comments) {
    (0,json_bounds/* limitJson */.U)(source);
    const tree = (0,collections/* lazy */.RZ)(() => {
        try {
            return (0,momoa/* parse */.qg)(source, comments ? { mode: 'jsonc', allowTrailingCommas: true } : {}).body;
        }
        catch (error) {
            const detail = (0,errors/* messageOf */.bD)(error)
                .replace(/\.? \(\d+:\d+\)$/, '')
                .replace(/token (\w+)/, (whole, name) => SIGNS[name] ?? whole);
            throw new Broken('JSON', { detail, offset: error.offset ?? 0 });
        }
    });
    let value;
    try {
        // Many times as fast, and most files never need a place.
        value = JSON.parse(source);
    }
    catch {
        value = JSON.parse(JSON.stringify((0,momoa/* evaluate */._3)(tree())));
    }
    return {
        value,
        spanOf(keys) {
            const node = nodeAt(tree(), keys);
            return node && { start: node.loc.start.offset, end: node.loc.end.offset };
        },
    };
}

// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
// EXTERNAL MODULE: ./src/readers/toml.ts
var toml = __webpack_require__(69650);
;// CONCATENATED MODULE: ./src/readers/values/toml.ts
// The parser's own getStaticTOMLValue writes a table called __proto__ into every object of the program.




function tomlValues(source) {
    const root = Object.create(null);
    const spans = new Map();
    const weigh = (0,bounds/* keyMeter */.RE)();
    /** A table or a list that is only implied by a longer key lies where that does. */
    const put = (keys, value, [start, end]) => {
        weigh(keys);
        let holder = root;
        keys.forEach((key, index) => {
            const [next, name] = [keys[index + 1], JSON.stringify(keys.slice(0, index + 1))];
            if (next === undefined || !spans.has(name))
                spans.set(name, { start, end });
            holder[key] ??= next === undefined ? value : typeof next === 'number' ? [] : Object.create(null);
            holder = holder[key];
        });
    };
    const visit = (node, keys) => {
        if (node.type === 'TOMLKeyValue')
            visit(node.value, [...keys, ...(0,toml.namesIn)(node.key)]);
        // JSON has no dates.
        else if (node.type === 'TOMLValue') {
            put(keys, 'datetime' in node ? node.datetime : node.value, node.range);
        }
        else if (node.type === 'TOMLArray') {
            put(keys, [], node.range);
            for (const [index, element] of node.elements.entries())
                visit(element, [...keys, index]);
        }
        else {
            const [own, range] = node.type === 'TOMLTable' ? [node.resolvedKey, node.key.range] : [keys, node.range];
            put(own, Object.create(null), range);
            for (const pair of node.body)
                visit(pair, own);
        }
    };
    try {
        for (const node of (0,toml.tomlBody)(source))
            visit(node, []);
    }
    catch (error) {
        throw error instanceof lib/* ParseError */.mB
            ? new Broken('TOML', { detail: error.message, offset: error.index })
            : error;
    }
    return { value: JSON.parse(JSON.stringify(root)), spanOf: (keys) => spans.get(JSON.stringify(keys)) };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/readers/yaml-documents.ts
var yaml_documents = __webpack_require__(50842);
// EXTERNAL MODULE: ./src/readers/yaml.ts
var yaml = __webpack_require__(43777);
;// CONCATENATED MODULE: ./src/readers/values/yaml.ts





const OPTIONS = { merge: true, logLevel: 'silent' };
const yaml_nodeAt = descent((node) => {
    if ((0,dist/* isSeq */.oP)(node))
        return node.items.filter(dist/* isNode */.Ll).map((item, index) => [index, item]);
    const pairs = (0,dist/* isMap */.jh)(node) ? node.items : [];
    return pairs.flatMap(({ key, value }) => (0,dist/* isScalar */.jn)(key) ? [[String(key.value), (0,dist/* isNode */.Ll)(value) ? value : key]] : []);
});
/** The documents that are not empty, or else one that is. */
function yamlValues(source) {
    const all = Array.from((0,yaml_documents/* yamlDocuments */.Ou)(source, OPTIONS), (document) => {
        const fault = (0,yaml.yamlFault)(document, source);
        if (fault)
            throw new Broken('YAML', fault);
        let value;
        try {
            // A tag may make what JSON does not have.
            value = JSON.parse(JSON.stringify(document.toJS(yaml_documents/* UNCOUNTED */.YX) ?? null));
        }
        catch (error) {
            throw new Broken('YAML', { detail: (0,errors/* messageOf */.bD)(error).replace(/\n.*/s, ''), offset: document.range[0] });
        }
        return {
            value,
            spanOf(keys) {
                const [start, end] = (document.contents && yaml_nodeAt(document.contents, keys))?.range ?? [];
                return start === undefined
                    ? undefined
                    : { start, end: start + source.slice(start, end).trimEnd().length };
            },
        };
    });
    const filled = all.filter(({ value }) => value !== null);
    return filled.length > 0 ? filled : [{ value: null, spanOf: () => undefined }];
}

;// CONCATENATED MODULE: ./src/readers/values/values.ts
// Data as its programs see it, with the place of each value. The other readers keep values as they are typed.








/** Their programs allow comments in them. */
const WITH_COMMENTS = /\.jsonc$|(?:^|\/)(?:[jt]sconfig[^/]*|\.?devcontainer|\.eslintrc|\.vscode\/[^/]*)\.json$/i;
function formatOf(path) {
    const { syntax } = (0,formats/* fileType */.$A)(path);
    if (syntax === 'json')
        return WITH_COMMENTS.test(path) ? 'jsonc' : 'json';
    return syntax === 'yaml' || syntax === 'toml' ? syntax : (0,formats/* isMarkdown */.sl)(path) ? 'front-matter' : undefined;
}
function readValues(source, format, path) {
    if (source === undefined) {
        return { fault: 'does not hold text', remedy: 'save it as text, or take it out of the rule' };
    }
    if (!format) {
        return {
            fault: 'has an ending that names no format of data',
            remedy: 'give the rule a "format", such as json',
        };
    }
    try {
        return (0,bounds/* bounded */.Mm)(source.length, () => valuesIn(source, format, path));
    }
    catch (error) {
        if (error instanceof bounds/* PastLimit */.IJ)
            return pastLimit(error);
        if (!(error instanceof Broken))
            throw error;
        const detail = error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
        return {
            fault: `${format === 'front-matter' ? 'has front matter that ' : ''}is not valid ${error.language} (${detail})`,
            remedy: error.breakage.remedy ?? 'look here for a missing or stray quotation mark, bracket or comma',
            offset: Math.max(0, Math.min(error.breakage.offset, source.trimEnd().length - 1)),
        };
    }
}
function pastLimit({ message }) {
    return {
        fault: `could not be checked: ${message}`,
        remedy: 'make it smaller or simpler, or take it out of the rule',
    };
}
function valuesIn(source, format, path) {
    if (format === 'front-matter')
        return frontMatter(source);
    if (source.length > limits/* LIMITS */.b.textBytes)
        throw bounds/* PastLimit */.IJ.text();
    if (format === 'yaml')
        return yamlValues(source);
    return [
        format === 'toml'
            ? tomlValues(source)
            : jsonValues(source, format === 'jsonc' || WITH_COMMENTS.test(path)),
    ];
}
function frontMatter(source) {
    const matter = (0,front_matter/* findFrontMatter */.u)(source);
    if (!matter)
        return [{ value: {}, spanOf: () => undefined }];
    const { syntax, inside, bodyStart } = matter;
    if (bodyStart === undefined) {
        throw new Broken(syntax.toUpperCase(), { detail: 'it never ends', offset: inside.start - 1 });
    }
    const alone = '\n'.repeat(inside.start) + source.slice(inside.start, inside.end);
    return valuesIn(alone, syntax, '');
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


/***/ }),

/***/ 28656:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judgeOf: () => (/* binding */ judgeOf)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var json_p3__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50393);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52122);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30351);
/* harmony import */ var _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81683);
/* harmony import */ var _readers_values_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50463);
/* harmony import */ var _readers_formats_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93000);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16925);
/* harmony import */ var _kind_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62423);
/* harmony import */ var _kind_time_limit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93351);
/* harmony import */ var _searching_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57830);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65882);
// The work of the kind "data". It loads with its parsers, and only where a rule of that kind is on.












/** Its own bound lies below that of the data. */
const jsonpath = new json_p3__WEBPACK_IMPORTED_MODULE_1__/* .JSONPathEnvironment */ .Dd({ maxRecursionDepth: 2 * _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.depth });
const parsed = (0,_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .weaklyMemoised */ .$j)((file) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .memoised */ .QC)((format) => (0,_readers_values_values_js__WEBPACK_IMPORTED_MODULE_4__/* .readValues */ .N$)(file.text(), format ?? (0,_readers_values_values_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file.path), file.path)));
/** Throws an OptionError if a query or a schema in the config is not valid. */
async function judgeOf(demands) {
    const { format, query, equals, sameAs, schema } = demands;
    const select = query === undefined ? undefined : queryOf(query, ['query']);
    const selectModel = sameAs?.query === undefined ? select : queryOf(sameAs.query, ['sameAs', 'query']);
    const schemas = schema === undefined ? undefined : await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(808)]).then(__webpack_require__.bind(__webpack_require__, 16808));
    const inline = typeof schema === 'object' ? await schemas?.validatorOf(schema) : undefined;
    if (typeof inline === 'string') {
        throw new _kind_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .OptionError */ .eR(`This is not a valid JSON Schema: ${inline}.`, ['schema']);
    }
    return async (paths, files, home) => {
        if (paths.length === 0)
            return [];
        const unusable = (path, what, reason) => [
            {
                at: { path: home },
                message: `${what} could not be read: ${reason}.`,
                help: `repair ${path}, or correct the rule`,
                related: [{ location: { path }, message: 'the rule needs this file' }],
            },
        ];
        const validator = typeof schema === 'string' ? await schemas?.validatorIn(schema, files) : inline;
        if (typeof validator === 'string') {
            return unusable(schema, `The schema ${schema}`, validator);
        }
        const other = sameAs && selectModel && (await modelIn(sameAs.file, selectModel, files));
        if (typeof other === 'string') {
            return unusable(sameAs?.file ?? '', `The value to compare with in ${sameAs?.file ?? ''}`, other);
        }
        const models = [...(equals === undefined ? [] : [{ value: equals }]), ...(other ? [other] : [])];
        const judged = (file, data) => {
            if (!Array.isArray(data))
                return [unreadable(file, data)];
            const count = matchMeter();
            try {
                return data.flatMap((values) => [
                    ...(select ? compared(file, values, select(values.value, count), models, demands) : []),
                    ...(validator ? validated(file, values, validator(values.value, count), schema) : []),
                ]);
            }
            catch (error) {
                if (!(error instanceof _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .PastLimit */ .IJ))
                    throw error;
                return [unreadable(file, (0,_readers_values_values_js__WEBPACK_IMPORTED_MODULE_4__/* .pastLimit */ .k3)(error))];
            }
        };
        const found = [];
        await files.inspect(paths, (batch) => {
            const read = batch.map((file) => ({ path: file.path, file, data: parsed(file)(format) }));
            found.push((0,_kind_time_limit_js__WEBPACK_IMPORTED_MODULE_8__/* .timed */ .ay)(read, ({ file, data }) => judged(file, data)));
        });
        return found.flat();
    };
}
function unreadable(file, { fault, remedy, offset }) {
    return {
        at: offset === undefined ? { path: file.path } : file.at(offset, offset),
        message: `${file.path} ${fault}.`,
        help: remedy,
    };
}
function matchMeter() {
    return (0,_readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .meter */ .K7)(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.matches, () => _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .PastLimit */ .IJ.matches());
}
function queryOf(source, path) {
    if (source.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternLength) {
        throw new _kind_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .OptionError */ .eR(`This query is longer than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .figure */ .vP)(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternLength)} characters.`, path);
    }
    try {
        const query = jsonpath.compile(source);
        return (value, count) => Array.from(query.lazyQuery(value), (node) => {
            count();
            return node;
        });
    }
    catch (error) {
        if (error instanceof RangeError)
            throw new _kind_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .OptionError */ .eR('This query is nested too deeply.', path);
        if (!(error instanceof json_p3__WEBPACK_IMPORTED_MODULE_1__/* .JSONPathError */ .s_))
            throw error;
        const advice = source.startsWith('$') ? '' : ` It begins with "$", as in "$.${source}".`;
        throw new _kind_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .OptionError */ .eR(`This is not valid JSONPath: ${error.message.replace(/ \('.*$/s, '')}.${advice}`, path);
    }
}
async function modelIn(path, select, files) {
    const file = await files.open(path);
    if (typeof file === 'string')
        return file;
    const data = parsed(file)(undefined);
    if (!Array.isArray(data))
        return `it ${data.fault}`;
    let all;
    try {
        const count = matchMeter();
        all = (0,_kind_time_limit_js__WEBPACK_IMPORTED_MODULE_8__/* .timed */ .ay)([file], () => data.flatMap((values) => select(values.value, count).map((node) => ({ values, node }))));
    }
    catch (error) {
        if (!(error instanceof _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .PastLimit */ .IJ))
            throw error;
        return error.message;
    }
    const [found, rival] = all;
    if (!found || rival)
        return found ? 'there is more than one' : 'it is not there';
    return {
        value: found.node.value,
        source: { location: placeOf(file, found.values, found.node.location), message: 'the value to match' },
    };
}
function compared(file, values, nodes, models, demands) {
    const { query = '', matches, absent, optional } = demands;
    const { path } = file;
    const onlyThere = models.length === 0 && !matches && !absent && !optional;
    if (nodes.length === 0 && !absent && !optional) {
        const example = models.length > 0 ? `, as ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .list */ .p_)(models.map(({ value }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e)(value)))}` : '';
        return [
            {
                at: { path: file.path },
                message: `${(0,_readers_formats_js__WEBPACK_IMPORTED_MODULE_5__/* .isMarkdown */ .sl)(path) ? `The front matter of ${path}` : path} has no value for ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(query.replace(/^\$\.(?!\.)/, ''))}.`,
                help: `add it${example}`,
                fields: { value: '' },
            },
        ];
    }
    return nodes.flatMap(({ value, location }) => {
        const subject = (0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .keysInWords */ .Z)(location);
        // "1.10" is the number 1.1, which its writer would not know again.
        const span = typeof value === 'number' && !models.every((model) => model.value === value)
            ? values.spanOf(location)
            : undefined;
        const is = `${subject} is ${span ? `the number ${file.text()?.slice(span.start, span.end) ?? ''}` : (0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e)(value)}`;
        const faults = [
            ...(onlyThere && (value === null || value === '')
                ? [{ message: `${subject} is empty.`, help: 'fill it in' }]
                : []),
            ...(absent ? [{ message: `${subject} is not allowed here.`, help: 'take it out' }] : []),
            ...models
                .filter((model) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(model.value, value))
                .map((model) => ({
                message: `${is}, and must be ${(0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e)(model.value)}${model.source ? `, as in ${model.source.location.path}` : ''}.`,
                help: `change it to ${(0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e)(model.value)}`,
                related: model.source && [model.source],
            })),
            ...(!matches || (typeof value === 'string' && matches.test(value))
                ? []
                : [
                    {
                        message: `${is}, and must ${typeof value === 'string' ? '' : 'be text and '}${(0,_searching_js__WEBPACK_IMPORTED_MODULE_9__/* .sought */ .Jp)(matches)}.`,
                        help: typeof value === 'number' ? 'put it in quotation marks' : 'change it',
                    },
                ]),
        ];
        const fields = { value: typeof value === 'string' ? value : (0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e)(value) };
        return faults.map((fault) => ({ at: placeOf(file, values, location), fields, ...fault }));
    });
}
function validated(file, values, faults, schema) {
    return faults.map(({ keys, message }) => ({
        at: placeOf(file, values, keys),
        message,
        help: 'make it fit the schema',
        related: typeof schema === 'string' ? [{ location: { path: schema }, message: 'the schema' }] : [],
    }));
}
function placeOf(file, values, keys) {
    const span = values.spanOf(keys);
    return span ? file.at(span.start, span.end) : { path: file.path };
}


/***/ }),

/***/ 65882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ keysInWords),
/* harmony export */   e: () => (/* binding */ valueInWords)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16925);

/** `"jobs.test.steps[0].uses"`, to begin a sentence. */
function keysInWords(keys) {
    const path = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    return path === '' ? 'The data' : (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path.replace(/^\./, ''));
}
function valueInWords(value) {
    if (value === null)
        return 'empty';
    return typeof value === 'string' ? (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value) : (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(JSON.stringify(value), 120);
}


/***/ })

};
