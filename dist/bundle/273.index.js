export const id = 273;
export const ids = [273,635];
export const modules = {

/***/ 10635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkTarget: () => (/* binding */ linkTarget),
  readHtml: () => (/* binding */ readHtml)
});

// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Parser.js + 1 modules
var Parser = __webpack_require__(22664);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/numbering/numerals.ts
var numerals = __webpack_require__(57272);
// EXTERNAL MODULE: ./src/readers/content.ts
var content = __webpack_require__(45305);
;// CONCATENATED MODULE: ./src/readers/html-elements.ts
// What an HTML element makes of the text within it.


const names = (list) => new Set(list.split(' '));
const INLINE = names('a abbr b bdi bdo br cite code data del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr');
const UNREAD = names('script style template svg textarea select');
const ASIDES = names('nav footer aside');
const NAVIGATION = names('navigation nav navbar menu breadcrumb breadcrumbs toc');
const ZONES = new Map([
    ['main', 'main'],
    ['article', 'article'],
    ['header', 'header'],
    ['banner', 'header'],
    ...[...names('footer aside contentinfo complementary')].map((name) => [name, 'margin']),
]);
const MARKS = new Map([
    ...[...names('code kbd samp tt')].map((name) => [name, 'code']),
    ...[...names('b strong i em dfn')].map((name) => [name, 'emphasis']),
    ...[...names('s del')].map((name) => [name, 'struck']),
]);
const LABELS = ['edition', 'version', 'permalink'];
const LISTINGS = names('td th li');
function describe(name, attributes, parent) {
    const labels = `${attributes.class?.text ?? ''} ${attributes.id?.text ?? ''}`.toLowerCase().split(/\s+/);
    const role = attributes.role?.text ?? '';
    const aside = parent?.area === 'aside' || ASIDES.has(name) || role === 'navigation';
    const main = name === 'main' || name === 'article';
    // A class on the whole page, or on a heading, does not make navigation of it.
    const leads = [name, role, ...(name === 'div' || name === 'ul' ? labels : [])].some((each) => NAVIGATION.has(each));
    const term = labels.includes('term') ? 'emphasis' : undefined;
    const unread = (parent?.unread ?? false) ||
        UNREAD.has(name) ||
        (attributes.hidden !== undefined && attributes.hidden.text !== 'until-found');
    const listed = (parent?.listed ?? false) || LISTINGS.has(name);
    return {
        listed,
        target: name === 'a' && !unread ? attributes.href : undefined,
        mark: LABELS.find((label) => !listed && labels.includes(label)) ?? MARKS.get(name) ?? term,
        count: name === 'ol' ? parseInt(attributes.start?.text ?? '') || 1 : name === 'tr' ? 0 : undefined,
        numerals: name === 'ol' ? attributes.type?.text : undefined,
        cell: name === 'table' ? undefined : parent?.cell,
        zone: leads ? 'navigation' : (parent?.zone ?? ZONES.get(role) ?? ZONES.get(name)),
        level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent?.level,
        area: aside ? 'aside' : main ? 'main' : parent?.area,
        unread,
        preformatted: (parent?.preformatted ?? false) || name === 'pre',
        depth: (parent?.depth ?? 0) + Number(name === 'li'),
    };
}
/** Counts an item of a list, and gives what a browser shows before it. */
function nextLabel(list, { value }) {
    if (list?.count === undefined)
        return content/* BULLET */.z;
    const count = parseInt(value?.text ?? '') || list.count;
    list.count = count + 1;
    const type = count > 0 && count < 4000 ? (list.numerals ?? '') : '';
    const lower = /^a$/i.test(type) ? (0,numerals/* toLetters */.LB)(count) : /^i$/i.test(type) ? (0,numerals/* toRoman */.FA)(count) : String(count);
    return `${/[AI]/.test(type) ? lower.toUpperCase() : lower}.`;
}

// EXTERNAL MODULE: ./src/readers/passage.ts
var passage = __webpack_require__(71892);
;// CONCATENATED MODULE: ./src/readers/html.ts






