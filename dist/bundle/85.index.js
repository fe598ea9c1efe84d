export const id = 85;
export const ids = [85];
export const modules = {

/***/ 15413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ configBudget)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16925);



/** For the configs of one run. One that is extended twice is parsed and kept twice, and so counts twice. */
function configBudget() {
    let room = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.allConfigBytes;
    return (name, text) => {
        if (text.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.configBytes || (room -= text.length) >= 0)
            return text;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`With ${name}, the configs together are larger than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesInWords */ .ob)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.allConfigBytes)}.`);
    };
}


/***/ }),

/***/ 28190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ configure)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _naming_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58984);
/* harmony import */ var _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62423);
/* harmony import */ var _rules_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17596);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16925);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81122);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58353);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73750);
// Makes rules of the entries in a config that name a kind.








const RULE_ID = /^[\p{L}\d][\p{L}\p{M}\d_./-]{0,99}$/u;
/** Merges parsed files, the later over the earlier. Throws a SetupError with a line for each fault. */
function configure(layers, given, sources = _config_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_SOURCES */ .Dw) {
    const ids = new Set([
        ...given.map(({ id }) => id),
        ...layers.flatMap(({ settings }) => Object.keys(settings.rules)),
    ]);
    const problems = new Set();
    const placements = [...ids].flatMap((id) => {
        const builtIn = given.find((rule) => rule.id === id);
        const naming = layers.filter(({ settings }) => settings.rules[id]);
        const folders = [...new Set([...(builtIn ? [''] : []), ...naming.map(({ folder }) => folder)])];
        return folders.flatMap((folder) => {
            const deeper = folders.filter((other) => other !== folder && other.startsWith(folder));
            const answersFor = folder === '' && deeper.length === 0
                ? () => true
                : (path) => `${path}/`.startsWith(folder) && !deeper.some((other) => `${path}/`.startsWith(other));
            const chain = layers.filter((layer) => folder.startsWith(layer.folder));
            try {
                return place(id, builtIn, chain, { folder, answersFor }, { given, scripts: sources.scripts });
            }
            catch (error) {
                if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3))
                    throw error;
                for (const problem of error.problems)
                    problems.add(problem);
                return [];
            }
        });
    });
    if (problems.size > 0)
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .refusal */ .x5)([...problems]);
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveConfig */ .pE)(layers, placements, sources);
    const others = layers.flatMap((layer) => exceptionProblems(layer, config.known));
    if (others.length > 0)
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .refusal */ .x5)(others);
    return config;
}
/** `chain` holds the files that speak for the folder. Throws a SetupError if the rule is wrong. */
function place(id, builtIn, chain, territory, { given, scripts }) {
    const own = chain.filter(({ settings }) => settings.rules[id]);
    const { entry, givers } = merged(id, own);
    const where = (path, key) => (givers.get(String(path[0])) ?? own.at(-1))?.where(['rules', id, ...path], key) ?? '';
    const places = new Map([...givers.keys()].map((key) => [key, where([key], true)]));
    const definer = givers.get('kind') ?? own[0];
    const folderOf = (key) => (givers.get(key) ?? definer)?.folder ?? '';
    if (builtIn) {
        const paths = entry.paths?.map((each) => (0,_naming_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .rebased */ .RD)(each, folderOf('paths')));
        return { ...territory, rule: builtIn, places, entry: definer && { ...entry, ...(paths && { paths }) } };
    }
    const blame = (error) => {
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .placed */ .GS)((0,_rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .faultsOf */ .xm)(error), where);
    };
    try {
        const types = Object.fromEntries(chain.flatMap(({ settings }) => Object.entries(settings.types)));
        const inPresets = chain.flatMap(({ settings, isPreset }) => isPreset ? Object.keys(settings.rules) : []);
        if (entry.level === 'off' && givers.size === 1 && inPresets.some((each) => each.startsWith(`${id}/`))) {
            throw new _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .OptionError */ .eR(`To switch the preset ${id} off, take it out of "extends", or name each of its rules.`);
        }
        const kind = kindOf(id, entry, [...idsOf(given), ...inPresets]);
        if (!RULE_ID.test(id)) {
            throw new _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .OptionError */ .eR(`${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(id)} cannot be the name of a rule. Use letters, digits and hyphens.`);
        }
        const { configured, ...rule } = kind.make(id, entry, contextOf(id, { types, folderOf, scripts, answersFor: territory.answersFor }));
        const verify = async () => configured?.verify?.().catch(blame);
        return {
            ...territory,
            entry,
            places,
            definedIn: definer?.name,
            fromPreset: definer?.isPreset,
            rule: { ...rule, configured: configured && { ...configured, verify } },
        };
    }
    catch (error) {
        return blame(error);
    }
}
function merged(id, layers) {
    const [values, givers] = [new Map(), new Map()];
    for (const layer of layers) {
        for (const [key, value] of Object.entries({ ...layer.settings.rules[id] })) {
            // An empty value takes back what an earlier file has set.
            if (value === null && key !== 'equals' && values.delete(key))
                givers.delete(key);
            else if (value !== undefined) {
                values.set(key, value);
                givers.set(key, layer);
            }
        }
    }
    return { entry: Object.fromEntries(values), givers };
}
function contextOf(id, outer) {
    return {
        ...outer,
        make(entry, within) {
            const outers = ['level', 'policy', 'description'].find((key) => key in entry);
            if (outers) {
                throw new _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .OptionError */ .eR(`"${outers}" belongs to the rule that holds this one.`, [outers], true);
            }
            if (entry.kind === undefined) {
                throw new _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .OptionError */ .eR(`This rule needs a "kind". ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)('', idsOf(_rules_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .G))}`);
            }
            const folderOf = () => outer.folderOf('rules');
            return kindOf(id, entry, []).make(id, entry, contextOf(id, { ...outer, folderOf, within }));
        },
    };
}
function kindOf(id, { kind }, others) {
    const found = _rules_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .G.find((each) => each.id === (kind ?? id));
    if (found)
        return found;
    if (kind !== undefined) {
        const typed = typeof kind === 'string' ? kind : '';
        throw new _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .OptionError */ .eR(`This is not a kind of rule: ${(0,_values_js__WEBPACK_IMPORTED_MODULE_7__/* .shown */ .SP)(kind)}. ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(typed, idsOf(_rules_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .G))}`, [
            'kind',
        ]);
    }
    const near = (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(id, [...others, ...idsOf(_rules_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .G)]);
    const advice = near
        ? `Did you mean "${near}"?`
        : `A rule of your own needs a "kind". ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)('', idsOf(_rules_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .G))}`;
    throw new _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .OptionError */ .eR(`There is no rule called ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(id)}. ${advice}`);
}
function idsOf(some) {
    return some.map(({ id }) => id);
}
function exceptionProblems({ settings, where }, known) {
    const excusable = known.filter(({ exceptions }) => exceptions);
    return settings.exceptions.flatMap(({ rule: id, text }, index) => {
        const rule = excusable.find((each) => each.id === id);
        if (rule) {
            return text || rule.configured ? [] : [`${where(['exceptions', index])}: The key "text" is missing.`];
        }
        const advice = (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(id, excusable.map((each) => each.id));
        return [
            `${where(['exceptions', index, 'rule'])}: This is not a rule that takes exceptions: ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(id)}. ${advice}`,
        ];
    });
}


/***/ }),

/***/ 58353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GS: () => (/* binding */ placed),
/* harmony export */   _0: () => (/* binding */ parseData),
/* harmony export */   o4: () => (/* binding */ parseConfig),
/* harmony export */   wb: () => (/* binding */ parseRuleFile),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77934);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30351);
/* harmony import */ var _naming_parts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(27562);
/* harmony import */ var _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81683);
/* harmony import */ var _readers_passage_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(71892);
/* harmony import */ var _readers_yaml_documents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50842);
/* harmony import */ var _rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62423);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16925);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90131);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73750);












const MAX_FAULTS = 100;
/** Parses one config file. Throws a SetupError with a line for each fault. */
function parseConfig(name, source, ruleIds) {
    const { data, where: whereInFile } = parseData(name, source);
    const embedded = /(?:^|[/\\])package\.json$/.test(name);
    const input = embedded ? data?.editionlint : (data ?? {});
    if (input === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${name} has no "editionlint" key.`);
    const where = (path, key) => whereInFile(embedded ? ['editionlint', ...path] : path, key);
    return layerOf(name, input, where, ruleIds);
}
/** Parses a file that holds one rule, whose id is the file's name unless it says. Undefined if it holds a whole config. */
function parseRuleFile(name, source, ruleIds) {
    const { data, where } = parseData(name, source);
    if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_8__/* .isMapping */ .pi)(data)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${name} must hold the settings of a rule, such as "kind: content".`);
    }
    const { id = (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_9__/* .baseName */ .Fl)(name).replace(/(?:\.rule)?\.\w+$/, ''), ...entry } = data;
    const isConfig = ['extends', 'nested', 'ignore', 'documents', 'types', 'exceptions', 'maxFixSize'].some((key) => key in data) ||
        ('rules' in data && !('kind' in data) && id !== 'for-each');
    if (isConfig)
        return undefined;
    if (typeof id !== 'string')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${where(['id'])}: Expected text here, not ${(0,_values_js__WEBPACK_IMPORTED_MODULE_8__/* .shown */ .SP)(id)}.`);
    return layerOf(name, { extends: [], rules: { [id]: entry } }, (path, key) => where(path.slice(2), key), ruleIds);
}
function layerOf(name, input, where, ruleIds) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_10__/* .safeParse */ .xLC((0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .settingsSchema */ .dP)(ruleIds), input);
    if (result.success)
        return { name, folder: '', settings: result.output, where };
    throw placed((0,_rules_kind_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .faultsIn */ .RP)(result.issues), where);
}
/** Reads a file of YAML or JSON, since YAML's parser reads both. Throws a SetupError if it is neither. */
function parseData(name, source) {
    try {
        if (source.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.configBytes)
            throw _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .PastLimit */ .IJ.large(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.configBytes);
        return (0,_readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .bounded */ .Mm)(source.length, () => dataIn(name, source));
    }
    catch (error) {
        throw error instanceof _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .PastLimit */ .IJ ? new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${name} could not be read: ${error.message}.`) : error;
    }
}
function dataIn(name, source) {
    const json = /\.json$/i.test(name);
    const parsable = json ? source.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)) : source;
    const document = (0,_readers_yaml_documents_js__WEBPACK_IMPORTED_MODULE_4__/* .yamlDocument */ .r0)(parsable, { merge: true, logLevel: 'error' });
    const locate = (0,_readers_passage_js__WEBPACK_IMPORTED_MODULE_11__/* .locator */ .fl)(source);
    const at = (offset) => {
        const { line, column } = locate({ start: offset, end: offset });
        return `${name}:${line}:${column}`;
    };
    // An unquoted "!pattern" is a tag in YAML, which only warns and leaves an empty value.
    const [fault] = [
        ...document.errors,
        ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ];
    const invalid = `This is not valid ${json ? 'JSON' : 'YAML'}`;
    if (fault) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${at(fault.pos[0])}: ${invalid}: ${fault.message}.${quotingAdvice(source)}`);
    }
    const repeated = repeatedKey(document);
    if (repeated !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${at(repeated)}: ${invalid}: Map keys must be unique. Keep the key once, with all its entries under it.`);
    }
    let data;
    try {
        data = document.toJS(_readers_yaml_documents_js__WEBPACK_IMPORTED_MODULE_4__/* .UNCOUNTED */ .YX);
    }
    catch (error) {
        const offset = Math.max(0, source.search(/(?<=[\s[,])\*/));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${at(offset)}: This is not valid YAML: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.${quotingAdvice(source)}`);
    }
    if (source.includes('*') && JSON.stringify(data).length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.configBytes) {
        throw new _readers_bounds_js__WEBPACK_IMPORTED_MODULE_3__/* .PastLimit */ .IJ(`it is larger than the limit of ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .bytesInWords */ .ob)(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.configBytes)} once its aliases are written out`);
    }
    return { data, where: (path, key = false) => at(offsetOf(document.contents, path, key)) };
}
/** An error with a line for each fault. */
function placed(faults, where) {
    // Of two faults at one place the later is kept: a missing key is most often there under a wrong name.
    const problems = new Map(faults.slice(0, MAX_FAULTS).map(({ path, atKey, message }) => [where(path, atKey), message]));
    const lines = [...problems].map(([place, message]) => `${place}: ${message}`);
    return refusal(lines, faults.length);
}
/** An error with the first of these lines. `all` is the number of faults. */
function refusal(lines, all = lines.length) {
    const more = all - MAX_FAULTS;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(...lines.slice(0, MAX_FAULTS), ...(more > 0 ? [`Not shown: ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(more, 'more fault')}.`] : []));
}
/** The offset of a key that stands twice in one mapping. */
function repeatedKey(document) {
    let offset;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Map(_, { items }) {
            const seen = new Set();
            const keys = items.map(({ key }) => key).filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn);
            offset ??= keys.find(({ value }) => seen.size === seen.add(value).size)?.range?.[0];
        },
    });
    return offset;
}
function quotingAdvice(source) {
    return /[-:[,] *[*!]|[-:] +\{\w+\}/.test(source)
        ? ' A pattern that starts with *, ! or { needs quotation marks.'
        : '';
}
/** The offset of the value (or key) at a path, or of the nearest thing above it that is there. */
function offsetOf(node, [step, ...rest], wantKey) {
    const own = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? (node.range?.[0] ?? 0) : 0;
    // A single item may stand for a list of it.
    if (step === 0 && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
        return offsetOf(node, rest, wantKey);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && typeof step === 'number')
        return offsetOf(node.items[step], rest, wantKey);
    const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)
        ? node.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && String(key.value) === step)
        : undefined;
    if (!pair)
        return own;
    return offsetOf((wantKey && rest.length === 0) || !pair.value ? pair.key : pair.value, rest, wantKey);
}


/***/ }),

/***/ 36785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ PRESET_NAMES),
  $: () => (/* binding */ presetNamed)
});

;// CONCATENATED MODULE: ./src/config/presets/documents.ts
const RECORD_FOLDERS = '{,doc/,docs/,docs/architecture/}{adr,adrs,decisions}';
const DOCUMENT_PRESETS = {
    'strict-editions@1': `
rules:
  edition-gap: error
  edition-stale: warning
  edition-understated: error
  edition-divergence: error
  section-number: error
  section-reference: error
  term-definition: error
  unfilled-blank: error
  tracked-changes: error
`,
    'decision-records@1': String.raw `
rules:
  decision-records/names:
    kind: name-pattern
    level: warning
    paths: '${RECORD_FOLDERS}/*.md'
    except: ['**/{README,readme,index}.md', '**/*template*']
    pattern: '{number:4d}-{title:kebab}.md'
  decision-records/numbers:
    kind: sequence
    paths: '${RECORD_FOLDERS}/*.md'
    pattern: '{number:d}-{title}.md'
    allow: [gaps]
  decision-records/status:
    kind: content
    level: note
    paths: '${RECORD_FOLDERS}/[0-9]*.md'
    require: '(?i)^[#*\- ]*status\b'
    message: '{path} does not give the status of the decision.'
  decision-records/context:
    kind: content
    level: note
    paths: '${RECORD_FOLDERS}/[0-9]*.md'
    require: '(?i)^#+ +context\b'
    message: '{path} has no section on the context of the decision.'
  decision-records/decision:
    kind: content
    level: note
    paths: '${RECORD_FOLDERS}/[0-9]*.md'
    require: '(?i)^##+ +decision\b'
    message: '{path} has no section that states the decision.'
`,
    'migrations@1': `
rules:
  migrations/numbers:
    kind: sequence
    paths: '**/{migrations,migration,migrate}/*'
    for: files
    pattern: ['{number:d}_{title}', '{number:d}-{title}', 'V{number:tiered}__{title}.sql']
    allow: [gaps, padding, titles]
    frozen: true
  migrations/way-back:
    kind: partner
    level: warning
    paths: '**/{migrations,migration,migrate}/{step}.up.sql'
    partner: '{folder}/{step}.down.sql'
    when: { exists: '{folder}/*.down.sql' }
`,
};

;// CONCATENATED MODULE: ./src/config/presets/ecosystems.ts
// Each of these is silent where its language is not used.
const JAVA_BUILD = "'{pom.xml,build.gradle,build.gradle.kts,settings.gradle,settings.gradle.kts}'";
const ECOSYSTEM_PRESETS = {
    'node@1': `
rules:
  node/lock-file:
    kind: presence
    level: warning
    when: { exists: package.json }
    paths: [package-lock.json, npm-shrinkwrap.json, pnpm-lock.yaml, yarn.lock, bun.lock, bun.lockb]
    message: There is no lock file, so two installs can differ.
  node/version:
    kind: presence
    level: note
    when:
      exists: package.json
      not: { contains: { paths: package.json, regex: '"(?:engines|devEngines|volta)"' } }
    paths: [.nvmrc, .node-version, .tool-versions, mise.toml]
    message: Nothing says which version of Node this needs. Add "engines" to package.json, or a .nvmrc.
  node/modules:
    kind: presence
    when: { exists: package.json }
    paths: ['**/node_modules', '!**/node_modules/*', '!**/{fixtures,__fixtures__}']
    for: folders
    max: 0
  node/build-output:
    kind: presence
    level: warning
    when: { exists: package.json }
    paths: ['**/{.next,.nuxt,.svelte-kit,.turbo,.nyc_output}']
    for: folders
    max: 0
`,
    'python@1': String.raw `
rules:
  python/manifest:
    kind: presence
    level: warning
    when: { exists: '{,src/}*/__init__.py' }
    paths: [pyproject.toml, setup.py, setup.cfg, requirements.txt, Pipfile]
    message: Nothing says what this Python code depends on. Add a pyproject.toml.
  python/project-name:
    kind: data
    level: warning
    when: { contains: { paths: pyproject.toml, regex: '^\[project\]' } }
    paths: pyproject.toml
    query: $.project.name
  python/version:
    kind: data
    level: note
    when: { contains: { paths: pyproject.toml, regex: '^\[project\]' } }
    paths: pyproject.toml
    query: $.project['requires-python']
  python/module-names:
    kind: name-case
    level: warning
    when: { exists: '{folder}/__init__.py' }
    paths: '**/*.py'
    case: snake
    fix: false
  python/compiled-files:
    kind: presence
    paths: ['**/__pycache__', '**/*.{pyc,pyo,egg-info}']
    max: 0
`,
    'go@1': String.raw `
rules:
  go/module:
    kind: content
    paths: go.mod
    require: '^module\s+\S'
    message: go.mod does not name its module.
  go/version:
    kind: content
    level: warning
    paths: go.mod
    require: '^go\s+\d'
    message: go.mod does not say which version of Go it needs.
  go/sums:
    kind: presence
    level: warning
    when: { contains: { paths: go.mod, regex: '^require\b' } }
    paths: go.sum
  go/hidden-characters:
    kind: hygiene
    paths: '**/*.go'
    forbid: bidi
    fix: false
`,
    'rust@1': `
rules:
  rust/lock-file:
    kind: presence
    level: warning
    when: { all: [{ exists: Cargo.toml }, { exists: '**/src/{main.rs,bin}' }] }
    paths: Cargo.lock
  rust/version:
    kind: presence
    level: note
    when:
      exists: Cargo.toml
      not: { contains: { paths: '**/Cargo.toml', regex: '^rust-version' } }
    paths: [rust-toolchain.toml, rust-toolchain]
    message: Nothing says which version of Rust this needs. Add "rust-version" to Cargo.toml, or a rust-toolchain.toml.
  rust/build-output:
    kind: presence
    when: { exists: '{folder}/Cargo.toml' }
    paths: '**/target'
    for: folders
    max: 0
  rust/module-names:
    kind: name-case
    level: warning
    paths: ['**/src/**/*.rs', '!**/src/bin']
    case: snake
    fix: false
  rust/hidden-characters:
    kind: hygiene
    paths: '**/*.rs'
    forbid: bidi
    fix: false
`,
    'java@1': `
rules:
  java/build-file:
    kind: presence
    level: warning
    when: { exists: src/main/java }
    paths: ${JAVA_BUILD}
  java/wrapper:
    kind: presence
    level: note
    when: { exists: ${JAVA_BUILD} }
    paths: [mvnw, gradlew]
    message: There is no mvnw or gradlew, so each developer builds with another version.
  java/build-output:
    kind: presence
    when: { exists: '{folder}/{pom.xml,build.gradle,build.gradle.kts}' }
    paths: '**/{target,.gradle}'
    for: folders
    max: 0
  java/compiled-files:
    kind: presence
    paths: ['**/*.class', '!**/src/test']
    for: files
    max: 0
  java/class-names:
    kind: name-case
    level: warning
    paths: ['**/*.java', '!**/{package,module}-info.java']
    case: pascal
    fix: false
`,
};

;// CONCATENATED MODULE: ./src/config/presets/licences.ts
const SOURCES = `paths: '**/*.{c,cc,cpp,cs,go,h,hpp,java,js,jsx,kt,mjs,php,py,rb,rs,scala,sh,swift,ts,tsx}'
    except: ['**/{vendor,third_party,build,dist,target,generated}', '**/*.min.js']
    allowEmpty: true`;
const LICENCE_PRESETS = {
    'reuse@1': String.raw `
rules:
  reuse/licences:
    kind: presence
    paths: LICENSES/*
    message: There is no folder LICENSES with the text of each licence.
  reuse/identifier:
    kind: content
    level: warning
    ${SOURCES}
    when: &unlisted { not: { exists: ['{path}.license', REUSE.toml, .reuse/dep5] } }
    require: 'SPDX-License-Identifier: *\S'
    message: '{path} has no line "SPDX-License-Identifier:" that names its licence.'
  reuse/copyright:
    kind: content
    level: warning
    ${SOURCES}
    when: *unlisted
    require: 'SPDX-FileCopyrightText:|Copyright|©'
    message: '{path} has no line "SPDX-FileCopyrightText:" that names who holds its copyright.'
`,
    'apache-2.0@1': String.raw `
rules:
  apache-2.0/licence:
    kind: presence
    when: { not: { licence: Apache-2.0 } }
    paths: LICENSES/Apache-2.0.txt
    message: No licence file holds the text of the Apache License, Version 2.0.
  apache-2.0/notice:
    kind: presence
    level: warning
    paths: 'NOTICE{,.md,.txt}'
    message: There is no NOTICE file with the attributions that others must pass on.
  apache-2.0/headers:
    kind: content
    level: warning
    ${SOURCES}
    firstLines: 25
    require: 'Apache License,?[\s#*/]+Version 2\.0|SPDX-License-Identifier:.*Apache-2\.0'
    message: '{path} does not begin with the notice of the Apache License.'
`,
};

;// CONCATENATED MODULE: ./src/config/presets/repository.ts
const WORKFLOWS = "'.github/workflows/*.{yml,yaml}'";
const PACKAGES = "'{apps,crates,libs,packages,services}/*'";
const MANIFESTS = '{package.json,Cargo.toml,go.mod,pyproject.toml,pom.xml,build.gradle,build.gradle.kts}';
const REPOSITORY_PRESETS = {
    'open-source@1': `
