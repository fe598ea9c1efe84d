export const id = 856;
export const ids = [856];
export const modules = {

/***/ 856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KINDS: () => (/* reexport */ KINDS),
  configure: () => (/* reexport */ configure),
  importConfig: () => (/* reexport */ importConfig),
  parseConfig: () => (/* reexport */ parseConfig),
  parseData: () => (/* reexport */ parseData)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/fields.ts
var fields = __webpack_require__(8118);
// EXTERNAL MODULE: ./src/naming/cases.ts
var cases = __webpack_require__(3713);
// EXTERNAL MODULE: ./src/naming/expression.ts
var naming_expression = __webpack_require__(488);
// EXTERNAL MODULE: ./src/naming/field-types.ts
var field_types = __webpack_require__(756);
;// CONCATENATED MODULE: ./src/config/own-types.ts




/** The built-in types of field, and over them those of the config. */
function fieldTypes(own, ignoreCase) {
    const entries = Object.entries(own).map(([name, entry]) => [name, fieldType(name, entry, ignoreCase)]);
    return new Map([...fields/* FIELD_TYPES */.b, ...entries]);
}
/** Whether a whole text is of a type that the config defines. */
function testOf(entry, ignoreCase) {
    if (Array.isArray(entry)) {
        const plain = (text) => (ignoreCase ? text.toLowerCase() : text).normalize();
        return (text) => entry.some((value) => plain(value) === plain(text));
    }
    const expression = (0,naming_expression/* compileExpression */.W)(entry.regex, ignoreCase);
    return (text) => expression.test(text);
}
function fieldType(name, entry, ignoreCase) {
    if (Array.isArray(entry))
        return { ...(0,field_types/* valuesType */.JP)(entry, ignoreCase), implied: true };
    return {
        ...(0,field_types/* functionType */.Fg)(name, testOf(entry, ignoreCase)),
        mend: entry.like && cases/* CASE_STYLES */.Ih[entry.like].convert,
    };
}

// EXTERNAL MODULE: ./src/naming/syntax.ts
var syntax = __webpack_require__(3509);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(6925);
;// CONCATENATED MODULE: ./src/config/values.ts
// The pieces from which the config's schema is made. Every message is a whole sentence for the user.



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
function values_text() {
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
function flag() {
    return dist/* boolean */.zMY(({ input }) => `Expected true or false here, not ${shown(input)}.`);
}
/** A list that must not be empty. */
function someOf(item) {
    return dist/* pipe */.FsL(listOf(item), dist/* minLength */.BpQ(1, 'This list is empty.'));
}
/** Text that `compile` turns into something, or refuses with a PatternError. */
function compiled(compile, what = 'pattern') {
    return dist/* pipe */.FsL(values_text(), dist/* rawTransform */.NTK(({ dataset, addIssue, NEVER }) => {
        try {
            return compile(dataset.value);
        }
        catch (error) {
            if (!(error instanceof syntax/* PatternError */.JM))
                throw error;
            addIssue({ message: `The ${what} ${(0,phrases/* quote */.hD)(dataset.value)} is not valid: ${error.message}.` });
            return NEVER;
        }
    }));
}
/** Text that `compile` accepts. */
function pattern(compile, what) {
    return compiled((source) => {
        compile(source);
        return source;
    }, what);
}
/** Keys of the user's own choosing, each with a value of one schema. */
function mappingOf(example, valueOf) {
    return dist/* lazy */.RZV((input) => isMapping(input)
        ? dist/* object */.Ikc(Object.fromEntries(Object.keys(input).map((key) => [key, valueOf(key)])))
        : dist/* never */.ZmZ(`Expected keys such as "${example}:" here, not ${shown(input)}.`));
}

// EXTERNAL MODULE: ./src/naming/parts.ts
var naming_parts = __webpack_require__(7562);
// EXTERNAL MODULE: ./src/naming/recognise.ts
var recognise = __webpack_require__(2909);
// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(2018);
// EXTERNAL MODULE: ./src/config/patterns.ts
var patterns = __webpack_require__(1563);
;// CONCATENATED MODULE: ./src/config/schema.ts







const FINGERPRINT = 'Expected the eight letters and digits that the finding prints after "text:".';
const REASON = 'An exception needs a reason, in words. The summary and the release notes show it.';
const LEVEL = choice('level', [...finding/* LEVELS */.A_, 'off']);
/**
 * The shape of a config file. The settings of a rule that is not among `ruleIds` may be spread over files
 * that extend each other, so they are judged only when all are read (configure.ts).
 */
function settingsSchema(ruleIds) {
    const paths = listOf(pattern((source) => (0,patterns/* pathList */.C)([source])));
    const options = settings('setting of a rule', { level: dist/* optional */.lqM(LEVEL), paths: dist/* optional */.lqM(paths) });
    const shorthand = dist/* pipe */.FsL(LEVEL, dist/* transform */.pdi((level) => ({ level })));
    const rule = (id) => dist/* lazy */.RZV((input) => {
        if (isMapping(input)) {
            return ruleIds.includes(id) ? options : dist/* looseObject */._H3({ level: dist/* optional */.lqM(LEVEL) });
        }
        return input === null && !ruleIds.includes(id)
            ? dist/* pipe */.FsL(dist/* null */.chJ(), dist/* transform */.pdi(() => ({})))
            : shorthand;
    });
    const document = settings('setting of a document', {
        files: dist/* pipe */.FsL(listOf(pattern(patterns/* documentPattern */.S)), dist/* minLength */.BpQ(1, '"files" names no pattern.')),
        notation: dist/* optional */.lqM(choice('notation', ['code', 'dotted'])),
        tag: dist/* optional */.lqM(pattern(tagPattern)),
        published: dist/* optional */.lqM(choice('value of "published"', ['merged', 'tagged']), 'merged'),
    });
    const exception = settings('setting of an exception', {
        rule: values_text(),
        path: dist/* pipe */.FsL(values_text(), dist/* transform */.pdi((path) => path.replace(/^\.?\/|\/$/g, ''))),
        // YAML reads a fingerprint that is all digits as a number.
        text: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* number */.aig()], FINGERPRINT), dist/* transform */.pdi((typed) => typeof typed === 'number' ? String(typed).padStart(8, '0') : typed.toLowerCase()), dist/* regex */.yGV(/^[\da-f]{8}$/, FINGERPRINT))),
        reason: dist/* pipe */.FsL(dist/* string */.YjP(REASON), dist/* trim */.Bqr(), dist/* nonEmpty */.hq(REASON)),
    });
    return settings('setting', {
        $schema: dist/* optional */.lqM(values_text()),
        extends: dist/* optional */.lqM(listOf(values_text()), ['recommended']),
        ignore: dist/* nullish */.cl6(paths, []),
        documents: dist/* nullish */.cl6(dist/* array */.YOg(document, 'Expected a list here, with "- files: …" for each document.'), []),
        types: dist/* nullish */.cl6(mappingOf('ticket', typeEntry), {}),
        rules: dist/* nullish */.cl6(mappingOf(ruleIds[0] ?? '', rule), {}),
        exceptions: dist/* nullish */.cl6(dist/* array */.YOg(dist/* pipe */.FsL(exception, dist/* transform */.pdi((each) => ({ ...each, text: each.text ?? '' }))), 'Expected a list here, with "- rule: …" for each exception.'), []),
    });
}
function typeEntry() {
    const regex = pattern(naming_expression/* compileExpression */.W, 'regular expression');
    const values = someOf(dist/* union */.KCZ([values_text(), dist/* pipe */.FsL(dist/* number */.aig(), dist/* transform */.pdi(String))], 'Expected text here.'));
    const full = settings('setting of a type', { regex, like: dist/* optional */.lqM(choice('case style', cases/* CASE_NAMES */.IW)) });
    const short = dist/* pipe */.FsL(regex, dist/* transform */.pdi((source) => ({ regex: source })));
    return dist/* lazy */.RZV((input) => (Array.isArray(input) ? values : isMapping(input) ? full : short));
}
function tagPattern(source) {
    if (!(0,patterns/* documentPattern */.S)(source).fields.includes('edition'))
        throw new syntax/* PatternError */.JM('it has no {edition}');
}

// EXTERNAL MODULE: ./src/naming/paths.ts
var paths = __webpack_require__(8984);
// EXTERNAL MODULE: ./src/naming/pattern.ts
var naming_pattern = __webpack_require__(5110);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
;// CONCATENATED MODULE: ./src/rules/time-limit.ts

const SECONDS = 2;
/** Starting the clock costs more than matching a name. */
const BATCH = 2000;
class TooSlow extends Error {
    entry;
    problem;
    constructor(entry) {
        super();
        this.entry = entry;
        this.problem = {
            at: { path: entry.path },
            message: `The rule was stopped at this name: its regular expression took more than ${SECONDS} seconds.`,
            help: 'in the config, simplify the expression or put a pattern in its place',
        };
    }
}
/** A regular expression can take for ever on a short name. If `risky`, work that does so ends with a TooSlow. */
function withinTime(risky) {
    if (!risky)
        return (entries, work) => entries.flatMap(work);
    return (entries, work) => {
        const found = [];
        const batch = () => {
            for (const entry of entries.slice(found.length, found.length + BATCH))
                found.push(work(entry));
        };
        for (let next = entries[0]; next; next = entries[found.length]) {
            try {
                new external_node_vm_.Script('batch()').runInNewContext({ batch }, { timeout: SECONDS * 1000 });
            }
            catch (error) {
                if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                    throw error;
                // A batch may only have been slow as a whole.
                if (entries[found.length] === next)
                    throw new TooSlow(next);
            }
        }
        return found.flatMap((each) => each);
    };
}

;// CONCATENATED MODULE: ./src/rules/kind.ts
// A kind is what the config makes rules from. Here is all that the kinds have in common.











/** Settings that are each valid do not go together. `path` leads to the one to blame. */
class OptionError extends Error {
    path;
    constructor(message, path = []) {
        super(message);
        this.path = path;
    }
}
function defineKind(definition) {
    const { id: kind, summary, description, remedy } = definition;
    return {
        ...{ id: kind, summary, description, remedy },
        make(id, entry, types) {
            const { options, reach, message } = readEntry(definition, entry, types);
            const checker = definition.prepare(options, reach);
            const chosen = new WeakMap();
            const subjects = (files) => {
                const found = chosen.get(files) ?? checker.subjects?.(files) ?? reach.select(files);
                chosen.set(files, found);
                return found;
            };
            const used = Object.entries(typesIn(entry, types)).map(([name, type]) => [`types.${name}`, type]);
            const asked = [...Object.entries(entry), ...used].filter(([key]) => key !== 'level' && key !== 'message');
            return {
                ...{ id, level: 'error', summary, description, remedy, exceptions: true },
                configured: {
                    kind,
                    settings: Object.fromEntries(asked),
                    subjects,
                    freezes: checker.freezes,
                    mayBeIdle: checker.mayBeIdle ?? false,
                },
                async *check({ files }) {
                    try {
                        for await (const problem of checker.check(subjects(files), files)) {
                            yield reworded(problem, message);
                        }
                    }
                    catch (error) {
                        if (!(error instanceof TooSlow))
                            throw error;
                        chosen.set(files, chosen.get(files) ?? [error.entry]);
                        yield error.problem;
                    }
                },
            };
        },
    };
}
function readEntry(definition, entry, own) {
    const ignoreCase = entry.ignoreCase === true;
    const language = { types: fieldTypes(own, ignoreCase), ignoreCase };
    const path = pattern((source) => (0,paths/* compilePathList */.x6)([source], { ignoreCase }));
    const common = {
        kind: dist/* optional */.lqM(values_text()),
        level: dist/* optional */.lqM(LEVEL),
        paths: dist/* optional */.lqM(someOf(path)),
        except: dist/* optional */.lqM(listOf(path), []),
        for: dist/* optional */.lqM(choice('value of "for"', ['files', 'folders', 'both'])),
        ignoreCase: dist/* optional */.lqM(flag()),
        message: dist/* optional */.lqM(dist/* pipe */.FsL(values_text(), dist/* trim */.Bqr(), dist/* nonEmpty */.hq('The message is empty.'))),
    };
    const tools = {
        patterns: someOf(compiled((source) => {
            if (source.startsWith('!'))
                throw new syntax/* PatternError */.JM('"!" takes paths out in "paths" alone');
            return { ...(0,naming_pattern/* compilePattern */.E)((0,paths/* fromRoot */.tc)(source), language), source };
        })),
        expressions: someOf(compiled((source) => (0,naming_expression/* compileExpression */.W)(source, ignoreCase), 'regular expression')),
        types: own,
        ignoreCase,
    };
    const schema = settings(`setting of ${definition.id}`, { ...common, ...definition.options(tools) });
    const parsed = dist/* parse */.qgA(schema, entry);
    const covers = parsed.paths && (0,paths/* compileNameList */.xo)(parsed.paths, { ignoreCase });
    const excepts = (0,paths/* compilePathList */.x6)(parsed.except, { ignoreCase });
    const reach = {
        for: parsed.for,
        covers,
        excepts,
        select: (files, otherwise = () => true) => files
            .entries(parsed.for ?? definition.for)
            .filter((each) => (covers ?? otherwise)(each.path) && !excepts(each.path)),
        timed: withinTime('regex' in entry || Object.keys(typesIn(entry, own)).length > 0),
    };
    return { options: parsed, reach, message: parsed.message };
}
/** The types of the config's own that an entry may be using. */
function typesIn(entry, types) {
    const written = JSON.stringify([entry.case, entry.pattern]);
    return Object.fromEntries(Object.entries(types).filter(([name]) => written.includes(JSON.stringify(name).slice(1, -1))));
}
/** The team's own words come first, and what is wrong with this very name is kept for the help. */
function reworded(problem, message) {
    if (message === undefined)
        return problem;
    const { path } = problem.at;
    return {
        ...problem,
        message: message.replace(/\{(?:path|name)\}/g, (field) => (field === '{path}' ? path : (0,naming_parts/* baseName */.Fl)(path))),
        help: `${problem.message} ${(0,phrases/* capitalise */.sK)(problem.help)}`,
    };
}

