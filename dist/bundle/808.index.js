export const id = 808;
export const ids = [808];
export const modules = {

/***/ 16808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validatorIn: () => (/* binding */ validatorIn),
/* harmony export */   validatorOf: () => (/* binding */ validatorOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(42463);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_11___default = /*#__PURE__*/__webpack_require__.n(ajv__WEBPACK_IMPORTED_MODULE_11__);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(60878);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_12___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_12__);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(52210);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_13___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_13__);
/* harmony import */ var ajv_draft_04__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70905);
/* harmony import */ var ajv_draft_04__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(ajv_draft_04__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82815);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(ajv_formats__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(52122);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73750);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52018);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30351);
/* harmony import */ var _readers_bounds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81683);
/* harmony import */ var _readers_values_values_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50463);
/* harmony import */ var _text_address_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(59059);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(16925);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65882);
















const OPTIONS = {
    allErrors: true,
    verbose: true,
    strict: false,
    logger: false,
    code: { optimize: false },
};
const DIALECTS = [
    { mark: /draft-04/, engines: [(ajv_draft_04__WEBPACK_IMPORTED_MODULE_1___default()["default"])] },
    { mark: /draft-0[67]/, engines: [ajv__WEBPACK_IMPORTED_MODULE_11__.Ajv] },
    { mark: /2019-09/, engines: [ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_12__.Ajv2019] },
    // One that names no dialect may be of an older one.
    { mark: /2020-12|^$|\/schema#?$/, engines: [ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_13__.Ajv2020, ajv__WEBPACK_IMPORTED_MODULE_11__.Ajv] },
];
const HERE = 'repository:/';
const inline = (0,_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .memoised */ .QC)((text) => compile(JSON.parse(text), () => Promise.reject(new Error('a schema in the config cannot refer to another'))));
const inFiles = (0,_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .weaklyMemoised */ .$j)((files) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .memoised */ .QC)(async (path) => {
    const load = async (address) => {
        if (!address.startsWith(HERE))
            throw new Error(`it refers to ${address}, and nothing is downloaded`);
        const other = (0,_text_address_js__WEBPACK_IMPORTED_MODULE_15__/* .unescapeAddress */ .B)(address.slice(HERE.length));
        const schema = await schemaIn(other, files);
        if (typeof schema === 'string')
            throw new Error(`it refers to ${other}, and ${schema}`);
        return plain(schema, HERE + (0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .encodePath */ .O0)(other));
    };
    const schema = await schemaIn(path, files);
    if (typeof schema === 'string')
        return schema;
    // Its own address may be on the web, while the files that it refers to lie beside it.
    const own = typeof schema.$id === 'string' ? schema.$id.replace(/[^/]*$/, '') : undefined;
    const beside = (address) => load(own && address.startsWith(own)
        ? HERE + node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .encodePath */ .O0)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)), address.slice(own.length))
        : address);
    return compile(own ? schema : { ...schema, [idKey(schema)]: HERE + (0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .encodePath */ .O0)(path) }, beside);
}));
/** For a schema in the config. Gives a clause that says what is wrong with it, if anything is. */
function validatorOf(schema) {
    return inline(JSON.stringify(schema));
}
/** The same for one in a file, which may refer to others in the repository. */
function validatorIn(path, files) {
    return inFiles(files)(path);
}
async function schemaIn(path, files) {
    const file = await files.open(path);
    if (typeof file === 'string')
        return file;
    if (file.bytes.length > _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.configBytes)
        return _readers_bounds_js__WEBPACK_IMPORTED_MODULE_7__/* .PastLimit */ .IJ.large(_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.configBytes).message;
    const data = (0,_readers_values_values_js__WEBPACK_IMPORTED_MODULE_8__/* .readValues */ .N$)(file.text(), (0,_readers_values_values_js__WEBPACK_IMPORTED_MODULE_8__/* .formatOf */ .be)(path) ?? 'json', path);
    if (!Array.isArray(data))
        return `it ${data.fault}`;
    return (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi)(data[0]?.value) ? data[0].value : 'it is not a JSON Schema';
}
async function compile(schema, loadSchema) {
    const dialect = '$schema' in schema ? String(schema.$schema) : '';
    let complaint;
    for (const Engine of DIALECTS.find(({ mark }) => mark.test(dialect))?.engines ?? []) {
        try {
            const ajv = new Engine({ ...OPTIONS, loadSchema });
            ajv_formats__WEBPACK_IMPORTED_MODULE_2___default()["default"](ajv);
            const validate = await ajv.compileAsync({ ...schema, $schema: undefined, $async: false });
            return (value, count) => {
                if (validate(value))
                    return [];
                const errors = validate.errors ?? [];
                // It would keep them, and the data with them.
                validate.errors = null;
                count(errors.length);
                return telling(errors).map((error) => faultOf(error, value));
            };
        }
        catch (error) {
            complaint ??= (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/^schema is invalid: data|, data\/.*/gs, '');
        }
    }
    return complaint ?? `its dialect, ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(dialect)}, is not known`;
}
function idKey({ $schema }) {
    return String($schema).includes('draft-04') ? 'id' : '$id';
}
function plain(schema, address) {
    return { [idKey(schema)]: address, ...schema, $schema: undefined };
}
/** Where a value fits none of several schemas, that is one fault, and not one for each of them. */
function telling(errors) {
    const kept = [];
    for (const error of errors) {
        if (/^(?:anyOf|oneOf|contains|propertyNames)$/.test(error.keyword)) {
            const isWithin = (other) => other !== undefined &&
                `${other.instancePath}/`.startsWith(`${error.instancePath}/`) &&
                (other.schemaPath.startsWith(error.schemaPath) ||
                    !other.schemaPath.startsWith(error.schemaPath.replace(/[^/]*$/, '')) ||
                    /\/(?:\$defs|definitions)\//.test(other.schemaPath));
            while (isWithin(kept.at(-1)))
                kept.pop();
        }
        if (error.keyword !== 'if')
            kept.push(error);
    }
    return kept;
}
function faultOf({ instancePath, keyword, params, message = '', data }, root) {
    let inner = root;
    const keys = instancePath
        .split('/')
        .slice(1)
        .map((step) => {
        const key = Array.isArray(inner) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~');
        inner = inner[key];
        return key;
    });
    const { missingProperty, additionalProperty, unevaluatedProperty, allowedValues, allowedValue } = params;
    const extra = additionalProperty ?? unevaluatedProperty;
    if (typeof extra === 'string') {
        return { keys: [...keys, extra], message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .keysInWords */ .Z)([...keys, extra])} is not allowed here.` };
    }
    if (typeof missingProperty === 'string') {
        return { keys, message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .keysInWords */ .Z)([...keys, missingProperty])} is missing.` };
    }
    const choices = keyword === 'const' ? [allowedValue] : keyword === 'enum' ? allowedValues : undefined;
    const demand = choices
        ? `must be ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_9__/* .list */ .p_)(choices.map(_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e), 'or')}`
        : /Of$/.test(keyword)
            ? 'must fit one of the forms that the schema allows'
            : message.replace('NOT', 'not');
    const is = typeof data === 'object' && data !== null ? '' : ` is ${(0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .valueInWords */ .e)(data)}, and`;
    return { keys, message: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_10__/* .keysInWords */ .Z)(keys)}${is} ${demand}.` };
}


/***/ })

};