rules:
  open-source/readme:
    kind: presence
    level: warning
    paths: '{,.github/,docs/}README*'
    ignoreCase: true
    message: The repository has no README to say what it is for.
  open-source/licence:
    kind: presence
    level: warning
    paths: ['{,UN,*-}{LICENSE,LICENCE}*', 'COPYING*']
    ignoreCase: true
    message: The repository has no licence, so nobody else may use it.
  open-source/contributing:
    kind: presence
    level: note
    paths: '{,.github/,docs/}CONTRIBUTING*'
    ignoreCase: true
    message: The repository has no CONTRIBUTING file to say how to take part.
  open-source/code-of-conduct:
    kind: presence
    level: note
    paths: '{,.github/,docs/}CODE{_,-,}OF{_,-,}CONDUCT*'
    ignoreCase: true
    message: The repository has no code of conduct.
  open-source/security:
    kind: presence
    level: note
    paths: '{,.github/,docs/}SECURITY{,.*}'
    ignoreCase: true
    message: The repository has no SECURITY file to say where to report a weakness.
  open-source/not-empty:
    kind: properties
    level: warning
    paths: '{README,LICENSE,LICENCE,COPYING,SECURITY,CONTRIBUTING}{,.md,.rst,.txt}'
    forbid: empty
`,
    'hygiene@1': `
rules:
  hygiene/merge-markers:
    kind: hygiene
    forbid: merge-markers
  hygiene/hidden-characters:
    kind: hygiene
    level: warning
    forbid: bidi
    fix: false
  hygiene/trailing-space:
    kind: hygiene
    level: note
    except: ['**/*.{snap,svg,csv,map}', '**/*.min.*']
    forbid: trailing-space
  hygiene/final-newline:
    kind: hygiene
    level: note
    except: ['**/*.{diff,patch,snap,svg,map}', '**/*.min.*']
    finalNewline: true
  hygiene/leftovers:
    kind: presence
    level: warning
    paths: ['**/{.DS_Store,Thumbs.db,desktop.ini}', '**/{*~,~$*,._*}', '**/*.{bak,orig,rej,swo,swp}']
    for: files
    max: 0
  hygiene/caches:
    kind: presence
    paths: '**/{node_modules,__pycache__,.venv,.mypy_cache,.pytest_cache,.ruff_cache}'
    for: folders
    max: 0
  hygiene/secrets:
    kind: presence
    paths: ['**/.env{,.local,.*.local}', '**/id_{rsa,dsa,ecdsa,ed25519}']
    for: files
    max: 0
    message: '{path} is a file for passwords and keys, and must not be in the repository.'
  hygiene/large-files:
    kind: properties
    level: warning
    maxSize: 10 MB
  hygiene/portable-names:
    kind: name-portable
`,
    'github-workflows@1': String.raw `
rules:
  github-workflows/permissions:
    kind: data
    level: warning
    paths: ${WORKFLOWS}
    schema:
      anyOf:
        - required: [permissions]
        - properties: { jobs: { additionalProperties: { required: [permissions] } } }
    message: '{path} does not limit its token. Give the workflow, or each of its jobs, "permissions".'
  github-workflows/pinned-actions:
    kind: data
    level: warning
    paths: ${WORKFLOWS}
    query: '$.jobs.*.steps[*].uses'
    optional: true
    matches: '^(?:\./|actions/|github/)|@(?:sha256:)?[0-9a-f]{40,64}$'
    message: '{value} can be changed by its owner at any time. Pin it to a full commit id.'
  github-workflows/script-injection:
    kind: data
    paths: ${WORKFLOWS}
    query: '$.jobs.*.steps[*].run'
    optional: true
    matches: '/^(?!.*[$][{][{] *github\.(?:head_ref|event\.(?:(?:issue|pull_request|discussion|comment|review)\.(?:title|body)|pull_request\.head\.(?:ref|label)|head_commit\.message)) *[}][}])/s'
    message: This script has text in it that a stranger can write. Pass that text through "env".
  github-workflows/name:
    kind: data
    level: note
    paths: ${WORKFLOWS}
    query: $.name
`,
    'monorepo@1': `
rules:
  monorepo/readme:
    kind: partner
    level: warning
    paths: ${PACKAGES}
    for: folders
    when: { exists: '{path}/${MANIFESTS}' }
    partner: '{path}/README*'
    ignoreCase: true
    message: The package {path} has no README.
  monorepo/package-name:
    kind: data
    level: warning
    paths: '{apps,libs,packages,services}/*/package.json'
    query: $.name
  monorepo/crate-name:
    kind: data
    level: warning
    paths: crates/*/Cargo.toml
    query: $.package.name
  monorepo/unique-names:
    kind: name-unique
    level: warning
    paths: ${PACKAGES}
    for: folders
    when: { exists: '{path}/${MANIFESTS}' }
  monorepo/lock-files:
    kind: presence
    level: warning
    paths: '{apps,crates,libs,packages,services}/*/{package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock,bun.lockb,Cargo.lock,poetry.lock,uv.lock}'
    max: 0
    when: { exists: '{name}' }
    message: '{path} is a second lock file. The one in the top folder serves every package.'
`,
};

;// CONCATENATED MODULE: ./src/config/presets/index.ts
// A preset never changes once it is released, so that no upgrade fails a repository that passed. Add a version instead.




/** Each is the text of a config. */
const PRESETS = new Map(Object.entries({ ...DOCUMENT_PRESETS, ...REPOSITORY_PRESETS, ...ECOSYSTEM_PRESETS, ...LICENCE_PRESETS }));
const PRESET_NAMES = [...PRESETS.keys()];
/** A name without a version means the first, and always will. */
function presetNamed(written) {
    const name = written.includes('@') ? written.replace('@v', '@') : `${written}@1`;
    const text = PRESETS.get(name);
    return text === undefined ? undefined : { name, text: text.trimStart() };
}


/***/ }),

/***/ 42085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KINDS: () => (/* reexport */ kinds/* KINDS */.G),
  PRESET_NAMES: () => (/* reexport */ presets/* PRESET_NAMES */.d),
  loadImporters: () => (/* binding */ loadImporters),
  parseData: () => (/* reexport */ parse/* parseData */._0),
  presetNamed: () => (/* reexport */ presets/* presetNamed */.$),
  readConfig: () => (/* reexport */ readConfig)
});

// EXTERNAL MODULE: ./src/rules/kinds.ts + 53 modules
var kinds = __webpack_require__(17596);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
// EXTERNAL MODULE: ./src/repository/disk.ts
var disk = __webpack_require__(30047);
// EXTERNAL MODULE: ./src/repository/root.ts
var repository_root = __webpack_require__(49842);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/config/budget.ts
var budget = __webpack_require__(15413);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/config/configure.ts
var configure = __webpack_require__(28190);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/about.ts
var about = __webpack_require__(9618);
;// CONCATENATED MODULE: ./src/repository/download.ts







const MAX_BYTES = limits/* LIMITS */.b.configBytes;
const MAX_REDIRECTS = 5;
const SECONDS = 30;
/** Reads `sha256-…`, with the digest in base64 as browsers want it, or in hex as `sha256sum` prints it. */
function parseIntegrity(written) {
    const [, algorithm, bits, text = ''] = /^(sha(256|384|512))-([\w+/=-]+)$/.exec(written) ?? [];
    const digest = Buffer.from(text, text.length === Number(bits) / 4 ? 'hex' : 'base64');
    return algorithm && digest.length * 8 === Number(bits)
        ? { algorithm, digest: digest.toString('hex') }
        : undefined;
}
/** The bytes at an https address, if they have that hash, or else a clause that says why not. They are fetched once. */
async function download(address, { algorithm, digest }) {
    const isRight = (bytes) => (0,external_node_crypto_.createHash)(algorithm).update(bytes).digest('hex') === digest;
    const folder = process.env.XDG_CACHE_HOME ?? (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache');
    const kept = (0,external_node_path_.join)(folder, about/* NAME */.o_, `${algorithm}-${digest}`);
    const earlier = await (0,promises_.readFile)(kept).catch(() => undefined);
    if (earlier && isRight(earlier))
        return earlier;
    const bytes = await fetchBytes(address).catch((error) => error.name === 'TimeoutError'
        ? `its server did not answer within ${SECONDS} seconds`
        : `its server could not be reached (${(0,errors/* messageOf */.bD)(error.cause ?? error)})`);
    if (typeof bytes === 'string')
        return bytes;
    if (!isRight(bytes)) {
        return 'it does not have the integrity hash that the config gives. If it was meant to change, read it and put in its new hash';
    }
    // A cache that cannot be written costs only another download.
    await keep(kept, bytes).catch(() => undefined);
    return bytes;
}
async function fetchBytes(first) {
    const signal = AbortSignal.timeout(SECONDS * 1000);
    let address = new URL(first);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        if (address.protocol !== 'https:')
            return 'it leads on to an address that is not https';
        const response = await fetch(address, { redirect: 'manual', signal });
        if (response.ok)
            return bodyOf(response);
        await response.body?.cancel();
        const next = response.status < 400 && response.headers.get('location');
        if (!next)
            return `its server answered ${response.status}`;
        address = new URL(next, address);
    }
    return `it leads on to other addresses more than ${MAX_REDIRECTS} times`;
}
async function bodyOf({ body }) {
    const chunks = [];
    let size = 0;
    for await (const chunk of (body ?? [])) {
        size += chunk.length;
        if (size > MAX_BYTES)
            return `it is larger than the limit of ${MAX_BYTES / 1024 / 1024} MB`;
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function keep(file, bytes) {
    await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
    await (0,promises_.writeFile)(`${file}.${process.pid}`, bytes);
    await (0,promises_.rename)(`${file}.${process.pid}`, file);
}

// EXTERNAL MODULE: ./src/config/parse.ts
var parse = __webpack_require__(58353);
// EXTERNAL MODULE: ./src/config/presets/index.ts + 4 modules
var presets = __webpack_require__(36785);
;// CONCATENATED MODULE: ./src/config/extends.ts
// Follows "extends" to presets, local files and addresses.








/** What a file extends, the furthest first, and then the file itself. */
function layersOfFile(file, reader) {
    return layersOf(fileSource(file, reader), [], '', reader);
}
/** Throws a SetupError, which begins with `referrer`, unless the bytes were had and are text. */
function configText(name, read, referrer = '') {
    // Four bytes may make one character. Decoding what is surely too large could itself fill the heap.
    const text = typeof read === 'string' ? undefined : (0,decode/* decode */.D4)(read.subarray(0, 5 * limits/* LIMITS */.b.configBytes));
    if (text !== undefined)
        return text;
    throw new errors/* SetupError */.w3(`${referrer}The config ${name} could not be read: ${typeof read === 'string' ? read : 'it is not text'}.`);
}
async function layersOf(source, chain, referrer, reader) {
    if (chain.some(({ place }) => place === source.place)) {
        throw new errors/* SetupError */.w3(`${referrer}These files extend each other: ${[...chain, source].map(({ name }) => name).join(' → ')}.`);
    }
    if (chain.length > limits/* LIMITS */.b.extendsDepth) {
        throw new errors/* SetupError */.w3(`${referrer}Configs extend each other more than ${limits/* LIMITS */.b.extendsDepth} deep.`);
    }
    const text = configText(source.name, await source.bytes(), referrer);
    const layer = (0,parse/* parseConfig */.o4)(source.name, source.sort === 'preset' ? text : reader.spend(source.name, text), reader.ruleIds);
    if (chain.length > 0 && layer.settings.nested !== undefined) {
        throw new errors/* SetupError */.w3(`${layer.where(['nested'], true)}: This setting belongs in the config of the top folder itself.`);
    }
    const inherited = [];
    for (const [index, entry] of layer.settings.extends.entries()) {
        if (entry === 'recommended')
            continue;
        const place = `${layer.where(['extends', index])}: `;
        const next = sourceOf(entry, source, reader);
        if (typeof next === 'string')
            throw new errors/* SetupError */.w3(place + next);
        inherited.push(...(await layersOf(next, [...chain, source], place, reader)));
        // A few files that each extend the next several times come to millions.
        if (inherited.length > limits/* LIMITS */.b.extendsInAll) {
            throw new errors/* SetupError */.w3(`${place}This extends more than ${limits/* LIMITS */.b.extendsInAll} configs in all.`);
        }
    }
    return [...inherited, { ...layer, isPreset: source.sort === 'preset', isFile: source.sort === 'file' }];
}
/** What an entry stands for, or a sentence on why it cannot be followed. */
function sourceOf(entry, from, reader) {
    const isPath = /^\.|\.(?:ya?ml|json)(?:#|$)/.test(entry);
    // What comes from an address can lead only to other addresses, and never to a file of this machine.
    if (entry.includes('://') || (isPath && from.sort === 'address'))
        return addressSource(entry, from);
    if (isPath)
        return fileSource((0,external_node_path_.resolve)((0,external_node_path_.dirname)(from.place), entry), reader);
    const preset = (0,presets/* presetNamed */.$)(entry);
    if (!preset) {
        return `${(0,phrases/* quote */.hD)(entry)} is neither a preset nor a local file. ${(0,phrases/* suggest */.ZA)(entry.includes('@') ? entry : `${entry}@1`, ['recommended', ...presets/* PRESET_NAMES */.d])}`;
    }
    return {
        sort: 'preset',
        name: preset.name,
        place: preset.name,
        bytes: () => Promise.resolve(Buffer.from(preset.text)),
    };
}
function fileSource(file, reader) {
    return {
        sort: 'file',
        name: reader.nameOf(file),
        place: file,
        bytes: () => Promise.resolve(reader.read(file)),
    };
}
function addressSource(entry, from) {
    const base = from.sort === 'address' ? from.place : undefined;
    const url = URL.canParse(entry, base) ? new URL(entry, base) : undefined;
    if (url?.protocol !== 'https:') {
        return 'A config can be fetched only from an address that begins with "https://".';
    }
    if (url.username || url.password)
        return 'An address in a config cannot hold a name or a password.';
    const [integrity, place] = [parseIntegrity(url.hash.slice(1)), url.href.replace(/#.*/s, '')];
    // A query may hold a token.
    const name = url.origin + url.pathname;
    if (!integrity) {
        return `${name} needs an integrity hash, so that it cannot change unnoticed. Put "#sha256-" after the address, and then what "sha256sum" prints for the file.`;
    }
    return { sort: 'address', name, place, bytes: () => download(place, integrity) };
}

// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/config/gather.ts
// Gathers the files of a config: the main one, the files of one rule each, and the nested ones.













/** `nested` is what the root's config says of nested ones, if it says. */
async function readConfig(request) {
    const { root, main, named, paths, rules, earlier, allowCode } = request;
    const nameOf = (file) => (0,disk/* pathWithin */.RY)(root.folder, file) ?? file;
    // A file that a fork's pull request controls must not be able to pull in others from the machine.
    const home = root.gitTop ?? root.folder;
    const isApart = main !== undefined && (0,disk/* pathWithin */.RY)(home, main) === undefined;
    const bounds = [home, ...(isApart ? [(0,external_node_path_.dirname)(main)] : [])];
    // Nor may an error quote from .env or .git/config.
    const mayBeSecret = (file) => {
        const real = (0,repository_root/* realPath */.Ye)(file);
        return (!/(?:\.(?:ya?ml|jsonc?)|editionlint[^/\\]*)$/i.test(real) &&
            (0,disk/* isOnDisk */.L7)(real) &&
            !paths.includes(nameOf(real)));
    };
    const reader = {
        ruleIds: rules.map(({ id }) => id),
        nameOf,
        spend: (0,budget/* configBudget */.O)(),
        read(file) {
            if (file === named && (isApart || (0,disk/* pathWithin */.RY)(file, (0,repository_root/* realPath */.Ye)(file)) === '')) {
                return earlier?.bytes.get(nameOf(file)) ?? (0,disk/* readSettingsFile */.ur)(file);
            }
            return (earlier?.bytes.get(nameOf(file)) ??
                (mayBeSecret(file) ? 'it is not a file of YAML or JSON' : (0,disk/* readSettingsFile */.ur)(file, bounds)));
        },
    };
    const own = paths.filter(repository_root/* isOwnFile */.Z4);
    const notices = [];
    // Other JSON there is a schema.
    const isRuleInJson = (path) => /\.json$/i.test(path) &&
        /^\s*\{\s*(?:"(?:id|level)"[^,]*,\s*)*"kind"\s*:\s*"/.test(configText(path, reader.read((0,external_node_path_.join)(root.folder, path))));
    /** The config overrides the files of one rule, and those override what it extends. */
    const layersIn = async (folder, file) => {
        const layers = file === undefined ? [(0,parse/* parseConfig */.o4)('', '', [])] : await layersOfFile(file, reader);
        const singles = own.filter((path) => path.startsWith(`${folder}${repository_root/* RULES_FOLDER */.F4}/`) &&
            ((0,repository_root/* isYaml */.uj)(path) || isRuleInJson(path)) &&
            !layers.some(({ name }) => name === path));
        const inherited = [...layers.slice(0, -1), ...ruleFiles(singles, root, reader, notices)];
        return [...inherited, ...layers.slice(-1)].map((layer) => ({ ...layer, folder }));
    };
    const top = await layersIn('', main);
    const { nested } = top.findLast(({ settings }) => settings.nested !== undefined)?.settings ?? {};
    const below = [];
    if (nested) {
        const { ignores } = (0,config/* resolveConfig */.pE)(top, [], config/* NO_SOURCES */.Dw);
        const candidates = paths.filter((path) => ((0,repository_root/* isOwnFile */.Z4)(path) || path.endsWith('/package.json')) &&
            !ignores(path) &&
            !top.some(({ name }) => name === path));
        for (const [folder, file] of nestedConfigs(candidates, (path) => reader.read((0,external_node_path_.join)(root.folder, path)))) {
            below.push(...(await layersIn(folder, file && (0,external_node_path_.join)(root.folder, file))));
        }
    }
    for (const { settings, where } of below) {
        if (settings.maxFixSize !== undefined) {
            throw new errors/* SetupError */.w3(`${where(['maxFixSize'], true)}: This setting belongs in the config of the top folder.`);
        }
    }
    const layers = [...top, ...below];
    const files = [...below, ...top].flatMap(({ name, isFile }) => (isFile ? name : []));
    const scripts = earlier?.scripts ?? (allowCode ? await loadScripts(layers, root) : config/* NO_SOURCES */.Dw.scripts);
    return { config: (0,configure/* configure */.j)(layers, rules, { files, scripts, notices }), nested };
}
function ruleFiles(paths, root, reader, notices) {
    const layers = paths.flatMap((path) => {
        const text = reader.spend(path, configText(path, reader.read((0,external_node_path_.join)(root.folder, path))));
        const layer = (0,parse/* parseRuleFile */.wb)(path, text, reader.ruleIds);
        if (!layer) {
            notices.push({
                level: 'warning',
                message: `${path} was not read: it holds a whole config, not one rule. Name it under "extends".`,
            });
        }
        return layer ? { ...layer, isFile: true } : [];
    });
    for (const [id, same] of (0,collections/* groupBy */.$z)(layers, ({ settings }) => Object.keys(settings.rules).join(''))) {
        if (same.length > 1) {
            throw new errors/* SetupError */.w3(`${(0,phrases/* list */.p_)(same.map(({ name }) => name))} each define the rule ${(0,phrases/* quote */.hD)(id)}. Rename one, or give it an "id".`);
        }
    }
    return layers;
}
/** Each folder below the root that has a config or a folder of rules, the outer ones first, with its config. */
function nestedConfigs(candidates, read) {
    const isConfig = (path) => {
        if (path.includes(`/${repository_root/* RULES_FOLDER */.F4}/`))
            return false;
        const bytes = (0,parts/* baseName */.Fl)(path) === 'package.json' ? read(path) : undefined;
        return (0,repository_root/* isConfigName */.KS)((0,parts/* baseName */.Fl)(path)) || (typeof bytes === 'object' && (0,repository_root/* holdsConfig */.r8)(bytes));
    };
    const configs = (0,collections/* groupBy */.$z)(candidates.filter(isConfig), parts/* folderPrefix */.Z4);
    const withRules = candidates
        .filter(repository_root/* isYaml */.uj)
        .map((path) => path.slice(0, path.indexOf(`/${repository_root/* RULES_FOLDER */.F4}/`) + 1));
    return [...new Set([...configs.keys(), ...withRules])]
        .filter((folder) => folder !== '' && !folder.startsWith(`${repository_root/* RULES_FOLDER */.F4}/`))
        .sort()
        .map((folder) => {
        const [file, ...rivals] = configs.get(folder) ?? [];
        if (rivals.length > 0) {
            throw new errors/* SetupError */.w3(`There is more than one config: ${(0,phrases/* list */.p_)(configs.get(folder) ?? [])}. Keep one of them.`);
        }
        return [folder, file];
    });
}
/** One that cannot be loaded is an Error here, which its rule reports at its place in the config. */
async function loadScripts(layers, root) {
    const modulesIn = (entry) => (0,values/* isMapping */.pi)(entry)
        ? [
            ...(typeof entry.module === 'string' ? [entry.module] : []),
            ...[entry.rules].flat().flatMap(modulesIn),
        ]
        : [];
    const { importModule } = await __webpack_require__.e(/* import() */ 183).then(__webpack_require__.bind(__webpack_require__, 82183));
    const scripts = new Map();
    for (const { settings, folder } of layers) {
        for (const path of Object.values(settings.rules)
            .flatMap(modulesIn)
            .map((each) => external_node_path_.posix.join('.', folder, each))) {
            scripts.set(path, await importModule(root.folder, path).catch((error) => new Error((0,errors/* messageOf */.bD)(error).replace(/\.$/, ''))));
        }
    }
    return scripts;
}

;// CONCATENATED MODULE: ./src/config/reading.ts
// All that needs the schema and the kinds of rule. It loads as one piece, and only where there is a config.




/** Loaded from here, the importers share this piece of the bundle instead of getting a copy of it. */
const loadImporters = () => __webpack_require__.e(/* import() */ 542).then(__webpack_require__.bind(__webpack_require__, 542));


/***/ }),

/***/ 90131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ LEVEL),
/* harmony export */   Po: () => (/* binding */ POLICY),
/* harmony export */   dP: () => (/* binding */ settingsSchema)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77934);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52018);
/* harmony import */ var _naming_cases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83713);
/* harmony import */ var _naming_expression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50488);
/* harmony import */ var _naming_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33509);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31563);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73750);







const FINGERPRINT = 'Expected the eight letters and digits that the finding prints after "text:".';
const REASON = 'An exception needs a reason, in words. The summary and the release notes show it.';
const LEVEL = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .choice */ .Yq)('level', [..._finding_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_, 'off']);
const POLICY = valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .check */ .z6Y((link) => /^https?:\/\/\S+$/.test(link) && URL.canParse(link), 'Expected a web address here, such as "https://example.com/policy".'));
const PINNED = valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .settings */ .W0)('setting of an address', { url: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)(), integrity: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)() }), valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi(({ url, integrity }) => `${url}#${integrity}`));
/**
 * The shape of a config file. The settings of a rule that is not among `ruleIds` may be spread over files
 * that extend each other, so they are judged only when all are read (configure.ts).
 */
