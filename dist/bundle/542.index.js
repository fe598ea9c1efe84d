export const id = 542;
export const ids = [542];
export const modules = {

/***/ 542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importConfig: () => (/* binding */ importConfig)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(38572);
// EXTERNAL MODULE: ./src/config/budget.ts
var budget = __webpack_require__(15413);
// EXTERNAL MODULE: ./src/config/parse.ts
var parse = __webpack_require__(58353);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/rules/kind/templates.ts
var templates = __webpack_require__(67985);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/naming/paths.ts
var paths = __webpack_require__(58984);
// EXTERNAL MODULE: ./src/naming/field-types.ts
var field_types = __webpack_require__(70756);
// EXTERNAL MODULE: ./src/naming/syntax.ts
var syntax = __webpack_require__(33509);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(99564);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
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
/** Adds a rule under the id that the other tool has for it, as far as that can be ours. */
function keepRule(into, trail, wanted, settings) {
    const stem = wanted
        .replace(/[^\p{L}\p{M}\d_./-]+/gu, '-')
        .replace(/^[^\p{L}\d]+|-$/gu, '')
        .slice(0, 90) || 'rule';
    const isTaken = (id) => [...into.rules, ...rules/* RULES */.y].some((rule) => rule.id === id);
    let id = stem;
    for (let number = 2; isTaken(id); number++)
        id = `${stem}-${number}`;
    if (id !== wanted)
        into.remarks.push({ trail, text: `is called ${id} here` });
    into.rules.push({ id, trail, settings: compact(settings) });
}
/** Without what is undefined. A list of one text is that text, in the settings where either will do. */
function compact(settings) {
    const short = (key, value) => Array.isArray(value) &&
        value.length === 1 &&
        typeof value[0] === 'string' &&
        key !== 'run' &&
        key !== 'equals'
        ? value[0]
        : value;
    return Object.fromEntries(Object.entries(settings).flatMap(([key, value]) => value === undefined ? [] : [[key, short(key, value)]]));
}
/** Throws an Untranslatable if it cannot be read. */
function otherFile(path, around) {
    const source = around.read(path);
    if (source === undefined)
        throw new Untranslatable(`${path} could not be read`);
    return { path, ...(0,parse/* parseData */._0)(path, source) };
}
/** The address of a policy. One that is none is listed as left out. */
function linkOf(value, into, trail) {
    if (value === undefined)
        return undefined;
    const link = typeof value === 'string' ? value.trim().replace(/^(?=www\.)/, 'https://') : '';
    if (dist.is(schema/* POLICY */.Po, link))
        return link;
    into.leftOut.push({ trail, reason: 'a policy link must be a web address' });
    return undefined;
}
/** One text. */
function textOf(value, what) {
    const [first, second] = texts(value, what);
    if (first === undefined || second !== undefined)
        throw new Untranslatable(`it needs one text as "${what}"`);
    return first;
}
/** The keys of a mapping. Any but the `known` ones are listed as left out. */
function keysOf(data, known, into, trail) {
    if (!(0,values/* isMapping */.pi)(data))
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
    let depth = 0;
    const flat = outside.replace(/[()|]/g, (sign) => {
        depth += Number(sign === '(') - Number(sign === ')');
        return depth > 0 ? '_' : sign;
    });
    return /^\^[^|]*\$$/s.test(flat) ? regex : `.*(?:${regex}).*`;
}
const extended = (0,collections/* weaklyMemoised */.$j)(() => ({ times: 0 }));
/** A file that the last of `chain` extends. Throws an Untranslatable if it cannot be had. */
function extendedFile(target, chain, around) {
    if (target.includes('://')) {
        throw new Untranslatable('nothing is downloaded. Save the file beside this one, and extend that');
    }
    const path = external_node_path_.posix.join((0,parts/* folderPrefix */.Z4)(chain.at(-1) ?? ''), target);
    if (chain.includes(path))
        throw new Untranslatable('the files extend each other');
    if (chain.length > limits/* LIMITS */.b.extendsDepth) {
        throw new errors/* SetupError */.w3(`${path}: Configs extend each other more than ${limits/* LIMITS */.b.extendsDepth} deep.`);
    }
    if (++extended(around).times > limits/* LIMITS */.b.extendsInAll) {
        throw new errors/* SetupError */.w3(`${chain[0] ?? path}: This extends more than ${limits/* LIMITS */.b.extendsInAll} configs in all.`);
    }
    return otherFile(path, around);
}
/** The counts that satisfy a comparison with a number. */
function rangeOf(operator, amount) {
    if (/^==?$/.test(operator))
        return { min: amount, max: amount };
    return { '<': { max: amount - 1 }, '<=': { max: amount }, '>': { min: amount + 1 }, '>=': { min: amount } }[operator];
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
/** A glob of Rust's globset. Braces around one word are no field there, unless it is among `fields`. */
function fromGlobset(glob, fields = new Map()) {
    return glob.replace(/\\.|\{([^{},]*)\}/gs, (piece, word) => {
        if (word === undefined)
            return piece;
        return fields.has(word) ? `{${fields.get(word) ?? ''}}` : word;
    });
}
/** The same where "*" also crosses folders. */
function fromLooseGlobset(glob) {
    const deep = fromGlobset(glob).replace(/(?<=^|\/)(?<!\*\*\/)\*(?!\*)/g, '**/*');
    return /[^*/]\*$/.test(deep) ? [deep, `${deep}/**`] : [deep];
}
/**
 * Each glob that one with choices stands for. `choice` finds what lies before a choice that is to be written out,
 * within it and after it. Throws an Untranslatable if there are too many.
 */
function expansionsOf(glob, choice) {
    if (glob.length > limits/* LIMITS */.b.patternLength) {
        throw new Untranslatable(`a glob is longer than the limit of ${(0,phrases/* figure */.vP)(limits/* LIMITS */.b.patternLength)} characters`);
    }
    const [done, pending] = [[], [glob]];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        const [, before, options = '', after = ''] = choice.exec(next) ?? [];
        if (before === undefined)
            done.push(next);
        else
            for (const option of options.split(',').reverse())
                pending.push(before + option + after);
        if (done.length + pending.length > limits/* LIMITS */.b.expansions) {
            throw new Untranslatable(`the choices in ${(0,phrases/* quote */.hD)(glob)} come to more than the limit of ${limits/* LIMITS */.b.expansions} globs`);
        }
    }
    return done;
}
/** The same for all of its choices. */
function expanded(glob) {
    return expansionsOf(glob, /^(.*?)\{([^{},]*,[^{}]*)\}(.*)$/s);
}
/** Globs for files, for a kind that would take in the contents of a folder of such a name. One with an ending is no folder. */
function filesOnly(globs) {
    const isFolderLike = (glob) => !glob.startsWith('!') && !/[^/]\.[^/]*$/.test(glob) && takesContents(glob);
    return [
        ...globs.filter(isFolderLike).flatMap(withoutContents),
        ...globs.filter((glob) => !isFolderLike(glob)),
    ];
}

;// CONCATENATED MODULE: ./src/config/import/rust-tools.ts
// What alint and lintropy write alike.



/** Undefined for an error, which is what a rule is unless it says. */
function levelOf(level) {
    if (level === 'error')
        return undefined;
    if (level === 'info')
        return 'note';
    if (level === 'warning')
        return level;
    if (level === 'off' || level === false)
        return 'off';
    throw new Untranslatable(`there is no level ${(0,values/* shown */.SP)(level ?? null)}`);
}
/** A text with `{{fields}}` as a template of ours. `rest` translates what lies between them. */
function fromMustache(text, field, rest = templates/* verbatim */.Bj) {
    return text
        .split(/(\{\{\s*[\w$.-]+\s*\}\})/)
        .map((piece, index) => (index % 2 === 1 ? field(piece.slice(2, -2).trim()) : undefined) ?? rest(piece))
        .join('');
}

// EXTERNAL MODULE: ./src/config/presets/index.ts + 4 modules
var presets = __webpack_require__(36785);
;// CONCATENATED MODULE: ./src/config/import/alint/bundled.ts
// alint's bundled rulesets, and our nearest presets.



const PRESETS = {
    'oss-baseline': ['open-source@1', 'hygiene@1'],
    rust: ['rust@1'],
    node: ['node@1'],
    python: ['python@1'],
    go: ['go@1'],
    java: ['java@1'],
    monorepo: ['monorepo@1'],
    'monorepo/cargo-workspace': ['monorepo@1'],
    'monorepo/pnpm-workspace': ['monorepo@1'],
    'monorepo/yarn-workspace': ['monorepo@1'],
    'hygiene/lockfiles': ['monorepo@1'],
    'hygiene/no-tracked-artifacts': ['hygiene@1'],
    'docs/adr': ['decision-records@1'],
    'ci/github-actions': ['github-workflows@1'],
    'compliance/reuse': ['reuse@1'],
    'compliance/apache-2': ['apache-2.0@1'],
};
/** For each rule of ours, the ids of alint's that do its job. */
const COUNTERPARTS = {
    'open-source/readme': /^oss-readme-exists$/,
    'open-source/licence': /^oss-license-exists$/,
    'open-source/security': /^oss-security-policy-exists$/,
    'open-source/code-of-conduct': /^oss-code-of-conduct-exists$/,
    'open-source/not-empty': /^oss-(?:license-non-empty|readme-non-stub|security-policy-non-empty)$/,
    'hygiene/merge-markers': /^oss-no-merge-conflict-markers$/,
    'hygiene/hidden-characters': /^oss-no-bidi-controls$/,
    'hygiene/trailing-space': /^oss-no-trailing-whitespace$/,
    'hygiene/final-newline': /^oss-final-newline$/,
    'hygiene/leftovers': /^hygiene-no-(?:macos-junk|windows-junk|editor-backups)$/,
    'hygiene/caches': /^hygiene-no-(?:node-modules|python-cache)$/,
    'hygiene/secrets': /^hygiene-no-env-files$/,
    'hygiene/large-files': /^hygiene-no-huge-files$/,
    'github-workflows/permissions': /^gha-workflow-contents-read$/,
    'github-workflows/pinned-actions': /^gha-pin-actions-to-sha$/,
    'github-workflows/name': /^gha-workflow-has-name$/,
    'monorepo/readme': /^(?:monorepo-packages-have|\w+-workspace-member-has)-readme$/,
    'monorepo/package-name': /^(?:pnpm|yarn)-workspace-member-declares-name$/,
    'monorepo/crate-name': /^cargo-workspace-member-declares-name$/,
    'monorepo/unique-names': /^monorepo-unique-package-names$/,
    'monorepo/lock-files': /^lockfiles-no-nested-/,
    'decision-records/names': /^adr-filename-pattern$/,
    'decision-records/status': /^adr-has-status-section$/,
    'decision-records/context': /^adr-has-context-section$/,
    'decision-records/decision': /^adr-has-decision-section$/,
    'node/lock-file': /^node-has-lockfile$/,
    'node/version': /^node-engine-or-nvmrc$/,
    'node/modules': /^node-no-tracked-node-modules$/,
    'node/build-output': /^node-no-tracked-dist$/,
    'python/manifest': /^python-manifest-exists$/,
    'python/project-name': /^python-pyproject-declares-name$/,
    'python/version': /^python-pyproject-declares-requires-python$/,
    'python/module-names': /^python-module-snake-case$/,
    'go/module': /^go-mod-declares-module-path$/,
    'go/version': /^go-mod-declares-go-version$/,
    'go/sums': /^go-sum-exists$/,
    'go/hidden-characters': /^go-sources-no-bidi$/,
    'rust/lock-file': /^rust-cargo-lock-exists$/,
    'rust/version': /^rust-toolchain-pinned$/,
    'rust/build-output': /^rust-no-tracked-target$/,
    'rust/module-names': /^rust-sources-snake-case$/,
    'rust/hidden-characters': /^rust-sources-no-bidi$/,
    'java/build-file': /^java-manifest-exists$/,
    'java/wrapper': /^java-build-wrapper-committed$/,
    'java/build-output': /^java-no-tracked-(?:target|build)$/,
    'java/compiled-files': /^java-no-class-files$/,
    'java/class-names': /^java-sources-pascal-case$/,
    'reuse/licences': /^reuse-licenses-dir-exists$/,
    'reuse/identifier': /^reuse-source-has-spdx-identifier$/,
    'reuse/copyright': /^reuse-source-has-copyright-text$/,
    'apache-2.0/licence': /^apache-2-license-text-present$/,
    'apache-2.0/notice': /^apache-2-notice-file-exists$/,
    'apache-2.0/headers': /^apache-2-source-has-license-header$/,
};
/** What a ruleset lets a config's own rules ask about. */
const FACTS = {
    rust: { id: 'has_rust', any_file_exists: '**/Cargo.toml' },
    node: { id: 'has_node', any_file_exists: '**/package.json' },
    python: { id: 'has_python', any_file_exists: '**/{pyproject.toml,setup.py,setup.cfg,requirements.txt}' },
    go: { id: 'has_go', any_file_exists: '**/go.mod' },
    java: {
        id: 'has_java',
        any_file_exists: '**/{pom.xml,{build,settings}.gradle,{build,settings}.gradle.kts}',
    },
    'monorepo/cargo-workspace': {
        id: 'is_cargo_workspace',
        file_content_matches: { paths: 'Cargo.toml', pattern: '(?m)^\\[workspace\\]' },
    },
    'monorepo/pnpm-workspace': { id: 'is_pnpm_workspace', any_file_exists: 'pnpm-workspace.{yaml,yml}' },
    'monorepo/yarn-workspace': {
        id: 'is_yarn_workspace',
        file_content_matches: { paths: 'package.json', pattern: '"workspaces"' },
    },
};
/** The rule of one of these presets that does the job of one of alint's. */
function counterpartOf(id, presets) {
    return presets.flatMap(rulesOf).find((ours) => COUNTERPARTS[ours]?.test(id));
}
/** Adds the presets for `alint://bundled/NAME@v1`. `kept` holds the ids of an `only`, and `dropped` those of an `except`. */
function bundled(url, { kept, dropped }, into, trail) {
    const name = url.replace(/^alint:\/\/bundled\/|@.*$/g, '');
    const presets = Object.hasOwn(PRESETS, name) ? PRESETS[name] : undefined;
    if (!presets)
        throw new Untranslatable('no preset is near it');
    const added = presets.filter((each) => !into.presets.includes(each));
    into.presets.push(...added);
    into.remarks.push({
        trail,
        text: `became ${presets.join(' and ')}, whose rules differ a little and have other ids`,
    });
    const ours = (ids) => ids.map((id) => counterpartOf(id, presets));
    const off = added
        .flatMap(rulesOf)
        .filter((id) => ours(dropped).includes(id) || (kept.length > 0 && !ours(kept).includes(id)));
    into.rules.push(...off.map((id) => ({ id, trail, settings: { level: 'off' } })));
    for (const id of kept.filter((each) => !counterpartOf(each, presets))) {
        into.leftOut.push({ trail, reason: `no rule of the presets does the job of ${id}` });
    }
    const fact = FACTS[name];
    return { facts: new Map(fact ? [[String(fact.id), { keys: fact, trail }]] : []) };
}
function rulesOf(preset) {
    return Object.keys((0,parse/* parseData */._0)(preset, (0,presets/* presetNamed */.$)(preset)?.text ?? '').data.rules);
}

// EXTERNAL MODULE: ./src/naming/expression.ts
var naming_expression = __webpack_require__(50488);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
;// CONCATENATED MODULE: ./src/config/import/regexes.ts
// Other tools' regular expressions, as JavaScript's.

const POSIX_CLASSES = new Map(Object.entries({
    alpha: 'A-Za-z',
    alnum: 'A-Za-z\\d',
    digit: '\\d',
    lower: 'a-z',
    upper: 'A-Z',
    word: '\\w',
    xdigit: 'A-Fa-f\\d',
    space: '\\s',
    blank: ' \\t',
    punct: '!-/:-@\\[-`{-~',
    ascii: '\\0-\\x7f',
}));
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
/** Rust's are Go's, and can be spread over lines with `(?x)`. */
function fromRust(source) {
    const [, leading = '', rest = source] = /^((?:\(\?[imsux]+\))+)(.*)$/s.exec(source) ?? /^\(\?([imsux]+):([^()]*)\)$/s.exec(source) ?? [];
    const dense = leading.includes('x') ? rest.replace(/(\\.)|\s+|#.*/g, '$1') : rest;
    // With "m", ^ and $ would be the ends of a line.
    const [start, end] = leading.includes('m') ? ['(?<![^])', '(?![^])'] : ['^', '$'];
    const body = dense.replace(/\\x\{(\w+)\}|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/gs, (piece, code) => {
        if (piece.startsWith('[') && /^.\^?.*?(?<!\\)(?:\[(?!:)|&&|--)/s.test(piece)) {
            throw new Untranslatable(`the set ${piece} in its regular expression has no equivalent`);
        }
        if (piece.startsWith('['))
            return piece.replace(/^(\[\^?)\]/, '$1\\]').replaceAll('\\x{', '\\u{');
        return code
            ? `\\u{${code}}`
            : ({ '\\A': start, '\\z': end, '\\<': '\\b', '\\>': '\\b' }[piece] ?? piece);
    });
    return {
        // JavaScript refuses needless escapes beside \p{…}, and wants "Script=" before the name of a script.
        body: fromGo(body)
            .replace(/\\([ !"#%&',:;=@_`~])|\\./gs, (piece, plain) => plain ?? piece)
            .replace(/(?<=\\[pP]\{)(?=(?:Arabic|Cyrillic|Greek|Han|Hangul|Hebrew|Hiragana|Katakana|Latin|Thai)\})/g, 'Script='),
        flags: leading.replace(/[^ims]/g, ''),
    };
}
/** As a config writes it, for a setting whose flags are `usual` unless it says. */
function searchFor({ body, flags }, usual) {
    const anchored = /[$^]/.test(body.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, ''));
    const telling = (all) => ['i', 's', ...(anchored ? ['m'] : [])].filter((flag) => all.includes(flag)).join('');
    return telling(flags) === telling(usual) && !body.startsWith('/') ? body : `/${body}/${telling(flags)}`;
}

;// CONCATENATED MODULE: ./src/config/import/alint/paths.ts




/** alint's fields of a path, with our names for them. */
const TOKENS = new Map(Object.entries({
    path: 'path',
    dir: 'folder',
    basename: 'name',
    stem: 'stem',
    ext: 'extension',
    parent_name: 'parent',
}));
/** In alint, what a rule leaves out stays out wherever it stands in the list. */
function pathsOf(value, { folder, inner }, what = 'paths') {
    const globs = (0,values/* isMapping */.pi)(value)
        ? [...texts(value.include, 'include'), ...texts(value.exclude, 'exclude').map((each) => `!${each}`)]
        : texts(value, what);
    if (globs.length === 0)
        throw new Untranslatable(`it has no "${what}"`);
    const [wanted, unwanted] = [
        globs.filter((each) => !each.startsWith('!')),
        globs.filter((each) => each.startsWith('!')),
    ];
    return [...(wanted.length > 0 ? wanted : ['**']), ...unwanted].map((glob) => (0,paths/* rebased */.RD)(fromGlobset(glob, inner ? TOKENS : undefined), folder));
}
/** A text in which alint fills in the fields of a path. */
function withFields(text) {
    return text.replace(/\{(\w+)\}/g, (whole, word) => TOKENS.has(word) ? `{${TOKENS.get(word) ?? ''}}` : whole);
}

;// CONCATENATED MODULE: ./src/config/import/alint/kinds.ts
// Each of alint's kinds of rule, as the settings of one of ours.







/** alint's styles are wider than ours in some ways, and know only ASCII. */
const STYLES = [
    [/^snake/, '[a-z0-9_]+', 'snake'],
    [/^(?:kebab|dash)/, '[a-z0-9-]+', 'kebab'],
    [/^(?:screaming|upper)snake/, '[A-Z0-9_]+', 'screaming-snake'],
    [/^(?:pascal|uppercamel)/, '[A-Z][A-Za-z0-9]*', 'pascal'],
    [/^(?:lower)?camel/, '[a-z][A-Za-z0-9]*', 'camel'],
];
const LANGUAGES = { cpp: 'c++' };
const kinds_paths = (rule, key = 'paths') => pathsOf(rule.keys[key], rule, key);
const covering = (kind, more) => (rule) => ({
    kind,
    paths: kind === 'presence' ? kinds_paths(rule) : filesOnly(kinds_paths(rule)),
    ...more(rule.keys, rule),
});
const hygiene = (options, more) => [
    options,
    covering('hygiene', more),
];
const forbidding = (kind, forbid) => ['', covering(kind, () => ({ forbid }))];
const limit = (theirs, ours) => [
    theirs,
    covering('properties', (keys) => ({ [ours]: keys[theirs] ?? null })),
];
const content = (options, more) => [
    options,
    covering('content', more),
];
function presence(which, max) {
    return [
        'root_only',
        covering('presence', ({ root_only: rootOnly }, rule) => {
            const all = kinds_paths(rule).flatMap((glob) => rootOnly === true && max === undefined ? inRoot(glob) : glob);
            if (all.length === 0)
                throw new Untranslatable('with "root_only" its paths can match nothing');
            return { paths: all, for: which, max };
        }),
    ];
}
function inRoot(glob) {
    const top = glob.replace(/^(!?)(?:\*\*\/)+/, '$1').replace(/^(!?)\*\*$/, '$1*');
    return top.includes('/') ? [] : [top];
}
function search({ keys, inner }, key, usual, more = '') {
    const { body, flags } = fromRust(textOf(keys[key], key));
    return searchFor({ body: inner ? withFields(body) : body, flags: flags + more }, usual);
}
function literal({ keys, inner }, key) {
    const escaped = (0,naming_expression/* escapeRegex */.$f)((0,decode/* plainLines */.y1)(textOf(keys[key], key)))
        .replaceAll('\n', '\\n')
        .replaceAll('\\/', '/');
    return inner
        ? escaped.replace(/\\\{(\w+)\\\}/g, (whole, word) => TOKENS.has(word) ? withFields(`{${word}}`) : whole)
        : escaped;
}
function data(format, test) {
    return [
        `path ${test} if_present`,
        covering('data', ({ path, equals, if_present: optional }, rule) => ({
            format,
            query: rule.inner ? withFields(textOf(path, 'path')) : textOf(path, 'path'),
            [test]: test === 'matches'
                ? search(rule, 'matches', '')
                : typeof equals === 'string'
                    ? (rule.inner ? withFields : templates/* verbatim */.Bj)(equals)
                    : (equals ?? null),
            optional: optional === true || undefined,
        })),
    ];
}
function forEach(which) {
    return [
        'select require when_iter',
        (rule) => ({ kind: 'for-each', paths: kinds_paths(rule, 'select'), for: which, rules: rule.required() }),
    ];
}
function inEachFolder(key, rules) {
    return [
        `select ${key}`,
        (rule) => ({
            kind: 'for-each',
            paths: kinds_paths(rule, 'select'),
            for: 'folders',
            rules: rules(texts(rule.keys[key], key).map((glob) => `{path}/${fromGlobset(glob)}`)).map(compact),
        }),
    ];
}
function styleOf({ keys, types }) {
    const name = textOf(keys.case, 'case')
        .toLowerCase()
        .replace(/[^a-z]/g, '');
    const [, regex, like] = STYLES.find(([names]) => names.test(name)) ?? [];
    if (regex !== undefined && like !== undefined)
        types[like] = { regex, like };
    else if (name.startsWith('flat'))
        types.flat = { regex: '[a-z0-9]+', like: 'lower' };
    return like ?? name.replace(/case$/, '');
}
function filenameRegex(rule) {
    const { body, flags } = fromRust(textOf(rule.keys.pattern, 'pattern'));
    const regex = flags.includes('i') ? `/${body}/i` : body;
    if (rule.keys.stem !== true)
        return { kind: 'name-pattern', paths: kinds_paths(rule), regex };
    let name = rule.id;
    while (Object.hasOwn(rule.types, name))
        name += '-';
    rule.types[name] = { regex };
    return { kind: 'name-case', paths: kinds_paths(rule), case: name, part: 'stem' };
}
const KINDS = {
    file_exists: presence('files'),
    file_absent: presence('files', 0),
    dir_exists: presence('folders'),
    dir_absent: presence('folders', 0),
    max_files_per_directory: [
        'max_files',
        covering('presence', (keys) => ({ perFolder: true, max: keys.max_files ?? null })),
    ],
    no_submodules: ['', () => ({ kind: 'presence', paths: '.gitmodules', max: 0 })],
    git_no_denied_paths: [
        'denied',
        ({ keys }) => ({
            kind: 'presence',
            paths: texts(keys.denied, 'denied').flatMap(fromLooseGlobset),
            for: 'files',
            tracked: true,
            max: 0,
        }),
    ],
    file_content_matches: content('pattern', (_, rule) => ({ require: search(rule, 'pattern', 'm') })),
    file_content_forbidden: content('pattern', (_, rule) => ({
        forbid: search(rule, 'pattern', 'm'),
        once: true,
    })),
    file_header: content('pattern lines', ({ lines = 20 }, rule) => ({
        firstLines: lines,
        require: search(rule, 'pattern', 'm'),
    })),
    file_footer: content('pattern lines', ({ lines = 20 }, rule) => ({
        lastLines: lines,
        require: search(rule, 'pattern', 'm'),
    })),
    file_shebang: content('shebang', ({ shebang }, rule) => ({
        firstLines: 1,
        require: shebang === undefined ? '^#!' : search(rule, 'shebang', 'm', 'm'),
    })),
    file_starts_with: content('prefix', (_, rule) => ({ require: `/^${literal(rule, 'prefix')}/` })),
    file_ends_with: content('suffix', (_, rule) => ({ require: `/${literal(rule, 'suffix')}$/` })),
    git_blame_age: content('pattern max_age_days', (keys, rule) => ({
        forbid: search(rule, 'pattern', 'm', 'm'),
        olderThanDays: keys.max_age_days ?? null,
    })),
    file_hash: limit('sha256', 'hash'),
    file_max_size: limit('max_bytes', 'maxSize'),
    file_min_size: limit('min_bytes', 'minSize'),
    file_max_lines: limit('max_lines', 'maxLines'),
    file_min_lines: limit('min_lines', 'minLines'),
    max_directory_depth: limit('max_depth', 'maxDepth'),
    executable_bit: limit('require', 'executable'),
    no_empty_files: forbidding('properties', 'empty'),
    no_symlinks: forbidding('properties', 'symlink'),
    executable_has_shebang: ['', covering('properties', () => ({ shebang: 'needed-by-executable' }))],
    shebang_has_executable: ['', covering('properties', () => ({ shebang: 'needs-executable' }))],
    file_is_text: forbidding('hygiene', 'binary'),
    file_is_ascii: forbidding('hygiene', 'non-ascii'),
    no_merge_conflict_markers: forbidding('hygiene', 'merge-markers'),
    no_bidi_controls: forbidding('hygiene', 'bidi'),
    no_zero_width_chars: forbidding('hygiene', 'zero-width'),
    no_bom: forbidding('hygiene', 'bom'),
    no_trailing_whitespace: hygiene('', () => ({ forbid: 'trailing-space', hardBreaks: false })),
    final_newline: hygiene('', () => ({ finalNewline: true })),
    line_endings: hygiene('target', ({ target }) => ({ lineEnds: target ?? null })),
    line_max_width: hygiene('max_width', (keys) => ({ maxWidth: keys.max_width ?? null })),
    indent_style: hygiene('style width', ({ style, width }) => ({
        indent: style ?? null,
        indentSize: style === 'spaces' && width ? width : undefined,
    })),
    max_consecutive_blank_lines: hygiene('max', ({ max }) => ({ maxBlankLines: max ?? null })),
    commented_out_code: [
        'language min_lines threshold skip_leading_lines',
        covering('commented-code', ({ language = 'auto', min_lines: minLines, threshold, skip_leading_lines: skipLines = 30 }) => ({
            language: language === 'auto' ? undefined : (LANGUAGES[textOf(language, 'language')] ?? language),
            minLines,
            threshold,
            skipLines,
        })),
    ],
    markdown_paths_resolve: [
        'prefixes ignore_template_vars',
        covering('markdown-paths', ({ prefixes, ignore_template_vars: spared }) => ({
            prefixes: texts(prefixes, 'prefixes'),
            links: false,
            placeholders: spared === false || undefined,
        })),
    ],
    ...Object.fromEntries(['json', 'yaml', 'toml'].flatMap((format) => ['equals', 'matches'].map((test) => [`${format}_path_${test}`, data(format, test)]))),
    json_schema_passes: [
        'schema_path format',
        covering('data', ({ schema_path: schema, format }) => ({
            format: format === 'yml' ? 'yaml' : format,
            schema: textOf(schema, 'schema_path'),
        })),
    ],
    filename_case: ['case', covering('name-case', (_, rule) => ({ case: styleOf(rule), part: 'stem' }))],
    filename_regex: ['pattern stem', filenameRegex],
    no_case_conflicts: ['', covering('name-portable', () => ({ for: 'files', only: 'alike', report: 'all' }))],
    no_illegal_windows_names: ['', covering('name-portable', () => ({ only: 'windows' }))],
    unique_by: [
        'select key',
        (rule) => ({
            kind: 'name-unique',
            paths: kinds_paths(rule, 'select'),
            by: withFields(textOf(rule.keys.key ?? '{basename}', 'key')),
            report: 'first',
        }),
    ],
    pair: [
        'primary partner',
        (rule) => ({
            kind: 'partner',
            paths: kinds_paths(rule, 'primary'),
            partner: fromGlobset(textOf(rule.keys.partner, 'partner').replace(/[*?[]/g, '\\$&'), TOKENS),
        }),
    ],
    for_each_dir: forEach('folders'),
    for_each_file: forEach('files'),
    every_matching_has: forEach('both'),
    dir_contains: inEachFolder('require', (globs) => globs.map((glob) => ({ kind: 'presence', paths: glob }))),
    dir_only_contains: inEachFolder('allow', (globs) => [
        { kind: 'presence', paths: ['{path}/*', ...globs.map((glob) => `!${glob}`)], for: 'files', max: 0 },
    ]),
    git_commit_message: [
        'pattern subject_max_length requires_body',
        (rule) => ({
            kind: 'commit-message',
            commits: 'last',
            require: rule.keys.pattern === undefined ? undefined : search(rule, 'pattern', ''),
            maxSubject: rule.keys.subject_max_length,
            body: rule.keys.requires_body === true || undefined,
        }),
    ],
    command: [
        'command timeout',
        covering('command', ({ command, timeout }, { env }) => ({
            run: texts(command, 'command').map(withFields),
            timeout,
            env,
        })),
    ],
};
/** Many kinds have a second name without "file_". */
function translatorOf(kind) {
    const [options, translate] = [kind, `file_${kind}`].flatMap((name) => Object.hasOwn(KINDS, name) ? (KINDS[name] ?? []) : []);
    if (!translate)
        throw new Untranslatable(`the kind "${kind}" is not known`);
    return { options: options?.split(' ') ?? [], translate };
}

;// CONCATENATED MODULE: ./src/config/import/alint/load.ts
// An .alint.yml with all that it extends, its drop-ins and its nested configs, as one.






const KEYS = [
    'version',
    'extends',
    'ignore',
    'respect_gitignore',
    'vars',
    'facts',
    'templates',
    'rules',
    'fix_size_limit',
    'nested_configs',
];
const CONFIG_NAME = /^\.?alint\.ya?ml$/;
async function loadAlint(data, name, into, around) {
    const load = (own, trail, chain) => {
        const file = keysOf(own ?? {}, KEYS, into, trail);
        let all = merged([]);
        [file.extends ?? []].flat().forEach((entry, index) => {
            const place = [...trail, 'extends', index];
            attempt(into, place, () => {
                const { url, only, except } = (0,values/* isMapping */.pi)(entry)
                    ? entry
                    : { url: entry, only: undefined, except: undefined };
                const [kept, dropped] = [texts(only, 'only'), texts(except, 'except')];
                const isKept = (id) => (kept.length === 0 || kept.includes(id)) && !dropped.includes(id);
                const target = textOf(url, 'url');
                all = merged([
                    all,
                    target.startsWith('alint://')
                        ? bundled(target, { kept, dropped }, into, place)
                        : local(target, chain, isKept),
                ]);
            });
        });
        const itemsOf = (key) => itemsIn(file[key], [...trail, key], into);
        const vars = (0,values/* isMapping */.pi)(file.vars) ? file.vars : {};
        return merged([
            all,
            {
                top: file,
                ignore: texts(file.ignore, 'ignore'),
                vars,
                facts: itemsOf('facts'),
                templates: itemsOf('templates'),
                rules: itemsOf('rules'),
            },
        ]);
    };
    const local = (target, chain, isKept = () => true) => {
        const file = extendedFile(target, chain, around);
        const loaded = load(file.data, [file], [...chain, file.path]);
        return { ...loaded, rules: new Map([...loaded.rules].filter(([id]) => isKept(id))) };
    };
    const main = load(data, [], [name]);
    let all = main;
    const paths = await around.paths();
    for (const path of paths.filter((each) => /^\.alint\.d\/[^/]+\.ya?ml$/.test(each))) {
        attempt(into, [], () => {
            const dropIn = local(path, [name]);
            all = { ...merged([all, dropIn]), top: { ...all.top, ...dropIn.top } };
        });
    }
    const ignores = ignoreTest(all.ignore);
    const nested = paths.filter((path) => all.top.nested_configs === true &&
        path.includes('/') &&
        CONFIG_NAME.test((0,parts/* baseName */.Fl)(path)) &&
        !ignores(path));
    for (const path of nested) {
        attempt(into, ['nested_configs'], () => {
            const file = otherFile(path, around);
            const { rules } = keysOf(file.data ?? {}, ['version', 'rules'], into, [file]);
            for (const [id, item] of itemsIn(rules, [file, 'rules'], into)) {
                all.rules.set(`${path} ${id}`, { ...item, folder: (0,parts/* folderPrefix */.Z4)(path) });
            }
        });
    }
    return all;
}
function ignoreTest(lines) {
    try {
        return (0,paths/* compilePathList */.x6)(lines.map(fromGitignore));
    }
    catch {
        // The pattern is listed as left out further on.
        return () => false;
    }
}
function itemsIn(list, trail, into) {
    const items = new Map();
    [list ?? []].flat().forEach((keys, index) => {
        if ((0,values/* isMapping */.pi)(keys) && typeof keys.id === 'string') {
            items.set(keys.id, { keys: { ...items.get(keys.id)?.keys, ...keys }, trail: [...trail, index] });
        }
        else
            into.leftOut.push({ trail: [...trail, index], reason: 'it has no "id"' });
    });
    return items;
}
/** The later over the earlier. A rule or a template is overridden key by key, and a fact whole. */
function merged(all) {
    const byKey = (key) => {
        const items = new Map();
        for (const [id, item] of all.flatMap((each) => [...(each[key] ?? [])])) {
            items.set(id, { ...item, keys: { ...items.get(id)?.keys, ...item.keys } });
        }
        return items;
    };
    return {
        top: all.at(-1)?.top ?? {},
        ignore: all.flatMap(({ ignore = [] }) => ignore),
        vars: Object.fromEntries(all.flatMap(({ vars = {} }) => Object.entries(vars))),
        facts: new Map(all.flatMap(({ facts }) => [...(facts ?? [])])),
        templates: byKey('templates'),
        rules: byKey('rules'),
    };
}
/** To alint, every variable is text. */
function variableOf(name, vars) {
    const value = vars[name];
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
        ? String(value)
        : undefined;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/config/import/alint/expression.ts
// Parses the expressions in alint's "when".



const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|[<>=!]=|\S/gs;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>=', 'in', 'matches'];
const WORDS = { true: true, false: false, null: null };
const ESCAPES = { n: '\n', t: '\t', r: '\r' };
function parseExpression(source) {
    const tokens = (source.match(TOKEN) ?? []).reverse();
    if (tokens.length > limits/* LIMITS */.b.conditionTokens) {
        throw new Untranslatable(`its condition has more than the limit of ${(0,phrases/* figure */.vP)(limits/* LIMITS */.b.conditionTokens)} words and signs`);
    }
    const fail = () => {
        throw new Untranslatable(`its condition cannot be read ${tokens.length > 0 ? `at ${tokens.at(-1) ?? ''}` : 'to its end'}`);
    };
    const take = (token) => tokens.at(-1) === token && tokens.pop() !== undefined;
    const closed = (inner, closer) => (take(closer) ? inner : fail());
    const chain = (operator, operand) => {
        let left = operand();
        while (take(operator))
            left = { sort: 'operation', operator, left, right: operand() };
        return left;
    };
    const whole = () => chain('or', () => chain('and', negation));
    const negation = () => {
        if (take('not'))
            return { sort: 'not', operand: negation() };
        const [left, operator] = [primary(), COMPARISONS.find(take)];
        return operator ? { sort: 'operation', operator, left, right: primary() } : left;
    };
    const primary = () => {
        if (take('('))
            return closed(whole(), ')');
        if (take('[')) {
            const items = [];
            while (tokens.at(-1) !== ']' && (items.length === 0 || take(',')))
                items.push(whole());
            return closed({ sort: 'list', items }, ']');
        }
        const token = tokens.at(-1) ?? '';
        if (!/^(?:["'].+|\d+|true|false|null|facts|vars|iter)$/s.test(token))
            fail();
        tokens.pop();
        if (/^["']/.test(token)) {
            return {
                sort: 'constant',
                value: token.slice(1, -1).replace(/\\(.)/gs, (_, letter) => ESCAPES[letter] ?? letter),
            };
        }
        if (/^\d/.test(token) || token in WORDS) {
            return { sort: 'constant', value: token in WORDS ? (WORDS[token] ?? null) : Number(token) };
        }
        const name = (take('.') ? tokens.pop() : undefined) ?? fail();
        return { sort: 'name', space: token, name, argument: take('(') ? closed(whole(), ')') : undefined };
    };
    const expression = whole();
    return tokens.length > 0 ? fail() : expression;
}

;// CONCATENATED MODULE: ./src/config/import/alint/when.ts
// alint's "when" and its facts, as a condition of ours.










const TOP = { folder: '', inner: false };
const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
function whenOf(source, known) {
    if (source === undefined || typeof source === 'boolean')
        return source ?? true;
    return truth(when_valueOf(parseExpression(textOf(source, 'when')), known));
}
/** Conditions with different keys go into one mapping. */
function allOf(...parts) {
    const open = parts.filter(values/* isMapping */.pi);
    if (parts.includes(false) || open.length === 0)
        return !parts.includes(false);
    const entries = open.flatMap(Object.entries);
    return new Map(entries).size === entries.length ? Object.fromEntries(entries) : { all: open };
}
function anyOf(...parts) {
    const open = parts.filter(values/* isMapping */.pi);
    return parts.includes(true) || (open.length > 1 ? { any: open } : (open[0] ?? false));
}
function not(when) {
    return typeof when === 'boolean' ? !when : { not: when };
}
function truth(value) {
    if ('when' in value)
        return value.when;
    if ('counted' in value)
        return compared(value, '>', 0);
    if ('is' in value)
        return value.is('/./');
    return Array.isArray(value.constant) ? value.constant.length > 0 : Boolean(value.constant);
}
function when_valueOf(expression, known) {
    if (expression.sort === 'constant')
        return { constant: expression.value };
    if (expression.sort === 'list') {
        return { constant: expression.items.map((item) => constantOf(when_valueOf(item, known))) };
    }
    if (expression.sort === 'not')
        return { when: not(truth(when_valueOf(expression.operand, known))) };
    if (expression.sort === 'name')
        return named(expression, known);
    const { operator } = expression;
    const [left, right] = [when_valueOf(expression.left, known), when_valueOf(expression.right, known)];
    if (operator === 'and' || operator === 'or') {
        return { when: (operator === 'and' ? allOf : anyOf)(truth(left), truth(right)) };
    }
    if ('constant' in right)
        return { when: compared(left, operator, right.constant) };
    const constant = constantOf(left);
    if (operator === 'in' && 'is' in right)
        return { when: right.is(`/${(0,naming_expression/* escapeRegex */.$f)(String(constant))}/`) };
    if (operator === 'in' || operator === 'matches')
        constantOf(right);
    return { when: compared(right, MIRRORED[operator] ?? operator, constant) };
}
function constantOf(value) {
    if ('constant' in value)
        return value.constant;
    throw new Untranslatable('its condition compares one fact with another');
}
function named({ space, name, argument }, known) {
    if (space === 'vars')
        return { constant: variableOf(name, known.vars) ?? null };
    if (space === 'facts')
        return factOf(known.facts.get(name)?.keys);
    if (!known.iterates)
        return { constant: null };
    if (name === 'has_file' && argument) {
        return { when: { exists: `{path}/${fromGlobset(String(constantOf(when_valueOf(argument, known))))}` } };
    }
    if (name === 'is_dir')
        return { when: { exists: '{path}/*' } };
    const field = TOKENS.get(name);
    return field ? { is: (test) => ({ fields: { [field]: test } }) } : { constant: null };
}
function factOf(fact) {
    if (!fact)
        return { constant: null };
    const { any_file_exists: some, all_files_exist: every, count_files: counted, file_content_matches: content, custom, } = fact;
    if (some !== undefined)
        return { when: compact({ exists: pathsOf(some, TOP) }) };
    if (every !== undefined) {
        return {
            when: allOf(...texts(every, 'all_files_exist').map((each) => compact({ exists: pathsOf(each, TOP) }))),
        };
    }
    if (counted !== undefined)
        return { counted: pathsOf(counted, TOP) };
    if ((0,values/* isMapping */.pi)(content)) {
        return {
            when: {
                contains: compact({
                    paths: pathsOf(content.paths, TOP),
                    regex: searchFor(fromRust(textOf(content.pattern, 'pattern')), 'm'),
                }),
            },
        };
    }
    if ('git_branch' in fact)
        return { is: (test) => ({ branch: test }) };
    if ((0,values/* isMapping */.pi)(custom)) {
        return { is: (test) => ({ command: { run: texts(custom.argv, 'argv'), output: test } }) };
    }
    throw new Untranslatable(`the fact "${textOf(fact.id, 'id')}" is of no known kind`);
}
function compared(value, operator, other) {
    if (operator === '!=')
        return not(compared(value, '==', other));
    if ('constant' in value)
        return settled(value.constant, operator, other);
    if (operator === 'in' && Array.isArray(other) && !('is' in value)) {
        return anyOf(...other.map((each) => compared(value, '==', each)));
    }
    if ('when' in value && operator === '==') {
        return typeof other === 'boolean' && (other ? value.when : not(value.when));
    }
    if ('counted' in value && typeof other === 'number') {
        const range = rangeOf(operator, other);
        if (range) {
            return (range.max ?? 0) >= 0 && { count: compact({ paths: value.counted, ...range }) };
        }
    }
    if ('is' in value) {
        const exactly = (text) => /^\/|^$/.test(String(text)) ? `/^${(0,naming_expression/* escapeRegex */.$f)(String(text))}$/` : String(text);
        if (operator === 'matches')
            return value.is(slashed(other));
        if (operator === 'in' && Array.isArray(other))
            return other.length > 0 && value.is(other.map(exactly));
        // A command that fails gives alint an empty text.
        if (operator === '==') {
            return typeof other === 'string' && (other === '' ? not(truth(value)) : value.is(exactly(other)));
        }
    }
    throw new Untranslatable(`"${operator}" in its condition has no equivalent for these values`);
}
function settled(value, operator, other) {
    if (operator === '==')
        return (0,external_node_util_.isDeepStrictEqual)(value, other);
    if (operator === 'in') {
        return Array.isArray(other)
            ? other.some((each) => (0,external_node_util_.isDeepStrictEqual)(each, value))
            : String(other).includes(String(value));
    }
    if (value === null || other === null || typeof value !== typeof other) {
        if (operator === 'matches')
            return false;
        throw new Untranslatable(`its condition compares unlike values with "${operator}"`);
    }
    if (operator === 'matches')
        return matches(String(value), other);
    return ({ '<': value < other, '<=': value <= other, '>': value > other, '>=': value >= other }[operator] ?? false);
}
function matches(text, regex) {
    try {
        return (0,naming_expression/* compileSearch */.c0)(slashed(regex), '').test(text);
    }
    catch (error) {
        if (!(error instanceof syntax/* PatternError */.JM))
            throw error;
        throw new Untranslatable(`a regular expression in its condition is not valid (${error.message})`);
    }
}
function slashed(source) {
    const { body, flags } = fromRust(String(source));
    return `/${body}/${flags}`;
}

;// CONCATENATED MODULE: ./src/config/import/alint/alint.ts










const COMMON = [
    'id',
    'kind',
    'level',
    'paths',
    'message',
    'policy_url',
    'when',
    'fix',
    'git_tracked_only',
    'scope_filter',
];
/** What a message can say as `{{ctx.…}}`. */
const CONTEXT = {
    primary: '{path}',
    partner: '{partner}',
    dir: '{path}',
    path: '{path}',
    key: '{key}',
    count: '{count}',
    paths: '{paths}',
    require: '{wanted}',
};
/** These mend by themselves unless they are told not to. */
const SELF_MENDING = /^(?:hygiene|name-case|name-pattern|name-portable)$/;
const alint = {
    tool: 'alint',
    files: CONFIG_NAME,
    recognises: ({ version, rules, extends: others }) => version === 1 &&
        ([rules].flat().some((rule) => (0,values/* isMapping */.pi)(rule) && 'kind' in rule) || others !== undefined),
    async translate(data, into, around, name) {
        const all = await loadAlint(data, name, into, around);
        into.ignore.push(...all.ignore.map(fromGitignore));
        if (typeof all.top.fix_size_limit === 'number')
            into.settings.maxFixSize = all.top.fix_size_limit;
        for (const item of all.rules.values()) {
            attempt(into, item.trail, () => {
                alint_addRule(item, all, into);
            });
        }
        if (all.top.respect_gitignore === false) {
            const harmless = into.presets.length === 0 && into.rules.every(({ settings }) => settings.tracked);
            into.leftOut.push({
                trail: ['respect_gitignore'],
                reason: 'what git ignores is never checked',
                harmless,
            });
        }
    },
};
function alint_addRule(item, all, into) {
    const { trail, folder = '' } = item;
    const keys = withTemplate(item.keys, all);
    const id = textOf(keys.id, 'id');
    if (keys.kind === undefined) {
        override(id, keys, into, trail);
        return;
    }
    const { kind, when, ...settings } = settingsOf(keys, trail, {
        id,
        level: keys.level,
        folder,
        inner: false,
        all,
        into,
    });
    if (when === false)
        into.remarks.push({ trail, text: 'is off, since its condition can never hold' });
    keepRule(into, trail, id, {
        kind,
        level: when === false ? 'off' : levelOf(keys.level),
        when: when === false ? undefined : when,
        ...settings,
        policy: linkOf(keys.policy_url, into, [...trail, 'policy_url']),
    });
}
/** A rule without a kind changes one of a bundled ruleset. */
function override(id, keys, into, trail) {
    const ours = counterpartOf(id, into.presets);
    if (ours === undefined) {
        const reason = into.presets.length > 0 ? 'no rule of the presets does its job' : 'it has no "kind"';
        into.leftOut.push({ trail, reason, harmless: keys.level === 'off' });
        return;
    }
    const { level, paths, message, policy_url: policy, } = keysOf(keys, ['id', 'level', 'paths', 'message', 'policy_url'], into, trail);
    const settings = compact({
        level: level === undefined ? undefined : (levelOf(level) ?? 'error'),
        paths: paths === undefined ? undefined : pathsOf(paths, { folder: '', inner: false }),
        message,
        policy: linkOf(policy, into, [...trail, 'policy_url']),
    });
    const earlier = into.rules.find((rule) => rule.id === ours);
    if (earlier)
        Object.assign(earlier.settings, settings);
    else
        into.rules.push({ id: ours, trail, settings });
    into.remarks.push({ trail, text: `is ${ours} here` });
}
function withTemplate({ extends_template: name, vars, ...keys }, { templates }) {
    if (name === undefined)
        return keys;
    const template = templates.get(textOf(name, 'extends_template'));
    if (!template)
        throw new Untranslatable('its template is not defined');
    const filled = (value) => {
        if (typeof value === 'string') {
            return fromMustache(value, (field) => variable(field, (0,values/* isMapping */.pi)(vars) ? vars : {}), String);
        }
        if (Array.isArray(value))
            return value.map(filled);
        return (0,values/* isMapping */.pi)(value)
            ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, filled(inner)]))
            : value;
    };
    return { ...filled(template.keys), ...keys };
}
function variable(field, vars) {
    return field.startsWith('vars.') ? variableOf(field.slice('vars.'.length), vars) : undefined;
}
function settingsOf(keys, trail, job) {
    const { id, inner, all, into } = job;
    const { options, translate } = translatorOf(textOf(keys.kind, 'kind'));
    keysOf(keys, [...COMMON, ...options], into, trail);
    const required = () => [keys.require ?? []].flat().flatMap((each, index) => {
        if (!(0,values/* isMapping */.pi)(each))
            throw new Untranslatable('"require" is not a list of rules');
        // alint makes no fixes for these, and their paths count from the root.
        const { kind, when, ...rest } = settingsOf({ ...each, fix: undefined }, [...trail, 'require', index], {
            ...job,
            folder: '',
            inner: true,
        });
        return when === false ? [] : [compact({ kind, when, ...rest })];
    });
    const variables = Object.keys(all.vars).map((name) => [
        `ALINT_VAR_${name.toUpperCase()}`,
        (0,templates/* verbatim */.Bj)(variableOf(name, all.vars) ?? ''),
    ]);
    const env = {
        ALINT_PATH: '{path}',
        ALINT_ROOT: '.',
        ALINT_RULE_ID: id,
        ALINT_LEVEL: typeof job.level === 'string' ? job.level : '',
        ...Object.fromEntries(variables),
    };
    const settings = translate({ ...job, keys, types: into.types, env, required });
    const ancestors = (0,values/* isMapping */.pi)(keys.scope_filter) ? texts(keys.scope_filter.has_ancestor, 'has_ancestor') : [];
    const when = allOf(whenOf(keys.when, { ...all, iterates: inner }), whenOf(keys.when_iter, { ...all, iterates: true }), ancestors.length === 0 || compact({ under: ancestors }));
    let fix = SELF_MENDING.test(settings.kind) ? false : undefined;
    attempt(into, [...trail, 'fix'], () => {
        if (keys.fix !== undefined)
            fix = fixOf(keys.fix);
    });
    return {
        ...settings,
        ...(keys.git_tracked_only === true && { tracked: true }),
        when: when === true ? undefined : when,
        message: keys.message === undefined ? undefined : messageOf(keys, job),
        fix,
    };
}
function messageOf({ message, pattern }, { all, inner }) {
    const context = {
        ...CONTEXT,
        match: /(?<!\\)\((?!\?(?!P?<\w))/.test(typeof pattern === 'string' ? pattern : '') ? '{1}' : '{match}',
    };
    const fields = new RegExp(`\\{(?:${templates/* PATH_FIELDS */.eZ.join('|')})\\}`, 'g');
    return fromMustache(textOf(message, 'message').trim(), (field) => variable(field, all.vars) ?? context[field.replace(/^ctx\./, '')], inner ? withFields : (text) => text.replace(fields, templates/* verbatim */.Bj));
}
/** Undefined for a fix that our kind makes unasked. */
function fixOf(fix) {
    const [[name, given] = []] = (0,values/* isMapping */.pi)(fix) ? Object.entries(fix) : [];
    const { content, content_from: file, path } = (0,values/* isMapping */.pi)(given) ? given : {};
    const way = /^file_(create|prepend|append)$/.exec(name ?? '')?.[1];
    if (way) {
        return compact({ [way]: file === undefined ? (0,templates/* verbatim */.Bj)(textOf(content, 'content')) : { file }, path });
    }
    if (name === 'file_remove')
        return 'remove';
    if (/^file_(?:rename|trim_|append_final|normalize_|strip_|collapse_)/.test(name ?? ''))
        return undefined;
    throw new Untranslatable('this fix is not known');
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
const inflint_STYLES = new Map([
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
    translate(data, into, around) {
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
            attempt(into, ['ignorePath'], () => into.ignore.push(...ignoreFile(config.ignorePath, around)));
        }
        if (config.aliases !== undefined && !(0,values/* isMapping */.pi)(config.aliases)) {
            into.leftOut.push({
                trail: ['aliases'],
                reason: 'it is not a list of names, each with its expression',
            });
        }
        const aliases = new Map(Object.entries((0,values/* isMapping */.pi)(config.aliases) ? config.aliases : {}));
        if (!(0,values/* isMapping */.pi)(config.rules))
            throw new Untranslatable('it has no "rules"');
        for (const [glob, rule] of Object.entries(config.rules)) {
            attempt(into, ['rules', glob], () => {
                inflint_translateRule(glob, [rule].flat(), aliases, into, ['rules', glob]);
            });
        }
    },
};
function ignoreFile(named, around) {
    const [name = '.inflintignore'] = texts(named, 'ignorePath');
    const text = around.read(name);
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
        ...(convention === undefined ? {} : inflint_styleOf(convention, aliases, into)),
        ignoreCase: options.caseSensitiveMatch === false || undefined,
        level: level === 'error' ? undefined : level,
    });
}
function inflint_styleOf(convention, aliases, into) {
    const [, base = '', point] = /^(.+?)(point)?$/.exec(convention.toLowerCase().replace(/[-_.]/g, '')) ?? [];
    const style = aliases.has(convention) ? undefined : inflint_STYLES.get(base);
    if (style)
        return { case: style, part: point ? 'every' : 'stem' };
    const [regex = convention, flags = ''] = texts(aliases.get(convention), convention);
    const name = aliases.has(convention) ? convention : `style-${Object.keys(into.types).length + 1}`;
    const entry = { regex: flags.includes('i') ? `/${anywhere(regex)}/i` : anywhere(regex) };
    into.types[name] = entry;
    return { case: name, part: 'stem' };
}

;// CONCATENATED MODULE: ./src/config/import/lintropy.ts






const lintropy_KEYS = [
    'id',
    'severity',
    'message',
    'include',
    'exclude',
    'tags',
    'docs_url',
    'description',
    'language',
    'query',
    'fix',
    'forbid',
    'require',
    'multiline',
];
const ONE_RULE = /\.rule\.ya?ml$/;
const RULE_FILE = /^\.lintropy\/.*\.rules?\.ya?ml$/;
const lintropy = {
    tool: 'lintropy',
    files: /^\.?lintropy\.ya?ml$|\.rules?\.ya?ml$/,
    async translate(data, into, around, name) {
        const add = (rule, trail, usual, id) => {
            attempt(into, trail, () => {
                lintropy_translateRule(keysOf(rule, lintropy_KEYS, into, trail), into, trail, usual, id);
            });
        };
        const addAll = (file, path, trail, usual) => {
            if (ONE_RULE.test(path)) {
                add(file, trail, usual, (0,parts/* baseName */.Fl)(path).replace(ONE_RULE, ''));
                return;
            }
            const { rules = [] } = keysOf(file, ['rules', 'version', 'settings'], into, trail);
            if (!Array.isArray(rules))
                throw new Untranslatable('"rules" is not a list');
            rules.forEach((rule, index) => {
                add(rule, [...trail, 'rules', index], usual);
            });
        };
        const settings = (0,values/* isMapping */.pi)(data) && data.settings
            ? keysOf(data.settings, ['fail_on', 'default_severity'], into, ['settings'])
            : {};
        const { fail_on: failOn = 'error', default_severity: usual = 'error' } = settings;
        if (failOn !== 'error') {
            into.remarks.push({
                trail: ['settings', 'fail_on'],
                text: `is no setting of the config here: pass --fail-on ${levelOf(failOn) ?? 'error'}`,
            });
        }
        addAll(data, name, [], usual);
        for (const path of name.includes('lintropy.')
            ? (await around.paths()).filter((each) => RULE_FILE.test(each))
            : []) {
            attempt(into, [], () => {
                const file = otherFile(path, around);
                attempt(into, [file], () => {
                    addAll(file.data, path, [file], usual);
                });
            });
        }
    },
};
function lintropy_translateRule(rule, into, trail, usual, id) {
    const { query, fix, multiline, message, description } = rule;
    // A group of a regular expression is written {{$1}}.
    const template = (value, what) => value === undefined
        ? undefined
        : fromMustache(textOf(value, what), (name) => `{${name.replace(/^\$/, '')}}`);
    const search = (value, what) => {
        if (value === undefined)
            return undefined;
        const { body, flags } = fromRust(textOf(value, what));
        return searchFor({ body, flags: multiline === true ? `${flags}ms` : flags }, 'm');
    };
    const globs = (key) => texts(rule[key], key).flatMap(fromLooseGlobset);
    if ((query ?? rule.forbid ?? rule.require) === undefined) {
        throw new Untranslatable('it has no "query", "forbid" or "require"');
    }
    keepRule(into, trail, textOf(rule.id ?? id, 'id'), {
        kind: query === undefined ? 'content' : 'syntax',
        level: levelOf(rule.severity ?? usual),
        paths: globs('include').length > 0 ? filesOnly(globs('include')) : undefined,
        except: globs('exclude').length > 0 ? globs('exclude') : undefined,
        ...(query === undefined
            ? { require: search(rule.require, 'require'), forbid: search(rule.forbid, 'forbid') }
            : { language: rule.language, query }),
        message: template(message, 'message'),
        fix: fix === undefined ? undefined : { replace: template(fix, 'fix') },
        description: description === '' ? undefined : description,
        policy: linkOf(rule.docs_url, into, [...trail, 'docs_url']),
    });
    if (rule.tags !== undefined) {
        into.leftOut.push({ trail: [...trail, 'tags'], reason: 'labels change no result', harmless: true });
    }
}

;// CONCATENATED MODULE: ./src/config/import/ls-lint-folders.ts
// In ls-lint only the nearest folder with rules counts, while our rules add up. So each leaves the others' ground out.

function isGlob(key) {
    return /[*{}]/.test(key);
}
/** The places that a key stands for. It takes several if its choices differ in depth. */
function placesOf(key) {
    return expansionsOf(key, /^(.*?)\{([^{}]*(?:\/|\*\*)[^{}]*|[^{},]*)\}(.*)$/s).map((each) => {
        if (!isGlob(each))
            return each === '' ? [] : each.split('/').map(escaped);
        return each
            .replace(/^\.\/|\/$/g, '')
            .split('/')
            .filter((name, index, all) => name !== '**' || all[index - 1] !== '**');
    });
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

;// CONCATENATED MODULE: ./src/config/import/ls-lint.ts










const lsLint = {
    tool: 'ls-lint',
    recognises: ({ ls }) => (0,values/* isMapping */.pi)(ls),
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
        if (!(0,values/* isMapping */.pi)(ls))
            throw new Untranslatable('it has no rules under "ls"');
        const placed = sectionsOf(ls, into).flatMap((section) => placesOf(section.key).map((place) => ({ ...section, place })));
        // A folder that has a key of its own takes no rules from a choice that names it too.
        const sections = [...(0,collections/* groupBy */.$z)(placed, ({ place }) => place.join('/')).values()].flatMap((same) => same.find(({ key }) => !isGlob(key)) ?? same.slice(0, 1));
        let room = limits/* LIMITS */.b.importedPatterns;
        for (const section of sections) {
            const ground = groundOf(section.place, sections.flatMap(({ place }) => (place === section.place ? [] : [place])));
            if ((room -= ground.length * section.rules.size) < 0) {
                throw new Untranslatable(`its folders come to more than the limit of ${(0,phrases/* figure */.vP)(limits/* LIMITS */.b.importedPatterns)} patterns`);
            }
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
            if ((0,values/* isMapping */.pi)(written))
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
    if (byFolder || !(isFolder || styles.some(({ regex }) => compiled(regex).test('')))) {
        const regex = styles.flatMap((style) => forWholeNames(style, extension, leastDepth(section.place)));
        regex.forEach(compiled);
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
function compiled(regex) {
    try {
        return (0,naming_expression/* compileExpression */.Wo)(regex);
    }
    catch (error) {
        if (!(error instanceof syntax/* PatternError */.JM))
            throw error;
        throw new Untranslatable(`its regular expression cannot be read: ${error.message}`);
    }
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/config/configure.ts
var configure = __webpack_require__(28190);
;// CONCATENATED MODULE: ./src/config/import/output.ts
// A translation as the text of a config that loads.








function blankTranslation() {
    return { presets: [], settings: {}, ignore: [], types: {}, rules: [], leftOut: [], remarks: [] };
}
/** What our own schema would refuse is listed, so that the config that is printed always loads. */
async function dropUnsound(into, from) {
    const sift = async (items, start, trailOf, partOf) => {
        for (const item of items.splice(start)) {
            const reason = await faultOf({ ...blankTranslation(), ...partOf(item) });
            if (reason)
                into.leftOut.push({ trail: trailOf(item), reason });
            else
                items.push(item);
        }
    };
    await sift(into.ignore, 0, () => ['ignore'], (entry) => ({ ignore: [entry] }));
    await sift(into.rules, from, ({ trail }) => trail, (rule) => ({ presets: rule.settings.kind ? [] : into.presets, types: into.types, rules: [rule] }));
}
async function faultOf(part) {
    const ids = rules/* RULES */.y.map(({ id }) => id);
    try {
        const texts = [...part.presets.map((name) => (0,presets/* presetNamed */.$)(name)?.text ?? ''), asYaml(part)];
        await (0,config/* verifyConfig */.wW)((0,configure/* configure */.j)(texts.map((text) => (0,parse/* parseConfig */.o4)('', text, ids)), rules/* RULES */.y));
        return undefined;
    }
    catch (error) {
        if (!(error instanceof errors/* SetupError */.w3))
            throw error;
        return error.problems[0]?.replace(/^:\d+:\d+: (.)(.*?)\.?$/s, (_, first, rest) => first.toLowerCase() + rest);
    }
}
function asYaml({ presets, settings, ignore, types, rules }) {
    const stylesIn = (rule) => [rule.case, ...[rule.rules ?? []].flat().filter(values/* isMapping */.pi).flatMap(stylesIn)].flat();
    const used = new Set(rules.flatMap((rule) => stylesIn(rule.settings)));
    const own = Object.entries(types).filter(([name]) => used.has(name));
    const document = new yaml_dist/* Document */.yo({
        ...(presets.length > 0 && { extends: ['recommended', ...presets] }),
        ...settings,
        ...(ignore.length > 0 && { ignore }),
        ...(own.length > 0 && {
            types: Object.fromEntries(own.map(([name, entry]) => [name, Array.isArray(entry) || entry.like ? entry : entry.regex])),
        }),
        rules: Object.fromEntries(rules.map((rule) => [rule.id, rule.settings])),
    }, { aliasDuplicateObjects: false });
    (0,yaml_dist/* visit */.YR)(document, {
        Seq(_, node) {
            const short = node.items.map((item) => ((0,yaml_dist/* isScalar */.jn)(item) ? String(item.value) : '\n')).join('');
            node.flow = short.length < 70 && !short.includes('\n');
        },
    });
    return document.toString({ singleQuote: true, lineWidth: 0, flowCollectionPadding: false });
}

;// CONCATENATED MODULE: ./src/config/import/repolinter/rules.ts
// Each of Repolinter's types of rule, as the settings of one of our kinds.






const GLOBS = ['globsAny', 'globsAll', 'files', 'directories', 'glob', 'type'];
const NO_HISTORY = 'the files are searched as they are now, and not in earlier commits';
function covered(options, exact = false) {
    const globs = texts(GLOBS.map((key) => options[key]).find(Boolean), 'globsAll');
    const all = globs.map(fromMicromatch);
    const [wanted, unwanted] = [
        all.filter((glob) => !glob.startsWith('!')),
        all.filter((glob) => glob.startsWith('!')),
    ];
    if (wanted.length === 0)
        throw new Untranslatable('it names no files');
    return {
        paths: [...(exact ? wanted : filesOnly(wanted)), ...unwanted],
        except: rules_hidden(wanted.flatMap(expanded)),
        ignoreCase: options.nocase === true || undefined,
    };
}
/** Its wildcards pass over names that begin with a dot. */
function rules_hidden(globs) {
    const starts = [...new Set(globs.flatMap((glob) => /^(|.*?\/)[*?]/s.exec(glob)?.[1] ?? []))];
    const isAsked = starts.some((start) => globs.some((glob) => glob.startsWith(start) && /(?:^|\/)\./.test(glob.slice(start.length))));
    return starts.length === 0 ? undefined : isAsked ? dotNames(globs) : starts.map((start) => `${start}**/.*`);
}
function searches(options, key, flags = options.flags) {
    const usual = options.nocase === true ? 'mi' : 'm';
    return texts(options[key], key).map((body) => searchFor({ body, flags: typeof flags === 'string' ? flags : '' }, usual));
}
function messageFrom(words, sentence) {
    return typeof words === 'string' && words !== '' ? sentence((0,templates/* verbatim */.Bj)(words)) : undefined;
}
function existence(options) {
    const message = messageFrom(options['fail-message'], String);
    // Given no wildcard at all, Repolinter takes a folder for a file.
    const isPlain = options.nocase !== true &&
        !/[!*?[{]/.test(texts(GLOBS.map((key) => options[key]).find(Boolean), 'globsAny').join(''));
    return {
        settings: {
            kind: 'presence',
            ...covered(options, true),
            for: options.dirs === true || isPlain ? undefined : 'files',
            message,
        },
    };
}
function contents(options, key) {
    const verb = key === 'require' ? 'has no' : 'has what it must not:';
    return {
        settings: {
            kind: 'content',
            ...covered(options),
            required: options['fail-on-non-existent'] === true || undefined,
            [key]: searches(options, options.contents ? 'contents' : 'content'),
            allowEmpty: key === 'require' || undefined,
            message: messageFrom(options['human-readable-content'], (words) => `{path} ${verb} ${words}.`),
        },
    };
}
function startsWith(options) {
    const { extensions, patterns, flags = '', } = (0,values/* isMapping */.pi)(options['skip-paths-matching']) ? options['skip-paths-matching'] : {};
    const skipped = [
        ...texts(extensions, 'extensions').map((each) => `/\\.${(0,naming_expression/* escapeRegex */.$f)(each)}$/i`),
        ...texts(patterns, 'patterns')
            .filter(Boolean)
            .map((each) => `/${each}/${texts(flags, 'flags').join('')}`),
    ];
    return {
        settings: {
            kind: 'content',
            ...covered(options),
            required: needed(options),
            firstLines: options.lineCount,
            when: skipped.length > 0 ? { not: { fields: { path: skipped } } } : undefined,
            require: searches(options, 'patterns'),
            allowEmpty: true,
            allowBinary: options['skip-binary-files'] === true || undefined,
        },
    };
}
function needed(options) {
    return options['succeed-on-non-existent'] !== true || undefined;
}
function denied({ denylist, blacklist, ignoreCase }, usual) {
    return texts(denylist ?? blacklist, 'denylist').map((body) => searchFor({ body, flags: `m${ignoreCase === true ? 'i' : ''}` }, usual));
}
const CONTENT = 'content contents flags human-readable-content fail-on-non-existent display-result-context context-char-length';
const DENYLIST = 'denylist blacklist ignoreCase';
const TYPES = {
    'file-existence': ['dirs fail-message', existence],
    'directory-existence': ['fail-message', (options) => existence({ ...options, dirs: true })],
    'apache-notice': ['', () => existence({ globsAny: 'NOTICE*' })],
    'file-not-exists': [
        'dirs pass-message',
        (options) => ({ settings: { ...existence(options).settings, max: 0 } }),
    ],
    'file-type-exclusion': [
        '',
        (options) => ({ settings: { kind: 'presence', ...covered(options, true), max: 0 } }),
    ],
    'file-contents': [CONTENT, (options) => contents(options, 'require')],
    'file-not-contents': [CONTENT, (options) => contents(options, 'forbid')],
    'file-starts-with': [
        'lineCount patterns flags human-readable-pattern skip-binary-files skip-paths-matching succeed-on-non-existent',
        startsWith,
    ],
    'file-hash': [
        'hash algorithm succeed-on-non-existent',
        (options) => ({
            settings: {
                kind: 'properties',
                ...covered(options),
                required: needed(options),
                hash: textOf(options.hash, 'hash'),
            },
        }),
    ],
    'file-hashes-not-exist': [
        'hashes algorithm',
        (options) => ({
            settings: { kind: 'properties', ...covered(options), forbidHash: texts(options.hashes, 'hashes') },
        }),
    ],
    'large-file': [
        'size fail-on-non-existent',
        (options) => ({
            settings: {
                kind: 'properties',
                ...covered(options),
                required: options['fail-on-non-existent'] === true || undefined,
                maxSize: options.size ?? null,
            },
        }),
    ],
    'json-schema-passes': [
        'schema human-readable-message succeed-on-non-existent',
        (options) => ({
            settings: {
                kind: 'data',
                ...covered(options),
                required: needed(options),
                format: 'json',
                schema: {
                    $schema: 'http://json-schema.org/draft-07/schema#',
                    ...((0,values/* isMapping */.pi)(options.schema) && options.schema),
                },
            },
        }),
    ],
    'file-no-broken-links': [
        'succeed-on-non-existent pass-external-relative-links',
        (options) => ({
            settings: { kind: 'markdown-paths', ...covered(options), required: needed(options), prefixes: [] },
            lost: 'links to other sites are not followed',
        }),
    ],
    'license-detectable-by-licensee': [
        '',
        () => ({
            settings: {
                kind: 'presence',
                when: { not: { licence: 'any' } },
                paths: 'LICENSE',
                message: 'The repository has no licence file.',
            },
        }),
    ],
    'best-practices-badge-present': [
        'minPercentage',
        ({ minPercentage }) => ({
            settings: {
                kind: 'content',
                paths: 'README*',
                ignoreCase: true,
                required: true,
                require: String.raw `bestpractices\.(?:coreinfrastructure\.org|dev)(?:/\w+)?/projects/\d+`,
            },
            lost: minPercentage ? 'the level of the badge is not looked up' : undefined,
        }),
    ],
    'git-working-tree': [
        'allowSubDir',
        () => ({
            settings: { kind: 'presence', paths: '**', tracked: true, message: 'These files are not in git.' },
        }),
    ],
    'git-grep-log': [
        DENYLIST,
        (options) => ({ settings: { kind: 'commit-message', commits: 'all', forbid: denied(options, '') } }),
    ],
    'git-grep-commits': [
        DENYLIST,
        (options) => ({
            settings: { kind: 'content', tracked: true, forbid: denied(options, 'm'), once: true },
            lost: NO_HISTORY,
        }),
    ],
    'git-list-tree': [
        DENYLIST,
        ({ denylist, blacklist, ignoreCase }) => ({
            settings: {
                kind: 'presence',
                paths: '**',
                for: 'files',
                tracked: true,
                max: 0,
                when: {
                    fields: {
                        path: texts(denylist ?? blacklist, 'denylist').map((each) => `/${each}/${ignoreCase === true ? 'i' : ''}`),
                    },
                },
            },
            lost: NO_HISTORY,
        }),
    ],
};
function rules_translatorOf(type) {
    const [options = '', translate] = (Object.hasOwn(TYPES, type) ? TYPES[type] : undefined) ?? [];
    if (!translate)
        throw new Untranslatable(`the type "${type}" is not known`);
    return { options: [...GLOBS, 'nocase', ...options.split(' ')], translate };
}

;// CONCATENATED MODULE: ./src/config/import/repolinter/where.ts
// Repolinter's "where", as conditions of ours.

/** The file in the root by which Repolinter tells each packager. */
const PACKAGERS = new Map(Object.entries({
    cargo: 'Cargo.toml',
    cocoapod: '*.podspec',
    cpan: '{Makefile,Build}.PL',
    cran: 'DESCRIPTION',
    gradle: 'build.gradle',
    ivy: 'ivy.xml',
    maven: 'pom.xml',
    maven1: 'project.xml',
    npm: 'package.json',
    nuget: '*.nuspec',
    pear: 'package.xml',
    pypi: 'setup.py',
    rubygem: '*.gemspec',
}));
/** Those that must all hold. Undefined if one names no axiom, and so never holds. */
function whereOf(clauses, axioms) {
    const conditions = [];
    for (const clause of clauses) {
        const [, name, operator = '', value = ''] = /^([\w-]+)([<>]=?|=)(.*)$/s.exec(clause) ?? [];
        const axiom = Object.keys(axioms).find((each) => axioms[each] === name);
        if (axiom === undefined)
            return undefined;
        // "*" asks only whether the axiom could be run.
        if (value !== '*')
            conditions.push(conditionOf(axiom, operator, value, clause));
    }
    return conditions;
}
function conditionOf(axiom, operator, value, clause) {
    if (axiom === 'contributor-count')
        return { contributors: rangeOf(operator, Number(value)) };
    if (operator === '=' && axiom === 'linguist')
        return { language: value };
    if (operator === '=' && axiom === 'licensee')
        return { licence: value };
    if (operator === '=' && axiom === 'packagers' && PACKAGERS.has(value)) {
        return { exists: PACKAGERS.get(value) };
    }
    throw new Untranslatable(`the condition "${clause}" has no equivalent`);
}

;// CONCATENATED MODULE: ./src/config/import/repolinter/repolinter.ts





const RULE_KEYS = ['level', 'rule', 'where', 'fix', 'policyInfo', 'policyUrl'];
const repolinter = {
    tool: 'Repolinter',
    files: /repolint/i,
    recognises: ({ version, axioms, rules, extends: other }) => (version === 2 && ((0,values/* isMapping */.pi)(rules) || other !== undefined)) ||
        ((0,values/* isMapping */.pi)(rules) && ((0,values/* isMapping */.pi)(axioms) || (0,values/* isMapping */.pi)(rules.all))),
    translate(data, into, around, name) {
        const { keys, files } = load(data, undefined, [name], into, around);
        const axioms = (0,values/* isMapping */.pi)(keys.axioms) ? keys.axioms : {};
        const add = (id, rule, ...steps) => {
            const { file } = files.find((each) => steps.reduce((inner, step) => ((0,values/* isMapping */.pi)(inner) ? inner[step] : undefined), each.data)) ?? {};
            const trail = [...(file ? [file] : []), ...steps];
            attempt(into, trail, () => {
                repolinter_addRule(id, keysOf(rule, RULE_KEYS, into, trail), axioms, into, trail);
            });
        };
        for (const [key, value] of Object.entries((0,values/* isMapping */.pi)(keys.rules) ? keys.rules : {})) {
            if (keys.version === 2 || ((0,values/* isMapping */.pi)(value) && (0,values/* isMapping */.pi)(value.rule)))
                add(key, value, 'rules', key);
            // The first version of the format groups its rules by their condition, and writes "id:type": [level, options].
            else {
                for (const [label, rule] of Object.entries((0,values/* isMapping */.pi)(value) ? value : {})) {
                    const [[id = '', type = id], [level, options]] = [label.split(':'), [rule].flat()];
                    add(id, { level, rule: { type, options }, where: key === 'all' ? [] : [key] }, 'rules', key, label);
                }
            }
        }
    },
};
function load(data, file, chain, into, around) {
    const trail = file ? [file] : [];
    const keys = keysOf(data, ['version', 'axioms', 'rules', 'extends', 'formatOptions'], into, trail);
    let parent = { keys: {}, files: [] };
    attempt(into, [...trail, 'extends'], () => {
        if (keys.extends === undefined)
            return;
        const other = extendedFile(textOf(keys.extends, 'extends'), chain, around);
        parent = load(other.data, other, [...chain, other.path], into, around);
    });
    return { keys: repolinter_merged(parent.keys, keys), files: [{ file, data }, ...parent.files] };
}
/** As Repolinter does it: lists too are merged, item by item. */
function repolinter_merged(earlier, later) {
    if (Array.isArray(earlier) && Array.isArray(later)) {
        return Array.from({ length: Math.max(earlier.length, later.length) }, (_, index) => repolinter_merged(earlier[index], later[index]));
    }
    if (!(0,values/* isMapping */.pi)(earlier) || !(0,values/* isMapping */.pi)(later))
        return later ?? earlier;
    return Object.fromEntries(Object.keys({ ...earlier, ...later }).map((key) => [key, repolinter_merged(earlier[key], later[key])]));
}
function repolinter_addRule(id, { level, rule, where, fix, policyInfo, policyUrl }, axioms, into, trail) {
    const isOff = level === 'off' || level === false;
    if (!(0,values/* isMapping */.pi)(rule)) {
        into.leftOut.push({ trail, reason: 'it has no "rule"', harmless: isOff });
        return;
    }
    const { options, translate } = rules_translatorOf(textOf(rule.type, 'type'));
    const { settings, lost } = translate(keysOf(rule.options ?? {}, options, into, [...trail, 'rule', 'options']));
    const conditions = whereOf(texts(where, 'where'), axioms);
    if (!conditions && !isOff) {
        into.remarks.push({ trail, text: 'is off, since its "where" names no axiom of the ruleset' });
    }
    if (lost)
        into.leftOut.push({ trail, reason: `the rule is kept, but ${lost}`, harmless: isOff });
    const { kind, when, ...rest } = settings;
    const all = [...(conditions ?? []), ...(when ? [when] : [])];
    attempt(into, [...trail, 'fix'], () => {
        if (fix !== undefined)
            rest.fix = repolinter_fixOf(fix, settings);
    });
    keepRule(into, trail, id, {
        kind,
        level: isOff || !conditions ? 'off' : level === 'error' ? undefined : (level ?? null),
        when: all.length > 1 ? { all } : all[0],
        ...rest,
        description: policyInfo,
        policy: linkOf(policyUrl, into, [...trail, 'policyUrl']),
    });
}
function repolinter_fixOf(fix, rule) {
    const { type, options } = (0,values/* isMapping */.pi)(fix) ? fix : {};
    const { text, file, write_mode: mode, newlines, ...others } = (0,values/* isMapping */.pi)(options) ? options : {};
    if (['files', 'globsAll', 'skip-paths-matching'].some((key) => key in others)) {
        throw new Untranslatable('a fix here changes just the files that fail its rule');
    }
    if (others.replace === true && rule.kind !== 'presence') {
        throw new Untranslatable('no fix here replaces a whole file');
    }
    const wording = (before = '', after = '') => {
        if (!(0,values/* isMapping */.pi)(text))
            return before + (0,templates/* verbatim */.Bj)(textOf(text, 'text')) + after;
        if (text.file === undefined) {
            throw new Untranslatable('nothing is downloaded. Save the text in a file, and name that');
        }
        if (before + after !== '' || text.nocase === true || /[*?{[]/.test(textOf(text.file, 'file'))) {
            throw new Untranslatable('a text from a file is taken as it is, by its exact name');
        }
        return { file: text.file };
    };
    const blank = (end) => '\n'.repeat((0,values/* isMapping */.pi)(newlines) ? Number(newlines[end] ?? 0) : 0);
    const isAbsence = rule.kind === 'presence' && rule.max === undefined;
    if (type === 'file-remove' && !isAbsence && rule.kind !== 'data')
        return 'remove';
    if (type === 'file-create' && isAbsence)
        return compact({ create: wording(), path: file });
    if (type === 'file-modify' && rule.require) {
        return { [mode === 'prepend' ? mode : 'append']: wording(blank('begin'), blank('end')) };
    }
    throw new Untranslatable(typeof type === 'string' ? `a rule of this type has no fix "${type}" here` : 'it names no "type"');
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
















const IMPORTERS = [lsLint, felino, inflint, uniqueFilenames, alint, repolinter, lintropy];
/** Translates another tool's config. `path` has forward slashes. Throws a SetupError if it is of no known tool. */
async function importConfig(path, source, beside) {
    if (/\.[cm]?[jt]s$/i.test(path)) {
        throw new errors/* SetupError */.w3(`${path} is a program, and editionlint runs none. Write its settings as JSON or YAML, and import that.`);
    }
    const spend = (0,budget/* configBudget */.O)();
    const around = {
        ...beside,
        read(other) {
            const text = beside.read(other);
            return text && spend(other, text);
        },
    };
    const main = { path, ...(0,parse/* parseData */._0)(path, source) };
    const chosen = importersFor(path, main.data);
    const whole = blankTranslation();
    const notices = [];
    for (const { importer, start, own } of chosen) {
        const into = { ...whole, leftOut: [], remarks: [] };
        const known = whole.rules.length;
        try {
            await importer.translate(own, into, around, (0,parts/* baseName */.Fl)(path));
        }
        catch (error) {
            if (!(error instanceof Untranslatable))
                throw error;
            into.leftOut.push({ trail: [], reason: error.message });
        }
        await dropUnsound(into, known);
        const say = (trail, level, text) => ({
            level,
            message: `${subjectAt(trail, start, main)} ${text}.`,
        });
        notices.push(...into.leftOut.map(({ trail, reason, harmless }) => harmless
            ? say(trail, 'note', `was left out: ${reason}`)
            : say(trail, 'warning', `could not be translated: ${reason}`)), ...into.remarks.map(({ trail, text }) => say(trail, 'note', text)));
    }
    const head = [
        `From the config of ${(0,phrases/* list */.p_)(chosen.map(({ importer }) => importer.tool))}.`,
        ...notices.map(({ message }) => message),
    ];
    return { config: head.map((line) => `# ${(0,printable/* printable */.g$)(line)}\n`).join('') + asYaml(whole), notices };
}
function importersFor(path, data) {
    const name = (0,parts/* baseName */.Fl)(path);
    const keys = (0,values/* isMapping */.pi)(data) ? data : {};
    const found = name === 'package.json'
        ? IMPORTERS.flatMap((importer) => importer.key && importer.key in keys
            ? [{ importer, start: [importer.key], own: keys[importer.key] }]
            : [])
        : IMPORTERS.filter((importer) => importer.files.test(name))
            .slice(0, 1)
            .map((importer) => ({ importer, start: [], own: data }));
    if (found.length > 0)
        return found;
    const recognised = IMPORTERS.find(({ recognises }) => recognises?.(keys));
    if (recognised)
        return [{ importer: recognised, start: [], own: data }];
    throw new errors/* SetupError */.w3(`${path} is not the config of a tool that can be imported. Those are repolinter.json, .alint.yml, lintropy.yaml, .ls-lint.yml, ` +
        '.felinorc, .inflintrc, .unique-filenames-fnc.json, and a package.json with the key of one of the last three.');
}
/** The place of a value and its name, to begin a sentence. */
function subjectAt(trail, start, main) {
    const file = typeof trail[0] === 'object' ? trail[0] : main;
    const keys = [...(file === main ? start : []), ...trail].filter((step) => typeof step !== 'object');
    const value = keys.reduce((inner, step) => inner?.[step], file.data);
    const [last, place] = [keys.at(-1), file.where(keys, true)];
    if (keys.length === start.length)
        return `${place}: The ${file === main ? 'config' : 'file'}`;
    const name = typeof last === 'string' ? last : (0,values/* isMapping */.pi)(value) ? (value.id ?? value.url) : value;
    return `${place}: ${typeof name === 'string' ? (0,phrases/* quote */.hD)(name) : `Entry ${Number(last) + 1}`}`;
}


/***/ })

};