const MAX_RUNNING = 8;
/** Reads a page, or the part `span` of a source that holds HTML. */
function readHtml(source, span = { start: 0, end: source.length }) {
    const content = { fields: [], blocks: [], listings: [], examples: [] };
    const open = [];
    // The open links and marks, which run on from block to block. A page may never close them.
    let running = [];
    let block = emptyBlock();
    // What a list item gives to the first block within it.
    let label;
    const endText = ({ start, target, mark }) => {
        const end = block.passage.text.length;
        if (target)
            block.links.push({ start, end, target });
        if (mark)
            block.marks.push({ start, end, name: mark });
    };
    const endBlock = () => {
        if (block.passage.text.trim() !== '' || block.links.length > 0 || block.images) {
            for (const element of running) {
                endText(element);
                element.start = 0;
            }
            const { name, level, area, zone, depth, cell, preformatted } = open.at(-1) ?? {};
            if (name === 'title')
                content.fields.push(headField('title', block.passage));
            else {
                content[preformatted ? 'listings' : 'blocks'].push({
                    ...block,
                    level,
                    area,
                    zone,
                    depth,
                    cell,
                    label,
                });
            }
            (0,density/* limitParagraphs */.db)(content.blocks.length + content.listings.length);
            label = undefined;
        }
        block = emptyBlock();
    };
    walk(source, span, {
        open(name, attributes, tag) {
            if (!INLINE.has(name))
                endBlock();
            if (name === 'br')
                (0,passage/* append */.BC)(block.passage, '\n', tag);
            content.fields.push(...headFields(name, attributes));
            const start = block.passage.text.length;
            const parent = open.at(-1);
            const element = { name, sourceStart: tag.start, start, ...describe(name, attributes, parent) };
            if (name === 'li')
                label = nextLabel(parent, attributes);
            if (/^t[dh]$/.test(name) && parent?.count !== undefined) {
                element.cell = { row: parent.sourceStart, column: parent.count++ };
            }
            if (name === 'img' && attributes.src && !element.unread) {
                (block.images ??= []).push({ start, end: start, target: attributes.src });
            }
            if (open.push(element) > limits/* LIMITS */.b.htmlDepth)
                throw bounds/* PastLimit */.IJ.depth(limits/* LIMITS */.b.htmlDepth);
            if (element.target ?? element.mark)
                running = [...running.slice(-MAX_RUNNING), element];
        },
        text(text, where) {
            // Line ends in the source are mere spaces; only <br> starts a line.
            if (!open.at(-1)?.unread)
                (0,passage/* append */.BC)(block.passage, text.replaceAll('\n', ' '), where);
        },
        close(name, tag) {
            if (!INLINE.has(name))
                endBlock();
            const element = open.pop();
            if (element && INLINE.has(name) && running.includes(element))
                endText(element);
            running = running.filter((each) => each !== element);
            if (name === 'li')
                label = undefined;
            if (element && name === 'pre')
                content.examples.push({ start: element.sourceStart, end: tag.end });
        },
    });
    endBlock();
    return content;
}
/** The address in the opening tag of a link or a picture, such as Markdown may hold. */
function linkTarget(source, tag) {
    let target;
    walk(source, tag, {
        open(name, attributes) {
            target = name === 'img' ? attributes.src : attributes.href;
        },
    });
    return target;
}
function emptyBlock() {
    return { passage: (0,passage/* emptyPassage */.gk)(), links: [], marks: [] };
}
function headFields(name, attributes) {
    const key = (name === 'link' ? attributes.rel : (attributes.name ?? attributes.property))?.text.toLowerCase();
    const value = name === 'meta' ? attributes.content : name === 'link' ? attributes.href : undefined;
    if (!key || !value || (name === 'link' && key !== 'canonical'))
        return [];
    return [headField(key === 'title' ? 'meta:title' : key, value)];
}
function headField(key, value) {
    return { key, trail: [key], origin: 'head', value };
}
function walk(source, { start, end }, visitor) {
    let attributes = {};
    let tagStart = start;
    // What is still open at the end is closed one place beyond it.
    const here = () => ({
        start: start + parser.startIndex,
        end: Math.min(start + parser.endIndex + 1, end),
    });
    const parser = new Parser/* Parser */.i({
        onopentagname() {
            attributes = {};
            tagStart = here().start;
        },
        onattribute(name, value) {
            const span = here();
            const afterName = { start: Math.min(span.start + name.length, span.end), end: span.end };
            attributes[name] ??= value === '' ? (0,passage/* passageOf */.E2)('', span) : (0,passage/* valueIn */.xm)(source, afterName, value.trim());
        },
        onopentag: (name) => {
            visitor.open(name, attributes, { start: tagStart, end: here().end });
        },
        ontext: (text) => visitor.text?.(text, here()),
        onclosetag: (name) => visitor.close?.(name, here()),
    });
    parser.end(source.slice(start, end));
}