function settingsSchema(ruleIds) {
    const paths = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pattern */ .T1)((source) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .pathList */ .C)([source])));
    const options = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .settings */ .W0)('setting of a rule', {
        level: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(LEVEL),
        paths: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(paths),
        policy: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(POLICY),
    });
    const shorthand = valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(LEVEL, valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi((level) => ({ level })));
    const rule = (id) => valibot__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZV((input) => {
        if ((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isMapping */ .pi)(input)) {
            return ruleIds.includes(id) ? options : valibot__WEBPACK_IMPORTED_MODULE_6__/* .looseObject */ ._H3({ level: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(LEVEL) });
        }
        return input === null && !ruleIds.includes(id)
            ? valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_6__/* ["null"] */ .chJ(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi(() => ({})))
            : shorthand;
    });
    const document = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .settings */ .W0)('setting of a document', {
        files: valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pattern */ .T1)(_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .documentPattern */ .S)), valibot__WEBPACK_IMPORTED_MODULE_6__/* .minLength */ .BpQ(1, '"files" names no pattern.')),
        notation: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .choice */ .Yq)('notation', ['code', 'dotted'])),
        tag: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pattern */ .T1)(tagPattern)),
        published: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .choice */ .Yq)('value of "published"', ['merged', 'tagged']), 'merged'),
    });
    const exception = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .settings */ .W0)('setting of an exception', {
        rule: (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)(),
        path: valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi((path) => path.replace(/^\.?\/|\/$/g, ''))),
        // YAML reads a fingerprint that is all digits as a number.
        text: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig()], FINGERPRINT), valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi((typed) => typeof typed === 'number' ? String(typed).padStart(8, '0') : typed.toLowerCase()), valibot__WEBPACK_IMPORTED_MODULE_6__/* .regex */ .yGV(/^[\da-f]{8}$/, FINGERPRINT))),
        reason: valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(REASON), valibot__WEBPACK_IMPORTED_MODULE_6__/* .trim */ .Bqr(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .nonEmpty */ .hq(REASON)),
    });
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .settings */ .W0)('setting', {
        $schema: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)()),
        extends: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(valibot__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZV((input) => ((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isMapping */ .pi)(input) ? PINNED : (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)()))), ['recommended']),
        nested: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .flag */ .Jt)()),
        ignore: valibot__WEBPACK_IMPORTED_MODULE_6__/* .nullish */ .cl6(paths, []),
        documents: valibot__WEBPACK_IMPORTED_MODULE_6__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(document, 'Expected a list here, with "- files: …" for each document.'), []),
        types: valibot__WEBPACK_IMPORTED_MODULE_6__/* .nullish */ .cl6((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .mappingOf */ .GS)('ticket', typeEntry), {}),
        rules: valibot__WEBPACK_IMPORTED_MODULE_6__/* .nullish */ .cl6((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .mappingOf */ .GS)(ruleIds[0] ?? '', rule), {}),
        maxFixSize: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .size */ .Ej)()),
        exceptions: valibot__WEBPACK_IMPORTED_MODULE_6__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(exception, valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi((each) => ({ ...each, text: each.text ?? '' }))), 'Expected a list here, with "- rule: …" for each exception.'), []),
    });
}
function typeEntry() {
    const regex = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .pattern */ .T1)(_naming_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .compileExpression */ .Wo, 'regular expression');
    const values = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .someOf */ .yU)(valibot__WEBPACK_IMPORTED_MODULE_6__/* .union */ .KCZ([(0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi(String))], 'Expected text here.'));
    const full = (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .settings */ .W0)('setting of a type', { regex, like: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .choice */ .Yq)('case style', _naming_cases_js__WEBPACK_IMPORTED_MODULE_1__/* .CASE_NAMES */ .IW)) });
    const short = valibot__WEBPACK_IMPORTED_MODULE_6__/* .pipe */ .FsL(regex, valibot__WEBPACK_IMPORTED_MODULE_6__/* .transform */ .pdi((source) => ({ regex: source })));
    return valibot__WEBPACK_IMPORTED_MODULE_6__/* .lazy */ .RZV((input) => (Array.isArray(input) ? values : (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isMapping */ .pi)(input) ? full : short));
}
function tagPattern(source) {
    if (!(0,_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .documentPattern */ .S)(source).fields.includes('edition'))
        throw new _naming_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .PatternError */ .JM('it has no {edition}');
}


/***/ }),

/***/ 73750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   QO: () => (/* binding */ compiled),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   T1: () => (/* binding */ pattern),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   WQ: () => (/* binding */ whole),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   d_: () => (/* binding */ scalar),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _naming_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33509);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16925);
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
            : (0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(typeof input === 'string' ? input : JSON.stringify(input));
}
function text() {
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(({ input }) => {
        const advice = isMapping(input) ? ' Put a pattern that starts with "{" in quotation marks.' : '';
        return `Expected text here, not ${shown(input)}.${advice}`;
    });
}
/** A list, or a single item without the brackets. */
function listOf(item) {
    const single = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(item, valibot__WEBPACK_IMPORTED_MODULE_2__/* .transform */ .pdi((value) => [value]));
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZV((input) => (Array.isArray(input) ? valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item) : single));
}
function choice(what, options) {
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(options, ({ input }) => {
        const typed = input === false ? 'off' : typeof input === 'string' ? input : '';
        return `This is not a ${what}: ${shown(input)}. ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(typed, options)}`;
    });
}
function settings(what, entries) {
    const keys = Object.keys(entries).filter((key) => key !== '$schema');
    const mapping = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3(entries, ({ expected }) => `The key ${expected} is missing.`), valibot__WEBPACK_IMPORTED_MODULE_2__/* .rawCheck */ .H0v(({ dataset, addIssue }) => {
        const input = dataset.value;
        for (const key of Object.keys(input).filter((each) => !Object.hasOwn(entries, each))) {
            addIssue({
                message: `There is no ${what} called ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)}. ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(key, keys)}`,
                path: [{ type: 'object', origin: 'key', input, key, value: input[key] }],
            });
        }
    }));
    const other = valibot__WEBPACK_IMPORTED_MODULE_2__/* .never */ .ZmZ(({ input }) => `Expected keys such as "${keys[0] ?? ''}:" here, not ${shown(input)}.`);
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZV((input) => (isMapping(input) ? mapping : other));
}
function flag() {
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(({ input }) => `Expected true or false here, not ${shown(input)}.`);
}
/** A list that must not be empty. */
function someOf(item) {
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(listOf(item), valibot__WEBPACK_IMPORTED_MODULE_2__/* .minLength */ .BpQ(1, 'This list is empty.'));
}
/** Text that `compile` turns into something, or refuses with a PatternError. */
function compiled(compile, what = 'pattern') {
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(text(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .rawTransform */ .NTK(({ dataset, addIssue, NEVER }) => {
        try {
            return compile(dataset.value);
        }
        catch (error) {
            if (!(error instanceof _naming_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .PatternError */ .JM))
                throw error;
            addIssue({ message: `The ${what} ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(dataset.value)} is not valid: ${error.message}.` });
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
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZV((input) => isMapping(input)
        ? valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc(Object.fromEntries(Object.keys(input).map((key) => [key, valueOf(key)])))
        : valibot__WEBPACK_IMPORTED_MODULE_2__/* .never */ .ZmZ(`Expected keys such as "${example}:" here, not ${shown(input)}.`));
}
/** Text, where YAML may have taken it for a number or for true or false. */
function scalar() {
    const other = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .transform */ .pdi(String));
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZV((input) => (typeof input === 'number' || typeof input === 'boolean' ? other : text()));
}
function whole(least) {
    const complaint = ({ input }) => `Expected a whole number here, ${least} or more, not ${shown(input)}.`;
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(complaint), valibot__WEBPACK_IMPORTED_MODULE_2__/* .safeInteger */ .Y2b(complaint), valibot__WEBPACK_IMPORTED_MODULE_2__/* .minValue */ .Wwf(least, complaint));
}
const UNITS = { '': 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };
/** A number of bytes, which may be written "500 KB". */
function size() {
    return valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(scalar(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .transform */ .pdi((written) => {
        const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?b|b|bytes?)?$/i.exec(written) ?? [];
        return Math.round(Number(amount) * (UNITS[unit.toLowerCase()] ?? 1));
    }), valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig('Expected a size here, such as 2000, "500 KB" or "1 MB".'));
}


/***/ }),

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

/***/ 62423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RP: () => (/* binding */ faultsIn),
/* harmony export */   eR: () => (/* binding */ OptionError),
/* harmony export */   kF: () => (/* binding */ CodeRefused),
/* harmony export */   xm: () => (/* binding */ faultsOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

/** Settings that are each valid do not go together. `path` leads to the one to blame. */
class OptionError extends Error {
    path;
    atKey;
    constructor(message, path = [], atKey = path.length === 0) {
        super(message);
        this.path = path;
        this.atKey = atKey;
    }
}
/** A rule has come to code of the config's own, which the user has not allowed. */
class CodeRefused extends Error {
}
/** What is wrong with a rule's settings. Throws any other error on. */
function faultsOf(error) {
    if (error instanceof OptionError)
        return [error];
    if (!valibot__WEBPACK_IMPORTED_MODULE_0__/* .isValiError */ .F1$(error))
        throw error;
    return faultsIn(error.issues);
}
function faultsIn(issues) {
    return issues.map(({ path = [], message }) => {
        const keys = path.map(({ key }) => (typeof key === 'number' ? key : String(key)));
        return new OptionError(message, keys, path.at(-1)?.origin === 'key');
    });
}


/***/ }),

/***/ 67985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ fillText),
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   IV: () => (/* binding */ fieldsInText),
/* harmony export */   NB: () => (/* binding */ pathFields),
/* harmony export */   eZ: () => (/* binding */ PATH_FIELDS),
/* harmony export */   t9: () => (/* binding */ fieldsInPattern),
/* harmony export */   ut: () => (/* binding */ fillPattern)
/* harmony export */ });
/* harmony import */ var _naming_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27562);
// Fields such as {stem}, in messages, fixes, patterns and commands.

const IN_TEXT = /(\\?)\{(\w[\w.-]*)\}/g;
/** An escape is passed over, and so is a count such as `{2}`. */
const IN_PATTERN = /\\[pPu]\{[^}]*\}|\\.|\{([a-z]\w*)\}/gis;
/** Those that every file and folder has. */
function pathFields(path) {
    const [name, folder] = [(0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path), (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .folderPrefix */ .Z4)(path).slice(0, -1)];
    return {
        path,
        name,
        stem: (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(name),
        extension: (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(name).slice(1),
        folder,
        parent: (0,_naming_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(folder),
    };
}
const PATH_FIELDS = Object.keys(pathFields(''));
/** Other braces stay as they are, and `\{path}` is "{path}". */
function fillText(template, fields, shown = String) {
    return template.replace(IN_TEXT, (whole, escape, name) => {
        const value = valueOf(fields, name);
        return escape ? whole.slice(1) : value === undefined ? whole : shown(value);
    });
}
/** For a pattern or a regular expression, in which `escape` keeps a value from being read as more than text. */
function fillPattern(template, fields, escape) {
    return template.replace(IN_PATTERN, (whole, name) => {
        const value = name === undefined ? undefined : valueOf(fields, name);
        return value === undefined ? whole : escape(value);
    });
}
/** `${name}` and `{{name}}` belong to other languages. */
function fieldsInText(template) {
    return [...template.replace(/[${]\{/g, '').matchAll(IN_TEXT)].flatMap(([, escape, name]) => escape ? [] : (name ?? []));
}
function fieldsInPattern(template) {
    return [...template.matchAll(IN_PATTERN)].flatMap(([, name]) => name ?? []);
}
/** A text as a template that gives just that text. */
function verbatim(text) {
    return text.replace(IN_TEXT, '$1\\{$2}');
}
function valueOf(fields, name) {
    return Object.hasOwn(fields, name) ? fields[name] : undefined;
}


/***/ }),

/***/ 93351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ay: () => (/* binding */ timed),
/* harmony export */   cs: () => (/* binding */ SECONDS),
/* harmony export */   dn: () => (/* binding */ withinTime),
/* harmony export */   yY: () => (/* binding */ TooSlow)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99373);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52122);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);



const SECONDS = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.regexSeconds;
/** Starting the clock costs more than matching a name. */
const BATCH = 2000;
const [AT_NAME, HERE] = ['at this name', 'here'];
class TooSlow extends Error {
    problem;
    constructor(path, place = HERE) {
        super();
        this.problem = {
            at: { path },
            message: `The rule was stopped ${place}: ${place === AT_NAME ? 'its regular expression' : 'it'} took more than ${SECONDS} seconds.`,
            help: `in the config, simplify the expression or ${place === AT_NAME ? 'put a pattern in its place' : 'the query, or take the file out of the rule'}`,
        };
    }
}
/** A regular expression can take for ever on a short name. If `risky`, work that does so ends with a TooSlow. */
function withinTime(risky, place = AT_NAME) {
    if (!risky)
        return _collections_js__WEBPACK_IMPORTED_MODULE_2__/* .flatMapped */ .Zo;
    return (subjects, work) => {
        const found = [];
        const batch = () => {
            for (const subject of subjects.slice(found.length, found.length + BATCH))
                found.push(work(subject));
        };
        for (let next = subjects[0]; next; next = subjects[found.length]) {
            try {
                (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .againstClock */ ._)(SECONDS, batch);
            }
            catch (error) {
                // Some expressions run out of stack on a long text before they run out of time.
                if (error instanceof RangeError)
                    throw new TooSlow((subjects[found.length] ?? next).path, place);
                if (!(error instanceof _clock_js__WEBPACK_IMPORTED_MODULE_0__/* .OutOfTime */ .f))
                    throw error;
                // A batch may only have been slow as a whole.
                if (subjects[found.length] === next)
                    throw new TooSlow(next.path, place);
            }
        }
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .flatMapped */ .Zo)(found, (each) => each);
    };
}
/** For the user's expressions on anything but names. */
const timed = withinTime(true, HERE);


/***/ }),

/***/ 17596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ KINDS)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/fields.ts
var fields = __webpack_require__(68118);
// EXTERNAL MODULE: ./src/naming/cases.ts
var cases = __webpack_require__(83713);
// EXTERNAL MODULE: ./src/naming/expression.ts
var naming_expression = __webpack_require__(50488);
// EXTERNAL MODULE: ./src/naming/field-types.ts
var field_types = __webpack_require__(70756);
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
    const expression = (0,naming_expression/* compileExpression */.Wo)(entry.regex, ignoreCase);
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

// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/naming/parts.ts
var naming_parts = __webpack_require__(27562);
// EXTERNAL MODULE: ./src/naming/recognise.ts
var recognise = __webpack_require__(52909);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/naming/paths.ts
var naming_paths = __webpack_require__(58984);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/rules/kind/errors.ts
var errors = __webpack_require__(62423);
// EXTERNAL MODULE: ./src/rules/kind/templates.ts
var templates = __webpack_require__(67985);
;// CONCATENATED MODULE: ./src/rules/kind/fields.ts
// A field that is mistyped, or stands where it is not filled in, must not pass for text.



/** Throws an OptionError for the setting `key` unless the rule has all of these fields, or `more` has. */
function requireFields(names, reach, key, more = []) {
    const known = [...new Set([...more, ...(names.length > 0 ? reach.fieldNames : [])])];
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) {
        throw new errors/* OptionError */.eR(`This rule has no field {${unknown}}. ${(0,phrases/* suggest */.ZA)(unknown, known)}`, [key]);
    }
}
/** The same for the text that a fix puts in the place of a match, which has these captures. */
function requireCaptures(template, captures, reach) {
    if (typeof template !== 'string')
        return;
    const names = (0,templates/* fieldsInText */.IV)(template);
    const [dollar, group] = /\$(\d)(?![\d,.]?\d)/.exec(template) ?? [];
    if (group !== undefined && group !== '0' && captures.includes(group) && names.length === 0) {
        throw new errors/* OptionError */.eR(`A capture is written {${group}} here, not ${dollar ?? ''}.`, ['fix']);
    }
    requireFields(names, reach, 'fix', captures);
}
/** For settings that are the same for every file. */
function refuseOwnFields(texts, reach, key) {
    const name = texts
        .flatMap((text) => (typeof text === 'string' ? (0,templates/* fieldsInPattern */.t9)(text) : []))
        .find((each) => !Object.hasOwn(reach.given, each) && reach.fieldNames.includes(each));
    if (name !== undefined) {
        throw new errors/* OptionError */.eR(`{${name}} is not filled in here. Put this rule under a rule of the kind for-each, or write \\{${name}} if the braces are meant.`, [key]);
    }
}

;// CONCATENATED MODULE: ./src/rules/conditions/admission.ts




const AT_ONCE = 1000;
/** A rule's `when`, applied to what it covers. Throws an OptionError if it speaks of what the rule does not have. */
function admission(condition, reach, cover) {
    if (condition.forEach && cover === 'nothing') {
        throw new errors/* OptionError */.eR('This condition is about a file, and this kind of rule covers none.', ['when']);
    }
    requireFields(condition.fields, reach, 'when');
    const refused = async (files) => {
        if (!condition.forEach)
            return (await condition.holds(files, reach.home, {})) ? new Set() : 'all';
        const unmet = await (0,collections/* flatMapAtOnce */.An)(reach.select(files), AT_ONCE, async ({ path }) => (await condition.holds(files, path, reach.fieldsOf(path))) ? [] : [path]);
        return new Set(unmet);
    };
    return {
        refused,
        causes: (files, path) => files.changed().length > 0
            ? condition.turnedBy(files, path, condition.forEach ? reach.fieldsOf(path) : {})
            : [],
        async standing(files) {
            const all = reach.select(files).length;
            try {
                const unmet = await refused(files);
                if (unmet === 'all')
                    return 'Its condition does not hold here, so it checks nothing.';
                return condition.forEach
                    ? `Its condition holds for ${(0,phrases/* figure */.vP)(all - unmet.size)} of the ${(0,phrases/* count */.U9)(all, 'path')} that it covers here.`
                    : 'Its condition holds here.';
            }
            catch (error) {
                if (!(error instanceof errors/* CodeRefused */.kF))
                    throw error;
                return 'Its condition runs a command. Pass --allow-code to see whether it holds here.';
            }
        },
    };
}

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
;// CONCATENATED MODULE: ./src/rules/kind/selection.ts


/** Unless it is `exact`, a folder that is named brings its contents. */
function selectionOf(sources, settings, exact) {
    const wanted = sources.filter((source) => !source.startsWith('!'));
    const literal = sources.length === 1 ? (0,naming_paths/* literalPath */.l1)(sources.join('')) : undefined;
    const compiled = (0,collections/* lazy */.RZ)(() => (exact ? naming_paths/* compileExactList */.$x : naming_paths/* compileNameList */.xo)(sources, settings));
    // for-each makes a rule for each of thousands of folders, and most such rules name one file.
    const test = literal === undefined || settings.ignoreCase
        ? (path) => compiled()(path)
        : (path) => path.normalize() === literal || (!exact && path.normalize().startsWith(`${literal}/`));
    const vendoredToo = wanted.some((source) => source.includes('node_modules'));
    const candidates = (source, files, view) => {
        const [start, name] = [
            (0,naming_paths/* literalStart */.k9)(source),
            exact && source.includes('**/') ? (0,naming_paths/* literalPath */.l1)(/[^/]*$/.exec(source)?.[0] ?? '') : undefined,
        ];
        return name === undefined ? files.startingWith(start, view) : files.named(name, view);
    };
    return {
        sources,
        test,
        literal,
        find(files, view, timed) {
            const all = new Set((wanted.length > 0 ? wanted : ['**']).map((source) => candidates(source, files, { ...view, vendoredToo })));
            const found = [...all].flatMap((entries) => timed
                ? timed(entries, (entry) => (test(entry.path) ? entry : []))
                : entries.filter(({ path }) => test(path)));
            return all.size > 1 ? [...new Set(found)] : found;
        },
    };
}

// EXTERNAL MODULE: ./src/rules/kind/time-limit.ts
var time_limit = __webpack_require__(93351);
;// CONCATENATED MODULE: ./src/rules/kind/command-line.ts


const COMMAND_SECONDS = 30;
const AS_LIST = 'Expected the program and its arguments as a list here, such as [shellcheck, "{path}"]. No shell reads them.';
/** A program and its arguments. */
function commandWords() {
    return dist/* pipe */.FsL(dist/* array */.YOg((0,values/* scalar */.d_)(), AS_LIST), dist/* minLength */.BpQ(1, AS_LIST));
}

;// CONCATENATED MODULE: ./src/rules/conditions/ecosystems.ts
// Which programming languages and package managers a repository uses, by the names of its files.


/** The names are those that GitHub shows, in lower case. */
const EXTENSIONS = {
    c: 'c',
    'c#': 'cs',
    'c++': 'cc cpp cxx hh hpp hxx',
    clojure: 'clj cljc cljs',
    css: 'css',
    dart: 'dart',
    elixir: 'ex exs',
    erlang: 'erl hrl escript',
    'f#': 'fs fsx',
    go: 'go',
    groovy: 'groovy',
    haskell: 'hs',
    hcl: 'hcl tf',
    html: 'htm html',
    java: 'java',
    javascript: 'cjs js jsx mjs',
    julia: 'jl',
    kotlin: 'kt kts',
    lua: 'lua',
    'objective-c': 'm',
    ocaml: 'ml mli',
    perl: 'pl pm',
    php: 'php',
    powershell: 'ps1 psm1',
    python: 'py pyi',
    r: 'r',
    ruby: 'gemspec podspec rake rb',
    rust: 'rs',
    scala: 'scala',
    shell: 'bash sh zsh',
    swift: 'swift',
    typescript: 'cts mts ts tsx',
    vue: 'vue',
    zig: 'zig',
};
/** What a repository holds for others, for its readers or for its tools says nothing of its own language. */
const NOT_ITS_OWN = /(?:^|\/)(?:\.[^/]+|vendors?|third[-_]?party|extern(?:al)?|dist|tests?\/fixtures|testdata)\/|^(?:docs?|examples?|samples?|demos?)\/|\.min\.(?:js|css)$/i;
const INTERPRETER = /^#!.*[/ ](node|perl|php|python|ruby|(?:ba|z)?sh)[\d.]*\b/;
const MANIFESTS = {
    bun: /^bun\.lockb?$/,
    bundler: /^Gemfile$/,
    cargo: /^Cargo\.toml$/,
    cocoapods: /\.podspec$/,
    composer: /^composer\.json$/,
    cpan: /^(?:Makefile|Build)\.PL$/,
    cran: /^DESCRIPTION$/,
    go: /^go\.mod$/,
    gradle: /^build\.gradle(?:\.kts)?$/,
    ivy: /^ivy\.xml$/,
    maven: /^pom\.xml$/,
    mix: /^mix\.exs$/,
    npm: /^package\.json$/,
    nuget: /\.nuspec$/,
    pear: /^package\.xml$/,
    pip: /^(?:setup\.py|pyproject\.toml|requirements\.txt)$/,
    pnpm: /^pnpm-(?:lock|workspace)\.yaml$/,
    poetry: /^poetry\.lock$/,
    rubygems: /\.gemspec$/,
    swift: /^Package\.swift$/,
    uv: /^uv\.lock$/,
    yarn: /^yarn\.lock$/,
};
const LANGUAGES = Object.keys(EXTENSIONS);
const PACKAGE_MANAGERS = Object.keys(MANIFESTS);
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([language, all]) => all.split(' ').map((each) => [`.${each}`, language])));
function languageOf(path) {
    return BY_EXTENSION.get((0,naming_parts/* extensionOf */.je)((0,naming_parts/* baseName */.Fl)(path)).toLowerCase());
}
function ownLanguageOf(path) {
    return NOT_ITS_OWN.test(path) ? undefined : languageOf(path);
}
function isManifest(path, packageManager) {
    return !path.includes('/') && MANIFESTS[packageManager]?.test(path) === true;
}
const languagesOf = (0,collections/* weaklyMemoised */.$j)(async (files) => {
    const own = files.entries('files').flatMap(({ path }) => (NOT_ITS_OWN.test(path) ? [] : path));
    const found = new Set(own.flatMap((path) => languageOf(path) ?? []));
    const scripts = own.filter((path) => (0,naming_parts/* extensionOf */.je)((0,naming_parts/* baseName */.Fl)(path)) === '' && files.attributes(path).executable);
    await files.inspect(scripts, (batch) => {
        for (const file of batch) {
            const program = INTERPRETER.exec(file.text() ?? '')?.[1];
            if (program)
                found.add(program === 'node' ? 'javascript' : program.replace(/.*sh$/, 'shell'));
        }
    });
    return found;
});
/** Those with a manifest or lock file in the root. */
const packageManagersOf = (0,collections/* weaklyMemoised */.$j)((files) => {
    const names = files.entries('files').filter(({ path }) => !path.includes('/'));
    return new Set(PACKAGE_MANAGERS.filter((each) => names.some(({ path }) => isManifest(path, each))));
});

