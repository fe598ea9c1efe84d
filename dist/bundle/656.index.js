export const id = 656;
export const ids = [656];
export const modules = {

/***/ 10620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readValues),
/* harmony export */   b: () => (/* binding */ formatOf)
/* harmony export */ });
/* harmony import */ var _humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93162);
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52122);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93000);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42261);
// Data as its programs see it, with the place of each value. The other readers keep values as they are typed.







/** Their programs allow comments in them. */
const WITH_COMMENTS = /\.jsonc$|(?:^|\/)(?:[jt]sconfig[^/]*|\.?devcontainer|\.eslintrc|\.vscode\/[^/]*)\.json$/i;
class Broken extends Error {
    language;
    offset;
    constructor(language, detail, offset) {
        super(detail);
        this.language = language;
        this.offset = offset;
    }
}
function formatOf(path) {
    const { syntax } = (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .fileType */ .$A)(path);
    if (syntax === 'json')
        return WITH_COMMENTS.test(path) ? 'jsonc' : 'json';
    return syntax === 'yaml' || syntax === 'toml' ? syntax : (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isMarkdown */ .sl)(path) ? 'front-matter' : undefined;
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
        if (format === 'front-matter')
            return frontMatter(source);
        if (format === 'yaml')
            return yaml(source);
        return [format === 'toml' ? toml(source) : json(source, format === 'jsonc' || WITH_COMMENTS.test(path))];
    }
    catch (error) {
        if (error instanceof RangeError)
            return { fault: 'is nested too deeply', remedy: 'make it simpler' };
        if (!(error instanceof Broken))
            throw error;
        const detail = error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
        return {
            fault: `${format === 'front-matter' ? 'has front matter that ' : ''}is not valid ${error.language} (${detail})`,
            remedy: 'look here for a missing or stray quotation mark, bracket or comma',
            offset: Math.max(0, Math.min(error.offset, source.trimEnd().length - 1)),
        };
    }
}
function frontMatter(source) {
    const matter = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .findFrontMatter */ .u)(source);
    if (!matter)
        return [{ value: {}, spanOf: () => undefined }];
    const { syntax, inside, bodyStart } = matter;
    if (bodyStart === undefined)
        throw new Broken(syntax.toUpperCase(), 'it never ends', inside.start - 1);
    const alone = '\n'.repeat(inside.start) + source.slice(inside.start, inside.end);
    return syntax === 'yaml' ? yaml(alone) : [toml(alone)];
}
function json(source, comments) {
    const tree = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(() => {
        try {
            return (0,_humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_6__/* .parse */ .qg)(source, comments ? { mode: 'jsonc', allowTrailingCommas: true } : {}).body;
        }
        catch (error) {
            if (error instanceof RangeError)
                throw error;
            throw new Broken('JSON', (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/\.? \(\d+:\d+\)$/, ''), error.offset ?? 0);
        }
    });
    const childOf = (node, key) => {
        if (node.type === 'Array')
            return node.elements[Number(key)]?.value;
        return node.type === 'Object'
            ? node.members.findLast(({ name }) => name.type === 'String' && name.value === key)?.value
            : undefined;
    };
    let value;
    try {
        // Many times as fast, and most files never need a place.
        value = JSON.parse(source);
    }
    catch {
        value = (0,_humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_6__/* .evaluate */ ._3)(tree());
    }
    return {
        value,
        spanOf(keys) {
            const node = deepest(tree(), keys, childOf);
            return node && { start: node.loc.start.offset, end: node.loc.end.offset };
        },
    };
}
function yaml(source) {
    const documents = [...(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseAllDocuments */ .hR)(source, { prettyErrors: false, merge: true, logLevel: 'silent' })];
    const childOf = (node, key) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(node))
            return node.items[Number(key)];
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(node)
            ? node.items.find((each) => (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(each.key) && String(each.key.value) === key)
            : undefined;
        return pair && (pair.value ?? pair.key);
    };
    const all = documents.map((document) => {
        const [fault] = document.errors;
        if (fault)
            throw new Broken('YAML', fault.message, fault.pos[0]);
        let value;
        try {
            // An alias may hold itself, and a tag may make what JSON does not have.
            value = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 10_000 }) ?? null));
        }
        catch (error) {
            throw new Broken('YAML', (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/\n.*/s, ''), document.range[0]);
        }
        return {
            value,
            spanOf(keys) {
                const node = deepest(document.contents, keys, childOf);
                const [start, end] = ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(node) ? node.range : undefined) ?? [];
                return start === undefined
                    ? undefined
                    : { start, end: start + source.slice(start, end).trimEnd().length };
            },
        };
    });
    const filled = all.filter(({ value }) => value !== null);
    return filled.length > 0 ? filled : [{ value: null, spanOf: () => undefined }];
}
function toml(source) {
    let program;
    try {
        program = (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(source);
    }
    catch (error) {
        throw error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB ? new Broken('TOML', error.message, error.index) : error;
    }
    const spans = new Map();
    const mark = (keys, [start, end]) => {
        // A table that is only implied by a longer key lies where that does.
        for (let length = keys.length; length > 0; length--) {
            const name = JSON.stringify(keys.slice(0, length));
            if (length === keys.length || !spans.has(name))
                spans.set(name, { start, end });
        }
    };
    const visit = (node, keys) => {
        if (node.type === 'TOMLKeyValue') {
            visit(node.value, [...keys, ...(0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(node.key)]);
            return;
        }
        const own = node.type === 'TOMLTable' ? node.resolvedKey : keys;
        mark(own, node.type === 'TOMLTable' ? node.key.range : node.range);
        if (node.type === 'TOMLArray') {
            node.elements.forEach((element, index) => {
                visit(element, [...own, index]);
            });
        }
        else if (node.type !== 'TOMLValue')
            for (const pair of node.body)
                visit(pair, own);
        // JSON has no dates.
        else if ('datetime' in node)
            Object.assign(node, { value: node.datetime });
    };
    for (const node of program.body[0].body)
        visit(node, []);
    return {
        value: JSON.parse(JSON.stringify((0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(program))),
        spanOf: (keys) => spans.get(JSON.stringify(keys)),
    };
}
/** Goes down as far as the keys lead. The root itself does not count. */
function deepest(root, keys, childOf) {
    let node;
    for (const key of keys) {
        const child = childOf(node ?? root, key);
        if (child === undefined)
            break;
        node = child;
    }
    return node;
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
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52122);
/* harmony import */ var _readers_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10620);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16925);
/* harmony import */ var _kind_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62423);
/* harmony import */ var _kind_time_limit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93351);
/* harmony import */ var _searching_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57830);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65882);
// The work of the kind "data". It loads with its parsers, and only where a rule of that kind is on.