/***/ }),

/***/ 39273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readMarkdown: () => (/* binding */ readMarkdown)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/readers/content.ts
var readers_content = __webpack_require__(45305);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/readers/html.ts + 1 modules
var readers_html = __webpack_require__(10635);
// EXTERNAL MODULE: ./node_modules/entities/dist/decode.js + 2 modules
var decode = __webpack_require__(57031);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
;// CONCATENATED MODULE: ./src/readers/markdown-inline.ts
// The text, links and marks within one block of Markdown.





const TEXT_BLOCK = /^(?:Paragraph|TableCell|(?:ATX|Setext)Heading(\d))$/;
const MARKUP = /Mark$|^(?:Comment|ProcessingInstruction|LinkTitle|LinkLabel)$/;
const ELEMENT = /^<\/?(?:b|strong|i|em|u|ins|span|dfn)[\s>]/i;
const MARKS = {
    InlineCode: 'code',
    Emphasis: 'emphasis',
    StrongEmphasis: 'emphasis',
    Strikethrough: 'struck',
};
function markdown_inline_define(node, { source, definitions }) {
    const [label, url] = [node.getChild('LinkLabel'), node.getChild('URL')];
    if (!label || !url)
        return [];
    const target = address(url, source);
    const name = labelName(source.slice(label.from, label.to));
    if (!definitions.has(name))
        definitions.set(name, target);
    return [{ passage: (0,readers_passage/* emptyPassage */.gk)(), links: [{ start: 0, end: 0, target }], marks: [] }];
}
function readBlock(node, context) {
    const { source } = context;
    const level = TEXT_BLOCK.exec(node.name)?.[1];
    const block = {
        passage: (0,readers_passage/* emptyPassage */.gk)(),
        level: level ? Number(level) : undefined,
        links: [],
        marks: [],
    };
    const { passage } = block;
    let anchor;
    let struck;
    const elements = [];
    let depth = 0;
    const readChildren = (parent) => {
        if (depth++ > limits/* LIMITS */.b.depth)
            throw bounds/* PastLimit */.IJ.depth();
        let at = parent.from;
        const textUpTo = (end) => {
            (0,readers_passage/* append */.BC)(passage, source.slice(at, end), { start: at, end });
        };
        for (let child = parent.firstChild; child; child = child.nextSibling) {
            textUpTo(child.from);
            readInline(child, parent);
            at = child.to;
        }
        textUpTo(parent.to);
        depth--;
    };
    const readInline = (child, parent) => {
        const span = spanOf(child);
        const typed = source.slice(span.start, span.end);
        const start = passage.text.length;
        if (child.name === 'Escape')
            (0,readers_passage/* append */.BC)(passage, typed.slice(1), span);
        else if (child.name === 'Entity')
            (0,readers_passage/* append */.BC)(passage, (0,decode/* decodeHTML */.Gz)(typed), span);
        else if (child.name === 'HardBreak' || /^<br\b/i.test(typed))
            (0,readers_passage/* append */.BC)(passage, '\n', span);
        else if (child.name === 'Image' || (child.name === 'HTMLTag' && /^<img\b/i.test(typed))) {
            const target = child.name === 'Image' ? targetOf(child, context) : (0,readers_html.linkTarget)(source, span);
            if (target)
                (block.images ??= []).push({ start, end: start, target });
        }
        else if (child.name === 'HTMLTag') {
            // In `<Company> pays`, the brackets mark a name.
            if (/^<\p{Lu}\p{Ll}[\p{L} ]*>$/u.test(typed) && !context.mdx)
                (0,readers_passage/* append */.BC)(passage, typed, span);
            if (/^<(?:del|s)\b/i.test(typed))
                struck = start;
            if (/^<\/(?:del|s)>/i.test(typed)) {
                block.marks.push({ name: 'struck', start: struck ?? start, end: start });
            }
            if (ELEMENT.test(typed)) {
                if (typed[1] === '/') {
                    block.marks.push({ name: 'element', start: elements.pop() ?? start, end: start });
                }
                else
                    elements.push(start);
            }
            if (anchor && /^<\/a\b/i.test(typed))
                block.links.push({ ...anchor, end: start });
            if (/^<\/?a\b/i.test(typed)) {
                const target = (0,readers_html.linkTarget)(source, span);
                anchor = target && { start, target };
            }
        }
        else if (child.name === 'Link') {
            const target = targetOf(child, context);
            // Brackets that lead nowhere are plain text.
            if (!target)
                (0,readers_passage/* append */.BC)(passage, '[', { start: span.start, end: span.start + 1 });
            readChildren(child);
            if (target)
                block.links.push({ start, end: passage.text.length, target });
            else
                (0,readers_passage/* append */.BC)(passage, ']', { start: span.end - 1, end: span.end });
        }
        else if (!MARKUP.test(child.name) && !(child.name === 'URL' && parent.name === 'Link')) {
            readChildren(child);
            const name = MARKS[child.name];
            if (name) {
                block.marks.push({ name, start, end: passage.text.length, strong: child.name === 'StrongEmphasis' });
            }
            if (name === 'code')
                context.examples.push(span);
        }
    };
    readChildren(node);
    return block;
}
function targetOf(link, { source, definitions }) {
    const url = link.getChild('URL');
    if (url)
        return address(url, source);
    const label = link.getChild('LinkLabel');
    const named = label && label.to - label.from > 2 ? spanOf(label) : { start: link.from, end: label?.from ?? link.to };
    return definitions.get(labelName(source.slice(named.start, named.end)));
}
function address({ from, to }, source) {
    const inset = Number(source[from] === '<');
    const span = { start: from + inset, end: to - inset };
    return (0,readers_passage/* passageOf */.E2)(source.slice(span.start, span.end).replace(/\\([^\w\s])/g, '$1'), span);
}
function labelName(label) {
    return label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();
}
function spanOf({ from, to }) {
    return { start: from, end: to };
}