;// CONCATENATED MODULE: ./src/rules/name/conventions.ts
// What the rules about names share.



/** `The name "a.md"`, to begin a sentence. */
function theName({ path, isFolder }) {
    return `The ${isFolder ? 'folder name' : 'name'} ${(0,phrases/* quote */.hD)((0,naming_parts/* baseName */.Fl)(path))}`;
}
/** The help and the fix for a name that has a better one. */
function renaming({ path }, name) {
    return { help: `rename it to ${name}`, fix: { renames: [{ from: path, to: (0,naming_parts/* folderPrefix */.Z4)(path) + name }] } };
}
/** A pattern with a slash is for whole paths, and any other for names in any folder. */
function subjectOf(pattern, path) {
    return isForPaths(pattern) ? path : (0,naming_parts/* baseName */.Fl)(path);
}
function isForPaths({ source }) {
    return source.includes('/');
}
/** The fields of each convention that a path follows. */
function readings({ pattern = [], regex = [] }, path) {
    const composed = path.normalize();
    return [
        ...pattern.flatMap((each) => each.match(subjectOf(each, composed)) ?? []),
        ...regex.flatMap((each) => {
            const found = each.exec(hasSlash(each) ? composed : (0,naming_parts/* baseName */.Fl)(composed));
            return found ? [{ ...found.groups }] : [];
        }),
    ];
}
/** Such an expression is for whole paths, as a pattern is. The slash in `[^/]` is none. */
function hasSlash({ source }) {
    return source.replace(/\\[^/]|\[(?:\\.|[^\]\\])*\]/gs, '').includes('/');
}
/** Throws an OptionError for the setting at `path` unless some convention has the field. */
function requireField({ pattern = [], regex = [] }, field, path) {
    if (pattern.some(({ fields }) => fields.includes(field)) ||
        regex.some(({ source }) => source.includes(`(?<${field}>`))) {
        return;
    }
    throw new OptionError(`No pattern of this rule has a field {${field}}.`, path);
}

;// CONCATENATED MODULE: ./src/rules/name/name-case.ts









const PARTS = ['first', 'every', 'stem', 'whole'];
const nameCase = defineKind({
    id: 'name-case',
    summary: 'A name is not written in the agreed style, such as kebab-case.',
    description: 'Names that are all written one way are easy to guess, to sort and to link to. ' +
        'The rule judges the part of a name before its first dot, unless it is told otherwise, in any script.',
    remedy: 'Give it the name that the finding suggests. "editionlint --fix" does so, and updates the links to it.',
    for: 'files',
    options: (tools) => ({
        case: someOf(styleSchema(tools)),
        part: dist/* optional */.lqM(choice('part of a name', [...PARTS]), 'first'),
    }),
    prepare: ({ case: styles, part }, { timed }) => ({
        check: (subjects) => timed(subjects, (entry) => {
            const name = (0,naming_parts/* baseName */.Fl)(entry.path).normalize();
            if (fits(name, entry, styles, part))
                return [];
            const suggestion = styles
                .map((style) => converted(name, entry, style, styles, part))
                .find((each) => each !== undefined && fits(each, entry, styles, part));
            const wanted = (0,phrases/* list */.p_)(styles.map(({ label }) => label), 'or');
            return {
                at: { path: entry.path },
                message: `${theName(entry)} is not in ${wanted}.`,
                ...(suggestion ? renaming(entry, suggestion) : { help: `give it a name in ${wanted}` }),
            };
        }),
    }),
});
function styleSchema({ types, ignoreCase }) {
    return dist/* pipe */.FsL(values_text(), dist/* rawTransform */.NTK(({ dataset: { value: name }, addIssue, NEVER }) => {
        const own = Object.hasOwn(types, name) ? types[name] : undefined;
        if (own) {
            const like = Array.isArray(own) ? undefined : own.like;
            const label = like && (0,cases/* caseNamed */.YA)(name) ? name : `the style ${(0,phrases/* quote */.hD)(name)}`;
            return { label, fits: testOf(own, ignoreCase), convert: like && cases/* CASE_STYLES */.Ih[like].convert };
        }
        const known = (0,cases/* caseNamed */.YA)(name);
        if (known) {
            return {
                ...cases/* CASE_STYLES */.Ih[known],
                fits: (0,recognise/* recogniser */.S)(cases/* CASE_STYLES */.Ih[known].shape),
                dotted: known === 'dotted',
            };
        }
        addIssue({
            message: `This is not a case style: ${(0,phrases/* quote */.hD)(name)}. ${(0,phrases/* suggest */.ZA)(name, [...cases/* CASE_NAMES */.IW, ...Object.keys(types)])}`,
        });
        return NEVER;
    }));
}
/** A name as what comes before the judged parts, those parts, and what follows them. */
function cut(name, { isFolder }, part) {
    const stem = isFolder || part === 'whole' ? name : (0,naming_parts/* stemOf */.Vc)(name);
    if (part === 'stem' || part === 'whole')
        return ['', [stem], name.slice(stem.length)];
    const start = Math.max(0, name.search(/[^.]/));
    const all = (stem.length > start ? stem : name).slice(start).split('.');
    const parts = part === 'first' ? all.slice(0, 1) : all;
    return [name.slice(0, start), parts, name.slice(start + parts.join('.').length)];
}
function fits(name, entry, styles, part) {
    if (part === 'every') {
        return cut(name, entry, part)[1].every((each) => styles.some((style) => style.fits(each)));
    }
    return styles.some((style) => cut(name, entry, partFor(style, part))[1].every(style.fits));
}
function converted(name, entry, style, styles, part) {
    // The dot in "Smith v. Jones.pdf" begins no extension.
    const prose = part === 'first' && /\..*\s/s.test(name);
    const [before, parts, after] = cut(name, entry, prose ? 'every' : partFor(style, part));
    const sound = (text) => (part === 'every' ? styles : [style]).some((each) => each.fits(text));
    const mended = parts.map((each) => (sound(each) ? each : (style.convert?.(each) ?? '')));
    return mended.includes('') ? undefined : before + mended.join('.') + after;
}
function partFor({ dotted }, part) {
    return dotted && part === 'first' ? 'every' : part;
}

;// CONCATENATED MODULE: ./src/rules/name/name-forbidden.ts



const nameForbidden = defineKind({
    id: 'name-forbidden',
    summary: 'A file or folder has a name that is not allowed where it is.',
    description: 'Some things do not belong in a repository, or not in one part of it: secrets, build output, "final-v2" copies. ' +
        'The rule forbids all that its paths cover or, if it has patterns, the names that match them.',
    remedy: 'Delete it, move it, or give it another name.',
    for: 'files',
    options: ({ patterns, expressions }) => ({ pattern: dist/* optional */.lqM(patterns), regex: dist/* optional */.lqM(expressions) }),
    prepare(conventions, reach) {
        const byName = conventions.pattern ?? conventions.regex;
        if (!byName && !reach.covers)
            throw new OptionError('This rule needs "paths", a "pattern" or a "regex".');
        return {
            // Every name has been looked at, also where none is forbidden.
            subjects: (files) => files.entries(reach.for ?? 'files'),
            mayBeIdle: true,
            check: (_, files) => reach.timed(reach.select(files), (entry) => byName && readings(conventions, entry.path).length === 0
                ? []
                : {
                    at: { path: entry.path },
                    message: `${theName(entry)} is not allowed here.`,
                    help: 'delete it, move it, or give it another name',
                }),
        };
    },
});

// EXTERNAL MODULE: ./src/naming/mismatch.ts
var mismatch = __webpack_require__(6130);
// EXTERNAL MODULE: ./src/naming/shape.ts
var naming_shape = __webpack_require__(7241);
;// CONCATENATED MODULE: ./src/rules/name/name-pattern.ts