;// CONCATENATED MODULE: ./src/rules/conditions/licences.ts
// Which licences a repository is under, by a telling phrase in its licence files.

const LICENCE_FILE = /^(?:[\w.]+[-_])?(?:(?:un)?licen[cs]e|copying)[^/]*$/i;
const REUSE_FILE = /^LICENSES\/([^/]+?)(?:-only|-or-later)?\.(?:txt|md)$/;
/** By SPDX id, for the text in lower case with one space for all that is no letter, digit or decimal point. */
const PHRASES = {
    'Apache-2.0': /apache license version 2\.0/,
    'AGPL-3.0': /gnu affero general public license version 3/,
    'LGPL-3.0': /gnu lesser general public license version 3/,
    'LGPL-2.1': /gnu lesser general public license version 2\.1/,
    'GPL-3.0': /gnu general public license version 3/,
    'GPL-2.0': /gnu general public license version 2/,
    'MPL-2.0': /mozilla public license (?:version|v) 2\.0/,
    'EPL-2.0': /eclipse public license v 2\.0/,
    'EPL-1.0': /eclipse public license v 1\.0/,
    'EUPL-1.2': /european union public licence v 1\.2/,
    'BSL-1.0': /boost software license version 1\.0/,
    'BlueOak-1.0.0': /blue oak model license/,
    'CC0-1.0': /cc0 1\.0 universal/,
    'CC-BY-SA-4.0': /attribution sharealike 4\.0 international/,
    'CC-BY-4.0': /attribution 4\.0 international/,
    Unlicense: /free and unencumbered software released into the public domain/,
    MIT: /permission is hereby granted free of charge to any person obtaining a copy of this software/,
    ISC: /for any purpose with or without fee is hereby granted provided that/,
    '0BSD': /for any purpose with or without fee is hereby granted the software/,
    'BSD-3-Clause': /redistribution and use in source and binary forms(?=.{0,900}endorse or promote)/,
    'BSD-2-Clause': /redistribution and use in source and binary forms/,
};
/** The SPDX ids, with "other" for a licence file that is not known. */
const licencesOf = (0,collections/* weaklyMemoised */.$j)(async (files) => {
    const paths = files.entries('files', true).map(({ path }) => path);
    const found = paths.flatMap((path) => REUSE_FILE.exec(path)?.[1] ?? []);
    await files.inspect(paths.filter((path) => LICENCE_FILE.test(path)), (batch) => {
        found.push(...batch.map((file) => identify(file.text() ?? '')));
    }, true);
    return found;
});
/** The known id that a text is a loose spelling of, such as "Apache2". Any other id may be that of a rarer licence. */
function meantLicence(written) {
    const loose = (id) => id.toLowerCase().replace(/(?<=[^a-z])v(?=\d)|licen[cs]e$|\.0|[^a-z\d]/g, '');
    const ids = Object.keys(PHRASES);
    const isKnown = ids.some((id) => written.toLowerCase().startsWith(id.toLowerCase()) && !written.includes(' '));
    return isKnown
        ? undefined
        : ids.find((id) => loose(id).startsWith(loose(written)) && loose(written) !== '');
}
/** A licence may quote others further down, so the phrase that comes first decides. */
function identify(text) {
    const plain = text.toLowerCase().replace(/(?:[^a-z\d.]|\.(?!\d))+/g, ' ');
    const [first] = Object.entries(PHRASES)
        .map(([id, phrase]) => ({ id, at: plain.search(phrase) }))
        .filter(({ at }) => at >= 0)
        .sort((a, b) => a.at - b.at);
    return (first?.id ??
        /SPDX-License-Identifier: *([\w.+-]+?)(?:-only|-or-later)?(?![\w.+-])/.exec(text)?.[1] ??
        'other');
}

;// CONCATENATED MODULE: ./src/rules/conditions/condition.ts
// The setting "when". All of its keys must hold.












const RANGE = { min: dist/* optional */.lqM((0,values/* whole */.WQ)(0)), max: dist/* optional */.lqM((0,values/* whole */.WQ)(0)) };
function conditionSchema(tools) {
    const { lookup, search, given } = tools;
    const inner = dist/* lazy */.RZV((0,collections/* lazy */.RZ)(() => conditionSchema(tools)));
    const key = (schema, make) => dist/* optional */.lqM(dist/* pipe */.FsL(schema, dist/* transform */.pdi(make)));
    const anyOf = (wanted, found) => wanted.some((each) => found.has(each));
    const keys = (0,values/* settings */.W0)('condition', {
        exists: key(lookup, (paths) => counting(paths.fields, (fields) => paths.resolve(fields), 'both', { min: 1 })),
        count: key(ranged((0,values/* settings */.W0)('setting of "count"', { paths: lookup, ...RANGE })), ({ paths, ...range }) => counting(paths.fields, (fields) => paths.resolve(fields, false), 'files', range)),
        contains: key((0,values/* settings */.W0)('setting of "contains"', { paths: lookup, regex: search('m') }), containing),
        under: key((0,values/* someOf */.yU)((0,values/* pattern */.T1)((name) => (0,naming_paths/* compilePathList */.x6)([name]))), under),
        fields: key((0,values/* mappingOf */.GS)('extension', valueTest), (tests) => condition(Object.keys(tests).filter((name) => !Object.hasOwn(given, name)), (_, path, fields) => Object.entries(tests).every(([name, test]) => test(fields[name] ?? given[name] ?? '', path)))),
        language: key((0,values/* someOf */.yU)(named('language', LANGUAGES)), (wanted) => shownBy((path) => wanted.includes(ownLanguageOf(path) ?? ''), async (files) => anyOf(wanted, await languagesOf(files)))),
        packageManager: key((0,values/* someOf */.yU)(named('package manager', PACKAGE_MANAGERS)), (wanted) => shownBy((path) => wanted.some((each) => isManifest(path, each)), (files) => anyOf(wanted, packageManagersOf(files)))),
        licence: key((0,values/* someOf */.yU)(licenceId()), (wanted) => condition([], async (files) => (await licencesOf(files)).some((id) => wanted.some((each) => ['any', id.toLowerCase()].includes(each.toLowerCase().replace(/-(?:only|or-later)$/, '')))))),
        branch: key(valueTest(), (test) => condition([], async (files, path) => test((await files.branch()) ?? '', path))),
        contributors: key(ranged((0,values/* settings */.W0)('setting of "contributors"', RANGE)), (range) => condition([], async (files) => isIn(await contributorsOf(files), range))),
        command: key((0,values/* settings */.W0)('setting of "command"', { run: commandWords(), output: dist/* optional */.lqM(valueTest()) }), ({ run, output }) => condition([], async (files, path) => {
            if (!files.run)
                throw new errors/* CodeRefused */.kF();
            const outcome = await files.run({ words: run, env: {}, seconds: COMMAND_SECONDS });
            if (outcome.failure?.startsWith('failed') === false) {
                files.note(`The command "${run.join(' ')}" of a condition ${outcome.failure}.`, 'warning');
            }
            return outcome.failure === undefined && (output?.(outcome.output.trimEnd(), path) ?? true);
        })),
        not: key(inner, (other) => ({ ...other, holds: async (...where) => !(await other.holds(...where)) })),
        any: key((0,values/* someOf */.yU)(inner), (all) => combined(all, true)),
        all: key((0,values/* someOf */.yU)(inner), (all) => combined(all, false)),
    });
    return dist/* pipe */.FsL(keys, dist/* transform */.pdi((all) => Object.values(all)), dist/* minLength */.BpQ(1, 'This condition is empty.'), dist/* transform */.pdi((all) => combined(all, false)));
}
/** One that has no fields is worked out once. */
function condition(fields, test) {
    const once = new WeakMap();
    return {
        fields,
        forEach: fields.length > 0,
        turnedBy: () => [],
        async holds(files, path, values) {
            const outcome = once.get(files) ?? test(files, path, values);
            if (fields.length === 0)
                once.set(files, outcome);
            return outcome;
        },
    };
}
/** The first condition that comes out as `decisive` settles it. */
function combined(all, decisive) {
    return {
        fields: all.flatMap(({ fields }) => fields),
        forEach: all.some(({ forEach }) => forEach),
        turnedBy: (...where) => all.flatMap((each) => each.turnedBy(...where)),
        async holds(...where) {
            for (const each of all)
                if ((await each.holds(...where)) === decisive)
                    return decisive;
            return !decisive;
        },
    };
}
function counting(fields, select, which, range) {
    const turnedBy = (files, values) => {
        const selection = select(values);
        return turning(files, selection.find(files, { which }), selection.test, which, range);
    };
    const once = (0,collections/* weaklyMemoised */.$j)((files) => turnedBy(files, {}));
    return {
        ...condition(fields, (files, _, values) => isIn(select(values).find(files, { which }).length, range)),
        turnedBy: (files, _, values) => (fields.length > 0 ? turnedBy(files, values) : once(files)),
    };
}
/** A new or deleted file by which the number of those that count has come into a range, or has left it. */
function turning(files, now, counts, which = 'files', range = { min: 1 }) {
    const added = now.filter(({ path }) => files.isNew(path));
    const gone = files.gone().filter(({ path, isFolder }) => (which === 'both' || !isFolder) && counts(path));
    const before = now.length - added.length + gone.length;
    const [cause] = before < now.length ? added : gone;
    return cause && isIn(before, range) !== isIn(now.length, range) ? [cause.path] : [];
}
/** A condition on the whole repository, for which any one file of some name is enough. */
function shownBy(isSign, test) {
    const turnedBy = (0,collections/* weaklyMemoised */.$j)((files) => {
        if (!files.changed().some(isSign))
            return [];
        return turning(files, files.entries('files').filter(({ path }) => isSign(path)), isSign);
    });
    return { ...condition([], test), turnedBy: (files) => turnedBy(files) };
}
function containing({ paths, regex }) {
    return condition(paths.fields, async (files, _, fields) => {
        let found = false;
        const candidates = paths.resolve(fields, false).find(files, { which: 'files' });
        await files.inspect(candidates.map(({ path }) => path), (batch) => {
            found ||= (0,time_limit/* timed */.ay)(batch, (file) => regex.test(file.text() ?? '')).includes(true);
        }, true);
        return found;
    });
}
/** A folder above the path, or the root, holds a file of one of these names. */
function under(names) {
    const inFolder = (0,collections/* weaklyMemoised */.$j)((files) => {
        const holds = (0,collections/* memoised */.QC)((folder) => selectionOf(names.map((name) => (0,naming_paths/* escapeGlob */.yk)(folder) + name), {}, true).find(files, { which: 'files' }).length > 0 ||
            (folder !== '' && holds((0,naming_parts/* folderPrefix */.Z4)(folder.slice(0, -1)))));
        return holds;
    });
    const isMarker = (0,naming_paths/* compilePathList */.x6)(names.map((name) => `**/${name}`));
    const turnedIn = (0,collections/* weaklyMemoised */.$j)((files) => {
        if (!files.changed().some(isMarker))
            return () => [];
        return (0,collections/* memoised */.QC)((folder) => {
            const above = ['', ...[...(0,naming_parts/* foldersOf */.pd)([folder])].map((each) => `${(0,naming_paths/* escapeGlob */.yk)(each)}/`)];
            const markers = selectionOf(above.flatMap((each) => names.map((name) => each + name)), {}, true);
            return turning(files, markers.find(files, { which: 'files' }), markers.test);
        });
    });
    return {
        fields: [],
        forEach: true,
        turnedBy: (files, path) => turnedIn(files)((0,naming_parts/* folderPrefix */.Z4)(path)),
        holds: (files, path) => Promise.resolve(inFolder(files)((0,naming_parts/* folderPrefix */.Z4)(path))),
    };
}
async function contributorsOf(files) {
    const amount = await files.recall('Contributors could not be counted', async (log) => {
        if (await log.isShallow()) {
            files.note('This clone is shallow, so not all contributors were counted.', 'warning');
        }
        return log.contributors();
    });
    return amount ?? 0;
}
/** Texts, and regular expressions between slashes, any one of which will do. */
function valueTest() {
    const one = (0,values/* compiled */.QO)((source) => (/^\/.+\/[a-z]*$/s.test(source) ? (0,naming_expression/* compileSearch */.c0)(source, '') : source), 'regular expression');
    return dist/* pipe */.FsL((0,values/* someOf */.yU)(dist/* pipe */.FsL((0,values/* scalar */.d_)(), dist/* transform */.pdi((value) => value), one)), dist/* transform */.pdi((tests) => (value, path) => tests.some((test) => typeof test === 'string'
        ? test.normalize() === value.normalize()
        : (0,time_limit/* timed */.ay)([{ path }], () => test.test(value))[0])));
}
function licenceId() {
    return dist/* pipe */.FsL((0,values/* scalar */.d_)(), dist/* check */.z6Y((id) => meantLicence(id) === undefined, ({ input }) => `This is not the SPDX id of a licence. Did you mean "${meantLicence(input) ?? ''}"?`));
}
function named(what, names) {
    return dist/* pipe */.FsL((0,values/* scalar */.d_)(), dist/* transform */.pdi((name) => name.toLowerCase()), (0,values/* choice */.Yq)(what, names));
}
function ranged(schema) {
    return dist/* pipe */.FsL(schema, dist/* check */.z6Y(({ min, max }) => (min ?? max) !== undefined, 'This needs "min", "max" or both.'));
}
function isIn(amount, { min = 0, max = Infinity }) {
    return amount >= min && amount <= max;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/naming/pattern.ts
var naming_pattern = __webpack_require__(25110);
// EXTERNAL MODULE: ./src/naming/syntax.ts
var syntax = __webpack_require__(33509);
;// CONCATENATED MODULE: ./src/rules/kind/tools.ts
// What the settings of a kind are built from.










/** Such a path counts from the root already. */
const ROOTED = /^!?\{(?:path|folder)\}/;
function toolsFor(context, folder, entry) {
    const ignoreCase = entry.ignoreCase === true;
    const { types, within } = context;
    const given = within?.fields ?? {};
    const placed = (source) => fillPath(ROOTED.test(source) ? source : (0,naming_paths/* rebased */.RD)(source, folder), given);
    const checked = (source, settings) => {
        if ((0,naming_paths/* literalPath */.l1)(source) === undefined)
            (0,naming_paths/* compilePathList */.x6)([source], settings);
        return source;
    };
    return {
        types,
        given,
        ignoreCase,
        scripts: context.scripts,
        make: (rule, inner) => context.make(rule, inner),
        patterns: (0,values/* someOf */.yU)((0,values/* compiled */.QO)((written) => {
            if (written.startsWith('!'))
                throw new syntax/* PatternError */.JM('"!" takes paths out in "paths" alone');
            const source = written.includes('/') ? placed(written) : (0,templates/* fillPattern */.ut)(written, given, naming_paths/* escapeGlob */.yk);
            const language = { types: fieldTypes(types, ignoreCase), ignoreCase };
            return { ...(0,naming_pattern/* compilePattern */.E)((0,naming_paths/* fromRoot */.tc)(source), language), source };
        })),
        expressions: (0,values/* someOf */.yU)((0,values/* compiled */.QO)((source) => (0,naming_expression/* compileExpression */.Wo)((0,templates/* fillPattern */.ut)(source, given, naming_expression/* escapeRegex */.$f), ignoreCase), 'regular expression')),
        path: (settings) => (0,values/* compiled */.QO)((source) => checked(placed(source), settings)),
        lookup: dist/* pipe */.FsL((0,values/* someOf */.yU)((0,values/* compiled */.QO)((source) => checked(placed(source), {}))), dist/* transform */.pdi((sources) => ({
            fields: sources.flatMap(templates/* fieldsInPattern */.t9),
            resolve: (fields, exact = true) => selectionOf(sources.map((source) => fillPath(source, fields)), { ignoreCase }, exact),
        }))),
        file: (0,values/* compiled */.QO)((source) => {
            const path = external_node_path_.posix.join('.', ROOTED.test(source) ? '' : folder, (0,templates/* fillText */.BB)(source, given));
            if (/^\.\.?(?:\/|$)|\/$|\\/.test(path)) {
                throw new syntax/* PatternError */.JM('it is not the path of a file in the repository');
            }
            return path;
        }, 'path'),
        search: (flags) => dist/* pipe */.FsL((0,values/* scalar */.d_)(), dist/* transform */.pdi((source) => source), (0,values/* compiled */.QO)((source) => entry.words === true
            ? (0,naming_expression/* compileWords */.Pu)((0,templates/* fillText */.BB)(source, given), ignoreCase)
            : (0,naming_expression/* compileSearch */.c0)((0,templates/* fillPattern */.ut)(source, given, naming_expression/* escapeRegex */.$f), flags + (ignoreCase ? 'i' : '')), 'regular expression')),
    };
}
/** In the root, {folder} is empty, and its slash goes too. */
function fillPath(source, fields) {
    return (0,templates/* fillPattern */.ut)(fields.folder === '' ? source.replaceAll('{folder}/', '') : source, fields, naming_paths/* escapeGlob */.yk);
}

;// CONCATENATED MODULE: ./src/rules/kind/entry.ts
// Reads a rule's entry in the config: the settings that all kinds share, and those of its own kind.







/** Throws a ValiError if the entry is wrong. */
function readEntry({ id, cover, options }, entry, context) {
    const ignoreCase = entry.ignoreCase === true;
    const language = {
        ignoreCase,
        types: cover === 'names' ? undefined : fieldTypes(context.types, ignoreCase),
    };
    // The paths in each setting count from the folder of the config that gives it.
    const schemasFrom = (0,collections/* memoised */.QC)((folder) => {
        const tools = toolsFor(context, folder, entry);
        return { ...commonSettings(cover, tools, language), ...options(tools) };
    });
    const entries = Object.entries(schemasFrom(context.folderOf('kind'))).map(([key, schema]) => [key, schemasFrom(context.folderOf(key))[key] ?? schema]);
    const parsed = dist/* parse */.qgA((0,values/* settings */.W0)(`setting of ${id}`, Object.fromEntries(entries)), entry);
    return { parsed: parsed, language };
}
function commonSettings(cover, tools, language) {
    const words = (what) => dist/* optional */.lqM(dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* trim */.Bqr(), dist/* nonEmpty */.hq(`The ${what} is empty.`)));
    return {
        kind: dist/* optional */.lqM((0,values/* text */.Qq)()),
        level: dist/* optional */.lqM(schema/* LEVEL */.Bk),
        ...(cover !== 'nothing' && {
            paths: dist/* optional */.lqM((0,values/* someOf */.yU)(tools.path(language))),
            except: dist/* optional */.lqM((0,values/* listOf */.c3)(tools.path(language))),
            tracked: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        }),
        ...((cover === 'names' || cover === 'entries') && {
            for: dist/* optional */.lqM((0,values/* choice */.Yq)('value of "for"', ['files', 'folders', 'both'])),
        }),
        ...(cover === 'files' && { required: dist/* optional */.lqM((0,values/* flag */.Jt)()) }),
        when: dist/* optional */.lqM(dist/* lazy */.RZV(() => conditionSchema(tools))),
        ignoreCase: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        message: words('message'),
        description: words('description'),
        policy: dist/* optional */.lqM(schema/* POLICY */.Po),
        fix: dist/* optional */.lqM((0,values/* flag */.Jt)()),
    };
}
/** The types of the config's own that an entry may be using. */
function typesIn(entry, types, cover) {
    const written = JSON.stringify([
        entry.case,
        entry.pattern,
        cover === 'names' || [entry.paths, entry.except],
        entry.rules,
    ]);
    return Object.fromEntries(Object.entries(types).filter(([name]) => written.includes(JSON.stringify(name).slice(1, -1))));
}

;// CONCATENATED MODULE: ./src/rules/kind/missing.ts


const NOUNS = {
    files: ['file', 'files'],
    folders: ['folder', 'folders'],
    both: ['file or folder', 'files and folders'],
};
const MAX_RELATED = 5;
/** `"a" or "b"`. */
function wanted(paths) {
    return (0,phrases/* list */.p_)((paths?.sources ?? ['**']).filter((source) => !source.startsWith('!')).map(phrases/* quote */.hD), 'or');
}
/** Nothing is there that a rule's paths ask for. */
function missing({ paths, home }, files, which) {
    const literal = paths?.literal;
    const untracked = literal !== undefined && paths?.find(files, { which }).length && !files.isTracked(literal);
    const alike = literal === undefined
        ? undefined
        : files
            .startingWith(literal, { which })
            .find(({ path }) => path !== literal && (0,naming_parts/* folded */.TM)(path) === (0,naming_parts/* folded */.TM)(literal));
    return {
        at: { path: home },
        message: literal === undefined
            ? `There is no ${NOUNS[which][0]} that matches ${wanted(paths)}.`
            : `${which === 'both' ? literal : `The ${NOUNS[which][0]} ${literal}`} is ${untracked ? 'not in git' : 'missing'}.`,
        help: untracked
            ? 'commit it'
            : alike
                ? `rename ${alike.path}, since capitals count`
                : `add ${literal === undefined ? 'one' : 'it'}`,
        related: deletions(files, paths?.test ?? (() => true)),
    };
}
/** What the change has deleted of some paths, which brings a finding about their absence into its scope. */
function deletions(files, test) {
    return files
        .gone()
        .filter(({ path }) => test(path))
        .slice(0, MAX_RELATED)
        .map(({ path }) => ({ location: { path }, message: 'deleted by this change' }));
}