// EXTERNAL MODULE: ./node_modules/@lezer/markdown/dist/index.js + 2 modules
var dist = __webpack_require__(44044);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
;// CONCATENATED MODULE: ./src/readers/markdown-parser.ts
// The parser of Markdown, held to the limits.




/** For each of these, the parser may search all the rest of its paragraph. */
const INLINE_MARKS = /[[\]<]|\*+|_+|`+|~~/g;
/** At each space it looks for the end of the run. Within a line, tabs mean the same to it. */
const LONG_GAP = / {64,}\n?/g;
const NESTING = {
    name: 'Nesting',
    before: 'LinkReference',
    parse(context) {
        if (context.depth <= limits/* LIMITS */.b.depth)
            return false;
        const open = Array.from({ length: context.depth }, (_, depth) => context.parentType(depth).name);
        if (open.filter((name) => /^Blockquote|List$/.test(name)).length > limits/* LIMITS */.b.depth)
            throw bounds/* PastLimit */.IJ.depth();
        return false;
    },
};
/** What any piece of inline markup begins with. */
const markdown_parser_MARKUP = /[\\&`<_*[\]!~]| {2}/g;
/** Leaps over plain words. The parser would otherwise try each kind of markup at each of their letters. */
const WORDS = {
    name: 'Words',
    before: 'Escape',
    parse({ text, offset, end }, _, position) {
        markdown_parser_MARKUP.lastIndex = position - offset;
        const next = offset + (markdown_parser_MARKUP.exec(text)?.index ?? end - offset);
        return next > position ? next : -1;
    },
};
const PLAIN = dist/* parser */.K3.configure([dist/* Table */.XI, dist/* Strikethrough */.Gk, { parseBlock: [NESTING], parseInline: [WORDS] }]);
const MDX = watched(PLAIN.configure({ remove: ['IndentedCode'] }));
const MARKDOWN = watched(PLAIN);
/** Throws a PastLimit. */
function parseMarkdown(source, mdx) {
    try {
        return (mdx ? MDX : MARKDOWN).parse(source);
    }
    catch (error) {
        // It recurses into emphasis and brackets before their depth can be seen.
        throw error instanceof RangeError ? bounds/* PastLimit */.IJ.depth() : error;
    }
}
function watched(markdown) {
    const parseInline = markdown.parseInline.bind(markdown);
    markdown.parseInline = (text, offset) => {
        if ((0,bounds/* hasMore */.u9)(text, INLINE_MARKS, limits/* LIMITS */.b.paragraphMarks)) {
            throw new bounds/* PastLimit */.IJ(`it has a paragraph with more than the limit of ${(0,phrases/* figure */.vP)(limits/* LIMITS */.b.paragraphMarks)} brackets and marks of emphasis`);
        }
        return parseInline(text.length > 1000 ? withTabs(text) : text, offset);
    };
    return markdown;
}
function withTabs(text) {
    return text.replace(LONG_GAP, (gap) => (gap.endsWith('\n') ? gap : '\t'.repeat(gap.length)));
}