const SOURCE = /^(?:folder|front-matter\..+)$/;
const namePattern = defineKind({
    id: 'name-pattern',
    summary: 'A name does not follow the agreed pattern.',
    description: 'Where a name carries facts, such as a number, a date or a code, people and programs must be able to read them off. ' +
        'A field can also be held to a key in the front matter, or to the name of the folder.',
    remedy: 'Rename it so that it follows the pattern. The finding says which part of the name is wrong.',
    for: 'files',
    options: ({ patterns, expressions }) => ({
        pattern: dist/* optional */.lqM(patterns),
        regex: dist/* optional */.lqM(expressions),
        equals: dist/* optional */.lqM(mappingOf('title', () => dist/* pipe */.FsL(values_text(), dist/* regex */.yGV(SOURCE, 'Expected "folder" here, or a key such as "front-matter.slug".'))), {}),
    }),
    prepare({ equals, ...conventions }, reach) {
        const { pattern: patterns = [], regex } = conventions;
        if (patterns.length === 0 && !regex)
            throw new OptionError('This rule needs a "pattern" or a "regex".');
        for (const field of Object.keys(equals))
            requireField(conventions, field, ['equals', field]);
        const readsFiles = Object.values(equals).some((source) => source !== 'folder');
        if (readsFiles && reach.for === 'folders') {
            throw new OptionError('A folder has no front matter.', ['equals']);
        }
        const explainers = patterns.map((each) => ({ pattern: each, explain: (0,mismatch/* explainer */.t)(each) }));
        const places = patterns.map(placeOf);
        return {
            subjects: (files) => reach.select(files, (path) => regex !== undefined || places.some((place) => place(path))),
            async *check(subjects, files) {
                const read = reach.timed(subjects, (entry) => {
                    const found = readings(conventions, entry.path);
                    // A pattern for another folder has nothing to say about this name.
                    const near = found.length > 0 ? [] : explainers.filter((_, index) => places[index]?.(entry.path));
                    const explained = (found.length > 0 || near.length > 0 ? near : explainers).map(({ pattern, explain }) => explain(subjectOf(pattern, entry.path)));
                    return { entry, found, mismatch: (0,mismatch/* nearestOf */.q)(explained) };
                });
                const wanted = read.flatMap(({ entry, found }) => readsFiles && found.length > 0 && !entry.isFolder ? [entry.path] : []);
                const heads = await files.heads(wanted);
                for (const { entry, found, mismatch } of read) {
                    if (found.length === 0)
                        yield misfit(entry, mismatch, patterns);
                    const problems = found.map((fields) => disagreements(entry, fields, equals, heads.get(entry.path)));
                    if (problems.every(({ length }) => length > 0))
                        yield* problems[0] ?? [];
                }
            },
        };
    },
});
/** Whether a path lies in a folder that a pattern speaks of. */
function placeOf(pattern) {
    if (!isForPaths(pattern))
        return () => true;
    const matcher = (0,naming_pattern/* matcherOf */.K)({ ...pattern, pieces: withAnyName(pattern.pieces) }, () => field_types/* ANY_TEXT */.hm);
    return (path) => matcher(path) !== undefined;
}
function withAnyName(pieces) {
    const anyName = { kind: 'wildcard', source: '*', shape: (0,naming_shape/* many */._d)(naming_shape/* IN_NAME */._M) };
    const hasSlash = (piece) => piece.kind === 'choice'
        ? piece.options.flat().some(hasSlash)
        : piece.kind !== 'field' && /\/|\*\*/.test(piece.kind === 'text' ? piece.text : piece.source);
    const index = pieces.findLastIndex(hasSlash);
    const last = pieces[index];
    if (!last)
        return [anyName];
    const before = pieces.slice(0, index);
    if (last.kind === 'choice')
        return [...before, { kind: 'choice', options: last.options.map(withAnyName) }];
    return [...before, last.kind === 'text' ? { kind: 'text', text: (0,naming_parts/* folderPrefix */.Z4)(last.text) } : last, anyName];
}
function misfit(entry, mismatch, patterns) {
    const { path } = entry;
    if (!mismatch) {
        return {
            at: { path },
            message: `${theName(entry)} does not have the agreed form.`,
            help: 'name it as this rule in the config asks',
        };
    }
    const { pattern, reason, suggestion } = mismatch;
    const message = `${theName(entry)} does not follow ${patterns.length > 1 ? 'any agreed' : 'the agreed'} pattern: ${reason}.`;
    const moves = suggestion && pattern.includes('/') && (0,naming_parts/* folderPrefix */.Z4)(suggestion) !== (0,naming_parts/* folderPrefix */.Z4)(path).normalize();
    if (suggestion && !moves)
        return { at: { path }, message, ...renaming(entry, (0,naming_parts/* baseName */.Fl)(suggestion)) };
    const sources = (0,phrases/* list */.p_)(patterns.map(({ source }) => source), 'or');
    return { at: { path }, message, help: moves ? `move it to ${suggestion}` : `name it like ${sources}` };
}
function disagreements(entry, fields, equals, head) {
    const { path } = entry;
    return Object.entries(equals).flatMap(([field, source]) => {
        const own = fields[field];
        if (own === undefined)
            return [];
        const start = `The name has ${(0,phrases/* quote */.hD)(own)}${field === 'name' ? '' : ` as its ${field}`}`;
        if (source === 'folder') {
            const folder = (0,naming_parts/* baseName */.Fl)((0,naming_parts/* folderPrefix */.Z4)(path).slice(0, -1));
            const other = folder ? `the folder is called ${(0,phrases/* quote */.hD)(folder)}` : 'it lies in no folder';
            return isSame(own, folder)
                ? []
                : [
                    {
                        at: { path },
                        message: `${start}, but ${other}.`,
                        help: 'rename it, or move it to its own folder',
                    },
                ];
        }
        if (head === undefined)
            return [];
        if (typeof head === 'string') {
            return [
                {
                    at: { path },
                    message: `${path} could not be compared with its name: ${head}.`,
                    help: 'repair the file, or list it under "except" in the rule',
                },
            ];
        }
        const key = source.slice(source.indexOf('.') + 1);
        const value = head.values.get(key.toLowerCase());
        if (!value?.text) {
            return [
                {
                    at: { path },
                    message: `${start}, but the front matter has no "${key}".`,
                    help: `add the line "${key}: ${own}" to it`,
                },
            ];
        }
        const message = `${start}, but the front matter says "${key}: ${(0,phrases/* quote */.hD)(value.text).slice(1)}.`;
        return isSame(own, value.text)
            ? []
            : [{ at: value.at(), message, help: `write ${(0,phrases/* quote */.hD)(own)} here, or rename the file` }];
    });
}
/** 0007 is 7, and 20240924 is 2024-09-24 at any time of that day. */
function isSame(a, b) {
    const plain = (text) => text
        .normalize()
        .trim()
        .replace(/^(\d{4})[-_.](\d\d)[-_.](\d\d)(?:[T ]\d\d?:.*)?$/, '$1$2$3')
        .replace(/^0+(?=\d+$)/, '');
    return plain(a) === plain(b);
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
;// CONCATENATED MODULE: ./src/naming/windows.ts
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9\u00b9\u00b2\u00b3])(?= *(?:\.|$))/i;
// eslint-disable-next-line no-control-regex -- Windows refuses exactly these.
const REFUSED = /[<>:"\\|?*\x00-\x1f]/;
/** Why Windows refuses a name, as a clause, and a name that it would take if one is near. */
function windowsFault(name) {
    const reason = reasonFor(name);
    if (!reason)
        return undefined;
    const mended = name
        .split(REFUSED)
        .map((part) => part.trim())
        .filter(Boolean)
        .reduce((text, part) => text + (text === '' || part.startsWith('.') ? '' : '-') + part, '')
        .replace(/(?<![. ])[. ]+$/, '')
        .replace(DEVICE, '$&_');
    const keepsStem = mended !== '' && mended.startsWith('.') === name.startsWith('.');
    return { reason, suggestion: keepsStem && !reasonFor(mended) ? mended : undefined };
}
function reasonFor(name) {
    const [character] = REFUSED.exec(name) ?? [];
    if (character) {
        return `it has ${character < ' ' ? 'a control character' : character === '"' ? 'a quotation mark' : `the character "${character}"`}`;
    }
    if (/[. ]$/.test(name))
        return `it ends in a ${name.endsWith('.') ? 'full stop' : 'space'}`;
    const [device] = DEVICE.exec(name) ?? [];
    return device && `${device.toUpperCase()} is the name of a device there`;
}

;// CONCATENATED MODULE: ./src/rules/name/latecomers.ts
/** Of each group of things that clash, all but the oldest. */
async function latecomers(groups, files) {
    const clashing = [...groups].filter(({ length }) => length > 1);
    const byAge = await files.byAge(clashing.flat().map(({ path }) => path));
    return clashing.flatMap((group) => {
        const [first, ...later] = group.toSorted((a, b) => byAge(a.path, b.path));
        return first
            ? later.map((entry) => ({
                entry,
                first,
                related: (message) => [{ location: { path: first.path }, message }],
            }))
            : [];
    });
}

;// CONCATENATED MODULE: ./src/rules/name/name-portable.ts







const namePortable = defineKind({
    id: 'name-portable',
    summary: 'A name will not work on every system.',
    description: 'Windows and macOS cannot keep two names apart that differ only in capitals or in how an accent is stored, ' +
        'and Windows refuses some names outright. Whoever checks such a repository out loses a file or gets an error.',
    remedy: 'Rename it, or delete one of the two if they are the same.',
    for: 'both',
    options: () => ({}),
    prepare: () => ({
        async *check(subjects, files) {
            for (const entry of subjects) {
                const { reason, suggestion } = windowsFault((0,naming_parts/* baseName */.Fl)(entry.path)) ?? {};
                if (!reason)
                    continue;
                yield {
                    at: { path: entry.path },
                    message: `${theName(entry)} cannot be used on Windows: ${reason}.`,
                    ...(suggestion ? renaming(entry, suggestion) : { help: 'give it another name' }),
                };
            }
            const alike = (0,collections/* groupBy */.$z)(subjects, ({ path }) => `${(0,naming_parts/* folderPrefix */.Z4)(path)}/${(0,naming_parts/* folded */.TM)((0,naming_parts/* baseName */.Fl)(path).normalize('NFKC'))}`);
            for (const { entry, first, related } of await latecomers(alike.values(), files)) {
                yield {
                    at: { path: entry.path },
                    message: `${theName(entry)} ${likeness((0,naming_parts/* baseName */.Fl)(entry.path), (0,naming_parts/* baseName */.Fl)(first.path))}.`,
                    help: 'give it another name, or delete it if the two are the same',
                    related: related('the other one'),
                };
            }
        },
    }),
});
function likeness(name, other) {
    if (name.normalize() === other.normalize()) {
        return 'is here twice, with its accents stored in two ways, which macOS cannot keep apart';
    }
    return (0,naming_parts/* folded */.TM)(name) === (0,naming_parts/* folded */.TM)(other)
        ? `differs from ${(0,phrases/* quote */.hD)(other)} only in capitals, which Windows and macOS cannot keep apart`
        : `looks like ${(0,phrases/* quote */.hD)(other)}, but is written with other characters`;
}

;// CONCATENATED MODULE: ./src/rules/name/name-unique.ts








const nameUnique = defineKind({
    id: 'name-unique',
    summary: 'Two files or folders share a name that must be unique.',
    description: 'A name that occurs twice sends readers, searches and imports to the wrong file. ' +
        'The rule compares whole names, names without their extension, or one field of a pattern, across all its paths.',
    remedy: 'Give the newer one a name of its own.',
    for: 'files',
    options: ({ patterns, expressions, ignoreCase }) => ({
        by: dist/* optional */.lqM(values_text(), 'name'),
        pattern: dist/* optional */.lqM(patterns),
        regex: dist/* optional */.lqM(expressions),
        ignoreCase: dist/* optional */.lqM(dist/* literal */.euz(ignoreCase, 'Expected true or false here.')),
    }),
    prepare({ by, ignoreCase, ...conventions }, reach) {
        const byPattern = conventions.pattern ?? conventions.regex;
        if (by !== 'name' && by !== 'stem')
            requireField(conventions, by, ['by']);
        const keyOf = ({ path, isFolder }) => {
            const [fields] = byPattern ? readings(conventions, path) : [{}];
            const name = (0,naming_parts/* baseName */.Fl)(path).normalize();
            return fields && (fields[by] ?? { name, stem: isFolder ? name : (0,naming_parts/* stemOf */.Vc)(name) }[by]);
        };
        return {
            subjects: (files) => reach.timed(reach.select(files), (entry) => (keyOf(entry) === undefined ? [] : entry)),
            async *check(subjects, files) {
                const same = (0,collections/* groupBy */.$z)(subjects, (entry) => (ignoreCase ? (0,naming_parts/* folded */.TM)(keyOf(entry) ?? '') : keyOf(entry)));
                for (const { entry, first, related } of await latecomers(same.values(), files)) {
                    const what = by === 'stem' ? 'name' : by;
                    yield {
                        at: { path: entry.path },
                        message: `The ${what} ${(0,phrases/* quote */.hD)(keyOf(entry) ?? '')} is taken already by ${first.path}.`,
                        help: `give it a ${what} of its own`,
                        related: related(`has this ${what} too`),
                    };
                }
            },
        };
    },
});

// EXTERNAL MODULE: ./src/numbering/counting.ts
var numbering_counting = __webpack_require__(8270);
// EXTERNAL MODULE: ./src/numbering/members.ts
var members = __webpack_require__(3668);
// EXTERNAL MODULE: ./src/numbering/tiers.ts
var tiers = __webpack_require__(9762);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(3000);
;// CONCATENATED MODULE: ./src/rules/sequence/line.ts
// One sequence, with all that is known of its members.




function lineOf({ counting, items }, files, excepts, byAge) {
    const [here, away] = [
        items.filter((item) => !item.away && !isTemplate(item)),
        items.filter((item) => item.away),
    ];
    const gone = away.filter((item) => item.away === 'gone');
    const [goneNumbers, goneTitles] = [
        new Set(gone.map(({ value }) => String(value))),
        new Set(gone.map(members/* titleOf */.Gg)),
    ];
    const moved = (item) => /\p{L}/u.test(item.rest.replace(/\..*/s, '')) && goneTitles.has((0,members/* titleOf */.Gg)(item));
    const stayed = (item) => moved(item) && goneNumbers.has(String(item.value));
    // "nda (1).pdf" is a copy of "nda.pdf", and not the other way round.
    const ordered = here.toSorted((a, b) => byAge(a.path, b.path) ||
        Number(stayed(b)) - Number(stayed(a)) ||
        (0,collections/* compareText */.n6)((0,naming_parts/* stemOf */.Vc)(a.path), (0,naming_parts/* stemOf */.Vc)(b.path)));
    const settled = ordered.filter(({ path }) => !files.isNew(path));
    const usual = (0,numbering_counting/* commonWidth */.sv)((settled.some(({ text }) => /^0./.test(text) || text.length === 1) ? settled : ordered).map(({ text }) => text));
    const width = (item) => item.width ?? usual;
    return {
        counting,
        ranks: (0,members/* ranksOf */.Ll)({ counting, items: ordered }),
        away,
        width,
        write(value, item) {
            const plain = counting === 'number' && value.length === 1;
            return plain
                ? (0,numbering_counting/* padded */.jC)(String(value), width(item))
                : (0,numbering_counting/* isConsecutive */.po)(counting)
                    ? (0,numbering_counting/* writeLike */.$e)(value, counting, item.text)
                    : item.text;
        },
        isExcused: ({ path }) => files.isIgnored(path) || excepts(path),
        isNew: (member) => member.every(({ path }) => files.isNew(path)) &&
            !moved(member[0]) &&
            !goneNumbers.has(String(member[0].value)),
    };
}
/** The path of an item with another number. */
function renumbered({ path, lead, rest }, text) {
    return (0,naming_parts/* folderPrefix */.Z4)(path) + lead + text + rest;
}
function unitOf({ counting }) {
    return counting === 'letter' ? 'letter' : 'number';
}
/** `0000-template.md` and `9999-template.md` keep out of the way of the real numbers. */
function isTemplate(item) {
    return /^(?:0+|99+)$/.test(item.text) && /(?:^|-)template$/.test((0,members/* titleOf */.Gg)(item));
}

;// CONCATENATED MODULE: ./src/rules/sequence/renumber.ts




/** Gives members new numbers, in their names and in those titles that agree with them. */
function renumbering(moves, { line, titles }) {
    const items = moves.flatMap(([member, value]) => member.map((item) => ({ item, value })));
    const edits = items.flatMap(({ item, value }) => (titles.get(item) ?? [])
        .filter((title) => (0,tiers/* compareTiers */.NA)(title.value, item.value) === 0)
        .map(({ at, text }) => ({ location: at, was: text, text: (0,numbering_counting/* writeLike */.$e)(value, line.counting, text) })));
    const renames = items.map(({ item, value }) => ({
        from: item.path,
        to: renumbered(item, line.write(value, item)),
    }));
    const moved = (0,phrases/* list */.p_)(moves.map(([[item]]) => item.path));
    const caution = `Check any text that cites ${moved} by the old ${unitOf(line)}, and anything that relies on the old order.`;
    return { renames, ...(edits.length > 0 && { edits }), caution };
}

;// CONCATENATED MODULE: ./src/rules/sequence/gaps.ts







/** The most steps by which a number is taken to be mistyped. One further off is meant. */
const MAX_SLIP = 20;
function* gaps(inquiry) {
    const { line, step } = inquiry;
    // A number that another branch has taken is left free on purpose.
    const held = new Map(line.away.filter(({ away }) => away !== 'gone').map(({ value }) => [(0,tiers/* tiersKey */.Tl)(value), value]));
    const own = new Map(line.ranks.map((rank) => [(0,tiers/* tiersKey */.Tl)(rank.value), rank]));
    const values = [
        ...new Map([...held, ...[...own].map(([key, { value }]) => [key, value])]).values(),
    ].sort(tiers/* compareTiers */.NA);
    const lowest = line.ranks[0]?.value ?? [];
    for (const [index, value] of values.entries()) {
        const [before, rank] = [values[index - 1], own.get((0,tiers/* tiersKey */.Tl)(value))];
        const missing = before && rank && (0,tiers/* compareTiers */.NA)(value, lowest) > 0 ? (0,tiers/* between */.Tq)(before, value, step) : [];
        const [item] = rank?.members[0] ?? [];
        const free = missing[0]?.first;
        if (!before || !item || !free || line.isExcused(item))
            continue;
        const write = (tiers) => line.write(tiers, item);
        const names = missing.map(({ first, last }) => (0,tiers/* compareTiers */.NA)(first, last) === 0 ? write(first) : `${write(first)} to ${write(last)}`);
        const one = names.length === 1 && !names[0]?.includes(' ');
        const deleted = line.away.filter((each) => each.away === 'gone' && (0,tiers/* compareTiers */.NA)(before, each.value) < 0 && (0,tiers/* compareTiers */.NA)(each.value, value) < 0);
        // Only what is new, at the end, can move up without breaking what cites it.
        const tail = line.ranks.filter((each) => (0,tiers/* compareTiers */.NA)(each.value, value) >= 0);
        const movable = deleted.length === 0 &&
            values.length - index === tail.length &&
            (tail.at(-1)?.value[0] ?? 0) - (free[0] ?? 0) < (tail.length + MAX_SLIP) * step &&
            tail.every((each) => each.value.length === 1 &&
                each.members.length === 1 &&
                line.isNew(each.members[0]) &&
                mayMove(each.members[0][0]));
        yield {
            at: { path: item.path },
            message: `The ${unitOf(line)}${one ? '' : 's'} ${(0,phrases/* list */.p_)(names)} ${one ? 'is' : 'are'} missing: ${item.text} follows ${write(before)}.`,
            help: movable
                ? `rename it to ${(0,naming_parts/* baseName */.Fl)(renumbered(item, write(free)))}`
                : `restore what is missing, or list ${item.path} under "except" in the rule if the gap is to stay`,
            related: deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
            fix: movable
                ? renumbering(tail.map(({ members }, at) => [members[0], [(free[0] ?? 0) + at * step]]), inquiry)
                : undefined,
        };
    }
}
/** A year is no count, and a PDF or a scan shows a number that no rename changes. */
function mayMove(item) {
    const { kind, syntax, typed } = (0,formats/* fileType */.$A)(item.path);
    const printed = (0,members/* isPicture */.D1)(item) || (0,formats/* isOffice */.BC)(syntax) || (kind === 'prose' && !syntax && !typed);
    return !printed && !/^(?:19|20)\d\d$/.test(item.text);
}

// EXTERNAL MODULE: ./src/numbering/series.ts
var series = __webpack_require__(6066);
;// CONCATENATED MODULE: ./src/rules/sequence/gather.ts
// Which files and folders belong to a rule's sequences: here, before the change, and on other branches.












const COUNTINGS = {
    digits: 'number',
    tiered: 'number',
    letters: 'letter',
    roman: 'roman',
    date: 'date',
    timestamp: 'timestamp',
};
const DIGITS = (0,naming_shape/* some */.zN)((0,naming_shape/* oneOf */.yL)(/\d/));
/** `within` names what starts a series of its own: `folder`, and fields. */
function byPatterns(patterns, within, reach) {
    for (const field of within ?? []) {
        if (field !== 'folder')
            requireField({ pattern: [...patterns] }, field, ['within']);
    }
    const readers = patterns.map((pattern) => readerOf(pattern, within));
    return (entries) => {
        const covered = entries.filter((entry) => isOfSort(entry, reach) && (reach.covers?.(entry.path) ?? true));
        const read = reach.timed(covered, (entry) => readers.flatMap((reader) => reader(entry) ?? []).slice(0, 1));
        return [...(0,collections/* groupBy */.$z)(read, ({ key }) => key).values()].map((same) => ({
            counting: same[0]?.counting ?? 'number',
            items: [...new Map(same.map(({ item }) => [item.path, item])).values()],
        }));
    };
}
function byLooks(within, reach) {
    const [field] = within?.filter((each) => each !== 'folder') ?? [];
    if (field)
        throw new OptionError(`A field such as {${field}} needs a "pattern".`, ['within']);
    return (entries) => {
        const covered = entries.filter((entry) => isOfSort(entry, reach) && reach.covers?.(entry.path));
        // A folder is a member in the place of the files in it that have no number, such as "up.sql".
        const holders = new Set(reach.for
            ? []
            : covered
                .filter(({ path, isFolder }) => !isFolder && !/\d/.test((0,naming_parts/* baseName */.Fl)(path)))
                .map(({ path }) => (0,naming_parts/* folderPrefix */.Z4)(path).slice(0, -1)));
        const named = reach.for
            ? covered
            : [
                ...covered.filter(({ isFolder }) => !isFolder),
                ...entries.filter(({ path, isFolder }) => isFolder && (holders.has(path) || isCoveredAlone(path, reach))),
            ];
        const places = (0,collections/* groupBy */.$z)(named, ({ path }) => (within?.length === 0 ? '' : (0,naming_parts/* folderPrefix */.Z4)(path)));
        const found = [...places.values()].flatMap((some) => withoutStrays((0,series/* findSeries */.lD)(some)));
        const proper = found.filter(({ items }) => !items.every(members/* isPicture */.D1));
        return proper.length > 0 ? proper : found;
    };
}
/** As by `migrations/*`, which speaks of the folders there and not of what is in them. */
function isCoveredAlone(folder, { covers }) {
    return covers?.(folder) === true && !covers(`${folder}/${(0,naming_parts/* baseName */.Fl)(folder)}`);
}
function isOfSort({ isFolder }, reach) {
    return reach.for !== (isFolder ? 'files' : 'folders');
}
/** Beside a real sequence, "oauth2-notes.md" is no sequence of one. */
function withoutStrays(found) {
    const likely = found.filter(({ items }) => items.length > 1 || items.every(({ lead }) => lead === ''));
    const isWord = ({ items }) => items.every(({ lead, text }) => /\p{Ll}{2}$/u.test(lead) && text === items[0]?.text && !text.startsWith('0'));
    const kept = likely.filter((series) => !isWord(series));
    return kept.length > 0 ? kept : [...found];
}
function readerOf(pattern, within) {
    const fields = (0,syntax/* fieldsOf */.Pf)(pattern.pieces);
    const number = numberField(pattern, fields);
    const before = fields
        .slice(0, fields.indexOf(number))
        .filter(({ type }) => COUNTINGS[type.name] && type.name !== 'letters');
    const parting = within ?? ['folder', ...before.map(({ name }) => name)];
    // A member whose title is in the wrong case, or whose number lacks a zero, still holds its number.
    const [strict, loose] = [false, true].map((easy) => (0,naming_pattern/* matcherOf */.K)(pattern, ({ name, type }) => name === number.name
        ? numberShape(number.type, easy)
        : easy && type.name in cases/* CASE_STYLES */.Ih
            ? field_types/* ANY_TEXT */.hm
            : type.shape));
    return (entry) => {
        const subject = subjectOf(pattern, entry.path).normalize();
        const exact = strict?.(subject);
        // "{number:4d}*" would take 00123 for 0012.
        const cutShort = exact?.some(({ name, text, start }) => name === number.name && /\d/.test(subject.charAt(start + text.length)));
        const captures = exact && !cutShort ? exact : (loose?.(subject) ?? exact);
        const { text, start = 0 } = captures?.find(({ name }) => name === number.name) ?? {};
        if (!captures || text === undefined)
            return undefined;
        const stated = COUNTINGS[number.type.name] ?? 'number';
        const counting = stated === 'number' && (number.type.width ?? 8) >= 8 ? (0,numbering_counting/* countingOf */.dk)(text) : stated;
        const value = (0,numbering_counting/* valueOf */.RP)(text, counting);
        // The member is the name that holds the number, which may be that of a folder on the way.
        const [lead, after] = [(0,naming_parts/* baseName */.Fl)(subject.slice(0, start)), subject.slice(start + text.length).split('/')];
        const names = entry.path.split('/');
        const path = names.slice(0, names.length - after.length + 1).join('/');
        const key = parting.map((name) => name === 'folder' ? (0,naming_parts/* folderPrefix */.Z4)(path) : captures.find((each) => each.name === name)?.text);
        const width = counting === 'number' && number.type.name === 'digits' ? number.type.width : undefined;
        const isFolder = entry.isFolder || (isForPaths(pattern) && after.length > 1);
        return (value && {
            key: [counting, ...key].join('\0'),
            counting,
            item: { path, isFolder, lead, text, rest: after[0] ?? '', value, width },
        });
    };
}
function numberShape({ name, shape, near }, easy) {
    if (name === 'text')
        return (0,naming_shape/* row */.nM)(DIGITS, (0,naming_shape/* many */._d)((0,naming_shape/* row */.nM)((0,naming_shape/* oneOf */.yL)(/\./), DIGITS)));
    if (!easy)
        return shape;
    if (name === 'timestamp')
        return (0,naming_shape/* judged */.g$)((text) => (0,numbering_counting/* countingOf */.dk)(text) === 'timestamp', 22);
    return name === 'digits' ? DIGITS : name === 'date' ? near : shape;
}
function numberField({ source }, fields) {
    const countable = fields.filter(({ type }) => COUNTINGS[type.name]);
    const named = fields.find(({ name }) => name === 'number');
    const sole = new Set(countable.map(({ name }) => name)).size === 1 ? countable[0] : undefined;
    const field = named ?? sole;
    if (field && (COUNTINGS[field.type.name] ?? field.type.name === 'text'))
        return field;
    throw new OptionError(countable.length > 1 && !named
        ? `The pattern "${source}" has several fields that could count. Call the one that does {number}.`
        : `The pattern "${source}" has no field that counts. Give it one such as {number:4d}, or one of letters, roman, tiered, date or timestamp.`, ['pattern']);
}

;// CONCATENATED MODULE: ./src/rules/sequence/misplaced.ts









/** Members that need another number: theirs is taken, here or on another branch, or lies before the base's last. */
function* misplaced(inquiry) {
    const { line, allows } = inquiry;
    const members = line.ranks.flatMap((rank) => rank.members).filter(([item]) => !line.isExcused(item));
    const unique = line.counting !== 'date' && !allows('duplicates');
    const [taken, takenElsewhere, late] = [takenHere(line), takenAway(inquiry), belowHighest(inquiry)];
    const complaints = new Map(members.flatMap((member) => {
        const complaint = (unique ? (taken.get(member) ?? takenElsewhere(member)) : undefined) ??
            (allows('order') ? undefined : late(member));
        return complaint ? [[member, complaint]] : [];
    }));
    if (!(0,numbering_counting/* isConsecutive */.po)(line.counting)) {
        const help = `give it the ${line.counting === 'date' ? 'date of today' : 'present date and time'}`;
        for (const [[{ path }], complaint] of complaints)
            yield { at: { path }, ...complaint, help };
        return;
    }
    const convoy = convoyOf(members, complaints, inquiry);
    const nextFree = numberGiver(inquiry, convoy);
    // The last moves first, and so makes room.
    const together = convoy
        .map((member) => [member, nextFree(member[0])])
        .filter(([[item], value]) => (0,tiers/* compareTiers */.NA)(item.value, value) !== 0)
        .reverse();
    for (const [member, complaint] of complaints) {
        const [item] = member;
        const behind = together.findIndex(([each]) => each === member);
        const value = together[behind]?.[1] ?? nextFree(item);
        const text = line.write(value, item);
        const rename = `rename it to ${(0,naming_parts/* baseName */.Fl)(renumbered(item, text))}`;
        yield {
            at: { path: item.path },
            ...complaint,
            help: behind > 0
                ? `${rename}, and move the ${(0,phrases/* count */.U9)(behind, 'new member')} after it along to keep the order`
                : `take the next free ${unitOf(line)}, ${text}: ${rename}`,
            fix: renumbering(behind < 0 ? [[member, value]] : together, inquiry),
        };
    }
}
/**
 * The new members that must move as one: a migration may build on the one before it.
 * Documents do not, and each that moves leaves citations behind.
 */
function convoyOf(members, complaints, { line, allows }) {
    const fresh = members.filter((member) => line.isNew(member));
    const first = fresh.findIndex((member) => complaints.has(member));
    const run = first < 0 || allows('order') ? [] : fresh.slice(first);
    const runs = run.every(([{ path, value }]) => value.length === 1 && (0,formats/* fileType */.$A)(path).kind !== 'prose');
    return runs && run.length > 1 ? run : [];
}
function takenHere(line) {
    const complaints = new Map();
    for (const rivals of line.ranks.flatMap(members/* rivalsIn */.FX)) {
        const [first, ...later] = rivals.toSorted(([a], [b]) => Number(line.isExcused(b)) - Number(line.isExcused(a)));
        for (const member of first ? later : []) {
            const path = first?.[0].path ?? '';
            const related = [{ location: { path }, message: `has this ${unitOf(line)} too` }];
            complaints.set(member, {
                message: `The ${unitOf(line)} ${member[0].text} is taken already by ${path}.`,
                related,
            });
        }
    }
    return complaints;
}
function takenAway({ line, files }) {
    const others = (0,collections/* groupBy */.$z)(line.away.filter(({ away }) => away !== 'gone'), ({ value }) => (0,tiers/* tiersKey */.Tl)(value));
    return (member) => {
        const [item] = member;
        if (files.hasBase && !line.isNew(member))
            return undefined;
        for (const other of others.get((0,tiers/* tiersKey */.Tl)(item.value)) ?? []) {
            const { away } = other;
            const clash = (0,members/* ranksOf */.Ll)({ counting: line.counting, items: [item, other] }).some((rank) => (0,members/* rivalsIn */.FX)(rank).length > 0);
            if (typeof away !== 'object' || !clash || away.entries.some(({ path }) => path === item.path))
                continue;
            // The same title under the same number is this very member, as that branch spells it.
            if ((0,members/* titleOf */.Gg)(other) === (0,members/* titleOf */.Gg)(item) && other.text !== item.text)
                continue;
            return {
                message: `The ${unitOf(line)} ${item.text} is taken already by ${other.path} on ${away.branch}.`,
            };
        }
        return undefined;
    };
}
function belowHighest({ line, files }) {
    const merged = [
        ...line.ranks.flatMap(({ members }) => members.flat()).filter(({ path }) => !files.isNew(path)),
        ...line.away.filter(({ away }) => typeof away === 'object' && away.isBase),
    ];
    const highest = highestOf(merged);
    const numbers = new Set(merged.map(({ value }) => (0,tiers/* tiersKey */.Tl)(value)));
    return (member) => {
        const [item] = member;
        // Whether a number may be taken twice is another matter.
        const shared = line.counting !== 'date' && numbers.has((0,tiers/* tiersKey */.Tl)(item.value));
        if (!highest || shared || !line.isNew(member) || (0,tiers/* compareTiers */.NA)(item.value, highest.value) >= 0) {
            return undefined;
        }
        return {
            message: `${item.text} is out of order: it is new, but the sequence has already reached ${highest.text} (${(0,naming_parts/* baseName */.Fl)(highest.path)}).`,
        };
    };
}
/** Gives out numbers that no member has, on any branch, and each only once. Those `leaving` give theirs up. */
function numberGiver({ line, step, allows }, leaving) {
    const staying = line.ranks.filter(({ members }) => members.some((member) => !leaving.includes(member)));
    const taken = [...staying, ...line.away.filter(({ away }) => away !== 'gone')].map(({ value }) => ({
        value,
    }));
    return ({ value: own }) => {
        // Where order is free, 1.2 stays in chapter 1.
        const parent = allows('order') ? own.slice(0, -1) : [];
        const siblings = taken.filter(({ value }) => parent.every((tier, index) => value[index] === tier));
        const next = (0,tiers/* increment */.GV)(highestOf(siblings)?.value ?? own, own.length, step);
        const value = (0,tiers/* compareTiers */.NA)(next, own) > 0 ? next : own;
        taken.push({ value });
        return value;
    };
}
function highestOf(items) {
    return items.reduce((best, each) => (best && (0,tiers/* compareTiers */.NA)(best.value, each.value) >= 0 ? best : each), undefined);
}

;// CONCATENATED MODULE: ./src/rules/sequence/titles.ts
// The number that a member gives itself in its title.





const LABELS = /^(?:adr|rfc|rfd|decision|record|no|chapter|part|section|article|exhibit|schedule|appendix|annex|lesson|step)$/;
const OPENING = /^(?<before>\s*\[?(?:(?<label>\p{L}+)(?:\.? +#?|-|#|(?=\d)))?#?)(?<text>\d+(?:\.\d+)*|[A-Z]{1,8}|[a-z]|[ivxl]+)(?<after>$|[.:)\]](?!\S)|:|\s+[-\u2013\u2014|]\s|\s|[-\u2013\u2014])/u;
/** For each item, the numbers in its titles. A folder's titles are those of its README or index. */
async function titleNumbers(items, counting, files) {
    const fronts = items.some(({ isFolder }) => isFolder)
        ? (0,collections/* groupBy */.$z)(files
            .entries('files')
            .map(({ path }) => path)
            .filter((path) => /^(?:readme|_?index)\./i.test((0,naming_parts/* baseName */.Fl)(path))), naming_parts/* folderPrefix */.Z4)
        : undefined;
    const pathsOf = ({ path, isFolder }) => (isFolder ? (fronts?.get(`${path}/`) ?? []) : [path]).filter(formats/* isProseText */.hx);
    const heads = await files.heads(items.flatMap(pathsOf));
    return new Map(items.map((item) => [
        item,
        pathsOf(item).flatMap((path) => {
            const head = heads.get(path) ?? '';
            if (typeof head !== 'string') {
                return head.titles.flatMap((title) => numberIn(title, item, counting) ?? []);
            }
            files.note(`The title of ${path} was not compared with its number: ${head}.`);
            return [];
        }),
    ]));
}
/** "3. Use Postgres" and "ADR 3" have one. "3 ways to deploy" and "RFC 7807 errors" only begin like it. */
function numberIn(title, item, counting) {
    const { before = '', label, text = '', after } = OPENING.exec(title.text)?.groups ?? {};
    const value = after !== undefined && /^\d/.test(text) === (counting === 'number') && (0,numbering_counting/* valueOf */.RP)(text, counting);
    if (!value)
        return undefined;
    const words = (some) => (0,members/* slugOf */.tF)(some.normalize().toLowerCase());
    const [own, opening] = [`${(0,members/* titleOf */.Gg)(item)}-`, before.length + text.length];
    if (own.startsWith(`${words(title.text.slice(0, opening))}-`))
        return undefined;
    const [next = ''] = words(title.text.slice(opening)).split('-');
    const numbers = label
        ? words(item.lead).split('-').includes(label.toLowerCase()) || LABELS.test(label.toLowerCase())
        : /^0\d/.test(text) ||
            /[.:)\]]|\s\S\s/.test(after) ||
            (counting === 'number' && (after === '' || own.startsWith(`${next}-`)));
    // "2024: A review" and "2024 roadmap" begin with a year.
    const year = !label && /^(?:19|20)\d\d$/.test(text) && ((item.value[0] ?? 0) < 1000 || after === ' ');
    return numbers && !year ? { text, value, at: title.at(before.length, opening) } : undefined;
}

// EXTERNAL MODULE: ./src/numbering/dates.ts
var dates = __webpack_require__(5718);
;// CONCATENATED MODULE: ./src/rules/sequence/writing.ts
// The faults in how the members of one sequence write their numbers.






function* unevenPadding({ line }) {
    if (line.counting !== 'number')
        return;
    for (const item of line.ranks.flatMap(({ members }) => members.flat())) {
        const width = line.width(item);
        if (item.value.length > 1 || line.isExcused(item) || (0,numbering_counting/* padded */.jC)(item.text, width) === item.text)
            continue;
        const to = renumbered(item, (0,numbering_counting/* padded */.jC)(item.text, width));
        const usual = width > 1 ? `are written with ${width} digits` : 'are written without leading zeros';
        yield {
            at: { path: item.path },
            message: `The number ${item.text} has ${(0,phrases/* count */.U9)(item.text.length, 'digit')}, but the numbers of this sequence ${usual}.`,
            help: `rename it to ${(0,naming_parts/* baseName */.Fl)(to)}`,
            fix: { renames: [{ from: item.path, to }] },
        };
    }
}
function* wrongStart(line, start) {
    const [item] = line.ranks[0]?.members[0] ?? [];
    const wanted = (0,numbering_counting/* valueOf */.RP)(start, line.counting) ?? (0,numbering_counting/* valueOf */.RP)(start, 'number');
    if (!item || !wanted || line.isExcused(item))
        return;
    // What starts at 1 may start at 1.1.
    const within = item.value.every((tier, index) => index < wanted.length ? tier === wanted[index] : tier <= 1);
    if (within && item.value.length >= wanted.length)
        return;
    const text = item.value.length === wanted.length && line.counting !== 'date' ? line.write(wanted, item) : start;
    const deleted = line.away.filter(({ away, value }) => away === 'gone' && (0,tiers/* compareTiers */.NA)(value, item.value) < 0);
    yield {
        at: { path: item.path },
        message: `The sequence starts at ${item.text}, but it should start at ${text}.`,
        help: (0,tiers/* compareTiers */.NA)(item.value, wanted) > 0
            ? 'restore what is missing, or change "start" in the rule'
            : 'renumber it, or change "start" in the rule',
        related: deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
    };
}
function* impossibleDates(line) {
    if (line.counting !== 'date')
        return;
    for (const [item] of line.ranks.flatMap(({ members }) => members)) {
        if ((0,dates/* readDate */.h)(item.text) || line.isExcused(item))
            continue;
        yield {
            at: { path: item.path },
            message: `${item.text} is not a day of the calendar.`,
            help: 'correct the date in the name',
        };
    }
}
function* wrongTitles({ line, titles }) {
    for (const [item, numbers] of titles) {
        for (const { text, value, at } of numbers) {
            // A chapter's first section may stand in its place.
            if (item.value.every((tier, index) => tier === (value[index] ?? 0)))
                continue;
            yield {
                at,
                message: `The name has the number ${item.text}, but the title says ${text}.`,
                help: `write ${(0,phrases/* quote */.hD)((0,numbering_counting/* writeLike */.$e)(item.value, line.counting, text))} here, or rename the file`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/rules/sequence/sequence.ts












const FAULTS = ['duplicates', 'gaps', 'padding', 'order', 'titles'];
const STEP = 'Expected a whole number here, 1 or more.';
const sequence = defineKind({
    id: 'sequence',
    summary: 'A number in a sequence of files is taken twice, left out or out of place.',
    description: 'Decision records, migrations, chapters and exhibits are cited and ordered by their numbers. ' +
        'Two changes that take the same number each look right alone, so the rule also compares with the base branch as it is now, ' +
        'and with other branches that it is told of.',
    remedy: 'Give the newer member the next free number. "editionlint --fix" does so, and updates its title and the links to it.',
    for: 'both',
    options: ({ patterns }) => ({
        pattern: dist/* optional */.lqM(patterns),
        within: dist/* optional */.lqM(dist/* pipe */.FsL(listOf(values_text()), dist/* transform */.pdi((names) => names.filter((name) => name !== 'all')))),
        start: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* unknown */.L5J(), dist/* check */.z6Y((start) => (typeof start === 'string' || typeof start === 'number') &&
            /^(?:\d+(?:[-._]\d+)*|[a-z]{1,2}|[ivxlcdm]+)$/i.test(String(start)), ({ input }) => `Expected the first number here, such as 1 or "a", not ${shown(input)}.`), dist/* transform */.pdi(String))),
        step: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(STEP), dist/* safeInteger */.Y2b(STEP), dist/* minValue */.Wwf(1, STEP)), 1),
        allow: dist/* optional */.lqM(listOf(choice('fault that can be allowed', [...FAULTS])), []),
        frozen: dist/* optional */.lqM(flag(), false),
        against: dist/* optional */.lqM(listOf(dist/* pipe */.FsL(values_text(), dist/* nonEmpty */.hq('Expected the name of a branch here.'))), []),
    }),
    prepare({ pattern, within, start, step, allow, frozen, against }, reach) {
        if (!pattern && !reach.covers)
            throw new OptionError('This rule needs a "pattern" or "paths".');
        const gather = pattern ? byPatterns(pattern, within, reach) : byLooks(within, reach);
        const allows = (fault) => allow.includes(fault);
        const known = new WeakMap();
        const ownSeries = (files) => {
            const found = known.get(files) ?? seriesOf(gather, files, []);
            known.set(files, found);
            return found;
        };
        const itemsOf = (files) => ownSeries(files).flatMap(({ items }) => items);
        return {
            subjects: (files) => itemsOf(files).filter(({ path, away }) => !away && !files.isIgnored(path)),
            freezes: frozen ? (files) => mergedMembers(itemsOf(files), files, reach) : undefined,
            async *check(subjects, files) {
                // Other branches matter only to what may be new.
                const compares = !files.hasBase || subjects.some(({ path }) => files.isNew(path));
                const branches = compares ? await files.elsewhere(against) : [];
                for (const series of branches.length > 0 ? seriesOf(gather, files, branches) : ownSeries(files)) {
                    const line = lineOf(series, files, reach.excepts, await files.byAge(contenders(series)));
                    const items = line.ranks
                        .flatMap(({ members }) => members.flat())
                        .filter((item) => !line.isExcused(item));
                    const titled = (0,numbering_counting/* isConsecutive */.po)(line.counting) ? items : [];
                    const inquiry = {
                        line,
                        files,
                        step,
                        allows,
                        titles: await titleNumbers(titled, line.counting, files),
                    };
                    yield* misplaced(inquiry);
                    if ((0,numbering_counting/* isConsecutive */.po)(line.counting) && !allows('gaps'))
                        yield* gaps(inquiry);
                    if (!allows('padding'))
                        yield* unevenPadding(inquiry);
                    if (start !== undefined)
                        yield* wrongStart(line, start);
                    yield* impossibleDates(line);
                    if (!allows('titles'))
                        yield* wrongTitles(inquiry);
                }
                if (frozen)
                    yield* thawed(mergedMembers(itemsOf(files), files, reach), files);
            },
        };
    },
});
/** What is here, what the change has deleted and what other branches have are sorted together, to be sorted alike. */
function seriesOf(gather, files, branches) {
    const here = files.entries('both', true);
    const away = new Map(files.gone().map((entry) => [entry.path, { entry, place: 'gone' }]));
    const own = new Set(branches.length > 0 ? here.map(({ path }) => path) : []);
    for (const place of branches) {
        for (const entry of place.entries) {
            if (!own.has(entry.path) && !away.has(entry.path))
                away.set(entry.path, { entry, place });
        }
    }
    return gather([...here, ...[...away.values()].map(({ entry }) => entry)]).map(({ counting, items }) => ({
        counting,
        items: items.map((item) => ({ ...item, away: away.get(item.path)?.place })),
    }));
}
/** History is asked only about those whose age may matter. */
function contenders({ counting, items }) {
    const here = counting === 'date' ? [] : items.filter(({ away }) => !away);
    return (0,members/* ranksOf */.Ll)({ counting, items: here })
        .flatMap(members/* rivalsIn */.FX)
        .flat(2)
        .map(({ path }) => path);
}
/** Whether a path is a member that was there before the change, or lies within one. */
function mergedMembers(items, files, reach) {
    const members = new Set(items.map(({ path }) => path));
    return (path) => !files.isNew(path) &&
        !files.isIgnored(path) &&
        !reach.excepts(path) &&
        (members.has(path) ||
            ([...(0,naming_parts/* foldersOf */.pd)([path])].some((folder) => members.has(folder)) && (reach.covers?.(path) ?? true)));
}
async function* thawed(isFrozen, files) {
    const deleted = new Set(files.gone().map(({ path }) => path));
    for (const [path, text] of await files.alterations(files.touched().filter(isFrozen))) {
        yield {
            at: { path },
            message: `${path} is frozen since it was merged, but this change ${deleted.has(path) ? 'deletes or renames' : 'edits'} it.`,
            help: 'restore it, and put the change in a new member of the sequence',
            text,
        };
    }
}

;// CONCATENATED MODULE: ./src/rules/kinds.ts






const KINDS = [
    nameCase,
    namePattern,
    nameForbidden,
    nameUnique,
    namePortable,
    sequence,
];

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/readers/passage.ts
var passage = __webpack_require__(1892);
;// CONCATENATED MODULE: ./src/config/parse.ts





/** Parses one config file. Throws a SetupError with a line for each fault. */
function parseConfig(name, source, ruleIds) {
    const { data, where: whereInFile } = parseData(name, source);
    const embedded = /(?:^|[/\\])package\.json$/.test(name);
    const input = embedded ? data?.editionlint : (data ?? {});
    if (input === undefined)
        throw new errors/* SetupError */.w3(`${name} has no "editionlint" key.`);
    const where = (path, key) => whereInFile(embedded ? ['editionlint', ...path] : path, key);
    const result = dist/* safeParse */.xLC(settingsSchema(ruleIds), input);
    if (result.success)
        return { settings: result.output, where };
    throw new errors/* SetupError */.w3(...placed(result.issues, where));
}
/** Reads a file of YAML or JSON, since YAML's parser reads both. Throws a SetupError if it is neither. */
function parseData(name, source) {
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
    return { data, where: (path, key = false) => at(offsetOf(document.contents, path, key)) };
}
/** A line for each fault that a schema found. */
function placed(issues, where) {
    // Of two faults at one place the later is kept: a missing key is most often there under a wrong name.
    const problems = new Map(issues.map(({ path = [], message }) => [
        where(path.map(({ key }) => key), path.at(-1)?.origin === 'key'),
        message,
    ]));
    return [...problems].map(([place, message]) => `${place}: ${message}`);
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

;// CONCATENATED MODULE: ./src/config/configure.ts
// Makes rules of the entries in a config that name a kind.








const RULE_ID = /^[\p{L}\d][\p{L}\p{M}\d_./-]{0,99}$/u;
/** Merges parsed files, the later over the earlier. Throws a SetupError with a line for each fault. */
function configure(layers, given, files) {
    const settings = layers.map((layer) => layer.settings);
    const types = Object.fromEntries(settings.flatMap((layer) => Object.entries(layer.types)));
    const ids = [...new Set(settings.flatMap(({ rules }) => Object.keys(rules)))];
    const made = ids
        .filter((id) => !given.some((rule) => rule.id === id))
        .map((id) => makeRule(id, layers, types, given));
    const known = [...given, ...made.filter((each) => !Array.isArray(each))];
    const problems = made.filter((each) => Array.isArray(each)).flat();
    if (problems.length === 0)
        problems.push(...layers.flatMap((layer) => exceptionProblems(layer, known)));
    if (problems.length > 0)
        throw new errors/* SetupError */.w3(...problems);
    return (0,config/* resolveConfig */.pE)(settings, known, files);
}
/** The rule, or what is wrong with it. Each of its settings comes from the last file that has it. */
function makeRule(id, layers, types, given) {
    const own = layers.flatMap(({ settings, where }) => {
        const entry = settings.rules[id];
        return entry ? [{ entry, where }] : [];
    });
    const entry = Object.fromEntries(own.flatMap((layer) => Object.entries(layer.entry)));
    const where = (path, key) => (own.findLast((layer) => String(path[0]) in layer.entry) ?? own.at(-1))?.where(['rules', id, ...path], key) ?? '';
    const kind = KINDS.find((each) => each.id === (entry.kind ?? id));
    if (!kind)
        return [unknownKind(id, entry, where, given)];
    if (!RULE_ID.test(id)) {
        return [
            `${where([], true)}: ${(0,phrases/* quote */.hD)(id)} cannot be the name of a rule. Use letters, digits and hyphens.`,
        ];
    }
    try {
        return kind.make(id, entry, types);
    }
    catch (error) {
        if (dist/* isValiError */.F1$(error))
            return placed(error.issues, where);
        if (!(error instanceof OptionError))
            throw error;
        return [`${where(error.path, error.path.length === 0)}: ${error.message}`];
    }
}
function unknownKind(id, entry, where, given) {
    const idsOf = (some) => some.map((each) => each.id);
    const { kind } = entry;
    if (kind !== undefined) {
        const typed = typeof kind === 'string' ? kind : '';
        return `${where(['kind'])}: This is not a kind of rule: ${shown(kind)}. ${(0,phrases/* suggest */.ZA)(typed, idsOf(KINDS))}`;
    }
    const near = (0,phrases/* nearest */.pA)(id, idsOf([...given, ...KINDS]));
    const advice = near
        ? `Did you mean "${near}"?`
        : `A rule of your own needs a "kind". ${(0,phrases/* suggest */.ZA)('', idsOf(KINDS))}`;
    return `${where([], true)}: There is no rule called ${(0,phrases/* quote */.hD)(id)}. ${advice}`;
}
function exceptionProblems({ settings, where }, known) {
    const excusable = known.filter(({ exceptions }) => exceptions);
    return settings.exceptions.flatMap(({ rule: id, text }, index) => {
        const rule = excusable.find((each) => each.id === id);
        if (rule) {
            return text || rule.configured ? [] : [`${where(['exceptions', index])}: The key "text" is missing.`];
        }
        const advice = (0,phrases/* suggest */.ZA)(id, excusable.map((each) => each.id));
        return [
            `${where(['exceptions', index, 'rule'])}: This is not a rule that takes exceptions: ${(0,phrases/* quote */.hD)(id)}. ${advice}`,
        ];
    });
}

// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(9564);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(8572);
;// CONCATENATED MODULE: ./src/config/import/translation.ts

/** Something has no equivalent. The message is a clause that says why. */
class Untranslatable extends Error {
}
/** Runs one step of a translation, and lists it as left out if it fails. */
function attempt(into, trail, step) {
    try {
        step();
    }
    catch (error) {
        if (!(error instanceof Untranslatable))
            throw error;
        into.leftOut.push({ trail, reason: error.message });
    }
}
/** Adds a rule under an id made from `words`. Settings that are undefined or empty are left out. */
function addRule(into, trail, words, settings) {
    const stem = words
        .toLowerCase()
        .match(/[\p{L}\d]+/gu)
        ?.join('-')
        .slice(0, 60) ?? 'names';
    let id = stem;
    for (let number = 2; into.rules.some((rule) => rule.id === id); number++)
        id = `${stem}-${number}`;
    const given = Object.entries(settings).flatMap(([key, value]) => {
        const items = [...new Set([value ?? []].flat())];
        return items.length === 0 ? [] : [[key, items.length === 1 ? items[0] : items]];
    });
    into.rules.push({ id, trail, settings: Object.fromEntries(given) });
}
/** The keys of a mapping. Any but the `known` ones are listed as left out. */
function keysOf(data, known, into, trail) {
    if (!isMapping(data))
        throw new Untranslatable(`keys such as "${known[0] ?? ''}" were expected here`);
    for (const key of Object.keys(data).filter((each) => !known.includes(each) && each !== '$schema')) {
        // Such a key holds YAML anchors for the others.
        const harmless = /^(?:_|x-)/.test(key);
        into.leftOut.push({ trail: [...trail, key], reason: 'this setting is not known', harmless });
    }
    return data;
}
/** One text, a list of them, or nothing. */
function texts(value, what) {
    const items = [value ?? []].flat();
    if (items.every((item) => typeof item === 'string' || typeof item === 'number'))
        return items.map(String);
    throw new Untranslatable(`"${what}" is not a list of texts`);
}
/** A regular expression that may match anywhere, as one that must match the whole. */
function anywhere(regex) {
    const outside = regex.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '_');
    let flat = outside;
    while (/\([^()]*\)/.test(flat))
        flat = flat.replace(/\([^()]*\)/g, '_');
    return /^\^[^|]*\$$/s.test(flat) ? regex : `.*(?:${regex}).*`;
}

;// CONCATENATED MODULE: ./src/config/import/globs.ts
// Other tools' globs, in our pattern language.




function escaped(text) {
    return text.replace(/[\\*?[{}]|^!/g, '\\$&');
}
/** A glob of micromatch, which globby and fast-glob use. */
function fromMicromatch(glob) {
    const plain = glob
        .replace(/^\.\//, '')
        .replace(/(?<!\\)\{([^{},]*)\}/g, (_, inner) => {
        if (inner.includes('..'))
            throw new Untranslatable(`the range in "${glob}" has no equivalent`);
        return `\\{${inner}\\}`;
    })
        .replace(/(?<![\\!*+])([@?]?)\(([^()]*)\)/g, (whole, sign, inner) => {
        const options = [...inner.split('|'), ...(sign === '?' ? [''] : [])];
        return options.length > 1 ? `{${options.join(',')}}` : sign ? inner : whole;
    });
    if (/(?<!\\)[!*+@?]\(|\[\[:/.test(plain)) {
        throw new Untranslatable(`the extended glob "${glob}" has no equivalent`);
    }
    return plain;
}
/** A line of a .gitignore file. */
function fromGitignore(line) {
    const [, sign = '', body = '', slash] = /^(!?)(.*?)(\/?)$/s.exec(line.trim()) ?? [];
    const glob = body.replace(/(?<!\\)[{}]/g, '\\$&');
    return `${sign}${glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`}${slash ? '/**' : ''}`;
}
/** The entries of `paths` for what a glob matches, and all that is within that. */
function withContents(glob) {
    return takesContents(glob) || glob.endsWith('**') ? [glob] : [glob, `${glob}/**`];
}
/** The entries of `paths` for what a glob matches, and no more. */
function withoutContents(glob) {
    return takesContents(glob) ? [glob, `!${glob}/**`] : [glob];
}
/** The entries of `except` by which wildcards pass over names that start with a dot, unless a glob asks for such. */
function dotNames(globs) {
    const asked = globs.flatMap((glob) => [...glob.matchAll(/(?<=^|\/)\.[^/]*/g)].map(({ 0: name, index }) => glob.slice(0, index + name.length)));
    if (asked.length === 0)
        return ['**/.*'];
    return ['**/.*', ...asked.flatMap((glob) => [`!${glob}`, `${glob}/**/.*`])];
}
function takesContents(glob) {
    try {
        return (0,paths/* endsPlainly */.KX)((0,syntax/* parsePattern */.EY)(glob, field_types/* BASIC_TYPES */.ni, false));
    }
    catch (error) {
        if (!(error instanceof syntax/* PatternError */.JM))
            throw error;
        throw new Untranslatable(`the glob "${glob}" cannot be read: ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/config/import/felino.ts


const FORMATS = new Map([
    ['kebab', 'kebab'],
    ['pascal', 'pascal'],
    ['camel', 'camel'],
    ['snake', 'snake'],
    ['constant', 'screaming-snake'],
]);
const felino = {
    tool: 'felino',
    files: /felino/i,
    key: 'felino',
    translate(data, into) {
        const { rules } = keysOf(data, ['rules'], into, []);
        if (!Array.isArray(rules))
            throw new Untranslatable('"rules" is not a list');
        rules.forEach((rule, index) => {
            attempt(into, ['rules', index], () => {
                translateRule(rule, into, ['rules', index]);
            });
        });
    },
};
function translateRule(rule, into, trail) {
    const { files, format, ignore, forbid } = keysOf(rule, ['files', 'format', 'ignore', 'forbid'], into, trail);
    const paths = texts(files, 'files').map(fromMicromatch);
    const [first] = paths;
    if (first === undefined)
        throw new Untranslatable('it has no "files"');
    const except = [...dotNames(paths), ...texts(ignore, 'ignore').map(fromMicromatch)];
    if (format === undefined && forbid === undefined) {
        into.leftOut.push({ trail, reason: 'it asks for nothing', harmless: true });
    }
    attempt(into, [...trail, 'format'], () => {
        if (format === undefined)
            return;
        if (typeof format !== 'string') {
            throw new Untranslatable('this is neither a style nor a regular expression');
        }
        const style = FORMATS.get(format);
        const name = style ?? `format-${Number(trail[1]) + 1}`;
        if (!style)
            into.types[name] = { regex: anywhere(format) };
        addRule(into, [...trail, 'format'], `${first} ${style ?? 'format'}`, {
            kind: 'name-case',
            paths,
            except,
            case: name,
            part: style ? undefined : 'stem',
        });
    });
    attempt(into, [...trail, 'forbid'], () => {
        const names = texts(forbid, 'forbid');
        if (names.some((name) => name.startsWith('!'))) {
            throw new Untranslatable('a name that starts with "!" has no equivalent');
        }
        const pattern = names.map((name) => name.split('*').map(escaped).join('*'));
        if (names.length > 0) {
            addRule(into, [...trail, 'forbid'], `${first} forbidden`, {
                kind: 'name-forbidden',
                paths,
                except,
                pattern,
                ignoreCase: true,
            });
        }
    });
}

;// CONCATENATED MODULE: ./src/config/import/inflint.ts



const LEVELS = new Map([
    [1, 'warning'],
    ['1', 'warning'],
    ['warn', 'warning'],
    [2, 'error'],
    ['2', 'error'],
    ['error', 'error'],
]);
/** By their names in lower case, without separators. With "point" after one, a name may have several such parts. */
const STYLES = new Map([
    ['lowercase', 'lower'],
    ['camelcase', 'camel'],
    ['pascalcase', 'pascal'],
    ['snakecase', 'snake'],
    ['screamingsnakecase', 'screaming-snake'],
    ['kebabcase', 'kebab'],
    ['pointcase', 'dotted'],
]);
/** What are settings of the run for us. */
const RUN_SETTINGS = {
    extends: 'import that file too, and name the result under "extends"',
    quiet: 'pass --quiet instead',
    maxWarnings: 'pass --max-warnings instead',
    outputFile: 'pass --output instead',
    bail: 'editionlint always reports every finding',
};
const inflint = {
    tool: 'inflint',
    files: /inflint/i,
    key: 'inflint',
    translate(data, into, beside) {
        const known = [
            'rules',
            'aliases',
            'ignore',
            'ignorePath',
            'ignorePatterns',
            ...Object.keys(RUN_SETTINGS),
        ];
        const config = keysOf(data, known, into, []);
        for (const [key, reason] of Object.entries(RUN_SETTINGS)) {
            if (config[key] !== undefined && config[key] !== false)
                into.leftOut.push({ trail: [key], reason });
        }
        // Its documentation has "ignore" for the flag --no-ignore, which turns ignoring off.
        if (config.ignore !== true) {
            attempt(into, ['ignorePatterns'], () => into.ignore.push(...texts(config.ignorePatterns, 'ignorePatterns').map(fromMicromatch)));
            attempt(into, ['ignorePath'], () => into.ignore.push(...ignoreFile(config.ignorePath, beside)));
        }
        if (config.aliases !== undefined && !isMapping(config.aliases)) {
            into.leftOut.push({
                trail: ['aliases'],
                reason: 'it is not a list of names, each with its expression',
            });
        }
        const aliases = new Map(Object.entries(isMapping(config.aliases) ? config.aliases : {}));
        if (!isMapping(config.rules))
            throw new Untranslatable('it has no "rules"');
        for (const [glob, rule] of Object.entries(config.rules)) {
            attempt(into, ['rules', glob], () => {
                inflint_translateRule(glob, [rule].flat(), aliases, into, ['rules', glob]);
            });
        }
    },
};
function ignoreFile(named, beside) {
    const [name = '.inflintignore'] = texts(named, 'ignorePath');
    const text = beside(name);
    if (text === undefined && named !== undefined) {
        throw new Untranslatable(`the file ${name} could not be read`);
    }
    return (text ?? '')
        .split('\n')
        .filter((line) => /^\s*[^\s#]/.test(line))
        .map(fromGitignore);
}
function inflint_translateRule(glob, rule, aliases, into, trail) {
    const [severity, ...rest] = rule;
    const level = LEVELS.get(severity);
    const convention = typeof rest[0] === 'string' ? String(rest.shift()) : undefined;
    if (!level)
        throw new Untranslatable('its level is none of 1, 2, "warn" and "error"');
    if (rest.length > 1)
        throw new Untranslatable('it has more than a level, a convention and options');
    const options = keysOf(rest[0] ?? {}, ['onlyFiles', 'onlyDirectories', 'dot', 'caseSensitiveMatch'], into, [
        ...trail,
        rule.length - 1,
    ]);
    const pattern = fromMicromatch(glob);
    addRule(into, trail, `${glob} ${convention === undefined ? 'forbidden' : 'names'}`, {
        kind: convention === undefined ? 'name-forbidden' : 'name-case',
        paths: withoutContents(pattern),
        except: options.dot === false ? dotNames([pattern]) : undefined,
        for: options.onlyDirectories ? 'folders' : options.onlyFiles ? undefined : 'both',
        ...(convention === undefined ? {} : styleOf(convention, aliases, into)),
        ignoreCase: options.caseSensitiveMatch === false || undefined,
        level: level === 'error' ? undefined : level,
    });
}
function styleOf(convention, aliases, into) {
    const [, base = '', point] = /^(.+?)(point)?$/.exec(convention.toLowerCase().replace(/[-_.]/g, '')) ?? [];
    const style = aliases.has(convention) ? undefined : STYLES.get(base);
    if (style)
        return { case: style, part: point ? 'every' : 'stem' };
    const [regex = convention, flags = ''] = texts(aliases.get(convention), convention);
    const name = aliases.has(convention) ? convention : `style-${Object.keys(into.types).length + 1}`;
    const entry = { regex: flags.includes('i') ? `/${anywhere(regex)}/i` : anywhere(regex) };
    into.types[name] = entry;
    return { case: name, part: 'stem' };
}

;// CONCATENATED MODULE: ./src/config/import/ls-lint-folders.ts
// In ls-lint only the nearest folder with rules counts, while our rules add up. So each leaves the others' ground out.

function isGlob(key) {
    return /[*{}]/.test(key);
}
/** The places that a key stands for. It takes several if its choices differ in depth. */
function placesOf(key) {
    if (!isGlob(key))
        return [key === '' ? [] : key.split('/').map(escaped)];
    const [, before, options, after] = /^(.*?)\{([^{}]*(?:\/|\*\*)[^{}]*|[^{},]*)\}(.*)$/s.exec(key) ?? [];
    if (options === undefined) {
        return [
            key
                .replace(/^\.\/|\/$/g, '')
                .split('/')
                .filter((name, index, all) => name !== '**' || all[index - 1] !== '**'),
        ];
    }
    return options.split(',').flatMap((option) => placesOf(`${before ?? ''}${option}${after ?? ''}`));
}
/** Where the rules of a place hold, given the others: the last ground that holds a path decides. */
function groundOf(own, others) {
    const rivals = others.filter((other) => mayNest(own, other));
    const deepest = Math.max(0, ...[own, ...rivals].map(leastDepth)) + 1;
    // Places in order of depth, so that the nearest is the last to match. At one depth a plain name beats a glob.
    const levels = Array.from({ length: deepest + 1 }, (_, depth) => depth).filter((depth) => depth >= leastDepth(own));
    const rank = (place) => Number(!place.some(isGlob)) * 2 + Number(place === own);
    const grounds = levels.flatMap((depth) => [own, ...rivals]
        .filter((place) => depth > leastDepth(own) || place === own || rank(place) > rank(own))
        .sort((a, b) => rank(a) - rank(b))
        .flatMap((place) => atLeast(place, depth).map((deep) => ({ place: deep, within: place === own }))));
    return [...withoutEchoes(grounds), ...rivals.flatMap((other) => nestings(own, other))];
}
/** Two places of no fixed depth may lie within each other at any depth, and either way round. */
function nestings(own, other) {
    if (!own.includes('**') || own.at(-1) === '**')
        return [];
    if (other.at(-1) === '**' && other.slice(0, -1).every((name, index) => name === own[index])) {
        return [{ place: [...own, '*'], within: false }];
    }
    if (other[0] !== '**')
        return [];
    const inner = { place: [...own, ...other], within: false };
    if (own[0] !== '**')
        return [inner];
    return [
        inner,
        { place: [...other, ...own], within: true },
        { place: [...inner.place, ...inner.place], within: false },
    ];
}
function leastDepth(place) {
    return place.filter((name) => name !== '**').length;
}
/** The place where it lies `depth` deep or, if its depth is open, deeper too. */
function atLeast(place, depth) {
    const [open, lacking] = [place.indexOf('**'), depth - leastDepth(place)];
    if (lacking === 0)
        return [place];
    return open < 0 || lacking < 0 ? [] : [place.toSpliced(open, 0, ...Array(lacking).fill('*'))];
}
/** A deeper form of a place says nothing new unless something of the other sign has come between. */
function withoutEchoes(grounds) {
    const key = ({ place }) => place.join('/').replace(/(?:(?<=^|\/)\*\/)+(?=\*\*)/, '');
    const seen = new Set();
    return grounds.filter((ground, index) => {
        if (ground.within !== grounds[index - 1]?.within)
            seen.clear();
        return seen.size < seen.add(key(ground)).size;
    });
}
/** False only where the two plainly part ways. */
function mayNest(a, b) {
    for (let index = 0; index < Math.min(a.length, b.length); index++) {
        const [x = '', y = ''] = [a[index], b[index]];
        if (x === '**' || y === '**')
            return true;
        if (x !== y && !/[*{?[]/.test(x + y))
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/config/import/ls-lint-styles.ts
// What ls-lint asks of a name, as regular expressions of ours.

const FOLDER_NAME = /\$\{(\d+)\}/;
const MAX_LEVELS = 20;
const NO_CAPITAL = String.raw `[\p{Ll}\p{Lo}\p{Lm}\p{Lt}\p{Nd}]`;
const HUMP = String.raw `[\p{Ll}\p{Nd}]|\p{Ll}\p{Lu}`;
/** They are not quite our own styles: ls-lint passes `a--b` and refuses `FAQPage`. */
const CASES = [
    { name: 'lowercase', like: 'lower', regex: String.raw `[\p{Ll}\P{L}]*` },
    { name: 'camelCase', like: 'camel', regex: String.raw `(?:${NO_CAPITAL}|(?<=${HUMP})\p{Lu})*` },
    {
        name: 'PascalCase',
        like: 'pascal',
        regex: String.raw `(?!\p{Ll})(?:${NO_CAPITAL}|(?<=^|/|${HUMP})\p{Lu})*`,
    },
    { name: 'snake_case', like: 'snake', regex: String.raw `[\p{Ll}\p{Nd}_]*` },
    { name: 'SCREAMING_SNAKE_CASE', like: 'screaming-snake', regex: String.raw `[\p{Lu}\p{Nd}_]*` },
    { name: 'kebab-case', like: 'kebab', regex: String.raw `[\p{Ll}\p{Nd}-]*` },
    { name: 'point.case', like: 'dotted', regex: String.raw `[\p{Ll}\p{Nd}.]*` },
];
const POSIX_CLASSES = new Map(Object.entries({
    alpha: 'A-Za-z',
    alnum: 'A-Za-z\\d',
    digit: '\\d',
    lower: 'a-z',
    upper: 'A-Z',
    word: '\\w',
    xdigit: 'A-Fa-f\\d',
    space: '\\s',
}));
/** One of the alternatives that ls-lint sets apart with " | ". */
function ls_lint_styles_styleOf(rule) {
    const known = CASES.find(({ name }) => rule === name || rule === name.toLowerCase().replace(/[-_.]/g, ''));
    if (known)
        return known;
    const [, negated, source] = /^regex:(!?)(.+)$/s.exec(rule) ?? [];
    if (source === undefined)
        throw new Untranslatable(`ls-lint has no rule called "${rule}"`);
    const blind = source.startsWith('(?i)');
    const body = fromGo(blind ? source.slice(4) : source);
    // It puts ^ and $ around the expression without brackets, so a|b is "starts with a, or ends with b".
    const whole = anywhere(`^${body}$`) === `^${body}$` ? body : anywhere(`^${body}$`);
    const regex = negated ? `(?!(?:${whole})$).*` : whole;
    return { regex: blind ? `/${regex}/i` : regex };
}
/**
 * Expressions for a whole name or, where a style speaks of folders, for whole paths that lie at least `depth` deep.
 * `${0}` is the folder that a file lies in, or a folder itself; `${1}` is the one above.
 */
function forWholeNames({ regex }, extension, depth) {
    const [, body = regex, flags] = /^\/(.+)\/(i)$/s.exec(regex) ?? [];
    const isFolder = extension === '.dir';
    const ending = isFolder || extension === '.'
        ? ''
        : extension.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '[^.]*');
    const levels = [...body.matchAll(new RegExp(FOLDER_NAME, 'g'))].map(([, level]) => Number(level) + 1);
    const most = Math.min(Math.max(0, ...levels), MAX_LEVELS);
    const withFolders = (known) => {
        const groups = Array.from({ length: known }, (_, level) => `(?<up${level}>[^/]+)`).reverse();
        const lead = groups.map((group, index) => isFolder && index === known - 1 ? `(?=${group}$)` : `${group}/`);
        const stem = body
            // Of a folder that is not there, ls-lint's expression keeps the "$".
            .replace(new RegExp(FOLDER_NAME, 'g'), (_, level) => Number(level) < known ? `\\k<up${Number(level)}>` : '$')
            .replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/gs, (piece) => ({ $: `(?=${ending}$)`, '^': '(?<![^/])' })[piece] ?? piece);
        const name = `(?:${stem})${ending}`;
        if (most === 0 && !body.includes('/'))
            return name;
        return `${known === most ? '(?:.*/)?' : ''}${lead.join('')}(?!.*/)${name}`;
    };
    const least = Math.min(Math.max(depth, Number(isFolder)), most);
    return Array.from({ length: most - least + 1 }, (_, index) => withFolders(most - index)).map((whole) => flags ? `/${whole}/i` : whole);
}
function fromGo(source) {
    return source.replace(/\\[pP][A-Z]|\\.|\(\?P<|\(\?[a-zA-Z-]+[:)]|\[:\^?\w+:\]/gs, (piece) => {
        if (/^\\[pP]./.test(piece))
            return `${piece.slice(0, 2)}{${piece.slice(2)}}`;
        const same = { '(?P<': '(?<', '\\A': '^', '\\z': '$', '\\_': '_' }[piece] ?? POSIX_CLASSES.get(piece.slice(2, -2));
        if (same === undefined && /^(?:\(|\[|\\[QC])/.test(piece)) {
            throw new Untranslatable(`"${piece}" in its regular expression has no equivalent`);
        }
        return same ?? piece;
    });
}

;// CONCATENATED MODULE: ./src/config/import/ls-lint.ts








const lsLint = {
    tool: 'ls-lint',
    files: /ls-?lint/i,
    translate(data, into) {
        const { ls, ignore } = keysOf(data, ['ls', 'ignore'], into, []);
        attempt(into, ['ignore'], () => {
            texts(ignore, 'ignore').forEach((entry, index) => {
                if (isDead(entry)) {
                    into.leftOut.push({
                        trail: ['ignore', index],
                        reason: 'ls-lint matches no path with it',
                        harmless: true,
                    });
                }
                else
                    into.ignore.push(...(isGlob(entry) ? ignoredBy(entry) : [escaped(entry)]));
            });
        });
        if (!isMapping(ls))
            throw new Untranslatable('it has no rules under "ls"');
        const placed = sectionsOf(ls, into).flatMap((section) => placesOf(section.key).map((place) => ({ ...section, place })));
        // A folder that has a key of its own takes no rules from a choice that names it too.
        const sections = [...(0,collections/* groupBy */.$z)(placed, ({ place }) => place.join('/')).values()].flatMap((same) => same.find(({ key }) => !isGlob(key)) ?? same.slice(0, 1));
        for (const section of sections) {
            const ground = groundOf(section.place, sections.flatMap(({ place }) => (place === section.place ? [] : [place])));
            for (const [extension, { written, trail }] of section.rules) {
                attempt(into, trail, () => {
                    ls_lint_translateRule(section, ground, extension, written, into, trail);
                });
            }
        }
    },
};
/** ls-lint compares paths as they are written, and drops "./" or a last "/" only beside a wildcard. */
function isDead(path) {
    return /^\/|^\.\/(?![^/]*\*)|(?:^|\/)[^/*]*\/$|^\.$/.test(path);
}
/** To ls-lint, `a/**` is `a` too, and a glob that ends in "/" is for folders alone. */
function ignoredBy(glob) {
    const ending = glob.endsWith('/') ? '/**' : '';
    return placesOf(glob).map((place) => place.join('/').replace(/\/\*\*$/, '') + ending);
}
function sectionsOf(ls, into) {
    const sections = new Map();
    const visit = (mapping, key, trail) => {
        if (isDead(key)) {
            into.leftOut.push({ trail, reason: 'ls-lint matches no folder with it', harmless: true });
            return;
        }
        const section = sections.get(key) ?? { key, rules: new Map() };
        sections.set(key, section);
        for (const [name, written] of Object.entries(mapping)) {
            if (isMapping(written))
                visit(written, key ? `${key}/${name}` : name, [...trail, name]);
            else if (written !== null)
                section.rules.set(name, { written, trail: [...trail, name] });
        }
    };
    visit(ls, '', ['ls']);
    return [...sections.values()];
}
function ls_lint_translateRule(section, ground, extension, written, into, trail) {
    if (typeof written !== 'string')
        throw new Untranslatable('this is not a rule of ls-lint');
    const isFolder = extension === '.dir';
    if (!extension.startsWith('.') || extension.split('.').some((part) => part !== '*' && part.includes('*'))) {
        into.leftOut.push({ trail, reason: 'ls-lint matches no file with it', harmless: true });
        return;
    }
    const words = `${section.key} ${isFolder ? 'folders' : `${extension} files`}`;
    const alternatives = written.split(' | ').map((each) => each.trim());
    const others = isFolder ? [] : notOfExtension(extension, [...section.rules.keys()]);
    const pathsFor = (names) => [
        ...ground.flatMap((each) => entriesOf(each, isFolder ? undefined : names)),
        ...others,
    ];
    for (const count of alternatives.filter((each) => /^exists(?::|$)/.test(each))) {
        if (count !== 'exists:0' || isFolder) {
            into.leftOut.push({ trail, reason: `"${count}" counts files, which no rule here does` });
        }
        else {
            addRule(into, trail, `no ${words}`, {
                kind: 'name-forbidden',
                paths: [[...section.place, namesOf(extension)].join('/'), ...others],
            });
        }
    }
    const styles = alternatives.filter((each) => !/^exists(?::|$)/.test(each)).map(ls_lint_styles_styleOf);
    if (styles.length === 0)
        return;
    const common = { for: isFolder ? 'folders' : undefined };
    // To ls-lint, a name that starts with a dot is all extension, so that its styles judge an empty text.
    const byFolder = styles.some(({ regex }) => FOLDER_NAME.test(regex));
    if (byFolder || !(isFolder || styles.some(({ regex }) => ls_lint_compiled(regex).test('')))) {
        const regex = styles.flatMap((style) => forWholeNames(style, extension, leastDepth(section.place)));
        regex.forEach(ls_lint_compiled);
        addRule(into, trail, words, {
            kind: 'name-pattern',
            paths: pathsFor(namesOf(extension)),
            ...common,
            regex,
        });
        return;
    }
    addRule(into, trail, words, {
        kind: 'name-case',
        paths: pathsFor(`?${namesOf(extension)}`),
        ...common,
        case: styles.map((style) => typeFor(style, into)),
        part: isFolder ? 'whole' : undefined,
    });
}
/** `names` is the glob of the files that are meant; without it, folders are. */
function entriesOf({ place, within }, names) {
    const base = place.at(-1) === '**' && place.length > 1 ? place.slice(0, -1) : place;
    const inside = [...base, ...(base.at(-1) === '**' ? [] : ['**'])].join('/');
    if (names)
        return [within ? `${inside}/${names}` : `!${inside}`];
    return withContents(base.join('/') || '**').map((glob) => (within ? glob : `!${glob}`));
}
function namesOf(extension) {
    return extension === '.' ? '*' : `*${extension.split('*').map(escaped).join('*')}`;
}
/** An extension is all that follows the first dot, and of those that fit a name only the most exact counts. */
function notOfExtension(extension, siblings) {
    if (extension === '.')
        return ['!**/*.*'];
    const parts = extension.split('.').slice(1);
    const vagueness = (some) => some.map((part) => Number(part === '*')).join('');
    const keener = siblings.filter((sibling) => {
        const theirs = sibling.split('.').slice(1);
        const overlaps = theirs.every((part, index) => part === '*' || parts[index] === '*' || part === parts[index]);
        return (!['.', '.dir'].includes(sibling) &&
            theirs.length === parts.length &&
            overlaps &&
            vagueness(theirs) < vagueness(parts));
    });
    return [`!**/*${'.*'.repeat(parts.length + 1)}`, ...keener.map((sibling) => `!**/${namesOf(sibling)}`)];
}
/** The name of a style in our `types`. */
function typeFor({ name, regex, like }, into) {
    const same = Object.entries(into.types).find(([, entry]) => !Array.isArray(entry) && entry.regex === regex);
    const own = Object.keys(into.types).filter((each) => each.startsWith('style-'));
    const key = name ?? same?.[0] ?? `style-${own.length + 1}`;
    into.types[key] = { regex, ...(like && { like }) };
    return key;
}
function ls_lint_compiled(regex) {
    try {
        return (0,naming_expression/* compileExpression */.W)(regex);
    }
    catch (error) {
        if (!(error instanceof syntax/* PatternError */.JM))
            throw error;
        throw new Untranslatable(`its regular expression cannot be read: ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/config/import/unique-filenames.ts


const uniqueFilenames = {
    tool: 'unique-filenames-fnc',
    files: /unique-filenames/i,
    key: 'unique-filenames-fnc',
    translate(data, into) {
        [data].flat().forEach((scan, index) => {
            const trail = Array.isArray(data) ? [index] : [];
            attempt(into, trail, () => {
                const { folders, extensions, exclude } = keysOf(scan, ['folders', 'extensions', 'exclude'], into, trail);
                const endings = texts(extensions ?? ['.js', '.ts'], 'extensions').map((each) => escaped(each.replace(/^\.?/, '.')));
                const name = `**/*${endings.length === 1 ? endings.join('') : `{${endings.join(',')}}`}`;
                const places = texts(folders, 'folders').map((folder) => fromMicromatch(folder).replace(/(?:^|\/)\*\*$|^\.$|\/$/, ''));
                const paths = places.map((place) => (place ? `${place}/${name}` : name));
                addRule(into, trail, `unique ${places[0] ?? 'names'}`, {
                    kind: 'name-unique',
                    paths: paths.length > 0 ? paths : name,
                    except: texts(exclude, 'exclude').map(fromGitignore),
                });
            });
        });
    },
};

;// CONCATENATED MODULE: ./src/config/import/import.ts














const IMPORTERS = [lsLint, felino, inflint, uniqueFilenames];
/** Translates another tool's config. `path` has forward slashes. Throws a SetupError if it is of no known tool. */
function importConfig(path, source, beside) {
    if (/\.[cm]?[jt]s$/i.test(path)) {
        throw new errors/* SetupError */.w3(`${path} is a program, and editionlint runs none. Write its settings as JSON or YAML, and import that.`);
    }
    const { data, where } = parseData(path, source);
    const chosen = importersFor(path, data);
    const whole = { ignore: [], types: {}, rules: [], leftOut: [] };
    const notices = chosen.flatMap(({ importer, start, own }) => {
        const into = { ...whole, leftOut: [] };
        const known = whole.rules.length;
        attempt(into, [], () => {
            importer.translate(own, into, beside);
        });
        dropUnsound(into, known);
        return into.leftOut.map(({ trail, reason, harmless }) => ({
            level: harmless ? 'note' : 'warning',
            message: `${where([...start, ...trail], true)}: ${subjectAt(trail, own)} ${harmless ? 'was left out' : 'could not be translated'}: ${reason}.`,
        }));
    });
    const head = [
        `From the config of ${(0,phrases/* list */.p_)(chosen.map(({ importer }) => importer.tool))}.`,
        ...notices.map(({ message }) => message),
    ];
    return { config: head.map((line) => `# ${(0,printable/* printable */.g$)(line)}\n`).join('') + asYaml(whole), notices };
}
function importersFor(path, data) {
    const name = (0,naming_parts/* baseName */.Fl)(path);
    const keys = isMapping(data) ? data : {};
    const found = name === 'package.json'
        ? IMPORTERS.flatMap((importer) => importer.key && importer.key in keys
            ? [{ importer, start: [importer.key], own: keys[importer.key] }]
            : [])
        : IMPORTERS.filter((importer) => importer.files.test(name))
            .slice(0, 1)
            .map((importer) => ({ importer, start: [], own: data }));
    if (found.length > 0)
        return found;
    // ls-lint takes a config of any name.
    if (isMapping(keys.ls))
        return [{ importer: lsLint, start: [], own: data }];
    throw new errors/* SetupError */.w3(`${path} is not the config of a tool that can be imported. Those are .ls-lint.yml, .felinorc, .inflintrc, ` +
        '.unique-filenames-fnc.json, and a package.json with the key of one of the last three.');
}
/** What our own schema would refuse is listed, so that the config that is printed always loads. */
function dropUnsound(into, from) {
    const faultOf = (part) => {
        try {
            const source = asYaml({ ignore: [], types: {}, rules: [], leftOut: [], ...part });
            configure([
                parseConfig('', source, rules/* RULES */.y.map(({ id }) => id)),
            ], rules/* RULES */.y);
            return undefined;
        }
        catch (error) {
            if (!(error instanceof errors/* SetupError */.w3))
                throw error;
            return error.problems[0]?.replace(/^:\d+:\d+: (.)(.*)\.$/s, (_, first, rest) => first.toLowerCase() + rest);
        }
    };
    const sift = (items, start, trailOf, partOf) => {
        for (const item of items.splice(start)) {
            const reason = faultOf(partOf(item));
            if (reason)
                into.leftOut.push({ trail: trailOf(item), reason });
            else
                items.push(item);
        }
    };
    sift(into.ignore, 0, () => ['ignore'], (entry) => ({ ignore: [entry] }));
    sift(into.rules, from, ({ trail }) => trail, (rule) => ({ types: into.types, rules: [rule] }));
}
function asYaml({ ignore, types, rules }) {
    const used = new Set(rules.flatMap(({ settings }) => settings.case ?? []));
    const own = Object.entries(types).filter(([name]) => used.has(name));
    const document = new yaml_dist/* Document */.yo({
        ...(ignore.length > 0 && { ignore }),
        ...(own.length > 0 && {
            types: Object.fromEntries(own.map(([name, entry]) => [name, Array.isArray(entry) || entry.like ? entry : entry.regex])),
        }),
        rules: Object.fromEntries(rules.map(({ id, settings }) => [id, settings])),
    }, { aliasDuplicateObjects: false });
    (0,yaml_dist/* visit */.YR)(document, {
        Seq(_, node) {
            node.flow =
                node.items.reduce((length, item) => length + String((0,yaml_dist/* isScalar */.jn)(item) && item.value).length, 0) <
                    70;
        },
    });
    return document.toString({ singleQuote: true, lineWidth: 0, flowCollectionPadding: false });
}
function subjectAt(trail, data) {
    const value = trail.reduce((inner, step) => inner?.[step], data);
    const last = trail.at(-1);
    if (typeof last === 'string')
        return (0,phrases/* quote */.hD)(last);
    if (last === undefined)
        return 'The config';
    return typeof value === 'string' ? (0,phrases/* quote */.hD)(value) : `Entry ${last + 1}`;
}

;// CONCATENATED MODULE: ./src/config/reading.ts
// All that needs the schema and the kinds of rule. It loads as one piece, and only where there is a config.






/***/ })

};