// EXTERNAL MODULE: ./src/finding.ts
var finding = __webpack_require__(52018);
;// CONCATENATED MODULE: ./src/rules/kind/reach.ts






/** Rules that cover the same files ask for them by the same list, which is then gone through once. */
const pathsOf = (0,collections/* weaklyMemoised */.$j)((entries) => entries.map(({ path }) => path));
function reachOf(bounds, { folderOf, answersFor, within }) {
    const { cover, language, tracked, timed } = bounds;
    const folder = folderOf('paths');
    const paths = bounds.paths && selectionOf(bounds.paths, language, cover === 'entries');
    const excepts = bounds.except.length > 0 ? (0,naming_paths/* compilePathList */.x6)(bounds.except, language) : () => false;
    const withFields = (0,collections/* lazy */.RZ)(() => [...patternsOf(bounds.paths ?? [], language), ...(bounds.pattern ?? [])]);
    const negated = (0,collections/* lazy */.RZ)(() => (0,naming_paths/* compilePathList */.x6)((bounds.paths ?? []).flatMap((each) => (each.startsWith('!') ? each.slice(1) : [])), language));
    const admits = (path, files) => !excepts(path) &&
        !bounds.refused(files)?.has(path) &&
        (tracked === undefined || files.isTracked(path) === tracked);
    const candidates = (files, otherwise, view) => {
        if (cover === 'nothing')
            return [];
        if (cover !== 'names') {
            if (paths)
                return paths.find(files, view, timed);
            const all = files.startingWith(folder, view);
            return folder === '' ? all : all.filter(({ path }) => path.startsWith(folder));
        }
        const test = paths?.test ?? otherwise;
        const all = within && paths ? paths.find(files, view) : files.entries(view.which);
        return all.filter(({ path }) => path.startsWith(folder) && test(path));
    };
    return {
        for: bounds.for,
        paths,
        covers: paths?.test,
        excepts,
        timed,
        home: within?.entry.path ?? (folder.slice(0, -1) || finding/* ROOT */.Dl),
        given: within?.fields ?? {},
        select(files, otherwise = () => true, view = {}) {
            const all = candidates(files, otherwise, { which: bounds.for ?? bounds.usual, ...view });
            const admitsAll = bounds.except.length === 0 && !bounds.refused(files) && tracked === undefined;
            return admitsAll ? all : timed(all, (entry) => (admits(entry.path, files) ? entry : []));
        },
        spares: (path, files) => !answersFor(path) || negated()(path) || !admits(path, files),
        due(subjects, files, ...dependencies) {
            const wide = within?.isDue === true || dependencies.some((path) => files.isInScope(path));
            const all = pathsOf(subjects);
            const due = all.filter((path) => answersFor(path) && (wide || files.isInScope(path) || bounds.causes(files, path).length > 0));
            return due.length === all.length ? all : due;
        },
        get fieldNames() {
            return [
                ...templates/* PATH_FIELDS */.eZ,
                ...withFields().flatMap(({ fields }) => fields),
                ...Object.keys(within?.fields ?? {}),
            ];
        },
        fieldsOf(path, ownFirst = false) {
            const own = (0,templates/* pathFields */.NB)(path);
            const captured = withFields().map((each) => each.match(path) ?? (each.source.includes('/') ? undefined : each.match(own.name ?? '')));
            return { ...within?.fields, ...own, ...captured.find(Boolean), ...(!ownFirst && within?.fields) };
        },
    };
}
/** Each pattern that has fields, for what it names and for what lies within that. */
function patternsOf(sources, language) {
    return sources
        .filter((source) => source.includes('{') && !source.startsWith('!'))
        .map((source) => (0,naming_paths/* fromRoot */.tc)(source).replace(/\/$/, ''))
        .flatMap((source) => [source, `${source}/**`].map((each) => (0,naming_pattern/* compilePattern */.E)(each, language)))
        .filter(({ fields }) => fields.length > 0);
}

;// CONCATENATED MODULE: ./src/rules/kind/kind.ts
// A kind is what the config makes rules from. Here is all that the kinds have in common.










