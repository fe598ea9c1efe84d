export const id = 401;
export const ids = [401];
export const modules = {

/***/ 7401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/readers/passage.ts
var passage = __webpack_require__(1892);
// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(2018);
// EXTERNAL MODULE: ./src/naming/pattern.ts
var pattern = __webpack_require__(5110);
// EXTERNAL MODULE: ./src/rules/index.ts + 13 modules
var rules = __webpack_require__(3368);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/config/patterns.ts
var patterns = __webpack_require__(1563);
;// CONCATENATED MODULE: ./src/config/schema.ts






const FINGERPRINT = 'Expected the eight letters and digits that the finding prints after "text:".';
const REASON = 'An exception needs a reason, in words. The summary and the release notes show it.';
/** The shape of a config file. Every message is a whole sentence for the user. */
function settingsSchema(ruleIds) {
    const excusable = rules/* RULES */.y.filter((each) => each.exceptions).map(({ id }) => id);
    const pathList = listOf(schema_pattern((source) => (0,pattern/* compilePathList */.x6)([source])));
    const level = choice('level', [...finding/* LEVELS */.A_, 'off']);
    const options = settings('setting of a rule', { level: dist/* optional */.lqM(level), paths: dist/* optional */.lqM(pathList) });
    const shorthand = dist/* pipe */.FsL(level, dist/* transform */.pdi((chosen) => ({ level: chosen })));
    const rule = dist/* optional */.lqM(dist/* lazy */.RZV((input) => (isMapping(input) ? options : shorthand)));
    const document = settings('setting of a document', {
        files: dist/* pipe */.FsL(listOf(schema_pattern(patterns/* documentPattern */.S)), dist/* minLength */.BpQ(1, '"files" names no pattern.')),
        notation: dist/* optional */.lqM(choice('notation', ['code', 'dotted'])),
        tag: dist/* optional */.lqM(schema_pattern(tagPattern)),
        published: dist/* optional */.lqM(choice('value of "published"', ['merged', 'tagged']), 'merged'),
    });
    const exception = settings('setting of an exception', {
        rule: choice('rule that takes exceptions', excusable),
        path: dist/* pipe */.FsL(schema_text(), dist/* transform */.pdi((path) => path.replace(/^\.?\//, ''))),
        // YAML reads a fingerprint that is all digits as a number.
        text: dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* number */.aig()], FINGERPRINT), dist/* transform */.pdi((typed) => typeof typed === 'number' ? String(typed).padStart(8, '0') : typed.toLowerCase()), dist/* regex */.yGV(/^[\da-f]{8}$/, FINGERPRINT)),
        reason: dist/* pipe */.FsL(dist/* string */.YjP(REASON), dist/* trim */.Bqr(), dist/* nonEmpty */.hq(REASON)),
    });
    return settings('setting', {
        $schema: dist/* optional */.lqM(schema_text()),
        extends: dist/* optional */.lqM(listOf(schema_text()), ['recommended']),
        ignore: dist/* nullish */.cl6(pathList, []),
        documents: dist/* nullish */.cl6(dist/* array */.YOg(document, 'Expected a list here, with "- files: …" for each document.'), []),
        rules: dist/* nullish */.cl6(settings('rule', Object.fromEntries(ruleIds.map((id) => [id, rule]))), {}),
        exceptions: dist/* nullish */.cl6(dist/* array */.YOg(exception, 'Expected a list here, with "- rule: …" for each exception.'), []),
    });
}
function isMapping(input) {
    return typeof input === 'object' && input !== null && !Array.isArray(input);
}
function shown(input) {
    if (Array.isArray(input))
        return 'a list';
    return isMapping(input)
        ? 'a set of keys'
        : input === null
            ? 'an empty value'
            : (0,phrases/* quote */.hD)(typeof input === 'string' ? input : JSON.stringify(input));
}
function schema_text() {
    return dist/* string */.YjP(({ input }) => {
        const advice = isMapping(input) ? ' Put a pattern that starts with "{" in quotation marks.' : '';
        return `Expected text here, not ${shown(input)}.${advice}`;
    });
}
/** A list, or a single item without the brackets. */
function listOf(item) {
    const single = dist/* pipe */.FsL(item, dist/* transform */.pdi((value) => [value]));
    return dist/* lazy */.RZV((input) => (Array.isArray(input) ? dist/* array */.YOg(item) : single));
}
function choice(what, options) {
    return dist/* picklist */.KIO(options, ({ input }) => {
        const typed = input === false ? 'off' : typeof input === 'string' ? input : '';
        return `This is not a ${what}: ${shown(input)}. ${(0,phrases/* suggest */.ZA)(typed, options)}`;
    });
}
function settings(what, entries) {
    const keys = Object.keys(entries).filter((key) => key !== '$schema');
    const mapping = dist/* pipe */.FsL(dist/* looseObject */._H3(entries, ({ expected }) => `The key ${expected} is missing.`), dist/* rawCheck */.H0v(({ dataset, addIssue }) => {
        const input = dataset.value;
        for (const key of Object.keys(input).filter((each) => !Object.hasOwn(entries, each))) {
            addIssue({
                message: `There is no ${what} called ${(0,phrases/* quote */.hD)(key)}. ${(0,phrases/* suggest */.ZA)(key, keys)}`,
                path: [{ type: 'object', origin: 'key', input, key, value: input[key] }],
            });
        }
    }));
    const other = dist/* never */.ZmZ(({ input }) => `Expected keys such as "${keys[0] ?? ''}:" here, not ${shown(input)}.`);
    return dist/* lazy */.RZV((input) => (isMapping(input) ? mapping : other));
}
function schema_pattern(compile) {
    return dist/* pipe */.FsL(schema_text(), dist/* rawCheck */.H0v(({ dataset, addIssue }) => {
        if (!dataset.typed)
            return;
        try {
            compile(dataset.value);
        }
        catch (error) {
            if (!(error instanceof pattern/* PatternError */.JM))
                throw error;
            addIssue({ message: `The pattern ${(0,phrases/* quote */.hD)(dataset.value)} is not valid: ${error.message}.` });
        }
    }));
}
function tagPattern(source) {
    if (!(0,patterns/* documentPattern */.S)(source).fields.includes('edition'))
        throw new pattern/* PatternError */.JM('it has no {edition}');
}

;// CONCATENATED MODULE: ./src/config/parse.ts





/** Parses one config file. YAML's parser reads JSON too. Throws a SetupError with a line for each fault. */
function parseConfig(name, source, ruleIds) {
    const json = /\.json$/i.test(name);
    const parsable = json ? source.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)) : source;
    const document = (0,yaml_dist/* parseDocument */.Tp)(parsable, { prettyErrors: false, merge: true, logLevel: 'error' });
    const locate = (0,passage/* locator */.fl)(source);
    const at = (offset) => {
        const { line, column } = locate({ start: offset, end: offset });
        return `${name}:${line}:${column}`;
    };
    // An unquoted "!pattern" is a tag in YAML, which only warns and leaves an empty value.
    const [fault] = [
        ...document.errors,
        ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ];
    if (fault) {
        const language = json ? 'JSON' : 'YAML';
        throw new errors/* SetupError */.w3(`${at(fault.pos[0])}: This is not valid ${language}: ${fault.message}.${fault.code === 'DUPLICATE_KEY' ? ' Keep the key once, with all its entries under it.' : quotingAdvice(source)}`);
    }
    let data;
    try {
        data = document.toJS();
    }
    catch (error) {
        const offset = Math.max(0, source.search(/(?<=[\s[,])\*/));
        throw new errors/* SetupError */.w3(`${at(offset)}: This is not valid YAML: ${(0,errors/* messageOf */.bD)(error)}.${quotingAdvice(source)}`);
    }
    const embedded = /(?:^|[/\\])package\.json$/.test(name);
    const start = embedded ? ['editionlint'] : [];
    const input = embedded ? data?.editionlint : (data ?? {});
    if (input === undefined)
        throw new errors/* SetupError */.w3(`${name} has no "editionlint" key.`);
    const where = (path, key = false) => at(offsetOf(document.contents, [...start, ...path], key));
    const result = dist/* safeParse */.xLC(settingsSchema(ruleIds), input);
    if (result.success)
        return { settings: result.output, where };
    // Of two faults at one place the later is kept: a missing key is most often there under a wrong name.
    const problems = new Map(result.issues.map(({ path = [], message }) => [
        where(path.map(({ key }) => key), path.at(-1)?.origin === 'key'),
        message,
    ]));
    throw new errors/* SetupError */.w3(...[...problems].map(([place, message]) => `${place}: ${message}`));
}
function quotingAdvice(source) {
    return /[-:[,] *[*!]|[-:] +\{\w+\}/.test(source)
        ? ' A pattern that starts with *, ! or { needs quotation marks.'
        : '';
}
/** The offset of the value (or key) at a path, or of the nearest thing above it that is there. */
function offsetOf(node, [step, ...rest], wantKey) {
    const own = (0,yaml_dist/* isNode */.Ll)(node) ? (node.range?.[0] ?? 0) : 0;
    if ((0,yaml_dist/* isSeq */.oP)(node) && typeof step === 'number')
        return offsetOf(node.items[step], rest, wantKey);
    const pair = (0,yaml_dist/* isMap */.jh)(node)
        ? node.items.find(({ key }) => (0,yaml_dist/* isScalar */.jn)(key) && String(key.value) === step)
        : undefined;
    if (!pair)
        return own;
    return offsetOf((wantKey && rest.length === 0) || !pair.value ? pair.key : pair.value, rest, wantKey);
}


/***/ })

};
