export const id = 534;
export const ids = [534];
export const modules = {

/***/ 58534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  finderOf: () => (/* binding */ finderOf)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/rules/kind/errors.ts
var kind_errors = __webpack_require__(62423);
// EXTERNAL MODULE: ./src/rules/kind/time-limit.ts
var time_limit = __webpack_require__(93351);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/rules/policy/syntax/grammars.ts
// web-tree-sitter does not survive bundling. The bundler copies what these addresses name beside the bundle.




const FILES = {
    go: __webpack_require__.ab + "tree-sitter-go.wasm",
    javascript: __webpack_require__.ab + "tree-sitter-javascript.wasm",
    python: __webpack_require__.ab + "tree-sitter-python.wasm",
    rust: __webpack_require__.ab + "tree-sitter-rust.wasm",
    tsx: __webpack_require__.ab + "tree-sitter-tsx.wasm",
    typescript: __webpack_require__.ab + "tree-sitter-typescript.wasm",
};
const RUNTIME = __webpack_require__.ab + "web-tree-sitter.js";
const ENGINE = __webpack_require__.ab + "web-tree-sitter.wasm";
const runtime = (0,collections/* lazy */.RZ)(async () => {
    const loaded = (await import(
    /* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(pathOf(RUNTIME)).href));
    await loaded.Parser.init({ locateFile: () => pathOf(ENGINE) });
    return loaded;
});
const grammarOf = (0,collections/* memoised */.QC)(async (name) => {
    const { Language, Parser, Query } = await runtime();
    const language = await Language.load(pathOf(FILES[name]));
    const parser = new Parser().setLanguage(language);
    return {
        parse: (text) => treeOf(parser, text),
        query: (0,collections/* memoised */.QC)((source) => new Query(language, source)),
    };
});
function treeOf(parser, text) {
    if (text.length > limits/* LIMITS */.b.codeBytes)
        throw bounds/* PastLimit */.IJ.size('has program code of', limits/* LIMITS */.b.codeBytes);
    const deadline = Date.now() + limits/* LIMITS */.b.readingSeconds * 1000;
    const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) {
        // It would go on from where it stopped.
        parser.reset();
        throw bounds/* PastLimit */.IJ.time();
    }
    const isLarge = tree.rootNode.descendantCount > limits/* LIMITS */.b.codeNodes;
    if (!isLarge && !isTooDeep(tree.rootNode))
        return tree;
    tree.delete();
    throw isLarge
        ? bounds/* PastLimit */.IJ.amount(limits/* LIMITS */.b.codeNodes, 'nodes in its syntax tree')
        : bounds/* PastLimit */.IJ.depth(limits/* LIMITS */.b.codeDepth);
}
/** A query passes over what lies very deep, without a word. Only nodes that hold enough others are entered. */
function isTooDeep(root) {
    const cursor = root.walk();
    try {
        for (let depth = 0; depth <= limits/* LIMITS */.b.codeDepth;) {
            if (depth + cursor.currentNode.descendantCount > limits/* LIMITS */.b.codeDepth && cursor.gotoFirstChild())
                depth++;
            else
                for (; !cursor.gotoNextSibling(); depth--)
                    if (!cursor.gotoParent())
                        return false;
        }
        return true;
    }
    finally {
        cursor.delete();
    }
}
/** The bundler puts a path in the place of each address. */
function pathOf(place) {
    return typeof place === 'string' ? place : (0,external_node_url_.fileURLToPath)(place);
}

// EXTERNAL MODULE: ./src/naming/expression.ts
var expression = __webpack_require__(50488);
// EXTERNAL MODULE: ./src/naming/syntax.ts
var syntax = __webpack_require__(33509);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
;// CONCATENATED MODULE: ./src/rules/policy/syntax/predicates.ts
// What a query can ask beyond tree-sitter's own predicates. Each has a "not-" form too.



const COMMENT_LINE = /^\s*(?:\/\/|\/\*|\*|#(?![[!]))|\*\/\s*$/;
const PREDICATES = {
    'has-parent?': (types) => (node) => types.includes(node.parent?.type ?? ''),
    'has-ancestor?': (types) => (node) => {
        for (let above = node.parent; above; above = above.parent)
            if (types.includes(above.type))
                return true;
        return false;
    },
    'has-sibling?': (types) => (node) => node.parent?.children.some((other) => other.id !== node.id && types.includes(other.type)) ?? false,
    'has-preceding-comment?': ([source = '']) => {
        const search = (0,expression/* compileSearch */.c0)(source, 'm');
        return (node, text) => search.test(commentAbove(text, node.startIndex));
    },
    'regex?': ([source = '']) => {
        const search = (0,expression/* compileSearch */.c0)(source.startsWith('/') ? `(?:${source})` : source, '');
        return (node) => search.test(node.text);
    },
};
/** Queries from other tools have flags such as `(?i)`, which web-tree-sitter's own `#match?` refuses. */
function withOwnMatch(query) {
    return query.replace(/"(?:\\.|[^"\\])*"|#(?:any-)?(?:not-)?match\?/gs, (whole) => whole.startsWith('#') ? whole.replace('match', 'regex') : whole);
}
/** Throws a PatternError if there is no such predicate, or its words are wrong. */
function predicateOf({ operator, operands: [subject, ...rest], }) {
    const [, any, negated, name = ''] = /^(any-)?(not-)?(.*)$/s.exec(operator) ?? [];
    const make = Object.hasOwn(PREDICATES, name) ? PREDICATES[name] : undefined;
    const words = rest.flatMap((operand) => (operand.type === 'string' ? operand.value : []));
    if (!make)
        throw new syntax/* PatternError */.JM(`there is no predicate ${(0,phrases/* quote */.hD)(`#${operator}`)}`);
    if (subject?.type !== 'capture' || words.length === 0 || words.length < rest.length) {
        throw new syntax/* PatternError */.JM(`#${operator.replace('regex', 'match')} takes a capture, and then text in quotation marks`);
    }
    const test = make(words);
    return ({ captures }, text) => {
        const outcomes = captures
            .filter((each) => each.name === subject.name)
            .map(({ node }) => test(node, text) === !negated);
        return !any && (negated || name === 'regex?') ? !outcomes.includes(false) : outcomes.includes(true);
    };
}
/** The run of comment lines above the line of an offset. Blank lines may lie between. */
function commentAbove(text, offset) {
    const lines = [];
    for (let end = text.lastIndexOf('\n', offset); end > 0;) {
        const start = text.lastIndexOf('\n', end - 1);
        const line = text.slice(start + 1, end);
        if (COMMENT_LINE.test(line))
            lines.unshift(line.trim());
        else if (lines.length > 0 || line.trim() !== '')
            break;
        end = start;
    }
    return lines.join('\n');
}

;// CONCATENATED MODULE: ./src/rules/policy/syntax/find.ts








/** The rules that look at one batch of files share its trees, whose memory is freed once the batch is done. */
const trees = new WeakMap();
/** Throws an OptionError if the query is not valid. What it gives throws a PastLimit. */
async function finderOf(language, source) {
    const searchIn = (0,collections/* memoised */.QC)(async (name) => {
        const grammar = await grammarOf(name);
        try {
            return searchOf(grammar, source);
        }
        catch (error) {
            return (0,errors/* messageOf */.bD)(error);
        }
    });
    // A query about JSX is valid for .tsx alone, and has nothing to find in other files.
    const first = await searchIn(language);
    if (typeof first === 'string' &&
        (language !== 'typescript' || typeof (await searchIn('tsx')) === 'string')) {
        throw new kind_errors/* OptionError */.eR(`This is not a valid query for ${language}: ${first.replace(/^[A-Z]/, (letter) => letter.toLowerCase()).replace(/\.*$/, '')}.`, ['query']);
    }
    return async (file) => {
        const name = /\.tsx$/i.test(file.path) ? 'tsx' : language;
        const [search, text] = [await searchIn(name), file.text()];
        if (typeof search === 'string' || text === undefined)
            return [];
        return search(find_treeOf(file, await grammarOf(name), text), file);
    };
}
function find_treeOf(file, grammar, text) {
    const known = trees.get(file);
    if (known !== undefined)
        return known;
    const tree = grammar.parse(text);
    trees.set(file, tree);
    file.onClose(() => {
        tree.delete();
    });
    return tree;
}
function searchOf(grammar, source) {
    const query = grammar.query(withOwnMatch(source));
    if (query.captureNames.length === 0) {
        throw new Error('it needs a capture, such as @match, to say what to point at');
    }
    const predicates = Array.from({ length: query.patternCount() }, (_, index) => query.predicatesForPattern(index).map(predicateOf));
    return (tree, file) => {
        const text = file.text() ?? '';
        // Stopping it from outside could leave tree-sitter's memory in disorder.
        const deadline = Date.now() + time_limit/* SECONDS */.cs * 1000 * Math.max(1, text.length / 1e6);
        const isLate = () => Date.now() > deadline;
        const matches = query.matches(tree.rootNode, { progressCallback: isLate });
        if (isLate())
            throw new time_limit/* TooSlow */.yY(file.path);
        const holds = (match) => predicates[match.patternIndex]?.every((test) => test(match, text)) ?? true;
        const kept = matches.length === 0 ? [] : (0,time_limit/* timed */.ay)([file], () => matches.filter(holds));
        if (kept.length > limits/* LIMITS */.b.matches)
            throw bounds/* PastLimit */.IJ.matches();
        return kept.flatMap(({ captures }) => {
            const spanOf = (name) => {
                const nodes = captures.filter((each) => each.name === name).map(({ node }) => node);
                return nodes[0] && { start: nodes[0].startIndex, end: nodes.at(-1)?.endIndex ?? 0 };
            };
            const span = spanOf('match') ?? spanOf(captures[0]?.name);
            const textOf = (each) => (each ? text.slice(each.start, each.end) : '');
            const fields = Object.fromEntries(query.captureNames.map((name) => [name, textOf(spanOf(name))]));
            return span ? [{ span, fields: { ...fields, match: textOf(span) } }] : [];
        });
    };
}


/***/ })

};