/** Settings that change what a rule says, and not what it finds. */
const WORDING = ['level', 'message', 'description', 'policy'];
const HOW_TO_ALLOW = 'If you trust the config, pass --allow-code, or the input allow-code.';
function defineKind(definition) {
    const { id: kind, summary, description, remedy, cover = 'names' } = definition;
    return {
        id: kind,
        summary,
        description,
        remedy,
        make(id, entry, context) {
            const { parsed, language } = readEntry({ ...definition, cover }, entry, context);
            const types = Object.entries(typesIn(entry, context.types, cover));
            const refused = new WeakMap();
            const spared = new WeakMap();
            const reach = reachOf({
                cover,
                language,
                usual: definition.for ?? 'files',
                for: parsed.for,
                tracked: parsed.tracked,
                paths: parsed.paths ??
                    (context.within && cover !== 'nothing' ? [allOf(context.within.entry)] : undefined),
                except: parsed.except ?? [],
                pattern: parsed.pattern,
                timed: (0,time_limit/* withinTime */.dn)('regex' in entry || types.length > 0 || repeatsField(entry)),
                refused: (files) => refused.get(files),
                causes: (files, path) => gate?.causes(files, path) ?? [],
            }, context);
            const checker = definition.prepare(parsed, reach);
            const gate = parsed.when && admission(parsed.when, reach, cover);
            const chosen = new WeakMap();
            const subjects = (files) => {
                const found = chosen.get(files) ?? checker.subjects?.(files) ?? reach.select(files);
                chosen.set(files, found);
                return found;
            };
            async function* lapses(catalog) {
                const { files } = catalog;
                const unmet = await gate?.refused(files);
                if (unmet === 'all' || unmet?.size)
                    spared.set(files, 'unmet');
                if (unmet === 'all') {
                    chosen.set(files, []);
                    return;
                }
                if (unmet)
                    refused.set(files, unmet);
                const withCauses = (lapse) => {
                    const causes = gate
                        ?.causes(files, lapse.subject ?? lapse.at.path)
                        .map((path) => ({ location: { path }, message: 'makes the rule apply' }));
                    return causes?.length ? { ...lapse, related: [...(lapse.related ?? []), ...causes] } : lapse;
                };
                // The team's message is about a file that is there.
                if (parsed.required && subjects(files).length === 0)
                    yield withCauses(missing(reach, files, 'files'));
                for await (const lapse of await checker.check(subjects(files), files, catalog)) {
                    const { path } = lapse.at;
                    if (unmet?.has(path))
                        continue;
                    const named = cover === 'names' && !context.within && { path, name: (0,naming_parts/* baseName */.Fl)(path) };
                    const said = parsed.message === undefined
                        ? lapse
                        : reworded(lapse, parsed.message, { ...reach.fieldsOf(path), ...named });
                    yield withCauses(entry.fix === false ? { ...said, fix: undefined } : said);
                }
            }
            const asked = [
                ...Object.entries(entry),
                ...types.map(([name, type]) => [`types.${name}`, type]),
            ];
            return {
                id,
                level: 'error',
                summary,
                description,
                remedy,
                exceptions: true,
                ...checker.own,
                ...(parsed.description !== undefined && { description: parsed.description }),
                configured: {
                    kind,
                    isPolicy: cover !== 'names',
                    subjects,
                    freezes: checker.freezes,
                    verify: checker.verify,
                    settings: Object.fromEntries(asked.filter(([key]) => !WORDING.includes(key))),
                    mayBeIdle: (checker.mayBeIdle ?? false) || parsed.required === true || parsed.tracked !== undefined,
                    standing: gate?.standing,
                    heldBack: (files) => spared.get(files),
                },
                async *check(catalog) {
                    const { files } = catalog;
                    try {
                        yield* lapses(catalog);
                    }
                    catch (error) {
                        if (error instanceof time_limit/* TooSlow */.yY) {
                            chosen.set(files, chosen.get(files) ?? [{ path: error.problem.at.path, isFolder: false }]);
                            yield error.problem;
                        }
                        else if (error instanceof errors/* CodeRefused */.kF) {
                            chosen.set(files, []);
                            spared.set(files, 'code');
                            files.note(`The rule ${id} was not checked, since it runs code. ${HOW_TO_ALLOW}`, 'warning');
                        }
                        else
                            throw error;
                    }
                },
            };
        },
    };
}
/** Each text that such a field could hold has to be tried. */
function repeatsField({ pattern, paths, except }) {
    return [pattern, paths, except].flat().some((each) => /\{(\w+)[:}].*\{\1[:}]/.test(String(each)));
}
function allOf({ path, isFolder }) {
    return (0,naming_paths/* escapeGlob */.yk)(path) + (isFolder ? '/**' : '');
}
/** The team's own words come first, and what is wrong in this very place is kept for the help. */
function reworded(lapse, message, fields) {
    return {
        ...lapse,
        message: (0,templates/* fillText */.BB)(message, { ...fields, ...lapse.fields }, phrases/* oneLine */.TN),
        help: `${lapse.message} ${(0,phrases/* capitalise */.sK)(lapse.help)}`,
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
    throw new errors/* OptionError */.eR(`No pattern of this rule has a field {${field}}.`, path);
}

;// CONCATENATED MODULE: ./src/rules/name/name-case.ts









const PARTS = ['first', 'every', 'stem', 'whole'];
const nameCase = defineKind({
    id: 'name-case',
    summary: 'A name is not written in the agreed style, such as kebab-case.',
    description: 'Names that are all written one way are easy to guess, to sort and to link to. ' +
        'The rule judges the part of a name before its first dot, unless it is told otherwise, in any script.',
    remedy: 'Give it the name that the finding suggests. "editionlint --fix" does so, and updates the links to it.',
    options: (tools) => ({
        case: (0,values/* someOf */.yU)(styleSchema(tools)),
        part: dist/* optional */.lqM((0,values/* choice */.Yq)('part of a name', [...PARTS]), 'first'),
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
    return dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* rawTransform */.NTK(({ dataset: { value: name }, addIssue, NEVER }) => {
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
    return styles.some((style) => {
        // The usual case, which is worth a way round the cutting.
        const dot = partFor(style, part) === 'first' ? name.indexOf('.') : 0;
        if (dot !== 0)
            return style.fits(dot < 0 ? name : name.slice(0, dot));
        return cut(name, entry, partFor(style, part))[1].every(style.fits);
    });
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
    options: ({ patterns, expressions }) => ({ pattern: dist/* optional */.lqM(patterns), regex: dist/* optional */.lqM(expressions) }),
    prepare(conventions, reach) {
        const byName = conventions.pattern ?? conventions.regex;
        if (!byName && !reach.covers)
            throw new errors/* OptionError */.eR('This rule needs "paths", a "pattern" or a "regex".');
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
var mismatch = __webpack_require__(86130);
// EXTERNAL MODULE: ./src/naming/shape.ts
var naming_shape = __webpack_require__(27241);
;// CONCATENATED MODULE: ./src/rules/name/name-pattern.ts











const SOURCE = /^(?:folder|front-matter\..+)$/;
const namePattern = defineKind({
    id: 'name-pattern',
    summary: 'A name does not follow the agreed pattern.',
    description: 'Where a name carries facts, such as a number, a date or a code, people and programs must be able to read them off. ' +
        'A field can also be held to a key in the front matter, or to the name of the folder.',
    remedy: 'Rename it so that it follows the pattern. The finding says which part of the name is wrong.',
    options: ({ patterns, expressions }) => ({
        pattern: dist/* optional */.lqM(patterns),
        regex: dist/* optional */.lqM(expressions),
        equals: dist/* optional */.lqM((0,values/* mappingOf */.GS)('title', () => dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* regex */.yGV(SOURCE, 'Expected "folder" here, or a key such as "front-matter.slug".'))), {}),
    }),
    prepare({ equals, ...conventions }, reach) {
        const { pattern: patterns = [], regex } = conventions;
        if (patterns.length === 0 && !regex)
            throw new errors/* OptionError */.eR('This rule needs a "pattern" or a "regex".');
        for (const field of Object.keys(equals))
            requireField(conventions, field, ['equals', field]);
        const readsFiles = Object.values(equals).some((source) => source !== 'folder');
        if (readsFiles && reach.for === 'folders') {
            throw new errors/* OptionError */.eR('A folder has no front matter.', ['equals']);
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


/** Who gets a finding: all but the oldest, the first by its path, or all. */
const BLAME = dist/* optional */.lqM((0,values/* choice */.Yq)('value of "report"', ['newer', 'first', 'all']), 'newer');
/** Of each group of things that clash, those that get a finding. */
async function latecomers(groups, files, blame) {
    const clashing = [...groups].filter(({ length }) => length > 1);
    const byAge = await files.byAge(clashing.flat().map(({ path }) => path));
    return clashing.flatMap((group) => {
        const aged = group.toSorted((a, b) => byAge(a.path, b.path));
        return { newer: aged.slice(1), first: group.slice(0, 1), all: group }[blame].map((entry) => {
            const first = aged.find((other) => other !== entry) ?? entry;
            const others = blame === 'first' ? group.slice(1) : [first];
            return {
                entry,
                first,
                group,
                related: (message) => others.map(({ path }) => ({ location: { path }, message })),
            };
        });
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
    options: () => ({ only: dist/* optional */.lqM((0,values/* choice */.Yq)('value of "only"', ['windows', 'alike'])), report: BLAME }),
    prepare: ({ only, report }) => ({
        async *check(subjects, files) {
            for (const entry of only === 'alike' ? [] : subjects) {
                const { reason, suggestion } = windowsFault((0,naming_parts/* baseName */.Fl)(entry.path)) ?? {};
                if (!reason)
                    continue;
                yield {
                    at: { path: entry.path },
                    message: `${theName(entry)} cannot be used on Windows: ${reason}.`,
                    ...(suggestion ? renaming(entry, suggestion) : { help: 'give it another name' }),
                };
            }
            const alike = (0,collections/* groupBy */.$z)(only === 'windows' ? [] : subjects, ({ path }) => `${(0,naming_parts/* folderPrefix */.Z4)(path)}/${(0,naming_parts/* folded */.TM)((0,naming_parts/* baseName */.Fl)(path).normalize('NFKC'))}`);
            for (const { entry, first, related } of await latecomers(alike.values(), files, report)) {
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
    options: ({ patterns, expressions, ignoreCase }) => ({
        by: dist/* optional */.lqM((0,values/* text */.Qq)(), 'name'),
        report: BLAME,
        pattern: dist/* optional */.lqM(patterns),
        regex: dist/* optional */.lqM(expressions),
        ignoreCase: dist/* optional */.lqM(dist/* literal */.euz(ignoreCase, 'Expected true or false here.')),
    }),
    prepare({ by, report, ignoreCase, ...conventions }, reach) {
        const byPattern = conventions.pattern ?? conventions.regex;
        const isTemplate = by.includes('{');
        if (isTemplate)
            requireFields((0,templates/* fieldsInPattern */.t9)(by), reach, 'by');
        else if (by !== 'name' && by !== 'stem')
            requireField(conventions, by, ['by']);
        const keyOf = ({ path, isFolder }) => {
            const [fields] = byPattern ? readings(conventions, path) : [{}];
            const name = (0,naming_parts/* baseName */.Fl)(path).normalize();
            if (isTemplate)
                return fields && ((0,templates/* fillText */.BB)(by, reach.fieldsOf(path)).normalize() || undefined);
            return fields && (fields[by] ?? { name, stem: isFolder ? name : (0,naming_parts/* stemOf */.Vc)(name) }[by]);
        };
        return {
            subjects: (files) => reach.timed(reach.select(files), (entry) => (keyOf(entry) === undefined ? [] : entry)),
            async *check(subjects, files) {
                const same = (0,collections/* groupBy */.$z)(subjects, (entry) => (ignoreCase ? (0,naming_parts/* folded */.TM)(keyOf(entry) ?? '') : keyOf(entry)));
                for (const { entry, first, group, related } of await latecomers(same.values(), files, report)) {
                    const what = by === 'stem' || isTemplate ? 'name' : by;
                    yield {
                        at: { path: entry.path },
                        message: `The ${what} ${(0,phrases/* quote */.hD)(keyOf(entry) ?? '')} is taken already by ${first.path}.`,
                        help: `give it a ${what} of its own`,
                        related: related(`has this ${what} too`),
                        fields: {
                            key: keyOf(entry),
                            count: String(group.length),
                            paths: group.map(({ path }) => path).join(', '),
                        },
                    };
                }
            },
        };
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/changed-together.ts






const changed_together_MAX_RELATED = 5;
const changedTogether = defineKind({
    id: 'changed-together',
    summary: 'A change touches one file, but not another that must change with it.',
    description: 'A new wording may need a line in the changelog, and a new price list a new PDF. The rule looks at what the ' +
        'pull request, or what is not committed yet, adds, edits and deletes.',
    remedy: 'Bring the other file up to date in the same change.',
    cover: 'files',
    options: ({ lookup }) => ({ with: lookup }),
    prepare({ with: lookup }, reach) {
        const { covers } = reach;
        if (!covers)
            throw new errors/* OptionError */.eR('This rule needs "paths".');
        requireFields(lookup.fields, reach, 'with');
        return {
            *check(subjects, files) {
                const [changed, deleted] = [new Set(files.changed()), new Set(files.gone().map(({ path }) => path))];
                const gone = files
                    .gone()
                    .filter(({ path, isFolder }) => !isFolder && covers(path) && !reach.excepts(path) && !files.isIgnored(path));
                const touched = [...subjects.filter(({ path }) => changed.has(path)), ...gone].map(({ path }) => ({
                    path,
                    others: lookup.resolve(reach.fieldsOf(path), false),
                }));
                // One finding is enough for all the files that wait for the same one.
                for (const [first, ...rest] of (0,collections/* groupBy */.$z)(touched, ({ others }) => others.sources.join('\0')).values()) {
                    // Deleting the other file is no update of it, unless the first goes too.
                    const answers = (other) => !deleted.has(other) || [first, ...rest].every((each) => deleted.has(each?.path ?? ''));
                    if (!first || files.changed().some((other) => first.others.test(other) && answers(other)))
                        continue;
                    const { path, others } = first;
                    const subject = rest.length > 0 ? `${path} and ${(0,phrases/* count */.U9)(rest.length, 'other file')}` : path;
                    yield {
                        at: { path },
                        message: `This change touches ${subject}, but not ${others.literal ?? wanted(others)}.`,
                        help: `update ${others.literal ?? 'that'} in the same change`,
                        related: rest
                            .slice(0, changed_together_MAX_RELATED)
                            .map((each) => ({ location: { path: each.path }, message: 'changed too' })),
                        fields: { with: others.literal ?? others.sources.join(' or ') },
                    };
                }
            },
        };
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/command.ts







const MAX_OUTPUT = 900;
const command = defineKind({
    id: 'command',
    summary: 'A program that the config names has found fault with a file.',
    description: 'What no other kind can check, a program of your own can. The rule runs it for each file, or once if it has no ' +
        'paths, and reports any exit code but 0. It runs only with --allow-code, since a pull request can edit the config.',
    remedy: 'Do what the program says.',
    cover: 'files',
    options: () => ({
        run: commandWords(),
        env: dist/* optional */.lqM((0,values/* mappingOf */.GS)('NAME', values/* scalar */.d_), {}),
        timeout: dist/* optional */.lqM((0,values/* whole */.WQ)(1), COMMAND_SECONDS),
    }),
    prepare: ({ run, env, timeout }, reach) => ({
        mayBeIdle: !reach.paths,
        subjects: (files) => (reach.paths ? reach.select(files) : []),
        async check(subjects, files) {
            const { run: start } = files;
            if (!start)
                throw new errors/* CodeRefused */.kF();
            const judge = async (path) => {
                const fields = reach.fieldsOf(path);
                // A file called "--delete" must not become an option.
                const words = run.map((word) => (0,templates/* fillText */.BB)(word, fields).replace(/^-/, word.startsWith('-') ? '-' : './-'));
                const variables = Object.entries(env).map(([name, value]) => [name, (0,templates/* fillText */.BB)(value, fields)]);
                const { failure, output, errors } = await start({
                    words,
                    env: { EDITIONLINT_PATH: path, ...Object.fromEntries(variables) },
                    seconds: timeout,
                });
                if (failure === undefined)
                    return [];
                const said = (0,phrases/* oneLine */.TN)(`${output}\n${errors}`.trim(), MAX_OUTPUT);
                const message = `${words[0] ?? ''} ${failure}${said ? `: ${said}` : '.'}`;
                return [
                    {
                        at: { path },
                        message,
                        help: `to see for yourself, run ${words.map(forShell).join(' ')}`,
                        ofChange: !reach.paths,
                        fields: { output: said },
                    },
                ];
            };
            return (await Promise.all((reach.paths ? reach.due(subjects, files) : [reach.home]).map(judge))).flat();
        },
    }),
});
/** Someone may paste the help into a shell. */
function forShell(word) {
    return /^[\w./=:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./src/rules/policy/commented-code.ts





const SLASHES = [
    'c',
    'c#',
    'c++',
    'dart',
    'go',
    'groovy',
    'java',
    'javascript',
    'kotlin',
    'objective-c',
    'php',
    'rust',
    'scala',
    'swift',
    'typescript',
    'zig',
];
const HASHES = ['elixir', 'julia', 'perl', 'powershell', 'python', 'r', 'ruby', 'shell'];
/** Where this share of the characters are brackets and operators, a comment scores 1. */
const SURELY_CODE = 0.2;
const THRESHOLD = 'Expected a number from 0 to 1 here.';
const commentedCode = defineKind({
    id: 'commented-code',
    summary: 'Program code has been turned into a comment and left in place.',
    description: 'Git remembers old code, and in a comment it only misleads. The rule judges each block of comment lines by its ' +
        'share of brackets and operators, so it can be wrong. It passes over documentation comments.',
    remedy: 'Delete the lines.',
    cover: 'files',
    options: () => ({
        language: dist/* optional */.lqM((0,values/* choice */.Yq)('language whose comments are known', [...SLASHES, ...HASHES])),
        minLines: dist/* optional */.lqM((0,values/* whole */.WQ)(1), 3),
        skipLines: dist/* optional */.lqM((0,values/* whole */.WQ)(0), 0),
        threshold: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(THRESHOLD), dist/* minValue */.Wwf(0, THRESHOLD), dist/* maxValue */.cGV(1, THRESHOLD)), 0.5),
    }),
    prepare({ language, minLines, skipLines, threshold }, reach) {
        const languageAt = (path) => language ?? languageOf(path) ?? '';
        return {
            subjects: (files) => reach.select(files).filter(({ path }) => [...SLASHES, ...HASHES].includes(languageAt(path))),
            async check(subjects, files) {
                const lapses = [];
                await files.inspect(reach.due(subjects, files), (batch) => {
                    for (const file of batch) {
                        const all = file.text()?.split('\n') ?? [];
                        for (const { line, lines } of commentsIn(all, SLASHES.includes(languageAt(file.path)))) {
                            if (line < skipLines || lines.length < minLines || score(lines) < threshold)
                                continue;
                            const endLine = line + lines.length;
                            const region = {
                                line: line + 1,
                                column: (all[line]?.search(/\S/) ?? 0) + 1,
                                endLine,
                                endColumn: (all[endLine - 1]?.length ?? 0) + 1,
                            };
                            lapses.push({
                                at: { path: file.path, region },
                                message: `This comment of ${(0,phrases/* count */.U9)(lines.length, 'line')} looks like code.`,
                                help: 'delete it; git keeps the old version',
                            });
                        }
                    }
                }, true);
                return lapses;
            },
        };
    },
});
/** The comments that have their lines to themselves and are no documentation, without their markers. */
function* commentsIn(all, slashes) {
    const marker = slashes ? /^\s*\/\/(?![/!])/ : /^\s*#(?!!)/;
    for (let line = 0; line < all.length;) {
        const first = all[line] ?? '';
        const isBlock = slashes && /^\s*\/\*/.test(first);
        let end = line;
        if (isBlock)
            while (end < all.length && !all[end++]?.includes('*/'))
                ;
        else
            while (marker.test(all[end] ?? ''))
                end++;
        if (end > line && !/^\s*\/\*[*!]/.test(first)) {
            yield {
                line,
                lines: all
                    .slice(line, end)
                    .map((each) => each.replace(isBlock ? /^\s*\/?\*(?!\/)|\*\/\s*$/g : marker, '')),
            };
        }
        line = Math.max(end, line + 1);
    }
}
function score(lines) {
    // Rules drawn across a comment are no operators.
    const printed = lines
        .join('\n')
        .replace(/(\S)\1{4,}/g, '')
        .replace(/\s/g, '');
    const operators = printed.replace(/[^(){}[\];=<>&|^]/g, '');
    return Math.min(1, operators.length / Math.max(1, printed.length) / SURELY_CODE);
}

// EXTERNAL MODULE: ./src/rules/policy/searching.ts
var searching = __webpack_require__(57830);
;// CONCATENATED MODULE: ./src/rules/policy/commit-message.ts







const SHALLOW = 'This clone is shallow, so not all commit messages were checked. Fetch all of its history, as "fetch-depth: 0" does.';
const commitMessage = defineKind({
    id: 'commit-message',
    summary: 'The message of a commit is not as agreed.',
    description: 'Messages that follow one form can be searched, and made into release notes. The rule reads the commits of the ' +
        'pull request, or those since --base, or else the last one. It passes over merges.',
    remedy: 'Reword the commit, with "git commit --amend" or "git rebase -i".',
    cover: 'nothing',
    options: ({ search }) => ({
        require: dist/* optional */.lqM((0,values/* someOf */.yU)(search(''))),
        forbid: dist/* optional */.lqM((0,values/* someOf */.yU)(search(''))),
        maxSubject: dist/* optional */.lqM((0,values/* whole */.WQ)(1)),
        body: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        commits: dist/* optional */.lqM((0,values/* choice */.Yq)('value of "commits"', ['change', 'last', 'all']), 'change'),
    }),
    prepare({ require: required = [], forbid = [], maxSubject = Infinity, body, commits }, { home }) {
        if (required.length + forbid.length === 0 && maxSubject === Infinity && !body) {
            throw new errors/* OptionError */.eR('This rule needs "require", "forbid", "maxSubject" or "body".');
        }
        return {
            mayBeIdle: true,
            async check(_, files) {
                const found = await files.recall('Commit messages were not checked', async (log) => {
                    if (commits === 'all' && (await log.isShallow()))
                        files.note(SHALLOW, 'warning');
                    return log.commits(commits);
                });
                return (0,time_limit/* timed */.ay)((found ?? []).map((commit) => ({ ...commit, path: home })), ({ id, message }) => {
                    const [subject = '', ...rest] = message.split('\n');
                    const { length } = Array.from(subject);
                    const faults = [
                        ...required
                            .filter((each) => !each.test(message.trimEnd()))
                            .map((each) => `does not ${(0,searching/* sought */.Jp)(each)}`),
                        ...forbid
                            .flatMap((each) => each.exec(message.trimEnd())?.[0] ?? [])
                            .map((words) => `has ${(0,phrases/* quote */.hD)(words)}, which is not allowed`),
                        ...(length > maxSubject
                            ? [
                                `has ${(0,phrases/* count */.U9)(length, 'character')} in its first line, and may have at most ${(0,phrases/* figure */.vP)(maxSubject)}`,
                            ]
                            : []),
                        ...(body && rest.join('').trim() === '' ? ['has nothing below its first line'] : []),
                    ];
                    const commit = id.slice(0, 7);
                    return faults.map((fault) => ({
                        at: { path: home },
                        message: `The message of commit ${commit}, ${(0,phrases/* quote */.hD)(subject)}, ${fault}.`,
                        help: 'reword it with "git commit --amend" or "git rebase -i"',
                        ofChange: commits !== 'all',
                        fields: { commit, subject },
                    }));
                });
            },
        };
    },
});

// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/text/lines.ts
var text_lines = __webpack_require__(30816);
;// CONCATENATED MODULE: ./src/rules/policy/fixes.ts
// The setting "fix", by which a rule says how its findings are mended.




/** `fix: remove`, `fix: { append: … }` and their like, or false. */
function fixSetting({ file }, ...ways) {
    const written = ways.filter((way) => way !== 'remove');
    const choices = (0,phrases/* list */.p_)([...ways.map((way) => (way === 'remove' ? '"remove"' : `"${way}: TEXT"`)), 'false'], 'or');
    const wrong = dist/* never */.ZmZ(`The fix of this kind of rule is ${choices}.`);
    const wording = dist/* lazy */.RZV((input) => (0,values/* isMapping */.pi)(input) ? (0,values/* settings */.W0)('setting of a text', { file }) : (0,values/* text */.Qq)());
    const keys = dist/* pipe */.FsL((0,values/* settings */.W0)('fix', {
        ...Object.fromEntries(written.map((way) => [way, dist/* optional */.lqM(wording)])),
        ...(ways.includes('create') && { path: dist/* optional */.lqM(file) }),
    }), dist/* check */.z6Y((given) => written.filter((way) => way in given).length <= 1, 'A rule can have only one fix.'));
    const plain = (setting) => dist/* pipe */.FsL(dist/* unknown */.L5J(), dist/* transform */.pdi(() => setting));
    return dist/* optional */.lqM(dist/* lazy */.RZV((input) => {
        if (input === false || ((0,values/* isMapping */.pi)(input) && Object.keys(input).length === 0))
            return plain({});
        if (input === 'remove' && ways.includes('remove'))
            return plain({ remove: true });
        return (0,values/* isMapping */.pi)(input) && written.length > 0 ? keys : wrong;
    }), {});
}
/** The template of a wording. There is none, and a warning, if its file cannot be read. */
async function templateOf(wording, files) {
    if (typeof wording !== 'object')
        return wording;
    const file = await files.open(wording.file);
    const content = typeof file === 'string' ? undefined : file.text();
    if (content !== undefined)
        return (0,templates/* verbatim */.Bj)(content);
    files.note(`${wording.file}, the text for a fix, could not be read: ${typeof file === 'string' ? file : 'it is not text'}.`, 'warning');
    return undefined;
}
function editOf(file, { start, end }, replacement) {
    return { location: file.at(start, end), was: file.text()?.slice(start, end) ?? '', text: replacement };
}

;// CONCATENATED MODULE: ./src/rules/policy/content/lines.ts
/** Only an expression that speaks of "\r" gets the line ends as they are saved. */
function seesLineEnds({ source }) {
    return /(?<!\\)\\r/.test(source);
}
function textFor(search, file) {
    return seesLineEnds(search) && file.saved ? file.saved()?.replace(/^\ufeff+/, '') : file.text();
}

;// CONCATENATED MODULE: ./src/rules/policy/content/forbidden.ts








/** A problem for each match, or with `once` for the first. */
function forbidden(file, search, { once, ...lines }, replace) {
    const text = textFor(search, file);
    if (text === undefined)
        return [];
    const { start, end } = (0,text_lines/* stretchOf */.L)(text, lines);
    const stretch = text.slice(start, end);
    if (!search.test(stretch))
        return [];
    // Places count in the text that has "\n" alone.
    const returns = text.includes('\r') ? [...text.matchAll(/\r\n/g)].map(({ index }) => index) : [];
    const placeOf = (offset) => start + offset - ((0,collections/* lastAtMost */.fk)(returns, start + offset - 1, Number) + 1);
    const matches = Array.from(stretch.matchAll(new RegExp(search, `${search.flags}g`)), (match, index) => {
        if (index >= limits/* LIMITS */.b.matches)
            throw bounds/* PastLimit */.IJ.matches();
        const span = { start: placeOf(match.index), end: placeOf(match.index + match[0].length) };
        const fields = (0,searching/* captures */.Ms)(match);
        return { span, fields, edit: replace && editOf(file, span, replace(fields)) };
    });
    return matches.slice(0, once ? 1 : undefined).map(({ span, fields, edit }) => {
        const edits = (once ? matches.map((each) => each.edit) : [edit]).filter((each) => each !== undefined);
        const others = once && matches.length > 1 ? `, here and in ${(0,phrases/* count */.U9)(matches.length - 1, 'other place')}` : '';
        const words = fields.match?.trim();
        return {
            at: file.at(span.start, span.end),
            message: words ? `${(0,phrases/* quote */.hD)(words)} is not allowed here.` : `This must not ${(0,searching/* sought */.Jp)(search)}.`,
            help: `${edit?.text ? `write ${(0,phrases/* quote */.hD)(edit.text)}` : 'take it out'}${others}`,
            fields,
            fix: !file.transcribed && edits.some(({ was, text: is }) => was !== is) ? { edits } : undefined,
        };
    });
}

// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
;// CONCATENATED MODULE: ./src/rules/policy/content/line-age.ts



const DAY_MS = 24 * 60 * 60 * 1000;
const line_age_AT_ONCE = 4;
const line_age_SHALLOW = 'This clone is shallow, so lines may be older than they seem. Fetch all of its history, as "fetch-depth: 0" does.';
/** Of the problems that lie on a line, keeps those whose line git dates more than so many days back. */
async function olderOnly(lapses, days, files) {
    const unplaced = lapses.filter(({ at }) => !at.region);
    const placed = [
        ...(0,collections/* groupBy */.$z)(lapses.filter(({ at }) => at.region), ({ at }) => at.path),
    ];
    const shallow = placed.length > 0 && (await files.recall('The age of lines was not checked', (log) => log.isShallow()));
    if (shallow)
        files.note(line_age_SHALLOW, 'warning');
    const now = Date.now();
    const old = await (0,collections/* flatMapAtOnce */.An)(placed.filter(([path]) => files.isTracked(path)), line_age_AT_ONCE, async ([path, own]) => {
        const loss = `The age of the lines in ${path} was not checked`;
        if ((0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(path).syntax)) {
            files.note(`${loss}: git does not see the lines of a Word or PDF file.`);
            return [];
        }
        // Git has no dates for a file that is staged before the first commit.
        const dates = await files.recall(loss, async (log) => (await log.commits('last')).length > 0 ? log.lineDates(path) : []);
        return own.flatMap((lapse) => {
            const age = now - (dates?.[(lapse.at.region?.line ?? 0) - 1] ?? now);
            const whole = Math.floor(age / DAY_MS);
            const words = lapse.fields?.match?.trim();
            const message = `${words ? (0,phrases/* quote */.hD)(words) : 'This line'} has been here for ${(0,phrases/* count */.U9)(whole, 'day')}, and may stay for ${(0,phrases/* count */.U9)(days, 'day')}.`;
            return age > days * DAY_MS
                ? [
                    {
                        ...lapse,
                        message,
                        help: 'deal with it, and take it out',
                        fields: { ...lapse.fields, days: String(whole) },
                    },
                ]
                : [];
        });
    });
    return [...unplaced, ...old];
}

// EXTERNAL MODULE: ./src/readers/front-matter.ts
var front_matter = __webpack_require__(42261);
;// CONCATENATED MODULE: ./src/rules/policy/content/required.ts








/** What works only at the very top: a "#!" line, an XML or PHP opening, and Python's line on its encoding. */
const OPENING = /^(?:(?:#!(?!\[)|<\?(?:xml|php)).*\n?)?(?:#.*coding[:=].*\n?)?/;
/** A problem for each expression that a file lacks. */
function lacking(file, required, lines, addition) {
    const unmet = required.filter((each) => !(0,text_lines/* isIn */.S)(textFor(each, file) ?? '', each, lines));
    if (unmet.length === 0)
        return [];
    const [{ path }, text] = [file, file.text()];
    const mendable = addition && text !== undefined && !file.transcribed;
    const fix = mendable ? adding(file, text, addition(), required, lines) : undefined;
    const helpFor = (search) => {
        if (text === undefined)
            return 'it is not a text file: save it as one, or take it out of the rule';
        const words = (0,searching/* plainWords */.c5)(search);
        if (words?.trim() && (0,text_lines/* isIn */.S)(text, (0,naming_expression/* compileWords */.Pu)(words, search.ignoreCase), lines)) {
            return 'the words are there, but wrapped or typed another way; to allow that, give the rule "words: true"';
        }
        return `add what is missing${mendable && !fix ? '; the text of the fix would not be enough here' : ''}`;
    };
    return unmet.map((each) => ({
        at: { path },
        message: `${required_subjectOf(path, lines)} not ${(0,searching/* sought */.Jp)(each)}.`,
        help: helpFor(each),
        fix,
    }));
}
function required_subjectOf(path, { firstLines, lastLines }) {
    const [amount, edge] = [firstLines ?? lastLines, firstLines ? 'first' : 'last'];
    if (amount === undefined)
        return `${path} does`;
    return amount === 1
        ? `The ${edge} line of ${path} does`
        : `The ${edge} ${(0,phrases/* count */.U9)(amount, 'line')} of ${path} do`;
}
/** There is no fix unless it satisfies the rule, since it would otherwise be made again and again. */
function adding(file, text, { text: addition, atTop }, required, lines) {
    const at = atTop ? topOf(file.path, text, addition) : text.length;
    const apart = at > 0 && text[at - 1] !== '\n' && !addition.startsWith('\n') ? '\n' : '';
    const line = apart + addition + (addition.endsWith('\n') || (!atTop && !text.endsWith('\n')) ? '' : '\n');
    const chosen = [line, apart + addition].find((each) => required.every((search) => (0,text_lines/* isIn */.S)(text.slice(0, at) + each + text.slice(at), search, lines)));
    return chosen === undefined ? undefined : { edits: [editOf(file, { start: at, end: at }, chosen)] };
}
/** Below the opening or the front matter, unless the addition brings its own. */
function topOf(path, text, addition) {
    if (/^(?:#!|<\?)/.test(addition) || (0,front_matter/* findFrontMatter */.u)(addition))
        return 0;
    const matterEnd = (0,formats/* isProseText */.hx)(path) ? (0,front_matter/* findFrontMatter */.u)(text)?.bodyStart : undefined;
    return matterEnd === undefined
        ? (OPENING.exec(text)?.[0].length ?? 0)
        : Math.min(matterEnd + 1, text.length);
}

// EXTERNAL MODULE: ./src/readers/parse.ts + 1 modules
var parse = __webpack_require__(484);
// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
;// CONCATENATED MODULE: ./src/rules/policy/content/texts.ts




const transcribed = (0,collections/* weaklyMemoised */.$j)((file) => (0,parse/* parseFile */.C)(file.cut ? { path: file.path, unread: { ...file.cut, cause: 'size' } } : file));
async function textsOf(batch, files) {
    const texts = [];
    for (const file of batch) {
        const { path } = file;
        if ((0,formats/* isWordLock */.y5)(path))
            continue;
        if (!(0,formats/* isOffice */.BC)((0,formats/* fileType */.$A)(path).syntax)) {
            texts.push(file);
            continue;
        }
        const parsed = await transcribed(file);
        if ('cause' in parsed) {
            files.skip({ at: { path }, ...parsed });
            continue;
        }
        const regionOf = (0,readers_passage/* locator */.fl)(parsed.source);
        texts.push({
            path,
            transcribed: true,
            text: () => parsed.source,
            at: (start, end) => ({ path, region: regionOf({ start, end }) }),
        });
    }
    return texts;
}

;// CONCATENATED MODULE: ./src/rules/policy/past-limit.ts

/** Records a file that is past a limit as unchecked, and finds nothing in it. Throws any other error on. */
function skipPastLimit(files, path, error) {
    if (!(error instanceof bounds/* PastLimit */.IJ))
        throw error;
    files.skip({ at: { path }, cause: 'size', reason: error.message });
    return [];
}

;// CONCATENATED MODULE: ./src/rules/policy/content.ts















const content = defineKind({
    id: 'content',
    summary: 'A file lacks words that it must have, or has words that it must not.',
    description: 'Every form may need a copyright line, and none may say "DRAFT". The rule looks for regular expressions in ' +
        'text, Word and PDF files: anywhere, or in their first or last lines. It can spare lines until they reach an age.',
    remedy: 'Add what is missing, or take out what is forbidden.',
    cover: 'files',
    options: (tools) => ({
        require: dist/* optional */.lqM((0,values/* someOf */.yU)(tools.search('m'))),
        forbid: dist/* optional */.lqM((0,values/* someOf */.yU)(tools.search('m'))),
        firstLines: dist/* optional */.lqM((0,values/* whole */.WQ)(1)),
        lastLines: dist/* optional */.lqM((0,values/* whole */.WQ)(1)),
        words: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        once: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        allowEmpty: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        allowBinary: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        olderThanDays: dist/* optional */.lqM((0,values/* whole */.WQ)(0)),
        fix: fixSetting(tools, 'replace', 'prepend', 'append', 'remove'),
    }),
    prepare({ require: required = [], forbid = [], firstLines, lastLines, once, allowEmpty, allowBinary, olderThanDays, fix, }, reach) {
        const [addition, lines] = [fix.prepend ?? fix.append, { firstLines, lastLines, once }];
        if (required.length + forbid.length === 0) {
            throw new errors/* OptionError */.eR('This rule needs "require" or "forbid".');
        }
        if (firstLines && lastLines) {
            throw new errors/* OptionError */.eR('A rule looks at the first lines or the last, not both.', ['lastLines']);
        }
        if (addition !== undefined && required.length === 0) {
            throw new errors/* OptionError */.eR('This fix needs "require".', ['fix']);
        }
        if (fix.replace !== undefined && forbid.length === 0) {
            throw new errors/* OptionError */.eR('This fix needs "forbid".', ['fix']);
        }
        if (olderThanDays !== undefined && (forbid.length === 0 || Object.keys(fix).length > 0)) {
            throw new errors/* OptionError */.eR('"olderThanDays" needs "forbid", and goes with no fix.', ['olderThanDays']);
        }
        refuseOwnFields(required.map(({ source }) => source), reach, 'require');
        refuseOwnFields(forbid.map(({ source }) => source), reach, 'forbid');
        const blanks = Object.fromEntries(forbid.flatMap((each) => Object.entries((0,searching/* blankCaptures */.ep)(each))));
        requireCaptures(fix.replace, Object.keys(blanks), reach);
        return {
            async check(subjects, files) {
                const [added, replacement] = [
                    await templateOf(addition, files),
                    await templateOf(fix.replace, files),
                ];
                const judge = (file) => {
                    const filled = (template = '', found = {}) => (0,templates/* fillText */.BB)(template, { ...reach.fieldsOf(file.path), ...found });
                    const add = () => ({ text: filled(added), atTop: fix.prepend !== undefined });
                    const replace = (found) => filled(replacement, { ...blanks, ...found });
                    const isSpared = file.text() === undefined ? allowBinary : allowEmpty && !/\S/.test(file.text() ?? '');
                    const all = [
                        ...lacking(file, isSpared ? [] : required, lines, added === undefined ? undefined : add),
                        ...forbid.flatMap((each) => forbidden(file, each, lines, replacement === undefined ? undefined : replace)),
                    ];
                    return fix.remove ? all.map((each) => ({ ...each, fix: { remove: [file.path] } })) : all;
                };
                const judgeOrSkip = (file) => {
                    try {
                        return judge(file);
                    }
                    catch (error) {
                        return skipPastLimit(files, file.path, error);
                    }
                };
                const found = [];
                await files.inspect(reach.due(subjects, files), async (batch) => void found.push((0,time_limit/* timed */.ay)(await textsOf(batch, files), judgeOrSkip)), required.length === 0, [...required, ...forbid].some(seesLineEnds) ? undefined : { forbid, require: required, lines });
                return olderThanDays === undefined ? found.flat() : olderOnly(found.flat(), olderThanDays, files);
            },
        };
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/data.ts









const data = defineKind({
    id: 'data',
    summary: 'A value in JSON, YAML, TOML or front matter is missing or wrong.',
    description: 'Every form may need an owner in its front matter, and every package the same licence. The rule finds values ' +
        'with JSONPath and compares them, or holds the whole file to a JSON Schema. It points at the line of the value.',
    remedy: 'Change the value to what the finding asks for.',
    cover: 'files',
    options({ file, search, given }) {
        const query = dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* transform */.pdi((source) => (0,templates/* fillText */.BB)(source, given, (value) => value.replace(/['\\]/g, '\\$&'))));
        return {
            format: dist/* optional */.lqM((0,values/* choice */.Yq)('format of data', ['json', 'jsonc', 'yaml', 'toml', 'front-matter'])),
            query: dist/* optional */.lqM(query),
            equals: dist/* optional */.lqM(dist/* unknown */.L5J()),
            matches: dist/* optional */.lqM(search('')),
            sameAs: dist/* optional */.lqM((0,values/* settings */.W0)('setting of "sameAs"', { file, query: dist/* optional */.lqM(query) })),
            absent: dist/* optional */.lqM((0,values/* flag */.Jt)()),
            optional: dist/* optional */.lqM((0,values/* flag */.Jt)()),
            schema: dist/* optional */.lqM(dist/* lazy */.RZV((input) => ((0,values/* isMapping */.pi)(input) ? dist/* looseObject */._H3({}) : file))),
        };
    },
    prepare(demands, reach) {
        const { format, query, equals, matches, absent, sameAs, schema } = demands;
        refuseOwnFields([matches?.source], reach, 'matches');
        refuseOwnFields([equals], reach, 'equals');
        const asked = ['equals', 'matches', 'sameAs', 'absent', 'optional'].filter((key) => demands[key] !== undefined);
        if (asked[0] && query === undefined)
            throw new errors/* OptionError */.eR(`"${asked[0]}" needs a "query".`, [asked[0]]);
        if (absent && asked.length > 1) {
            throw new errors/* OptionError */.eR('A value that must be absent cannot be compared.', ['absent']);
        }
        if (!reach.paths)
            throw new errors/* OptionError */.eR('This rule needs "paths".');
        const judge = (0,collections/* lazy */.RZ)(async () => (await Promise.all(/* import() */[__webpack_require__.e(162), __webpack_require__.e(605), __webpack_require__.e(393), __webpack_require__.e(656)]).then(__webpack_require__.bind(__webpack_require__, 28656))).judgeOf({
            ...demands,
            equals: typeof equals === 'string' ? (0,templates/* fillText */.BB)(equals, reach.given) : equals,
        }));
        const isData = ({ path }) => format !== undefined || holdsData(path) || isNamed(path, reach);
        return {
            verify: judge,
            subjects: (files) => reach.select(files).filter(isData),
            async check(subjects, files) {
                const [other] = reach
                    .select(files)
                    .filter((entry) => !isData(entry) && (0,formats/* fileType */.$A)(entry.path).kind === 'prose');
                if (other)
                    files.note(`A rule about data passes over ${other.path} and its like, which hold none.`);
                const dependencies = [sameAs?.file, schema].filter((each) => typeof each === 'string');
                return (await judge())(reach.due(subjects, files, ...dependencies), files, reach.home);
            },
        };
    },
});
function holdsData(path) {
    return (0,formats/* fileType */.$A)(path).kind === 'data' || (0,formats/* isMarkdown */.sl)(path);
}
/** The pictures in a folder are passed over, but a file that the rule asks for by its ending must be read. */
function isNamed(path, { paths }) {
    return (paths?.sources.some((source) => source.endsWith((0,naming_parts/* extensionOf */.je)((0,naming_parts/* baseName */.Fl)(path)) || (0,naming_parts/* baseName */.Fl)(path))) ?? false);
}

;// CONCATENATED MODULE: ./src/rules/policy/for-each.ts





/** So many share one reading of their files. */
const for_each_AT_ONCE = 2000;
const forEach = defineKind({
    id: 'for-each',
    summary: 'One of several files or folders fails the rules that each of them must pass.',
    description: 'Every form may need a changelog, and every package a README with its name in it. The rule applies rules of ' +
        'any other kind to each file or folder that its paths match, with the fields of that path filled in.',
    remedy: 'Do what the finding says.',
    cover: 'entries',
    for: 'both',
    options: ({ make }) => ({
        rules: (0,values/* someOf */.yU)(dist/* pipe */.FsL(dist/* custom */.IeY(values/* isMapping */.pi, ({ input }) => `Expected a rule here, such as "- kind: presence", not ${(0,values/* shown */.SP)(input)}.`), dist/* transform */.pdi((entry) => make.bind(undefined, entry)))),
    }),
    prepare({ rules }, reach) {
        if (!reach.paths)
            throw new errors/* OptionError */.eR('This rule needs "paths".');
        // Made once with stand-ins for the fields, so that a wrong setting stops the run before it starts.
        const fields = Object.fromEntries(reach.fieldNames.map((name) => [name, name]));
        const blanks = Object.fromEntries(reach.fieldNames.map((name) => [name, '']));
        const blame = (index, error) => {
            const [{ message, path, atKey }] = (0,errors/* faultsOf */.xm)(error);
            throw new errors/* OptionError */.eR(message, ['rules', index, ...path], atKey);
        };
        const samples = rules.map((make, index) => {
            try {
                return make({ entry: { path: 'path', isFolder: true }, fields });
            }
            catch (error) {
                return blame(index, error);
            }
        });
        return {
            async verify() {
                for (const [index, { configured }] of samples.entries()) {
                    await configured?.verify?.().catch((error) => blame(index, error));
                }
            },
            check: (subjects, files, catalog) => (0,collections/* flatMapAtOnce */.An)(subjects, for_each_AT_ONCE, async (entry) => {
                const own = { ...blanks, ...reach.fieldsOf(entry.path, true) };
                const isDue = files.isInScope(entry.path) || reach.due([entry], files).length > 0;
                const judge = async (make) => {
                    try {
                        return await (0,collections/* gathered */.Pm)(make({ entry, fields: own, isDue }).check(catalog));
                    }
                    catch (error) {
                        const [{ message }] = (0,errors/* faultsOf */.xm)(error);
                        return [
                            {
                                at: { path: entry.path },
                                message: `The rule cannot be applied to ${entry.path}. ${message}`,
                                help: 'rename it, or correct the rule',
                            },
                        ];
                    }
                };
                return (await Promise.all(rules.map(judge))).flat().map((lapse) => {
                    // A change to a file can put another in the wrong, such as a list that must name it.
                    const cause = !entry.isFolder && lapse.at.path !== entry.path
                        ? [{ location: { path: entry.path }, message: 'checked for this file' }]
                        : [];
                    return {
                        ...lapse,
                        subject: entry.path,
                        related: [...(lapse.related ?? []), ...cause],
                        fields: { ...own, ...lapse.fields },
                    };
                });
            }),
        };
    },
});

// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
;// CONCATENATED MODULE: ./src/rules/policy/hygiene/check.ts

/** Those that `keep` passes. It stops after one more than the limit, since millions would fill the heap. */
function placesOf(text, search, keep) {
    const places = [];
    if (text.search(search) < 0)
        return places;
    for (const { 0: found, index } of text.matchAll(search)) {
        const place = { start: index, end: index + found.length };
        if (keep?.(place) !== false && places.push(place) > limits/* LIMITS */.b.matches)
            break;
    }
    return places;
}

;// CONCATENATED MODULE: ./src/rules/policy/hygiene/characters.ts
// Hygiene of characters: those that cannot be seen, and those beyond ASCII.


/** Emoji are joined with these, and the letters of Arabic, Persian and the Indic scripts are shaped by them. */
const JOINS = /[\p{Extended_Pictographic}\p{Emoji_Modifier}\u0600-\u0dff\u1000-\u109f\u1780-\u18af]$|\ufe0f$/u;
const byteOrderMark = (_, file) => {
    if (!file.saved()?.startsWith('\ufeff'))
        return undefined;
    // UTF-16 cannot do without it.
    const isUtf8 = (0,decode/* hasUtf8Mark */.TB)(file.bytes);
    return {
        places: [{ start: 0, end: 0 }],
        message: 'The file begins with a byte order mark, a hidden sign of its encoding.',
        help: 'save it as UTF-8 without BOM',
        resave: isUtf8 ? { bom: false } : undefined,
    };
};
const bidi = (text) => {
    const places = placesOf(text, /[\u202a-\u202e\u2066-\u2069]/g);
    return {
        places,
        message: `A hidden character, ${codeAt(text, places)}, changes the order in which this text is shown.`,
        help: 'delete it',
        replacement: '',
    };
};
const zeroWidth = (text) => {
    const isNeeded = ({ start }) => '\u200c\u200d'.includes(text.charAt(start)) && JOINS.test(text.slice(Math.max(0, start - 2), start));
    const places = placesOf(text, /[\u200b-\u200d\ufeff]/g, (place) => !isNeeded(place));
    return {
        places,
        message: `There is a hidden character here, ${codeAt(text, places)}, which has no width.`,
        help: 'delete it',
        replacement: '',
    };
};
const nonAscii = (text, file) => {
    const places = placesOf(text, /\P{ASCII}/gu);
    if (places.length === 0)
        return byteOrderMark(text, file);
    const character = text.slice(places[0]?.start, places[0]?.end);
    return {
        places,
        message: `The character "${character}", ${codeAt(text, places)}, is not ASCII.`,
        help: 'put plain ASCII in its place',
    };
};
function codeAt(text, [first]) {
    return `U+${(text.codePointAt(first?.start ?? 0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

;// CONCATENATED MODULE: ./src/rules/policy/hygiene/lines.ts
// Hygiene of lines: their ends, their indentation and their length.




/** The look behind keeps a long run of spaces from being tried at each of them. */
const TRAILING = /(?<![ \t])[ \t]+(?=\n|$)/g;
/** In RTF such a space parts two words, in a table it is an empty cell, and in a patch an empty line. */
const SPACE_COUNTS = /\.(?:rtf|tsv|diff|patch)$/i;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const LINE = /[^\n]+/g;
/** In Markdown, two spaces after a line break it, as in an address. With `hardBreaks` they stay. */
function trailingSpace(hardBreaks) {
    return (text, { path }) => {
        if (!/[ \t](?:\n|$)/.test(text) || SPACE_COUNTS.test(path))
            return undefined;
        const isBreak = ({ start, end }) => text.endsWith('  ', end) &&
            (text[start - 1] ?? '\n') !== '\n' &&
            /^\n[ \t]*\S/.test(text.slice(end, end + 200));
        const spared = hardBreaks && (0,formats/* isMarkdown */.sl)(path);
        return {
            places: placesOf(text, TRAILING, (place) => !(spared && isBreak(place))),
            message: 'This line has spaces or tabs at its end.',
            help: 'delete them',
            replacement: '',
        };
    };
}
/** A row of "=" alone may underline a heading, so it takes one of the other marks. */
const mergeMarkers = (text) => ({
    places: placesOf(text, /(?<![^\n])(?:<{7}|>{7}|\|{7})(?= \S)/g).slice(0, 1),
    message: 'This is a mark of a merge conflict that was never resolved.',
    help: 'keep one side, and delete the marks',
});
const lines_finalNewline = (text) => ({
    places: text === '' || text.endsWith('\n') ? [] : [{ start: text.length, end: text.length }],
    message: 'The last line has no line end.',
    help: 'end the file with a new line',
    replacement: '\n',
});
function lines_lineEnds(wanted) {
    const names = {
        '\n': 'Unix (LF)',
        '\r\n': 'Windows (CRLF)',
        '\r': 'old Mac (CR)',
    };
    return (text, file) => {
        const saved = file.saved() ?? '';
        const wrong = (wanted === 'lf' ? /\r\n?/ : /\r(?!\n)|(?<!\r)\n/).exec(saved);
        if (!wrong)
            return undefined;
        const before = saved.slice(0, wrong.index).replace(/^\ufeff+|\r/g, '').length;
        const at = Math.min(before, text.length);
        return {
            places: [{ start: at, end: at }],
            message: `This line has ${wrong[0] === '\r' ? 'an' : 'a'} ${names[wrong[0]] ?? ''} line end.`,
            help: `save the file with ${names[wanted === 'lf' ? '\n' : '\r\n'] ?? ''} line ends`,
            resave: { lineEnds: wanted },
        };
    };
}
function indentation(wanted, size = 1) {
    return (text) => {
        // The stars of a block comment line up one space in.
        const leadOf = ({ start, end }) => text.slice(start, end - Number(text.startsWith(' *', end - 1)));
        const isMixed = (place) => leadOf(place).includes(wanted === 'tabs' ? ' ' : '\t');
        const fits = (place) => [leadOf(place).length, place.end - place.start].some((length) => length % size === 0);
        const places = placesOf(text, /(?<![^\n])[ \t]+(?=[^ \t\n])/g, (place) => isMixed(place) || !fits(place));
        const [first] = places;
        const how = first &&
            (isMixed(first)
                ? `with ${wanted === 'tabs' ? 'spaces' : 'tabs'}`
                : `by ${(0,phrases/* count */.U9)(first.end - first.start, 'space')}`);
        return {
            places,
            message: `This line is indented ${how ?? ''}.`,
            help: `indent with ${wanted}${size > 1 ? `, ${size} for each level` : ''}`,
        };
    };
}
function width(most) {
    return (text) => {
        const lengthOf = ({ start, end }) => text.slice(start, end).replace(ASTRAL, '_').length;
        const long = placesOf(text, LINE, (line) => line.end - line.start > most && lengthOf(line) > most);
        return {
            places: long.map(({ start, end }) => ({
                start: start +
                    Array.from(text.slice(start, start + 2 * most))
                        .slice(0, most)
                        .join('').length,
                end,
            })),
            message: `This line has ${(0,phrases/* count */.U9)(long[0] ? lengthOf(long[0]) : 0, 'character')}, and may have at most ${(0,phrases/* figure */.vP)(most)}.`,
            help: 'break the line',
        };
    };
}
function blankRuns(most) {
    return (text) => {
        const places = [];
        let run = 0;
        for (const { 0: line, index: start } of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
            if (places.length > limits/* LIMITS */.b.matches)
                break;
            const end = start + line.length;
            run = /[^ \t\n]/.test(line) ? 0 : run + 1;
            if (run > most)
                places.push({ start: run > most + 1 ? (places.pop()?.start ?? start) : start, end });
        }
        return {
            places,
            message: most === 0
                ? 'Blank lines are not allowed here.'
                : `There are more blank lines in a row here than the ${(0,phrases/* figure */.vP)(most)} that may be.`,
            help: most === 0 ? 'delete them' : 'delete the others',
            replacement: '',
        };
    };
}

;// CONCATENATED MODULE: ./src/rules/policy/hygiene.ts









const FORBIDDEN = [
    'trailing-space',
    'merge-markers',
    'bom',
    'bidi',
    'zero-width',
    'non-ascii',
    'binary',
];
const SETTINGS = {
    forbid: dist/* optional */.lqM((0,values/* someOf */.yU)((0,values/* choice */.Yq)('thing that can be forbidden', [...FORBIDDEN]))),
    finalNewline: dist/* optional */.lqM((0,values/* flag */.Jt)()),
    lineEnds: dist/* optional */.lqM((0,values/* choice */.Yq)('kind of line end', ['lf', 'crlf'])),
    indent: dist/* optional */.lqM((0,values/* choice */.Yq)('way to indent', ['spaces', 'tabs'])),
    maxWidth: dist/* optional */.lqM((0,values/* whole */.WQ)(1)),
    maxBlankLines: dist/* optional */.lqM((0,values/* whole */.WQ)(0)),
};
const USUAL = { forbid: ['trailing-space', 'merge-markers', 'bidi'], finalNewline: true };
const hygiene = defineKind({
    id: 'hygiene',
    summary: 'A file has stray spaces, hidden characters, merge markers or the wrong line ends.',
    description: 'What cannot be seen still does harm: stray spaces and line ends clutter every comparison, hidden characters ' +
        'can make a text read otherwise than it is, and the marks of a merge conflict get published with the rest.',
    remedy: '"editionlint --fix" mends the spaces, the line ends and the hidden characters.',
    cover: 'files',
    options: () => ({ ...SETTINGS, indentSize: dist/* optional */.lqM((0,values/* whole */.WQ)(1)), hardBreaks: dist/* optional */.lqM((0,values/* flag */.Jt)(), true) }),
    prepare({ indentSize, hardBreaks, ...given }, reach) {
        const asked = Object.keys(SETTINGS).some((key) => key in given) ? given : USUAL;
        const { forbid = [], finalNewline, lineEnds, indent, maxWidth, maxBlankLines } = asked;
        if (indentSize !== undefined && indent !== 'spaces') {
            throw new errors/* OptionError */.eR('"indentSize" needs "indent: spaces".', ['indentSize']);
        }
        const checks = [
            forbid.includes('trailing-space') && trailingSpace(hardBreaks),
            forbid.includes('merge-markers') && mergeMarkers,
            forbid.includes('bom') && byteOrderMark,
            forbid.includes('bidi') && bidi,
            forbid.includes('zero-width') && zeroWidth,
            forbid.includes('non-ascii') && nonAscii,
            finalNewline === true && lines_finalNewline,
            lineEnds !== undefined && lines_lineEnds(lineEnds),
            indent !== undefined && indentation(indent, indentSize),
            maxWidth !== undefined && width(maxWidth),
            maxBlankLines !== undefined && blankRuns(maxBlankLines),
        ].filter((each) => each !== false);
        const needsText = forbid.includes('binary') || forbid.includes('non-ascii');
        if (checks.length === 0 && !needsText)
            throw new errors/* OptionError */.eR('This rule asks for nothing.');
        return {
            async check(subjects, files) {
                const lapses = [];
                await files.inspect(reach.due(subjects, files), (batch) => {
                    for (const file of batch) {
                        const text = file.text();
                        if (text !== undefined)
                            lapses.push(...checks.flatMap((check) => judged(file, text, check)));
                        else if (needsText) {
                            lapses.push({
                                at: { path: file.path },
                                message: `${file.path} is not a text file.`,
                                help: 'save it as text, or keep it elsewhere',
                            });
                        }
                    }
                }, true);
                return lapses;
            },
        };
    },
});
/** One finding stands for all places of its sort in a file, and so does its fix. */
function judged(file, text, check) {
    const found = check(text, file);
    const [first, ...others] = found?.places ?? [];
    if (!found || !first)
        return [];
    const { message, help, replacement, resave } = found;
    const edits = replacement === undefined ? undefined : found.places.map((place) => editOf(file, place, replacement));
    return [
        {
            at: file.at(first.start, first.end),
            message,
            help: others.length > 0
                ? `${help}, here and in ${others.length < limits/* LIMITS */.b.matches ? '' : 'at least '}${(0,phrases/* count */.U9)(others.length, 'other place')}`
                : help,
            fix: resave ? { resave: { path: file.path, ...resave } } : edits && { edits },
        },
    ];
}

// EXTERNAL MODULE: ./src/readers/read.ts + 2 modules
var read = __webpack_require__(36253);
// EXTERNAL MODULE: ./src/text/address.ts
var address = __webpack_require__(59059);
;// CONCATENATED MODULE: ./src/rules/policy/markdown-paths.ts















/** Placeholders such as `{{name}}`, `${NAME}` and `<name>`. */
const PLACEHOLDER = /\{\{|\{%|\$\{|<.*>/;
const markdownPaths = defineKind({
    id: 'markdown-paths',
    summary: 'A Markdown file names a path that is not in the repository.',
    description: 'Files are moved, and the pages that speak of them stay behind. The rule follows relative links, pictures, and ' +
        'paths that are set as code. It does not follow links to other sites.',
    remedy: 'Correct the path, or take the mention out.',
    cover: 'files',
    options: () => ({
        prefixes: dist/* optional */.lqM((0,values/* listOf */.c3)((0,values/* text */.Qq)())),
        links: dist/* optional */.lqM((0,values/* flag */.Jt)(), true),
        placeholders: dist/* optional */.lqM((0,values/* flag */.Jt)()),
    }),
    prepare: ({ prefixes, links, placeholders }, reach) => ({
        // A file of no known type, such as .cursorrules, is taken for Markdown where the rule names it.
        subjects: (files) => reach.select(files).filter(({ path }) => (0,formats/* isMarkdown */.sl)(path) || reach.paths?.sources.includes(path)),
        async check(subjects, files) {
            const isPath = (code) => prefixes?.some((prefix) => code.startsWith(prefix)) ??
                (/^[\w.-]+\/\S*$/.test(code) &&
                    (exists(`${code.split('/')[0] ?? ''}/**`, files) ||
                        files.gone().some(({ path }) => code.startsWith(`${path}/`))));
            const lapses = [];
            await files.inspect(reach.due(subjects, files, ...files.gone().map(({ path }) => path)), async (batch) => {
                for (const file of batch) {
                    const blocks = await blocksOf(file, files);
                    const mentions = blocks.flatMap((block) => [
                        ...inCode(block, file.path, isPath),
                        ...(links ? inLinks(block, file.path) : []),
                    ]);
                    const meant = mentions.filter(({ written }) => placeholders === true || !PLACEHOLDER.test(written));
                    for (const mention of meant)
                        lapses.push(...markdown_paths_judged(mention, file, files));
                }
            }, true);
            return lapses;
        },
    }),
});
async function blocksOf(file, files) {
    const syntax = (0,formats/* fileType */.$A)(file.path).syntax === 'mdx' ? 'mdx' : 'markdown';
    try {
        return (await (0,read/* readContent */.c)(file.text() ?? '', syntax)).blocks;
    }
    catch (error) {
        return skipPastLimit(files, file.path, error);
    }
}
function inCode({ marks, passage }, from, isPath) {
    return marks.flatMap((mark) => {
        const written = passage.text.slice(mark.start, mark.end).trim();
        if (mark.name !== 'code' || !isPath(written))
            return [];
        // A line number, an anchor or a sentence's end may follow.
        const path = written.replace(/#.*|(?::\d+)+(?:-\d+)?$/s, '').replace(/[.,:;?!/]+$/, '');
        const readings = [path, external_node_path_.posix.join((0,naming_parts/* folderPrefix */.Z4)(from), path)].flatMap((each) => [(0,naming_paths/* escapeGlob */.yk)(each), each]);
        return { written, span: (0,readers_passage/* sourceSpan */.eg)(passage, mark), readings };
    });
}
function inLinks({ links, images = [] }, from) {
    return [...links, ...images].flatMap(({ target }) => {
        const path = (0,address/* unescapeAddress */.B)(target.text.replace(/[?#].*/s, ''));
        const full = external_node_path_.posix.join(path.startsWith('/') ? '.' : (0,naming_parts/* folderPrefix */.Z4)(from) || '.', path).replace(/\/$/, '');
        // On GitHub, "../../issues" leads out of the files and to the rest of the project.
        if (path === '' || /^(?:[a-z][\w+.-]*:|\/\/|www\.)/i.test(path) || /^\.\.?(?:\/|$)/.test(full))
            return [];
        const span = (0,readers_passage/* sourceSpan */.eg)(target, { start: 0, end: target.text.length });
        return { written: target.text, span, readings: [(0,naming_paths/* escapeGlob */.yk)(full)] };
    });
}
function markdown_paths_judged({ written, span, readings }, file, files) {
    if (readings.some((each) => exists(each, files)))
        return [];
    return [
        {
            at: file.at(span.start, span.end),
            message: `${(0,phrases/* quote */.hD)(written)} leads to no file or folder.`,
            help: 'correct the path, or take it out',
            related: deletions(files, (path) => readings.some((each) => attempt(() => (0,naming_paths/* compileExactList */.$x)([each])(path)))),
            fields: { match: written },
        },
    ];
}
function exists(pattern, files) {
    return attempt(() => selectionOf([pattern], {}, true).find(files, { which: 'both', ignoredToo: true }).length > 0);
}
/** What is no valid pattern matches nothing. */
function attempt(test) {
    try {
        return test();
    }
    catch (error) {
        if (error instanceof syntax/* PatternError */.JM)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/rules/policy/partner.ts






const partner = defineKind({
    id: 'partner',
    summary: 'A file lacks the file that must go with it.',
    description: 'A form may need its PDF, a migration its way back, a module its test. The rule works out the path of the ' +
        'partner from that of each file, and looks for it.',
    remedy: 'Add the partner.',
    cover: 'entries',
    options: (tools) => ({ partner: tools.lookup, fix: fixSetting(tools, 'create') }),
    prepare({ partner: lookup, fix }, reach) {
        if (!reach.paths)
            throw new errors/* OptionError */.eR('This rule needs "paths".');
        if (fix.path !== undefined) {
            throw new errors/* OptionError */.eR('The fix makes the partner, so it takes no "path".', ['fix', 'path']);
        }
        requireFields(lookup.fields, reach, 'partner');
        return {
            async *check(subjects, files) {
                const template = await templateOf(fix.create, files);
                for (const { path } of subjects) {
                    const fields = reach.fieldsOf(path);
                    const partners = lookup.resolve(fields);
                    const { literal } = partners;
                    if (partners.find(files, { which: 'both', ignoredToo: true }).some((each) => each.path !== path)) {
                        continue;
                    }
                    const isOwn = partners.test(path) && literal !== undefined;
                    yield {
                        at: { path },
                        message: isOwn
                            ? `${path} would be its own partner.`
                            : `${path} lacks its partner, ${literal ?? wanted(partners)}.`,
                        help: isOwn ? 'take it out of the rule with "except"' : `add ${literal ?? 'one'}`,
                        related: deletions(files, partners.test),
                        fields: { partner: literal ?? partners.sources.join(' or ') },
                        fix: template === undefined || literal === undefined || isOwn
                            ? undefined
                            : { create: { path: literal, text: (0,templates/* fillText */.BB)(template, fields) } },
                    };
                }
            },
        };
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/presence.ts












const presence = defineKind({
    id: 'presence',
    summary: 'A file or folder that must be there is missing, or one that must not be is there.',
    description: 'Some things belong in every repository, such as a licence, and some in none, such as passwords and build output. ' +
        'The rule counts the files and folders that its paths match, in all or in each folder.',
    remedy: 'Add what is missing, or delete what does not belong.',
    cover: 'entries',
    for: 'both',
    options: (tools) => ({
        min: dist/* optional */.lqM((0,values/* whole */.WQ)(0)),
        max: dist/* optional */.lqM((0,values/* whole */.WQ)(0)),
        perFolder: dist/* optional */.lqM((0,values/* flag */.Jt)()),
        fix: fixSetting(tools, 'create', 'remove'),
    }),
    prepare({ max, min = max === undefined ? 1 : 0, perFolder, fix }, reach) {
        if (!reach.paths)
            throw new errors/* OptionError */.eR('This rule needs "paths".');
        if (min > (max ?? min))
            throw new errors/* OptionError */.eR('"min" is more than "max".', ['min']);
        if (min === 0 && max === undefined) {
            throw new errors/* OptionError */.eR('This rule asks for nothing. To forbid its paths, write "max: 0".', ['min']);
        }
        if (fix.remove && max !== 0)
            throw new errors/* OptionError */.eR('The fix "remove" needs "max: 0".', ['fix']);
        const target = fix.path ?? reach.paths.sources.map(naming_paths/* literalPath */.l1).find(Boolean);
        if (fix.create !== undefined && (min === 0 || perFolder || target === undefined)) {
            throw new errors/* OptionError */.eR('The fix "create" is for one file that must be there. Name it in "paths", or as "path" in the fix.', ['fix']);
        }
        const which = reach.for ?? (perFolder ? 'files' : 'both');
        return {
            mayBeIdle: true,
            // What the config ignores is there all the same.
            subjects: (files) => reach.select(files, undefined, { which, ignoredToo: min > 0 && !perFolder }),
            async *check(found, files) {
                if (max === 0) {
                    yield* presence_forbidden(found, files, reach, fix.remove);
                    return;
                }
                const groups = perFolder
                    ? (0,collections/* groupBy */.$z)(found, ({ path }) => (0,naming_parts/* folderPrefix */.Z4)(path).slice(0, -1) || finding/* ROOT */.Dl)
                    : [[reach.home, found]];
                for (const [path, { length }] of groups) {
                    if (length >= min && length <= (max ?? length))
                        continue;
                    const text = length < min ? await templateOf(fix.create, files) : undefined;
                    const limit = length < min ? `at least ${(0,phrases/* figure */.vP)(min)} must` : `at most ${(0,phrases/* figure */.vP)(max ?? 0)} may`;
                    const amount = `${(0,phrases/* count */.U9)(length, ...NOUNS[which])} that ${length === 1 ? 'matches' : 'match'} ${wanted(reach.paths)}`;
                    yield {
                        ...(length === 0 && min === 1
                            ? missing(reach, files, which)
                            : {
                                at: { path },
                                message: `${path === finding/* ROOT */.Dl ? `The ${perFolder ? 'top folder' : 'repository'}` : path} has ${amount}, and ${limit} be there.`,
                                help: length < min ? 'add what is missing' : `${perFolder ? 'move' : 'delete'} some of them`,
                                related: length < min
                                    ? deletions(files, reach.covers ?? Boolean)
                                    : additions(found, files, path, perFolder),
                            }),
                        fields: { count: String(length), wanted: reach.paths?.sources.join(' or ') },
                        fix: text === undefined || target === undefined
                            ? undefined
                            : { create: { path: target, text: (0,templates/* fillText */.BB)(text, reach.fieldsOf(target)) } },
                    };
                }
            },
        };
    },
});
function* presence_forbidden(found, files, reach, removes = false) {
    const folders = new Set(reach.for === 'folders' ? [] : found.flatMap(({ path, isFolder }) => (isFolder ? path : [])));
    for (const { path, isFolder } of found) {
        if (folders.size > 0 && [...(0,naming_parts/* foldersOf */.pd)([path])].some((folder) => folders.has(folder)))
            continue;
        const within = isFolder && removes
            ? files.startingWith(`${path}/`, { which: 'both', vendoredToo: true }).map((each) => each.path)
            : [];
        const doomed = within.filter((each) => each.startsWith(`${path}/`) && !reach.spares(each, files) && files.isInScope(each));
        yield {
            at: { path },
            message: `${isFolder ? 'The folder ' : ''}${path} must not be in the repository.`,
            help: 'delete it, or take it out of git and list it in .gitignore',
            fix: removes ? { remove: [path, ...doomed] } : undefined,
        };
    }
}
/** What brings a finding about too many into the scope of a change. A folder is in it with any file. */
function additions(found, files, at, perFolder = false) {
    const added = found.find(({ path }) => files.isNew(path) && !(perFolder && path.includes('/')));
    return added && !(perFolder && at !== finding/* ROOT */.Dl)
        ? [{ location: { path: added.path }, message: 'added by this change' }]
        : [];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/rules/policy/properties.ts







/** By the length of a digest in hex. */
const ALGORITHMS = {
    32: 'md5',
    40: 'sha1',
    56: 'sha224',
    64: 'sha256',
    96: 'sha384',
    128: 'sha512',
};
const MAKE_EXECUTABLE = 'run "chmod +x" on it, or "git update-index --chmod=+x" on Windows';
const MAKE_PLAIN = 'run "chmod -x" on it, or "git update-index --chmod=-x" on Windows';
const hashes = (0,values/* someOf */.yU)(dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* transform */.pdi((written) => written.replace(/^\w+[:-]/, '').toLowerCase()), dist/* check */.z6Y((hex) => /^[\da-f]+$/.test(hex) && hex.length in ALGORITHMS, ({ input }) => `Expected a hash here as "sha256sum" prints it, not ${(0,values/* shown */.SP)(input)}.`)));
const properties_SETTINGS = {
    forbid: dist/* optional */.lqM((0,values/* someOf */.yU)((0,values/* choice */.Yq)('sort of file that can be forbidden', ['empty', 'symlink', 'submodule']))),
    minSize: dist/* optional */.lqM((0,values/* size */.Ej)()),
    maxSize: dist/* optional */.lqM((0,values/* size */.Ej)()),
    minLines: dist/* optional */.lqM((0,values/* whole */.WQ)(1)),
    maxLines: dist/* optional */.lqM((0,values/* whole */.WQ)(0)),
    maxDepth: dist/* optional */.lqM((0,values/* whole */.WQ)(1)),
    executable: dist/* optional */.lqM((0,values/* flag */.Jt)()),
    shebang: dist/* optional */.lqM((0,values/* someOf */.yU)((0,values/* choice */.Yq)('value of "shebang"', ['needs-executable', 'needed-by-executable']))),
    hash: dist/* optional */.lqM(hashes),
    forbidHash: dist/* optional */.lqM(hashes),
};
const properties = defineKind({
    id: 'properties',
    summary: 'A file is too large, too small, too deep, or of a sort that is not allowed.',
    description: 'A huge file burdens every clone, an empty one stands for work that was never done, and a link or a lost ' +
        'executable bit works on one computer and not on the next. A hash pins a file to its very bytes.',
    remedy: 'Do what the finding says, or take the file out of the rule with "except".',
    cover: 'files',
    options: (tools) => ({ ...properties_SETTINGS, fix: fixSetting(tools, 'remove') }),
    prepare(limits, reach) {
        const { minLines, maxLines, shebang, hash, forbidHash, fix } = limits;
        if (!Object.keys(properties_SETTINGS).some((key) => key in limits)) {
            throw new errors/* OptionError */.eR('This rule asks for nothing. Give it a setting such as "maxSize: 1 MB" or "forbid: empty".');
        }
        const reads = [minLines, maxLines, shebang, hash, forbidHash].some((each) => each !== undefined);
        return {
            async check(subjects, files) {
                const lapses = [];
                const report = (path, faults) => {
                    for (const [message, help] of faults.filter((each) => each !== false)) {
                        lapses.push({
                            at: { path },
                            message: `${path} ${message}.`,
                            help,
                            fix: fix.remove && { remove: [path] },
                        });
                    }
                };
                const due = reach.due(subjects, files);
                for (const path of due)
                    report(path, outerFaults(path, files.attributes(path), limits));
                await files.inspect(reads ? due : [], (batch) => {
                    for (const file of batch) {
                        if (file.cut && (hash ?? forbidHash))
                            files.skip({ at: { path: file.path }, ...file.cut });
                        else {
                            report(file.path, [
                                ...innerFaults(file, limits),
                                shebangFault(file, files.attributes(file.path), limits),
                            ]);
                        }
                    }
                }, hash === undefined);
                return lapses;
            },
        };
    },
});
function outerFaults(path, { type, size: bytes, executable }, limits) {
    const { forbid = [], minSize = 0, maxSize = Infinity, maxDepth = Infinity } = limits;
    const depth = path.split('/').length;
    const weight = `is ${(0,phrases/* bytesInWords */.ob)(bytes ?? 0)}`;
    return [
        forbid.includes('symlink') && type === 'link' && ['is a symbolic link', 'put a real file in its place'],
        forbid.includes('submodule') &&
            type === 'submodule' && ['is a submodule', 'copy its files in, or depend on a released package'],
        forbid.includes('empty') && bytes === 0 && ['is empty', 'fill it, or delete it'],
        limits.executable === false && executable && ['is marked as executable', MAKE_PLAIN],
        limits.executable === true &&
            type === 'file' &&
            !executable && ['is not marked as executable', MAKE_EXECUTABLE],
        bytes !== undefined &&
            bytes < minSize && [`${weight}, and must be at least ${(0,phrases/* bytesInWords */.ob)(minSize)}`, 'fill it in'],
        bytes !== undefined &&
            bytes > maxSize && [
            `${weight}, and may be at most ${(0,phrases/* bytesInWords */.ob)(maxSize)}`,
            'make it smaller, or keep it elsewhere',
        ],
        depth > maxDepth && [
            `lies ${(0,phrases/* figure */.vP)(depth)} levels deep, and may lie at most ${(0,phrases/* figure */.vP)(maxDepth)}`,
            'move it up',
        ],
    ];
}
function innerFaults(file, { minLines, maxLines, hash, forbidHash }) {
    const content = (minLines ?? maxLines) === undefined ? undefined : file.text();
    const lines = content === undefined
        ? undefined
        : content.split('\n').length - Number(/(?:^|\n)$/.test(content.slice(-1)));
    const length = `has ${(0,phrases/* count */.U9)(lines ?? 0, 'line')}`;
    const digest = (like) => (0,external_node_crypto_.createHash)(ALGORITHMS[like.length] ?? '')
        .update(file.bytes)
        .digest('hex');
    const hasOne = (some) => some.some((each) => digest(each) === each);
    return [
        lines !== undefined &&
            lines < (minLines ?? 0) && [`${length}, and must have at least ${(0,phrases/* figure */.vP)(minLines ?? 0)}`, 'fill it in'],
        lines !== undefined &&
            lines > (maxLines ?? lines) && [
            `${length}, and may have at most ${(0,phrases/* figure */.vP)(maxLines ?? 0)}`,
            'split it, or shorten it',
        ],
        hash !== undefined &&
            !hasOne(hash) && [
            'is not the file that the rule pins',
            `restore it or, if the change is meant, put ${digest(hash[0] ?? '')} in the rule`,
        ],
        forbidHash !== undefined &&
            hasOne(forbidHash) && [
            'is a file that the rule forbids by its hash',
            'delete it, or put another version in its place',
        ],
    ];
}
function shebangFault({ bytes }, { type, executable }, { shebang = [] }) {
    // In Rust, "#![" begins an attribute.
    const isScript = /^#!(?!\[)/.test(Buffer.from(bytes.subarray(0, 3)).toString());
    if (type !== 'file' || isScript === executable)
        return false;
    return isScript
        ? shebang.includes('needs-executable') && [
            'begins with "#!", but is not marked as executable',
            MAKE_EXECUTABLE,
        ]
        : shebang.includes('needed-by-executable') && [
            'is marked as executable, but does not begin with "#!"',
            `add such a line, or ${MAKE_PLAIN}`,
        ];
}

// EXTERNAL MODULE: ./src/errors.ts
var src_errors = __webpack_require__(83916);
;// CONCATENATED MODULE: ./src/rules/policy/script.ts







const line = dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf(), dist/* minValue */.Wwf(1));
const script_location = dist/* looseObject */._H3({
    path: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* nonEmpty */.hq()),
    region: dist/* optional */.lqM(dist/* object */.Ikc({ line, column: line, endLine: line, endColumn: line })),
});
const PROBLEM = dist/* looseObject */._H3({
    at: script_location,
    message: dist/* string */.YjP(),
    help: dist/* string */.YjP(),
    related: dist/* optional */.lqM(dist/* array */.YOg(dist/* object */.Ikc({ location: script_location, message: dist/* string */.YjP() }))),
});
const RULE = dist/* looseObject */._H3({
    check: dist/* function */.fHH(),
    level: dist/* optional */.lqM(dist/* picklist */.KIO(finding/* LEVELS */.A_)),
    summary: dist/* optional */.lqM(dist/* string */.YjP()),
    description: dist/* optional */.lqM(dist/* string */.YjP()),
    remedy: dist/* optional */.lqM(dist/* string */.YjP()),
    needs: dist/* optional */.lqM(dist/* array */.YOg(dist/* string */.YjP())),
});
const script = defineKind({
    id: 'script',
    summary: 'A rule that your team has written in JavaScript has found something.',
    description: 'A script sees all that the built-in rules see: documents, editions, citations and files. It runs only with ' +
        '--allow-code, since a pull request can edit both the config and the script.',
    remedy: 'Do what the finding says.',
    cover: 'files',
    options: ({ file, scripts }) => ({
        module: dist/* pipe */.FsL(file, dist/* transform */.pdi((path) => ({ path, loaded: scripts.get(path), allowed: scripts.has(path) }))),
    }),
    prepare({ module: { path, loaded, allowed } }, reach) {
        if (loaded instanceof Error) {
            throw new errors/* OptionError */.eR(`${path} could not be loaded: ${loaded.message}.`, ['module']);
        }
        if (allowed && !dist.is(RULE, loaded)) {
            throw new errors/* OptionError */.eR(`${path} must have a rule made with defineRule as its default export.`, [
                'module',
            ]);
        }
        const rule = (0,values/* isMapping */.pi)(loaded) ? loaded : undefined;
        const own = Object.entries(rule ?? {}).filter(([key, value]) => key !== 'check' && key in RULE.entries && value !== undefined);
        return {
            own: Object.fromEntries(own),
            mayBeIdle: !reach.paths,
            async check(_, __, catalog) {
                if (!rule)
                    throw new errors/* CodeRefused */.kF();
                let problems;
                try {
                    problems = await (0,collections/* gathered */.Pm)(await Promise.resolve(rule.check(catalog)));
                }
                catch (error) {
                    throw new src_errors/* SetupError */.w3(`The script ${path} failed: ${(0,src_errors/* messageOf */.bD)(error).replace(/\.$/, '')}.`);
                }
                const [fault] = problems.flatMap((each) => dist/* safeParse */.xLC(PROBLEM, each).issues ?? []);
                if (fault) {
                    throw new src_errors/* SetupError */.w3(`The script ${path} gave a problem that is not of the form { at: { path }, message, help }: look at "${dist/* getDotPath */.BuJ(fault) ?? 'at'}".`);
                }
                return problems.filter(({ at }) => (reach.covers?.(at.path) ?? true) && !reach.excepts(at.path));
            },
        };
    },
});

;// CONCATENATED MODULE: ./src/rules/policy/syntax.ts










const syntax_syntax = defineKind({
    id: 'syntax',
    summary: 'Program code has a construct that the team has ruled out.',
    description: 'A regular expression cannot tell a call from a comment or a string. The rule parses TypeScript, JavaScript, ' +
        'Python, Go or Rust, and reports what a tree-sitter query finds.',
    remedy: 'Write it as the finding says.',
    cover: 'files',
    options: (tools) => ({
        language: (0,values/* choice */.Yq)('language that can be parsed', ['typescript', 'javascript', 'python', 'go', 'rust']),
        query: dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* nonEmpty */.hq('The query is empty.')),
        fix: fixSetting(tools, 'replace'),
    }),
    prepare({ language, query, fix }, reach) {
        const finder = (0,collections/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 534).then(__webpack_require__.bind(__webpack_require__, 58534))).finderOf(language, query));
        requireCaptures(fix.replace, ['match', ...(query.match(/(?<=@)[\w.-]+/g) ?? [])], reach);
        return {
            verify: finder,
            subjects: (files) => reach.select(files).filter(({ path }) => languageOf(path) === language),
            async check(subjects, files) {
                const [find, template] = [await finder(), await templateOf(fix.replace, files)];
                const lapses = [];
                await files.inspect(reach.due(subjects, files), async (batch) => {
                    for (const file of batch) {
                        const found = await find(file).catch((error) => skipPastLimit(files, file.path, error));
                        for (const { span, fields } of found) {
                            const edit = template === undefined
                                ? undefined
                                : editOf(file, span, (0,templates/* fillText */.BB)(template, { ...reach.fieldsOf(file.path), ...fields }));
                            lapses.push({
                                at: file.at(span.start, span.end),
                                message: `${(0,phrases/* quote */.hD)(file.text()?.slice(span.start, span.end) ?? '')} is not allowed here.`,
                                help: edit
                                    ? edit.text
                                        ? `write ${(0,phrases/* quote */.hD)(edit.text)}`
                                        : 'take it out'
                                    : 'write it another way',
                                fields,
                                fix: edit && edit.text !== edit.was ? { edits: [edit] } : undefined,
                            });
                        }
                    }
                }, true);
                return lapses;
            },
        };
    },
});

// EXTERNAL MODULE: ./src/numbering/counting.ts
var numbering_counting = __webpack_require__(18270);
// EXTERNAL MODULE: ./src/numbering/members.ts
var members = __webpack_require__(3668);
// EXTERNAL MODULE: ./src/numbering/tiers.ts
var tiers = __webpack_require__(49762);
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
var series = __webpack_require__(96066);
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
        throw new errors/* OptionError */.eR(`A field such as {${field}} needs a "pattern".`, ['within']);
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
    throw new errors/* OptionError */.eR(countable.length > 1 && !named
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
const titles_OPENING = /^(?<before>\s*\[?(?:(?<label>\p{L}+)(?:\.? +#?|-|#|(?=\d)))?#?)(?<text>\d+(?:\.\d+)*|[A-Z]{1,8}|[a-z]|[ivxl]+)(?<after>$|[.:)\]](?!\S)|:|\s+[-\u2013\u2014|]\s|\s|[-\u2013\u2014])/u;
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
    const { before = '', label, text = '', after } = titles_OPENING.exec(title.text)?.groups ?? {};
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
var dates = __webpack_require__(15718);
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
        within: dist/* optional */.lqM(dist/* pipe */.FsL((0,values/* listOf */.c3)((0,values/* text */.Qq)()), dist/* transform */.pdi((names) => names.filter((name) => name !== 'all')))),
        start: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* unknown */.L5J(), dist/* check */.z6Y((start) => (typeof start === 'string' || typeof start === 'number') &&
            /^(?:\d+(?:[-._]\d+)*|[a-z]{1,2}|[ivxlcdm]+)$/i.test(String(start)), ({ input }) => `Expected the first number here, such as 1 or "a", not ${(0,values/* shown */.SP)(input)}.`), dist/* transform */.pdi(String))),
        step: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(STEP), dist/* safeInteger */.Y2b(STEP), dist/* minValue */.Wwf(1, STEP)), 1),
        allow: dist/* optional */.lqM((0,values/* listOf */.c3)((0,values/* choice */.Yq)('fault that can be allowed', [...FAULTS])), []),
        frozen: dist/* optional */.lqM((0,values/* flag */.Jt)(), false),
        against: dist/* optional */.lqM((0,values/* listOf */.c3)(dist/* pipe */.FsL((0,values/* text */.Qq)(), dist/* nonEmpty */.hq('Expected the name of a branch here.'))), []),
    }),
    prepare({ pattern, within, start, step, allow, frozen, against }, reach) {
        if (!pattern && !reach.covers)
            throw new errors/* OptionError */.eR('This rule needs a "pattern" or "paths".');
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
    presence,
    properties,
    content,
    hygiene,
    commentedCode,
    markdownPaths,
    data,
    syntax_syntax,
    forEach,
    partner,
    changedTogether,
    commitMessage,
    command,
    script,
];


/***/ }),

/***/ 57830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ sought),
/* harmony export */   Ms: () => (/* binding */ captures),
/* harmony export */   c5: () => (/* binding */ plainWords),
/* harmony export */   ep: () => (/* binding */ blankCaptures)
/* harmony export */ });
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16925);
// What the rules share that look for regular expressions.

/** `contain "words"`, or `match "^expression"`. */
function sought(search) {
    const words = plainWords(search);
    return words === undefined ? `match ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(search.shown)}` : `contain ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(words)}`;
}
/** The one text that an expression matches, if it has no special signs. */
function plainWords({ shown }) {
    return /^(?:\\\W|[^$()*+.?[\\\]^{|}])*$/.test(shown) ? shown.replace(/\\(.)/g, '$1') : undefined;
}
/** {match}, {1} and the named groups. One that took no part is empty. */
function captures(match) {
    const groups = [
        ...match.entries(),
        ...Object.entries(match.groups ?? {}),
    ];
    return { match: match[0], ...Object.fromEntries(groups.map(([name, value]) => [name, value ?? ''])) };
}
/** The same for no match: all are empty. */
function blankCaptures({ source, flags }) {
    return captures(new RegExp(`|${source}`, flags).exec('') ?? ['']);
}


/***/ }),

/***/ 30816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ stretchOf),
/* harmony export */   S: () => (/* binding */ isIn)
/* harmony export */ });
/** Where the first or last lines of a text lie, or else all of it. The last of them keeps its line end. */
function stretchOf(text, { firstLines, lastLines }) {
    let [start, end] = [lastLines ? text.length : 0, firstLines ? 0 : text.length];
    for (let line = 0; line < (firstLines ?? 0) && end < text.length; line++) {
        end = text.indexOf('\n', end) + 1 || text.length;
    }
    for (let line = 0; line < (lastLines ?? 0) && start > 0; line++) {
        start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
    }
    return { start, end };
}
function isIn(text, search, lines) {
    const { start, end } = stretchOf(text, lines);
    return search.test(text.slice(start, end));
}


/***/ })

};