;// CONCATENATED MODULE: ./src/readers/markdown.ts







const MDX_CODE = /\{\/\*[^]{0,2000}?\*\/\}|^(?:import .*from|import ['"]|export (?:const|default|function)).*(?:\n.+)*/gm;
const TEMPLATE_ADDRESS = /\{(?<=\]\(.|\]: .)[{%].{0,200}?[}%]\}/g;
const RULE_LINE = /^[ \t|:-]{3,2000}$/gm;
function readMarkdown(original, mdx) {
    const source = mdx ? original.replace(MDX_CODE, (code) => code.replace(/./g, ' ')) : original;
    const content = { fields: [], blocks: [], listings: [], examples: [] };
    const context = { source, mdx, definitions: new Map(), examples: content.examples };
    const leaves = [];
    // For each open list, the number of its next item.
    const counts = [];
    let item = {};
    let quotations = 0;
    let cell = { row: 0, column: 0 };
    // A site's template may build an address, with spaces and brackets that Markdown allows in none.
    const parsable = source
        .replace(TEMPLATE_ADDRESS, (tag) => 'x'.repeat(tag.length))
        .replace(RULE_LINE, withoutTrailingSpace);
    parseMarkdown(parsable, mdx).iterate({
        enter({ name, node }) {
            if (name === 'FencedCode' || name === 'CodeBlock') {
                content.examples.push(spanOf(node));
                content.listings.push(readListing(node, source));
            }
            else if (name === 'LinkReference')
                content.blocks.push(...markdown_inline_define(node, context));
            else if (TEXT_BLOCK.test(name) || name === 'HTMLBlock' || name === 'CommentBlock') {
                leaves.push([
                    node,
                    {
                        ...item,
                        depth: counts.length,
                        quoted: quotations > 0,
                        cell: name === 'TableCell' ? cell : undefined,
                    },
                ]);
                (0,density/* limitParagraphs */.db)(leaves.length);
                item = {};
            }
            else {
                if (name.endsWith('List'))
                    counts.push(parseInt(source.slice(node.from, node.from + 16)));
                if (name === 'ListItem') {
                    const count = counts.pop() ?? NaN;
                    counts.push(count + 1);
                    const ordered = node.parent?.name === 'OrderedList';
                    item = ordered
                        ? { label: `${count}.`, marker: spanOf(node.firstChild ?? node) }
                        : { label: readers_content/* BULLET */.z };
                }
                if (name === 'Blockquote')
                    quotations++;
                if (name === 'TableRow' || name === 'TableHeader')
                    cell = { row: node.from, column: 0 };
                if (name === 'TableDelimiter' && node.from > cell.row)
                    cell = { ...cell, column: cell.column + 1 };
                return true;
            }
            return false;
        },
        leave({ name }) {
            if (name.endsWith('List'))
                counts.pop();
            if (name === 'ListItem')
                item = {};
            if (name === 'Blockquote')
                quotations--;
        },
    });
    // Definitions may come after their use, so the text is read only now.
    const blocks = (0,collections/* flatMapped */.Zo)(leaves, ([node, placing]) => {
        if (TEXT_BLOCK.test(node.name))
            return Object.assign(readBlock(node, context), placing);
        const html = (0,readers_html.readHtml)(source, spanOf(node));
        for (const example of html.examples)
            content.examples.push(example);
        for (const listing of html.listings)
            content.listings.push(listing);
        return html.blocks;
    });
    return { ...content, blocks: [...blocks, ...content.blocks] };
}
/** The parser sees no table if the line under its head ends in spaces. Dashes make up the length. */
function withoutTrailingSpace(line) {
    const trimmed = line.trimEnd();
    return /\|/.test(line) && /-/.test(line)
        ? trimmed.replace('-', '-'.repeat(1 + line.length - trimmed.length))
        : line;
}
function readListing(node, source) {
    const passage = (0,readers_passage/* emptyPassage */.gk)();
    for (const { from, to } of node.getChildren('CodeText')) {
        (0,readers_passage/* append */.BC)(passage, source.slice(from, to), { start: from, end: to });
    }
    return { passage, links: [], marks: [], fenced: node.name === 'FencedCode' };
}


/***/ })

};