const parsed = (0,_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .weaklyMemoised */ .$j)((file) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoised */ .QC)((format) => (0,_readers_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N)(file.text(), format ?? (0,_readers_values_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .b)(file.path), file.path)));
/** Throws an OptionError if a query or a schema in the config is not valid. */
async function judgeOf(demands) {
    const { format, query, equals, sameAs, schema } = demands;
    const select = query === undefined ? undefined : queryOf(query, ['query']);
    const selectModel = sameAs?.query === undefined ? select : queryOf(sameAs.query, ['sameAs', 'query']);
    const schemas = schema === undefined ? undefined : await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(808)]).then(__webpack_require__.bind(__webpack_require__, 16808));
    const inline = typeof schema === 'object' ? await schemas?.validatorOf(schema) : undefined;
    if (typeof inline === 'string') {
        throw new _kind_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .OptionError */ .eR(`This is not a valid JSON Schema: ${inline}.`, ['schema']);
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
        const found = [];
        await files.inspect(paths, (batch) => {
            const read = batch.map((file) => ({ path: file.path, file, data: parsed(file)(format) }));
            found.push((0,_kind_time_limit_js__WEBPACK_IMPORTED_MODULE_5__/* .timed */ .ay)(read, ({ file, data }) => Array.isArray(data)
                ? data.flatMap((values) => [
                    ...(select ? compared(file, values, select, models, demands) : []),
                    ...(validator ? validated(file, values, validator, schema) : []),
                ])
                : [
                    {
                        at: data.offset === undefined ? { path: file.path } : file.at(data.offset, data.offset),
                        message: `${file.path} ${data.fault}.`,
                        help: data.remedy,
                    },
                ]));
        });
        return found.flat();
    };
}
function queryOf(source, path) {
    try {
        const query = json_p3__WEBPACK_IMPORTED_MODULE_1__/* .jsonpath */ .YF.compile(source);
        return (value) => query.query(value).nodes;
    }
    catch (error) {
        if (!(error instanceof json_p3__WEBPACK_IMPORTED_MODULE_1__/* .JSONPathError */ .s_))
            throw error;
        const advice = source.startsWith('$') ? '' : ` It begins with "$", as in "$.${source}".`;
        throw new _kind_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .OptionError */ .eR(`This is not valid JSONPath: ${error.message.replace(/ \('.*$/s, '')}.${advice}`, path);
    }
}
async function modelIn(path, select, files) {
    const file = await files.open(path);
    if (typeof file === 'string')
        return file;
    const data = parsed(file)(undefined);
    if (!Array.isArray(data))
        return `it ${data.fault}`;
    const [found, rival] = data.flatMap((values) => select(values.value).map((node) => ({ values, node })));
    if (!found || rival)
        return found ? 'there is more than one' : 'it is not there';
    return {
        value: found.node.value,
        source: { location: placeOf(file, found.values, found.node.location), message: 'the value to match' },
    };
}
function compared(file, values, select, models, demands) {
    const { query = '', matches, absent, optional } = demands;
    const nodes = select(values.value);
    if (nodes.length === 0 && !absent && !optional) {
        const example = models.length > 0 ? `, as ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(models.map(({ value }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .valueInWords */ .e)(value)))}` : '';
        return [
            {
                at: { path: file.path },
                message: `${file.path} has no value at ${query.replace(/^\$\.(?!\.)/, '')}.`,
                help: `add it${example}`,
                fields: { value: '' },
            },
        ];
    }
    return nodes.flatMap(({ value, location }) => {
        const subject = (0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .keysInWords */ .Z)(location);
        const is = `${subject} is ${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .valueInWords */ .e)(value)}`;
        const faults = [
            ...(absent ? [{ message: `${subject} is not allowed here.`, help: 'take it out' }] : []),
            ...models
                .filter((model) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(model.value, value))
                .map((model) => ({
                message: `${is}, and must be ${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .valueInWords */ .e)(model.value)}${model.source ? `, as in ${model.source.location.path}` : ''}.`,
                help: `change it to ${(0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .valueInWords */ .e)(model.value)}`,
                related: model.source && [model.source],
            })),
            ...(!matches || (typeof value === 'string' && matches.test(value))
                ? []
                : [
                    {
                        message: `${is}, and must ${typeof value === 'string' ? '' : 'be text and '}${(0,_searching_js__WEBPACK_IMPORTED_MODULE_6__/* .sought */ .J)(matches)}.`,
                        help: typeof value === 'number' ? 'put it in quotation marks' : 'change it',
                    },
                ]),
        ];
        const fields = { value: typeof value === 'string' ? value : (0,_words_js__WEBPACK_IMPORTED_MODULE_7__/* .valueInWords */ .e)(value) };
        return faults.map((fault) => ({ at: placeOf(file, values, location), fields, ...fault }));
    });
}
function validated(file, values, validator, schema) {
    return validator(values.value).map(({ keys, message }) => ({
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
